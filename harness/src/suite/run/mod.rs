//! One run: which cases it takes, and the record that it builds as they end.

mod known;
mod saved;
mod selection;
mod store;

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use dsc_reports::{Case, Record, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Context, Edition};
use dsc_vectors::System;
use dsc_vectors::scenario::Window;

pub(crate) use known::KnownFailures;
pub(crate) use saved::Saved;
pub(crate) use selection::{Selection, Shard, is_under, matches_id};
pub(crate) use store::Store;

use crate::device::{BenchError, interrupted, typed};

/// How stale the reports of a run in progress may be.
const SAVE_EVERY: Duration = Duration::from_secs(2);

/// How much of what a decoder prints is listed as not understood.
const MOST_UNREAD: usize = 60;
const MOST_UNREAD_CHARS: usize = 80;

/// What the device is held to.
#[derive(Debug, Clone, Default)]
pub(crate) struct Settings {
    pub edition: Edition,
    pub bands: Vec<Band>,
    pub class: Option<Class>,
    pub systems: Vec<System>,
    pub selection: Selection,
    pub strict: bool,
    pub seed: u64,
    /// Windows that the user has set, by name.
    pub limits: BTreeMap<String, Window>,
    pub known: KnownFailures,
    /// The folder of the run, as the user named it.
    pub folder: PathBuf,
    /// The command that runs a case, short of the flags that name it.
    pub rerun: Option<String>,
}

impl Settings {
    /// Each system on each band, and then once each system that has no bands.
    pub fn scopes(&self) -> Vec<(System, Context)> {
        let systems = || self.systems.iter().copied();
        let banded = || systems().filter(|it| it.sole_context().is_none());
        let on = |context| banded().map(move |system| (system, context));
        let alone = systems().filter_map(|it| Some((it, it.sole_context()?)));
        self.contexts().flat_map(on).chain(alone).collect()
    }

    pub fn contexts(&self) -> impl Iterator<Item = Context> {
        self.bands
            .iter()
            .map(|&band| Context::new(self.edition, band))
    }
}

/// The id of the case for a vector or scenario.
pub(crate) fn case_id(id: &str, band: Option<Band>) -> String {
    band.map_or(id.into(), |band| format!("{id}@{band}"))
}

/// Whoever shows how a run is going.
pub(crate) trait Progress: Sync {
    fn planned(&self, _case: &Case) {}
    /// So many cases are about to run in real time.
    fn will_take(&self, _kind: &str, _cases: usize, _seconds: f64) {}
    fn started(&self, _case: &Case) {}
    fn note(&self, _text: &str) {}
    /// Something that the user should read, though it is no result.
    fn tell(&self, _text: &str) {}
    fn finished(&self, _case: &Case) {}
}

impl Progress for () {}

/// Files that show what happened in a case.
#[derive(Debug, Default)]
pub(crate) struct Evidence {
    pub wav: Option<Vec<u8>>,
    /// Each with its extension.
    pub files: Vec<(&'static str, Vec<u8>)>,
}

pub(crate) struct Run<'a> {
    pub settings: Settings,
    pub progress: &'a dyn Progress,
    state: Mutex<State>,
}

struct State {
    record: Record,
    store: Option<Store>,
    next_save: Instant,
    admitted: usize,
    /// The place of each case in the suite, and whether it has its result.
    cases: HashMap<String, (usize, bool)>,
}

impl<'a> Run<'a> {
    /// A run that adds to `record`, whose cases are not run again.
    pub fn new(
        settings: Settings,
        record: Record,
        store: Option<Store>,
        progress: &'a dyn Progress,
    ) -> Self {
        let done = record
            .cases
            .iter()
            .map(|it| (it.id.clone(), (usize::MAX, true)));
        let state = State {
            cases: done.collect(),
            record,
            store,
            next_save: Instant::now() + SAVE_EVERY,
            admitted: 0,
        };
        Self {
            settings,
            progress,
            state: Mutex::new(state),
        }
    }

    /// The heading of the record for a run with these settings.
    pub fn heading(settings: &Settings, vectors: String) -> Record {
        let mut record = Record::new();
        record.tool.version = env!("CARGO_PKG_VERSION").into();
        record.tool.vectors = vectors;
        record.edition = settings.edition;
        record.bands.clone_from(&settings.bands);
        record.class = settings.class.map(|class| class.name().to_uppercase());
        (record.strict, record.seed) = (settings.strict, settings.seed);
        if let Some(shard) = settings.selection.shard {
            record.shards = settings.bands.iter().map(|&band| shard.on(band)).collect();
        }
        record.started = now();
        record.finished = now();
        record
    }

