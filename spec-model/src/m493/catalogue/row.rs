//! One row of a table of calls, and the words in which the tables are written.

use crate::Band;

/// What message 2 of a call holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::m493) enum Message {
    /// Only 126s.
    Empty,
    /// One or two frequency or channel elements.
    Tuning,
    /// 55 and a position.
    Position,
    /// A position or a refusal, and a time.
    PositionReply,
    /// The length of a telephone call.
    Duration,
}

pub(super) type Set = &'static [u8];

/// An empty list stands for a field that the call does not have.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::m493) struct Row {
    pub table: &'static str,
    pub name: &'static str,
    pub bands: &'static [Band],
    /// For each class, a letter for sending and one for receiving: `T` and `R` required, `t` and
    /// `r` legacy, `?` optional, `-` not allowed, `.` does not apply.
    pub duties: &'static str,
    pub format: Set,
    pub category: Set,
    pub telecommand1: Set,
    pub telecommand2: Set,
    pub message: &'static [Message],
    /// Whether the casualty is the sender, if the row cares.
    pub own_distress: Option<bool>,
    pub nature: Set,
    pub follow_up: Set,
    pub eos: Set,
}

pub(super) const fn call(
    duties: &'static str,
    table: &'static str,
    name: &'static str,
    bands: &'static [Band],
) -> Row {
    Row {
        table,
        name,
        bands,
        duties,
        format: &[],
        category: &[],
        telecommand1: &[],
        telecommand2: &[],
        message: &[],
        own_distress: None,
        nature: &[],
        follow_up: &[],
        eos: &[],
    }
}

impl Row {
    pub(super) const fn head(mut self, format: Set, category: Set, telecommand1: Set) -> Self {
        (self.format, self.category, self.telecommand1) = (format, category, telecommand1);
        self
    }

    pub(super) const fn distress(mut self, nature: Set, follow_up: Set, eos: Set) -> Self {
        (self.nature, self.follow_up, self.eos) = (nature, follow_up, eos);
        self
    }

    pub(super) const fn body(mut self, second: Set, message: &'static [Message], eos: Set) -> Self {
        (self.telecommand2, self.message, self.eos) = (second, message, eos);
        self
    }

    pub(super) const fn own(mut self, own_distress: bool) -> Self {
        self.own_distress = Some(own_distress);
        self
    }
}

pub(super) const VHF: &[Band] = &[Band::Vhf];
pub(super) const HF: &[Band] = &[Band::Hf];
pub(super) const BOTH: &[Band] = &Band::ALL;

pub(super) const EMPTY: &[Message] = &[Message::Empty];
/// Note 1 on message 2 lets any frequency field be left empty.
pub(super) const FREQUENCY: &[Message] = &[Message::Tuning, Message::Empty];
pub(super) const REPLY: &[Message] = &[Message::PositionReply];
pub(super) const DURATION: &[Message] = &[Message::Duration];

pub(super) const NATURES: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110];
