//! Rows that follow from a rule, and would be tedious to write out.

mod bounds;
mod pairs;
mod values;

use dsc_spec_model::m493::{Context, Lane, Place, phasing};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;

use super::Entry;
use super::damage::{Damage, Kept, LaneName, Spot};
use crate::yaml::Written;
use crate::{Key, Sent, Source, System, Vector};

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
    /// Two rows in which one copy of every character is lost, by turns in DX and RX.
    LostByTurns,
    /// The call of `like` with the boundary values of each of its fields, several to a row.
    BoundaryValues,
    /// That call with an unassigned symbol in each coded field, unless an earlier call is of the
    /// same type and has the same fields.
    UnassignedSymbols,
    /// That call after others that have more fields, and before its own variations that have
    /// fewer, with the same exception.
    Pairs,
}

impl Sweep {
    /// The rows for a call of `len` symbols that is `like` another.
    pub fn rows<'a>(
        self,
        len: usize,
        like: Option<&'a Vector>,
        earlier: impl Iterator<Item = &'a Vector>,
    ) -> Result<Vec<Entry>, String> {
        let patterns = || phasing::minimal_patterns().into_iter();
        let has_dx = |pattern: &[phasing::Character; 3]| pattern[0].lane() == Lane::Dx;
        Ok(match self {
            Self::MinimalPhasing => patterns().map(keeping).collect(),
            Self::PhasingWithDx => patterns().filter(has_dx).map(keeping).collect(),
            Self::PhasingInRx => patterns().filter(|it| !has_dx(it)).map(keeping).collect(),
            Self::LostInDx => losing(LaneName::Dx, len),
            Self::LostInRx => losing(LaneName::Rx, len),
            Self::LostByTurns => losing_by_turns(len),
            Self::BoundaryValues => values::boundary_values(&Base::of(like, earlier)?),
            Self::UnassignedSymbols | Self::Pairs => match Base::of(like, earlier)? {
                base if base.has_forerunner() => Vec::new(),
                base if matches!(self, Self::Pairs) => pairs::pairs(&base),
                base => values::unassigned_symbols(&base),
            },
        })
    }
}

/// The call that rows are made from.
struct Base<'a> {
    vector: &'a Vector,
    call: &'a Sent,
    /// Every vector of M.493 so far.
    earlier: Vec<&'a Vector>,
    /// A number that differs from call to call, and lasts as long as the call's id.
    turn: usize,
}

impl<'a> Base<'a> {
    fn of(
        like: Option<&'a Vector>,
        earlier: impl Iterator<Item = &'a Vector>,
    ) -> Result<Self, String> {
        let plain = like.filter(|it| it.system == System::M493);
        let (vector, call) = (plain.and_then(|it| Some((it, it.plain_call()?))))
            .ok_or("this sweep needs `like` to name a legal, unharmed call of M.493")?;
        Ok(Self {
            vector,
            call,
            earlier: earlier.filter(|it| it.system == System::M493).collect(),
            turn: vector.id.bytes().map(usize::from).sum(),
        })
    }

    fn context(&self) -> Context {
        self.vector.context
    }

    /// Whether some legal call has this value.
    fn is_in_use(&self, key: Key, value: &Value) -> bool {
        let mut calls = self.earlier.iter().flat_map(|it| &it.calls);
        calls.any(|it| it.findings.is_empty() && it.meaning.get(key) == Some(value))
    }

    /// Whether an earlier call is of the same type, and has the same fields.
    fn has_forerunner(&self) -> bool {
        let shape = |call: &Sent| {
            let keys: Vec<_> = call.meaning.iter().map(|(key, _)| key).collect();
            (call.meaning.get(Key::CALL_TYPE).cloned(), keys)
        };
        let before = self.earlier.iter().take_while(|it| it.id != self.vector.id);
        let mut calls = before
            .filter(|it| it.controls.is_empty())
            .flat_map(|it| &it.calls);
        calls.any(|it| shape(it) == shape(self.call))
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

fn losing(lane: LaneName, len: usize) -> Vec<Entry> {
    let places = Place::all(len).filter(|place| place.slot(Lane::from(lane), len).is_some());
    let lose = |(at, turn): (Spot, u32)| Entry {
        damage: Some(vec![loss(at, lane, turn)]),
        ..row(at.to_string(), format!("character {at}"))
    };
    places.filter_map(Spot::of).zip(0..).map(lose).collect()
}

/// The characters between the format specifier and the EOS.
fn losing_by_turns(len: usize) -> Vec<Entry> {
    let lanes = [("dx", LaneName::Dx), ("rx", LaneName::Rx)];
    let from = |first: usize| {
        let lose = |at: usize| loss(Spot::Symbol(at), lanes[(first + at + 1) % 2].1, at as u32);
        let name = lanes[first].0;
        Entry {
            damage: Some((1..len.saturating_sub(1)).map(lose).collect()),
            ..row(
                format!("{name}-first"),
                format!("{} first", name.to_uppercase()),
            )
        }
    };
    vec![from(0), from(1)]
}

/// The errors go round from one to four value bits, and then a check bit.
fn loss(at: Spot, lane: LaneName, turn: u32) -> Damage {
    Damage {
        at: Written(at),
        lane: Some(lane),
        errors: (turn % 5 < 4).then_some(turn % 5 + 1),
        check_error: (turn % 5 == 4).then_some(turn / 5 % 3 + 1),
        send: None,
        invert: None,
        word: None,
    }
}
