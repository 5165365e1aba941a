//! Every place in a decoder's output where a value may stand, and what each holds for each probe.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::LazyLock;

use rayon::prelude::*;
use regex::Regex;

use super::layout::LIST_OF_SYMBOLS;
use super::layout::Sample;
use super::phrase::{self, Token};

/// What may stand between the columns of a table.
const SEPARATORS: [char; 4] = [';', ',', '|', '\t'];
/// What may end a value, besides a word that often follows it.
const ENDS: [&str; 19] = [
    r"\s\s",
    r"\s+[\w-]+=",
    r"\s+[\w-]+:",
    r"\s",
    ";",
    r"\|",
    r"\t",
    r",\s",
    ",",
    r"\s*\(",
    r"\)",
    r"\]",
    "/",
    "['\"]",
    ":",
    r"\s+-\s",
    r"\s+-?\d",
    // After a list of symbols: the ECC, and the two more EOS.
    r"[\s,]+\w+\W*$",
    r"(?:[\s,]+\w+){3}\W*$",
];
/// Values that show by their look what they are, with what must stand before and after.
const SHAPES: [[&str; 3]; 5] = [
    [
        r"\b",
        r#"\d{1,4}(?:[.°'"′:-]\d+)*[°'"′″]? ?[NS][ ,/]*\d{1,5}(?:[.°'"′:-]\d+)*[°'"′″]? ?[EW]"#,
        r"\b",
    ],
    [r"(?:^|[^\d.-])", r"-?\d{1,2}\.\d+[ ,/]+-?\d{1,3}\.\d+", ""],
    [r"(?:^|[^\d:])", r"\d\d:\d\d", r"(?:[^\d:]|$)"],
    [r"\b", r"[\d.]+ ?[kM]?Hz", ""],
    [r"\b", r"\d{9,10}", r"\b"],
];
const MOST_VALUE_BYTES: usize = 200;
const MOST_PLACES: usize = 600;

/// How a device file names a place.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Source {
    Path(String),
    /// What stands before the value, which lasts to one of the place's ends.
    After(String),
    /// What stands before, the value's own look, and what stands after.
    Shape([&'static str; 3]),
}

/// What a place holds for one probe.
#[derive(Debug, Clone)]
pub(super) struct Cell<'a> {
    /// All that may be the value.
    pub rest: &'a str,
    /// Where each of the place's ends would cut that.
    pub cuts: Vec<usize>,
    pub line: usize,
}

#[derive(Debug)]
pub(super) struct Place<'a> {
    pub source: Source,
    /// The words before it, in lower case.
    pub label: Vec<String>,
    /// Whether it is within a list of symbols, where what it holds depends on the call.
    pub is_in_list: bool,
    pub ends: Vec<String>,
    /// One for each sample.
    pub cells: Vec<Option<Cell<'a>>>,
}

impl<'a> Cell<'a> {
    /// The value, if it lasts to the first of these ends.
    pub fn text(&self, ends: &[usize]) -> &'a str {
        let cut = ends.iter().map(|&it| self.cuts[it]).min();
        self.rest[..cut.unwrap_or(self.rest.len())].trim()
    }
}

impl Place<'_> {
    /// The pattern that gives this place as `group`, unless it has a path.
    pub fn pattern(&self, group: &str, ends: &[usize]) -> Option<String> {
        let before = match &self.source {
            Source::Path(_) => return None,
            Source::Shape([before, look, after]) => {
                return Some(format!("{before}(?<{group}>{look}){after}"));
            }
            Source::After(before) => before,
        };
        // Whatever label comes next, it must not be taken in.
        let is_free_of = |mark: &char| {
            !self
                .cells
                .iter()
                .flatten()
                .any(|it| it.text(ends).contains(*mark))
        };
        let marks = [':', '=']
            .into_iter()
            .filter(|it| before.contains(*it) && !ends.is_empty());
        let marks: String = marks.filter(is_free_of).collect();
        let any = if marks.is_empty() {
            ".".into()
        } else {
            format!("[^{marks}]")
        };
        let ends: Vec<_> = ends.iter().map(|&it| self.ends[it].as_str()).collect();
        Some(match ends[..] {
            [] => format!("{before}(?<{group}>.+)"),
            [r"\s"] => format!(r"{before}(?<{group}>\S+)"),
            _ => format!("{before}(?<{group}>{any}+?)(?:{}|$)", ends.join("|")),
        })
    }
}

