//! A device as a station: something that is spoken to, and that acts in time.

use std::collections::BTreeSet;
use std::ops::Range;

use dsc_spec_model::atis;
use dsc_spec_model::m493::{CallType, Class, Context, Identity, TimeOfDay};
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};
use dsc_vectors::{Air, Content, Key, Meaning, System};
use serde_json::{Map, Value};

use super::{BenchError, Breakdown, Report};

/// The way to a station. Times are seconds since the last reset, real or virtual.
pub(crate) trait Link {
    fn abilities(&self) -> &Abilities;

    /// Brings the station to rest with no position, and starts the clock. Gives what it then is,
    /// which for a real radio need not be what was asked for.
    fn reset(&mut self, wanted: &Role) -> Result<Role, LinkError>;

    /// Makes sure that a real radio is connected as its file says, and gives what was found.
    fn check(&mut self) -> Result<Vec<String>, BenchError> {
        Ok(Vec::new())
    }

    /// After a case in which the station showed nothing: whether it was listening. If it was not,
    /// it now is.
    fn was_listening(&mut self) -> Result<bool, LinkError> {
        Ok(true)
    }

    /// Ends the last case, so that a real radio is not left repeating its alert.
    fn leave(&mut self) -> Result<(), BenchError> {
        Ok(())
    }

    /// Notes that someone may have started an alert of the radio's own.
    fn suspect_alert(&mut self) {}

    /// Whether anything or anyone is at the controls of a real radio.
    fn can_alert(&self) -> bool {
        false
    }

    /// Brings a radio that may be in distress to rest, however the run has ended. False if that
    /// was not confirmed.
    fn stand_down(&mut self) -> bool {
        true
    }

    /// Whether the last reset took. A radio that nobody attends stays as earlier cases left it.
    fn is_at_rest(&self) -> bool {
        true
    }

    /// The position that the last reset left it with, if any.
    fn first_position(&self) -> Option<(f64, f64)> {
        None
    }

    fn now_s(&self) -> f64;

    /// Starts to send, and gives when that is on air. `advance` lets it pass.
    fn send(&mut self, air: &Air, channel: Option<&str>) -> Result<Range<f64>, LinkError>;

    /// Starts to hold the calling channel, and gives when it is held.
    fn occupy(&mut self, seconds: f64) -> Result<Range<f64>, LinkError>;

    /// Has something done at the controls.
    fn act(&mut self, order: &Order) -> Result<Acted, LinkError>;

    /// From now on gives the station this position, in degrees north and east, or none.
    fn position(&mut self, degrees: Option<(f64, f64)>) -> Result<(), LinkError>;

    /// Has the operator enter a position. False if the radio is left with its own.
    fn enter_position(&mut self, _degrees: (f64, f64)) -> Result<bool, BenchError> {
        Ok(false)
    }

    /// Whether the radio displays this position, if anyone says.
    fn is_on_display(&mut self, _position: &str) -> Result<Option<bool>, BenchError> {
        Ok(None)
    }

    /// Lets time pass until there are events, or until `until_s`. It gives none only when that
    /// time has come and no transmission that began before it is still to be given.
    fn advance(&mut self, until_s: f64) -> Result<Vec<Event>, LinkError>;

    /// What was recorded since the reset.
    fn recording(&mut self) -> Recording {
        Recording::default()
    }
}

/// What a station can be made to do and to show.
#[derive(Debug, Clone, Default)]
pub(crate) struct Abilities {
    /// The names of actions, and of the features of [`feature`].
    pub can: BTreeSet<String>,
    /// Whether a second takes a second.
    pub is_real_time: bool,
    /// How far a delay between a bench's event and a device's may be off, 95 times in 100.
    pub doubt_s: f64,
    /// How far the rate of the clock may be off.
    pub clock_ppm: f64,
    /// The types of call that it reports, if not all.
    pub reported: Option<Vec<CallType>>,
    /// The type of call by whose answer a real radio shows that it has had one.
    pub answered: Option<CallType>,
}

