//! SigMF: the part of a description that says how to read its samples, and where those are.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::json;

use super::error;
use crate::audio::Coding;
use crate::{AudioError, AudioReader};

pub(super) const META: &str = "sigmf-meta";
pub(super) const DATA: &str = "sigmf-data";
pub(super) const ARCHIVE: &str = "sigmf";
const MOST_META_BYTES: u64 = 64 << 20;

struct Description {
    coding: Coding,
    /// Two for IQ.
    channels: usize,
    rate: Option<u32>,
    centre_hz: Option<f64>,
    /// The file of the samples, if that is not named as usual, and what it has around them.
    dataset: Option<String>,
    header_bytes: u64,
    trailing_bytes: u64,
}

/// Some bytes of a file.
struct Part {
    path: PathBuf,
    start: u64,
    len: u64,
}

impl Part {
    fn whole(path: PathBuf) -> Result<Self, AudioError> {
        let len = path.metadata().map_err(|cause| error(&path, cause))?.len();
        Ok(Self {
            path,
            start: 0,
            len,
        })
    }

    fn open(&self) -> io::Result<io::Take<File>> {
        let mut file = File::open(&self.path)?;
        file.seek(SeekFrom::Start(self.start))?;
        Ok(file.take(self.len))
    }

    fn description(&self) -> Result<Description, AudioError> {
        let mut text = String::new();
        let got = self
            .open()
            .and_then(|it| it.take(MOST_META_BYTES).read_to_string(&mut text));
        got.map_err(|cause| error(&self.path, cause))?;
        read(&text).map_err(|cause| error(&self.path, cause))
    }
}

/// The numbers of a recording, in one channel or two, and its radio frequency.
pub(super) fn open(
    path: &Path,
    rate: Option<u32>,
) -> Result<(AudioReader, Option<f64>), AudioError> {
    let (said, mut data) = if path
        .extension()
        .is_some_and(|it| it.eq_ignore_ascii_case(ARCHIVE))
    {
        in_archive(path)?
    } else {
        let said = Part::whole(path.with_extension(META))?.description()?;
        let named = said.dataset.as_ref().map(|it| path.with_file_name(it));
        (
            said,
            Part::whole(named.unwrap_or(path.with_extension(DATA)))?,
        )
    };
    data.start = data.start.saturating_add(said.header_bytes);
    data.len = data
        .len
        .saturating_sub(said.header_bytes)
        .saturating_sub(said.trailing_bytes);
    let unrated = || {
        error(
            &data.path,
            "the samples do not say their rate, and none was given",
        )
    };
    let rate = said.rate.or(rate).ok_or_else(unrated)?;
    let input = data.open().map_err(|cause| error(&data.path, cause))?;
    let name = data.path.display().to_string();
    Ok((
        AudioReader::pcm(Box::new(input), &name, rate, said.coding, said.channels),
        said.centre_hz,
    ))
}

/// The one recording in an archive, which is read where it lies.
fn in_archive(path: &Path) -> Result<(Description, Part), AudioError> {
    let list = || -> io::Result<Vec<(PathBuf, Part)>> {
        let mut archive = tar::Archive::new(File::open(path)?);
        let part = |entry: io::Result<tar::Entry<'_, File>>| {
            let entry = entry?;
            let (start, len) = (entry.raw_file_position(), entry.size());
            Ok((
                entry.path()?.into_owned(),
                Part {
                    path: path.into(),
                    start,
                    len,
                },
            ))
        };
        archive.entries_with_seek()?.map(part).collect()
    };
    let mut parts =
        list().map_err(|cause| error(path, format!("it is not a SigMF archive: {cause}")))?;
    // macOS puts a hidden file beside each.
    parts.retain(|it| {
        it.0.file_name()
            .is_some_and(|it| !it.as_encoded_bytes().starts_with(b"._"))
    });
    let metas: Vec<_> = parts
        .iter()
        .filter(|it| it.0.extension().is_some_and(|it| it == META))
        .collect();
    let [(name, meta)] = metas[..] else {
        return Err(error(
            path,
            format!(
                "it holds {} recordings, and not one; unpack it",
                metas.len()
            ),
        ));
    };
    let said = meta.description()?;
    let wanted = said
        .dataset
        .as_ref()
        .map_or(name.with_extension(DATA), |it| name.with_file_name(it));
    let data = parts.into_iter().find(|it| it.0 == wanted);
    let lacking = || error(path, format!("it lacks {}", wanted.display()));
    Ok((said, data.ok_or_else(lacking)?.1))
}

