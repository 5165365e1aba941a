//! The identities that a scenario gives the device, and those that it really has.

use dsc_spec_model::atis;
use dsc_spec_model::m493::{Identity, Sequence, Symbol};
use dsc_vectors::Content;
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};

use crate::device::Role;

/// Pairs of identities, as symbols, that change places on the way to the device and back.
#[derive(Debug, Clone)]
pub(super) struct Alias(Vec<[Vec<Symbol>; 2]>);

impl Alias {
    pub fn of(role: &Role) -> Self {
        let mmsi = |identity: Identity| format!("{}0", identity.mmsi());
        let pairs = [
            (format!("{OWN_IDENTITY}0"), role.identity.map(mmsi)),
            (format!("{OWN_GROUP}0"), role.group.map(mmsi)),
            (
                format!("9{OWN_IDENTITY}"),
                role.atis.as_ref().map(atis::Identity::to_string),
            ),
        ];
        let symbols = |digits: String| {
            let pair = |pair: &[u8]| Symbol::masked((pair[0] - b'0') * 10 + pair[1] - b'0');
            digits.as_bytes().chunks_exact(2).map(pair).collect()
        };
        Self(
            pairs
                .into_iter()
                .filter_map(|(usual, real)| Some([usual, real?].map(symbols)))
                .collect(),
        )
    }

    /// The call with each identity exchanged for its partner. Done twice, it changes nothing.
    pub fn swap(&self, content: &Content) -> Content {
        let mut symbols = content.sequence.symbols().to_vec();
        let mut at = 0;
        while at < symbols.len() {
            let mut either_way = self.0.iter().flat_map(|[a, b]| [(a, b), (b, a)]);
            match either_way.find(|(old, _)| symbols[at..].starts_with(old)) {
                Some((_, new)) => {
                    symbols[at..at + new.len()].copy_from_slice(new);
                    at += new.len();
                }
                None => at += 1,
            }
        }
        let sequence = Sequence::new(symbols).expect("the length is the same");
        let mut swapped = content.clone();
        swapped.sequence = sequence;
        swapped
    }
}
