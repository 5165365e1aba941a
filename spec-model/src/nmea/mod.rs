//! The NMEA 0183 (IEC 61162-1) sentences by which a radio reports calls and is given positions.
//!
//! The text of the standard is not held: the fields are those of radio manuals. Reading is
//! tolerant, and gives findings against M.493-16 A1/12.6 beside whatever could be read.
//!
//! ```
//! use dsc_spec_model::m493::CallType;
//! use dsc_spec_model::nmea::{Message, Sentence};
//!
//! let line = "12:34:56 $CDDSC,12,2173456890,,05,00,0503000415,1234,,,S,*29";
//! let read = Sentence::find(line).next().unwrap().read();
//! let Message::Dsc(call) = read.message else { panic!() };
//! assert_eq!(call.call_type(), Some(CallType::DistressAlert));
//! ```

mod dsc;
mod dse;
mod pgn;
mod position;
mod reader;
mod transponder;

use std::fmt;

pub use dsc::Dsc;
pub use dse::Dse;
#[doc(hidden)]
pub use pgn::CallInformation;
pub use position::{Fix, FixForm};
pub use transponder::Transponder;

use crate::Finding;
use reader::Reader;

/// One sentence, split into its fields.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sentence {
    /// The talker and the formatter, and then the data.
    fields: Vec<String>,
    checksum: Checksum,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Checksum {
    Right,
    Missing,
    Wrong { due: u8, given: u8 },
}

/// What a sentence says.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Message {
    /// A call.
    Dsc(Dsc),
    /// The expansion of a call, or a part of it.
    Dse(Dse),
    /// DSI or DSR.
    Transponder(Transponder),
    /// RMC, GGA or GLL. `None` if it has no valid fix.
    Position(Option<Fix>),
    /// Any other sentence.
    Other,
}

/// The result of reading a sentence.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Parsed {
    /// Whatever could be read.
    pub message: Message,
    /// Every way in which the sentence is malformed.
    pub findings: Vec<Finding>,
}

impl Sentence {
    fn new(talker: &str, formatter: &str, data: impl IntoIterator<Item = String>) -> Self {
        let address = format!("{talker}{formatter}");
        Self {
            fields: [address].into_iter().chain(data).collect(),
            checksum: Checksum::Right,
        }
    }

    /// The sentences in a line. What stands around them, such as a time or a tag block, is
    /// passed over, and so are letter case and blanks within fields.
    pub fn find(line: &str) -> impl Iterator<Item = Self> {
        line.split(['$', '!']).skip(1).filter_map(Self::split)
    }

    fn split(text: &str) -> Option<Self> {
        let (body, tail) = text.split_once('*').unwrap_or((text, ""));
        let capitals = body.to_ascii_uppercase();
        let (address, _) = capitals.split_once(',')?;
        if address.len() < 4 || !address.bytes().all(|it| it.is_ascii_alphanumeric()) {
            return None;
        }
        let given = tail.get(..2).and_then(|it| u8::from_str_radix(it, 16).ok());
        let due = checksum(body);
        Some(Self {
            fields: capitals.split(',').map(|it| it.trim().into()).collect(),
            checksum: match given {
                None => Checksum::Missing,
                Some(given) if given == due || given == checksum(&capitals) => Checksum::Right,
                Some(given) => Checksum::Wrong { due, given },
            },
        })
    }

    /// Whether it has a checksum, and that holds.
    pub fn is_intact(&self) -> bool {
        self.checksum == Checksum::Right
    }

    /// The three letters that say what it is, whichever talker sent it. A maker's own has none.
    pub fn formatter(&self) -> &str {
        match &self.fields[0] {
            address if address.len() == 5 && !address.starts_with('P') => &address[2..],
            _ => "",
        }
    }

    /// What it says.
    pub fn read(&self) -> Parsed {
        let mut reader = Reader::new(&self.fields[1..]);
        match self.checksum {
            Checksum::Right => {}
            Checksum::Missing => reader.fault("checksum", "* and two digits", "none"),
            Checksum::Wrong { due, given } => {
                reader.fault("checksum", format!("{due:02X}"), format!("{given:02X}"));
            }
        }
        let message = match self.formatter() {
            "DSC" => Message::Dsc(Dsc::read(&mut reader)),
            "DSE" => Message::Dse(Dse::read(&mut reader)),
            "DSI" => Message::Transponder(Transponder::read(&mut reader, true)),
            "DSR" => Message::Transponder(Transponder::read(&mut reader, false)),
            other => match other.parse() {
                Ok(form) => Message::Position(Fix::read(form, &self.fields[1..])),
                Err(_) => Message::Other,
            },
        };
        Parsed {
            message,
            findings: reader.findings,
        }
    }
}

/// The sentence with the checksum that is due, and without the line's end.
impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let body = self.fields.join(",");
        write!(f, "${body}*{:02X}", checksum(&body))
    }
}

fn checksum(body: &str) -> u8 {
    body.bytes().fold(0, |sum, byte| sum ^ byte)
}
