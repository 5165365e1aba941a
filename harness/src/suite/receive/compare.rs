//! One report against one call that was sent.

use std::collections::BTreeSet;

use dsc_spec_model::m493::{Sequence, symbols};
use dsc_vectors::{Framing, Key, Kind, Sent, degrees_apart};
use serde_json::Value;

use crate::device::{Report, Subject};

/// Two decimals of a degree, rounded or cut short, pass. A whole minute, 0.0167°, does not.
const POSITION_TOLERANCE_DEG: f64 = 0.011;
/// Three decimals pass if they are rounded. A sixteenth of a minute, 0.00104°, does not.
const FINE_TOLERANCE_DEG: f64 = 0.000_52;

/// A part of a report that is not what was sent. Null on either side is nothing there.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub subject: Subject,
    pub expected: Value,
    pub seen: Value,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Comparison {
    /// The parts that the report gives, and that could be judged.
    pub shown: BTreeSet<Subject>,
    pub differences: Vec<Difference>,
}

impl Comparison {
    /// `usual` are the parts that the device is known to show, whose absence is then a fault.
    pub fn of(report: &Report, sent: &Sent, usual: &BTreeSet<Subject>) -> Self {
        let mut comparison = Self::default();
        let mut note = |subject, expected: Value, seen: Option<(Value, bool)>| match seen {
            Some((seen, agrees)) => {
                comparison.shown.insert(subject);
                let difference = Difference {
                    subject,
                    expected,
                    seen,
                };
                comparison
                    .differences
                    .extend((!agrees).then_some(difference));
            }
            None if !expected.is_null() && usual.contains(&subject) => {
                let seen = Value::Null;
                comparison.differences.push(Difference {
                    subject,
                    expected,
                    seen,
                });
            }
            None => {}
        };
        for (subject, sequence, seen) in [
            (
                Subject::Symbols,
                Some(&sent.content.sequence),
                &report.symbols,
            ),
            (
                Subject::Expansion,
                sent.content.expansion.as_ref(),
                &report.expansion_symbols,
            ),
        ] {
            let expected = sequence.map_or(Value::Null, numbers);
            let seen = seen
                .clone()
                .map(Value::from)
                .map(|seen| (seen.clone(), seen == expected));
            note(subject, expected, seen);
        }
        let is_alert =
            sent.content.sequence.format() == symbols::DISTRESS && sent.findings.is_empty();
        for key in Key::all() {
            let expected = sent.meaning.get(key).cloned().unwrap_or_default();
            match given(report, key, sent) {
                // To say that a ship in distress gave no position is to misreport it.
                Some(Value::Null) if is_alert && key.field().is_some() && !expected.is_null() => {
                    note(Subject::Field(key), expected, Some((Value::Null, false)));
                }
                Some(Value::Null) | None => note(Subject::Field(key), expected, None),
                Some(seen) => {
                    if let Some(agrees) = agrees(key, seen, sent, report) {
                        note(Subject::Field(key), expected, Some((seen.clone(), agrees)));
                    }
                }
            }
        }
        comparison
    }
}

fn numbers(sequence: &Sequence) -> Value {
    sequence.symbols().iter().map(|it| it.value()).collect()
}

/// What the report gives for `key`. The identity of an ATIS burst may stand under `from`.
fn given<'a>(report: &'a Report, key: Key, sent: &Sent) -> Option<&'a Value> {
    let stand_in = (key == Key::ATIS && sent.meaning.get(key).is_some()).then_some(Key::FROM);
    report
        .fields
        .get(&key)
        .or_else(|| report.fields.get(&stand_in?))
}

