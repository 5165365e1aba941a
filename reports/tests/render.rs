//! Every report, from one small record.

use dsc_reports::{Case, Measurement, Record, RecordError, Verdict};
use dsc_spec_model::{Band, Document};
use rstest::rstest;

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
fn a_later_format_is_refused_by_its_version() {
    let result = Record::from_json(r#"{"version": 99}"#);
    assert!(matches!(result, Err(RecordError::TooNew(99))));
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
