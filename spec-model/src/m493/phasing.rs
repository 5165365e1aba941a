//! The phasing sequence, and the rule for when a receiver has seen enough of it (A1/3).

use super::{Lane, Symbol};

/// How many phasing characters a lane carries: six in DX, eight in RX (A1/3.2).
pub const fn count(lane: Lane) -> usize {
    match lane {
        Lane::Dx => 6,
        Lane::Rx => 8,
    }
}

/// One of the fourteen phasing characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Character {
    lane: Lane,
    index: usize,
}

impl Character {
    /// All fourteen: the DX ones in order, then the RX ones.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let of = |lane| (0..count(lane)).map(move |index| Self { lane, index });
        of(Lane::Dx).chain(of(Lane::Rx))
    }

    /// The lane that carries it.
    pub const fn lane(self) -> Lane {
        self.lane
    }

    /// Its place within the lane, from 0.
    pub const fn index(self) -> usize {
        self.index
    }

    /// Its place among all the words on air, from 0.
    pub const fn slot(self) -> usize {
        self.lane.slot(self.index)
    }

    /// 125 in DX (A1/3.2.1); 111 down to 104 in RX (A1/3.2.2).
    pub const fn symbol(self) -> Symbol {
        match self.lane {
            Lane::Dx => Symbol::masked(125),
            Lane::Rx => Symbol::masked(111 - self.index as u8),
        }
    }
}

/// Whether so many characters, received in their places, oblige a receiver to lock (A1/3.3).
///
/// DX characters alone never do: they are all alike, so they do not say where the call starts.
pub const fn is_achieved(dx: usize, rx: usize) -> bool {
    rx >= 1 && dx + rx >= 3
}

/// Every smallest set of characters that achieves phasing.
pub fn minimal_patterns() -> Vec<[Character; 3]> {
    let all: Vec<_> = Character::all().collect();
    let mut patterns = Vec::new();
    for (i, &first) in all.iter().enumerate() {
        for (j, &second) in all.iter().enumerate().skip(i + 1) {
            patterns.extend(all[j + 1..].iter().map(|&third| [first, second, third]));
        }
    }
    patterns.retain(|pattern| {
        let dx = pattern.iter().filter(|c| c.lane == Lane::Dx).count();
        is_achieved(dx, 3 - dx)
    });
    patterns
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// 15 pairs of DX by 8 RX; 6 DX by 28 pairs of RX; 56 triples of RX.
    #[rstest]
    #[case(3, 0)]
    #[case(2, 120)]
    #[case(1, 168)]
    #[case(0, 56)]
    fn the_minimal_patterns_by_their_number_of_dx(#[case] dx: usize, #[case] patterns: usize) {
        let has = |p: &&[Character; 3]| p.iter().filter(|c| c.lane() == Lane::Dx).count() == dx;
        assert_eq!(minimal_patterns().iter().filter(has).count(), patterns);
    }

    #[rstest]
    #[case(6, 0, false)]
    #[case(1, 1, false)]
    #[case(0, 2, false)]
    #[case(2, 1, true)]
    #[case(1, 2, true)]
    #[case(0, 3, true)]
    #[case(6, 8, true)]
    fn the_rule(#[case] dx: usize, #[case] rx: usize, #[case] achieved: bool) {
        assert_eq!(is_achieved(dx, rx), achieved);
    }
}
