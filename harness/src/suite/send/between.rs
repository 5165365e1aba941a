//! Positions that lie between the steps of their field, as a receiver of satellites gives them.
//!
//! The text does not say whether such a position is rounded or cut short. Either passes, and so
//! does an expansion that holds what was cut off.

use std::borrow::Cow;

use dsc_spec_model::m493::Edition;
use dsc_vectors::{Content, Key, Sent, System, Vector, tag};
use serde_json::json;

use super::Request;

/// Minutes north and east, and the key under which they are asked for: short of a whole degree,
/// either side of a half, by the ends of both ranges, and short of a whole minute.
const POSITIONS: [(Key, [f64; 2]); 4] = [
    (Key::POSITION, [2939.97, -779.996]),
    (Key::POSITION, [-1987.6, 9073.4]),
    (Key::POSITION, [-0.7, -10799.7]),
    (Key::ENHANCED_POSITION, [2_939.999_97, -766.123_48]),
];

/// The requests for a plain call, if it has a position.
pub(super) fn requests(plain: &Vector) -> Vec<Request<'static>> {
    let has_position = |it: &&Sent| it.meaning.get(Key::POSITION).is_some();
    let is_plain = plain.system == System::M493 && plain.controls.is_empty();
    let Some(call) = plain.plain_call().filter(|it| is_plain && has_position(it)) else {
        return Vec::new();
    };
    let context = plain.context;
    let request = |((key, minutes), number): ((Key, [f64; 2]), u8)| {
        let answer = |key: Key, to_step: fn(f64) -> f64| {
            let steps = if key == Key::POSITION { 1.0 } else { 1e4 };
            let [lat, lon] = minutes.map(|it| to_step(it * steps) / steps / 60.0);
            let mut meaning = call.meaning.clone();
            meaning.remove(Key::POSITION);
            meaning.set(key, &json!({"lat": lat, "lon": lon})).ok()?;
            Some(Sent::legal(Content::of(&meaning, context).ok()?, context))
        };
        let mut answers = vec![answer(key, f64::trunc)?, answer(key, f64::round)?];
        if key == Key::POSITION {
            answers.extend(answer(Key::ENHANCED_POSITION, f64::round));
        } else if context.edition == Edition::E10 {
            return None;
        }
        let mut vector = plain.clone();
        vector.calls = vec![answers[0].clone()];
        let asked = json!({"lat": minutes[0] / 60.0, "lon": minutes[1] / 60.0});
        vector.calls[0].meaning.set(key, &asked).ok()?;
        vector.id = format!("{}/{number}", plain.id.replacen('/', "/between-steps/", 1));
        vector.title = format!(
            "{}: position {number} between the steps of its field",
            plain.title
        );
        vector.clauses = key.clauses(&call.meaning, context);
        vector.tags = vec!["fields".into(), tag::EACH_CALL.into()];
        vector.controls = vec![plain.id.clone()];
        Some(Request {
            vector: Cow::Owned(vector),
            answers,
        })
    };
    POSITIONS.into_iter().zip(1..).filter_map(request).collect()
}
