//! One report against one call that was sent.

use std::collections::BTreeSet;

use dsc_spec_model::m493::{Field, Sequence, symbols};
use dsc_spec_model::m821;
use dsc_vectors::{Framing, Key, Kind, Sent, degrees_apart};
use serde_json::Value;

use crate::device::{Report, Subject, vocabulary};
use crate::suite::position::{self, Resolution};

/// Three decimals pass if they are rounded. A sixteenth of a minute, 0.00104°, does not.
const BEACON_TOLERANCE_DEG: f64 = 0.000_52;

/// More wrong fields than this have no first cause among them.
const MOST_WRONG_FIELDS: usize = 3;

/// A part of a report that is not what was sent. Null on either side is nothing there.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub subject: Subject,
    pub expected: Value,
    pub seen: Value,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Comparison {
    /// The parts that the report gives, and that were understood and compared.
    pub shown: BTreeSet<Subject>,
    pub differences: Vec<Difference>,
    /// The parts of the call that it leaves out, and that the device is not known to show.
    pub omitted: BTreeSet<Subject>,
    /// The words in it that do not say which code they stand for.
    pub unread: Vec<(Key, String)>,
}

/// What a report says of one part.
enum Said {
    Nothing,
    /// Something that is not wrong, and shows nothing.
    Harmless,
    Unread,
    Right,
    Wrong,
}

impl From<bool> for Said {
    fn from(is_right: bool) -> Self {
        if is_right { Self::Right } else { Self::Wrong }
    }
}

impl Comparison {
    /// `usual` are the parts that the device is known to show, whose absence is then a fault.
    pub fn of(report: &Report, sent: &Sent, usual: &BTreeSet<Subject>) -> Self {
        let content = &sent.content;
        let sequences = [
            (Subject::Symbols, Some(&content.sequence), &report.symbols),
            (
                Subject::Expansion,
                content.expansion.as_ref(),
                &report.expansion_symbols,
            ),
        ];
        let sequences = sequences.map(|(subject, sequence, seen)| {
            let (expected, seen) = (
                sequence.map_or(Value::Null, numbers),
                Value::from(seen.clone()),
            );
            let said = if seen.is_null() {
                Said::Nothing
            } else {
                (seen == expected).into()
            };
            (subject, expected, seen, said)
        });
        let is_present = |&key: &Key| sent.meaning.get(key).or(report.fields.get(&key)).is_some();
        let fields = Key::all().filter(is_present).map(|key| {
            let [expected, seen] = [sent.meaning.get(key), given(report, key, sent)];
            let [expected, seen] = [expected, seen].map(|it| it.cloned().unwrap_or_default());
            (Subject::Field(key), expected, seen, said(key, report, sent))
        });
        let mut comparison = Self::default();
        for (subject, expected, seen, said) in sequences.into_iter().chain(fields) {
            let is_wrong = match (said, subject) {
                (Said::Nothing, _) if expected.is_null() => false,
                (Said::Nothing, _) if usual.contains(&subject) => true,
                (Said::Nothing, _) => {
                    comparison.omitted.insert(subject);
                    false
                }
                (Said::Unread, Subject::Field(key)) => {
                    let word = seen.as_str().unwrap_or_default();
                    comparison.unread.push((key, word.into()));
                    false
                }
                (Said::Harmless | Said::Unread, _) => false,
                (said, _) => {
                    comparison.shown.insert(subject);
                    matches!(said, Said::Wrong)
                }
            };
            if is_wrong {
                comparison.differences.push(Difference {
                    subject,
                    expected,
                    seen,
                });
            }
        }
        comparison.differences.sort_by_key(|it| it.subject);
        comparison
    }
}

fn numbers(sequence: &Sequence) -> Value {
    sequence.symbols().iter().map(|it| it.value()).collect()
}

/// What the report gives for `key`. The identity of an ATIS burst may stand under `from`, and a
/// position that has taken in the decimals of an expansion under `position`.
fn given<'a>(report: &'a Report, key: Key, sent: &Sent) -> Option<&'a Value> {
    let own = report.fields.get(&key);
    let stand_in = match key {
        _ if own.is_some_and(|it| !it.is_null()) || sent.meaning.get(key).is_none() => None,
        Key::ATIS => report.fields.get(&Key::FROM),
        Key::ENHANCED_POSITION => {
            (report.fields.get(&Key::POSITION)).filter(|it| !is_at(Key::POSITION, it, report, sent))
        }
        _ => None,
    };
    stand_in.or(own)
}

