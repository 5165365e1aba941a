//! Which rows a call matches, and what each class has to do about it.

mod common;

use common::read;
use dsc_spec_model::Band::{self, Hf, Vhf};
use dsc_spec_model::m493::Edition::{self, E10, E16};
use dsc_spec_model::m493::{Class, Context, Duty};
use rstest::rstest;

/// Each class on the band, with the marks of the legend for sending and receiving; `?` is optional.
fn duties(call: &str, edition: Edition, band: Band) -> String {
    let parsed = read(call, edition, band);
    assert_eq!(parsed.findings, []);
    let mark = |duty| match duty {
        Duty::Required => '●',
        Duty::Legacy => '■',
        Duty::Optional => '?',
        Duty::NotAllowed => '—',
    };
    let cell = |class| {
        let (send, receive) = (parsed.duty_to_send(class), parsed.duty_to_receive(class));
        format!("{class}{}{}", mark(send), mark(receive))
    };
    let cells: Vec<_> = Class::all_in(Context::new(edition, band))
        .map(cell)
        .collect();
    cells.join(" ")
}

#[rustfmt::skip]
#[rstest]
#[case::alert(Vhf, "112 SHIP 107 WHERE 12 34 100 127", "a●● d●● h●● m—— coast—●")]
#[case::man_overboard(Vhf, "112 MOB 110 WHERE 12 34 126 127", "a—● d—● h—● m●— coast—●")]
#[case::acknowledgement(Hf, "116 112 COAST 110 SHIP 107 WHERE 12 34 109 127", "a●● e—● coast●●")]
#[case::self_cancel(Hf, "116 112 SHIP 110 SHIP 107 WHERE 12 34 109 127", "a●● e●● coast—●")]
#[case::closed_loop(Vhf, "120 SHIP 112 MOB 112 MOB 110 WHERE 12 34 126 117", "a—● d—● h—— m●— coast—●")]
#[case::passed_on(Vhf, "120 COAST 112 SHIP 112 MOB 110 WHERE 12 34 126 117", "a?? d—? h—— m—— coast??")]
#[case::area_relay(Vhf, "102 AREA 112 COAST 112 SHIP 107 WHERE 12 34 100 127", "a—■ d—■ h—— m—— coast—■")]
#[case::area_fec(Hf, "102 AREA 108 COAST 113 126 08 37 65 NONE 127", "a—● e—— coast●—")]
#[case::safety(Vhf, "120 SHIP 108 COAST 100 126 90 00 16 NONE 117", "a●● d—● h—● m—— coast●●")]
#[case::poll(Hf, "120 SHIP 100 COAST 103 126 NONE NONE 117", "a—● e—— coast●■")]
#[case::poll_answer(Vhf, "120 COAST 100 SHIP 103 126 NONE NONE 122", "a●— d—— h—— m—— coast■●")]
#[case::test_call(Vhf, "120 COAST 108 SHIP 118 126 NONE NONE 117", "a●● d●● h●● m●— coast●●")]
#[case::telephone(Vhf, "123 COAST 100 SHIP 100 126 90 00 26 106 12 127", "a?— d?— h—— m—— coast—?")]
fn edition_16(#[case] band: Band, #[case] call: &str, #[case] expected: &str) {
    assert_eq!(duties(call, E16, band), expected);
}

#[rustfmt::skip]
#[rstest]
#[case::alert(Vhf, "112 SHIP 107 WHERE 12 34 100 127", "a●● b?? d●● coast?●")]
#[case::h3e_alert(Hf, "112 SHIP 107 WHERE 12 34 111 127", "a●● b?? e?● coast?●")]
#[case::area_relay(Vhf, "102 AREA 112 COAST 112 SHIP 107 WHERE 12 34 100 127", "a●● b?● d?? coast●●")]
#[case::area_relay(Hf, "102 AREA 112 COAST 112 SHIP 107 WHERE 12 34 109 127", "a●● b?● e?● coast●●")]
#[case::all_ships_relay(Vhf, "116 112 COAST 112 SHIP 107 WHERE 12 34 100 127", "a●● b?? d?● coast●●")]
#[case::duplex(Vhf, "120 COAST 100 SHIP 101 126 90 00 26 NONE 117", "a●● b●● d?? coast●●")]
#[case::refusal(Vhf, "120 COAST 100 SHIP 104 102 90 00 26 NONE 122", "a●● b?● d?● coast●●")]
#[case::bare_refusal(Hf, "120 COAST 100 SHIP 104 126 NONE NONE 122", "a●● b?● e?● coast●●")]
fn edition_10(#[case] band: Band, #[case] call: &str, #[case] expected: &str) {
    assert_eq!(duties(call, E10, band), expected);
}

#[rustfmt::skip]
#[rstest]
#[case(E16, "116 112 SHIP 110 SHIP 107 WHERE 12 34 100 127", &["distress self-cancel"])]
#[case(E16, "116 112 SHIP 110 126 126 NONE 107 WHERE 12 34 100 127", &["distress acknowledgement"])]
#[case(E10, "112 SHIP 107 WHERE 24 00 100 127", &["distress alert", "class D distress alert"])]
#[case::only_annex_2_would_have_it(E10, "116 112 COAST 112 SHIP 107 WHERE 12 34 100 117", &[])]
#[case(E16, "112 SHIP 107 WHERE 12 34 109 127", &[])]
fn rows(#[case] edition: Edition, #[case] call: &str, #[case] names: &[&str]) {
    let parsed = read(call, edition, Vhf);
    let found: Vec<_> = parsed.rows.iter().map(|row| row.name()).collect();
    assert_eq!(found, names);
    assert_eq!(parsed.duty_to_receive(Class::A).is_binding(), !names.is_empty());
}

#[test]
fn a_class_has_no_duty_off_its_band_or_edition() {
    let test = read("120 COAST 108 SHIP 118 126 NONE NONE 117", E16, Hf);
    assert_eq!(test.duty_to_send(Class::D), Duty::NotAllowed);
    assert_eq!(test.rows[0].duty_to_send(Class::B), Duty::NotAllowed);
}

#[rustfmt::skip]
#[rstest]
#[case("114 GROUP 112 MOB 112 SHIP 110 WHERE 12 34 126 127", "M.493-16 A1/T4.3: casualty (symbol 13): expected the sender in this man-overboard group relay, found another station")]
#[case("120 SHIP 108 COAST 121 126 90 00 16 NONE 117", "M.493-16 A1/T4.7: message 2 (symbol 14): expected only 126s in this position request, found a frequency or channel")]
#[case("102 AREA 108 COAST 109 126 NONE NONE 127", "M.493-16 A1/T4.6: band: expected MF/HF in this area call, found VHF")]
fn a_call_in_no_row_is_held_to_the_nearest(#[case] call: &str, #[case] finding: &str) {
    let found: Vec<_> = read(call, E16, Vhf).findings.iter().map(ToString::to_string).collect();
    assert_eq!(found, [finding]);
}

/// Table 12, with the refusal that Annex 2 adds.
#[rstest]
#[case(104, 109, true)]
#[case(104, 126, true)]
#[case(100, 109, false)]
#[case(109, 111, true)]
#[case(106, 110, false)]
#[case(115, 112, true)]
#[case(113, 112, false)]
#[case(106, 124, true)]
#[case(109, 124, false)]
fn edition_10_pairs(#[case] first: u8, #[case] second: u8, #[case] allowed: bool) {
    let call = format!("120 COAST 100 SHIP {first} {second} NONE NONE 122");
    assert_eq!(read(&call, E10, Hf).findings.is_empty(), allowed);
}
