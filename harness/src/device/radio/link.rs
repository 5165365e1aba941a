//! A real radio as a station.

use std::io::Write;
use std::ops::Range;
use std::sync::Arc;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{CallType, Class, Context, Deframer, Edition, Position, parse};
use dsc_vectors::scenario::Action;
use dsc_vectors::{Air, Part, System};
use serde_json::{Map, Value};

use super::data_port::{self, Motion};
use super::duplex::Block;
use super::observed::{Observed, Sign};
use super::port_log::PortLog;
use super::recorder::Recorder;
use super::rig::{PTT_TAIL_S, Rig, dropout};
use super::sdr::Sdr;
use super::{Permit, RadioSection};
use crate::device::link::Acted;
use crate::device::nmea2000::Direction;
use crate::device::{
    Abilities, BenchError, Capture, Emission, Event, Link, LinkError, Operator, Order, Recording,
    Role, What, feature, persist, process,
};
use crate::signal::Reception;

/// Where the radio is told that it is when a case does not say: near the vectors' casualties and
/// inside their areas, so that a position from an earlier case cannot silence an alarm.
pub(super) const HOME: (f64, f64) = (50.1, 4.1);
/// How long a radio is given to take a new position.
const FIX_S: f64 = 2.5;
/// How long after it has freed the channel the bench can be relied on to take it again.
const RETAKE_S: f64 = 2.0;
/// How long a radio is given to decode a call, before anything is done about that.
const DECODE_S: f64 = 1.0;
pub(crate) const IN_DISTRESS: &str = "THE RADIO MAY STILL BE IN DISTRESS, and would repeat its alert every \
    four minutes. Cancel the alert at the radio, or switch it off, BEFORE its antenna is fitted.";

pub(crate) struct RadioLink {
    rig: Rig,
    pub(super) operator: Arc<dyn Operator + Send>,
    pub(super) abilities: Abilities,
    pub(super) context: Context,
    pub(super) class: Class,
    pub(super) observed: Observed,
    /// Whether the connection is to be checked.
    pub(super) is_checked: bool,
    /// Whether the last request to bring it to rest was passed over.
    pub(super) is_left_alone: bool,
    /// Whether it has a position of its own, once the operator has said.
    has_own_fix: Option<bool>,
    /// The position that the operator last saw on its display.
    displayed: Option<String>,
    /// Whether a call or an action may have left it in some procedure. `None` before the first
    /// case, when it is as the user left it.
    pub(super) is_engaged: Option<bool>,
    /// Whether its controls have been touched since it was last known to be at rest.
    pub(super) may_alert: bool,
    /// The last position that it was given, unless it has been made to forget that.
    pub(super) given: Option<(f64, f64)>,
    pub(super) case: Case,
}

/// What lasts from one reset to the next.
#[derive(Default)]
pub(super) struct Case {
    pub zero_s: f64,
    recorder: Recorder,
    pub port_log: PortLog,
    /// The radio's calls, and the peak of the input while the bench was not sending.
    pub calls: Vec<Reception>,
    pub peak: f32,
    /// Until when the bench holds the channel.
    held_s: Option<f64>,
    /// When the last call to the radio ends.
    called_s: Option<f64>,
    first_position: Option<(f64, f64)>,
    motion: Motion,
    events: Vec<Event>,
}

impl RadioLink {
    pub fn open(
        section: RadioSection,
        (context, class): (Context, Class),
        operator: Arc<dyn Operator + Send>,
        permit: Permit,
        is_checked: bool,
    ) -> Result<Self, BenchError> {
        let by_hand = Action::names().filter(|_| operator.is_present());
        let shown = (!section.reports.is_empty()).then_some(feature::OWN_CALLS);
        let named = section.can.iter().map(|it| it.to_lowercase());
        // The radio waits for the carrier to drop, which the samples do not show.
        let keying_s = section.ptt.as_ref().map_or(0.0, |_| 2.0 * PTT_TAIL_S);
        let abilities = Abilities {
            can: named
                .chain(by_hand.chain(shown).map(String::from))
                .collect(),
            is_real_time: true,
            doubt_s: section.audio.doubt_s() + keying_s,
            clock_ppm: section.audio.clock_ppm,
            reported: Some(section.reports.iter().map(|it| it.0).collect()),
            answered: answered(context, class).filter(|_| section.can(feature::AUTOMATIC_REPLIES)),
        };
        Ok(Self {
            rig: Rig::open(section, context.band, (None, Direction::ToBus), permit)?,
            operator,
            abilities,
            context,
            class,
            observed: Observed::default(),
            is_checked,
            is_left_alone: false,
            has_own_fix: None,
            displayed: None,
            is_engaged: None,
            may_alert: false,
            given: None,
            case: Case::default(),
        })
    }

