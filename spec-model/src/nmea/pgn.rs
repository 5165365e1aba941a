//! PGN 129808 of NMEA 2000: a call that was received, with its expansion.
//!
//! The standard is not held. The layout is the one that the canboat project has worked out.

use super::Dsc;
use super::dse::{items, symbols_of};
use super::reader::{DATA_INTERFACE, coded, written};
use crate::m493::symbols::{
    ALL_SHIPS, DISTRESS, DISTRESS_ACKNOWLEDGEMENT, DISTRESS_RELAY, EOS_PLAIN, SHIP_POSITION,
};
use crate::m493::{Fields, Identity, Position, Sequence, Stated, Symbol, TimeOfDay, Tuning};
use crate::m821::{self, Expansion};
use crate::{BadValue, Finding, FindingKind};

const ABSENT: u8 = 0xff;
const ASCII: u8 = 1;
const LEAST_LEN: usize = 62;
const UNITS_A_DEGREE: f64 = 1e7;
const TICKS_A_MINUTE: u32 = 600_000;
/// An expansion divides a minute of arc into so many parts.
const DECIMALS: u32 = 10_000;
/// The calling channels, the time and date of receipt, and the number of the message.
const RECEIPT_LEN: usize = 20;

/// What one message says.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct CallInformation {
    /// The call. Its one address is the caller's.
    pub call: Dsc,
    /// Specifiers and their data, as they go on air.
    pub expansion: Vec<Symbol>,
    /// Degrees north and east, where the message gives more than whole minutes.
    pub degrees: Option<(f64, f64)>,
    /// Every way in which the message is malformed.
    pub findings: Vec<Finding>,
}

impl CallInformation {
    /// The number of its parameter group.
    pub const PGN: u32 = 129_808;

    /// A finding about a message, or about the frames that carry it.
    pub fn finding(subject: &'static str, expected: &str, actual: impl ToString) -> Finding {
        let value = BadValue::new(expected, actual);
        Finding::new(FindingKind::Malformed, DATA_INTERFACE, subject, value)
    }

    /// The message that reports a call. It gives no time of receipt.
    pub fn write(call: &Fields, expansion: Option<&Sequence>) -> Vec<u8> {
        let code = |symbol: Option<Symbol>| symbol.map_or(ABSENT, Symbol::value);
        let identity = |it: Option<Identity>| {
            it.map_or(vec![ABSENT; 5], |it| {
                it.symbols().into_iter().map(Symbol::value).collect()
            })
        };
        let channel = |it: Option<Tuning>| match written(it) {
            text if text.len() == 6 => text.into_bytes(),
            _ => vec![ABSENT; 6],
        };
        let text = |text: &str| [&[text.len() as u8 + 2, ASCII], text.as_bytes()].concat();
        let refined = expansion.and_then(|it| Expansion::read(it).refined_position(call));
        let whole = call.position.and_then(Stated::known);
        let units = refined
            .or(whole.map(|it| (it.lat(), it.lon())))
            .map_or([i32::MAX; 2], |(lat, lon)| {
                [lat, lon].map(|it| (it * UNITS_A_DEGREE).round() as i32)
            });
        let ticks = (call.time.and_then(Stated::known)).map(|it| it.minutes() * TICKS_A_MINUTE);
        let items = expansion.map(items).unwrap_or_default();
        let mut bytes = [
            vec![
                code(call.format),
                code(call.category.or(call.format.filter(|&it| it == DISTRESS))),
            ],
            identity(call.from),
            vec![
                code(call.nature.or(call.telecommand1)),
                code(call.follow_up.or(call.telecommand2)),
            ],
            channel(call.rx),
            channel(call.tx),
            text(&call.number.map(|it| it.to_string()).unwrap_or_default()),
            units.map(i32::to_le_bytes).concat(),
            ticks.unwrap_or(u32::MAX).to_le_bytes().into(),
            identity(call.casualty.and_then(Stated::known)),
            vec![code(call.eos), 0xfc | u8::from(!items.is_empty())],
            vec![ABSENT; RECEIPT_LEN],
        ]
        .concat();
        for (specifier, data) in items {
            bytes.push(specifier.value());
            bytes.extend(text(&data));
        }
        bytes
    }

    /// Reads as much as there is.
    pub fn read(bytes: &[u8]) -> Self {
        let mut reader = Reader {
            bytes,
            is_short: false,
            findings: Vec::new(),
        };
        let mut call = Fields {
            format: reader.code("format specifier"),
            category: reader.code("category"),
            from: reader.identity("address"),
            telecommand1: reader.code("first telecommand or nature"),
            telecommand2: reader.code("second telecommand or follow-up mode"),
            rx: reader.channel(),
            tx: reader.channel(),
            ..Fields::default()
        };
        let number = reader.text("telephone number");
        call.number = number.and_then(|it| {
            reader.checked("telephone number", "1 to 16 digits", &it, it.parse().ok())
        });
        let (position, degrees) = reader.position().unzip();
        (call.position, call.time) = (position.map(Stated::Known), reader.time());
        call.casualty = reader.identity("casualty").map(Stated::Known);
        call.eos = reader.code("end of sequence");
        let is_expanded = reader.take(1).is_some_and(|it| it[0] & 3 == 1);
        reader.take(RECEIPT_LEN);
        if reader.is_short {
            let expected = format!("{LEAST_LEN} bytes, and those of the number");
            reader.fault("length", &expected, bytes.len());
        } else if call.format.is_none() || call.from.is_none() || call.eos.is_none() {
            reader.fault("call", "a format, an address and an EOS", "not all three");
        }
        interpret(&mut call, !reader.is_short);
        Self {
            call: Dsc::new(call, is_expanded),
            expansion: reader.expansion(),
            degrees: degrees.flatten(),
            findings: reader.findings,
        }
    }
}

