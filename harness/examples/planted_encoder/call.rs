//! Lays out the fields of a call, and chooses its dot pattern.

use crate::fault::Fault;
use crate::field::{self, NO_INFORMATION};
use crate::json::Json;
use crate::{Band, Result, Setup};

// Format specifiers. DISTRESS is a category too.
const AREA: u8 = 102;
const DISTRESS: u8 = 112;
const GROUP: u8 = 114;
const ALL_SHIPS: u8 = 116;
const INDIVIDUAL: u8 = 120;
const ATIS: u8 = 121;
const AUTOMATIC: u8 = 123;

// Categories.
const ROUTINE: u8 = 100;
const ACS: u8 = 106;

// First telecommands.
const F3E: u8 = 100;
const UNABLE: u8 = 104;
const DATA: u8 = 106;
const J3E: u8 = 109;
const DISTRESS_ACK: u8 = 110;
const RELAY: u8 = 112;
const FEC: u8 = 113;
const ARQ: u8 = 115;
const POSITION: u8 = 121;

// The three ends of a sequence.
pub const RQ: u8 = 117;
pub const BQ: u8 = 122;
pub const END: u8 = 127;

const ACS_NONE_LEFT: u8 = 120;
const POSITION_MARKER: u8 = 55;
const ENHANCED_POSITION: u8 = 100;

/// A call before framing. Each sequence runs from one specifier through one EOS.
pub struct Message {
    pub dots: usize,
    pub symbols: Vec<u8>,
    pub expansion: Option<Vec<u8>>,
}

/// The symbols that decide a call's layout. An alert has no category and no telecommand.
struct Kind {
    format: u8,
    category: Option<u8>,
    telecommand: Option<u8>,
    eos: u8,
}

fn symbol(call: &Json, key: &str) -> Result<u8> {
    Ok(call.number(key, 0.0, 127.0)? as u8)
}

pub fn compose(call: &Json, setup: Setup) -> Result<Message> {
    if call.known("atis").is_some() {
        let symbols = [vec![ATIS], field::atis(call, setup)?, vec![END]].concat();
        return Ok(Message {
            dots: 20,
            symbols,
            expansion: None,
        });
    }
    let format = symbol(call, "format")?;
    let unless_alert = |key| (format != DISTRESS).then(|| symbol(call, key)).transpose();
    let kind = Kind {
        format,
        category: unless_alert("category")?,
        telecommand: unless_alert("telecommand1")?,
        eos: symbol(call, "eos")?,
    };

    let mut symbols = vec![format];
    match format {
        DISTRESS | ALL_SHIPS => {}
        AREA => {
            symbols.extend(field::area(call, setup)?);
            if setup.has_on(Band::Hf, Fault::RelayAreaSwapped) && kind.telecommand == Some(RELAY) {
                symbols.swap(4, 5);
            }
        }
        GROUP | INDIVIDUAL | AUTOMATIC => symbols.extend(field::identity(call, "to")?),
        _ => return Err(format!("there is no call of format {format}").into()),
    }
    if setup.has(Fault::RefusalRoutine) && kind.telecommand == Some(UNABLE) {
        symbols.push(ROUTINE);
    } else {
        symbols.extend(kind.category);
    }
    symbols.extend(field::identity(call, "from")?);
    symbols.extend(kind.telecommand);
    symbols.extend(match kind.telecommand {
        None | Some(DISTRESS_ACK | RELAY) => distress(call, &kind, setup)?,
        _ => [
            vec![telecommand2(call, &kind, setup)?],
            working(call, &kind, setup)?,
        ]
        .concat(),
    });
    if format == AUTOMATIC {
        symbols.extend(field::telephone(call, setup)?);
    }
    symbols.push(kind.eos);

    let expansion = call
        .get("enhanced_position")
        .map(|_| expansion(call, kind.eos, setup))
        .transpose()?;
    let dropped = |symbols: &Vec<u8>| {
        setup.has_in(16, Fault::ZeroExpansionDropped) && symbols[1..5] == [0; 4]
    };
    Ok(Message {
        dots: dots(call, &kind, setup),
        symbols,
        expansion: expansion.filter(|symbols| !dropped(symbols)),
    })
}

fn telecommand2(call: &Json, kind: &Kind, setup: Setup) -> Result<u8> {
    if setup.has_in(16, Fault::AreaNoTelecommand2) && kind.format == AREA {
        return Ok(NO_INFORMATION);
    }
    let lossy = setup.has_in(16, Fault::AcsZeroIsAbsent) && kind.category == Some(ACS);
    Ok(match symbol(call, "telecommand2")? {
        ACS_NONE_LEFT if lossy => NO_INFORMATION,
        other => other,
    })
}

