//! NMEA as a stream: bytes into lines, and sentences into the calls that they report.

use dsc_spec_model::Finding;
use dsc_spec_model::m493::symbols::{AREA, DISTRESS, EOS_PLAIN};
use dsc_spec_model::m493::{Context, Fields, Sequence, Symbol, parse};
use dsc_spec_model::m821::Expansion;
use dsc_spec_model::nmea::{CallInformation, Dsc, Dse, Message, Parsed, Sentence};
use dsc_vectors::{Key, Meaning};
use serde_json::json;

use super::Report;

/// Fifty times the longest sentence.
pub(crate) const MAX_LINE_BYTES: usize = 4096;
/// The talker of a DSC radio.
const TALKER: &str = "CD";

/// Cuts bytes into lines, however they were saved. Sentences are ASCII, so without its zero bytes
/// UTF-16 reads like any other encoding, and no other character matters.
#[derive(Debug, Default)]
pub(crate) struct Lines {
    line: String,
    after_return: bool,
    is_overlong: bool,
    /// How many lines have ended.
    pub count: usize,
}

/// A line has gone over [`MAX_LINE_BYTES`]. The rest of it is dropped.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("a line is over the limit of {MAX_LINE_BYTES} characters")]
pub(crate) struct Overlong;

impl Lines {
    /// Takes a byte, and gives the line that it ends.
    pub fn push(&mut self, byte: u8) -> Option<Result<String, Overlong>> {
        if byte == 0 || std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n' {
            return None;
        }
        match byte {
            b'\r' | b'\n' => {
                (self.count, self.is_overlong) = (self.count + 1, false);
                return Some(Ok(std::mem::take(&mut self.line)));
            }
            _ if self.is_overlong => {}
            _ if self.line.len() == MAX_LINE_BYTES => {
                (self.line, self.is_overlong) = (String::new(), true);
                return Some(Err(Overlong));
            }
            b' '..=b'~' | b'\t' => self.line.push(byte.into()),
            _ => self.line.push('?'),
        }
        None
    }
}

/// A call as its sentences tell it, or a message of NMEA 2000.
#[derive(Debug, Clone)]
pub(crate) struct ReportedCall {
    call: Dsc,
    expansion: Vec<Symbol>,
    /// A position that is finer than the call's own.
    degrees: Option<(f64, f64)>,
    is_from_bus: bool,
    /// Whether the checksum of its DSC sentence holds, or all its frames came.
    pub valid: bool,
    pub findings: Vec<Finding>,
    /// The number of the line on which it starts.
    pub line: usize,
}

impl ReportedCall {
    pub(super) fn of_message(read: CallInformation, valid: bool, line: usize) -> Self {
        Self {
            call: read.call,
            expansion: read.expansion,
            degrees: read.degrees,
            is_from_bus: true,
            valid,
            findings: read.findings,
            line,
        }
    }

    /// The call as a message of NMEA 2000.
    pub(super) fn bytes(&self) -> Vec<u8> {
        CallInformation::write(&self.call.fields, self.expansion().as_ref())
    }

    pub fn expansion(&self) -> Option<Sequence> {
        let eos = self.call.fields.eos.unwrap_or(EOS_PLAIN);
        Sequence::new([&self.expansion[..], &[eos]].concat())
            .ok()
            .filter(|_| !self.expansion.is_empty())
    }

    /// The call's sentences again, in their usual form.
    pub fn sentences(&self) -> Vec<Sentence> {
        written(self.call.fields.clone(), self.expansion().as_ref())
    }

    pub fn meaning(&self) -> Meaning {
        let mut meaning = Meaning::from(&self.call.fields);
        let refined = self
            .expansion()
            .and_then(|it| Expansion::read(&it).refined_position(&self.call.fields))
            .or(self.degrees);
        let extra = [
            self.call
                .call_type()
                .map(|it| (Key::CALL_TYPE, json!(it.name()))),
            refined.map(|(lat, lon)| (Key::ENHANCED_POSITION, json!({"lat": lat, "lon": lon}))),
        ];
        for (key, value) in extra.into_iter().flatten() {
            meaning.set(key, &value).expect("each is of its key's kind");
        }
        meaning
    }

