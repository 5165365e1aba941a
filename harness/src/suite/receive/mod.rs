//! The receive cases: each vector is played to a decoder, after its control.
//!
//! ```text
//! plan → session → player → judge ─ nothing wrong → evidence ──────────────┐
//!                             └──── otherwise → missed, variation, blame ──┴→ explain
//! ```

pub(super) mod blame;
mod compare;
mod evidence;
mod explain;
mod judge;
mod missed;
mod plan;
mod player;
mod readdress;
mod remedy;
mod session;
mod station;
mod variation;
mod witness;

use std::collections::HashMap;

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::Context;
use dsc_vectors::{Library, System, Vector};

use super::Run;
use crate::device::{BenchError, Decoder};
pub(crate) use explain::misreported;
use judge::judge;
pub(crate) use judge::{Judgement, Outcome};
use plan::Plan;
use player::Player;
use session::Session;
pub(crate) use station::estimate;

/// Runs the receive cases of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Decoder,
) -> Result<(), BenchError> {
    let plan = |(system, context)| Plan::new(run, library, system, context);
    let plans: Result<Vec<_>, _> = run.settings.scopes().into_iter().map(plan).collect();
    let seed = run.settings.seed;
    for plan in plans? {
        Session::new(run, library, Player::new(device, seed), plan).run()?;
    }
    Ok(())
}

/// A player whose cases go the same way under `run`, with no seed given.
fn unseeded(device: &dyn Decoder) -> Player<'_> {
    Player::new(device, 0)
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
    let plan = Plan::new(run, library, system, context)?;
    Session::new(run, library, unseeded(device), plan).plain_calls()
}

/// A vector that was played outside any plan, and judged.
pub(crate) struct Trial {
    pub outcome: Outcome,
    pub case: Case,
    /// What went on air, if the device fell short on it.
    pub wav: Option<Vec<u8>>,
}

/// Plays and judges `vector`, unless the device or the bench cannot do that.
pub(crate) fn trial(
    device: &dyn Decoder,
    vector: &Vector,
    controls: &[&Judgement],
) -> Result<Option<Trial>, BenchError> {
    let player = unseeded(device);
    if player.obstacle(vector).is_some() {
        return Ok(None);
    }
    let played = player.play(vector, player.lead_s(vector))?;
    Ok(played.heard.mishap.is_none().then(|| {
        let judgement = judge(&played.vector, &played.heard, controls, &device.claims());
        let case = explain::case(device, &played, &[], &judgement, None);
        Trial {
            wav: (case.verdict > Verdict::Pass).then(|| player.wav(&played.vector, played.lead_s)),
            outcome: judgement.outcome,
            case,
        }
    }))
}
