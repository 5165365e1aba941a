//! The vectors as plain files, for use without this tool.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use dsc_vectors::{Vector, yaml};
use rayon::prelude::*;
use serde_json::json;
use sha2::{Digest, Sha256};

use crate::device::BenchError;
use crate::signal::{render, wav_bytes};

/// The version of the format of the manifest.
const VERSION: u32 = 1;

/// Writes each vector and a manifest, with audio if there is a rate for it, and counts the files.
/// Nothing in them depends on the time or the machine.
pub(crate) fn export(
    vectors: &[&Vector],
    digest: &str,
    rate: Option<u32>,
    out: &Path,
) -> Result<usize, BenchError> {
    let entry = |vector: &&Vector| {
        let band = vector.system.band(vector.context);
        let edition = band.and(Some(vector.context.edition));
        let folder = edition
            .zip(band)
            .map(|(edition, band)| format!("{edition}-{band}/"));
        let stem = folder.unwrap_or_default() + &vector.id;
        let golden = vector.golden();
        let digits = |bits: Vec<bool>| {
            bits.into_iter()
                .map(|it| b'0' + u8::from(it))
                .chain([b'\n'])
                .collect()
        };
        let forms: [(_, Option<Vec<u8>>); 4] = [
            ("json", Some(format!("{golden:#}\n").into())),
            ("yaml", Some(yaml::to_string(&golden).into())),
            ("bits", vector.air.bits().map(digits)),
            (
                "wav",
                rate.map(|rate| wav_bytes(&render(&vector.air, rate), rate)),
            ),
        ];
        let mut files = BTreeMap::new();
        for (extension, bytes) in forms {
            if let Some(bytes) = bytes {
                let path = format!("{stem}.{extension}");
                write(&out.join(&path), &bytes)?;
                let sha256: String = Sha256::digest(&bytes)
                    .iter()
                    .map(|it| format!("{it:02x}"))
                    .collect();
                files.insert(extension, json!({"path": path, "sha256": sha256}));
            }
        }
        Ok((
            files.len(),
            json!({"id": vector.id, "edition": edition, "band": band, "files": files}),
        ))
    };
    let entries: Vec<_> = vectors
        .par_iter()
        .map(entry)
        .collect::<Result<_, BenchError>>()?;
    let (counts, entries): (Vec<usize>, Vec<_>) = entries.into_iter().unzip();
    let manifest = json!({
        "version": VERSION,
        "tool": {"version": env!("CARGO_PKG_VERSION"), "vectors": digest},
        "rate": rate,
        "vectors": entries,
    });
    write(
        &out.join("manifest.json"),
        format!("{manifest:#}\n").as_bytes(),
    )?;
    Ok(counts.iter().sum())
}

pub(super) fn write(path: &Path, bytes: &[u8]) -> Result<(), BenchError> {
    let written =
        fs::create_dir_all(path.parent().unwrap_or(path)).and_then(|()| fs::write(path, bytes));
    written.map_err(|error| BenchError::unwritable(path, error))
}
