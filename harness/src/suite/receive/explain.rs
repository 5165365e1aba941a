//! A judgement as a case of the record: its verdict, and the words that go with it.

use dsc_reports::{Case, Character, Verdict};
use dsc_spec_model::m493::{Lane, Place, Word};
use dsc_vectors::{Expect, Part, Signal, Vector};

use super::blame::{self, Diagnosis};
use super::duty::blank;
use super::judge::{Judgement, Outcome};
use super::player::Played;
use super::{evidence, station};
use crate::device::{Decoder, Heard, Subject};
use crate::suite::compare::side;

/// The case of a vector that was played. With no `diagnosis`, a shortfall is given as it was seen.
pub(super) fn case(
    device: &dyn Decoder,
    Played { vector, heard, .. }: &Played<'_>,
    controls: &[&Vector],
    judgement: &Judgement,
    diagnosis: Option<Diagnosis>,
) -> Case {
    let (mut case, outcome) = (blank(vector, vector.context.band), &judgement.outcome);
    match outcome {
        Outcome::Right => evidence::weigh(&mut case, vector, controls, judgement),
        Outcome::Unmarked => case.conclude(
            Verdict::NotTested,
            "the device does not show whether it rejects a call (by `rejected` or `findings`)",
        ),
        _ => {
            let diagnosis = diagnosis.unwrap_or_else(|| blame::as_seen(vector, outcome));
            let verdict = diagnosis.verdict.unwrap_or(verdict(vector, outcome));
            case.conclude(verdict, diagnosis.cause);
            if verdict > Verdict::Pass {
                case.charge(&diagnosis.clauses);
                show(&mut case, vector, heard, outcome);
            }
        }
    }
    if let Some((_, abilities)) = device.station() {
        station::review(&mut case, abilities, vector, heard, outcome);
    }
    case
}

/// Wrong content that is given as valid fails, even where a miss is only an advisory.
fn verdict(vector: &Vector, outcome: &Outcome) -> Verdict {
    let is_silent = match outcome {
        Outcome::Wrong(differences) => differences.iter().all(|it| it.seen.is_null()),
        other => matches!(
            other,
            Outcome::Missed | Outcome::Refused | Outcome::NotRejected
        ),
    };
    if is_silent && vector.advisory {
        Verdict::Advisory
    } else {
        Verdict::Fail
    }
}

fn show(case: &mut Case, vector: &Vector, heard: &Heard, outcome: &Outcome) {
    let (expected, seen) = match outcome {
        Outcome::Wrong(all) => (side(all, |it| &it.expected), side(all, |it| &it.seen)),
        _ => (expected(vector), seen(heard)),
    };
    case.sent = Some(sent(vector));
    (case.expected, case.seen) = (Some(expected), Some(seen + &own_lines(heard, outcome)));
    case.output = Some(heard.output.clone()).filter(|it| !it.is_empty());
    case.characters = characters(vector);
}

/// What was on air, a part to a line.
fn sent(vector: &Vector) -> String {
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
        Part::Signal(signal) => format!("and then {}", departures(*signal).join(", ")),
        _ => "a sound".into(),
    };
    let mut lines: Vec<_> = vector.air.parts.iter().map(part).collect();
    lines.extend(departures(vector.air.signal));
    lines.join("\n")
}

fn departures(signal: Signal) -> Vec<String> {
    let settings = |signal: Signal| serde_json::to_value(signal).unwrap_or_default();
    let (actual, nominal) = (settings(signal), settings(Signal::default()));
    let all = actual.as_object().into_iter().flatten();
    let changed = all.filter(|(name, value)| nominal[name] != **value);
    changed
        .map(|(name, value)| format!("with {name} {value}"))
        .collect()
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
    match (&heard.breakdown, valid, heard.reports.len()) {
        (Some(breakdown), ..) => breakdown.detail(),
        (None, _, 0) => "no call".into(),
        (None, 1, 1) => "a valid call".into(),
        (None, 0, 1) => "a call marked as not valid".into(),
        (None, _, all) => format!("{all} calls, {valid} of them valid"),
    }
}

/// The lines that the device printed: those that hold a wrong value if they can be told, or else
/// the first few.
fn own_lines(heard: &Heard, outcome: &Outcome) -> String {
    let wrong = match outcome {
        Outcome::Wrong(all) => &all[..],
        _ => &[],
    };
    let sources = heard.reports.iter().flat_map(|it| &it.lines);
    let is_wrong = |subject: &Subject| wrong.iter().any(|it| it.subject == *subject);
    let mut lines: Vec<_> = sources
        .filter(|(subject, _)| is_wrong(subject))
        .map(|(_, line)| line.as_str())
        .collect();
    lines.dedup();
    if lines.is_empty() {
        lines.extend(heard.output.lines().filter(|it| !it.trim().is_empty()));
    }
    let start = |line: &&str| format!("\n> {}", String::from_iter(line.chars().take(400)));
    lines.iter().take(3).map(start).collect()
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
