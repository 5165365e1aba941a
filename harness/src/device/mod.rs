//! The ways to reach a device.

mod adapter;
mod assembly;
mod command;
mod command_line;
pub(crate) mod controls;
mod encoder;
pub(crate) mod feed;
mod file;
mod function;
mod link;
pub(crate) mod nmea;
pub(crate) mod nmea2000;
pub(crate) mod output;
mod process;
pub(crate) mod radio;
mod reference;
mod report;
mod simulated;
pub(crate) mod vocabulary;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Listener};
use dsc_vectors::{Air, Part, Sent, System, Vector};

#[cfg(test)]
pub(crate) use adapter::Tampered;
pub(crate) use adapter::{
    AdapterCases, AdapterProcess, AdapterSection, ScriptedProgram, VirtualLink,
};
pub(crate) use assembly::{Device, RADIO, Setting, one_radio};
pub(crate) use command::{CommandDecoder, DecoderSection, Printed, Whereabouts};
pub(crate) use command_line::typed;
pub(crate) use encoder::{CommandEncoder, Encoder, Made, ReferenceEncoder};
pub(crate) use file::DeviceFile;
pub(crate) use function::FunctionDecoder;
pub(crate) use link::{
    Abilities, Capture, Emission, Event, Link, LinkError, Nobody, Operator, Order, Recording, Role,
    What, feature, persist,
};
pub(crate) use process::{interrupted, watch_for_interrupts};
pub(crate) use reference::{Described, reference_decoder, reference_reports};
pub use report::Report;
pub(crate) use report::Subject;
pub(crate) use simulated::{SimOptions, Simulated};

use crate::signal;

/// A device that can be played something, and says what calls it heard.
pub(crate) trait Decoder: Sync {
    /// Plays `stimulus` to a device in its resting state.
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError>;

    /// The same for a real radio, which must be known to be sent `calls`, and whose bench may fail.
    fn hear_calls(&self, stimulus: &Stimulus<'_>, _calls: &[Sent]) -> Result<Heard, LinkError> {
        Ok(self.hear(stimulus)?)
    }

    /// The sample rate at which the device takes its audio.
    fn rate(&self) -> u32;

    /// The samples that it is given for `stimulus`.
    fn audio(&self, stimulus: &Stimulus<'_>) -> Vec<f32> {
        stimulus.audio(self.rate())
    }

    /// How far its tones are from the nominal ones.
    fn shift_hz(&self, _system: System, _context: Context) -> f64 {
        0.0
    }

    /// Its means to hear several stimuli in one run, if it has them.
    fn series(&self) -> Option<&dyn Series> {
        None
    }

    /// Who and where it is, if it reports only the calls that are addressed to it.
    fn listener(&self) -> Option<&Listener> {
        None
    }

    /// Whether a key that it gives for one type of call can be expected of every other. A pattern
    /// or a sentence may have no place for it there.
    fn reports_calls_alike(&self) -> bool {
        true
    }

    /// Whether there is only one of it, so that cases must take turns.
    fn is_shared(&self) -> bool {
        false
    }

    /// The parts of a report that it is said to give whenever a call has them.
    fn claims(&self) -> Vec<Subject> {
        Vec::new()
    }

    /// What it is and what it reports, if it is a real station, which hears only its own calls.
    fn station(&self) -> Option<&(Role, Abilities)> {
        None
    }

    /// Why it cannot be played `air`, if it cannot.
    fn obstacle(&self, _air: &Air) -> Option<&'static str> {
        None
    }
}

