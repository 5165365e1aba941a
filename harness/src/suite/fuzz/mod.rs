//! Fuzzing a decoder from outside: calls are made and damaged with knowledge of their structure,
//! and each finding is shrunk and kept as a vector.

mod candidate;
mod corpus;
mod mutation;

use std::collections::HashMap;
use std::mem::{Discriminant, discriminant};
use std::time::Instant;

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::Context;
use dsc_vectors::yaml::{self, Yaml};
use dsc_vectors::{Library, System, Vector};
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;
use rayon::prelude::*;
use serde_json::{Value, json};

use super::receive::{self, Judgement, Outcome, Trial};
use super::{Evidence, Run, case_id};
use crate::device::{BenchError, Decoder};
use candidate::Candidate;
pub(crate) use corpus::export_corpus;

/// Candidates that are tried side by side. It does not depend on the cores, nor do the results.
const BATCH: u64 = 16;
/// A device with more causes than this needs mending, not more fuzzing.
const MAX_FINDINGS: usize = 50;

/// When a campaign on one system and band ends.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Budget {
    pub until: Instant,
    pub cases: u64,
}

/// Fuzzes one system on one band, records each finding, and gives how many cases it played.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Decoder,
    (system, context): (System, Context),
    budget: Budget,
) -> Result<u64, BenchError> {
    let controls = receive::plain_calls(run, library, device, system, context)?;
    let is_base = |it: &&Vector| {
        it.plain_call().is_some()
            && controls
                .get(it.id.as_str())
                .is_some_and(Judgement::is_received)
    };
    let bases: Vec<_> = library.vectors(context).iter().filter(is_base).collect();
    let mut campaign = Campaign {
        run,
        library,
        device,
        bases,
        controls,
        findings: Vec::new(),
        until: budget.until,
    };
    // A device that must take turns may be slow, and a whole batch would overrun the budget.
    let batch = if device.is_shared() { 1 } else { BATCH };
    let (mut drawn, mut played) = (0, 0);
    while drawn < budget.cases && campaign.goes_on() {
        run.check()?;
        let numbers = drawn..budget.cases.min(drawn + batch);
        drawn = numbers.end;
        let candidates = numbers
            .into_par_iter()
            .filter_map(|number| draw(&campaign.bases, run.settings.seed, number));
        let attempts: Result<Vec<_>, BenchError> = candidates
            .map(|it| Ok(campaign.attempt(&it)?.map(|trial| (it, trial))))
            .collect();
        for (candidate, trial) in attempts?.into_iter().flatten() {
            played += 1;
            if trial.case.verdict > Verdict::Pass {
                campaign.examine(candidate, trial)?;
            }
        }
        run.progress.note(&format!(
            "{played} cases, {} findings",
            campaign.findings.len()
        ));
    }
    if played > 0 && campaign.findings.is_empty() {
        let band = system.band(context);
        let mut case = Case::new(
            case_id(&format!("fuzz/{system}"), band),
            format!("{played} generated cases, from seed {}", run.settings.seed),
            &campaign.bases[0].clauses[..1],
        );
        (case.verdict, case.band, case.tags) = (Verdict::Pass, band, vec!["fuzz".into()]);
        run.finish(case, Evidence::default())?;
    }
    Ok(played)
}

struct Campaign<'a> {
    run: &'a Run<'a>,
    library: &'a Library,
    device: &'a dyn Decoder,
    bases: Vec<&'a Vector>,
    controls: HashMap<&'a str, Judgement>,
    findings: Vec<Cause>,
    until: Instant,
}

/// What findings are grouped by: how the device failed, and the chief change that it took.
type Cause = (Discriminant<Outcome>, String);

/// Each cause that a failure may have, the likeliest first.
fn causes(candidate: &Candidate<'_>, failure: &Trial) -> Vec<Cause> {
    let names = candidate.traits().into_iter().map(|(name, _)| name);
    names
        .map(|name| (discriminant(&failure.outcome), name))
        .collect()
}

