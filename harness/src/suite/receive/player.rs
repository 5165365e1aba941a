//! Playing one vector to a device: under its identity, and at a place in the audio.

use std::borrow::Cow;

use dsc_vectors::{Part, Sent, Vector};

use super::help::Help;
use super::judge::{Judgement, Outcome, judge};
use super::{readdress, station};
use crate::device::{BenchError, Decoder, Heard, Stimulus, Subject};
use crate::signal::wav_bytes;
use crate::suite::batch::Batch;

/// The most extra silence before a call: ten bits on MF/HF.
const MOST_LEAD_S: f64 = 0.1;

#[derive(Clone, Copy)]
pub(super) struct Player<'a> {
    pub device: &'a dyn Decoder,
    /// What cases wait in, if they go to the device together.
    pub batch: Option<&'a Batch<'a>>,
    is_alone: bool,
    pub seed: u64,
    /// For a device that is known to miss calls without it. A call that it misses in an experiment
    /// is then tried again with that help.
    pub help: Option<Help>,
}

/// A vector as it went on air, and what the device made of it.
pub(super) struct Played<'a> {
    pub vector: Cow<'a, Vector>,
    pub lead_s: f64,
    pub heard: Heard,
    /// False if it was heard among other cases, and may go otherwise alone.
    pub is_sure: bool,
    /// How it fell short among other cases, if it does not alone.
    pub after_others: Option<Outcome>,
}

impl<'a> Played<'a> {
    pub fn new(vector: Cow<'a, Vector>, lead_s: f64, heard: Heard) -> Self {
        Self {
            vector,
            lead_s,
            heard,
            is_sure: true,
            after_others: None,
        }
    }

    pub fn into_owned(self) -> Played<'static> {
        Played {
            vector: Cow::Owned(self.vector.into_owned()),
            lead_s: self.lead_s,
            heard: self.heard,
            is_sure: self.is_sure,
            after_others: self.after_others,
        }
    }
}

impl<'a> Player<'a> {
    pub fn new(device: &'a dyn Decoder, batch: Option<&'a Batch<'a>>, seed: u64) -> Self {
        Self {
            device,
            batch,
            is_alone: false,
            seed,
            help: None,
        }
    }

    /// A player that gives each vector a recording of its own.
    pub fn alone(self) -> Self {
        Self {
            is_alone: true,
            ..self
        }
    }

    pub fn helped(self, help: Option<Help>) -> Self {
        Self { help, ..self }
    }

