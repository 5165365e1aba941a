//! The send cases: an encoder is asked for each legal call, and what it makes is judged.

mod judge;

use std::borrow::Cow;
use std::collections::HashSet;

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::Class;
use dsc_spec_model::m1082::Role;
use dsc_vectors::{Library, Sent, System, Vector, tag};
use rayon::prelude::*;

use super::receive::blame;
use super::{Evidence, Run, carrier, case_id, isolate, position};
use crate::device::{BenchError, Breakdown, Emission, Encoder, Made};
use crate::signal::wav_bytes;

/// Runs the send cases of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    device: &dyn Encoder,
) -> Result<(), BenchError> {
    let mut vectors = Vec::new();
    let mut asked = HashSet::new();
    for (system, context) in run.settings.scopes() {
        let own = library.vectors(context).iter();
        for vector in own.filter(|it| it.system == system) {
            let call = vector.plain_call();
            let is_new = call.is_some_and(|it| asked.insert((context.band, &it.content)));
            vectors.extend((is_new && run.admit(&blank(vector))).then_some(vector));
        }
    }
    let sender = Sender {
        library,
        device,
        class: run.settings.class,
    };
    vectors.into_par_iter().try_for_each(|vector| {
        run.check()?;
        let (case, wav) = sender.case(vector)?;
        let evidence = Evidence {
            wav,
            ..Evidence::default()
        };
        run.finish(case, evidence)
    })
}

fn blank(vector: &Vector) -> Case {
    let band = vector.system.band(vector.context);
    let id = case_id(&format!("send/{}", vector.id), band);
    let mut case = Case::new(id, &vector.title, &vector.clauses);
    case.band = band;
    case.tags = [vec!["send".into()], vector.tags.clone()].concat();
    case
}

/// Whether equipment of `class` must be able to send the call of a vector.
fn concerns(vector: &Vector, class: Class) -> bool {
    vector.calls.iter().all(|sent| {
        let parsed = || sent.content.sequence.parse_call(vector.context);
        match vector.system {
            System::M493 => parsed().duty_to_send(class).is_binding(),
            System::M1082 => Role::of_sender(&parsed().fields) == Some(Role::of_class(class)),
            _ => true,
        }
    })
}

struct Sender<'a> {
    library: &'a Library,
    device: &'a dyn Encoder,
    class: Option<Class>,
}

impl Sender<'_> {
    /// The case of a vector, and the encoder's audio if it falls short.
    fn case(&self, original: &Vector) -> Result<(Case, Option<Vec<u8>>), BenchError> {
        let vector = match self.class.filter(|&class| !concerns(original, class)) {
            None => Cow::Borrowed(original),
            Some(class) => match carrier::for_class(self.library, original, class, concerns) {
                Some(carried) => Cow::Owned(carried),
                None => {
                    let mut case = blank(original);
                    case.conclude(
                        Verdict::NotApplicable,
                        format!("not required of {}", class.label()),
                    );
                    return Ok((case, None));
                }
            },
        };
        let (mut case, call) = (blank(&vector), &vector.calls[0]);
        let (request, made) = self.ask(&vector, call)?;
        let class = self.class.filter(|_| vector.system == System::M493);
        match (&made.breakdown, made.declined, class) {
            (None, true, None) => case.conclude(Verdict::NotTested, "the encoder has no such call"),
            (None, true, _) if vector.has_tag(tag::OPTIONAL) => {
                case.conclude(
                    Verdict::NotApplicable,
                    "the encoder lacks a value that it need not offer",
                );
            }
            (None, true, Some(class)) => {
                let symptom = format!(
                    "the encoder declines a call that {} must send",
                    class.label()
                );
                self.fail_unmade(&mut case, &vector, symptom, &made)?;
            }
            (Some(breakdown), ..) => {
                self.fail_unmade(&mut case, &vector, breakdown.to_string(), &made)?
            }
            _ if made.emissions.is_empty() => {
                self.fail_unmade(&mut case, &vector, "the encoder made no call".into(), &made)?;
            }
            _ => judge::judge(&mut case, &vector, &made.emissions, class),
        }
        if case.verdict <= Verdict::Pass {
            return Ok((case, None));
        }
        case.sent = serde_json::to_string(&request.meaning).ok();
        case.expected = Some(call.content.to_string());
        case.output = Some(made.output).filter(|it| !it.is_empty());
        let audio = made.emissions.iter().find_map(|emission| match emission {
            Emission::Audio(samples, rate) => Some(wav_bytes(samples, *rate)),
            _ => None,
        });
        Ok((case, audio))
    }

    /// What the encoder is asked for, and what it makes of that.
    fn ask(&self, vector: &Vector, call: &Sent) -> Result<(Sent, Made), BenchError> {
        let mut request = call.clone();
        request.meaning = position::request(&call.meaning);
        let made = self
            .device
            .encode(&request, vector.system, vector.context)?;
        Ok((request, made))
    }

    /// Fails a case in which no call was made, and names the field that alone is enough for that.
    fn fail_unmade(
        &self,
        case: &mut Case,
        vector: &Vector,
        symptom: String,
        made: &Made,
    ) -> Result<(), BenchError> {
        let (call, context) = (&vector.calls[0], vector.context);
        let is_unmade = |sent: Sent| Ok(self.ask(vector, &sent)?.1.emissions.is_empty());
        let control = vector
            .controls
            .first()
            .and_then(|id| self.library.get(id, context));
        let is_worth_trying =
            vector.system == System::M493 && made.breakdown != Some(Breakdown::Hung);
        let mut clauses = Vec::new();
        let mut cause = symptom;
        if let Some(plain) = control
            .and_then(Vector::plain_call)
            .filter(|_| is_worth_trying)
        {
            if is_unmade(plain.clone())? {
                clauses = blame::of_call(call, context);
            } else if let Some(key) =
                isolate::culprit::<BenchError>(call, plain, context, is_unmade)?
            {
                cause += &format!(", for some values of its `{key}`");
                clauses = blame::of_key(key, call, context);
            }
        }
        case.conclude(Verdict::Fail, cause);
        case.charge(&clauses);
        case.seen = Some(
            made.breakdown
                .as_ref()
                .map_or("nothing".into(), Breakdown::detail),
        );
        Ok(())
    }
}
