//! The reference stations of the telephone service: a [`Ship`] and a [`Coast`] station.
//!
//! A transmission on the usual calling channel names no channel. Any other calling channel has a
//! name that starts with `calling`, and a working channel has its [name](super::Working::name).

mod coast;
mod fault;
mod ship;

use std::time::Duration;

pub use coast::{Coast, CoastControl, Line};
pub use fault::Fault;
pub use ship::{Ship, ShipControl};

use super::Message;
use crate::Band;
use crate::m493::symbols::EOS_REPLY;
use crate::m493::{self, Call, CallType, Context, Edition, Fields, Identity, Symbol};
use crate::station::{Burst, Heard, Lean};

/// The second telecommand for "busy".
const BUSY: Symbol = Symbol::masked(102);

/// What a station is.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setup {
    /// The edition of M.493 that its calls follow.
    pub edition: Edition,
    /// Its identity.
    pub identity: Identity,
    /// Where in each allowed window it acts.
    pub lean: Lean,
    /// How long it takes to act when a timer has run out.
    pub lag: Duration,
    /// A mistake that it makes on purpose.
    pub fault: Option<Fault>,
}

impl Setup {
    /// A conformant station.
    pub fn new(edition: Edition, identity: Identity) -> Self {
        Self {
            edition,
            identity,
            lean: Lean::default(),
            lag: Duration::ZERO,
            fault: None,
        }
    }

    fn context(&self) -> Context {
        Context::new(self.edition, Band::Hf)
    }

    fn has(&self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    /// `usual`, or with the fault a time of so many milliseconds.
    fn unless(&self, fault: Fault, wrong_ms: u64, usual: Duration) -> Duration {
        match self.has(fault) {
            true => Duration::from_millis(wrong_ms),
            false => usual,
        }
    }

    /// A call of the procedure that arrived free of errors, and is for this station.
    fn read(&self, heard: &Heard) -> Option<(Message, Fields)> {
        let parsed = m493::parse(&heard.symbols, self.context());
        let is_own =
            parsed.fields.to?.same_station(self.identity) || self.has(Fault::AnswersAnyAddress);
        let is_sound = (heard.valid || self.has(Fault::TakesDamagedCalls)) && !parsed.rejected;
        let message = Message::of(&parsed.fields).filter(|_| is_own && is_sound)?;
        Some((message, parsed.fields))
    }

    /// The call from this station with these fields, if they make a legal one.
    fn call(&self, mut fields: Fields) -> Option<Call> {
        fields.from = Some(self.identity);
        let call_type = match fields.eos {
            Some(EOS_REPLY) => CallType::AutomaticAcknowledgement,
            _ => CallType::Automatic,
        };
        Call::new(call_type, fields, self.context()).ok()
    }
}

fn is_calling(channel: Option<&str>) -> bool {
    channel.is_none_or(|name| name.starts_with("calling"))
}

fn burst(call: &Call, channel: Option<String>) -> Burst {
    Burst {
        channel,
        ..Burst::from(&call.frame())
    }
}

/// How long a call is on air.
fn length(call: &Call) -> Duration {
    Duration::from_secs_f64(call.frame().bits().len() as f64 / Band::Hf.baud())
}
