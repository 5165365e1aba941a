//! `sweep`: a decoder's sensitivity.

use std::path::PathBuf;

use anyhow::{Context as _, ensure};

use super::progress::Bar;
use super::target::TargetArgs;
use super::{Status, remark, run};
use crate::device::watch_for_interrupts;
use crate::signal::{Channel, Impairment};
use crate::suite::{Run, Store, Sweep};

const MAX_LEVELS: f64 = 200.0;

/// Measures how many calls a decoder takes at each signal level, beside our receiver and theory
#[derive(Debug, clap::Args)]
#[command(allow_negative_numbers = true, after_help = format!("Impairments: {}

Example:
  dsc-conformance sweep --decoder './my-decoder {{wav}}' --band hf --channel fading=2:1 --to 30", Impairment::usage()))]
pub(super) struct Args {
    /// The folder for the reports
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// The lowest Eb/N0
    #[arg(long, value_name = "DB", default_value_t = 0.0)]
    from: f64,
    /// The highest Eb/N0
    #[arg(long, value_name = "DB", default_value_t = 14.0)]
    to: f64,
    /// The step between levels
    #[arg(long, value_name = "DB", default_value_t = 1.0)]
    step: f64,
    /// The calls at each level
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    calls: u32,
    /// Impairments that act before the noise is added, with commas between them
    #[arg(long, default_value = "clean")]
    channel: Channel,
    /// The seed of the calls and the noise
    #[arg(long, default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    target: TargetArgs,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let steps = ((args.to - args.from) / args.step + 1e-9).floor();
    ensure!(
        args.step > 0.0
            && (0.0..MAX_LEVELS).contains(&steps)
            && args.from >= -30.0
            && args.to <= 100.0,
        "--from, --to and --step must give 1 to {MAX_LEVELS} rising levels between -30 and 100 dB"
    );
    let level_db = |step| ((args.from + f64::from(step) * args.step) * 1e6).round() / 1e6;
    let levels_db: Vec<_> = (0..=steps as u32).map(level_db).collect();
    watch_for_interrupts()?;
    run::spare_unfinished(&args.out)?;
    let bar = Bar::new();
    let (device, mut settings) = args.target.open(&bar.0)?;
    ensure!(
        !settings.bands.is_empty(),
        "only DSC calls can be swept, not beacons"
    );
    device.check()?;
    let decoder = device
        .decoder
        .context("this device has no receiver to sweep")?;
    settings.seed = args.seed;
    let mut record = Run::heading(&settings, String::new());
    (record.device, record.bench) = (device.identity, device.bench);
    let store = Store::create(&args.out, &record)?;

    bar.0
        .set_length(u64::from(args.calls) * (levels_db.len() * record.bands.len()) as u64);
    let ended = settings.contexts().try_for_each(|context| {
        let (channel, levels_db) = (args.channel.clone(), levels_db.clone());
        let sweep = Sweep {
            context,
            channel,
            levels_db,
            calls: args.calls,
            seed: args.seed,
        };
        sweep.run(decoder.as_ref(), &mut record.curves, &bar, &|| bar.0.inc(1))
    });
    drop(bar);
    record.curves.retain(|curve| !curve.points.is_empty());
    let record = Run::new(settings, record, Some(store), &()).close(ended.is_ok())?;
    match ended {
        Err(error) if record.curves.is_empty() => return Err(error.into()),
        Err(error) => remark(format_args!("error: {error}")),
        Ok(()) => {}
    }
    super::summary::summarise(record, &args.out)
}
