//! The ship's side. It has one radio, so on a working channel it hears no other (A1/AP2.6).

use std::time::Duration;

use super::{BUSY, Fault, Setup, burst, is_calling, length};
use crate::Band;
use crate::m493::symbols::{END_OF_CALL, EOS_REQUEST, NO_INFORMATION};
use crate::m493::{Answer, Call, Fields, Identity, PhoneNumber, Position, Stated, Symbol};
use crate::m1082::{Message, Role, Working};
use crate::station::{Access, Chance, Heard, Input, Machine, Output, Wait};

/// What the user can do. What makes no sense just then does nothing.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShipControl {
    /// Asks for a call, or asks again (A1/2.1).
    Dial {
        /// The coast station.
        coast: Identity,
        /// The subscriber.
        number: PhoneNumber,
        /// The calling channel, if not the usual one.
        calling: Option<String>,
    },
    /// Takes the call that is offered (A1/3.3.1).
    PickUp,
    /// Shows that the subscriber can be heard (A1/2.3.5, 3.3.11).
    HearSubscriber,
    /// Ends the call (A1/2.5.1).
    HangUp,
    /// From now on refuses offers with this second telecommand, or with `None` takes them.
    Refuse(Option<Symbol>),
}

/// A ship station. Its signs are `ringing`, and `no-answer` when a request has had none.
#[derive(Debug, Clone)]
pub struct Ship {
    setup: Setup,
    now: Duration,
    chance: Chance,
    /// Each transmission has the time after its start at which the stage is given up.
    access: Access<Option<Duration>>,
    position: Option<Position>,
    refusal: Option<Symbol>,
    call: Option<Progress>,
    expires: Option<Duration>,
    outputs: Vec<Output>,
}

#[derive(Debug, Clone)]
struct Progress {
    stage: Stage,
    /// What the ship sends on the working channel.
    request: Fields,
    from_shore: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Stage {
    Asking,
    /// With the time at which the acceptance goes.
    Ringing(Working, Duration),
    Trying(Working),
    Talking(Working),
    Clearing(Working),
}

impl Ship {
    /// A ship that watches the calling channel.
    pub fn new(setup: Setup) -> Self {
        Self {
            now: Duration::ZERO,
            chance: Chance(setup.lean),
            access: Access::new(Band::Hf.baud()),
            position: None,
            refusal: None,
            call: None,
            expires: None,
            outputs: Vec::new(),
            setup,
        }
    }

    /// Whether it has no call, and nothing left to send.
    pub fn is_idle(&self) -> bool {
        self.call.is_none() && self.access.deadline().is_none()
    }

    fn stage(&self) -> Option<Stage> {
        self.call.as_ref().map(|call| call.stage)
    }

    /// The working channel that the radio is on.
    fn tuned(&self) -> Option<Working> {
        match self.stage()? {
            Stage::Trying(on) | Stage::Talking(on) | Stage::Clearing(on) => Some(on),
            Stage::Asking | Stage::Ringing(..) => None,
        }
    }

    /// Moves on, and forgets the timer and whatever the last stage had yet to send.
    fn enter(&mut self, stage: Option<Stage>) {
        if !matches!(
            (self.stage(), stage),
            (Some(Stage::Ringing(..)), Some(Stage::Trying(_)))
        ) {
            self.access.withdraw(|_| true);
        }
        self.expires = None;
        self.call = self
            .call
            .take()
            .zip(stage)
            .map(|(call, stage)| Progress { stage, ..call });
    }

    fn begin(&mut self, stage: Stage, request: Fields, from_shore: bool) {
        self.enter(None);
        self.call = Some(Progress {
            stage,
            request,
            from_shore,
        });
    }

    fn send(
        &mut self,
        at: Duration,
        call: &Call,
        channel: Option<String>,
        timer: Option<Duration>,
    ) {
        let bursts = vec![burst(call, channel)];
        self.access
            .push(at, Wait::AtMost(Duration::ZERO), timer, bursts);
    }

