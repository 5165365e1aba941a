//! The reference beacon, and its schedule of bursts (Appendix 3).

use std::time::Duration;

use super::fields::{LAT_STEPS, LON_STEPS, NATURE, SOUTH, WEST};
use super::{FRAME_BITS, Fields, Message, Position, SYNC_BITS};
use crate::m493::{Identity, TimeOfDay};
use crate::station::{Burst, Fix, Input, Lean, Machine, Output};

crate::station::faults! {
    Unprompted = "beacon-unprompted", "Starts its bursts after ten minutes at rest.";
    NoFloatFree = "beacon-ignores-water", "Stays silent when it floats free.";
    LateSecond = "beacon-late-second", "Starts its second burst 31 s late.";
    EarlyThird = "beacon-early-third", "Starts its third burst at 120 min.";
    FifthBurst = "beacon-fifth-burst", "Adds a burst at 360 min.";
    ShortBurst = "beacon-short-burst", "Sends for 4 min in each band.";
    LowerFirst = "beacon-lower-band-first", "Uses the lower band before the upper.";
    OffBand = "beacon-off-band", "Has its upper carrier at 1646.501 MHz.";
    StopsAtOneDay = "beacon-stops-at-24-h", "Ends its further bursts after 24 h.";
    StalePosition = "beacon-stale-position", "Keeps the position that it had when it was set off.";
    WrongSync = "beacon-wrong-sync", "Starts each frame with EDE21.";
    WrongParity = "beacon-wrong-parity", "Inverts the last bit of its parity, which any receiver corrects.";
    GapInBurst = "beacon-gap", "Leaves a spare bit after each frame.";
    SwappedHemispheres = "beacon-swaps-hemispheres", "Sends the sign of the latitude before that of the longitude.";
    SwappedPrecision = "beacon-swaps-precision", "Sends the sixteenths of longitude before those of latitude.";
    ImoNature = "beacon-imo-nature", "Sends the number of a row of Table 3 in place of its code.";
}

/// The starts of the four bursts (A1/AP3.3 to 3.5).
const STARTS_MIN: [u64; 4] = [0, 45, 130, 240];
/// The first and last of the further bursts, and the time between them (A1/AP3.7).
const FURTHER_MIN: (u64, u64, usize) = (480, 48 * 60, 240);
/// Five minutes of frames.
const FRAMES_PER_BAND: usize = 60;
/// The middle of each band of R/4.
const CARRIERS_KHZ: [u32; 2] = [1_645_700, 1_644_400];
/// How far a beacon that leans is from the schedule. The text gives no tolerance.
const LEAN_S: u64 = 10;

/// What sort of beacon it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setup {
    /// Whether it also serves the first generation of satellites, in the lower band.
    pub two_bands: bool,
    /// Whether it goes on for 48 h.
    pub extended: bool,
    /// Whether it sends the message of Table 4.
    pub high_resolution: bool,
    /// The code of Table 3 that it sends.
    pub nature: u8,
    /// The ship's course.
    pub course_deg: u16,
    /// The ship's speed.
    pub speed_kn: u8,
}

impl Default for Setup {
    /// Four bursts in two bands, of a standard message with no more than a position.
    fn default() -> Self {
        Self {
            two_bands: true,
            extended: false,
            high_resolution: false,
            nature: 0,
            course_deg: 0,
            speed_kn: 0,
        }
    }
}

/// What can set a beacon off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Control {
    /// Its switch.
    Activate(Setup),
    /// The water.
    FloatFree(Setup),
}

/// A beacon. With no position it sends zeros.
#[derive(Debug, Clone)]
pub struct Station {
    identity: Identity,
    lean: Lean,
    fault: Option<Fault>,
    /// The last position, and when it was given.
    fix: Option<(Fix, Duration)>,
    alert: Option<Alert>,
}

#[derive(Debug, Clone)]
struct Alert {
    setup: Setup,
    activated: TimeOfDay,
    /// When the bursts that are still to come start, the next one last.
    starts: Vec<Duration>,
}

impl Station {
    /// A beacon at rest. One that leans at random keeps the schedule exactly.
    pub fn new(identity: Identity, lean: Lean, fault: Option<Fault>) -> Self {
        Self {
            identity,
            lean,
            fault,
            fix: None,
            alert: None,
        }
    }