    pub fn section(&self) -> &RadioSection {
        &self.rig.section
    }

    /// What the radio is, whatever is wanted.
    pub(super) fn role(&self, wanted: &Role) -> Role {
        let section = self.section();
        Role {
            identity: Some(section.identity.0),
            group: section.group.map(|it| it.0),
            atis: section.atis.map(|it| it.0),
            clock_s: data_port::clock_s(),
            ..wanted.clone()
        }
    }

    /// Starts the clock and the recording, and gives the radio a position or none.
    pub(super) fn begin(&mut self, position: Option<(f64, f64)>) -> Result<(), LinkError> {
        self.rig.clear()?;
        self.case = Case {
            zero_s: self.rig.duplex().now_s(),
            recorder: Recorder::new(self.section().audio.true_rate(), self.context.band.baud()),
            ..Case::default()
        };
        self.rig
            .port
            .iter()
            .for_each(|it| it.steer(self.case.motion));
        self.case.first_position = position.filter(|_| self.abilities.has(feature::POSITION));
        self.feed(self.case.first_position)
    }

    /// Sends `air`, or ready samples of it, which may leave the radio in some procedure.
    pub(super) fn put_on_air(
        &mut self,
        air: &Air,
        samples: Option<&[f32]>,
        is_engaging: bool,
    ) -> Result<Range<f64>, LinkError> {
        self.is_engaged = is_engaging.then_some(true).or(self.is_engaged);
        let span_s = match samples {
            Some(samples) => self.rig.send_audio(samples)?,
            None => self.rig.send(air, 0.0)?,
        };
        let span_s = self.own(span_s);
        self.case.called_s = Some(span_s.end);
        Ok(span_s)
    }

    fn feed(&mut self, position: Option<(f64, f64)>) -> Result<(), LinkError> {
        self.rig.port.iter().for_each(|it| it.feed(position));
        let (now_s, is_new) = (self.now_s(), position.is_some() && position != self.given);
        let what = position.map_or("no position".into(), |(lat, lon)| {
            format!("the position {lat}, {lon} every second")
        });
        self.case.port_log.note(now_s, format_args!("> {what}"));
        self.given = position.or(self.given);
        if is_new { self.settle() } else { Ok(()) }
    }

    /// Gives the positions the speed and course that are among these facts about the ship.
    fn steer(&mut self, facts: &Map<String, Value>) -> Result<(), LinkError> {
        let motion = self.case.motion.with(facts);
        if std::mem::replace(&mut self.case.motion, motion) == motion {
            return Ok(());
        }
        self.rig.port.iter().for_each(|it| it.steer(motion));
        self.settle()
    }

    /// Waits until the radio has taken in what its data port now says.
    fn settle(&mut self) -> Result<(), LinkError> {
        self.wait_until(self.now_s() + FIX_S)
    }

    fn wait_until(&mut self, until_s: f64) -> Result<(), LinkError> {
        while self.now_s() < until_s {
            self.listen()?;
        }
        Ok(())
    }

    /// Takes in what has come, or waits a moment for it.
    fn listen(&mut self) -> Result<(), LinkError> {
        if let Some((block, calls)) = self.rig.listen()? {
            self.take_audio(&block, calls);
        }
        let now_s = self.now_s();
        for (at, line) in self.rig.lines()? {
            let events = self
                .case
                .port_log
                .take((now_s - at.elapsed().as_secs_f64()).max(0.0), line);
            self.case.events.extend(events);
        }
        self.case.events.extend(self.case.port_log.overdue(now_s));
        let is_report = |it: &Event| matches!(it.what, What::Report(_));
        self.observed.has_reported |= self.case.events.iter().any(is_report);
        match self.rig.has_dropped_out() {
            true => Err(dropout()),
            false => Ok(()),
        }
    }

    fn take_audio(&mut self, block: &Block, calls: Vec<Reception>) {
        let (case, audio, detector) = (&mut self.case, &self.rig.section.audio, &self.rig.detector);
        let is_clear = |called_s| detector.now_s - case.zero_s > called_s + audio.doubt_s() + 0.05;
        if case.called_s.is_none_or(is_clear) {
            case.peak = (block.samples.iter()).fold(case.peak, |peak, it| peak.max(it.abs()));
        }
        let ended = case.recorder.push(block, &calls, detector.horizon_s());
        case.calls.extend(calls);
        if let Some((span_s, samples)) = ended {
            let capture = Capture {
                samples,
                rate: audio.true_rate(),
                clock_ppm: audio.clock_ppm,
                tuning: Sdr::of(&audio.input, audio).map(|it| (it.channel_hz, it.edge_hz())),
            };
            let what = What::Transmission(Emission::Captured(capture), None);
            let span_s = self.own(span_s);
            self.case.events.push(Event { span_s, what });
        }
    }

