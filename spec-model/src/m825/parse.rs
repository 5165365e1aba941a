//! Tolerant parsing of a call of Annex 1.
//!
//! A symbol from 100 up begins a message, unless it is a 126 in a message's data. Text and
//! corrections may hold any symbol, so they run to the last symbol before the EOS.

use super::message::EXTENSION;
use super::{Area, Message, Topic, VTS, clause};
use crate::m493::symbols::{
    ALL_SHIPS, AREA, AUTOMATIC, EOS, EOS_PLAIN, EOS_REPLY, GROUP, INDIVIDUAL, NO_INFORMATION,
};
use crate::m493::{Coded, Identity, Symbol};
use crate::{BadValue, Finding, FindingKind};

const MAX_MESSAGES: usize = 4;

/// The result of reading a call. A part is `None` if it is lost or unreadable.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Parsed {
    /// The format specifier.
    pub format: Option<Symbol>,
    /// Whom the call is for.
    pub to: Option<Address>,
    /// The category.
    pub category: Option<Symbol>,
    /// The sender.
    pub from: Option<Identity>,
    /// The messages that the tables have, in order.
    pub messages: Vec<Message>,
    /// The end of sequence.
    pub eos: Option<Symbol>,
    /// Every departure from the Annex.
    pub findings: Vec<Finding>,
}

/// Whether a call that starts with these symbols has the format or the category of M.825.
pub fn is_call(symbols: &[Option<Symbol>]) -> bool {
    let is_vts = |at: usize| symbols.get(at) == Some(&Some(VTS));
    match symbols.first().copied().flatten() {
        Some(ALL_SHIPS) => is_vts(1),
        Some(INDIVIDUAL | AREA | GROUP | AUTOMATIC) => is_vts(6),
        _ => is_vts(0),
    }
}

/// Reads a call from its format specifier through its EOS, if [`is_call`] holds for it. `None`
/// among the symbols is a lost one, which is no finding.
pub fn parse(symbols: &[Option<Symbol>]) -> Option<Parsed> {
    let (&eos, body) = symbols.split_last().filter(|(_, body)| is_call(body))?;
    let mut parsed = Parsed {
        format: body[0],
        eos,
        ..Parsed::default()
    };
    if let Some(at) = parsed.head(body) {
        parsed.body(body, at);
    }
    match eos {
        Some(eos) if !EOS.contains(&eos) => {
            let value = BadValue::new("117, 122 or 127", eos);
            parsed.find(
                FindingKind::Malformed,
                "A1/10.1",
                "end of sequence",
                value,
                body.len(),
            );
        }
        Some(eos) if parsed.format == Some(ALL_SHIPS) && eos != EOS_PLAIN => {
            let value = BadValue::new("127, since a call to all ships is a broadcast", eos);
            parsed.find(
                FindingKind::NotAllowed,
                "A1/4.1.3",
                "end of sequence",
                value,
                body.len(),
            );
        }
        _ => {}
    }
    Some(parsed)
}

impl Parsed {
    /// Reads up to the messages, and gives the index at which they start.
    fn head(&mut self, body: &[Option<Symbol>]) -> Option<usize> {
        let category_at = 1 + match self.format? {
            ALL_SHIPS => 0,
            VTS => body
                .get(1)
                .map_or(Some(0), |first| first.map(Area::width))?,
            _ => 5,
        };
        let end = category_at + 6;
        if body.len() < end {
            let value = BadValue::new("an address, a category and a sender", "too few symbols");
            self.find(
                FindingKind::Malformed,
                "A1/2.1",
                "length",
                value,
                body.len(),
            );
            return None;
        }
        let address = whole(&body[1..category_at]);
        self.to = match self.format? {
            ALL_SHIPS => Some(Address::AllShips),
            VTS => address
                .and_then(|it| Area::read(&it).map_err(|it| self.findings.push(it)).ok())
                .map(Address::Area),
            INDIVIDUAL => self
                .identity(body, 1, "A1/5.1", "address")
                .map(Address::Station),
            other => {
                let value = BadValue::new("103, 116 or 120", other);
                self.find(
                    FindingKind::NotAllowed,
                    "A1/4.1",
                    "format specifier",
                    value,
                    0,
                );
                None
            }
        };
        self.category = body[category_at];
        if let Some(other) = self.category.filter(|&it| it != VTS) {
            let value = BadValue::new("103", other);
            self.find(
                FindingKind::NotAllowed,
                "A1/6.1",
                "category",
                value,
                category_at,
            );
        }
        self.from = self.identity(body, category_at + 1, "A1/7.1", "self-identification");
        Some(end)
    }