impl<'a> Campaign<'a> {
    fn goes_on(&self) -> bool {
        !self.bases.is_empty() && self.findings.len() < MAX_FINDINGS && Instant::now() < self.until
    }

    /// Plays a candidate, if the device can be played it.
    fn attempt(&self, candidate: &Candidate<'_>) -> Result<Option<Trial>, BenchError> {
        let (_, vector) = vector(self.library, candidate, "fuzz/try")?;
        let controls = vector.controls.iter();
        let controls: Vec<_> = controls
            .filter_map(|id| self.controls.get(id.as_str()))
            .collect();
        receive::trial(self.device, &vector, &controls)
    }

    /// Shrinks a failure and records it, unless a known cause explains it.
    fn examine(
        &mut self,
        mut candidate: Candidate<'_>,
        mut failure: Trial,
    ) -> Result<(), BenchError> {
        if causes(&candidate, &failure)
            .iter()
            .any(|it| self.findings.contains(it))
        {
            return Ok(());
        }
        for at in (0..candidate.mutations.len()).rev() {
            // Waiting out a hang at each step could overrun the budget many times over.
            if Instant::now() > self.until && matches!(failure.outcome, Outcome::Breakdown(_)) {
                break;
            }
            let mut smaller = candidate.clone();
            smaller.mutations.remove(at);
            // A radio's malformed sentence falls short though its outcome is right.
            let is_same = |it: &Trial| {
                it.case.verdict > Verdict::Pass
                    && discriminant(&it.outcome) == discriminant(&failure.outcome)
            };
            if let Some(same) = self.attempt(&smaller)?.filter(is_same) {
                (candidate, failure) = (smaller, same);
            }
        }
        // With no change left, the device has failed a call that it took before.
        let chief = causes(&candidate, &failure).into_iter().next();
        let cause = chief.unwrap_or((discriminant(&failure.outcome), "plain".into()));
        if self.findings.contains(&cause) {
            return Ok(());
        }
        let id = format!(
            "fuzz/{}/{}-{}",
            candidate.base.system,
            self.findings.len() + 1,
            cause.1
        );
        let (text, _) = vector(self.library, &candidate, &id)?;
        self.findings.push(cause);
        let Trial { mut case, wav, .. } = failure;
        case.id = case_id(&id, case.band);
        case.tags.push("fuzz".into());
        let evidence = Evidence {
            wav,
            files: vec![("yaml", text.into())],
        };
        self.run.finish(case, evidence)
    }
}

/// The candidate with this number, which depends on nothing but the seed and the bases.
fn draw<'a>(bases: &[&'a Vector], seed: u64, number: u64) -> Option<Candidate<'a>> {
    let mut random = Pcg32::new(
        seed.wrapping_add(number)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15),
        number,
    );
    let base = *bases.choose(&mut random)?;
    let (call, others) = (base.plain_call()?, bases.iter().map(|it| it.id.as_str()));
    let others: Vec<_> = others.filter(|id| *id != base.id).collect();
    Some(Candidate {
        base,
        call,
        mutations: mutation::draw(&mut random, call, base.context, &others),
    })
}

/// A candidate as the text of a vector file, and as the vector that this text gives. Going through
/// the text makes sure that `run` replays just what was tried.
fn vector(
    library: &Library,
    candidate: &Candidate<'_>,
    id: &str,
) -> Result<(String, Vector), BenchError> {
    let file: Value = json!({
        "version": 1,
        "system": candidate.base.system,
        "source": "generated",
        "vectors": [candidate.entry(id)],
    });
    let text = yaml::to_string(&file);
    let resolved = Yaml::new(id, text.as_str())
        .and_then(|yaml| library.resolve(&yaml, candidate.base.context));
    let fault = |why: &dyn std::fmt::Display| {
        BenchError::broken("the fuzzer made a bad vector", format!("{why}\n{text}"))
    };
    let vector = resolved
        .map_err(|error| fault(&error))?
        .pop()
        .ok_or_else(|| fault(&"it applies nowhere"))?;
    Ok((text, vector))
}
