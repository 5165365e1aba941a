//! Annex 1: the automatic answer, and periodic reports.

use std::time::Duration;

use super::{Fault, Mode, Station};
use crate::m493::symbols::{EOS_PLAIN, EOS_REPLY, EOS_REQUEST};
use crate::m493::{Frame, Identity, Symbol};
use crate::m825::{Address, Area, Call, Fields, Item, Message, Ships, Topic, Value, parse};
use crate::station::{Heard, Wait};

const DOT_BITS: usize = 20;
/// The longest random delay of the answer to an area call (A1/1.3).
const MAX_DELAY_MS: u64 = 20_000;
/// So many reports in a row with no acknowledgement end them (A1/8.1.3).
const MAX_UNACKNOWLEDGED: u8 = 5;

/// Periodic reports under way.
#[derive(Debug, Clone, Copy)]
pub(super) struct Reports {
    to: Identity,
    interval: Duration,
    pub next: Duration,
    unacknowledged: u8,
}

impl Station {
    pub(super) fn hear_call(&mut self, heard: &Heard) -> Option<()> {
        let is_sound = heard.valid || self.has(Fault::AnswersBadEcc);
        let is_listening = matches!(self.mode, Mode::Calls(_));
        let call = parse(&heard.symbols).filter(|_| is_sound && is_listening)?;
        let (to, from) = (call.to.filter(|to| self.is_addressed(to))?, call.from?);
        if call.eos? == EOS_REPLY {
            let is_counted = !self.has(Fault::IgnoresAcknowledgement);
            if let Mode::Calls(Some(reports)) = &mut self.mode
                && is_counted
                && reports.to.same_station(from)
            {
                reports.unacknowledged = 0;
            }
            return Some(());
        }
        let delay = Duration::from_millis(match (to, self.fault) {
            (Address::Area(_), Some(Fault::LateAreaAnswer)) => MAX_DELAY_MS + 100,
            (Address::Area(_), Some(Fault::FixedDelay)) => 5000,
            (Address::Area(_), _) => self.draw(0, MAX_DELAY_MS),
            _ => 0,
        });
        // The answer goes where the caller is listening, before any change of channel.
        if call.eos? == EOS_REQUEST || self.has(Fault::AnswersBroadcast) {
            self.answer(&call.messages, from, delay);
        }
        for message in &call.messages {
            self.carry_out(message, from, delay);
        }
        Some(())
    }

    fn is_addressed(&self, to: &Address) -> bool {
        match to {
            Address::AllShips => true,
            Address::Station(to) => {
                self.identity.same_station(*to) || self.has(Fault::AnswersOthers)
            }
            Address::Area(area) => self
                .misjudges(area)
                .unwrap_or_else(|| area.addresses(&self.ship)),
        }
    }

    /// What a planted fault makes of an area address.
    fn misjudges(&self, area: &Area) -> Option<bool> {
        let apart =
            |called: u16| Some((self.ship.number(Item::CourseDeg)? - f64::from(called)).abs());
        match (self.fault?, area.ships) {
            (Fault::AnyArea, Ships::All) => Some(true),
            (Fault::CourseStopsAtNorth, Ships::OnCourse(called)) => {
                (apart(called)? > 2.0).then_some(false)
            }
            (Fault::WideCourse, Ships::OnCourse(called)) => (apart(called)? <= 3.0).then_some(true),
            (Fault::ExactType, Ships::OfType(called)) => {
                (self.ship.number(Item::ShipType)? != f64::from(called.number())).then_some(false)
            }
            _ => None,
        }
    }