    /// A time of the input as a time of the case.
    fn own(&self, span_s: Range<f64>) -> Range<f64> {
        span_s.start - self.case.zero_s..span_s.end - self.case.zero_s
    }

    /// Whether a radio has done with these calls once it has answered them.
    fn leaves_no_trace(&self, air: &Air) -> bool {
        let calls = Deframer::decode(air.parts.iter().filter_map(Part::bits).flatten());
        calls.iter().all(|call| {
            let call_type = parse(&call.symbols, self.context).fields.call_type();
            matches!(
                call_type,
                Some(CallType::Test | CallType::Polling | CallType::PositionRequest)
            )
        })
    }
}

/// This covers every way out, a panic too.
impl Drop for RadioLink {
    fn drop(&mut self) {
        if self.may_alert {
            let rule = "!".repeat(79);
            // With standard error closed there is nobody left to tell.
            let _ = writeln!(std::io::stderr(), "\n{rule}\n{IN_DISTRESS}\n{rule}");
        }
    }
}

/// The call that a radio of this kind answers by itself, whatever its settings for privacy.
fn answered(context: Context, class: Class) -> Option<CallType> {
    match (context.edition, class) {
        (Edition::E10, Class::A) => Some(CallType::Polling),
        (Edition::E10, Class::Coast) if context.band == Band::Hf => Some(CallType::Test),
        (Edition::E10, _) | (_, Class::M) => None,
        _ => Some(CallType::Test),
    }
}

pub(super) fn unable<T>(why: &str) -> Result<T, LinkError> {
    Err(LinkError::Unable(why.into()))
}

impl Link for RadioLink {
    fn abilities(&self) -> &Abilities {
        &self.abilities
    }

    fn reset(&mut self, wanted: &Role) -> Result<Role, LinkError> {
        self.case = Case::default();
        if wanted.identity.is_none() {
            return unable("a radio cannot be made to forget its identity");
        } else if ![System::M493, System::Atis, System::M825].contains(&wanted.system) {
            return unable("the bench hears only calls of M.493, ATIS and M.825, on one channel");
        } else if wanted.system == System::Atis && self.section().atis.is_none() {
            return unable("the device file gives no `atis` identity");
        }
        // A man-overboard device starts with no position, and finds its own.
        let is_lost = wanted.is_lost || wanted.class == Class::M;
        let forgets = wanted.is_lost || is_lost && self.given.is_some();
        if forgets {
            self.rig.port.iter().for_each(|it| it.feed(None));
        }
        if self.is_engaged != Some(false) || forgets {
            let is_done = self.rest(forgets)?;
            if forgets && !is_done {
                return unable("nobody erased the radio's position");
            }
            self.is_engaged = Some(self.is_engaged == Some(true) && !is_done);
            // Switching it off may have lost it its position.
            self.given = self.given.filter(|_| !is_done);
        }
        self.begin((!is_lost).then_some(HOME))?;
        let mut role = self.role(wanted);
        role.clock_s = (role.clock_s - self.now_s()).rem_euclid(86_400.0);
        Ok(role)
    }

    fn leave(&mut self) -> Result<(), BenchError> {
        if !self.is_at_rest() {
            self.is_left_alone = false;
            self.bring_to_rest()?;
        }
        Ok(())
    }

    fn check(&mut self) -> Result<Vec<String>, BenchError> {
        if !self.is_checked {
            return Ok(Vec::new());
        }
        persist(|| self.check_connection()).map_err(|error| {
            let why = match error {
                LinkError::Bench(error) => return error,
                LinkError::Unable(why) | LinkError::Spoilt(why) => why,
                LinkError::Device(breakdown) => breakdown.detail(),
            };
            BenchError::broken("the connection cannot be checked", why)
        })
    }

    fn was_listening(&mut self) -> Result<bool, LinkError> {
        if !self.is_at_rest() {
            self.bring_to_rest()?;
        }
        match self.surest_sign() {
            Sign::Answer if !self.is_at_rest() => Ok(true),
            sign => self.is_silence_sound(sign, None),
        }
    }

