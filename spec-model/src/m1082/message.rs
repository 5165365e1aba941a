//! The calls of the procedure, and who sends them.

use crate::m493::symbols::{
    AUTOMATIC, END_OF_CALL, EOS_PLAIN, EOS_REPLY, EOS_REQUEST, UNABLE_TO_COMPLY,
};
use crate::m493::{CallDuration, Class, Fields, Symbol};

/// One end of the radio path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The ship station.
    Ship,
    /// The coast station, with the telephone network behind it.
    Coast,
}

impl Role {
    /// Who sent a call, if it is in format 123 and between a ship and a coast station.
    pub fn of_sender(call: &Fields) -> Option<Self> {
        match (call.format?, call.from?.is_coast(), call.to?.is_coast()) {
            (AUTOMATIC, false, true) => Some(Self::Ship),
            (AUTOMATIC, true, false) => Some(Self::Coast),
            _ => None,
        }
    }

    /// The part that equipment of `class` plays.
    pub const fn of_class(class: Class) -> Self {
        match class {
            Class::Coast => Self::Coast,
            _ => Self::Ship,
        }
    }
}

/// What a call does in the procedure.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Message {
    /// Asks for a call, offers one, or tries a working channel (A1/2.1.1, 2.3.1, 3.1.5, 3.3.2).
    Request,
    /// Agrees, perhaps on another channel (A1/2.2.1.1, 2.3.2, 3.2.2, 3.3.5, 3.3.6, 3.3.8).
    Acceptance,
    /// Declines, with this second telecommand (A1/2.2.2, 2.3.2.3, 3.2.3, 3.3.7).
    Refusal(Symbol),
    /// The ship ends the call (A1/2.5.1).
    End,
    /// The coast station has ended it, asked or not, and may give the chargeable time (A1/2.5.2,
    /// 2.5.4).
    Ended(Option<CallDuration>),
}

impl Message {
    /// The step that a call is, if the procedure has such a call from its sender.
    pub fn of(call: &Fields) -> Option<Self> {
        match (Role::of_sender(call)?, call.telecommand1?, call.eos?) {
            (Role::Ship, END_OF_CALL, EOS_REQUEST) => Some(Self::End),
            (Role::Coast, END_OF_CALL, EOS_REPLY | EOS_PLAIN) => Some(Self::Ended(call.duration)),
            (_, UNABLE_TO_COMPLY, EOS_REPLY) => call.telecommand2.map(Self::Refusal),
            (_, END_OF_CALL | UNABLE_TO_COMPLY, _) => None,
            (_, _, EOS_REQUEST) => Some(Self::Request),
            (_, _, EOS_REPLY) => Some(Self::Acceptance),
            _ => None,
        }
    }
}
