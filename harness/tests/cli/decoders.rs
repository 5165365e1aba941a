//! `run --decoder`, against good decoders and against ones with a planted fault.

use dsc_reports::Verdict;
use rstest::rstest;

use crate::support::*;

#[rstest]
fn our_own_decode_passes_every_case(#[values("vhf", "hf")] band: &str) {
    let flags =
        format!("--decoder \"'{BINARY}' decode {{wav}} --band {band} --json\" --band {band}");
    // `--device sim` has the same receiver, and is played what is made for each call.
    let record = run(
        &format!(
            "{flags} --strict --skip m493/values --skip m493/pairs {}",
            sample(band.len())
        ),
        0,
    );
    assert_clean(&record);
    assert_eq!(with_verdict(&record, Verdict::NotTested).len(), 0);
    let phasing = record
        .cases
        .iter()
        .filter(|it| it.id.starts_with("m493/phasing/"));
    assert!(phasing.count() >= if sample(0).is_empty() { 344 } else { 100 });
}

#[test]
fn our_own_receiver_and_encoder_pass_what_is_made_for_each_call() {
    assert_clean(&run(
        &format!(
            "--device sim --system m493 --tag each-call --strict {}",
            sample(1)
        ),
        0,
    ));
}

#[rstest]
#[case("vhf", "16", "--names", "")]
#[case("hf", "16", "--soft", "")]
#[case("vhf", "10", "--soft", "")]
#[case("hf", "10", "", "")]
#[case("vhf", "16", "--keys symbols", "--skip m493/values")]
#[case("vhf", "16", "--keys from,position", "--skip m493/phasing")]
#[case("vhf", "10", "--keys valid", "--skip m493/values")]
fn an_independent_decoder_passes_on_whatever_it_shows(
    #[case] band: &str,
    #[case] edition: &str,
    #[case] flags: &str,
    #[case] skip: &str,
) {
    let record = run(
        &format!(
            "{} --edition {edition} {skip} {}",
            planted(band, flags),
            sample(flags.len() + band.len())
        ),
        0,
    );
    assert!(record.counts().get(Verdict::Pass) > if sample(0).is_empty() { 600 } else { 200 });
}

#[test]
fn an_independent_atis_decoder_passes() {
    let record = run(&format!("{} --system atis", planted("vhf", "--atis")), 0);
    assert!(record.counts().get(Verdict::Pass) > 350);
}

#[test]
fn failures_with_one_cause_are_one_entry_with_its_evidence() {
    let folder = Folder::new();
    let ran = folder.dsc(&format!(
        "run {} --tag phasing --out out",
        planted("vhf", "--fault needs-dx-phasing")
    ));
    let text = ran
        .stdout
        .replace(planted_decoder(), "decoder")
        .replace(BINARY, "dsc-conformance");
    insta::assert_snapshot!(text);

    let record = folder.record();
    let case = with_verdict(&record, Verdict::Fail)[0];
    let decoded = folder.dsc(&format!(
        "decode out/{} --json",
        case.audio.as_ref().unwrap()
    ));
    assert!(
        decoded
            .stdout
            .starts_with(r#"{"valid":true,"symbols":[120,26,9,81"#)
    );
    let again = folder.dsc(
        case.rerun
            .as_ref()
            .unwrap()
            .split_once(" run ")
            .map(|it| format!("run {}", it.1))
            .unwrap()
            .as_str(),
    );
    assert!(
        again.code == 1 && again.stdout.contains("0 pass, 1 fail"),
        "{}",
        again.stdout
    );
    assert_eq!(folder.record(), record);
}

#[test]
fn silence_is_no_pass_from_a_decoder_that_hears_nothing() {
    let record = run("--decoder 'true {wav}' --band vhf", 1);
    assert_eq!(record.counts().get(Verdict::Pass), 0);
    let noise = record
        .cases
        .iter()
        .find(|it| it.id == "m493/no-call/noise@vhf")
        .unwrap();
    assert_eq!(noise.verdict, Verdict::NotTested);
}

#[rstest]
#[case("", 0)]
#[case("--fault natures-shifted", 1)]
#[case("--fault quadrant-ignored", 1)]
fn a_decoder_that_prints_text_needs_no_wrapper(#[case] fault: &str, #[case] code: i32) {
    let folder = Folder::new();
    let file =
        std::fs::read_to_string(in_repository("harness/tests/cli/planted_decoder.yaml")).unwrap();
    folder.write(
        "device.yaml",
        file.replace("planted_decoder", &format!("{} {fault}", planted_decoder())),
    );
    let record = folder.run(
        "--device device.yaml --tag fields --tag errors --skip m493/values",
        code,
    );
    let verdict = |id| record.cases.iter().find(|it| it.id == id).unwrap().verdict;
    let judged = [
        verdict("m493/nature/flooding@vhf"),
        verdict("m493/position/south-west@vhf"),
    ];
    assert_eq!(
        judged.map(|it| it == Verdict::Fail),
        ["natures", "quadrant"].map(|it| fault.contains(it))
    );
    assert!(judged.iter().all(|it| it.is_judged()));
}

#[test]
fn the_example_device_file_runs_as_it_is() {
    let file = in_repository("examples/devices/text-decoder.yaml");
    let cases = "--tag catalogue --tag fields --skip m493/values --batch";
    let record = run(&format!("--device '{file}' {cases}"), 0);
    assert_clean(&record);
    for id in ["m493/nature/flooding", "m493/position/south-west"] {
        assert_eq!(verdict(&record, id), Verdict::Pass);
    }
}

#[test]
fn a_class_selects_its_calls() {
    let record = run(
        &format!(
            "{} --class d --tag catalogue",
            planted("vhf", "--fault no-automatic")
        ),
        0,
    );
    let verdict = |id| record.cases.iter().find(|it| it.id == id).unwrap().verdict;
    assert_eq!(verdict("m493/alert@vhf"), Verdict::Pass);
    assert_eq!(verdict("m493/polling@vhf"), Verdict::NotApplicable);
}

#[test]
fn an_advisory_fails_only_a_strict_run() {
    let flags = format!("{} --case m493/repair/from-ecc", planted("vhf", ""));
    assert_eq!(run(&flags, 0).cases[0].verdict, Verdict::Advisory);
    assert_eq!(
        run(&format!("{flags} --strict"), 1).cases[0].verdict,
        Verdict::Fail
    );
}

#[test]
fn known_failures_still_run_and_fail_once_they_pass() {
    let folder = Folder::new();
    let flags = |fault| format!("{} --case m493/dots", planted("vhf", fault));
    folder.run(
        &format!("{} --save-known known.yaml", flags("--fault needs-dots")),
        1,
    );
    let excused = folder.run(
        &format!("{} --known known.yaml", flags("--fault needs-dots")),
        0,
    );
    let failed = with_verdict(&excused, Verdict::Fail);
    assert!(!failed.is_empty() && failed.iter().all(|it| it.known.is_some()));
    let mended = folder.run(&format!("{} --known known.yaml", flags("")), 1);
    assert_eq!(with_verdict(&mended, Verdict::Fail).len(), failed.len());
}

#[test]
fn shards_share_out_the_cases() {
    let ids = |shard| -> Vec<_> {
        let record = run(
            &format!("{} --case m493/nature {shard}", planted("vhf", "")),
            0,
        );
        record.cases.into_iter().map(|it| it.id).collect()
    };
    let (mut parts, mut whole) = ([ids("--shard 1/2"), ids("--shard 2/2")].concat(), ids(""));
    parts.sort();
    whole.sort();
    assert_eq!(parts, whole);
}
