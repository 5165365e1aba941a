//! Whom a vector binds, and the case that it makes.

use dsc_reports::Case;
use dsc_spec_model::m493::Class;
use dsc_spec_model::m1082::Role;
use dsc_vectors::{Framing, Library, System, Vector};

use crate::suite::{carrier, case_id};

/// The case for a vector on the band of the run, not tested yet.
pub(crate) fn blank(vector: &Vector, band: dsc_spec_model::Band) -> Case {
    let band = vector.system.band(vector.context).and(Some(band));
    let mut case = Case::new(case_id(&vector.id, band), &vector.title, &vector.clauses);
    case.band = band;
    case.tags = [vec!["receive".into()], vector.tags.clone()].concat();
    case
}

/// Whether a vector binds `class`: as it is written, or on some call that the class has.
pub(super) fn binds(library: &Library, vector: &Vector, class: Class) -> bool {
    let mut controls = vector
        .controls
        .iter()
        .filter_map(|id| library.get(id, vector.context));
    let has_calls = controls.all(|it| concerns(carrier::root(library, it), class));
    match has_calls {
        true => concerns(vector, class),
        false => carrier::for_class(library, vector, class, concerns).is_some(),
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

/// Whether a vector has a call that no class at all is bound to receive.
pub(super) fn is_optional(vector: &Vector) -> bool {
    let is_optional = |sent: &dsc_vectors::Sent| {
        let parsed = sent.content.sequence.parse_call(vector.context);
        let mut classes = Class::all_in(vector.context);
        !parsed.rows.is_empty() && !classes.any(|it| parsed.duty_to_receive(it).is_binding())
    };
    vector.system == System::M493 && vector.calls.iter().any(is_optional)
}