    fn identity(
        &mut self,
        body: &[Option<Symbol>],
        at: usize,
        id: &'static str,
        subject: &'static str,
    ) -> Option<Identity> {
        let read = Coded::read(&whole(&body[at..at + 5])?);
        read.map_err(|value| self.find(FindingKind::Malformed, id, subject, value, at))
            .ok()
    }

    fn body(&mut self, body: &[Option<Symbol>], start: usize) {
        if start == body.len() {
            let value = BadValue::new("1 to 4", 0);
            self.find(FindingKind::Malformed, "A1/8.1", "messages", value, start);
        }
        let mut at = start;
        while at < body.len() {
            at = self.message(body, at);
        }
        self.findings.extend(combination(&self.messages));
    }

    /// Reads the message at `at`, and gives the index of the next.
    fn message(&mut self, body: &[Option<Symbol>], at: usize) -> usize {
        let begins = |it: &Option<Symbol>| it.is_some_and(|it| it.value() >= 100);
        let is_extension = body[at] == Some(EXTENSION);
        let code = match body.get(at + 1) {
            _ if !is_extension => body[at],
            Some(next) if !begins(next) => *next,
            _ => Some(EXTENSION),
        };
        let start = at + 1 + usize::from(is_extension && code != Some(EXTENSION));
        let topic = code
            .and_then(Topic::of)
            .filter(|it| it.is_extension() == is_extension);
        let is_next = |it| begins(it) && *it != Some(NO_INFORMATION);
        let len = body[start..].iter().position(is_next);
        let len = len.filter(|_| !topic.is_some_and(Topic::is_open));
        let mut data = &body[start..len.map_or(body.len(), |len| start + len)];
        match (topic, code) {
            (Some(mut topic), _) => {
                // A1/8.1.12 does not say whether the 126 follows the request or its answer.
                let is_refusal = self.eos == Some(EOS_REPLY) && data == [Some(NO_INFORMATION)];
                topic = topic.answer().filter(|_| is_refusal).unwrap_or(topic);
                if topic.slots().is_empty() && data.first() == Some(&Some(NO_INFORMATION)) {
                    data = &[];
                }
                let message = Message::read(topic, data, start, &mut self.findings);
                self.messages.push(message);
            }
            (None, Some(code)) if is_extension => {
                let value = BadValue::new("00 to 14 after 104", code);
                self.find(FindingKind::Unassigned, "A1/T5", "extension", value, at);
            }
            (None, Some(code)) => {
                let value = BadValue::new("100 to 126, but not 117, 122 or 125", code);
                self.find(FindingKind::Unassigned, "A1/T4", "message", value, at);
            }
            (None, None) => {}
        }
        start + data.len()
    }

    fn find(
        &mut self,
        kind: FindingKind,
        id: &'static str,
        subject: &'static str,
        value: BadValue,
        at: usize,
    ) {
        let finding = Finding::new(kind, clause(id), subject, value);
        self.findings.push(finding.at(at));
    }
}

/// The rules on which messages may share a call.
pub(super) fn combination(messages: &[Message]) -> Vec<Finding> {
    let topics: Vec<_> = messages.iter().map(|it| it.topic).collect();
    let extensions: Vec<_> = topics.iter().filter(|it| it.is_extension()).collect();
    // A1/9.1 chains extensions with no limit, so a chain may count as one message.
    let count = topics
        .chunk_by(|a, b| a.is_extension() && b.is_extension())
        .count();
    let has = |topic| topics.contains(&topic);
    let is_mixed = extensions.iter().any(|&&it| it != Topic::OtherSystem);
    let rules = [
        (count > MAX_MESSAGES, "A1/8.1", "1 to 4 messages"),
        (
            has(Topic::Corrections) && topics.len() > 1,
            "A1/9.4",
            "corrections with no other message",
        ),
        (
            has(Topic::OtherSystem) && is_mixed,
            "A1/9.6",
            "other systems with no other extension",
        ),
        (
            has(Topic::Text) && extensions.len() > 1,
            "A1/9.1",
            "text with no other extension",
        ),
        (
            has(Topic::Text) && topics.last() != Some(&Topic::Text),
            "A1/9.10",
            "text as the last message",
        ),
    ];
    let finding = |(_, id, expected)| {
        let names: Vec<_> = messages.iter().map(Message::to_string).collect();
        let value = BadValue::new(expected, names.join(", "));
        Finding::new(FindingKind::NotAllowed, clause(id), "messages", value)
    };
    rules
        .into_iter()
        .filter(|rule| rule.0)
        .map(finding)
        .collect()
}

fn whole(symbols: &[Option<Symbol>]) -> Option<Vec<Symbol>> {
    symbols.iter().copied().collect()
}

/// Whom a call is for. It fixes the format specifier (A1/4.1).
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Address {
    /// Ships in an area.
    Area(Area),
    /// One station.
    Station(Identity),
    /// All ships.
    AllShips,
}
