//! `decode` and NMEA 2000.

use std::process::Command;

use rstest::rstest;
use serde_json::{Value, json};

use crate::nmea::{calls, utf16};
use crate::support::Folder;

/// An alert of 260981754, grounded at 48°06'N 012°45'W at 09:30, packed apart from the code.
const ALERT: &str = "70 70 1A 09 51 4B 28 67 64 FF FF FF FF FF FF FF FF FF FF FF FF 02 01 \
    40 7A AB 1C 20 81 66 F8 80 81 62 14 FF FF FF FF FF 7F FC \
    FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF";
const ALERT_BASE64: &str =
    "cHAaCVFLKGdk////////////////AgFAeqscIIFm+ICBYhT//////3/8//////////////////////////8=";
const SYMBOLS: &str = "112 26 09 81 75 40 103 14 80 60 12 45 09 30 100 127";

/// Its frames under this counter, each as bytes with blanks between them.
fn frames(counter: usize) -> Vec<String> {
    let bytes: Vec<_> = ["3E"].into_iter().chain(ALERT.split(' ')).collect();
    let frame =
        |(at, part): (usize, &[&str])| format!("{:02X} {}", 32 * counter + at, part.join(" "));
    bytes.chunks(7).enumerate().map(frame).collect()
}

fn each(line: impl Fn(&str) -> String) -> String {
    frames(1).iter().map(|it| line(it) + "\n").collect()
}

fn assert_is_the_alert(call: &Value) {
    let expected = json!({"valid": true, "call_type": "distress-alert", "from": "260981754", "nature": 103,
        "position": {"lat": 48.1, "lon": -12.75}, "time_utc": "09:30", "follow_up": 100, "eos": 127, "findings": []});
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&call[key], value, "{key} of {call}");
    }
}

#[rstest]
#[case::canboat(format!("# a comment\n2026-01-02-09:30:01.000,4,129808,9,255,62,{}\n", ALERT.replace(' ', ",")))]
#[case::canboat_frames(each(|it| format!("2026-01-02T09:30:01Z,4,129808,9,255,8,{}", it.replace(' ', ","))))]
#[case::candump_log(each(|it| format!("(1767346201.5) can0 11FB1009#{}", it.replace(' ', ""))))]
#[case::candump(each(|it| format!("  can0  11FB1009   [8]  {it}\n  can0  09F80103   [8]  00 3E 70 70 00 00 00 00")))]
#[case::old_candump(each(|it| format!("<0x11fb1009> [8] {it}").to_lowercase()))]
#[case::raw(each(|it| format!("09:30:01.000 R 11FB1009 {it}")))]
#[case::pasted(each(|it| format!("09:30:01.000\u{a0}R\u{a0}11FB1009\u{a0}{it}")))]
#[case::actisense(format!("A093001.000 09FF4 1FB10 {}\n", ALERT.replace(' ', "")))]
#[case::ikonvert(format!("!PDGY,129808,4,9,255,12.5,{ALERT_BASE64}\n$PDGY,000000,4,,5,482,1,0\n"))]
fn each_format_is_read_however_it_was_saved(#[case] log: String) {
    let folder = Folder::new();
    let windows = format!("\u{feff}{}", log.replace('\n', "\r\n"));
    for bytes in [
        log.trim_end().into(),
        utf16(&windows, u16::to_le_bytes),
        windows.into_bytes(),
    ] {
        folder.write("log", bytes);
        let [call] = &calls(&folder, "log")[..] else {
            panic!()
        };
        assert_is_the_alert(call);
    }
}

/// The next message has the same counter, or another.
#[rstest]
fn a_broken_fast_packet_is_a_finding_and_the_next_is_read(
    #[values(0, 3, 8)] lost: usize,
    #[values(1, 2)] counter: usize,
) {
    let (folder, mut broken) = (Folder::new(), frames(1));
    broken.remove(lost);
    let lines = [broken, frames(counter)].concat();
    folder.write(
        "log",
        String::from_iter(lines.iter().map(|it| format!("11FB1009 {it}\n"))),
    );
    let [broken, whole] = &calls(&folder, "log")[..] else {
        panic!()
    };
    assert_eq!(
        (
            &broken["valid"],
            &broken["findings"][0]["subject"],
            &whole["line"]
        ),
        (&json!(false), &json!("fast packet"), &json!(9))
    );
    assert_is_the_alert(whole);
}

#[test]
fn two_senders_may_take_turns_and_a_log_may_stop_short() {
    let folder = Folder::new();
    let both = each(|it| format!("11FB1009 {it}\n11FB100A {it}"));
    folder.write("log", format!("{both}11FB1009 {}", frames(2)[0]));
    let valid = calls(&folder, "log")
        .into_iter()
        .map(|it| it["valid"].clone());
    assert_eq!(Vec::from_iter(valid), [true, true, false]);
}

/// What `decode` prints with these flags for a recording of these symbols.
fn printed(symbols: &str, flags: &str) -> (Folder, String) {
    let folder = Folder::new();
    let made = folder.dsc(&format!(
        "encode --symbols {symbols} --band vhf -o call.wav"
    ));
    assert_eq!(made.code, 0, "{}", made.stderr);
    let text = folder.dsc(&format!("decode call.wav {flags}")).stdout;
    (folder, text)
}

