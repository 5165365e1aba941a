//! Picking calls out of what a decoder prints in its own way, as text or as JSON.

pub(crate) mod angle;
mod group;
pub(crate) mod json;
pub(crate) mod notation;
mod unit;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use dsc_vectors::Key;
use dsc_vectors::yaml::Written;
use regex::Regex;
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{Breakdown, Report, Subject, vocabulary};
use angle::Angle;
pub(crate) use group::Group;
use group::Pattern;
pub(crate) use unit::Unit;

/// The `output` section of a decoder.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OutputSection {
    #[serde(default)]
    pub stream: Stream,
    /// Whether the codes that colour a terminal are to be taken out first.
    #[serde(default)]
    colours: bool,
    /// Where each key is in the decoder's own JSON. With this, every object is a call.
    paths: Option<BTreeMap<Written<Group>, Written<String>>>,
    /// The path of a list of calls within each object.
    calls: Option<Written<String>>,
    /// Matches the first line of each call; in JSON, any line of an object that is a call.
    start: Option<Written<Pattern>>,
    /// If given, a call is valid only if one of its lines matches.
    valid: Option<Written<Pattern>>,
    invalid: Option<Written<Pattern>>,
    rejected: Option<Written<Pattern>>,
    #[serde(default)]
    fields: Vec<Written<Pattern>>,
    #[serde(default)]
    units: BTreeMap<Written<Group>, Written<Unit>>,
    /// The decoder's words for a field that is absent or not known.
    #[serde(default)]
    unknown: Vec<Written<String>>,
    /// For each key, the decoder's own words and what they stand for.
    #[serde(default)]
    words: BTreeMap<Written<Key>, BTreeMap<Written<String>, Value>>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Stream {
    #[default]
    Stdout,
    Stderr,
}

/// The text that a group has in one call.
struct Found {
    text: String,
    line: String,
    /// Where it starts in its line.
    column: usize,
}

type Groups = BTreeMap<Group, Found>;

/// `text` without the codes that colour a terminal.
pub(crate) fn without_colours(text: &str) -> Cow<'_, str> {
    static CODE: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"\x1b\[[0-9;?]*[A-Za-z]").expect("it is fixed"));
    CODE.replace_all(text, "")
}

/// The lines of each call, of which the first is one that `starts`.
pub(crate) fn calls<T>(lines: &[T], starts: impl Fn(&T) -> bool) -> Vec<&[T]> {
    let calls = lines.chunk_by(|_, next| !starts(next));
    calls.filter(|lines| starts(&lines[0])).collect()
}

impl OutputSection {
    /// An error comes with the path of the key at fault.
    pub(super) fn check(&self) -> Result<(), (&'static str, String)> {
        let mut units = self.units.iter();
        if let Some((group, unit)) = units.find(|(group, unit)| !unit.0.suits(group.0.subject)) {
            let why = format!("`{}` cannot be written in `{}`", group.0, unit.0);
            return Err(("output/units", why));
        }
        match (&self.paths, &self.start, &self.calls) {
            (None, None, _) => Err((
                "output",
                "give `start` for text, or `paths` for JSON".into(),
            )),
            (None, _, Some(_)) => Err(("output/calls", "`calls` needs `paths` beside it".into())),
            _ => Ok(()),
        }
    }

    pub fn read(&self, output: &str) -> Result<Vec<Report>, Breakdown> {
        let output = if self.colours {
            without_colours(output)
        } else {
            output.into()
        };
        let starts = |line: &&str| {
            self.start
                .as_ref()
                .is_none_or(|it| it.0.regex.is_match(line))
        };
        let Some(paths) = &self.paths else {
            let lines: Vec<_> = output.lines().collect();
            let report = |lines: &[&str]| self.report(lines, Groups::new(), lines.join("\n"));
            return Ok(calls(&lines, starts)
                .into_iter()
                .filter_map(report)
                .collect());
        };
        let objects = json::objects(&output, self.calls.as_ref().map(|it| it.0.as_str()))?;
        let report = |object: &Value| {
            let leaves = json::leaves(object).into_iter();
            let lines: Vec<_> = leaves
                .map(|(path, text)| format!("{path}: {text}"))
                .collect();
            let lines: Vec<_> = lines.iter().map(String::as_str).collect();
            let found = |(&Written(group), Written(path)): (&Written<Group>, &Written<String>)| {
                Some((group, self.at_path(group, object, path)?))
            };
            let groups = paths.iter().filter_map(found).collect();
            let is_call = lines.iter().any(starts);
            is_call.then(|| self.report(&lines, groups, object.to_string()))?
        };
        Ok(objects.iter().filter_map(report).collect())
    }

