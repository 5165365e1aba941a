//! From the entries of one scenario to its steps.

use std::collections::HashSet;

use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Edition, Sequence};
use serde_json::Value;

use super::action::ACTIONS;
use super::entry::{Fields, StepEntry};
use super::{Action, Deed, Expectation, OWN_IDENTITY, Outgoing, Series, Step, Window};
use crate::air::within;
use crate::file::{File, allows};
use crate::vector_set::VectorSet;
use crate::yaml::{self, Written};
use crate::{Content, Key, Kind, Meaning, cite};

/// A week: longer than anything in the texts.
const MAX_S: f64 = 604_800.0;
const MAX_BUSY_S: f64 = 120.0;
const MAX_REPEATS: f64 = 200.0;

/// Reads steps in order, and knows what the earlier ones have done.
pub(super) struct Reader<'a> {
    file: &'a File,
    set: &'a mut VectorSet,
    marks: HashSet<String>,
    has_sent: bool,
}

impl<'a> Reader<'a> {
    pub fn new(file: &'a File, set: &'a mut VectorSet) -> Self {
        Self {
            file,
            set,
            marks: HashSet::new(),
            has_sent: false,
        }
    }

    /// Starts with the steps of another scenario.
    pub fn borrow(&mut self, steps: &[Step]) -> Result<(), String> {
        steps.iter().for_each(|step| self.note(step));
        self.count(steps, 1)
    }

    /// Counts so many copies of these steps against the allowance of the file.
    fn count(&mut self, steps: &[Step], copies: usize) -> Result<(), String> {
        let bytes = size_of_val(steps) + format!("{steps:?}").len();
        self.set.grow(bytes * copies)
    }

    /// What one entry stands for here: no step, one, or those that it repeats.
    pub fn steps(&mut self, entry: &StepEntry) -> Result<Vec<Step>, String> {
        let context = self.set.context;
        if !allows(&entry.editions, context.edition) || !allows(&entry.bands, context.band) {
            return Ok(Vec::new());
        }
        if entry.steps.iter().any(|it| it.repeat.is_some()) {
            return Err("a `repeat` cannot hold another".into());
        }
        let inner: Result<Vec<_>, _> = entry.steps.iter().map(|it| self.steps(it)).collect();
        let (inner, own) = (inner?.concat(), self.step(entry)?);
        let Deed::Series(series) = &own.deed else {
            return Ok(vec![own]);
        };
        let is_judged = series.mean_s.is_some() || series.spread_s.is_some();
        let is_timed = |it: &&Step| matches!(it.deed, Deed::Expect(_) | Deed::Signal(..));
        if inner.is_empty() || is_judged && inner.iter().filter(is_timed).count() != 1 {
            return Err(
                "`repeat` needs `steps`; with mean_s or spread_s, one is an `expect`".into(),
            );
        }
        self.count(&inner, series.count)?;
        let mut steps = vec![inner; series.count].concat();
        steps.extend(is_judged.then_some(own));
        Ok(steps)
    }

    fn step(&mut self, entry: &StepEntry) -> Result<Step, String> {
        let seconds = |name, value: Option<f64>, max, deed: fn(f64) -> Deed| {
            value.map(|value| within(name, value, 0.0..=max).map(|()| deed(value)))
        };
        let deeds = [
            entry.send.as_deref().map(|id| self.send(id, entry)),
            entry.action.as_deref().map(|name| self.action(name, entry)),
            seconds("wait", entry.wait, MAX_S, Deed::Wait),
            seconds("watch", entry.watch, MAX_S, Deed::Watch),
            seconds("await", entry.awaited, MAX_S, Deed::Await),
            seconds("busy", entry.busy, MAX_BUSY_S, Deed::Busy),
            entry.position.as_ref().map(position),
            entry
                .expect
                .as_ref()
                .map(|fields| self.expect(fields, entry)),
            entry
                .bursts
                .clone()
                .map(|it| it.check(MAX_S / 60.0).map(|()| Deed::Bursts(it))),
            seconds("silence", entry.silence, MAX_S, Deed::Silence),
            entry.sound.map(|sound| Ok(Deed::Sound(sound))),
            entry.shows.filter(|&shows| shows).map(|_| Ok(Deed::Shows)),
            entry
                .signal
                .clone()
                .map(|name| Ok(Deed::Signal(name, self.windows(entry)?))),
            entry.no_signal.clone().map(|it| Ok(Deed::NoSignal(it))),
            entry
                .ignore
                .as_deref()
                .map(|kinds| ignore(kinds, entry.for_s)),
            entry.repeat.map(|count| series(count, entry)),
            entry.ask.clone().map(|question| Ok(Deed::Ask(question))),
        ];
        let mut deeds = deeds.into_iter().flatten();
        let (Some(deed), None) = (deeds.next(), deeds.next()) else {
            return Err(
                "a step has exactly one of send, do, wait, watch, await, busy, position, \
                expect, bursts, silence, sound, shows, signal, no_signal, ignore, repeat and ask"
                    .into(),
            );
        };
        let deed = deed?;
        check_keys(entry, &deed)?;
        self.check_mark(entry.since.as_ref())?;
        if !self.has_sent
            && (deed == Deed::Shows || entry.expect.is_some() && !entry.same.is_empty())
        {
            return Err("no call has been sent yet to compare with".into());
        }
        let clauses = self.clauses(&entry.clauses)?;
        let step = Step {
            deed,
            clauses,
            advisory: entry.advisory,
            optional: entry.optional,
            mark: entry.mark.clone(),
            since: entry.since.clone(),
        };
        self.note(&step);
        Ok(step)
    }

