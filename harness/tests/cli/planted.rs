//! The faults of the planted decoder and encoder. Their designers had not seen the suite, and
//! listed the clauses that each one breaks.

use std::collections::BTreeMap;
use std::process::Command;

use rstest::rstest;

use crate::support::*;

/// For each fault, the flags of a run that shows it. A whole run would take too long.
const SHOWN_BY: &str = "harness/tests/cli/planted.txt";
/// The text allows these after all. Other tests see that they pass.
const ALLOWED: [&str; 2] = ["no-automatic", "needs-both-formats"];

#[rstest]
fn each_planted_fault_fails_with_a_clause_that_it_breaks(
    #[values("decoder", "encoder")] kind: &str,
    #[values(0, 1)] half: usize,
) {
    let table = std::fs::read_to_string(in_repository(SHOWN_BY)).unwrap();
    let rows = table
        .lines()
        .filter_map(|it| it.strip_prefix(kind)?.trim().split_once(' '));
    let shown_by: BTreeMap<_, _> = rows.collect();
    let program = if kind == "decoder" {
        planted_decoder()
    } else {
        planted_encoder()
    };
    let list = Command::new(program).arg("--list-faults").output().unwrap();
    let list = String::from_utf8(list.stdout).unwrap();
    let faults = list
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>());
    let faults: Vec<_> = faults.filter(|it| !ALLOWED.contains(&it[0])).collect();
    assert_eq!(faults.len(), shown_by.len());
    let mut missed = Vec::new();
    for fault in faults.iter().skip(half).step_by(2) {
        let [name, bands, own, in_10, in_16, _] = fault[..] else {
            panic!("{fault:?}");
        };
        let (edition, clauses) = if in_16 == "-" {
            (10, in_10)
        } else {
            (16, in_16)
        };
        let band = bands.split(',').next().unwrap();
        let device = match (kind, own) {
            ("decoder", _) => planted(
                band,
                &format!("{} --fault {name}", own.trim_end_matches('-')),
            ),
            (_, "--wav") => planted_sender(band, &format!("--fault {name} --wav {{wav}}")),
            _ => planted_sender(band, &format!("--fault {name}")),
        };
        let system = if own == "--atis" { "atis" } else { "m493" };
        let folder = Folder::new();
        folder.dsc(&format!(
            "run {device} --edition {edition} --system {system} {}",
            shown_by[name]
        ));
        let record = folder.record();
        let found = broken(&record);
        let is_charged = clauses.split(',').any(|it| found.contains(it));
        missed.extend((!is_charged).then(|| format!("{name}: {found:?}")));
    }
    assert!(missed.is_empty(), "{missed:#?}");
}
