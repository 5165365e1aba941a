//! Whether a device shows a part at all. One that it shows of some calls, it must show of every
//! call that has it: a position that is there in an alert and gone from its relay has been lost.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Mutex, PoisonError};

use dsc_spec_model::m493::{CallType, Class};
use dsc_vectors::{Key, Library, Sent, System, Vector};

use super::duty;
use super::judge::{Judgement, judge};
use super::player::Player;
use crate::device::{BenchError, Subject};

/// How many calls, each of another type, are asked for a part.
const WITNESSES: usize = 3;

pub(super) struct Witnesses<'a> {
    library: &'a Library,
    player: Player<'a>,
    class: Option<Class>,
    known: Mutex<HashMap<Subject, bool>>,
    shown: Mutex<HashMap<&'a str, BTreeSet<Subject>>>,
}

impl<'a> Witnesses<'a> {
    pub fn new(library: &'a Library, player: Player<'a>, class: Option<Class>) -> Self {
        let (known, shown) = Default::default();
        Self {
            library,
            player,
            class,
            known,
            shown,
        }
    }

    /// The parts that were left out of the one call of `vector`, though the device shows them.
    pub fn shown_elsewhere(
        &self,
        vector: &Vector,
        judgement: &Judgement,
    ) -> Result<Vec<Subject>, BenchError> {
        let mut shown = Vec::new();
        let Some(call) = vector.plain_call().filter(|_| !judgement.shown.is_empty()) else {
            return Ok(shown);
        };
        if vector.system != System::M493
            || !self.player.device.reports_calls_alike()
            || duty::is_optional(vector)
        {
            return Ok(shown);
        }
        for &subject in &judgement.omitted {
            if !goes_without_saying(subject, call, judgement) && self.is_shown(subject, vector)? {
                shown.push(subject);
            }
        }
        Ok(shown)
    }

    fn is_shown(&self, subject: Subject, like: &Vector) -> Result<bool, BenchError> {
        if let Some(&is_shown) = lock(&self.known).get(&subject) {
            return Ok(is_shown);
        }
        let has = |call: &Sent| match subject {
            Subject::Field(key) => call
                .meaning
                .get(key)
                .is_some_and(|it| !it.is_null() && *it != 126),
            Subject::Expansion => call.content.expansion.is_some(),
            Subject::Symbols => true,
        };
        let mut types = Vec::new();
        let mut is_shown = false;
        for vector in self
            .library
            .vectors(like.context)
            .iter()
            .filter(|it| it.system == like.system)
        {
            let Some(call) = vector.calls.first().filter(|it| has(it)) else {
                continue;
            };
            let call_type = call.meaning.get(Key::CALL_TYPE);
            let is_fit = || {
                vector.plain_call().is_some()
                    && self.class.is_none_or(|it| duty::concerns(vector, it))
            };
            if !is_shown && types.len() < WITNESSES && !types.contains(&call_type) && is_fit() {
                types.push(call_type);
                is_shown = self.shown_of(vector)?.contains(&subject);
            }
        }
        lock(&self.known).insert(subject, is_shown);
        Ok(is_shown)
    }

    fn shown_of(&self, vector: &'a Vector) -> Result<BTreeSet<Subject>, BenchError> {
        if let Some(shown) = lock(&self.shown).get(vector.id.as_str()) {
            return Ok(shown.clone());
        }
        let mut shown = BTreeSet::new();
        if self.player.obstacle(vector).is_none() {
            let played = self.player.play(vector, self.player.lead_s(vector))?;
            shown = judge(&played.vector, &played.heard, &[], &[]).shown;
        }
        lock(&self.shown).insert(&vector.id, shown.clone());
        Ok(shown)
    }
}

/// Whether a part need not be given: the type of call, which a device may name for some calls
/// only, and whatever follows from a type that it did name.
fn goes_without_saying(subject: Subject, call: &Sent, judgement: &Judgement) -> bool {
    let call_type = call
        .meaning
        .get(Key::CALL_TYPE)
        .and_then(|it| it.as_str()?.parse().ok());
    let is_named = judgement.shown.contains(&Subject::Field(Key::CALL_TYPE));
    let has_choices = matches!(
        call_type,
        Some(
            CallType::AllShips
                | CallType::Area
                | CallType::Group
                | CallType::Individual
                | CallType::IndividualAcknowledgement
        )
    );
    match subject {
        Subject::Field(Key::CALL_TYPE) => true,
        Subject::Field(Key::FORMAT | Key::EOS) => is_named,
        Subject::Field(Key::CATEGORY | Key::TELECOMMAND1) => is_named && !has_choices,
        Subject::Field(Key::CASUALTY) => {
            is_named && call_type == Some(CallType::DistressSelfCancel)
        }
        _ => false,
    }
}

fn lock<T>(mutex: &Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
