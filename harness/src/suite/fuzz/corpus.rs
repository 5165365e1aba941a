//! Seeds for fuzzers that have a decoder's code to work with.

use std::path::Path;

use dsc_spec_model::m493::Context;
use dsc_vectors::{Library, System, Vector};

use super::{draw, vector};
use crate::device::BenchError;
use crate::signal::{SampleFormat, render, wav_bytes};
use crate::suite::case_id;
use crate::suite::export::write;

/// Fuzzers work best on short inputs.
const RATE: u32 = 8000;

/// Writes each plain call and `generated` damaged ones, a folder for each form, and counts them.
pub(crate) fn export_corpus(
    library: &Library,
    (system, context): (System, Context),
    seed: u64,
    generated: u64,
    out: &Path,
) -> Result<usize, BenchError> {
    let is_base =
        |it: &&Vector| it.system == system && it.controls.is_empty() && it.plain_call().is_some();
    let bases: Vec<_> = library.vectors(context).iter().filter(is_base).collect();
    let save = |name: &str, vector: &Vector| {
        let name = case_id(name, system.band(context)).replace(['/', '@'], "-");
        let samples = render(&vector.air, RATE);
        let symbols = vector.calls.last().map(|it| {
            it.content
                .sequence
                .symbols()
                .iter()
                .map(|it| it.value())
                .collect()
        });
        let forms = [
            ("symbols", symbols),
            (
                "bits",
                vector
                    .air
                    .bits()
                    .map(|bits| bits.into_iter().map(u8::from).collect()),
            ),
            ("s16le", Some(SampleFormat::S16le.encode(&samples))),
            ("wav", Some(wav_bytes(&samples, RATE))),
        ];
        let mut given = forms
            .into_iter()
            .filter_map(|(form, bytes)| Some((form, bytes?)));
        given.try_for_each(|(form, bytes): (_, Vec<u8>)| write(&out.join(form).join(&name), &bytes))
    };
    bases.iter().try_for_each(|base| save(&base.id, base))?;
    let mut count = bases.len();
    for (candidate, number) in
        (0..generated).filter_map(|number| Some((draw(&bases, seed, number)?, number)))
    {
        let id = format!("fuzz/{system}/{number}");
        save(&id, &vector(library, &candidate, &id)?.1)?;
        count += 1;
    }
    Ok(count)
}