/// Gives the two bytes that are shared their meaning in this kind of call.
fn interpret(call: &mut Fields, is_whole: bool) {
    let is_distress = [call.format, call.category].contains(&Some(DISTRESS));
    let is_reply = call.telecommand1 == Some(SHIP_POSITION) && call.time.is_some();
    if is_whole && (is_distress || is_reply) {
        call.position = call.position.or(Some(Stated::Unknown));
        call.time = call.time.or(Some(Stated::Unknown));
    }
    if !is_distress {
        return;
    }
    (call.nature, call.follow_up) = (call.telecommand1.take(), call.telecommand2.take());
    let casualty = call.casualty.and_then(Stated::known);
    let is_own = casualty
        .zip(call.from)
        .is_some_and(|(a, b)| a.same_station(b));
    // The message has no room for the telecommand. Only an acknowledgement is always to all ships.
    match call.format {
        Some(DISTRESS) => call.category = None,
        Some(ALL_SHIPS) if is_own => call.telecommand1 = Some(DISTRESS_ACKNOWLEDGEMENT),
        Some(ALL_SHIPS) if call.eos == Some(EOS_PLAIN) => {}
        _ => call.telecommand1 = Some(DISTRESS_RELAY),
    }
}

struct Reader<'a> {
    bytes: &'a [u8],
    is_short: bool,
    findings: Vec<Finding>,
}

impl<'a> Reader<'a> {
    fn fault(&mut self, subject: &'static str, expected: &str, actual: impl ToString) {
        self.findings
            .push(CallInformation::finding(subject, expected, actual));
    }

    fn checked<T>(
        &mut self,
        subject: &'static str,
        expected: &str,
        given: impl std::fmt::Debug,
        read: Option<T>,
    ) -> Option<T> {
        if read.is_none() {
            self.fault(subject, expected, format!("{given:?}"));
        }
        read
    }

    fn take(&mut self, len: usize) -> Option<&'a [u8]> {
        let taken = self.bytes.split_at_checked(len);
        (self.bytes, self.is_short) = (taken.map_or(&[][..], |it| it.1), taken.is_none());
        taken.map(|it| it.0)
    }

    /// The next field, unless it is marked as absent.
    fn given(&mut self, len: usize) -> Option<&'a [u8]> {
        self.take(len)
            .filter(|it| it.iter().any(|&byte| byte != ABSENT))
    }

    fn code(&mut self, subject: &'static str) -> Option<Symbol> {
        let byte = self.given(1)?[0];
        let symbol = Symbol::new(byte).filter(|_| byte >= 100);
        self.checked(subject, "100 to 127", byte, symbol)
    }

    fn identity(&mut self, subject: &'static str) -> Option<Identity> {
        // Five 126s stand for a casualty that is not known.
        let pairs = self.given(5).filter(|&it| it != [126; 5])?;
        let digits = String::from_iter(pairs.iter().map(|it| format!("{it:02}")));
        self.checked(subject, "five pairs of digits", pairs, coded(&digits))
    }

    fn channel(&mut self) -> Option<Tuning> {
        let text = characters(self.given(6)?).filter(|it| it != "262626")?;
        self.checked("channel", "six digits", &text, coded(&text))
    }

    fn text(&mut self, subject: &'static str) -> Option<String> {
        let len = usize::from(self.take(2)?[0]).saturating_sub(2);
        let left = self.bytes.len();
        let Some(text) = self.take(len) else {
            self.fault(subject, &format!("{len} characters"), left);
            return None;
        };
        characters(text)
    }

    /// The whole minutes, and the degrees if they say more.
    fn position(&mut self) -> Option<(Position, Option<(f64, f64)>)> {
        let ([lat, lon], _) = self.given(8)?.as_chunks() else {
            return None;
        };
        let units = [*lat, *lon].map(i32::from_le_bytes);
        let [lat, lon] =
            (!units.contains(&i32::MAX)).then(|| units.map(|it| f64::from(it) / UNITS_A_DEGREE))?;
        let split = Position::with_decimals(lat, lon, DECIMALS).ok();
        let (whole, decimals) = self.checked("position", "a place on Earth", (lat, lon), split)?;
        Some((whole, (decimals != [0; 2]).then_some((lat, lon))))
    }

    fn time(&mut self) -> Option<Stated<TimeOfDay>> {
        let minutes = u32::from_le_bytes(self.given(4)?.try_into().ok()?) / TICKS_A_MINUTE;
        let time = (minutes < 24 * 60).then(|| Stated::Known(TimeOfDay::from_minutes(minutes)));
        self.checked("time", "minutes within a day", minutes, time)
    }

    fn expansion(&mut self) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        while let Some(&[byte]) = self.given(1) {
            let specifier = Symbol::new(byte).filter(|&it| m821::is_specifier(it));
            let Some(specifier) = self.checked("expansion code", "100 to 106", byte, specifier)
            else {
                break;
            };
            let data = self.text("expansion data").and_then(|text| {
                let data = symbols_of(Some(specifier), &text);
                self.checked("expansion data", "pairs of digits", &text, data)
            });
            symbols.extend(
                data.into_iter()
                    .flat_map(|it| [vec![specifier], it].concat()),
            );
        }
        symbols
    }
}

/// Text without the bytes that fill its field, if any is left.
fn characters(bytes: &[u8]) -> Option<String> {
    let kept = bytes.iter().filter(|it| ![0, ABSENT].contains(it));
    let text = String::from_iter(kept.map(|&it| char::from(it)));
    Some(text.trim().to_owned()).filter(|it| !it.is_empty())
}
