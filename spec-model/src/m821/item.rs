//! One specifier of an expansion, with its data.

use super::alphabet;
use super::refinement::NO_FIX;
use super::{ENHANCED_POSITION, Refinement, is_specifier};
use crate::m493::symbols::NO_INFORMATION;
use crate::m493::{Symbol, digits};

/// In place of data, asks the other station for it.
const REQUEST: Symbol = Symbol::masked(110);
const MAX_NAME: usize = 10;

/// What one specifier of an expansion says.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Item {
    /// 100: more decimals for the call's position.
    Position(Refinement),
    /// 101: where the position came from.
    Source {
        /// 0 invalid, 1 and 2 GPS, 3 and 4 Loran-C (the first of each differential), 5 GLONASS,
        /// 6 radar, 7 Decca, 8 other.
        source: u8,
        /// The dilution of precision.
        dilution_tenths: u8,
        /// 0 WGS-84, 1 WGS-72, 2 other.
        datum: u8,
    },
    /// 102: the speed.
    SpeedTenthsKn(u16),
    /// 103: the course.
    CourseTenthsDeg(u16),
    /// 104: the station's name, in up to ten capitals, digits and `.,-/ `.
    Name(String),
    /// 105: more decimals for an area, and how it moves.
    Area {
        /// For its latitude, longitude, height and width.
        hundredths_min: [u16; 4],
        /// Its speed.
        speed_tenths_kn: u16,
        /// Its course.
        course_tenths_deg: u16,
    },
    /// 106: the persons on board.
    Persons(u16),
    /// The sender asks for the data of this specifier.
    Request(Symbol),
    /// The sender has no data for this specifier.
    NoData(Symbol),
    /// A specifier and data that fit none of the forms above.
    Other(Symbol, Vec<Symbol>),
}

impl Item {
    pub(super) fn read(specifier: Symbol, data: &[Symbol]) -> Self {
        let known = match data {
            _ if !is_specifier(specifier) => None,
            [REQUEST, ..] => Some(Self::Request(specifier)),
            [NO_INFORMATION, ..] => Some(Self::NoData(specifier)),
            _ if specifier == ENHANCED_POSITION && data == NO_FIX => Some(Self::NoData(specifier)),
            _ => Self::with_data(specifier.value(), data),
        };
        known.unwrap_or_else(|| Self::Other(specifier, data.to_vec()))
    }

    fn with_data(specifier: u8, data: &[Symbol]) -> Option<Self> {
        match specifier {
            100 => Refinement::read(data).map(Self::Position),
            101 => numbers(data, 1).map(|[source, dilution, datum]| Self::Source {
                source: source as u8,
                dilution_tenths: dilution as u8,
                datum: datum as u8,
            }),
            102 => numbers(data, 2).map(|[speed]| Self::SpeedTenthsKn(speed)),
            103 => numbers(data, 2).map(|[course]| Self::CourseTenthsDeg(course)),
            104 => name(data).map(Self::Name),
            105 => numbers::<6>(data, 2).map(|[area @ .., speed, course]| Self::Area {
                hundredths_min: area,
                speed_tenths_kn: speed,
                course_tenths_deg: course,
            }),
            _ => numbers(data, 2).map(|[persons]| Self::Persons(persons)),
        }
    }

    /// The specifier and the data. A value with no coding comes out as one that reads otherwise.
    pub(super) fn write(&self) -> Vec<Symbol> {
        let pack = |numbers: &[u16], width| {
            let each = numbers.iter().map(|&it| digits::pack(it.into(), width));
            each.flatten().collect()
        };
        let (specifier, data) = match *self {
            Self::Position(refinement) => (100, refinement.write()),
            Self::Source {
                source,
                dilution_tenths,
                datum,
            } => (
                101,
                pack(&[source, dilution_tenths, datum].map(u16::from), 1),
            ),
            Self::SpeedTenthsKn(speed) => (102, pack(&[speed], 2)),
            Self::CourseTenthsDeg(course) => (103, pack(&[course], 2)),
            Self::Name(ref name) => (104, alphabet::write(name).unwrap_or_default()),
            Self::Area {
                hundredths_min: [lat, lon, height, width],
                speed_tenths_kn: speed,
                course_tenths_deg: course,
            } => (105, pack(&[lat, lon, height, width, speed, course], 2)),
            Self::Persons(persons) => (106, pack(&[persons], 2)),
            Self::Request(specifier) => (specifier.value(), vec![REQUEST]),
            // M.493-16 A1/T4.11 always has four symbols here.
            Self::NoData(ENHANCED_POSITION) => (100, NO_FIX.to_vec()),
            Self::NoData(specifier) => (specifier.value(), vec![NO_INFORMATION]),
            Self::Other(specifier, ref data) => (specifier.value(), data.clone()),
        };
        [vec![Symbol::masked(specifier)], data].concat()
    }
}

/// Exactly `N` numbers of `width` symbols each.
fn numbers<const N: usize>(data: &[Symbol], width: usize) -> Option<[u16; N]> {
    let number = |symbols| digits::unpack(symbols, width).ok().map(|it| it as u16);
    let all: Option<Vec<_>> = data.chunks(width).map(number).collect();
    all?.try_into().ok()
}

fn name(data: &[Symbol]) -> Option<String> {
    alphabet::read(data).filter(|name| (1..=MAX_NAME).contains(&name.len()))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::m493::{Sequence, spell};

    fn read(symbols: &str) -> Item {
        let symbols = Sequence::read_symbols(symbols).unwrap();
        Item::read(symbols[0], &symbols[1..])
    }

    #[rstest]
    #[case("101 02 15 01", Item::Source { source: 2, dilution_tenths: 15, datum: 1 })]
    #[case("102 01 24", Item::SpeedTenthsKn(124))]
    #[case("103 29 80", Item::CourseTenthsDeg(2980))]
    #[case("104 11 36 41 00 09 37 38 39 40 12", Item::Name("AZ 09.,-/B".into()))]
    #[case("105 00 01 00 02 00 03 59 99 01 05 35 99", Item::Area {
        hundredths_min: [1, 2, 3, 5999], speed_tenths_kn: 105, course_tenths_deg: 3599 })]
    #[case("106 00 12", Item::Persons(12))]
    #[case("100 110", Item::Request(ENHANCED_POSITION))]
    #[case("100 99 99 99 99", Item::NoData(ENHANCED_POSITION))]
    #[case("102 126", Item::NoData(Symbol::masked(102)))]
    fn coding(#[case] symbols: &str, #[case] item: Item) {
        assert_eq!(read(symbols), item);
        assert_eq!(spell(&item.write()), symbols);
    }

    #[rstest]
    #[case::short("102 01")]
    #[case::long("106 99 99 99 99")]
    #[case::no_letter("104 11 10")]
    #[case::beyond_the_alphabet("104 42")]
    #[case::no_name("104")]
    #[case::long_name("104 11 11 11 11 11 11 11 11 11 11 11")]
    #[case::no_specifier("107 126")]
    fn anything_else_is_kept_as_it_came(#[case] symbols: &str) {
        let item = read(symbols);
        assert!(matches!(item, Item::Other(..)), "{item:?}");
        assert_eq!(spell(&item.write()), symbols);
    }
}
