//! The two lanes of time diversity (A1/1.2).

/// One of the two interleaved streams of characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Lane {
    /// The first transmission of each character.
    Dx,
    /// Its repeat, five words later.
    Rx,
}

impl Lane {
    /// Both lanes, in the order that they take turns.
    pub const BOTH: [Self; 2] = [Self::Dx, Self::Rx];

    /// Where the lane's word number `index` stands among all the words on air.
    pub const fn slot(self, index: usize) -> usize {
        2 * index + self as usize
    }
}
