//! Between a [`Meaning`] and the calls and packets of M.825.

use dsc_spec_model::m493::symbols::{EOS_PLAIN, EOS_REQUEST};
use dsc_spec_model::m493::{Context, Symbol};
use dsc_spec_model::m825::{
    self, Address, Area, Call, Fields, Item, Message, Point, RegionalChannel, ShipType, Ships,
};
use dsc_spec_model::{BadValue, Finding};
use serde_json::{Value, json};

use super::m493::{Refusal, float, parsed, whole};
use super::{Content, Key, Kind, Meaning, Reading, value};

impl Reading {
    pub(super) fn of_vts_call(call: m825::Parsed) -> Self {
        let mut meaning = Meaning::default();
        for (key, symbol) in [
            (Key::FORMAT, call.format),
            (Key::CATEGORY, call.category),
            (Key::EOS, call.eos),
        ] {
            meaning.put(key, symbol.map(Symbol::value));
        }
        match call.to {
            Some(Address::Station(to)) => meaning.put(Key::TO, Some(to.mmsi())),
            Some(Address::Area(area)) => meaning.put(Key::VTS_AREA, Some(show_area(&area))),
            _ => {}
        }
        meaning.put(Key::FROM, call.from.map(|it| it.mmsi()));
        let names: Value = call.messages.iter().map(Message::to_string).collect();
        meaning.put(Key::VTS_MESSAGES, Some(names));
        meaning.put_items(call.messages.iter().map(|it| &it.fields));
        Self {
            meaning,
            findings: call.findings,
            rejected: false,
        }
    }
}

impl Meaning {
    /// Whether this is a call or a packet of M.825.
    pub fn is_vts(&self) -> bool {
        self.get(Key::VTS_MESSAGES)
            .or(self.get(Key::VTS_COMMAND))
            .is_some()
    }

    /// Those of the entries that M.825 has an item for.
    pub fn vts_fields(&self) -> Result<Fields, String> {
        self.items(Item::ALL.iter().copied(), None)
            .map_err(|(_, why)| why)
    }

    /// Takes the items of several messages. One that several have becomes a list if its key can
    /// hold one, and otherwise keeps its first value.
    pub(crate) fn put_items<'a>(&mut self, each: impl Iterator<Item = &'a Fields> + Clone) {
        for (item, _) in each.clone().flat_map(Fields::iter) {
            let mut all: Vec<_> = each
                .clone()
                .filter_map(|it| it.get(item))
                .map(show)
                .collect();
            let key = key_of(item);
            let is_list = all.len() > 1 && key.kind() == Kind::Data;
            self.put(
                key,
                Some(if is_list {
                    all.into()
                } else {
                    all.swap_remove(0)
                }),
            );
        }
    }

    /// The values of these items; with `turn`, those at that place of their lists.
    fn items(
        &self,
        items: impl Iterator<Item = Item>,
        turn: Option<usize>,
    ) -> Result<Fields, Refusal> {
        let mut fields = Fields::default();
        for item in items {
            let key = key_of(item);
            let given = match (self.get(key), turn) {
                (Some(Value::Array(all)), Some(turn)) => all.get(turn),
                (given, _) => given,
            };
            let read = given.map(|it| typed(item, it)).transpose();
            let read = read.map_err(|error| (Some(key), format!("{key}: {error}")))?;
            fields.extend(read.map(|it| (item, it)));
        }
        if fields.get(Item::Second).is_none()
            && matches!(fields.get(Item::Time), Some(m825::Value::Time(_)))
        {
            fields.set(Item::Second, 0);
        }
        Ok(fields)
    }

    /// The call of Annex 1 that this describes, if it is meant as one.
    pub(super) fn vts_call(&self, context: Context) -> Result<Option<Content>, Refusal> {
        let Some(names) = self.known(Key::VTS_MESSAGES, |it| list(it, parsed::<Message>))? else {
            return Ok(None);
        };
        let mut messages = names.clone();
        for (at, message) in messages
            .iter_mut()
            .enumerate()
            .filter(|(_, it)| !it.is_query)
        {
            let shares = |it: &&Message| {
                !it.is_query
                    && it
                        .topic
                        .items()
                        .any(|item| message.topic.items().any(|own| own == item))
            };
            let turn = names[..at].iter().filter(shares).count();
            let is_repeated = names.iter().filter(shares).count() > 1;
            message.fields = self.items(message.topic.items(), is_repeated.then_some(turn))?;
        }
        let (to, usual_eos) = match (
            self.known(Key::VTS_AREA, area)?,
            self.known(Key::TO, parsed)?,
        ) {
            (Some(area), _) => (Address::Area(area), EOS_REQUEST),
            (None, Some(to)) => (Address::Station(to), EOS_REQUEST),
            (None, None) => (Address::AllShips, EOS_PLAIN),
        };
        let from = self.known(Key::FROM, parsed)?;
        let from = from.ok_or((None, "the call needs its `from`".into()))?;
        let eos = self.known(Key::EOS, parsed)?.unwrap_or(usual_eos);
        let call = Call::new(to, from, &messages, eos).map_err(refusal)?;
        self.carried_by(Content::new(call.sequence().clone(), None), context)
            .map(Some)
    }

    /// `content`, unless something that was asked for is not in it.
    pub(crate) fn carried_by(
        &self,
        content: Content,
        context: Context,
    ) -> Result<Content, Refusal> {
        let read = content.read(context).meaning;
        let is_lost = |&(key, value): &(Key, &Value)| match read.get(key) {
            Some(sent) => matches!(key.kind(), Kind::Coded(_)) && sent != value,
            None => !value.is_null(),
        };
        match self.iter().find(is_lost) {
            Some((key, _)) => Err((Some(key), format!("this call cannot carry that {key}"))),
            None => Ok(content),
        }
    }
}

