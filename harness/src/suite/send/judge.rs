//! What an encoder made, against what it was asked for. Every check that fails is named.

use dsc_reports::{Case, Verdict};
use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Class, Field};
use dsc_vectors::{Content, Framing, Key, Meaning, Sent, System, Vector};
use serde_json::Value;

use crate::device::{Emission, Subject};
use crate::suite::position::{self, Resolution};
use crate::suite::receive::blame;
use crate::suite::sent_call::SentCall;

pub(super) fn judge(
    case: &mut Case,
    vector: &Vector,
    answers: &[Sent],
    emissions: &[Emission],
    class: Option<Class>,
) {
    let is_bare = |it: &Emission| matches!(it, Emission::Symbols(..));
    if vector.calls[0].content.framing == Framing::Beacon && emissions.iter().any(is_bare) {
        let why = "a beacon's frame is taken as bits or audio, not symbols";
        return case.conclude(Verdict::NotTested, why);
    }
    let sight = |emission| SentCall::all(emission, 0.0..0.0, vector.system, vector.context, class);
    let sent_calls: Vec<_> = emissions.iter().flat_map(sight).collect();
    case.verdict = Verdict::Pass;
    let mut faults = Vec::new();
    for sent_call in &sent_calls {
        sent_call.report(case);
        let against = |answer| Some(wrong_fields(vector, answer, sent_call.content.as_ref()?));
        let wrong = answers
            .iter()
            .filter_map(against)
            .min_by_key(Vec::len)
            .unwrap_or_default();
        let flaws = sent_call.flaws().into_iter().map(|flaw| Fault {
            // A field that breaks a rule is named once, by its key.
            name: match wrong
                .iter()
                .find(|it| it.field.is_some_and(|it| it.name() == flaw.name))
            {
                Some(field) => field.name.clone(),
                None => flaw.name.into(),
            },
            field: None,
            verdict: flaw.verdict,
            clauses: vec![flaw.clause],
            reason: flaw.reason,
        });
        faults.extend(Vec::from_iter(flaws));
        faults.extend(wrong);
    }
    let Some(verdict) = faults.iter().map(|it| it.verdict).max() else {
        return;
    };
    faults.retain(|it| it.verdict == verdict);
    let (mut names, mut lines) = (Vec::new(), vec![sent_calls[0].describe()]);
    for fault in &faults {
        names.extend((!names.contains(&fault.name)).then(|| fault.name.clone()));
        lines.extend((!lines.contains(&fault.reason)).then(|| fault.reason.clone()));
    }
    let names = blame::listed(&names, "and");
    let cause = match verdict {
        Verdict::Inconclusive => {
            format!("it cannot be told whether the call is right in its {names}")
        }
        _ => format!("the call is wrong in its {names}"),
    };
    case.conclude(verdict, cause);
    if verdict >= Verdict::Advisory {
        case.charge(&Vec::from_iter(
            faults.into_iter().flat_map(|it| it.clauses),
        ));
    }
    case.seen = Some(lines.join("\n"));
}

/// A check that failed, or a field that is not as it was asked for.
struct Fault {
    name: String,
    field: Option<Field>,
    verdict: Verdict,
    clauses: Vec<Clause>,
    reason: String,
}

fn wrong_fields(vector: &Vector, call: &Sent, made: &Content) -> Vec<Fault> {
    let context = vector.context;
    let read = made.read(context).meaning;
    // The meaning leaves out the tenth digit of an identity, which is to be zero.
    let has_other_digits = |key: Key| {
        let field = key
            .field()
            .filter(|_| [Key::TO, Key::FROM, Key::CASUALTY].contains(&key));
        field.is_some_and(|it| made.field(it) != call.content.field(it))
    };
    let is_wrong = |&key: &Key| !agrees(key, &call.meaning, &read) || has_other_digits(key);
    let mut wrong: Vec<_> = Key::all().filter(is_wrong).collect();
    // These follow from the others.
    if wrong.len() > 1 {
        let is_misplaced = wrong.contains(&Key::POSITION);
        wrong.retain(|&key| {
            key != Key::CALL_TYPE && !(is_misplaced && key == Key::ENHANCED_POSITION)
        });
    }
    let fault = |key: Key| {
        let [asked, sent] =
            [(&call.meaning, &call.content), (&read, made)].map(|(meaning, content)| {
                let symbols = key
                    .field()
                    .and_then(|it| content.field(it))
                    .unwrap_or_default();
                let symbols: String = symbols
                    .iter()
                    .map(|it| format!(" {:02}", it.value()))
                    .collect();
                let words = meaning
                    .get(key)
                    .map_or("none".into(), |it| key.words(it, context.edition));
                if symbols.is_empty() {
                    words
                } else {
                    format!("{words} [{}]", symbols.trim())
                }
            });
        let mut clauses = Vec::from_iter(blame::of_focus(key, vector));
        if vector.system == System::M493 {
            clauses.extend(blame::of_key(key, call, context));
        }
        // Where a wrong position has its decimals wrong too, the two may have been split wrongly.
        if key == Key::POSITION && !agrees(Key::ENHANCED_POSITION, &call.meaning, &read) {
            clauses.extend(
                Key::ENHANCED_POSITION
                    .clauses(&call.meaning, context)
                    .into_iter()
                    .filter(|_| call.content.expansion.is_some()),
            );
        }
        Fault {
            name: blame::name(Subject::Field(key)),
            field: key.field(),
            verdict: Verdict::Fail,
            clauses,
            reason: format!("{key}: {sent} in place of {asked}"),
        }
    };
    wrong.into_iter().map(fault).collect()
}

/// Whether what was sent says under `key` what was asked for.
fn agrees(key: Key, asked: &Meaning, sent: &Meaning) -> bool {
    let is_m493 = asked.get(Key::CALL_TYPE).is_some();
    let is_at = |key, seen: &Value| {
        position::exact(key, asked).is_some_and(|it| Resolution::FINEST.agrees(&it, seen))
    };
    match (key, asked.get(key), sent.get(key)) {
        // Decimals that were not asked for may be sent as zeros.
        (Key::ENHANCED_POSITION, None, Some(seen)) => is_at(Key::POSITION, seen),
        (Key::ENHANCED_POSITION, Some(_), Some(seen)) if is_m493 => is_at(key, seen),
        // One channel may fill one element or both (A1/8.3.2).
        (Key::TX_CHANNEL, None, Some(one)) | (Key::TX_CHANNEL, Some(one), None) => {
            asked.get(Key::RX_CHANNEL) == Some(one)
        }
        (_, Some(asked), Some(sent)) => key.kind().agrees(asked, sent),
        (_, asked, sent) => asked == sent,
    }
}
