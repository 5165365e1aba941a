//! The calls that each edition allows: edition 10 A1/T4 to A1/T7 and A1/F4, and edition 16
//! A1/T4.1 to A1/T4.10.2, row for row.

use super::Edition;
use crate::Band;

/// What message 2 of a call holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Message {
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

/// One row of a table of calls. An empty list stands for a field that the call does not have.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    pub table: &'static str,
    pub name: &'static str,
    pub bands: &'static [Band],
    pub format: &'static [u8],
    pub category: &'static [u8],
    pub telecommand1: &'static [u8],
    pub telecommand2: &'static [u8],
    pub message: &'static [Message],
    pub nature: &'static [u8],
    pub follow_up: &'static [u8],
    pub eos: &'static [u8],
}

pub(super) fn rows(edition: Edition) -> &'static [Row] {
    match edition {
        Edition::E10 => EDITION_10,
        Edition::E16 => EDITION_16,
    }
}

/// Whether edition 10 lets a second telecommand follow a first one (A1/T11 notes, A1/T12).
pub(super) fn edition_10_pairs(first: u8, second: u8) -> bool {
    match second {
        100..=109 => first == 104,
        110 | 111 => !matches!(first, 104..=106 | 110 | 112 | 118),
        112 => matches!(first, 100 | 101 | 109 | 115 | 124),
        // Table 11 wants a modem type after 106, but Table 12 also lets 126 follow it.
        126 => !matches!(first, 104 | 110 | 112),
        _ => first == 106,
    }
}

const fn call(table: &'static str, name: &'static str, bands: &'static [Band]) -> Row {
    Row {
        table,
        name,
        bands,
        format: &[],
        category: &[],
        telecommand1: &[],
        telecommand2: &[],
        message: &[],
        nature: &[],
        follow_up: &[],
        eos: &[],
    }
}

type Set = &'static [u8];

impl Row {
    const fn head(mut self, format: Set, category: Set, telecommand1: Set) -> Self {
        (self.format, self.category, self.telecommand1) = (format, category, telecommand1);
        self
    }

    const fn distress(mut self, nature: Set, follow_up: Set, eos: Set) -> Self {
        (self.nature, self.follow_up, self.eos) = (nature, follow_up, eos);
        self
    }

    const fn body(mut self, telecommand2: Set, message: &'static [Message], eos: Set) -> Self {
        (self.telecommand2, self.message, self.eos) = (telecommand2, message, eos);
        self
    }
}

const VHF: &[Band] = &[Band::Vhf];
const HF: &[Band] = &[Band::Hf];
const BOTH: &[Band] = &Band::ALL;

const EMPTY: &[Message] = &[Message::Empty];
/// Note 1 on message 2 lets any frequency field be left empty.
const FREQUENCY: &[Message] = &[Message::Tuning, Message::Empty];
const POSITION: &[Message] = &[Message::Position];
const POSITION_OR_EMPTY: &[Message] = &[Message::Position, Message::Empty];
const FREQUENCY_OR_POSITION: &[Message] = &[Message::Tuning, Message::Empty, Message::Position];
const REPLY: &[Message] = &[Message::PositionReply];
const DURATION: &[Message] = &[Message::Duration];

const NATURES: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110];
const REASONS: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109];
const URGENT: Set = &[108, 110];
const ACS_LEFT: Set = &[120, 121, 122, 123, 124, 125];
const PRINTING: Set = &[106, 113, 115];
const VHF_PHONE: Set = &[100, 101, 106];
const HF_PHONE: Set = &[109, 113, 115];

