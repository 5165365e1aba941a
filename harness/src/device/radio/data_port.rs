//! The data port, of NMEA 0183 or 2000: lines in, lines out, and a position every second.

use std::ffi::OsStr;
use std::io::{self, Read, Write};
use std::process::Stdio;
use std::sync::{Arc, Mutex, Weak, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use dsc_spec_model::m493::Context;
use dsc_spec_model::nmea::{Fix, FixForm};
use jiff::Timestamp;
use jiff::tz::Offset;
use serde_json::{Map, Value};
use serialport::ClearBuffer;

use super::section::Bus;
use super::{Port, RadioSection, lock};
use crate::device::BenchError;
use crate::device::nmea::{self, Lines, Overlong};
use crate::device::nmea2000::{self, Direction, Format, Line, Message};
use crate::device::process::{self, Child};
use crate::signal::Reception;

const FIX_EVERY: Duration = Duration::from_secs(1);
const POLL: Duration = Duration::from_millis(20);
/// How long a command may take over one frame.
const FRAME_LIMIT: Duration = Duration::from_secs(5);
/// The lines that are kept while nobody reads them.
const BACKLOG: usize = 10_000;

/// A line that came in, and when.
pub(super) type Arrival = (Instant, Result<String, Overlong>);
/// Sends one line.
type Outlet = Box<dyn FnMut(&str) -> io::Result<()> + Send>;

/// What one thread does for as long as the port is kept.
type Service = Box<dyn FnOnce(&Weak<Mutex<Shared>>) -> io::Result<()> + Send>;

/// It is served by threads, so that it goes on while the operator is being asked.
pub(super) struct DataPort {
    shared: Arc<Mutex<Shared>>,
    arrivals: mpsc::Receiver<Arrival>,
    _commands: Vec<Child>,
}

/// How the ship moves, by the positions that the radio is given.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Motion {
    speed_kn: f64,
    course_deg: f64,
}

impl Motion {
    /// The motion once the radio has been told these facts about its ship. A transponder that
    /// takes them from its data port must not be told otherwise there.
    pub fn with(self, facts: &Map<String, Value>) -> Self {
        let fact = |name, old| facts.get(name).map_or(old, |it| it.as_f64().unwrap_or(0.0));
        Self {
            speed_kn: fact("speed_kn", self.speed_kn),
            course_deg: fact("course_deg", self.course_deg),
        }
    }
}

#[derive(Default)]
struct Shared {
    /// How the bus is written, if this is one; otherwise the sentences that give a position.
    bus: Option<(Format, Direction)>,
    forms: Vec<FixForm>,
    counter: u8,
    position: Option<(f64, f64)>,
    motion: Motion,
    /// When the position was last sent, unless it is due at once.
    fed: Option<Instant>,
    outbox: Vec<String>,
    fault: Option<String>,
}

impl DataPort {
    /// `port` takes the place of the one that the section names.
    pub fn open(
        section: &RadioSection,
        port: Option<Port>,
        direction: Direction,
    ) -> Result<Option<Self>, BenchError> {
        let mut commands = Vec::new();
        let (name, (input, output)) = match (port, &section.nmea2000) {
            (Some(port), _) => {
                let name = format!("serial port {}", port.name);
                let ends = of_port(port).map_err(|it| BenchError::broken(&name, it))?;
                (name, ends)
            }
            (None, Some(bus)) => ("the NMEA 2000 bus".into(), of_commands(bus, &mut commands)?),
            (None, None) => return Ok(None),
        };
        let named = section.serial.iter().flat_map(|it| &it.positions);
        let named: Vec<_> = named.map(|it| it.0).collect();
        let mut state = Shared {
            bus: section.nmea2000.as_ref().map(|it| (it.format(), direction)),
            forms: Some(named)
                .filter(|it| !it.is_empty())
                .unwrap_or(FixForm::ALL.into()),
            ..Shared::default()
        };
        state.introduce();
        let shared = Arc::new(Mutex::new(state));
        let (sender, arrivals) = mpsc::sync_channel(BACKLOG);
        let serve = |task: Service| {
            let (shared, name) = (Arc::downgrade(&shared), name.clone());
            thread::spawn(move || {
                if let Some((error, shared)) = task(&shared).err().zip(shared.upgrade()) {
                    lock(&shared).fault = Some(format!("{name} is lost: {error}"));
                }
            });
        };
        serve(Box::new(move |shared| read(input, shared, &sender)));
        serve(Box::new(move |shared| write(output, shared)));
        Ok(Some(Self {
            shared,
            arrivals,
            _commands: commands,
        }))
    }

