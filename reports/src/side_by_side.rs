//! Several devices, clause by clause.

use std::collections::HashMap;

use crate::Record;
use crate::matrix::Matrix;
use crate::sheet::{Cell, Sheet, own, quoted};
use crate::standing::Standing;

impl Sheet {
    /// A column for each run, and a row for each clause on which they differ or any falls short.
    pub fn side_by_side(runs: &[Record]) -> Self {
        let mut sheet = Self::titled("DSC conformance: devices side by side");
        let numbered = || (1_usize..).zip(runs);
        sheet.runs(
            "Devices",
            numbered().map(|(number, run)| (own(number), run)),
        );

        let matrices: Vec<_> = runs.iter().map(Matrix::of).collect();
        let mut places = HashMap::new();
        let mut clauses = Vec::new();
        for (column, matrix) in matrices.iter().enumerate() {
            for row in &matrix.rows {
                let place = *places
                    .entry((row.document, row.id))
                    .or_insert(clauses.len());
                if place == clauses.len() {
                    clauses.push((row, vec![None; runs.len()]));
                }
                clauses[place].1[column] = Some(row.standing);
            }
        }
        let all = clauses.len();
        let (faulty, mut differing): (Vec<_>, Vec<_>) = clauses
            .into_iter()
            .partition(|(_, each)| each.iter().any(|&it| it > Some(Standing::Pass)));
        differing.retain(|(_, each)| each.iter().any(|&it| it != each[0]));
        let alike = all - faulty.len() - differing.len();

        let mut head = vec!["Clause".to_owned()];
        head.extend(numbered().map(|(number, _)| format!("Run {number}")));
        head.push("Requirement".into());
        for (heading, clauses) in [
            ("Clauses on which a device falls short", faulty),
            ("Clauses that were not tested alike", differing),
        ] {
            let rows = clauses.into_iter().map(|(row, each)| {
                let mut cells = vec![quoted(&format!("{} {}", row.document, row.id))];
                cells.extend(each.iter().map(|it| it.map_or(own("-"), Cell::Standing)));
                cells.push(own(row.summary));
                cells
            });
            sheet.table(heading, &head, rows);
        }
        if alike > 0 {
            sheet.line([own(format!(
                "The other {alike} clauses stand alike in every run."
            ))]);
        }
        let curves = numbered().flat_map(|(number, run)| {
            run.own_curves()
                .map(move |it| (own(format!("run {number}")), it))
        });
        sheet.thresholds(curves);
        sheet
    }
}