pub(crate) fn refusal(finding: Finding) -> Refusal {
    (finding.subject.parse().ok(), finding.to_string())
}

fn key_of(item: Item) -> Key {
    let key = Key::all().find(|key| key.name() == item.name());
    key.expect("a test finds the key of every item")
}

fn show(value: &m825::Value) -> Value {
    match value {
        m825::Value::Number(number) => value::number(*number),
        m825::Value::Point(point) => value::position(point.lat, point.lon),
        m825::Value::Time(time) => time.to_string().into(),
        m825::Value::Identity(identity) => identity.mmsi().into(),
        m825::Value::Text(text) => text.as_str().into(),
        m825::Value::Symbols(symbols) => symbols.iter().map(|it| it.value()).collect(),
        m825::Value::Channel(it) => {
            json!({"number": it.number, "narrow": it.narrow, "interference": it.interference})
        }
        _ => Value::Null,
    }
}

fn typed(item: Item, value: &Value) -> Result<m825::Value, BadValue> {
    let flag = |name| match &value[name] {
        Value::Null => Ok(false),
        other => other.as_bool().ok_or(BadValue::new("true or false", other)),
    };
    Ok(match (item, value) {
        (_, Value::Null) => m825::Value::Unknown,
        (Item::From | Item::To, _) => m825::Value::Identity(parsed(value)?),
        (Item::Time, _) => m825::Value::Time(parsed(value)?),
        (Item::Polled | Item::Data, _) => m825::Value::Symbols(list(value, parsed)?),
        (Item::PrimaryChannel | Item::SecondaryChannel | Item::GuardChannel, _) => {
            members(value, &["number", "narrow", "interference"])?;
            m825::Value::Channel(RegionalChannel {
                number: whole(&value["number"])?,
                narrow: flag("narrow")?,
                interference: flag("interference")?,
            })
        }
        (_, Value::String(text)) => m825::Value::Text(text.clone()),
        (_, Value::Object(_)) => m825::Value::Point(point(value)),
        _ => m825::Value::Number(value.as_f64().ok_or(BadValue::new("one value", value))?),
    })
}

/// A list, or one value that stands for a list of one.
fn list<T>(value: &Value, read: fn(&Value) -> Result<T, BadValue>) -> Result<Vec<T>, BadValue> {
    let all = value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice);
    all.iter().map(read).collect()
}

fn members(value: &Value, names: &[&str]) -> Result<(), BadValue> {
    let is_known =
        |map: &serde_json::Map<_, _>| map.keys().all(|it: &String| names.contains(&it.as_str()));
    let refusal = || BadValue::new(format!("members among {}", names.join(", ")), value);
    value
        .as_object()
        .is_some_and(is_known)
        .then_some(())
        .ok_or_else(refusal)
}

fn point(value: &Value) -> Point {
    let [lat, lon] = ["lat", "lon"].map(|name| float(&value[name]));
    Point { lat, lon }
}

fn show_area(area: &Area) -> Value {
    let mut shown = value::position(area.corner.lat, area.corner.lon);
    shown["height_min"] = value::number(area.height_min);
    shown["width_min"] = value::number(area.width_min);
    match area.ships {
        Ships::All => {}
        Ships::OnCourse(course) => shown["course_deg"] = course.into(),
        Ships::OfType(ship_type) => shown["ship_type"] = ship_type.number().into(),
    }
    shown
}

fn area(value: &Value) -> Result<Area, BadValue> {
    members(
        value,
        &[
            "lat",
            "lon",
            "height_min",
            "width_min",
            "course_deg",
            "ship_type",
        ],
    )?;
    let ships = match (value.get("course_deg"), value.get("ship_type")) {
        (None, None) => Ships::All,
        (Some(course), None) => Ships::OnCourse(whole(course)?),
        (None, Some(number)) => {
            let ship_type = ShipType::new(whole(number)?);
            Ships::OfType(ship_type.ok_or(BadValue::new("a ship_type from 50 to 99", number))?)
        }
        _ => return Err(BadValue::new("course_deg or ship_type", "both")),
    };
    Ok(Area {
        corner: point(value),
        height_min: float(&value["height_min"]),
        width_min: float(&value["width_min"]),
        ships,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_item_has_its_key() {
        assert!(
            Item::ALL
                .iter()
                .all(|&item| key_of(item).name() == item.name())
        );
    }
}
