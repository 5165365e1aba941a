//! The folder of a run, read back. It may have come from anywhere.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use dsc_reports::{Case, Record, RecordError, Sound};

use crate::device::BenchError;
use crate::signal::{AudioReader, Sketch, wav_bytes};

pub(super) const RECORD: &str = "report.json";

#[derive(Debug)]
pub(crate) struct Saved {
    /// The file of the record.
    pub path: PathBuf,
    pub record: Record,
}

impl Saved {
    /// Reads a record, or the one in a folder.
    pub fn read(path: &Path) -> Result<Self, BenchError> {
        let path = if path.is_dir() {
            path.join(RECORD)
        } else {
            path.into()
        };
        let fault = |why: &dyn std::fmt::Display| BenchError::broken(path.display(), why);
        let mut bytes = Vec::new();
        File::open(&path)
            .and_then(|file| {
                file.take(Record::MAX_BYTES as u64 + 1)
                    .read_to_end(&mut bytes)
            })
            .map_err(|it| fault(&it))?;
        if bytes.len() > Record::MAX_BYTES {
            return Err(fault(&RecordError::TooLarge));
        }
        let text = str::from_utf8(&bytes).map_err(|it| fault(&format!("not UTF-8 text: {it}")))?;
        let record = Record::from_json(text).map_err(|it| fault(&it))?;
        Ok(Self { path, record })
    }

    pub fn folder(&self) -> &Path {
        let parent = self.path.parent().filter(|it| !it.as_os_str().is_empty());
        parent.unwrap_or(Path::new("."))
    }

    /// The file of evidence with this name, if it is really there.
    pub fn evidence(&self, name: &str) -> Option<PathBuf> {
        evidence_in(self.folder(), name)
    }
}

/// Neither the name nor a symbolic link can lead out of the folder's evidence.
pub(super) fn evidence_in(folder: &Path, name: &str) -> Option<PathBuf> {
    let path = folder
        .canonicalize()
        .ok()?
        .join(Case::is_evidence(name).then_some(name)?);
    path.canonicalize()
        .ok()
        .filter(|real| *real == path && real.is_file())
}

/// What the page shows of the audio that a case left in `folder`.
pub(super) fn sound(folder: &Path, record: &Record, case: &Case) -> Option<Sound> {
    let reader = AudioReader::open(&evidence_in(folder, case.audio.as_ref()?)?).ok()?;
    // With no band the audio is not DSC, and there are no tones to trace.
    let sketch = Sketch::of(reader, case.band.or(record.bands.first().copied())?)?;
    let mut sound = Sound::default();
    (sound.wav, sound.is_cut) = (wav_bytes(&sketch.samples, sketch.rate), sketch.is_cut);
    (sound.start_s, sound.step_s) = (sketch.start_s, sketch.step_s);
    sound.frequencies_hz = sketch.frequencies_hz;
    Some(sound)
}
