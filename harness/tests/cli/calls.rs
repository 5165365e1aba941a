//! `encode`, `decode`, `clauses` and `vectors`.

use std::io::Write;
use std::process::Stdio;

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::*;

const ALERT: &str = "112 21 73 45 68 90 105 15 03 00 04 15 12 34 100 127";
const ALERT_YAML: &str = "version: 1\ncall_type: distress-alert\nfrom: 217345689\nnature: sinking\n\
    enhanced_position: {lat: 50.50205667, lon: -4.25751}\ntime_utc: 12:34 # 5° of list\n";

fn lines(text: &str) -> Vec<Value> {
    text.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

#[rstest]
fn a_call_comes_back_and_its_band_is_found(#[values("vhf", "hf")] band: &str) {
    let folder = Folder::new();
    assert_eq!(
        folder
            .dsc(&format!(
                "encode --symbols '{ALERT}' --band {band} -o a.wav"
            ))
            .code,
        0
    );
    let calls = lines(&folder.dsc("decode a.wav --json").stdout);
    let [call] = calls.as_slice() else {
        panic!("{calls:?}")
    };
    let seen = [
        &call["valid"],
        &call["band"],
        &call["from"],
        &call["position"],
    ];
    assert_eq!(
        json!(seen),
        json!([true, band, "217345689", {"lat": 50.5, "lon": -4.25}])
    );
    // Telephony of the VHF kind is a breach on MF/HF, and the call is valid all the same.
    assert_eq!(
        call["findings"].as_array().unwrap().len(),
        usize::from(band == "hf")
    );
}

#[rstest]
#[case::plain(ALERT_YAML.into())]
#[case::windows([b"\xef\xbb\xbf", ALERT_YAML.replace('\n', "\r\n").as_bytes()].concat())]
#[case::utf16(ALERT_YAML.encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::code_page(ALERT_YAML.chars().map(|c| c as u8).collect())]
#[case::capitals(ALERT_YAML.to_uppercase().into())]
fn a_call_is_read_from_yaml_however_it_was_saved(#[case] bytes: Vec<u8>) {
    let folder = Folder::new();
    folder.write("call.yaml", bytes);
    let ran = folder.dsc("encode call.yaml --band vhf");
    assert_eq!(
        ran.stdout,
        format!("{ALERT} + 100 12 34 45 06 127\n"),
        "{}",
        ran.stderr
    );
}

#[test]
fn the_plain_view_of_several_files_with_one_missing() {
    let folder = Folder::new();
    folder.write("call.yaml", ALERT_YAML);
    folder.dsc("encode call.yaml --band vhf -o 'an alert; $(x).wav'");
    folder.dsc("encode --atis 217:PD5678 --band vhf -o atis.wav");
    let ran = folder.dsc("decode 'an alert; $(x).wav' missing.wav atis.wav");
    assert!(ran.code == 2 && ran.stderr.contains("missing.wav"));
    let lasting = ran.stdout.lines().filter(|line| !line.contains("Eb/N0"));
    insta::assert_snapshot!(lasting.collect::<Vec<_>>().join("\n"));
}

#[test]
fn raw_samples_on_standard_input() {
    let folder = Folder::new();
    folder.dsc(&format!(
        "encode --symbols '{ALERT}' --band vhf --rate 22050 --repeat 5 -o a.wav"
    ));
    let mut command = folder.command(["decode", "-", "--rate", "22050", "--json"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(&std::fs::read(folder.path("a.wav")).unwrap()[44..])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(lines(&String::from_utf8_lossy(&output.stdout)).len(), 5);
}

#[test]
fn the_coverage_of_each_text() {
    let mut counts = std::collections::BTreeMap::<_, [usize; 2]>::new();
    for line in lines(&Folder::new().dsc("clauses --json").stdout) {
        let entry = counts
            .entry(format!("{} {}", line["document"], line["coverage"]))
            .or_default();
        (entry[0], entry[1]) = (entry[0] + 1, entry[1] + usize::from(line["vectors"] != 0));
        assert_eq!(
            line["reason"].is_null(),
            line["coverage"] == "automatic",
            "{line}"
        );
    }
    let rows = counts
        .iter()
        .map(|(what, [all, cited])| format!("{what}: {all} clauses, {cited} with vectors\n"));
    insta::assert_snapshot!(rows.collect::<String>().replace('"', ""));
}

#[test]
fn a_users_vectors_are_verified_counted_and_run() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("mine")).unwrap();
    let vector = |ecc| {
        format!(
            "source: text\nvectors:\n  - {{id: mine/fire, title: Fire, like: m493/alert, bands: [vhf], \
        clauses: [A1/8.1.1], set: {{6: 100, 11: 04}}, ecc: {ecc}, meaning: {{nature: fire, position: {{lat: 50.5, lon: 4.0667}}}}}}\n"
        )
    };
    folder.write("mine/a.YML", vector(1));
    let ran = folder.dsc("vectors verify mine");
    assert!(
        ran.code == 1
            && ran.stdout.contains(
                "a.YML:3: mine/fire (edition 16, vhf): ecc: the vector has 1, the model 72"
            ),
        "{}",
        ran.stdout
    );
    folder.write("mine/a.YML", vector(78 ^ 105 ^ 100 ^ 15 ^ 4));
    assert_eq!(folder.dsc("vectors verify mine").code, 0);
    assert!(
        folder
            .dsc("clauses A1/8.1.1 --vectors mine")
            .stdout
            .contains("    mine/fire\n")
    );
    assert_clean(&folder.run("--device sim --vectors mine --case mine", 0));
}

/// The digests hold on every platform. They change only if the vector or the modulator does.
#[test]
fn an_export_has_the_same_bytes_everywhere() {
    let folder = Folder::new();
    let cases = "--case m493/after/speech --case m493/after/noise --case m493/phase/jumps";
    assert_eq!(
        folder
            .dsc(&format!(
                "vectors export --band vhf --edition 16 --rate 8000 {cases} --out x"
            ))
            .code,
        0
    );
    let manifest: Value =
        serde_json::from_slice(&std::fs::read(folder.path("x/manifest.json")).unwrap()).unwrap();
    insta::assert_snapshot!(format!("{:#}", manifest["vectors"]));
    insta::assert_snapshot!(
        std::fs::read_to_string(folder.path("x/16-vhf/m493/phase/jumps.yaml")).unwrap()
    );
}

#[test]
fn the_published_schema_is_current() {
    let published = std::fs::read_to_string(in_repository("vectors/vectors.schema.json")).unwrap();
    assert!(
        Folder::new().dsc("vectors schema").stdout == published,
        "run `vectors schema` again"
    );
}

#[test]
fn every_command_has_an_example_and_is_completed() {
    let folder = Folder::new();
    let (help, script) = (
        folder.dsc("--help").stdout,
        folder.dsc("completions bash").stdout,
    );
    let list = help
        .lines()
        .skip_while(|it| *it != "Commands:")
        .skip(1)
        .take_while(|it| !it.is_empty());
    let names: Vec<_> = list
        .filter_map(|it| it.split_whitespace().next())
        .filter(|it| *it != "help")
        .collect();
    assert!(names.len() >= 10);
    for name in names {
        assert!(
            folder
                .dsc(&format!("{name} --help"))
                .stdout
                .contains("Example"),
            "{name}"
        );
        assert!(script.contains(name), "{name}");
    }
}
