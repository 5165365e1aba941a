//! `fuzz`: looking for the inputs that crash or fool a decoder.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Context as _;
use dsc_vectors::Library;

use super::progress::Bar;
use super::target::TargetArgs;
use super::{Status, emit, remark, run};
use crate::device::{BenchError, watch_for_interrupts};
use crate::suite::fuzz::{self, Budget};
use crate::suite::{Run, Settings, Store};

/// How many damaged calls a corpus has for each system and band, unless the user says.
const CORPUS_CASES: u64 = 100;

/// Generates and damages calls until a decoder crashes, hangs, misses one or misreads one
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance fuzz --decoder './my-decoder {wav}' --band vhf --seconds 300
  dsc-conformance fuzz --corpus seeds --band hf")]
pub(super) struct Args {
    /// The folder for the reports, and for the vector and audio of each finding
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// How long to go on, in all
    #[arg(long, default_value_t = 60, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: u32,
    /// Stops after so many cases on each band
    #[arg(long, value_name = "N")]
    cases: Option<u64>,
    /// The same seed gives the same cases
    #[arg(long, default_value_t = 0)]
    seed: u64,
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
    let target = args.target.open(&bar.0)?;
    let decoder = target
        .decoder
        .context("this device has no receiver to fuzz")?;
    let mut settings = Settings {
        seed: args.seed,
        ..target.settings
    };
    settings.selection.cases = vec!["fuzz".into()];
    settings.rerun = Some(run::rerun_command(args.target.repeat(), &args.out));
    settings.folder = args.out.clone();
    let scopes = settings.scopes();
    let mut record = Run::heading(&settings, library.digest());
    (record.device, record.bench) = (target.identity, target.bench);
    let store = Store::create(&args.out, &record)?;

    let run = Run::new(settings, record, Some(store), &bar);
    let end = Instant::now() + Duration::from_secs(args.seconds.into());
    let mut tried = 0;
    let ended = scopes.iter().enumerate().try_for_each(|(index, &scope)| {
        let share = end.saturating_duration_since(Instant::now()) / (scopes.len() - index) as u32;
        let budget = Budget {
            until: Instant::now() + share,
            cases: args.cases.unwrap_or(u64::MAX),
        };
        fuzz::run(&run, &library, decoder.as_ref(), scope, budget).map(|cases| tried += cases)
    });
    let record = run.close(ended.is_ok())?;
    drop(bar);
    match ended {
        Ok(()) => remark(format_args!("{tried} cases from seed {}", args.seed)),
        Err(error @ BenchError::Broken(_)) if record.cases.is_empty() => return Err(error.into()),
        Err(error) => remark(format_args!("error: {error}")),
    }
    run::summarise(record, &args.out)
}
