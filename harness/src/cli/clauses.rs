//! `clauses`: the register, and what covers each clause.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use anyhow::bail;
use dsc_spec_model::{Clause, Coverage, Document};
use serde::Serialize;

use super::{Status, emit, json_line, library};
use crate::suite::is_under;

/// Lists the clauses of the texts, and how each is checked
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance clauses --document M.493-16 --coverage operator
  dsc-conformance clauses A1/4.2")]
pub(super) struct Args {
    /// Shows this clause and its sub-clauses in full, with the ids of their vectors
    clause: Option<String>,
    /// Only this text, such as M.493-16
    #[arg(long)]
    document: Option<Document>,
    /// Only automatic, operator, informative, out-of-reach or text-not-held
    #[arg(long)]
    coverage: Option<Coverage>,
    /// Only those whose summary has these words
    #[arg(long, value_name = "WORDS")]
    search: Option<String>,
    /// Also counts the vectors of this file or folder; may be given again
    #[arg(long, value_name = "PATH")]
    vectors: Vec<PathBuf>,
    /// One JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    clause: Clause,
    vectors: usize,
    coverage: String,
    summary: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ids: Option<&'a BTreeSet<&'a str>>,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let library = library(&args.vectors)?;
    let (cited, none): (HashMap<_, _>, _) = (library.citations(), BTreeSet::new());
    let words = args.search.as_deref().map(str::to_lowercase);
    let all = Document::ALL.iter().flat_map(|document| document.clauses());
    let mut text = String::new();
    for clause in all.filter(|clause| {
        args.document.is_none_or(|it| it == clause.document())
            && args.coverage.is_none_or(|it| it == clause.coverage())
            && args
                .clause
                .as_ref()
                .is_none_or(|it| is_under(clause.id(), it))
            && words
                .as_ref()
                .is_none_or(|it| clause.summary().to_lowercase().contains(it))
    }) {
        let ids = cited.get(&clause).unwrap_or(&none);
        let line = Line {
            clause,
            vectors: ids.len(),
            coverage: clause.coverage().to_string(),
            summary: clause.summary(),
            reason: clause.reason(),
            question: clause.question(),
            ids: args.clause.is_some().then_some(ids),
        };
        text += &if args.json {
            json_line(&line)
        } else {
            line.plain()
        };
    }
    if let (Some(clause), true) = (&args.clause, text.is_empty()) {
        bail!("there is no clause {clause}; ids look like A1/3.3 or A1/T5");
    }
    emit(text)?;
    Ok(Status::Passed)
}

impl Line<'_> {
    fn plain(&self) -> String {
        let Self {
            clause,
            vectors,
            coverage,
            summary,
            ..
        } = self;
        let Some(ids) = self.ids else {
            let (document, id) = (clause.document(), clause.id());
            return format!("{document:<9} {id:<14} {coverage:<13} {vectors:>4}  {summary}\n");
        };
        let mut text = format!("{clause}\n  {summary}\n  coverage: {coverage}\n");
        text.extend(self.reason.map(|it| format!("  reason: {it}\n")));
        text.extend(
            self.question
                .map(|it| format!("  the operator is asked: {it}\n")),
        );
        text += &format!("  vectors: {vectors}\n");
        text.extend(ids.iter().map(|id| format!("    {id}\n")));
        text + "\n"
    }
}
