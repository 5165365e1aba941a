//! Turns a message into bits: dots, phasing, the two lanes, the ECC and the ten-bit code.

use crate::Setup;
use crate::call::{BQ, END, Message, RQ};
use crate::fault::Fault;
use crate::field::NO_INFORMATION;

const DX_PHASING: [u8; 6] = [125; 6];
const RX_PHASING: [u8; 8] = [111, 110, 109, 108, 107, 106, 105, 104];

fn ecc(symbols: &[u8], setup: Setup) -> u8 {
    let stops = setup.has(Fault::EccStopsEarly) || setup.has_in(16, Fault::EccStopsAtEosValue);
    let mut sum = 0;
    for (index, &symbol) in symbols.iter().enumerate() {
        if setup.has(Fault::EccSkipsFormatValue) && index > 0 && symbol == symbols[0] {
            continue;
        }
        sum ^= symbol;
        if stops && matches!(symbol, RQ | BQ | END) {
            break;
        }
    }
    sum
}

/// Seven bits from the lowest, then the count of their zeros from its highest bit.
fn word(symbol: u8) -> impl Iterator<Item = bool> {
    let zeros = 7 - symbol.count_ones();
    let data = (0..7).map(move |bit| symbol >> bit & 1 == 1);
    data.chain((0..3).rev().map(move |bit| zeros >> bit & 1 == 1))
}

/// The whole transmission. True is Y, the lower tone.
pub fn bits(message: &Message, setup: Setup) -> Vec<bool> {
    let (mut dx, mut rx) = (DX_PHASING.to_vec(), RX_PHASING.to_vec());
    let mut send = |dx_lead: &[u8], rx_lead: &[u8], symbols: &[u8]| {
        let (eos, ecc) = (symbols[symbols.len() - 1], ecc(symbols, setup));
        dx.extend([dx_lead, symbols, &[ecc, eos, eos]].concat());
        rx.extend([rx_lead, symbols, &[ecc]].concat());
    };
    let format = &message.symbols[..1];
    send(format, format, &message.symbols);
    if let Some(expansion) = &message.expansion {
        send(&[], &[NO_INFORMATION; 2], expansion);
    }
    let characters = dx.into_iter().zip(rx).flat_map(|(dx, rx)| [dx, rx]);
    let dots = (0..message.dots).map(|bit| bit % 2 == 1);
    let mut bits: Vec<bool> = dots.chain(characters.flat_map(word)).collect();
    if setup.has(Fault::ZeroEccBlank) && ecc(&message.symbols, setup) == 0 {
        for (lane, phasing) in [DX_PHASING.len(), RX_PHASING.len()].into_iter().enumerate() {
            let character = 2 * (phasing + format.len() + message.symbols.len()) + lane;
            bits[message.dots + 10 * character..][..10].fill(false);
        }
    }
    if setup.has_in(16, Fault::ShortBitBuffer) {
        bits.truncate(1024);
    }
    bits
}
