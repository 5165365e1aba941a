//! Whole calls: findings, dot patterns and the typed layer. The golden vectors hold the model to
//! the meaning of every legal call; these tests cover the illegal ones.

mod common;

use dsc_spec_model::Band::{self, Hf, Vhf};
use dsc_spec_model::m493::Edition::{self, E10, E16};
use dsc_spec_model::m493::{
    Call, CallType, Context, Field, Fields, IllegalCall, Position, Stated, Symbol, Tuning,
    dot_bits, parse,
};
use proptest::prelude::*;
use rstest::rstest;

use common::{read, sequence};

#[rstest]
#[case::category(
    E16,
    Vhf,
    "120 COAST 101 SHIP 100 126 90 00 72 NONE 117",
    "A1/T3",
    Some(6)
)]
#[case::withdrawn_mode(E16, Hf, "120 COAST 100 SHIP 111 126 NONE NONE 117", "A1/T3", Some(12))]
#[case::atis(E16, Vhf, "121 92 17 04 56 78 127", "A1/T3", Some(0))]
#[case::identity(
    E16,
    Vhf,
    "112 21 73 100 68 90 107 WHERE 12 34 100 127",
    "A1/7.1",
    Some(1)
)]
#[case::position(
    E16,
    Vhf,
    "112 SHIP 107 45 03 00 04 15 12 34 100 127",
    "A1/8.1.2",
    Some(7)
)]
#[case::time(E16, Vhf, "112 SHIP 107 WHERE 24 00 100 127", "A1/8.1.3", Some(12))]
#[case::no_eos(E16, Vhf, "112 SHIP 107 WHERE 12 34 100 126", "A1/9", Some(15))]
#[case::short_alert(E16, Vhf, "112 SHIP 107 WHERE 12 34 127", "A1/8.1", None)]
#[case::long_call(
    E10,
    Vhf,
    "120 COAST 100 SHIP 100 126 NONE NONE 126 117",
    "A1/8.2",
    None
)]
#[case::short_relay(E16, Vhf, "116 112 COAST 112 SHIP 107 WHERE 12 34 127", "A1/8.2", None)]
#[case::alert_asks(E16, Vhf, "112 SHIP 107 WHERE 12 34 100 117", "A1/T4.1", Some(15))]
#[case::j3e_on_vhf(E16, Vhf, "112 SHIP 107 WHERE 12 34 109 127", "A1/T4.1", Some(14))]
#[case::routine_to_all(E10, Vhf, "116 100 SHIP 100 126 90 00 72 NONE 127", "A1/T4", Some(1))]
#[case::test_on_vhf(
    E10,
    Vhf,
    "120 COAST 108 SHIP 118 126 NONE NONE 117",
    "A1/T5",
    Some(12)
)]
#[case::test_ends_plain(E10, Hf, "120 COAST 108 SHIP 118 126 NONE NONE 127", "A1/T6", Some(20))]
#[case::test_tuned(
    E16,
    Hf,
    "120 SHIP 108 COAST 118 126 04 12 50 NONE 122",
    "A1/T4.7",
    Some(14)
)]
#[case::pair(
    E10,
    Vhf,
    "120 COAST 100 SHIP 100 102 NONE NONE 117",
    "A1/T12",
    Some(13)
)]
#[case::channel(
    E10,
    Hf,
    "120 SHIP 100 COAST 126 126 90 87 49 NONE 117",
    "A1/8.2.2",
    Some(14)
)]
#[case::seven_digits(
    E10,
    Hf,
    "120 COAST 100 SHIP 113 126 40 84 14 55 NONE 126 117",
    "A1/8.2.2",
    Some(14)
)]
#[case::seven_beside_six(
    E16,
    Hf,
    "120 COAST 100 SHIP 113 126 40 84 14 55 08 37 60 117",
    "A1/8.3.2",
    Some(18)
)]
#[case::seven_in_j3e(
    E16,
    Hf,
    "120 COAST 100 SHIP 109 126 40 84 14 55 NONE 126 117",
    "A1/8.3.2",
    Some(14)
)]
#[case::two_elements(
    E16,
    Vhf,
    "123 COAST 100 SHIP 100 126 90 00 26 NONE 106 12 117",
    "A1/8.3.2",
    Some(14)
)]
#[case::one_element(
    E16,
    Hf,
    "123 COAST 100 SHIP 109 126 NONE 106 12 117",
    "A1/8.3.2",
    Some(14)
)]
#[case::number(
    E16,
    Vhf,
    "123 COAST 100 SHIP 100 126 90 00 26 105 12 117",
    "A1/8.3.3",
    Some(17)
)]
#[case::filler(
    E16,
    Vhf,
    "120 COAST 108 SHIP 121 126 WHERE 00 12 34 122",
    "A1/8.3.2",
    Some(19)
)]
fn one_fault_gives_one_finding(
    #[case] edition: Edition,
    #[case] band: Band,
    #[case] call: &str,
    #[case] clause: &str,
    #[case] position: Option<usize>,
) {
    let findings = read(call, edition, band).findings;
    let found: Vec<_> = findings
        .iter()
        .map(|f| (f.clause.id(), f.position))
        .collect();
    assert_eq!(found, [(clause, position)], "{findings:#?}");
}

#[test]
fn a_finding_says_what_was_expected() {
    let parsed = read("112 SHIP 111 WHERE 12 34 100 127", E16, Vhf);
    assert_eq!(
        parsed.findings[0].to_string(),
        "M.493-16 A1/T3: nature of distress (symbol 6): expected 100-110 or 112, found 111"
    );
}

