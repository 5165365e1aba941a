//! The scenarios against stations with one fault each, and against ones just inside every limit.

use dsc_reports::Verdict;
use dsc_spec_model::atis;
use dsc_spec_model::m493::{Class, Context, station::Fault};
use rstest::rstest;

use crate::support::*;

/// The generated scenarios have tests of their own.
const WRITTEN: &str = "--skip '*/generated'";

#[rustfmt::skip]
const FAULTS: &[Planted] = &[
    ("no-test-reply", "--band vhf", &["A1/8.5"]),
    ("late-reply", "--band vhf --strict", &["A1/8.5", "A1/F3"]),
    ("replies-on-bad-ecc", "--band vhf", &["A1/10.3", "A4/3.1.7"]),
    ("replies-to-others", "--band vhf", &["A1/5.2"]),
    ("replies-to-groups", "--band vhf", &["A1/9"]),
    ("reply-is-routine", "--band vhf", &["A4/3.2.1.2"]),
    ("reply-drops-frequency", "--band vhf", &["A4/3.2.1.2"]),
    ("four-alerts", "--band vhf", &["A1/11.1"]),
    ("gap-in-attempt", "--band vhf", &["A1/11.1"]),
    ("no-expansion", "--band vhf", &["A1/11.4"]),
    ("no-8-mhz", "--band hf", &["A1/11.1"]),
    ("default-is-sinking", "--band vhf", &["A3/3.1"]),
    ("repeats-early", "--band vhf", &["A4/3.2.4.2"]),
    ("repeats-late", "--band vhf", &["A4/3.2.4.2"]),
    ("never-repeats", "--band vhf --edition 10", &["A1/1.7.1"]),
    ("stale-position", "--band vhf --class d", &["A4/3.2.4.2"]),
    ("ignores-acknowledgement", "--band vhf", &["A1/16.3", "A4/3.2.4.2"]),
    ("stops-on-any-acknowledgement", "--band vhf", &["A1/16.3", "A4/3.2.4.2"]),
    ("stops-on-relay", "--band vhf", &["A4/3.2.4.2"]),
    ("repeats-after-cancel", "--band vhf", &["A4/3.2.4.4"]),
    ("no-cancel-at-switch-off", "--band vhf", &["A1/12.12"]),
    ("cancels-one-band", "--band hf --case m493/procedure", &["A4/3.2.4.4"]),
    ("ignores-pause", "--band vhf --case m493/procedure", &["A4/3.2.4.3"]),
    ("terminates-alert", "--band vhf --case m493/procedure", &["A4/3.2.4.3"]),
    ("takes-last-alert", "--band vhf --case m493/procedure", &["A4/3.2.3.4"]),
    ("forgets-on-hold", "--band vhf --case m493/procedure", &["A4/3.3.4"]),
    ("relays-by-itself", "--band vhf --case m493/no-answer", &["A1/11.3"]),
    ("acknowledges-by-itself", "--band vhf --case m493/no-answer", &["A1/11.3"]),
    ("keeps-old-position", "--band vhf", &["A1/12.7"]),
    ("keeps-old-position", "--band vhf --edition 10", &["A1/8.1.2.4"]),
    ("sends-without-identity", "--band vhf", &["A1/12.4"]),
    ("sends-without-identity", "--band vhf --class h", &["A1/13.4"]),
    ("stays-private", "--band vhf", &["A1/15"]),
    ("ignores-busy", "--band vhf", &["A4/3.1.8"]),
    ("alert-waits", "--band hf", &["A4/3.1.8"]),
    ("one-priority", "--band vhf", &["A4/3.1.8"]),
    ("wrong-alarm", "--band vhf", &["A1/12.1.2"]),
    ("alarms-on-repeat", "--band vhf", &["A1/12.1.4", "A1/12.1.8"]),
    ("alarms-anywhere", "--band hf", &["A1/12.1.7"]),
    ("alarms-at-any-range", "--band hf", &["A1/12.1.6"]),
    ("alarms-for-each-device", "--band vhf --strict", &["A4/3.2.3.7"]),
    ("late-position-reminder", "--band vhf", &["A1/12.7"]),
    ("needs-follow-up", "--band vhf --strict", &["A4/3.2.3.8"]),
    ("routine-on-distress-channel", "--band vhf --strict", &["A3/5.4"]),
    ("alert-times-out", "--band vhf", &["A4/3.1.9"]),
    ("short-warning", "--band vhf", &["A4/3.1.9"]),
    ("small-area", "--band hf", &["A1/12.8"]),
    ("mob-asks-for-voice", "--band vhf --case m493/mob/open-loop", &["A1/T4.1"]),
    ("identity-at-start", "--band vhf --system atis", &["A1/1.4"]),
    ("no-identity-repeat", "--band vhf --system atis", &["A1/1.4"]),
    ("late-identity-repeat", "--band vhf --system atis", &["A1/1.4"]),
];

