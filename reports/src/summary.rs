//! What the cases add up to: counts, and groups with one cause.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use crate::{Case, Verdict};

/// How many cases have each verdict.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Counts(BTreeMap<Verdict, usize>);

impl Counts {
    pub(crate) fn of<'a>(cases: impl IntoIterator<Item = &'a Case>) -> Self {
        let mut counts = BTreeMap::new();
        for case in cases {
            *counts.entry(case.verdict).or_default() += 1;
        }
        Self(counts)
    }

    /// The cases with this verdict.
    pub fn get(&self, verdict: Verdict) -> usize {
        self.0.get(&verdict).copied().unwrap_or(0)
    }

    /// The cases in which the device was observed and judged.
    pub fn judged(&self) -> usize {
        let judged = self.0.iter().filter(|(verdict, _)| verdict.is_judged());
        judged.map(|(_, count)| count).sum()
    }
}

/// As in `12 pass, 0 fail, 3 not-tested`.
impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let always = [Verdict::Pass, Verdict::Fail];
        let shown = Verdict::ALL.iter().copied();
        let shown = shown.filter(|&verdict| always.contains(&verdict) || self.get(verdict) > 0);
        let parts: Vec<_> = shown.map(|it| format!("{} {it}", self.get(it))).collect();
        f.write_str(&parts.join(", "))
    }
}

/// Cases with one verdict, one cause and the same clauses at fault. There is always a first.
pub(crate) struct Group<'a> {
    pub cases: Vec<&'a Case>,
}

impl<'a> Group<'a> {
    /// The cases that need a reader's attention, the gravest first.
    pub fn all(cases: &'a [Case]) -> Vec<Self> {
        let mut places = HashMap::new();
        let mut groups: Vec<Self> = Vec::new();
        let noted = |case: &&Case| !matches!(case.verdict, Verdict::Pass | Verdict::NotApplicable);
        for case in cases.iter().filter(noted) {
            let key = (case.verdict, &case.document, &case.broken, &case.cause);
            let place = *places.entry(key).or_insert(groups.len());
            if place == groups.len() {
                groups.push(Self { cases: Vec::new() });
            }
            groups[place].cases.push(case);
        }
        groups.sort_by_key(|group| std::cmp::Reverse(group.first().verdict));
        groups
    }

    pub fn first(&self) -> &'a Case {
        self.cases[0]
    }
}
