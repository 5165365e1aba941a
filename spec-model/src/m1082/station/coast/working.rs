//! The coast station on a working channel (A1/2.3, 3.3).

use super::{Coast, Session, Stage, Task};
use crate::m493::symbols::{EOS_REPLY, J3E_TELEPHONY, UNABLE_TO_COMPLY};
use crate::m493::{Fields, Symbol};
use crate::m1082::station::{Fault, length};
use crate::m1082::{Message, Role, Working};
use crate::station::Heard;

/// The second telecommand for "unable to use the proposed channel".
const CHANNEL_UNUSABLE: Symbol = Symbol::masked(108);
/// The signal-to-noise densities that a channel must exceed under fading (A1/AP2.4).
const SPEECH_DB_HZ: f64 = 61.0;
const TELEGRAPHY_DB_HZ: f64 = 52.0;

impl Coast {
    pub(super) fn hear_working(
        &mut self,
        read: Option<(Message, Fields)>,
        heard: &Heard,
    ) -> Option<()> {
        let is_there = |it: &&Session| heard.channel == Some(it.on.name(Role::Ship));
        let &Session {
            ship,
            stage,
            from_shore,
            ..
        } = self.sessions.iter().find(is_there)?;
        let is_own = |call: &Fields| {
            call.from.is_some_and(|it| it.same_station(ship))
                || self.setup.has(Fault::CoastTakesAnyShip)
        };
        let call = match (read.filter(|(_, call)| is_own(call)), stage) {
            (_, Stage::Closing) => return None,
            (Some((Message::End, _)), _) => return self.take(ship).map(|it| self.end(it, true)),
            (Some((Message::Request, call)), Stage::Waiting) => Some(Box::new(call)),
            // Only a call from the shore has a rule for this (A1/3.3.8, 3.3.9).
            (None, Stage::Waiting)
                if from_shore && !heard.valid && !self.setup.has(Fault::CoastIgnoresDamage) =>
            {
                None
            }
            _ => return None,
        };
        let is_good = call
            .as_ref()
            .is_some_and(|call| self.is_good(call.telecommand1));
        let mut session = self.take(ship)?;
        if is_good && from_shore {
            self.engage(&mut session, false);
            self.sign("line-connected");
            session.charged_from = Some(self.now);
        }
        self.enter(session, Stage::Judging, None);
        let delay = self.chance.millis(0, 5000);
        let delay = self.setup.unless(Fault::CoastJudgesLate, 5100, delay);
        self.plan(delay, ship, Task::Judge { call, is_good });
        Some(())
    }

    fn is_good(&self, mode: Option<Symbol>) -> bool {
        let needed_db_hz = match mode {
            Some(J3E_TELEPHONY) => SPEECH_DB_HZ,
            _ => TELEGRAPHY_DB_HZ,
        };
        self.snr_db_hz > needed_db_hz || self.setup.has(Fault::CoastIgnoresQuality)
    }

    /// Answers the ship's call on the working channel.
    pub(super) fn judge(&mut self, mut session: Session, call: Option<&Fields>, is_good: bool) {
        let here = session.on;
        session.tried.push(here);
        let other = self
            .free_channel(&session.tried)
            .filter(|_| !is_good && !self.setup.has(Fault::CoastNeverMoves));
        let mut reply = session.reply(call, other);
        if !is_good && other.is_none() {
            (reply.telecommand1, reply.telecommand2) =
                (Some(UNABLE_TO_COMPLY), Some(CHANNEL_UNUSABLE));
        }
        let Some(reply) = self.setup.call(reply) else {
            return self.give_up(session, false);
        };
        self.engage(&mut session, false);
        self.transmit(&reply, here);
        match other {
            None if is_good => self.connect(session),
            None => self.give_up(session, true),
            Some(other) => {
                session.on = other;
                self.engage(&mut session, true);
                let (least_s, most_s) = if session.from_shore {
                    (60, 60)
                } else {
                    (25, 43)
                };
                let timer = length(&reply) + self.patience(least_s, most_s);
                self.enter(session, Stage::Waiting, Some(timer));
            }
        }
    }
}

impl Session {
    /// An acceptance on the working channel, which may move the ship to an `other`.
    fn reply(&self, call: Option<&Fields>, other: Option<Working>) -> Fields {
        // A call from the shore repeats what the ship has just sent (A1/3.3.5), if that was read.
        let echo = call.filter(|_| self.from_shore);
        let mut reply = echo.unwrap_or(&self.first).clone();
        (reply.to, reply.eos) = (Some(self.ship), Some(EOS_REPLY));
        if other.is_some() || reply.position.is_none() {
            let (rx, tx) = other.unwrap_or(self.on).elements(Role::Coast);
            (reply.position, reply.rx, reply.tx) = (None, Some(rx), tx);
        }
        reply
    }
}