impl Abilities {
    pub fn has(&self, name: &str) -> bool {
        self.can.contains(name)
    }

    /// Whether a call with this meaning is of a type that it reports.
    pub fn reports(&self, call: &Meaning) -> bool {
        let name = call.get(Key::CALL_TYPE).and_then(Value::as_str);
        self.reported
            .as_ref()
            .is_none_or(|all| all.iter().any(|it| Some(it.name()) == name))
    }

    /// Whether only its answer shows that it has had this call.
    pub fn answers(&self, call: &Meaning) -> bool {
        let name = call.get(Key::CALL_TYPE).and_then(Value::as_str);
        self.answered.is_some_and(|it| Some(it.name()) == name) && !self.reports(call)
    }

    /// Whether it shows in either way that it has had this call.
    pub fn shows(&self, call: &Meaning) -> bool {
        self.reports(call) || self.answers(call)
    }

    /// Whether it transmits on hearing such a call, and has then done with it.
    pub fn draws_answer(&self, call: CallType) -> bool {
        self.has(feature::AUTOMATIC_REPLIES)
            && [CallType::Test, CallType::Polling, CallType::PositionRequest].contains(&call)
    }
}

/// What a station may be able to do, besides actions.
pub(crate) mod feature {
    /// It reports every call that it decodes, whoever it is for.
    pub const CALLS: &str = "calls";
    /// It reports the calls that are for it.
    pub const OWN_CALLS: &str = "own-calls";
    /// It reports the sounds that it makes.
    pub const ALARMS: &str = "alarms";
    /// It reports a brief sound each time that it recurs.
    pub const REMINDERS: &str = "reminders";
    /// It takes a position.
    pub const POSITION: &str = "position";
    /// It reports its reminder that it has no position, or an old one.
    pub const POSITION_REMINDER: &str = "position-reminder";
    /// It reports that a timer is about to end a procedure, and that it has.
    pub const TIME_OUT_SIGNALS: &str = "time-out-signals";
    /// It can be left with no position.
    pub const NO_POSITION: &str = "no-position";
    /// It can be left with no identity.
    pub const NO_IDENTITY: &str = "no-identity";
    /// It senses a busy channel.
    pub const BUSY: &str = "busy";
    /// It says on which frequency or channel it transmits.
    pub const CHANNELS: &str = "channels";
    /// It answers tests, polls and position requests by itself.
    pub const AUTOMATIC_REPLIES: &str = "automatic-replies";
    /// It makes any call that it is asked for.
    pub const ENCODE: &str = "encode";

    pub const ALL: [&str; 13] = [
        CALLS,
        OWN_CALLS,
        ALARMS,
        REMINDERS,
        POSITION,
        POSITION_REMINDER,
        TIME_OUT_SIGNALS,
        NO_POSITION,
        NO_IDENTITY,
        BUSY,
        CHANNELS,
        AUTOMATIC_REPLIES,
        ENCODE,
    ];
}

/// What a station is for one case.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Role {
    pub system: System,
    pub context: Context,
    pub class: Class,
    pub identity: Option<Identity>,
    pub group: Option<Identity>,
    pub atis: Option<atis::Identity>,
    /// Whether it must have no position. If not, a real radio may have any.
    pub is_lost: bool,
    pub seed: u64,
    /// Seconds since midnight, UTC, at time zero: the clock of the positions that it is given.
    pub clock_s: f64,
}

impl Role {
    /// A station of `class` with an identity of the form that such a station has, at noon.
    pub fn usual(system: System, context: Context, class: Class) -> Self {
        let identity = match class {
            Class::Coast => "002179070",
            Class::M => "972004321",
            _ => OWN_IDENTITY,
        };
        Self {
            system,
            context,
            class,
            identity: identity.parse().ok(),
            group: OWN_GROUP.parse().ok(),
            atis: format!("9{OWN_IDENTITY}").parse().ok(),
            is_lost: false,
            seed: 0,
            clock_s: 12.0 * 3600.0,
        }
    }

