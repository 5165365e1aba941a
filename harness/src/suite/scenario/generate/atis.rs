//! A radio of the inland waterways, keyed for any time from a moment to a quarter of an hour.

use serde_json::json;

use super::script::Script;

pub(super) fn write(script: &mut Script) {
    for _ in 0..script.between(3, 7) {
        for is_down in [true, false] {
            script.act("key", json!({"down": is_down}));
            let (least_s, most_s) =
                script.pick(&[(0, 2), (2, 30), (2, 30), (280, 320), (320, 960)]);
            script.pause(least_s, most_s);
        }
    }
    script.watch(400.0);
}
