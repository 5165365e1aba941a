//! Every report, from one small record.

use dsc_reports::{Case, Measurement, Record, Sound, Verdict};
use dsc_spec_model::{Band, Document};
use rstest::rstest;

use crate::{every_text, version_1};

const HOSTILE: &str = "<script>alert(1)</script>]]>\u{1b}[2J\u{0}";

fn case(id: &str, clause: &str, verdict: Verdict, cause: &str) -> Case {
    let clauses = ["A1/2.1", clause].map(|id| Document::M493E16.clause(id).unwrap());
    let mut case = Case::new(id, "A title", &clauses);
    case.verdict = verdict;
    case.cause = (verdict != Verdict::Pass).then(|| cause.into());
    if matches!(verdict, Verdict::Fail | Verdict::Advisory) {
        case.charge(&clauses[1..]);
        case.sent = Some("112 21 73".into());
        case.expected = Some("the call".into());
        case.seen = Some(HOSTILE.into());
        case.audio = Some("audio/one.wav".into());
        case.rerun = Some(format!("dsc-conformance run --case {id}"));
    }
    case
}

fn record() -> Record {
    let mut record = Record::new();
    record.device.name = "A decoder".into();
    record.bands = vec![Band::Vhf];
    record.complete = true;
    record.cases = vec![
        case("alert@vhf", "A1/8.1", Verdict::Pass, ""),
        case("repair@vhf", "A1/10.4", Verdict::Advisory, "no repair"),
        case("phasing/1@vhf", "A1/3.3", Verdict::Fail, "call missed"),
        case("phasing/2@vhf", "A1/3.3", Verdict::Fail, "call missed"),
        case("tone@vhf", "A1/1.3.2", Verdict::Fail, "off tune"),
        case("time@vhf", "A1/8.1.3", Verdict::NotTested, "time not shown"),
        case("acs@vhf", "A1/T4.9.2", Verdict::NotApplicable, "MF/HF only"),
    ];
    let tone = Measurement::new("Y tone", 1312.04, 0.2, "Hz");
    record.cases[4].measurements = vec![tone.within(Some(1290.0), Some(1310.0))];
    record
}

#[test]
fn terminal() {
    insta::assert_snapshot!(record().to_terminal());
}

#[test]
fn junit() {
    insta::assert_snapshot!(record().to_junit());
}

#[test]
fn json_survives_a_round_trip() {
    insta::assert_snapshot!(record().to_json());
    assert_eq!(Record::from_json(&record().to_json()).unwrap(), record());
}

#[test]
fn device_text_stays_text_in_html() {
    let html = record().to_html();
    assert!(html.contains("&lt;script&gt;alert(1)"));
    assert!(!html.contains("<script>alert") && !html.contains(['\u{1b}', '\0']));
}

#[test]
fn known_failures_and_curves() {
    insta::assert_snapshot!("full_terminal", version_1().to_terminal());
    insta::assert_snapshot!("full_junit", version_1().to_junit());
    insta::assert_snapshot!("full_markdown", version_1().to_markdown());
}

#[test]
fn a_known_failure_is_counted_apart_and_fails_nothing() {
    let mut record = version_1();
    record.cases.retain(|it| it.known.is_some());
    let counts = record.counts();
    assert_eq!((counts.get(Verdict::Fail), counts.known()), (0, 1));
    assert_eq!(record.verdict(), Verdict::Pass);
    assert!(!record.to_junit().contains("<failure"));
    assert!(record.to_html().contains("still has 1 known failure"));
}

#[test]
fn colour_adds_nothing_but_colour() {
    let mut text = record().to_terminal_in_colour();
    assert!(text.starts_with("\u{1b}[1;31mFAIL\u{1b}[0m M.493-16"));
    for code in ["0", "1", "1;31", "1;33"] {
        text = text.replace(&format!("\u{1b}[{code}m"), "");
    }
    assert_eq!(text, record().to_terminal());
}

#[test]
fn device_text_cannot_leave_its_line_or_its_code_span() {
    let record = every_text("`@all\n::error::<b>|[a](b)");
    for text in [record.to_terminal(), record.to_markdown()] {
        assert!(!text.contains("\n::error"), "{text}");
    }
    let markdown = record.to_markdown();
    for (at, part) in markdown.split('`').enumerate() {
        let marks: &[char] = if at % 2 == 1 {
            &['|', '\n']
        } else {
            &['@', '<', '[']
        };
        assert!(!part.contains(marks), "{part} in {markdown}");
    }
}

#[test]
fn the_page_has_the_figures_of_the_record() {
    let html = version_1().to_html().replace('\u{a0}', " ");
    for text in [
        "The device broke 1 clause, in 1 of 5 cases judged.",
        "not a certificate",
        "2026-01-05 09:20:00 UTC",
        "<b>1312.04 Hz</b>",
        "± 0.20 Hz",
        "1290 to 1310 Hz",
        "−2.04 Hz",
        "<mark>✕<small>125</small></mark>",
        "<mark>108<small>109</small></mark>",
        "a test acknowledgement",
        "mended in the next firmware",
        "href=\"evidence/tones@vhf.log\"",
        "--device radio.yaml --case tones@vhf",
        "10.5 dB",
        "Does the alarm sound?",
    ] {
        assert!(html.contains(text), "{text}");
    }
}

#[rstest]
#[case::one_cause(1)]
#[case::each_its_own(5100)]
fn the_page_stays_small_with_thousands_of_failures(#[case] causes: usize) {
    let mut record = version_1();
    let failure = |number: usize| {
        let mut case = record.cases[1].clone();
        (case.id, case.cause) = (number.to_string(), Some((number % causes).to_string()));
        case
    };
    record.cases = (0..5100).map(failure).collect();
    let (mut sound, mut asked) = (Sound::default(), 0);
    (sound.wav, sound.step_s) = (vec![0; 300_000], 1e-3);
    sound.frequencies_hz = [Some(1300.0), Some(2100.0)].repeat(2000);
    let html = record.to_html_with(|_| {
        asked += 1;
        Some(sound.clone())
    });
    assert!((3..=40).contains(&asked) && html.contains("<audio"));
    assert_eq!(html.matches("class=\"trace\"").count(), asked);
    assert!(html.len() < 6 << 20, "{}", html.len());
    assert!(html.contains("Not shown: 100 more cases"));
    assert!(record.to_markdown().len() < 65_536);
}

#[rstest]
#[case(&[Verdict::Pass, Verdict::Advisory, Verdict::NotTested], true, Verdict::Pass)]
#[case(&[Verdict::Pass], false, Verdict::NotTested)]
#[case(&[Verdict::NotTested, Verdict::Inconclusive], true, Verdict::NotTested)]
#[case(&[Verdict::Pass, Verdict::Error], true, Verdict::Error)]
#[case(&[Verdict::Fail, Verdict::Error], false, Verdict::Fail)]
fn the_overall_result(#[case] each: &[Verdict], #[case] complete: bool, #[case] all: Verdict) {
    let mut record = record();
    record.cases = each.iter().map(|&it| case("a", "A1/9", it, "b")).collect();
    record.complete = complete;
    assert_eq!(record.verdict(), all);
}