/// Who is in distress, why, where and when, and how to talk to them.
fn distress(call: &Json, kind: &Kind, setup: Setup) -> Result<Vec<u8>> {
    let addressed_relay = kind.format != ALL_SHIPS && kind.eos != BQ;
    let relay_ack = kind.telecommand == Some(RELAY) && kind.eos == BQ;
    let unknown = call.known("casualty").is_none();
    let zeroes =
        setup.has_in(16, Fault::RelayAckZeroCasualty) || setup.has(Fault::RelayAckUnknownAsZeros);
    let mut out = if kind.format == DISTRESS {
        Vec::new()
    } else if setup.has(Fault::CasualtyIsSender) && addressed_relay && unknown {
        field::identity(call, "from")?
    } else if zeroes && relay_ack && unknown {
        vec![0; 5]
    } else {
        field::casualty(call, setup)?
    };
    out.push(symbol(call, "nature")?);
    if setup.has_in(16, Fault::NoTimeNoPosition) && call.known("time_utc").is_none() {
        out.extend([99; 5]);
    } else {
        out.extend(field::position(call, setup)?);
    }
    out.extend(field::time(call, setup)?);
    let cancels = call.text("casualty").ok() == call.text("from").ok();
    let ack = kind.telecommand == Some(DISTRESS_ACK);
    let voice = setup.has(Fault::CancelTelephony) || setup.has_on(Band::Vhf, Fault::CancelVoice);
    if setup.has(Fault::AckDefaultMode) && ack && !cancels {
        out.push(if setup.band == Band::Vhf { F3E } else { J3E });
    } else if voice && setup.edition == 16 && ack && cancels {
        out.push(F3E);
    } else {
        out.push(symbol(call, "follow_up")?);
    }
    Ok(out)
}

/// What follows the telecommands: frequencies or channels, a position, or a duration.
fn working(call: &Json, kind: &Kind, setup: Setup) -> Result<Vec<u8>> {
    let individual = kind.format == INDIVIDUAL;
    if individual && kind.telecommand == Some(POSITION) && kind.eos == BQ {
        return position_reply(call, setup);
    }
    let dropped = individual
        && match kind.telecommand {
            Some(J3E | UNABLE | POSITION) => false,
            Some(DATA | FEC | ARQ) if setup.has_in(16, Fault::DataPositionLost) => true,
            _ => setup.has(Fault::PositionOnlyJ3e),
        };
    if call.get("position").is_some() && !dropped {
        let mut place = field::ship_position(call, setup)?;
        match place[0] / 10 {
            2 if setup.has_on(Band::Hf, Fault::SouthQuadrantsSwapped) => place[0] += 10,
            3 if setup.has_on(Band::Hf, Fault::SouthQuadrantsSwapped) => place[0] -= 10,
            _ => {}
        }
        return Ok([vec![POSITION_MARKER], place].concat());
    }
    let mut pair = field::elements(call, setup)?;
    let both = pair.iter().all(|element| element[0] != NO_INFORMATION);
    let refusal = individual && kind.telecommand == Some(UNABLE);
    let in_khz = call.known("rx_khz").is_some() && call.known("tx_khz").is_some();
    let swaps = setup.has(Fault::ReplySwapsPair)
        || (setup.has_in(16, Fault::RefusalSwapsPair) && refusal && in_khz);
    if swaps && kind.eos == BQ && both {
        pair.reverse();
    }
    if setup.has_on(Band::Hf, Fault::RefusalDropsTx) && kind.telecommand == Some(UNABLE) {
        pair[1] = vec![NO_INFORMATION; pair[0].len()];
    }
    if call.known("duration").is_some() {
        pair[0] = field::clock(call, "duration", 3)?;
    }
    let single = kind.format == AUTOMATIC && setup.band == Band::Vhf;
    Ok(pair[..if single { 1 } else { 2 }].concat())
}

/// A reply with no `position` at all is a refusal. A null one is sent as nines.
fn position_reply(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let mut out = match call.get("position") {
        Some(_) => field::ship_position(call, setup)?,
        None => vec![NO_INFORMATION; 5],
    };
    out.push(NO_INFORMATION);
    let refused = call.get("position").is_none() && call.get("time_utc").is_none();
    let untimed = call.known("position").is_some() && call.known("time_utc").is_none();
    let fills = setup.has(Fault::ReplyTimeFiller) || setup.has(Fault::ReplyTimeNoInformation);
    if refused || (fills && untimed) {
        out.extend([NO_INFORMATION; 2]);
    } else {
        out.extend(field::time(call, setup)?);
    }
    Ok(out)
}

fn expansion(call: &Json, mut eos: u8, setup: Setup) -> Result<Vec<u8>> {
    if (setup.has_in(16, Fault::ExpansionNoRq) && eos == RQ)
        || (setup.has_in(16, Fault::ExpansionNeverRq) && eos != BQ)
        || (setup.has_in(16, Fault::ExpansionEndAfterRq) && eos != BQ)
    {
        eos = END;
    }
    Ok([
        vec![ENHANCED_POSITION],
        field::decimals(call, setup)?,
        vec![eos],
    ]
    .concat())
}

/// MF/HF has the long pattern wherever the receiver may be scanning.
fn dots(call: &Json, kind: &Kind, setup: Setup) -> usize {
    let to_one = matches!(kind.format, INDIVIDUAL | AUTOMATIC);
    let to = call.text("to").unwrap_or_default();
    let to_coast = if setup.has(Fault::GroupAsCoastDots) {
        (to_one || kind.format == GROUP) && to.starts_with('0')
    } else {
        to_one && to.starts_with("00")
    };
    let reply = to_one && kind.eos == BQ;
    let always_long = if setup.edition == 10 {
        kind.telecommand == Some(RELAY) && (reply || !setup.has(Fault::CoastRelayDots))
    } else {
        let reply_first = setup.has(Fault::AcsReplyDots) || setup.has(Fault::AcsResponseDots);
        kind.category == Some(ACS) && !(reply_first && reply)
    };
    let cut = (setup.has_in(16, Fault::AcsCoastDots) && to_coast && !reply)
        || (setup.has(Fault::AllShipsAckDots) && kind.format == ALL_SHIPS && kind.eos == BQ);
    let long = setup.band == Band::Hf && !cut && (always_long || !(to_coast || reply));
    if long { 200 } else { 20 }
}
