//! `fuzz`: looking for the inputs that crash or fool a decoder, or lead a station astray.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::ensure;
use dsc_reports::{Record, Verdict};
use dsc_vectors::Library;

use super::progress::Bar;
use super::target::TargetArgs;
use super::{Status, emit, remark, run};
use crate::device::{BenchError, watch_for_interrupts};
use crate::suite::fuzz::{self, Budget};
use crate::suite::scenario::{self, Kind};
use crate::suite::{Run, Settings, Store};

/// How many damaged calls a corpus has for each system and band, unless the user says.
const CORPUS_CASES: u64 = 100;

/// Generates and damages calls until a decoder crashes, hangs, misses one or misreads one, and
/// scenarios until a station breaks a rule
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance fuzz --decoder './my-decoder {wav}' --band vhf --seconds 300
  dsc-conformance fuzz --adapter ./my-radio --class d --band vhf --station
  dsc-conformance fuzz --corpus seeds --band hf")]
pub(super) struct Args {
    /// The folder for the reports, and for the vector or scenario of each finding
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// How long to go on, in all
    #[arg(long, default_value_t = 60, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: u32,
    /// Stops after so many cases on each band, and so many scenarios for each kind of station
    #[arg(long, value_name = "N")]
    cases: Option<u64>,
    /// The same seed gives the same cases
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Fuzzes only the station, and not its receiver. An adapter otherwise has both fuzzed
    #[arg(long, conflicts_with = "corpus")]
    station: bool,
    /// Tests nothing, and writes seeds for libFuzzer or AFL into this folder
    #[arg(long, value_name = "DIR", group = "which")]
    corpus: Option<PathBuf>,
    #[command(flatten)]
    target: TargetArgs,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let library = Library::built_in();
    if let Some(folder) = &args.corpus {
        let mut count = 0;
        for scope in args.target.without_device()?.scopes() {
            count += fuzz::export_corpus(
                &library,
                scope,
                args.seed,
                args.cases.unwrap_or(CORPUS_CASES),
                folder,
            )?;
        }
        emit(format!("{count} seeds in {}\n", folder.display()))?;
        return Ok(Status::Passed);
    }
    watch_for_interrupts()?;
    run::spare_unfinished(&args.out)?;
    let bar = Bar::spinner();
    let (device, settings) = args.target.open(&bar.0)?;
    let is_virtual = device
        .station()
        .is_some_and(|it| !it.abilities().is_real_time);
    let station =
        (is_virtual && (args.station || device.identity.kind == "adapter")).then_some(&device);
    let decoder = device.decoder.as_ref().filter(|_| !args.station);
    ensure!(
        station.is_some() || !args.station,
        "only a station in virtual time can be fuzzed: give --adapter"
    );
    ensure!(
        station.is_some() || decoder.is_some(),
        "this device has no receiver to fuzz"
    );
    device.check()?;
    let mut settings = Settings {
        seed: args.seed,
        ..settings
    };
    settings.selection.cases = vec!["fuzz".into()];
    let mut flags = args.target.repeat();
    // A station draws its own delays from the seed.
    if station.is_some() && args.seed != 0 {
        flags.extend(["--seed".into(), args.seed.to_string()]);
    }
    settings.rerun = Some(run::rerun_command(flags, &args.out));
    settings.folder = args.out.clone();
    let scopes = decoder.map_or_else(Vec::new, |_| settings.scopes());
    let kinds = station.map_or_else(Vec::new, |_| Kind::all(&settings));
    let mut record = Run::heading(&settings, library.digest());
    (record.device, record.bench) = (device.identity.clone(), device.bench.clone());
    let store = Store::create(&args.out, &record)?;

    let run = Run::new(settings, record, Some(store), &bar);
    let end = Instant::now() + Duration::from_secs(args.seconds.into());
    let mut tried = 0;
    // Each campaign has its share of the time that the earlier ones have left.
    let mut left = (scopes.len() + kinds.len()) as u32;
    let mut budget = || {
        let share = end.saturating_duration_since(Instant::now()) / left;
        left -= 1;
        Budget {
            until: Instant::now() + share,
            cases: args.cases.unwrap_or(u64::MAX),
        }
    };
    let mut campaigns = || {
        for (decoder, &scope) in decoder.into_iter().cycle().zip(&scopes) {
            tried += fuzz::run(&run, &library, decoder.as_ref(), scope, budget())?;
        }
        for (station, &kind) in station.into_iter().cycle().zip(&kinds) {
            let mut link = station.station().expect("it is one");
            tried += scenario::fuzz(&run, &mut *link, kind, budget())?;
        }
        Ok(())
    };
    let ended: Result<(), BenchError> = campaigns();
    let record = run.close(ended.is_ok())?;
    drop(bar);
    match ended {
        Ok(()) => {}
        Err(error @ BenchError::Broken(_)) if record.cases.is_empty() => return Err(error.into()),
        Err(error) => remark(format_args!("error: {error}")),
    }
    let tally = tally(&record, tried);
    super::summary::summarise_as(record, &args.out, &tally)
}

/// What was tried and found, in words.
fn tally(record: &Record, tried: u64) -> String {
    let counted = |count: usize, what: &str| match count {
        0 => format!("no {what}s"),
        1 => format!("1 {what}"),
        _ => format!("{count} {what}s"),
    };
    let short = record.cases.iter().filter(|it| it.verdict > Verdict::Pass);
    let (found, plain): (Vec<_>, Vec<_>) = short.partition(|it| it.id.starts_with("fuzz/"));
    let (found, tried) = (
        counted(found.len(), "finding"),
        counted(tried as usize, "generated case"),
    );
    let tally = format!("{found} in {tried}, from seed {}", record.seed);
    match plain.len() {
        0 => tally,
        count => format!(
            "{tally}; {} fell short before any was changed",
            counted(count, "plain call")
        ),
    }
}
