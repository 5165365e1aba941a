//! Picking calls out of the plain text that a decoder prints.

mod angle;

use std::collections::BTreeMap;
use std::str::FromStr;

use dsc_vectors::yaml::{self, Written};
use dsc_vectors::{Key, Kind, text};
use regex::Regex;
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::process::Finished;
use super::{Report, Subject};

/// The names of groups that hold part of a field, or what is no field.
const PARTS: [&str; 14] = [
    "symbols",
    "expansion_symbols",
    "lat",
    "lat_deg",
    "lat_min",
    "lat_hem",
    "lon",
    "lon_deg",
    "lon_min",
    "lon_hem",
    "area_lat",
    "area_lon",
    "area_height",
    "area_width",
];

/// The `output` section of a decoder.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Patterns {
    #[serde(default)]
    stream: Stream,
    /// Matches the first line of each call.
    start: Written<Pattern>,
    /// If given, a call is valid only if one of its lines matches.
    valid: Option<Written<Pattern>>,
    invalid: Option<Written<Pattern>>,
    rejected: Option<Written<Pattern>>,
    #[serde(default)]
    fields: Vec<Written<Pattern>>,
    /// For each key, the decoder's own words and what they stand for.
    #[serde(default)]
    words: BTreeMap<Written<Key>, BTreeMap<Written<String>, Value>>,
}

#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Stream {
    #[default]
    Stdout,
    Stderr,
}

/// A regular expression whose named groups are all known.
#[derive(Debug)]
struct Pattern(Regex);

impl FromStr for Pattern {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let regex = Regex::new(text).map_err(|error| error.to_string())?;
        let whole = Key::all().filter(|key| !matches!(key.kind(), Kind::Position | Kind::Area));
        let known: Vec<_> = whole.map(Key::name).chain(PARTS).collect();
        let unknown = regex
            .capture_names()
            .flatten()
            .find(|it| !known.contains(it));
        match unknown.map(|name| (name, yaml::nearest(name, known.iter().copied()))) {
            None => Ok(Self(regex)),
            Some((name, Some(near))) => {
                Err(format!("unknown group `{name}`; did you mean `{near}`?"))
            }
            Some((name, None)) => Err(format!(
                "unknown group `{name}`; expected {}",
                known.join(", ")
            )),
        }
    }
}

impl Patterns {
    pub fn read(&self, finished: &Finished) -> Vec<Report> {
        let output = text::decode(match self.stream {
            Stream::Stdout => &finished.stdout,
            Stream::Stderr => &finished.stderr,
        });
        let lines: Vec<_> = output.lines().collect();
        let starts = |line: &str| self.start.0.0.is_match(line);
        let calls = lines.chunk_by(|_, next| !starts(next));
        let calls = calls.filter(|lines| starts(lines[0]));
        calls.filter_map(|lines| self.report(lines)).collect()
    }

    fn report(&self, lines: &[&str]) -> Option<Report> {
        let found = |pattern: &Option<Written<Pattern>>| {
            let Written(Pattern(regex)) = pattern.as_ref()?;
            Some(lines.iter().any(|line| regex.is_match(line)))
        };
        let valid = found(&self.valid) != Some(false) && found(&self.invalid) != Some(true);
        let sourced = self.groups(lines);
        let groups: BTreeMap<_, _> = sourced
            .iter()
            .map(|(&name, &(text, _))| (name, text))
            .collect();
        let mut object: Map<_, _> = Map::new();
        for (&name, &text) in &groups {
            if !is_angle(name) {
                object.insert(name.into(), self.value(name, text));
            }
        }
        object.insert("valid".into(), valid.into());
        object.insert("rejected".into(), found(&self.rejected).into());
        let angle = |name| angle::of(&groups, name).map(|it| it.degrees);
        let position = json!({"lat": angle("lat"), "lon": angle("lon")});
        let [lat, lon, height, width] =
            ["area_lat", "area_lon", "area_height", "area_width"].map(angle);
        let area = json!({"lat": lat, "lon": lon, "height": height, "width": width});
        for (key, value) in [("position", position), ("area", area)] {
            object.extend((!value["lat"].is_null()).then(|| (key.into(), value)));
        }
        let mut report = Report::from_json(&object.into())?;
        report.resolution_deg = angle::of(&groups, "lat").map(|it| it.last_place);
        let source = |(name, (_, line)): (&str, (_, &str))| {
            let subject = match name {
                _ if name.starts_with("area_") => Subject::Field(Key::AREA),
                _ if is_angle(name) => Subject::Field(Key::POSITION),
                _ => name.parse().ok()?,
            };
            Some((subject, line.trim().into()))
        };
        report.lines = sourced.into_iter().filter_map(source).collect();
        Some(report)
    }

    /// The first text that each group matched, and its line.
    fn groups<'a>(&'a self, lines: &[&'a str]) -> BTreeMap<&'a str, (&'a str, &'a str)> {
        let mut groups = BTreeMap::new();
        for line in lines {
            for Written(Pattern(regex)) in std::iter::once(&self.start).chain(&self.fields) {
                let Some(captures) = regex.captures(line) else {
                    continue;
                };
                for name in regex.capture_names().flatten() {
                    if let Some(text) = captures.name(name) {
                        groups.entry(name).or_insert((text.as_str().trim(), *line));
                    }
                }
            }
        }
        groups
    }

    fn value(&self, name: &str, text: &str) -> Value {
        let words = name
            .parse()
            .ok()
            .and_then(|key| self.words.get(&Written(key)));
        let mut words = words.into_iter().flatten();
        let word = words.find(|(Written(word), _)| word.eq_ignore_ascii_case(text));
        word.map_or_else(|| text.into(), |(_, value)| value.clone())
    }
}

/// Whether a group holds a part of a position or an area.
fn is_angle(name: &str) -> bool {
    ["lat", "lon", "area_"]
        .iter()
        .any(|it| name.starts_with(it))
}

#[cfg(test)]
mod tests {
    use dsc_vectors::yaml::Yaml;

    use super::*;

    const SECTION: &str = r"
start: '^CALL (?<from>\d+)'
invalid: BAD
fields: ['why: (?<nature>.*)', 'at (?<lat>\S+) (?<lon>\S+)']
words: {nature: {'Taking water': 101}}
";

    #[test]
    fn each_start_opens_a_call() {
        let patterns: Patterns = Yaml::new("a", SECTION).unwrap().parse(1).unwrap();
        let stdout = "at 1 2\nCALL 217345689\n why: TAKING WATER\n at 50.5N 4.25W\nCALL 1 BAD\n";
        let finished = Finished {
            stdout: stdout.into(),
            ..Finished::default()
        };
        let first =
            json!({"from": "217345689", "nature": 101, "position": {"lat": 50.5, "lon": -4.25}});
        let expected = [first, json!({"valid": false, "from": "1"})];
        let said = |it: &Report| (it.valid, it.fields.clone());
        let reports = patterns.read(&finished);
        assert_eq!(
            Vec::from_iter(reports.iter().map(said)),
            expected.map(|it| said(&Report::from_json(&it).unwrap()))
        );
        assert!(
            reports[0]
                .lines
                .contains(&(Subject::Field(Key::NATURE), "why: TAKING WATER".into()))
        );
    }

    #[test]
    fn a_misspelt_group_is_refused() {
        let error = "(?<natur>.*)".parse::<Pattern>().unwrap_err();
        assert_eq!(error, "unknown group `natur`; did you mean `nature`?");
    }
}
