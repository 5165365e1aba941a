//! Annex 2: the classes of equipment.
//!
//! Our copy of edition 10 starts at 3.1.5.4. The numbers before it follow from that one, and
//! their subjects from the like clauses for classes D and E.

use super::{e10, e16};
use crate::m493::Class::{B, D, E};
use crate::register::Coverage::TextNotHeld;
use crate::register::row::Row;

const fn missing(id: &'static str, summary: &'static str) -> Row {
    e10(id, summary).covered(TextNotHeld, "Our copy lacks Annex 2 before 3.1.5.4.")
}

const fn b(id: &'static str, summary: &'static str) -> Row {
    e10(id, summary).classes(&[B])
}

const fn d(id: &'static str, summary: &'static str) -> Row {
    e10(id, summary).classes(&[D]).vhf()
}

const fn e(id: &'static str, summary: &'static str) -> Row {
    e10(id, summary).classes(&[E]).hf()
}

const SHOWN: &str = "Can the set show everything that a received call holds?";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    e16("A2/1", "Class A does everything; D, E and H are the least for VHF, MF/HF and handhelds; M is a man-overboard device.").informative("It names the classes. The tables of calls say what each must do."),

    missing("A2/1", "Presumably, the list of classes."),
    missing("A2/2", "Presumably, where each class is defined."),
    missing("A2/3", "Presumably, class B.").classes(&[B]),
    missing("A2/3.1", "Presumably, what class B sends.").classes(&[B]),
    missing("A2/3.1.1", "Presumably, the formats that class B sends.").classes(&[B]),
    missing("A2/3.1.2", "Presumably, the addresses that class B sends.").classes(&[B]),
    missing("A2/3.1.3", "Presumably, the categories that class B sends.").classes(&[B]),
    missing("A2/3.1.4", "Presumably, the self-identification of class B.").classes(&[B]),
    missing("A2/3.1.5", "Presumably, the messages that class B sends.").classes(&[B]),
    missing("A2/3.1.5.1", "Presumably, the messages of one kind of class B distress call.").classes(&[B]),
    missing("A2/3.1.5.2", "Presumably, the messages of a second kind of class B distress call.").classes(&[B]),
    missing("A2/3.1.5.3", "Presumably, the messages of a third kind of class B distress call.").classes(&[B]),
    b("A2/3.1.5.4", "In other calls class B proposes telephony, refuses, tests on MF, or uses the telephone service."),
    b("A2/3.1.6", "Class B ends its calls as Annex 1 says."),
    b("A2/3.2", "What class B receives.").heading(),
    b("A2/3.2.1", "Class B receives what it sends, and area relays, distress acknowledgements and refusals.").also_ask(SHOWN),
    b("A2/3.2.2", "Class B sounds an alarm on any call."),

    d("A2/4", "Class D, for VHF.").heading(),
    d("A2/4.1", "What class D sends.").heading(),
    d("A2/4.1.1", "Class D sends distress alerts, calls to all ships and calls to one station."),
    d("A2/4.1.2", "Class D addresses a station by its identity."),
    d("A2/4.1.3", "Class D sends the categories distress, urgency, safety and routine."),
    d("A2/4.1.4", "Class D puts in its own identity by itself."),
    d("A2/4.1.5", "The messages that class D sends.").heading(),
    d("A2/4.1.5.1", "A class D alert has a nature, undesignated by default, a position, its time, and simplex telephony."),
    d("A2/4.1.5.2", "Other class D calls propose simplex telephony or refuse; urgency and safety calls default to channel 16."),
    d("A2/4.1.6", "Class D ends its calls as Annex 1 says."),
    d("A2/4.2", "Class D receives what it sends, and relays other than to an area, distress acknowledgements and refusals.").also_ask(SHOWN),

    e("A2/5", "Class E, for MF/HF.").heading(),
    e("A2/5.1", "What class E sends.").heading(),
    e("A2/5.1.1", "Class E sends distress alerts, calls to all ships and calls to one station."),
    e("A2/5.1.2", "Class E addresses a station by its identity."),
    e("A2/5.1.3", "Class E sends the categories distress, urgency, safety and routine."),
    e("A2/5.1.4", "Class E puts in its own identity by itself."),
    e("A2/5.1.5", "The messages that class E sends.").heading(),
    e("A2/5.1.5.1", "A class E alert has a nature, undesignated by default, a position, its time, and H3E or J3E."),
    e("A2/5.1.5.2", "Other class E calls propose J3E or no mode, or refuse; urgency and safety calls default to 2182 kHz."),
    e("A2/5.1.6", "Class E ends its calls as Annex 1 says."),
    e("A2/5.2", "Class E receives what it sends, and area relays, distress acknowledgements and refusals.").also_ask(SHOWN),
];