#[test]
fn an_alert_is_written_byte_for_byte() {
    let (_, line) = printed(&format!("'{SYMBOLS}'"), "--nmea2000 actisense");
    assert!(
        line.ends_with(&format!("FF4 1FB10 {}\n", ALERT.replace(' ', ""))),
        "{line}"
    );
}

#[rstest]
fn the_bus_tells_a_call_as_a_sentence_does(
    #[values("canboat", "candump", "raw", "actisense", "ikonvert")] format: &str,
    #[values(
        "'112 26 09 81 75 40 103 14 80 60 12 45 09 30 100 127' --expansion '100 75 00 45 01 127'",
        "'112 26 09 81 75 40 107 99 99 99 99 99 88 88 100 127'",
        "'120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117'"
    )]
    symbols: &str,
) {
    let (folder, log) = printed(symbols, &format!("--nmea2000 {format}"));
    folder.write("log", log);
    let [direct, by_bus] =
        ["call.wav", "log"].map(|it| folder.dsc(&format!("decode {it} --nmea")).stdout);
    assert!(
        direct.starts_with("$CDDSC") && direct == by_bus,
        "{direct}{by_bus}"
    );
}

#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_the_real_messages_are_read() {
    let path = std::env::var("DSC_FIELD_DATA").unwrap() + "/nmea2000.canboat.txt";
    let [alert, safety, reply] = &calls(&Folder::new(), &format!("'{path}'"))[..] else {
        panic!()
    };
    let assert_has = |call: &Value, expected: Value| {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&call[key], value, "{key} of {call}");
        }
    };
    // The positions and times are those that canboatjs reads.
    assert_has(
        alert,
        json!({"valid": true, "call_type": "distress-alert", "nature": 110, "time_utc": "02:13",
        "enhanced_position": {"lat": -41.10148, "lon": 174.8676983}}),
    );
    assert_eq!(alert["findings"][0]["subject"], "expansion data");
    assert_has(
        safety,
        json!({"call_type": "all-ships", "category": 108, "from": "002241024", "rx_channel": 16, "findings": []}),
    );
    assert_has(
        reply,
        json!({"call_type": "position-reply", "time_utc": "10:46", "findings": [],
        "enhanced_position": {"lat": 38.9292, "lon": 1.493705}}),
    );
}

/// Runs a script on each line of `text`, which it has as `line`, and gives what it makes of them.
fn in_node(setup: &str, each: &str, text: &str) -> Vec<Value> {
    let script = format!(
        "{setup}; const all = process.argv[1].trim().split(/\\r?\\n/).map(line => {each});
         console.log(JSON.stringify(all.filter(it => it)))"
    );
    let output = Command::new("node")
        .args(["-e", &script, "--", text])
        .output()
        .unwrap();
    serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"))
}

fn in_canboatjs(text: &str) -> Vec<Value> {
    let setup = "const parser = new (require('@canboat/canboatjs').FromPgn)()";
    in_node(setup, "parser.parseString(line)", text)
}

/// It takes the five pairs of an identity for one number, so that is not compared.
#[rstest]
#[ignore = "needs Node.js and @canboat/canboatjs"]
fn canboatjs_reads_our_alert(
    #[values("canboat", "candump", "raw", "actisense", "ikonvert")] format: &str,
) {
    let symbols = format!("'{SYMBOLS}' --expansion '100 30 00 60 00 127'");
    let (_, text) = printed(&symbols, &format!("--nmea2000 {format}"));
    let [message] = &in_canboatjs(&text)[..] else {
        panic!("{text}")
    };
    let expected = json!({"dscFormat": "Distress", "dscCategory": "Distress", "natureOfDistress": "Grounding",
        "latitudeOfVesselReported": 48.105, "longitudeOfVesselReported": -12.76, "timeOfPosition": "09:30:00",
        "dscEosSymbol": 127});
    // It takes what fills the last frame for one more item.
    assert_eq!(
        message["fields"]["list"][0]["dscExpansionFieldData"],
        "30006000"
    );
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&message["fields"][key], value, "{key} of {message}");
    }
}

#[test]
#[ignore = "needs Node.js and @signalk/nmea0183-signalk"]
fn signal_k_raises_the_alarm_from_our_sentence() {
    let (_, text) = printed(&format!("'{SYMBOLS}'"), "--nmea");
    let setup = "const parser = new (require('@signalk/nmea0183-signalk'))()";
    let delta = &in_node(setup, "parser.parse(line)", &text)[0];
    assert_eq!(delta["context"], "vessels.urn:mrn:imo:mmsi:260981754");
    let values = delta["updates"][0]["values"].as_array().unwrap();
    let at = |path: &str| {
        values
            .iter()
            .find(|it| it["path"] == path)
            .map(|it| &it["value"])
    };
    assert!(at("notifications.grounding").is_some(), "{delta}");
    assert_eq!(
        at("navigation.position"),
        Some(&json!({"latitude": 48.1, "longitude": -12.75}))
    );
}
