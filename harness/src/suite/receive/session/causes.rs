//! Why a case fell short, going by the other cases of its session.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Session, Tried};
use crate::device::BenchError;
use crate::suite::batch::settle;
use crate::suite::receive::blame::{self, Diagnosis};
use crate::suite::receive::duty;
use crate::suite::receive::judge::{Judgement, Outcome};
use crate::suite::receive::missed::{self, Tally};
use crate::suite::receive::variation::{self, Shortfall};

impl Session<'_> {
    pub(super) fn cause(&self, shortfall: &Shortfall<'_>) -> Result<Diagnosis, BenchError> {
        let Shortfall {
            vector,
            outcome,
            control,
            ..
        } = *shortfall;
        let is_loss = matches!(outcome, Outcome::Missed | Outcome::Refused);
        if is_loss
            && duty::is_optional(vector)
            && !duty::is_optional(control)
            && vector.calls.len() == 1
        {
            return Ok(missed::lacks_option());
        }
        if shortfall.needs_only_help()? {
            return Ok(self
                .need()
                .unwrap_or_else(|| variation::timing(vector, outcome)));
        }
        for rival in self.vectors(&vector.rivals, vector) {
            let tried = self
                .is_bound(rival)
                .then(|| self.result(rival))
                .transpose()?;
            let is_alike = |it: &Arc<Tried<'_>>| {
                let Some((_, Judgement { outcome: other, .. })) = &it.played else {
                    return false;
                };
                // A device that takes a damaged call may well give it with wrong content.
                other.is_like(outcome)
                    || matches!((other, outcome), (Outcome::Accepted, Outcome::Wrong(_)))
            };
            if let Some(mut diagnosis) = tried.filter(is_alike).and_then(|it| it.diagnosis.clone())
            {
                diagnosis
                    .clauses
                    .extend(diagnosis.clauses.is_empty().then_some(rival.clauses[0]));
                return Ok(diagnosis);
            }
        }
        Ok(shortfall
            .culprit()?
            .unwrap_or_else(|| blame::as_seen(vector, outcome)))
    }

    /// What the plain calls have shown that the device needs before it takes calls reliably.
    pub(super) fn need(&self) -> Option<Diagnosis> {
        let state = self.state();
        state
            .causes
            .as_ref()?
            .values()
            .find(|it| it.help.is_some())
            .cloned()
    }

    /// Plays every plain call, and finds why those that are missed are.
    pub(super) fn diagnose_misses(&self) -> Result<(), BenchError> {
        if self.state().causes.is_some() {
            return Ok(());
        }
        self.try_all_at_once()?;
        let plain = &self.plan.plain_calls;
        self.each(plain, |it| self.result(it).map(drop))?;
        let results: Result<Vec<_>, _> = plain.iter().map(|it| self.result(it)).collect();
        let results = results?;
        let mut tally = Tally {
            player: self.player,
            missed: Vec::new(),
            received: Vec::new(),
            shown: BTreeSet::new(),
        };
        let mut ids = Vec::new();
        for (&vector, tried) in plain.iter().zip(&results) {
            if let Some(judgement) = tried.received() {
                tally.received.push(vector);
                tally.shown.extend(&judgement.shown);
            } else if let (None, Some((played, _))) = (&tried.case, &tried.played) {
                tally.missed.push((vector, &played.heard));
                ids.push(vector.id.as_str());
            }
        }
        let causes = settle(self.player.batch, || tally.diagnose())?;
        let causes = ids.into_iter().zip(causes).collect();
        self.state().causes = Some(causes);
        Ok(())
    }

    /// If the device has reported nothing so far, plays it the other plain calls in one recording.
    fn try_all_at_once(&self) -> Result<(), BenchError> {
        let state = self.state();
        let mut played = state.results.values().filter_map(|it| it.played.as_ref());
        if self.player.device.series().is_none()
            || played.any(|(it, _)| !it.heard.reports.is_empty())
        {
            return Ok(());
        }
        let others = self
            .plan
            .plain_calls
            .iter()
            .filter(|it| !state.results.contains_key(it.id.as_str()));
        let others: Vec<_> = others
            .map(|&it| (it.clone(), self.player.lead_s(it)))
            .collect();
        drop(state);
        self.run.progress.tell(
            "note: the decoder has reported no call, so other calls and common mistakes are tried; \
             `init` finds out whether it needs another signal, or prints in its own way",
        );
        let is_deaf = !self.player.may_take_any(&others)?;
        self.state().is_deaf = is_deaf;
        Ok(())
    }
}
