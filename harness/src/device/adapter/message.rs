//! The messages of the adapter protocol, one JSON object a line.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Edition, Sequence, Symbol};
use dsc_vectors::{Content, Framing, System};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::device::{Breakdown, Emission};
use crate::signal::SampleFormat;

/// The version of the protocol.
pub(crate) const PROTOCOL: u32 = 1;

/// From the harness to the program.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub(crate) enum Body {
    Hello {
        version: u32,
    },
    Reset(Reset),
    /// A transmission of another station has just ended.
    Receive(Signal),
    Busy {
        busy: bool,
    },
    Position {
        lat: f64,
        lon: f64,
        time_utc: String,
    },
    Do {
        action: String,
        #[serde(flatten)]
        arguments: Map<String, Value>,
    },
    Encode {
        call: Value,
    },
    Tick,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Request {
    #[serde(flatten)]
    pub body: Body,
    /// Seconds since the last reset.
    pub at: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reset {
    pub system: System,
    pub edition: Edition,
    pub band: Band,
    pub class: Class,
    pub identity: Option<String>,
    pub groups: Vec<String>,
    pub atis: Option<String>,
    pub seed: u64,
}

/// From the program to the harness.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub(crate) enum Reply {
    Hello(Greeting),
    Transmit(Signal),
    /// A call that was received, with the keys of `decode --json`.
    Call(Map<String, Value>),
    Alarm {
        #[serde(default)]
        tones: Vec<[f64; 2]>,
    },
    Signal {
        name: String,
    },
    /// The program cannot do what it was just asked.
    Unable,
    /// Ends the answer to each message.
    Done {
        #[serde(default)]
        wake: Option<f64>,
    },
}

impl Reply {
    /// The message on a line, unless the line is blank.
    pub fn parse(line: &str) -> Result<Option<Self>, Breakdown> {
        let line = line.trim_start_matches('\u{feff}').trim();
        let parsed = (!line.is_empty())
            .then(|| serde_json::from_str(line))
            .transpose();
        parsed.map_err(|error| Breakdown::Malformed(format!("{error} in {line:.200}")))
    }
}

/// What a program says of itself.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Greeting {
    pub version: u32,
    #[serde(default)]
    pub name: Option<String>,
    pub level: Level,
    /// Samples a second, at the level of audio.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rate: Option<u32>,
    #[serde(default)]
    pub can: Vec<String>,
}

impl Greeting {
    pub fn rate(&self) -> u32 {
        self.rate.unwrap_or(48_000)
    }
}

/// The form in which a program is given what it receives.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    Symbols,
    #[default]
    Bits,
    Audio,
}

/// A transmission, in one of three forms.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Signal {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbols: Option<Vec<Option<u8>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ecc: Option<u8>,
    /// Writes `ecc` as null, for symbols whose ECC was lost.
    #[serde(rename = "ecc", skip_deserializing)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lost_ecc: Option<()>,
    /// The framing of the symbols, if not that of M.493.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub framing: Option<Framing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expansion_symbols: Option<Vec<Option<u8>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<String>,
    /// Base64 of 16-bit samples, low byte first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub samples: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub channel: Option<String>,
}

impl Signal {
    pub fn of_bits(bits: &[bool]) -> Self {
        let bits = bits
            .iter()
            .map(|&bit| if bit { '1' } else { '0' })
            .collect();
        Self {
            bits: Some(bits),
            ..Self::default()
        }
    }

    pub fn of_samples(samples: &[f32]) -> Self {
        let samples = BASE64_STANDARD.encode(SampleFormat::S16le.encode(samples));
        Self {
            samples: Some(samples),
            ..Self::default()
        }
    }

    /// What was transmitted, or what is wrong with the message. Audio is at `rate`.
    pub fn emission(&self, rate: u32) -> Result<Emission, String> {
        match (&self.symbols, &self.bits, &self.samples) {
            (Some(symbols), None, None) => {
                let expansion = self
                    .expansion_symbols
                    .as_deref()
                    .filter(|it| !it.is_empty());
                let mut content =
                    Content::new(sequence(symbols)?, expansion.map(sequence).transpose()?);
                content.framing = self.framing.unwrap_or_default();
                Ok(Emission::Symbols(content, self.ecc))
            }
            (None, Some(bits), None) => {
                let bit = |c| ['0', '1'].contains(&c).then_some(c == '1');
                let bits = bits.chars().filter(|c| !c.is_whitespace()).map(bit);
                bits.collect::<Option<_>>()
                    .map(Emission::Bits)
                    .ok_or("bits that are not 0 and 1".into())
            }
            (None, None, Some(samples)) => {
                let bytes = BASE64_STANDARD
                    .decode(samples)
                    .map_err(|it| format!("samples: {it}"))?;
                Ok(Emission::Audio(SampleFormat::S16le.decode(&bytes), rate))
            }
            _ => Err("a transmission without exactly one of symbols, bits and samples".into()),
        }
    }
}

fn sequence(values: &[Option<u8>]) -> Result<Sequence, String> {
    let symbols: Option<_> = values
        .iter()
        .map(|value| value.and_then(Symbol::new))
        .collect();
    let symbols = symbols.ok_or("a symbol that is not from 0 to 127")?;
    Sequence::new(symbols).map_err(|error| error.to_string())
}
