//! The random delays of a station.

use std::time::Duration;

/// Where in each allowed window a station acts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lean {
    /// At random, from this seed.
    Random(u64),
    /// At the first moment allowed.
    Earliest,
    /// At the last moment allowed.
    Latest,
}

impl Default for Lean {
    fn default() -> Self {
        Self::Random(0)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Chance(pub Lean);

impl Chance {
    /// A number from `low` to `high`, both included.
    pub fn between(&mut self, low: u64, high: u64) -> u64 {
        match &mut self.0 {
            Lean::Earliest => low,
            Lean::Latest => high,
            Lean::Random(state) => {
                // A linear congruential step, whose high bits are the good ones.
                *state = state
                    .wrapping_mul(6_364_136_223_846_793_005)
                    .wrapping_add(1_442_695_040_888_963_407);
                low + (*state >> 24) % (high - low + 1)
            }
        }
    }

    /// A time from `low` to `high` milliseconds.
    pub fn millis(&mut self, low: u64, high: u64) -> Duration {
        Duration::from_millis(self.between(low, high))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn draws_fill_their_range_and_stay_in_it() {
        let mut chance = Chance(Lean::Random(7));
        let mut counts = [0; 5];
        (0..1000).for_each(|_| counts[chance.between(10, 14) as usize - 10] += 1);
        assert!(
            counts.iter().all(|count| (160..240).contains(count)),
            "{counts:?}"
        );
    }
}
