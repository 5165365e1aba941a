//! The meanings of symbols 100 to 127, field by field (A1/T3; edition 10 also A1/T8 to A1/T12).

use super::{Edition, Symbol};

/// A field whose one symbol is looked up in a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    /// The format specifier.
    Format,
    /// The category.
    Category,
    /// The nature of distress.
    Nature,
    /// The first telecommand, and the follow-up mode of a distress call.
    Telecommand1,
    /// The second telecommand.
    Telecommand2,
    /// The end of sequence.
    Eos,
}

impl Code {
    /// What `symbol` means in this field, or `None` if `edition` leaves it unassigned.
    pub fn meaning(self, symbol: Symbol, edition: Edition) -> Option<&'static str> {
        let mut rows = self.rows().iter();
        rows.find(|row| row.0 == symbol.value() && row.1.contains(&edition))
            .map(|row| row.2)
    }

    /// The symbols that `edition` assigns in this field.
    pub fn assigned(self, edition: Edition) -> impl Iterator<Item = Symbol> {
        Symbol::all().filter(move |&symbol| self.meaning(symbol, edition).is_some())
    }

    /// The symbol that has this meaning in some edition. Letter case, spaces and punctuation
    /// do not matter.
    pub fn named(self, name: &str) -> Option<Symbol> {
        let letters = |text: &str| {
            let kept = text.chars().filter(char::is_ascii_alphanumeric);
            kept.collect::<String>().to_ascii_lowercase()
        };
        let row = self
            .rows()
            .iter()
            .find(|row| letters(row.2) == letters(name));
        row.map(|row| Symbol::masked(row.0))
    }

    fn rows(self) -> &'static [Row] {
        match self {
            Self::Format => FORMAT,
            Self::Category => CATEGORY,
            Self::Nature => NATURE,
            Self::Telecommand1 => TELECOMMAND_1,
            Self::Telecommand2 => TELECOMMAND_2,
            Self::Eos => EOS,
        }
    }
}

/// A symbol, the editions that assign it, and its meaning.
struct Row(u8, &'static [Edition], &'static str);

const BOTH: &[Edition] = &[Edition::E10, Edition::E16];
const E10: &[Edition] = &[Edition::E10];
const E16: &[Edition] = &[Edition::E16];

const FORMAT: &[Row] = &[
    Row(102, BOTH, "area"),
    Row(112, BOTH, "distress"),
    Row(114, BOTH, "group"),
    Row(116, BOTH, "all ships"),
    Row(120, BOTH, "individual"),
    Row(123, BOTH, "automatic"),
];

const CATEGORY: &[Row] = &[
    Row(100, BOTH, "routine"),
    Row(106, E10, "ship's business"),
    // Table A1-3 reserves 106, but A1/6.3 and Table A1-4.9.2 put it to use.
    Row(106, E16, "ACS"),
    Row(108, BOTH, "safety"),
    Row(110, BOTH, "urgency"),
    Row(112, BOTH, "distress"),
];

const NATURE: &[Row] = &[
    Row(100, BOTH, "fire"),
    Row(101, BOTH, "flooding"),
    Row(102, BOTH, "collision"),
    Row(103, BOTH, "grounding"),
    Row(104, BOTH, "listing"),
    Row(105, BOTH, "sinking"),
    Row(106, BOTH, "adrift"),
    Row(107, BOTH, "undesignated"),
    Row(108, BOTH, "abandoning ship"),
    Row(109, BOTH, "piracy"),
    Row(110, BOTH, "man overboard"),
    // Gone from Table A1-3, yet Table A1-4.2 requires it. The catalogue confines it to that call.
    Row(112, BOTH, "EPIRB"),
];

const TELECOMMAND_1: &[Row] = &[
    Row(100, E10, "simplex telephony"),
    Row(100, E16, "telephony"),
    Row(101, BOTH, "duplex telephony"),
    Row(103, BOTH, "polling"),
    Row(104, BOTH, "unable to comply"),
    Row(105, BOTH, "end of call"),
    Row(106, BOTH, "data"),
    Row(109, BOTH, "J3E telephony"),
    Row(110, BOTH, "distress acknowledgement"),
    Row(111, E10, "H3E telephony"),
    Row(112, BOTH, "distress relay"),
    Row(113, BOTH, "FEC teleprinter"),
    Row(115, BOTH, "ARQ teleprinter"),
    Row(116, E10, "receive-only teleprinter"),
    Row(118, BOTH, "test"),
    Row(119, E10, "teleprinter"),
    Row(120, E10, "Morse recorder"),
    Row(121, BOTH, "position"),
    Row(123, E10, "Morse key"),
    Row(124, E10, "facsimile"),
    Row(126, BOTH, "no information"),
];

const TELECOMMAND_2: &[Row] = &[
    Row(100, BOTH, "no reason"),
    Row(101, BOTH, "congestion"),
    Row(102, BOTH, "busy"),
    Row(103, BOTH, "queue"),
    Row(104, BOTH, "station barred"),
    Row(105, BOTH, "no operator"),
    Row(106, BOTH, "operator away"),
    Row(107, BOTH, "equipment disabled"),
    Row(108, BOTH, "channel unusable"),
    Row(109, BOTH, "mode unusable"),
    Row(110, BOTH, "neutral craft"),
    Row(111, BOTH, "medical transport"),
    Row(112, BOTH, "pay phone"),
    Row(113, BOTH, "M.1081 facsimile or data"),
    Row(115, E10, "V.21"),
    Row(116, E10, "V.22"),
    Row(118, E10, "V.22 bis"),
    Row(119, E10, "V.23"),
    Row(120, E10, "V.26 bis"),
    Row(121, E10, "V.26 ter"),
    Row(123, E10, "V.27 ter"),
    Row(124, E10, "V.32"),
    Row(120, E16, "0 ACS transmissions left"),
    Row(121, E16, "1 ACS transmission left"),
    Row(122, E16, "2 ACS transmissions left"),
    Row(123, E16, "3 ACS transmissions left"),
    Row(124, E16, "4 ACS transmissions left"),
    Row(125, E16, "5 ACS transmissions left"),
    Row(126, BOTH, "no information"),
];

const EOS: &[Row] = &[
    Row(117, BOTH, "answer wanted"),
    Row(122, BOTH, "answer"),
    Row(127, BOTH, "no answer wanted"),
];

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(Code::Nature, "Man-Overboard", Some(110))]
    #[case(Code::Category, "ships business", Some(106))]
    #[case(Code::Format, "routine", None)]
    fn names(#[case] code: Code, #[case] name: &str, #[case] symbol: Option<u8>) {
        assert_eq!(code.named(name).map(Symbol::value), symbol);
    }

    #[test]
    fn one_symbol_can_change_its_meaning_between_editions() {
        let meaning = |n, edition| Code::Telecommand2.meaning(Symbol::masked(n), edition);
        assert_eq!(meaning(124, Edition::E10), Some("V.32"));
        assert_eq!(meaning(124, Edition::E16), Some("4 ACS transmissions left"));
        assert_eq!(meaning(122, Edition::E10), None);
    }
}
