//! Radios as they come: one that waits for a key, one with no data port, one on NMEA 2000, one
//! that is reached by radio frequency, and ones that are wired wrongly.

use dsc_reports::{Record, Verdict};
use rstest::rstest;

use crate::bench::Attended;
use crate::support::{assert_clean, broken, with_verdict};
use crate::wiring::{Bench, REPLIES, RUN, case, measured};

const ALERTS: &str = "  serial: {port: port}\n  reports: [distress-alert]\n";
const TYPICAL: &str = "  serial: {port: port}\n  reports: [distress-alert, position-reply]\n";
const CONTROL: &str = "  control: 'echo {action} {arguments} >>controls; sleep 0.7'\n";
/// A test call of the stand-in.
const TEST: &str = "120 00 21 79 06 30 108 21 98 76 54 30 118 126 126 126 126 126 126 126 117";
/// Cases that go on a test call.
const PHASING: &str = "phasing/dx0-dx1-rx0";
const LOST: &str = "lost-in-dx/individual/09";
const BAD_ECC: &str = "wrong-ecc-in/test";

/// Runs these cases against a stand-in with these flags.
fn run(bench: &Bench, flags: &str, ids: &[&str]) -> Record {
    let cases = String::from_iter(ids.iter().map(|it| format!(" --case m493/{it}")));
    bench.undisturbed(flags, || bench.run(&cases)).1
}

fn assert_passed(record: &Record, ids: &[&str]) {
    assert_clean(record);
    for id in ids {
        assert_eq!(
            case(record, id).verdict,
            Verdict::Pass,
            "{:?}",
            case(record, id)
        );
    }
}

fn failed(record: &Record) -> Vec<&str> {
    let failed = with_verdict(record, Verdict::Fail).into_iter();
    failed
        .map(|it| &it.id["m493/".len()..it.id.len() - "@vhf".len()])
        .collect()
}

#[rstest]
#[case("", &[])]
#[case("--fault replies-on-bad-ecc", &[BAD_ECC])]
#[ignore = "needs PulseAudio"]
fn a_radio_that_waits_for_a_key_is_given_it(#[case] fault: &str, #[case] fails: &[&str]) {
    let mut bench = Bench::new();
    bench.stand_in = ALERTS.into();
    bench.radio(&format!("{ALERTS}{REPLIES}{CONTROL}"));
    let ids = [
        "nature/fire",
        "nature/flooding",
        "wrong-ecc-in/alert",
        BAD_ECC,
    ];
    let record = run(&bench, &format!("--waits-for-key {fault}"), &ids);
    assert_eq!(failed(&record), fails);
    assert!(
        ids[..3]
            .iter()
            .all(|it| case(&record, it).verdict == Verdict::Pass)
    );
    // Once it is known to wait, no further call is lost.
    assert!((1..=3).contains(&bench.text("diary").matches("waits for a key").count()));
}

#[test]
#[ignore = "needs PulseAudio"]
fn with_nobody_to_press_the_key_its_silence_is_neither_a_pass_nor_a_fail() {
    let mut bench = Bench::new();
    bench.stand_in = ALERTS.into();
    bench.radio(&format!("{ALERTS}{REPLIES}"));
    let mute = ["shows/expansion", "nature/flooding", "wrong-ecc-in/alert"];
    let record = run(
        &bench,
        "--waits-for-key",
        &[&[PHASING, "shows/alert"], &mute[..]].concat(),
    );
    assert_passed(&record, &[PHASING, "shows/alert"]);
    assert!(
        mute.iter()
            .all(|it| case(&record, it).verdict == Verdict::NotTested)
    );
}

