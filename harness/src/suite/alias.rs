//! The identities that a scenario gives the device, and those that it really has.

use dsc_spec_model::atis;
use dsc_spec_model::m493::{Class, Identity, Sequence, Symbol};
use dsc_vectors::scenario::{Deed, OWN_COAST, OWN_GROUP, OWN_IDENTITY, Scenario};
use dsc_vectors::{Content, System};

use crate::device::Role;

/// The other ships of the scenarios.
const SHIPS: [&str; 2] = ["217345689", "217345690"];

/// Pairs of identities, as symbols, that change places on the way to the device and back.
#[derive(Debug, Clone)]
pub(crate) struct Alias(Vec<[Vec<Symbol>; 2]>);

impl Alias {
    pub fn of(role: &Role) -> Self {
        let mmsi = |identity: Identity| format!("{}0", identity.mmsi());
        let own = match (role.system, role.class) {
            (System::M1082, Class::Coast) => OWN_COAST,
            _ => OWN_IDENTITY,
        };
        let pairs = [
            (format!("{own}0"), role.identity.map(mmsi)),
            (format!("{OWN_GROUP}0"), role.group.map(mmsi)),
            (
                format!("9{OWN_IDENTITY}"),
                role.atis.as_ref().map(atis::Identity::to_string),
            ),
        ];
        Self(
            pairs
                .into_iter()
                .filter_map(|(usual, real)| Some([usual, real?].map(symbols)))
                .collect(),
        )
    }

    /// Gives each of `others`, which are MMSIs, a partner of the same kind, going by `number`.
    /// A real radio sounds and reports nothing for an alert that it has had within the hour.
    pub fn with_strangers(mut self, others: &[String], number: u32) -> Self {
        for (mmsi, step) in others.iter().zip(0..) {
            let kept = 3 + mmsi.bytes().take(2).take_while(|&it| it == b'0').count();
            let digits = format!("{:06}", (number % 1_000_000 + step * 3571) % 1_000_000);
            let stranger = format!("{}{}0", &mmsi[..kept], &digits[kept - 3..]);
            self.0.push([format!("{mmsi}0"), stranger].map(symbols));
        }
        self
    }

    /// The same for the ships that call in a scenario of M.493, unless the operator must name one.
    pub(super) fn for_scenario(self, scenario: &Scenario, role: &Role) -> Self {
        let is_called = scenario
            .steps
            .iter()
            .any(|step| matches!(step.deed, Deed::Send(_)));
        match is_called && scenario.system == System::M493 && role.class != Class::M {
            true => self.with_strangers(&SHIPS.map(String::from), role.clock_s as u32),
            false => self,
        }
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

fn symbols(digits: String) -> Vec<Symbol> {
    let pair = |pair: &[u8]| Symbol::masked((pair[0] - b'0') * 10 + pair[1] - b'0');
    digits.as_bytes().chunks_exact(2).map(pair).collect()
}
