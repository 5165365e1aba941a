//! How far a field of a station's call may be from what a step expects.

use dsc_spec_model::m493::CallDuration;
use dsc_vectors::{Key, Kind, System, degrees_apart};
use serde_json::Value;

/// M.825 names the digits of a position only down to hundredths of a minute.
const HUNDREDTH_DEG: f64 = 0.010_01 / 60.0;

/// Whether what was `seen` of a field will do for what is `due`.
pub(super) fn agrees(system: System, key: Key, due: &Value, seen: Option<&Value>) -> bool {
    let Some(seen) = seen else {
        // A bare 126 does not say what it has no information on (M.825 A1/8.1.12).
        return system == System::M825 && due.is_null();
    };
    let seconds = |it: &Value| Some(it.as_str()?.parse::<CallDuration>().ok()?.seconds());
    let is_near = match system {
        // A station that times a telephone call may round its seconds either way.
        _ if key == Key::DURATION => seconds(due)
            .zip(seconds(seen))
            .is_some_and(|(a, b)| a.abs_diff(b) <= 1),
        System::M825 if key.kind() == Kind::Text => due
            .as_str()
            .is_some_and(|it| seen.as_str().map(str::trim_end) == Some(it)),
        System::M825 => degrees_apart(due, seen).is_some_and(|it| it <= HUNDREDTH_DEG),
        _ => false,
    };
    is_near || key.kind().agrees(due, seen)
}
