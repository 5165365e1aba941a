//! The record and its reports, through the public interface.

mod browser;
mod records;
mod render;
mod runs;

use dsc_reports::Record;
use serde_json::Value;

/// An invented record with every field of format version 1. The file never changes.
const VERSION_1: &str = include_str!("../version-1.json");

fn version_1() -> Record {
    Record::from_json(VERSION_1).unwrap()
}

/// The JSON pointer of every value in `value`.
fn pointers(value: &Value) -> Vec<String> {
    let children: Vec<(String, _)> = match value {
        Value::Array(all) => (0..).map(|at: usize| at.to_string()).zip(all).collect(),
        Value::Object(all) => all.iter().map(|(key, it)| (key.clone(), it)).collect(),
        _ => Vec::new(),
    };
    let below = children.into_iter().flat_map(|(key, child)| {
        pointers(child)
            .into_iter()
            .map(move |rest| format!("/{key}{rest}"))
    });
    below.chain([String::new()]).collect()
}

/// The record of version 1, with `text` after every text that can take it.
fn every_text(text: &str) -> Record {
    let mut json: Value = serde_json::from_str(VERSION_1).unwrap();
    for pointer in pointers(&json) {
        let mut changed = json.clone();
        if let Some(Value::String(own)) = changed.pointer_mut(&pointer) {
            *own += text;
            if Record::from_json(&changed.to_string()).is_ok() {
                json = changed;
            }
        }
    }
    let mut record = Record::from_json(&json.to_string()).unwrap();
    record.bench.insert(text.into(), text.into());
    record.device.details.insert(text.into(), text.into());
    record
}
