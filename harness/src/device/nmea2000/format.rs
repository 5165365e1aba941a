//! The ways in which gateways and loggers write the bus as text.

use std::str::FromStr;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_PAD_INDIFFERENT};
use jiff::Timestamp;

use super::packet::{Line, frames};
use super::{Message, SOURCE};

/// The numbers that a parameter group can have.
const GROUPS: std::ops::Range<u32> = 59_392..1 << 17;
const EVERYONE: u8 = 255;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Canboat,
    /// As from `candump -L`.
    Candump,
    /// Yacht Devices RAW, and Actisense RAW ASCII.
    Raw,
    /// Actisense N2K ASCII.
    Actisense,
    Ikonvert,
}

/// A gateway may be told a message in a shorter form than that in which it gives one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    FromBus,
    ToBus,
}

impl FromStr for Format {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(match text.to_ascii_lowercase().as_str() {
            "canboat" => Self::Canboat,
            "candump" => Self::Candump,
            "raw" => Self::Raw,
            "actisense" => Self::Actisense,
            "ikonvert" => Self::Ikonvert,
            _ => return Err("expected canboat, candump, raw, actisense or ikonvert"),
        })
    }
}

impl Format {
    /// The lines of a message. `counter` is to differ from one message of a group to the next.
    pub fn lines(self, message: &Message, counter: u8, direction: Direction) -> Vec<String> {
        let Message {
            pgn,
            priority,
            data,
        } = message;
        let now = Timestamp::now();
        let framed = |line: &dyn Fn(String, &[u8]) -> String| {
            let to = if is_addressed(*pgn) { EVERYONE } else { 0 };
            let id = u32::from_be_bytes([priority << 2, 0, to, SOURCE]) | pgn << 8;
            let all = frames(data, counter % 8);
            all.iter().map(|it| line(format!("{id:08X}"), it)).collect()
        };
        match (self, direction) {
            (Self::Canboat, _) => vec![format!(
                "{now:.3},{priority},{pgn},{SOURCE},{EVERYONE},{},{}",
                data.len(),
                hex(data, ",").to_lowercase()
            )],
            (Self::Candump, _) => framed(&|id, data| {
                format!("({}) can0 {id}#{}", now.strftime("%s.%6f"), hex(data, ""))
            }),
            (Self::Raw, Direction::FromBus) => {
                framed(&|id, data| format!("{} R {id} {}", now.strftime("%T.%3f"), hex(data, " ")))
            }
            (Self::Raw, Direction::ToBus) => framed(&|id, data| format!("{id} {}", hex(data, " "))),
            (Self::Actisense, _) => vec![format!(
                "A{} {SOURCE:02X}{EVERYONE:02X}{priority} {pgn:05X} {}",
                now.strftime("%H%M%S.%3f"),
                hex(data, "")
            )],
            (Self::Ikonvert, Direction::FromBus) => vec![format!(
                "!PDGY,{pgn},{priority},{SOURCE},{EVERYONE},{}.000,{}",
                now.as_second() % 86_400,
                STANDARD.encode(data)
            )],
            (Self::Ikonvert, Direction::ToBus) => {
                vec![format!("!PDGY,{pgn},{EVERYONE},{}", STANDARD.encode(data))]
            }
        }
    }

    /// What a gateway must be told before it passes these groups to the bus, and all from it.
    pub fn setup(self, pgns: impl Iterator<Item = u32>) -> Vec<String> {
        match self {
            Self::Ikonvert => vec![
                "$PDGY,N2NET_OFFLINE".into(),
                pgns.fold("$PDGY,TX_LIST".into(), |list, it| format!("{list},{it}")),
                "$PDGY,N2NET_INIT,ALL".into(),
            ],
            _ => Vec::new(),
        }
    }
}

impl Line {
    /// Reads a line of any of the formats. The data ends where it can no longer be read.
    pub fn read(text: &str) -> Option<Self> {
        // A byte-order mark or a no-break space has become question marks.
        let text = text.replace('?', " ");
        let text = text.trim_matches(['"', ' ', '\t']);
        let fields: Vec<_> = text.split([',', ';']).map(str::trim).collect();
        let words: Vec<_> = text.split_whitespace().collect();
        (!text.starts_with('#')).then_some(())?;
        Self::ikonvert(&fields)
            .or_else(|| Self::canboat(&fields))
            .or_else(|| Self::actisense(&words))
            .or_else(|| Self::frame(&words))
    }

    fn ikonvert(fields: &[&str]) -> Option<Self> {
        let at = fields.iter().position(|it| it.ends_with("!PDGY"))?;
        let (pgn, source, data) = match fields[at + 1..] {
            [pgn, _, source, _, _, data] => (pgn, source.parse().ok()?, data),
            [pgn, _, data] => (pgn, 0, data),
            _ => return None,
        };
        Some(Self {
            pgn: pgn.parse().ok()?,
            source,
            data: STANDARD_PAD_INDIFFERENT.decode(data).unwrap_or_default(),
        })
    }

    fn canboat(fields: &[&str]) -> Option<Self> {
        let [_, priority, pgn, source, to, len, data @ ..] = fields else {
            return None;
        };
        let is_head = priority.parse().is_ok_and(|it: u8| it < 8) && to.parse::<u8>().is_ok();
        let data = data.iter().map_while(|it| u8::from_str_radix(it, 16).ok());
        Some(Self {
            pgn: pgn
                .parse()
                .ok()
                .filter(|it| is_head && GROUPS.contains(it))?,
            source: source.parse().ok()?,
            data: data.take(len.parse().ok()?).collect(),
        })
    }

    fn actisense(words: &[&str]) -> Option<Self> {
        let &[time, route, pgn, data] = words.last_chunk()?;
        time.strip_prefix(['A', 'a'])?.parse::<f64>().ok()?;
        Some(Self {
            pgn: u32::from_str_radix(pgn, 16).ok()?,
            source: *bytes(route).first().filter(|_| route.len() == 5)?,
            data: bytes(data),
        })
    }

    /// An identifier of eight digits, and then bytes: joined to it by `#`, or a word each.
    fn frame(words: &[&str]) -> Option<Self> {
        let at = |at: usize| {
            let (id, joined) = words[at].split_once('#').unwrap_or((words[at], ""));
            let id = id.trim_start_matches("<0x").trim_end_matches('>');
            let id = u32::from_str_radix(Some(id).filter(|it| it.len() == 8)?, 16).ok()?;
            let rest = words[at + 1..].iter().skip_while(|it| it.starts_with('['));
            let apart = rest.map_while(|it| bytes(it).pop().filter(|_| it.len() == 2));
            let data = match joined {
                "" => apart.collect(),
                _ => bytes(joined),
            };
            let pgn = id >> 8 & 0x3_ffff;
            (!data.is_empty() && id < 1 << 29).then_some(Self {
                pgn: if is_addressed(pgn) { pgn & !0xff } else { pgn },
                source: id as u8,
                data,
            })
        };
        (0..words.len()).find_map(at)
    }
}

/// Whether the last byte of a group's number makes way for a destination.
fn is_addressed(pgn: u32) -> bool {
    pgn >> 8 & 0xff < 240
}

fn hex(data: &[u8], between: &str) -> String {
    Vec::from_iter(data.iter().map(|it| format!("{it:02X}"))).join(between)
}

fn bytes(text: &str) -> Vec<u8> {
    let byte = |pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok();
    text.as_bytes().chunks_exact(2).map_while(byte).collect()
}
