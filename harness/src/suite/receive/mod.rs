//! The receive cases: each vector is played to a decoder, after its control.

mod blame;
mod compare;
mod explain;
mod judge;
mod plan;
mod probe;
mod readdress;
mod station;

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::{Context, Provision};
use dsc_vectors::{Framing, Library, Sent, System, Vector};
use rayon::prelude::*;

use super::{Evidence, Run};
use crate::device::{BenchError, Breakdown, Decoder, Heard, Stimulus};
use crate::signal::wav_bytes;
use blame::Diagnosis;
pub(crate) use explain::misreported;
use judge::judge;
pub(crate) use judge::{Judgement, Outcome};
use plan::Plan;
pub(crate) use station::estimate;

/// Runs the receive cases of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Decoder,
) -> Result<(), BenchError> {
    let plan = |(system, context)| Plan::new(run, library, system, context);
    let plans: Result<Vec<_>, _> = run.settings.scopes().into_iter().map(plan).collect();
    for plan in plans? {
        Session::new(run, device, plan).run()?;
    }
    Ok(())
}

/// Plays each vector that has no control, records those that the device fails, and gives how it
/// did on each.
pub(crate) fn plain_calls<'a>(
    run: &'a Run<'a>,
    library: &'a Library,
    device: &'a dyn Decoder,
    system: System,
    context: Context,
) -> Result<HashMap<&'a str, Judgement>, BenchError> {
    let plan = Plan::new(run, library, system, context)?.of_plain_calls();
    Session::new(run, device, plan).run()
}

/// A vector that was played outside any plan, and judged.
pub(crate) struct Trial {
    /// The vector as it went on air: for a radio, under other identities.
    pub played: Vector,
    pub outcome: Outcome,
    pub case: Case,
}

/// Plays and judges `vector`, unless the device or the bench cannot do that.
pub(crate) fn trial(
    device: &dyn Decoder,
    vector: &Vector,
    controls: &[&Judgement],
) -> Result<Option<Trial>, BenchError> {
    if device.obstacle(&vector.air).is_some() || station::obstacle(device, vector).is_some() {
        return Ok(None);
    }
    let (played, heard) = station::play(device, vector)?;
    Ok(heard.mishap.is_none().then(|| {
        let outcome = judge(&played, &heard, controls, &device.claims()).outcome;
        Trial {
            case: conclude(device, &played, &heard, &outcome),
            played: played.into_owned(),
            outcome,
        }
    }))
}

fn conclude(device: &dyn Decoder, vector: &Vector, heard: &Heard, outcome: &Outcome) -> Case {
    let mut case = explain::explain(vector, heard, outcome, None);
    if device.station().is_some() {
        station::review(&mut case, vector, heard, outcome);
    }
    case
}

struct Session<'a> {
    run: &'a Run<'a>,
    device: &'a dyn Decoder,
    plan: Plan<'a>,
    results: HashMap<&'a str, Judgement>,
    hangs: Mutex<HashMap<&'a str, Hangs>>,
}

/// How one family of vectors has fared. Waiting out hundreds of hangs would teach nothing more.
#[derive(Debug, Default)]
struct Hangs {
    hung: usize,
    ended: usize,
}

/// A plain call that was missed. Its cause can be told only when all of them have been tried.
type Missed<'a> = (&'a Vector, Heard);

impl<'a> Session<'a> {
    fn new(run: &'a Run<'a>, device: &'a dyn Decoder, plan: Plan<'a>) -> Self {
        let (results, hangs) = Default::default();
        Self {
            run,
            device,
            plan,
            results,
            hangs,
        }
    }

