//! Which parts of a divided suite a record holds.

use dsc_spec_model::Band;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One of the parts that `--shard` divides a suite into, on one band.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Shard {
    /// Which part it is, from 1.
    pub index: u32,
    /// How many parts there are.
    pub count: u32,
    /// The band on which it ran.
    #[schemars(with = "String")]
    pub band: Band,
}

impl Shard {
    /// Part `index` of `count`.
    pub fn new(index: u32, count: u32, band: Band) -> Self {
        Self { index, count, band }
    }
}

#[cfg(test)]
mod tests {
    use crate::Record;
    use rstest::rstest;

    use super::*;
    use Band::{Hf, Vhf};

    #[rstest]
    #[case(&[], None)]
    #[case(&[(1, 1, Vhf)], None)]
    #[case(&[(3, 3, Vhf), (1, 3, Vhf), (2, 3, Vhf)], None)]
    #[case(&[(2, 3, Vhf), (3, 3, Vhf)], Some((1, 3, Vhf)))]
    #[case(&[(1, 3, Vhf), (3, 3, Vhf)], Some((2, 3, Vhf)))]
    #[case(&[(1, 3, Vhf), (2, 3, Vhf)], Some((3, 3, Vhf)))]
    #[case(&[(1, 2, Vhf), (2, 3, Vhf)], Some((2, 2, Vhf)))]
    #[case(&[(1, 2, Vhf), (2, 2, Hf)], Some((2, 2, Vhf)))]
    fn a_gap_is_found(#[case] held: &[(u32, u32, Band)], #[case] gap: Option<(u32, u32, Band)>) {
        let shard = |(index, count, band)| Shard::new(index, count, band);
        let mut record = Record::new();
        record.shards = held.iter().copied().map(shard).collect();
        assert_eq!(record.missing_shard(), gap.map(shard));
    }
}
