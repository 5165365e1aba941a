//! `run --encoder`, against our own `encode` and against it with its output spoilt.

use dsc_reports::Verdict;
use rstest::rstest;

use crate::support::*;

fn encoder(script: &str, flags: &str, code: i32) -> dsc_reports::Record {
    let folder = Folder::new();
    folder.write(
        "encoder.sh",
        format!("encode() {{ '{BINARY}' encode \"$@\"; }}\n{script}"),
    );
    let wav = if script.contains("$2") { "{wav}" } else { "" };
    folder.run(
        &format!("--encoder 'sh encoder.sh {{band}} {wav}' {flags}"),
        code,
    )
}

#[rstest]
#[case("encode - --band $1", "--band hf --tag catalogue --tag expansion")]
#[case(
    "encode - --band $1 --to bits",
    "--band vhf --class d --tag fields --skip send/m493/values"
)]
#[case("encode - --band $1 -o $2", "--band vhf --case send/m493/nature")]
#[case("encode - --band $1 --to wav", "--band hf --case send/m493/alert")]
#[case("encode - --band $1 --to bits --dots 0", "--band vhf --system atis")]
fn a_good_encoder_passes_in_each_form(#[case] script: &str, #[case] flags: &str) {
    assert_clean(&encoder(script, flags, 0));
}

#[rstest]
#[case::padding("encode - --band $1 | sed 's/68 90/68 91/'", "A1/5.2 A1/7.1")]
#[case::nature(
    "sed 's/\"nature\":105/\"nature\":106/' | encode - --band $1",
    "A1/8.1.1"
)]
#[case::hemisphere("sed 's/\"lon\":/\"lon\":-/' | encode - --band $1", "A1/8.1.2")]
#[case::eos("encode - --band $1 | sed 's/127$/117/'", "A1/9 A1/T4.1")]
#[case::ecc(
    "echo '{\"symbols\":[112,21,73,45,68,90,105,5,3,0,4,15,12,34,109,127],\"ecc\":70}'",
    "A1/10.2"
)]
#[case::dots("encode - --band $1 --to bits --dots 20", "A1/3.4.1")]
#[case::tones("encode - --band $1 --to bits | tr 01 10", "A1/1.4")]
#[case::nothing("true", "A1/8.1")]
fn a_spoilt_alert_fails_with_its_clause(#[case] script: &str, #[case] clause: &str) {
    let record = encoder(script, "--band hf --case send/m493/alert", 1);
    assert_eq!(Vec::from_iter(broken(&record)).join(" "), clause);
}

#[rstest]
#[case("", Verdict::NotTested, 2)]
#[case("--class d", Verdict::Fail, 1)]
#[case("--class coast", Verdict::NotApplicable, 2)]
fn a_call_may_be_declined_unless_the_class_needs_it(
    #[case] class: &str,
    #[case] verdict: Verdict,
    #[case] code: i32,
) {
    let record = encoder(
        "exit 77",
        &format!("--band vhf --case send/m493/alert {class}"),
        code,
    );
    assert_eq!(record.cases[0].verdict, verdict);
}

/// It cuts minutes short, and was written without sight of the suite.
#[rstest]
#[case("vhf", "16", "")]
#[case("hf", "16", "")]
#[case("hf", "10", "--skip send/m493/word")]
#[case("vhf", "16", "--system atis")]
fn an_independent_encoder_passes(#[case] band: &str, #[case] edition: &str, #[case] flags: &str) {
    let record = run(
        &format!(
            "{} --edition {edition} {flags} {}",
            planted_sender(band, ""),
            sample(flags.len() + band.len())
        ),
        0,
    );
    assert_clean(&record);
    assert_eq!(with_verdict(&record, Verdict::NotTested).len(), 0);
}

#[test]
fn every_failing_check_is_named_with_its_reason() {
    let script = "sed s/217345689/217345688/ | encode - --band $1 --to bits --dots 20";
    let record = encoder(script, "--band hf --case send/m493/alert", 1);
    let case = &record.cases[0];
    assert_eq!(
        case.cause.as_deref(),
        Some("the call is wrong in its dot pattern and `from`")
    );
    assert_eq!(case.broken, ["A1/3.4.1", "A1/7.1", "A1/5.2"]);
    let seen = case.seen.as_deref().unwrap();
    assert!(
        seen.contains("20 bits") && seen.contains("217345688"),
        "{seen}"
    );
}

#[rstest]
#[case::no_frequency("grep rx_khz", "frequency/none", Verdict::NotApplicable)]
#[case::out_of_band("grep -v 29999.9", "frequency/highest", Verdict::NotApplicable)]
#[case::in_band("grep -v 12353", "frequency/ten-mhz", Verdict::Fail)]
#[case::southern_area("grep -v '\"lat\":-'", "area-address/south-west", Verdict::Fail)]
fn class_e_must_offer_some_values_and_not_others(
    #[case] offered: &str,
    #[case] id: &str,
    #[case] expected: Verdict,
) {
    let script = format!("call=$({offered}) || exit 77; echo \"$call\" | encode - --band $1");
    let flags = format!("--band hf --class e --case send/m493/individual --case send/m493/{id}");
    let record = encoder(&script, &flags, (expected == Verdict::Fail).into());
    assert_eq!(verdict(&record, &format!("send/m493/{id}")), expected);
}
