//! `decode`: the calls in a recording.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use dsc_reports::printable;
use dsc_spec_model::m493::{Context, Edition, Sequence};
use dsc_spec_model::{Band, m632};
use dsc_vectors::System;
use rayon::prelude::*;

use super::input::{open_iq, open_pieces};
use super::radio::LiveArgs;
use super::{Status, complain, emit, json_line, nmea_log};
use crate::device::{Described, nmea};
use crate::signal::iq::{IqFormat, IqReader};
use crate::signal::{
    AudioReader, PacketReceiver, Received, Receiver, Reception, SampleFormat, beacon,
};

pub(super) const STDIN: &str = "standard input";
/// How many files are decoded side by side before their calls are printed.
const BATCH: usize = 32;

/// Prints the calls in recordings, live audio or NMEA logs
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance decode call.wav
  rtl_fm -f 156.525M -s 24k | dsc-conformance decode - --rate 24000 --json
  dsc-conformance decode --command 'arecord -q -t raw -f S16_LE -r {rate}' --nmea
  dsc-conformance decode voyage.nmea")]
pub(super) struct Args {
    /// WAV, FLAC, Ogg or MP3 files or NMEA logs, or - for standard input
    #[arg(required_unless_present_any = ["card", "command"], value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    live: LiveArgs,
    /// Takes the input as an NMEA log; a file is recognised without this
    #[arg(long, conflicts_with_all = ["rate", "card", "command"])]
    log: bool,
    /// Prints the NMEA sentences that a radio would, for each valid call
    #[arg(long, conflicts_with = "json")]
    nmea: bool,
    /// vhf or hf; both are tried if not given
    #[arg(long)]
    band: Option<Band>,
    /// The edition of M.493 whose rules give the findings: 10 or 16
    #[arg(long, default_value_t)]
    edition: Edition,
    /// m632 to look for satellite beacons, and not for calls; m825 to look for its packets too
    #[arg(long, default_value_t)]
    system: System,
    /// Takes a beacon's recording as IQ: cu8, cs8, cs16, cf32, wav or sigmf [default: by its extension]
    #[arg(
        long,
        value_name = "FORMAT",
        requires = "system",
        conflicts_with = "format"
    )]
    iq: Option<IqFormat>,
    /// One JSON object a line
    #[arg(long)]
    json: bool,
    /// Takes the input as mono samples with no header, at this rate
    #[arg(long, value_name = "HZ")]
    rate: Option<u32>,
    /// The form of those samples: u8, s16le, s32le or f32le
    #[arg(long, default_value = "s16le", requires = "rate")]
    format: SampleFormat,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    if args.files.is_empty() {
        anyhow::ensure!(
            args.system != System::M632,
            "a beacon is read from a file or a pipe"
        );
        decode(Path::new("the live input"), args, &mut emit)?;
        return Ok(Status::Passed);
    }
    if let [file] = args.files.as_slice() {
        decode(file, args, &mut emit)?;
        return Ok(Status::Passed);
    }
    let mut status = Status::Passed;
    for batch in args.files.chunks(BATCH) {
        let whole = |file: &PathBuf| {
            let mut text = String::new();
            let result = decode(file, args, &mut |call| {
                text.push_str(&call);
                Ok(())
            });
            (text, result)
        };
        for (text, result) in batch.par_iter().map(whole).collect::<Vec<_>>() {
            emit(text)?;
            status = result.map_or_else(|error| complain(&error), |()| status);
        }
    }
    Ok(status)
}

fn decode(
    path: &Path,
    args: &Args,
    print: &mut dyn FnMut(String) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    if args.log || args.rate.is_none() && !args.files.is_empty() && nmea_log::is_log(path) {
        let form = nmea_log::Form {
            json: args.json,
            nmea: args.nmea,
            edition: args.edition,
            is_named: args.files.len() > 1,
        };
        return nmea_log::decode(path, form, print);
    }
    let mut tell = |mut call: Described| {
        if args.nmea {
            return print(sentences(&call, args.edition));
        }
        call.file = (args.files.len() > 1).then(|| path.display().to_string());
        print(if args.json {
            json_line(&call)
        } else {
            plain(&call, args.edition)
        })
    };
    if args.system == System::M632 {
        return beacons(path, args, &mut tell);
    }
    anyhow::ensure!(args.iq.is_none(), "--iq is for --system m632");
    let live = args.live.listen(args.rate, args.format)?;
    let mut reader = live.map_or_else(|| open_audio(path, args.rate, args.format), Ok)?;
    let receiver = Receiver::new(reader.rate(), args.band);
    let mut receiver = receiver.with_context(|| path.display().to_string())?;
    let mut packets = (args.system == System::M825).then(|| PacketReceiver::new(reader.rate()));
    let mut show = |calls: Vec<Reception>, packets: Option<Vec<Received>>| {
        let calls = calls.into_iter().map(|it| Described::of(it, args.edition));
        let packets = packets.into_iter().flatten();
        let packets = packets.map(|it| Described::packet(it, args.edition));
        let mut all: Vec<_> = calls.chain(packets).collect();
        all.sort_by(|a, b| a.start_s.total_cmp(&b.start_s));
        all.into_iter().try_for_each(&mut tell)
    };
    let ended = loop {
        match reader.next_block() {
            Ok(Some(block)) => show(
                receiver.push(block),
                packets.as_mut().map(|it| it.push(block)),
            )?,
            ended => break ended.map(drop),
        }
    };
    // What came before a damaged stretch is worth having.
    show(receiver.finish(), packets.map(PacketReceiver::finish))?;
    Ok(ended?)
}