/// The places of `samples`, those that are easiest to read first.
pub(super) fn all<'a>(samples: &'a [Sample<'_>]) -> Vec<Place<'a>> {
    let mut ranks = BTreeMap::new();
    for (number, sample) in samples.iter().enumerate() {
        for (rank, before) in sample.lines.iter().flat_map(|it| befores(it)) {
            let (_, seen_in) = ranks.entry(before).or_insert((rank, BTreeSet::new()));
            seen_in.insert(number);
        }
    }
    let mut befores: Vec<_> = ranks
        .into_iter()
        .filter(|(_, it)| it.1.len() >= 2)
        .collect();
    befores.sort_by_key(|(before, (rank, seen_in))| (*rank, Reverse(seen_in.len()), before.len()));
    let rests = befores
        .into_par_iter()
        .filter_map(|(before, _)| Some((rests(&before, samples)?, before)));
    let (mut rests, mut seen): (Vec<_>, _) = (rests.collect(), HashSet::new());
    rests.retain(|(rests, _)| seen.insert(rests.clone()));
    rests.truncate(MOST_PLACES);
    let ends = ENDS.map(|it| Regex::new(it).expect("they are fixed"));
    let afters = rests
        .into_par_iter()
        .map(|(rests, before)| after(before, &rests, samples, &ends));
    let shapes = SHAPES.iter().map(|it| shaped(*it, samples));
    paths(samples)
        .into_iter()
        .chain(afters.collect::<Vec<_>>())
        .chain(shapes)
        .collect()
}

fn paths<'a>(samples: &'a [Sample<'_>]) -> Vec<Place<'a>> {
    let mut seen = HashSet::new();
    let paths = samples
        .iter()
        .flat_map(|it| &it.leaves)
        .map(|(path, _)| path);
    // No position or area has so many parts.
    let lists: HashSet<_> = paths
        .clone()
        .filter_map(|it| it.strip_suffix(".8"))
        .collect();
    let is_in_long_list = |path: &str| {
        let list = path
            .rsplit_once('.')
            .filter(|it| it.1.parse::<usize>().is_ok());
        list.is_some_and(|it| lists.contains(it.0))
    };
    let place = |path: &String| {
        let cell = |sample: &'a Sample<'_>| {
            let line = sample.leaves.iter().position(|it| it.0 == *path)?;
            Some(Cell {
                rest: &sample.leaves[line].1,
                cuts: Vec::new(),
                line,
            })
        };
        let names = path.split('.').filter(|it| it.parse::<usize>().is_err());
        Place {
            source: Source::Path(path.clone()),
            label: words(&Vec::from_iter(names).join(" ")),
            is_in_list: is_in_long_list(path),
            ends: Vec::new(),
            cells: samples.iter().map(cell).collect(),
        }
    };
    paths
        .filter(|it| seen.insert(*it))
        .take(MOST_PLACES)
        .map(place)
        .collect()
}

/// Patterns for what stands before each token of a line, each with a rank: the lower, the likelier
/// to be a label and nothing more.
fn befores(line: &str) -> Vec<(u8, String)> {
    let (tokens, mut all) = (phrase::tokens(line), Vec::new());
    let indent = usize::from(tokens.first().is_some_and(Token::is_space));
    for at in (indent..tokens.len()).filter(|&it| !tokens[it].is_space()) {
        let before = &tokens[indent..at];
        let starts: Vec<_> = (0..before.len())
            .rev()
            .filter(|&it| before[it].is_word())
            .collect();
        let is_within = before
            .last()
            .is_some_and(|it| it.is_word() || it.text == ".");
        if is_within || !tokens[at].is_word() && !"-+?*".contains(tokens[at].text) {
            continue;
        }
        let gap = if before.last().is_some_and(Token::is_space) {
            ""
        } else {
            r"\s*"
        };
        let pattern = |from: usize| phrase::pattern(&before[from..]) + gap;
        if before.len() <= 16 {
            let is_label = starts.len() <= 4
                && !starts
                    .iter()
                    .any(|&it| before[it].text.len() > 1 && before[it].is_digits());
            let start = if before.is_empty() { "^" } else { r"^\s*" };
            all.push((
                if is_label { 0 } else { 5 },
                format!("{start}{}", pattern(0)),
            ));
        }
        for (&from, count) in starts.iter().zip(1..=3) {
            let mut between = before[from..starts[0]].iter();
            let is_name = between
                .all(|it| it.is_letters() && it.text.len() > 1 || [" ", "-"].contains(&it.text));
            let rank = match count {
                2 if is_name => 1,
                1 => 2,
                _ => 3,
            };
            all.push((rank, format!(r"\b{}", pattern(from))));
        }
        let last = before
            .iter()
            .rfind(|it| !it.is_space() || it.text.contains('\t'));
        all.extend(
            last.filter(|it| !it.is_word())
                .map(|it| (4, phrase::escape(it.text) + r"\s*")),
        );
        for separator in SEPARATORS
            .into_iter()
            .filter(|&it| last.is_some_and(|last| last.text.contains(it)))
        {
            let (column, mark) = (
                line[..tokens[at].at].matches(separator).count(),
                separator.escape_default(),
            );
            all.push((4, format!("^(?:[^{mark}]*[{mark}]){{{column}}} *")));
        }
    }
    all
}

/// For each sample, the line in which `before` first matches, and where in it the value starts.
fn rests(before: &str, samples: &[Sample<'_>]) -> Option<Vec<Option<(usize, usize)>>> {
    let regex = Regex::new(&format!("{before}(.)")).ok()?;
    let rest = |sample: &Sample<'_>| {
        let mut lines = sample.lines.iter().enumerate();
        let mut lines = lines.by_ref().filter(|(_, it)| regex.is_match(it));
        lines.find_map(|(number, line)| Some((number, regex.captures(line)?.get(1)?.start())))
    };
    Some(samples.iter().map(rest).collect())
}

fn after<'a>(
    before: String,
    rests: &[Option<(usize, usize)>],
    samples: &'a [Sample<'_>],
    usual_ends: &[Regex],
) -> Place<'a> {
    let split = |(sample, rest): (&'a Sample<'_>, &Option<(usize, usize)>)| {
        rest.map(|(line, at)| (line, sample.lines[line].split_at(at)))
    };
    let splits: Vec<_> = samples.iter().zip(rests).map(split).collect();
    let mut counts = BTreeMap::<_, usize>::new();
    for (_, (_, rest)) in splits.iter().flatten() {
        let next = rest
            .split_whitespace()
            .skip(1)
            .take(10)
            .filter_map(|it| phrase::tokens(it).first().copied());
        for word in BTreeSet::from_iter(next.filter(Token::is_letters).map(|it| it.text)) {
            *counts.entry(word).or_default() += 1;
        }
    }
    let mut followers: Vec<_> = counts.into_iter().filter(|it| it.1 >= 2).collect();
    followers.sort_by_key(|it| Reverse(it.1));
    let followers: Vec<_> = followers
        .iter()
        .take(12)
        .map(|it| format!(" {}", it.0))
        .collect();
    let cell = |&(line, (_, rest)): &(usize, (&str, &'a str))| {
        // A value has at least one character.
        let first = rest.chars().next().map_or(0, char::len_utf8);
        let usual = usual_ends
            .iter()
            .map(|it| it.find_at(rest, first).map(|it| it.start()));
        let words = followers
            .iter()
            .map(|it| rest[first..].find(it).map(|at| first + at));
        let cuts = usual
            .chain(words)
            .map(|it| it.unwrap_or(rest.len()))
            .collect();
        Cell { rest, cuts, line }
    };
    let label = splits
        .iter()
        .flatten()
        .next()
        .map_or("", |(_, (before, _))| before);
    let ends = ENDS
        .into_iter()
        .map(String::from)
        .chain(followers.iter().map(|it| phrase::escape(it)));
    Place {
        label: label_of(label),
        is_in_list: splits
            .iter()
            .flatten()
            .take(3)
            .all(|(_, it)| is_in_list(it.0, it.1)),
        source: Source::After(before),
        ends: ends.collect(),
        cells: splits.iter().map(|it| it.as_ref().map(cell)).collect(),
    }
}

