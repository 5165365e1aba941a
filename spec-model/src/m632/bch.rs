//! The BCH (140, 100) code of Appendix 2.
//!
//! It is the (255, 215) code over GF(256), shortened: the roots of its generator are α to α¹⁰.
//! The first bit on air is the coefficient of the highest power.

pub(super) const PARITY_BITS: usize = 40;
/// The most errors that can be corrected.
const T: usize = 5;
/// g(x), with x⁴⁰ as the highest bit.
const GENERATOR: u64 = 0x133_7DD3_AD11;
/// x⁸ + x⁴ + x³ + x² + 1, of which α is a root.
const FIELD: u16 = 0x11D;

/// The powers of α, and their logarithms.
const TABLES: ([u8; 255], [u8; 256]) = {
    let (mut powers, mut logs, mut value, mut index) = ([0; 255], [0; 256], 1, 0);
    while index < powers.len() {
        powers[index] = value as u8;
        logs[value as usize] = index as u8;
        value = (value << 1) ^ if value & 0x80 == 0 { 0 } else { FIELD };
        index += 1;
    }
    (powers, logs)
};
static POWERS: [u8; 255] = TABLES.0;
static LOGS: [u8; 256] = TABLES.1;

/// The remainder of x⁴⁰ times the data, divided by g(x).
pub(super) fn parity(data: impl IntoIterator<Item = bool>) -> u64 {
    data.into_iter().fold(0, |rest, bit| {
        let rest = (rest << 1) ^ (u64::from(bit) << PARITY_BITS);
        rest ^ ((rest >> PARITY_BITS) * GENERATOR)
    })
}

/// The places of the errors in data and parity, in order. `None` if there are too many.
pub(super) fn errors(word: &[bool]) -> Option<Vec<usize>> {
    let syndrome = |root: usize| {
        let step = |sum, &bit: &bool| times(sum, POWERS[root + 1]) ^ u8::from(bit);
        word.iter().fold(0, step)
    };
    let (locator, count) = locator(std::array::from_fn(syndrome));
    let is_root = |place: &usize| {
        let x = POWERS[(255 - (word.len() - 1 - place)) % 255];
        locator.iter().rfold(0, |sum, term| times(sum, x) ^ term) == 0
    };
    // A root among the bits that shortening left out is one too few here.
    let places: Vec<_> = (0..word.len()).filter(is_root).collect();
    (count <= T && places.len() == count).then_some(places)
}

/// Berlekamp and Massey's shortest recurrence for the syndromes, and its length.
fn locator(syndromes: [u8; 2 * T]) -> ([u8; 2 * T + 1], usize) {
    let mut current = [0; 2 * T + 1];
    current[0] = 1;
    let (mut earlier, mut earlier_miss, mut gap, mut len) = (current, 1, 1, 0);
    for step in 0..syndromes.len() {
        let terms = current.iter().zip(syndromes[..=step].iter().rev());
        let miss = terms.fold(0, |sum, (&a, &b)| sum ^ times(a, b));
        let (before, scale) = (current, times(miss, inverse(earlier_miss)));
        for (term, &old) in current.iter_mut().skip(gap).zip(&earlier) {
            *term ^= times(scale, old);
        }
        if miss != 0 && 2 * len <= step {
            (earlier, earlier_miss, gap, len) = (before, miss, 0, step + 1 - len);
        }
        gap += 1;
    }
    (current, len)
}

fn times(a: u8, b: u8) -> u8 {
    match a.min(b) {
        0 => 0,
        _ => POWERS[(log(a) + log(b)) % 255],
    }
}

fn inverse(a: u8) -> u8 {
    POWERS[(255 - log(a)) % 255]
}

fn log(a: u8) -> usize {
    LOGS[usize::from(a)].into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_generator_has_the_terms_of_the_text() {
        let terms = [
            40, 37, 36, 33, 32, 30, 29, 28, 27, 26, 24, 23, 22, 20, 17, 16, 15, 13, 11, 10, 8, 4, 0,
        ];
        assert_eq!(terms.iter().map(|it| 1 << it).sum::<u64>(), GENERATOR);
    }
}