    /// The lines that have come in.
    pub fn take(&self) -> Result<Vec<Arrival>, BenchError> {
        let fault = lock(&self.shared).fault.clone().map(BenchError::Broken);
        fault.map_or_else(|| Ok(self.arrivals.try_iter().take(BACKLOG).collect()), Err)
    }

    /// Reports a call, as a radio does.
    pub fn report(&self, call: &Reception, context: Context) {
        let (shared, expansion) = (&mut *lock(&self.shared), call.expansion.as_ref());
        if shared.bus.is_some() {
            shared.post(Message::of_call(&call.symbols, expansion, context).as_slice());
        } else {
            let sentences = nmea::sentences(&call.symbols, expansion, context);
            (shared.outbox).extend(sentences.iter().map(ToString::to_string));
        }
    }

    pub fn feed(&self, position: Option<(f64, f64)>) {
        let mut shared = lock(&self.shared);
        (shared.position, shared.fed) = (position, None);
    }

    pub fn steer(&self, motion: Motion) {
        let mut shared = lock(&self.shared);
        (shared.motion, shared.fed) = (motion, None);
    }
}

impl Shared {
    fn post(&mut self, messages: &[Message]) {
        self.counter = self.counter.wrapping_add(1);
        if let Some((format, direction)) = self.bus {
            let lines = |it| format.lines(it, self.counter, direction);
            self.outbox.extend(messages.iter().flat_map(lines));
        }
    }

    /// A gateway is set up, and has an address of its own. On a bare bus we claim one.
    fn introduce(&mut self) {
        match self.bus {
            Some((Format::Candump, Direction::ToBus)) => self.post(&[nmea2000::address_claim()]),
            Some((format, Direction::ToBus)) => {
                let messages = nmea2000::positions(&fix((0.0, 0.0), self.motion));
                (self.outbox).extend(format.setup(messages.iter().map(|it| it.pgn)));
            }
            _ => {}
        }
    }

    /// The lines that are due.
    fn due(&mut self) -> Vec<String> {
        let is_time = self.fed.is_none_or(|it| it.elapsed() >= FIX_EVERY);
        if let Some(position) = self.position.filter(|_| is_time) {
            self.fed = Some(Instant::now());
            let fix = fix(position, self.motion);
            match self.bus {
                Some(_) => self.post(&nmea2000::positions(&fix)),
                None => (self.outbox)
                    .extend((self.forms.iter()).map(|&it| fix.sentence("GP", it).to_string())),
            }
        }
        std::mem::take(&mut self.outbox)
    }
}

/// Seconds since midnight, UTC: the clock of the positions.
pub(super) fn clock_s() -> f64 {
    Timestamp::now().as_millisecond().rem_euclid(86_400_000) as f64 / 1e3
}

/// A fix of this moment.
pub(super) fn fix((lat, lon): (f64, f64), motion: Motion) -> Fix {
    let now = Offset::UTC.to_datetime(Timestamp::now());
    let time = [now.hour(), now.minute(), now.second()].map(|it| it as u8);
    let date = [now.day() as u8, now.month() as u8, (now.year() % 100) as u8];
    let mut fix = Fix::new(lat, lon, time, Some(date));
    (fix.speed_kn, fix.course_deg) = (motion.speed_kn, motion.course_deg);
    fix
}

