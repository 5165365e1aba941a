//! A decoder that is a program, run once for each case.

use std::ffi::OsStr;
use std::time::Duration;

use dsc_vectors::yaml::Written;
use serde::Deserialize;

use super::command_line::CommandLine;
use super::text::Patterns;
use super::{BenchError, Decoder, Heard, Report, Stimulus, Subject, process};
use crate::signal::{SampleFormat, wav_bytes};

/// The time that a decoder has for a case, beyond the length of the audio.
const DEFAULT_TIMEOUT_S: f64 = 10.0;

/// The `decoder` section of a device file.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DecoderSection {
    pub command: Written<CommandLine>,
    #[serde(default)]
    audio: Audio,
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
struct Audio {
    format: Written<Format>,
    rate: u32,
    via: Via,
}

impl Default for Audio {
    fn default() -> Self {
        Self {
            format: Written(Format(None)),
            rate: 48_000,
            via: Via::File,
        }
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
            timeout_s: None,
            shows: Vec::new(),
            exit_codes: None,
            valid_means: ValidMeans::default(),
            output: None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct CommandDecoder(DecoderSection);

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
        Ok(Self(section))
    }

    fn run(&self, stimulus: &Stimulus<'_>) -> Result<process::Finished, BenchError> {
        let DecoderSection {
            command: Written(command),
            audio,
            timeout_s,
            ..
        } = &self.0;
        let samples = stimulus.audio(audio.rate);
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
            Some(patterns) => Ok(patterns.read(&finished)),
            None => Report::from_lines(&dsc_vectors::text::decode(&finished.stdout)),
        };
        match reports {
            Ok(reports) => heard.reports = reports,
            Err(breakdown) => heard.breakdown = Some(breakdown),
        }
        if self.0.valid_means == ValidMeans::Accepted {
            for report in &mut heard.reports {
                report.rejected.get_or_insert(false);
            }
        }
        Ok(heard)
    }

    fn claims(&self) -> Vec<Subject> {
        self.0.shows.iter().map(|it| it.0).collect()
    }

    fn rate(&self) -> u32 {
        self.0.audio.rate
    }
}
