//! The receive cases: each vector is played to a decoder, after its control.
//!
//! ```text
//! plan → session → player → judge ─ nothing wrong → evidence ──────────────┐
//!                             └──── otherwise → missed, variation, blame ──┴→ explain
//! ```

pub(super) mod blame;
mod confirm;
mod duty;
mod evidence;
mod explain;
mod help;
mod judge;
mod missed;
mod plan;
mod player;
mod readdress;
mod remedy;
mod schedule;
mod session;
mod station;
#[cfg(test)]
mod tests;
mod variation;
mod witness;

use std::collections::{HashMap, HashSet};

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::Context;
use dsc_vectors::{Key, Library, System, Vector};

use super::Run;
use super::batch::{Batch, Markers, NOT_BATCHED};
use crate::device::{BenchError, Decoder};
use judge::judge;
pub(crate) use judge::{Judgement, Outcome};
use plan::Plan;
use player::Player;
pub(crate) use schedule::estimate;
use session::Session;

/// Runs the receive cases of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Decoder,
) -> Result<(), BenchError> {
    run_around(run, library, device, || Ok(()))
}

/// The same, with something else done once the cases that leave a real radio at rest are over.
pub(crate) fn run_around(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Decoder,
    between: impl FnOnce() -> Result<(), BenchError>,
) -> Result<(), BenchError> {
    let plan = |scope| Ok((scope, Plan::new(run, library, device, scope)?));
    let plans: Result<Vec<_>, BenchError> = run.settings.scopes().into_iter().map(plan).collect();
    let mut between = Some(between);
    let mut once = || between.take().map_or(Ok(()), |it| it());
    for (scope, plan) in plans?.into_iter().filter(|(_, it)| it.count() > 0) {
        let batch = batch(run, library, device, scope)?;
        let player = Player::new(device, batch.as_ref(), run.settings.seed);
        let session = Session::new(run, library, player, plan);
        session.run_traceless()?;
        once()?;
        session.run()?;
    }
    once()
}

/// A batch for the cases of one system and band, if the user wants one and the device can take it.
pub(crate) fn batch<'a>(
    run: &Run<'_>,
    library: &Library,
    device: &'a dyn Decoder,
    (system, context): (System, Context),
) -> Result<Option<Batch<'a>>, BenchError> {
    let Some(series) = device.series().filter(|it| it.is_batched()) else {
        return Ok(None);
    };
    let plain = library.vectors(context).iter();
    let plain = plain.filter(|it| it.system == system && it.controls.is_empty());
    let call = |vector| {
        let addressed = readdress::addressed(vector, device.listener()).ok()?;
        Some(addressed.calls.first()?.meaning.clone())
    };
    // The decoder may lack a whole format, or all calls of distress.
    let mut kinds = HashSet::new();
    let calls = plain.filter_map(call).filter(|it| {
        let is_distress = it.get(Key::NATURE).is_some();
        kinds.insert(it.get(Key::FORMAT).filter(|_| !is_distress).cloned())
    });
    let markers = Markers::find(series, (system, context), calls)?;
    if markers.is_none() {
        run.progress.tell(NOT_BATCHED);
    }
    Ok(markers.map(|it| Batch::new(device, it)))
}

/// A player whose cases go the same way under `run`, with no seed given.
fn unseeded<'a>(device: &'a dyn Decoder, batch: Option<&'a Batch<'a>>) -> Player<'a> {
    Player::new(device, batch, 0)
}

/// Plays each vector that has no control, records those that the device fails, and gives how it
/// did on each.
pub(crate) fn plain_calls<'a>(
    run: &'a Run<'a>,
    library: &'a Library,
    (device, batch): (&'a dyn Decoder, Option<&'a Batch<'a>>),
    system: System,
    context: Context,
) -> Result<HashMap<&'a str, Judgement>, BenchError> {
    let plan = Plan::new(run, library, device, (system, context))?;
    Session::new(run, library, unseeded(device, batch), plan).plain_calls()
}

/// A vector that was played outside any plan, and judged.
pub(crate) struct Trial {
    pub outcome: Outcome,
    pub case: Case,
    /// What went on air, if the device fell short on it alone.
    pub wav: Option<Vec<u8>>,
}

/// Plays and judges `vector`, unless the device or the bench cannot do that.
pub(crate) fn trial(
    (device, batch): (&dyn Decoder, Option<&Batch<'_>>),
    vector: &Vector,
    controls: &[&Judgement],
) -> Result<Option<Trial>, BenchError> {
    let player = unseeded(device, batch);
    if player.obstacle(vector).is_some() {
        return Ok(None);
    }
    let played = player.play(vector, player.lead_s(vector))?;
    Ok(played.heard.bench_fault.is_none().then(|| {
        let judgement = judge(&played.vector, &played.heard, controls, &device.claims());
        let case = explain::case(device, &played, &[], &judgement, None);
        Trial {
            wav: (case.verdict > Verdict::Pass && batch.is_none())
                .then(|| player.wav(&played.vector, played.lead_s)),
            outcome: judgement.outcome,
            case,
        }
    }))
}
