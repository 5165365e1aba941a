//! What was seen to go wrong, as a sentence, and the clauses that it is charged to.
//!
//! Failures with the same sentence are one finding, so a sentence names no value.

use dsc_reports::Verdict;
use dsc_spec_model::m493::{CallType, Context, Field, Layout, Provision};
use dsc_spec_model::{Clause, Document};
use dsc_vectors::{Key, Sent, System, Vector, tag};

use super::evidence::is_of_framing;
use super::help::Help;
use super::judge::Outcome;
use crate::device::Subject;
use crate::suite::compare::Difference;
use crate::suite::compare::{is_invented, is_scrambled};

/// Why a case fell short.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Diagnosis {
    pub cause: String,
    /// None if it is the vector's chief one.
    pub clauses: Vec<Clause>,
    /// The verdict, if the device is not at fault after all.
    pub verdict: Option<Verdict>,
    /// What gets a call through, if the cause can strike any call.
    pub help: Option<Help>,
}

impl Diagnosis {
    pub fn new(cause: impl Into<String>, clauses: impl IntoIterator<Item = Clause>) -> Self {
        Self {
            cause: cause.into(),
            clauses: clauses.into_iter().collect(),
            verdict: None,
            help: None,
        }
    }
}

/// What the device did, in words that "when" can follow.
pub(super) fn symptom(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Breakdown(breakdown) => return breakdown.to_string(),
        Outcome::Missed => "a call is not received",
        Outcome::Refused => "a call is rejected",
        Outcome::Wrong(_) => "a call is given as valid with wrong content",
        Outcome::Accepted => "a call is given as valid",
        Outcome::NotRejected => "a call is not rejected",
        Outcome::Invented => "a call is reported where none was sent",
        Outcome::Right | Outcome::Unmarked => "a call is received",
    }
    .into()
}

/// What was seen, with no further case to tell why.
pub(super) fn as_seen(vector: &Vector, outcome: &Outcome) -> Diagnosis {
    let symptom = symptom(outcome);
    let topic = vector.title.split(": ").next().unwrap_or_default();
    let misreading = match outcome {
        Outcome::Wrong(differences) => misreading(vector, differences),
        Outcome::Invented | Outcome::Breakdown(_) => return Diagnosis::new(symptom, []),
        _ => None,
    };
    match (&vector.when, misreading) {
        (Some(when), misreading) => {
            let chief = vector.clauses[0];
            let fields = misreading
                .filter(|_| !is_of_framing(chief))
                .map(|it| it.clauses);
            // A second call that is lost has been passed over, though its phasing was whole.
            let is_second = *outcome == Outcome::Missed
                && vector.has_tag(tag::EACH_CALL)
                && vector.calls.len() > 1;
            let phasing = is_second.then(|| Provision::PHASING_RULE.clause(vector.context.edition));
            let chief = (fields.is_none() || !vector.has_tag(tag::EACH_CALL)).then_some(chief);
            let clauses = chief
                .into_iter()
                .chain(fields.into_iter().flatten())
                .chain(phasing);
            Diagnosis::new(format!("{symptom} when {when}"), clauses)
        }
        // The control was read rightly, so it is the harm that the device has not coped with.
        (None, Some(misreading))
            if vector.system == System::M493
                && is_of_framing(vector.clauses[0])
                && vector.plain_call().is_none() =>
        {
            Diagnosis::new(misreading.cause, [])
        }
        (None, Some(misreading)) => misreading,
        (None, None) => Diagnosis::new(format!("{symptom} in the cases of \"{topic}\""), []),
    }
}

/// Wrong content, going by its first wrong field.
fn misreading(vector: &Vector, differences: &[Difference]) -> Option<Diagnosis> {
    let has_all = |sent: &&Sent| {
        differences.iter().all(|it| match it.subject {
            Subject::Field(key) => sent.meaning.get(key).unwrap_or_default() == &it.expected,
            _ => true,
        })
    };
    let sent = vector
        .calls
        .iter()
        .rfind(has_all)
        .or(vector.calls.first())?;
    let first = first_wrong(differences)?;
    let (subject, name) = (first.subject, name(first.subject));
    let cause = match (&first.expected, &first.seen) {
        _ if is_scrambled(differences) => "a valid call is wrong in most of its fields".into(),
        (_, seen) if seen.is_null() => format!("a valid call is given without its {name}"),
        (expected, _) if expected.is_null() && is_invented(first, sent) => {
            format!("a valid call is given the field {name}, which it does not have")
        }
        _ => format!("a valid call has the wrong {name}"),
    };
    let mut clauses = Vec::new();
    if vector.system == System::M493 {
        if let Subject::Field(key) = subject {
            clauses.extend(of_focus(key, vector));
        }
        if is_scrambled(differences) {
            clauses.extend(of_call(sent, vector.context));
        }
        clauses.extend(of_difference(first, sent, vector.context));
    }
    Some(Diagnosis::new(cause, clauses))
}

