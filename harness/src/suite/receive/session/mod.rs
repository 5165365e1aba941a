//! The cases of one system on one band. Each vector is played once, when it is first needed: as a
//! case, or as the control, carrier or rival of another.

mod causes;
mod staging;

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use dsc_reports::{Case, Verdict};
use dsc_vectors::{Library, Vector};

use super::blame::{self, Diagnosis};
use super::confirm;
use super::duty;
use super::duty::blank;
use super::explain;
use super::judge::{Judgement, Outcome, judge};
use super::plan::Plan;
use super::player::{Played, Player};
use super::station;
use super::variation::Shortfall;
use super::witness::Witnesses;
use crate::device::{BenchError, Breakdown, Heard, Stimulus};
use crate::suite::batch::{self, settle};
use crate::suite::{Evidence, Run};

pub(super) struct Session<'a> {
    run: &'a Run<'a>,
    library: &'a Library,
    player: Player<'a>,
    plan: Plan<'a>,
    witnesses: Witnesses<'a>,
    state: Mutex<State<'a>>,
}

#[derive(Default)]
struct State<'a> {
    results: HashMap<&'a str, Arc<Tried<'a>>>,
    /// Why each plain call that was missed was, once they have all been tried.
    causes: Option<HashMap<&'a str, Diagnosis>>,
    /// The controls that kept some case from being judged in full.
    in_the_way: BTreeSet<&'a str>,
    hangs: HashMap<&'a str, Hangs>,
    /// Whether it has taken none of the plain calls in one recording.
    is_deaf: bool,
}

/// How one family of vectors has fared. Waiting out hundreds of hangs would teach nothing more.
#[derive(Debug, Default)]
struct Hangs {
    hung: usize,
    ended: usize,
}

/// What became of a vector.
struct Tried<'a> {
    /// `None` for a plain call that was missed, whose cause needs all the others.
    case: Option<Case>,
    /// The vector as it went on air, if it did, and how the device did on it.
    played: Option<(Played<'a>, Judgement)>,
    /// Why it fell short.
    diagnosis: Option<Diagnosis>,
}

impl Tried<'_> {
    fn unplayed(vector: &Vector, verdict: Verdict, why: &str) -> Self {
        let mut case = blank(vector, vector.context.band);
        case.conclude(verdict, why);
        Self {
            case: Some(case),
            played: None,
            diagnosis: None,
        }
    }

    fn received(&self) -> Option<&Judgement> {
        let judgement = self.played.as_ref().map(|(_, judgement)| judgement);
        judgement.filter(|it| it.is_received())
    }
}

impl<'a> Session<'a> {
    pub fn new(run: &'a Run<'a>, library: &'a Library, player: Player<'a>, plan: Plan<'a>) -> Self {
        Self {
            run,
            library,
            player,
            plan,
            witnesses: Witnesses::new(library, player, run.settings.class),
            state: Mutex::default(),
        }
    }

    /// Plays and records the cases that leave a real radio at rest.
    pub fn run_traceless(&self) -> Result<(), BenchError> {
        let (device, plain) = (self.player.device, &self.plan.plain_calls);
        let mut levels = self.plan.levels();
        for level in &mut levels {
            level.retain(|it| super::schedule::leaves_no_trace(self.library, device, it, plain));
        }
        self.run_levels(levels)
    }

    /// Plays and records the cases that are wanted, and each control that stood in their way.
    pub fn run(&self) -> Result<(), BenchError> {
        self.prepare(&self.plan.levels().concat())?;
        self.run_levels(self.plan.levels())?;
        let in_the_way = std::mem::take(&mut self.state().in_the_way);
        let vectors = self
            .plan
            .levels()
            .concat()
            .into_iter()
            .chain(self.plan.plain_calls.clone());
        let in_the_way: Vec<_> = vectors
            .filter(|it| in_the_way.contains(it.id.as_str()))
            .collect();
        self.record_faults(&in_the_way)
    }

    fn run_levels(&self, levels: Vec<Vec<&'a Vector>>) -> Result<(), BenchError> {
        for (depth, level) in levels.into_iter().enumerate() {
            // The plain calls of the first level have had their turn.
            self.rehearse(if depth == 0 { &[] } else { &level })?;
            self.each(&level, |vector| {
                let tried = self.result(vector)?;
                match &tried.case {
                    Some(case) if self.plan.is_wanted(vector) => self.record(case.clone(), &tried),
                    _ => Ok(()),
                }
            })?;
            if depth == 0 {
                self.suggest_batch(&level)?;
            }
            for vector in level {
                let is_missed = self.result(vector)?.case.is_none();
                if is_missed {
                    self.diagnose_misses()?;
                }
                if is_missed && self.plan.is_wanted(vector) {
                    self.record_miss(vector)?;
                }
            }
        }
        Ok(())
    }

