//! One scenario, step by step.

use std::collections::{HashMap, VecDeque};
use std::ops::Range;

use dsc_reports::{Case, Measurement, Moment, Side, Verdict};
use dsc_spec_model::{Band, Clause, atis, m1082, monitor};
use dsc_vectors::scenario::{Deed, OWN_IDENTITY, Scenario, Step};
use dsc_vectors::{Content, Framing, Meaning, System};

use super::naming::Naming;
use super::recent::Recent;
use super::trace::Witness;
use crate::device::{Breakdown, Event, Link, LinkError, Operator, Report, Role, What};
use crate::suite::Settings;
use crate::suite::alias::Alias;
use crate::suite::sent_call::SentCall;
use dsc_spec_model::monitor::alarm_of;
use dsc_spec_model::station::Alarm;

/// More events than any case has. A device that gives more is flooding.
const MAX_EVENTS: usize = 5000;

/// How soon after a call an ATIS identity is still part of that transmission.
const TRAILER_S: f64 = 1.0;

/// Why a scenario stops short.
pub(super) enum Stop {
    /// The device fell short. The case says how.
    Short,
    Link(LinkError),
}

impl<E: Into<LinkError>> From<E> for Stop {
    fn from(error: E) -> Self {
        Self::Link(error.into())
    }
}

/// A moment from which delays are measured.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mark {
    pub at_s: f64,
    pub doubt_s: f64,
}

pub(super) struct Play<'a> {
    pub scenario: &'a Scenario,
    pub step: &'a Step,
    /// The clause at fault, where that is not the step's own.
    pub blamed: Option<Clause>,
    pub link: &'a mut dyn Link,
    pub operator: &'a dyn Operator,
    pub case: &'a mut Case,
    pub settings: &'a Settings,
    pub role: Role,
    pub alias: Alias,
    /// For a station of the telephone service.
    pub naming: Option<Naming>,
    pub marks: HashMap<String, Mark>,
    /// The end of the step before.
    pub last: Mark,
    /// The last call that was sent, as it went on air.
    pub sent: Option<Content>,
    /// What the device's last expected call said.
    pub answered: Meaning,
    pub source: Source,
    /// The ids of the clauses that could not be judged.
    pub unshown: Vec<&'static str>,
    /// When the device was last given a new position.
    pub fixed_at_s: f64,
    pub sent_calls: VecDeque<SentCall>,
    /// The transmissions that have been left to the monitor since one was last expected.
    pub watched: Vec<SentCall>,
    pub witness: Witness,
    recent: Recent,
    /// When the device's last transmission ended.
    sent_until_s: f64,
    /// When a step gave the case the verdict that it has.
    pub short_s: Option<f64>,
    /// The transmissions that are passed over, each until its time.
    pub ignored: Vec<(Meaning, f64)>,
    /// The delay of each thing that was expected, by its first window.
    pub delays_s: Vec<f64>,
    /// Sounds and reports since the last call was sent.
    pub alarms: Vec<Vec<[f64; 2]>>,
    pub reports: Vec<Report>,
    pub signals: VecDeque<(f64, String)>,
}

