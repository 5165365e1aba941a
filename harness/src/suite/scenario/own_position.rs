//! The position of a radio that the bench cannot feed: the operator enters it, or it has its own.

use std::borrow::Cow;

use dsc_reports::{Side, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::CallType;
use dsc_vectors::scenario::{Deed, Expectation};
use dsc_vectors::{Key, Meaning};

use super::play::{Play, Source, Stop};
use crate::device::LinkError;

/// The clauses on which a call with a position that nobody has checked is no evidence.
const OF_POSITION: [&str; 5] = ["A1/8.1.2", "A1/8.1.2.5", "A1/8.3.2.3", "A1/12.7", "A1/15"];
const OF_EXPANSION: &str = "A1/11.4";

impl Play<'_> {
    /// Takes the place of a step that gives a position.
    pub(super) fn position_by_hand(&mut self, degrees: (f64, f64)) -> Result<(), Stop> {
        let deeds = || self.scenario.steps.iter().map(|it| &it.deed);
        let expects = |is_it: &dyn Fn(&Meaning) -> bool| {
            deeds().any(|it| matches!(it, Deed::Expect(it) if is_it(&it.fields)))
        };
        // On MF/HF an alarm goes by the distance, or by the area.
        let needs_place = expects(&|it| it.get(Key::AREA).is_some())
            || self.role.context.band == Band::Hf && deeds().any(|it| matches!(it, Deed::Sound(_)));
        let reply = CallType::PositionReply.name();
        let needs_any = expects(&|it| it.get(Key::CALL_TYPE).is_some_and(|it| it == reply));
        let is_sent = expects(&|it| it.get(Key::POSITION).is_some());
        let now_s = self.link.now_s();
        let is_entered = (needs_place || is_sent) && self.link.enter_position(degrees)?;
        self.source = if is_entered {
            Source::Entered
        } else {
            Source::Own
        };
        if is_entered {
            let what = format!("enters the position {}, {}", degrees.0, degrees.1);
            self.note(now_s..self.link.now_s(), Side::Operator, what);
        } else if needs_place || needs_any && !self.operator.is_present() {
            let why = "the case needs a position, and nobody entered it";
            return Err(LinkError::Unable(why.into()).into());
        }
        Ok(())
    }

    /// As much of an expectation as the source of the position allows.
    pub(super) fn within_reach<'e>(&self, expected: &'e Expectation) -> Cow<'e, Expectation> {
        let mut expected = Cow::Borrowed(expected);
        if self.source != Source::Fed {
            let expected = expected.to_mut();
            expected.fields.remove(Key::ENHANCED_POSITION);
            expected.timely = false;
        }
        if self.source == Source::Own {
            expected.to_mut().fields.remove(Key::POSITION);
        }
        expected
    }

    /// Holds a position of the radio's own, in the call that it has just sent, to its display.
    pub(super) fn check_own_position(&mut self, expected: &Expectation) -> Result<(), Stop> {
        if self.source != Source::Own || expected.fields.get(Key::POSITION).is_none() {
            return Ok(());
        }
        let sent = self
            .answered
            .get(Key::POSITION)
            .cloned()
            .unwrap_or_default();
        let words = Key::POSITION.words(&sent, self.role.context.edition);
        match self.link.is_on_display(&words)? {
            Some(true) => {}
            Some(false) => {
                let cause = "the position that is sent is not the one that is shown";
                return Err(self.fail(cause, "the position on the display", words));
            }
            None => self.unshown.extend(OF_POSITION),
        }
        Ok(())
    }

    /// Whether an expansion is not due, since there may be no position to refine.
    pub(super) fn spares_expansion(&mut self) -> bool {
        let is_lost = (self.answered.get(Key::POSITION)).is_none_or(|it| it.is_null());
        let is_spared = self.source == Source::Own && is_lost;
        self.unshown.extend(is_spared.then_some(OF_EXPANSION));
        is_spared
    }

    /// Takes from a case that passed the clauses that it could not judge.
    pub(super) fn leave_out_unshown(&mut self) {
        let case = &mut *self.case;
        if case.verdict == Verdict::Pass {
            let is_unshown = |id: &mut String| self.unshown.contains(&id.as_str());
            case.unshown = case.clauses.extract_if(.., is_unshown).collect();
        }
    }
}
