//! The station cases: each scenario is played over a link, in real or virtual time.

mod bursts;
mod campaign;
mod checklist;
mod expect;
mod generate;
mod indications;
mod latitude;
mod naming;
mod own_position;
mod play;
mod recent;
mod series;
mod stimulus;
#[cfg(test)]
mod tests;
mod timing;
mod trace;
mod witness;

use std::collections::HashMap;

use dsc_reports::{Case, Moment, Side, Verdict};
use dsc_spec_model::Clause;
use dsc_spec_model::m493::Class;
use dsc_vectors::Library;
use dsc_vectors::scenario::{Deed, Scenario, Step};

use super::{Evidence, Run, case_id};
use crate::device::{
    Abilities, BenchError, Link, LinkError, Nobody, Operator, Role, feature, persist,
};
use crate::signal::wav_bytes;
pub(crate) use campaign::fuzz;
pub(crate) use checklist::checklist;
use generate::GENERATED;
pub(crate) use generate::Kind;
use play::Play;

/// The tag of a scenario that takes an hour or more. In real time it runs only if it is asked for.
const LONG: &str = "long";
/// The tag of a scenario that measures a real transmitter. No other one judges its tones and
/// rate, so that one such fault does not fail them all.
const MEASURED: &str = "measured";

/// The tag of the scenarios of the yearly check, which are played only if they are asked for.
pub(crate) const SURVEY: &str = "survey";

/// Runs the scenarios of each system and band of the run.
pub(crate) fn run(
    run: &Run<'_>,
    library: &Library,
    link: &mut dyn Link,
    operator: &dyn Operator,
) -> Result<(), BenchError> {
    let mut session = Session::new(run, library, link, operator);
    let mut planned = Vec::new();
    let scenarios = run
        .settings
        .scopes()
        .into_iter()
        .flat_map(|(system, context)| {
            library
                .scenarios(context)
                .iter()
                .filter(move |it| it.system == system)
        });
    let generated = session.fixed_set()?;
    for scenario in scenarios.chain(&generated) {
        let is_unasked = has_tag(scenario, SURVEY) && !run.settings.selection.mentions(SURVEY);
        if is_unasked || is_measured(scenario) && !session.link.abilities().is_real_time {
            continue;
        }
        let mut case = session.blank(scenario);
        match (run.admit(&case), session.why_unplayed(scenario)) {
            (false, _) => {}
            (true, None) => planned.push(scenario),
            (true, Some((verdict, why))) => {
                case.conclude(verdict, why);
                run.finish(case, Evidence::default())?;
            }
        }
    }
    if session.link.abilities().is_real_time {
        run.progress.will_take(
            "station",
            planned.len(),
            planned.iter().map(|it| estimate_s(it)).sum(),
        );
    }
    planned
        .into_iter()
        .try_for_each(|scenario| session.record(scenario).map(drop))
}

/// Plays one scenario that is in no library, with nobody at the device.
pub(crate) fn play(
    run: &Run<'_>,
    scenario: &Scenario,
    link: &mut dyn Link,
) -> Result<Case, BenchError> {
    let library = Library::default();
    let mut session = Session::new(run, &library, link, &Nobody);
    session
        .play(scenario, &session.blank(scenario))
        .map(|(case, _)| case)
}

struct Session<'a> {
    run: &'a Run<'a>,
    link: &'a mut dyn Link,
    operator: &'a dyn Operator,
    library: &'a Library,
    /// By the id of the case.
    passed: HashMap<String, bool>,
}

impl<'a> Session<'a> {
    fn new(
        run: &'a Run<'a>,
        library: &'a Library,
        link: &'a mut dyn Link,
        operator: &'a dyn Operator,
    ) -> Self {
        let passed = HashMap::new();
        Self {
            run,
            link,
            operator,
            library,
            passed,
        }
    }

    /// Those of the generated scenarios that every run has, as far as this one takes them.
    fn fixed_set(&self) -> Result<Vec<Scenario>, BenchError> {
        let selection = &self.run.settings.selection;
        let mut all = Vec::new();
        if self.link.abilities().is_real_time && !selection.mentions(GENERATED) {
            return Ok(all);
        }
        for kind in Kind::all(&self.run.settings) {
            for number in 1..=kind.fixed {
                let id = kind.id(&format!("{}/{GENERATED}", kind.system), Some(number));
                let title = format!("Generated scenario {number}");
                let mut case = Case::new(
                    case_id(&id, kind.system.band(kind.context)),
                    &title,
                    &[kind.clause()],
                );
                case.tags = vec!["station".into(), GENERATED.into()];
                if selection.takes(&case) {
                    all.push(kind.scenario(&id, &title, &kind.draft(0, number))?.1);
                } else {
                    // It is still a case of the suite, which a known failure may name.
                    self.run.admit(&case);
                }
            }
        }
        Ok(all)
    }

    /// The class of the run, or for a device that can be any, the first that the scenario names.
    fn class(&self, scenario: &Scenario) -> Class {
        let class = self
            .run
            .settings
            .class
            .filter(|_| scenario.system.sole_context().is_none());
        class.unwrap_or(scenario.classes[0])
    }

