//! The register of M.493. A provision that both editions hold is one row with two numbers.

use super::row::{Row, row};

pub(super) const ROWS: &[&[Row]] = &[ANNEX_1];

const fn moved(id_10: &'static str, id_16: &'static str, summary: &'static str) -> Row {
    Row {
        ids: [Some(id_10), Some(id_16)],
        ..row(id_10, summary)
    }
}

const fn both(id: &'static str, summary: &'static str) -> Row {
    moved(id, id, summary)
}

const fn e10(id: &'static str, summary: &'static str) -> Row {
    row(id, summary)
}

const fn e16(id: &'static str, summary: &'static str) -> Row {
    Row {
        ids: [None, Some(id)],
        ..row(id, summary)
    }
}

#[rustfmt::skip]
const ANNEX_1: &[Row] = &[
    both("A1/1.1", "Characters are ten-bit words that reveal errors, sent synchronously."),
    both("A1/1.1.1", "Seven value bits go low bit first, then their count of zeros goes high bit first."),
    both("A1/1.2", "A call is protected by time diversity."),
    both("A1/1.2.1", "Each character after phasing is sent as DX and again, five places later, as RX."),
    both("A1/1.3.1", "MF/HF runs at 100 Bd with tones 170 Hz apart, centred on 1700 Hz.").hf(),
    both("A1/1.3.2", "VHF runs at 1200 Bd on 1300 and 2100 Hz, each within 10 Hz."),
    both("A1/1.3.3", "An MF/HF station may be up to 10 Hz off frequency."),
    both("A1/1.4", "Y (one) is the low tone and B (zero) the high tone."),
    both("A1/1.5.1", "Symbols 0-99 are pairs of digits, and 100-127 are commands."),
    moved("A1/1.6", "A1/10.4", "A decoder makes the most of what it hears, the ECC included."),
    moved("A1/1.7.2", "A1/1.6.2", "A decoder combines the repeats of a distress alert."),
    both("A1/2.1", "A call is dots, phasing, content and a closing sequence, in that order."),
    both("A1/3.1", "Character timing comes from the phasing, so an error in the dots does no harm."),
    both("A1/3.2", "Phasing characters alternate between DX and RX, with six in DX."),
    both("A1/3.2.1", "The DX phasing character is 125."),
    both("A1/3.2.2", "The RX phasing characters count down from 111 to 104."),
    both("A1/3.3", "Any three phasing characters in their places, one or more of them RX, are enough to take a call."),
    both("A1/3.4", "Alternating bits, starting with either value, come before the phasing."),
    both("A1/3.4.1", "On MF/HF, calls that a scanning ship must catch have 200 dot bits."),
    both("A1/3.4.2", "Every VHF call, and MF/HF replies and calls to the coast, have 20 dot bits."),
    both("A1/4.1", "The format specifier, sent as two characters, is 102, 112, 114, 116, 120 or 123."),
    both("A1/4.2", "Formats 112 and 116 count only when seen twice; for the others once is enough."),
    both("A1/5.1", "Distress alerts and all-ships calls carry no address."),
    both("A1/5.2", "An identity is nine digits and a tenth, normally zero, in five characters."),
    both("A1/5.3", "An area is its north-west corner, its height and its width, in whole degrees."),
    moved("A1/6.1", "A1/6", "The category gives the priority of a call."),
    both("A1/7.1", "A call names its sender by maritime identity."),
    both("A1/8.1", "A distress alert gives nature, position, time and follow-up mode, in that order."),
    both("A1/8.1.1", "One symbol gives the nature of distress."),
    both("A1/8.1.2", "A position is a quadrant digit, then degrees and minutes of latitude and longitude; ten nines if unknown."),
    e10("A1/8.1.2.1", "Quadrant digits 0 to 3 stand for NE, NW, SE and SW."),
    e10("A1/8.1.2.2", "Latitude takes four digits."),
    e10("A1/8.1.2.3", "Longitude takes five digits."),
    e10("A1/8.1.2.4", "A position that is missing, or 23.5 hours old, is sent as ten nines."),
    both("A1/8.1.3", "The time of a position is UTC hours and minutes; 8888 if unknown."),
    e10("A1/8.1.3.3", "A missing time is sent as 8888."),
    both("A1/8.1.4", "One symbol gives the mode wanted for the distress traffic that follows."),
    moved("A1/8.3", "A1/8.2", "Relays and distress acknowledgements name the casualty and repeat its distress information."),
    e16("A1/8.2.1", "A relay or distress acknowledgement carries the identity of the unit in distress."),
    e16("A1/8.2.2", "A relay or distress acknowledgement carries the nature of distress."),
    e16("A1/8.2.3", "A relay or distress acknowledgement carries the casualty's position."),
    e16("A1/8.2.4", "A relay or distress acknowledgement carries the time of that position."),
    e16("A1/8.2.5", "A relay or distress acknowledgement carries the follow-up mode."),
    moved("A1/8.3.1", "A1/8.4", "A relay for an unidentified casualty has five 126s in place of its identity."),
    moved("A1/8.3.2", "A1/8.6", "A distress acknowledgement that names its own sender cancels that sender's alert."),
    moved("A1/8.2", "A1/8.3", "Calls outside distress carry telecommands, and then a frequency or position."),
    moved("A1/8.2.1", "A1/8.3.1", "Two telecommand symbols say what the call is for; 126 stands for none."),
    moved("A1/8.2.2", "A1/8.3.2", "The called station's receive element precedes its transmit element; 126s fill an unused one."),
    moved("A1/8.2.2.1", "A1/8.3.2.1", "A frequency below 30 MHz is sent as decimal digits."),
    moved("A1/8.2.2.2.1", "A1/8.3.2.2.1", "An element that starts with 3 is an MF/HF channel number."),
    moved("A1/8.2.2.2.2", "A1/8.3.2.2.2", "An element that starts with 9 is a VHF channel; a thousands digit of 1 or 2 picks one side of it."),
    moved("A1/8.2.2.3", "A1/8.3.2.3", "A position can replace the frequencies: after 55 in a call, or before 126 in a position reply."),
    moved("A1/8.2.3.1", "A1/8.3.3", "A telephone number has up to 16 digits, after 105 if their count is odd and 106 if even."),
    moved("A1/8.4", "A1/8.5", "A test call has a fixed form, with first telecommand 118."),
    both("A1/9", "A call ends in 117 to ask for an answer, 122 to give one, or else 127; three copies in DX, one in RX."),
    both("A1/10.1", "The ECC catches errors that the ten-bit code and time diversity let through."),
    both("A1/10.2", "The ECC is the XOR of the symbols from one format specifier through one EOS."),
    both("A1/10.3", "No automatic acknowledgement is sent unless the ECC is right."),
    both("A1/11.1", "The alerts of one distress attempt follow each other with no gap."),
    e16("A1/11.4", "An expansion that refines the position follows a distress alert."),
    both("A1/T1", "The 128 words of the ten-bit code."),
    both("A1/T2", "Decimal numbers are packed two digits to a character, highest first."),
    e10("A1/T3", "The uses of symbols 100-127. A call is not to be rejected for an unassigned symbol.").counterpart("A1/T3"),
    e16("A1/T3", "The uses of symbols 100-127. A call with an unassigned symbol is rejected.").counterpart("A1/T3"),
    e16("A2/1", "Class A does everything; D, E and H are the least for VHF, MF/HF and handhelds; M is a man-overboard device.").informative("It names the classes. The tables of calls say what each must do."),
    e16("A3/3.2.5", "A control that accepts a choice is at the top level.").classes(&[crate::m493::Class::A, crate::m493::Class::D, crate::m493::Class::E]).ask(super::row::LOOK, "In standby, is there a visible enter or accept control?"),
    e10("A1/T4", "The layouts of distress alerts and all-ships calls."),
    e10("A1/T5", "The layouts of area, group and individual calls."),
    e10("A1/T6", "The layout of the MF/HF test call."),
    e10("A1/T7", "The layout of calls for the automatic telephone service."),
    e10("A1/T8", "The format specifiers."),
    e10("A1/T9", "The categories."),
    e10("A1/T10", "The natures of distress."),
    e10("A1/T11", "The first telecommands."),
    e10("A1/T12", "The second telecommands, and the first ones that each may follow."),
    moved("A1/T13", "A1/T5", "The first digit of an element says whether it is a frequency or a channel."),
    moved("A1/T14", "A1/T6", "The digits of a position that follows 55."),
    e10("A1/F4", "The layouts of relays, relay acknowledgements and distress acknowledgements."),
    e16("A1/T4.1", "The distress alerts."),
    e16("A1/T4.2", "The distress acknowledgements and self-cancels."),
    e16("A1/T4.3", "The distress relays."),
    e16("A1/T4.4", "The acknowledgements of distress relays."),
    e16("A1/T4.5", "The urgency and safety calls to all ships."),
    e16("A1/T4.6", "The urgency and safety calls to an area."),
    e16("A1/T4.7", "The urgency and safety calls to one station, position requests, tests, and their answers."),
    e16("A1/T4.8", "The routine calls to a group."),
    e16("A1/T4.9.1", "The routine calls to one station, polling, and their answers."),
    e16("A1/T4.9.2", "The calls of the automatic connection system, and their answers."),
    e16("A1/T4.10.1", "The calls of the optional automatic telephone service on VHF."),
    e16("A1/T4.10.2", "The calls of the optional automatic telephone service on MF/HF."),
    e16("A1/T4.11", "An expansion is 100, four symbols of position, and the call's EOS with an ECC of its own."),
    e16("A1/T7", "The five forms that a position field takes."),
];
