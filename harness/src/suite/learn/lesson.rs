//! What the probes have taught: the `output` section, and what it will and will not judge.

use std::collections::{BTreeMap, BTreeSet};

use dsc_vectors::yaml::Yaml;
use rayon::prelude::*;
use regex::Regex;

use super::choice::{Choice, choose};
use super::draft::Reading;
use super::fit::Fit;
use super::layout::{Layout, Outputs, Sample, sort_of};
use super::marks::{self, Marks};
use super::places::{self, Place, Source};
use super::{phrase, words};
use crate::device::output::{OutputSection, Stream};
use crate::device::{BenchError, Report, Subject};
use crate::suite::compare::compared;

/// The groups that stand by themselves.
const KEYS: [&str; 21] = [
    "from",
    "to",
    "casualty",
    "atis",
    "call_type",
    "format",
    "category",
    "nature",
    "telecommand1",
    "telecommand2",
    "follow_up",
    "eos",
    "time_utc",
    "rx_khz",
    "tx_khz",
    "rx_channel",
    "tx_channel",
    "number",
    "position",
    "area",
    "symbols",
];
const MOST_LISTED: usize = 12;

pub(super) struct Lesson {
    /// Empty for a decoder that prints the keys of `decode`.
    pub section: String,
    pub summary: Vec<String>,
}

/// The reports for each probe.
type Reports = Vec<Vec<Report>>;

impl Lesson {
    /// `None` if no key is found.
    pub fn of(
        outputs: &Outputs<'_>,
        stream: Stream,
        colours: bool,
    ) -> Result<Option<Self>, BenchError> {
        let Some(layout) = outputs.layout() else {
            return Ok(None);
        };
        let samples = outputs.samples(&layout);
        let places = places::all(&samples);
        let choices = choices(&places, &samples);
        let marks = marks::find(&samples);
        let (mut learnt, mut refused) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for choice in choices
            .iter()
            .filter(|it| !it.group.is_part() || it.group.name.ends_with("lat"))
        {
            let words = words::of(choice, &samples);
            learnt
                .entry(choice.group.subject.to_string())
                .or_default()
                .extend(words.learnt);
            refused.extend(words.refused);
        }
        learnt.remove(&Subject::Symbols.to_string());
        let words = Vec::from_iter(learnt);
        let read = |start: &str| {
            let reading = Reading {
                stream,
                colours,
                layout: &layout,
                start,
                marks: &marks,
                choices: &choices,
                words: &words,
            };
            let text = reading.text();
            Ok((read_by(&text, outputs)?, text))
        };
        let starts = starts(&layout, &choices);
        let Some(first) = starts.first() else {
            return Ok(None);
        };
        let (reports, mut section) = read(first)?;
        // A line before the first that says anything may be printed where no call follows.
        for start in starts[1..].iter().rev() {
            let (later, text): (Reports, _) = read(start)?;
            if said(&later) == said(&reports) {
                section = text;
                break;
            }
        }

        let plain = outputs
            .each
            .iter()
            .map(|it| Report::from_lines(it).unwrap_or_default().0);
        let plain: Reports = plain.collect();
        let [own, known] = [&reports, &plain].map(|it| Standing::of(it, outputs));
        let validity =
            |all: &Reports| Vec::from_iter(all.iter().map(|it| it.iter().any(|it| it.valid)));
        let is_plain =
            stream == Stream::Stdout && !colours && validity(&plain) == validity(&reports);
        if is_plain
            && !known.judged.is_empty()
            && known.judged.is_superset(&own.judged)
            && known.wrong.len() <= own.wrong.len()
        {
            let summary = ["It prints the keys of `decode`, and needs no `output`.".into()];
            let unread = plain.iter().flatten().flat_map(|it| it.unread.clone());
            let unread = listed(
                "Keys that could not be placed:",
                BTreeSet::from_iter(unread),
            );
            let summary = [&summary[..], &known.summary(outputs), &unread].concat();
            return Ok(Some(Self {
                section: String::new(),
                summary,
            }));
        } else if own.judged.is_empty() {
            return Ok(None);
        }
        let mut summary = Vec::from_iter(mark_remark(&marks, &samples));
        summary.extend(listed("Words that were not learnt:", refused));
        summary.extend(own.summary(outputs));
        let unplaced = unplaced(outputs, &samples, &reports, &marks, &starts);
        summary.extend(listed("Lines that could not be placed:", unplaced));
        Ok(Some(Self {
            section: format!("  output:\n{section}"),
            summary,
        }))
    }
}