fn is_in_list(before: &str, rest: &str) -> bool {
    static LIST: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(LIST_OF_SYMBOLS).expect("it is fixed"));
    let line = [before, rest].concat();
    LIST.find_iter(&line)
        .any(|it| (it.start()..=it.end()).contains(&before.len()))
}

fn shaped<'a>(shape: [&'static str; 3], samples: &'a [Sample<'_>]) -> Place<'a> {
    let regex =
        Regex::new(&format!("{}({}){}", shape[0], shape[1], shape[2])).expect("it is fixed");
    let cell = |sample: &'a Sample<'_>| {
        sample.lines.iter().enumerate().find_map(|(line, text)| {
            let rest = regex.captures(text)?.get(1)?.as_str();
            (rest.len() < MOST_VALUE_BYTES).then_some(Cell {
                rest,
                cuts: Vec::new(),
                line,
            })
        })
    };
    Place {
        source: Source::Shape(shape),
        label: Vec::new(),
        is_in_list: false,
        ends: Vec::new(),
        cells: samples.iter().map(cell).collect(),
    }
}

/// The last words of `before`, back to anything that may be another value. One that ends in no
/// mark is a label only if it is a single word, as in `from 217345689`.
fn label_of(before: &str) -> Vec<String> {
    let text = before.trim_end_matches(|it: char| it.is_whitespace() || ":=-\"'([#.".contains(it));
    let is_marked = before[text.len()..].contains([':', '=', '-']);
    let text = text
        .rsplit(|it: char| ":=;,|[]{}\t".contains(it))
        .next()
        .unwrap_or("");
    let is_whole = before.trim_start().starts_with(text.trim_start());
    let count = if !is_marked || before.ends_with('=') {
        1
    } else if is_whole {
        4
    } else {
        2
    };
    let mut last: Vec<_> = text.split_whitespace().rev().take(count).collect();
    last.reverse();
    words(&last.join(" "))
}

/// The words and single digits of a name, however they are joined.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, letter) in " ".chars().chain(name.chars()).zip(name.chars()) {
        if before.is_lowercase() && letter.is_uppercase()
            || before.is_alphabetic() && letter.is_ascii_digit()
        {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase());
    }
    let spaced = spaced.replace("k hz", "khz");
    let words = spaced.split(|it: char| !it.is_alphanumeric());
    words
        .filter(|it| !it.is_empty())
        .map(String::from)
        .collect()
}
