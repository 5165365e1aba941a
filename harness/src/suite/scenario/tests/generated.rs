//! The generated scenarios and the monitors alone, against stations with one fault each.

use dsc_spec_model::m493::Context;
use dsc_spec_model::station::Lean;
use serde_json::json;

use super::super::{Kind as Generator, play};
use super::tampering::*;
use super::*;
use crate::device::Simulated;

const ALERT: &[(usize, u8)] = &[(0, 112)];
const CANCEL: &[(usize, u8)] = &[(0, 116), (7, 110)];
const TEST_ANSWER: &[(usize, u8)] = &[(12, 118), (20, 122)];
const POSITION_REPLY: &[(usize, u8)] = &[(12, 121), (22, 122)];

#[rustfmt::skip]
const TAMPERED: &[(&str, Kind, &str, Fault)] = &[
    ("repeats stop after any call", VHF, "A4/3.2.4.2", |past, it| drop_if(it, is_alert(it) && past.count("distress") == 1 && past.count("resend") == 0 && past.alerts() >= 5 && past.last(0) == Some(120))),
    ("only a coast station can acknowledge", VHF, "A4/3.2.4.2", |past, it| drop_if(it, has(it, "receive", CANCEL) && symbols(it, "receive")[2] != 0 && past.is_own(&symbols(it, "receive")[8..13]))),
    ("repeats lose their nature", VHF, "A4/3.2.4.2", |past, it| if past.alerts() >= 5 && past.count("distress") == 1 { alter(it, ALERT, 6, |_| 107) }),
    ("a chosen nature is not sent", VHF, "A1/8.1.1", |_, it| if it["action"] == "distress" { it["nature"].take(); }),
    ("the hundreds of longitude are lost", VHF, "A1/8.1.2", |_, it| if it["type"] == "position" { it["lon"] = (it["lon"].as_f64().unwrap() % 100.0).into() }),
    ("south and west change places", VHF, "A1/8.1.2", |_, it| alter(it, ALERT, 7, |it| match it / 10 { 1 => it + 10, 2 => it - 10, _ => it })),
    ("the time is the clock's", VHF, "A1/8.1.3", |past, it| alter(it, ALERT, 13, |it| if it == 88 { it } else { (past.now_s as u64 / 60 % 60) as u8 })),
    ("the expansion is off", VHF, "A1/11.4", |_, it| if is_alert(it) && it["expansion_symbols"][1].as_u64() < Some(90) && it["expansion_symbols"].is_array() { it["expansion_symbols"][1] = 95.into() }),
    ("the cancel has another nature", VHF, "A1/8.6", |_, it| alter(it, CANCEL, 13, |_| 105)),
    ("a later test is answered to the first caller", VHF, "A1/8.5", |past, it| if let Some(first) = past.sent.iter().find(|it| it.get(12) == Some(&118) && it[20] == 122) && has(it, "transmit", TEST_ANSWER) { resend(it, |call| call[1..6].copy_from_slice(&first[1..6])) }),
    ("a test is answered twice", VHF, "A1/9", |_, it| if has(it, "transmit", TEST_ANSWER) { *it = json!([it, it]) }),
    ("a test is answered with a sound", VHF, "A4/3.2.1.2", |past, it| if it["type"] == "call" && it["call_type"] == "test" && it["to"] == past.identity { *it = json!([it, {"type": "alarm"}]) }),
    ("an answer is on channel 16", VHF, "A4/3.1.3", |_, it| if has(it, "transmit", TEST_ANSWER) { it["channel"] = "16".into() }),
    ("a position reply has the wrong minutes", VHF, "A1/8.1.2", |_, it| alter(it, POSITION_REPLY, 18, |it| if it < 60 { (it + 2) % 60 } else { it })),
    ("a refusal gives the position", VHF, "A1/8.3.2.3", |past, it| if it["action"] == "refuse" && past.last(12) == Some(121) && past.heard.last().is_some_and(|it| past.is_own(&it[1..6])) { it["action"] = "accept".into() }),
    ("replies cannot be turned off", VHF, "A1/15", |_, it| drop_if(it, it["action"] == "position-replies")),
    ("a refusal has a fixed reason", VHF, "A4/3.2.1.2", |_, it| alter(it, &[(12, 104)], 13, |_| 100)),
    ("a composed call has another channel", VHF, "A1/8.3", |_, it| alter(it, &[(0, 120), (12, 100), (20, 117)], 16, |_| 6)),
    ("a call ignores a busy channel", VHF, "A4/3.1.8", |past, it| drop_if(it, it["type"] == "busy" && past.count("distress") == 0 && it["busy"] == true)),
    ("a safety call sounds the urgency alarm", VHF, "A4/3.1.1", |past, it| if past.last(6) == Some(108) { retone(it, json!([]), json!([[2200, 250], [0, 250]])) }),
    ("a routine call makes no sound", VHF, "A1/12.1.5", |_, it| drop_if(it, it["type"] == "alarm" && it["tones"] == json!([]))),
    ("an urgency call makes a brief sound", VHF, "A1/12.1.3", |_, it| retone(it, json!([[2200.0, 250.0], [0.0, 250.0]]), json!([]))),
    ("another identity is sent", VHF, "A1/7.1", |_, it| alter(it, TEST_ANSWER, 9, |it| it + 1)),
    ("a relay has another position", FULL_VHF, "A1/8.2.3", |_, it| alter(it, &[(12, 112), (27, 117)], 23, |it| if it < 60 { (it + 1) % 60 } else { it })),
    ("a coast station acknowledges with another time", COAST, "A1/8.2.4", |_, it| alter(it, CANCEL, 20, |it| if it < 60 { (it + 1) % 60 } else { it })),
    ("an alert is off its frequency", HF, "A1/11.1", |_, it| if it["type"] == "transmit" && it["channel"] == "6312" { it["channel"] = "6331".into() }),
    ("the bare button uses one band", HF, "A3/3.1", |_, it| if it["action"] == "distress" && it["attempt"].is_null() { it["attempt"] = "single".into() }),
    ("a device keeps its first position", OVERBOARD, "A1/16.4 A1/8.1.2", |past, it| drop_if(it, it["type"] == "position" && past.alerts() > 1)),

    ("no identity after a long transmission", ATIS, "A1/1.4", |past, it| drop_if(it, it["type"] == "transmit" && past.count("key") == 2 && past.now_s > 301.0)),
    ("another identity in a later burst", ATIS, "A1/8", |past, it| if past.sent.len() > 1 { alter(it, &[], 5, |it| it + 1) }),

    ("deaf to all-ships calls", TRANSPONDER, "A1/4.1.3", |_, it| drop_if(it, has(it, "receive", &[(0, 116)]))),
    ("broadcasts on channel 70", TRANSPONDER, "A2/1.1", |past, it| if it["type"] == "transmit" && past.actions.last().is_some_and(|it| it == "vts-broadcast") { it["channel"].take(); }),
    ("answers on channel 70 after a change", TRANSPONDER, "A1/8.1.2", |_, it| if it["type"] == "transmit" && it["channel"] == "66" { it["channel"].take(); }),
    ("keeps its first name", TRANSPONDER, "A1/8.1.6 A2/4.4 A2/4.7", |past, it| if it["action"] == "vts-ship" && past.count("vts-ship") > 0 { it["ship_name"] = "OLD".into() }),

    ("the offered channel is ignored", PHONE_SHIP, "A1/3.3.2 A1/3.3.6", |past, it| if it["type"] == "transmit" && it["channel"].is_string() && past.sent.last().is_some_and(|it| it.ends_with(&[122, 0])) && past.heard.last().is_some_and(|it| it.ends_with(&[117])) { it["channel"] = "801".into() }),
    ("another number is asked for", PHONE_SHIP, "A1/2.1.1", |_, it| if it["action"] == "dial" { it["number"] = "31205551".into() }),
    ("any end of call drops the line", PHONE_COAST, "A1/2.5.2", |past, it| if it["type"] == "call" && past.last(12) == Some(105) { *it = json!([it, {"type": "signal", "name": "line-released"}]) }),
    ("another number is dialled", PHONE_COAST, "A1/2.3.2.1", |_, it| if it["name"].as_str().is_some_and(|it| it.starts_with("dialled")) { it["name"] = "dialled 31205551".into() }),
    ("another channel is marked engaged", PHONE_COAST, "A1/3.1.3", |past, it| if it["name"] == "engaged-on 802" && past.count("ring") > 0 && past.heard.is_empty() { it["name"] = "engaged-on 801".into() }),

    ("later bursts are in the lower band", BEACON, "A1/AP3.2", |past, it| if it["type"] == "transmit" && past.sent.len() > 1 { it["channel"] = "1644400".into() }),
    ("the latitude has the wrong sign", BEACON, "A1/T2", |_, it| if it["type"] == "position" { it["lat"] = it["lat"].as_f64().unwrap().abs().into() }),
];

