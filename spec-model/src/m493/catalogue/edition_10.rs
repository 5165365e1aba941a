//! The calls of edition 10: A1/T4 to A1/T7 and A1/F4, and the parts of them that Annex 2 requires
//! of the reduced classes.

use super::row::*;
use crate::m493::Class;

pub(super) const COLUMNS: &[Class] = &[Class::A, Class::B, Class::D, Class::E, Class::Coast];

/// Whether a second telecommand may follow a first one (A1/T11 notes, A1/T12).
pub(in crate::m493) fn pairs(first: u8, second: u8) -> bool {
    match second {
        100..=109 => first == 104,
        110 | 111 => !matches!(first, 104..=106 | 110 | 112 | 118),
        112 => matches!(first, 100 | 101 | 109 | 115 | 124),
        // Table 11 wants a modem type after 106, but Table 12 also lets 126 follow it. Both want
        // a reason after 104, but Annex 2 gives the reduced classes only 126.
        126 => !matches!(first, 110 | 112),
        _ => first == 106,
    }
}

const ANY_MESSAGE: &[Message] = &[Message::Tuning, Message::Empty, Message::Position];

const ANY_NATURE: Set = &[100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 112];
/// Table 4 gives 100, 109 and 113; Annex 2 adds 111 for class E.
const FOLLOW_UP: Set = &[100, 109, 111, 113];
const CATEGORIES: Set = &[100, 106, 108, 110, 112];
const NOT_BUSINESS: Set = &[100, 108, 110, 112];
const NOT_ROUTINE: Set = &[108, 110, 112];
/// All but those with a call of their own (110, 112, 118) and the end of a telephone call (105).
#[rustfmt::skip]
const FIRST: Set = &[100, 101, 103, 104, 106, 109, 111, 113, 115, 116, 119, 120, 121, 123, 124, 126];
#[rustfmt::skip]
const HF_PHONE: Set = &[103, 104, 106, 109, 111, 113, 115, 116, 119, 120, 121, 123, 124];
#[rustfmt::skip]
const SECOND: Set = &[
    100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113,
    115, 116, 118, 119, 120, 121, 123, 124, 126,
];