fn said(key: Key, report: &Report, sent: &Sent) -> Said {
    let expected = sent.meaning.get(key);
    let is_nothing = |it: &Value| it.as_str().map_or(it.is_null(), vocabulary::is_nothing);
    let seen = match given(report, key, sent) {
        // A name or other text may be any word.
        Some(seen) if !is_nothing(seen) || seen.is_string() && key.is_vts() => seen,
        _ if expected.is_none_or(|it| says_nothing(key, it, sent)) => return Said::Harmless,
        // To say that a ship in distress gave no position is to misreport it.
        Some(_) if is_alert(sent) && key.field().is_some() => return Said::Wrong,
        _ => return Said::Nothing,
    };
    let Some(expected) = expected else {
        // Of a call that is not legal, only what can be read is compared.
        let has = |it| matches!(it, Subject::Field(twin) if sent.meaning.get(twin).is_some());
        let is_twin_s = (report.twins.iter()).any(|it| it.0 == Subject::Field(key) && has(it.1));
        let is_fair =
            !sent.findings.is_empty() || is_twin_s || is_harmless_extra(key, seen, sent, report);
        return if is_fair { Said::Harmless } else { Said::Wrong };
    };
    if sent.content.framing == Framing::Beacon
        && let Some(agrees) = beacon_agrees(key, seen, sent)
    {
        return agrees.into();
    }
    match key {
        Key::POSITION | Key::ENHANCED_POSITION if !sent.meaning.is_vts() => {
            let is_at = |key| is_at(key, seen, report, sent);
            match (is_at(Key::POSITION), is_at(Key::ENHANCED_POSITION)) {
                // Too few decimals to tell whether the expansion was taken in.
                (true, true)
                    if key == Key::ENHANCED_POSITION
                        && sent.meaning.get(Key::POSITION) != Some(expected) =>
                {
                    Said::Harmless
                }
                (is_plain, is_refined) => (is_refined || is_plain && key == Key::POSITION).into(),
            }
        }
        _ if key.kind() == Kind::Identity && is_as_sent(key, seen, sent) => Said::Right,
        _ => value(key.kind(), expected, seen),
    }
}

/// Whether an identity is given as all its ten digits, of which the last need not be zero (A1/5.2).
fn is_as_sent(key: Key, seen: &Value, sent: &Sent) -> bool {
    let symbols = key.field().and_then(|it| sent.content.field(it));
    let digits = symbols.map(|all| String::from_iter(all.iter().map(ToString::to_string)));
    digits.is_some_and(|it| it.len() == 10 && *seen == it)
}

/// Whether a field has nothing to say, so that a report may leave it out.
fn says_nothing(key: Key, expected: &Value, sent: &Sent) -> bool {
    match key {
        Key::TX_CHANNEL => sent.meaning.get(Key::RX_CHANNEL) == Some(expected),
        _ if matches!(key.kind(), Kind::Coded(_)) => *expected == symbols::NO_INFORMATION.value(),
        _ => expected.is_null(),
    }
}

fn is_alert(sent: &Sent) -> bool {
    let is_dsc = sent.content.framing == Framing::Dsc;
    is_dsc && sent.content.sequence.format() == symbols::DISTRESS && sent.findings.is_empty()
}

/// Whether `seen` is the call's position under `key`, as finely as it is printed.
fn is_at(key: Key, seen: &Value, report: &Report, sent: &Sent) -> bool {
    let Ok(seen) = Kind::Position.normalise(seen) else {
        return false;
    };
    let resolution = report
        .resolution_deg
        .map_or_else(|| Resolution::of(&seen), Resolution::new);
    position::exact(key, &sent.meaning).is_some_and(|it| resolution.agrees(&it, &seen))
}

fn value(kind: Kind, expected: &Value, seen: &Value) -> Said {
    let is_name = matches!(kind, Kind::Coded(_) | Kind::CallType);
    let is_ours = |word: &str| match kind {
        Kind::CallType => kind.normalise(seen).is_ok(),
        _ => word.trim().parse::<u8>().is_ok(),
    };
    if let Some(word) = seen.as_str().filter(|it| is_name && !is_ours(it)) {
        let sense = vocabulary::sense(kind, word);
        return match sense.names.contains(expected) {
            true => Said::Right,
            false if sense.fits.is_empty() || sense.fits.contains(expected) => Said::Unread,
            false => Said::Wrong,
        };
    }
    kind.agrees(
        expected,
        &kind.normalise(seen).unwrap_or_else(|_| seen.clone()),
    )
    .into()
}