const NATURES_10: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 112];
/// Table 4 gives 100, 109 and 113; Annex 2 adds 111 for class E.
const FOLLOW_UP_10: Set = &[100, 109, 111, 113];
const CATEGORIES_10: Set = &[100, 106, 108, 110, 112];
/// All but those with a call of their own (110, 112, 118) and the end of a telephone call (105).
#[rustfmt::skip]
const FIRST_10: Set = &[100, 101, 103, 104, 106, 109, 111, 113, 115, 116, 119, 120, 121, 123, 124, 126];
const HF_PHONE_10: Set = &[
    103, 104, 106, 109, 111, 113, 115, 116, 119, 120, 121, 123, 124,
];
#[rustfmt::skip]
const SECOND_10: Set = &[
    100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113,
    115, 116, 118, 119, 120, 121, 123, 124, 126,
];

#[rustfmt::skip]
const EDITION_10: &[Row] = &[
    call("A1/T4", "distress alert", BOTH).head(&[112], &[], &[]).distress(NATURES_10, FOLLOW_UP_10, &[127]),
    call("A1/T4", "all-ships call", BOTH).head(&[116], &[108, 110, 112], FIRST_10).body(SECOND_10, FREQUENCY, &[127]),
    call("A1/F4", "distress acknowledgement", BOTH).head(&[116], &[112], &[110]).distress(NATURES_10, FOLLOW_UP_10, &[127]),
    call("A1/F4", "all-ships relay or its acknowledgement", BOTH).head(&[116], &[112], &[112]).distress(NATURES_10, FOLLOW_UP_10, &[122, 127]),
    call("A1/F4", "area or group relay", BOTH).head(&[102, 114], &[112], &[112]).distress(NATURES_10, FOLLOW_UP_10, &[127]),
    call("A1/F4", "individual relay or its acknowledgement", BOTH).head(&[120], &[112], &[112]).distress(NATURES_10, FOLLOW_UP_10, &[117, 122, 127]),
    call("A1/T5", "area or group call", BOTH).head(&[102, 114], CATEGORIES_10, FIRST_10).body(SECOND_10, FREQUENCY_OR_POSITION, &[127]),
    call("A1/T5", "individual call", BOTH).head(&[120], CATEGORIES_10, FIRST_10).body(SECOND_10, FREQUENCY_OR_POSITION, &[117, 122, 127]),
    call("A1/T5", "position reply", BOTH).head(&[120], CATEGORIES_10, &[121]).body(SECOND_10, REPLY, &[122]),
    call("A1/T6", "test call", HF).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[117, 122]),
    call("A1/T7", "telephone call", VHF).head(&[123], &[100], &[100, 101, 104, 106, 121, 124]).body(SECOND_10, FREQUENCY_OR_POSITION, &[117, 122]),
    call("A1/T7", "telephone call", HF).head(&[123], &[100], HF_PHONE_10).body(SECOND_10, FREQUENCY_OR_POSITION, &[117, 122]),
    call("A1/T7", "end of call", BOTH).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    // M.1082 A1/2.5.4 adds 127 for a coast station that ends the call unasked.
    call("A1/T7", "end of call acknowledgement", BOTH).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),
];