/// A part of a report in a sentence. The two elements share a name, since they share their faults.
pub(in crate::suite) fn name(subject: Subject) -> String {
    match subject {
        Subject::Field(Key::RX_KHZ | Key::TX_KHZ) => "`rx_khz` or `tx_khz`".into(),
        Subject::Field(Key::RX_CHANNEL | Key::TX_CHANNEL) => "`rx_channel` or `tx_channel`".into(),
        other => format!("`{other}`"),
    }
}

/// The first field in the order of the call. Its type follows from its fields, and the symbols
/// say least of where the fault is.
pub(super) fn first_wrong(differences: &[Difference]) -> Option<&Difference> {
    differences.iter().min_by_key(|it| match it.subject {
        Subject::Field(Key::CALL_TYPE) => 1,
        Subject::Field(_) => 0,
        _ => 2,
    })
}

/// The clauses that one wrong part of an M.493 call breaks.
pub(super) fn of_difference(difference: &Difference, sent: &Sent, context: Context) -> Vec<Clause> {
    let key = match difference.subject {
        Subject::Field(key) => Some(key),
        Subject::Expansion => Some(Key::ENHANCED_POSITION),
        Subject::Symbols => first_wrong_symbol(difference, sent),
    };
    let cancel = CallType::DistressSelfCancel.name();
    let is_of_cancel = difference.expected == cancel || difference.seen == cancel;
    let cancel = Document::M493E16.clause("A1/8.6").filter(|_| is_of_cancel);
    let cancel = cancel.and_then(|it| it.in_document(context.edition.document()));
    cancel
        .into_iter()
        .chain(key.map_or_else(|| of_call(sent, context), |key| of_key(key, sent, context)))
        .collect()
}

/// The vector's chief clause, if both it and the vector are about `key`.
pub(in crate::suite) fn of_focus(key: Key, vector: &Vector) -> Option<Clause> {
    let is_varied =
        !vector.controls.is_empty() && Key::bearing_on(vector.clauses[0]).contains(&key);
    let is_own = !vector.has_tag(tag::EACH_CALL) && (vector.focus.contains(&key) || is_varied);
    is_own.then_some(vector.clauses[0])
}

/// The clauses of a field; or, if the call has no such field or only its table defines it, those
/// that list the fields of the call.
pub(in crate::suite) fn of_key(key: Key, sent: &Sent, context: Context) -> Vec<Clause> {
    let own = key.clauses(&sent.meaning, context);
    let is_element = matches!(key.field(), Some(Field::Rx | Field::Tx))
        && sent.content.field(Field::Rx).is_some();
    let is_there = sent.meaning.get(key).is_some() || is_element || key == Key::ENHANCED_POSITION;
    if is_there && !own.is_empty() {
        own
    } else {
        of_call(sent, context)
    }
}

/// The clause that lists the fields of a call, and its table.
pub(in crate::suite) fn of_call(sent: &Sent, context: Context) -> Vec<Clause> {
    let parsed = sent.content.sequence.parse_call(context);
    let table = parsed.rows.first().map(|row| row.table());
    let list = parsed.layout.provision().clause(context.edition);
    [list].into_iter().chain(table).collect()
}

/// The key of the field that holds the first wrong symbol.
pub(super) fn first_wrong_symbol(difference: &Difference, sent: &Sent) -> Option<Key> {
    let (expected, seen) = (difference.expected.as_array()?, difference.seen.as_array()?);
    let at = expected.iter().zip(seen).position(|(a, b)| a != b);
    let at = at.unwrap_or(seen.len().min(expected.len() - 1));
    let field = Layout::of(&sent.content.sequence.received()).field_at(at)?;
    let keys = || Key::all().filter(|key| key.field() == Some(field));
    keys()
        .find(|&key| sent.meaning.get(key).is_some())
        .or(keys().next())
}

/// Names in a sentence, as in `a, b or c`.
pub(in crate::suite) fn listed(names: &[String], conjunction: &str) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => {
            format!("{} {conjunction} {last}", first.join(", "))
        }
        _ => names.concat(),
    }
}

/// The clauses of provisions of M.493, or of their like in the vector's own text.
pub(super) fn cite(vector: &Vector, provisions: &[Provision]) -> Vec<Clause> {
    let in_atis = |it: &Provision| match *it {
        Provision::TEN_BIT_CODE => "A1/2.8",
        Provision::DIVERSITY => "A1/4.3",
        Provision::TONE_SENSE => "A1/3.4",
        Provision::DOTS => "A1/6.1.1",
        Provision::SHORT_DOTS => "A1/5",
        Provision::PHASING => "A1/6.2",
        Provision::PHASING_RULE => "A1/6.3",
        Provision::ECC => "A1/10.2",
        _ => "A1/3.1",
    };
    let clause = |it: &Provision| match vector.system {
        System::Atis => Document::M1159.clause(in_atis(it)),
        _ => Some(it.clause(vector.context.edition)),
    };
    provisions.iter().filter_map(clause).collect()
}