#[rstest::rstest]
#[case("", 0, &[])]
#[case("--edition 10", 0, &[])]
#[case("--fault wrong-alarm", 1, &["m493/survey/alarms@vhf"])]
#[case("--fault no-test-reply", 1, &["m493/survey/test-received@vhf"])]
fn a_survey_names_what_is_wrong(#[case] flags: &str, #[case] code: i32, #[case] failed: &[&str]) {
    let record = run(
        &format!("--device sim --band vhf --class d --profile survey {flags}"),
        code,
    );
    assert!(
        record
            .cases
            .iter()
            .all(|it| it.id.starts_with("m493/survey/"))
    );
    let found = with_verdict(&record, Verdict::Fail);
    assert_eq!(Vec::from_iter(found.iter().map(|it| &it.id)), failed);
}

#[test]
fn each_planted_fault_fails_with_its_clauses_and_no_other() {
    let of_atis = atis::station::Fault::ALL.iter().map(|it| it.name());
    let all = Fault::ALL.iter().map(|it| it.name()).chain(of_atis);
    assert_charged(FAULTS, all, |(_, flags, _)| {
        match flags.contains("--system") {
            true => WRITTEN.into(),
            false => format!("--system m493 {WRITTEN}"),
        }
    });
}

#[rstest]
fn every_class_passes_at_either_end_of_every_window(#[values("earliest", "latest")] lean: &str) {
    for context in Context::all() {
        for class in Class::all_in(context) {
            let Context { edition, band, .. } = context;
            let flags = format!("--lean {lean} --edition {edition} --band {band} --class {class}");
            assert_clean(&run(
                &format!(
                    "--device sim --tag station --system m493 --system atis {WRITTEN} {flags}"
                ),
                0,
            ));
        }
    }
}

#[rstest]
#[case::within_the_usual_time(2750, "", Verdict::Pass)]
#[case::beyond_it(2751, "", Verdict::Advisory)]
#[case::beyond_the_users_limit(751, "limits: {vhf_reply_s: {max_s: 1}}", Verdict::Fail)]
#[case::within_the_users_limit(5000, "limits: {vhf_reply_s: {max_s: 6}}", Verdict::Pass)]
fn a_second_hand_limit_fails_only_if_the_user_sets_it(
    #[case] delay_ms: u32,
    #[case] limits: &str,
    #[case] verdict: Verdict,
) {
    let folder = Folder::new();
    let command =
        format!("'{BINARY}' simulate --adapter --lean latest --reply-delay-ms {delay_ms}");
    folder.write(
        "radio.yaml",
        format!("class: d\nbands: [vhf]\nadapter: {{command: {command:?}}}\n{limits}"),
    );
    let record = folder.run(
        "--device radio.yaml --case m493/answer/test",
        i32::from(verdict == Verdict::Fail),
    );
    assert_eq!(record.cases[0].verdict, verdict);
    // At its latest, a test acknowledgement waits 250 ms for the channel.
    assert!(
        (record.cases[0].measurements[0].value - f64::from(delay_ms + 250) / 1000.0).abs() < 1e-5
    );
}

#[test]
fn silence_is_no_pass_from_a_station_that_never_answers() {
    let record = run(
        "--device sim --band vhf --fault no-test-reply --case m493/no-answer/bad-ecc",
        1,
    );
    let verdicts: Vec<_> = record
        .cases
        .iter()
        .map(|it| (it.id.as_str(), it.verdict))
        .collect();
    assert_eq!(
        verdicts,
        [
            ("m493/answer/test@vhf", Verdict::Fail),
            ("m493/no-answer/bad-ecc@vhf", Verdict::NotTested)
        ]
    );
}

#[test]
fn with_nobody_there_the_checklist_is_not_tested() {
    let record = run("--device sim --class d --tag checklist", 2);
    assert!(
        with_verdict(&record, Verdict::NotTested)
            .iter()
            .any(|it| it.clauses == ["A1/11.2"])
    );
    assert_eq!(record.counts().judged(), 0);
}

#[test]
fn a_finding_in_a_station_is_shrunk_kept_and_replayed() {
    let folder = Folder::new();
    let adapter = format!("--adapter \"'{BINARY}' simulate --adapter --fault stale-position\"");
    let ran = folder.dsc(&format!(
        "fuzz {adapter} --class d --band vhf --cases 12 --seconds 3600 --seed 3"
    ));
    assert_eq!(ran.code, 1, "{}{}", ran.stdout, ran.stderr);
    let record = folder.record();
    assert!(record.cases.iter().any(|it| it.id == "fuzz/m493@vhf"));
    let case = with_verdict(&record, Verdict::Fail)[0];
    let file = case.files.iter().find(|it| it.ends_with(".yaml")).unwrap();
    let text = std::fs::read_to_string(folder.path("out").join(file)).unwrap();
    let steps = text.split_once("steps:").unwrap().1.matches("- ").count();
    assert!(steps <= 6 && !case.timeline.is_empty(), "{text}");

    let flags = case.rerun.as_ref().unwrap().split_once(" run ").unwrap().1;
    let again = folder.dsc(&format!("run {flags}"));
    assert!(
        again.code == 1 && again.stdout.contains(case.cause.as_ref().unwrap()),
        "{}{}",
        again.stdout,
        again.stderr
    );
}

#[test]
fn only_a_station_in_virtual_time_can_be_fuzzed() {
    let ran = Folder::new().dsc("fuzz --decoder 'true {wav}' --band vhf --station");
    assert!(
        ran.code == 2 && ran.stderr.contains("--adapter"),
        "{}",
        ran.stderr
    );
}