/// A decoder that is started afresh for each recording, and takes one of any length.
pub(crate) trait Series: Sync {
    /// Plays `stimuli` in turn. What it reported before any breakdown is kept.
    fn hear_all(&self, stimuli: &[Stimulus<'_>]) -> Result<Heard, BenchError>;

    /// The longest recording that memory allows.
    fn most_s(&self) -> f64;

    /// Whether the user wants many cases in one recording.
    fn is_batched(&self) -> bool;

    /// The seconds that it takes to start, if they are most of a case and add up over `cases`.
    fn slow_start_s(&self, like: &Stimulus<'_>, cases: usize) -> Result<Option<f64>, BenchError>;
}

/// What a device is played.
#[derive(Clone, Copy)]
pub(crate) struct Stimulus<'a> {
    pub air: &'a Air,
    pub system: System,
    pub context: Context,
    /// Silence to put before the audio of `air`, beyond the usual.
    pub lead_s: f64,
    /// Audio at the device's rate to play in place of that of `air`, as after a channel.
    pub samples: Option<&'a [f32]>,
}

impl<'a> Stimulus<'a> {
    pub fn of(vector: &'a Vector) -> Self {
        Self {
            air: &vector.air,
            system: vector.system,
            context: vector.context,
            lead_s: 0.0,
            samples: None,
        }
    }

    pub fn audio(&self, rate: u32) -> Vec<f32> {
        self.shifted_audio(rate, 0.0)
    }

    /// The audio with both tones moved. Samples that are given stay as they are.
    pub fn shifted_audio(&self, rate: u32, shift_hz: f64) -> Vec<f32> {
        if let Some(samples) = self.samples {
            return samples.to_vec();
        }
        let mut samples = vec![0.0; (self.lead_s * f64::from(rate)) as usize];
        let mut air = self.air.clone();
        air.modem.tone_y_hz += shift_hz;
        air.modem.tone_b_hz += shift_hz;
        samples.extend(signal::render(&air, rate));
        samples
    }

    /// About how long its audio is.
    pub fn length_s(&self) -> f64 {
        let length_s = |part: &Part| match part {
            Part::Silence(seconds) | Part::Noise(seconds) | Part::Speech(seconds) => *seconds,
            _ => part.bits().map_or(0, |it| it.len()) as f64 / self.air.modem.baud,
        };
        let margins_s = if self.air.modem.baud < Band::Vhf.baud() {
            2.0
        } else {
            1.0
        };
        margins_s + self.air.parts.iter().map(length_s).sum::<f64>()
    }
}

/// What a device made of a stimulus.
#[derive(Debug, Clone, Default)]
pub(crate) struct Heard {
    pub reports: Vec<Report>,
    pub breakdown: Option<Breakdown>,
    /// The start of what it printed.
    pub output: String,
    /// The keys of lines that had none that we know, and so were no reports.
    pub unread: Vec<String>,
    /// How it broke the rules of its data port.
    pub garbled: Option<String>,
    /// Why a real bench could not do the case.
    pub bench_fault: Option<LinkError>,
}

/// A way in which a device can fail any case.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Breakdown {
    #[error("the device crashed: {0}")]
    Crashed(String),
    #[error("the device did not finish in time")]
    Hung,
    #[error("the device asks to be woken again and again, and time does not get on")]
    Restless,
    #[error("the device flooded its output")]
    Flooded,
    #[error("the device printed something malformed")]
    Malformed(String),
}

impl Breakdown {
    /// All that is known of it.
    pub fn detail(&self) -> String {
        match self {
            Self::Malformed(what) => what.clone(),
            other => other.to_string(),
        }
    }
}

/// A failure that is not the device's, and that ends the run.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum BenchError {
    #[error("{0}")]
    Broken(String),
    #[error("interrupted")]
    Interrupted,
    /// No failure: the case has been put into a batch, and is to be asked for again after that.
    #[error("a case was left in a batch that was never played")]
    Deferred,
}

impl BenchError {
    pub fn broken(what: impl std::fmt::Display, why: impl std::fmt::Display) -> Self {
        Self::Broken(format!("{what}: {why}"))
    }

    pub fn unwritable(path: &std::path::Path, why: std::io::Error) -> Self {
        Self::broken(format_args!("{}: cannot be written", path.display()), why)
    }
}
