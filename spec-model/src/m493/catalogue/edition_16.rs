//! The calls of edition 16: A1/T4.1 to A1/T4.10.2, row for row.
//!
//! A row whose footnote gives class M another follow-up mode is two rows here. Rows that differ
//! only in their band are one. The telephone service is optional as a whole, so what its tables
//! mark as required is optional.

use super::row::*;
use crate::m493::Class;

#[rustfmt::skip]
pub(super) const COLUMNS: &[Class] = &[Class::A, Class::D, Class::E, Class::H, Class::M, Class::Coast];

const POSITION: &[Message] = &[Message::Position];
const POSITION_OR_EMPTY: &[Message] = &[Message::Position, Message::Empty];

const REASONS: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109];
const URGENT: Set = &[108, 110];
const ACS_LEFT: Set = &[120, 121, 122, 123, 124, 125];
const PRINTING: Set = &[106, 113, 115];
const VHF_PHONE: Set = &[100, 101, 106];
const HF_PHONE: Set = &[109, 113, 115];

#[rustfmt::skip]
pub(super) const CALLS: &[Row] = &[
    //    A  D  E  H  M  coast
    call("TR TR .. TR -- -R", "A1/T4.1", "distress alert", VHF).head(&[112], &[], &[]).distress(NATURES, &[100], &[127]),
    call("-R -R .. -R T- -R", "A1/T4.1", "man-overboard alert", VHF).head(&[112], &[], &[]).distress(&[110], &[126], &[127]),
    call("TR .. TR .. .. -R", "A1/T4.1", "distress alert", HF).head(&[112], &[], &[]).distress(NATURES, &[109], &[127]),

    call("TR -R .. -R -? TR", "A1/T4.2", "distress acknowledgement", VHF).head(&[116], &[112], &[110]).own(false).distress(NATURES, &[100], &[127]),
    call("TR -R .. -R -R TR", "A1/T4.2", "man-overboard acknowledgement", VHF).head(&[116], &[112], &[110]).own(false).distress(&[110], &[126], &[127]),
    call("TR -R .. -R -- TR", "A1/T4.2", "EPIRB acknowledgement", VHF).head(&[116], &[112], &[110]).own(false).distress(&[112], &[126], &[127]),
    call("TR TR .. TR -- -R", "A1/T4.2", "distress self-cancel", VHF).head(&[116], &[112], &[110]).own(true).distress(NATURES, &[100], &[127]),
    call("-R -R .. -R T- -R", "A1/T4.2", "man-overboard self-cancel", VHF).head(&[116], &[112], &[110]).own(true).distress(&[110], &[126], &[127]),
    call("TR .. -R .. .. TR", "A1/T4.2", "distress acknowledgement", HF).head(&[116], &[112], &[110]).own(false).distress(NATURES, &[109], &[127]),
    // The row above is the table's for MF. Above MF, no ship may acknowledge.
    call("-R .. -R .. .. TR", "A1/T4.2", "distress acknowledgement above MF", HF).head(&[116], &[112], &[110]).own(false).distress(NATURES, &[109], &[127]),
    call("TR .. TR .. .. -R", "A1/T4.2", "distress self-cancel", HF).head(&[116], &[112], &[110]).own(true).distress(NATURES, &[109], &[127]),

    call("TR -R .. -- -- TR", "A1/T4.3", "individual relay", VHF).head(&[120], &[112], &[112]).distress(NATURES, &[100], &[117]),
    call("-R -R .. -- T- -R", "A1/T4.3", "man-overboard relay", VHF).head(&[120], &[112], &[112]).own(true).distress(&[110], &[126], &[117]),
    call("-R -R .. -- T- -R", "A1/T4.3", "man-overboard group relay", VHF).head(&[114], &[112], &[112]).own(true).distress(&[110], &[126], &[127]),
    call("-r -r .. -- -- -r", "A1/T4.3", "area relay", VHF).head(&[102], &[112], &[112]).distress(NATURES, &[100], &[127]),
    call("TR -R .. -- -- TR", "A1/T4.3", "all-ships relay", VHF).head(&[116], &[112], &[112]).distress(NATURES, &[100], &[127]),
    call("TR .. -R .. .. TR", "A1/T4.3", "individual relay", HF).head(&[120], &[112], &[112]).distress(NATURES, &[109], &[117]),
    call("TR .. -R .. .. TR", "A1/T4.3", "area relay", HF).head(&[102], &[112], &[112]).distress(NATURES, &[109], &[127]),
    call("-r .. -r .. .. -r", "A1/T4.3", "all-ships relay", HF).head(&[116], &[112], &[112]).distress(NATURES, &[109], &[127]),
    // The table gives these 100, but its note has a relay repeat the alert, which had 126.
    call("?? -? .. -- -- ??", "A1/T4.3", "individual relay of a man-overboard alert", VHF).head(&[120], &[112], &[112]).own(false).distress(&[110], &[126], &[117]),
    call("?? -? .. -- -- ??", "A1/T4.3", "all-ships relay of a man-overboard alert", VHF).head(&[116], &[112], &[112]).distress(&[110], &[126], &[127]),

    call("TR TR .. -R -R TR", "A1/T4.4", "individual relay acknowledgement", VHF).head(&[120], &[112], &[112]).distress(NATURES, &[100], &[122]),
    call("TR TR .. -R -R TR", "A1/T4.4", "man-overboard group relay acknowledgement", VHF).head(&[114], &[112], &[112]).distress(&[110], &[126], &[122]),
    call("TR TR .. -- -R TR", "A1/T4.4", "man-overboard relay acknowledgement", VHF).head(&[120], &[112], &[112]).distress(&[110], &[126], &[122]),
    call("-R -R .. -- -- TR", "A1/T4.4", "all-ships relay acknowledgement", VHF).head(&[116], &[112], &[112]).distress(NATURES, &[100], &[122]),
    call("TR .. TR .. .. TR", "A1/T4.4", "individual relay acknowledgement", HF).head(&[120], &[112], &[112]).distress(NATURES, &[109], &[122]),
    call("-r .. -R .. .. TR", "A1/T4.4", "all-ships relay acknowledgement", HF).head(&[116], &[112], &[112]).distress(NATURES, &[109], &[122]),
    // The same note, for the answer to such a relay.
    call("-? -? .. -- -- ??", "A1/T4.4", "all-ships man-overboard relay acknowledgement", VHF).head(&[116], &[112], &[112]).distress(&[110], &[126], &[122]),

    call("TR TR .. -R -- TR", "A1/T4.5", "all-ships call", VHF).head(&[116], URGENT, &[100]).body(&[126], FREQUENCY, &[127]),
    call("-r -r .. -r -- -r", "A1/T4.5", "all-ships duplex call", VHF).head(&[116], URGENT, &[101]).body(&[126], FREQUENCY, &[127]),
    call("TR -- .. -- -- -R", "A1/T4.5", "medical transport call", VHF).head(&[116], &[110], &[100]).body(&[111], FREQUENCY, &[127]),
    call("TR -- .. -- -- -R", "A1/T4.5", "neutral craft call", VHF).head(&[116], &[110], &[100]).body(&[110], FREQUENCY, &[127]),
    call("-- .. -- .. .. -r", "A1/T4.5", "all-ships call", HF).head(&[116], URGENT, &[109]).body(&[126], FREQUENCY, &[127]),

    call("TR .. TR .. .. TR", "A1/T4.6", "area call", HF).head(&[102], URGENT, &[109]).body(&[126], FREQUENCY, &[127]),
    call("-R .. -- .. .. T-", "A1/T4.6", "area FEC call", HF).head(&[102], URGENT, &[113]).body(&[126], FREQUENCY, &[127]),
    call("TR .. -- .. .. -R", "A1/T4.6", "medical transport call", HF).head(&[102], &[110], &[109]).body(&[111], FREQUENCY, &[127]),
    call("TR .. -- .. .. -R", "A1/T4.6", "neutral craft call", HF).head(&[102], &[110], &[109]).body(&[110], FREQUENCY, &[127]),

    call("TR -R .. -R -- TR", "A1/T4.7", "urgency or safety call", VHF).head(&[120], URGENT, &[100]).body(&[126], FREQUENCY, &[117]),
    call("-r -- .. -- -- -r", "A1/T4.7", "urgency or safety duplex call", VHF).head(&[120], URGENT, &[101]).body(&[126], FREQUENCY, &[117]),
    call("TR T- .. T- -- TR", "A1/T4.7", "urgency or safety acknowledgement", VHF).head(&[120], URGENT, &[100]).body(&[126], FREQUENCY, &[122]),
    call("TR .. -R .. .. TR", "A1/T4.7", "urgency or safety call", HF).head(&[120], URGENT, &[109]).body(&[126], FREQUENCY, &[117]),
    call("T- .. -- .. .. -R", "A1/T4.7", "urgency or safety call with position", HF).head(&[120], URGENT, &[109]).body(&[126], POSITION, &[117]),
    call("TR .. T- .. .. TR", "A1/T4.7", "urgency or safety acknowledgement", HF).head(&[120], URGENT, &[109]).body(&[126], FREQUENCY, &[122]),
    call("TR T- T- T- -- TR", "A1/T4.7", "urgency or safety refusal", BOTH).head(&[120], URGENT, &[104]).body(REASONS, FREQUENCY, &[122]),
    call("TR TR TR TR -- T-", "A1/T4.7", "position request", BOTH).head(&[120], &[108], &[121]).body(&[126], EMPTY, &[117]),
    call("TR TR TR TR -- -R", "A1/T4.7", "position reply", BOTH).head(&[120], &[108], &[121]).body(&[126], REPLY, &[122]),
    call("TR TR TR TR T- TR", "A1/T4.7", "test call", BOTH).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[117]),
    call("TR TR TR TR -R TR", "A1/T4.7", "test acknowledgement", BOTH).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[122]),

    call("TR TR .. TR -- TR", "A1/T4.8", "group call", VHF).head(&[114], &[100], &[100]).body(&[126], FREQUENCY, &[127]),
    call("-r -- .. -- -- -r", "A1/T4.8", "group duplex call", VHF).head(&[114], &[100], &[101]).body(&[126], FREQUENCY, &[127]),
    call("TR .. TR .. .. TR", "A1/T4.8", "group call", HF).head(&[114], &[100], &[109]).body(&[126], FREQUENCY, &[127]),
    call("TR .. -- .. .. TR", "A1/T4.8", "group FEC call", HF).head(&[114], &[100], &[113]).body(&[126], FREQUENCY, &[127]),

    call("TR TR .. TR -- TR", "A1/T4.9.1", "routine call", VHF).head(&[120], &[100], &[100]).body(&[126], FREQUENCY, &[117]),
    call("-r -- .. -- -- -r", "A1/T4.9.1", "routine duplex call", VHF).head(&[120], &[100], &[101]).body(&[126], FREQUENCY, &[117]),
    call("TR TR .. TR -- TR", "A1/T4.9.1", "routine acknowledgement", VHF).head(&[120], &[100], &[100]).body(&[126], FREQUENCY, &[122]),
    call("TR -- .. -- -- TR", "A1/T4.9.1", "data call", VHF).head(&[120], &[100], &[106]).body(&[126], FREQUENCY, &[117]),
    call("TR -- .. -- -- TR", "A1/T4.9.1", "data acknowledgement", VHF).head(&[120], &[100], &[106]).body(&[126], FREQUENCY, &[122]),
    call("TR .. TR .. .. TR", "A1/T4.9.1", "routine call", HF).head(&[120], &[100], &[109]).body(&[126], FREQUENCY, &[117]),
    call("T- .. T- .. .. -R", "A1/T4.9.1", "routine call with position", HF).head(&[120], &[100], &[109]).body(&[126], POSITION, &[117]),
    call("TR .. TR .. .. TR", "A1/T4.9.1", "routine acknowledgement", HF).head(&[120], &[100], &[109]).body(&[126], FREQUENCY, &[122]),
    call("TR .. -- .. .. TR", "A1/T4.9.1", "data call", HF).head(&[120], &[100], PRINTING).body(&[126], FREQUENCY, &[117]),
    call("T- .. -- .. .. -R", "A1/T4.9.1", "data call with position", HF).head(&[120], &[100], PRINTING).body(&[126], POSITION, &[117]),
    call("TR .. -- .. .. TR", "A1/T4.9.1", "data acknowledgement", HF).head(&[120], &[100], PRINTING).body(&[126], FREQUENCY, &[122]),
    call("TR TR TR TR -- TR", "A1/T4.9.1", "routine refusal", BOTH).head(&[120], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("-R -- -- -- -- Tr", "A1/T4.9.1", "polling call", BOTH).head(&[120], &[100], &[103]).body(&[126], EMPTY, &[117]),
    call("T- -- -- -- -- tR", "A1/T4.9.1", "polling acknowledgement", BOTH).head(&[120], &[100], &[103]).body(&[126], EMPTY, &[122]),

    call("TR .. TR .. .. TR", "A1/T4.9.2", "ACS call", HF).head(&[120], &[106], &[109]).body(ACS_LEFT, FREQUENCY, &[117]),
    call("T- .. T- .. .. -R", "A1/T4.9.2", "ACS call with position", HF).head(&[120], &[106], &[109]).body(ACS_LEFT, POSITION, &[117]),
    call("TR .. TR .. .. TR", "A1/T4.9.2", "ACS acknowledgement", HF).head(&[120], &[106], &[109]).body(&[126], FREQUENCY, &[122]),
    call("TR .. -- .. .. TR", "A1/T4.9.2", "ACS data call", HF).head(&[120], &[106], PRINTING).body(ACS_LEFT, FREQUENCY, &[117]),
    call("T- .. -- .. .. -R", "A1/T4.9.2", "ACS data call with position", HF).head(&[120], &[106], PRINTING).body(ACS_LEFT, POSITION, &[117]),
    call("TR .. -- .. .. TR", "A1/T4.9.2", "ACS data acknowledgement", HF).head(&[120], &[106], PRINTING).body(&[126], FREQUENCY, &[122]),
    call("TR .. TR .. .. TR", "A1/T4.9.2", "ACS refusal", HF).head(&[120], &[106], &[104]).body(REASONS, POSITION_OR_EMPTY, &[122]),

    call("?? ?? .. -- -- ??", "A1/T4.10.1", "telephone request", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[117]),
    call("?? ?? .. -- -- ??", "A1/T4.10.1", "telephone acknowledgement", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("?- ?- .. -- -- -?", "A1/T4.10.1", "start of call", VHF).head(&[123], &[100], VHF_PHONE).body(&[126], FREQUENCY, &[127]),
    call("?? ?? .. -- -- ??", "A1/T4.10.1", "telephone refusal", VHF).head(&[123], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("?- ?- .. -- -- -?", "A1/T4.10.1", "end of call", VHF).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    call("-? -? .. -- -- ?-", "A1/T4.10.1", "end of call acknowledgement", VHF).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),

    call("-? .. -? .. .. ?-", "A1/T4.10.2", "telephone request", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[117]),
    call("?- .. ?- .. .. -?", "A1/T4.10.2", "telephone request from a ship", HF).head(&[123], &[100], HF_PHONE).body(&[126], POSITION_OR_EMPTY, &[117]),
    call("?? .. ?? .. .. ??", "A1/T4.10.2", "telephone acknowledgement", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("?- .. ?- .. .. -?", "A1/T4.10.2", "signal strength test", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[117]),
    call("-? .. -? .. .. ?-", "A1/T4.10.2", "acknowledgement with a new frequency", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("-? .. -? .. .. ?-", "A1/T4.10.2", "start of call", HF).head(&[123], &[100], HF_PHONE).body(&[126], FREQUENCY, &[122]),
    call("?? .. ?? .. .. ??", "A1/T4.10.2", "telephone refusal", HF).head(&[123], &[100], &[104]).body(REASONS, FREQUENCY, &[122]),
    call("?- .. ?- .. .. -?", "A1/T4.10.2", "end of call", HF).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    call("-? .. -? .. .. ?-", "A1/T4.10.2", "end of call acknowledgement", HF).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),
];
