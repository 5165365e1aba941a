//! The coast station on the calling channel (A1/2.2, 3.1, 3.2).

use super::{Coast, Session, Stage, Task};
use crate::m493::{Answer, Call, Fields, Identity, PhoneNumber};
use crate::m1082::station::{BUSY, Fault, burst};
use crate::m1082::{Message, Role, Working};
use crate::station::Output;

impl Coast {
    pub(super) fn hear_calling(
        &mut self,
        (message, call): (Message, Fields),
        calling: Option<String>,
    ) -> Option<()> {
        let ship = call.from?;
        match (message, self.session(ship).map(|it| it.stage)) {
            (Message::Request, _) if call.number.is_some() => self.answer(&call, calling)?,
            (Message::Acceptance, Some(Stage::Offering)) => {
                let (session, timer) = (self.take(ship)?, self.patience(60, 60));
                self.enter(session, Stage::Waiting, Some(timer));
            }
            (Message::Refusal(_), Some(Stage::Offering)) => {
                let session = self.take(ship)?;
                self.give_up(session, false);
            }
            _ => {}
        }
        Some(())
    }

    /// A1/2.2.
    fn answer(&mut self, request: &Fields, calling: Option<String>) -> Option<()> {
        let ship = request.from?;
        // A1/2.5.6: a ship that asks again has left its earlier call.
        if let Some(earlier) = self.take(ship) {
            self.give_up(earlier, false);
        }
        let on = self.free_channel(&[]).filter(|_| self.refusal.is_none());
        let mut request = request.clone();
        request.rx = self
            .channels
            .first()
            .filter(|_| self.setup.has(Fault::CoastBusyNamesChannel))
            .map(|it| it.elements(Role::Coast).0);
        request.tx = None;
        let answer = match on.map(|on| on.elements(Role::Coast)) {
            Some((rx, tx)) => Answer::Changed { mode: None, rx, tx },
            None => Answer::Unable(self.refusal.unwrap_or(BUSY)),
        };
        let reply =
            Call::reply(&request, self.setup.identity, answer, self.setup.context()).ok()?;
        if let Some(on) = on {
            // A1/2.3.3 gives 25 s, and Appendix 1 starts them up to 18 s after the request.
            let timer = self.patience(25, 43);
            self.enter(
                self.open(ship, on, &reply, false),
                Stage::Waiting,
                Some(timer),
            );
            let delay = self.chance.millis(0, 10_000);
            self.plan(
                self.setup.unless(Fault::CoastEngagesLate, 10_100, delay),
                ship,
                Task::Engage,
            );
        }
        let delay = self.chance.millis(0, 3000);
        let delay = self.setup.unless(Fault::CoastAnswersLate, 3100, delay);
        self.plan(
            delay,
            ship,
            Task::Emit(Output::Transmit(burst(&reply, calling))),
        );
        Some(())
    }

    /// A1/3.1.
    pub(super) fn ring(&mut self, ship: Identity, number: Option<PhoneNumber>) {
        let on = self
            .free_channel(&[])
            .filter(|_| self.session(ship).is_none());
        if on
            .and_then(|on| self.offer(ship, number, on, None))
            .is_none()
        {
            self.turn_away();
        }
    }

    fn offer(
        &mut self,
        ship: Identity,
        number: Option<PhoneNumber>,
        on: Working,
        calling: Option<String>,
    ) -> Option<()> {
        let (rx, tx) = on.elements(Role::Ship);
        let offer = self.setup.call(Fields {
            to: Some(ship),
            rx: Some(rx),
            tx,
            number,
            ..Fields::default()
        })?;
        let mut session = self.open(ship, on, &offer, true);
        if calling.is_some() {
            // The other band has this one channel, and this try is the last.
            session.tried = [self.channels.as_slice(), &[on]].concat();
        }
        self.engage(&mut session, true);
        self.outputs.push(Output::Transmit(burst(&offer, calling)));
        let timer = self.patience(25, 25);
        self.enter(session, Stage::Offering, Some(timer));
        Some(())
    }

    fn open(&self, ship: Identity, on: Working, first: &Call, from_shore: bool) -> Session {
        Session {
            ship,
            stage: Stage::Offering,
            from_shore,
            first: first.fields().clone(),
            on,
            tried: Vec::new(),
            is_engaged: false,
            has_line: from_shore,
            begun: self.now,
            charged_from: None,
        }
    }

    /// Drops a call without a word to the ship. A caller ashore is turned away, unless the station
    /// `may_retry` and there is another band to try.
    pub(super) fn give_up(&mut self, mut session: Session, may_retry: bool) {
        self.forget(session.ship);
        if !self.setup.has(Fault::CoastStaysEngaged) {
            self.engage(&mut session, false);
        }
        if !session.is_holding() {
            return self.release(&mut session);
        }
        let other = self.other_band.clone();
        let other =
            other.filter(|&(_, on)| may_retry && !session.tried.contains(&on) && self.is_free(on));
        let retry =
            |(calling, on)| self.offer(session.ship, session.first.number, on, Some(calling));
        if other.and_then(retry).is_none() {
            self.turn_away();
        }
    }
}
