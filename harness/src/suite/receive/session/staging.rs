//! What goes on air for a case: its vector, on calls that the device is known to receive.

use std::borrow::Cow;

use dsc_reports::Verdict;
use dsc_vectors::{Expect, Vector};

use super::{Hangs, Session, Tried, family};
use crate::device::BenchError;
use crate::suite::carrier;
use crate::suite::receive::confirm::Take;
use crate::suite::receive::judge::judge;
use crate::suite::receive::player::Played;
use crate::suite::receive::{duty, station};

impl<'a> Session<'a> {
    fn is_received(&self, vector: &'a Vector) -> Result<bool, BenchError> {
        let tried = self
            .is_bound(vector)
            .then(|| self.result(vector))
            .transpose()?;
        let Some(judgement) = tried.as_ref().and_then(|it| it.received()) else {
            return Ok(false);
        };
        // A call that is laid out wrongly is no control, unless the device reads none rightly.
        for plain in self
            .plan
            .plain_calls
            .iter()
            .filter(|_| judgement.is_mislaid(vector))
        {
            if self
                .result(plain)?
                .received()
                .is_some_and(|it| !it.is_mislaid(plain))
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The vector on calls that the device receives, or else why it is not played.
    fn cast(&self, vector: &'a Vector) -> Result<Result<Cow<'a, Vector>, Tried<'a>>, BenchError> {
        let lacking = |controls: Vec<&'a Vector>| {
            for control in controls {
                if !self.is_received(control)? {
                    return Ok(Some(control));
                }
            }
            Ok(None)
        };
        let controls = self.vectors(&vector.controls, vector);
        let roots = controls.iter().map(|it| carrier::root(self.library, it));
        let Some(control) = lacking(roots.chain(controls.iter().copied()).collect())? else {
            return Ok(Ok(Cow::Borrowed(vector)));
        };
        let plain = &station::carriers(self.player.device, vector, &self.plan.plain_calls);
        let carried = carrier::carried(self.library, vector, plain, |it| self.is_received(it))?;
        let is_for_class = |it: &Vector| {
            self.run
                .settings
                .class
                .is_none_or(|class| duty::concerns(it, class))
        };
        if let Some(carried) = carried.filter(is_for_class)
            && lacking(self.vectors(&carried.controls, vector))?.is_none()
        {
            return Ok(Ok(Cow::Owned(carried)));
        }
        let root = carrier::root(self.library, control);
        self.state()
            .in_the_way
            .extend([control.id.as_str(), root.id.as_str()]);
        let cause = self
            .state()
            .causes
            .as_ref()
            .and_then(|it| it.get(root.id.as_str()).cloned());
        Ok(Err(
            match cause.filter(|it| it.verdict == Some(Verdict::NotApplicable)) {
                Some(lacks) => Tried::unplayed(vector, Verdict::NotApplicable, &lacks.cause),
                None => {
                    let why = "the device misses or misreads the call that this case varies";
                    Tried::unplayed(vector, Verdict::NotTested, why)
                }
            },
        ))
    }

    /// Silence shows something only where the device has been heard to take a call, so a vector
    /// that wants none starts where its control did.
    pub(super) fn lead_s(&self, vector: &Vector) -> f64 {
        let is_due = vector.calls.iter().any(|it| it.expect == Expect::Call);
        let control = self.vectors(&vector.controls, vector).first().copied();
        self.player
            .lead_s(control.filter(|_| !is_due).unwrap_or(vector))
    }

    /// The vector as it is to be played, or else why it is not.
    pub(super) fn stage(
        &self,
        original: &'a Vector,
    ) -> Result<Result<Take<'a>, Tried<'a>>, BenchError> {
        let not_tested = |why| Ok(Err(Tried::unplayed(original, Verdict::NotTested, why)));
        if let Some(why) = self.player.device.obstacle(&original.air) {
            return not_tested(why);
        }
        let vector = match self.cast(original)? {
            Ok(vector) => vector,
            Err(unplayed) => {
                let why = self.player.obstacle(original);
                return why.map_or(Ok(Err(unplayed)), not_tested);
            }
        };
        let is_hopeless = |it: &Hangs| it.hung >= 12 || it.hung >= 4 && it.ended == 0;
        if let Some(why) = self.player.obstacle(&vector) {
            return not_tested(why);
        } else if self
            .state()
            .hangs
            .get(family(original))
            .is_some_and(is_hopeless)
        {
            return not_tested("the device hung on too many cases like this one");
        }
        let controls = self.vectors(&vector.controls, original).into_iter();
        let controls: Result<Vec<_>, _> = controls.map(|it| self.result(it)).collect();
        let (controls, claims) = (controls?, self.player.device.claims());
        let judge = move |played: &Played<'_>| {
            let judgements: Vec<_> = controls.iter().filter_map(|it| it.received()).collect();
            judge(&played.vector, &played.heard, &judgements, &claims).outcome
        };
        Ok(Ok(Take {
            lead_s: self.lead_s(&vector),
            vector,
            judge: Box::new(judge),
        }))
    }
}
