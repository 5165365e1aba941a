//! The ITU-R M.821 expansion that may follow a call.
//!
//! The text of M.821 is not held. M.493-16 A1/T4.11 defines the enhanced position, specifier 100,
//! and only that is judged. The other specifiers are known from other implementations: they are
//! decoded, and never give a finding. [`Frame::append_expansion`](crate::m493::Frame) puts an
//! expansion on air.
//!
//! ```
//! use dsc_spec_model::m493::symbols::EOS_PLAIN;
//! use dsc_spec_model::m821::{Expansion, Refinement};
//!
//! let (position, refinement) = Refinement::split(50.5125, -4.2575)?;
//! assert_eq!(position.to_string(), "50°30'N 004°15'W");
//! let expansion = Expansion::from(refinement);
//! assert_eq!(expansion.sequence(EOS_PLAIN).to_string(), "100 75 00 45 00 127");
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

pub(crate) mod alphabet;
mod item;
mod refinement;

pub use item::Item;
pub use refinement::Refinement;

use crate::m493::{CallType, Edition, Fields, Position, Sequence, Symbol, spell, symbols};
use crate::{BadValue, Clause, Document, Finding, FindingKind};

/// The specifier of the enhanced position.
pub const ENHANCED_POSITION: Symbol = Symbol::masked(100);

/// The form of an expansion.
const FORM: Clause = Clause::new(Document::M493E16, "A1/T4.11");

/// One or more items, each a specifier and its data.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Expansion(Vec<Item>);

impl Expansion {
    /// An expansion of these items, if each has a coding and together they fit a sequence.
    pub fn new(items: Vec<Item>) -> Result<Self, BadValue> {
        let symbols: Vec<_> = items.iter().flat_map(Item::write).collect();
        let sequence = Sequence::new([&symbols[..], &[symbols::EOS_PLAIN]].concat())?;
        let read = Self::read(&sequence);
        if read.0 != items {
            let items = format!("{items:?}");
            return Err(BadValue::new("items that M.821 can code", items));
        }
        Ok(read)
    }

    /// Reads any sequence, from its first specifier through its EOS.
    pub fn read(sequence: &Sequence) -> Self {
        let body = &sequence.symbols()[..sequence.symbols().len() - 1];
        let runs = body.chunk_by(|_, &next| !is_specifier(next));
        Self(runs.map(|run| Item::read(run[0], &run[1..])).collect())
    }

    /// The items in order.
    pub fn items(&self) -> &[Item] {
        &self.0
    }

    /// The decimals of the position, if the expansion gives them.
    pub fn refinement(&self) -> Option<Refinement> {
        self.0.iter().find_map(|item| match item {
            Item::Position(refinement) => Some(*refinement),
            _ => None,
        })
    }

    /// The position of `call` in degrees north and east, if it has one and this refines it to a
    /// point on the globe.
    pub fn refined_position(&self, call: &Fields) -> Option<(f64, f64)> {
        let (lat, lon) = self.refinement()?.apply(call.position?.known()?);
        Position::from_degrees(lat, lon).ok().map(|_| (lat, lon))
    }

    /// The symbols, ending in `eos`, which is to be that of the call.
    pub fn sequence(&self, eos: Symbol) -> Sequence {
        let symbols: Vec<_> = self.0.iter().flat_map(Item::write).collect();
        Sequence::enclosing(symbols[0], &symbols[1..], eos)
    }
}

impl From<Refinement> for Expansion {
    fn from(refinement: Refinement) -> Self {
        Self(vec![Item::Position(refinement)])
    }
}

/// The expansion of a station that has no position to refine.
impl Default for Expansion {
    fn default() -> Self {
        Self(vec![Item::NoData(ENHANCED_POSITION)])
    }
}

/// Whether `symbol` starts an item.
pub fn is_specifier(symbol: Symbol) -> bool {
    (100..=106).contains(&symbol.value())
}

/// Whether edition 16 gives this kind of call an expansion (A1/T4.1 to A1/T4.4, A1/T4.7).
pub fn may_follow(call_type: CallType) -> bool {
    call_type.is_distress() || call_type == CallType::PositionReply
}

/// The result of reading an expansion.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    /// Whatever could be read.
    pub expansion: Expansion,
    /// Every departure from the edition. Positions count from the expansion's first specifier.
    pub findings: Vec<Finding>,
}

/// Reads the expansion that followed `call`. Edition 10 knows of none, so it finds no fault.
pub fn parse(sequence: &Sequence, call: &Fields, edition: Edition) -> Parsed {
    let expansion = Expansion::read(sequence);
    let specifier = sequence.format();
    let second_hand = is_specifier(specifier) && specifier != ENHANCED_POSITION;
    let findings = if edition == Edition::E10 || second_hand {
        Vec::new()
    } else {
        departures(&expansion.0[0], sequence, call)
    };
    Parsed {
        expansion,
        findings,
    }
}

