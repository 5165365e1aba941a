//! A device that makes a call when it is asked to.

use std::ffi::OsStr;
use std::io::Cursor;
use std::time::Duration;

use dsc_spec_model::m493::Context;
use dsc_spec_model::m632::FRAME_BITS;
use dsc_vectors::yaml::Written;
use dsc_vectors::{Content, Sent, System};
use serde::Deserialize;

use super::adapter::Signal;
use super::command_line::CommandLine;
use super::{BenchError, Breakdown, Emission, process};
use crate::signal::AudioReader;

/// The exit status with which a command says that it has no such call, as in automake's tests.
const DECLINED: i32 = 77;
/// Ten minutes at 48 kHz.
const MAX_SAMPLES: usize = 28_800_000;

pub(crate) trait Encoder: Sync {
    /// Asks for `call`. An encoder that takes keys is given its meaning.
    fn encode(&self, call: &Sent, system: System, context: Context) -> Result<Made, BenchError>;
}

/// What an encoder made of one request.
#[derive(Debug, Clone, Default)]
pub(crate) struct Made {
    pub emissions: Vec<Emission>,
    /// Whether it said that it has no such call.
    pub declined: bool,
    pub breakdown: Option<Breakdown>,
    pub output: String,
}

/// Our own way from a meaning to bits.
pub(crate) struct ReferenceEncoder;

impl Encoder for ReferenceEncoder {
    fn encode(&self, call: &Sent, _: System, context: Context) -> Result<Made, BenchError> {
        let content = Content::of(&call.meaning, context).ok();
        let bits = content.map(|it| Emission::Bits(it.bits(context)));
        Ok(Made {
            declined: bits.is_none(),
            emissions: bits.into_iter().collect(),
            ..Made::default()
        })
    }
}

/// The `encoder` section of a device file: a program that is run once for each call.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CommandEncoder {
    pub command: Written<CommandLine>,
    pub timeout_s: Option<f64>,
}

impl Encoder for CommandEncoder {
    fn encode(&self, call: &Sent, _: System, context: Context) -> Result<Made, BenchError> {
        let Written(command) = &self.command;
        let request = serde_json::to_string(&call.meaning).expect("every key is a string") + "\n";
        let folder = process::Scratch::new()?;
        let (json, wav) = (
            folder.write("call.json", request.as_bytes())?,
            folder.path("call.wav"),
        );
        let expansion = call.content.expansion.as_ref().map(ToString::to_string);
        let texts = [
            ("symbols", call.content.sequence.to_string()),
            ("expansion", expansion.unwrap_or_default()),
            ("band", context.band.to_string()),
            ("edition", context.edition.to_string()),
        ];
        let mut values = vec![("call", json.as_os_str()), ("wav", wav.as_os_str())];
        values.extend(texts.iter().map(|(name, text)| (*name, OsStr::new(text))));
        let limit = Duration::from_secs_f64(self.timeout_s.unwrap_or(10.0).clamp(0.01, 86_400.0));
        let finished = process::run(&mut command.command(&values), Some(request.into()), limit)?;
        command.check_started(&finished)?;

        let is_wav = finished.stdout.starts_with(b"RIFF");
        let mut made = Made {
            declined: finished.status.and_then(|it| it.code()) == Some(DECLINED),
            breakdown: finished.breakdown(&[0, DECLINED]),
            output: if is_wav {
                String::new()
            } else {
                finished.excerpt()
            },
            emissions: Vec::new(),
        };
        let emissions = match (command.has("wav"), is_wav) {
            _ if made.declined || made.breakdown.is_some() => return Ok(made),
            (true, _) => audio(AudioReader::open(&wav)),
            (false, true) => audio(AudioReader::stream(
                Box::new(Cursor::new(finished.stdout)),
                "its output",
            )),
            (false, false) => lines(&dsc_vectors::text::decode(&finished.stdout)),
        };
        match emissions {
            Ok(emissions) => made.emissions = emissions,
            Err(why) => made.breakdown = Some(Breakdown::Malformed(why)),
        }
        Ok(made)
    }
}

fn audio(reader: Result<AudioReader, crate::signal::AudioError>) -> Result<Vec<Emission>, String> {
    let mut reader = reader.map_err(|error| error.cause)?;
    let mut samples = Vec::new();
    while let Some(block) = reader.next_block().map_err(|error| error.cause)? {
        samples.extend_from_slice(block);
        if samples.len() > MAX_SAMPLES {
            return Err("far more audio than one call".into());
        }
    }
    Ok(vec![Emission::Audio(samples, reader.rate())])
}

/// The bits of a beacon's whole frame, if the line is its 40 hexadecimal digits.
fn beacon_frame(line: &str) -> Option<Vec<bool>> {
    let digits: Vec<_> = line
        .chars()
        .map(|c| c.to_digit(16))
        .collect::<Option<_>>()?;
    let bits = digits
        .iter()
        .flat_map(|digit| [8, 4, 2, 1].map(|bit| digit & bit != 0));
    (4 * digits.len() == FRAME_BITS).then(|| bits.collect())
}

/// A transmission on each line: an object of the adapter protocol, bits, or symbols with any
/// expansion after a `+`. Bits may run on over several lines.
fn lines(text: &str) -> Result<Vec<Emission>, String> {
    let is_bits = text.contains('1')
        && text
            .chars()
            .all(|c| matches!(c, '0' | '1') || c.is_whitespace());
    if is_bits {
        return Ok(vec![
            Signal {
                bits: Some(text.into()),
                ..Signal::default()
            }
            .emission(0)?,
        ]);
    }
    let line = |line: &str| {
        if line.starts_with('{') {
            let signal: Signal = serde_json::from_str(line).map_err(|it| it.to_string())?;
            return signal.emission(48_000);
        }
        if let Some(bits) = beacon_frame(line) {
            return Ok(Emission::Bits(bits));
        }
        let (call, expansion) = line
            .split_once('+')
            .map_or((line, None), |(a, b)| (a, Some(b)));
        let content = call
            .parse()
            .and_then(|call| Ok(Content::new(call, expansion.map(str::parse).transpose()?)));
        content
            .map(|it| Emission::Symbols(it, None))
            .map_err(|it| it.to_string())
    };
    text.lines()
        .map(str::trim)
        .filter(|it| !it.is_empty())
        .map(line)
        .collect()
}
