//! The long tables of the page.

use std::cmp::Reverse;
use std::collections::HashMap;

use serde_json::{Value, json};

use super::link;
use crate::matrix::{Matrix, Row};
use crate::standing::Standing;
use crate::summary::Group;
use crate::{Case, Measurement, Record};

/// The causes that are shown in full.
pub(super) const CAUSES: usize = 200;

const CASES: usize = 5000;
const ROWS: usize = 2000;

/// The first `most` rows, and how many more there are.
fn bounded<T>(all: impl IntoIterator<Item = T>, most: usize, row: impl Fn(T) -> Value) -> Value {
    let mut all = all.into_iter().fuse();
    let rows: Value = all.by_ref().take(most).map(row).collect();
    Value::from_iter([("rows", rows), ("more", all.count().into())])
}

pub(super) fn clauses(matrix: &Matrix<'_>, groups: &[Group<'_>]) -> Value {
    let mut findings: HashMap<_, Vec<usize>> = HashMap::new();
    for (group, number) in groups.iter().zip(1..=CAUSES) {
        let case = group.first();
        for id in group.broken() {
            findings
                .entry((case.document.as_str(), id))
                .or_default()
                .push(number);
        }
    }
    bounded(&matrix.rows, ROWS, |row: &Row<'_>| {
        json!({
            "document": row.document,
            "id": row.id,
            "summary": row.summary,
            "standing": row.standing,
            "cases": super::tally(&row.cases),
            "note": row.note,
            "findings": findings.get(&(row.document, row.id)),
        })
    })
}

pub(super) fn untested(groups: &[Group<'_>]) -> Value {
    bounded(groups, CAUSES, |it| {
        json!([it.cases.len(), it.first().cause_or_title()])
    })
}

/// For each quantity and limit, the reading that came off worst.
pub(super) fn measurements(record: &Record) -> Value {
    let mut places = HashMap::new();
    let mut worst: Vec<(&Case, &Measurement, usize)> = Vec::new();
    let badness = |it: &Measurement| (it.verdict, it.margin().map(|margin| -margin));
    for case in &record.cases {
        for it in &case.measurements {
            let key = (
                case.band.map(|it| it.label()),
                &it.name,
                &it.unit,
                &it.clause,
                it.limits(),
            );
            let place = *places.entry(key).or_insert(worst.len());
            match worst.get_mut(place) {
                None => worst.push((case, it, 1)),
                Some(row) if badness(it) > badness(row.1) => *row = (case, it, row.2 + 1),
                Some(row) => row.2 += 1,
            }
        }
    }
    worst.sort_by_key(|(_, it, _)| Reverse(it.verdict));
    bounded(worst, ROWS, |(case, it, readings)| {
        let mut row = measurement(it);
        (row["case"], row["readings"]) = (json!(case.id), json!(readings));
        row
    })
}

pub(super) fn measurement(it: &Measurement) -> Value {
    let with_unit = |figure: String| format!("{figure}\u{a0}{}", it.unit);
    let signed = |margin: f64| {
        format!(
            "{}{}",
            if margin < 0.0 { '−' } else { '+' },
            it.figure(margin.abs())
        )
    };
    json!({
        "name": it.name,
        "clause": it.clause,
        "standing": it.verdict,
        "value": with_unit(it.figure(it.value)),
        "uncertainty": with_unit(format!("±\u{a0}{}", it.figure(it.uncertainty))),
        "limits": it.limits().map(with_unit),
        "margin": it.margin().map(signed).map(with_unit),
    })
}

pub(super) fn checklist(record: &Record) -> Value {
    let applies = |it: &&Case| it.is_checklist() && Standing::of(it) != Standing::NotApplicable;
    bounded(
        record.cases.iter().filter(applies),
        ROWS,
        |case| json!({"clause": case.clauses.first(), "question": case.title, "standing": Standing::of(case)}),
    )
}

/// The checks of a survey in their order, and the figures of the transmitter.
pub(super) fn survey(record: &Record) -> Value {
    /// Of either, so many fit on the page.
    const MOST: usize = 8;
    let cases = || (record.cases.iter()).filter(|it| Standing::of(it) != Standing::NotApplicable);
    let check = |it: &Case| json!([Standing::of(it), it.title, it.cause, it.clauses.first()]);
    let measured = cases().filter(|it| it.tags.iter().any(|tag| tag == "measured"));
    let figures = measured.flat_map(|it| &it.measurements);
    let is_of_signal = |it: &&Measurement| !["s", "ms", "bits"].contains(&it.unit.as_str());
    json!({
        "checks": Vec::from_iter(cases().take(MOST).map(check)),
        "more": cases().count().saturating_sub(MOST),
        "measurements": Vec::from_iter(figures.filter(is_of_signal).take(MOST).map(measurement)),
    })
}

pub(super) fn cases(record: &Record) -> Value {
    let mut cases: Vec<_> = record.cases.iter().collect();
    // Passes are the first to be left out of a list that is too long.
    cases.sort_by_key(|it| Reverse((Standing::of(it) != Standing::Pass, Standing::of(it))));
    bounded(cases, CASES, |case| {
        let audio = case.audio.as_deref().and_then(link);
        json!([
            Standing::of(case),
            case.id,
            case.title,
            case.cause,
            case.clauses.join(" "),
            audio
        ])
    })
}
