//! The calls that a station keeps for its operator, and those that wait on hold (edition 16 A4/1,
//! A4/3.2.3.4, A4/3.3.4).

use super::{Fault, Station};
use crate::m493::symbols::EOS_REQUEST;
use crate::m493::{Call, CallType, Fields, Stated};
use crate::station::Lean;

/// More automatic answers than can wait while a procedure is active.
const MAX_WAITING: usize = 7;

#[derive(Debug, Clone, Default)]
pub(super) struct Procedures {
    /// The last call that waits for the operator's answer.
    pub asked: Option<Fields>,
    /// The latest alert of the last distress of another station, and the last relay.
    pub alert: Option<Fields>,
    pub relay: Option<Fields>,
    /// The last call that the operator had sent.
    pub last: Option<Call>,
    /// Whether a procedure has the transmitter, and the calls that are to be answered once none has.
    pub is_active: bool,
    waiting: Vec<Fields>,
}

impl Station {
    /// Keeps a call for the operator to act on.
    pub(super) fn remember(&mut self, call: &Fields) {
        let minutes = |it: &Fields| it.time.and_then(Stated::known).map(|it| it.minutes());
        let is_later = |kept: &Fields| {
            let ahead = minutes(kept)
                .zip(minutes(call))
                .map(|(kept, new)| (kept + 1440 - new) % 1440);
            (kept.from, kept.nature) == (call.from, call.nature)
                && ahead.is_some_and(|it| (1..720).contains(&it))
        };
        let takes_any = self.has(Fault::TakesLastAlert);
        let procedures = &mut self.procedures;
        let place = match call.call_type() {
            Some(CallType::DistressAlert)
                if !takes_any && procedures.alert.as_ref().is_some_and(is_later) =>
            {
                return;
            }
            Some(CallType::DistressAlert) => &mut procedures.alert,
            Some(CallType::DistressRelay) => &mut procedures.relay,
            _ if call.eos == Some(EOS_REQUEST) => &mut procedures.asked,
            _ => return,
        };
        *place = Some(call.clone());
        procedures.is_active = true;
    }

    /// A station that acts as late as it may answers nothing by itself while a procedure is active.
    pub(super) fn puts_off(&mut self, call: &Fields) -> bool {
        let is_late = self.setup.lean == Lean::Latest || self.has(Fault::ForgetsOnHold);
        let puts_off = is_late && self.procedures.is_active;
        if puts_off
            && self.procedures.waiting.len() < MAX_WAITING
            && !self.has(Fault::ForgetsOnHold)
        {
            self.procedures.waiting.push(call.clone());
        }
        puts_off
    }

    pub(super) fn hold(&mut self) -> Option<()> {
        self.procedures.is_active = false;
        for call in std::mem::take(&mut self.procedures.waiting) {
            self.answer_by_itself(&call);
        }
        Some(())
    }

    pub(super) fn terminate(&mut self) -> Option<()> {
        self.procedures = Procedures::default();
        if self.has(Fault::TerminatesAlert) {
            self.end_distress();
        }
        Some(())
    }
}