    fn at_path(&self, group: Group, object: &Value, path: &str) -> Option<Found> {
        let value = json::at(object, path)?;
        let text = json::text(value);
        let line = format!("{path}: {text}");
        // A number cannot have kept its leading zeros.
        let is_short = value.is_u64() && Unit::NineDigits.suits(group.subject);
        Some(Found {
            text: if is_short && self.unit(group).is_none() {
                format!("{text:0>9}")
            } else {
                text
            },
            line,
            column: path.len() + 2,
        })
    }

    fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.start.iter().chain(&self.fields).map(|it| &it.0)
    }

    /// Adds the first text that each group matches to those that were found by their paths.
    fn search(&self, lines: &[&str], groups: &mut Groups) {
        for &line in lines {
            for pattern in self.patterns().filter(|it| !it.groups.is_empty()) {
                let captures = pattern.regex.captures(line);
                for &(at, group) in &pattern.groups {
                    if let Some(text) = captures.as_ref().and_then(|it| it.get(at)) {
                        groups.entry(group).or_insert_with(|| Found {
                            text: text.as_str().trim().into(),
                            line: line.into(),
                            column: text.start(),
                        });
                    }
                }
            }
        }
    }

    fn report(&self, lines: &[&str], mut groups: Groups, printed: String) -> Option<Report> {
        self.search(lines, &mut groups);
        let has = |pattern: &Option<Written<Pattern>>| {
            let regex = &pattern.as_ref()?.0.regex;
            Some(lines.iter().any(|line| regex.is_match(line)))
        };
        let valid = has(&self.valid) != Some(false) && has(&self.invalid) != Some(true);
        let mut object = Map::from_iter([
            ("valid".into(), valid.into()),
            ("rejected".into(), has(&self.rejected).into()),
        ]);
        let mut subjects: Vec<_> = groups.keys().map(|it| it.subject).collect();
        subjects.dedup();
        for subject in subjects {
            object.extend(
                self.value(subject, &groups)
                    .map(|it| (subject.to_string(), it)),
            );
        }
        let by_pattern = self.patterns().flat_map(|it| &it.groups).map(|it| &it.1);
        let sought = by_pattern.chain(groups.keys()).map(|it| it.subject);
        let unmatched = sought
            .filter(|it| !object.contains_key(&it.to_string()))
            .collect();
        let mut report = Report::from_json(&object.into())?;
        let position = self.position(&groups);
        report.resolution_deg = position.map(|[lat, lon]| lat.last_place.min(lon.last_place));
        for (group, found) in &groups {
            report.lines.push((group.subject, found.line.trim().into()));
            let is_twin =
                |(_, it): &(_, &Found)| it.line == found.line && it.column == found.column;
            let twins = groups.iter().filter(is_twin).map(|(it, _)| it.subject);
            let others = twins.filter(|it| *it != group.subject);
            report.twins.extend(others.map(|it| (group.subject, it)));
        }
        (report.unmatched, report.printed) = (unmatched, printed);
        Some(report)
    }

    fn unit(&self, group: Group) -> Option<Unit> {
        let of_whole = || self.units.iter().find(|it| it.0.0.subject == group.subject);
        let own = self.units.get(&Written(group));
        own.or_else(|| of_whole().map(|it| it.1)).map(|it| it.0)
    }

    /// What the device file says that a word stands for.
    fn word(&self, subject: Subject, text: &str) -> Option<Value> {
        let Subject::Field(key) = subject else {
            return None;
        };
        let is_it = |Written(word): &Written<String>| word.eq_ignore_ascii_case(text);
        let mut words = self.words.get(&Written(key)).into_iter().flatten();
        let is_nothing = vocabulary::is_nothing(text) && !key.is_vts();
        let nothing = (is_nothing || self.unknown.iter().any(is_it)).then_some(Value::Null);
        words
            .find(|it| is_it(it.0))
            .map(|it| it.1.clone())
            .or(nothing)
    }

    /// The value of one key, from its own group or else from its parts.
    fn value(&self, subject: Subject, groups: &Groups) -> Option<Value> {
        let (&first, found) = groups
            .iter()
            .filter(|it| it.0.subject == subject)
            .min_by_key(|it| it.0.is_part())?;
        match (self.word(subject, &found.text), subject) {
            (Some(value), _) => Some(value),
            _ if !first.is_part() => notation::read(subject, &found.text, self.unit(first)),
            (_, Subject::Field(Key::AREA)) => self.area(groups),
            _ => {
                let [lat, lon] = self.position(groups)?;
                Some(json!({"lat": lat.degrees, "lon": lon.degrees}))
            }
        }
    }

    fn position(&self, groups: &Groups) -> Option<[Angle; 2]> {
        match groups.iter().find(|it| it.0.name == Key::POSITION.name()) {
            Some((&group, found)) => angle::pair(&found.text, self.unit(group)),
            None => Some([self.angle(groups, "lat")?, self.angle(groups, "lon")?]),
        }
    }

    fn area(&self, groups: &Groups) -> Option<Value> {
        let degrees = |name| self.angle(groups, name).map(|it| it.degrees);
        let (lat, lon) = (degrees("area_lat")?, degrees("area_lon")?);
        if let Some((height, width)) = degrees("area_height").zip(degrees("area_width")) {
            return Some(angle::of_sides([lat, lon, height, width]));
        }
        angle::of_corners([lat, lon, degrees("area_lat2")?, degrees("area_lon2")?])
    }

    /// The angle in the group `name`, or in `name_deg`, `name_min` and `name_hem` together.
    fn angle(&self, groups: &Groups, name: &str) -> Option<Angle> {
        let part = |end| {
            groups
                .iter()
                .find(|it| it.0.name.strip_prefix(name) == Some(end))
        };
        let parts: Vec<_> = ["", "_deg", "_min"].into_iter().filter_map(part).collect();
        let text = Vec::from_iter(parts.iter().map(|it| it.1.text.as_str())).join(" ");
        let mut angle = angle::one(&text, self.unit(*parts.first()?.0))?;
        let hemisphere = part("_hem").map_or("", |it| &it.1.text);
        if angle::is_negative(hemisphere, name.ends_with("lat")) == Some(true) {
            angle.degrees = -angle.degrees.abs();
        }
        Some(angle)
    }
}