/// The keys, with a position or an area in parts where that is how it is printed.
fn choices<'a>(places: &'a [Place<'a>], samples: &'a [Sample<'a>]) -> Vec<Choice<'a>> {
    let find = |name: &str| choose(name.parse().ok()?, places, samples);
    let mut choices: Vec<_> = KEYS.par_iter().filter_map(|it| find(it)).collect();
    for (whole, prefix) in [("position", ""), ("area", "area_")] {
        let at = choices.iter().position(|it| it.group.name == whole);
        let is_whole =
            at.is_some_and(|at| choices[at].count(Fit::Near) + choices[at].count(Fit::Wrong) == 0);
        let has_path = |it: &Choice<'_>| matches!(it.slots[0].place.source, Source::Path(_));
        // Parts of the same text would only read it in another way.
        if !is_whole
            && let Some(parts) = parts(prefix, &find)
            && (at.is_none() || parts.iter().all(has_path))
        {
            choices.retain(|it| it.group.name != whole);
            choices.extend(parts);
        }
    }
    choices
}

fn parts<'a>(prefix: &str, find: &impl Fn(&str) -> Option<Choice<'a>>) -> Option<Vec<Choice<'a>>> {
    let find = |name: &str| find(&format!("{prefix}{name}"));
    let mut parts = Vec::new();
    for axis in ["lat", "lon"] {
        let angle = find(axis)?;
        let texts = || {
            angle
                .entries
                .iter()
                .filter(|it| it.fit != Fit::Filler)
                .map(|it| it.text)
        };
        let is_exact = angle.count(Fit::Near) == 0;
        if !is_exact && prefix.is_empty() && texts().all(|it| it.parse::<i32>().is_ok()) {
            parts.extend(find(&format!("{axis}_min")));
        }
        if !is_exact && !texts().any(|it| it.contains(['-', 'S', 'W'])) {
            parts.extend(find(&format!("{axis}_hem")));
        }
        parts.push(angle);
    }
    if !prefix.is_empty() {
        let pair = |names: [&str; 2]| Some([find(names[0])?, find(names[1])?]);
        parts.extend(pair(["height", "width"]).or_else(|| pair(["lat2", "lon2"]))?);
    }
    Some(parts)
}