    fn blank(&self, scenario: &Scenario) -> Case {
        let band = scenario.system.band(scenario.context);
        let own = binding(&scenario.clauses, self.class(scenario), scenario);
        let clauses = if own.is_empty() {
            &scenario.clauses
        } else {
            &own
        };
        let mut case = Case::new(case_id(&scenario.id, band), &scenario.title, clauses);
        case.band = band;
        case.tags = [vec!["station".into()], scenario.tags.clone()].concat();
        case
    }

    /// Why the scenario is not played, if it is not.
    fn why_unplayed(&self, scenario: &Scenario) -> Option<(Verdict, String)> {
        let (class, abilities) = (self.class(scenario), self.link.abilities());
        let selection = &self.run.settings.selection;
        let is_asked_for =
            selection.names(&scenario.id) || selection.tags.iter().any(|tag| tag == LONG);
        if !scenario.classes.contains(&class) {
            Some((
                Verdict::NotApplicable,
                format!("not required of {}", class.label()),
            ))
        } else if let Some(name) = lack(scenario, abilities, self.operator) {
            Some((
                Verdict::NotTested,
                format!("the case needs `{name}`, which the device does not offer"),
            ))
        } else if abilities.is_real_time && has_tag(scenario, LONG) && !is_asked_for {
            Some((
                Verdict::NotTested,
                format!("the case takes an hour or more; ask for it with --tag {LONG}"),
            ))
        } else {
            None
        }
    }

    /// Plays a scenario after its control, records it if it is wanted or stands in the way, and
    /// says whether the device got through it.
    fn record(&mut self, scenario: &Scenario) -> Result<bool, BenchError> {
        let mut case = self.blank(scenario);
        let earlier = || self.run.verdict(&case.id).map(got_through);
        if let Some(passed) = self.passed.get(&case.id).copied().or_else(earlier) {
            return Ok(passed);
        }
        let mut all = self.library.scenarios(scenario.context).iter();
        let mut evidence = Evidence::default();
        match all.find(|it| Some(&it.id) == scenario.control.as_ref()) {
            Some(control) if self.why_unplayed(control).is_some() || !self.record(control)? => {
                let why = format!(
                    "the device has not passed {}, without which this would show nothing",
                    control.id
                );
                case.conclude(Verdict::NotTested, why);
            }
            _ => (case, evidence) = self.play(scenario, &case)?,
        }
        let passed = got_through(case.verdict);
        self.passed.insert(case.id.clone(), passed);
        if !passed || self.run.settings.selection.takes(&case) {
            self.run.finish(case, evidence)?;
        }
        Ok(passed)
    }

    fn play(&mut self, scenario: &Scenario, blank: &Case) -> Result<(Case, Evidence), BenchError> {
        let mut role = Role::usual(scenario.system, scenario.context, self.class(scenario));
        // Each case has its own draws, which do not depend on what else is run.
        role.seed = blank.id.bytes().fold(self.run.settings.seed, |sum, it| {
            sum.wrapping_mul(31) ^ u64::from(it)
        }) >> 32;
        role.atis = scenario.atis.or(role.atis);
        if let Some(time) = scenario.time {
            role.clock_s = 60.0 * f64::from(time.minutes());
        }
        role.identity = (scenario.identity.or(role.identity))
            .filter(|_| !scenario.needs.iter().any(|it| it == feature::NO_IDENTITY));
        role.is_lost = scenario.needs.iter().any(|it| it == feature::NO_POSITION);
        let (mut spoilt, mut case, mut evidence) =
            (Vec::new(), Case::default(), Evidence::default());
        let mut once = |session: &mut Self| {
            session.run.check()?;
            session.run.progress.started(blank);
            case = blank.clone();
            let (operator, settings) = (session.operator, &session.run.settings);
            let played =
                Play::perform(scenario, &role, session.link, operator, settings, &mut case);
            if let Err(LinkError::Device(breakdown)) = &played {
                case.conclude(Verdict::Fail, breakdown.to_string());
                // A generated scenario is about no one clause, so only the monitor can name one.
                if !is_generated(scenario) {
                    case.charge(&[]);
                }
                case.seen = Some(breakdown.detail());
            }
            evidence = session.evidence(&case);
            played.map(|()| rests_on_silence(scenario, &case))
        };
        let played = persist(|| {
            let played =
                once(self).and_then(|is_silent| match is_silent && !self.link.was_listening()? {
                    true => once(self).map(drop),
                    false => Ok(()),
                });
            if let Err(LinkError::Spoilt(why)) = &played {
                let what = format!("an earlier try was an error: {why}");
                spoilt.push(Moment::new(0.0, 0.0, Side::Bench, what));
            }
            played
        });
        match played {
            Ok(()) | Err(LinkError::Device(_)) => {}
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Unable(why)) => {
                case.conclude(Verdict::NotTested, why);
                case.broken.clear();
            }
            Err(LinkError::Spoilt(why)) => {
                (case, _) = (blank.clone(), spoilt.pop());
                case.conclude(Verdict::Error, why);
            }
        }
        case.timeline.splice(0..0, spoilt);
        if case.verdict <= Verdict::Pass && !self.link.abilities().is_real_time {
            evidence = Evidence::default();
            // Nobody reads hundreds of these, and the id gives the same one again.
            if is_generated(scenario) {
                (case.timeline, case.sent) = (Vec::new(), None);
            }
        }
        Ok((case, evidence))
    }

    /// What a real bench records cannot be made again, so it is always kept.
    fn evidence(&mut self, case: &Case) -> Evidence {
        let recording = self.link.recording();
        if case.verdict <= Verdict::Pass && !self.link.abilities().is_real_time {
            return Evidence::default();
        }
        let log = Some(recording.log).filter(|it| !it.is_empty());
        Evidence {
            wav: recording
                .audio
                .map(|(samples, rate)| wav_bytes(&samples, rate)),
            files: log.map(|it| ("log", it.into_bytes())).into_iter().collect(),
        }
    }
}

