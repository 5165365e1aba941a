//! `decode` and NMEA.

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::Folder;

/// An alert and its expansion, with checksums worked out apart from the code.
const ALERT: &str = "$CDDSC,12,2173456890,,05,00,1503000415,1234,,,S,E*6D";
const DECIMALS: &str = "$CDDSE,1,1,A,2173456890,00,75004500*16";

pub fn calls(folder: &Folder, flags: &str) -> Vec<Value> {
    let ran = folder.dsc(&format!("decode {flags} --json"));
    assert_eq!(ran.code, 0, "{}", ran.stderr);
    ran.stdout
        .lines()
        .map(|it| serde_json::from_str(it).unwrap())
        .collect()
}

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[rstest]
#[case::plain(format!("{ALERT}\n{DECIMALS}\n").into())]
#[case::mark_and_returns(format!("\u{feff}{ALERT}\r\n\r\n{DECIMALS}\r\n").into())]
#[case::returns_alone(format!("{ALERT}\r{DECIMALS}").into())]
#[case::utf16(utf16(&format!("\u{feff}{ALERT}\r\n{DECIMALS}\r\n"), u16::to_le_bytes))]
#[case::utf16_high_first(utf16(&format!("{ALERT}\n{DECIMALS}"), u16::to_be_bytes))]
#[case::code_page([b"Troms\xf8 5\xb0\n", ALERT.as_bytes(), b"\n", DECIMALS.as_bytes()].concat())]
#[case::small_letters(format!("{ALERT}\n{DECIMALS}\n").to_lowercase().into())]
#[case::times(format!("2026-01-02 12:34:56,7;\"{ALERT}\"\n1767357296\t{DECIMALS} <CR><LF>\n").into())]
#[case::tag_blocks(format!("\\s:vhf,c:1767357296*4A\\{ALERT}\n!AIVDM,1,1,,A,0,0*00\n\\s:vhf*00\\{DECIMALS}\n").into())]
fn a_log_reads_the_same_however_it_was_saved(#[case] bytes: Vec<u8>) {
    let folder = Folder::new();
    folder.write("log", bytes);
    let [call] = &calls(&folder, "log")[..] else {
        panic!()
    };
    assert_eq!(
        (&call["valid"], &call["findings"]),
        (&json!(true), &json!([]))
    );
    assert_eq!(
        (&call["from"], &call["nature"]),
        (&json!("217345689"), &json!(105))
    );
    assert_eq!(
        call["enhanced_position"],
        json!({"lat": 50.5125, "lon": -4.2575})
    );
}

#[test]
fn a_wrong_checksum_is_no_valid_call() {
    let folder = Folder::new();
    folder.write("log", format!("\n{}\n", ALERT.replace("1234", "1235")));
    let call = &calls(&folder, "log")[0];
    assert_eq!((&call["valid"], &call["line"]), (&json!(false), &json!(2)));
    assert_eq!(call["findings"][0]["clause"], "A1/12.6");
}

#[test]
fn an_endless_line_is_refused_with_its_place() {
    let folder = Folder::new();
    folder.write("log", format!("{ALERT}\n{}", "9".repeat(5000)));
    let ran = folder.dsc("decode log");
    assert!(
        ran.code == 2 && ran.stderr.contains("log:2: a line is over the limit"),
        "{}",
        ran.stderr
    );
    assert!(ran.stdout.starts_with("Distress alert"));
}

#[test]
fn a_recording_comes_out_as_sentences() {
    let folder = Folder::new();
    let call = "{call_type: distress-alert, from: '217345689', nature: 105, time_utc: '12:34', \
        enhanced_position: {lat: 50.5125, lon: -4.2575}}";
    folder.write("call.yaml", call);
    let ran = folder.dsc("encode call.yaml --band vhf -o call.wav");
    assert_eq!(ran.code, 0, "{}", ran.stderr);
    let sentences =
        format!("$CDDSC,12,2173456890,12,05,00,1503000415,1234,,,S,E*6E\r\n{DECIMALS}\r\n");
    assert_eq!(folder.dsc("decode call.wav --nmea").stdout, sentences);
    assert_eq!(
        folder
            .dsc("decode --command 'tail -c +45 call.wav' --nmea")
            .stdout,
        sentences
    );
}

/// Each sentence against what its source says of it.
#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_sentences_are_read_as_published() {
    let path = std::path::Path::new(&std::env::var("DSC_FIELD_DATA").unwrap()).join("nmea.jsonl");
    let text = std::fs::read_to_string(path).unwrap();
    let records: Vec<Value> = text
        .lines()
        .map(|it| serde_json::from_str(it).unwrap())
        .collect();
    let folder = Folder::new();
    let lines: Vec<_> = records
        .iter()
        .map(|it| it["sentence"].as_str().unwrap())
        .collect();
    folder.write("log", lines.join("\n"));
    let calls = calls(&folder, "log");
    assert_eq!(
        calls.len(),
        lines.iter().filter(|it| it.contains("DSC,")).count()
    );
    let mut compared = 0;
    for call in &calls {
        let record = &records[call["line"].as_u64().unwrap() as usize - 1];
        let (id, published) = (&record["id"], &record["published"]);
        assert_eq!(call["valid"], record["checksum_ok"], "{id}");
        if record["origin"] != "constructed" && record["checksum_ok"] == true {
            assert_eq!(call["findings"], json!([]), "{id}");
        }
        let call_type = match published["kind"].as_str().unwrap_or("") {
            "distress alert" | "MOB device" | "distress without position" => {
                json!("distress-alert")
            }
            "distress cancellation" => json!("distress-self-cancel"),
            "distress relay" | "relay" | "relay, DSE follows" => json!("distress-relay"),
            "all-ships safety" => json!("all-ships"),
            kind if kind.contains("position") => json!("position-reply"),
            _ => Value::Null,
        };
        let nature = ["sinking", "adrift", "EPIRB"]
            .iter()
            .position(|it| published["nature"] == *it);
        let degrees = |it: &Value| json!(it.as_f64().map(|it| format!("{it:.5}")));
        for (due, seen) in [
            (call_type, call["call_type"].clone()),
            (published["mmsi"].clone(), call["from"].clone()),
            (published["casualty"].clone(), call["casualty"].clone()),
            (
                json!(nature.map(|it| [105, 106, 112][it])),
                call["nature"].clone(),
            ),
            (
                degrees(&published["lat"]),
                degrees(&call["position"]["lat"]),
            ),
            (
                degrees(&published["lon"]),
                degrees(&call["position"]["lon"]),
            ),
        ] {
            assert!(due.is_null() || due == seen, "{id}: {due} against {seen}");
            compared += usize::from(!due.is_null());
        }
    }
    let of = |id: &str| {
        calls
            .iter()
            .find(|it| records[it["line"].as_u64().unwrap() as usize - 1]["id"] == id)
            .unwrap()
    };
    // 42°31.4589'N 083°12.4494'W, by the digits of n003 and n004.
    assert_eq!(
        of("n003")["enhanced_position"],
        json!({"lat": 42.524_315, "lon": -83.207_49})
    );
    for id in ["n024", "n025", "n030", "n032", "n043"] {
        assert_ne!(of(id)["findings"], json!([]), "{id}");
    }
    assert!(compared >= 25, "{compared}");
}
