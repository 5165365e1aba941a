//! The reference transponder, for both annexes.
//!
//! ```
//! use std::time::Duration;
//!
//! use dsc_spec_model::m493::Sequence;
//! use dsc_spec_model::m825::station::Station;
//! use dsc_spec_model::station::{Heard, Input, Lean, Machine};
//!
//! let mut ship = Station::new("217345689".parse()?, Lean::default(), None);
//! let request: Sequence = "120 21 73 45 68 90 103 00 21 79 06 30 103 117".parse()?;
//! let heard = Input::Heard(Heard::new(request.received(), true));
//! assert_eq!(ship.handle(Duration::ZERO, heard).len(), 1);
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

mod answering;
mod broadcasting;
mod fault;
mod polled;

use std::time::Duration;

pub use fault::Fault;

use super::fast::{self, Command, Packet};
use super::{Fields, Item, Point, Value};
use crate::Band;
use crate::m493::Identity;
use crate::station::{Access, Burst, Chance, Heard, Input, Lean, Machine, Output, Wait};
use answering::Reports;
use broadcasting::Broadcasts;
use polled::Polled;

/// The channel on which a transponder starts.
const CALLING_CHANNEL: u16 = 70;
const FULL_POWER_W: u8 = 25;

/// What the operator, or the ship's other equipment, can do.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Control {
    /// Gives the transponder facts about its ship. It keeps those that it has besides.
    Ship(Fields),
    /// Starts the fast mode, in which a centre polls it.
    Join {
        /// The centre's channel.
        channel: u16,
        /// The transponder's group.
        group: u8,
        /// Its number within the group.
        sequence: u8,
    },
    /// Starts the fast mode with no centre, in which it broadcasts on this channel.
    Broadcast(u16),
    /// Sends text: when polled to the centre, or else to this group and sequence number; when
    /// broadcasting, to all.
    Text(String, Option<(u8, u8)>),
    /// Asks the centre for its data on all ships.
    RequestShipData,
    /// Offers the centre this ship's particulars.
    OfferParticulars,
}

#[derive(Debug, Clone)]
enum Mode {
    /// Annex 1, with any periodic reports.
    Calls(Option<Reports>),
    Polled(Polled),
    Broadcasting(Broadcasts),
}

/// A ship's transponder that does what M.825 requires.
#[derive(Debug, Clone)]
pub struct Station {
    identity: Identity,
    fault: Option<Fault>,
    now: Duration,
    chance: Chance,
    access: Access<()>,
    /// All that it knows of its ship and of itself.
    ship: Fields,
    channel: u16,
    mode: Mode,
}

impl Station {
    /// A transponder on channel 70 at full power, that knows nothing of its ship.
    pub fn new(identity: Identity, lean: Lean, fault: Option<Fault>) -> Self {
        Self {
            identity,
            fault,
            now: Duration::ZERO,
            chance: Chance(lean),
            access: Access::new(Band::Vhf.baud()),
            ship: Fields::default().with(Item::PowerW, FULL_POWER_W),
            channel: CALLING_CHANNEL,
            mode: Mode::Calls(None),
        }
    }

    fn control(&mut self, control: Control) {
        match control {
            Control::Ship(fields) => self.ship.extend(fields),
            Control::Join {
                channel,
                group,
                sequence,
            } => self.enter(channel, Mode::Polled(Polled::new(group, sequence))),
            Control::Broadcast(channel) => {
                self.enter(channel, Mode::Broadcasting(Broadcasts::starting(self.now)));
            }
            Control::Text(text, _) if matches!(self.mode, Mode::Broadcasting(_)) => {
                let text = Fields::default().with(Item::Text, Value::Text(text));
                self.send_packet(Command::TextBroadcast, text, Duration::ZERO);
            }
            other => self.want(other),
        }
    }

    fn enter(&mut self, channel: u16, mode: Mode) {
        self.access.withdraw(|()| true);
        (self.channel, self.mode) = (channel, mode);
    }

    fn is_tuned_to(&self, heard: &Heard) -> bool {
        let channel = heard.channel.as_deref().map(str::parse);
        channel.unwrap_or(Ok(CALLING_CHANNEL)) == Ok(self.channel)
    }

