//! What every reference station has in common.
//!
//! A station is a [`Machine`]: it is handed the time and what happens to it, and it gives back
//! what it does. It never reads a clock, so a day of its life can pass in a moment.

mod access;
mod chance;

use std::time::Duration;

pub(crate) use access::{Access, Wait};
pub(crate) use chance::Chance;
pub use chance::Lean;

use crate::m493::{Deframed, Frame, Sequence, Symbol, TimeOfDay};

/// A station as a state machine. Time runs from its start, and never backwards.
pub trait Machine {
    /// What its operator can do.
    type Control;

    /// Takes what has just happened, and gives what the station does at once.
    fn handle(&mut self, now: Duration, input: Input<Self::Control>) -> Vec<Output>;

    /// When it next has something to do unprompted, and so is to be given [`Input::Tick`].
    fn deadline(&self) -> Option<Duration>;
}

/// Something that happens to a station.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Input<C> {
    /// Only time has passed.
    Tick,
    /// A call has ended.
    Heard(Heard),
    /// Another station has started or stopped using the calling channel.
    Busy(bool),
    /// A new position.
    Fix(Fix),
    /// The operator does something.
    Control(C),
}

/// A call as a receiver delivers it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heard {
    /// From the format specifier through the EOS. `None` is a lost symbol.
    pub symbols: Vec<Option<Symbol>>,
    /// Whether no symbol is lost and the ECC holds.
    pub valid: bool,
    /// The expansion, if one arrived intact.
    pub expansion: Option<Sequence>,
    /// Where it was heard, if not on the calling channel.
    pub channel: Option<String>,
    /// Whether it came in the framing of the station's own system, and not that of M.493.
    pub own_framing: bool,
}

impl Heard {
    /// A call on the calling channel, with no expansion.
    pub fn new(symbols: Vec<Option<Symbol>>, valid: bool) -> Self {
        Self {
            symbols,
            valid,
            expansion: None,
            channel: None,
            own_framing: false,
        }
    }
}

impl From<Deframed> for Heard {
    fn from(call: Deframed) -> Self {
        Self {
            expansion: call.expansion,
            ..Self::new(call.symbols, call.valid)
        }
    }
}

/// Where a station is, and when it was there.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Fix {
    /// Degrees north.
    pub lat: f64,
    /// Degrees east.
    pub lon: f64,
    /// The time of the fix.
    pub time: TimeOfDay,
}

impl Fix {
    /// A fix at these degrees north and east.
    pub fn new(lat: f64, lon: f64, time: TimeOfDay) -> Self {
        Self { lat, lon, time }
    }
}

/// Something that a station does.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// It transmits, as soon as whatever it is already sending has ended.
    Transmit(Burst),
    /// It makes a sound.
    Alarm(Alarm),
    /// It gives the sign with this name, such as seizing a telephone line.
    Signal(String),
}

/// One transmission.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Burst {
    /// The bits in the order sent. `true` is a Y element.
    pub bits: Vec<bool>,
    /// A frequency in kHz or the name of a channel, if it is not the calling channel.
    pub channel: Option<String>,
}

impl From<&Frame> for Burst {
    fn from(frame: &Frame) -> Self {
        Self {
            bits: frame.bits(),
            channel: None,
        }
    }
}

/// The sounds of M.493-16 A1/12.1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Alarm {
    /// For a distress alert or relay.
    Distress,
    /// For the acknowledgement of one.
    DistressAcknowledgement,
    /// For an urgency call.
    Urgency,
    /// For the acknowledgement of one.
    UrgencyAcknowledgement,
    /// The brief sound for any other call.
    Indication,
}

impl Alarm {
    /// The tones that repeat, each in hertz and milliseconds; 0 Hz is silence. The brief sound
    /// has no set pattern.
    pub const fn pattern(self) -> &'static [[u32; 2]] {
        match self {
            Self::Distress => &[[2200, 250], [1300, 250]],
            Self::DistressAcknowledgement => &[[2200, 500], [1300, 500]],
            Self::Urgency => &[[2200, 250], [0, 250]],
            Self::UrgencyAcknowledgement => &[[2200, 500], [0, 500]],
            Self::Indication => &[],
        }
    }
}

/// Declares the faults that can be planted in one kind of station.
macro_rules! faults {
    ($($variant:ident = $name:literal, $doc:literal;)*) => {
        /// One mistake to plant in the station, to prove that the suite finds it.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Fault {
            $(#[doc = $doc] $variant,)*
        }

        impl Fault {
            /// Every fault.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in flags.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// What the station then does wrong.
            pub const fn description(self) -> &'static str {
                match self {
                    $(Self::$variant => $doc,)*
                }
            }
        }

        impl std::str::FromStr for Fault {
            type Err = $crate::BadValue;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::error::by_name(Self::ALL, Self::name, text)
            }
        }
    };
}

pub(crate) use faults;