    /// Gives a case its place in the suite, and says whether it is to be run.
    pub fn admit(&self, case: &Case) -> bool {
        let mut state = self.state();
        state.admitted += 1;
        let place = state.admitted;
        let entry = state.cases.entry(case.id.clone()).or_default();
        entry.0 = place;
        let wanted = !entry.1 && self.settings.selection.takes(case);
        if wanted {
            self.progress.planned(case);
        }
        wanted
    }

    /// Records the result of a case, unless it has one.
    pub fn finish(&self, mut case: Case, evidence: Evidence) -> Result<(), BenchError> {
        if self.settings.strict && case.verdict == Verdict::Advisory {
            case.verdict = Verdict::Fail;
        }
        self.settings.known.apply(&mut case);
        let state = &mut *self.state();
        if std::mem::replace(&mut state.cases.entry(case.id.clone()).or_default().1, true) {
            return Ok(());
        }
        if let Some(store) = &mut state.store {
            case.audio = evidence
                .wav
                .map(|it| store.keep(&case.id, "wav", &it))
                .transpose()?;
            for (extension, bytes) in evidence.files {
                case.files.push(store.keep(&case.id, extension, &bytes)?);
            }
        }
        case.rerun = self.rerun(&case);
        if let Some(store) = &mut state.store {
            store.append(&case)?;
        }
        self.progress.finished(&case);
        state.record.cases.push(case);
        if Instant::now() > state.next_save {
            state.save()?;
        }
        Ok(())
    }

    pub fn has_ended(&self, id: &str) -> bool {
        self.state().cases.get(id).is_some_and(|it| it.1)
    }

    /// Notes a case that passes alone, and what went wrong with it after other calls.
    pub fn note_earlier_call(&self, id: String, what: String) {
        self.state().record.after_earlier_calls.insert(id, what);
    }

    pub fn note_bench(&self, key: &str, value: &str) {
        self.state().record.bench.insert(key.into(), value.into());
    }

    /// Whether files of evidence have a place to go.
    pub fn keeps_evidence(&self) -> bool {
        self.state().store.is_some()
    }

    /// Adds to the keys on which a decoder is judged, and to what is not understood of its output.
    pub fn note_output(
        &self,
        judged: impl Iterator<Item = String>,
        unread: impl Iterator<Item = String>,
    ) {
        let record = &mut self.state().record;
        record.judged_on.extend(judged);
        for word in unread {
            record
                .not_understood
                .insert(word.chars().take(MOST_UNREAD_CHARS).collect());
            if record.not_understood.len() > MOST_UNREAD {
                record.not_understood.pop_last();
            }
        }
    }

    /// The command that runs a case that fell short, with its vector if it has one of its own.
    fn rerun(&self, case: &Case) -> Option<String> {
        let mut command = self
            .settings
            .rerun
            .clone()
            .filter(|_| case.verdict > Verdict::Pass)?;
        if let Some(vector) = case.files.iter().find(|name| name.ends_with(".yaml")) {
            let path = self.settings.folder.join(vector).display().to_string();
            command += &format!(" --vectors {}", typed(&path));
        }
        Some(format!("{command} --case {}", case.id))
    }

    /// The known failures that name no case of the suite.
    pub fn stale_known_failures(&self) -> Vec<String> {
        let state = self.state();
        let ids: Vec<_> = state.cases.keys().map(String::as_str).collect();
        self.settings
            .known
            .unmatched(&ids)
            .into_iter()
            .map(String::from)
            .collect()
    }

    /// The verdict of a case that has ended.
    pub fn verdict(&self, id: &str) -> Option<Verdict> {
        self.state()
            .record
            .cases
            .iter()
            .find(|case| case.id == id)
            .map(|case| case.verdict)
    }

    /// Stops the suite if the user has asked for that.
    pub fn check(&self) -> Result<(), BenchError> {
        match interrupted() {
            true => Err(BenchError::Interrupted),
            false => Ok(()),
        }
    }

    /// Ends the run, and writes its reports.
    pub fn close(self, complete: bool) -> Result<Record, BenchError> {
        let mut state = self
            .state
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        state.record.complete = complete;
        state.save()?;
        Ok(state.record)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    fn save(&mut self) -> Result<(), BenchError> {
        self.record
            .cases
            .sort_by_cached_key(|case| self.cases.get(&case.id).copied());
        self.record.finished = now();
        let started = Instant::now();
        let saved = self.store.as_ref().map(|store| store.save(&self.record));
        // A long record must not take more than a small share of the run.
        self.next_save = Instant::now() + SAVE_EVERY.max(30 * started.elapsed());
        saved.unwrap_or(Ok(()))
    }
}

pub(super) fn now() -> String {
    format!("{:.0}", jiff::Timestamp::now())
}