    /// What the radio can be held to. That leaves out what we infer, and what radios write in
    /// more than one way: the format of a self-cancel, the one address of an area call, and on the
    /// bus the two codes that a relay or an acknowledgement has room for.
    pub fn report(&self) -> Report {
        let (mut meaning, fields) = (self.meaning(), &self.call.fields);
        meaning.remove(Key::CALL_TYPE);
        if self.call.call_type() != fields.call_type() {
            meaning.remove(Key::FORMAT);
        }
        if fields.format == Some(AREA) {
            meaning.remove(if self.is_from_bus {
                Key::FROM
            } else {
                Key::AREA
            });
        }
        if self.is_from_bus && fields.category == Some(DISTRESS) {
            for key in [Key::TELECOMMAND1, Key::NATURE, Key::FOLLOW_UP] {
                meaning.remove(key);
            }
        }
        let fields = meaning
            .iter()
            .map(|(key, value)| (key, value.clone()))
            .collect();
        Report {
            fields,
            valid: self.valid || !self.is_from_bus,
            ..Report::default()
        }
    }
}

/// Joins each DSC sentence with the DSE sentences that belong to it.
#[derive(Debug, Default)]
pub(crate) struct Collector(Option<ReportedCall>);

impl Collector {
    /// Takes a sentence, and gives the calls that are now whole. `None` for a DSE sentence that
    /// belongs to no call.
    pub fn push(
        &mut self,
        parsed: &Parsed,
        is_intact: bool,
        line: usize,
    ) -> Option<Vec<ReportedCall>> {
        let mut whole = Vec::new();
        match &parsed.message {
            Message::Dsc(call) => {
                whole.extend(self.0.replace(ReportedCall {
                    call: call.clone(),
                    expansion: Vec::new(),
                    degrees: None,
                    is_from_bus: false,
                    valid: is_intact,
                    findings: parsed.findings.clone(),
                    line,
                }));
                whole.extend(self.0.take_if(|_| !call.is_expanded));
            }
            Message::Dse(part) => {
                let told = self.0.as_mut().filter(|told| belongs(part, &told.call))?;
                told.findings.extend(parsed.findings.iter().cloned());
                if is_intact {
                    told.expansion.extend(&part.symbols);
                }
                whole.extend(self.0.take_if(|it| {
                    part.is_last || it.expansion.len() + it.findings.len() > Sequence::MAX_LEN
                }));
            }
            _ => {}
        }
        Some(whole)
    }

    /// Gives up waiting for an expansion.
    pub fn flush(&mut self) -> Option<ReportedCall> {
        self.0.take()
    }
}

/// Another ship's decimals must not move this one.
fn belongs(part: &Dse, call: &Dsc) -> bool {
    let casualty = call.fields.casualty.and_then(|it| it.known());
    let named = [call.fields.from, casualty];
    let is_named = |from| named.iter().flatten().any(|it| it.same_station(from));
    call.fields.from.is_none() || part.from.is_none_or(is_named)
}

/// The sentences by which a radio reports a call. There are none if it is no call of M.493.
pub(crate) fn sentences(
    symbols: &[Option<Symbol>],
    expansion: Option<&Sequence>,
    context: Context,
) -> Vec<Sentence> {
    let fields = parse(symbols, context).fields;
    if fields.call_type().is_none() {
        return Vec::new();
    }
    written(fields, expansion)
}

fn written(fields: Fields, expansion: Option<&Sequence>) -> Vec<Sentence> {
    let more = expansion
        .map(|it| Dse::sentences(TALKER, fields.from, it))
        .unwrap_or_default();
    [
        vec![Dsc::new(fields, !more.is_empty()).sentence(TALKER)],
        more,
    ]
    .concat()
}
