//! The faults that miss a call because of the one heard before it.

use crate::diversity::{Pair, end_tick};
use crate::fault::Fault;
use crate::fields::{self, get};
use crate::layout::{Body, Layout, is_eos};
use crate::modem::{BIT_TICKS, Bits, WORD_TICKS};
use crate::options::Options;
use crate::phasing::{PHASING_WORDS, SHORTEST_BITS};
use crate::receiver::Call;

/// The last three phasing characters, from this word on, are enough for a lock.
const LAST_LOCK: usize = 11;

/// Whether `call`, at `start`, is missed after `last`, which was at `last_start`.
pub fn misses(
    (start, call): (usize, &Call),
    (last_start, last): (usize, &Call),
    bits: &Bits,
    options: &Options,
) -> bool {
    let end = end_tick(last_start, last.characters.len());
    let second = bits.baud as usize * BIT_TICKS;
    let dots = if bits.dots_before(start, 40) { 200 } else { 20 };
    match options.fault {
        Some(Fault::DeafAfterCall) => start < end + 3 * second,
        Some(Fault::ExpansionWaitSwallowsNextCall) => {
            let phasing_end = start + PHASING_WORDS * WORD_TICKS;
            awaits_expansion(last, options) && (end..=end + 22 * WORD_TICKS).contains(&phasing_end)
        }
        Some(Fault::TuningHeldFromLastCall) => {
            let offset_hz = |tick| bits.offset_hz(tick, SHORTEST_BITS);
            start < end + 10 * second + dots * BIT_TICKS
                && (offset_hz(start) - offset_hz(last_start)).abs() > 15.0
        }
        Some(Fault::DuplicateFilterIgnoresAddress) => {
            start < end + 5 * second + dots * BIT_TICKS && looks_repeated(call, last, options)
        }
        Some(Fault::DedupeIgnoresContent) => {
            let [new, old] = [call, last].map(|call| fields::read(call, options));
            let keys = ["format", "from", "eos"];
            keys.iter()
                .all(|key| get(&new, key).is_some_and(|value| get(&old, key) == Some(value)))
        }
        Some(Fault::DeafAfterFailedEcc) => {
            !last.valid && (end..end + 400 * BIT_TICKS).contains(&(start + LAST_LOCK * WORD_TICKS))
        }
        _ => false,
    }
}

/// The first start that a search can find if it rests from the lock at `start` until an EOS, or
/// for 80 words from the format specifier.
pub fn next_start(start: usize, pairs: &[Pair]) -> usize {
    let ends = |pair: &Pair| pair.first_valid().is_some_and(is_eos);
    let rest = 12 + 2 * pairs[..40].iter().position(ends).unwrap_or(40);
    start + (rest - LAST_LOCK) * WORD_TICKS
}

/// Whether an individual call has the sender, category, telecommands and EOS of the last call.
fn looks_repeated(call: &Call, last: &Call, options: &Options) -> bool {
    let [new, old] = [call, last].map(|call| fields::read(call, options));
    let keys = ["from", "category", "telecommand1", "telecommand2", "eos"];
    call.valid
        && last.valid
        && call.characters[0] == Some(120)
        && keys.iter().all(|key| get(&new, key) == get(&old, key))
}

/// A distress acknowledgement, a relay or its acknowledgement, or a position reply, without one.
fn awaits_expansion(call: &Call, options: &Options) -> bool {
    call.expansion.is_none()
        && Layout::of(&call.characters, options).is_some_and(|layout| {
            let body = call.characters.get(layout.start..);
            match layout.body {
                Body::Ordinary => matches!(body, Some([Some(121), .., Some(122)])),
                other => other == Body::Casualty,
            }
        })
}