/// Faults that the reference stations can be given, and that no written scenario is needed for.
#[rustfmt::skip]
const PLANTED: &[(&str, Kind, &str)] = &[
    ("replies-on-bad-ecc", VHF, "A1/10.3"),
    ("replies-to-others", VHF, "A1/5.2"),
    ("replies-to-groups", VHF, "A1/9"),
    ("repeats-early", VHF, "A4/3.2.4.2"),
    ("repeats-late", VHF, "A4/3.2.4.2"),
    ("stale-position", VHF, "A4/3.2.4.2"),
    ("keeps-old-position", VHF, "A1/12.7"),
    ("one-priority", VHF, "A4/3.1.8"),
    ("alert-waits", VHF, "A4/3.1.8"),
    ("alarms-on-repeat", VHF, "A1/12.1.4 A1/12.1.8"),
    ("no-cancel-at-switch-off", VHF, "A1/12.12"),
    ("acknowledges-by-itself", COAST, "A1/11.3"),
    ("cancels-one-band", HF, "A4/3.2.4.4"),
    ("alarms-anywhere", HF, "A1/12.1.7"),
    ("alarms-at-any-range", HF, "A1/12.1.6"),
    ("small-area", HF, "A1/12.8"),
    ("ignores-acknowledgement", OVERBOARD, "A1/16.3"),
    ("late-identity-repeat", ATIS, "A1/1.4"),
    ("vts-answers-others", TRANSPONDER, "A1/5.1"),
    ("vts-any-area", TRANSPONDER, "A1/5.2.3"),
    ("vts-six-reports", TRANSPONDER, "A1/8.1.3"),
    ("vts-late-slot", TRANSPONDER, "A2/6.1"),
    ("vts-keeps-numbers", TRANSPONDER, "A2/3.3"),
    ("ship-ends-once", PHONE_SHIP, "A1/2.5.3"),
    ("coast-double-books", PHONE_COAST, "A1/2.2.1.1"),
    ("beacon-late-second", BEACON, "A1/AP3.4"),
    ("beacon-short-burst", BEACON, "A1/AP3.1"),
];

