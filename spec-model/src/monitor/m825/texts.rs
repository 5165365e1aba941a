//! Annex 2: what a transponder asks of the centre, and the text that it sends and acknowledges
//! (A2/3.2, A2/4.2 to A2/4.9, A2/5).

use super::facts::differs;
use super::facts::words;
use super::fast::{Mode, Packet, WAIT_S};
use super::{Watch, rules};
use crate::m825::fast::Command;
use crate::m825::station::Control;
use crate::m825::{Fields, Item, Value};
use crate::monitor::judgement::{Flaw, Rule};
use crate::monitor::ledger::{Ground, Stance, due_if};

/// What the operator has asked for under a centre.
#[derive(Debug, Clone)]
pub(super) struct Requests {
    /// The one that each reply is to carry, if that can be told. 0 is none.
    standing: Option<u8>,
    /// All that a reply may carry.
    made: Vec<u8>,
    /// The one in hand, if there is just one, and whether the centre has acknowledged it.
    only: Option<u8>,
    is_granted: bool,
    letter: Option<Letter>,
    /// The blocks of earlier texts, which it may send again for want of an acknowledgement.
    earlier: Vec<String>,
}

/// A text that is to go in blocks.
#[derive(Debug, Clone)]
struct Letter {
    text: String,
    to: Option<(u8, u8)>,
    /// The blocks so far by their numbers, and how many it has said that there are.
    blocks: Vec<(u8, String)>,
    count: Option<u8>,
}

fn rule_of(request: u8) -> Rule {
    match request {
        1 => rules::TEXT_REQUEST,
        2 => rules::SHIP_TEXT_REQUEST,
        3 => rules::DATA_REQUEST,
        4 => rules::REQUESTS,
        _ => rules::REPLY,
    }
}

fn small(fields: &Fields, item: Item) -> Option<u8> {
    fields.number(item).map(|it| it as u8)
}

impl Requests {
    pub fn none() -> Self {
        Self {
            standing: Some(0),
            made: Vec::new(),
            only: None,
            is_granted: false,
            letter: None,
            earlier: Vec::new(),
        }
    }

    /// Those in hand may now be dropped, or kept.
    pub fn doubt(&mut self) {
        self.standing = self.standing.filter(|&it| it == 0);
    }

    /// Whether the centre may have let it send what it has.
    pub fn has_leave(&self) -> bool {
        self.is_granted || self.only.is_none()
    }

    /// Takes the centre's acknowledgement of a request.
    pub fn grant(&mut self, request: Option<u8>) {
        self.is_granted |= request.is_some() && self.only == request;
        self.doubt();
    }
}

