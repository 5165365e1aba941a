//! `report.json` as it is read: old, edited by hand, or hostile.

use dsc_reports::{Case, Comparison, Record, Sheet, Sound, Verdict};
use rstest::rstest;
use serde_json::{Value, json};

use crate::{VERSION_1, pointers, version_1};

#[test]
fn the_published_schema_is_current() {
    assert!(
        include_str!("../../report.schema.json") == Record::schema(),
        "run `dsc-conformance report schema > reports/report.schema.json`"
    );
}

#[test]
fn a_record_of_version_1_opens_and_loses_nothing() {
    assert_eq!(version_1().verdict(), Verdict::Fail);
    let [old, new] =
        [VERSION_1, &version_1().to_json()].map(|it| serde_json::from_str::<Value>(it).unwrap());
    for pointer in pointers(&old) {
        let value = old.pointer(&pointer).unwrap();
        if !value.is_array() && !value.is_object() && pointer != "/version" {
            assert_eq!(new.pointer(&pointer), Some(value), "{pointer}");
        }
    }
}

#[test]
fn a_byte_order_mark_and_keys_of_a_later_release_are_passed_over() {
    let text = VERSION_1.replacen('{', "\u{feff}{\"later\": 1,", 1);
    assert_eq!(Record::from_json(&text).unwrap(), version_1());
}

#[rstest]
#[case("\"version\": 1", "\"version\": 99", "format version 99")]
#[case("\"version\": 1", "\"version\": 0", "no version 0")]
#[case("\"version\": 1,", "", "missing field `version`")]
#[case("\"pass\"", "\"passed\"", "at line 32")]
#[case("\"seed\": 7", "\"seed\": 7, \"seed\": 8", "duplicate field `seed`")]
#[case(
    "\"reply@vhf\"",
    "\"alert@vhf\"",
    "two cases have the id \"alert@vhf\""
)]
fn a_bad_edit_is_named(#[case] from: &str, #[case] to: &str, #[case] error: &str) {
    let result = Record::from_json(&VERSION_1.replacen(from, to, 1));
    let message = result.unwrap_err().to_string();
    assert!(message.contains(error), "{message}");
}

#[rstest]
#[case(|it: &mut Value| if it.is_f64() { *it = json!(f64::MAX) })]
#[case(|it: &mut Value| if it.is_f64() { *it = json!(f64::MIN) })]
#[case(|it: &mut Value| if it.is_f64() { *it = json!(5e-324) })]
#[case(|it: &mut Value| if it.is_u64() { *it = json!(u32::MAX) })]
#[case(|it: &mut Value| if it.is_u64() { *it = json!(0) })]
#[case(|it: &mut Value| if it.is_string() { *it = json!("") })]
#[case(|it: &mut Value| if it.is_array() { *it = json!([]) })]
fn whatever_is_read_can_be_rendered(#[case] spoil: fn(&mut Value)) {
    let good = version_1();
    let original: Value = serde_json::from_str(VERSION_1).unwrap();
    let spoilt = |json: &Value, pointer: &str| {
        let mut json = json.clone();
        spoil(json.pointer_mut(pointer).unwrap());
        Some(json).filter(|it| Record::from_json(&it.to_string()).is_ok())
    };
    // Everything at once, and then one at a time whatever goes into a sum or a plot.
    let all = pointers(&original);
    let everything = all.iter().fold(original.clone(), |json, it| {
        spoilt(&json, it).unwrap_or(json)
    });
    assert_ne!(everything, original);
    let is_figure = |it: &&String| {
        ["/measurements/0/", "/timeline/1/", "/curves/0/points/1/"]
            .iter()
            .any(|part| it.contains(part))
            || it.ends_with("/0/points")
    };
    let each = all
        .iter()
        .filter(is_figure)
        .filter_map(|it| spoilt(&original, it));
    for json in each.chain([everything]).filter(|it| *it != original) {
        let record = Record::from_json(&json.to_string()).unwrap();
        let sheets = [
            Comparison::new(&good, &record).to_sheet(),
            Sheet::side_by_side(&[good.clone(), record.clone()]),
        ];
        let html = record.to_html_with(|_| Some(Sound::default()));
        let mut texts = vec![
            html,
            record.to_junit(),
            record.to_terminal(),
            record.to_markdown(),
        ];
        texts.extend(sheets.iter().flat_map(|it| [it.to_text(), it.to_html()]));
        assert!(texts.iter().all(|it| !it.contains("NaN")), "{json}");
    }
}

#[rstest]
fn only_evidence_is_linked_or_asked_for(
    #[values(
        "../a.wav",
        "/a.wav",
        "a.wav",
        "evidence/../a.wav",
        "evidence//a.wav",
        "evidence/..\\a.wav",
        "evidence/c:a.wav",
        "javascript:a.wav"
    )]
    name: &str,
) {
    assert!(!Case::is_evidence(name));
    let mut record = version_1();
    (record.cases[1].audio, record.cases[1].files) = (Some(name.into()), vec![name.into()]);
    let html = record.to_html_with(|case| panic!("asked for {:?}", case.audio));
    assert!(!html.contains("a.wav"));
}
