//! Several runs: merged, compared and set side by side.

use dsc_reports::Verdict::{self, Advisory, Error, Fail, NotApplicable, NotTested, Pass};
use dsc_reports::{Comparison, Record, Sheet};
use dsc_spec_model::Band;
use dsc_spec_model::m493::Edition;
use rstest::rstest;

use crate::version_1;

/// A run of one case, or of none.
fn run(verdict: impl Into<Option<Verdict>>) -> Record {
    let mut record = version_1();
    record.cases.truncate(1);
    match verdict.into() {
        Some(verdict) => record.cases[0].verdict = verdict,
        None => record.cases.clear(),
    }
    record
}

/// The run of version 1 after some work on the device.
fn later() -> Record {
    let mut record = version_1();
    record.device.name = "The next radio".into();
    record.cases[0].conclude(Fail, "the call is missed");
    record.cases[0].charge(&[]);
    (record.cases[1].verdict, record.cases[1].cause) = (Pass, None);
    record.cases[2].known = None;
    record.cases.pop();
    record.curves[0].points[1].success = 0.5;
    record
}

#[test]
fn the_parts_of_a_run_merge_into_the_whole() {
    let mut whole = version_1();
    let (mut first, mut second, mut sweep) = (whole.clone(), whole.clone(), whole.clone());
    second.cases = first.cases.split_off(4);
    (first.curves, second.curves, sweep.cases) = (Vec::new(), Vec::new(), Vec::new());
    sweep.tool.vectors.clear();
    (first.finished, second.started) =
        ("2026-01-05T09:10:00Z".into(), "2026-01-05T09:11:00Z".into());
    whole.cases.sort_by(|a, b| a.id.cmp(&b.id));
    assert_eq!(sweep.merge(&second).unwrap().merge(&first).unwrap(), whole);
    assert_eq!(whole.clone().merge(&whole).unwrap(), whole);
}

#[test]
fn a_merged_run_has_every_band_and_operator_and_is_no_more_complete_than_its_parts() {
    let mut other = run(None);
    (other.bands, other.operator, other.complete) = (vec![Band::Hf], Some("Bench 3".into()), false);
    let merged = run(Pass).merge(&other).unwrap();
    assert_eq!(merged.bands, [Band::Vhf, Band::Hf]);
    assert_eq!(merged.operator.as_deref(), Some("Bench 2; Bench 3"));
    assert_eq!(merged.verdict(), NotTested);
}

#[rstest]
#[case(Pass, NotApplicable, Some(Pass))]
#[case(Pass, Error, Some(Pass))]
#[case(Fail, NotTested, Some(Fail))]
#[case(NotTested, NotApplicable, Some(NotTested))]
#[case(Error, NotTested, Some(Error))]
#[case(Pass, Fail, None)]
#[case(Pass, Advisory, None)]
fn a_case_in_both_runs(#[case] a: Verdict, #[case] b: Verdict, #[case] merged: Option<Verdict>) {
    for (ours, theirs) in [(a, b), (b, a)] {
        assert_eq!(run(ours).merge(&run(theirs)).ok(), merged.map(run));
    }
}

#[rstest]
#[case(|it: &mut Record| it.device.name.push('2'), "device")]
#[case(|it: &mut Record| it.device.details.values_mut().for_each(String::clear), "device's model")]
#[case(|it: &mut Record| it.edition = Edition::E10, "\"M.493-16\" and \"M.493-10\"")]
#[case(|it: &mut Record| it.class = None, "class")]
#[case(|it: &mut Record| it.strict = true, "--strict")]
#[case(|it: &mut Record| it.seed = 1, "seed")]
#[case(|it: &mut Record| it.tool.vectors.clear(), "vectors")]
#[case(|it: &mut Record| it.tool.version.clear(), "version of the tool")]
#[case(|it: &mut Record| it.curves[0].points.clear(), "the VHF curve")]
fn different_tests_are_not_merged(#[case] change: fn(&mut Record), #[case] error: &str) {
    let mut other = version_1();
    change(&mut other);
    let message = version_1().merge(&other).unwrap_err().to_string();
    assert!(message.contains(error), "{message}");
}

#[rstest]
#[case(Some(Pass), Some(Fail), (1, 0))]
#[case(Some(Advisory), Some(Fail), (1, 0))]
#[case(None, Some(Fail), (1, 0))]
#[case(Some(Fail), Some(Fail), (0, 0))]
#[case(Some(Fail), Some(Pass), (0, 1))]
#[case(Some(Fail), Some(NotTested), (0, 0))]
#[case(Some(Fail), None, (0, 0))]
#[case(Some(Error), Some(Pass), (0, 0))]
#[case(Some(Pass), Some(Error), (0, 0))]
fn broke_and_mended(
    #[case] before: Option<Verdict>,
    #[case] after: Option<Verdict>,
    #[case] counts: (usize, usize),
) {
    let (before, after) = (run(before), run(after));
    let comparison = Comparison::new(&before, &after);
    assert_eq!((comparison.broke(), comparison.mended()), counts);
}

#[test]
fn comparison() {
    let sheet = Comparison::new(&version_1(), &later()).to_sheet();
    insta::assert_snapshot!("comparison_text", sheet.to_text());
    insta::assert_snapshot!("comparison_markdown", sheet.to_markdown());
}

#[test]
fn side_by_side() {
    insta::assert_snapshot!(Sheet::side_by_side(&[version_1(), later()]).to_text());
}