/// How a `core:datatype` writes a number, and how many numbers make a sample.
fn coding(datatype: &str) -> Option<(Coding, usize)> {
    let (number, order) = datatype.split_once('_').unwrap_or((datatype, "le"));
    let channels = ["r", "c"].iter().position(|it| number.starts_with(it))? + 1;
    let like = match &number[1..] {
        "u8" => return Some((Coding::U8, channels)),
        "i8" => return Some((Coding::S8, channels)),
        "i16" | "u16" => &Coding::S16,
        "i32" | "u32" => &Coding::S32,
        "f32" => &Coding::F32,
        "f64" => &Coding::F64,
        _ => return None,
    };
    let (is_big_endian, is_unsigned) = (order == "be", number[1..].starts_with('u'));
    let odd = Coding::Odd {
        like,
        is_big_endian,
        is_unsigned,
    };
    let coding = if is_big_endian || is_unsigned {
        odd
    } else {
        *like
    };
    ["le", "be"].contains(&order).then_some((coding, channels))
}

#[derive(Deserialize)]
struct Meta {
    global: Global,
    #[serde(default)]
    captures: Vec<Capture>,
}

#[derive(Deserialize)]
struct Global {
    #[serde(rename = "core:datatype")]
    datatype: String,
    #[serde(rename = "core:sample_rate")]
    rate: Option<f64>,
    #[serde(rename = "core:num_channels")]
    channels: Option<u64>,
    #[serde(rename = "core:dataset")]
    dataset: Option<String>,
    #[serde(rename = "core:trailing_bytes", default)]
    trailing_bytes: u64,
}

#[derive(Deserialize)]
struct Capture {
    #[serde(rename = "core:frequency")]
    centre_hz: Option<f64>,
    #[serde(rename = "core:header_bytes", default)]
    header_bytes: u64,
}

fn read(text: &str) -> Result<Description, String> {
    let text = text.trim_start_matches('\u{feff}');
    let Meta { global, captures } = serde_json::from_str(text).map_err(|it| it.to_string())?;
    let Some((coding, channels)) = coding(&global.datatype) else {
        let found = global.datatype;
        return Err(format!(
            "core:datatype is {found:?}, not one such as cu8, ci16_le or cf32_le"
        ));
    };
    if global
        .dataset
        .as_ref()
        .is_some_and(|it| it.contains(['/', '\\', ':']) || it == "..")
    {
        return Err("core:dataset must name a file in the same folder".into());
    }
    if global.channels.is_some_and(|channels| channels != 1) {
        return Err("core:num_channels must be 1".into());
    }
    if captures
        .iter()
        .skip(1)
        .any(|capture| capture.header_bytes != 0)
    {
        return Err("core:header_bytes is supported only in the first capture".into());
    }
    let mut centres = captures.iter().filter_map(|capture| capture.centre_hz);
    let centre_hz = centres.next();
    if centres.any(|other| Some(other) != centre_hz) {
        return Err("core:frequency changes between captures; split the recording".into());
    }
    // Rounding a rate would move every figure, so one that matters is refused.
    let whole = |rate: f64| match (rate / rate.round() - 1.0).abs() < 1e-6 && rate > 0.0 {
        true => Ok(rate.round() as u32),
        false => Err(format!(
            "core:sample_rate is {rate}, not a whole number above 0"
        )),
    };
    Ok(Description {
        coding,
        channels,
        dataset: global.dataset,
        header_bytes: captures.first().map_or(0, |it| it.header_bytes),
        trailing_bytes: global.trailing_bytes,
        rate: global.rate.map(whole).transpose()?,
        centre_hz,
    })
}

/// The description of samples in `cf32_le`.
pub(super) fn write(rate: u32, centre_hz: Option<f64>) -> String {
    let mut capture = json!({"core:sample_start": 0});
    if let Some(hz) = centre_hz {
        capture["core:frequency"] = hz.into();
    }
    let meta = json!({
        "global": {"core:datatype": "cf32_le", "core:sample_rate": rate, "core:version": "1.0.0"},
        "captures": [capture],
        "annotations": [],
    });
    format!("{meta:#}\n")
}
