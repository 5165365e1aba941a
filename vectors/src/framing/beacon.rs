//! The frame of an M.632 beacon. Its symbols are the 25 hexadecimal digits of the message.

use dsc_spec_model::m493::{Context, Symbol};
use dsc_spec_model::m632::{self, Deframed, Fields, Message, Position};
use dsc_spec_model::{Finding, FindingKind};
use serde_json::Value;

use super::{Found, Framing, Scheme};
use crate::meaning::m493::{float, parsed, whole};
use crate::meaning::{Refusal, value};
use crate::{Content, Key, Meaning, Part, Reading};

const KEYS: [Key; 7] = [
    Key::FROM,
    Key::POSITION,
    Key::TIME_UTC,
    Key::COURSE_DEG,
    Key::SPEED_KN,
    Key::ACTIVATED_UTC,
    Key::BEACON_NATURE,
];

pub(super) struct Beacon;

impl Scheme for Beacon {
    /// Symbols that are no message have no frame.
    fn part(&self, content: &Content, _: Context) -> Part {
        let message = Message::from_digits(content.sequence.symbols());
        Part::Framed(message.map(Message::frame).unwrap_or_default())
    }

    fn find(&self, bits: &[bool]) -> Vec<Found> {
        m632::find(bits).into_iter().map(Found::from).collect()
    }

    fn read(&self, symbols: &[Option<Symbol>], _: Context) -> Reading {
        let mut reading = Reading::default();
        let digits: Option<Vec<_>> = symbols.iter().copied().collect();
        match digits.map(|it| Message::from_digits(&it).map(Message::parse)) {
            Some(Ok(parsed)) => {
                (reading.meaning, reading.findings) = (meaning(&parsed.fields), parsed.findings)
            }
            Some(Err(value)) => reading.findings.push(Finding::new(
                FindingKind::Malformed,
                m632::STANDARD,
                "message",
                value,
            )),
            None => {}
        }
        reading
    }

    fn write(&self, meaning: &Meaning, _: Context) -> Option<Result<Content, Refusal>> {
        meaning.get(Key::BEACON_NATURE)?;
        Some(message(meaning).map(Content::from))
    }
}

impl From<Message> for Content {
    fn from(message: Message) -> Self {
        Self::framed(Framing::Beacon, message.digits())
    }
}

impl From<Deframed> for Found {
    fn from(frame: Deframed) -> Self {
        Self {
            framing: Framing::Beacon,
            span: frame.start..frame.start + m632::FRAME_BITS,
            symbols: frame.message.digits().received(),
            valid: frame.valid,
            flaws: frame.flaws,
        }
    }
}

fn meaning(fields: &Fields) -> Meaning {
    let mut meaning = Meaning::default();
    meaning.put(Key::FROM, fields.identity.map(|it| it.mmsi()));
    meaning.put(
        Key::POSITION,
        fields
            .position
            .map(|it| value::position(it.lat(), it.lon())),
    );
    meaning.put(Key::TIME_UTC, fields.fixed.map(|it| it.to_string()));
    meaning.put(Key::COURSE_DEG, fields.course_deg);
    meaning.put(Key::SPEED_KN, fields.speed_kn);
    meaning.put(
        Key::ACTIVATED_UTC,
        fields.activated.map(|it| it.to_string()),
    );
    meaning.put(Key::BEACON_NATURE, fields.nature);
    meaning
}

fn message(meaning: &Meaning) -> Result<Message, Refusal> {
    if let Some((key, _)) = meaning.iter().find(|(key, _)| !KEYS.contains(key)) {
        return Err((Some(key), format!("a beacon's message has no {key}")));
    }
    let position = |it: &Value| Position::from_degrees(float(&it["lat"]), float(&it["lon"]));
    let mut fields = Fields::default();
    fields.identity = meaning.known(Key::FROM, parsed)?;
    fields.position = meaning.known(Key::POSITION, position)?;
    fields.fixed = meaning.known(Key::TIME_UTC, parsed)?;
    fields.course_deg = meaning.known(Key::COURSE_DEG, whole)?;
    fields.speed_kn = meaning.known(Key::SPEED_KN, whole)?;
    fields.activated = meaning.known(Key::ACTIVATED_UTC, parsed)?;
    fields.nature = meaning.known(Key::BEACON_NATURE, whole)?;
    Message::new(&fields).map_err(|error| (None, error.to_string()))
}
