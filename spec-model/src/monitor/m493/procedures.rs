//! What the station is engaged in (edition 16 A4/1, A4/3.3).

use super::calls::{Received, Sent};
use super::wanted::Wanted;
use super::{Deed, Watch, rules};
use crate::m493::{CallType, Sequence};
use crate::monitor::Arrival;
use crate::monitor::ledger::{Ground, Stance};

/// With so many procedures, the next is the reserve, and a set may refuse or drop some (A4/3.3.1).
const ROOM: usize = 6;
/// A procedure may end on a timer whose length the text leaves open (A4/3.1.9). It is taken to
/// last at least this long.
const LIFE_S: f64 = 60.0;

#[derive(Debug, Clone)]
pub(super) struct Procedures {
    /// Every call that may have been for the station.
    pub heard: Vec<Received>,
    /// Every call that it has sent but its alerts, and the last one that the operator asked for.
    pub sent: Vec<Sequence>,
    pub last_ordered: Option<Sent>,
    /// The most procedures that can be open, and whether one of them can be active.
    open: usize,
    is_engaged: bool,
    /// When the operator last did something, and since when no procedure can have been ended.
    pub acted_s: f64,
    pub kept_since_s: f64,
    /// When the operator last ended them all.
    pub ended_s: f64,
}

impl Default for Procedures {
    fn default() -> Self {
        Self {
            heard: Vec::new(),
            sent: Vec::new(),
            last_ordered: None,
            open: 0,
            is_engaged: false,
            acted_s: f64::NEG_INFINITY,
            kept_since_s: f64::NEG_INFINITY,
            ended_s: f64::NEG_INFINITY,
        }
    }
}

impl Procedures {
    pub fn remember(&mut self, call: Received) {
        self.heard.push(call);
    }

    pub fn note_sent(&mut self, call: &Sent, ground: &Ground<Wanted>) {
        self.sent.push(call.sequence.clone());
        if ground.wanted.is_ordered() && ground.since_s >= self.acted_s {
            self.last_ordered = Some(call.clone());
        }
    }

    pub fn is_crowded(&self) -> bool {
        self.open >= ROOM
    }

    pub fn is_empty(&self) -> bool {
        self.open == 0
    }

    /// Whether a procedure that began at `since_s` must still be there.
    pub fn has_kept(&self, since_s: f64, now_s: f64) -> bool {
        since_s > self.kept_since_s && now_s - since_s <= LIFE_S && !self.is_crowded()
    }

    /// The last alert, if its procedure must still be there and nothing leaves doubt about it. Other
    /// calls and the operator's other actions do not end it (A4/3.2.3.2, A4/3.2.3.3).
    pub fn last_alert(&self, now_s: f64) -> Option<&Received> {
        let at = self
            .heard
            .iter()
            .rposition(|it| it.is(CallType::DistressAlert))?;
        let (alert, later) = (&self.heard[at], &self.heard[at + 1..]);
        let is_harmless = |it: &Received| match it.is_distress() {
            true => {
                it.is_sure()
                    && it.is_same_event(alert)
                    && it.fields().to.is_none()
                    && !it.is(CallType::DistressSelfCancel)
            }
            false => it.arrival == Arrival::Clear,
        };
        (alert.is_sure() && self.has_kept(alert.at_s, now_s) && later.iter().all(is_harmless))
            .then_some(alert)
    }

    /// Whether the call belongs to a procedure that is open, or else takes the place of one that has ended.
    pub fn is_known(&self, call: &Received) -> bool {
        let is_shared = |it: &Received| it.is_distress() && it.fields().to.is_none();
        let is_same = |it: &Received| {
            it.is_same_event(call) && is_shared(it) && is_shared(call) && it.is_sure()
        };
        let mut kept = self.heard.iter().filter(|it| it.at_s > self.kept_since_s);
        call.is_sure() && kept.any(is_same)
    }

    /// The call that the operator has before them: the last one, if nothing has been done since.
    pub fn at_hand(&self, now_s: f64) -> Option<&Received> {
        let is_fresh = |it: &&Received| it.at_s > self.acted_s && self.has_kept(it.at_s, now_s);
        self.heard.last().filter(|it| is_fresh(it) && it.is_sure())
    }
}

impl Watch<'_> {
    /// Notes that a procedure may have begun. It may keep the transmitter from an automatic answer.
    /// What belongs to an open one begins none, where Annex 4 binds.
    pub(super) fn engage(&mut self, is_new: bool) {
        self.procedures.open += usize::from(is_new || !rules::PROCEDURES.binds(self.subject));
        self.procedures.is_engaged = true;
        self.ledger.waive(|it| it.wanted.is_automatic());
    }

    /// Whether the station has nothing in hand that could hold up an automatic answer.
    pub(super) fn is_idle(&self) -> bool {
        !self.procedures.is_engaged && !self.procedures.is_crowded() && !self.may_be_in_distress()
    }

    /// Whether the station must now carry out what its operator asks for. Only Annex 4 has it run
    /// several procedures at once.
    pub(super) fn is_free_to_act(&self) -> bool {
        let has_room = match rules::PROCEDURES.binds(self.subject) {
            true => !self.procedures.is_crowded(),
            false => self.procedures.open <= 1,
        };
        let is_waiting = |it: &Ground<Wanted>| it.stance == Stance::Due;
        has_room && !self.may_be_in_distress() && !self.ledger.iter().any(is_waiting)
    }

    pub(super) fn hold(&mut self, deed: &Deed) {
        if deed.is_refused || self.may_be_in_distress() {
            return;
        }
        self.ledger.waive(|it| it.wanted.is_ordered());
        self.procedures.is_engaged = false;
        self.release_answers(deed);
    }

    pub(super) fn terminate(&mut self, deed: &Deed) {
        if deed.is_refused {
            return;
        }
        self.ledger.waive(|it| {
            it.wanted.is_ordered()
                || it.wanted.is_automatic()
                || matches!(it.wanted, Wanted::Cancel(_))
        });
        self.procedures.kept_since_s = deed.at_s;
        self.procedures.ended_s = deed.at_s;
        self.alarms.silence();
        if self.may_be_in_distress() {
            // That procedure cannot be ended, so the repeats stay due.
            return self.mislead(rules::ALERT_OPTIONS);
        }
        (self.procedures.open, self.procedures.is_engaged) = (0, false);
    }
}
