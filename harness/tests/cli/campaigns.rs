//! `sweep` and `fuzz`. Each is bounded by a count of cases, not by time.

use dsc_reports::{CurveOf, Record, Verdict};
use rstest::rstest;

use crate::support::*;

#[test]
fn a_plain_decoder_sweeps_near_the_theory_and_ours_beats_it() {
    let folder = Folder::new();
    let ran = folder.dsc(&format!(
        "sweep {} --from -2 --to 22 --step 4 --calls 30",
        planted("vhf", "")
    ));
    assert_eq!(ran.code, 0, "{}", ran.stderr);
    let record = folder.record();
    let curve = |of| record.curves.iter().find(|it| it.of == of).unwrap();
    let [ours, theory, device] = [CurveOf::Reference, CurveOf::Theory, CurveOf::Device]
        .map(|it| curve(it).level_for_90_percent().unwrap());
    assert!(
        ours + 2.0 < theory && theory < device + 1.0 && device < theory + 8.0,
        "{ours} {theory} {device}"
    );
    assert!(
        curve(CurveOf::Device)
            .level_for_1_percent_errors()
            .is_some()
    );
}

#[test]
fn wrong_calls_are_counted_apart() {
    let folder = Folder::new();
    folder.dsc(&format!(
        "sweep {} --from 30 --to 30 --calls 5",
        planted("vhf", "--fault pad-digit-wrong-end --keys from")
    ));
    let point = folder.record().curves[0].points[0];
    assert_eq!(
        (point.success, point.wrong, point.symbol_error_rate),
        (0.0, 5, None)
    );
}

#[rstest]
#[case("--device sim --band vhf --system m493 --system atis".into())]
#[case("--device sim --system m632".into())]
#[case(planted("vhf", ""))]
#[case(planted("hf", "--soft") + " --edition 10")]
fn fuzzing_finds_nothing_in_a_good_decoder(#[case] device: String) {
    let folder = Folder::new();
    let ran = folder.dsc(&format!("fuzz {device} --cases 400 --seconds 3600"));
    assert_eq!(ran.code, 0, "{}{}", ran.stdout, ran.stderr);
    assert_clean(&folder.record());
}

#[test]
fn a_dsc_call_that_is_taken_for_an_identity_is_found() {
    for (fault, code) in [("", 0), ("--fault dsc-as-atis", 1)] {
        let decoder = planted("vhf", &format!("--atis {fault}"));
        let line = format!("fuzz {decoder} --system atis --cases 200 --seconds 3600");
        let ran = Folder::new().dsc(&line);
        assert_eq!(ran.code, code, "{}{}", ran.stdout, ran.stderr);
        assert_eq!(ran.stdout.contains("dsc-call"), code == 1);
    }
}

#[rstest]
#[case("rx-discarded", "lost-copy", "A1/1.2.1")]
#[case("ecc-ignored", "wrong-ecc", "A1/10.1")]
#[case("longitude-limit-90", "position", "A1/8.1.2")]
#[case("crash-on-unknown-casualty", "casualty", "A1/8.2.1")]
fn a_finding_is_shrunk_kept_and_replayed(
    #[case] fault: &str,
    #[case] change: &str,
    #[case] clause: &str,
) {
    let folder = Folder::new();
    let line = format!(
        "fuzz {} --cases 400 --seconds 3600 --seed 1",
        planted("vhf", &format!("--fault {fault}"))
    );
    assert_eq!(folder.dsc(&line).code, 1);
    let record = folder.record();
    let findings = with_verdict(&record, Verdict::Fail);
    let case = findings
        .iter()
        .find(|it| it.title.ends_with(&format!(", with {change}")))
        .expect(change);
    assert!(
        case.broken[0] == clause && findings.len() <= 5,
        "{findings:#?}"
    );
    assert!(
        folder
            .path("out")
            .join(case.audio.as_ref().unwrap())
            .exists()
    );

    let again = folder.dsc(&format!(
        "run {}",
        case.rerun.as_ref().unwrap().split_once(" run ").unwrap().1
    ));
    assert!(
        again.code == 1 && again.stdout.contains("0 pass, 1 fail"),
        "{}{}",
        again.stdout,
        again.stderr
    );
    folder.dsc(&line);
    let sent = |record: &Record| -> Vec<_> {
        record
            .cases
            .iter()
            .map(|it| (it.id.clone(), it.sent.clone()))
            .collect()
    };
    assert_eq!(sent(&folder.record()), sent(&record));
}

#[test]
fn the_corpus_has_each_form() {
    let folder = Folder::new();
    assert_eq!(
        folder
            .dsc("fuzz --corpus seeds --band vhf --system m493 --cases 5")
            .code,
        0
    );
    assert_eq!(
        std::fs::read(folder.path("seeds/symbols/m493-alert-vhf")).unwrap()[..3],
        [112, 21, 73]
    );
    assert_eq!(
        std::fs::read(folder.path("seeds/bits/m493-alert-vhf"))
            .unwrap()
            .len(),
        540
    );
    assert!(
        folder
            .dsc("decode seeds/s16le/m493-alert-vhf --rate 8000")
            .stdout
            .starts_with("Distress alert")
    );
    assert!(folder.path("seeds/wav/fuzz-m493-4-vhf").exists());
}
