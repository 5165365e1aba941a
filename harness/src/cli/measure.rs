//! `measure`: recorded transmissions against the limits and rules of a transmitter.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, bail};
use dsc_reports::{Verdict, printable};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Context, Edition, Symbol};
use dsc_vectors::System;
use serde::Serialize;

use super::decode::open_audio;
use super::input::{open_iq, open_pieces};
use super::{Status, complain, conclude, json_line, remark};
use crate::signal::SampleFormat;
use crate::signal::iq::{IqFormat, IqReader};
use crate::suite::transmitter::{
    Check, Kind, Recording, Setup, Source, Transmission, Tuning, beacon,
};

/// Judges recorded transmissions: the signal, every character as sent, and the call rules
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance measure call.wav --band vhf --clock-ppm 2
  dsc-conformance measure call.cu8 --band vhf --rate 1200000 --centre-hz 156.4e6")]
pub(super) struct Args {
    /// Audio (WAV, FLAC, Ogg, MP3) or IQ (SigMF, cu8, cs8, cs16, cf32), or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// vhf or hf
    #[arg(long, required_unless_present = "system")]
    band: Option<Band>,
    /// m632 to judge a satellite beacon, which has no --band
    #[arg(long)]
    system: Option<System>,
    /// The edition of M.493 whose rules apply: 10 or 16
    #[arg(long, default_value_t)]
    edition: Edition,
    /// Also fails a call that this class may not send: a, b, d, e, h, m or coast
    #[arg(long)]
    class: Option<Class>,
    /// How far the recording's clock may be off; the default suits an uncalibrated sound card
    #[arg(long, value_name = "PPM", default_value = "100", value_parser = clock_ppm)]
    clock_ppm: f64,
    /// What stood between the transmitter and the recording
    #[arg(long, default_value = "auto")]
    source: Source,
    /// An advisory fails too
    #[arg(long)]
    strict: bool,
    /// One JSON object a line
    #[arg(long)]
    json: bool,
    /// The sample rate of a file that has no header
    #[arg(long, value_name = "HZ")]
    rate: Option<u32>,
    /// The form of audio that has no header: u8, s16le, s32le or f32le
    #[arg(
        long,
        default_value = "s16le",
        requires = "rate",
        conflicts_with = "iq"
    )]
    format: SampleFormat,
    /// Takes the input as IQ: cu8, cs8, cs16, cf32, wav or sigmf [default: by its extension]
    #[arg(long, value_name = "FORMAT")]
    iq: Option<IqFormat>,
    /// The radio frequency of the middle of the IQ, if the file does not say
    #[arg(long, value_name = "HZ", value_parser = frequency_hz)]
    centre_hz: Option<f64>,
    /// The assigned frequency [default: a distress channel within the IQ, or else its middle]
    #[arg(long, value_name = "HZ", value_parser = frequency_hz)]
    channel_hz: Option<f64>,
}

fn clock_ppm(text: &str) -> Result<f64, &'static str> {
    let ppm = text.parse().ok().filter(|it| (0.0..=1e5).contains(it));
    ppm.ok_or("expected 0 to 100000")
}

/// The edition and band, which a system that has none does without.
pub(super) fn context(
    system: Option<System>,
    edition: Edition,
    band: Option<Band>,
) -> anyhow::Result<Context> {
    let given = band.map(|band| Context::new(edition, band));
    let context = system.and_then(System::sole_context).or(given);
    context.context("say which band: --band vhf or --band hf")
}

pub(super) fn frequency_hz(text: &str) -> Result<f64, &'static str> {
    let hz = text.parse().ok().filter(|it| (1e5..=1e10).contains(it));
    hz.ok_or("expected a radio frequency in hertz, such as 156.525e6")
}

/// One line of `--json`.
#[derive(Serialize)]
struct Line<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    band: Option<Band>,
    #[serde(skip_serializing_if = "Option::is_none")]
    edition: Option<Edition>,
    #[serde(flatten)]
    sent: &'a Transmission,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let mut setup = Setup::new(context(args.system, args.edition, args.band)?);
    (setup.class, setup.clock_ppm, setup.source) = (args.class, args.clock_ppm, args.source);
    if let Some(class) = args.class.filter(|class| !class.exists_in(setup.context)) {
        let (edition, class, band) = (args.edition, class.label(), setup.context.band.label());
        bail!("edition {edition} has no {class} on {band}");
    }
    let mut status = Status::Passed;
    let mut verdicts = Vec::new();
    for file in &args.files {
        if let Err(error) = measure(file, args, &setup, &mut verdicts) {
            status = complain(&error);
        }
    }
    if verdicts.is_empty() {
        if status == Status::Passed {
            let band = args
                .system
                .unwrap_or_default()
                .band(setup.context)
                .map_or("beacon", Band::label);
            remark(format_args!(
                "nothing to judge: no {band} transmission was found"
            ));
        }
        return Ok(Status::Unusable);
    }
    let gravest = verdicts.iter().copied().max().unwrap_or_default();
    status = status.max(match gravest {
        Verdict::Fail => Status::Failed,
        Verdict::Advisory if args.strict => Status::Failed,
        Verdict::NotApplicable | Verdict::NotTested => Status::Unusable,
        _ => Status::Passed,
    });
    conclude(
        &if args.json {
            String::new()
        } else {
            summary(gravest, &verdicts)
        },
        status,
    )
}

