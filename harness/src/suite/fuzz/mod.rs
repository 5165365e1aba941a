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

use super::receive::{self, Judgement, Outcome};
use super::{Evidence, Run};
use crate::device::{BenchError, Decoder, Heard, Stimulus};
use crate::signal::wav_bytes;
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

/// Fuzzes one system on one band, records each finding, and gives how many cases it tried.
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
    let mut tried = 0;
    while tried < budget.cases && campaign.goes_on() {
        run.check()?;
        let numbers = tried..budget.cases.min(tried + BATCH);
        tried = numbers.end;
        let attempt = |number| {
            campaign
                .draw(number)
                .map(|it| Ok((campaign.attempt(&it, "fuzz/try")?, it)))
                .transpose()
        };
        let attempts: Result<Vec<_>, BenchError> = match device.is_shared() {
            true => numbers.map(attempt).collect(),
            false => numbers.into_par_iter().map(attempt).collect(),
        };
        for (attempt, candidate) in attempts?.into_iter().flatten() {
            attempt.map_or(Ok(()), |failure| campaign.examine(candidate, failure))?;
        }
        run.progress.note(&format!(
            "{tried} cases, {} findings",
            campaign.findings.len()
        ));
    }
    if tried > 0 && campaign.findings.is_empty() {
        let title = format!("{tried} generated cases, from seed {}", run.settings.seed);
        let mut case = Case::new(
            format!("fuzz/{system}@{}", context.band),
            title,
            &campaign.bases[0].clauses[..1],
        );
        (case.verdict, case.band, case.tags) =
            (Verdict::Pass, Some(context.band), vec!["fuzz".into()]);
        run.finish(case, Evidence::default())?;
    }
    Ok(tried)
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

/// A candidate that the device failed.
struct Failure {
    vector: Vector,
    text: String,
    heard: Heard,
    outcome: Outcome,
}

/// What findings are grouped by: how the device failed, and the chief change that it took.
type Cause = (Discriminant<Outcome>, String);

/// Each cause that a failure may have, the likeliest first.
fn causes(candidate: &Candidate<'_>, failure: &Failure) -> Vec<Cause> {
    let names = candidate.traits().into_iter().map(|(name, _)| name);
    names
        .map(|name| (discriminant(&failure.outcome), name))
        .collect()
}

impl<'a> Campaign<'a> {
    fn goes_on(&self) -> bool {
        !self.bases.is_empty() && self.findings.len() < MAX_FINDINGS && Instant::now() < self.until
    }

    fn draw(&self, number: u64) -> Option<Candidate<'a>> {
        draw(&self.bases, self.run.settings.seed, number)
    }

    /// Plays a candidate. One that the device cannot be played is no failure.
    fn attempt(&self, candidate: &Candidate<'_>, id: &str) -> Result<Option<Failure>, BenchError> {
        let (text, vector) = vector(self.library, candidate, id)?;
        if self.device.obstacle(&vector.air).is_some() {
            return Ok(None);
        }
        let heard = self.device.hear(&Stimulus::of(&vector))?;
        let controls: Vec<_> = vector
            .controls
            .iter()
            .filter_map(|id| self.controls.get(id.as_str()))
            .collect();
        Ok(
            match receive::judge(&vector, &heard, &controls, &self.device.claims()).outcome {
                Outcome::Right | Outcome::Unshown(_) => None,
                outcome => Some(Failure {
                    vector,
                    text,
                    heard,
                    outcome,
                }),
            },
        )
    }

    /// Shrinks a failure and records it, unless a known cause explains it.
    fn examine(
        &mut self,
        mut candidate: Candidate<'_>,
        mut failure: Failure,
    ) -> Result<(), BenchError> {
        if causes(&candidate, &failure)
            .iter()
            .any(|it| self.findings.contains(it))
        {
            return Ok(());
        }
        for at in (0..candidate.mutations.len()).rev() {
            // Waiting out a hang at each step could overrun the budget many times over.
            if Instant::now() > self.until && failure.heard.breakdown.is_some() {
                break;
            }
            let mut smaller = candidate.clone();
            smaller.mutations.remove(at);
            let same = self.attempt(&smaller, "fuzz/try")?;
            if let Some(same) =
                same.filter(|it| discriminant(&it.outcome) == discriminant(&failure.outcome))
            {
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
        (failure.text, failure.vector) = vector(self.library, &candidate, &id)?;
        self.findings.push(cause);
        let mut case = receive::explain(&failure.vector, &failure.heard, &failure.outcome, None);
        case.tags.push("fuzz".into());
        let rate = self.device.rate();
        let wav = wav_bytes(&Stimulus::of(&failure.vector).audio(rate), rate);
        self.run.finish(
            case,
            Evidence {
                wav: Some(wav),
                files: vec![("yaml", failure.text.into())],
            },
        )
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
