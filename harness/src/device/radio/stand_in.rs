//! The reference station in the place of a radio, on real audio and serial.
//!
//! It hears a call a little after its end, and must write its answer a buffer before that is on
//! air. So it is told when each call really ended, and is woken ahead of its deadlines.

use dsc_spec_model::m493::{CallType, Class, Context, Listener, Position, parse};
use dsc_spec_model::nmea::{Fix, Message, Sentence};
use dsc_spec_model::station::Heard;
use dsc_vectors::{Air, Part, System};
use serde_json::{Map, Value};

use super::data_port::{self, Motion};
use super::rig::Rig;
use super::{Permit, Port, RadioSection};
use crate::device::adapter::{Body, Reply, Request, Reset};
use crate::device::nmea2000::{self, Assembler, Direction, Line};
use crate::device::{BenchError, Described, Emission, LinkError, Simulated};
use crate::signal::Reception;

/// How much sooner than it must the station is woken.
const MARGIN_S: f64 = 0.15;

/// How a stand-in is like some real radios.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Quirks {
    /// After an alert it hears nothing until a key is pressed.
    pub waits_for_key: bool,
    /// Where a GNSS receiver of its own says that it is.
    pub position: Option<(f64, f64)>,
}

pub(crate) struct StandIn {
    quirks: Quirks,
    is_waiting: bool,
    /// When its own GNSS receiver next gives a fix.
    next_fix_s: f64,
    bus: Assembler,
    rig: Rig,
    station: Simulated,
    reset: Reset,
    listener: Listener,
    /// The station's own time, which never runs backwards.
    told_s: f64,
    wake_s: Option<f64>,
    /// What it has done since it was last asked, in words.
    diary: Vec<String>,
}

impl StandIn {
    /// `port` takes the place of the one that the section names.
    pub fn open(
        section: RadioSection,
        (system, context, class): (System, Context, Class),
        (station, quirks): (Simulated, Quirks),
        port: Option<Port>,
        permit: Permit,
    ) -> Result<Self, BenchError> {
        let mut listener = Listener::new(section.identity.0);
        listener.groups.extend(section.group.map(|it| it.0));
        let reset = Reset {
            system,
            edition: context.edition,
            band: context.band,
            class,
            identity: Some(listener.identity.mmsi()),
            groups: listener.groups.iter().map(|it| it.mmsi()).collect(),
            atis: section.atis.map(|it| it.0.to_string()),
            seed: 0,
        };
        let rig = Rig::open(section, context.band, (port, Direction::FromBus), permit)?;
        let mut this = Self {
            quirks,
            is_waiting: false,
            next_fix_s: 0.0,
            bus: Assembler::default(),
            rig,
            station,
            reset,
            listener,
            told_s: 0.0,
            wake_s: None,
            diary: Vec::new(),
        };
        this.act("reset", Map::new())?;
        Ok(this)
    }

    /// Works a control. `reset` is as switching off and on.
    pub fn act(&mut self, action: &str, arguments: Map<String, Value>) -> Result<(), BenchError> {
        self.is_waiting = false;
        let degrees = |name| arguments.get(name).and_then(Value::as_f64);
        if action == "key" && arguments.is_empty() {
            return Ok(());
        } else if let ("position", Some(entered)) = (action, degrees("lat").zip(degrees("lon"))) {
            return self.fix(data_port::fix(entered, Motion::default()));
        } else if action != "reset" {
            let at_s = self.rig.duplex().earliest_s().unwrap_or(self.told_s);
            return self.tell(
                at_s,
                Body::Do {
                    action: action.into(),
                    arguments,
                },
            );
        }
        self.rig.clear()?;
        (self.told_s, self.next_fix_s, self.listener.position) = (0.0, 0.0, None);
        self.tell(0.0, Body::Reset(self.reset.clone()))
    }

    /// Lets a moment pass, and says what has happened.
    pub fn step(&mut self) -> Result<Vec<String>, BenchError> {
        for call in self.rig.listen()?.into_iter().flat_map(|(_, calls)| calls) {
            self.hear(call)?;
        }
        if self.rig.has_dropped_out() {
            self.diary.push("the audio dropped out".into());
        }
        for line in self
            .rig
            .lines()?
            .into_iter()
            .filter_map(|(_, line)| line.ok())
        {
            self.fixes(&line)
                .into_iter()
                .try_for_each(|it| self.fix(it))?;
        }
        let now_s = self.rig.duplex().now_s();
        if let Some(position) = self.quirks.position.filter(|_| now_s >= self.next_fix_s) {
            self.next_fix_s = now_s + 1.0;
            self.fix(data_port::fix(position, Motion::default()))?;
        }
        let soon_s = self.rig.duplex().earliest_s().map(|it| it + MARGIN_S);
        if let Some(wake_s) = self.wake_s.filter(|&it| Some(it) <= soon_s) {
            self.tell(wake_s, Body::Tick)?;
        }
        Ok(std::mem::take(&mut self.diary))
    }

