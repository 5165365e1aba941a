//! The coast station and the telephone line: connection, charge and clearing (A1/2.4, 2.5).

use std::time::Duration;

use super::{Coast, Line, Session, Stage, Task};
use crate::m493::symbols::{END_OF_CALL, EOS_PLAIN, EOS_REPLY};
use crate::m493::{CallDuration, Fields, Identity};
use crate::m1082::Role;
use crate::m1082::station::{Fault, burst, length};
use crate::station::Output;

impl Coast {
    /// After the acceptance on a good channel: dials, unless the caller is already through.
    pub(super) fn connect(&mut self, mut session: Session) {
        let Some(number) = session.first.number.filter(|_| !session.from_shore) else {
            return self.enter(session, Stage::Connected, None);
        };
        session.has_line = true;
        self.sign("line-connected");
        self.sign(format!("dialled {number}"));
        let minute = Duration::from_secs(60) + self.setup.lag;
        let timer = self.setup.unless(Fault::CoastRingsBriefly, 59_000, minute);
        self.enter(session, Stage::Connected, Some(timer));
    }

    pub(super) fn line(&mut self, ship: Identity, event: Line) -> Option<()> {
        self.session(ship).filter(|it| it.has_line)?;
        let mut session = self.take(ship)?;
        let is_ringing = !session.from_shore && session.charged_from.is_none();
        match event {
            Line::OffHook if is_ringing => {
                session.charged_from = Some(self.now);
                self.enter(session, Stage::Connected, None);
            }
            Line::Unobtainable if is_ringing && !self.setup.has(Fault::CoastIgnoresTones) => {
                self.end(session, false)
            }
            Line::OnHook if !is_ringing => {
                self.release(&mut session);
                self.end(session, false);
            }
            _ => self.sessions.push(session),
        }
        Some(())
    }

    /// Drops the line and gives the ship the chargeable time, `asked` (A1/2.5.2) or not (A1/2.5.4).
    pub(super) fn end(&mut self, mut session: Session, asked: bool) {
        self.engage(&mut session, false);
        match session.is_holding() {
            true => self.turn_away(),
            false => self.release(&mut session),
        }
        session.has_line = false;
        let is_early = self.setup.has(Fault::CoastChargesEarly);
        let from = session
            .charged_from
            .map(|from| if is_early { session.begun } else { from });
        let charged = from.map_or(Duration::ZERO, |from| self.now - from);
        let is_reply = asked || self.setup.has(Fault::CoastEndsAsReply);
        let Some(call) = self.setup.call(Fields {
            to: Some(session.ship),
            telecommand1: Some(END_OF_CALL),
            duration: CallDuration::from_seconds(charged.as_secs()),
            number: session.first.number,
            eos: Some(if is_reply { EOS_REPLY } else { EOS_PLAIN }),
            ..Fields::default()
        }) else {
            return self.forget(session.ship);
        };
        let delay = self.chance.millis(0, 1000);
        let delay = self.setup.unless(Fault::CoastEndsLate, 1100, delay);
        let (ship, burst) = (
            session.ship,
            burst(&call, Some(session.on.name(Role::Coast))),
        );
        self.enter(session, Stage::Closing, Some(delay + length(&call)));
        self.plan(delay, ship, Task::Emit(Output::Transmit(burst)));
    }

    pub(super) fn release(&mut self, session: &mut Session) {
        if std::mem::take(&mut session.has_line) {
            self.sign("line-released");
        }
    }

    /// For a caller ashore who cannot be put through.
    pub(super) fn turn_away(&mut self) {
        if !self.setup.has(Fault::CoastNoBusyTone) {
            self.sign("busy-tone");
        }
        self.sign("line-released");
    }
}

impl Session {
    /// Whether a caller ashore is waiting to be put through.
    pub(super) fn is_holding(&self) -> bool {
        self.from_shore && self.has_line && self.charged_from.is_none()
    }
}
