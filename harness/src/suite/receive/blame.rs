//! Which clause a failure is charged to.
//!
//! A vector that varies a control differs from it in one thing, so its own chief clause is at
//! fault. For a plain call, the field that was misread says which; and if it was missed, what
//! the missed calls have in common.

use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Field, Layout, Provision, Symbol};
use dsc_vectors::{Key, Kind, System, Vector};

use super::compare::Difference;
use crate::device::Subject;

/// Why calls were missed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Diagnosis {
    pub cause: String,
    pub clauses: Vec<Clause>,
}

/// The clauses that wrong content breaks; none if it is the vector's chief one.
pub(super) fn misread(vector: &Vector, differences: &[Difference]) -> Vec<Clause> {
    let is_sent = |key| {
        vector
            .calls
            .iter()
            .any(|sent| sent.meaning.get(key).is_some())
    };
    let is_invented = |it: &Difference| matches!(it.subject, Subject::Field(key) if !is_sent(key));
    let fields = differences
        .iter()
        .filter(|it| matches!(it.subject, Subject::Field(_)));
    // Many wrong fields, or one that is not there, mean that the call was laid out wrongly.
    let is_scrambled = fields.count() > 3;
    let is_layout = is_scrambled || differences.iter().any(is_invented);
    if !vector.controls.is_empty() || vector.system != System::M493 {
        return Vec::new();
    }
    let provisions = differences.iter().flat_map(|it| provisions(vector, it));
    let clauses = provisions.map(|it| it.clause(vector.context.edition));
    let chief = is_layout.then_some(vector.clauses[0]);
    chief
        .into_iter()
        .chain(clauses.take(if is_scrambled { 0 } else { 4 }))
        .collect()
}

fn provisions(vector: &Vector, difference: &Difference) -> Vec<Provision> {
    let field = match difference.subject {
        Subject::Field(key) => key.field(),
        Subject::Symbols => first_wrong_field(vector, difference),
        Subject::Expansion => None,
    };
    match field {
        Some(Field::SelfId) => vec![Provision::SELF_ID, Provision::IDENTITY],
        Some(field) => vec![field.provision()],
        None => Vec::new(),
    }
}

fn first_wrong_field(vector: &Vector, difference: &Difference) -> Option<Field> {
    let (expected, seen) = (difference.expected.as_array()?, difference.seen.as_array()?);
    let at = expected.iter().zip(seen).position(|(a, b)| a != b);
    let layout = Layout::of(&vector.calls.first()?.content.sequence.received());
    at.map_or(Some(Field::Eos), |at| layout.field_at(at))
}

/// Something that plain calls can have in common.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Trait {
    Dots(usize),
    Coded(Key, u64),
    Casualty,
    AtLeast(usize),
}

impl Trait {
    /// The likelier causes come first, and win a tie.
    fn all_of(vector: &Vector) -> Vec<Self> {
        let Some(sent) = vector.calls.first() else {
            return Vec::new();
        };
        let coded = |key| Some(Self::Coded(key, sent.meaning.get(key)?.as_u64()?));
        let mut traits = vec![Self::Dots(sent.content.dot_bits(vector.context))];
        traits.extend([Key::EOS, Key::FORMAT].into_iter().filter_map(coded));
        traits.extend(sent.meaning.get(Key::CASUALTY).map(|_| Self::Casualty));
        traits.extend(
            [Key::CATEGORY, Key::TELECOMMAND1]
                .into_iter()
                .filter_map(coded),
        );
        traits.extend((1..=sent.content.sequence.symbols().len()).map(Self::AtLeast));
        traits
    }

    /// Whether two traits are of one sort, whatever their values.
    fn is_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Coded(a, _), Self::Coded(b, _)) => a == b,
            _ => std::mem::discriminant(&self) == std::mem::discriminant(&other),
        }
    }

    fn diagnosis(self, vector: &Vector) -> Diagnosis {
        let edition = vector.context.edition;
        let (what, provision) = match self {
            Self::Dots(20) => ("with 20 bits of dots".into(), Some(Provision::SHORT_DOTS)),
            Self::Dots(bits) => (
                format!("with {bits} bits of dots"),
                Some(Provision::LONG_DOTS),
            ),
            Self::Casualty => ("that names a casualty".into(), Some(Provision::RELAY)),
            Self::AtLeast(len) => (format!("of {len} symbols or more"), None),
            Self::Coded(key, value) => {
                let field = key.field().unwrap_or(Field::Format);
                let name = match key.kind() {
                    Kind::Coded(code) => code.meaning(Symbol::masked(value as u8), edition),
                    _ => None,
                };
                let what = format!(
                    "with {} {value} ({})",
                    field.name(),
                    name.unwrap_or("unassigned")
                );
                (what, Some(field.provision()))
            }
        };
        Diagnosis {
            cause: format!("no call {what} is received"),
            clauses: provision.map(|it| it.clause(edition)).into_iter().collect(),
        }
    }
}

/// The trait of `vector` that no received call has, from the sort that explains the most misses.
pub(super) fn common_cause(
    vector: &Vector,
    missed: &[&Vector],
    received: &[&Vector],
) -> Option<Diagnosis> {
    let seen: Vec<_> = received.iter().flat_map(|it| Trait::all_of(it)).collect();
    let telling = |vector: &Vector| -> Vec<_> {
        Trait::all_of(vector)
            .into_iter()
            .filter(|it| !seen.contains(it))
            .collect()
    };
    let others: Vec<_> = missed.iter().map(|it| telling(it)).collect();
    let explained = |it: Trait| {
        others
            .iter()
            .filter(|all| all.iter().any(|other| other.is_like(it)))
            .count()
    };
    let (count, best) = telling(vector)
        .into_iter()
        .rev()
        .map(|it| (explained(it), it))
        .max_by_key(|(count, _)| *count)?;
    // One call alone shares nothing, unless its format is all that sets it apart.
    (count > 1 || matches!(best, Trait::Coded(Key::FORMAT, _))).then(|| best.diagnosis(vector))
}