fn measure(
    path: &Path,
    args: &Args,
    setup: &Setup,
    verdicts: &mut Vec<Verdict>,
) -> anyhow::Result<()> {
    let name = path.display().to_string();
    let file = (args.files.len() > 1).then_some(name.as_str());
    let band = args.system.unwrap_or_default().band(setup.context);
    let mut show = |sent: &Transmission| {
        let line = Line {
            file,
            verdict: sent.verdict(),
            band,
            edition: band.and(Some(args.edition)),
            sent,
        };
        verdicts.push(line.verdict);
        conclude(
            &if args.json {
                json_line(&line)
            } else {
                plain(&line)
            },
            Status::Passed,
        )
        .map(drop)
    };
    if args.system != Some(System::M632) {
        return open(path, args, setup)?.try_for_each(|sent| show(&sent?));
    }
    if args.channel_hz.is_some() {
        bail!("a beacon's carrier is searched for, so --channel-hz has no use");
    }
    let iq = open_iq(path, args.iq, args.rate)?;
    if iq.is_none() && args.centre_hz.is_some() {
        bail!("{name}: a radio frequency is for IQ; give --iq");
    }
    let centre_hz = args.centre_hz.or(iq.as_ref().and_then(IqReader::centre_hz));
    for piece in open_pieces(path, iq, args.rate, args.format)? {
        beacon::judge_piece(&piece?, setup, centre_hz)
            .iter()
            .try_for_each(&mut show)?;
    }
    Ok(())
}

fn open(path: &Path, args: &Args, setup: &Setup) -> anyhow::Result<Recording> {
    let mut tuning = Tuning::default();
    (tuning.centre_hz, tuning.channel_hz) = (args.centre_hz, args.channel_hz);
    let recording = match open_iq(path, args.iq, args.rate)? {
        Some(reader) => Recording::iq(reader, setup, tuning),
        None if tuning != Tuning::default() => {
            bail!("{}: a radio frequency is for IQ; give --iq", path.display())
        }
        None => Recording::audio(open_audio(path, args.rate, args.format)?, setup),
    };
    recording.with_context(|| path.display().to_string())
}

fn plain(line: &Line<'_>) -> String {
    let sent = line.sent;
    let what = match sent.kind {
        Kind::Call => "DSC call",
        Kind::Atis => "ATIS sequence",
        Kind::Beacon => "Beacon",
        Kind::Packet => "M.825 packet",
        Kind::SteadyB => "Steady B",
        Kind::SteadyY => "Steady Y",
        Kind::Dots => "Continuous dots",
        Kind::Unframed => "Keying with no call",
    };
    let file = line.file.map_or(String::new(), |it| format!("{it}, "));
    let snr = sent
        .snr_db
        .map_or(String::new(), |it| format!(", S/N {it:.0} dB"));
    let (verdict, start_s, end_s) = (line.verdict.name().to_uppercase(), sent.start_s, sent.end_s);
    let mut text = format!("{what}: {verdict}  [{file}{start_s:.3} to {end_s:.3} s{snr}]\n");
    if let (Some(message), Some(frames)) = (&sent.message, sent.frames) {
        text += &format!("  {:<14}{message}, frames: {frames}\n", "message");
    }
    for (label, symbols) in [
        ("symbols", &sent.symbols),
        ("expansion", &sent.expansion_symbols),
    ] {
        let spell = |it: &Option<Symbol>| it.map_or("??".into(), |it| it.to_string());
        let spelt: Vec<_> = symbols.iter().map(spell).collect();
        if !spelt.is_empty() && sent.message.is_none() {
            text += &format!("  {label:<14}{}\n", spelt.join(" "));
        }
    }
    let is_plain_pass = |it: &&Check| it.verdict == Verdict::Pass && it.measurement.is_none();
    let (passed, others): (Vec<_>, Vec<_>) = sent.checks.iter().partition(is_plain_pass);
    for check in others {
        text += &match check.verdict {
            Verdict::NotApplicable => format!("  {:<14}{check}\n", "no limit"),
            verdict => format!("  {verdict:<14}{check}  [{}]\n", check.clause),
        };
    }
    let names: Vec<_> = passed.iter().map(|check| check.name).collect();
    for names in names.chunks(5) {
        text += &format!("  {:<14}{}\n", Verdict::Pass, names.join(", "));
    }
    printable(&text) + "\n"
}

fn summary(gravest: Verdict, verdicts: &[Verdict]) -> String {
    let count = |verdict: &Verdict| {
        let count = verdicts.iter().filter(|&it| it == verdict).count();
        (count > 0).then(|| format!("{count} {verdict}"))
    };
    let counts: Vec<_> = Verdict::ALL.iter().filter_map(count).collect();
    format!("{}: {}\n", gravest.name().to_uppercase(), counts.join(", "))
}
