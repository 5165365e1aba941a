//! What is learnt from the probes must hold for all other calls, and must not hide a fault.

mod styles;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition};
use dsc_vectors::yaml::Yaml;
use dsc_vectors::{Library, System};
use rstest::rstest;
use serde_json::json;

use super::*;
use crate::device::output::OutputSection;
use crate::suite::compare::compared;
use styles::*;

static LIBRARY: LazyLock<Library> =
    LazyLock::new(|| Library::built_in_for(&Band::ALL.map(|it| Context::new(Edition::E16, it))));

const BANNER: &str = "decoder 1.0, 48000 Hz\n";

/// What comes of a decoder that prints so: the keys that are shown and those that are ever wrong
/// over all plain vectors, and what `init` says.
fn taught(
    band: Band,
    print: impl Fn(&Call) -> String,
) -> (BTreeSet<String>, BTreeSet<String>, String) {
    let context = Context::new(Edition::E16, band);
    let scope = Scope {
        system: System::M493,
        context,
        identity: None,
    };
    let probes = scope.probes(&scope.calls(&LIBRARY), Allowance::default());
    let of_probe = |it: &Probe| print(&Call::of(&it.sent, it.damaged_from.is_none()));
    let plain = |text: String| without_colours(&(BANNER.to_owned() + &text)).into_owned();
    let outputs = Outputs {
        probes: &probes,
        each: probes.iter().map(of_probe).map(plain).collect(),
        for_silence: BANNER.into(),
        for_two: Some(plain(probes[..2].iter().map(of_probe).collect())),
    };
    let lesson = Lesson::of(&outputs, Stream::Stdout, true).unwrap().unwrap();
    let text = lesson.section.strip_prefix("  output:\n").unwrap();
    let section: OutputSection = Yaml::new("a", text).unwrap().parse(1).unwrap();
    let (mut shown, mut wrong) = (BTreeSet::new(), BTreeSet::new());
    let vectors = LIBRARY
        .vectors(context)
        .iter()
        .filter(|it| it.system == System::M493);
    let calls = vectors.filter(|it| it.plain_call().is_some() || it.has_tag("receive-only"));
    for sent in calls
        .flat_map(|it| &it.calls)
        .filter(|it| it.findings.is_empty())
    {
        let output = [true, false].map(|it| print(&Call::of(sent, it))).concat();
        let reports = section.read(&(BANNER.to_owned() + &output)).unwrap();
        let validity = Vec::from_iter(reports.iter().map(|it| it.valid));
        assert_eq!(validity, [true, false], "{text}\n{output}");
        let (subjects, differences) = compared(&reports[0], sent);
        shown.extend(subjects.iter().map(ToString::to_string));
        wrong.extend(differences.iter().map(ToString::to_string));
    }
    // With no key of its own, that is judged by the position.
    wrong.remove("enhanced_position");
    (
        shown,
        wrong,
        format!("{}\n{text}", lesson.summary.join("\n")),
    )
}

#[rstest]
#[case::pairs(
    pairs,
    "format to category from nature position time_utc",
    "rx_khz tx_khz rx_channel"
)]
#[case::columns(columns, "format to category from nature position", "rx_khz tx_khz")]
#[case::prose(prose, "from to nature position time_utc", "rx_khz rx_channel")]
#[case::foreign_block(foreign_block, "from to nature position", "rx_khz rx_channel")]
#[case::symbols_as_on_air(symbols_as_on_air, "symbols", "")]
#[case::hex_symbols(hex_symbols, "symbols", "")]
#[case::nested_json(nested_json, "from nature position area", "rx_khz rx_channel")]
#[case::json_in_a_log(json_in_a_log, "from nature position", "rx_khz rx_channel")]
fn a_right_decoder_is_judged_on_all_that_it_prints_and_never_faulted(
    #[case] style: fn(&Call) -> String,
    #[case] keys: &str,
    #[case] tuning: &str,
    #[values(Band::Vhf, Band::Hf)] band: Band,
) {
    let (shown, wrong, said) = taught(band, style);
    let tuning = tuning
        .split_whitespace()
        .filter(|it| band == Band::Hf || !it.ends_with("khz"));
    let missing = keys
        .split(' ')
        .chain(tuning)
        .filter(|it| !shown.contains(*it));
    let missing: Vec<_> = missing.collect();
    assert!(
        missing.is_empty() && wrong.is_empty(),
        "{missing:?} {wrong:?}\n{said}"
    );
}

fn change(call: &mut Call, pointer: &str, new: impl Fn(f64) -> f64) {
    if let Some(value) = call.fields.pointer_mut(pointer).filter(|it| it.is_number()) {
        let new = new(value.as_f64().unwrap());
        *value = if value.is_u64() {
            json!(new as u64)
        } else {
            json!(new)
        };
    }
}

fn never_west(call: &mut Call) {
    change(call, "/position/lon", f64::abs);
}

fn minutes_lost(call: &mut Call) {
    change(call, "/position/lat", f64::trunc);
}

fn natures_shifted(call: &mut Call) {
    change(call, "/nature", |it| 100.0 + (it - 99.0) % 11.0);
}

fn two_natures_alike(call: &mut Call) {
    change(call, "/nature", |it| if it == 103.0 { 102.0 } else { it });
}

fn last_digit_lost(call: &mut Call) {
    call.fields["from"] = format!("0{:.8}", call.fields["from"].as_str().unwrap()).into();
}

#[rstest]
fn a_fault_is_not_learnt(
    #[values(pairs, columns, prose, json_in_a_log)] style: fn(&Call) -> String,
    #[values(
        (never_west as fn(&mut Call), "position"),
        (minutes_lost as _, "position"),
        (natures_shifted as _, "nature"),
        (two_natures_alike as _, "nature"),
        (last_digit_lost as _, "from")
    )]
    fault: (fn(&mut Call), &str),
) {
    let (_, wrong, said) = taught(Band::Vhf, |call| {
        let mut call = call.clone();
        fault.0(&mut call);
        style(&call)
    });
    assert_eq!(Vec::from_iter(wrong), [fault.1], "{said}");
    assert_eq!(
        said.contains("Words that were not learnt"),
        fault.1 == "nature",
        "{said}"
    );
}

#[test]
fn values_under_each_other_s_labels_are_wrong() {
    let swapped = |call: &Call| {
        pairs(call)
            .replace("rx=", "@")
            .replace("tx=", "rx=")
            .replace('@', "tx=")
    };
    let (_, wrong, said) = taught(Band::Hf, swapped);
    assert_eq!(Vec::from_iter(wrong), ["rx_khz", "tx_khz"], "{said}");
}

#[test]
fn a_unit_in_a_label_stands() {
    let (_, wrong, said) = taught(Band::Hf, |call| {
        let mut call = call.clone();
        change(&mut call, "/rx_khz", |it| it * 1000.0);
        json_in_a_log(&call).replace("freq_khz", "rx_in_khz")
    });
    assert_eq!(Vec::from_iter(wrong), ["rx_khz"], "{said}");
}

#[test]
fn one_word_of_its_own_for_two_codes_is_reported_and_not_learnt() {
    let (shown, wrong, said) = taught(Band::Vhf, |it| foreign_block(it).replace("Treibt", "Sinkt"));
    assert!(shown.contains("nature") && wrong.is_empty(), "{said}");
    assert!(
        said.contains(r#"nature "Sinkt" is printed for 10"#) && !said.contains("'Sinkt'"),
        "{said}"
    );
}
