//! The vectors that come with the release.

use std::collections::BTreeSet;

use dsc_spec_model::m493::{CallRow, Context, Edition, Sequence};
use dsc_spec_model::{Coverage, Document};
use dsc_vectors::{Expect, Key, Kind, Library, Vector};

#[test]
fn every_vector_agrees_with_the_model() {
    let faults: Vec<_> = Library::built_in()
        .verify()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_automatic_clause_is_cited() {
    let library = Library::built_in();
    let cited = library.citations();
    let clauses = Document::ALL.iter().flat_map(|document| document.clauses());
    let missing =
        clauses.filter(|it| it.coverage() == Coverage::Automatic && !cited.contains_key(it));
    let missing: Vec<_> = missing
        .map(|it| format!("{it}: {}", it.summary()))
        .collect();
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}

#[test]
fn only_automatic_clauses_are_cited() {
    let library = Library::built_in();
    let cited = library.citations().into_keys();
    let others: Vec<_> = cited
        .filter(|it| it.coverage() != Coverage::Automatic)
        .map(|it| it.to_string())
        .collect();
    assert!(others.is_empty(), "{others:?}");
}

#[test]
fn every_row_of_the_tables_of_calls_has_a_vector() {
    let library = Library::built_in();
    let mut missing = Vec::new();
    for context in Context::all() {
        let calls = library
            .vectors(context)
            .iter()
            .flat_map(|vector| &vector.calls);
        let met: Vec<_> = calls
            .flat_map(|it| it.content.sequence.parse_call(context).rows)
            .collect();
        let rows = CallRow::all(context.edition).filter(|it| it.bands().contains(&context.band));
        missing.extend(
            rows.filter(|it| !met.contains(it))
                .map(|it| format!("{it} on {}", context.band)),
        );
    }
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}

#[test]
fn every_assigned_value_of_every_coded_field_is_sent() {
    let library = Library::built_in();
    for &edition in Edition::ALL {
        let vectors = library.all().filter(|it| it.context.edition == edition);
        let calls: Vec<_> = vectors.flat_map(|vector| &vector.calls).collect();
        for key in Key::all().filter(|&key| key.field().is_some() && key != Key::FOLLOW_UP) {
            let Kind::Coded(code) = key.kind() else {
                continue;
            };
            for symbol in code.assigned(edition) {
                let value = symbol.value().into();
                let is_sent = calls.iter().any(|it| it.meaning.get(key) == Some(&value));
                assert!(is_sent, "{key} {symbol} in edition {edition}");
            }
        }
    }
}

/// The plain decoder of hard bits takes every call that must be taken, and none that must not.
/// This also shows that the junk in a phasing sequence makes no false one at another bit.
#[test]
fn the_bits_do_to_a_plain_decoder_what_the_vectors_expect() {
    for vector in Library::built_in().all() {
        let Some(bits) = vector.air.bits() else {
            continue;
        };
        let taken: Vec<_> = (vector.system.framings().iter())
            .flat_map(|framing| framing.find(&bits))
            .filter_map(|it| Some(it.content().filter(|_| it.valid)?.sequence))
            .collect();
        let is_allowed = |it: &Sequence| {
            vector
                .calls
                .iter()
                .any(|call| call.content.sequence == *it && call.expect != Expect::Nothing)
        };
        assert!(taken.iter().all(is_allowed), "{}", vector.id);
        for call in vector
            .calls
            .iter()
            .filter(|it| it.expect == Expect::Call && !vector.advisory)
        {
            assert!(taken.contains(&call.content.sequence), "{}", vector.id);
        }
    }
}

/// Every call of the catalogue is sent with each sign and the hundreds of each angle that it has.
#[test]
fn every_position_and_area_is_varied_in_every_call() {
    let library = Library::built_in();
    let is_plain = |it: &&Vector| it.has_tag("catalogue") && it.plain_call().is_some();
    for plain in library.all().filter(is_plain) {
        let own = library
            .vectors(plain.context)
            .iter()
            .filter(|it| it.controls == [plain.id.as_str()]);
        let calls: Vec<_> = own.filter_map(Vector::plain_call).collect();
        for key in [Key::POSITION, Key::AREA] {
            let angles = calls.iter().filter_map(|it| {
                let value = it.meaning.get(key)?;
                Some((value["lat"].as_f64()?, value["lon"].as_f64()?))
            });
            let kinds: BTreeSet<_> = angles
                .map(|(lat, lon)| (lat < 0.0, lon < 0.0, lon.abs() >= 100.0))
                .collect();
            let due = if plain.calls[0].meaning.get(key).is_some() {
                8
            } else {
                0
            };
            assert!(kinds.len() >= due, "{} {key}: {kinds:?}", plain.id);
        }
    }
}
