//! Off-air VHF clips, from the folder that `DSC_FIELD_DATA` names.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use anyhow::{Context, Result};
use dsc_conformance::signal::{AudioReader, Receiver, Reception};
use dsc_spec_model::m493::{Field, Layout, Symbol};
use serde::Deserialize;

use crate::{heading, row};

#[derive(Deserialize)]
struct Label {
    file: String,
    calls: Vec<Vec<u8>>,
}

type Symbols = Vec<Option<Symbol>>;

fn sender(symbols: &Symbols) -> Option<Symbols> {
    Some(symbols[Layout::of(symbols).span(Field::SelfId)?].to_vec())
}

fn address(symbols: &Symbols) -> Option<Symbols> {
    Some(symbols[Layout::of(symbols).span(Field::Address)?].to_vec())
}

pub fn clips(list: u64) -> Result<()> {
    let folder = std::env::var_os("DSC_FIELD_DATA").context("DSC_FIELD_DATA is not set")?;
    let folder = PathBuf::from(folder).join("vhf");
    let mut labels = BTreeMap::new();
    for line in std::fs::read_to_string(folder.join("labels.jsonl"))?.lines() {
        let label: Label = serde_json::from_str(line)?;
        let symbols = |call: &Vec<u8>| call.iter().map(|&value| Symbol::new(value)).collect();
        labels.insert(
            label.file,
            label.calls.iter().map(symbols).collect::<Vec<Symbols>>(),
        );
    }
    labels.retain(|_, calls| !calls.is_empty());
    let labelled = || labels.values().flatten();
    let stations = labelled().flat_map(|call| [sender(call), address(call)]);
    let stations: HashSet<_> = stations.flatten().collect();

    let mut files: Vec<_> = std::fs::read_dir(&folder)?
        .flatten()
        .map(|it| it.file_name())
        .collect();
    files.sort();
    let (mut found, mut more, mut recovered, mut broken) = (0, 0, Vec::new(), 0);
    for file in files
        .iter()
        .filter_map(|it| it.to_str())
        .filter(|it| it.ends_with(".mp3"))
    {
        let mut reader = AudioReader::open(&folder.join(file))?;
        let calls = Receiver::new(reader.rate(), None)?.receive(&reader.read_to_end()?);
        let mut wanted = labels.get(file).cloned().unwrap_or_default();
        for call in &calls {
            let label = wanted
                .iter()
                .position(|it| call.valid && *it == call.symbols);
            match label.map(|index| wanted.remove(index)) {
                Some(_) => found += 1,
                None if list > 0 => describe(file, call),
                None => {}
            }
            more += usize::from(call.valid && label.is_none() && labels.contains_key(file));
        }
        if !labels.contains_key(file) {
            let valid: Vec<_> = calls.iter().filter(|call| call.valid).cloned().collect();
            broken += usize::from(valid.is_empty() && !calls.is_empty());
            recovered.extend((!valid.is_empty()).then_some(valid));
        }
    }
    let calls = || recovered.iter().flatten();
    let is_known =
        |call: &&Reception| sender(&call.symbols).is_some_and(|it| stations.contains(&it));
    let is_repeat = |call: &&Reception| labelled().any(|it| *it == call.symbols);
    heading(&["Off-air VHF", "Count"]);
    row(
        "Labelled calls received",
        [format!("{found} of {}", labelled().count())],
    );
    row("Further valid calls in labelled clips", [more]);
    row("Unlabelled clips that give a valid call", [recovered.len()]);
    row("Valid calls in them", [calls().count()]);
    row(
        "of which from a station named in a labelled call",
        [calls().filter(is_known).count()],
    );
    row(
        "of which equal to a labelled call",
        [calls().filter(is_repeat).count()],
    );
    row("Unlabelled clips that give only a broken call", [broken]);
    Ok(())
}

fn describe(file: &str, call: &Reception) {
    let spell = |symbol: &Option<Symbol>| symbol.map_or("__".to_owned(), |it| it.to_string());
    let symbols: Vec<_> = call.symbols.iter().map(spell).collect();
    println!(
        "{file} {:5.2}-{:5.2} s {:4.1} dB {:6} {} ECC {}",
        call.start_s,
        call.end_s,
        call.snr_db,
        if call.valid { "valid" } else { "broken" },
        symbols.join(" "),
        spell(&call.ecc),
    );
}