/// The cases of the fixed set, one by one.
pub(super) fn cases(
    settings: &Settings,
    mut link: VirtualLink,
    most: u64,
) -> impl Iterator<Item = Case> {
    let run = Run::new(
        settings.clone(),
        Run::heading(settings, String::new()),
        None,
        &(),
    );
    let all = Generator::all(settings).into_iter();
    all.flat_map(move |kind| (1..=kind.fixed.min(most)).map(move |it| (kind, it)))
        .map(move |(kind, number)| {
            let id = kind.id(&format!("{}/generated", kind.system), Some(number));
            let (_, scenario) = kind.scenario(&id, "", &kind.draft(0, number)).unwrap();
            play(&run, &scenario, &mut link).unwrap()
        })
}

/// What is wrong with the first failure of a faulty station, unless it names one of the clauses
/// that the fault breaks.
fn mischarged(name: &str, kind: Kind, clauses: &str, link: VirtualLink) -> Option<String> {
    let first = cases(&settings(kind), link, u64::MAX).find(|it| it.verdict == Verdict::Fail);
    let Some(case) = first else {
        return Some(format!("{name}: passes"));
    };
    let is_named = clauses.split(' ').any(|it| case.broken == [it]);
    let is_marked = case
        .timeline
        .iter()
        .any(|it| it.what.contains(&case.broken[0]));
    let is_shown = is_marked && case.expected.is_some() && case.seen.is_some();
    (!is_named || !is_shown)
        .then(|| format!("{name}: {} {:?} {:?}", case.id, case.broken, case.cause))
}

#[test]
fn each_fault_is_found_and_charged_to_its_clause() {
    let tampered = TAMPERED
        .iter()
        .filter_map(|&(name, kind, clause, fault)| mischarged(name, kind, clause, tampered(fault)));
    let planted = PLANTED
        .iter()
        .filter_map(|&(name, kind, clause)| mischarged(name, kind, clause, faulty(name)));
    let wrong: Vec<_> = tampered.chain(planted).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn everything(context: Context) -> Settings {
    Settings {
        edition: context.edition,
        bands: vec![context.band],
        systems: System::ALL.into(),
        ..Settings::default()
    }
}

#[test]
fn the_reference_stations_pass_at_either_end_of_every_window() {
    for context in Context::all() {
        for lean in [Lean::Earliest, Lean::Latest] {
            let station = Simulated::new(SimOptions {
                lean: Some(lean),
                ..SimOptions::default()
            });
            let link = VirtualLink::new(Box::new(station.unwrap()));
            let short = cases(&everything(context), link, 4).find(|it| it.verdict > Verdict::Pass);
            assert!(short.is_none(), "{short:#?}");
        }
    }
}

/// A known failure may name a generated case, so its steps are to change only on purpose.
#[test]
fn an_id_keeps_its_steps() {
    let mix = |sum: u64, byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let mut lines = Vec::new();
    for context in Context::all() {
        for kind in Generator::all(&everything(context)) {
            let text = json!(Vec::from_iter(
                (1..=kind.fixed).map(|it| kind.draft(0, it).steps)
            ))
            .to_string();
            let (id, Context { edition, band, .. }) =
                (kind.id(kind.system.name(), None), kind.context);
            lines.push(format!(
                "{id} {edition} {band} {:016x}\n",
                text.bytes().fold(0, mix)
            ));
        }
    }
    lines.sort();
    lines.dedup();
    insta::assert_snapshot!(lines.concat());
}
