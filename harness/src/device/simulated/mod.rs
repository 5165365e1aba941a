//! The reference stations, behind the adapter protocol.

mod stations;

use std::time::Duration;

use dsc_spec_model::m493::{Context, Deframer, Edition};
use dsc_spec_model::station::{Fix, Heard, Input, Lean, Machine, Output};
use dsc_spec_model::{BadValue, Band};
use dsc_vectors::scenario::Action;
use dsc_vectors::{Content, Reading, System};
use serde_json::{Value, json};

use super::adapter::{Body, Greeting, Level, PROTOCOL, Program, Reply, Request, Reset, Signal};
use super::controls::Translate;
use super::{Emission, LinkError, feature};

/// How a reference station departs from its usual self.
#[derive(Debug, Clone, Default)]
pub(crate) struct SimOptions {
    /// The name of a fault to plant.
    pub fault: Option<String>,
    /// Where in each allowed window it acts, if not at random.
    pub lean: Option<Lean>,
    /// How long it takes over an automatic answer.
    pub reply_delay: Duration,
}

impl SimOptions {
    /// The system, name and description of each fault.
    pub fn faults() -> Vec<(System, &'static str, &'static str)> {
        macro_rules! of {
            ($system:expr, $fault:ty) => {
                <$fault>::ALL
                    .iter()
                    .map(|it| ($system, it.name(), it.description()))
            };
        }
        let mut faults = Vec::new();
        faults.extend(of!(System::M493, dsc_spec_model::m493::station::Fault));
        faults.extend(of!(System::Atis, dsc_spec_model::atis::station::Fault));
        faults.extend(of!(System::M632, dsc_spec_model::m632::station::Fault));
        faults.extend(of!(System::M1082, dsc_spec_model::m1082::station::Fault));
        faults.extend(of!(System::M825, dsc_spec_model::m825::station::Fault));
        faults
    }

    /// The fault, if it is one of this kind of station.
    fn fault<F: std::str::FromStr>(&self) -> Option<F> {
        self.fault.as_ref()?.parse().ok()
    }

    fn lean(&self, reset: &Reset) -> Lean {
        self.lean.unwrap_or(Lean::Random(reset.seed))
    }
}

/// A machine, and the way from the protocol's actions to its controls.
trait Driven: Send {
    fn step(&mut self, now: Duration, body: &Body, heard: Vec<Heard>) -> Option<Vec<Output>>;
    fn deadline(&self) -> Option<Duration>;
}

struct Driver<M: Machine> {
    machine: M,
    context: Context,
    translate: Translate<M::Control>,
}

impl<M: Machine + Send> Driven for Driver<M> {
    /// `None` if the machine has no such control.
    fn step(&mut self, now: Duration, body: &Body, heard: Vec<Heard>) -> Option<Vec<Output>> {
        let inputs = match body {
            Body::Receive(_) => heard.into_iter().map(Input::Heard).collect(),
            Body::Busy { busy } => vec![Input::Busy(*busy)],
            Body::Position { lat, lon, time_utc } => {
                vec![Input::Fix(Fix::new(*lat, *lon, time_utc.parse().ok()?))]
            }
            Body::Do { action, arguments } => vec![Input::Control((self.translate)(
                action,
                arguments,
                self.context,
            )?)],
            _ => vec![Input::Tick],
        };
        Some(
            inputs
                .into_iter()
                .flat_map(|input| self.machine.handle(now, input))
                .collect(),
        )
    }

    fn deadline(&self) -> Option<Duration> {
        self.machine.deadline()
    }
}

/// A reference station of whichever system and class it is reset to.
pub(crate) struct Simulated {
    options: SimOptions,
    greeting: Greeting,
    system: System,
    context: Context,
    station: Option<Box<dyn Driven>>,
}

impl Simulated {
    pub fn new(options: SimOptions) -> Result<Self, BadValue> {
        let is_known = |name: &String| SimOptions::faults().iter().any(|(_, it, _)| it == name);
        if let Some(name) = options.fault.as_ref().filter(|name| !is_known(name)) {
            return Err(BadValue::text(
                "a fault that `simulate --list-faults` lists",
                name,
            ));
        }
        let can = feature::ALL
            .into_iter()
            .chain(Action::names())
            .chain(stations::BEACON_SORTS);
        let can = can.chain(stations::COAST_FEATURES);
        let greeting = Greeting {
            version: PROTOCOL,
            name: Some("the reference radio".into()),
            level: Level::Bits,
            rate: None,
            can: can.map(String::from).collect(),
        };
        Ok(Self {
            options,
            greeting,
            system: System::default(),
            context: Context::new(Edition::default(), Band::Vhf),
            station: None,
        })
    }