#[rstest]
#[case("", &[])]
#[case("--fault no-expansion", &["own/attempt"])]
#[ignore = "needs PulseAudio"]
fn a_radio_with_no_data_port_shows_its_answers_and_its_alert(
    #[case] fault: &str,
    #[case] fails: &[&str],
) {
    let mut bench = Bench::new();
    bench.stand_in.clear();
    bench.radio(&format!("  can: [automatic-replies, distress]\n{CONTROL}"));
    let ids = ["own/attempt", PHASING, LOST, BAD_ECC, "word/117"];
    let ids = if fault.is_empty() { &ids[..] } else { fails };
    let record = run(&bench, &format!("--position -33.9,18.4 {fault}"), ids);
    assert_eq!(failed(&record), fails);
    if fault.is_empty() {
        assert_passed(&record, ids);
        assert!(case(&record, LOST).title.ends_with("carried by m493/test"));
        let sweep =
            "sweep --from -10 --to 20 --step 30 --calls 1 --device radio.yaml --confirm-off-air";
        let (_, record) = bench.undisturbed("", || bench.folder.dsc(sweep).code);
        let points = &record.curves[0].points;
        assert_eq!([points[0].success, points[1].success], [0.0, 1.0]);
    }
}

/// The fault turns sinking into flooding on the way.
#[rstest]
#[case::gateway("{port: port, format: ikonvert}", "{port: port, format: ikonvert}", &[])]
#[case::commands("{receive: tail -f up, send: 'cat >>down'}", "{receive: tail -f down, send: 'echo {frame} >>up'}", &[])]
#[case::fault("{receive: tail -f up, send: 'sed -u \"s/\\(#.1..\\)69/\\165/\" >>down'}", "{receive: tail -f down, send: 'echo {frame} >>up'}", &["alert"])]
#[ignore = "needs PulseAudio"]
fn a_radio_on_nmea_2000_reports_and_takes_its_position(
    #[case] its: &str,
    #[case] ours: &str,
    #[case] fails: &[&str],
) {
    let section = |bus| format!("  nmea2000: {bus}\n  reports: [distress-alert, position-reply]\n");
    let mut bench = Bench::new();
    bench.stand_in = section(its);
    bench.radio(&(section(ours) + "  can: [automatic-replies, position]\n"));
    let ids = [
        "answer/position",
        "shows/expansion",
        "position-reply",
        "alert",
    ];
    let ids = if fails.is_empty() { &ids[..] } else { fails };
    let _ = ["up", "down"].map(|it| bench.folder.write(it, ""));
    let record = run(&bench, "", ids);
    assert_eq!(failed(&record), fails);
    match fails {
        [] => assert_passed(&record, ids),
        _ => assert!(broken(&record).contains("A1/8.1.1")),
    }
}