impl Watch<'_> {
    pub(super) fn want(&mut self, at_s: f64, control: &Control) {
        let request = match control {
            Control::Text(text, _) if self.mode == Mode::Broadcasting => {
                let wanted = Packet::Of(
                    Command::TextBroadcast,
                    Fields::default().with(Item::Text, Value::Text(text.clone())),
                );
                let name = "the broadcast of a text";
                let ground = Ground::new(Stance::Due, rules::TEXT_BROADCAST, name, at_s, wanted);
                // It may be sent again until it is acknowledged.
                let ground = ground.until(at_s + WAIT_S);
                self.packets.add(ground.clone());
                return self.packets.add(
                    Ground {
                        stance: Stance::Allowed,
                        ..ground
                    }
                    .until(f64::INFINITY)
                    .times(u32::MAX),
                );
            }
            Control::Text(text, to) => {
                let letter = Letter {
                    text: text.clone(),
                    to: *to,
                    blocks: Vec::new(),
                    count: None,
                };
                // One text may be queued behind another, or take its place.
                let is_first = !self.requests.made.iter().any(|it| [1, 2].contains(it));
                let is_done = self.requests.letter.as_ref().is_some_and(Letter::is_whole);
                let blocks = self
                    .requests
                    .letter
                    .take()
                    .into_iter()
                    .flat_map(|it| it.blocks);
                self.requests.earlier.extend(blocks.map(|it| it.1));
                self.requests.letter = Some(letter).filter(|_| is_first || is_done);
                1 + u8::from(to.is_some())
            }
            Control::RequestShipData => 3,
            _ => 4,
        };
        let is_plain = self.requests.standing == Some(0) && matches!(self.mode, Mode::Polled(..));
        self.requests.standing = is_plain.then_some(request);
        (self.requests.only, self.requests.is_granted) = (self.requests.standing, false);
        self.requests.made.push(request);
    }

    /// Takes a text that asks for an acknowledgement from every ship that hears it.
    pub(super) fn hear_text(&mut self, at_s: f64, text: &Fields, is_sure: bool) {
        let Some(from) = text.get(Item::From) else {
            return;
        };
        let stance = due_if(is_sure && self.mode == Mode::Broadcasting);
        let said = Fields::default().with(Item::To, from.clone());
        let wanted = Packet::Of(Command::AcknowledgeBroadcast, said);
        let name = "the acknowledgement of a broadcast text";
        let ground = Ground::new(stance, rules::TEXT_HEARD, name, at_s, wanted);
        self.packets.add(ground.until(at_s + WAIT_S));
    }

    /// What is wrong with the request in a reply to a poll.
    pub(super) fn misrequested(&mut self, said: &Fields) -> Option<Flaw> {
        let (request, requests) = (small(said, Item::Request)?, &mut self.requests);
        let due = match requests.standing {
            Some(due) => due,
            None if requests.made.contains(&request) => request,
            None => 0,
        };
        // The text does not say that a request is made more than once.
        if request != 0 && requests.standing == Some(request) {
            requests.standing = None;
        }
        // One that has had its go-ahead is over once the replies leave it out.
        if request == 0 && requests.is_granted {
            requests.standing = Some(0);
        }
        differs(rule_of(due), said, Item::Request, &due.into())
    }

    /// What is wrong with a block of text. When each goes is left to be inferred, and is not judged.
    pub(super) fn misspelt(&mut self, command: Command, said: &Fields) -> Vec<Flaw> {
        let is_for_ship = command == Command::TextToShip;
        let rule = match is_for_ship {
            true => rules::TEXT_TO_SHIP,
            false => rules::TEXT_TO_CENTRE,
        };
        if !self.requests.made.contains(&(1 + u8::from(is_for_ship))) {
            let cause = "the transponder sends a text that it was not given";
            return vec![Flaw::new(rule, cause, "none", words(said.get(Item::Text)))];
        }
        let is_earlier = matches!(said.get(Item::Text), Some(Value::Text(it)) if self.requests.earlier.contains(it));
        let letter = self.requests.letter.as_mut().filter(|_| !is_earlier);
        let Some(letter) = letter.filter(|it| it.to.is_some() == is_for_ship) else {
            return Vec::new();
        };
        let mut flaws = Vec::new();
        if let Some((group, sequence)) = letter.to {
            flaws.extend(differs(rule, said, Item::ToGroup, &group.into()));
            flaws.extend(differs(rule, said, Item::ToSequence, &sequence.into()));
        }
        if let Some(count) = letter.count {
            flaws.extend(differs(rule, said, Item::Blocks, &count.into()));
        }
        letter.count = small(said, Item::Blocks);
        if let (Some(number), Some(Value::Text(text))) =
            (small(said, Item::Block), said.get(Item::Text))
        {
            flaws.extend(letter.take(number, text).map(|due| {
                let seen = format!(
                    "block {number} of {}: {text}",
                    words(said.get(Item::Blocks))
                );
                Flaw::new(rule, "the blocks do not make up the text", due, seen)
            }));
        }
        flaws
    }
}

impl Letter {
    fn is_whole(&self) -> bool {
        self.count.map(usize::from) == Some(self.blocks.len())
    }

    /// Takes a block, and gives what it should have been if it is wrong. The first may be 0 or 1.
    fn take(&mut self, number: u8, text: &str) -> Option<String> {
        if let Some((_, earlier)) = self.blocks.iter().find(|it| it.0 == number) {
            return (earlier != text).then(|| format!("block {number} as before: {earlier}"));
        }
        let sent: usize = self.blocks.iter().map(|it| it.1.len()).sum();
        let rest = self.text.get(sent..).unwrap_or_default().to_owned();
        let due = self
            .blocks
            .last()
            .map_or(number.min(1), |it| it.0.saturating_add(1));
        self.blocks.push((number, text.into()));
        // The last may be padded.
        let is_last = rest.trim_end() == text.trim_end();
        let is_right =
            number == due && (is_last || rest.starts_with(text)) && self.is_whole() == is_last;
        (!is_right).then(|| format!("block {due}, as the last only if it ends the text: {rest}"))
    }
}
