//! What a call says, in the one vocabulary that vectors, `decode`, `encode` and decoders share.

mod clause;
mod content;
mod key;
pub(crate) mod m493;
pub(crate) mod m825;
mod reading;
pub(crate) mod value;
mod words;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use dsc_spec_model::BadValue;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};

pub use content::Content;
pub use key::{Key, Kind};
pub(crate) use m493::Refusal;
pub use reading::Reading;
pub use value::degrees_apart;

use crate::yaml::Written;

/// Values by [`Key`], each in its usual form. Null stands for a field that says "unknown"; a
/// field that the call does not have, or leaves empty, has no entry.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Meaning(BTreeMap<Key, Value>);

impl Meaning {
    /// About how much memory it takes.
    pub(crate) fn bytes(&self) -> usize {
        fn bytes(value: &Value) -> usize {
            let within: usize = match value {
                Value::String(text) => text.len(),
                Value::Array(list) => list.iter().map(bytes).sum(),
                Value::Object(map) => map.iter().map(|(key, it)| key.len() + bytes(it)).sum(),
                _ => 0,
            };
            size_of::<Value>() + within
        }
        self.iter().map(|(_, value)| bytes(value)).sum()
    }

    /// The value under `key`.
    pub fn get(&self, key: Key) -> Option<&Value> {
        self.0.get(&key)
    }

    /// Every entry, in the order of a call.
    pub fn iter(&self) -> impl Iterator<Item = (Key, &Value)> {
        self.0.iter().map(|(&key, value)| (key, value))
    }

    /// Sets a key, if the value is of its kind.
    pub fn set(&mut self, key: Key, value: &Value) -> Result<(), BadValue> {
        self.0.insert(key, key.kind().normalise(value)?);
        Ok(())
    }

    /// Takes a key out.
    pub fn remove(&mut self, key: Key) {
        self.0.remove(&key);
    }

    /// The entries under these keys.
    #[must_use]
    pub fn only(mut self, keys: &[Key]) -> Self {
        self.0.retain(|key, _| keys.contains(key));
        self
    }

    /// The keys that are not as in `other`, whichever of the two has them.
    #[doc(hidden)]
    pub fn changes_from(&self, other: &Self) -> impl Iterator<Item = Key> {
        Key::all().filter(move |&key| self.get(key) != other.get(key))
    }

    /// Takes over every entry of `other`.
    pub fn merge(&mut self, other: &Self) {
        self.0.extend(other.0.clone());
    }

    /// Sets a key to a value that is already in its usual form, if there is one.
    pub(crate) fn put(&mut self, key: Key, value: Option<impl Into<Value>>) {
        self.0.extend(value.map(|value| (key, value.into())));
    }
}

impl Serialize for Meaning {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(key, value)| (key.name(), value)))
    }
}

impl<'de> Deserialize<'de> for Meaning {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries)
    }
}

struct Entries;

impl<'de> de::Visitor<'de> for Entries {
    type Value = Meaning;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the fields of a call")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Meaning, A::Error> {
        let mut meaning = Meaning::default();
        while let Some(Written(Name(key))) = map.next_key()? {
            let value = map.next_value()?;
            if let Some(key) = key {
                let set = meaning.set(key, &value);
                set.map_err(|error| de::Error::custom(format!("{key}: {error}")))?;
            }
        }
        Ok(meaning)
    }
}

/// A key, or the `version` that heads a file holding one call.
struct Name(Option<Key>);

impl FromStr for Name {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let key = (!text.eq_ignore_ascii_case("version")).then(|| text.parse());
        key.transpose().map(Self)
    }
}

impl JsonSchema for Meaning {
    fn schema_name() -> Cow<'static, str> {
        "Meaning".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let property = |key: Key| {
            let types = match key.kind() {
                Kind::Position | Kind::Area => json!(["object", "string", "null"]),
                Kind::Data => json!(["array", "object", "string", "number", "null"]),
                _ => json!(["string", "number", "null"]),
            };
            let schema = json!({"description": key.description(), "type": types});
            (key.name().to_owned(), schema)
        };
        let properties: serde_json::Map<_, _> = Key::all().map(property).collect();
        json_schema!({"type": "object", "properties": properties, "additionalProperties": false})
    }
}
