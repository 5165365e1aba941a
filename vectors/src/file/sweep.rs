//! Rows that follow from a rule, and would be tedious to write out.

use dsc_spec_model::m493::{Lane, Place, phasing};
use schemars::JsonSchema;
use serde::Deserialize;

use super::Entry;
use super::damage::{Damage, Kept, LaneName, Spot};
use crate::Source;
use crate::yaml::Written;

/// A rule that makes rows.
#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Sweep {
    /// One row for each of the 344 smallest sets of phasing characters that oblige a lock.
    MinimalPhasing,
    /// The 288 of those that have a DX character.
    PhasingWithDx,
    /// The other 56.
    PhasingInRx,
    /// One row for each character after the phasing, with its DX copy lost.
    LostInDx,
    /// The same with its RX copy lost.
    LostInRx,
}

impl Sweep {
    /// The rows for a call of `len` symbols.
    pub fn rows(self, len: usize) -> Vec<Entry> {
        let patterns = phasing::minimal_patterns().into_iter();
        let has_dx = |pattern: &[phasing::Character; 3]| pattern[0].lane() == Lane::Dx;
        match self {
            Self::MinimalPhasing => patterns.map(keeping).collect(),
            Self::PhasingWithDx => patterns.filter(has_dx).map(keeping).collect(),
            Self::PhasingInRx => patterns.filter(|it| !has_dx(it)).map(keeping).collect(),
            Self::LostInDx => losing(LaneName::Dx, len),
            Self::LostInRx => losing(LaneName::Rx, len),
        }
    }
}

fn row(id: String, title: String) -> Entry {
    Entry {
        id: Some(Written(id)),
        title: Some(Written(title)),
        source: Some(Source::Generated),
        ..Entry::default()
    }
}

fn keeping(pattern: [phasing::Character; 3]) -> Entry {
    let kept = pattern.map(Kept);
    let names = kept.map(|kept| kept.to_string());
    Entry {
        keep_phasing: Some(kept.map(Written).to_vec()),
        ..row(names.join("-"), names.join(", "))
    }
}

/// The errors go round from one to four value bits, and then a check bit.
fn losing(lane: LaneName, len: usize) -> Vec<Entry> {
    let places = Place::all(len).filter(|place| place.slot(Lane::from(lane), len).is_some());
    let lose = |(at, turn): (Spot, u32)| Entry {
        damage: Some(vec![Damage {
            at: Written(at),
            lane: Some(lane),
            errors: (turn % 5 < 4).then_some(turn % 5 + 1),
            check_error: (turn % 5 == 4).then_some(turn / 5 % 3 + 1),
            send: None,
            word: None,
        }]),
        ..row(at.to_string(), format!("character {at}"))
    };
    places.filter_map(Spot::of).zip(0..).map(lose).collect()
}
