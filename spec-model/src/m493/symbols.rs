//! Names for the symbols that steer the layout of a call (A1/T3).

use super::Symbol;

/// Format specifier: ships in an area.
pub const AREA: Symbol = Symbol::masked(102);
/// Format specifier and category: distress.
pub const DISTRESS: Symbol = Symbol::masked(112);
/// Format specifier: a group of ships.
pub const GROUP: Symbol = Symbol::masked(114);
/// Format specifier: all ships.
pub const ALL_SHIPS: Symbol = Symbol::masked(116);
/// Format specifier: one station.
pub const INDIVIDUAL: Symbol = Symbol::masked(120);
/// Format specifier: one station, for the automatic telephone service.
pub const AUTOMATIC: Symbol = Symbol::masked(123);

/// Category: routine.
pub const ROUTINE: Symbol = Symbol::masked(100);
/// Category: ship's business in edition 10, the automatic connection system in edition 16.
pub const ACS: Symbol = Symbol::masked(106);
/// Category: safety.
pub const SAFETY: Symbol = Symbol::masked(108);
/// Category: urgency.
pub const URGENCY: Symbol = Symbol::masked(110);

/// Nature of distress: undesignated.
pub const UNDESIGNATED: Symbol = Symbol::masked(107);
/// Nature of distress: man overboard.
pub const MAN_OVERBOARD: Symbol = Symbol::masked(110);

/// First telecommand: VHF telephony.
pub const VHF_TELEPHONY: Symbol = Symbol::masked(100);
/// First telecommand: VHF duplex telephony.
pub const DUPLEX_TELEPHONY: Symbol = Symbol::masked(101);
/// First telecommand: polling.
pub const POLLING: Symbol = Symbol::masked(103);
/// First telecommand: unable to comply.
pub const UNABLE_TO_COMPLY: Symbol = Symbol::masked(104);
/// First telecommand: end of call.
pub const END_OF_CALL: Symbol = Symbol::masked(105);
/// First telecommand: single-sideband telephony.
pub const J3E_TELEPHONY: Symbol = Symbol::masked(109);
/// First telecommand: distress acknowledgement.
pub const DISTRESS_ACKNOWLEDGEMENT: Symbol = Symbol::masked(110);
/// First telecommand: distress relay.
pub const DISTRESS_RELAY: Symbol = Symbol::masked(112);
/// First telecommand: test.
pub const TEST: Symbol = Symbol::masked(118);
/// First telecommand: ship's position.
pub const SHIP_POSITION: Symbol = Symbol::masked(121);

/// Stands where a field has nothing to say.
pub const NO_INFORMATION: Symbol = Symbol::masked(126);
/// Says that a position follows in place of the frequencies.
pub const POSITION_FOLLOWS: Symbol = Symbol::masked(55);
/// Starts a telephone number with an odd count of digits.
pub const ODD_NUMBER: Symbol = Symbol::masked(105);
/// Starts a telephone number with an even count of digits.
pub const EVEN_NUMBER: Symbol = Symbol::masked(106);

/// EOS: an answer is wanted.
pub const EOS_REQUEST: Symbol = Symbol::masked(117);
/// EOS: this is an answer.
pub const EOS_REPLY: Symbol = Symbol::masked(122);
/// EOS: neither.
pub const EOS_PLAIN: Symbol = Symbol::masked(127);
/// The three symbols that can end a call (A1/9).
pub const EOS: [Symbol; 3] = [EOS_REQUEST, EOS_REPLY, EOS_PLAIN];

/// Whether a call of this format counts only when its specifier is seen twice (A1/4.2).
pub fn must_be_seen_twice(format: Symbol) -> bool {
    matches!(format, DISTRESS | ALL_SHIPS)
}
