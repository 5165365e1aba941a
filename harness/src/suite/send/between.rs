//! Positions between whole minutes, as a receiver of satellites gives them.
//!
//! The text does not say whether such a position is rounded or cut short. Either passes, and so
//! does an expansion that holds what was cut off.

use std::borrow::Cow;

use dsc_vectors::{Content, Key, Sent, System, Vector, tag};
use serde_json::{Value, json};

use super::Request;

/// Minutes north and east: short of a whole degree, either side of a half, and by the ends of
/// both ranges.
const MINUTES: [[f64; 2]; 3] = [[2939.97, -779.996], [-1987.6, 9073.4], [-0.7, -10799.7]];

/// The requests for a plain call, if it has a position.
pub(super) fn requests(plain: &Vector) -> Vec<Request<'static>> {
    let has_position = |it: &&Sent| it.meaning.get(Key::POSITION).is_some();
    let is_plain = plain.system == System::M493 && plain.controls.is_empty();
    let Some(call) = plain.plain_call().filter(|it| is_plain && has_position(it)) else {
        return Vec::new();
    };
    let request = |(minutes, number): ([f64; 2], u8)| {
        let degrees = |to_whole: fn(f64) -> f64| json!({"lat": to_whole(minutes[0]) / 60.0, "lon": to_whole(minutes[1]) / 60.0});
        let with = |key: Key, position: &Value| {
            let mut meaning = call.meaning.clone();
            meaning.remove(Key::POSITION);
            meaning.set(key, position).ok()?;
            Some(meaning)
        };
        let answer = |key: Key, position: Value| {
            let content = Content::of(&with(key, &position)?, plain.context).ok()?;
            Some(Sent::legal(content, plain.context))
        };
        let answers = [
            answer(Key::POSITION, degrees(f64::trunc)),
            answer(Key::POSITION, degrees(f64::round)),
            answer(Key::ENHANCED_POSITION, degrees(|it| it)),
        ];
        let answers: Vec<_> = answers.into_iter().flatten().collect();
        let mut vector = plain.clone();
        vector.calls = vec![answers.first()?.clone()];
        vector.calls[0].meaning = with(Key::POSITION, &degrees(|it| it))?;
        vector.id = format!(
            "{}/{number}",
            plain.id.replacen('/', "/between-minutes/", 1)
        );
        vector.title = format!("{}: position {number} between whole minutes", plain.title);
        vector.clauses = Key::POSITION.clauses(&call.meaning, plain.context);
        vector.tags = vec!["fields".into(), tag::EACH_CALL.into()];
        vector.controls = vec![plain.id.clone()];
        Some(Request {
            vector: Cow::Owned(vector),
            answers,
        })
    };
    MINUTES.into_iter().zip(1..).filter_map(request).collect()
}
