//! What changed from one run to another.

use std::collections::HashMap;

use crate::sheet::{Cell, Sheet, own, quoted};
use crate::standing::Standing;
use crate::summary::Group;
use crate::text::counted;
use crate::{Case, Record};

/// Two runs, matched by the ids of their cases.
#[derive(Debug, Clone)]
pub struct Comparison<'a> {
    runs: [&'a Record; 2],
    shared: usize,
    broke: Vec<&'a Case>,
    mended: Vec<&'a Case>,
    /// As they were before.
    dropped: Vec<&'a Case>,
    changed: Vec<&'a Case>,
}

impl<'a> Comparison<'a> {
    /// Compares `after` with `before`.
    pub fn new(before: &'a Record, after: &'a Record) -> Self {
        let by_id = |run: &'a Record| -> HashMap<_, _> {
            run.cases.iter().map(|case| (&case.id, case)).collect()
        };
        let (earlier, later) = (by_id(before), by_id(after));
        let is_judged = |case: &&Case| Standing::of(case).is_judged();
        let is_dropped =
            |case: &&Case| is_judged(case) && !later.get(&case.id).is_some_and(is_judged);
        let mut comparison = Self {
            runs: [before, after],
            shared: later.keys().filter(|id| earlier.contains_key(*id)).count(),
            broke: Vec::new(),
            mended: Vec::new(),
            dropped: before.cases.iter().filter(is_dropped).collect(),
            changed: Vec::new(),
        };
        for case in &after.cases {
            let old = earlier.get(&case.id).copied();
            let (was, is) = (
                old.map_or(Standing::NotTested, Standing::of),
                Standing::of(case),
            );
            let is_same = was == is && old.is_some_and(|old| old.cause == case.cause);
            match old {
                _ if is.is_failure() && !was.is_failure() => comparison.broke.push(case),
                Some(old) if was.is_fault() && is == Standing::Pass => comparison.mended.push(old),
                _ if is > Standing::Pass && !is_same => comparison.changed.push(case),
                _ => {}
            }
        }
        comparison
    }

    /// How many cases fail now and did not before. A new case that fails is one of them.
    pub fn broke(&self) -> usize {
        self.broke.len()
    }

    /// How many cases pass now that failed, or had an advisory, before.
    pub fn mended(&self) -> usize {
        self.mended.len()
    }

    /// How many cases are in both runs.
    pub fn shared(&self) -> usize {
        self.shared
    }

    /// The changes, by cause.
    pub fn to_sheet(&self) -> Sheet {
        let (broke, mended) = (self.broke(), self.mended());
        let mut sheet = Sheet::titled(format!("DSC conformance: {broke} broke, {mended} mended"));
        let runs = ["before", "after"].into_iter().zip(self.runs);
        sheet.runs("Runs", runs.clone().map(|(name, run)| (own(name), run)));
        sheet.line([own(format!(
            "The runs have {} in common.",
            counted(self.shared, "case")
        ))]);
        if self.runs[0].tool.vectors != self.runs[1].tool.vectors {
            sheet.line([own("They were made with different vectors.")]);
        }
        for (heading, cases) in [
            ("Broke", &self.broke),
            ("Mended (as they were before)", &self.mended),
            ("No longer judged (as they were before)", &self.dropped),
            ("Changed otherwise", &self.changed),
        ] {
            sheet.groups(heading, &Group::of(cases.iter().copied()));
        }
        sheet.thresholds(
            runs.flat_map(|(name, run)| run.own_curves().map(move |it| (own(name), it))),
        );
        sheet
    }
}

impl Sheet {
    /// Adds a row for each run, after its name.
    pub(crate) fn runs<'a>(
        &mut self,
        heading: &str,
        runs: impl Iterator<Item = (Cell, &'a Record)>,
    ) {
        let row = |(name, run): (Cell, &Record)| {
            let (device, scope) = (quoted(&run.device.name), quoted(&run.scope()));
            vec![name, device, scope, own(run.result()), own(run.counts())]
        };
        self.table(
            heading,
            &["Run", "Device", "Held to", "Result", "Cases"],
            runs.map(row),
        );
    }
}