    /// Plays the plain calls alone, records those that the device fails, and gives how it did on
    /// each.
    pub fn plain_calls(&self) -> Result<HashMap<&'a str, Judgement>, BenchError> {
        self.prepare(&[])?;
        self.each(&self.plan.plain_calls, |it| self.result(it).map(drop))?;
        self.record_faults(&self.plan.plain_calls)?;
        let results = std::mem::take(&mut self.state().results).into_iter();
        Ok(results
            .filter_map(|(id, it)| Some((id, it.played.as_ref()?.1.clone())))
            .collect())
    }

    fn each(
        &self,
        vectors: &[&'a Vector],
        act: impl Fn(&'a Vector) -> Result<(), BenchError> + Sync,
    ) -> Result<(), BenchError> {
        let all = || batch::each(self.player.device, vectors, |it| act(it));
        settle(self.player.batch, all).map(drop)
    }

    /// In a batch, plays `vectors` ahead of their turn, and makes sure of the plain calls.
    fn prepare(&self, vectors: &[&'a Vector]) -> Result<(), BenchError> {
        if self.player.batch.is_none() {
            return Ok(());
        }
        self.each(&[vectors, &self.plan.plain_calls].concat(), |vector| {
            let is_playable = self.player.obstacle(vector).is_none();
            let played = is_playable.then(|| self.player.play(vector, self.lead_s(vector)));
            played.transpose().map(drop)
        })?;
        self.rehearse(&self.plan.plain_calls)
    }

    fn rehearse(&self, vectors: &[&'a Vector]) -> Result<(), BenchError> {
        if self.player.batch.is_none() {
            return Ok(());
        }
        let stage = || batch::each(self.player.device, vectors, |it| self.stage(it));
        let takes = settle(self.player.batch, stage)?.into_iter().flatten();
        confirm::rehearse(self.player, &Vec::from_iter(takes))
    }

    /// Tells the user if most of the time goes into starting a decoder that takes some of `played`.
    fn suggest_batch(&self, played: &[&'a Vector]) -> Result<(), BenchError> {
        let is_received = |it: &&&Vector| {
            self.state()
                .results
                .get(it.id.as_str())
                .is_some_and(|it| it.received().is_some())
        };
        let device = self.player.device.series().filter(|it| !it.is_batched());
        if let Some((device, vector)) = device.zip(played.iter().find(is_received))
            && let Some(start_s) = device.slow_start_s(&Stimulus::of(vector), self.plan.count())?
        {
            self.run.progress.tell(&format!(
                "note: the decoder takes {start_s:.1} s to start, which is most of each case; \
                 --batch starts it only a few times"
            ));
        }
        Ok(())
    }

    fn result(&self, vector: &'a Vector) -> Result<Arc<Tried<'a>>, BenchError> {
        if let Some(tried) = self.state().results.get(vector.id.as_str()) {
            return Ok(Arc::clone(tried));
        }
        self.run.check()?;
        let tried = Arc::new(self.attempt(vector)?);
        Ok(Arc::clone(
            self.state().results.entry(&vector.id).or_insert(tried),
        ))
    }

    fn is_bound(&self, vector: &Vector) -> bool {
        let class = self.run.settings.class;
        class.is_none_or(|it| duty::binds(self.library, vector, it))
    }

    fn vectors(&self, ids: &[String], like: &Vector) -> Vec<&'a Vector> {
        ids.iter()
            .filter_map(|id| self.library.get(id, like.context))
            .collect()
    }

    fn attempt(&self, original: &'a Vector) -> Result<Tried<'a>, BenchError> {
        let take = match self.stage(original)? {
            Ok(take) => take,
            Err(unplayed) => return Ok(unplayed),
        };
        let is_known_missed = self.state().is_deaf && original.controls.is_empty();
        let played = match is_known_missed {
            true => Played::new(take.vector.clone(), take.lead_s, Heard::default()),
            false => take.perform(self.player)?,
        };
        if let Some(outcome) = &played.after_others {
            let id = blank(original, original.context.band).id;
            self.run
                .note_earlier_call(id, blame::as_seen(original, outcome).cause);
        }
        if let Some((verdict, why)) = station::bench_fault(&played.heard) {
            return Ok(Tried::unplayed(original, verdict, why));
        }
        match (
            self.state().hangs.entry(family(original)).or_default(),
            &played.heard.breakdown,
        ) {
            (hangs, Some(Breakdown::Hung)) => hangs.hung += 1,
            (hangs, _) => hangs.ended += 1,
        }
        self.conclude(&take.vector, played)
    }

    /// Judges what was heard of `vector`, and finds the cause if it falls short.
    fn conclude(&self, vector: &Vector, played: Played<'a>) -> Result<Tried<'a>, BenchError> {
        let controls = self.vectors(&vector.controls, vector);
        let results: Result<Vec<_>, _> = controls.iter().map(|it| self.result(it)).collect();
        let results = results?;
        let judgements: Vec<_> = results.iter().filter_map(|it| it.received()).collect();
        for (control, _) in controls
            .iter()
            .zip(&judgements)
            .filter(|(_, it)| !it.faults.is_empty())
        {
            self.state().in_the_way.insert(&control.id);
        }
        let mut claims = self.player.device.claims();
        let mut judgement = judge(&played.vector, &played.heard, &judgements, &claims);
        let elsewhere = self.witnesses.shown_elsewhere(vector, &judgement)?;
        if !elsewhere.is_empty() {
            claims.extend(elsewhere);
            judgement = judge(&played.vector, &played.heard, &judgements, &claims);
        }
        self.note_words(&played.heard, &judgement);
        let outcome = &judgement.outcome;
        let diagnosis = match (outcome, controls.first()) {
            (Outcome::Right | Outcome::Unmarked, _) => None,
            (Outcome::Missed | Outcome::Refused, None) if !vector.calls.is_empty() => {
                return Ok(Tried {
                    case: None,
                    played: Some((played, judgement)),
                    diagnosis: None,
                });
            }
            (_, None) => Some(blame::as_seen(vector, outcome)),
            (_, Some(control)) => Some(self.cause(&Shortfall {
                player: self.player.helped(self.need().and_then(|it| it.help)),
                vector,
                outcome,
                control,
                judgements: &judgements,
                claims: &claims,
            })?),
        };
        let case = explain::case(
            self.player.device,
            &played,
            &controls,
            &judgement,
            diagnosis.clone(),
        );
        Ok(Tried {
            case: Some(case),
            played: Some((played, judgement)),
            diagnosis,
        })
    }

    /// Records those of `vectors` that the device fell short on, though they were not asked for.
    fn record_faults(&self, vectors: &[&'a Vector]) -> Result<(), BenchError> {
        for &vector in vectors {
            let tried = settle(self.player.batch, || self.result(vector))?;
            match &tried.case {
                Some(case) if case.verdict > Verdict::Pass => self.record(case.clone(), &tried)?,
                Some(_) => {}
                None => self.record_miss(vector)?,
            }
        }
        Ok(())
    }

    fn record_miss(&self, vector: &'a Vector) -> Result<(), BenchError> {
        self.diagnose_misses()?;
        let tried = self.result(vector)?;
        let cause = self
            .state()
            .causes
            .as_ref()
            .and_then(|it| it.get(vector.id.as_str()).cloned());
        match &tried.played {
            Some((played, judgement)) => self.record(
                explain::case(self.player.device, played, &[], judgement, cause),
                &tried,
            ),
            None => Ok(()),
        }
    }

    fn record(&self, case: Case, tried: &Tried<'_>) -> Result<(), BenchError> {
        if self.run.has_ended(&case.id) {
            return Ok(());
        }
        let played = tried
            .played
            .as_ref()
            .filter(|_| case.verdict > Verdict::Pass && self.run.keeps_evidence());
        let evidence = Evidence {
            wav: played.map(|(it, _)| self.player.wav(&it.vector, it.lead_s)),
            ..Evidence::default()
        };
        self.run.finish(case, evidence)
    }

    /// Tells the run which keys are judged, and which words and keys were not understood.
    fn note_words(&self, heard: &Heard, judgement: &Judgement) {
        let words = judgement
            .unread
            .iter()
            .map(|(key, word)| format!("{key} {word:?}"));
        let keys = heard
            .reports
            .iter()
            .flat_map(|it| &it.unread)
            .chain(&heard.unread);
        let judged = judgement.shown.iter().map(ToString::to_string);
        self.run
            .note_output(judged, words.chain(keys.map(|key| format!("key {key:?}"))));
    }

    fn state(&self) -> MutexGuard<'_, State<'a>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn family(vector: &Vector) -> &str {
    vector.id.rsplit_once('/').map_or("", |(family, _)| family)
}