fn of_port(mut port: Port) -> io::Result<(Box<dyn Read + Send>, Outlet)> {
    port.wire.set_timeout(POLL)?;
    port.wire.clear(ClearBuffer::Input)?;
    let input = port.wire.try_clone()?;
    Ok((Box::new(input), Box::new(move |line| port.send(line))))
}

fn of_commands(
    bus: &Bus,
    started: &mut Vec<Child>,
) -> Result<(Box<dyn Read + Send>, Outlet), BenchError> {
    let receive = &bus
        .receive
        .as_ref()
        .expect("the section has been checked")
        .0;
    let mut child =
        Child::spawn((receive.command(&[]).stdin(Stdio::null())).stdout(Stdio::piped()))?;
    let input = child.process.stdout.take().expect("it was piped");
    started.push(child);
    let output: Outlet = match bus.send.clone().map(|it| it.0) {
        None => Box::new(|_| Ok(())),
        Some(send) if send.has("frame") => Box::new(move |line| {
            let frame = OsStr::new(line.rsplit(' ').next().unwrap_or(line));
            let ran = process::run(&mut send.command(&[("frame", frame)]), None, FRAME_LIMIT);
            let ran = ran.map_err(io::Error::other)?;
            let failure = |_| io::Error::other(format!("`{}`: {}", send.text(), ran.excerpt()));
            ran.breakdown(&[0]).map(failure).map_or(Ok(()), Err)
        }),
        Some(send) => {
            let mut child =
                Child::spawn((send.command(&[]).stdin(Stdio::piped())).stdout(Stdio::null()))?;
            let mut pipe = child.process.stdin.take().expect("it was piped");
            started.push(child);
            Box::new(move |line| pipe.write_all(format!("{line}\n").as_bytes()))
        }
    };
    Ok((Box::new(input), output))
}

fn is_idle(error: &io::Error) -> bool {
    [io::ErrorKind::TimedOut, io::ErrorKind::Interrupted].contains(&error.kind())
}

fn read(
    mut input: impl Read,
    shared: &Weak<Mutex<Shared>>,
    arrivals: &mpsc::SyncSender<Arrival>,
) -> io::Result<()> {
    let (mut lines, mut buffer) = (Lines::default(), [0; 1024]);
    loop {
        let count = match input.read(&mut buffer) {
            Ok(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
            Err(error) if is_idle(&error) => 0,
            read => read?,
        };
        let Some(shared) = shared.upgrade() else {
            return Ok(());
        };
        for &byte in &buffer[..count] {
            let Some(line) = lines.push(byte) else {
                continue;
            };
            let text = line.as_deref().unwrap_or_default();
            let pgn = Line::read(text).map(|it| it.pgn);
            let mut shared = lock(&shared);
            if pgn == Some(nmea2000::REQUEST) && matches!(shared.bus, Some((Format::Candump, _))) {
                shared.introduce();
            }
            // The port may have been opened in the middle of a line.
            if lines.count > 1 || text.contains('$') || pgn.is_some() {
                // A flood is judged by its start.
                let _ = arrivals.try_send((Instant::now(), line));
            }
        }
    }
}

fn write(mut output: Outlet, shared: &Weak<Mutex<Shared>>) -> io::Result<()> {
    while let Some(due) = shared.upgrade().map(|it| lock(&it).due()) {
        match due.iter().try_for_each(|line| output(line)) {
            // As on a wire, what nobody reads is lost.
            Err(error) if !is_idle(&error) => return Err(error),
            _ => thread::sleep(POLL),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_positions_carry_the_motion_that_the_ship_was_given() {
        let facts = |value: Value| value.as_object().cloned().unwrap();
        let motion = Motion::default()
            .with(&facts(json!({"speed_kn": 12.2, "length_m": 264})))
            .with(&facts(json!({"course_deg": 275})));
        let sentence = fix((50.5, 4.25), motion).sentence("GP", FixForm::Rmc);
        assert!(
            sentence.to_string().contains(",E,12.2,275.0,"),
            "{sentence}"
        );
    }
}
