//! `bench`: setting up and checking a real bench.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, ensure};
use dsc_reports::printable;
use dsc_spec_model::Band;
use indicatif::ProgressBar;
use serde_json::json;

use super::input::open_audio;
use super::radio::{LiveArgs, SafetyArgs, attendant, read_radio};
use super::{Status, conclude, emit, json_line, remark};
use crate::device::radio::{GOOD_DBFS, Guard, calibrate, cards, loopback, ports, release_rigctld};
use crate::device::watch_for_interrupts;
use crate::signal::SampleFormat;

const STARTER: &str = include_str!("starter.yaml");

/// Sets up and checks the sound card and serial port for a real radio
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance bench list
  dsc-conformance bench init radio.yaml
  dsc-conformance bench loopback --device radio.yaml")]
pub(super) struct Args {
    #[command(subcommand)]
    task: Task,
}

#[derive(Debug, clap::Subcommand)]
enum Task {
    /// Lists the sound cards and serial ports
    List,
    /// Writes a device file to start from
    Init {
        #[arg(value_name = "FILE", default_value = "radio.yaml")]
        file: PathBuf,
    },
    /// Measures level, latency and dropouts, with the signal output wired to the signal input
    Loopback {
        /// The device file
        #[arg(long, value_name = "FILE")]
        device: PathBuf,
        /// How long to listen for dropouts
        #[arg(long, default_value_t = 30, value_parser = clap::value_parser!(u32).range(1..=86_400))]
        seconds: u32,
        /// One JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        safety: SafetyArgs,
    },
    /// Measures the error of a sound card's clock against a tone of known frequency
    Calibrate(CalibrateArgs),
    /// Releases the key of a rigctld when standard input ends
    #[command(hide = true)]
    Guard { address: String },
}

#[derive(Debug, clap::Args)]
struct CalibrateArgs {
    /// A recording of the tone, made with the card
    #[arg(value_name = "FILE", id = "files", required_unless_present_any = ["card", "command"])]
    file: Option<PathBuf>,
    #[command(flatten)]
    live: LiveArgs,
    /// The rate of live audio, or of a file with no header
    #[arg(long, value_name = "HZ", value_parser = clap::value_parser!(u32).range(8000..=192_000))]
    rate: Option<u32>,
    /// The true frequency of the tone, from 400 to 3000
    #[arg(long, value_name = "HZ")]
    tone_hz: f64,
    /// How far the tone itself may be off
    #[arg(long, value_name = "PPM", default_value_t = 1.0)]
    tone_ppm: f64,
    /// How long to listen
    #[arg(long, default_value_t = 20, value_parser = clap::value_parser!(u32).range(1..=600))]
    seconds: u32,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    match &args.task {
        Task::List => {
            let list = |lines: Vec<String>| match lines.is_empty() {
                true => "  none\n".into(),
                false => lines
                    .iter()
                    .map(|it| format!("  {it}\n"))
                    .collect::<String>(),
            };
            let cards = list(cards().unwrap_or_else(|why| vec![why.to_string()]));
            emit(printable(&format!(
                "Sound cards:\n{cards}Serial ports:\n{}",
                list(ports())
            )))?;
        }
        Task::Init { file } => init(file)?,
        Task::Loopback {
            device,
            seconds,
            json,
            safety,
        } => return check(device, *seconds, *json, safety),
        Task::Calibrate(args) => clock(args)?,
        Task::Guard { address } => {
            // Whatever ends the run must not end its guard first.
            watch_for_interrupts()?;
            let _ = io::copy(&mut io::stdin(), &mut io::sink());
            release_rigctld(address).context("the PTT could not be checked at the end")?;
        }
    }
    Ok(Status::Passed)
}

fn init(path: &Path) -> anyhow::Result<()> {
    let ends = match cfg!(sound_card) {
        true => ["card: default"; 2],
        false => [
            "command: \"arecord -q -t raw -f S16_LE -r {rate} -c {channels} -F 20000\"",
            "command: \"aplay -q -t raw -f S16_LE -r {rate} -c {channels} -B 200000\"",
        ],
    };
    let text = STARTER.replace("INPUT", ends[0]).replace("OUTPUT", ends[1]);
    let written = std::fs::File::create_new(path).and_then(|mut it| it.write_all(text.as_bytes()));
    written.with_context(|| format!("{}: cannot be written", path.display()))?;
    remark(format_args!(
        "wrote {}: fill in the identity, the port and the connection",
        path.display()
    ));
    Ok(())
}

fn check(device: &Path, seconds: u32, json: bool, safety: &SafetyArgs) -> anyhow::Result<Status> {
    let (file, section) = read_radio(device)?;
    let band = file.bands.first().map_or(Band::Vhf, |it| it.0);
    watch_for_interrupts()?;
    let permit = safety.permit(&section, attendant(&ProgressBar::hidden()).as_ref())?;
    remark(format_args!("listening for {seconds} s"));
    let _guard = Guard::start(&section)?;
    let found = loopback(&section, band, seconds.into(), permit)?;
    let tenths = |value: f64| (value * 10.0).round() / 10.0 + 0.0;
    let [latency, doubt] = [found.latency_ms.value, found.latency_ms.uncertainty].map(tenths);
    let (level, dropouts) = (found.level_dbfs.map(tenths), found.dropouts);
    let is_level_good = level.is_none_or(|it| GOOD_DBFS.contains(&it));
    let text = match json {
        true => json_line(
            &json!({"level_dbfs": level, "latency_ms": latency, "latency_doubt_ms": doubt, "dropouts": dropouts}),
        ),
        false => format!(
            "level     {}{}\nlatency   {latency} ± {doubt} ms\ndropouts  {dropouts}{}\n\n\
             For the `audio` section:\n    latency_ms: {latency}\n    latency_doubt_ms: {doubt}\n",
            level.map_or("not measured on IQ".into(), |it| format!("{it} dBFS")),
            if is_level_good {
                ""
            } else {
                ": set the gain for -30 to -3 dBFS"
            },
            if dropouts == 0 {
                ""
            } else {
                ": raise buffer_ms, or give the machine less to do"
            },
        ),
    };
    conclude(
        &text,
        if is_level_good && dropouts == 0 {
            Status::Passed
        } else {
            Status::Failed
        },
    )
}

fn clock(args: &CalibrateArgs) -> anyhow::Result<()> {
    ensure!(
        (400.0..=3000.0).contains(&args.tone_hz),
        "--tone-hz must be from 400 to 3000"
    );
    ensure!(
        (0.0..=1000.0).contains(&args.tone_ppm),
        "--tone-ppm must be from 0 to 1000"
    );
    let mut reader = match &args.file {
        Some(path) => open_audio(path, args.rate, SampleFormat::S16le)?,
        None => args
            .live
            .listen(args.rate, SampleFormat::S16le)?
            .context("say what to listen to")?,
    };
    let ppm = calibrate(&mut reader, args.tone_hz, args.seconds.into())?;
    // A crystal moves by a few parts in a million as the room warms.
    let doubt = (ppm.uncertainty + args.tone_ppm + 3.0).ceil();
    emit(format!(
        "For the `audio` section:\n    clock_error_ppm: {:.1}\n    clock_ppm: {doubt}\n",
        ppm.value
    ))
}
