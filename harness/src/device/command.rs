//! A decoder that is a program, run once for each case.

use std::ffi::OsStr;
use std::time::Duration;

use dsc_spec_model::m493::{Identity, Listener, Position};
use dsc_vectors::yaml::Written;
use serde::Deserialize;

use super::command_line::CommandLine;
use super::text::Patterns;
use super::{BenchError, Decoder, Heard, Report, Stimulus, Subject, process};
use crate::signal::{SampleFormat, noise, wav_bytes};

/// The time that a decoder has for a case, beyond the length of the audio.
const DEFAULT_TIMEOUT_S: f64 = 10.0;
const MOST_TAIL_S: f64 = 120.0;
/// The level of a tail of noise: 40 dB below that of a noise case.
const TAIL_NOISE_GAIN: f32 = 0.01;

/// The `decoder` section of a device file.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DecoderSection {
    pub command: Written<CommandLine>,
    #[serde(default)]
    pub audio: Audio,
    /// For a decoder that reports only its own calls: who it is, and where.
    pub identity: Option<Written<Identity>>,
    pub group: Option<Written<Identity>>,
    pub position: Option<Written<Whereabouts>>,
    pub timeout_s: Option<f64>,
    #[serde(default)]
    pub shows: Vec<Written<Subject>>,
    exit_codes: Option<Vec<i32>>,
    #[serde(default)]
    valid_means: ValidMeans,
    output: Option<Patterns>,
}

#[derive(Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Audio {
    /// Seconds of audio to add after the usual end.
    pub tail_s: f64,
    /// Whether that is weak noise, and not silence.
    pub tail_noise: bool,
    format: Written<Format>,
    rate: u32,
    via: Via,
}

impl Default for Audio {
    fn default() -> Self {
        Self {
            tail_s: 0.0,
            tail_noise: false,
            format: Written(Format(None)),
            rate: 48_000,
            via: Via::File,
        }
    }
}

/// A position, as degrees north and east with a comma between.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Whereabouts(pub Position);

impl std::str::FromStr for Whereabouts {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let degrees = |text: &str| text.trim().parse().ok();
        let pair = text
            .split_once(',')
            .and_then(|(lat, lon)| degrees(lat).zip(degrees(lon)));
        let (lat, lon) = pair.ok_or("expected degrees north and east, such as 50.5,-4.25")?;
        Position::from_degrees(lat, lon)
            .map(Self)
            .map_err(|it| it.to_string())
    }
}

/// Headerless samples, or else WAV.
#[derive(Debug, Clone, Copy)]
struct Format(Option<SampleFormat>);

impl std::str::FromStr for Format {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let raw = (!text.eq_ignore_ascii_case("wav")).then(|| text.parse());
        let raw = raw
            .transpose()
            .map_err(|error| format!("{error}; wav will do too"));
        raw.map(Self)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Via {
    File,
    Stdin,
}

/// What a device means by reporting a call as valid.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum ValidMeans {
    /// Only that it arrived intact.
    #[default]
    Intact,
    /// That the device acts on it.
    Accepted,
}

