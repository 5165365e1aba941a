//! One record from the parts of a test: its shards, its bands, its sweep.

use std::collections::BTreeMap;

use crate::Shard;
use crate::standing::Standing;
use crate::{Case, Curve, Record};

/// Why two records cannot be one.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum MergeError {
    /// They are not parts of one test.
    #[error("the runs differ in their {what}: {ours:?} and {theirs:?}")]
    #[non_exhaustive]
    Differ {
        /// The setting, such as `edition`.
        what: String,
        /// Its value in the record that is added to.
        ours: String,
        /// Its value in the other.
        theirs: String,
    },
    /// Both have a result for this case or curve, and not the same one.
    #[error("the runs disagree on {0}")]
    Disagree(String),
}

impl Record {
    /// A part that the record lacks, though it holds another part of the same division.
    pub fn missing_shard(&self) -> Option<Shard> {
        let held: std::collections::HashSet<_> = self.shards.iter().collect();
        // A division is whole if it has its first part, and each part but the last has its next.
        self.shards.iter().find_map(|shard| {
            let next = shard.index.saturating_add(1).min(shard.count);
            let wanted = [1, next].map(|index| Shard { index, ..*shard });
            wanted.into_iter().find(|it| !held.contains(it))
        })
    }

    /// The record of both runs, with the cases in the order of their ids.
    ///
    /// They must be of one device, held to the same things by the same tool. Where both have a
    /// case, a result replaces the lack of one, but a pass never replaces a failure.
    pub fn merge(mut self, other: &Self) -> Result<Self, MergeError> {
        if self.is_of_recordings() && !other.is_of_recordings() {
            return other.clone().merge(&self);
        }
        self.check_alike(other)?;
        let mut cases: BTreeMap<_, _> = self
            .cases
            .into_iter()
            .map(|it| (it.id.clone(), it))
            .collect();
        for case in &other.cases {
            if cases
                .get(&case.id)
                .map_or(Ok(true), |ours| replaces(case, ours))?
            {
                cases.insert(case.id.clone(), case.clone());
            }
        }
        self.cases = cases.into_values().collect();
        for curve in &other.curves {
            let is_same = |it: &&Curve| {
                (it.of, it.band, &it.channel) == (curve.of, curve.band, &curve.channel)
            };
            match self.curves.iter().find(is_same) {
                None => self.curves.push(curve.clone()),
                Some(ours) if ours == curve => {}
                Some(_) => {
                    let name = format!("the {} curve for {:?}", curve.band.label(), curve.channel);
                    return Err(MergeError::Disagree(name));
                }
            }
        }
        for band in &other.bands {
            if !self.bands.contains(band) {
                self.bands.push(*band);
            }
        }
        self.shards.extend(&other.shards);
        self.judged_on.extend(other.judged_on.clone());
        self.not_understood.extend(other.not_understood.clone());
        for (key, value) in &other.bench {
            mention(self.bench.entry(key.clone()).or_default(), value);
        }
        if let Some(operator) = &other.operator {
            mention(self.operator.get_or_insert_default(), operator);
        }
        if self.tool.vectors.is_empty() {
            self.tool.vectors.clone_from(&other.tool.vectors);
        }
        self.device.details.extend(other.device.details.clone());
        // The harness writes times in UTC to the second, so they sort as text.
        self.started = self.started.min(other.started.clone());
        self.finished = self.finished.max(other.finished.clone());
        self.complete &= other.complete;
        Ok(self)
    }

    fn is_of_recordings(&self) -> bool {
        self.device.kind == Self::RECORDING
    }

    fn check_alike(&self, other: &Self) -> Result<(), MergeError> {
        let theirs = other.identity();
        for (what, ours) in self.identity() {
            if let Some(theirs) = theirs.get(&what).filter(|&theirs| *theirs != ours).cloned() {
                return Err(MergeError::Differ { what, ours, theirs });
            }
        }
        Ok(())
    }

    /// What every part of a test has the same, if it has it at all.
    fn identity(&self) -> BTreeMap<String, String> {
        let mut facts = vec![
            ("device", self.device.name.clone()),
            ("kind of device", self.device.kind.clone()),
            ("edition", self.edition.document().to_string()),
            ("class", self.class.clone().unwrap_or("none".into())),
            ("version of the tool", self.tool.version.clone()),
            ("seed", self.seed.to_string()),
        ];
        // A sweep uses no vectors, and has no advisories.
        if !self.cases.is_empty() {
            facts.push(("vectors", self.tool.vectors.clone()));
            facts.push(("use of --strict", self.strict.to_string()));
        }
        // Recordings say nothing of the device, and may go with the run of any.
        if self.is_of_recordings() {
            let is_given = |what| what == "class" && self.class.is_some();
            facts.retain(|it| {
                ["edition", "version of the tool", "use of --strict"].contains(&it.0)
                    || is_given(it.0)
            });
        }
        let facts = facts
            .into_iter()
            .map(|(what, value)| (what.to_owned(), value));
        let details = self.device.details.iter();
        facts
            .chain(details.map(|(key, value)| (format!("device's {key}"), value.clone())))
            .collect()
    }
}

fn replaces(theirs: &Case, ours: &Case) -> Result<bool, MergeError> {
    let (new, old) = (Standing::of(theirs), Standing::of(ours));
    match (new.is_judged(), old.is_judged()) {
        (true, true) if new != old => {
            let results = format!("{} ({} and {})", ours.id, old.name(), new.name());
            Err(MergeError::Disagree(results))
        }
        (false, false) => Ok(new > old),
        (_, is_settled) => Ok(!is_settled),
    }
}

/// Adds `item` to a list that may have it already.
fn mention(list: &mut String, item: &str) {
    if list.is_empty() {
        *list = item.into();
    } else if list != item && !list.split("; ").any(|it| it == item) {
        *list = format!("{list}; {item}");
    }
}