/// Whether the device's value is right; `None` if that cannot be told.
fn agrees(key: Key, seen: &Value, sent: &Sent, report: &Report) -> Option<bool> {
    if sent.content.framing == Framing::Beacon
        && let Some(agrees) = beacon_agrees(key, seen, sent)
    {
        return Some(agrees);
    }
    let seen = match key.kind().normalise(seen) {
        Ok(seen) => seen,
        // A word of the device's own.
        Err(_) if matches!(key.kind(), Kind::Coded(_) | Kind::CallType) && seen.is_string() => {
            return None;
        }
        Err(_) => seen.clone(),
    };
    let is = |other| {
        sent.meaning
            .get(other)
            .is_some_and(|it| same(key.kind(), it, &seen))
    };
    match sent.meaning.get(key) {
        // M.825 gives decimals of a minute, and they count.
        Some(due) if key.kind() == Kind::Position && sent.meaning.is_vts() => {
            Some(key.kind().agrees(due, &seen))
        }
        Some(_) if key == Key::POSITION => Some(is(key) || is(Key::ENHANCED_POSITION)),
        Some(_) => Some(is(key)),
        None if seen.is_null() => None,
        // Of a call that is not legal, only what can be read is compared.
        None if !sent.findings.is_empty() => None,
        None if is_harmless_extra(key, &seen, sent, report, &is) => None,
        None => Some(false),
    }
}

/// The same for the fields that a beacon has in its own way: a position in sixteenths of a minute,
/// and ranges that include course 360, hour 24 and minute 60, which may be shown as they came.
fn beacon_agrees(key: Key, seen: &Value, sent: &Sent) -> Option<bool> {
    let expected = sent.meaning.get(key)?;
    let minutes = |time: &Value| {
        let (hours, minutes) = time.as_str()?.split_once(':')?;
        Some(
            (60 * u32::from(hours.parse::<u8>().ok()?) + u32::from(minutes.parse::<u8>().ok()?))
                % 1440,
        )
    };
    let is_fine = sent.findings.is_empty() && sent.meaning.get(Key::ACTIVATED_UTC).is_none();
    match key {
        Key::POSITION if is_fine => Some(degrees_apart(expected, seen)? <= FINE_TOLERANCE_DEG),
        Key::COURSE_DEG => (seen.as_f64()? == 360.0).then(|| *expected == 0),
        Key::TIME_UTC | Key::ACTIVATED_UTC => Some(minutes(seen)? == minutes(expected)?),
        _ => None,
    }
}

fn same(kind: Kind, expected: &Value, seen: &Value) -> bool {
    match (
        kind,
        expected.as_str(),
        seen.as_str(),
        degrees_apart(expected, seen),
    ) {
        (Kind::Position, .., Some(apart)) => apart <= POSITION_TOLERANCE_DEG,
        // The tenth digit may be shown or not.
        (Kind::Identity, Some(expected), Some(seen), _) => {
            seen.len() <= 10 && seen.starts_with(expected)
        }
        _ => kind.agrees(expected, seen),
    }
}

/// Whether a value for a field that the call lacks is a fair way to show the call, and no
/// invention. `is` says whether it equals the value under another key.
fn is_harmless_extra(
    key: Key,
    seen: &Value,
    sent: &Sent,
    report: &Report,
    is: &dyn Fn(Key) -> bool,
) -> bool {
    let format = sent.content.sequence.format();
    let is_atis = sent.meaning.get(Key::ATIS).is_some();
    let repeats = |first| is(first) && report.fields.get(&first).is_some_and(|it| !it.is_null());
    let has_digits = seen.to_string().contains(|c| matches!(c, '1'..='9'));
    match key {
        // An alert is of the distress category, though it sends none.
        _ if matches!(key.kind(), Kind::Coded(_)) => true,
        Key::CALL_TYPE if sent.content.framing == Framing::Beacon => true,
        // A decoder may add a ship's name, or the like, from a source of its own.
        _ if key.is_vts() => !sent.meaning.is_vts(),
        Key::COURSE_DEG | Key::SPEED_KN => {
            sent.content.framing == Framing::Dsc && !sent.meaning.is_vts()
        }
        Key::CALL_TYPE | Key::AREA if sent.meaning.is_vts() => true,
        Key::CALL_TYPE | Key::FROM => is_atis,
        Key::TO => format == symbols::AREA || !has_digits,
        Key::POSITION => format == symbols::AREA,
        Key::ENHANCED_POSITION => is(Key::POSITION),
        Key::CASUALTY => is(Key::FROM),
        Key::TX_KHZ => repeats(Key::RX_KHZ),
        Key::TX_CHANNEL => repeats(Key::RX_CHANNEL),
        _ => false,
    }
}