/// This edition forbids no class any call. It does not say which way a call goes, so what a ship
/// or a coast station has no use for is optional.
#[rustfmt::skip]
pub(super) const CALLS: &[Row] = &[
    //    A  B  D  E  coast
    call("TR ?? ?? ?? ?R", "A1/T4", "distress alert", BOTH).head(&[112], &[], &[]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call("TR ?? ?? ?? TR", "A1/T4", "all-ships call", BOTH).head(&[116], NOT_ROUTINE, FIRST).body(SECOND, FREQUENCY, &[127]),
    call("TR ?? ?? ?? TR", "A1/F4", "distress acknowledgement", BOTH).head(&[116], &[112], &[110]).own(false).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call("?R ?? ?? ?? ?R", "A1/F4", "distress self-cancel", BOTH).head(&[116], &[112], &[110]).own(true).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call("TR ?? ?? ?? TR", "A1/F4", "all-ships relay", BOTH).head(&[116], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call("?R ?? ?? ?? TR", "A1/F4", "all-ships relay acknowledgement", BOTH).head(&[116], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[122]),
    call("TR ?? ?? ?? TR", "A1/F4", "area or group relay", BOTH).head(&[102, 114], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call("TR ?? ?? ?? TR", "A1/F4", "individual relay or its acknowledgement", BOTH).head(&[120], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[117, 122, 127]),
    call("TR ?? ?? ?? TR", "A1/T5", "area or group call", BOTH).head(&[102, 114], CATEGORIES, FIRST).body(SECOND, ANY_MESSAGE, &[127]),
    call("TR ?? ?? ?? TR", "A1/T5", "individual call", BOTH).head(&[120], CATEGORIES, FIRST).body(SECOND, ANY_MESSAGE, &[117, 122, 127]),
    call("TR ?? ?? ?? ?R", "A1/T5", "position reply", BOTH).head(&[120], CATEGORIES, &[121]).body(SECOND, REPLY, &[122]),
    call("T? ?? .. ?? ?R", "A1/T6", "test call", HF).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[117]),
    call("?R ?? .. ?? T?", "A1/T6", "test acknowledgement", HF).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[122]),
    call("?? ?? ?? .. ??", "A1/T7", "telephone call", VHF).head(&[123], &[100], &[100, 101, 104, 106, 121, 124]).body(SECOND, ANY_MESSAGE, &[117, 122]),
    call("?? ?? .. ?? ??", "A1/T7", "telephone call", HF).head(&[123], &[100], HF_PHONE).body(SECOND, ANY_MESSAGE, &[117, 122]),
    call("?? ?? ?? ?? ??", "A1/T7", "end of call", BOTH).head(&[123], &[100], &[105]).body(&[126], FREQUENCY, &[117]),
    // M.1082 A1/2.5.4 adds 127 for a coast station that ends the call unasked.
    call("?? ?? ?? ?? ??", "A1/T7", "end of call acknowledgement", BOTH).head(&[123], &[100], &[105]).body(&[126], DURATION, &[122, 127]),
];

/// These rows allow nothing new: they count only for a call that matches one of [`CALLS`].
///
/// A refusal is optional to send, because Annex 2 and Table 12 disagree on its form, and so is
/// H3E, which is offered as an alternative to J3E.
#[rustfmt::skip]
pub(super) const REDUCED_CLASSES: &[Row] = &[
    //    A  B  D  E  coast
    call(".. TR .. .. ..", "A2/3.1.5.4", "class B individual call", VHF).head(&[120], &[100], &[100, 101]).body(&[126], FREQUENCY, &[117, 122]),
    call(".. TR .. .. ..", "A2/3.1.5.4", "class B individual call", HF).head(&[120], &[100], &[109]).body(&[126], FREQUENCY, &[117, 122]),
    call(".. ?R .. .. ..", "A2/3.1.5.4", "class B H3E call", HF).head(&[120], &[100], &[111]).body(&[126], FREQUENCY, &[117, 122]),
    call(".. T? .. .. ..", "A2/3.1.5.4", "class B test call", HF).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[117]),
    call(".. ?R .. .. ..", "A2/3.2.1", "test acknowledgement to class B", HF).head(&[120], &[108], &[118]).body(&[126], EMPTY, &[122]),
    call(".. ?R .. .. ..", "A2/3.2.1", "area relay to class B", BOTH).head(&[102], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call(".. ?R .. .. ..", "A2/3.2.1", "distress acknowledgement to class B", BOTH).head(&[116], &[112], &[110]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call(".. ?R .. .. ..", "A2/3.2.1", "refusal to class B", BOTH).head(&[120], CATEGORIES, &[104]).body(SECOND, ANY_MESSAGE, &[122]),

    call(".. .. TR .. ..", "A2/4.1.5.1", "class D distress alert", VHF).head(&[112], &[], &[]).distress(NATURES, &[100], &[127]),
    call(".. .. TR .. ..", "A2/4.1.5.2", "class D all-ships call", VHF).head(&[116], NOT_ROUTINE, &[100]).body(&[126], FREQUENCY, &[127]),
    call(".. .. TR .. ..", "A2/4.1.5.2", "class D individual call", VHF).head(&[120], NOT_BUSINESS, &[100]).body(&[126], FREQUENCY, &[117, 122]),
    call(".. .. ?R .. ..", "A2/4.2", "relay to class D", VHF).head(&[114, 116, 120], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[117, 127]),
    call(".. .. ?R .. ..", "A2/4.2", "distress acknowledgement to class D", VHF).head(&[116], &[112], &[110]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call(".. .. ?R .. ..", "A2/4.2", "refusal to class D", VHF).head(&[120], CATEGORIES, &[104]).body(SECOND, ANY_MESSAGE, &[122]),

    call(".. .. .. TR ..", "A2/5.1.5.1", "class E distress alert", HF).head(&[112], &[], &[]).distress(NATURES, &[109], &[127]),
    call(".. .. .. ?R ..", "A2/5.1.5.1", "class E H3E distress alert", HF).head(&[112], &[], &[]).distress(NATURES, &[111], &[127]),
    call(".. .. .. TR ..", "A2/5.1.5.2", "class E all-ships call", HF).head(&[116], NOT_ROUTINE, &[109, 126]).body(&[126], FREQUENCY, &[127]),
    call(".. .. .. TR ..", "A2/5.1.5.2", "class E individual call", HF).head(&[120], NOT_BUSINESS, &[109, 126]).body(&[126], FREQUENCY, &[117, 122]),
    call(".. .. .. ?R ..", "A2/5.2", "area relay to class E", HF).head(&[102], &[112], &[112]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call(".. .. .. ?R ..", "A2/5.2", "distress acknowledgement to class E", HF).head(&[116], &[112], &[110]).distress(ANY_NATURE, FOLLOW_UP, &[127]),
    call(".. .. .. ?R ..", "A2/5.2", "refusal to class E", HF).head(&[120], CATEGORIES, &[104]).body(SECOND, ANY_MESSAGE, &[122]),
];
