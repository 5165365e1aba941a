//! What users stored with the first release still works.

use std::process::Command;

use dsc_reports::{Record, Verdict};
use rstest::rstest;

use crate::support::{BINARY, Folder, in_repository, planted_decoder, verdict};

/// A folder with a copy of those files.
fn stored() -> Folder {
    let folder = Folder::new();
    let from = in_repository("harness/tests/version-1/.");
    let copied = Command::new("cp")
        .args(["-R", &from])
        .arg(folder.path(""))
        .status();
    assert!(copied.unwrap().success());
    folder
}

fn record(folder: &Folder, name: &str) -> Record {
    let text = std::fs::read_to_string(folder.path(name).join("report.json"));
    Record::from_json(&text.unwrap()).unwrap()
}

#[test]
fn a_run_record_is_rendered_with_nothing_lost() {
    let folder = stored();
    let ran = folder.dsc("report render finished --out out");
    assert!(
        ran.code == 1 && !ran.stderr.contains("left out"),
        "{}",
        ran.stderr
    );
    let json = |name| {
        serde_json::from_slice::<serde_json::Value>(&std::fs::read(folder.path(name)).unwrap())
    };
    assert_eq!(
        json("out/report.json").unwrap(),
        json("finished/report.json").unwrap()
    );
    assert_eq!(folder.dsc("report compare finished out").code, 0);
}

#[test]
fn a_journal_is_resumed_and_keeps_its_results() {
    let folder = stored();
    let before = record(&folder, "unfinished");
    folder.write("decoder", format!("exec '{BINARY}' decode --json \"$1\""));
    let ran = folder.dsc(
        "run --decoder 'sh decoder {wav}' --band vhf --case m493/nature --resume --out unfinished",
    );
    let after = record(&folder, "unfinished");
    assert!(
        ran.code == 0 && after.cases.len() > before.cases.len(),
        "{}",
        ran.stderr
    );
    assert!(!before.cases.is_empty() && before.cases.iter().all(|it| after.cases.contains(it)));
    assert!(after.bench["begun by"].contains("0.1.0"));
}

#[test]
fn a_list_of_known_failures_is_heeded() {
    let flags = "--device sim --band vhf --class d --case m493/own/attempt --known known.yaml";
    let record = stored().run(&format!("{flags} --fault four-alerts"), 0);
    assert_eq!(record.counts().known(), 1);
}

#[test]
fn vectors_and_scenarios_are_played() {
    let flags = "--device sim --band vhf --class a --vectors vectors.yaml --vectors scenarios.yaml";
    let record = stored().run(&format!("{flags} --case seed"), 1);
    assert_eq!(verdict(&record, "seed/one/b"), Verdict::Pass);
    // It wants no position from a station that it has given one.
    assert_eq!(verdict(&record, "seed/two"), Verdict::Fail);
}

#[test]
fn the_device_files_are_read() {
    let folder = stored();
    assert!(
        folder
            .dsc("run --device radio.yaml")
            .stderr
            .contains("must declare")
    );
    let mut run = folder.command("run --device text-decoder.yaml --case m493/nature".split(' '));
    let path = std::path::Path::new(planted_decoder()).parent().unwrap();
    assert!(run.env("PATH", path).output().unwrap().status.success());
    assert_eq!(verdict(&folder.record(), "m493/nature/fire"), Verdict::Pass);
}

#[rstest]
#[case::python("true", "python3 station.py")]
#[case::c("cc station.c -o station", "./station")]
#[ignore = "needs python3 and a C compiler"]
fn an_adapter_is_understood(#[case] build: &str, #[case] adapter: &str) {
    let folder = stored();
    let built = Command::new("sh")
        .args(["-c", build])
        .current_dir(folder.path(""))
        .status();
    assert!(built.unwrap().success());
    let record = folder.run(
        &format!("--adapter '{adapter}' --class d --band vhf --skip '*/generated'"),
        0,
    );
    assert_eq!(verdict(&record, "m493/answer/test"), Verdict::Pass);
}