    /// What the clock of the positions reads at a time of the case.
    pub fn time_at(&self, at_s: f64) -> TimeOfDay {
        TimeOfDay::from_minutes(((self.clock_s + at_s).rem_euclid(86_400.0) / 60.0) as u32)
    }
}

/// An action, ready to be carried out.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Order {
    pub name: String,
    pub arguments: Map<String, Value>,
    /// The same in words, for a person.
    pub instruction: String,
}

/// What came of an [`Order`].
#[derive(Debug, Clone)]
pub(crate) struct Acted {
    /// The time within which it was done.
    pub span_s: Range<f64>,
    /// Whether the station said that it cannot do it.
    pub is_refused: bool,
}

/// Something that the station did.
#[derive(Debug, Clone)]
pub(crate) struct Event {
    pub span_s: Range<f64>,
    pub what: What,
}

#[derive(Debug, Clone)]
pub(crate) enum What {
    /// It transmitted, and on which frequency or channel if it says.
    Transmission(Emission, Option<String>),
    /// It made a sound of tones that repeat, in hertz and milliseconds; none for a brief sound.
    Alarm(Vec<[f64; 2]>),
    /// It showed a call.
    Report(Report),
    /// It gave a sign with this name.
    Signal(String),
    /// It said something that breaks the rules of its data port.
    Garbled(String),
}

/// A transmission, at the level at which a device gives it.
#[derive(Debug, Clone)]
pub(crate) enum Emission {
    /// Symbols, with the ECC if the device gives that.
    Symbols(Content, Option<u8>),
    Bits(Vec<bool>),
    Audio(Vec<f32>, u32),
    Captured(Capture),
}

/// A stretch of a real bench's input, which may hold other sounds too.
#[derive(Debug, Clone)]
pub(crate) struct Capture {
    pub samples: Vec<f32>,
    /// Samples in a true second, and how far that may be off.
    pub rate: f64,
    pub clock_ppm: f64,
    /// If it was demodulated from IQ: the channel, and how far that was from the edge, in hertz.
    pub tuning: Option<(f64, f64)>,
}

/// What went between bench and device.
#[derive(Debug, Clone, Default)]
pub(crate) struct Recording {
    /// What the device transmitted, and its sample rate.
    pub audio: Option<(Vec<f32>, u32)>,
    /// The messages or sentences, one a line.
    pub log: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum LinkError {
    /// The device fails the case.
    Device(Breakdown),
    /// The case cannot be done with this device, for this reason.
    Unable(String),
    /// The bench spoilt this case, which may be tried again.
    Spoilt(String),
    /// The run cannot go on.
    Bench(BenchError),
}

/// How often a case that the bench spoils is tried.
const TRIES: usize = 3;

/// Tries something again for as long as the bench spoils it, within reason.
pub(crate) fn persist<T>(mut task: impl FnMut() -> Result<T, LinkError>) -> Result<T, LinkError> {
    for _ in 1..TRIES {
        match task() {
            Err(LinkError::Spoilt(_)) => {}
            ended => return ended,
        }
    }
    task()
}

impl From<BenchError> for LinkError {
    fn from(error: BenchError) -> Self {
        Self::Bench(error)
    }
}

impl From<Breakdown> for LinkError {
    fn from(breakdown: Breakdown) -> Self {
        Self::Device(breakdown)
    }
}

/// The person at the device, if there is one.
pub(crate) trait Operator: Sync {
    fn is_present(&self) -> bool;

    /// Asks a question. `None` if nobody is there, or they pass it over.
    fn ask(&self, question: &str) -> Result<Option<bool>, BenchError>;

    /// Gives an instruction and waits until it is done. False if it is not.
    fn instruct(&self, instruction: &str) -> Result<bool, BenchError>;
}

/// The operator of a run that nobody attends.
pub(crate) struct Nobody;

impl Operator for Nobody {
    fn is_present(&self) -> bool {
        false
    }

    fn ask(&self, _: &str) -> Result<Option<bool>, BenchError> {
        Ok(None)
    }

    fn instruct(&self, _: &str) -> Result<bool, BenchError> {
        Ok(false)
    }
}
