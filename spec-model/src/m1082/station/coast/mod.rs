//! The coast station's side. It has a radio and a line for each working channel (A1/AP2.6).

mod calling;
mod line;
mod working;

use std::time::Duration;

use super::{Fault, Setup, burst, is_calling};
use crate::m493::{Call, Fields, Identity, PhoneNumber, Symbol};
use crate::m1082::{Role, Working};
use crate::station::{Chance, Heard, Input, Machine, Output};

/// What the operator, the radio path and the telephone network can do to a coast station.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum CoastControl {
    /// Gives it these working channels, which it hands out in order.
    Channels(Vec<Working>),
    /// Gives it a second calling channel with a working channel of its own, for one more try at
    /// a ship that it has not reached (A1/3.1.6, 3.3.7, 3.3.9, 3.3.10).
    OtherBand(String, Working),
    /// From now on refuses requests with this second telecommand, or with `None` takes them.
    Refuse(Option<Symbol>),
    /// From now on calls on a working channel arrive at this signal-to-noise density, in dB-Hz.
    Path(f64),
    /// The telephone network has a call for this ship, from this number if it gives one.
    Ring(Identity, Option<PhoneNumber>),
    /// Something happens on the line of this ship's call.
    Line(Identity, Line),
}

/// What a coast station detects on a telephone line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    /// The subscriber answers.
    OffHook,
    /// The subscriber hangs up.
    OnHook,
    /// A tone other than ringing, such as busy.
    Unobtainable,
}

/// A coast station. Its signs are `engaged-on CHANNEL`, `engaged-off CHANNEL`, `line-connected`,
/// `dialled NUMBER`, `busy-tone` and `line-released`.
#[derive(Debug, Clone)]
pub struct Coast {
    setup: Setup,
    now: Duration,
    chance: Chance,
    channels: Vec<Working>,
    other_band: Option<(String, Working)>,
    refusal: Option<Symbol>,
    snr_db_hz: f64,
    sessions: Vec<Session>,
    /// What is yet to be done, and for which ship.
    agenda: Vec<(Duration, Identity, Task)>,
    outputs: Vec<Output>,
}

/// The call of one ship. It holds its channel for as long as it lasts.
#[derive(Debug, Clone)]
struct Session {
    ship: Identity,
    stage: Stage,
    from_shore: bool,
    /// The first acknowledgement or the offer, on which later calls are modelled.
    first: Fields,
    on: Working,
    /// The channels that were found poor.
    tried: Vec<Working>,
    is_engaged: bool,
    has_line: bool,
    begun: Duration,
    charged_from: Option<Duration>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// Waiting for the ship on the calling channel.
    Offering,
    /// Waiting for it on the working channel.
    Waiting,
    /// About to answer it there.
    Judging,
    Connected,
    /// Sending the last call.
    Closing,
}

#[derive(Debug, Clone)]
enum Task {
    Emit(Output),
    Engage,
    /// Answers on the working channel. There is no call if it came damaged.
    Judge {
        call: Option<Box<Fields>>,
        is_good: bool,
    },
    /// The timer of the stage runs out.
    Expire,
}

impl Coast {
    /// A coast station with these working channels, all free.
    pub fn new(setup: Setup, channels: Vec<Working>) -> Self {
        Self {
            now: Duration::ZERO,
            chance: Chance(setup.lean),
            channels,
            other_band: None,
            refusal: None,
            snr_db_hz: f64::INFINITY,
            sessions: Vec::new(),
            agenda: Vec::new(),
            outputs: Vec::new(),
            setup,
        }
    }

    /// Whether every channel and every line is free, and nothing is left to send.
    pub fn is_idle(&self) -> bool {
        self.sessions.is_empty() && self.agenda.is_empty()
    }

    /// Takes out the call of a ship. Each step is handed it, and puts it back if it goes on.
    fn take(&mut self, ship: Identity) -> Option<Session> {
        let at = self
            .sessions
            .iter()
            .position(|it| it.ship.same_station(ship))?;
        Some(self.sessions.remove(at))
    }

    fn session(&self, ship: Identity) -> Option<&Session> {
        self.sessions.iter().find(|it| it.ship.same_station(ship))
    }

    /// Puts a call back in a new stage, with that stage's timer and nothing else to do.
    fn enter(&mut self, mut session: Session, stage: Stage, timer: Option<Duration>) {
        self.forget(session.ship);
        if let Some(timer) = timer {
            self.plan(timer, session.ship, Task::Expire);
        }
        session.stage = stage;
        self.sessions.push(session);
    }

