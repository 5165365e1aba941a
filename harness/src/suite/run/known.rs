//! Failures that a project knows of, and does not want to stop its CI yet.

use std::collections::BTreeMap;
use std::path::Path;

use dsc_reports::{Case, Record, Verdict};
use dsc_vectors::FileError;
use dsc_vectors::yaml::{self, Written, Yaml};
use serde::{Deserialize, Serialize};

use super::matches_id;

/// The newest version of the format.
const VERSION: u32 = 1;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct KnownFailures {
    version: Option<Written<u32>>,
    known: Vec<Entry>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    reason: String,
    /// Each as `--case` takes it.
    cases: Vec<String>,
}

impl KnownFailures {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::parse(&Yaml::read(path)?)
    }

    pub fn parse(yaml: &Yaml) -> Result<Self, FileError> {
        let file: Self = yaml.parse(VERSION)?;
        let is_blank = |reason: &str| matches!(reason.trim(), "" | "~" | "null");
        match file.known.iter().position(|entry| is_blank(&entry.reason)) {
            Some(at) => Err(yaml.error(
                &format!("known/{at}/reason"),
                "a known failure needs its reason",
            )),
            None => Ok(file),
        }
    }

    /// A file that lists the failures of a record, with the cause of each as its reason.
    pub fn text_for(record: &Record) -> String {
        let mut by_reason: BTreeMap<_, Vec<_>> = BTreeMap::new();
        // One that failed only by passing has nothing broken.
        for case in record
            .cases
            .iter()
            .filter(|it| it.verdict == Verdict::Fail && !it.broken.is_empty())
        {
            let reason = case
                .known
                .clone()
                .or(case.cause.clone())
                .unwrap_or_default();
            by_reason.entry(reason).or_default().push(case.id.clone());
        }
        let known = by_reason
            .into_iter()
            .map(|(reason, cases)| Entry { reason, cases });
        yaml::to_string(&Self {
            version: Some(Written(VERSION)),
            known: known.collect(),
        })
    }

    /// Excuses a listed case that fails, and fails one that no longer does.
    pub fn apply(&self, case: &mut Case) {
        let lists = |entry: &&Entry| entry.cases.iter().any(|it| matches_id(it, &case.id));
        match (self.known.iter().find(lists), case.verdict) {
            (Some(entry), Verdict::Fail) => case.known = Some(entry.reason.clone()),
            (Some(_), Verdict::Pass) => {
                case.conclude(
                    Verdict::Fail,
                    "the case passes now: take it out of the known failures",
                );
            }
            _ => {}
        }
    }

    /// The patterns that name none of these cases.
    pub fn unmatched<'a>(&'a self, ids: &[&str]) -> Vec<&'a str> {
        let patterns = self.known.iter().flat_map(|entry| &entry.cases);
        patterns
            .filter(|it| !ids.iter().any(|id| matches_id(it, id)))
            .map(String::as_str)
            .collect()
    }
}
