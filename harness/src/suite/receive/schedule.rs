//! What a real radio will be played, worked out before it is.

use std::borrow::Cow;

use dsc_vectors::{Library, Vector};

use super::duty::{binds, blank};
use super::player::Player;
use super::station::{carriers, draws_answer};
use crate::device::{Abilities, Decoder, Role, Stimulus};
use crate::suite::{Run, carrier};

/// What goes on air for `vector` if the radio takes every plain call, unless nothing can.
fn on_air<'a>(
    library: &'a Library,
    device: &dyn Decoder,
    vector: &'a Vector,
    plain: &[&'a Vector],
) -> Option<Cow<'a, Vector>> {
    let player = Player::new(device, None, 0);
    let is_playable = |it: &Vector| player.obstacle(it).is_none();
    let plain = carriers(device, vector, plain);
    let Ok(carried) = carrier::carried::<std::convert::Infallible>(library, vector, &plain, |it| {
        Ok(is_playable(it))
    });
    carried.filter(is_playable).map(Cow::Owned)
}

/// Whether a radio is at rest again after the case of `vector`.
pub(super) fn leaves_no_trace(
    library: &Library,
    device: &dyn Decoder,
    vector: &Vector,
    plain: &[&Vector],
) -> bool {
    let is_answered = |(_, abilities): &(Role, Abilities)| {
        abilities.answered.is_some()
            && on_air(library, device, vector, plain).is_some_and(|it| draws_answer(abilities, &it))
    };
    device.station().is_some_and(is_answered)
}

/// How many cases a radio is still to be played, and about how many seconds they take.
pub(crate) fn estimate(run: &Run<'_>, library: &Library, device: &dyn Decoder) -> (usize, f64) {
    let Some(context) = run.settings.contexts().next() else {
        return (0, 0.0);
    };
    let (settings, all) = (&run.settings, library.vectors(context));
    let is_bound = |it: &&Vector| settings.class.is_none_or(|class| binds(library, it, class));
    let plain = all
        .iter()
        .filter(|it| it.controls.is_empty() && !it.calls.is_empty());
    let plain: Vec<_> = plain.filter(is_bound).collect();
    let is_wanted = |vector: &&Vector| {
        let case = blank(vector, context.band);
        settings.systems.contains(&vector.system)
            && settings.selection.takes(&case)
            && run.verdict(&case.id).is_none()
    };
    let seconds = |vector: Cow<'_, Vector>| {
        let answers = device
            .station()
            .is_some_and(|it| draws_answer(&it.1, &vector));
        Stimulus::of(&vector).length_s() * if answers { 2.0 } else { 1.2 }
    };
    let wanted = all.iter().filter(is_wanted).filter(is_bound);
    let played = wanted.filter_map(|it| on_air(library, device, it, &plain));
    played.fold((0, 0.0), |(cases, sum), it| (cases + 1, sum + seconds(it)))
}
