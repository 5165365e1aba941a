//! `decode`: the calls in a recording.

use std::path::{Path, PathBuf};

use anyhow::Context as _;
use dsc_reports::printable;
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition, Sequence};
use dsc_vectors::System;
use rayon::prelude::*;

use super::input::{InputArgs, STDIN, describe};
use super::radio::LiveArgs;
use super::{Status, complain, emit, json_line, nmea_log, remark};
use crate::device::nmea2000::{Format, Message};
use crate::device::{Described, nmea};
use crate::signal::iq::Samples;
use crate::signal::{Arrivals, beacon};

/// How many files are decoded side by side before their calls are printed.
const BATCH: usize = 32;

/// Prints the calls in recordings, live audio or NMEA logs
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance decode call.wav
  dsc-conformance decode band.cu8 --rate 2400000 --centre-hz 156.4e6
  rtl_fm -f 156.525M -s 24k | dsc-conformance decode - --rate 24000 --json
  dsc-conformance decode --command 'arecord -q -t raw -f S16_LE -r {rate}' --nmea
  dsc-conformance decode voyage.nmea")]
pub(super) struct Args {
    /// Recordings of audio or IQ, or logs of NMEA 0183 or 2000, or - for standard input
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
    /// Prints PGN 129808 for each valid call: as canboat, candump, raw, actisense or ikonvert
    #[arg(long, value_name = "FORMAT", conflicts_with_all = ["json", "nmea"])]
    nmea2000: Option<Format>,
    /// vhf or hf; both are tried if not given
    #[arg(long)]
    band: Option<Band>,
    /// The edition of M.493 whose rules give the findings: 10 or 16
    #[arg(long, default_value_t)]
    edition: Edition,
    /// m632 to look for satellite beacons, and not for calls; m825 to look for its packets too
    #[arg(long, default_value_t)]
    system: System,
    /// One JSON object a line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: InputArgs,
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
    if args.log || !args.files.is_empty() && nmea_log::is_log(path) {
        let form = nmea_log::Form {
            json: args.json,
            nmea: args.nmea,
            nmea2000: args.nmea2000,
            edition: args.edition,
            is_named: args.files.len() > 1,
        };
        return nmea_log::decode(path, form, print);
    }
    let mut tell = |mut call: Described| {
        if args.nmea || args.nmea2000.is_some() {
            return print(as_a_radio(&call, args));
        }
        call.file = (args.files.len() > 1).then(|| path.display().to_string());
        print(if args.json {
            json_line(&call)
        } else {
            plain(&call, args.edition)
        })
    };
    let name = if path == "-" {
        STDIN.into()
    } else {
        path.display().to_string()
    };
    if args.system == System::M632 {
        let (pieces, centre_hz) = args.input.open_pieces(path)?;
        let mut count = 0;
        for piece in pieces {
            for alert in beacon::receive(&piece?) {
                tell(Described::beacon(alert, centre_hz))?;
                count += 1;
            }
        }
        if count == 0 {
            remark(format_args!(
                "{name}: no beacon was found; it takes 5 s of its signal"
            ));
        }
        return Ok(());
    }
    let is_iq = args.input.iq.is_some() || args.input.centre_hz.is_some();
    anyhow::ensure!(
        !is_iq || !args.files.is_empty(),
        "IQ is read from a file or a pipe"
    );
    let live = args.live.listen(args.input.rate, args.input.format)?;
    let samples = live.map_or_else(|| args.input.open(path), |it| Ok(Samples::Audio(it)))?;
    let (centre_hz, describe) = (
        samples.centre_hz(),
        describe(&samples, args.band, args.input.rate.is_some()),
    );
    let arrivals = Arrivals::new(samples, args.band, args.system == System::M825);
    let mut arrivals = arrivals.with_context(|| name.clone())?;
    for arrival in &mut arrivals {
        tell(Described::arrival(arrival?, centre_hz, args.edition))?;
    }
    if let Some(impression) = arrivals.impression {
        remark(format_args!(
            "{name}: no call was found: {}",
            describe(impression)
        ));
    }
    Ok(())
}

/// What a radio would write for the call, if it is valid.
fn as_a_radio(call: &Described, args: &Args) -> String {
    let Some(band) = call.band.filter(|_| call.valid) else {
        return String::new();
    };
    let expansion = (call.expansion_symbols.clone()).and_then(|it| Sequence::new(it).ok());
    let (expansion, context) = (expansion.as_ref(), Context::new(args.edition, band));
    match args.nmea2000 {
        Some(format) => Message::of_call(&call.symbols, expansion, context)
            .map_or(String::new(), |it| nmea_log::bus_lines(&it, format)),
        None => nmea::sentences(&call.symbols, expansion, context)
            .iter()
            .map(|it| format!("{it}\r\n"))
            .collect(),
    }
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
    let place = match (call.frequency_hz, call.from_centre_hz, call.offset_hz) {
        (Some(hz), ..) if call.band == Some(Band::Vhf) => format!(", {:.4} MHz", hz / 1e6),
        (Some(hz), ..) => format!(", {:.3} kHz", hz / 1e3),
        (_, Some(hz), _) => format!(", {hz:+} Hz from the middle"),
        (.., Some(hz)) if call.band == Some(Band::Hf) && hz.abs() >= 100.0 => {
            format!(", tones around {:.0} Hz", Band::CENTRE_HZ + hz)
        }
        _ => String::new(),
    };
    let mut text = format!(
        "{heading}{state}  [{file}{:.2} s{band}{place}]\n",
        call.start_s
    );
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