    fn control(&mut self, control: ShipControl) -> Option<()> {
        match (control, self.stage()) {
            (ShipControl::Refuse(reason), _) => self.refusal = reason,
            (
                ShipControl::Dial {
                    coast,
                    number,
                    calling,
                },
                None | Some(Stage::Asking),
            ) => self.ask(coast, number, calling)?,
            (ShipControl::PickUp, Some(Stage::Ringing(on, accepted))) => {
                self.try_channel(on, accepted)?
            }
            (ShipControl::HearSubscriber, Some(Stage::Trying(on))) => {
                self.enter(Some(Stage::Talking(on)))
            }
            (ShipControl::HangUp, Some(Stage::Trying(on) | Stage::Talking(on))) => {
                self.clear(on, true)?
            }
            (ShipControl::HangUp, Some(Stage::Asking | Stage::Ringing(..))) => self.enter(None),
            _ => {}
        }
        Some(())
    }

    /// A1/2.1.
    fn ask(&mut self, coast: Identity, number: PhoneNumber, calling: Option<String>) -> Option<()> {
        let call = self.setup.call(Fields {
            to: Some(coast),
            position: self.position.map(Stated::Known),
            number: Some(number),
            ..Fields::default()
        })?;
        self.begin(Stage::Asking, call.fields().clone(), false);
        let timer = self
            .setup
            .unless(Fault::ShipGivesUpEarly, 24_000, Duration::from_secs(25));
        let wait = match self.setup.has(Fault::ShipIgnoresBusy) {
            true => Wait::AtMost(Duration::ZERO),
            false => Wait::FreeFor(Duration::ZERO),
        };
        self.access
            .push(self.now, wait, Some(timer), vec![burst(&call, calling)]);
        Some(())
    }

    fn hear(&mut self, heard: &Heard) -> Option<()> {
        let (message, call) = self.setup.read(heard)?;
        let is_audible = match self.tuned() {
            Some(on) => heard.channel == Some(on.name(Role::Coast)),
            None => is_calling(heard.channel.as_deref()),
        };
        if !is_audible {
            return None;
        } else if message == Message::Request && self.tuned().is_none() {
            return self.answer(&call, heard.channel.clone());
        }
        let coast = self.call.as_ref()?.request.to?;
        call.from.filter(|from| from.same_station(coast))?;
        match (self.stage()?, message) {
            (Stage::Asking, Message::Acceptance) => {
                self.try_channel(Working::of(&call)?, self.now)?
            }
            (Stage::Asking, Message::Refusal(_)) => self.enter(None),
            (Stage::Trying(on), Message::Acceptance) => match Working::of(&call) {
                Some(other) if other != on && !self.setup.has(Fault::ShipStays) => {
                    self.try_channel(other, self.now)?
                }
                _ => self.enter(Some(Stage::Talking(on))),
            },
            (Stage::Trying(on), Message::Refusal(_))
                if self.setup.has(Fault::ShipIgnoresRefusal) =>
            {
                self.enter(Some(Stage::Talking(on)))
            }
            (Stage::Trying(on), Message::Refusal(_)) => self.clear(on, true)?,
            (_, Message::Ended(_)) if self.tuned().is_some() => self.enter(None),
            _ => {}
        }
        Some(())
    }

    /// A1/3.2.
    fn answer(&mut self, offer: &Fields, calling: Option<String>) -> Option<()> {
        if offer.number.is_none() && self.setup.has(Fault::ShipNeedsNumber) {
            return None;
        }
        let on = Working::of(offer)?;
        let is_taken = self
            .call
            .as_ref()
            .is_some_and(|call| !call.from_shore || call.request.to != offer.from);
        let refusal = self
            .refusal
            .filter(|_| !self.setup.has(Fault::ShipNeverRefuses));
        let refusal = refusal.or(is_taken.then_some(BUSY));
        let answer = refusal.map_or(Answer::Able, Answer::Unable);
        let reply = Call::reply(offer, self.setup.identity, answer, self.setup.context()).ok()?;
        let mut fields = reply.fields().clone();
        if let Some(position) = self.position {
            (fields.position, fields.rx, fields.tx) = (Some(Stated::Known(position)), None, None);
        }
        let reply = self.setup.call(fields.clone())?;
        let delay = self.chance.millis(0, 5000);
        let at = self.now + self.setup.unless(Fault::ShipAnswersLate, 5100, delay);
        if refusal.is_some() {
            self.send(at, &reply, calling, None);
            return Some(());
        }
        fields.eos = Some(EOS_REQUEST);
        self.begin(Stage::Ringing(on, at), fields, true);
        self.outputs.push(Output::Signal("ringing".into()));
        // The text lets a ship ring for ever. This one stops when the coast station's minute does.
        self.send(at, &reply, calling, Some(Duration::from_secs(60)));
        if self.setup.has(Fault::ShipTakesCallItself) {
            self.try_channel(on, at)?;
        }
        Some(())
    }