fn has_tag(scenario: &Scenario, tag: &str) -> bool {
    scenario.tags.iter().any(|it| it == tag)
}

fn is_generated(scenario: &Scenario) -> bool {
    has_tag(scenario, GENERATED)
}

fn is_measured(scenario: &Scenario) -> bool {
    has_tag(scenario, MEASURED)
}

/// Whether the verdict of a case rests on a device that showed nothing of the calls to it.
fn rests_on_silence(scenario: &Scenario, case: &Case) -> bool {
    let has = |is_it: fn(&Deed) -> bool| scenario.steps.iter().any(|it| is_it(&it.deed));
    let is_wanted = has(|it| matches!(it, Deed::Silence(_) | Deed::Watch(_)));
    has(|it| matches!(it, Deed::Send(_)))
        && case.timeline.iter().all(|it| it.by != Side::Device)
        && (case.verdict == Verdict::Fail || case.verdict == Verdict::Pass && is_wanted)
}

/// Whether the device did what the scenario asked, if not quite on time.
fn got_through(verdict: Verdict) -> bool {
    matches!(
        verdict,
        Verdict::Pass | Verdict::Advisory | Verdict::Inconclusive
    )
}

/// Those of `clauses` that bind the class.
fn binding(clauses: &[Clause], class: Class, scenario: &Scenario) -> Vec<Clause> {
    let binds = |clause: &&Clause| clause.applies_to(class, scenario.context.band);
    clauses.iter().filter(binds).copied().collect()
}

/// The first thing that the scenario needs, and that neither the device nor a person can give.
fn lack<'a>(
    scenario: &'a Scenario,
    abilities: &Abilities,
    operator: &dyn Operator,
) -> Option<&'a str> {
    let unattended = !operator.is_present();
    let of_steps = scenario.steps.iter().filter_map(|step| match &step.deed {
        Deed::Position(Some(_)) if abilities.is_real_time => None,
        Deed::Do(_) | Deed::Position(_) if !step.optional => needs(step),
        Deed::Sound(_) if unattended => Some(feature::ALARMS),
        Deed::Shows if unattended && !abilities.has(feature::CALLS) => Some(feature::OWN_CALLS),
        Deed::Ask(_) if unattended => Some("operator"),
        _ => None,
    });
    scenario
        .needs
        .iter()
        .map(String::as_str)
        .chain(of_steps)
        .find(|name| !abilities.has(name))
}

/// What a device must offer for a step that is done to it to mean anything.
fn needs(step: &Step) -> Option<&str> {
    match &step.deed {
        Deed::Do(action) => Some(&action.name),
        Deed::Position(_) => Some(feature::POSITION),
        Deed::Busy(_) => Some(feature::BUSY),
        _ => None,
    }
}

/// About how long a scenario takes with a device that passes it.
fn estimate_s(scenario: &Scenario) -> f64 {
    const OPERATOR_S: f64 = 15.0;
    const RESET_S: f64 = 4.0;
    let call_s = 800.0 / scenario.context.band.baud();
    let step_s = |deed: &Deed| match deed {
        Deed::Send(_) => call_s,
        Deed::Wait(seconds) | Deed::Watch(seconds) | Deed::Silence(seconds) => *seconds,
        Deed::Busy(seconds) | Deed::Await(seconds) => seconds / 2.0,
        Deed::Bursts(it) => 60.0 * it.watch_min,
        Deed::Expect(it) => {
            let least_s = it
                .windows
                .iter()
                .filter_map(|window| window.min_s)
                .fold(1.0, f64::max);
            least_s + call_s * it.count.1.min(5) as f64
        }
        Deed::Do(_) | Deed::Ask(_) | Deed::Sound(_) => OPERATOR_S,
        Deed::Ignore(..) | Deed::Series(_) => 0.0,
        _ => 3.0,
    };
    RESET_S
        + scenario
            .steps
            .iter()
            .map(|step| step_s(&step.deed))
            .sum::<f64>()
}