impl<'a> Play<'a> {
    /// Plays the scenario, and gives `case` its verdict and evidence.
    pub fn perform(
        scenario: &'a Scenario,
        wanted: &Role,
        link: &'a mut dyn Link,
        operator: &'a dyn Operator,
        settings: &'a Settings,
        case: &'a mut Case,
    ) -> Result<(), LinkError> {
        let role = link.reset(wanted)?;
        let must_answer = |step: &Step| {
            matches!(
                step.deed,
                Deed::Expect(_) | Deed::Silence(_) | Deed::Watch(_) | Deed::Await(_)
            )
        };
        let is_at_rest = link.is_at_rest();
        if !is_at_rest && scenario.steps.iter().any(must_answer) {
            let why = "an earlier case has left the radio busy, and nobody brought it to rest";
            return Err(LinkError::Unable(why.into()));
        }
        let mut alias = Alias::of(&role);
        if link.abilities().is_real_time {
            alias = alias.for_scenario(scenario, &role);
        }
        case.verdict = Verdict::Pass;
        let mut play = Self {
            last: Mark {
                at_s: link.now_s(),
                doubt_s: 0.0,
            },
            alias,
            naming: (role.system == System::M1082)
                .then(|| Naming::new(m1082::Role::of_class(role.class), role.context)),
            step: &scenario.steps[0],
            scenario,
            link,
            operator,
            case,
            settings,
            role,
            blamed: None,
            marks: HashMap::new(),
            sent: None,
            answered: Meaning::default(),
            source: Source::default(),
            unshown: Vec::new(),
            fixed_at_s: 0.0,
            sent_calls: VecDeque::new(),
            watched: Vec::new(),
            witness: Witness::default(),
            recent: Recent::default(),
            sent_until_s: f64::NEG_INFINITY,
            short_s: None,
            ignored: Vec::new(),
            delays_s: Vec::new(),
            alarms: Vec::new(),
            reports: Vec::new(),
            signals: VecDeque::new(),
        };
        play.note_first_fix();
        let ended = scenario.steps.iter().try_for_each(|step| play.take(step));
        let is_down = matches!(&ended, Err(Stop::Link(LinkError::Device(it))) if !matches!(it, Breakdown::Flooded));
        play.conclude(is_at_rest, is_down && super::is_generated(scenario));
        play.leave_out_unshown();
        play.case.timeline.sort_by(|a, b| a.at_s.total_cmp(&b.at_s));
        match ended {
            // What it could not do, or its flood of calls, may well be the sign of that failure.
            Err(Stop::Link(LinkError::Unable(_) | LinkError::Device(Breakdown::Flooded)))
                if play.case.verdict == Verdict::Fail =>
            {
                Ok(())
            }
            Err(Stop::Link(error)) => Err(error),
            _ => Ok(()),
        }
    }

    fn take(&mut self, step: &'a Step) -> Result<(), Stop> {
        self.step = step;
        if step.optional && super::needs(step).is_some_and(|it| !self.link.abilities().has(it)) {
            return Ok(());
        } else if !self.link.abilities().is_real_time {
            // What the device has just done comes before this step.
            self.pass(self.link.now_s())?;
        }
        let now_s = self.link.now_s();
        let bench_doubt_s = self.link.abilities().doubt_s;
        let since = step.since.as_ref().and_then(|name| self.marks.get(name));
        let from_s = since.map_or(now_s, |mark| mark.at_s);
        let lasting = |seconds: f64| now_s..now_s.max(from_s + seconds);
        let (span_s, doubt_s) = match &step.deed {
            Deed::Send(outgoing) => (self.send(outgoing)?, bench_doubt_s),
            Deed::Do(action) => {
                // A person did it at some time between being told and saying so.
                let Range { start, end } = self.act(action)?;
                (
                    start.midpoint(end)..start.midpoint(end),
                    bench_doubt_s + (end - start) / 2.0,
                )
            }
            Deed::Wait(seconds) => (
                self.pass(from_s + seconds).map(|()| lasting(*seconds))?,
                bench_doubt_s,
            ),
            Deed::Watch(seconds) => {
                self.watch(now_s + seconds)?;
                (lasting(*seconds), bench_doubt_s)
            }
            Deed::Await(seconds) => {
                self.pass_until(now_s + seconds, |play| !play.sent_calls.is_empty())?;
                let end_s = self.sent_calls.back().map_or(now_s, |it| it.span_s.end);
                self.watch(end_s)?;
                (now_s..self.link.now_s(), bench_doubt_s)
            }
            Deed::Busy(seconds) => {
                let span_s = self.link.occupy(*seconds)?;
                self.note(span_s.clone(), Side::Bench, "holds the channel");
                self.witness.note(span_s.clone(), monitor::What::Busy);
                (span_s, bench_doubt_s)
            }
            Deed::Position(degrees) => return self.position(*degrees),
            Deed::Expect(expectation) => (self.expect(expectation)?, bench_doubt_s),
            Deed::Bursts(bursts) => (self.bursts(bursts)?, bench_doubt_s),
            Deed::Silence(seconds) => (
                self.silence(from_s + seconds).map(|()| lasting(*seconds))?,
                bench_doubt_s,
            ),
            Deed::Sound(sound) => return self.sound(*sound),
            Deed::Shows => return self.shows(),
            Deed::Signal(name, windows) => (self.signal(name, windows)?, bench_doubt_s),
            Deed::NoSignal(name) => (self.no_signal(name).map(|()| now_s..now_s)?, bench_doubt_s),
            Deed::Ignore(kinds, seconds) => {
                self.ignore(kinds, now_s + seconds);
                return Ok(());
            }
            Deed::Series(series) => {
                self.series(series);
                return Ok(());
            }
            Deed::Ask(question) => {
                let own = self.role.identity.map(|it| it.mmsi()).unwrap_or_default();
                return self.confirm(&question.replace(OWN_IDENTITY, &own));
            }
            _ => {
                return Err(
                    LinkError::Unable("this release cannot take one of the steps".into()).into(),
                );
            }
        };
        let [start, end] = [span_s.start, span_s.end].map(|at_s| Mark { at_s, doubt_s });
        self.last = if matches!(step.deed, Deed::Busy(_)) {
            start
        } else {
            end
        };
        if let Some(name) = &step.mark {
            self.marks
                .extend([(format!("{name}-start"), start), (name.clone(), end)]);
        }
        Ok(())
    }

