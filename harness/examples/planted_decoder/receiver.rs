//! From audio to calls as symbols, checked against their ECC.

use crate::audio::Audio;
use crate::code::{Character, Characters, ecc};
use crate::diversity::{self, Pair};
use crate::fault::Fault;
use crate::layout::{Layout, is_eos};
use crate::modem::{BIT_TICKS, Bits, WORD_TICKS};
use crate::options::Options;
use crate::{phasing, repair};

/// With more characters lost than this, a lock is taken for noise and not reported.
const MOST_LOST: usize = 4;

pub struct Call {
    pub valid: bool,
    /// One format specifier through one EOS.
    pub characters: Vec<Character>,
    /// The M.821 expansion, specifier through EOS.
    pub expansion: Option<Vec<u8>>,
}

pub fn receive(audio: &Audio, options: &Options) -> Vec<Call> {
    let bits = Bits::demodulate(audio, options);
    let characters = Characters::decode(&bits.words(), options);
    let starts = phasing::search(&bits, &characters, options);
    if starts.is_empty() && options.has(Fault::InventsCalls) {
        return invent(&bits.words(), &characters).into_iter().collect();
    }
    let mut calls = Vec::new();
    let mut deaf_until = 0;
    // The search goes on inside a call, since another may have cut it off.
    for start in starts {
        if start < deaf_until {
            continue;
        }
        let Some(call) = read(&diversity::pairs(&characters, start, options), options) else {
            continue;
        };
        if options.has(Fault::DeafAfterCall) {
            let three_seconds = 3 * bits.baud as usize * BIT_TICKS;
            deaf_until = diversity::end_tick(start, call.characters.len()) + three_seconds;
        }
        calls.push(call);
    }
    calls
}

/// The first format specifier that gives a valid call, or else the first that gives any.
fn read(pairs: &[Pair], options: &Options) -> Option<Call> {
    diversity::formats(pairs[0], pairs[1], options)
        .into_iter()
        .filter_map(|format| {
            let mut pairs = pairs[1..].to_vec();
            pairs[0] = Pair {
                dx: Some(format),
                rx: None,
            };
            let mut call = first_valid_copies(&pairs, options);
            if options.soft
                && !call.as_ref().is_some_and(|call| call.valid)
                && let Some(symbols) = repair::repair(&pairs, options)
            {
                call = Some(intact(symbols));
            }
            let mut call = call?;
            call.expansion = expansion(&pairs[call.characters.len() + 1..], options);
            (!options.has(Fault::ShortBuffer) || call.characters.len() <= 26).then_some(call)
        })
        .min_by_key(|call| !call.valid)
}

fn first_valid_copies(pairs: &[Pair], options: &Options) -> Option<Call> {
    let mut characters: Vec<Character> = pairs.iter().map(Pair::first_valid).collect();
    let end = Layout::of(&characters, options)?.end(&characters, options)?;
    let received = characters[end + 1];
    let last_dx = pairs.get(end + 3).and_then(|pair| pair.dx);
    characters.truncate(end + 1);
    let known: Vec<u8> = characters.iter().flatten().copied().collect();
    let lost = characters.len() - known.len();
    let sum = Some(ecc(&known));
    let valid = match options.fault {
        Some(Fault::ErasuresSkipped) => received == sum,
        _ if lost > 0 => false,
        Some(Fault::EccIgnored) => true,
        Some(Fault::MissingEccIsZero) => received.or(Some(0)) == sum,
        Some(Fault::LastSymbolAsEcc) => last_dx == characters[end] || received == sum,
        Some(Fault::EccTakenForEos) if received.is_some_and(is_eos) => false,
        _ => received == sum,
    };
    if valid {
        // Only a skipped erasure can have left a gap here.
        return Some(intact(characters.iter().map(|symbol| symbol.unwrap_or(0))));
    }
    (lost <= MOST_LOST).then_some(Call {
        valid,
        characters,
        expansion: None,
    })
}

fn intact(symbols: impl IntoIterator<Item = u8>) -> Call {
    Call {
        valid: true,
        characters: symbols.into_iter().map(Some).collect(),
        expansion: None,
    }
}

/// Reads what follows the ECC. On air the expansion comes after the two closing EOS; some
/// readers of M.821 put it straight after the ECC.
fn expansion(after_ecc: &[Pair], options: &Options) -> Option<Vec<u8>> {
    let mut symbols = [2, 0].into_iter().find_map(|skip| {
        let mut symbols: Vec<u8> = after_ecc
            .iter()
            .skip(skip)
            .map_while(Pair::first_valid)
            .collect();
        let end = symbols.iter().position(|&symbol| is_eos(symbol))?;
        let received = *symbols.get(end + 1)?;
        symbols.truncate(end + 1);
        (matches!(symbols[0], 100..=106) && ecc(&symbols) == received).then_some(symbols)
    })?;
    match options.fault {
        Some(Fault::ExpansionDropped) => return None,
        Some(Fault::ExpansionMisread) if symbols.len() >= 6 => symbols[1..5].rotate_left(2),
        _ => {}
    }
    Some(symbols)
}

/// Takes the first word that could be a format specifier for a call, and checks nothing more.
fn invent(words: &[u16], characters: &Characters) -> Option<Call> {
    let (start, format, length) =
        (0..words.len()).find_map(|tick| match characters.at(tick)? {
            112 => Some((tick, 112, 15)),
            116 => Some((tick, 116, 15)),
            format @ (102 | 114 | 120) => Some((tick, format, 20)),
            _ => None,
        })?;
    let word = |n: usize| words.get(start + 2 * n * WORD_TICKS).copied().unwrap_or(0);
    let body = (1..length).map(|n| (word(n) & 0x7f) as u8 % 100);
    Some(intact([format].into_iter().chain(body).chain([127])))
}
