//! Two calls, of which the second lacks something of the first. A decoder that keeps a field from
//! one call to the next shows it there.

use std::collections::BTreeSet;

use dsc_spec_model::m493::symbols::EOS_REPLY;
use serde_json::Value;

use super::{Base, row};
use crate::file::{Entry, PartEntry};
use crate::yaml::Symbols;
use crate::{Content, Key, Meaning, Vector};

const GAP_S: f64 = 1.0;

pub(super) fn pairs(base: &Base<'_>) -> Vec<Entry> {
    let (own, plain) = (&base.call.meaning, base.vector);
    let variations = || {
        let all = base
            .earlier
            .iter()
            .filter(|it| it.controls == [plain.id.as_str()]);
        all.filter_map(|it| Some((it, &it.plain_call()?.meaning)))
    };
    let others = base.earlier.iter().filter(|it| it.controls.is_empty());
    let others = others.filter_map(|it| Some((it, &it.plain_call()?.meaning)));
    let mut rows = Vec::new();

    // The call after others, which between them have every field that it has not.
    let mut covered = BTreeSet::new();
    for (first, meaning) in variations().chain(others) {
        let lacking = meaning
            .iter()
            .map(|(key, _)| key)
            .filter(|&key| own.get(key).is_none());
        let before = covered.len();
        covered.extend(lacking);
        if covered.len() > before {
            rows.push(pair("after", first, [first, plain]));
        }
    }
    // And after each variation that has another length, such as one with seven digits.
    let length = |it: &Vector| it.calls[0].content.sequence.symbols().len();
    let mut lengths = BTreeSet::from([length(plain)]);
    for (first, _) in variations().filter(|(_, it)| it.get(Key::NUMBER) == own.get(Key::NUMBER)) {
        let row = pair("after", first, [first, plain]);
        if lengths.insert(length(first)) && !rows.iter().any(|it| it.id == row.id) {
            rows.push(row);
        }
    }
    // The call before one of its own type: one that loses nothing, and one for each loss.
    let mut seen = BTreeSet::new();
    for (second, meaning) in variations() {
        if meaning != own && seen.insert(losses(own, meaning)) {
            rows.push(pair("before", second, [plain, second]));
        }
    }
    // A decoder that waits for more of a call must not miss the start of the next.
    if let Some((second, _)) =
        variations().find(|(_, meaning)| meaning.get(Key::FROM) != own.get(Key::FROM))
    {
        let mut entry = pair("straight-before", second, [plain, second]);
        entry
            .parts
            .iter_mut()
            .for_each(|parts| parts.retain(|it| it.call.is_some()));
        entry.when = Some("it follows another call with no gap".into());
        entry.clauses = Some(vec!["A1/3.3".into()]);
        rows.push(entry);
    }
    // A decoder that passes over repeats must tell one from a call that is nearly the same.
    let is_answer = base.call.content.sequence.eos() == EOS_REPLY;
    for (key, value) in own
        .iter()
        .filter(|&(key, _)| !is_answer || key == Key::POSITION)
    {
        let other = |(_, it): (_, &Meaning)| {
            it.get(key)
                .filter(|it| *it != value && !it.is_null())
                .cloned()
        };
        rows.extend(
            variations()
                .find_map(other)
                .and_then(|it| but_for(base, key, &it)),
        );
    }
    rows
}

/// The call, and then the same with another value under one key.
fn but_for(base: &Base<'_>, key: Key, value: &Value) -> Option<Entry> {
    let mut meaning = base.call.meaning.clone();
    meaning.set(key, value).ok()?;
    let content = Content::of(&meaning, base.context()).ok()?;
    let clauses = key.clauses(&meaning, base.context()).into_iter();
    Some(Entry {
        parts: Some(parts([&base.vector.id, "this"])),
        symbols: Some(Symbols(content.sequence.symbols().into())),
        clauses: Some(
            clauses
                .map(|it| it.to_string())
                .chain(["A1/3.3".into()])
                .collect(),
        ),
        meaning: Some(meaning),
        when: Some("it differs from the call before it in one field only".into()),
        ..row(
            format!("other-{key}").replace('_', "-"),
            format!("and again with another {key}"),
        )
    })
}

/// The keys of `first` that `second` lacks, leaves unknown, or has fewer digits in.
fn losses(first: &Meaning, second: &Meaning) -> Vec<Key> {
    let size = |value: Option<&Value>| match value {
        None | Some(Value::Null) => 0,
        Some(value) => value.as_str().map_or(1, str::len),
    };
    let lost = first
        .iter()
        .filter(|&(key, value)| size(second.get(key)) < size(Some(value)));
    lost.map(|(key, _)| key).collect()
}

fn pair(order: &str, other: &Vector, calls: [&Vector; 2]) -> Entry {
    let id = format!("{order}-{}", other.short_id().replace('/', "-"));
    Entry {
        parts: Some(parts(calls.map(|it| it.id.as_str()))),
        ..row(id, format!("{order} {}", other.id))
    }
}

fn parts(calls: [&str; 2]) -> Vec<PartEntry> {
    let [first, second] = calls.map(|id| PartEntry {
        call: Some(id.into()),
        ..PartEntry::default()
    });
    let gap = PartEntry {
        silence_s: Some(GAP_S),
        ..PartEntry::default()
    };
    vec![first, gap, second]
}
