//! The report on a terminal: one entry for each cause.

use crate::standing::Standing;
use crate::summary::Group;
use crate::text::{counted, one_line};
use crate::{Case, Record, Verdict, printable};

impl Record {
    /// The text that ends a run.
    pub fn to_terminal(&self) -> String {
        self.terminal(|_, word| word)
    }

    /// The same, with each verdict in its ANSI colour.
    pub fn to_terminal_in_colour(&self) -> String {
        self.terminal(|standing, word| {
            let colour = match standing {
                Standing::Fail | Standing::Error => "1;31",
                Standing::Known
                | Standing::Advisory
                | Standing::Inconclusive
                | Standing::InPart => "1;33",
                Standing::Pass => "1;32",
                _ => "1",
            };
            format!("\u{1b}[{colour}m{word}\u{1b}[0m")
        })
    }

    fn terminal(&self, paint: impl Fn(Standing, String) -> String) -> String {
        let mut lines = Vec::new();
        for group in Group::all(&self.cases) {
            let standing = group.standing();
            let word = paint(standing, standing.name().to_uppercase());
            lines.push(format!("{word} {}", heading(&group)));
            let reason = group.first().known_reason();
            lines.extend(reason.map(|reason| labelled("reason", reason)));
            if standing >= Standing::Error {
                lines.extend(evidence(group.first()));
                lines.push(String::new());
            }
        }
        if lines.last().is_some_and(|line| !line.is_empty()) {
            lines.push(String::new());
        }
        lines.extend(self.remarks().iter().map(|it| one_line(it) + "\n"));
        if !self.curves.is_empty() {
            lines.push(self.sensitivity().to_text());
        }
        lines.push(format!(
            "{} ({})",
            one_line(&self.device.name),
            one_line(&self.scope())
        ));
        let result = paint(self.standing(), self.result());
        lines.push(match self.cases.is_empty() && !self.curves.is_empty() {
            true => format!("{result}: {}\n", counted(self.curves.len(), "curve")),
            false => format!("{result}: {}\n", self.counts()),
        });
        lines.join("\n")
    }
}

fn heading(group: &Group<'_>) -> String {
    let case = group.first();
    let colon = if case.broken.is_empty() { "" } else { ": " };
    let (clauses, cause) = (group.charged(), case.cause_or_title());
    let cases = counted(group.cases.len(), "case");
    one_line(&format!("{clauses}{colon}{cause} ({cases})"))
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
    rows.iter()
        .map(|(label, text)| labelled(label, text))
        .collect()
}

fn labelled(label: &str, text: &str) -> String {
    format!(
        "  {label:<9}{}",
        printable(text).replace('\n', "\n           ")
    )
}
