//! A judgement as a case of the record: its verdict, and the words that go with it.

use std::collections::BTreeSet;

use dsc_reports::{Case, Character, Verdict};
use dsc_spec_model::m493::{Lane, Place, Word};
use dsc_vectors::{Expect, Part, Sent, Signal, Vector};
use serde_json::Value;

use super::blame::{self, Diagnosis};
use super::compare::{Comparison, Difference};
use super::judge::Outcome;
use crate::device::{Heard, Report};
use crate::suite::case_id;

/// The case for a vector on the band of the run, not tested yet.
pub(crate) fn blank(vector: &Vector, band: dsc_spec_model::Band) -> Case {
    let band = vector.system.band(vector.context).and(Some(band));
    let mut case = Case::new(case_id(&vector.id, band), &vector.title, &vector.clauses);
    case.band = band;
    case.tags = [vec!["receive".into()], vector.tags.clone()].concat();
    case
}

pub(crate) fn explain(
    vector: &Vector,
    heard: &Heard,
    outcome: &Outcome,
    diagnosis: Option<Diagnosis>,
) -> Case {
    let mut case = blank(vector, vector.context.band);
    let shortfall = if vector.advisory {
        Verdict::Advisory
    } else {
        Verdict::Fail
    };
    let topic = vector.title.split(": ").next().unwrap_or_default();
    let mut broken = Vec::new();
    let (verdict, cause) = match outcome {
        Outcome::Right => {
            case.verdict = Verdict::Pass;
            return case;
        }
        Outcome::Unshown(what) => {
            case.conclude(
                Verdict::NotTested,
                format!("the device does not show {what}"),
            );
            return case;
        }
        Outcome::Missed => match diagnosis {
            Some(diagnosis) => {
                broken = diagnosis.clauses;
                (shortfall, diagnosis.cause)
            }
            None => (shortfall, format!("{topic}: the call is not received")),
        },
        Outcome::Refused => (shortfall, format!("{topic}: the call is rejected")),
        Outcome::Wrong(differences) => {
            broken = blame::misread(vector, differences);
            let subjects: Vec<_> = differences
                .iter()
                .map(|it| format!("`{}`", it.subject))
                .collect();
            let is_silent = differences.iter().all(|it| it.seen.is_null());
            let verdict = if is_silent { shortfall } else { Verdict::Fail };
            (
                verdict,
                format!("a valid call has the wrong {}", subjects.join(", ")),
            )
        }
        Outcome::Accepted => (
            Verdict::Fail,
            format!("{topic}: the call is given as valid"),
        ),
        Outcome::NotRejected => (
            shortfall,
            "a call with an unassigned symbol is not rejected".into(),
        ),
        Outcome::Invented => (
            Verdict::Fail,
            "a call is reported where none was sent".into(),
        ),
        Outcome::Breakdown(breakdown) => (Verdict::Fail, breakdown.to_string()),
    };
    case.conclude(verdict, cause);
    case.charge(&broken);
    case.sent = Some(sent(vector));
    let (expected, seen) = match outcome {
        Outcome::Wrong(all) => (side(all, |it| &it.expected), side(all, |it| &it.seen)),
        _ => (expected(vector), seen(heard)),
    };
    (case.expected, case.seen) = (Some(expected), Some(seen));
    case.output = Some(heard.output.clone()).filter(|it| !it.is_empty());
    case.characters = characters(vector);
    case
}