    /// Keeps what later steps may refer to.
    fn note(&mut self, step: &Step) {
        self.has_sent |= matches!(step.deed, Deed::Send(_));
        let marks = step.mark.iter();
        self.marks
            .extend(marks.flat_map(|it| [it.clone(), format!("{it}-start")]));
    }

    fn send(&self, id: &str, entry: &StepEntry) -> Result<Deed, String> {
        let outgoing = Outgoing {
            content: self.content(id, entry, None)?,
            channel: entry.channel.clone().map(|it| it.0),
            same: entry.same.iter().map(|it| it.0).collect(),
            wrong_ecc: entry.wrong_ecc,
            damage: entry.damage.clone(),
            flip: entry.flip.clone(),
        };
        outgoing.part(&outgoing.content, self.set.context)?;
        Ok(Deed::Send(outgoing))
    }

    /// The call of a vector, or a new one, with the changes of the step.
    fn content(
        &self,
        id: &str,
        entry: &StepEntry,
        base: Option<Meaning>,
    ) -> Result<Content, String> {
        let mut meaning = match (id, &entry.symbols) {
            ("new", Some(symbols)) if entry.with.is_none() => {
                let sequence = Sequence::new(symbols.0.clone()).map_err(|it| it.to_string())?;
                return Ok(Content::framed(self.file.framing(), sequence));
            }
            (_, Some(_)) => return Err("`symbols` goes with `send: new`, and no `with`".into()),
            ("new", None) => Meaning::default(),
            (id, None) => match self.set.get(id).map(|vector| vector.calls.as_slice()) {
                Some([call]) if entry.with.is_none() && base.is_none() => {
                    return Ok(call.content.clone());
                }
                Some([call]) => call.meaning.clone(),
                _ => {
                    return Err(format!(
                        "no earlier vector `{id}` of one call applies wherever this step does"
                    ));
                }
            },
        };
        meaning.merge(&base.unwrap_or_default());
        meaning.merge(
            &entry
                .with
                .as_ref()
                .map(fields)
                .transpose()?
                .unwrap_or_default(),
        );
        Content::from_meaning(&meaning, self.set.context).map_err(|(_, why)| why)
    }

    fn action(&self, name: &str, entry: &StepEntry) -> Result<Deed, String> {
        let known = ACTIONS.iter().find(|row| row.0 == name).map(|row| row.1);
        let instruction = entry.say.as_deref().or(known).ok_or_else(|| {
            match yaml::nearest(name, Action::names()) {
                Some(near) => format!("unknown action `{name}`; did you mean `{near}`?"),
                None => format!("unknown action `{name}`; one of your own needs `say`"),
            }
        })?;
        let own = fields(&[(Written(Key::FROM), "own".into())].into())?;
        let call = entry
            .call
            .as_deref()
            .map(|id| self.content(id, entry, Some(own)));
        Ok(Deed::Do(Action {
            name: name.into(),
            arguments: entry.choose.clone().into_iter().collect(),
            call: call.transpose()?,
            instruction: instruction.into(),
        }))
    }

    fn expect(&self, expected: &Fields, entry: &StepEntry) -> Result<Deed, String> {
        let count = entry.count.unwrap_or((1, 1));
        if !(1..=count.1).contains(&count.0) || count.1 > 1000 {
            return Err("count is the least and then the most, from 1 to 1000".into());
        }
        Ok(Deed::Expect(Expectation {
            fields: fields(expected)?,
            same: entry.same.iter().map(|it| it.0).collect(),
            without: entry.without.iter().map(|it| it.0).collect(),
            windows: self.windows(entry)?,
            count,
            no_gap: entry.no_gap,
            expansion: entry.expansion,
            channels: entry.channels.iter().map(|it| it.0.clone()).collect(),
            timely: entry.timely,
        }))
    }

    fn windows(&self, entry: &StepEntry) -> Result<Vec<Window>, String> {
        for window in &entry.within {
            let min_s = window.min_s.unwrap_or(0.0);
            within("step_s", window.step_s.unwrap_or(1.0), 0.001..=MAX_S)?;
            within("min_s", min_s, 0.0..=MAX_S)?;
            within("max_s", window.max_s.unwrap_or(MAX_S), min_s..=MAX_S)?;
            self.check_mark(window.since.as_ref())?;
        }
        Ok(entry.within.clone())
    }