impl DecoderSection {
    /// A decoder of WAV files that prints JSON.
    pub fn of(command: CommandLine) -> Self {
        Self {
            command: Written(command),
            audio: Audio::default(),
            identity: None,
            group: None,
            position: None,
            timeout_s: None,
            shows: Vec::new(),
            exit_codes: None,
            valid_means: ValidMeans::default(),
            output: None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct CommandDecoder(DecoderSection, Option<Listener>);

impl CommandDecoder {
    /// Checks the section. An error comes with the path of the key at fault.
    pub fn new(section: DecoderSection) -> Result<Self, (&'static str, String)> {
        let Written(command) = &section.command;
        let takes_file = command.has("wav") || command.has("file");
        let refuse = |path, message: &str| Err((path, message.to_owned()));
        match section.audio.via {
            Via::File if !takes_file => {
                return refuse(
                    "command",
                    "the command needs {wav} where the audio file goes",
                );
            }
            Via::Stdin if takes_file => {
                return refuse(
                    "command",
                    "the audio goes to standard input, so there is no file",
                );
            }
            _ => {}
        }
        if !(8_000..=384_000).contains(&section.audio.rate) {
            return refuse("audio/rate", "the rate must be from 8000 to 384000");
        }
        if section
            .timeout_s
            .is_some_and(|it| !(0.01..=86_400.0).contains(&it))
        {
            return refuse(
                "timeout_s",
                "the time limit must be from 0.01 to 86400 seconds",
            );
        }
        if !(0.0..=MOST_TAIL_S).contains(&section.audio.tail_s) {
            return refuse("audio/tail_s", "the tail must be from 0 to 120 seconds");
        }
        if section.identity.is_none() && (section.group.is_some() || section.position.is_some()) {
            return refuse(
                "identity",
                "a group or a position needs an identity beside it",
            );
        }
        let listener = section.identity.map(|Written(identity)| {
            let mut listener = Listener::new(identity);
            listener.groups.extend(section.group.map(|it| it.0));
            listener.position = section.position.map(|it| it.0.0);
            listener
        });
        Ok(Self(section, listener))
    }

    fn run(&self, stimulus: &Stimulus<'_>) -> Result<process::Finished, BenchError> {
        let DecoderSection {
            command: Written(command),
            audio,
            timeout_s,
            ..
        } = &self.0;
        let samples = self.audio(stimulus);
        let length_s = samples.len() as f64 / f64::from(audio.rate);
        let limit = Duration::from_secs_f64(timeout_s.unwrap_or(DEFAULT_TIMEOUT_S + length_s));
        let (bytes, name) = match audio.format {
            Written(Format(Some(format))) => (format.encode(&samples), "audio.raw"),
            Written(Format(None)) => (wav_bytes(&samples, audio.rate), "audio.wav"),
        };
        let folder = process::Scratch::new()?;
        let (file, input) = match audio.via {
            Via::File => (folder.write(name, &bytes)?, None),
            Via::Stdin => (folder.path(name), Some(bytes)),
        };
        let context = stimulus.context;
        let settings = [
            context.band.to_string(),
            context.edition.to_string(),
            audio.rate.to_string(),
        ];
        let [band, edition, rate] = settings.each_ref().map(OsStr::new);
        let file = file.as_os_str();
        let values = [
            ("wav", file),
            ("file", file),
            ("band", band),
            ("edition", edition),
            ("rate", rate),
        ];
        let finished = process::run(&mut command.command(&values), input, limit)?;
        command.check_started(&finished)?;
        Ok(finished)
    }
}

impl Decoder for CommandDecoder {
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let finished = self.run(stimulus)?;
        let mut heard = Heard {
            breakdown: finished.breakdown(self.0.exit_codes.as_deref().unwrap_or(&[0])),
            output: finished.excerpt(),
            ..Heard::default()
        };
        if heard.breakdown.is_some() {
            return Ok(heard);
        }
        let reports = match &self.0.output {
            Some(patterns) => Ok((patterns.read(&finished), Vec::new())),
            None => Report::from_lines(&dsc_vectors::text::decode(&finished.stdout)),
        };
        match reports {
            Ok(read) => (heard.reports, heard.unread) = read,
            Err(breakdown) => heard.breakdown = Some(breakdown),
        }
        if self.0.valid_means == ValidMeans::Accepted {
            for report in &mut heard.reports {
                report.rejected.get_or_insert(false);
            }
        }
        Ok(heard)
    }

    fn audio(&self, stimulus: &Stimulus<'_>) -> Vec<f32> {
        let Audio {
            rate,
            tail_s,
            tail_noise,
            ..
        } = self.0.audio;
        let gain = if tail_noise { TAIL_NOISE_GAIN } else { 0.0 };
        let tail = noise(0).take((tail_s * f64::from(rate)) as usize);
        let mut samples = stimulus.audio(rate);
        samples.extend(tail.map(|it| gain * it));
        samples
    }

    fn listener(&self) -> Option<&Listener> {
        self.1.as_ref()
    }

    fn reports_calls_alike(&self) -> bool {
        self.0.output.is_none()
    }

    fn claims(&self) -> Vec<Subject> {
        self.0.shows.iter().map(|it| it.0).collect()
    }

    fn rate(&self) -> u32 {
        self.0.audio.rate
    }
}
