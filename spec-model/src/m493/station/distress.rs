//! A station's own distress: attempts, repeats and the self-cancel (edition 16 A1/11, A1/16,
//! A4/3.2.4).

use std::time::Duration;

use super::{Fault, Purpose, Station};
use crate::m493::symbols::{GROUP, NO_INFORMATION, VHF_TELEPHONY};
use crate::m493::{Call, CallType, Class, Edition, Fields, Identity, IdentityKind, Stated, Symbol};
use crate::station::{Burst, Lean, Wait};

const MAN_OVERBOARD: Symbol = Symbol::masked(110);
const SINKING: Symbol = Symbol::masked(105);
/// The distress frequencies, in kHz, with the two that every attempt must use first (A1/11.1).
const FREQUENCIES: [&str; 6] = ["2187.5", "8414.5", "4207.5", "6312", "12577", "16804.5"];
/// How long the button is held, on a station that acts as late as it may.
const HOLD: Duration = Duration::from_secs(5);
/// Edition 14 gave a man-overboard device these times. Edition 16 leaves them to M.2135.
const MOB_QUICK_PERIOD: Duration = Duration::from_mins(30);
const MOB_CLOSED_LOOP: Duration = Duration::from_mins(12);

#[derive(Debug, Clone)]
pub(super) struct Distress {
    /// The last alert, from which the next is made.
    alert: Fields,
    multi_frequency: bool,
    /// The ship or group that a man-overboard device calls in closed loop.
    parent: Option<Identity>,
    since: Duration,
    attempts: u32,
    /// When the attempt on air began.
    started: Option<Duration>,
    repeat_at: Option<Duration>,
    /// Since when the countdown has been stopped.
    paused: Option<Duration>,
    /// Whether an attempt has gone on several frequencies.
    has_spread: bool,
}

impl Station {
    pub(super) fn raise(
        &mut self,
        nature: Option<Symbol>,
        multi_frequency: Option<bool>,
    ) -> Option<()> {
        if matches!(self.setup.class, Class::M | Class::Coast) {
            return None;
        }
        let nature = nature.or(self.has(Fault::DefaultIsSinking).then_some(SINKING));
        let multi_frequency = self.by_band(false, multi_frequency.unwrap_or(true));
        // So that rescuers can find the ship, whatever its owner had chosen (A1/15).
        self.gives_position |= !self.has(Fault::StaysPrivate);
        self.begin(
            Fields {
                nature,
                ..Fields::default()
            },
            multi_frequency,
            None,
        )
    }

    pub(super) fn activate(&mut self, parent: Option<Identity>) -> Option<()> {
        let mode = if self.has(Fault::MobAsksForVoice) {
            VHF_TELEPHONY
        } else {
            NO_INFORMATION
        };
        let alert = Fields {
            nature: Some(MAN_OVERBOARD),
            follow_up: Some(mode),
            ..Fields::default()
        };
        (self.setup.class == Class::M).then(|| self.begin(alert, false, parent))?
    }

    fn begin(
        &mut self,
        mut alert: Fields,
        multi_frequency: bool,
        parent: Option<Identity>,
    ) -> Option<()> {
        let earlier = self.end_distress();
        let is_held =
            earlier.is_none() && self.setup.lean == Lean::Latest && self.setup.class != Class::M;
        let (attempts, has_spread) = earlier.map_or((0, false), |it| (it.attempts, it.has_spread));
        alert.from = self.setup.identity;
        let (since, started, repeat_at) = (self.now, None, is_held.then_some(self.now + HOLD));
        self.distress = Some(Distress {
            alert,
            multi_frequency,
            parent,
            since,
            attempts,
            started,
            repeat_at,
            paused: None,
            has_spread,
        });
        if is_held { Some(()) } else { self.attempt() }
    }

    pub(super) fn resend_alert(&mut self) -> Option<()> {
        self.access.withdraw(|purpose| *purpose != Purpose::Other);
        self.distress.as_mut()?.paused = None;
        self.attempt()
    }

    pub(super) fn pause(&mut self, is_paused: bool) -> Option<()> {
        let ignores = self.has(Fault::IgnoresPause);
        let distress = self
            .distress
            .as_mut()
            .filter(|it| it.attempts > 0 && !ignores)?;
        if is_paused {
            distress.paused.get_or_insert(self.now);
        } else if let Some(since) = distress.paused.take() {
            *distress.repeat_at.as_mut()? += self.now - since;
        }
        Some(())
    }

    pub(super) fn repeat_at(&self) -> Option<Duration> {
        self.distress
            .as_ref()
            .filter(|it| it.paused.is_none())?
            .repeat_at
    }

    /// Queues an attempt, with the position of the moment.
    pub(super) fn attempt(&mut self) -> Option<()> {
        let mut distress = self.distress.take()?;
        let is_mob = self.setup.class == Class::M;
        // A man-overboard device calls at once, before it can have a fix (A1/16.4).
        if !(is_mob && distress.attempts == 0
            || self.has(Fault::StalePosition) && distress.attempts > 0)
        {
            let (position, time) = self.whereabouts();
            (distress.alert.position, distress.alert.time) = (Some(position), Some(time));
        }
        if self.now - distress.since >= MOB_CLOSED_LOOP {
            distress.parent = None;
        }
        let alert = Call::new(
            CallType::DistressAlert,
            distress.alert.clone(),
            self.setup.context,
        )
        .ok()?;
        let bursts = match distress.parent {
            Some(parent) => vec![self.burst(&self.closed_loop(alert.fields(), parent)?, true)],
            None if is_mob => vec![self.burst(&alert, true)],
            None if distress.multi_frequency => self.on_each_frequency(&alert),
            None => self.on_one_frequency(&alert),
        };
        (distress.alert, distress.repeat_at) = (alert.fields().clone(), None);
        distress.attempts += 1;
        distress.has_spread |= distress.multi_frequency;
        self.distress = Some(distress);
        self.queue_attempt(bursts);
        Some(())
    }

