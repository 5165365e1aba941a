//! The audio of a case, to hear and to see.

use base64::prelude::{BASE64_STANDARD, Engine};
use dsc_spec_model::Band;
use serde_json::{Value, json};

use super::plot::{Axis, Plot};

/// What the page shows of a case's audio. Whoever can read audio works it out.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Sound {
    /// A small WAV file of it.
    pub wav: Vec<u8>,
    /// Whether the recording goes on beyond that.
    pub is_cut: bool,
    /// The time of the first of `frequencies_hz`.
    pub start_s: f64,
    /// The time from each to the next.
    pub step_s: f64,
    /// The frequency at each step, where there is a signal.
    pub frequencies_hz: Vec<Option<f32>>,
}

impl Sound {
    pub(super) fn view(&self, band: Band) -> Value {
        let wav = Some(&self.wav).filter(|it| !it.is_empty());
        let has_signal = self.frequencies_hz.iter().any(Option::is_some);
        json!({
            "wav": wav.map(|it| BASE64_STANDARD.encode(it)),
            "is_cut": self.is_cut,
            "plot": has_signal.then(|| self.plot(band)),
        })
    }

    fn plot(&self, band: Band) -> Plot {
        let time_s = |index: usize| self.start_s + index as f64 * self.step_s;
        let tones = [("Y", band.tone_y_hz()), ("B", band.tone_b_hz())];
        let tones = tones.map(|(name, hz)| (hz, format!("{name} {hz}")));
        let mut plot = Plot::new(
            Axis::round(self.start_s, time_s(self.frequencies_hz.len())),
            Axis::new(
                Band::CENTRE_HZ - band.shift_hz(),
                Band::CENTRE_HZ + band.shift_hz(),
                tones,
            ),
        );
        let steps = self.frequencies_hz.iter().enumerate();
        plot.line(
            "trace",
            steps.map(|(index, hz)| hz.map(|hz| (time_s(index), hz.into()))),
        );
        plot
    }
}