    fn watch(&mut self, until_s: f64) -> Result<(), Stop> {
        self.pass(until_s)?;
        self.watched.extend(self.sent_calls.drain(..));
        self.signals.clear();
        Ok(())
    }

    /// Lets time pass to `until_s`.
    pub fn pass(&mut self, until_s: f64) -> Result<(), Stop> {
        self.pass_until(until_s, |_| false)
    }

    /// Lets time pass to `until_s`, or until `enough` has happened.
    pub fn pass_until(&mut self, until_s: f64, enough: impl Fn(&Self) -> bool) -> Result<(), Stop> {
        while !enough(self) {
            let events = self.link.advance(until_s)?;
            if events.is_empty() {
                self.witness.known_s = self.witness.known_s.max(until_s);
                break;
            }
            events.into_iter().for_each(|event| self.observe(event));
            if self.case.timeline.len() > MAX_EVENTS {
                self.case.timeline.truncate(100);
                return Err(Breakdown::Flooded.into());
            }
        }
        Ok(())
    }

    fn observe(&mut self, Event { span_s, what }: Event) {
        let told = match what {
            What::Transmission(emission, channel) => {
                for mut sent_call in self.recent.sent_calls(&emission, span_s, &self.role) {
                    let name = sent_call
                        .content
                        .as_ref()
                        .map_or_else(|| sent_call.describe(), |it| self.name(it));
                    let place = channel
                        .as_ref()
                        .map_or(String::new(), |it| format!(", on {it:.40}"));
                    self.note(sent_call.span_s.clone(), Side::Device, name + &place);
                    sent_call.channel.clone_from(&channel);
                    if let Some(naming) = &mut self.naming {
                        sent_call.content.iter().for_each(|it| naming.note_call(it));
                        channel.iter().for_each(|it| naming.note_name(it));
                    }
                    if self.link.abilities().is_real_time && !super::is_measured(self.scenario) {
                        sent_call.overlook_signal();
                    }
                    let is_trailer = self.is_trailer(&sent_call);
                    match is_trailer {
                        true => self
                            .witness
                            .note(sent_call.span_s.clone(), monitor::What::Trailer),
                        false => self.witness.sent(&sent_call, self.link.now_s()),
                    }
                    self.sent_until_s = sent_call.span_s.end;
                    if !self.is_ignored(&sent_call) && !is_trailer {
                        self.sent_calls.push_back(sent_call);
                    }
                }
                return;
            }
            What::Alarm(tones) => {
                self.alarms.push(tones.clone());
                self.witness
                    .note(span_s.clone(), monitor::What::Sound(tones.clone()));
                describe_sound(&tones)
            }
            What::Report(report) => {
                self.reports.push(report);
                "reports a call".into()
            }
            What::Signal(name) => {
                self.naming.iter_mut().for_each(|it| it.note_name(&name));
                self.witness
                    .note(span_s.clone(), monitor::What::Signal(name.clone()));
                self.signals.push_back((span_s.start, name.clone()));
                format!("signals {name:.80}")
            }
            What::Garbled(why) => {
                let port = self.scenario.context.edition.document().clause("A1/12.6");
                self.shortfall(
                    Verdict::Advisory,
                    "the device's data port gives malformed sentences",
                    port.as_slice(),
                );
                why
            }
        };
        self.note(span_s, Side::Device, told);
    }

