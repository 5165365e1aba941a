//! The folder that a run leaves.
//!
//! Each result goes into a journal as its case ends. The reports are made from the record, and
//! each replaces the last in one step, so a run that is killed leaves whole files.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Component, Path, PathBuf};

use dsc_reports::{Case, Record};

use crate::device::BenchError;

const JOURNAL: &str = "journal.jsonl";
const RECORD: &str = "report.json";

#[derive(Debug)]
pub(crate) struct Store {
    folder: PathBuf,
    journal: File,
}

impl Store {
    /// Starts a run in `folder`, taking away the evidence that an earlier run left there.
    pub fn create(folder: &Path, record: &Record) -> Result<Self, BenchError> {
        let earlier = fs::read_to_string(folder.join(RECORD)).ok();
        let earlier = earlier.and_then(|text| Record::from_json(&text).ok());
        for case in earlier.iter().flat_map(|record| &record.cases) {
            for name in case.audio.iter().chain(&case.files).map(Path::new) {
                let is_inside = name
                    .components()
                    .all(|it| matches!(it, Component::Normal(_)));
                if is_inside && name.starts_with("evidence") {
                    // One that is gone already is as good.
                    let _ = fs::remove_file(folder.join(name));
                }
            }
        }
        Self::open(folder, record)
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
        replace(&self.folder.join(RECORD), record.to_json().as_bytes())?;
        replace(&self.folder.join("junit.xml"), record.to_junit().as_bytes())?;
        replace(
            &self.folder.join("report.html"),
            record.to_html().as_bytes(),
        )?;
        if record.complete {
            let _ = fs::remove_file(self.folder.join(JOURNAL));
        }
        Ok(())
    }
}

fn line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string") + "\n"
}

fn replace(path: &Path, bytes: &[u8]) -> Result<(), BenchError> {
    let draft = path.with_added_extension("part");
    let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    written.map_err(unwritable(path))
}

fn unwritable(path: &Path) -> impl Fn(std::io::Error) -> BenchError {
    move |error| BenchError::unwritable(path, error)
}
