//! The fields of a sentence, one after another, and how symbols are written in them.

use crate::m493::{Coded, Identity, Symbol};
use crate::{BadValue, Clause, Document, Finding, FindingKind};

pub(super) const DATA_INTERFACE: Clause = Clause::new(Document::M493E16, "A1/12.6");

pub(super) struct Reader<'a> {
    fields: std::slice::Iter<'a, String>,
    pub findings: Vec<Finding>,
}

impl<'a> Reader<'a> {
    pub fn new(fields: &'a [String]) -> Self {
        Self {
            fields: fields.iter(),
            findings: Vec::new(),
        }
    }

    pub fn left(&self) -> usize {
        self.fields.len()
    }

    /// The next field. One that is left off the end is empty.
    pub fn text(&mut self) -> &'a str {
        self.fields.next().map_or("", String::as_str)
    }

    pub fn fault(
        &mut self,
        subject: &'static str,
        expected: impl Into<String>,
        actual: impl ToString,
    ) {
        let value = BadValue::new(expected, actual);
        self.findings.push(Finding::new(
            FindingKind::Malformed,
            DATA_INTERFACE,
            subject,
            value,
        ));
    }

    /// The next field as `read` takes it, unless it is empty.
    pub fn field<T>(
        &mut self,
        subject: &'static str,
        expected: &str,
        read: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        let text = Some(self.text()).filter(|it| !it.is_empty())?;
        let value = read(text);
        if value.is_none() {
            self.fault(subject, expected, format!("{text:.40}"));
        }
        value
    }

    /// The same for a field that must not be empty.
    pub fn required<T>(
        &mut self,
        subject: &'static str,
        expected: &str,
        read: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        if self.peek().is_empty() {
            self.fault(subject, expected, "nothing");
        }
        self.field(subject, expected, read)
    }

    pub fn peek(&self) -> &'a str {
        self.fields.as_slice().first().map_or("", String::as_str)
    }

    /// A symbol of 100 or more. One that is written in full is read, and is a finding.
    pub fn code(&mut self, subject: &'static str) -> Option<Symbol> {
        let in_full = self
            .peek()
            .parse()
            .ok()
            .filter(|it| (100..128).contains(it));
        let short = self.field(subject, "two digits from 00 to 27", code);
        short.or(in_full.and_then(Symbol::new))
    }

    /// Ten digits. Nine are read as an MMSI, and are a finding.
    pub fn identity(&mut self, subject: &'static str) -> Option<Identity> {
        let nine = self.peek().parse().ok();
        self.field(subject, "ten digits", coded).or(nine)
    }

    /// How many sentences the group has, and which of them this is.
    pub fn place(&mut self) -> (u8, u8) {
        let count = self.required("sentence count", "1 to 9", |it| {
            it.parse().ok().filter(|it| (1..=9).contains(it))
        });
        let number = self.required("sentence number", "1 to the count", |it| {
            it.parse()
                .ok()
                .filter(|it| (1..=count.unwrap_or(9)).contains(it))
        });
        (count.unwrap_or(1), number.unwrap_or(1))
    }

    /// Whether the field that says that a DSE sentence follows is set.
    pub fn expansion_flag(&mut self) -> bool {
        let flag = self.field("expansion flag", "E or nothing", |it| {
            (it == "E").then_some(())
        });
        flag.is_some()
    }

    /// Radios add empty fields at the end, but anything in them is out of place.
    pub fn end(&mut self) {
        if let Some(surplus) = self.fields.find(|it| !it.is_empty()) {
            self.fault("length", "no more fields", format!("{surplus:.40}"));
        }
    }
}

/// Digits, two to a symbol.
pub(super) fn pairs(text: &str) -> Option<Vec<Symbol>> {
    let pair = |pair: &[u8]| match pair {
        [tens @ b'0'..=b'9', units @ b'0'..=b'9'] => Symbol::new((tens - b'0') * 10 + units - b'0'),
        _ => None,
    };
    text.as_bytes().chunks(2).map(pair).collect()
}

pub(super) fn coded<T: Coded>(text: &str) -> Option<T> {
    T::read(&pairs(text)?).ok()
}

/// A symbol of 100 or more, from its last two digits.
pub(super) fn code(text: &str) -> Option<Symbol> {
    match pairs(text)?[..] {
        [low] => Symbol::new(100 + low.value()),
        _ => None,
    }
}

/// The last two digits of each symbol.
pub(super) fn digits(symbols: &[Symbol]) -> String {
    symbols
        .iter()
        .map(|it| format!("{:02}", it.value() % 100))
        .collect()
}

pub(super) fn written(value: Option<impl Coded>) -> String {
    value.map_or(String::new(), |it| digits(&it.write()))
}
