//! What a vector puts on air, short of the samples themselves.

use std::ops::RangeInclusive;

use dsc_spec_model::Modem;
use dsc_spec_model::m493::Frame;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A stretch of time on one channel.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Air {
    /// The nominal tones and rate.
    pub modem: Modem,
    /// How the signal departs from the nominal one.
    pub signal: Signal,
    /// What is heard, one part straight after another.
    pub parts: Vec<Part>,
}

impl Air {
    /// These parts, in the nominal signal of a modem or a band.
    pub fn new(modem: impl Into<Modem>, parts: Vec<Part>) -> Self {
        let signal = Signal::default();
        Self {
            modem: modem.into(),
            signal,
            parts,
        }
    }

    /// Every bit in order, if there is nothing but bits. `true` is a Y element.
    pub fn bits(&self) -> Option<Vec<bool>> {
        let each: Option<Vec<_>> = self.parts.iter().map(Part::bits).collect();
        each.map(|each| each.concat())
    }
}

/// One part of what is heard.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Part {
    /// A transmission, perhaps damaged or cut short.
    Frame(Frame),
    /// The same in a framing other than that of M.493.
    Framed(Vec<bool>),
    /// Bits that are no call, such as a steady tone.
    Bits(Vec<bool>),
    /// So many seconds of silence.
    Silence(f64),
    /// So many seconds of white noise.
    Noise(f64),
    /// So many seconds of a sound like a voice.
    Speech(f64),
    /// No sound. From here on the signal has these departures, as another station's may.
    Signal(Signal),
}

impl Part {
    /// The part's bits, if it is made of them.
    pub fn bits(&self) -> Option<Vec<bool>> {
        match self {
            Self::Frame(frame) => Some(frame.bits()),
            Self::Framed(bits) | Self::Bits(bits) => Some(bits.clone()),
            _ => None,
        }
    }

    /// Inverts the bits at these places of a [`Part::Framed`].
    pub(crate) fn flip(&mut self, places: &[usize]) -> Result<(), String> {
        for &place in places {
            let Self::Framed(bits) = self else {
                return Err("a DSC call is harmed with `damage`, not `flip`".into());
            };
            let past = format!("`flip` at {place} is past the last of {} bits", bits.len());
            *bits.get_mut(place).ok_or(past)? ^= true;
        }
        Ok(())
    }

    /// The frame of a DSC call, for harm that only it can take.
    pub(crate) fn frame_mut(&mut self) -> Result<&mut Frame, String> {
        match self {
            Self::Frame(frame) => Ok(frame),
            _ => Err("only a DSC call has dots, phasing and words to harm; use `flip`".into()),
        }
    }
}

/// Departures from the nominal signal. Each is zero or off unless given.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Signal {
    /// Added to the Y tone.
    pub y_offset_hz: f64,
    /// Added to the B tone.
    pub b_offset_hz: f64,
    /// The error of the bit rate, in parts per million.
    pub rate_ppm: f64,
    /// The phase at the start of the first bit.
    pub phase_deg: f64,
    /// Added to the level, which is otherwise half of full scale.
    pub level_db: f64,
    /// How much stronger the B tone is than the Y tone.
    pub twist_db: f64,
    /// Extra silence before the first part, in bits, to try another bit timing.
    pub delay_bits: f64,
    /// How fast both tones rise.
    pub drift_hz_per_s: f64,
    /// How long the frequency takes to slide from one tone to the other.
    pub glide_ms: f64,
    /// Whether every bit starts at a random phase.
    pub phase_jumps: bool,
    /// Whether the two tones change places.
    pub inverted: bool,
}

impl Signal {
    /// The first setting that is out of bounds, in words.
    pub(crate) fn check(&self) -> Result<(), String> {
        within("y_offset_hz", self.y_offset_hz, -1000.0..=1000.0)?;
        within("b_offset_hz", self.b_offset_hz, -1000.0..=1000.0)?;
        within("rate_ppm", self.rate_ppm, -200_000.0..=200_000.0)?;
        within("drift_hz_per_s", self.drift_hz_per_s, -10.0..=10.0)?;
        within("glide_ms", self.glide_ms, 0.0..=30.0)?;
        within("phase_deg", self.phase_deg, -360.0..=360.0)?;
        within("level_db", self.level_db, -90.0..=40.0)?;
        within("twist_db", self.twist_db, -40.0..=40.0)?;
        within("delay_bits", self.delay_bits, 0.0..=1000.0)
    }
}

pub(crate) fn within(name: &str, value: f64, range: RangeInclusive<f64>) -> Result<(), String> {
    if range.contains(&value) {
        return Ok(());
    }
    let (low, high) = range.into_inner();
    Err(format!("{name} must be from {low} to {high}, not {value}"))
}
