//! The signal as a decoder wants it: its rate, format and tones, and what comes before and after.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use dsc_spec_model::Band;
use dsc_spec_model::m493::Context;
use dsc_vectors::System;
use dsc_vectors::yaml::Written;
use serde::Deserialize;

use super::process::Scratch;
use super::{BenchError, Stimulus};
use crate::signal::iq::{self, Demodulator, IqFormat};
use crate::signal::{Modulator, SampleFormat, noise, wav_bytes};

const MOST_PADDING_S: f64 = 120.0;
/// The level of a lead or a tail of noise: 40 dB below that of a noise case.
const WEAK_NOISE_GAIN: f32 = 0.01;

/// The `audio` section of a decoder.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Feed {
    pub format: Written<Format>,
    pub rate: u32,
    pub via: Via,
    /// On MF/HF, the frequency halfway between the tones. In IQ, the channel's from the middle.
    pub centre_hz: Option<f64>,
    /// Seconds to add before the usual start, and whether they are weak noise and not silence.
    pub lead_s: f64,
    pub lead_noise: bool,
    /// The same after the usual end.
    pub tail_s: f64,
    pub tail_noise: bool,
}

impl Default for Feed {
    fn default() -> Self {
        Self {
            format: Written(Format::Wav),
            rate: 48_000,
            via: Via::File,
            centre_hz: None,
            lead_s: 0.0,
            lead_noise: false,
            tail_s: 0.0,
            tail_noise: false,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Via {
    File,
    Stdin,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Wav,
    /// Samples with no header.
    Raw(SampleFormat),
    Iq(IqFormat),
}

impl Format {
    /// Each with the name of its file.
    pub const ALL: [(&str, Self, &str); 11] = [
        ("wav", Self::Wav, "audio.wav"),
        ("s16le", Self::Raw(SampleFormat::S16le), "audio.raw"),
        ("f32le", Self::Raw(SampleFormat::F32le), "audio.raw"),
        ("u8", Self::Raw(SampleFormat::U8), "audio.raw"),
        ("s32le", Self::Raw(SampleFormat::S32le), "audio.raw"),
        ("cf32", Self::Iq(IqFormat::Cf32), "iq.cf32"),
        ("cs16", Self::Iq(IqFormat::Cs16), "iq.cs16"),
        ("cu8", Self::Iq(IqFormat::Cu8), "iq.cu8"),
        ("cs8", Self::Iq(IqFormat::Cs8), "iq.cs8"),
        ("iq-wav", Self::Iq(IqFormat::Wav), "iq.wav"),
        ("sigmf", Self::Iq(IqFormat::Sigmf), "iq.sigmf-meta"),
    ];

    fn row(self) -> (&'static str, Self, &'static str) {
        let row = Self::ALL.into_iter().find(|it| it.1 == self);
        row.expect("every format has a row")
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let named = Self::ALL.iter().find(|it| it.0.eq_ignore_ascii_case(text));
        let names = Self::ALL.map(|it| it.0).join(", ");
        (named.map(|it| it.1).or(text.parse().ok().map(Self::Raw)))
            .ok_or(format!("expected one of {names}"))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.row().0)
    }
}

impl Feed {
    pub fn is_iq(&self) -> bool {
        matches!(self.format.0, Format::Iq(_))
    }

    /// An error comes with the path of the key at fault.
    pub fn check(&self) -> Result<(), (&'static str, String)> {
        let top_hz = f64::from(self.rate) / 2.0;
        let (rates, centres) = match self.is_iq() {
            true => (8_000..=3_200_000, -top_hz..=top_hz),
            false => (8_000..=384_000, 200.0..=top_hz - 200.0),
        };
        let padding = 0.0..=MOST_PADDING_S;
        let (key, why) = if !rates.contains(&self.rate) {
            (
                "audio/rate",
                format!("the rate must be from 8000 to {}", rates.end()),
            )
        } else if self.centre_hz.is_some_and(|it| !centres.contains(&it)) {
            let (low, high) = centres.into_inner();
            (
                "audio/centre_hz",
                format!("the centre must be from {low} to {high} Hz"),
            )
        } else if !padding.contains(&self.lead_s) {
            (
                "audio/lead_s",
                "the lead must be from 0 to 120 seconds".into(),
            )
        } else if !padding.contains(&self.tail_s) {
            (
                "audio/tail_s",
                "the tail must be from 0 to 120 seconds".into(),
            )
        } else if self.via == Via::Stdin && self.format.0 == Format::Iq(IqFormat::Sigmf) {
            (
                "audio/via",
                "SigMF is two files, and cannot go to standard input".into(),
            )
        } else {
            return Ok(());
        };
        Err((key, why))
    }

    /// How far the tones of MF/HF are moved in audio.
    pub fn shift_hz(&self, system: System, context: Context) -> f64 {
        let is_moved = !self.is_iq() && system.band(context) == Some(Band::Hf);
        let centre_hz = self.centre_hz.filter(|_| is_moved);
        centre_hz.map_or(0.0, |it| it - Band::CENTRE_HZ)
    }

    /// The audio of `stimuli` in turn, between the lead and the tail. Each starts at a whole fifth
    /// of a second from the first, and so with the timing and the phase that it would have alone.
    pub fn audio(&self, stimuli: &[Stimulus<'_>]) -> Vec<f32> {
        let padding = |seconds: f64, is_noise: bool| {
            let count = (seconds * f64::from(self.rate)) as usize;
            match is_noise {
                true => noise(0)
                    .take(count)
                    .map(|it| WEAK_NOISE_GAIN * it)
                    .collect(),
                false => vec![0.0; count],
            }
        };
        let step = self.rate as usize / if self.rate.is_multiple_of(5) { 5 } else { 1 };
        let mut samples = padding(self.lead_s, self.lead_noise);
        let lead = samples.len();
        for stimulus in stimuli {
            samples.resize(lead + (samples.len() - lead).next_multiple_of(step), 0.0);
            let shift_hz = self.shift_hz(stimulus.system, stimulus.context);
            samples.extend(stimulus.shifted_audio(self.rate, shift_hz));
        }
        samples.extend(padding(self.tail_s, self.tail_noise));
        samples
    }

    /// Puts `samples` into a file of `folder`, or else gives the bytes for standard input.
    pub(super) fn deliver(
        &self,
        samples: &[f32],
        (system, context): (System, Context),
        folder: &Scratch,
    ) -> Result<(PathBuf, Option<Vec<u8>>), BenchError> {
        let name = self.format.0.row().2;
        let path = folder.path(name);
        let bytes = match self.format.0 {
            Format::Wav => wav_bytes(samples, self.rate),
            Format::Raw(format) => format.encode(samples),
            Format::Iq(format) => {
                // A beacon's audio is that of an upper-sideband receiver, as on MF/HF.
                let band = system.band(context).unwrap_or(Band::Hf);
                let least = Demodulator::least_rate(band);
                if self.rate < least {
                    let why = format!("on {} it needs a rate of {least} or more", band.label());
                    return Err(BenchError::broken("IQ cannot be made", why));
                }
                let context = Context::new(context.edition, band);
                let emission = emission(samples, self.rate, context, self.centre_hz.unwrap_or(0.0));
                iq::write_iq(&path, format, &emission, self.rate, None)
                    .map_err(|it| BenchError::Broken(it.to_string()))?;
                if self.via == Via::File {
                    return Ok((path, None));
                }
                std::fs::read(&path).map_err(|it| BenchError::broken(path.display(), it))?
            }
        };
        Ok(match self.via {
            Via::File => (folder.write(name, &bytes)?, None),
            Via::Stdin => (path, Some(bytes)),
        })
    }
}

/// What a transmitter of the band makes of `audio`, with the nominal modulation index.
pub(crate) fn emission(
    audio: &[f32],
    rate: u32,
    context: Context,
    offset_hz: f64,
) -> Vec<num_complex::Complex32> {
    let index = context.signal_limits().modulation_index;
    let radians = index.map_or(0.0, |it| it.nominal) / Modulator::new(context.band, rate).amplitude;
    iq::emit(audio, rate, context.band, radians, offset_hz)
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::m493::Edition;
    use dsc_vectors::{Air, Part};
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(Band::Hf, 915)]
    #[case(Band::Vhf, 1300)]
    fn the_centre_moves_the_tones_of_hf_alone(#[case] band: Band, #[case] y_hz: usize) {
        let air = Air::new(band, vec![Part::Bits(vec![true; band.baud() as usize])]);
        let stimulus = Stimulus {
            air: &air,
            system: System::M493,
            context: Context::new(Edition::E16, band),
            lead_s: 0.0,
            samples: None,
        };
        let feed = Feed {
            centre_hz: Some(1000.0),
            lead_s: 2.0,
            ..Feed::default()
        };
        let audio = feed.audio(&[stimulus]);
        let cycles = audio.windows(2).filter(|it| it[0] > 0.0 && it[1] <= 0.0);
        assert_eq!(cycles.count(), y_hz);
        assert_eq!(audio.iter().position(|it| *it > 0.1).unwrap() / 480, 225);
    }
}
