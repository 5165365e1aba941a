//! The clauses that only a person can check. A question about a call comes after that call.

use dsc_reports::{Case, Verdict};
use dsc_spec_model::Clause;
use dsc_spec_model::m493::Context;
use dsc_vectors::scenario::{self, Scenario};
use dsc_vectors::yaml::Yaml;

use super::play::Play;
use crate::device::{BenchError, Link, LinkError, Operator, Role};
use crate::suite::{Evidence, Run};

/// Asks each question of the register that applies to the device.
pub(crate) fn checklist(
    run: &Run<'_>,
    link: &mut dyn Link,
    operator: &dyn Operator,
) -> Result<(), BenchError> {
    let settings = &run.settings;
    let documents = settings.systems.iter();
    let mut documents: Vec<_> = documents.map(|it| it.document(settings.edition)).collect();
    documents.dedup();
    let mut open = Vec::new();
    for clause in documents.into_iter().flat_map(|it| it.clauses()) {
        let Some(question) = clause.question() else {
            continue;
        };
        let id = format!("checklist/{}/{}", clause.document(), clause.id()).to_lowercase();
        let mut case = Case::new(id, question, &[clause]);
        case.tags = vec!["checklist".into()];
        if !run.admit(&case) {
            continue;
        }
        let applies = |band| match settings.class {
            Some(class) => clause.applies_to(class, band),
            None => clause.bands().contains(&band),
        };
        if !settings.bands.iter().copied().any(applies) {
            let why = "not required of this class on these bands";
            case.conclude(Verdict::NotApplicable, why);
        } else if operator.is_present() {
            open.push((clause, case));
            continue;
        } else {
            case.conclude(Verdict::NotTested, UNANSWERED);
        }
        run.finish(case, Evidence::default())?;
    }
    let context = settings.contexts().next().filter(|_| !open.is_empty());
    let cues = context.map(cues).unwrap_or_default();
    let cue_of = |clause: &Clause| cues.iter().position(|it| it.clauses.contains(clause));
    open.sort_by_key(|(clause, _)| cue_of(clause));
    for group in open.chunk_by(|a, b| cue_of(&a.0) == cue_of(&b.0)) {
        let cue = cue_of(&group[0].0).map(|at| &cues[at]);
        let mut played = Case::default();
        let unplayed = match cue {
            Some(cue) => play(run, link, operator, (cue, group), &mut played)?,
            None => None,
        };
        for (clause, case) in group {
            run.check()?;
            let mut case = case.clone();
            case.timeline.clone_from(&played.timeline);
            match &unplayed {
                Some((verdict, why)) => case.conclude(*verdict, why),
                None => {
                    // To answer, the operator may press any button.
                    link.suspect_alert();
                    ask(operator, *clause, &mut case)?;
                }
            }
            run.finish(case, Evidence::default())?;
        }
    }
    Ok(())
}

const UNANSWERED: &str = "only a person at the device can answer";

/// What is played before the questions on the clauses of each.
fn cues(context: Context) -> Vec<Scenario> {
    let yaml = Yaml::new("checklist.yaml", include_str!("checklist.yaml"));
    let read = yaml.and_then(|it| scenario::read(&it, context));
    read.expect("the file is fixed")
}

/// Plays a cue for these questions, and gives why if that could not be done.
fn play(
    run: &Run<'_>,
    link: &mut dyn Link,
    operator: &dyn Operator,
    (cue, questions): (&Scenario, &[(Clause, Case)]),
    played: &mut Case,
) -> Result<Option<(Verdict, String)>, BenchError> {
    let asked = String::from_iter(questions.iter().map(|it| format!("\n  {}", it.1.title)));
    run.progress.tell(&format!(
        "\nThe bench is about to play {}. Watch and listen, for these questions:{asked}",
        cue.title
    ));
    let class = run.settings.class.unwrap_or(cue.classes[0]);
    let role = Role::usual(cue.system, cue.context, class);
    let ended = crate::device::persist(|| {
        *played = Case::default();
        Play::perform(cue, &role, link, operator, &run.settings, played)
    });
    Ok(match ended {
        Ok(()) => None,
        Err(LinkError::Bench(error)) => return Err(error),
        Err(LinkError::Spoilt(why)) => Some((Verdict::Error, why)),
        Err(LinkError::Unable(why)) => Some((Verdict::NotTested, why)),
        Err(LinkError::Device(breakdown)) => Some((Verdict::NotTested, breakdown.detail())),
    })
}

fn ask(operator: &dyn Operator, clause: Clause, case: &mut Case) -> Result<(), BenchError> {
    let prompt = format!("{clause}: {}\n{}", clause.summary(), case.title);
    match operator.ask(&prompt)? {
        None => case.conclude(Verdict::NotTested, UNANSWERED),
        Some(true) => {
            case.verdict = Verdict::Pass;
            case.seen = Some("the operator answered yes".into());
        }
        Some(false) => {
            case.conclude(Verdict::Fail, "the operator answered no");
            case.charge(&[]);
            case.seen.clone_from(&case.cause);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_cue_is_for_questions_that_no_other_is_for() {
        for context in Context::all() {
            let all: Vec<_> = cues(context)
                .into_iter()
                .flat_map(|it| it.clauses)
                .collect();
            assert!(!all.is_empty());
            for (at, clause) in all.iter().enumerate() {
                assert!(
                    clause.question().is_some() && !all[..at].contains(clause),
                    "{clause}"
                );
            }
        }
    }
}