    fn fixes(&mut self, line: &str) -> Vec<Fix> {
        if let Some(line) = Line::read(line).filter(|it| it.pgn == nmea2000::GNSS_POSITION) {
            let whole = self
                .bus
                .push(line, 0)
                .into_iter()
                .filter(|it| it.fault.is_none());
            return whole.filter_map(|it| nmea2000::fix_of(&it.data)).collect();
        }
        let fix = |it: Sentence| match it.read().message {
            Message::Position(fix) => fix,
            _ => None,
        };
        let intact = Sentence::find(line).filter(Sentence::is_intact);
        intact.filter_map(fix).collect()
    }

    fn fix(&mut self, fix: Fix) -> Result<(), BenchError> {
        self.listener.position = Position::from_degrees(fix.lat, fix.lon).ok();
        let time_utc = format!("{:02}:{:02}", fix.time[0], fix.time[1]);
        // No later than a call that it has yet to be told of.
        let at_s = self
            .rig
            .detector
            .horizon_s()
            .min(self.wake_s.unwrap_or(f64::MAX));
        self.tell(
            at_s,
            Body::Position {
                lat: fix.lat,
                lon: fix.lon,
                time_utc,
            },
        )
    }

    fn hear(&mut self, call: Reception) -> Result<(), BenchError> {
        let context = Context::new(self.reset.edition, self.reset.band);
        let parsed = parse(&call.symbols, context);
        if self.is_waiting {
            self.diary.push("waits for a key, and misses a call".into());
            return Ok(());
        }
        self.is_waiting =
            self.quirks.waits_for_key && parsed.fields.call_type() == Some(CallType::DistressAlert);
        let reports = &self.rig.section.reports;
        let is_reported = parsed
            .fields
            .call_type()
            .is_some_and(|it| reports.iter().any(|named| named.0 == it));
        if let Some(port) = &self.rig.port
            && call.valid
            && is_reported
            && !parsed.rejected
            && self.listener.is_addressed(&parsed.fields)
        {
            port.report(&call, context);
        }
        let mut heard = Heard::new(call.symbols.clone(), call.valid);
        heard.expansion.clone_from(&call.expansion);
        self.told_s = self.told_s.max(call.end_s);
        let heading = Described::of(call, context.edition).meaning.heading();
        self.diary.push(format!(
            "hears: {heading}{}",
            if heard.valid { "" } else { " (damaged)" }
        ));
        let replies = self.station.hear(self.told_s, heard);
        self.carry_out(replies)
    }

    fn tell(&mut self, at_s: f64, body: Body) -> Result<(), BenchError> {
        self.told_s = self.told_s.max(at_s);
        let replies = self.station.answer(&Request {
            body,
            at: self.told_s,
        });
        self.carry_out(replies)
    }

    fn carry_out(&mut self, replies: Vec<Reply>) -> Result<(), BenchError> {
        let mut parts = Vec::new();
        for reply in replies {
            match reply {
                Reply::Transmit(signal) => {
                    if let Ok(Emission::Bits(bits)) = signal.emission(0) {
                        parts.push(Part::Bits(bits));
                    }
                }
                Reply::Alarm { tones } if !tones.is_empty() => {
                    self.diary.push("sounds an alarm".into())
                }
                Reply::Unable => self.diary.push("cannot do that".into()),
                Reply::Done { wake } => self.wake_s = wake,
                _ => {}
            }
        }
        if parts.is_empty() {
            return Ok(());
        }
        let told = match self
            .rig
            .send(&Air::new(self.reset.band, parts), self.told_s)
        {
            Ok(span_s) if span_s.start > self.told_s + 1e-3 => {
                format!(
                    "sends, {:.0} ms later than it would",
                    1e3 * (span_s.start - self.told_s)
                )
            }
            Ok(_) => "sends".into(),
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Unable(why) | LinkError::Spoilt(why)) => format!("cannot send: {why}"),
            Err(LinkError::Device(breakdown)) => breakdown.detail(),
        };
        self.diary.push(told);
        Ok(())
    }
}
