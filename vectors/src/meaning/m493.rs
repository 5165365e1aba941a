//! Between a [`Meaning`] and the fields of an M.493 call.

use std::str::FromStr;

use dsc_spec_model::m493::{
    Area, Call, CallType, Context, Fields, Identity, Position, Stated, Symbol, Tuning,
};
use dsc_spec_model::{BadValue, Band};
use serde_json::{Value, json};

use super::{Key, Meaning, value};

impl From<&Fields> for Meaning {
    fn from(fields: &Fields) -> Self {
        let mut meaning = Self::default();
        meaning.put(Key::CALL_TYPE, fields.call_type().map(CallType::name));
        for (key, symbol) in [
            (Key::FORMAT, fields.format),
            (Key::CATEGORY, fields.category),
            (Key::TELECOMMAND1, fields.telecommand1),
            (Key::TELECOMMAND2, fields.telecommand2),
            (Key::NATURE, fields.nature),
            (Key::FOLLOW_UP, fields.follow_up),
            (Key::EOS, fields.eos),
        ] {
            meaning.put(key, symbol.map(Symbol::value));
        }
        meaning.put(Key::TO, fields.to.map(Identity::mmsi));
        meaning.put(Key::FROM, fields.from.map(Identity::mmsi));
        meaning.put(Key::CASUALTY, stated(fields.casualty, Identity::mmsi));
        let area = |it: Area| json!({"lat": it.lat(), "lon": it.lon(), "height": it.height(), "width": it.width()});
        meaning.put(Key::AREA, fields.area.map(area));
        let position = |it: Position| value::position(it.lat(), it.lon());
        meaning.put(Key::POSITION, stated(fields.position, position));
        meaning.put(Key::TIME_UTC, stated(fields.time, |it| it.to_string()));
        for (khz, channel, tuning) in [
            (Key::RX_KHZ, Key::RX_CHANNEL, fields.rx),
            (Key::TX_KHZ, Key::TX_CHANNEL, fields.tx),
        ] {
            meaning.put(khz, tuning.and_then(Tuning::khz).map(value::number));
            meaning.put(channel, tuning.and_then(Tuning::channel));
        }
        meaning.put(Key::DURATION, fields.duration.map(|it| it.to_string()));
        meaning.put(Key::NUMBER, fields.number.map(|it| it.to_string()));
        meaning
    }
}

fn stated<T, V: Into<Value>>(field: Option<Stated<T>>, show: impl Fn(T) -> V) -> Option<Value> {
    field.map(|stated| stated.known().map(show).into())
}

/// What is wrong with a meaning, and the key at fault if it is one.
pub(crate) type Refusal = (Option<Key>, String);

impl Meaning {
    /// The legal call that this describes. Fields that follow from `call_type` may be left out.
    pub(crate) fn call(&self, context: Context) -> Result<Call, Refusal> {
        let call_type = self.known(Key::CALL_TYPE, parsed)?;
        let call_type = call_type.ok_or((None, "the call needs its call_type".into()))?;
        Call::new(call_type, self.typed(context.band)?, context)
            .map_err(|error| (None, error.to_string()))
    }

    fn typed(&self, band: Band) -> Result<Fields, Refusal> {
        let mut fields = Fields::default();
        fields.format = self.known(Key::FORMAT, parsed)?;
        fields.to = self.known(Key::TO, parsed)?;
        fields.area = self.known(Key::AREA, area)?;
        fields.category = self.known(Key::CATEGORY, parsed)?;
        fields.from = self.known(Key::FROM, parsed)?;
        fields.telecommand1 = self.known(Key::TELECOMMAND1, parsed)?;
        fields.telecommand2 = self.known(Key::TELECOMMAND2, parsed)?;
        fields.casualty = self.stated(Key::CASUALTY, parsed)?;
        fields.nature = self.known(Key::NATURE, parsed)?;
        fields.position = self.stated(Key::POSITION, position)?;
        fields.time = self.stated(Key::TIME_UTC, parsed)?;
        fields.follow_up = self.known(Key::FOLLOW_UP, parsed)?;
        fields.rx = self.tuning(Key::RX_KHZ, Key::RX_CHANNEL, band)?;
        fields.tx = self.tuning(Key::TX_KHZ, Key::TX_CHANNEL, band)?;
        fields.duration = self.known(Key::DURATION, parsed)?;
        fields.number = self.known(Key::NUMBER, parsed)?;
        fields.eos = self.known(Key::EOS, parsed)?;
        Ok(fields)
    }

    fn tuning(&self, khz: Key, channel: Key, band: Band) -> Result<Option<Tuning>, Refusal> {
        let frequency = self.known(khz, |value| Tuning::from_khz(float(value)))?;
        match self.known(channel, |value| Tuning::from_channel(whole(value)?, band))? {
            Some(_) if frequency.is_some() => {
                Err((Some(channel), format!("give {khz} or {channel}, not both")))
            }
            channel => Ok(channel.or(frequency)),
        }
    }

    fn stated<T>(
        &self,
        key: Key,
        read: impl Fn(&Value) -> Result<T, BadValue>,
    ) -> Result<Option<Stated<T>>, Refusal> {
        match self.get(key) {
            Some(Value::Null) => Ok(Some(Stated::Unknown)),
            _ => Ok(self.known(key, read)?.map(Stated::Known)),
        }
    }

    pub(crate) fn known<T>(
        &self,
        key: Key,
        read: impl Fn(&Value) -> Result<T, BadValue>,
    ) -> Result<Option<T>, Refusal> {
        let value = self.get(key).filter(|value| !value.is_null());
        let read = value.map(read).transpose();
        read.map_err(|error| (Some(key), format!("{key}: {error}")))
    }
}

pub(crate) fn parsed<T: FromStr<Err = BadValue>>(value: &Value) -> Result<T, BadValue> {
    match value.as_str() {
        Some(text) => text.parse(),
        None => value.to_string().parse(),
    }
}

pub(crate) fn float(value: &Value) -> f64 {
    value.as_f64().unwrap_or(f64::NAN)
}

pub(crate) fn whole<T: TryFrom<i64>>(value: &Value) -> Result<T, BadValue> {
    let number = value.as_i64().and_then(|number| number.try_into().ok());
    number.ok_or_else(|| BadValue::new("a whole number in range", value))
}

fn position(value: &Value) -> Result<Position, BadValue> {
    Position::from_degrees(float(&value["lat"]), float(&value["lon"]))
}

fn area(value: &Value) -> Result<Area, BadValue> {
    let (lat, lon) = (whole(&value["lat"])?, whole(&value["lon"])?);
    Area::new(lat, lon, whole(&value["height"])?, whole(&value["width"])?)
}
