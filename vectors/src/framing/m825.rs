//! The packets of M.825 Annex 2.

use dsc_spec_model::m493::{Context, Symbol};
use dsc_spec_model::m825::fast::{self, Packet};

use super::{Found, Framing, Scheme};
use crate::meaning::Refusal;
use crate::meaning::m493::parsed;
use crate::meaning::m825::refusal;
use crate::{Content, Key, Meaning, Part, Reading};

pub(super) struct Packets;

impl Scheme for Packets {
    fn part(&self, content: &Content, _: Context) -> Part {
        Part::Framed(Packet::from(content.sequence.clone()).bits())
    }

    /// Flaws are left to the harness's judge, which can tell them from noise.
    fn find(&self, bits: &[bool]) -> Vec<Found> {
        let found = |packet: fast::Found| Found {
            framing: Framing::M825Packet,
            span: packet.bits.start.saturating_sub(fast::DOT_BITS)..packet.bits.end,
            valid: packet.packet().is_some(),
            symbols: packet.symbols,
            flaws: Vec::new(),
        };
        fast::find(bits).into_iter().map(found).collect()
    }

    fn read(&self, symbols: &[Option<Symbol>], _: Context) -> Reading {
        let packet = fast::parse(symbols);
        let mut reading = Reading::default();
        reading
            .meaning
            .put(Key::VTS_COMMAND, packet.command.map(|it| it.name()));
        reading.meaning.put_items([&packet.fields].into_iter());
        reading.findings = packet.findings;
        reading
    }

    fn write(&self, meaning: &Meaning, context: Context) -> Option<Result<Content, Refusal>> {
        let command = meaning.known(Key::VTS_COMMAND, parsed).transpose()?;
        Some(command.and_then(|command| {
            let fields = meaning.vts_fields().map_err(|why| (None, why))?;
            let packet = Packet::of(command, &fields).map_err(refusal)?;
            meaning.carried_by(
                Content::framed(Framing::M825Packet, packet.sequence().clone()),
                context,
            )
        }))
    }
}
