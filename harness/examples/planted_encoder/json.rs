//! Enough JSON to read a call. Escapes in strings are kept as written, since no field has any.

use crate::Result;

const MAX_DEPTH: u8 = 16;

pub enum Json {
    Null,
    Number(f64),
    Text(String),
    Object(Vec<(String, Json)>),
    /// A boolean or a list, which no field of a call needs.
    Other,
}

impl Json {
    /// The value of a key, which may be null.
    pub fn get(&self, key: &str) -> Option<&Json> {
        let Json::Object(members) = self else {
            return None;
        };
        members
            .iter()
            .find(|(name, _)| name == key)
            .map(|(_, value)| value)
    }

    /// The value of a key, unless it is absent or null.
    pub fn known(&self, key: &str) -> Option<&Json> {
        self.get(key).filter(|value| !matches!(value, Json::Null))
    }

    pub fn number(&self, key: &str, min: f64, max: f64) -> Result<f64> {
        match self.get(key) {
            Some(&Json::Number(value)) if (min..=max).contains(&value) => Ok(value),
            _ => Err(format!("{key} must be a number from {min} to {max}").into()),
        }
    }

    pub fn text(&self, key: &str) -> Result<&str> {
        match self.get(key) {
            Some(Json::Text(text)) => Ok(text),
            _ => Err(format!("{key} must be a string").into()),
        }
    }
}

pub fn parse(mut text: &str) -> Result<Json> {
    match value(&mut text, 0) {
        Some(object @ Json::Object(_)) if text.trim().is_empty() => Ok(object),
        _ => Err("the input is not one JSON object".into()),
    }
}

fn eat(rest: &mut &str, token: &str) -> bool {
    *rest = rest.trim_start();
    rest.strip_prefix(token)
        .map(|after| *rest = after)
        .is_some()
}

fn string(rest: &mut &str) -> Option<String> {
    eat(rest, "\"").then_some(())?;
    let mut escaped = false;
    let end = rest.find(|c| {
        let closes = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    })?;
    let text = rest[..end].to_owned();
    *rest = &rest[end + 1..];
    Some(text)
}

/// Items with commas between them, up to `close`.
fn items<T>(rest: &mut &str, close: &str, item: impl Fn(&mut &str) -> Option<T>) -> Option<Vec<T>> {
    let mut all = Vec::new();
    while !eat(rest, close) {
        (all.is_empty() || eat(rest, ",")).then_some(())?;
        all.push(item(rest)?);
    }
    Some(all)
}

fn value(rest: &mut &str, depth: u8) -> Option<Json> {
    if depth > MAX_DEPTH {
        None
    } else if eat(rest, "{") {
        let member = |rest: &mut &str| {
            let key = string(rest)?;
            eat(rest, ":").then_some(())?;
            Some((key, value(rest, depth + 1)?))
        };
        items(rest, "}", member).map(Json::Object)
    } else if eat(rest, "[") {
        items(rest, "]", |rest| value(rest, depth + 1)).map(|_| Json::Other)
    } else if eat(rest, "true") || eat(rest, "false") {
        Some(Json::Other)
    } else if eat(rest, "null") {
        Some(Json::Null)
    } else if rest.starts_with('"') {
        string(rest).map(Json::Text)
    } else {
        let (number, after) = rest.split_at(rest.find(|c| !"+-.eE0123456789".contains(c))?);
        *rest = after;
        number.parse().ok().map(Json::Number)
    }
}