    /// All that comes back for one message, up to and including `done`.
    pub fn answer(&mut self, request: &Request) -> Vec<Reply> {
        let done = Reply::Done { wake: None };
        let mut heard = Vec::new();
        match &request.body {
            Body::Hello { .. } => return vec![Reply::Hello(self.greeting.clone()), done],
            Body::Encode { call } => return vec![self.encode(call).unwrap_or(Reply::Unable), done],
            Body::Reset(reset) => {
                self.context = Context::new(reset.edition, reset.band);
                self.system = reset.system;
                self.station = stations::station(reset, &self.options);
            }
            Body::Receive(signal) => {
                if let Ok(Emission::Bits(bits)) = signal.emission(0) {
                    let own = self.system.own_framings().flat_map(|it| it.find(&bits));
                    heard.extend(own.map(|found| {
                        let mut call = Heard::new(found.symbols, found.valid);
                        call.own_framing = true;
                        call
                    }));
                    heard.extend(Deframer::decode(bits).into_iter().map(Heard::from));
                    heard
                        .iter_mut()
                        .for_each(|call| call.channel.clone_from(&signal.channel));
                }
            }
            _ => {}
        }
        self.step(request.at, &request.body, heard)
    }

    /// The same for a call that has been through a real receiver.
    pub fn hear(&mut self, at_s: f64, call: Heard) -> Vec<Reply> {
        self.step(at_s, &Body::Receive(Signal::default()), vec![call])
    }

    fn step(&mut self, at_s: f64, body: &Body, heard: Vec<Heard>) -> Vec<Reply> {
        let mut replies: Vec<_> = heard
            .iter()
            .map(|call| report(call, self.system, self.context))
            .collect();
        // Rounded up, so that a deadline that went out as a float is not missed on its way back.
        let now = Duration::try_from_secs_f64(at_s + 1e-9).unwrap_or_default();
        match self
            .station
            .as_mut()
            .and_then(|station| station.step(now, body, heard))
        {
            Some(outputs) => replies.extend(outputs.into_iter().filter_map(reply)),
            None => replies.push(Reply::Unable),
        }
        let wake = self.station.as_ref().and_then(|station| station.deadline());
        replies.push(Reply::Done {
            wake: wake.map(|it| it.as_secs_f64()),
        });
        replies
    }

    fn encode(&self, call: &Value) -> Option<Reply> {
        let content =
            Content::of(&serde_json::from_value(call.clone()).ok()?, self.context).ok()?;
        Some(Reply::Transmit(Signal::of_bits(
            &content.bits(self.context),
        )))
    }
}

impl Program for Simulated {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn exchange(&mut self, request: &Request) -> Result<Vec<Reply>, LinkError> {
        Ok(self.answer(request))
    }
}

fn reply(output: Output) -> Option<Reply> {
    match output {
        Output::Transmit(burst) => Some(Reply::Transmit(Signal {
            channel: burst.channel,
            ..Signal::of_bits(&burst.bits)
        })),
        Output::Alarm(alarm) => Some(Reply::Alarm {
            tones: alarm.pattern().iter().map(|it| it.map(f64::from)).collect(),
        }),
        Output::Signal(name) => Some(Reply::Signal { name }),
        _ => None,
    }
}

fn report(call: &Heard, system: System, context: Context) -> Reply {
    let reading = match system.own_framings().find(|_| call.own_framing) {
        Some(framing) => framing.read(&call.symbols, context),
        None => Reading::of(&call.symbols, call.expansion.as_ref(), context),
    };
    let own = json!({
        "valid": call.valid,
        "rejected": reading.rejected,
        "symbols": call.symbols,
        "expansion_symbols": call.expansion.as_ref().map(|it| it.symbols()),
    });
    let mut keys = own.as_object().cloned().unwrap_or_default();
    keys.extend(
        reading
            .meaning
            .iter()
            .map(|(key, value)| (key.name().into(), value.clone())),
    );
    Reply::Call(keys)
}
