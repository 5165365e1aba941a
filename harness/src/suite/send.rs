//! The send cases: an encoder is asked for each plain call, and what it makes is judged.

use std::collections::{BTreeSet, HashSet};

use dsc_reports::{Case, Verdict};
use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Class, Duty, Field, Layout};
use dsc_spec_model::m1082::Role;
use dsc_vectors::{Content, Framing, Key, Library, Sent, System, Vector};
use rayon::prelude::*;
use serde_json::Value;

use super::sighting::Sighting;
use super::{Evidence, Run, case_id};
use crate::device::{BenchError, Emission, Encoder, Made};
use crate::signal::wav_bytes;

/// Runs the send cases of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Encoder,
) -> Result<(), BenchError> {
    let mut cases = Vec::new();
    let mut asked = HashSet::new();
    for (system, context) in run.settings.scopes() {
        for vector in library
            .vectors(context)
            .iter()
            .filter(|it| it.system == system)
        {
            let Some(call) = vector
                .plain_call()
                .filter(|it| asked.insert((context.band, &it.content)))
            else {
                continue;
            };
            let mut case = Case::new(
                case_id(&format!("send/{}", vector.id), system.band(context)),
                &vector.title,
                &vector.clauses,
            );
            case.band = system.band(context);
            case.tags = [vec!["send".into()], vector.tags.clone()].concat();
            cases.extend(run.admit(&case).then_some((vector, call, case)));
        }
    }
    cases
        .into_par_iter()
        .try_for_each(|(vector, call, mut case)| {
            run.check()?;
            let class = run.settings.class.filter(|_| vector.system == System::M493);
            let duty = class.map(|it| {
                call.content
                    .sequence
                    .parse_call(vector.context)
                    .duty_to_send(it)
            });
            if let (Some(class), Some(Duty::NotAllowed | Duty::Optional)) = (class, duty) {
                case.conclude(
                    Verdict::NotApplicable,
                    format!("not required of {}", class.label()),
                );
                return run.finish(case, Evidence::default());
            }
            if let Some(class) = run
                .settings
                .class
                .filter(|&it| is_for_other_end(vector, call, it))
            {
                case.conclude(
                    Verdict::NotApplicable,
                    format!("not sent by {}", class.label()),
                );
                return run.finish(case, Evidence::default());
            }
            let made = device.encode(call, vector.system, vector.context)?;
            judge(&mut case, vector, call, &made, class);
            let audio = made.emissions.iter().find_map(|emission| match emission {
                Emission::Audio(samples, rate) if case.verdict > Verdict::Pass => {
                    Some(wav_bytes(samples, *rate))
                }
                _ => None,
            });
            run.finish(
                case,
                Evidence {
                    wav: audio,
                    ..Evidence::default()
                },
            )
        })
}

/// Whether this is a call of the telephone service that the other end sends, and not `class`.
fn is_for_other_end(vector: &Vector, call: &Sent, class: Class) -> bool {
    let fields = || call.content.sequence.parse_call(vector.context).fields;
    vector.system == System::M1082 && Role::of_sender(&fields()) != Some(Role::of_class(class))
}

