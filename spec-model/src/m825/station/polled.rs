//! Annex 2 under a centre: replies in their slots, requests, and text in blocks.

use std::time::Duration;

use super::{CALLING_CHANNEL, Control, Fault, Mode, Station};
use crate::m825::fast::{Command, reply_start_ms};
use crate::m825::{Fields, Item, Value};
use crate::station::Lean;

/// The characters of a full block (A2/4.2).
const BLOCK_LEN: usize = 120;

/// A transponder's place under a centre.
#[derive(Debug, Clone)]
pub(super) struct Polled {
    group: u8,
    sequence: u8,
    /// What it asks for in each reply, until that is acknowledged.
    request: Option<Request>,
    /// Text that the centre has let it send, and the number of the block that it sent last.
    sending: Option<(Letter, u8)>,
}

/// The rows of A2/T8.
#[derive(Debug, Clone)]
enum Request {
    Text(Letter),
    ShipData,
    Particulars,
}

/// Text, and the transponder that it is for if it is not for the centre.
#[derive(Debug, Clone)]
struct Letter(String, Option<(u8, u8)>);

impl Request {
    fn number(&self) -> u8 {
        match self {
            Self::Text(Letter(_, None)) => 1,
            Self::Text(_) => 2,
            Self::ShipData => 3,
            Self::Particulars => 4,
        }
    }
}

impl Polled {
    pub fn new(group: u8, sequence: u8) -> Self {
        Self {
            group,
            sequence,
            request: None,
            sending: None,
        }
    }

    fn address(&self) -> Fields {
        let group = Fields::default().with(Item::Group, self.group);
        group.with(Item::Sequence, self.sequence)
    }
}

impl Station {
    fn polled(&mut self) -> Option<&mut Polled> {
        match &mut self.mode {
            Mode::Polled(polled) => Some(polled),
            _ => None,
        }
    }

    pub(super) fn want(&mut self, control: Control) {
        let request = match control {
            Control::Text(text, to) => Request::Text(Letter(text, to)),
            Control::RequestShipData => Request::ShipData,
            _ => Request::Particulars,
        };
        if let Some(polled) = self.polled() {
            polled.request = Some(request);
        }
    }

    pub(super) fn obey(&mut self, command: Command, fields: &Fields) -> Option<()> {
        let own = self.polled()?.clone();
        let number = |item| fields.number(item).map(|it| it as u8);
        let pair = |group, sequence| number(group).zip(number(sequence));
        let named = pair(Item::Group, Item::Sequence);
        let is_own = |address| address == Some((own.group, own.sequence));
        match command {
            Command::Poll if number(Item::Group)? == own.group || self.has(Fault::AnyGroup) => {
                self.reply(&own, fields)?;
            }
            Command::TextToShip if is_own(pair(Item::ToGroup, Item::ToSequence)) => {
                self.acknowledge(&own, command, number(Item::Block)?);
            }
            Command::AcknowledgeText => {
                let (letter, block) = own
                    .sending
                    .filter(|(it, _)| it.1.is_some() && it.1 == named)?;
                if number(Item::Block).is_none_or(|it| it == block) {
                    self.send_block(letter, block + 1)?;
                }
            }
            _ if !is_own(named) => {}
            Command::TextFromCentre if !self.has(Fault::NoTextAcknowledgement) => {
                self.acknowledge(&own, command, number(Item::Block)?);
            }
            Command::Assign => {
                self.channel = fields.number(Item::Channel)? as u16;
                self.set_power(fields.number(Item::PowerW)?);
                if !self.has(Fault::KeepsNumbers) {
                    let polled = self.polled()?;
                    (polled.group, polled.sequence) = pair(Item::NewGroup, Item::NewSequence)?;
                }
            }
            Command::Leave if !self.has(Fault::StaysFast) => {
                self.enter(CALLING_CHANNEL, Mode::Calls(None));
            }
            Command::AcknowledgeRequest => self.go_ahead(own, number(Item::Request)?, fields)?,
            _ => {}
        }
        Some(())
    }

    fn reply(&mut self, own: &Polled, poll: &Fields) -> Option<()> {
        let Value::Symbols(polled) = poll.get(Item::Polled)? else {
            return None;
        };
        let mut place = polled.iter().position(|it| it.value() == own.sequence)?;
        if self.has(Fault::SlotByNumber) {
            place = own.sequence.saturating_sub(1).into();
        }
        let request = own.request.as_ref().map_or(0, Request::number);
        let fields = own.address().with(Item::Request, request);
        self.send_packet(Command::Reply, fields, self.slot(place));
        Some(())
    }

    /// From the end of a packet to the start of the answer that has this place in the queue.
    fn slot(&self, place: usize) -> Duration {
        let limit = reply_start_ms(place);
        let (earliest, latest) = limit.bounds.unwrap_or((limit.nominal, limit.nominal));
        let start_ms = match (self.fault, self.chance.0) {
            (Some(Fault::EarlySlot), _) => earliest - 0.1,
            (Some(Fault::LateSlot), _) => latest + 0.1,
            (_, Lean::Earliest) => earliest,
            (_, Lean::Latest) => latest,
            (_, Lean::Random(_)) => limit.nominal,
        };
        Duration::from_secs_f64(start_ms / 1e3)
    }

    fn acknowledge(&mut self, own: &Polled, command: Command, block: u8) {
        let mut fields = own
            .address()
            .with(Item::Acknowledged, command.symbol().value());
        if !self.has(Fault::NoBlockNumber) {
            fields.set(Item::Block, block);
        }
        self.send_packet(Command::AcknowledgeText, fields, self.slot(0));
    }

    /// Takes the centre's acknowledgement of a request, or of a block of text.
    fn go_ahead(&mut self, own: Polled, request: u8, fields: &Fields) -> Option<()> {
        if let Some(Value::Symbols(data)) = fields.get(Item::Data)
            && let Some((letter @ Letter(_, None), block)) = own.sending.clone()
        {
            return (data[0].value() == block).then(|| self.send_block(letter, block + 1))?;
        }
        match self
            .polled()?
            .request
            .take_if(|it| it.number() == request)?
        {
            Request::Text(letter) => self.send_block(letter, 1)?,
            Request::ShipData => {}
            Request::Particulars => {
                self.send_packet(Command::Particulars, own.address(), self.slot(0))
            }
        }
        Some(())
    }

    /// Sends the block with this number, the first being 1, if the text has so many.
    fn send_block(&mut self, letter: Letter, block: u8) -> Option<()> {
        let len = BLOCK_LEN + usize::from(self.has(Fault::LongBlocks));
        self.polled()?.sending = None;
        let mut blocks = letter.0.as_bytes().chunks(len);
        let count = u8::try_from(blocks.len()).ok()?;
        let text = String::from_utf8_lossy(blocks.nth(usize::from(block) - 1)?);
        let mut fields = self
            .polled()?
            .address()
            .with(Item::Text, Value::Text(text.into()));
        fields = fields.with(Item::Blocks, count).with(Item::Block, block);
        let command = letter.1.map_or(Command::TextToCentre, |(group, sequence)| {
            fields.extend([
                (Item::ToGroup, group.into()),
                (Item::ToSequence, sequence.into()),
            ]);
            Command::TextToShip
        });
        self.send_packet(command, fields, self.slot(0));
        self.polled()?.sending = Some((letter.clone(), block));
        if self.has(Fault::HurriesBlocks) {
            self.send_block(letter, block + 1)?;
        }
        Some(())
    }
}
