//! Why plain calls were missed. A cause is stated only if a further case bears it out; otherwise
//! the finding says which calls they were.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use dsc_reports::Verdict;
use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Field, Layout, Provision, Symbol, symbols};
use dsc_vectors::{Content, Framing, Key, Kind, Sent, System, Vector};

use super::blame::{self, Diagnosis, listed};
use super::duty;
use super::help::Help;
use super::player::{Player, with_only};
use super::remedy;
use crate::device::{BenchError, Heard, Subject};
use crate::suite::batch;
use crate::suite::compare::Comparison;

/// The most kinds of call that one finding names.
const MOST_NAMED: usize = 5;

/// How the device did on all the plain calls.
pub(super) struct Tally<'a> {
    pub player: Player<'a>,
    pub missed: Vec<(&'a Vector, &'a Heard)>,
    pub received: Vec<&'a Vector>,
    /// The parts that it shows of those that it received.
    pub shown: BTreeSet<Subject>,
}

/// What is known of one missed call.
enum Clue {
    Cause(Diagnosis),
    /// It was printed and marked as not valid, and this was its first wrong field.
    Misread(String, Diagnosis),
    None,
}

impl Tally<'_> {
    /// The cause of each miss, in order.
    pub fn diagnose(&self) -> Result<Vec<Diagnosis>, BenchError> {
        let for_all = match self.received.is_empty() {
            true => self.deafness()?,
            false => None,
        };
        if let Some(cause) = for_all {
            return Ok(vec![cause; self.missed.len()]);
        }
        let may_try = self.player.may_experiment() && !self.received.is_empty();
        let surroundings = self.each(|at| match may_try {
            true => remedy::surroundings(self.player, self.missed[at].0),
            false => Ok(None),
        })?;
        // A device that needs help takes a call or not by chance, so one cause stands for all.
        let need = surroundings.iter().flatten().filter(|it| it.help.is_some());
        let times = |cause: &&Diagnosis| need.clone().filter(|it| it == cause).count();
        let need = need
            .clone()
            .min_by_key(|it| (it.help == Some(Help::AnotherMoment), Reverse(times(it))));
        let player = self.player.helped(need.and_then(|it| it.help));
        let clues = self.each(|at| {
            let (vector, heard) = self.missed[at];
            Ok(match (&surroundings[at], need) {
                (Some(own), _) if own.help.is_none() => Clue::Cause(own.clone()),
                (own, Some(need))
                    if own.is_some() || player.takes(vector, player.lead_s(vector))? =>
                {
                    Clue::Cause(need.clone())
                }
                _ => self.clue(player, vector, heard)?,
            })
        })?;
        let (mut fields, mut unexplained) = (Vec::new(), Vec::new());
        for (clue, (vector, _)) in clues.iter().zip(&self.missed) {
            match clue {
                Clue::Misread(field, _) if !fields.contains(field) => fields.push(field.clone()),
                Clue::None => unexplained.push(*vector),
                _ => {}
            }
        }
        let misread = format!(
            "a call is printed but marked as not valid, and is first wrong in its {}",
            listed(&fields, "or")
        );
        let unheard = format!("no {} is received", listed(&self.kinds(unexplained), "or"));
        let diagnosis = |(clue, (vector, _)): (Clue, &(&Vector, _))| match clue {
            Clue::Cause(diagnosis) => diagnosis,
            Clue::Misread(_, it) => Diagnosis::new(&misread, it.clauses),
            Clue::None if self.received.is_empty() => suspects(vector),
            Clue::None => Diagnosis::new(&unheard, own_clauses(vector)),
        };
        Ok(clues.into_iter().zip(&self.missed).map(diagnosis).collect())
    }

    fn each<T: Send>(
        &self,
        find: impl Fn(usize) -> Result<T, BenchError> + Sync,
    ) -> Result<Vec<T>, BenchError> {
        let all = Vec::from_iter(0..self.missed.len());
        batch::each(self.player.device, &all, |&at| find(at))
    }

    /// What a device that takes no call would have taken, going by two of different formats.
    fn deafness(&self) -> Result<Option<Diagnosis>, BenchError> {
        let mut missed = self.missed.iter().map(|(vector, _)| *vector);
        let is_individual = |it: &&Vector| {
            it.calls[0].content.field(Field::Telecommand2).is_some()
                && format(it) == symbols::INDIVIDUAL
        };
        let samples: Vec<_> = missed
            .next()
            .into_iter()
            .chain(missed.find(is_individual))
            .collect();
        if self.player.may_experiment() && remedy::may_help(self.player, &samples)? {
            for sample in &samples {
                if let Some(diagnosis) = remedy::surroundings(self.player, sample)? {
                    return Ok(Some(diagnosis));
                }
            }
            // More dots may help only at some moments.
            for sample in &samples {
                let half_a_bit_s = 0.5 / sample.air.modem.baud;
                if let Some(diagnosis) = remedy::dots(
                    self.player,
                    sample,
                    self.player.lead_s(sample) + half_a_bit_s,
                )? {
                    return Ok(Some(diagnosis));
                }
            }
        }
        remedy::mistake(self.player, &samples)
    }

    fn clue(&self, player: Player<'_>, vector: &Vector, heard: &Heard) -> Result<Clue, BenchError> {
        let is_dsc = vector
            .calls
            .iter()
            .all(|it| it.content.framing == Framing::Dsc);
        let has_service = self
            .received
            .iter()
            .any(|it| format(it) == symbols::AUTOMATIC);
        if !is_dsc {
            return Ok(Clue::None);
        } else if duty::is_optional(vector)
            && !self.received.is_empty()
            && !(has_service && format(vector) == symbols::AUTOMATIC)
        {
            return Ok(Clue::Cause(lacks_option()));
        }
        let may_try = self.player.may_experiment() && !self.received.is_empty();
        if let Some(clue) = self.marked_invalid(vector, heard) {
            return Ok(clue);
        }
        Ok(match may_try && vector.system == System::M493 {
            true => self
                .unknown_symbol(player, vector)?
                .map_or(Clue::None, Clue::Cause),
            false => Clue::None,
        })
    }

    /// What the device printed of a call that it did not give as valid.
    fn marked_invalid(&self, vector: &Vector, heard: &Heard) -> Option<Clue> {
        let (sent, context) = (vector.calls.first()?, vector.context);
        let compared = heard
            .reports
            .iter()
            .map(|it| Comparison::of(it, sent, &self.shown));
        let nearest = compared
            .filter(|it| !it.shown.is_empty())
            .min_by_key(|it| it.differences.len())?;
        let own = || own_clauses(vector).into_iter();
        let Some(first) = blame::first_wrong(&nearest.differences) else {
            // A device that takes no call at all, and reads them rightly, has the ECC wrong.
            let clauses =
                match self.received.is_empty() && nearest.shown.contains(&Subject::Symbols) {
                    true => blame::cite(vector, &[Provision::ECC]),
                    false => own().collect(),
                };
            let cause =
                "a call is marked as not valid, though nothing that is understood of it is wrong";
            return Some(Clue::Cause(Diagnosis::new(cause, clauses)));
        };
        let field = match first.subject {
            Subject::Symbols => blame::first_wrong_symbol(first, sent).map(Subject::Field),
            _ => None,
        };
        let of_field =
            (vector.system == System::M493).then(|| blame::of_difference(first, sent, context));
        let clauses = of_field.into_iter().flatten().chain(own().take(1));
        Some(Clue::Misread(
            format!("`{}`", field.unwrap_or(first.subject)),
            Diagnosis::new("", clauses),
        ))
    }

    /// A code that no received call has, and without which this one is received too.
    fn unknown_symbol(
        &self,
        player: Player<'_>,
        vector: &Vector,
    ) -> Result<Option<Diagnosis>, BenchError> {
        let (content, context) = (&vector.calls[0].content, vector.context);
        let shape = |it: &Content| {
            Vec::from_iter(Layout::of(&it.sequence.received()).spans().map(|it| it.1))
        };
        for key in [Key::EOS, Key::FORMAT, Key::CATEGORY, Key::TELECOMMAND1] {
            let (Some(field), Kind::Coded(code)) = (key.field(), key.kind()) else {
                continue;
            };
            let taken = self
                .received
                .iter()
                .filter_map(|it| it.calls[0].content.field(field));
            let taken: BTreeSet<_> = taken.collect();
            let Some(own) = content.field(field).filter(|it| !taken.contains(it)) else {
                continue;
            };
            let others = taken.iter().filter_map(|it| content.with_field(field, it));
            for other in others.filter(|it| shape(it) == shape(content)).take(3) {
                let other = with_only(vector, Sent::legal(other, context));
                if player.takes(&other, player.lead_s(vector))? {
                    let all = self
                        .missed
                        .iter()
                        .filter_map(|it| it.0.calls[0].content.field(field));
                    let lost: BTreeSet<_> =
                        all.filter(|it| !taken.contains(it)).chain([own]).collect();
                    let name = |it: &[Symbol]| {
                        format!(
                            "{} ({})",
                            it[0],
                            code.meaning(it[0], context.edition).unwrap_or("unassigned")
                        )
                    };
                    // A service that the device need not have says nothing against it.
                    let lost = lost.into_iter().filter(|it| {
                        *it == own || key != Key::FORMAT || it[0] != symbols::AUTOMATIC
                    });
                    let names: Vec<_> = lost.map(name).collect();
                    let cause = format!(
                        "no call with {} {} is received",
                        field.name(),
                        listed(&names, "or")
                    );
                    let clauses = [field.provision().clause(context.edition)];
                    return Ok(Some(Diagnosis::new(cause, clauses)));
                }
            }
        }
        Ok(None)
    }

    /// The fewest kinds of call, none of them ever received, that `calls` are of.
    fn kinds(&self, mut calls: Vec<&Vector>) -> Vec<String> {
        let kinds_of = |vector: &Vector| {
            let meaning = &vector.calls[0].meaning;
            let is_dsc = meaning.get(Key::CALL_TYPE).is_some();
            let kinds = [
                Some(format!("call like \"{}\"", vector.title)),
                is_dsc.then(|| format!("call of format {}", format(vector))),
                meaning
                    .get(Key::CASUALTY)
                    .map(|_| "call that names a casualty".into()),
                meaning
                    .get(Key::CASUALTY)
                    .and(meaning.get(Key::TO).or(meaning.get(Key::AREA)))
                    .map(|_| "addressed call that names a casualty".into()),
                is_dsc.then(|| meaning.heading().to_lowercase()),
            ];
            Vec::from_iter(kinds.into_iter().flatten())
        };
        let heard: BTreeSet<_> = self.received.iter().flat_map(|it| kinds_of(it)).collect();
        let mut named = Vec::new();
        while !calls.is_empty() && named.len() < MOST_NAMED {
            let count = |kind: &String| {
                calls
                    .iter()
                    .filter(|it| kinds_of(it).contains(kind))
                    .count()
            };
            let kinds = calls.iter().rev().flat_map(|it| kinds_of(it));
            let Some(widest) = kinds.filter(|it| !heard.contains(it)).max_by_key(count) else {
                break;
            };
            calls.retain(|it| !kinds_of(it).contains(&widest));
            named.push(widest);
        }
        named.extend((!calls.is_empty()).then(|| "call of some other types".into()));
        named
    }
}

/// The clauses that define a plain call.
fn own_clauses(vector: &Vector) -> Vec<Clause> {
    match vector.system {
        System::M493 => blame::of_call(&vector.calls[0], vector.context),
        _ => vec![vector.clauses[0]],
    }
}

fn format(vector: &Vector) -> Symbol {
    vector.calls[0].content.sequence.format()
}

/// The diagnosis of a missed call that no class is bound to receive.
pub(super) fn lacks_option() -> Diagnosis {
    Diagnosis {
        verdict: Some(Verdict::NotApplicable),
        ..Diagnosis::new(
            "the device lacks this call, which the text leaves optional",
            [],
        )
    }
}

/// What every call depends on.
fn suspects(vector: &Vector) -> Diagnosis {
    let provisions = [
        Provision::modem(vector.context.band),
        Provision::TEN_BIT_CODE,
        Provision::DIVERSITY,
        Provision::PHASING,
        Provision::ECC,
    ];
    let cause =
        "no call at all is received: one of these is broken, or the output is not understood";
    Diagnosis::new(cause, blame::cite(vector, &provisions))
}
