//! `decode` for a log of NMEA 0183 or NMEA 2000.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicU8, Ordering};

use anyhow::{Context as _, anyhow};
use dsc_reports::printable;
use dsc_spec_model::Finding;
use dsc_spec_model::m493::Edition;
use dsc_spec_model::nmea::{Message, Sentence};
use serde_json::{Map, Value, json};

use super::input::{STDIN, head};
use super::{json_line, remark};
use crate::device::nmea::{Collector, Lines, ReportedCall};
use crate::device::nmea2000::{self, Direction, Format, Line};

/// How calls are printed.
#[derive(Debug, Clone, Copy)]
pub(super) struct Form {
    pub json: bool,
    pub nmea: bool,
    pub nmea2000: Option<Format>,
    pub edition: Edition,
    /// Whether each is given the name of its file.
    pub is_named: bool,
}

/// Whether a file is text with a sentence or a line of the bus in it.
pub(super) fn is_log(path: &Path) -> bool {
    let Some(mut head) = head(path) else {
        return false;
    };
    head.retain(|&byte| byte != 0);
    let is_text = |byte: &&u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let is_audio = [&b"RIFF"[..], b"RF64", b"fLaC", b"OggS", b"ID3"]
        .iter()
        .any(|it| head.starts_with(it));
    let text = String::from_utf8_lossy(&head).replace(|it: char| !it.is_ascii(), "?");
    !is_audio
        && 4 * head.iter().filter(is_text).count() > 3 * head.len()
        && (Sentence::find(&text).next().is_some()
            || text.split(['\r', '\n']).any(|it| Line::read(it).is_some()))
}

/// A message as a gateway of this format would give it.
pub(super) fn bus_lines(message: &nmea2000::Message, format: Format) -> String {
    static COUNTER: AtomicU8 = AtomicU8::new(0);
    let counter = COUNTER.fetch_add(1, Ordering::Relaxed);
    format
        .lines(message, counter, Direction::FromBus)
        .join("\n")
        + "\n"
}

pub(super) fn decode(
    path: &Path,
    form: Form,
    print: &mut dyn FnMut(String) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let name = if path == "-" {
        STDIN.into()
    } else {
        path.display().to_string()
    };
    let input: Box<dyn Read> = match path == "-" {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).with_context(|| name.clone())?),
    };
    let (mut lines, mut collector) = (Lines::default(), Collector::default());
    let mut bus = nmea2000::Calls::default();
    let mut take = |byte: io::Result<u8>| {
        let Some(line) = lines.push(byte.with_context(|| name.clone())?) else {
            return Ok(());
        };
        let line = line.map_err(|error| anyhow!("{name}:{}: {error}", lines.count + 1))?;
        if let Some(line) = Line::read(&line) {
            let calls = bus.push(line, lines.count);
            return calls.iter().try_for_each(|it| print(form.call(&name, it)));
        }
        // Most of a ship's log is of no concern here.
        for sentence in Sentence::find(&line).filter(|it| it.formatter().starts_with("DS")) {
            let parsed = sentence.read();
            let calls = collector.push(&parsed, sentence.is_intact(), lines.count);
            match &parsed.message {
                Message::Transponder(it) if !form.nmea && form.nmea2000.is_none() => {
                    let mut keys = Map::from_iter([
                        ("valid".into(), json!(sentence.is_intact())),
                        ("sentence".into(), json!(sentence.formatter())),
                    ]);
                    keys.extend(it.identity.map(|it| ("vessel".into(), json!(it.mmsi()))));
                    keys.extend(object(it));
                    let rows = keys
                        .iter()
                        .skip(2)
                        .map(|(key, value)| (key.clone(), value.to_string()))
                        .collect();
                    let heading = format!("{} sentence", sentence.formatter());
                    print(form.show(&name, lines.count, heading, keys, rows, &parsed.findings))?;
                }
                Message::Dse(_) if calls.is_none() => remark(format_args!(
                    "{name}:{}: a DSE sentence that belongs to no call",
                    lines.count
                )),
                _ => {}
            }
            calls
                .iter()
                .flatten()
                .try_for_each(|it| print(form.call(&name, it)))?;
        }
        Ok(())
    };
    let ended = io::BufReader::new(input)
        .bytes()
        .chain([Ok(b'\n')])
        .try_for_each(&mut take);
    collector
        .flush()
        .into_iter()
        .chain(bus.flush())
        .try_for_each(|it| print(form.call(&name, &it)))?;
    ended
}

fn object(value: &impl serde::Serialize) -> Map<String, Value> {
    json!(value).as_object().cloned().unwrap_or_default()
}

impl Form {
    fn call(self, file: &str, told: &ReportedCall) -> String {
        // An alert must not be held back for a flaw in its expansion.
        let is_of_expansion = |it: &Finding| it.subject.starts_with("expansion");
        let is_sound = told.valid && told.findings.iter().all(is_of_expansion);
        if !is_sound && (self.nmea || self.nmea2000.is_some()) {
            let line = told.line;
            remark(format_args!(
                "{file}:{line}: a call with a finding is left out"
            ));
        }
        if let Some(format) = self.nmea2000 {
            let lines = is_sound.then(|| bus_lines(&nmea2000::Message::of_reported(told), format));
            return lines.unwrap_or_default();
        } else if self.nmea {
            return told
                .sentences()
                .iter()
                .filter(|_| is_sound)
                .map(|it| format!("{it}\r\n"))
                .collect();
        }
        let meaning = told.meaning();
        let (mut keys, mut rows) = (
            Map::from_iter([("valid".into(), json!(told.valid))]),
            meaning.fields(self.edition),
        );
        keys.extend(object(&meaning));
        if let Some(expansion) = told.expansion() {
            keys.insert("expansion_symbols".into(), json!(expansion.symbols()));
            rows.push(("expansion".into(), expansion.to_string()));
        }
        let state = if told.valid {
            ""
        } else {
            " (DAMAGED: do not rely on it)"
        };
        self.show(
            file,
            told.line,
            meaning.heading() + state,
            keys,
            rows,
            &told.findings,
        )
    }

    fn show(
        self,
        file: &str,
        line: usize,
        heading: String,
        mut keys: Map<String, Value>,
        rows: Vec<(String, String)>,
        findings: &[Finding],
    ) -> String {
        if self.json {
            keys.extend([
                ("findings".into(), json!(findings)),
                ("line".into(), json!(line)),
            ]);
            keys.extend(self.is_named.then(|| ("file".into(), json!(file))));
            return json_line(&keys);
        }
        let file = if self.is_named {
            format!("{file}, ")
        } else {
            String::new()
        };
        let rows = rows
            .into_iter()
            .chain(findings.iter().map(|it| ("finding".into(), it.to_string())));
        let rows: String = rows
            .map(|(label, value)| format!("  {label:<14}{value}\n"))
            .collect();
        printable(&format!("{heading}  [{file}line {line}]\n{rows}")) + "\n"
    }
}
