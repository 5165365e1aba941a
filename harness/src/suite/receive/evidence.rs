//! What a case in which nothing was wrong has shown. A pass, of the case and of each of its
//! clauses, needs something that the device gave and that was understood and compared.

use dsc_reports::{Case, Verdict};
use dsc_spec_model::{Clause, Document};
use dsc_vectors::{Expect, Key, Kind, System, Vector};

use super::judge::Judgement;
use crate::device::Subject;

/// Passes `case` as far as the evidence goes. `controls` are the vectors that it was held against.
pub(super) fn weigh(case: &mut Case, vector: &Vector, controls: &[&Vector], judgement: &Judgement) {
    let shows = |key: &Key| shows(judgement, vector, *key);
    let is_borne_out = |clause: &&Clause| {
        let keys = Key::bearing_on(**clause);
        keys.is_empty() || keys.iter().any(shows)
    };
    let hidden = vector.focus.iter().find(|key| !shows(key));
    let lacks = match hidden {
        Some(&key) if judgement.unread.iter().any(|it| it.0 == key) => {
            Some(format!("the device's word for `{key}` is not understood"))
        }
        Some(key) => Some(format!("the device does not show `{key}`")),
        None if !is_about_content(vector, controls) => None,
        None if judgement.shown.is_empty() => {
            Some("the device shows nothing of the call that is understood".into())
        }
        None => {
            let changed = changed_keys(vector, controls);
            let is_seen = changed.is_empty()
                || changed.iter().any(shows)
                || judgement.shown.contains(&Subject::Symbols);
            (!is_seen || !vector.clauses.iter().any(|it| is_borne_out(&it)))
                .then(|| "the device shows none of the fields that this case is about".into())
        }
    };
    if let Some(why) = lacks {
        return case.conclude(Verdict::NotTested, why);
    }
    case.verdict = Verdict::Pass;
    let unshown = vector.clauses.iter().filter(|it| !is_borne_out(it));
    case.unshown = unshown.map(|it| it.id().into()).collect();
    case.clauses.retain(|id| !case.unshown.contains(id));
}

/// Whether the device showed `key` rightly. The symbols show a code, unless a word stands for it.
fn shows(judgement: &Judgement, vector: &Vector, key: Key) -> bool {
    let has = |subject| {
        let is_compared = !judgement.faults.contains(&subject) || vector.focus.contains(&key);
        judgement.shown.contains(&subject) && is_compared
    };
    let by_symbols = match key.kind() {
        Kind::Coded(_) => has(Subject::Symbols),
        _ => key == Key::ENHANCED_POSITION && has(Subject::Expansion),
    };
    (has(Subject::Field(key)) || by_symbols) && !judgement.unread.iter().any(|it| it.0 == key)
}

/// The keys in which the one call of a vector differs from that of its control.
pub(super) fn changed_keys(vector: &Vector, controls: &[&Vector]) -> Vec<Key> {
    match (
        &vector.calls[..],
        controls.first().and_then(|it| it.calls.first()),
    ) {
        ([sent], Some(before)) if sent.expect != Expect::Rejected => {
            sent.meaning.changes_from(&before.meaning).collect()
        }
        _ => Vec::new(),
    }
}

/// Whether a vector is about what a call says, and not about how it gets across.
fn is_about_content(vector: &Vector, controls: &[&Vector]) -> bool {
    let is_new = |sent: &dsc_vectors::Sent| {
        let mut before = controls.iter().flat_map(|it| &it.calls);
        sent.expect != Expect::Nothing && !before.any(|it| it.content == sent.content)
    };
    match vector.system {
        _ if vector.controls.is_empty() => !vector.calls.is_empty(),
        System::M493 => !is_of_framing(vector.clauses[0]),
        _ => vector.calls.iter().any(is_new),
    }
}

/// Whether a clause of M.493 is about the signal, the code, the phasing or the checks.
pub(super) fn is_of_framing(clause: Clause) -> bool {
    let id = clause.in_document(Document::M493E16).map_or("", Clause::id);
    let section = id.strip_prefix("A1/").and_then(|it| it.split('.').next());
    id == "A1/4.2" || matches!(section, Some("1" | "2" | "3" | "10" | "11" | "T1"))
}
