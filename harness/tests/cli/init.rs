//! `init`, and the device files that it writes.

use dsc_reports::Verdict;
use rstest::rstest;

use crate::support::*;

const FIELDS: &str = "--case m493/nature --case m493/position --case m493/wrong-ecc \
    --case m493/individual --case m493/two-calls";

/// Does `init` for a script, and gives what it said.
fn init(folder: &Folder, script: &str, flags: &str) -> String {
    folder.write("decoder.sh", script);
    let ran = folder.dsc(&format!("init {flags} -o device.yaml"));
    assert_eq!(ran.code, 0, "{}{}", ran.stdout, ran.stderr);
    ran.stdout
}

#[rstest]
#[case("hf", "", &[])]
#[case("vhf", "--fault natures-shifted", &["m493/nature/flooding"])]
#[case("vhf", "--fault quadrant-ignored", &["m493/position/south-west"])]
fn init_and_run_judge_a_decoder_that_prints_text(
    #[case] band: &str,
    #[case] fault: &str,
    #[case] failing: &[&str],
) {
    let folder = Folder::new();
    let script = format!("'{}' --band {band} --text {fault} $1", planted_decoder());
    let said = init(
        &folder,
        &script,
        &format!("--decoder 'sh decoder.sh {{wav}}' --band {band}"),
    );
    assert_eq!(
        said.contains("is printed for"),
        fault.contains("natures"),
        "{said}"
    );
    let record = folder.run(
        &format!("--device device.yaml {FIELDS}"),
        failing.len() as i32,
    );
    for id in [
        "m493/nature/flooding",
        "m493/position/south-west",
        "m493/wrong-ecc/zero",
    ] {
        let due = if failing.contains(&id) {
            Verdict::Fail
        } else {
            Verdict::Pass
        };
        assert_eq!(verdict(&record, id), due, "{id}");
    }
    let tuning = if band == "hf" { "rx_khz" } else { "rx_channel" };
    assert!(
        ["from", tuning]
            .iter()
            .all(|it| record.judged_on.contains(*it))
    );
}

#[rstest]
#[case::samples("PLANTED --band vhf --raw 22050", "", "s16le at 22050 Hz")]
#[case::iq(
    "BINARY decode $1 --iq cu8 --rate 240000 --band vhf --json",
    "{file}",
    "cu8 at 240000 Hz"
)]
#[case::dots(
    "PLANTED --band vhf --fault needs-200-dots $1",
    "{wav}",
    "only behind more dots"
)]
#[case::tail(
    "[ $(wc -c <$1) -gt 900000 ] || exit 0; PLANTED --band vhf $1",
    "{wav}",
    "15 s of silence after"
)]
fn a_decoder_that_hears_nothing_is_tried_with_other_signals(
    #[case] script: &str,
    #[case] place: &str,
    #[case] worked: &str,
) {
    let folder = Folder::new();
    let script = script
        .replace("PLANTED", planted_decoder())
        .replace("BINARY", BINARY);
    let said = init(
        &folder,
        &script,
        &format!("--decoder 'sh decoder.sh {place}' --band vhf"),
    );
    assert!(said.contains(worked), "{said}");
    folder.run(
        "--device device.yaml --case m493/alert",
        i32::from(script.contains("--fault")),
    );
}

#[test]
fn a_file_in_another_folder_keeps_the_command_as_it_was_given() {
    let folder = Folder::new();
    folder.write(
        "decoder.sh",
        format!("'{}' --band vhf $1 >&2; exit 3", planted_decoder()),
    );
    std::fs::create_dir(folder.path("devices")).unwrap();
    let line = "init --decoder 'sh decoder.sh {wav}' --band vhf -o devices/a.yaml";
    assert_eq!(folder.dsc(line).code, 0);
    let text = || std::fs::read_to_string(folder.path("devices/a.yaml")).unwrap();
    assert!(text().contains("command: 'sh decoder.sh {wav}'"));
    folder.run("--device devices/a.yaml --case m493/nature", 0);

    folder.write("devices/a.yaml", "mine");
    let again = folder.dsc(line);
    assert!(again.code == 2 && again.stderr.contains("--force") && text() == "mine");
    assert!(folder.dsc(&format!("{line} --force")).code == 0 && text() != "mine");
}

#[rstest]
#[case("no-such-program {wav}", &["cannot start `no-such-program`"])]
#[case("sh -c \"echo usage: x >&2; exit 1\" {wav}", &["tried: audio as wav", "exit status: 1", "> usage: x"])]
#[case("echo hello {wav}", &["no call was found", "> hello"])]
fn a_command_of_no_use_gets_what_was_tried_and_what_it_printed(
    #[case] command: &str,
    #[case] parts: &[&str],
) {
    let folder = Folder::new();
    let ran = folder.dsc(&format!("init --decoder '{command}' --band vhf -o a.yaml"));
    assert!(ran.code == 2 && !folder.path("a.yaml").exists());
    assert!(
        parts.iter().all(|it| ran.stderr.contains(it)),
        "{}",
        ran.stderr
    );
}

#[test]
fn a_pattern_that_does_not_match_fails_nothing() {
    let folder = Folder::new();
    let file = |more: &str| {
        let command = format!("{} --band hf --text {{wav}}", planted_decoder());
        let output = r"{start: DSC CALL, valid: ECC OK, fields: ['RX kHz: +(?<rx_khz>\d+)$']}";
        folder.write(
            "a.yaml",
            format!("bands: [hf]\ndecoder:\n  command: {command}\n  output: {output}\n{more}"),
        );
    };
    let flags = "--device a.yaml --case m493/values/individual";
    file("");
    let record = folder.run(flags, 0);
    assert!(!with_verdict(&record, Verdict::NotTested).is_empty());
    file("  shows: [rx_khz]\n");
    folder.run(flags, 1);
}

#[test]
fn the_text_of_our_own_decode_passes_with_what_init_learns() {
    let folder = Folder::new();
    let script = format!("'{}' decode $1", env!("CARGO_BIN_EXE_dsc-conformance"));
    init(
        &folder,
        &script,
        "--decoder 'sh decoder.sh {wav}' --band vhf",
    );
    assert_clean(&folder.run("--device device.yaml --batch --tag catalogue", 0));
}