fn judge(case: &mut Case, vector: &Vector, call: &Sent, made: &Made, class: Option<Class>) {
    let is_bare = |it: &Emission| matches!(it, Emission::Symbols(..));
    if call.content.framing == Framing::Beacon && made.emissions.iter().any(is_bare) {
        return case.conclude(
            Verdict::NotTested,
            "a beacon's frame is taken as bits or audio, not symbols",
        );
    }
    let sight = |emission| Sighting::all(emission, 0.0..0.0, vector.system, vector.context, class);
    let sightings: Vec<_> = made.emissions.iter().flat_map(sight).collect();
    case.verdict = Verdict::Pass;
    let refusal = match (&made.breakdown, class) {
        (Some(breakdown), _) => Some(breakdown.to_string()),
        (None, None) if made.declined => {
            return case.conclude(Verdict::NotTested, "the encoder has no such call");
        }
        (None, Some(class)) if made.declined => Some(format!(
            "the encoder lacks a call that {} must send",
            class.label()
        )),
        _ => sightings
            .is_empty()
            .then(|| "the encoder made no call".into()),
    };
    if let Some(cause) = refusal {
        case.conclude(Verdict::Fail, cause);
        case.charge(&[]);
    }
    for sighting in &sightings {
        sighting.report(case);
        let Some(content) = sighting
            .content
            .as_ref()
            .filter(|_| case.verdict < Verdict::Fail)
        else {
            continue;
        };
        let wrong = differences(call, content, vector);
        if !wrong.is_empty() {
            let names: Vec<_> = wrong.iter().map(|key| format!("`{key}`")).collect();
            case.conclude(
                Verdict::Fail,
                format!("the call has the wrong {}", names.join(", ")),
            );
            case.charge(&blame(vector, call, &wrong));
        }
    }
    if case.verdict > Verdict::Pass {
        case.sent = serde_json::to_string(&call.meaning).ok();
        case.expected = Some(call.content.to_string());
        case.seen = Some(match &made.breakdown {
            Some(breakdown) => breakdown.detail(),
            None => sightings
                .first()
                .map_or("nothing".into(), Sighting::describe),
        });
        case.output = Some(made.output.clone()).filter(|it| !it.is_empty());
    }
}

/// The keys in which what was made says other than what was asked for.
fn differences(call: &Sent, made: &Content, vector: &Vector) -> BTreeSet<Key> {
    let (asked, read) = (&call.meaning, made.read(vector.context).meaning);
    let agrees = |key: Key, a: Option<&Value>, b: Option<&Value>| match (a, b) {
        (Some(a), Some(b)) => key.kind().agrees(a, b),
        _ => a == b,
    };
    let is_allowed = |key| match key {
        // Decimals that were not asked for may be sent as zeros.
        Key::ENHANCED_POSITION if asked.get(key).is_none() => {
            agrees(key, asked.get(Key::POSITION), read.get(key))
        }
        // One channel may fill one element or both (A1/8.3.2).
        Key::TX_CHANNEL => [asked.get(key), read.get(key)]
            .into_iter()
            .flatten()
            .all(|it| asked.get(Key::RX_CHANNEL) == Some(it)),
        _ => false,
    };
    let mut wrong: BTreeSet<_> = Key::all()
        .filter(|&key| !agrees(key, asked.get(key), read.get(key)) && !is_allowed(key))
        .collect();
    if made.framing != Framing::Dsc {
        return wrong;
    }
    // The meaning leaves out the tenth digit of an identity, which is to be zero.
    let layout = Layout::of(&call.content.sequence.received());
    for key in [Key::TO, Key::FROM, Key::CASUALTY]
        .into_iter()
        .filter(|_| wrong.is_empty())
        .collect::<Vec<_>>()
    {
        let span = key
            .field()
            .and_then(|field| layout.span(field))
            .unwrap_or_default();
        if made.sequence.symbols().get(span.clone()) != call.content.sequence.symbols().get(span) {
            wrong.insert(key);
        }
    }
    wrong
}

/// The clauses of the wrong fields, after the vector's own if it is about one of them.
fn blame(vector: &Vector, call: &Sent, wrong: &BTreeSet<Key>) -> Vec<Clause> {
    let is_focus = vector.focus.iter().any(|key| wrong.contains(key));
    let fields = wrong
        .iter()
        .filter(|&&key| call.meaning.get(key).is_some())
        .filter_map(|key| key.field());
    let provisions = fields
        .map(Field::provision)
        .map(|it| it.clause(vector.context.edition));
    is_focus
        .then_some(vector.clauses[0])
        .into_iter()
        .chain(provisions)
        .collect()
}