/// What may stand under `start`. In JSON that is the path that most calls have.
fn starts(layout: &Layout, choices: &[Choice<'_>]) -> Vec<String> {
    let Layout::Text(starts) = layout else {
        let places = choices.iter().rev().map(|it| it.slots[0].place);
        let fullest = places.max_by_key(|it| {
            (
                matches!(it.source, Source::Path(_)),
                it.cells.iter().flatten().count(),
            )
        });
        return Vec::from_iter(fullest.map(|it| match &it.source {
            Source::Path(path) => format!("^{}:", phrase::escape(path)),
            _ => r"\d{7}".into(),
        }));
    };
    starts.clone()
}

/// Reads the probes as a run would, by the text of the section.
fn read_by(section: &str, outputs: &Outputs<'_>) -> Result<Reports, BenchError> {
    let section =
        Yaml::new("the new device file", section).and_then(|it| it.parse::<OutputSection>(1));
    let section = section.map_err(|it| BenchError::Broken(it.to_string()))?;
    Ok(outputs
        .each
        .iter()
        .map(|it| section.read(it).unwrap_or_default())
        .collect())
}

fn said(reports: &Reports) -> Vec<String> {
    let said = |it: &Report| format!("{} {:?} {:?}", it.valid, it.fields, it.symbols);
    reports.iter().flatten().map(said).collect()
}

/// How the whole probes come out under one way of reading them.
struct Standing {
    heard: usize,
    valid: usize,
    judged: BTreeSet<Subject>,
    wrong: BTreeSet<Subject>,
}

impl Standing {
    fn of(reports: &Reports, outputs: &Outputs<'_>) -> Self {
        let mut standing = Self {
            heard: 0,
            valid: 0,
            judged: BTreeSet::new(),
            wrong: BTreeSet::new(),
        };
        for (probe, reports) in outputs
            .probes
            .iter()
            .zip(reports)
            .filter(|it| it.0.damaged_from.is_none())
        {
            standing.heard += usize::from(!reports.is_empty());
            standing.valid += usize::from(reports.iter().any(|it| it.valid));
            for report in reports {
                let (shown, wrong) = compared(report, &probe.sent);
                standing.judged.extend(shown);
                standing.wrong.extend(wrong);
            }
        }
        standing
    }

    fn summary(&self, outputs: &Outputs<'_>) -> Vec<String> {
        let list =
            |all: &BTreeSet<Subject>| Vec::from_iter(all.iter().map(Subject::to_string)).join(", ");
        let all = outputs
            .probes
            .iter()
            .filter(|it| it.damaged_from.is_none())
            .count();
        let lines = [
            (self.valid < all).then(|| {
                format!(
                    "It printed {} of {all} whole calls, {} of them as valid.",
                    self.heard, self.valid
                )
            }),
            (!self.wrong.is_empty()).then(|| format!("Not always as sent: {}.", list(&self.wrong))),
            Some(format!("Will be judged: {}.", list(&self.judged))),
        ];
        lines.into_iter().flatten().collect()
    }
}

fn mark_remark(marks: &Marks, samples: &[Sample<'_>]) -> Option<String> {
    let prints_damaged = samples.iter().any(|it| it.probe.damaged_from.is_some());
    match (&marks.valid, &marks.invalid) {
        _ if marks.is_inverted => Some("It marks whole calls as bad, and damaged ones as good.".into()),
        (None, None) if prints_damaged => Some("It prints calls with a wrong ECC, and no mark was found that tells them from whole ones.".into()),
        _ => None,
    }
}

/// One of each sort of line that has words, and gives no key and no mark.
fn unplaced(
    outputs: &Outputs<'_>,
    samples: &[Sample<'_>],
    reports: &Reports,
    marks: &Marks,
    starts: &[String],
) -> Vec<String> {
    let patterns = marks
        .valid
        .iter()
        .chain(&marks.invalid)
        .chain(starts.first());
    let patterns: Vec<_> = patterns.filter_map(|it| Regex::new(it).ok()).collect();
    let placed = reports
        .iter()
        .flatten()
        .flat_map(|it| &it.lines)
        .map(|(_, line)| sort_of(line));
    let mut seen = BTreeSet::from_iter(placed.chain([String::new()]));
    let whole = samples.iter().filter(|it| it.probe.damaged_from.is_none());
    let lines = whole
        .flat_map(|it| &it.lines)
        .filter(|it| !outputs.is_idle(it));
    let lines = lines.filter(|line| !patterns.iter().any(|it| it.is_match(line)));
    lines
        .filter(|it| seen.insert(sort_of(it)))
        .map(|it| format!("{:.100}", it.trim()))
        .collect()
}

fn listed(heading: &str, items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<_> = items.into_iter().map(|it| format!("  {it}")).collect();
    if lines.len() > MOST_LISTED {
        let more = lines.split_off(MOST_LISTED).len();
        lines.push(format!("  and {more} more"));
    }
    let heading = (!lines.is_empty()).then(|| heading.to_owned());
    heading.into_iter().chain(lines).collect()
}