    fn answer(&mut self, messages: &[Message], to: Identity, delay: Duration) {
        let answer = |asked: &Message| {
            let topic = asked
                .topic
                .answer()
                .or(asked.is_query.then_some(asked.topic))?;
            Some(self.message(topic, &asked.fields))
        };
        let mut answers: Vec<_> = messages.iter().filter_map(answer).collect();
        let is_unknown = |it: &Message| {
            it.topic != Topic::Position && it.topic.items().all(|item| !it.fields.knows(item))
        };
        if self.has(Fault::SilentWithoutData) && answers.iter().any(is_unknown)
            || self.has(Fault::AnswersOnlyRequests) && answers.is_empty()
        {
            return;
        }
        if answers.is_empty() {
            answers.push(Message::new(Topic::Acknowledged, &Fields::default()));
        }
        let eos = if self.has(Fault::AnswerIsBroadcast) {
            EOS_PLAIN
        } else {
            EOS_REPLY
        };
        self.send_call(to, &answers, eos, delay);
    }

    /// What the transponder has to say of `topic`, when `asked` so.
    fn message(&self, topic: Topic, asked: &Fields) -> Message {
        let mut known = Fields::default();
        known.extend(topic.items().map(|item| (item, Value::Unknown)));
        known.extend(self.ship.clone());
        known.set(Item::Channel, Value::Number(self.channel.into()));
        if let Some(kind) = asked.get(Item::DestinationKind) {
            // It holds one point of its route, which is the destination unless it is told otherwise.
            if self.ship.get(Item::DestinationKind).unwrap_or(&0.into()) != kind {
                known.set(Item::Destination, Value::Unknown);
            }
            known.set(Item::DestinationKind, kind.clone());
        }
        if let Some(speed) = known
            .number(Item::SpeedKn)
            .filter(|_| self.has(Fault::WholeKnots))
        {
            known.set(Item::SpeedKn, Value::Number(speed / 10.0));
        }
        Message::new(topic, &known)
    }

    fn carry_out(&mut self, message: &Message, from: Identity, delay: Duration) {
        let number = |item| message.fields.number(item);
        if let Some(channel) = number(Item::Channel).filter(|_| !self.has(Fault::KeepsChannel)) {
            self.channel = channel as u16;
        }
        if let Some(power_w) = number(Item::PowerW) {
            self.set_power(power_w);
        }
        match number(Item::IntervalMin) {
            None => {}
            Some(0.0) if self.has(Fault::IgnoresStop) => {}
            Some(0.0) => self.mode = Mode::Calls(None),
            Some(minutes) => {
                let minute_s = if self.has(Fault::SlowReports) {
                    75.0
                } else {
                    60.0
                };
                let interval = Duration::from_secs_f64(minutes * minute_s);
                self.mode = Mode::Calls(Some(Reports {
                    to: from,
                    interval,
                    next: self.now + delay + interval,
                    unacknowledged: 0,
                }));
            }
        }
    }

    pub(super) fn set_power(&mut self, power_w: f64) {
        if !self.has(Fault::KeepsPower) {
            let power_w = power_w.min(super::FULL_POWER_W.into());
            self.ship.set(Item::PowerW, Value::Number(power_w));
        }
    }

    /// Sends the report that is due, unless the last five went unacknowledged.
    pub(super) fn report(&mut self, mut reports: Reports) {
        let most = match self.fault {
            Some(Fault::SixReports) => 6,
            Some(Fault::ThreeReports) => 3,
            _ => MAX_UNACKNOWLEDGED,
        };
        if reports.unacknowledged == most {
            self.mode = Mode::Calls(None);
            return;
        }
        let position = self.message(Topic::Position, &Fields::default());
        self.send_call(reports.to, &[position], EOS_REQUEST, Duration::ZERO);
        reports.next += reports.interval;
        reports.unacknowledged += 1;
        self.mode = Mode::Calls(Some(reports));
    }

    /// An illegal request may have no legal answer, and is then told that there is no information.
    fn send_call(&mut self, to: Identity, messages: &[Message], eos: Symbol, delay: Duration) {
        let call = |messages| Call::new(Address::Station(to), self.identity, messages, eos);
        let nothing = [Message::new(Topic::NoInformation, &Fields::default())];
        if let Ok(call) = call(messages).or_else(|_| call(&nothing)) {
            let bits = Frame::new(call.sequence(), DOT_BITS).bits();
            self.send(bits, delay, Wait::FreeFor(Duration::ZERO));
        }
    }
}
