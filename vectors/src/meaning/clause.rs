//! The clauses of M.493 behind each key, and the keys that bear on each clause.

use dsc_spec_model::m493::Context;
use dsc_spec_model::{Band, Clause, Document};

use super::{Key, Meaning};

const TUNING: [Key; 4] = [Key::RX_KHZ, Key::TX_KHZ, Key::RX_CHANNEL, Key::TX_CHANNEL];

impl Key {
    /// The clauses that say how this key's field is coded in `call`, the nearest first. There are
    /// none for a key that only the table of the call defines.
    #[doc(hidden)]
    pub fn clauses(self, call: &Meaning, context: Context) -> Vec<Clause> {
        let is_distress = call.get(Self::NATURE).is_some();
        // Edition 16 restates the distress information for the calls that repeat it.
        let is_restated =
            call.get(Self::CASUALTY).is_some() && context.edition.document() == Document::M493E16;
        let ids: &[&str] = match self {
            Self::FORMAT => &["A1/4.1"],
            Self::TO => &["A1/5.2"],
            Self::AREA => &["A1/5.3"],
            Self::CATEGORY => &["A1/6"],
            Self::FROM => &["A1/7.1", "A1/5.2"],
            Self::TELECOMMAND1 | Self::TELECOMMAND2 => &["A1/8.3.1"],
            Self::CASUALTY if call.get(self).is_some_and(|it| it.is_null()) => &["A1/8.4"],
            Self::CASUALTY if is_restated => &["A1/8.2.1"],
            Self::CASUALTY => &["A1/8.2"],
            Self::NATURE if is_restated => &["A1/8.2.2"],
            Self::NATURE => &["A1/8.1.1"],
            Self::POSITION if is_restated => &["A1/8.2.3"],
            Self::POSITION if is_distress => &["A1/8.1.2"],
            Self::POSITION => &["A1/8.3.2.3", "A1/8.1.2"],
            Self::TIME_UTC if is_restated => &["A1/8.2.4"],
            Self::TIME_UTC if is_distress => &["A1/8.1.3"],
            Self::TIME_UTC => &["A1/8.1.3", "A1/8.3.3"],
            Self::FOLLOW_UP if is_restated => &["A1/8.2.5"],
            Self::FOLLOW_UP => &["A1/8.1.4"],
            _ if TUNING.contains(&self) && call.get(self).is_none() => &["A1/8.3.2"],
            Self::RX_KHZ | Self::TX_KHZ => &["A1/8.3.2.1", "A1/8.3.2"],
            Self::RX_CHANNEL | Self::TX_CHANNEL => match context.band {
                Band::Vhf => &["A1/8.3.2.2.2", "A1/8.3.2"],
                Band::Hf => &["A1/8.3.2.2.1", "A1/8.3.2"],
            },
            Self::NUMBER => &["A1/8.3.3"],
            Self::EOS => &["A1/9"],
            Self::ENHANCED_POSITION => &["A1/T4.11"],
            _ => &[],
        };
        let here = |id: &&str| {
            let clause = Document::M493E16.clause(id)?;
            clause.in_document(context.edition.document())
        };
        ids.iter().filter_map(here).collect()
    }

    /// The keys of which a decoder must show one to give evidence on `clause`. There are none if
    /// the clause is not about what a field means.
    #[doc(hidden)]
    pub fn bearing_on(clause: Clause) -> &'static [Self] {
        use Key as K;
        let id = match (clause.document(), clause.id()) {
            (Document::M493E10, "A1/T8") => "A1/4.1",
            (Document::M493E10, "A1/T9" | "A1/6.4.1") => "A1/6",
            (Document::M493E10, "A1/T10" | "A1/8.1.1.12") => "A1/8.1.1",
            (Document::M493E10, "A1/T11" | "A1/T12") => "A1/8.3.1",
            (Document::M1159, "A1/8" | "A1/11" | "A1/T2") => return &[K::ATIS],
            _ => clause.in_document(Document::M493E16).map_or("", Clause::id),
        };
        #[rustfmt::skip]
        let keys: &[Self] = match id {
            "A1/4.1" => &[K::FORMAT, K::CALL_TYPE],
            "A1/5.2" => &[K::TO, K::FROM, K::CASUALTY],
            "A1/5.3" | "A1/F6" => &[K::AREA],
            "A1/6" | "A1/6.2" | "A1/6.3" => &[K::CATEGORY],
            "A1/6.1" => &[K::CATEGORY, K::FORMAT, K::CALL_TYPE],
            "A1/7.1" => &[K::FROM],
            "A1/8.1" | "A1/8.2" => &[K::CASUALTY, K::NATURE, K::POSITION, K::TIME_UTC, K::FOLLOW_UP],
            "A1/8.1.1" | "A1/8.2.2" => &[K::NATURE],
            "A1/8.1.2" | "A1/8.2.3" | "A1/8.3.2.3" | "A1/T6" | "A1/T7" => &[K::POSITION],
            "A1/8.1.3" | "A1/8.2.4" => &[K::TIME_UTC],
            "A1/8.1.4" | "A1/8.2.5" => &[K::FOLLOW_UP],
            "A1/8.2.1" | "A1/8.4" => &[K::CASUALTY],
            "A1/8.3" => &[K::TELECOMMAND1, K::TELECOMMAND2, K::RX_KHZ, K::RX_CHANNEL, K::POSITION],
            "A1/8.3.1" => &[K::TELECOMMAND1, K::TELECOMMAND2],
            "A1/8.3.2" | "A1/T5" => &TUNING,
            "A1/8.3.2.1" => &[K::RX_KHZ, K::TX_KHZ],
            "A1/8.3.2.2.1" | "A1/8.3.2.2.2" => &[K::RX_CHANNEL, K::TX_CHANNEL],
            "A1/8.3.3" => &[K::NUMBER, K::TIME_UTC],
            "A1/8.5" => &[K::TELECOMMAND1, K::CALL_TYPE],
            "A1/8.6" => &[K::CALL_TYPE, K::CASUALTY],
            "A1/T2" => &[K::TO, K::AREA, K::FROM, K::POSITION, K::NUMBER],
            "A1/T4.11" => &[K::ENHANCED_POSITION],
            _ => &[],
        };
        keys
    }
}