/// What was on air, a part to a line.
pub(crate) fn sent(vector: &Vector) -> String {
    let mut calls = vector.calls.iter();
    let part = |part: &Part| match part {
        Part::Frame(frame) => {
            let Some(sent) = calls.next() else {
                return "a call".into();
            };
            let right = sent.content.frame(0);
            let pairs = frame.words().iter().zip(right.words());
            let notes = [
                (pairs.filter(|(a, b)| a != b).count(), "altered"),
                (
                    right.words().len().saturating_sub(frame.words().len()),
                    "cut off",
                ),
            ];
            let notes = notes.iter().filter(|(count, _)| *count > 0);
            let notes = notes.map(|(count, how)| format!(", {count} of its words {how}"));
            let (ecc, dots) = (sent.content.sequence.ecc(), frame.dots().len());
            let slot = Place::Ecc.slot(Lane::Dx, sent.content.sequence.symbols().len());
            let ecc = match slot.and_then(|slot| frame.words().get(slot)?.symbol()) {
                Some(on_air) if on_air != ecc => format!("{on_air} in place of {ecc}"),
                _ => ecc.to_string(),
            };
            format!(
                "{} (ECC {ecc}, {dots} dots{})",
                sent.content,
                String::from_iter(notes)
            )
        }
        Part::Framed(bits) => calls.next().map_or("a call".into(), |sent| {
            let right = sent.content.bits(vector.context);
            let altered = bits.iter().zip(&right).filter(|(a, b)| a != b).count();
            let (len, all) = (bits.len(), right.len());
            format!(
                "{} ({len} of its {all} bits, {altered} altered)",
                sent.content
            )
        }),
        Part::Bits(bits) => format!("{} bits that are no call", bits.len()),
        Part::Silence(seconds) => format!("{seconds} s of silence"),
        Part::Noise(seconds) => format!("{seconds} s of noise"),
        Part::Speech(seconds) => format!("{seconds} s of a sound like a voice"),
        _ => "a sound".into(),
    };
    let mut lines: Vec<_> = vector.air.parts.iter().map(part).collect();
    let settings = |signal: Signal| serde_json::to_value(signal).unwrap_or_default();
    let (actual, nominal) = (settings(vector.air.signal), settings(Signal::default()));
    let changed = actual
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(name, value)| nominal[name] != **value);
    lines.extend(changed.map(|(name, value)| format!("with {name} {value}")));
    lines.join("\n")
}

fn expected(vector: &Vector) -> String {
    let count = |expect| vector.calls.iter().filter(|it| it.expect == expect).count();
    match (
        count(Expect::Call),
        count(Expect::Rejected),
        count(Expect::CallOrNothing),
    ) {
        (1, ..) => "the call, as valid",
        (2.., ..) => "each different call, as valid",
        (0, 1.., _) => "no call, or one that is marked as rejected",
        (0, 0, 1..) => "the right call, or none",
        (0, 0, 0) => "no valid call",
    }
    .into()
}

fn seen(heard: &Heard) -> String {
    let valid = heard.reports.iter().filter(|it| it.valid).count();
    let summary = match (&heard.breakdown, valid, heard.reports.len()) {
        (Some(breakdown), ..) => breakdown.detail(),
        (None, _, 0) => "no call".into(),
        (None, 1, 1) => "a valid call".into(),
        (None, 0, 1) => "a call marked as not valid".into(),
        (None, _, all) => format!("{all} calls, {valid} of them valid"),
    };
    let start = |line: &str| line.chars().take(160).collect::<String>();
    let lines = heard
        .output
        .lines()
        .take(3)
        .map(|line| format!("\n> {}", start(line)));
    summary + &String::from_iter(lines)
}

/// What a report should have said of a call and what it did say, if the two differ.
pub(crate) fn misreported(report: &Report, sent: &Sent) -> Option<(String, String)> {
    let all = Comparison::of(report, sent, &BTreeSet::new()).differences;
    (!all.is_empty()).then(|| (side(&all, |it| &it.expected), side(&all, |it| &it.seen)))
}

fn side(differences: &[Difference], pick: fn(&Difference) -> &Value) -> String {
    let line = |it: &Difference| match pick(it) {
        Value::Null => format!("no {}", it.subject),
        value => format!("{} {:.300}", it.subject, value.to_string()),
    };
    differences.iter().map(line).collect::<Vec<_>>().join("\n")
}

fn characters(vector: &Vector) -> Vec<Character> {
    let frames = vector.air.parts.iter().filter_map(|part| match part {
        Part::Frame(frame) => Some(Some(frame)),
        Part::Framed(_) => Some(None),
        _ => None,
    });
    let Some((Some(frame), sent)) = frames.zip(&vector.calls).last() else {
        return Vec::new();
    };
    let value = |word: &Word| word.symbol().map(|symbol| symbol.value());
    let right = sent.content.frame(0);
    let pairs = frame.words().iter().zip(right.words());
    pairs
        .map(|(sent, right)| Character::new(value(sent), value(right)))
        .collect()
}
