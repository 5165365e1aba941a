//! How a run ends: its findings on the terminal, and its exit status.

use std::io::IsTerminal;
use std::path::Path;
use std::{env, io};

use dsc_reports::{Record, Verdict};

use super::{Status, conclude};

pub(super) fn summarise(record: Record, out: &Path) -> anyhow::Result<Status> {
    let counts = record.counts().to_string();
    summarise_as(record, out, &counts)
}

/// Prints the findings, and ends with `tally` in place of the count of each verdict.
pub(super) fn summarise_as(mut record: Record, out: &Path, tally: &str) -> anyhow::Result<Status> {
    let status = status(&record);
    for audio in record.cases.iter_mut().filter_map(|it| it.audio.as_mut()) {
        *audio = out.join(&audio).display().to_string();
    }
    let report = out.join("report.html");
    let text = terminal(&record);
    let text = match text.strip_suffix(&format!("{}\n", record.counts())) {
        Some(start) => format!("{start}{tally}\n"),
        None => text,
    };
    conclude(&format!("{text}Report: {}\n", report.display()), status)
}

/// How a run with this record ends.
pub(super) fn status(record: &Record) -> Status {
    match record.verdict() {
        _ if !record.complete => Status::Unusable,
        Verdict::Pass => Status::Passed,
        Verdict::Fail => Status::Failed,
        _ => Status::Unusable,
    }
}

/// The text that ends a run, in colour if a person will see it and has not said no.
pub(super) fn terminal(record: &Record) -> String {
    let is_refused = env::var_os("NO_COLOR").is_some_and(|it| !it.is_empty())
        || env::var_os("TERM").is_none_or(|it| it == "dumb");
    match io::stdout().is_terminal() && !is_refused {
        true => record.to_terminal_in_colour(),
        false => record.to_terminal(),
    }
}
