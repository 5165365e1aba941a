//! `measure` as a script sees it, and the signals that `encode` makes for it.

use std::process::{Command, Output};

use dsc_conformance::signal::write_wav;
use dsc_spec_model::Band::Vhf;
use rstest::rstest;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::station::*;

fn run(folder: &TempDir, line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dsc-conformance"));
    command
        .current_dir(folder)
        .args(shlex::split(line).unwrap());
    command.output().unwrap()
}

/// A folder that holds `call.wav`.
fn recorded(change: fn(&mut Station)) -> TempDir {
    let (folder, mut station) = (tempfile::tempdir().unwrap(), Station::new(Vhf, TEST));
    change(&mut station);
    write_wav(
        &folder.path().join("call.wav"),
        &station.audio(),
        station.rate,
    )
    .unwrap();
    folder
}

#[test]
fn json_has_the_figures_and_every_check() {
    let folder = recorded(|station| station.b_hz = 2115.0);
    let output = run(&folder, "measure call.wav --band vhf --json");
    let line: Value = serde_json::from_slice(&output.stdout).unwrap();
    for (key, truth) in [
        ("tone_y_hz", 1300.0),
        ("tone_b_hz", 2115.0),
        ("baud", 1200.0),
        ("dot_bits", 20.0),
    ] {
        assert!((line[key].as_f64().unwrap() - truth).abs() < 0.01, "{key}");
    }
    assert_eq!(
        (&line["verdict"], &line["symbols"]),
        (&json!("fail"), &json!(TEST))
    );
    let mut check = line["checks"][1].clone();
    (check["value"], check["uncertainty"]) = (Value::Null, Value::Null);
    let expected = json!({
        "name": "B tone", "verdict": "fail", "document": "M.493-16", "clause": "A1/1.3.2",
        "value": null, "uncertainty": null, "unit": "Hz", "min": 2090.0, "max": 2110.0,
    });
    assert_eq!(check, expected);
}

#[test]
fn plain_text() {
    let folder = recorded(|station| station.rx[12] = 33);
    let output = run(&folder, "measure call.wav --band vhf --class d");
    let text = String::from_utf8(output.stdout).unwrap();
    let level = regex::Regex::new(r"S/N \d+").unwrap();
    insta::assert_snapshot!(level.replace(&text, "S/N .."));
}

#[rstest]
#[case(|_: &mut Station| (), "--band vhf", 0)]
#[case(|s: &mut Station| s.set_dots(12), "--band vhf", 1)]
#[case(|s: &mut Station| s.set_dots(12), "--band vhf --source receiver", 0)]
#[case(|s: &mut Station| s.baud = 1200.06, "--band vhf --strict", 0)]
#[case(|s: &mut Station| s.baud = 1200.06, "--band vhf --clock-ppm 1", 1)]
#[case(|s: &mut Station| { *s = Station::new(Vhf, ALERT); s.baud = 1203.0 }, "--band vhf --edition 10", 0)]
#[case(|s: &mut Station| { *s = Station::new(Vhf, ALERT); s.baud = 1203.0 }, "--band vhf --edition 10 --strict", 1)]
#[case(|_: &mut Station| (), "--band hf", 2)]
#[case(|_: &mut Station| (), "--band vhf --class e", 2)]
#[case(|_: &mut Station| (), "--band vhf --clock-ppm nan", 2)]
#[case(|_: &mut Station| (), "--band vhf --iq wav", 2)]
#[case(|_: &mut Station| (), "--band vhf --iq cu8", 2)]
#[case(|_: &mut Station| (), "--band vhf --rate 0", 2)]
#[case(|_: &mut Station| (), "absent.wav --band vhf", 2)]
fn exit_status(#[case] change: fn(&mut Station), #[case] flags: &str, #[case] status: i32) {
    let output = run(&recorded(change), &format!("measure call.wav {flags}"));
    assert_eq!(output.status.code(), Some(status), "{output:?}");
}

#[rstest]
#[case("--test-signal b --seconds 2", "x.wav --band hf", "steady-b")]
#[case(
    "--test-signal y --seconds 1",
    "x.cu8 --band vhf --rate 96000",
    "steady-y"
)]
#[case("--test-signal dots --seconds 1", "x.wav --band vhf --iq wav", "dots")]
#[case(
    "--test-signal dots --seconds 3",
    "x.cs16 --band hf --rate 8000",
    "dots"
)]
#[case("--atis 217:PD5678", "x.sigmf-meta --band vhf", "atis")]
fn what_encode_makes_passes(#[case] signal: &str, #[case] file: &str, #[case] kind: &str) {
    let folder = tempfile::tempdir().unwrap();
    let output = run(&folder, &format!("encode {signal} -o {file}"));
    assert!(output.status.success(), "{output:?}");
    let output = run(&folder, &format!("measure {file} --clock-ppm 0 --json"));
    let line: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(
        (&line["kind"], &line["verdict"]),
        (&json!(kind), &json!("pass")),
        "{line:#}"
    );
}
