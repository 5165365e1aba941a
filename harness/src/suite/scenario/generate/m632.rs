//! A beacon that is set off anywhere on the globe, and drifts.

use serde_json::json;

use super::script::Script;

pub(super) fn write(script: &mut Script) {
    for _ in 0..script.between(1, 2) {
        let place = script.place();
        script.fix(place);
        script.pause(0, 50_000);
    }
    let mut arguments = json!({});
    if script.chance(40) {
        arguments["beacon_nature"] = script.between(1, 8).into();
    }
    let action = script.pick(&["activate-beacon", "activate-beacon", "float-free"]);
    script.act(action, arguments);
    for _ in 0..script.between(0, 2) {
        script.pause(600, 6000);
        let place = script.place();
        script.fix(place);
    }
    script.watch(20_000.0);
}
