//! The report on a terminal: one entry for each cause.

use crate::summary::Group;
use crate::text::cases;
use crate::{Case, Record, Verdict, printable};

impl Record {
    /// The text that ends a run.
    pub fn to_terminal(&self) -> String {
        let mut lines = Vec::new();
        for group in Group::all(&self.cases) {
            lines.push(heading(&group));
            if matches!(group.first().verdict, Verdict::Fail | Verdict::Error) {
                lines.extend(evidence(group.first()));
                lines.push(String::new());
            }
        }
        if lines.last().is_some_and(|line| !line.is_empty()) {
            lines.push(String::new());
        }
        let result = match self.verdict() {
            Verdict::NotTested if self.complete => "NOTHING TESTED".into(),
            Verdict::NotTested => "INCOMPLETE".into(),
            verdict if self.complete => verdict.name().to_uppercase(),
            verdict => format!("{} (incomplete)", verdict.name().to_uppercase()),
        };
        lines.push(format!("{} ({})", self.device.name, self.scope()));
        lines.push(format!("{result}: {}\n", self.counts()));
        printable(&lines.join("\n"))
    }
}

fn heading(group: &Group<'_>) -> String {
    let case = group.first();
    let clauses = match case.broken.as_slice() {
        [] => String::new(),
        broken => format!("{} {}: ", case.document, broken.join(", ")),
    };
    let cause = case.cause.as_deref().unwrap_or(&case.title);
    let verdict = case.verdict.name().to_uppercase();
    format!("{verdict} {clauses}{cause} ({})", cases(group.cases.len()))
}

/// The labelled lines that show why a case has its verdict.
pub(crate) fn evidence(case: &Case) -> Vec<String> {
    let rule = |id: &String| ("clause", format!("{id}: {}", case.summary_of(id)));
    let mut rows: Vec<_> = case.broken.iter().map(rule).collect();
    rows.push(("case", format!("{} ({})", case.id, case.title)));
    let texts = |rows: &[(&'static str, &Option<String>)]| -> Vec<_> {
        let given = |&(label, text): &(_, &Option<String>)| Some((label, text.clone()?));
        rows.iter().filter_map(given).collect()
    };
    rows.extend(texts(&[
        ("sent", &case.sent),
        ("expected", &case.expected),
        ("seen", &case.seen),
    ]));
    let outside = case.measurements.iter();
    let outside = outside.filter(|measured| measured.verdict > Verdict::Pass);
    rows.extend(outside.map(|measured| ("measured", measured.to_string())));
    rows.extend(texts(&[("audio", &case.audio), ("rerun", &case.rerun)]));
    let line = |(label, text): (&str, String)| {
        format!("  {label:<9}{}", text.replace('\n', "\n           "))
    };
    rows.into_iter().map(line).collect()
}