#[rstest]
#[case(", offset_hz: 700", 2.0, &[])]
#[case(", offset_hz: 700, modulation_index: 1.6", 1.6, &["transmitter/reply"])]
#[ignore = "needs PulseAudio"]
fn a_radio_on_iq_has_its_emission_measured(
    #[case] emission: &'static str,
    #[case] index: f64,
    #[case] fails: &[&str],
) {
    let mut bench = Bench::of_iq(emission);
    bench.stand_in.clear();
    bench.radio(REPLIES);
    let ids = ["answer/test", PHASING, "transmitter/reply"];
    let record = run(&bench, "", &ids);
    assert_eq!(failed(&record), fails);
    assert!(
        (ids.iter()).all(|it| fails.contains(it) || case(&record, it).verdict == Verdict::Pass)
    );
    let reply = case(&record, "transmitter/reply");
    assert!((measured(reply, "Y modulation index") - index).abs() < 0.02);
    assert!((measured(reply, "carrier error") - 700.0).abs() < 10.0);
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_loopback_of_iq_gives_its_latency() {
    let bench = Bench::of_iq("");
    bench.describe("radio", [0, 0, 2], "");
    let ran = (bench.folder)
        .dsc("bench loopback --device radio.yaml --confirm-off-air --seconds 1 --json");
    let found: serde_json::Value = serde_json::from_str(&ran.stdout).expect(&ran.stderr);
    assert!(
        found["latency_ms"].as_f64().unwrap().abs() < 400.0,
        "{found}"
    );
}

/// Each changes the file of a bench that works.
#[rstest]
#[case::deaf_input("aux1,aux2", "aux5,aux2", "no audio comes from `parec")]
#[case::other_mmsi("219876543", "219876544", "It may have another MMSI than 219876544")]
#[case::other_mmsi_read("'219876543'", "'219876544'\n  #call", "the radio is 219876543")]
#[case::no_nmea("[distress-alert, position-reply]", "[all-ships]", "no NMEA")]
#[ignore = "needs PulseAudio"]
fn a_wrong_connection_is_named_and_fails_no_case(
    #[case] right: &str,
    #[case] wrong: &str,
    #[case] message: &str,
) {
    let mut bench = Bench::new();
    bench.stand_in = TYPICAL.into();
    bench.radio(&match wrong.ends_with("#call") {
        true => "  can: [call]\n  control: cat call >>controls\n".into(),
        false => format!("{TYPICAL}{REPLIES}"),
    });
    bench
        .folder
        .write("radio.yaml", bench.text("radio.yaml").replace(right, wrong));
    bench
        .folder
        .write("call", format!("call {{\"symbols\": \"{TEST}\"}}\n"));
    let _stand_in = bench.simulate("");
    let ran = bench.folder.dsc(&format!(
        "{RUN} --case m493/answer/test --case m493/all-ships"
    ));
    assert!(
        ran.code == 2 && ran.stderr.contains(message),
        "{}",
        ran.stderr
    );
    assert!(failed(&bench.folder.record()).is_empty());
}

/// What an operator who does as asked types at `prompt`.
fn operate(bench: &Bench, prompt: &str) -> &'static str {
    let says = |words| {
        prompt
            .rsplit("\r\n\r\n")
            .next()
            .is_some_and(|it| it.contains(words))
    };
    let control = match () {
        _ if says("[y]es") => return "y",
        _ if says("to rest") => "reset".into(),
        _ if says("Enter the position 48°06'N 012°45'W") => {
            r#"position {"lat": 48.1, "lon": -12.75}"#.into()
        }
        _ if says("Compose and send") => format!(r#"call {{"symbols": "{TEST}"}}"#),
        _ if says("ancel") => "cancel".into(),
        _ if says("istress") => "distress".into(),
        _ => panic!("{prompt}"),
    };
    bench.press(&control);
    std::thread::sleep(std::time::Duration::from_millis(500));
    ""
}

/// Of all radios, one whose position must be entered takes the most prompts.
#[test]
#[ignore = "needs PulseAudio"]
fn a_survey_takes_under_fifteen_prompts() {
    let mut bench = Bench::new();
    bench.stand_in.clear();
    bench.radio(REPLIES);
    let (code, record) = bench.undisturbed("", || {
        let mut attended =
            Attended::start(bench.command("run --device radio.yaml --profile survey"));
        let code = attended.attend(|prompt| operate(&bench, prompt));
        let screen = &attended.screen;
        assert!(
            screen.matches("[s]kip").count() < 15 && screen.contains("MMSI 219876543"),
            "{screen}"
        );
        code
    });
    assert_clean(&record);
    assert_eq!((code, with_verdict(&record, Verdict::Pass).len()), (0, 7));
    let page = bench.text("out/report.html");
    assert!(
        ["219876543", "a closed cable", "Y tone"]
            .iter()
            .all(|it| page.contains(it))
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_question_about_a_call_comes_after_that_call_and_names_its_clause() {
    let bench = Bench::new();
    bench.radio("");
    let _stand_in = bench.simulate("");
    let line = "run --device radio.yaml --skip-check --case checklist/m.493-16/a4/3.1.7";
    let code = Attended::start(bench.command(line)).attend(|prompt| {
        if prompt.contains("A4/3.1.7: ") {
            assert!(
                bench
                    .text("diary")
                    .contains("hears: Distress alert (damaged)")
            );
            return "n";
        }
        operate(&bench, prompt)
    });
    assert_eq!(
        (code, broken(&bench.folder.record())),
        (1, ["A4/3.1.7"].into())
    );
}