#[rstest]
#[case(E10, false)]
#[case(E16, true)]
fn only_edition_16_rejects_an_unassigned_symbol(#[case] edition: Edition, #[case] rejected: bool) {
    let parsed = read("112 SHIP 111 WHERE 12 34 100 127", edition, Vhf);
    assert_eq!(parsed.rejected, rejected);
    assert_eq!(parsed.fields.from, "217345689".parse().ok());
    assert!(!read("112 SHIP 107 WHERE 24 00 100 127", edition, Vhf).rejected);
}

#[test]
fn a_lost_symbol_costs_its_own_field_and_is_no_finding() {
    let mut symbols = sequence("120 COAST 112 SHIP 112 SHIP 105 WHERE 12 34 100 117").received();
    (symbols[3], symbols[12]) = (None, None);
    let parsed = parse(&symbols, Context::new(E16, Vhf));
    assert_eq!((parsed.fields.to, parsed.fields.telecommand1), (None, None));
    assert_eq!(parsed.fields.nature, Symbol::new(105));
    assert_eq!(parsed.findings, []);
}

#[rstest]
#[case::alert("112 SHIP 107 WHERE 12 34 109 127", 200, 200)]
#[case::acknowledgement("116 112 COAST 110 SHIP 107 WHERE 12 34 109 127", 200, 200)]
#[case::area_relay("102 AREA 112 COAST 112 SHIP 107 WHERE 12 34 109 127", 200, 200)]
#[case::all_ships_relay_answer("116 112 COAST 112 SHIP 107 WHERE 12 34 109 122", 200, 200)]
#[case::relay_to_coast("120 COAST 112 SHIP 112 SHIP 107 WHERE 12 34 109 117", 200, 20)]
#[case::relay_answer("120 SHIP 112 COAST 112 SHIP 107 WHERE 12 34 109 122", 200, 20)]
#[case::to_ship("120 SHIP 100 COAST 109 126 NONE NONE 117", 200, 200)]
#[case::to_coast("120 COAST 100 SHIP 109 126 NONE NONE 117", 20, 20)]
#[case::answer("120 SHIP 100 COAST 109 126 NONE NONE 122", 20, 20)]
#[case::telephone_answer("123 SHIP 100 COAST 109 126 NONE NONE 106 12 122", 20, 20)]
#[case::category_106("120 COAST 106 SHIP 109 126 NONE NONE 122", 20, 200)]
fn dot_patterns(#[case] call: &str, #[case] hf_10: usize, #[case] hf_16: usize) {
    let dots = |e, b| dot_bits(&read(call, e, b).fields, Context::new(e, b));
    assert_eq!([dots(E10, Hf), dots(E16, Hf)], [hf_10, hf_16]);
    assert_eq!([dots(E10, Vhf), dots(E16, Vhf)], [20, 20]);
}

fn typed(call_type: CallType, fill: impl FnOnce(&mut Fields)) -> Result<Call, IllegalCall> {
    let mut fields = Fields::default();
    fields.from = "217345689".parse().ok();
    fill(&mut fields);
    Call::new(call_type, fields, Context::new(E16, Vhf))
}

#[test]
fn a_typed_call_takes_the_usual_values() {
    let alert = typed(CallType::DistressAlert, |_| {}).unwrap();
    let expected = sequence("112 SHIP 107 99 99 99 99 99 88 88 100 127");
    assert_eq!(alert.sequence(), &expected);
    // 450 ms at 1200 Bd.
    assert_eq!(alert.frame().bits().len(), 540);

    let relay = typed(CallType::DistressRelay, |f| f.to = "002179063".parse().ok()).unwrap();
    let expected = "120 COAST 112 SHIP 112 NONE 126 126 107 99 99 99 99 99 88 88 100 117";
    assert_eq!(relay.sequence(), &sequence(expected));
}

#[test]
fn a_typed_call_cannot_be_illegal() {
    let missing = typed(CallType::Test, |_| {});
    assert_eq!(missing, Err(IllegalCall::Missing(Field::Address)));

    let tuned = typed(CallType::DistressAlert, |f| {
        f.rx = Some(Tuning::VhfChannel(16))
    });
    assert_eq!(tuned, Err(IllegalCall::Surplus(Field::Rx)));

    let routine = typed(CallType::AllShips, |f| f.category = Symbol::new(100));
    assert!(matches!(routine, Err(IllegalCall::Breaks(_))));

    let own = |f: &mut Fields| f.casualty = f.from.map(Stated::Known);
    let cancel = typed(CallType::DistressAcknowledgement, own);
    assert!(matches!(cancel, Err(IllegalCall::WrongType(_))));
}

proptest! {
    #[test]
    fn any_position_survives_an_alert(lat in -5400..=5400, lon in -10800..=10800) {
        let position = Position::from_degrees(f64::from(lat) / 60.0, f64::from(lon) / 60.0)?;
        let alert = typed(CallType::DistressAlert, |f| f.position = Some(Stated::Known(position)))?;
        prop_assert_eq!(alert.fields().position, Some(Stated::Known(position)));
    }

    #[test]
    fn findings_point_inside_any_call(
        format in prop::sample::select(vec![102u8, 112, 114, 116, 120, 123]),
        rest in prop::collection::vec(prop::option::weighted(0.98, 0u8..128), 0..40),
    ) {
        let values = std::iter::once(Some(format)).chain(rest);
        let symbols: Vec<_> = values.map(|value| value.and_then(Symbol::new)).collect();
        for context in Context::all() {
            for finding in parse(&symbols, context).findings {
                prop_assert!(finding.position.is_none_or(|at| symbols[at].is_some()));
                prop_assert!(!finding.clause.summary().is_empty());
            }
        }
    }
}
