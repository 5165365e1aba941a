//! Which vectors are played, and in what order.

use std::collections::{HashMap, HashSet};

use dsc_reports::Verdict;
use dsc_spec_model::m493::Context;
use dsc_vectors::{Library, System, Vector};

use super::duty::binds;
use super::duty::blank;
use super::station;
use crate::device::{BenchError, Decoder};
use crate::suite::{Evidence, Run};

/// The vectors of one system that apply to the device on one band.
pub(super) struct Plan<'a> {
    /// Each with the number of controls that stand before it.
    vectors: Vec<(&'a Vector, usize)>,
    wanted: HashSet<&'a str>,
    /// Those that have a call and no control, whether they were asked for or not.
    pub plain_calls: Vec<&'a Vector>,
}

impl<'a> Plan<'a> {
    /// Admits the cases to the run, and records those that do not apply.
    pub fn new(
        run: &Run<'_>,
        library: &'a Library,
        device: &dyn Decoder,
        (system, context): (System, Context),
    ) -> Result<Self, BenchError> {
        let not_applicable = |vector, why: String| {
            let mut case = blank(vector, context.band);
            case.conclude(Verdict::NotApplicable, why);
            run.finish(case, Evidence::default())
        };
        let (mut vectors, mut wanted) = (Vec::new(), HashSet::new());
        let (mut depths, mut plain_calls) = (HashMap::<_, usize>::new(), Vec::new());
        let mut left_out = 0;
        let own = library.vectors(context).iter();
        for vector in own.filter(|it| it.system == system) {
            let before = vector.controls.iter().chain(&vector.rivals);
            let depth = before
                .filter_map(|id| depths.get(id.as_str()))
                .max()
                .map_or(0, |it| it + 1);
            depths.insert(vector.id.as_str(), depth);
            if station::is_left_out(run, device, vector) {
                left_out += usize::from(
                    run.settings
                        .class
                        .is_none_or(|it| binds(library, vector, it)),
                );
                continue;
            }
            let is_plain = vector.controls.is_empty() && !vector.calls.is_empty();
            let is_wanted = run.admit(&blank(vector, context.band));
            if !is_wanted && !is_plain {
                continue;
            }
            match run
                .settings
                .class
                .filter(|&class| !binds(library, vector, class))
            {
                Some(class) if is_wanted => {
                    not_applicable(vector, format!("not required of {}", class.label()))?
                }
                Some(_) => {}
                None => {
                    plain_calls.extend(is_plain.then_some(vector));
                    if is_wanted {
                        wanted.insert(vector.id.as_str());
                        vectors.push((vector, depth));
                    }
                }
            }
        }
        if left_out > 0 {
            let note = format!(
                "{left_out} cases that are made by rule, for types of call that the radio does not show"
            );
            run.note_bench("not listed", &note);
        }
        let mut listed = HashSet::new();
        let applies_here = !plain_calls.is_empty();
        for vector in library
            .all()
            .filter(|it| it.system == system && applies_here)
        {
            // A row that a rule makes for another band or edition is no gap in this one.
            let is_gap = library.get(&vector.id, context).is_none()
                && !vector.has_tag(dsc_vectors::tag::EACH_CALL);
            if is_gap && listed.insert(&vector.id) && run.admit(&blank(vector, context.band)) {
                let (edition, band) = (context.edition.document(), context.band.label());
                not_applicable(vector, format!("not part of {edition} on {band}"))?;
            }
        }
        // The controls of what is wanted are played ahead of it, each once.
        let mut planned = wanted.clone();
        let mut at = 0;
        while let Some(&(vector, _)) = vectors.get(at) {
            for control in vector
                .controls
                .iter()
                .filter_map(|id| library.get(id, context))
            {
                let is_bound = || {
                    run.settings
                        .class
                        .is_none_or(|it| binds(library, control, it))
                };
                if planned.insert(&control.id) && is_bound() {
                    vectors.push((
                        control,
                        depths.get(control.id.as_str()).copied().unwrap_or(0),
                    ));
                }
            }
            at += 1;
        }
        Ok(Self {
            vectors,
            wanted,
            plain_calls,
        })
    }

    /// The vectors to play, in batches of which each needs only those before it.
    pub fn levels(&self) -> Vec<Vec<&'a Vector>> {
        let mut levels = Vec::new();
        for &(vector, depth) in &self.vectors {
            levels.resize(levels.len().max(depth + 1), Vec::new());
            levels[depth].push(vector);
        }
        levels
    }

    /// How many vectors are to be played.
    pub fn count(&self) -> usize {
        self.vectors.len()
    }

    pub fn is_wanted(&self, vector: &Vector) -> bool {
        self.wanted.contains(vector.id.as_str())
    }
}
