//! What is different when the decoder is a real radio.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

use dsc_reports::{Case, Verdict};
use dsc_vectors::scenario::OWN_IDENTITY;
use dsc_vectors::{Expect, Key, Part, Sent, System, Vector, tag};

use super::judge::Outcome;
use super::readdress::readdress;
use crate::device::{
    Abilities, BenchError, Decoder, Heard, LinkError, Role, Stimulus, feature, persist,
};
use crate::suite::Run;

/// The number of the next senders. It starts from the time, since a radio remembers earlier runs.
static SENDERS: LazyLock<AtomicU32> = LazyLock::new(|| {
    AtomicU32::new((jiff::Timestamp::now().as_millisecond() / 5 % 1_000_000) as u32)
});

/// Why a radio's report of `vector` would show nothing, if it would not.
pub(super) fn obstacle(device: &dyn Decoder, vector: &Vector) -> Option<&'static str> {
    let (role, abilities) = device.station()?;
    let calls = || {
        vector
            .calls
            .iter()
            .map(|it| it.content.sequence.parse_call(vector.context).fields)
    };
    let is_own =
        |it: Option<dsc_spec_model::m493::Identity>| it.is_some_and(|it| it.mmsi() == OWN_IDENTITY);
    let shows_any = abilities.has(feature::OWN_CALLS) || abilities.answered.is_some();
    let is_illegal = |it: &Sent| !it.findings.is_empty() && it.expect == Expect::Call;
    if !shows_any || vector.system != System::M493 || !is_shown(abilities, vector) {
        Some("the radio neither reports this type of call on its data port nor answers it")
    } else if draws_answer(abilities, vector) && !is_lone(vector) {
        Some("the radio would answer one call while the rest is on air")
    } else if (vector.calls.iter()).any(|it| abilities.answers(&it.meaning) && is_illegal(it)) {
        Some("a radio need not answer a call that breaks the rules")
    } else if calls().any(|it| it.area.is_some()) && !abilities.has(feature::POSITION) {
        Some("the radio cannot be given a position inside the area")
    } else if let [first, second] = &vector.calls[..]
        && first.content != second.content
        && [Key::FROM, Key::CALL_TYPE]
            .iter()
            .all(|&key| first.meaning.get(key) == second.meaning.get(key))
    {
        Some("a radio may take the second call for a repeat of the first")
    } else if calls().any(|it| is_own(it.from) || is_own(it.casualty.and_then(|it| it.known()))) {
        Some("the call names the radio itself as its sender or casualty")
    } else if vector.focus.contains(&Key::TO) || vector.focus.contains(&Key::AREA) {
        Some("the radio's report does not show what was addressed")
    } else if readdress(vector, role, 0).is_none() {
        Some("the damage would be of another kind under the radio's identity")
    } else {
        None
    }
}

fn is_shown(abilities: &Abilities, vector: &Vector) -> bool {
    vector.calls.iter().all(|it| abilities.shows(&it.meaning))
}

pub(super) fn draws_answer(abilities: &Abilities, vector: &Vector) -> bool {
    let call_type = |it: &Sent| it.meaning.get(Key::CALL_TYPE)?.as_str()?.parse().ok();
    (vector.calls.iter().filter_map(call_type)).any(|it| abilities.draws_answer(it))
}

/// Whether it has one call, and leaves the channel free after that.
fn is_lone(vector: &Vector) -> bool {
    vector.calls.len() == 1 && matches!(vector.air.parts.last(), Some(Part::Frame(_)))
}

/// Those of the `plain` calls that may carry `vector`, best first. A radio has done with a call
/// once it has answered it, so nobody need be there.
pub(super) fn carriers<'a>(
    device: &dyn Decoder,
    vector: &Vector,
    plain: &[&'a Vector],
) -> Vec<&'a Vector> {
    let mut carriers = plain.to_vec();
    if let Some((_, abilities)) = device.station() {
        carriers.retain(|it| {
            is_shown(abilities, it) && (is_lone(vector) || !draws_answer(abilities, it))
        });
        carriers.sort_by_key(|it| !draws_answer(abilities, it));
    }
    carriers
}

/// Whether a run leaves out a row that was made by rule. There are hundreds for each type of call,
/// and the plain call says once that the radio does not show that type.
pub(super) fn is_left_out(run: &Run<'_>, device: &dyn Decoder, vector: &Vector) -> bool {
    let is_unseen = |(_, abilities): &(Role, Abilities)| !is_shown(abilities, vector);
    vector.has_tag(tag::EACH_CALL)
        && run.settings.selection.is_general()
        && device.station().is_some_and(is_unseen)
}

/// Plays a vector to a radio in `role`, and gives it as it was played.
pub(super) fn play(
    device: &dyn Decoder,
    role: &Role,
    vector: &Vector,
) -> Result<(Vector, Heard), BenchError> {
    let heard = persist(|| {
        let first = SENDERS.load(Ordering::Relaxed);
        // The senders from 0 on are known to do, and nearly all others do.
        let mut made = (first..first + 100)
            .chain([0])
            .filter_map(|it| readdress(vector, role, it));
        let (played, number) = made.next().expect("the vector has no obstacle");
        SENDERS.store(number.max(first) + 1, Ordering::Relaxed);
        let heard = device.hear_calls(&Stimulus::of(&played), &played.calls)?;
        Ok((played, heard))
    });
    heard.or_else(|error| match error {
        LinkError::Bench(error) => Err(error),
        error => Ok((
            vector.clone(),
            Heard {
                bench_fault: Some(error),
                ..Heard::default()
            },
        )),
    })
}

/// The verdict and the reason, if the bench could not play a vector.
pub(super) fn bench_fault(heard: &Heard) -> Option<(Verdict, &str)> {
    match heard.bench_fault.as_ref()? {
        LinkError::Unable(why) => Some((Verdict::NotTested, why)),
        LinkError::Spoilt(why) => Some((Verdict::Error, why)),
        _ => None,
    }
}

/// Allows for what a sentence cannot say, and notes one that is malformed.
pub(super) fn review(
    case: &mut Case,
    abilities: &Abilities,
    vector: &Vector,
    heard: &Heard,
    outcome: &Outcome,
) {
    case.output = Some(heard.output.clone());
    let is_damaged = vector.calls.iter().any(|it| it.expect != Expect::Call);
    // The sentence of a call that breaks the rules may well break them too.
    let is_sound = !is_damaged && vector.calls.iter().all(|it| it.findings.is_empty());
    // A damaged alert must still be shown (A4/3.1.7), and the sentence has no field to mark it.
    if is_damaged
        && !vector.calls.iter().any(|it| abilities.answers(&it.meaning))
        && case.verdict == Verdict::Fail
        && matches!(outcome, Outcome::Accepted | Outcome::Wrong(_))
    {
        case.conclude(
            Verdict::Advisory,
            "a damaged call is passed to the data port as if it were whole",
        );
    } else if let (Verdict::Pass, Some(why)) = (case.verdict, &heard.garbled)
        && is_sound
    {
        case.conclude(
            Verdict::Advisory,
            "the device's data port gives malformed sentences",
        );
        case.charge(
            vector
                .context
                .edition
                .document()
                .clause("A1/12.6")
                .as_slice(),
        );
        case.seen = Some(why.clone());
    }
}
