//! `report`: new reports from the records of earlier runs.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use dsc_reports::{Case, Comparison, Record, Sheet, Verdict};

use super::summary::{status, summarise};
use super::{Status, conclude, remark};
use crate::suite::{Saved, Store};

/// Renders, merges and compares the records of earlier runs
#[derive(Debug, clap::Args)]
#[command(after_help = "A RUN is a report.json, or the folder that holds one.

Examples:
  dsc-conformance report render out
  dsc-conformance report merge shard-1 shard-2 --out all
  dsc-conformance report summary out >> \"$GITHUB_STEP_SUMMARY\"
  dsc-conformance report compare yesterday today
  dsc-conformance report devices ours theirs --format html > devices.html")]
pub(super) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, clap::Subcommand)]
enum Action {
    /// Writes report.html and junit.xml again, and exits as the run did
    #[command(after_help = "Example:\n  dsc-conformance report render out")]
    Render {
        /// A report.json, or its folder
        run: PathBuf,
        /// Copies the record and its evidence to this folder, and writes the reports there
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
    },
    /// Makes one run of the shards, bands and sweeps of one device, and exits as that run would
    #[command(
        after_help = "Example:\n  dsc-conformance report merge vhf hf --name 'My decoder' --out all"
    )]
    Merge {
        /// Each a report.json, or its folder
        #[arg(required = true, value_name = "RUN")]
        runs: Vec<PathBuf>,
        /// The folder for the reports and the evidence
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// Takes the runs for one device of this name, though their names or commands differ
        #[arg(long)]
        name: Option<String>,
    },
    /// Prints a summary in Markdown for a pull request, and exits as the run did
    #[command(after_help = "Example:\n  dsc-conformance report summary out > summary.md")]
    Summary {
        /// A report.json, or its folder
        run: PathBuf,
    },
    /// Prints what broke and what was mended, and exits 1 if something broke
    #[command(
        after_help = "Example:\n  dsc-conformance report compare main branch --format markdown"
    )]
    Compare {
        /// The earlier run
        before: PathBuf,
        /// The later run
        after: PathBuf,
        /// The form of the output
        #[arg(long, default_value = "text")]
        format: Format,
    },
    /// Prints several devices side by side, clause by clause
    #[command(
        after_help = "Example:\n  dsc-conformance report devices a b c --format html > devices.html"
    )]
    Devices {
        /// Each a report.json, or its folder
        #[arg(required = true, num_args = 2.., value_name = "RUN")]
        runs: Vec<PathBuf>,
        /// The form of the output
        #[arg(long, default_value = "text")]
        format: Format,
    },
    /// Prints the JSON Schema of report.json
    #[command(after_help = "Example:\n  dsc-conformance report schema > report.schema.json")]
    Schema,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Markdown,
    Html,
}

impl Format {
    fn of(self, sheet: &Sheet) -> String {
        match self {
            Self::Text => sheet.to_text(),
            Self::Markdown => sheet.to_markdown(),
            Self::Html => sheet.to_html(),
        }
    }
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    match &args.action {
        Action::Render { run, out } => {
            let saved = Saved::read(run)?;
            if let Some(out) = out {
                return publish(saved.record.clone(), &[saved], out);
            }
            let folder = saved.folder().to_owned();
            Store::render(&folder, &saved.record, true)?;
            summarise(saved.record, &folder)
        }
        Action::Merge { runs, out, name } => {
            let runs = read_all(runs)?;
            publish(merge(&runs, name.as_deref())?, &runs, out)
        }
        Action::Summary { run } => {
            let record = Saved::read(run)?.record;
            conclude(&record.to_markdown(), status(&record))
        }
        Action::Compare {
            before,
            after,
            format,
        } => compare(&Saved::read(before)?, &Saved::read(after)?, *format),
        Action::Devices { runs, format } => {
            let records: Vec<_> = read_all(runs)?.into_iter().map(|it| it.record).collect();
            conclude(&format.of(&Sheet::side_by_side(&records)), Status::Passed)
        }
        Action::Schema => conclude(&Record::schema(), Status::Passed),
    }
}

fn read_all(paths: &[PathBuf]) -> anyhow::Result<Vec<Saved>> {
    paths.iter().map(|path| Ok(Saved::read(path)?)).collect()
}

fn merge(runs: &[Saved], name: Option<&str>) -> anyhow::Result<Record> {
    let named = |run: &Saved| {
        let mut record = run.record.clone();
        if let Some(name) = name.filter(|&name| name != record.device.name) {
            let was = std::mem::replace(&mut record.device.name, name.into());
            record.bench.insert("run as".into(), was);
        }
        record
    };
    let (first, rest) = runs.split_first().context("there is no run to merge")?;
    let merged = rest.iter().try_fold(named(first), |merged, run| {
        let (path, record) = (run.path.display(), named(run));
        let hint = match record.device.name == merged.device.name {
            true => "",
            false => " (if it is the same device, give it one --name)",
        };
        merged
            .merge(&record)
            .with_context(|| format!("cannot merge {path}{hint}"))
    })?;
    if let Some(it) = merged.missing_shard() {
        let (index, count, band) = (it.index, it.count, it.band.label());
        anyhow::bail!("shard {index}/{count} on {band} is not among these runs");
    }
    Ok(merged)
}

/// Writes `record` and its reports to `out`, with the evidence that `runs` have for its cases.
fn publish(mut record: Record, runs: &[Saved], out: &Path) -> anyhow::Result<Status> {
    fs::create_dir_all(out).with_context(|| format!("cannot make {}", out.display()))?;
    let mut sources: HashMap<_, Vec<(&Case, &Saved)>> = HashMap::new();
    for run in runs {
        for case in &run.record.cases {
            sources.entry(&case.id).or_default().push((case, run));
        }
    }
    let mut lost = 0;
    for case in &mut record.cases {
        let source = sources[&case.id].iter().find(|(own, _)| *own == case);
        let mut kept = Vec::new();
        for name in case.audio.iter().chain(&case.files) {
            match source.and_then(|(_, run)| run.evidence(name)) {
                Some(from) => {
                    Store::copy(&from, out, name)?;
                    kept.push(name.clone());
                }
                None => lost += 1,
            }
        }
        case.audio.take_if(|name| !kept.contains(name));
        case.files.retain(|name| kept.contains(name));
    }
    if lost > 0 {
        remark(format_args!(
            "note: files of evidence left out, as they are not in their run's folder: {lost}"
        ));
    }
    Store::write(out, &record, true)?;
    summarise(record, out)
}

fn compare(before: &Saved, after: &Saved, format: Format) -> anyhow::Result<Status> {
    let comparison = Comparison::new(&before.record, &after.record);
    let are_sweeps = [before, after]
        .iter()
        .all(|it| !it.record.curves.is_empty());
    ensure!(
        comparison.shared() > 0 || are_sweeps,
        "{} and {} have no case in common",
        before.path.display(),
        after.path.display()
    );
    let has_errors = after.record.counts().get(Verdict::Error) > 0;
    let status = if comparison.broke() > 0 {
        Status::Failed
    } else if has_errors || status(&after.record) == Status::Unusable {
        let path = after.path.display();
        remark(format_args!(
            "error: {path} stopped early, had bench errors or tested nothing"
        ));
        Status::Unusable
    } else {
        Status::Passed
    };
    conclude(&format.of(&comparison.to_sheet()), status)
}