#[rustfmt::skip]
const EDITION_16: &[Row] = &[
    call("A1/T4.1", "distress alert", VHF).head(&[112], &[], &[]).distress(NATURES, &[100], &[127]),
    call("A1/T4.1", "man-overboard alert", VHF).head(&[112], &[], &[]).distress(&[110], &[126], &[127]),
    call("A1/T4.1", "distress alert", HF).head(&[112], &[], &[]).distress(NATURES, &[109], &[127]),

    call("A1/T4.2", "distress acknowledgement", VHF).head(&[116], &[112], &[110]).distress(NATURES, &[100], &[127]),
    call("A1/T4.2", "man-overboard acknowledgement", VHF).head(&[116], &[112], &[110]).distress(&[110], &[126], &[127]),
    call("A1/T4.2", "EPIRB acknowledgement", VHF).head(&[116], &[112], &[110]).distress(&[112], &[126], &[127]),
    call("A1/T4.2", "distress acknowledgement", HF).head(&[116], &[112], &[110]).distress(NATURES, &[109], &[127]),

    call("A1/T4.3", "individual relay", VHF).head(&[120], &[112], &[112]).distress(NATURES, &[100], &[117]),
    call("A1/T4.3", "man-overboard relay", VHF).head(&[120], &[112], &[112]).distress(&[110], &[126], &[117]),
    call("A1/T4.3", "man-overboard group relay", VHF).head(&[114], &[112], &[112]).distress(&[110], &[126], &[127]),
    call("A1/T4.3", "area relay", VHF).head(&[102], &[112], &[112]).distress(NATURES, &[100], &[127]),
    call("A1/T4.3", "all-ships relay", VHF).head(&[116], &[112], &[112]).distress(NATURES, &[100], &[127]),
    call("A1/T4.3", "individual relay", HF).head(&[120], &[112], &[112]).distress(NATURES, &[109], &[117]),
    call("A1/T4.3", "area relay", HF).head(&[102], &[112], &[112]).distress(NATURES, &[109], &[127]),
    call("A1/T4.3", "all-ships relay", HF).head(&[116], &[112], &[112]).distress(NATURES, &[109], &[127]),

    call("A1/T4.4", "individual relay acknowledgement", VHF).head(&[120], &[112], &[112]).distress(NATURES, &[100], &[122]),
    call("A1/T4.4", "man-overboard group relay acknowledgement", VHF).head(&[114], &[112], &[112]).distress(&[110], &[126], &[122]),
    call("A1/T4.4", "man-overboard relay acknowledgement", VHF).head(&[120], &[112], &[112]).distress(&[110], &[126], &[122]),
    call("A1/T4.4", "all-ships relay acknowledgement", VHF).head(&[116], &[112], &[112]).distress(NATURES, &[100], &[122]),
    call("A1/T4.4", "individual relay acknowledgement", HF).head(&[120], &[112], &[112]).distress(NATURES, &[109], &[122]),
    call("A1/T4.4", "all-ships relay acknowledgement", HF).head(&[116], &[112], &[112]).distress(NATURES, &[109], &[122]),

    call("A1/T4.5", "all-ships call", VHF).head(&[116], URGENT, &[100]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.5", "all-ships duplex call", VHF).head(&[116], URGENT, &[101]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.5", "medical transport call", VHF).head(&[116], &[110], &[100]).body(&[111], FREQUENCY, &[127]),
    call("A1/T4.5", "neutral craft call", VHF).head(&[116], &[110], &[100]).body(&[110], FREQUENCY, &[127]),
    call("A1/T4.5", "all-ships call", HF).head(&[116], URGENT, &[109]).body(&[126], FREQUENCY, &[127]),

    call("A1/T4.6", "area call", HF).head(&[102], URGENT, &[109]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.6", "area FEC call", HF).head(&[102], URGENT, &[113]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.6", "medical transport call", HF).head(&[102], &[110], &[109]).body(&[111], FREQUENCY, &[127]),
    call("A1/T4.6", "neutral craft call", HF).head(&[102], &[110], &[109]).body(&[110], FREQUENCY, &[127]),

    call("A1/T4.7", "urgency or safety call", VHF).head(&[120], URGENT, &[100]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.7", "urgency or safety duplex call", VHF).head(&[120], URGENT, &[101]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.7", "urgency or safety acknowledgement", VHF).head(&[120], URGENT, &[100]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.7", "urgency or safety call", HF).head(&[120], URGENT, &[109]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.7", "urgency or safety call with position", HF).head(&[120], URGENT, &[109]).body(&[126], POSITION, &[117]),
    call("A1/T4.7", "urgency or safety acknowledgement", HF).head(&[120], URGENT, &[109]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.7", "urgency or safety refusal", BOTH).head(&[120], URGENT, &[104]).body(REASONS, FREQUENCY, &[122]),
    call("A1/T4.7", "position request", BOTH).head(&[120], &[108], &[121]).body(&[126], EMPTY, &[117]),
    call("A1/T4.7", "position reply", BOTH).head(&[120], &[108], &[121]).body(&[126], REPLY, &[122]),
    call("A1/T4.7", "test call", BOTH).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[117]),
    call("A1/T4.7", "test acknowledgement", BOTH).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[122]),

    call("A1/T4.8", "group call", VHF).head(&[114], &[100], &[100]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.8", "group duplex call", VHF).head(&[114], &[100], &[101]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.8", "group call", HF).head(&[114], &[100], &[109]).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.8", "group FEC call", HF).head(&[114], &[100], &[113]).body(&[126], FREQUENCY, &[127]),

    call("A1/T4.9.1", "routine call", VHF).head(&[120], &[100], &[100]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.9.1", "routine duplex call", VHF).head(&[120], &[100], &[101]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.9.1", "routine acknowledgement", VHF).head(&[120], &[100], &[100]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.1", "data call", VHF).head(&[120], &[100], &[106]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.9.1", "data acknowledgement", VHF).head(&[120], &[100], &[106]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.1", "routine call", HF).head(&[120], &[100], &[109]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.9.1", "routine call with position", HF).head(&[120], &[100], &[109]).body(&[126], POSITION, &[117]),
    call("A1/T4.9.1", "routine acknowledgement", HF).head(&[120], &[100], &[109]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.1", "data call", HF).head(&[120], &[100], PRINTING).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.9.1", "data call with position", HF).head(&[120], &[100], PRINTING).body(&[126], POSITION, &[117]),
    call("A1/T4.9.1", "data acknowledgement", HF).head(&[120], &[100], PRINTING).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.1", "routine refusal", BOTH).head(&[120], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("A1/T4.9.1", "polling call", BOTH).head(&[120], &[100], &[103]).body(&[126], EMPTY, &[117]),
    call("A1/T4.9.1", "polling acknowledgement", BOTH).head(&[120], &[100], &[103]).body(&[126], EMPTY, &[122]),

    call("A1/T4.9.2", "ACS call", HF).head(&[120], &[106], &[109]).body(ACS_LEFT, FREQUENCY, &[117]),
    call("A1/T4.9.2", "ACS call with position", HF).head(&[120], &[106], &[109]).body(ACS_LEFT, POSITION, &[117]),
    call("A1/T4.9.2", "ACS acknowledgement", HF).head(&[120], &[106], &[109]).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.2", "ACS data call", HF).head(&[120], &[106], PRINTING).body(ACS_LEFT, FREQUENCY, &[117]),
    call("A1/T4.9.2", "ACS data call with position", HF).head(&[120], &[106], PRINTING).body(ACS_LEFT, POSITION, &[117]),
    call("A1/T4.9.2", "ACS data acknowledgement", HF).head(&[120], &[106], PRINTING).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.9.2", "ACS refusal", HF).head(&[120], &[106], &[104]).body(REASONS, POSITION_OR_EMPTY, &[122]),

    call("A1/T4.10.1", "telephone request", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.10.1", "telephone acknowledgement", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.10.1", "start of call", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[127]),
    call("A1/T4.10.1", "telephone refusal", VHF).head(&[123], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("A1/T4.10.1", "end of call", VHF).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.10.1", "end of call acknowledgement", VHF).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),

    call("A1/T4.10.2", "telephone request", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.10.2", "telephone request from a ship", HF).head(&[123], &[100], HF_PHONE).body(&[126], POSITION_OR_EMPTY, &[117]),
    call("A1/T4.10.2", "telephone acknowledgement", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("A1/T4.10.2", "telephone refusal", HF).head(&[123], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("A1/T4.10.2", "end of call", HF).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    call("A1/T4.10.2", "end of call acknowledgement", HF).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_cites_a_table_in_the_register() {
        for &edition in Edition::ALL {
            for row in rows(edition) {
                assert!(edition.document().clause(row.table).is_some(), "{row:?}");
            }
        }
    }
}