    fn hear_packet(&mut self, heard: &Heard) {
        let parsed = fast::parse(&heard.symbols);
        let is_sound = heard.valid || self.has(Fault::IgnoresChecksum);
        match (
            parsed
                .command
                .filter(|_| is_sound && parsed.findings.is_empty()),
            &self.mode,
        ) {
            (None, _) | (_, Mode::Calls(_)) => {}
            (Some(Command::TextBroadcast), _) => self.acknowledge_broadcast(&parsed.fields),
            (Some(command), _) => drop(self.obey(command, &parsed.fields)),
        }
    }

    /// Queues a packet of `fields` and of what the transponder knows, whatever is on the channel.
    fn send_packet(&mut self, command: Command, fields: Fields, delay: Duration) {
        let is_low = self.ship.number(Item::PowerW).is_some_and(|it| it <= 1.0);
        let mut all = self.ship.clone();
        all.set(Item::From, Value::Identity(self.identity));
        all.set(
            Item::LowPower,
            u8::from(is_low != self.has(Fault::PowerBitInverted)),
        );
        all.extend(fields);
        if let Ok(packet) = Packet::unchecked(command, &all) {
            self.send(packet.bits(), delay, Wait::AtMost(Duration::ZERO));
        }
    }

    fn send(&mut self, bits: Vec<bool>, delay: Duration, wait: Wait) {
        let channel = (self.channel != CALLING_CHANNEL).then(|| self.channel.to_string());
        // Only the calling channel is ever said to be busy.
        let wait = channel
            .as_ref()
            .map_or(wait, |_| Wait::AtMost(Duration::ZERO));
        self.access
            .push(self.now + delay, wait, (), vec![Burst { bits, channel }]);
    }

    /// A random number. The text wants these to vary, so a station that leans to one end starts
    /// there and then goes from end to end.
    fn draw(&mut self, low: u64, high: u64) -> u64 {
        let number = self.chance.between(low, high);
        self.chance.0 = match self.chance.0 {
            Lean::Earliest => Lean::Latest,
            Lean::Latest => Lean::Earliest,
            random @ Lean::Random(_) => random,
        };
        number
    }

    fn has(&self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    /// When it next sends something that nobody has just asked for.
    fn own_time(&self) -> Option<Duration> {
        match &self.mode {
            Mode::Calls(reports) => reports.map(|it| it.next),
            Mode::Polled(_) => None,
            Mode::Broadcasting(broadcasts) => Some(broadcasts.next),
        }
    }
}

impl Machine for Station {
    type Control = Control;

    fn handle(&mut self, now: Duration, input: Input<Control>) -> Vec<Output> {
        self.now = self.now.max(now);
        match input {
            Input::Heard(heard) if !self.is_tuned_to(&heard) => {}
            Input::Heard(heard) if heard.own_framing => self.hear_packet(&heard),
            Input::Heard(heard) => drop(self.hear_call(&heard)),
            Input::Busy(busy) => {
                let is_busy = busy && !self.has(Fault::IgnoresBusy);
                self.access.set_busy(self.now, is_busy);
            }
            Input::Fix(fix) => {
                let (lat, lon) = (fix.lat, fix.lon);
                self.ship
                    .set(Item::Position, Value::Point(Point { lat, lon }));
                self.ship.set(Item::Time, Value::Time(fix.time));
                self.ship.set(Item::Second, 0);
            }
            Input::Control(control) => self.control(control),
            _ => {}
        }
        if self.own_time().is_some_and(|at| at <= self.now) {
            match self.mode {
                Mode::Calls(Some(reports)) => self.report(reports),
                Mode::Broadcasting(broadcasts) => self.broadcast(broadcasts),
                _ => {}
            }
        }
        let bursts = self
            .access
            .release(self.now)
            .into_iter()
            .flat_map(|it| it.1);
        bursts.map(Output::Transmit).collect()
    }

    fn deadline(&self) -> Option<Duration> {
        self.access
            .deadline()
            .into_iter()
            .chain(self.own_time())
            .min()
    }
}
