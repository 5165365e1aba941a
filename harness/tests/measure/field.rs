//! Real traffic, from the folder that `DSC_FIELD_DATA` names.

use std::collections::BTreeSet;
use std::path::PathBuf;

use dsc_conformance::signal::AudioReader;
use dsc_conformance::transmitter::{Recording, Setup};
use dsc_reports::Verdict;
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition};
use serde_json::{Value, json};

/// The clips are noisy, compressed and cut by a squelch, yet nothing but the departures that
/// docs/measure.md lists may fail.
#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn real_traffic_fails_only_where_it_departs() {
    let folder = PathBuf::from(std::env::var_os("DSC_FIELD_DATA").unwrap()).join("vhf");
    let labels = std::fs::read_to_string(folder.join("labels.jsonl")).unwrap();
    let setup = Setup::new(Context::new(Edition::E16, Band::Vhf));
    let (mut labelled, mut read, mut failed) = (0, 0, BTreeSet::new());
    for line in labels.lines() {
        let label: Value = serde_json::from_str(line).unwrap();
        let reader = AudioReader::open(&folder.join(label["file"].as_str().unwrap())).unwrap();
        let found: Vec<_> = Recording::audio(reader, &setup)
            .unwrap()
            .map(Result::unwrap)
            .collect();
        for call in label["calls"].as_array().unwrap() {
            labelled += 1;
            read += usize::from(found.iter().any(|sent| json!(sent.symbols) == *call));
        }
        for sent in &found {
            let failures = sent.checks.iter().filter(|it| it.verdict == Verdict::Fail);
            for check in failures {
                assert!(
                    check.name != "dot pattern" || sent.dot_bits > Some(20),
                    "{line}"
                );
                failed.insert(check.name);
            }
        }
    }
    assert!(10 * read >= 9 * labelled, "{read} of {labelled}");
    let known = [
        "Y tone",
        "bit rate",
        "category",
        "dot pattern",
        "nature of distress",
        "position",
    ];
    assert!(
        failed.is_subset(&known.into()) && failed.contains("dot pattern"),
        "{failed:?}"
    );
}