    fn forget(&mut self, ship: Identity) {
        self.agenda
            .retain(|(_, whose, _)| !whose.same_station(ship));
    }

    fn plan(&mut self, delay: Duration, ship: Identity, task: Task) {
        let at = self.now + delay;
        let place = self.agenda.partition_point(|(other, ..)| *other <= at);
        self.agenda.insert(place, (at, ship, task));
    }

    /// How long a ship is waited for, where the text allows from `least_s` to `most_s`.
    fn patience(&mut self, least_s: u64, most_s: u64) -> Duration {
        let usual = self.chance.millis(least_s * 1000, most_s * 1000) + self.setup.lag;
        self.setup
            .unless(Fault::CoastWaitsBriefly, (least_s - 1) * 1000, usual)
    }

    fn is_free(&self, channel: Working) -> bool {
        self.setup.has(Fault::CoastDoubleBooks) || self.sessions.iter().all(|it| it.on != channel)
    }

    /// The first free channel. After some that were `tried`, it is another in the band of the last
    /// (A1/3.3.6, 3.3.8, 3.3.9).
    fn free_channel(&self, tried: &[Working]) -> Option<Working> {
        let band = tried
            .last()
            .filter(|_| !self.setup.has(Fault::CoastChangesBand));
        let is_near = |it: &Working| band.is_none_or(|last| last.band_mhz() == it.band_mhz());
        let mut channels = self.channels.iter().copied();
        channels.find(|it| !tried.contains(it) && is_near(it) && self.is_free(*it))
    }

    fn sign(&mut self, name: impl Into<String>) {
        self.outputs.push(Output::Signal(name.into()));
    }

    fn transmit(&mut self, call: &Call, on: Working) {
        let burst = burst(call, Some(on.name(Role::Coast)));
        self.outputs.push(Output::Transmit(burst));
    }

    fn engage(&mut self, session: &mut Session, on: bool) {
        if std::mem::replace(&mut session.is_engaged, on) != on {
            let state = if on { "on" } else { "off" };
            self.sign(format!("engaged-{state} {}", session.on.name(Role::Coast)));
        }
    }

    fn hear(&mut self, heard: &Heard) -> Option<()> {
        let read = self.setup.read(heard);
        match is_calling(heard.channel.as_deref()) {
            true => self.hear_calling(read?, heard.channel.clone()),
            false => self.hear_working(read, heard),
        }
    }

    fn control(&mut self, control: CoastControl) {
        match control {
            CoastControl::Channels(channels) => self.channels = channels,
            CoastControl::OtherBand(calling, on) => self.other_band = Some((calling, on)),
            CoastControl::Refuse(reason) => self.refusal = reason,
            CoastControl::Path(snr_db_hz) => self.snr_db_hz = snr_db_hz,
            CoastControl::Ring(ship, number) => self.ring(ship, number),
            CoastControl::Line(ship, event) => drop(self.line(ship, event)),
        }
    }

    fn perform(&mut self, ship: Identity, task: Task) -> Option<()> {
        if let Task::Emit(output) = task {
            self.outputs.push(output);
            return Some(());
        }
        let mut session = self.take(ship)?;
        match (task, session.stage) {
            (Task::Judge { call, is_good }, _) => self.judge(session, call.as_deref(), is_good),
            (Task::Expire, Stage::Connected) => self.end(session, false),
            (Task::Expire, Stage::Closing) => {}
            (Task::Expire, _) => self.give_up(session, true),
            _ => {
                self.engage(&mut session, true);
                self.sessions.push(session);
            }
        }
        Some(())
    }
}

impl Machine for Coast {
    type Control = CoastControl;

    fn handle(&mut self, now: Duration, input: Input<CoastControl>) -> Vec<Output> {
        self.now = self.now.max(now);
        match input {
            Input::Heard(heard) => drop(self.hear(&heard)),
            Input::Control(control) => self.control(control),
            _ => {}
        }
        while self.deadline().is_some_and(|at| at <= self.now) {
            let (_, ship, task) = self.agenda.remove(0);
            self.perform(ship, task);
        }
        std::mem::take(&mut self.outputs)
    }

    fn deadline(&self) -> Option<Duration> {
        self.agenda.first().map(|(at, ..)| *at)
    }
}
