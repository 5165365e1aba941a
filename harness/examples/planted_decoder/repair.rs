//! Spends the ECC on correction (§10.4): fills in one character that was lost in both copies, or
//! chooses between copies that are valid but differ.

use crate::code::{Character, ecc};
use crate::diversity::Pair;
use crate::layout::{Body, Layout, is_eos};
use crate::options::Options;

/// Each conflict doubles the chance that a wrong choice fits the ECC.
const MOST_CONFLICTS: usize = 3;
const LONGEST: usize = 33;

/// The symbols through the EOS, if exactly one reading of `pairs` fits the layout and the ECC.
pub fn repair(pairs: &[Pair], options: &Options) -> Option<Vec<u8>> {
    let mut found = Vec::new();
    for end in 6..LONGEST {
        // The EOS has two more DX copies, after the ECC (§9).
        let copies = [
            pairs[end].dx,
            pairs[end].rx,
            pairs[end + 2].dx,
            pairs[end + 3].dx,
        ];
        if !copies.into_iter().flatten().any(is_eos) {
            continue;
        }
        for reading in readings(&pairs[..end + 2]) {
            found.extend(
                complete(&reading, options).filter(|call| copies.contains(&Some(call[end]))),
            );
        }
    }
    if found.len() == 1 { found.pop() } else { None }
}

/// Every way to choose between differing copies.
fn readings(pairs: &[Pair]) -> Vec<Vec<Character>> {
    let mut readings: Vec<Vec<_>> = vec![pairs.iter().map(Pair::first_valid).collect()];
    for (place, pair) in pairs.iter().enumerate() {
        if pair.rx.is_none() || pair.rx == pair.first_valid() {
            continue;
        }
        if readings.len() == 1 << MOST_CONFLICTS {
            return Vec::new();
        }
        for mut other in readings.clone() {
            other[place] = pair.rx;
            readings.push(other);
        }
    }
    readings
}

/// Checks a reading that ends with the ECC, or fills in its one gap.
fn complete(reading: &[Character], options: &Options) -> Option<Vec<u8>> {
    let end = reading.len() - 2;
    let known: Vec<u8> = reading.iter().flatten().copied().collect();
    let missing = ecc(&known);
    let gap = reading.iter().position(Option::is_none);
    match reading.len() - known.len() {
        0 if missing == 0 => {}
        1 if gap <= Some(end) => {}
        _ => return None,
    }
    let call: Vec<Character> = reading
        .iter()
        .map(|symbol| symbol.or(Some(missing)))
        .collect();
    let layout = Layout::of(&call, options)?;
    // Nothing is left to check the filled-in symbol but its kind.
    let plausible = match gap
        .filter(|&place| place < end)
        .and_then(|place| layout.is_coded(place))
    {
        Some(true) => missing >= 100,
        Some(false) => missing < 100 || missing == 126,
        None => true,
    };
    (plausible && layout.body != Body::Unknown && layout.end(&call, options) == Some(end))
        .then(|| call[..=end].iter().flatten().copied().collect())
}