    fn has(&self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    fn activate(&mut self, now: Duration, setup: Setup) {
        let mut starts_s = Vec::from(STARTS_MIN.map(|it| 60 * it));
        match self.fault {
            Some(Fault::LateSecond) => starts_s[1] += 31,
            Some(Fault::EarlyThird) => starts_s[2] = 60 * 120,
            Some(Fault::FifthBurst) => starts_s.push(60 * 360),
            _ => {}
        }
        if setup.extended {
            let (first, last, step) = FURTHER_MIN;
            let last = if self.has(Fault::StopsAtOneDay) {
                last / 2
            } else {
                last
            };
            starts_s.extend((first..=last).step_by(step).map(|it| 60 * it));
        }
        let lean = |start_s: u64| match self.lean {
            Lean::Earliest if start_s > 0 => start_s - LEAN_S,
            Lean::Latest if start_s > 0 => start_s + LEAN_S,
            _ => start_s,
        };
        let starts = starts_s.into_iter().rev().map(lean);
        let since = |(fix, at): (Fix, Duration)| {
            fix.time.minutes() + (now.saturating_sub(at).as_secs() / 60 % 1440) as u32
        };
        let alert = Alert {
            setup,
            activated: TimeOfDay::from_minutes(self.fix.map_or(0, since)),
            starts: starts.map(|it| now + Duration::from_secs(it)).collect(),
        };
        self.alert.get_or_insert(alert);
    }

    fn message(&self, alert: &Alert) -> Option<Message> {
        let (setup, fix) = (alert.setup, self.fix.map(|(fix, _)| fix));
        let position = fix.and_then(|it| Position::from_degrees(it.lat, it.lon).ok());
        let message = Message::new(&Fields {
            identity: Some(self.identity),
            position: Some(position.unwrap_or_default()),
            course_deg: Some(setup.course_deg % 360),
            fixed: Some(fix.map_or(TimeOfDay::from_minutes(0), |it| it.time)),
            // Table 4 is only for a valid position.
            activated: (!setup.high_resolution || position.is_none()).then_some(alert.activated),
            speed_kn: Some(setup.speed_kn.min(63)),
            nature: Some(setup.nature),
        });
        let message = message.ok()?;
        let swap = |a, b| message.with(a, message.get(b)).with(b, message.get(a));
        Some(match self.fault {
            Some(Fault::SwappedHemispheres) => swap(WEST, SOUTH),
            Some(Fault::SwappedPrecision) if message.is_high_resolution() => {
                swap(LAT_STEPS, LON_STEPS)
            }
            Some(Fault::ImoNature) => match setup.nature {
                0 => message.with(NATURE, 8),
                8 => message.with(NATURE, 9),
                15 => message.with(NATURE, 10),
                _ => message,
            },
            _ => message,
        })
    }

    fn burst(&self, alert: &Alert) -> Option<Vec<Output>> {
        let mut frame = self.message(alert)?.frame();
        let mut carriers_khz = CARRIERS_KHZ[..=usize::from(alert.setup.two_bands)].to_vec();
        let mut frames = match self.lean {
            Lean::Earliest => FRAMES_PER_BAND - 1,
            Lean::Latest => FRAMES_PER_BAND + 1,
            Lean::Random(_) => FRAMES_PER_BAND,
        };
        match self.fault {
            Some(Fault::WrongSync) => frame[SYNC_BITS - 1] ^= true,
            Some(Fault::WrongParity) => frame[FRAME_BITS - 1] ^= true,
            Some(Fault::GapInBurst) => frame.push(false),
            Some(Fault::ShortBurst) => frames = 48,
            Some(Fault::LowerFirst) => carriers_khz.reverse(),
            Some(Fault::OffBand) => carriers_khz[0] = 1_646_501,
            _ => {}
        }
        let send = |khz: u32| {
            Output::Transmit(Burst {
                bits: frame.repeat(frames),
                channel: Some(khz.to_string()),
            })
        };
        Some(carriers_khz.into_iter().map(send).collect())
    }
}

impl Machine for Station {
    type Control = Control;

    fn handle(&mut self, now: Duration, input: Input<Control>) -> Vec<Output> {
        match input {
            Input::Fix(_) if self.has(Fault::StalePosition) && self.alert.is_some() => {}
            Input::Fix(fix) => self.fix = Some((fix, now)),
            Input::Control(Control::FloatFree(_)) if self.has(Fault::NoFloatFree) => {}
            Input::Control(Control::Activate(setup) | Control::FloatFree(setup)) => {
                self.activate(now, setup)
            }
            _ if self.alert.is_none() && self.deadline().is_some_and(|at| at <= now) => {
                self.activate(now, Setup::default())
            }
            _ => {}
        }
        let due = self
            .alert
            .as_mut()
            .and_then(|it| it.starts.pop_if(|at| *at <= now));
        due.and_then(|_| self.burst(self.alert.as_ref()?))
            .unwrap_or_default()
    }

    fn deadline(&self) -> Option<Duration> {
        match &self.alert {
            Some(alert) => alert.starts.last().copied(),
            None => self
                .has(Fault::Unprompted)
                .then_some(Duration::from_secs(600)),
        }
    }
}
