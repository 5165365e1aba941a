//! The summary for a pull request.

use crate::Record;
use crate::matrix::Matrix;
use crate::sheet::{Cell, Sheet, own, quoted};
use crate::standing::Standing;
use crate::summary::Group;

impl Record {
    /// The result and its causes, short enough for a comment on a pull request.
    pub fn to_markdown(&self) -> String {
        let mut sheet = Sheet::titled(format!("DSC conformance: {}", self.result()));
        sheet.line([
            quoted(&self.device.name),
            own("against"),
            quoted(&self.scope()),
        ]);
        if !self.cases.is_empty() {
            sheet.line([
                own(format!("Cases: {}.", self.counts())),
                own(Matrix::of(self).gaps()),
            ]);
        }
        for remark in self.remarks() {
            sheet.line([quoted(&remark)]);
        }
        let groups = Group::all(&self.cases);
        let (known, rest): (Vec<_>, Vec<_>) = groups
            .into_iter()
            .partition(|it| it.standing() == Standing::Known);
        let (untested, findings): (Vec<_>, Vec<_>) = rest
            .into_iter()
            .partition(|it| it.standing() == Standing::NotTested);
        sheet.groups("Findings", &findings);
        sheet.groups("Known failures", &known);
        sheet.groups("Cases not tested", &untested);
        sheet.blocks.extend(self.sensitivity().blocks);
        sheet.to_markdown()
    }
}

impl Sheet {
    /// Adds a row for each group, with only the columns that say something.
    pub(crate) fn groups(&mut self, heading: &str, groups: &[Group<'_>]) {
        type Column = (&'static str, fn(&Group<'_>) -> Cell);
        let columns: [Column; 6] = [
            ("Result", |it| Cell::Standing(it.standing())),
            ("Clause", |it| quoted(&it.charged())),
            ("Cause", |it| {
                quoted(it.first().cause.as_deref().unwrap_or_default())
            }),
            ("Reason", |it| {
                quoted(it.first().known_reason().unwrap_or_default())
            }),
            ("Cases", |it| own(it.cases.len())),
            ("First case", |it| quoted(&it.first().id)),
        ];
        let is_blank = |cell| matches!(cell, Cell::Quoted(text) if text.is_empty());
        let is_used = |(_, cell): &Column| !groups.iter().map(cell).all(is_blank);
        let (head, cells): (Vec<_>, Vec<_>) = columns.into_iter().filter(is_used).unzip();
        let row = |group| cells.iter().map(|cell| cell(group)).collect();
        self.table(heading, &head, groups.iter().map(row));
    }
}
