//! Which vectors are played, and in what order.

use std::collections::{HashMap, HashSet};

use dsc_reports::Verdict;
use dsc_spec_model::m493::{Class, Context};
use dsc_spec_model::m1082::Role;
use dsc_vectors::{Framing, Library, System, Vector};

use super::explain::blank;
use crate::device::BenchError;
use crate::suite::{Evidence, Run};

/// The vectors of one system that apply to the device on one band.
pub(super) struct Plan<'a> {
    /// Each with the number of controls that stand before it.
    vectors: Vec<(&'a Vector, usize)>,
    wanted: HashSet<&'a str>,
    controls: HashSet<&'a str>,
}

impl<'a> Plan<'a> {
    /// Admits the cases to the run, and records those that do not apply.
    pub fn new(
        run: &Run<'_>,
        library: &'a Library,
        system: System,
        context: Context,
    ) -> Result<Self, BenchError> {
        let excuse = |vector, why: String| {
            let mut case = blank(vector, context.band);
            case.conclude(Verdict::NotApplicable, why);
            match run.admit(&case) {
                true => run.finish(case, Evidence::default()),
                false => Ok(()),
            }
        };
        let (mut vectors, mut wanted, mut depths) =
            (Vec::new(), HashSet::new(), HashMap::<_, usize>::new());
        for vector in library
            .vectors(context)
            .iter()
            .filter(|it| it.system == system)
        {
            let after =
                |most: usize, control: &String| Some(most.max(depths.get(control.as_str())? + 1));
            let depth = vector.controls.iter().try_fold(0, after);
            let class = run.settings.class;
            let Some(depth) = depth.filter(|_| class.is_none_or(|it| concerns(vector, it))) else {
                let class = class.map_or("this system".into(), Class::label);
                excuse(vector, format!("not required of {class}"))?;
                continue;
            };
            depths.insert(vector.id.as_str(), depth);
            vectors.push((vector, depth));
            if run.admit(&blank(vector, context.band)) {
                wanted.insert(vector.id.as_str());
            }
        }
        let mut listed = HashSet::new();
        let applies_here = !vectors.is_empty();
        for vector in library
            .all()
            .filter(|it| it.system == system && applies_here)
        {
            if library.get(&vector.id, context).is_none() && listed.insert(&vector.id) {
                let (edition, band) = (context.edition.document(), context.band.label());
                excuse(vector, format!("not part of {edition} on {band}"))?;
            }
        }
        let mut controls = HashSet::new();
        for (vector, _) in vectors.iter().rev() {
            if wanted.contains(vector.id.as_str()) || controls.contains(vector.id.as_str()) {
                controls.extend(vector.controls.iter().map(String::as_str));
            }
        }
        Ok(Self {
            vectors,
            wanted,
            controls,
        })
    }

    /// Plays the plain calls alone, as if each were a control.
    pub fn of_plain_calls(mut self) -> Self {
        self.controls = self.plain_calls().iter().map(|it| it.id.as_str()).collect();
        self.wanted.clear();
        self
    }

    /// The vectors to play, in batches of which each needs only those before it.
    pub fn levels(&self) -> Vec<Vec<&'a Vector>> {
        let mut levels = Vec::new();
        for &(vector, depth) in &self.vectors {
            if self.is_wanted(vector) || self.is_control(vector) {
                levels.resize(levels.len().max(depth + 1), Vec::new());
                levels[depth].push(vector);
            }
        }
        levels
    }

    /// Every vector that has no control, whether it was asked for or not.
    pub fn plain_calls(&self) -> Vec<&'a Vector> {
        let plain = self
            .vectors
            .iter()
            .filter(|(it, depth)| *depth == 0 && !it.calls.is_empty());
        plain.map(|(vector, _)| *vector).collect()
    }

    pub fn is_wanted(&self, vector: &Vector) -> bool {
        self.wanted.contains(vector.id.as_str())
    }

    pub fn is_control(&self, vector: &Vector) -> bool {
        self.controls.contains(vector.id.as_str())
    }
}

/// Whether equipment of `class` must receive the calls of a vector. A call that is in no table
/// goes with its control.
pub(super) fn concerns(vector: &Vector, class: Class) -> bool {
    vector.calls.iter().all(|sent| {
        let parsed = sent.content.sequence.parse_call(vector.context);
        if vector.system == System::M1082 {
            return Role::of_sender(&parsed.fields) != Some(Role::of_class(class));
        }
        sent.content.framing != Framing::Dsc
            || parsed.rows.is_empty()
            || parsed.duty_to_receive(class).is_binding()
    })
}