fn departures(first: &Item, sequence: &Sequence, call: &Fields) -> Vec<Finding> {
    let mut found = Vec::new();
    let mut add = |kind, subject, value, at| {
        found.push(Finding::new(kind, FORM, subject, value).at(at));
    };
    if let Some(call_type) = call.call_type().filter(|&it| !may_follow(it)) {
        let value = BadValue::new("a distress call or position reply before it", call_type);
        add(FindingKind::NotAllowed, "expansion", value, 0);
    }
    match first {
        Item::Other(ENHANCED_POSITION, data) => {
            let value = BadValue::text("8 digits", &spell(data));
            add(FindingKind::Malformed, "enhanced position", value, 1);
        }
        Item::Other(specifier, _) => {
            let value = BadValue::new("100", specifier);
            add(FindingKind::Malformed, "expansion specifier", value, 0);
        }
        _ => {}
    }
    if let Some(eos) = call.eos.filter(|&eos| eos != sequence.eos()) {
        let value = BadValue::new(format!("{eos}, as in the call"), sequence.eos());
        let last = sequence.symbols().len() - 1;
        add(FindingKind::NotAllowed, "expansion's EOS", value, last);
    }
    found
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rstest::rstest;

    use super::*;
    use crate::Band;
    use crate::m493::Context;

    const ALERT: &str = "112 21 73 45 68 90 107 35 03 00 04 15 12 34 100 127";
    const REPLY: &str =
        "120 00 21 79 06 30 108 21 73 45 68 90 121 126 05 03 00 04 15 126 12 34 122";
    const TEST: &str = "120 00 21 79 06 30 108 21 73 45 68 90 118 126 126 126 126 126 126 126 117";

    fn fields(call: &str) -> Fields {
        let call: Sequence = call.parse().unwrap();
        call.parse_call(Context::new(Edition::E16, Band::Vhf))
            .fields
    }

    #[rstest]
    #[case::alert(ALERT, "100 05 72 59 33 127", &[])]
    #[case::reply(REPLY, "100 05 72 59 33 122", &[])]
    #[case::nines(ALERT, "100 99 99 99 99 127", &[])]
    #[case::no_data(ALERT, "100 126 00 00 00 127", &[])]
    #[case::more_items(ALERT, "100 05 72 59 33 102 01 127", &[])]
    #[case::second_hand(TEST, "103 01 122", &[])]
    #[case::wrong_eos(REPLY, "100 05 72 59 33 127", &[("expansion's EOS", 5)])]
    #[case::wrong_call(TEST, "100 05 72 59 33 117", &[("expansion", 0)])]
    #[case::short(ALERT, "100 05 72 59 127", &[("enhanced position", 1)])]
    #[case::specifier(ALERT, "107 05 72 59 33 127", &[("expansion specifier", 0)])]
    fn findings(#[case] call: &str, #[case] symbols: &str, #[case] expected: &[(&str, usize)]) {
        let read = |edition| parse(&symbols.parse().unwrap(), &fields(call), edition).findings;
        let found = read(Edition::E16);
        let places: Vec<_> = found
            .iter()
            .map(|f| (f.subject, f.position.unwrap()))
            .collect();
        assert_eq!(places, expected);
        assert!(found.iter().all(|f| !f.clause.summary().is_empty()));
        assert_eq!(read(Edition::E10), []);
    }

    #[test]
    fn decimals_lead_away_from_the_equator_and_greenwich() {
        let read = |symbols: &str| Expansion::read(&symbols.parse().unwrap());
        let expansion = read("102 01 25 100 75 00 45 00 127");
        assert_eq!(expansion.items()[0], Item::SpeedTenthsKn(125));
        let (lat, lon) = expansion.refined_position(&fields(ALERT)).unwrap();
        assert!((lat + 50.5125).abs() + (lon + 4.2575).abs() < 1e-9);
        assert_eq!(expansion.refined_position(&fields(TEST)), None);
        let pole = ALERT.replace("35 03 00", "39 00 00");
        assert_eq!(expansion.refined_position(&fields(&pole)), None);
        assert_eq!(read("100 99 99 99 99 127").refinement(), None);
    }

    #[test]
    fn with_no_position_the_expansion_keeps_its_length() {
        let sequence = Expansion::default().sequence(symbols::EOS_REPLY);
        assert_eq!(sequence.to_string(), "100 99 99 99 99 122");
    }

    #[rstest]
    #[case::none(vec![])]
    #[case::too_fast(vec![Item::SpeedTenthsKn(10_000)])]
    #[case::lower_case(vec![Item::Name("Tern".into())])]
    #[case::too_many(vec![Item::Persons(1); 72])]
    fn items_with_no_coding(#[case] items: Vec<Item>) {
        assert!(Expansion::new(items).is_err());
    }

    proptest! {
        #[test]
        fn whatever_is_read_can_be_written(values in prop::collection::vec(0u8..128, 2..30)) {
            let sequence = Sequence::new(values.into_iter().map(Symbol::masked).collect())?;
            let expansion = Expansion::read(&sequence);
            prop_assert_eq!(Expansion::new(expansion.items().to_vec()), Ok(expansion));
        }
    }
}