    /// Why the device cannot be played `vector`, if it cannot.
    pub fn obstacle(&self, vector: &Vector) -> Option<&'static str> {
        let addressed = || readdress::addressed(vector, self.device.listener());
        (self.device.obstacle(&vector.air)).or_else(|| match addressed() {
            Ok(vector) => station::obstacle(self.device, &vector),
            Err(why) => Some(why),
        })
    }

    /// Whether further cases may be played to find a cause. A real radio takes seconds over each.
    pub fn may_experiment(&self) -> bool {
        self.device.station().is_none()
    }

    /// The extra silence before a vector, which follows from its bits and the seed. A decoder must
    /// find the bits wherever they start. A vector that sets its own start keeps it.
    pub fn lead_s(&self, vector: &Vector) -> f64 {
        if vector.air.signal.delay_bits != 0.0 {
            return 0.0;
        }
        let bits = vector.air.parts.iter().filter_map(Part::bits).flatten();
        let mix = |sum: u64, bit| {
            (sum.rotate_left(23) ^ u64::from(bit)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let sum = bits.fold(self.seed ^ 0xcbf2_9ce4_8422_2325, mix);
        (sum >> 40) as f64 / f64::from(1 << 24) * MOST_LEAD_S
    }

    /// Plays a vector that has no obstacle.
    pub fn play<'v>(&self, vector: &'v Vector, lead_s: f64) -> Result<Played<'v>, BenchError> {
        let addressed = readdress::addressed(vector, self.device.listener());
        let vector = addressed.unwrap_or(Cow::Borrowed(vector));
        if let Some((role, _)) = self.device.station() {
            let (vector, heard) = station::play(self.device, role, &vector)?;
            return Ok(Played::new(Cow::Owned(vector), lead_s, heard));
        }
        let stimulus = stimulus(&vector, lead_s);
        let (heard, is_sure) = match self.batch {
            // With no call in a case, the calls that divide a batch would spoil it.
            Some(batch) if self.is_alone || vector.calls.is_empty() => {
                (batch.hear_alone(&stimulus)?, true)
            }
            Some(batch) => batch.hear(&stimulus)?,
            None => (self.device.hear(&stimulus)?, true),
        };
        Ok(Played {
            is_sure,
            ..Played::new(vector, lead_s, heard)
        })
    }

    /// Whether the device may take any of these, each with its lead. Where it can be played them
    /// all in one recording, that settles it.
    pub fn may_take_any(&self, vectors: &[(Vector, f64)]) -> Result<bool, BenchError> {
        let Some(device) = self.device.series() else {
            return Ok(true);
        };
        let addressed = vectors.iter().filter_map(|(vector, lead_s)| {
            Some((
                readdress::addressed(vector, self.device.listener()).ok()?,
                *lead_s,
            ))
        });
        let addressed: Vec<_> = addressed.collect();
        let stimuli: Vec<_> = addressed
            .iter()
            .map(|(it, lead_s)| stimulus(it, *lead_s))
            .collect();
        if stimuli.is_empty() {
            return Ok(false);
        }
        let heard = device.hear_all(&stimuli)?;
        Ok(heard.breakdown.is_some() || heard.reports.iter().any(|it| it.valid))
    }

    /// How the device does on a vector that is played only to find a cause, if it can be.
    pub fn experiment(
        &self,
        vector: &Vector,
        lead_s: f64,
        (controls, claims): (&[&Judgement], &[Subject]),
    ) -> Result<Option<Outcome>, BenchError> {
        let outcome = |vector: &Vector, lead_s| {
            if crate::device::interrupted() {
                return Err(BenchError::Interrupted);
            } else if self.obstacle(vector).is_some() {
                return Ok(None);
            }
            // The call before it must not be taken for a cause.
            let has_memory = self.batch.is_some_and(Batch::has_memory);
            let played = if has_memory { self.alone() } else { *self }.play(vector, lead_s)?;
            let outcome = judge(&played.vector, &played.heard, controls, claims).outcome;
            Ok(played.heard.bench_fault.is_none().then_some(outcome))
        };
        let Some(help) = self.help else {
            return outcome(vector, lead_s);
        };
        let helped = help.given(vector);
        let mut best = None;
        for quarters in [0.0, 2.0, 1.0, 3.0] {
            let outcome = outcome(&helped, lead_s + quarters / 4.0 / vector.air.modem.baud)?;
            match outcome {
                None | Some(Outcome::Right) => return Ok(outcome),
                Some(Outcome::Missed) => best = best.or(outcome),
                _ => best = outcome,
            }
        }
        Ok(best)
    }

    /// Whether the device takes the call of `vector` for the one that it is. A field that it
    /// always misreads does not count against that, unless it says whose call this is.
    pub fn takes(&self, vector: &Vector, lead_s: f64) -> Result<bool, BenchError> {
        let names_call = |subject| match subject {
            Subject::Field(key) => key == dsc_vectors::Key::FROM,
            other => other == Subject::Symbols,
        };
        Ok(match self.experiment(vector, lead_s, (&[], &[]))? {
            Some(Outcome::Wrong(all)) => {
                all.len() <= 2 && !all.iter().any(|it| names_call(it.subject))
            }
            outcome => outcome == Some(Outcome::Right),
        })
    }

    /// The audio that the device was given, as a WAV file.
    pub fn wav(&self, vector: &Vector, lead_s: f64) -> Vec<u8> {
        wav_bytes(
            &self.device.audio(&stimulus(vector, lead_s)),
            self.device.rate(),
        )
    }
}

pub(super) fn stimulus(vector: &Vector, lead_s: f64) -> Stimulus<'_> {
    Stimulus {
        lead_s,
        ..Stimulus::of(vector)
    }
}

/// `vector` with nothing on air but this call, unharmed.
pub(super) fn with_only(vector: &Vector, sent: Sent) -> Vector {
    let mut vector = vector.clone();
    vector.air.parts = vec![sent.content.part(vector.context)];
    (vector.calls, vector.focus) = (vec![sent], Vec::new());
    vector
}
