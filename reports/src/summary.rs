//! What the cases add up to: counts, and groups with one cause.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;

use crate::standing::Standing;
use crate::{Case, Verdict};

/// How many cases have each verdict. Known failures are counted apart.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Counts(BTreeMap<Standing, usize>);

impl Counts {
    pub(crate) fn of(cases: &[Case]) -> Self {
        Self::tally(cases.iter().map(Standing::of))
    }

    pub(crate) fn tally(standings: impl IntoIterator<Item = Standing>) -> Self {
        let mut counts = Self::default();
        standings.into_iter().for_each(|it| counts.add(it));
        counts
    }

    /// The cases with this verdict, but for known failures.
    pub fn get(&self, verdict: Verdict) -> usize {
        self.with(verdict.into())
    }

    /// The failures that a file of known failures lists.
    pub fn known(&self) -> usize {
        self.with(Standing::Known)
    }

    /// The cases in which the device was observed and judged.
    pub fn judged(&self) -> usize {
        let judged = self.each().filter(|(standing, _)| standing.is_judged());
        judged.map(|(_, count)| count).sum()
    }

    pub(crate) fn add(&mut self, standing: Standing) {
        *self.0.entry(standing).or_default() += 1;
    }

    pub(crate) fn with(&self, standing: Standing) -> usize {
        self.0.get(&standing).copied().unwrap_or(0)
    }

    pub(crate) fn gravest(&self) -> Option<Standing> {
        self.0.keys().next_back().copied()
    }

    /// The counts that are not zero, in the order that reports list them.
    pub(crate) fn each(&self) -> impl Iterator<Item = (Standing, usize)> {
        let count = |standing| Some((standing, *self.0.get(&standing)?));
        Standing::ALL.into_iter().filter_map(count)
    }
}

/// As in `12 pass, 0 fail, 3 not-tested`.
impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_shown = |&it: &_| matches!(it, Standing::Pass | Standing::Fail) || self.with(it) > 0;
        let shown = Standing::ALL.into_iter().filter(is_shown);
        let parts: Vec<_> = shown
            .map(|it| format!("{} {}", self.with(it), it.name()))
            .collect();
        f.write_str(&parts.join(", "))
    }
}

/// Cases that stand alike and have one cause. There is always a first.
pub(crate) struct Group<'a> {
    pub cases: Vec<&'a Case>,
}

impl<'a> Group<'a> {
    /// The cases that need a reader's attention, the gravest first.
    pub fn all(cases: &'a [Case]) -> Vec<Self> {
        let noted = |case: &&Case| !matches!(case.verdict, Verdict::Pass | Verdict::NotApplicable);
        Self::of(cases.iter().filter(noted))
    }

    /// These cases in their groups, the gravest first.
    pub fn of(cases: impl IntoIterator<Item = &'a Case>) -> Vec<Self> {
        let mut places = HashMap::new();
        let mut groups: Vec<Self> = Vec::new();
        for case in cases {
            // What goes wrong in an exchange is told in general words, and its clause says which
            // duty it was. One fault of a decoder or an encoder can break several clauses.
            let is_call = case.tags.iter().any(|it| it == "receive" || it == "send");
            let key = (
                case.verdict,
                case.known_reason(),
                &case.document,
                (!is_call).then_some(&case.broken),
                &case.cause,
            );
            let place = *places.entry(key).or_insert(groups.len());
            if place == groups.len() {
                groups.push(Self { cases: Vec::new() });
            }
            groups[place].cases.push(case);
        }
        groups.sort_by_key(|group| std::cmp::Reverse(group.standing()));
        groups
    }

    pub fn first(&self) -> &'a Case {
        self.cases[0]
    }

    /// The clauses that any of the cases is charged to.
    pub fn broken(&self) -> Vec<&'a str> {
        let mut seen = HashSet::new();
        let all = self.cases.iter().flat_map(|case| &case.broken);
        all.map(String::as_str)
            .filter(|id| seen.insert(*id))
            .collect()
    }

    /// The same as in `M.493-16 A1/3.3, A1/4.2`; empty if there are none.
    pub fn charged(&self) -> String {
        match self.broken().as_slice() {
            [] => String::new(),
            broken => format!("{} {}", self.first().document, broken.join(", ")),
        }
    }

    pub fn standing(&self) -> Standing {
        Standing::of(self.first())
    }
}
