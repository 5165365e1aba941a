//! The folder that a run leaves.
//!
//! Each result goes into a journal as its case ends. The reports are made from the record, and
//! each replaces the last in one step, so a run that is killed leaves whole files.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use dsc_reports::{Case, Record};

use super::saved::{RECORD, Saved, evidence_in, sound};
use crate::device::{BenchError, RADIO};

const JOURNAL: &str = "journal.jsonl";

#[derive(Debug)]
pub(crate) struct Store {
    folder: PathBuf,
    journal: File,
}

impl Store {
    /// Starts a run in `folder`, taking away the evidence that an earlier run left there.
    pub fn create(folder: &Path, record: &Record) -> Result<Self, BenchError> {
        Self::set_aside(folder)?;
        let earlier = Saved::read(&folder.join(RECORD)).ok();
        for case in earlier.iter().flat_map(|it| &it.record.cases) {
            let names = case.audio.iter().chain(&case.files);
            for path in names.filter_map(|name| evidence_in(folder, name)) {
                // One that is gone already is as good.
                let _ = fs::remove_file(path);
            }
        }
        Self::open(folder, record)
    }

    /// Moves the finished run of a radio, which took real time, into a folder within `folder`.
    pub fn set_aside(folder: &Path) -> Result<(), BenchError> {
        let is_dear = |it: &Saved| it.record.device.kind == RADIO && it.record.complete;
        if !Saved::read(&folder.join(RECORD)).is_ok_and(|it| is_dear(&it)) {
            return Ok(());
        }
        let mut names = (1..).map(|count| folder.join(format!("earlier-{count}")));
        let kept = names
            .find(|it| it.symlink_metadata().is_err())
            .unwrap_or_default();
        fs::create_dir(&kept).map_err(unwritable(&kept))?;
        for name in ["evidence", "report.html", "junit.xml", RECORD] {
            let from = folder.join(name);
            if from.exists() {
                fs::rename(&from, kept.join(name)).map_err(unwritable(&from))?;
            }
        }
        Ok(())
    }

    /// The record of the run that was last going on in `folder`, as far as it got.
    pub fn recover(folder: &Path) -> Result<Record, BenchError> {
        let path = folder.join(JOURNAL);
        let fault = |why: &dyn std::fmt::Display| BenchError::broken(path.display(), why);
        let text = fs::read(&path).map_err(|it| fault(&format!("no run to go on with: {it}")))?;
        let text = String::from_utf8_lossy(&text);
        // A last line with no end was being written when the run was killed.
        let mut lines = text.split_inclusive('\n').filter(|it| it.ends_with('\n'));
        let mut record = Record::from_json(lines.next().unwrap_or("")).map_err(|it| fault(&it))?;
        for (line, number) in lines.zip(2..) {
            let case = serde_json::from_str(line);
            record
                .cases
                .push(case.map_err(|it| fault(&format!("line {number}: {it}")))?);
        }
        Ok(record)
    }

    /// Opens `folder` with a journal that starts from `record`.
    pub fn open(folder: &Path, record: &Record) -> Result<Self, BenchError> {
        fs::create_dir_all(folder).map_err(unwritable(folder))?;
        let path = folder.join(JOURNAL);
        replace(&path, line(record).as_bytes())?;
        let journal = File::options()
            .append(true)
            .open(&path)
            .map_err(unwritable(&path))?;
        let store = Self {
            folder: folder.into(),
            journal,
        };
        store.save(record)?;
        Ok(store)
    }

    pub fn append(&mut self, case: &Case) -> Result<(), BenchError> {
        let written = self.journal.write_all(line(case).as_bytes());
        written.map_err(unwritable(&self.folder.join(JOURNAL)))
    }

    /// Keeps a file of evidence for a case, and gives its name within the folder.
    pub fn keep(&self, id: &str, extension: &str, bytes: &[u8]) -> Result<String, BenchError> {
        let name = format!("evidence/{id}.{extension}");
        let path = self.folder.join(&name);
        let folder = path.parent().unwrap_or(&self.folder);
        let written = fs::create_dir_all(folder).and_then(|()| fs::write(&path, bytes));
        written.map(|()| name).map_err(unwritable(&path))
    }

    /// Writes the three reports. A complete run needs its journal no more.
    pub fn save(&self, record: &Record) -> Result<(), BenchError> {
        // Reading audio is too slow for the saves in the course of a run.
        Self::write(&self.folder, record, record.complete)?;
        if record.complete {
            let _ = fs::remove_file(self.folder.join(JOURNAL));
        }
        Ok(())
    }

    /// Writes the record and the reports that are made from it.
    pub fn write(folder: &Path, record: &Record, with_audio: bool) -> Result<(), BenchError> {
        replace(&folder.join(RECORD), record.to_json().as_bytes())?;
        Self::render(folder, record, with_audio)
    }

    /// Writes only the reports that are made from the record.
    pub fn render(folder: &Path, record: &Record, with_audio: bool) -> Result<(), BenchError> {
        replace(&folder.join("junit.xml"), record.to_junit().as_bytes())?;
        let html = record.to_html_with(|case| with_audio.then(|| sound(folder, record, case))?);
        replace(&folder.join("report.html"), html.as_bytes())
    }

    /// Gives `folder` the file `from` as its evidence of this name.
    pub fn copy(from: &Path, folder: &Path, name: &str) -> Result<(), BenchError> {
        if evidence_in(folder, name).as_deref() == Some(from) {
            return Ok(());
        }
        let to = folder.join(name);
        if to
            .ancestors()
            .take_while(|it| *it != folder)
            .any(Path::is_symlink)
        {
            return Err(BenchError::broken(
                to.display(),
                "evidence is not written through a symbolic link",
            ));
        }
        let copied =
            fs::create_dir_all(to.parent().unwrap_or(folder)).and_then(|()| fs::copy(from, &to));
        copied.map(drop).map_err(unwritable(&to))
    }
}

fn line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string") + "\n"
}

fn replace(path: &Path, bytes: &[u8]) -> Result<(), BenchError> {
    let draft = path.with_added_extension("part");
    // A folder from elsewhere could have a link by that name.
    let _ = fs::remove_file(&draft);
    let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    written.map_err(unwritable(path))
}

fn unwritable(path: &Path) -> impl Fn(std::io::Error) -> BenchError {
    move |error| BenchError::unwritable(path, error)
}
