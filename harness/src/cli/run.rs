//! `run`: the suite against one device.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
use dsc_reports::{Record, Verdict};
use dsc_vectors::Library;

use super::progress::Bar;
use super::summary::summarise;
use super::target::TargetArgs;
use super::{Status, library, remark};
use crate::device::radio::IN_DISTRESS;
use crate::device::{BenchError, RADIO, typed, watch_for_interrupts};
use crate::suite::{KnownFailures, Run, Saved, Selection, Shard, Store, run_all, scenario};

/// Where the record says how a radio was left.
const LEFT: &str = "state of the radio";

/// Tests a device, and writes report.json, junit.xml and report.html
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance run --device sim --out out
  dsc-conformance run --decoder './my-decoder --json {wav}' --band vhf --out out")]
pub(super) struct Args {
    /// The folder for the reports and the audio of failing cases
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// Makes an advisory a failure
    #[arg(long)]
    strict: bool,
    /// A file of known failures, which fail the run only once they pass
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,
    /// Writes the failures of this run as such a file
    #[arg(long, value_name = "FILE")]
    save_known: Option<PathBuf>,
    /// Goes on with the unfinished run in the folder
    #[arg(long)]
    resume: bool,
    /// Throws away the unfinished run of a radio in the folder
    #[arg(long, conflicts_with = "resume")]
    restart: bool,
    /// How many cases run at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// A file or folder of further vectors; may be given again
    #[arg(long, value_name = "PATH")]
    vectors: Vec<PathBuf>,
    /// The seed that a station is given for its random delays
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Who is running the test, for the report
    #[arg(long, value_name = "NAME")]
    operator: Option<String>,
    #[command(flatten)]
    target: TargetArgs,
    #[command(flatten)]
    selection: SelectionArgs,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Selection (each may be given again)")]
struct SelectionArgs {
    /// Only the cases with this id, or below it; * stands for anything
    #[arg(long = "case", value_name = "ID")]
    cases: Vec<String>,
    /// Not the cases with this id, or below it
    #[arg(long, value_name = "ID")]
    skip: Vec<String>,
    /// Only the cases of this clause and its sub-clauses, such as A1/3
    #[arg(long = "clause", value_name = "CLAUSE")]
    clauses: Vec<String>,
    /// Only the cases with this tag
    #[arg(long = "tag", value_name = "TAG")]
    tags: Vec<String>,
    /// A set of cases with a report of its own: survey is the short yearly check of a radio
    #[arg(long, value_name = "NAME", value_parser = [scenario::SURVEY], conflicts_with = "tags")]
    profile: Option<String>,
    /// Only part i of n
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

pub(super) fn main(args: Args) -> anyhow::Result<Status> {
    // A fault in the user's own files is told before any device is opened.
    let own = (!args.vectors.is_empty())
        .then(|| library(&args.vectors))
        .transpose()?;
    watch_for_interrupts()?;
    if !args.resume && !args.restart {
        spare_unfinished(&args.out)?;
    }
    let bar = Bar::new();
    let (device, mut settings) = args.target.open(&bar.0)?;
    if let Some(jobs) = args.jobs {
        rayon::ThreadPoolBuilder::new()
            .num_threads(jobs.get())
            .build_global()?;
    }
    let library =
        own.unwrap_or_else(|| Library::built_in_for(&Vec::from_iter(settings.contexts())));
    (settings.strict, settings.seed) = (args.strict, args.seed);
    settings.rerun = Some(rerun_command(repeat(&args), &args.out));
    if let Some(path) = &args.known {
        settings.known = KnownFailures::read(path)?;
    }
    let SelectionArgs {
        cases,
        skip,
        clauses,
        mut tags,
        profile,
        shard,
    } = args.selection;
    tags.extend(profile.clone());
    settings.selection = Selection {
        cases,
        skip,
        clauses,
        tags,
        shard,
    };

    let mut record = Run::heading(&settings, library.digest());
    (record.device, record.operator) = (device.identity.clone(), args.operator);
    record.profile = profile;
    record.bench.extend(device.bench.clone());
    if args.resume {
        let is_unsafe = |it: Saved| {
            it.record
                .bench
                .get(LEFT)
                .is_some_and(|it| it == IN_DISTRESS)
        };
        record = resumed(&args.out, &record)?;
        if Saved::read(&args.out).is_ok_and(is_unsafe) {
            remark(format_args!("warning, from the earlier run: {IN_DISTRESS}"));
            device
                .station()
                .iter_mut()
                .for_each(|it| it.suspect_alert());
        }
    }
    // This stands in the record of a run that is killed.
    if device.station().is_some_and(|it| it.can_alert()) {
        record.bench.insert(LEFT.into(), IN_DISTRESS.into());
    }
    let is_watched = record.bench.contains_key(LEFT);
    let store = match args.resume {
        true => Store::open(&args.out, &record)?,
        false => Store::create(&args.out, &record)?,
    };
    let run = Run::new(settings, record, Some(store), &bar);
    let ended = run_all(&run, &library, &device);
    if device.station().is_some_and(|mut it| it.stand_down()) && is_watched {
        run.note_bench(LEFT, "at rest");
    }
    let stale = if ended.is_ok() {
        run.stale_known_failures()
    } else {
        Vec::new()
    };
    let record = run.close(ended.is_ok())?;
    drop(bar);
    match ended {
        Err(BenchError::Interrupted) => remark("interrupted: add --resume to go on from here"),
        Err(error) if record.counts().judged() == 0 => bail!(error),
        Err(error) => remark(format_args!("error: {error}")),
        Ok(()) if record.cases.is_empty() => bail!("the selection matches no case"),
        Ok(()) => {}
    }
    for pattern in stale {
        remark(format_args!(
            "note: the known failure `{pattern}` names no case of this run"
        ));
    }
    if let Some(path) = args.save_known.filter(|_| record.complete) {
        std::fs::write(&path, KnownFailures::text_for(&record))
            .map_err(|it| BenchError::unwritable(&path, it))?;
    }
    summarise(record, &args.out)
}

/// Refuses to overwrite results that took real time, and perhaps an operator's day.
pub(super) fn spare_unfinished(out: &Path) -> anyhow::Result<()> {
    let earlier = Store::recover(out)
        .ok()
        .filter(|it| it.device.kind == RADIO);
    ensure!(
        earlier.is_none_or(|it| it.counts().judged() == 0),
        "{}: the run of a radio there is unfinished; `run --resume` goes on with it and `run --restart` throws it away; or give another --out",
        out.display()
    );
    Ok(())
}

/// The run in `out` that is unfinished or has errors, if `fresh` would be the same run.
fn resumed(out: &Path, fresh: &Record) -> anyhow::Result<Record> {
    let has_errors = |it: &Record| it.counts().get(Verdict::Error) > 0;
    let finished = || Saved::read(out).ok().map(|it| it.record).filter(has_errors);
    let mut record = Store::recover(out).or_else(|error| finished().ok_or(error))?;
    record.complete = false;
    let scope = |it: &Record| {
        (
            (record.tool.version == fresh.tool.version).then(|| it.tool.clone()),
            it.device.clone(),
            it.edition,
            it.bands.clone(),
            it.class.clone(),
            it.strict,
            it.profile.clone(),
        )
    };
    ensure!(
        scope(&record) == scope(fresh),
        "{}: that run had another device, edition, band, class, profile or set of vectors",
        out.display()
    );
    if record.tool != fresh.tool {
        let earlier = std::mem::replace(&mut record.tool, fresh.tool.clone());
        let (version, cases) = (earlier.version, record.cases.len());
        let note = format!("dsc-conformance {version}, which gave {cases} of the results");
        record.bench.insert("begun by".into(), note);
    }
    record.shards.clone_from(&fresh.shards);
    // The bench was at fault in those, so they are tried again.
    record.cases.retain(|case| case.verdict != Verdict::Error);
    Ok(record)
}

/// The flags that a case needs to go the same way again.
fn repeat(args: &Args) -> Vec<String> {
    let mut words = args.target.repeat();
    for path in &args.vectors {
        words.extend(["--vectors".into(), path.display().to_string()]);
    }
    if args.seed != 0 {
        words.extend(["--seed".into(), args.seed.to_string()]);
    }
    words.extend(args.strict.then(|| "--strict".into()));
    words
}

/// `run` with these flags, and a folder that leaves the reports in `out` alone.
pub(super) fn rerun_command(flags: Vec<String>, out: &Path) -> String {
    let program = std::env::args_os().next().unwrap_or_default();
    let out = if out.ends_with("rerun") {
        out.into()
    } else {
        out.join("rerun")
    };
    let ends = [
        [program.display().to_string(), "run".into()],
        ["--out".into(), out.display().to_string()],
    ];
    let words = ends[0].iter().chain(&flags).chain(&ends[1]);
    Vec::from_iter(words.map(|it| typed(it))).join(" ")
}