    fn enter_position(&mut self, degrees: (f64, f64)) -> Result<bool, BenchError> {
        let position = Position::from_degrees(degrees.0, degrees.1).ok();
        let Some(position) = position.filter(|_| self.has_own_fix != Some(true)) else {
            return Ok(false);
        };
        let is_entered = self.given == Some(degrees)
            || self.operator.instruct(&format!(
                "Enter the position {position} by hand, with the present time. If the radio has a \
                 fix of its own, skip this."
            ))?;
        self.has_own_fix.get_or_insert(!is_entered);
        self.given = is_entered.then_some(degrees);
        Ok(is_entered)
    }

    fn is_on_display(&mut self, position: &str) -> Result<Option<bool>, BenchError> {
        if self.displayed.as_deref() == Some(position) {
            return Ok(Some(true));
        }
        let question = format!("The radio sent its position as {position}. Is that what it shows?");
        let answer = self.operator.ask(&question)?;
        self.displayed = (answer == Some(true)).then(|| position.into());
        Ok(answer)
    }

    fn suspect_alert(&mut self) {
        (self.may_alert, self.is_engaged) = (true, Some(true));
    }

    fn can_alert(&self) -> bool {
        self.section().control.is_some() || self.operator.is_present()
    }

    fn stand_down(&mut self) -> bool {
        self.rig.stop_sending();
        !self.may_alert || process::despite_interrupt(|| self.rest(false)).unwrap_or(false)
    }

    fn is_at_rest(&self) -> bool {
        self.is_engaged != Some(true)
    }

    fn first_position(&self) -> Option<(f64, f64)> {
        self.case.first_position
    }

    fn now_s(&self) -> f64 {
        self.rig.duplex().now_s() - self.case.zero_s
    }

    fn send(&mut self, air: &Air, channel: Option<&str>) -> Result<Range<f64>, LinkError> {
        if channel.is_some() {
            return unable("the bench sends only on the calling channel");
        }
        self.put_on_air(air, None, !self.leaves_no_trace(air))
    }

    fn occupy(&mut self, seconds: f64) -> Result<Range<f64>, LinkError> {
        if self
            .case
            .held_s
            .is_some_and(|until_s| self.now_s() < until_s + RETAKE_S)
        {
            return unable("a real bench cannot take the channel again at so exact a moment");
        }
        let band = self.context.band;
        let dots = (0..(seconds * band.baud()) as usize).map(|at| at % 2 == 0);
        let span_s = self
            .rig
            .send(&Air::new(band, vec![Part::Bits(dots.collect())]), 0.0)?;
        // What the radio sends meanwhile is no echo.
        self.rig.detector.heed();
        let span_s = self.own(span_s);
        self.case.held_s = Some(span_s.end);
        self.wait_until(span_s.start)?;
        Ok(span_s)
    }

    fn act(&mut self, order: &Order) -> Result<Acted, LinkError> {
        if ["vts-join", "vts-broadcast"].contains(&order.name.as_str()) {
            return unable("the bench cannot follow a transponder into its fast mode");
        }
        if order.name == "vts-ship" {
            self.steer(&order.arguments)?;
        }
        self.wait_until(self.case.called_s.map_or(0.0, |it| it + DECODE_S))?;
        let start_s = self.now_s();
        self.suspect_alert();
        if self.section().can(&order.name) {
            self.command(&order.name, &order.arguments)?;
        } else if !self.operator.instruct(&order.instruction)? {
            return unable("the operator passed over a step");
        }
        if self
            .case
            .held_s
            .is_some_and(|until_s| start_s < until_s && until_s < self.now_s())
        {
            return unable("the channel was free again before the step was done");
        }
        Ok(Acted {
            span_s: start_s..self.now_s(),
            is_refused: false,
        })
    }

    fn position(&mut self, degrees: Option<(f64, f64)>) -> Result<(), LinkError> {
        if degrees.is_none() && !self.abilities.has(feature::NO_POSITION) {
            return unable("the radio may find a position of its own; see `no-position`");
        }
        self.feed(degrees)
    }

    fn advance(&mut self, until_s: f64) -> Result<Vec<Event>, LinkError> {
        loop {
            self.listen()?;
            let known_s = self
                .rig
                .detector
                .horizon_s()
                .min(self.rig.duplex().checked_s());
            let known_s = self
                .case
                .recorder
                .pending_s()
                .map_or(known_s, |it| it.min(known_s));
            if !self.case.events.is_empty() || known_s - self.case.zero_s >= until_s {
                return Ok(std::mem::take(&mut self.case.events));
            }
        }
    }

    fn recording(&mut self) -> Recording {
        let samples =
            Some(std::mem::take(&mut self.case.recorder.kept)).filter(|it| !it.is_empty());
        Recording {
            audio: samples.map(|it| (it, self.section().audio.rate)),
            log: std::mem::take(&mut self.case.port_log.log),
        }
    }
}
