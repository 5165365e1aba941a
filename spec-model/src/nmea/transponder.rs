//! The DSI and DSR sentences: what an M.825 transponder is to ask, and what it was told.

use serde::Serialize;

use super::Sentence;
use super::reader::{Reader, code, digits, written};
use crate::m493::{Identity, Symbol};

/// One DSI or DSR sentence.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Transponder {
    /// Whether it is a DSI sentence. Only that has a course, a vessel type and an area.
    pub is_setup: bool,
    /// How many sentences the group has.
    pub count: u8,
    /// Which of them this is.
    pub number: u8,
    /// The vessel.
    #[serde(skip)]
    pub identity: Option<Identity>,
    /// The course of the vessels addressed, in degrees true.
    pub course_deg: Option<u16>,
    /// Their type.
    pub vessel_type: Option<u8>,
    /// The area addressed, in hundredths of a minute, as it is written.
    pub area: String,
    /// The commands or the answers: each a symbol, and its data as it is written.
    pub items: Vec<(Symbol, String)>,
    /// Whether a DSE sentence follows.
    pub is_expanded: bool,
}

impl Transponder {
    /// The sentence, from a talker such as `CD`.
    pub fn sentence(&self, talker: &str) -> Sentence {
        let mut data = vec![
            self.count.to_string(),
            self.number.to_string(),
            written(self.identity),
        ];
        if self.is_setup {
            data.push(
                self.course_deg
                    .map_or(String::new(), |it| format!("{it:03}")),
            );
            data.push(
                self.vessel_type
                    .map_or(String::new(), |it| format!("{it:02}")),
            );
            data.push(self.area.clone());
        }
        data.extend(
            self.items
                .iter()
                .flat_map(|(symbol, text)| [digits(&[*symbol]), text.clone()]),
        );
        data.push(if self.is_expanded { "E" } else { "" }.into());
        Sentence::new(talker, if self.is_setup { "DSI" } else { "DSR" }, data)
    }

    pub(super) fn read(reader: &mut Reader<'_>, is_setup: bool) -> Self {
        let (count, number) = reader.place();
        let mut read = Self {
            is_setup,
            count,
            number,
            identity: reader.identity("address"),
            ..Self::default()
        };
        if is_setup {
            read.course_deg = reader.field("course", "000 to 359", |it| {
                it.parse().ok().filter(|&it| it < 360)
            });
            read.vessel_type = reader.field("vessel type", "two digits", |it| {
                it.parse().ok().filter(|&it| it < 100)
            });
            read.area = reader.text().into();
        }
        while reader.left() > 1 {
            let symbol = reader.field("command", "two digits from 00 to 27", code);
            let text = reader.text();
            read.items.extend(symbol.map(|it| (it, text.into())));
        }
        read.is_expanded = reader.expansion_flag();
        read
    }
}