    fn on_one_frequency(&self, alert: &Call) -> Vec<Burst> {
        let mut bursts =
            vec![self.burst(alert, false); if self.has(Fault::FourAlerts) { 3 } else { 4 }];
        bursts.push(self.burst(alert, !self.has(Fault::NoExpansion)));
        bursts
    }

    fn on_each_frequency(&self, alert: &Call) -> Vec<Burst> {
        let used = FREQUENCIES
            .iter()
            .filter(|&&khz| !(self.has(Fault::NoEightMhz) && khz == "8414.5"));
        let burst = self.burst(alert, !self.has(Fault::NoExpansion));
        used.map(|&khz| Burst {
            channel: Some(khz.into()),
            ..burst.clone()
        })
        .collect()
    }

    fn closed_loop(&self, alert: &Fields, parent: Identity) -> Option<Call> {
        let fields = Fields {
            format: (parent.kind() == Some(IdentityKind::Group)).then_some(GROUP),
            to: Some(parent),
            casualty: alert.from.map(Stated::Known),
            eos: None,
            ..alert.clone()
        };
        Call::new(CallType::DistressRelay, fields, self.setup.context).ok()
    }

    /// An alert waits for a busy channel only so long (A4/3.1.8).
    fn queue_attempt(&mut self, mut bursts: Vec<Burst>) {
        let patience = if self.has(Fault::AlertWaits) {
            3600
        } else {
            self.by_band(1, 10)
        };
        let wait = Wait::AtMost(Duration::from_secs(patience));
        let rest = bursts.split_off(if self.has(Fault::GapInAttempt) {
            1
        } else {
            bursts.len()
        });
        self.access
            .push(self.now, wait, Purpose::Attempt(rest.is_empty()), bursts);
        for (left, burst) in (0..rest.len()).rev().zip(rest) {
            let pause = Wait::FreeFor(Duration::from_millis(30));
            self.access
                .push(self.now, pause, Purpose::Attempt(left == 0), vec![burst]);
        }
    }

    /// Starts the countdown to the next attempt. A4/3.2.4.2 does not say from which end of this
    /// one the wait runs, so the window reaches from 3.5 min after its start to 4.5 after its end.
    pub(super) fn attempt_sent(&mut self, is_last: bool) -> Option<()> {
        let distress = self.distress.as_mut()?;
        let start = *distress.started.get_or_insert(self.now);
        distress.started.take_if(|_| is_last)?;
        let end = self.access.sending_until();
        let length_ms = (end - start).as_millis() as u64;
        let seconds = Duration::from_secs;
        distress.repeat_at = Some(match (self.setup.fault, self.setup.class) {
            (Some(Fault::NeverRepeats), _) => return None,
            (Some(Fault::RepeatsEarly), _) => start + seconds(209),
            (Some(Fault::RepeatsLate), _) => end + seconds(271),
            (_, Class::M) if self.now - distress.since < MOB_QUICK_PERIOD => {
                start + self.chance.millis(294_000, 306_000)
            }
            (_, Class::M) => start + self.chance.millis(594_000, 606_000),
            _ => start + self.chance.millis(210_000, 270_000 + length_ms),
        });
        Some(())
    }

    /// Ends the repeats if `call` acknowledges this station's distress.
    pub(super) fn note_acknowledgement(&mut self, call: &Fields) {
        let casualty = call
            .casualty
            .and_then(Stated::known)
            .zip(self.setup.identity);
        let is_ours = casualty.is_some_and(|(casualty, own)| casualty.same_station(own));
        let stops = match call.call_type() {
            _ if self.has(Fault::IgnoresAcknowledgement) => false,
            Some(CallType::DistressAcknowledgement) => {
                is_ours || self.has(Fault::StopsOnAnyAcknowledgement)
            }
            Some(CallType::DistressRelayAcknowledgement) => is_ours && self.setup.class == Class::M,
            Some(CallType::DistressRelay) => is_ours && self.has(Fault::StopsOnRelay),
            _ => false,
        };
        if stops {
            self.procedures.is_active = false;
            self.end_distress();
        }
    }

    pub(super) fn cancel(&mut self) -> Option<()> {
        let distress = self.distress.as_ref()?;
        let call = Call::self_cancel(&distress.alert, self.setup.context).ok()?;
        let frequencies = match distress.has_spread {
            true if self.has(Fault::CancelsOneBand) => vec![Some(FREQUENCIES[0])],
            true => FREQUENCIES.map(Some).into(),
            false => vec![None],
        };
        if !self.has(Fault::RepeatsAfterCancel) {
            self.end_distress();
        }
        self.send_on(&call, Duration::ZERO, &frequencies);
        Some(())
    }

    /// Edition 16 has an unacknowledged alert cancelled on the way (A1/12.12).
    pub(super) fn switch_off(&mut self) -> Option<()> {
        self.access.withdraw(|_| true);
        if self.setup.context.edition >= Edition::E16 && !self.has(Fault::NoCancelAtSwitchOff) {
            self.cancel();
        }
        self.is_on = false;
        self.end_distress().map(drop)
    }

    pub(super) fn end_distress(&mut self) -> Option<Distress> {
        self.access.withdraw(|purpose| *purpose != Purpose::Other);
        self.distress.take()
    }
}
