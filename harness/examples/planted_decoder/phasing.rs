//! Finds where calls start (§3).

use crate::code::Characters;
use crate::fault::Fault;
use crate::modem::{BIT_TICKS, Bits, WORD_TICKS};
use crate::options::Options;

/// The length of the shortest sequence, ATIS, over which the timing is chosen.
const SHORTEST_BITS: usize = 340;

/// Phasing characters as a mask: bit n is the nth word on air, so the even ones are DX.
const DX: u16 = 0x0555;
const RX: u16 = 0xaaaa;

/// The tick of the first phasing character of each call, whether or not that one was heard.
pub fn search(bits: &Bits, characters: &Characters, options: &Options) -> Vec<usize> {
    let step = if options.has(Fault::FixedBitClock) {
        BIT_TICKS
    } else {
        1
    };
    let locks: Vec<usize> = (0..bits.ticks())
        .step_by(step)
        .filter(|&tick| is_enough(heard(characters, tick), options))
        .collect();
    let clarity = |tick: usize| bits.clarity(tick, SHORTEST_BITS);
    locks
        .chunk_by(|a, b| b - a < BIT_TICKS)
        .filter_map(|ticks| {
            ticks
                .iter()
                .copied()
                .max_by(|&a, &b| clarity(a).total_cmp(&clarity(b)))
        })
        .filter(|&tick| match options.fault {
            // Both leave a few dots for the receiver to settle.
            Some(Fault::Needs200Dots) => bits.dots_before(tick, 180),
            Some(Fault::NeedsDots | Fault::AtisNeedsDots) => bits.dots_before(tick, 16),
            Some(Fault::NarrowTuning) => bits.offset_hz(tick, SHORTEST_BITS).abs() < 6.0,
            _ => true,
        })
        .collect()
}

fn heard(characters: &Characters, start: usize) -> u16 {
    let is = |word: usize, symbol: u8| {
        u16::from(characters.at(start + word * WORD_TICKS) == Some(symbol)) << word
    };
    let dx: u16 = (0..6).map(|n| is(2 * n, 125)).sum();
    let rx: u16 = (0..8).map(|n| is(2 * n + 1, 111 - n as u8)).sum();
    dx | rx
}

/// §3.3: any three, unless all of them are DX.
fn is_enough(heard: u16, options: &Options) -> bool {
    if heard & RX == 0 || heard.count_ones() < 3 {
        return false;
    }
    match options.fault {
        Some(Fault::NeedsAllPhasing) => heard == DX | RX,
        Some(Fault::NeedsAdjacentPhasing) => heard & heard >> 1 & heard >> 2 != 0,
        Some(Fault::NeedsDxPhasing) => heard & DX != 0,
        _ => true,
    }
}