    /// Tunes to a working channel and calls there, no sooner than `after` (A1/2.3.1, 3.3.2).
    fn try_channel(&mut self, on: Working, after: Duration) -> Option<()> {
        self.enter(Some(Stage::Trying(on)));
        let progress = self.call.as_mut()?;
        if progress.request.rx.is_some() {
            let first = match self.setup.has(Fault::ShipKeepsOrder) {
                true => Role::Ship,
                false => Role::Coast,
            };
            let (rx, tx) = on.elements(first);
            (progress.request.rx, progress.request.tx) = (Some(rx), tx);
        }
        let least_ms = if progress.from_shore { 20_000 } else { 25_000 };
        let call = self.setup.call(progress.request.clone())?;
        let timer = self.chance.millis(least_ms, 25_000) + self.setup.lag;
        let timer = self.setup.unless(Fault::ShipClearsEarly, 19_500, timer);
        let timer = self.setup.unless(Fault::ShipClearsLate, 30_100, timer);
        let delay = self.chance.millis(0, 5000);
        let at = self.now + self.setup.unless(Fault::ShipTunesLate, 5100, delay);
        self.send(at.max(after), &call, Some(self.side(on)), Some(timer));
        Some(())
    }

    /// Sends the end of call, for the first time or the last (A1/2.5.1, 2.5.3).
    fn clear(&mut self, on: Working, is_first: bool) -> Option<()> {
        let call = self.setup.call(Fields {
            telecommand1: Some(END_OF_CALL),
            telecommand2: Some(NO_INFORMATION),
            ..self.call.as_ref()?.request.clone()
        })?;
        let waits = is_first && !self.setup.has(Fault::ShipEndsOnce)
            || self.setup.has(Fault::ShipEndsForEver);
        self.enter(waits.then_some(Stage::Clearing(on)));
        // The 20 s may run from either end of the call.
        let timer = self
            .chance
            .millis(20_000, 20_000 + length(&call).as_millis() as u64);
        let channel = Some(self.side(on)).filter(|_| !self.setup.has(Fault::ShipEndsOnCalling));
        self.send(
            self.now,
            &call,
            channel,
            waits.then_some(timer + self.setup.lag),
        );
        Some(())
    }

    fn side(&self, on: Working) -> String {
        match self.setup.has(Fault::ShipOnWrongSide) {
            true => on.name(Role::Coast),
            false => on.name(Role::Ship),
        }
    }

    fn expire(&mut self) -> Option<()> {
        match self.stage()? {
            Stage::Trying(on) => return self.clear(on, true),
            Stage::Clearing(on) => return self.clear(on, false),
            Stage::Asking => self.outputs.push(Output::Signal("no-answer".into())),
            Stage::Ringing(..) | Stage::Talking(_) => {}
        }
        self.enter(None);
        Some(())
    }
}

impl Machine for Ship {
    type Control = ShipControl;

    fn handle(&mut self, now: Duration, input: Input<ShipControl>) -> Vec<Output> {
        self.now = self.now.max(now);
        match input {
            Input::Heard(heard) => drop(self.hear(&heard)),
            Input::Control(control) => drop(self.control(control)),
            Input::Busy(busy) => self.access.set_busy(self.now, busy),
            Input::Fix(fix) => self.position = Position::from_degrees(fix.lat, fix.lon).ok(),
            _ => {}
        }
        if self.expires.take_if(|at| *at <= self.now).is_some() {
            self.expire();
        }
        if let Some((timer, bursts)) = self.access.release(self.now) {
            self.expires = timer.map(|timer| self.now + timer).or(self.expires);
            self.outputs
                .extend(bursts.into_iter().map(Output::Transmit));
        }
        std::mem::take(&mut self.outputs)
    }

    fn deadline(&self) -> Option<Duration> {
        self.access.deadline().into_iter().chain(self.expires).min()
    }
}