#[cfg(test)]
mod tests {
    use dsc_vectors::yaml::Yaml;

    use super::*;

    fn assert_reads(section: &str, output: &str, expected: &[Value]) -> Vec<Report> {
        let section: OutputSection = Yaml::new("a", section).unwrap().parse(1).unwrap();
        let reports = section.read(output).unwrap();
        let said = |it: &Report| (it.valid, it.symbols.clone(), it.fields.clone());
        assert_eq!(
            Vec::from_iter(reports.iter().map(said)),
            Vec::from_iter(
                expected
                    .iter()
                    .map(|it| said(&Report::from_json(it).unwrap()))
            )
        );
        reports
    }

    #[test]
    fn each_start_opens_a_call() {
        let section = r"
start: '^CALL (?<from>\d+)'
invalid: BAD
fields: ['why: (?<nature>.*)', 'at (?<lat>\S+) (?<lon>\S+)']
words: {nature: {'Taking water': 101}}
";
        let output = "at 1 2\nCALL 217345689\n why: TAKING WATER\n at 50.5N 4.25W\nCALL 1 BAD\n";
        let first =
            json!({"from": "217345689", "nature": 101, "position": {"lat": 50.5, "lon": -4.25}});
        let reports = assert_reads(
            section,
            output,
            &[first, json!({"valid": false, "from": "1"})],
        );
        let nature = Subject::Field(Key::NATURE);
        assert!(
            reports[0]
                .lines
                .contains(&(nature, "why: TAKING WATER".into()))
        );
        assert!(reports[1].unmatched.contains(&nature));
    }

    #[test]
    fn json_of_its_own_is_read_by_paths() {
        let section = r"
paths: {from: ids.0, rx_khz: f, casualty: who, symbols: raw, area_lat: nw.0, area_lon: nw.1,
  area_lat2: se.0, area_lon2: se.1}
start: '^kind: call$'
valid: '^ok: true$'
units: {rx_khz: hz, symbols: hex}
unknown: [nobody]
";
        let output = r#"{"kind": "log"}
{"kind": "call", "ok": false, "ids": [2179063], "f": 8291500, "who": "Nobody", "raw": "66 7F",
 "nw": [55, 175], "se": [50, -177]}"#;
        let area = json!({"lat": 55.0, "lon": 175.0, "height": 5.0, "width": 8.0});
        let call = json!({"valid": false, "from": "002179063", "rx_khz": 8291.5, "casualty": null,
            "symbols": [102, 127], "area": area});
        assert_reads(section, output, &[call]);
    }
}