fn beacons(
    path: &Path,
    args: &Args,
    tell: &mut dyn FnMut(Described) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let iq = open_iq(path, args.iq, args.rate)?;
    let centre_hz = iq.as_ref().and_then(IqReader::centre_hz);
    let mut pieces = open_pieces(path, iq, args.rate, args.format)?;
    // Every frame is then whole in one piece.
    pieces.overlap_s = m632::FRAME_BITS as f64 / m632::MODEM.baud;
    for piece in pieces {
        for alert in beacon::receive(&piece?) {
            tell(Described::beacon(alert, centre_hz))?;
        }
    }
    Ok(())
}

/// Opens audio. With a `rate`, it is taken to have no header.
pub(super) fn open_audio(
    path: &Path,
    rate: Option<u32>,
    format: SampleFormat,
) -> anyhow::Result<AudioReader> {
    Ok(match (rate, path == "-") {
        (None, false) => AudioReader::open(path)?,
        (None, true) => AudioReader::stream(Box::new(io::stdin()), STDIN)
            .map_err(|error| anyhow::anyhow!("{error}; for samples with no header, give --rate"))?,
        (Some(rate), true) => AudioReader::raw(Box::new(io::stdin()), STDIN, rate, format),
        (Some(rate), false) => {
            let name = path.display().to_string();
            let file = std::fs::File::open(path).with_context(|| name.clone())?;
            AudioReader::raw(Box::new(file), &name, rate, format)
        }
    })
}

/// What a radio would write for the call, if it is valid.
fn sentences(call: &Described, edition: Edition) -> String {
    let expansion = call
        .expansion_symbols
        .clone()
        .and_then(|it| Sequence::new(it).ok());
    let of = |band| {
        nmea::sentences(
            &call.symbols,
            expansion.as_ref(),
            Context::new(edition, band),
        )
    };
    let all = call.band.filter(|_| call.valid).map(of).unwrap_or_default();
    all.iter().map(|it| format!("{it}\r\n")).collect()
}

fn plain(call: &Described, edition: Edition) -> String {
    let file = call
        .file
        .as_ref()
        .map_or(String::new(), |it| format!("{it}, "));
    let state = match (call.valid, call.rejected) {
        (false, _) => " (DAMAGED: do not rely on it)",
        (true, true) => " (to be rejected)",
        (true, false) => "",
    };
    let heading = call.meaning.heading();
    let band = call
        .band
        .map_or(String::new(), |it| format!(", {}", it.label()));
    let mut text = format!("{heading}{state}  [{file}{:.2} s{band}]\n", call.start_s);
    let mut rows = call.meaning.fields(edition);
    let spell = |symbol: &Option<_>| symbol.as_ref().map_or("??".into(), ToString::to_string);
    let symbols: Vec<String> = call.symbols.iter().map(spell).collect();
    rows.push(match &call.beacon {
        Some(beacon) => ("message".into(), beacon.message.clone()),
        None => ("symbols".into(), symbols.join(" ")),
    });
    if let Some(expansion) = &call.expansion_symbols {
        let symbols: Vec<_> = expansion.iter().map(ToString::to_string).collect();
        rows.push(("expansion".into(), symbols.join(" ")));
    }
    let mut signal = Vec::from_iter(call.snr_db.map(|it| format!("Eb/N0 {it:.0} dB")));
    if let Some(beacon) = &call.beacon {
        signal.push(format!(
            "carrier {} Hz, frames: {}",
            beacon.carrier_hz, beacon.frames
        ));
        let corrected = &beacon.corrected_bits;
        signal.extend((!corrected.is_empty()).then(|| format!("bits corrected at {corrected:?}")));
    }
    if !call.repaired.is_empty() {
        signal.push(format!("symbols repaired at {:?}", call.repaired));
    }
    if call.combined > 1 {
        signal.push(format!("{} repeats combined", call.combined));
    }
    rows.extend((!signal.is_empty()).then(|| ("signal".into(), signal.join(", "))));
    rows.extend(
        call.findings
            .iter()
            .map(|it| ("finding".into(), it.to_string())),
    );
    for (label, value) in rows {
        text += &format!("  {label:<14}{value}\n");
    }
    printable(&text) + "\n"
}