    fn run(mut self) -> Result<HashMap<&'a str, Judgement>, BenchError> {
        for level in self.plan.levels() {
            let mut missed = self.level(&level)?;
            if missed.is_empty() {
                continue;
            }
            let mut others = self.plan.plain_calls();
            others.retain(|vector| !self.results.contains_key(vector.id.as_str()));
            missed.extend(self.level(&others)?);
            self.diagnose(&missed)?;
        }
        Ok(self.results)
    }

    fn level(&mut self, vectors: &[&'a Vector]) -> Result<Vec<Missed<'a>>, BenchError> {
        let attempt = |&vector| Ok((vector, self.attempt(vector)?));
        let attempts: Result<Vec<_>, _> = match self.device.is_shared() {
            true => vectors.iter().map(attempt).collect(),
            false => vectors.par_iter().map(attempt).collect(),
        };
        let mut missed = Vec::new();
        for (vector, attempt) in attempts? {
            if let Some((judgement, heard)) = attempt {
                self.results.insert(&vector.id, judgement);
                missed.extend(heard.map(|heard| (vector, heard)));
            }
        }
        Ok(missed)
    }

    /// Plays and judges one vector, and records it unless it is a plain call that was missed.
    fn attempt(
        &self,
        vector: &'a Vector,
    ) -> Result<Option<(Judgement, Option<Heard>)>, BenchError> {
        self.run.check()?;
        let received = |id: &String| self.results.get(id.as_str()).filter(|it| it.is_received());
        let controls: Option<Vec<_>> = vector.controls.iter().map(received).collect();
        let family = vector.id.rsplit_once('/').map_or("", |(family, _)| family);
        let excuse = match controls {
            _ if let Some(why) = station::obstacle(self.device, vector) => Some(why),
            None => Some("the device does not receive the plain call that this case varies"),
            _ if self.hangs(family, |it| it.hung >= 12 || it.hung >= 4 && it.ended == 0) => {
                Some("the device hung on too many cases like this one")
            }
            _ => None,
        };
        if let Some(excuse) = self.device.obstacle(&vector.air).or(excuse) {
            let mut case = explain::blank(vector, vector.context.band);
            case.conclude(Verdict::NotTested, excuse);
            return self.record(vector, case).map(|()| None);
        }
        let (played, heard) = station::play(self.device, vector)?;
        let vector = played.as_ref();
        if let Some(case) = station::mishap(vector, &heard) {
            return self.record(vector, case).map(|()| None);
        }
        self.hangs(family, |it| match heard.breakdown {
            Some(Breakdown::Hung) => it.hung += 1,
            _ => it.ended += 1,
        });
        let judgement = judge(
            vector,
            &heard,
            &controls.unwrap_or_default(),
            &self.device.claims(),
        );
        if judgement.outcome == Outcome::Missed && vector.controls.is_empty() {
            return Ok(Some((judgement, Some(heard))));
        }
        let case = conclude(self.device, vector, &heard, &judgement.outcome);
        self.record(vector, case)?;
        Ok(Some((judgement, None)))
    }

    fn diagnose(&self, missed: &[Missed<'a>]) -> Result<(), BenchError> {
        let mut received = self.plan.plain_calls();
        received.retain(|it| {
            self.results
                .get(it.id.as_str())
                .is_some_and(Judgement::is_received)
        });
        let vectors: Vec<_> = missed.iter().map(|(vector, _)| *vector).collect();
        let deaf = received
            .is_empty()
            .then(|| probe::diagnose(vectors[0], self.device));
        let deaf = deaf.transpose()?;
        for (vector, heard) in missed {
            let shared = || {
                deaf.clone()
                    .or_else(|| blame::common_cause(vector, &vectors, &received))
            };
            let is_dsc = |sent: &Sent| sent.content.framing == Framing::Dsc;
            let diagnosis = match vector.calls.iter().all(is_dsc) {
                true => doubts_ecc(vector, heard).or_else(shared),
                false => deaf.clone(),
            };
            self.record(
                vector,
                explain::explain(vector, heard, &Outcome::Missed, diagnosis),
            )?;
        }
        Ok(())
    }

    /// A control that was not asked for is recorded only if it stands in the way.
    fn record(&self, vector: &Vector, case: Case) -> Result<(), BenchError> {
        let is_fault = case.verdict > Verdict::Pass;
        let is_obstacle = is_fault && self.plan.is_control(vector);
        if !self.plan.is_wanted(vector) && !is_obstacle {
            return Ok(());
        }
        let rate = self.device.rate();
        let wav = || wav_bytes(&Stimulus::of(vector).audio(rate), rate);
        let evidence = Evidence {
            wav: is_fault.then(wav),
            ..Evidence::default()
        };
        self.run.finish(case, evidence)
    }

    fn hangs<T>(&self, family: &'a str, act: impl FnOnce(&mut Hangs) -> T) -> T {
        let mut families = self.hangs.lock().unwrap_or_else(PoisonError::into_inner);
        act(families.entry(family).or_default())
    }
}

/// A device that shows every symbol rightly, and still doubts the call, has the ECC wrong.
fn doubts_ecc(vector: &Vector, heard: &Heard) -> Option<Diagnosis> {
    let sent = vector.calls.first()?.content.sequence.symbols();
    let sent: Vec<_> = sent.iter().map(|symbol| Some(symbol.value())).collect();
    let mut reports = heard.reports.iter();
    reports
        .any(|it| it.symbols.as_ref() == Some(&sent))
        .then(|| Diagnosis {
            cause: "a call is read rightly, and marked as not valid".into(),
            clauses: vec![Provision::ECC.clause(vector.context.edition)],
        })
}