/// The fields that a beacon has in its own way: a position in sixteenths of a minute, and ranges
/// that include course 360, hour 24 and minute 60, which may be shown as they came.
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
        Key::POSITION if is_fine => Some(degrees_apart(expected, seen)? <= BEACON_TOLERANCE_DEG),
        Key::POSITION => {
            Some(Resolution::COARSEST.agrees(expected, &Kind::Position.normalise(seen).ok()?))
        }
        Key::COURSE_DEG => (seen.as_f64()? == 360.0).then(|| *expected == 0),
        Key::TIME_UTC | Key::ACTIVATED_UTC => Some(minutes(seen)? == minutes(expected)?),
        _ => None,
    }
}

/// Whether a value for a field that the call lacks is a fair way to show the call, and no
/// invention.
fn is_harmless_extra(key: Key, seen: &Value, sent: &Sent, report: &Report) -> bool {
    let may_be = |expected: &Value| !matches!(value(key.kind(), expected, seen), Said::Wrong);
    let is = |other| sent.meaning.get(other).is_some_and(may_be);
    let is_m493 = sent.meaning.get(Key::CALL_TYPE).is_some();
    let is_word = seen.is_string() && !seen.to_string().contains(|c| matches!(c, '1'..='9'));
    match key {
        // A decoder may add a ship's name, or the like, from a source of its own.
        _ if key.is_vts() => !sent.meaning.is_vts(),
        Key::COURSE_DEG | Key::SPEED_KN => {
            sent.content.framing == Framing::Dsc && !sent.meaning.is_vts()
        }
        // The relatives borrow these keys as they see fit.
        _ if !is_m493 && matches!(key.kind(), Kind::Coded(_) | Kind::CallType) => true,
        Key::AREA => sent.meaning.is_vts(),
        Key::FROM => sent.meaning.get(Key::ATIS).is_some(),
        // An alert is of the distress category, though it sends none, and its sender is its casualty.
        Key::CATEGORY => is_alert(sent) && may_be(&symbols::DISTRESS.value().into()),
        Key::TELECOMMAND1 => is(Key::FOLLOW_UP),
        Key::CASUALTY => (is_alert(sent) || !is_m493) && is(Key::FROM),
        // Such as "all ships", or zeros.
        Key::TO => is_word || *seen == 0,
        // A user's vector may send decimals, and leave them out of its meaning.
        Key::ENHANCED_POSITION => {
            let refinement = |it| m821::Expansion::read(it).refinement();
            let is_placed = sent
                .meaning
                .get(Key::POSITION)
                .is_some_and(|it| !it.is_null());
            is_placed
                && sent
                    .content
                    .expansion
                    .as_ref()
                    .and_then(refinement)
                    .is_some()
                || is_at(Key::POSITION, seen, report, sent)
        }
        // One channel number stands for both directions (A1/8.3.2).
        Key::TX_CHANNEL => is(Key::RX_CHANNEL) && report.fields.contains_key(&Key::RX_CHANNEL),
        // A word of the device's own may mean that there is none.
        _ if matches!(key.kind(), Kind::Coded(_)) && is_word => {
            vocabulary::sense(key.kind(), seen.as_str().unwrap_or(""))
                .fits
                .is_empty()
        }
        _ => false,
    }
}

/// What a report should have said of a call and what it did say, if the two differ.
pub(crate) fn misreported(report: &Report, sent: &Sent) -> Option<(String, String)> {
    let all = Comparison::of(report, sent, &BTreeSet::new()).differences;
    (!all.is_empty()).then(|| (side(&all, |it| &it.expected), side(&all, |it| &it.seen)))
}

/// The parts of a call that a report shows, and those of them that it has wrong.
pub(crate) fn compared(report: &Report, sent: &Sent) -> (BTreeSet<Subject>, Vec<Subject>) {
    let Comparison {
        shown, differences, ..
    } = Comparison::of(report, sent, &BTreeSet::new());
    (shown, differences.iter().map(|it| it.subject).collect())
}

pub(super) fn side(differences: &[Difference], pick: fn(&Difference) -> &Value) -> String {
    let line = |it: &Difference| match pick(it) {
        Value::Null => format!("no {}", it.subject),
        value => format!("{} {:.300}", it.subject, value.to_string()),
    };
    differences.iter().map(line).collect::<Vec<_>>().join("\n")
}
/// Whether so much is wrong that the fields are not where the device looks for them.
pub(super) fn is_scrambled(differences: &[Difference]) -> bool {
    let is_own = |key: Key| key.field().is_some_and(|it| it != Field::Tx);
    let fields = differences
        .iter()
        .filter(|it| matches!(it.subject, Subject::Field(key) if is_own(key)));
    fields.count() > MOST_WRONG_FIELDS
}

/// Whether a difference is in a field that the call does not have.
pub(super) fn is_invented(difference: &Difference, sent: &Sent) -> bool {
    matches!(difference.subject, Subject::Field(key) if sent.meaning.get(key).is_none())
}
