//! How a decoder's output falls into calls.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;
use serde_json::Value;

use super::phrase::{self, Token};
use super::probes::Probe;
use crate::device::output::{self, json};

pub(super) const LIST_OF_SYMBOLS: &str = r"(?:\b[[:xdigit:]]{1,3}[ ,]+){8,}";

/// The most of one call that is looked at.
const MOST_LINES: usize = 120;
const MOST_CHARS: usize = 1000;
/// The most words that calls may start with. More are values.
const MOST_OPENINGS: usize = 18;

/// What the decoder printed of one probe.
#[derive(Debug)]
pub(super) struct Sample<'a> {
    pub probe: &'a Probe,
    pub lines: Vec<String>,
    /// In JSON, the path and the text that each line is made of.
    pub leaves: Vec<(String, String)>,
}

/// All that the decoder printed, on the stream that has its calls.
pub(super) struct Outputs<'a> {
    pub probes: &'a [Probe],
    pub each: Vec<String>,
    pub for_silence: String,
    /// For two calls in one recording, if it took both.
    pub for_two: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Layout {
    /// Objects, perhaps in a list at this path.
    Json(Option<String>),
    /// Patterns for a first line that would do, from the earliest line to the latest.
    Text(Vec<String>),
}

/// A line without what changes from run to run.
pub(super) fn outline(line: &str) -> String {
    static VARYING: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"\S*[/\\]dsc-\S*|[0-9]+").expect("it is fixed"));
    VARYING.replace_all(line.trim(), "0").into()
}

impl<'a> Outputs<'a> {
    /// Whether a line is printed for silence too.
    pub fn is_idle(&self, line: &str) -> bool {
        line.trim().is_empty()
            || self
                .for_silence
                .lines()
                .any(|it| outline(it) == outline(line))
    }

    /// What was printed for the probes that brought something of their own.
    fn heard(&self) -> Vec<&str> {
        let outputs = self.each.iter().map(String::as_str);
        outputs
            .filter(|it| !it.lines().all(|line| self.is_idle(line)))
            .collect()
    }

    pub fn layout(&self) -> Option<Layout> {
        let heard = self.heard();
        let objects = heard.iter().filter_map(|it| self.object(it, None));
        let objects: Vec<_> = objects
            .filter(|it| json::leaves(it).iter().any(|it| it.1 != "null"))
            .collect();
        if 2 * objects.len() > heard.len() {
            return Some(Layout::Json(self.list_of_calls(&objects[0])));
        }
        Some(self.starts(&heard))
            .filter(|it| !it.is_empty())
            .map(Layout::Text)
    }

    /// The fullest object that silence does not bring.
    fn object(&self, output: &str, calls: Option<&str>) -> Option<Value> {
        let paths = |it: &Value| Vec::from_iter(json::leaves(it).into_iter().map(|it| it.0));
        let idle = json::objects(&self.for_silence, calls).unwrap_or_default();
        let objects = json::objects(output, calls).ok()?.into_iter().rev();
        let own = objects.filter(|it| !idle.iter().any(|idle| paths(idle) == paths(it)));
        own.max_by_key(|it| paths(it).len())
    }

    /// The path of a list that grows with the calls.
    fn list_of_calls(&self, object: &Value) -> Option<String> {
        let leaves = json::leaves(object);
        let mut lists = leaves
            .iter()
            .filter_map(|(path, _)| Some(path.split_once(".0.")?.0));
        let count = |output, list| json::objects(output, Some(list)).map_or(0, |it| it.len());
        let grows = |list| match &self.for_two {
            Some(two) => {
                json::objects(two, None).is_ok_and(|it| it.len() == 1) && count(two, list) == 2
            }
            None => self.for_silence.contains(list),
        };
        lists.find(|it| grows(it)).map(String::from)
    }

    /// The patterns that match one line of each call, and none of silence.
    fn starts(&self, heard: &[&str]) -> Vec<String> {
        let own = |output| str::lines(output).filter(|it| !self.is_idle(it));
        let firsts = heard
            .iter()
            .filter_map(|it| phrase::openings(own(it).next()?).into_iter().next());
        let firsts = Vec::from_iter(BTreeSet::from_iter(firsts));
        let lines = heard.iter().take(3).flat_map(|it| own(it).take(MOST_LINES));
        let mut patterns: Vec<_> = lines
            .flat_map(phrase::openings)
            .map(|it| format!(r"^\s*{it}"))
            .collect();
        patterns.extend([r"\d{7}", r"^\S", LIST_OF_SYMBOLS].map(String::from));
        patterns.extend(
            (firsts.len() <= MOST_OPENINGS).then(|| format!(r"^\s*(?:{})", firsts.join("|"))),
        );
        let mut seen = BTreeSet::new();
        patterns.retain(|it| seen.insert(it.clone()));
        let rate = |pattern: String| {
            let regex = Regex::new(&pattern).ok()?;
            let places = |output: &str| {
                let lines = output.lines().enumerate();
                Vec::from_iter(lines.filter(|(_, it)| regex.is_match(it)).map(|(at, _)| at))
            };
            let is_apt = places(&self.for_silence).is_empty()
                && self.for_two.as_ref().is_none_or(|it| places(it).len() >= 2);
            let each: Vec<_> = heard.iter().map(|it| places(it)).collect();
            let fit: usize = each.iter().map(|it| [0, 3, 2][it.len().min(2)]).sum();
            let lateness: usize = each.iter().filter_map(|it| it.first()).sum();
            (is_apt && fit > 0).then_some((fit, lateness, pattern))
        };
        let mut rated: Vec<_> = patterns.into_iter().filter_map(rate).collect();
        let best = rated.iter().map(|it| it.0).max();
        rated.retain(|it| Some(it.0) == best);
        rated.sort_by_key(|it| it.1);
        rated.dedup_by_key(|it| it.1);
        rated.into_iter().map(|it| it.2).collect()
    }

    /// One for each probe of which a call was printed.
    pub fn samples(&self, layout: &Layout) -> Vec<Sample<'a>> {
        let start = match layout {
            Layout::Text(starts) => Regex::new(&starts[0]).ok(),
            Layout::Json(_) => None,
        };
        let sample = |(probe, output): (&'a Probe, &String)| {
            let (lines, leaves): (Vec<_>, _) = match layout {
                Layout::Json(calls) => {
                    let leaves = json::leaves(&self.object(output, calls.as_deref())?);
                    (
                        leaves
                            .iter()
                            .map(|(path, text)| format!("{path}: {text}"))
                            .collect(),
                        leaves,
                    )
                }
                Layout::Text(_) => {
                    let (lines, start) = (Vec::from_iter(output.lines()), start.as_ref()?);
                    let calls = output::calls(&lines, |it| start.is_match(it))
                        .into_iter()
                        .rev();
                    let lines = calls.max_by_key(|it| it.len())?.iter();
                    (lines.map(|it| (*it).to_owned()).collect(), Vec::new())
                }
            };
            let lines = lines.into_iter().take(MOST_LINES);
            let lines = lines
                .map(|it| it.chars().take(MOST_CHARS).collect())
                .collect();
            Some(Sample {
                probe,
                lines,
                leaves,
            })
        };
        self.probes
            .iter()
            .zip(&self.each)
            .filter_map(sample)
            .collect()
    }
}

/// What tells one sort of line from another: its first word or two.
pub(super) fn sort_of(line: &str) -> String {
    let words = phrase::tokens(line).into_iter().filter(Token::is_letters);
    words.take(2).map(|it| it.text).collect()
}
