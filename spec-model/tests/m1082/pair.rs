//! A ship and a coast station, the path between them, and a log of what they do.

use std::cell::RefCell;
use std::collections::HashMap;
use std::time::Duration;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Deframer, Edition, Identity, Tuning, parse};
use dsc_spec_model::m1082::station::{Coast, CoastControl, Line, Setup, Ship, ShipControl};
use dsc_spec_model::m1082::{Message, Role, Working};
use dsc_spec_model::station::{Burst, Heard, Input, Lean, Machine, Output};

/// What the path does to one call.
pub enum Fate {
    /// It has arrived whole so many seconds after it began.
    Arrives(f64),
    Damaged(f64),
    Lost,
}

#[derive(Debug)]
pub enum Event {
    Ship(Input<ShipControl>),
    Coast(Input<CoastControl>),
}

type Path = Box<dyn FnMut(&str, f64) -> Fate>;

pub struct Pair {
    pub ship: Ship,
    pub coast: Coast,
    /// Each line has its time in seconds.
    pub log: Vec<(f64, String)>,
    /// How long each call was on air.
    pub lengths_s: Vec<f64>,
    now: Duration,
    /// With the line that each puts in the log.
    agenda: Vec<(Duration, Event, Option<String>)>,
    path: Path,
    edition: Edition,
}

pub fn ship() -> Identity {
    "260981754".parse().unwrap()
}

pub fn channel(number: u32) -> Working {
    Working::new(Tuning::HfChannel(number), Tuning::HfChannel(number))
}

pub fn dial(number: &str) -> Event {
    user(ShipControl::Dial {
        coast: "002179063".parse().unwrap(),
        number: number.parse().unwrap(),
        calling: None,
    })
}

pub fn ring(number: Option<&str>) -> Event {
    shore(CoastControl::Ring(
        ship(),
        number.map(|it| it.parse().unwrap()),
    ))
}

pub fn line(event: Line) -> Event {
    shore(CoastControl::Line(ship(), event))
}

pub fn user(control: ShipControl) -> Event {
    Event::Ship(Input::Control(control))
}

pub fn shore(control: CoastControl) -> Event {
    Event::Coast(Input::Control(control))
}

/// The same few calls recur, and finding one in its bits is most of the work of a run.
fn receive(bits: Vec<bool>) -> Heard {
    thread_local!(static KNOWN: RefCell<HashMap<Vec<bool>, Heard>> = RefCell::default());
    let decode = |bits: &Vec<bool>| Deframer::decode(bits.clone()).remove(0).into();
    KNOWN.with_borrow_mut(|known| known.entry(bits).or_insert_with_key(decode).clone())
}

impl Pair {
    /// `path` is given each call's name, such as `ship request on 801`, and its length.
    pub fn new(
        edition: Edition,
        lean: Lean,
        path: impl FnMut(&str, f64) -> Fate + 'static,
    ) -> Self {
        let setup = |identity| {
            let mut setup = Setup::new(edition, identity);
            setup.lean = lean;
            setup
        };
        Self {
            ship: Ship::new(setup(ship())),
            coast: Coast::new(setup("002179063".parse().unwrap()), vec![channel(801)]),
            log: Vec::new(),
            lengths_s: Vec::new(),
            now: Duration::ZERO,
            agenda: Vec::new(),
            path: Box::new(path),
            edition,
        }
    }

    pub fn after(&mut self, delay_s: f64, event: Event) -> &mut Self {
        let is_ring = matches!(event, Event::Coast(Input::Control(CoastControl::Ring(..))));
        self.plan(delay_s, event, is_ring.then(|| "network calls".into()));
        self
    }

    /// Goes on until nothing more would ever happen.
    pub fn settle(&mut self) -> &mut Self {
        while self.step() {}
        self
    }

    /// Does the next thing. A call that arrives just as a timer runs out is in time.
    pub fn step(&mut self) -> bool {
        assert!(self.log.len() < 1000, "no end: {:#?}", &self.log[..100]);
        let next = self.agenda.first().map(|it| it.0);
        let times = [next, self.ship.deadline(), self.coast.deadline()];
        let Some(now) = times.into_iter().flatten().min() else {
            return false;
        };
        self.now = now;
        let event = match times.map(|at| at == Some(now)) {
            [true, ..] => {
                let (_, event, line) = self.agenda.remove(0);
                self.log.extend(line.map(|line| (now.as_secs_f64(), line)));
                event
            }
            [_, true, _] => Event::Ship(Input::Tick),
            _ => Event::Coast(Input::Tick),
        };
        let (role, outputs) = match event {
            Event::Ship(input) => (Role::Ship, self.ship.handle(now, input)),
            Event::Coast(input) => (Role::Coast, self.coast.handle(now, input)),
        };
        for output in outputs {
            let line = match output {
                Output::Transmit(burst) => self.carry(role, burst),
                Output::Signal(name) => name,
                other => panic!("{other:?}"),
            };
            self.log.push((now.as_secs_f64(), line));
        }
        true
    }

    /// When a line first stands in the log.
    pub fn when(&self, line: &str) -> Option<f64> {
        self.log.iter().find(|it| it.1 == line).map(|it| it.0)
    }

    fn plan(&mut self, delay_s: f64, event: Event, line: Option<String>) {
        let at = self.now + Duration::from_secs_f64(delay_s);
        let place = self.agenda.partition_point(|other| other.0 <= at);
        self.agenda.insert(place, (at, event, line));
    }

    fn carry(&mut self, sender: Role, burst: Burst) -> String {
        let length_s = burst.bits.len() as f64 / 100.0;
        self.lengths_s.push(length_s);
        let mut heard = receive(burst.bits);
        let parsed = parse(&heard.symbols, Context::new(self.edition, Band::Hf));
        assert!(heard.valid && parsed.findings.is_empty(), "{parsed:?}");
        let what = match Message::of(&parsed.fields).unwrap() {
            Message::Refusal(reason) => format!("refusal {reason}"),
            Message::Ended(_) => "ended".into(),
            message => format!("{message:?}"),
        };
        let place = burst.channel.as_deref().unwrap_or("calling");
        let name = format!("{sender:?} {what} on {place}").to_lowercase();
        let (delay_s, line) = match (self.path)(&name, length_s) {
            Fate::Arrives(delay_s) => (delay_s, Some(format!("heard: {name}"))),
            Fate::Damaged(delay_s) => (delay_s, None),
            Fate::Lost => return name,
        };
        (heard.valid, heard.channel) = (line.is_some(), burst.channel);
        let event = match sender {
            Role::Ship => Event::Coast(Input::Heard(heard)),
            Role::Coast => Event::Ship(Input::Heard(heard)),
        };
        self.plan(delay_s, event, line);
        name
    }
}