    /// Whether it is an ATIS identity at the end of a call. M.1159 A1/1.6 lets a radio
    /// leave that out, and so send it.
    fn is_trailer(&self, sent_call: &SentCall) -> bool {
        let content = sent_call.content.as_ref();
        let content = content.filter(|it| it.framing == Framing::default());
        self.role.system != System::Atis
            && self.role.context.band == Band::Vhf
            && sent_call.span_s.start < self.sent_until_s + TRAILER_S
            && content.is_some_and(|it| atis::parse(&it.sequence.received()).is_some())
    }

    /// Whether the device's name for a channel or a sign stands for the one that is wanted.
    pub fn is_named(&self, wanted: &str, seen: &str) -> bool {
        wanted == seen
            || wanted
                .parse::<f64>()
                .is_ok_and(|khz| seen.parse() == Ok(khz))
            || self.naming.is_some_and(|it| it.is_same(wanted, seen))
    }

    /// A call by its kind and its symbols.
    pub fn name(&self, content: &Content) -> String {
        format!(
            "{}: {content}",
            content.read(self.scenario.context).meaning.heading()
        )
    }

    pub fn note(&mut self, span_s: Range<f64>, by: Side, what: impl Into<String>) {
        let round = |seconds: f64| (seconds * 1e4).round() / 1e4;
        self.case.timeline.push(Moment::new(
            round(span_s.start),
            round(span_s.end - span_s.start),
            by,
            what,
        ));
    }

    /// Keeps a measurement, and gives the case its verdict.
    pub fn measure(&mut self, mut measured: Measurement, is_definite: bool, cause: &str) {
        let clauses = self.clauses();
        measured.clause = clauses.first().map(|it| it.id().into()).or(self
            .case
            .clauses
            .first()
            .cloned());
        if measured.verdict == Verdict::Fail && (!is_definite || self.step.advisory) {
            measured.verdict = Verdict::Advisory;
        }
        match measured.verdict {
            Verdict::Inconclusive => self.shortfall(
                measured.verdict,
                &format!("the bench cannot tell whether {cause}"),
                &clauses,
            ),
            verdict => self.shortfall(verdict, cause, &clauses),
        }
        self.case.measurements.push(measured);
    }

    /// Ends the case because the device did not do what the step expects.
    pub fn fail(
        &mut self,
        cause: impl AsRef<str>,
        expected: impl Into<String>,
        seen: impl Into<String>,
    ) -> Stop {
        let verdict = if self.step.advisory {
            Verdict::Advisory
        } else {
            Verdict::Fail
        };
        if verdict > self.case.verdict {
            (self.case.expected, self.case.seen) = (Some(expected.into()), Some(seen.into()));
        }
        self.shortfall(verdict, cause.as_ref(), &self.clauses());
        Stop::Short
    }

    fn shortfall(&mut self, verdict: Verdict, cause: &str, clauses: &[Clause]) {
        if verdict > self.case.verdict {
            self.case.conclude(verdict, cause);
            self.short_s = Some(self.link.now_s().max(self.last.at_s));
            if verdict != Verdict::Inconclusive {
                self.case.charge(clauses);
            }
        }
    }

    /// The clauses that the step is charged to.
    fn clauses(&self) -> Vec<Clause> {
        let binding = |clauses| super::binding(clauses, self.role.class, self.scenario);
        Some(
            self.blamed
                .map_or_else(|| binding(&self.step.clauses), |it| vec![it]),
        )
        .filter(|it| !it.is_empty())
        .unwrap_or_else(|| {
            binding(&self.scenario.clauses)
                .into_iter()
                .take(1)
                .collect()
        })
    }
}

/// Where the device has its position from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Source {
    #[default]
    Fed,
    /// In whole minutes, and with a time that is the operator's choice.
    Entered,
    /// The bench does not know what it is, or that there is any.
    Own,
}

/// A sound in words.
pub(super) fn describe_sound(tones: &[[f64; 2]]) -> String {
    let tone = |&[hz, ms]: &[f64; 2]| match hz {
        0.0 => format!("silence for {ms} ms"),
        _ => format!("{hz} Hz for {ms} ms"),
    };
    match tones {
        [] => "a brief sound".into(),
        _ => format!(
            "{} of {}",
            if alarm_of(tones) == Alarm::Indication {
                "a sound"
            } else {
                "an alarm"
            },
            tones
                .iter()
                .take(8)
                .map(tone)
                .collect::<Vec<_>>()
                .join(", then ")
        ),
    }
}
