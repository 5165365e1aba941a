//! The station cases against reference stations that have been tampered with.

mod causes;
mod generated;
mod latitude;
mod refusals;
mod tampering;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use dsc_reports::{Case, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::Class;
use dsc_vectors::{Library, System};
use serde_json::Value;

use crate::device::{Nobody, SimOptions, Tampered, VirtualLink};
use crate::suite::{Run, Settings};

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::built_in);

/// A kind of station, under edition 16.
type Kind = (System, Band, Class);

const VHF: Kind = (System::M493, Band::Vhf, Class::D);
const FULL_VHF: Kind = (System::M493, Band::Vhf, Class::A);
const HF: Kind = (System::M493, Band::Hf, Class::E);
const OVERBOARD: Kind = (System::M493, Band::Vhf, Class::M);
const COAST: Kind = (System::M493, Band::Vhf, Class::Coast);
const BEACON: Kind = (System::M632, Band::Vhf, Class::A);
const ATIS: Kind = (System::Atis, Band::Vhf, Class::D);
const TRANSPONDER: Kind = (System::M825, Band::Vhf, Class::A);
const PHONE_SHIP: Kind = (System::M1082, Band::Hf, Class::E);
const PHONE_COAST: Kind = (System::M1082, Band::Hf, Class::Coast);

fn settings((system, band, class): Kind) -> Settings {
    Settings {
        bands: vec![band],
        class: Some(class),
        systems: vec![system],
        ..Settings::default()
    }
}

/// The cases with these ids, or all of them.
fn run(kind: Kind, ids: &str, edit: impl FnMut(&mut Value) + Send + 'static) -> Vec<Case> {
    run_with(SimOptions::default(), kind, ids, edit)
}

fn run_with(
    options: SimOptions,
    kind: Kind,
    ids: &str,
    edit: impl FnMut(&mut Value) + Send + 'static,
) -> Vec<Case> {
    run_over(
        VirtualLink::new(Box::new(Tampered::new(options, edit))),
        kind,
        ids,
    )
}

fn run_over(mut link: VirtualLink, kind: Kind, ids: &str) -> Vec<Case> {
    let mut settings = settings(kind);
    settings.selection.cases = ids.split_whitespace().map(String::from).collect();
    let record = Run::heading(&settings, String::new());
    let run = Run::new(settings, record, None, &());
    super::run(&run, &LIBRARY, &mut link, &Nobody).unwrap();
    run.close(true).unwrap().cases
}

/// Checks that every case that applies has passed.
#[track_caller]
fn assert_pass(cases: &[Case]) {
    let applies = |it: &&Case| it.verdict != Verdict::NotApplicable;
    let short = cases
        .iter()
        .filter(applies)
        .find(|it| it.verdict != Verdict::Pass);
    assert!(short.is_none(), "{short:#?}");
    assert!(cases.iter().any(|it| it.verdict == Verdict::Pass));
}

/// Checks that the failures are charged to these clauses and no other.
#[track_caller]
fn assert_broken(cases: &[Case], clauses: &str) {
    let failed = || cases.iter().filter(|it| it.verdict == Verdict::Fail);
    let broken: BTreeSet<_> = failed()
        .flat_map(|it| &it.broken)
        .map(String::as_str)
        .collect();
    let causes: Vec<_> = failed().map(|it| (&it.id, &it.broken, &it.cause)).collect();
    assert_eq!(broken, clauses.split_whitespace().collect(), "{causes:?}");
}

/// Changes the symbols of a transmission, if the message is one.
fn resend(message: &mut Value, change: impl FnOnce(&mut Vec<u8>)) {
    if message["type"] == "transmit"
        && let Ok(mut symbols) = serde_json::from_value::<Vec<u8>>(message["symbols"].clone())
    {
        change(&mut symbols);
        message["symbols"] = symbols.into();
    }
}