    fn check_mark(&self, mark: Option<&String>) -> Result<(), String> {
        match mark.filter(|it| !self.marks.contains(*it)) {
            Some(mark) => Err(format!("no earlier step has the mark `{mark}`")),
            None => Ok(()),
        }
    }

    pub fn clauses(&self, cited: &[String]) -> Result<Vec<Clause>, String> {
        let document = |edition| self.file.system.document(edition);
        cite::clauses(
            cited,
            document(Edition::E16),
            document(self.set.context.edition),
        )
    }
}

/// Refuses a key that the step would ignore.
fn check_keys(entry: &StepEntry, deed: &Deed) -> Result<(), String> {
    let sends = matches!(deed, Deed::Send(_));
    let (does, expects) = (matches!(deed, Deed::Do(_)), matches!(deed, Deed::Expect(_)));
    let keys = [
        ("with", entry.with.is_some(), sends || entry.call.is_some()),
        ("symbols", entry.symbols.is_some(), sends),
        ("wrong_ecc", entry.wrong_ecc, sends),
        ("damage", !entry.damage.is_empty(), sends),
        ("flip", !entry.flip.is_empty(), sends),
        ("channel", entry.channel.is_some(), sends),
        ("choose", !entry.choose.is_empty(), does),
        ("call", entry.call.is_some(), does),
        ("say", entry.say.is_some(), does),
        ("same", !entry.same.is_empty(), expects || sends),
        (
            "within",
            !entry.within.is_empty(),
            expects || matches!(deed, Deed::Signal(..)),
        ),
        (
            "since",
            entry.since.is_some(),
            matches!(deed, Deed::Wait(_) | Deed::Silence(_)),
        ),
        (
            "optional",
            entry.optional,
            does || matches!(deed, Deed::Position(_) | Deed::Busy(_)),
        ),
        ("without", !entry.without.is_empty(), expects),
        ("count", entry.count.is_some(), expects),
        ("for_s", entry.for_s.is_some(), entry.ignore.is_some()),
        ("steps", !entry.steps.is_empty(), entry.repeat.is_some()),
        ("mean_s", entry.mean_s.is_some(), entry.repeat.is_some()),
        ("spread_s", entry.spread_s.is_some(), entry.repeat.is_some()),
        ("no_gap", entry.no_gap, expects),
        ("expansion", entry.expansion.is_some(), expects),
        ("channels", !entry.channels.is_empty(), expects),
        ("timely", entry.timely, expects),
    ];
    match keys.iter().find(|(_, given, fits)| *given && !fits) {
        Some((key, ..)) => Err(format!("`{key}` does not go with this kind of step")),
        None => Ok(()),
    }
}

fn ignore(kinds: &[Fields], for_s: Option<f64>) -> Result<Deed, String> {
    let seconds = for_s.unwrap_or(MAX_S);
    within("for_s", seconds, 0.0..=MAX_S)?;
    let kinds: Result<_, _> = kinds.iter().map(fields).collect();
    Ok(Deed::Ignore(kinds?, seconds))
}

fn series(count: usize, entry: &StepEntry) -> Result<Deed, String> {
    within("repeat", count as f64, 1.0..=MAX_REPEATS)?;
    let (least_s, most_s) = entry.mean_s.unwrap_or_default();
    within("mean_s", least_s, 0.0..=most_s)?;
    within("spread_s", entry.spread_s.unwrap_or(0.0), 0.0..=MAX_S)?;
    Ok(Deed::Series(Series {
        count,
        mean_s: entry.mean_s,
        spread_s: entry.spread_s,
    }))
}

fn position(value: &Value) -> Result<Deed, String> {
    let value = Kind::Position
        .normalise(value)
        .map_err(|it| format!("position: {it}"))?;
    let degrees = value["lat"].as_f64().zip(value["lon"].as_f64());
    if let Some((lat, lon)) = degrees {
        within("lat", lat, -90.0..=90.0)?;
        within("lon", lon, -180.0..=180.0)?;
    }
    Ok(Deed::Position(degrees))
}

fn fields(written: &Fields) -> Result<Meaning, String> {
    let mut meaning = Meaning::default();
    for (&Written(key), value) in written {
        let is_own = value
            .as_str()
            .is_some_and(|it| it.eq_ignore_ascii_case("own"));
        let value = match key {
            Key::ATIS if is_own => format!("9{OWN_IDENTITY}").into(),
            _ if is_own => OWN_IDENTITY.into(),
            _ => value.clone(),
        };
        meaning
            .set(key, &value)
            .map_err(|error| format!("{key}: {error}"))?;
    }
    Ok(meaning)
}
