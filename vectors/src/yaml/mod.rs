//! The one place where YAML is read and written.
//!
//! serde_yaml overwrites a repeated key in silence and expands aliases without bound, so each
//! text is first surveyed by a parser that only streams events.

mod scalar;
mod survey;

use std::io::Read;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

#[doc(hidden)]
pub use scalar::{Symbols, Written};
use survey::Survey;

use crate::{FileError, text};

/// The most bytes that a YAML file may have.
const MAX_BYTES: usize = 16 << 20;
/// How many words of one file may be respelt before it is refused.
const MAX_RESPELLINGS: usize = 64;

/// A YAML text that is within the limits.
#[derive(Debug)]
pub struct Yaml {
    name: String,
    text: String,
    survey: Survey,
}

impl Yaml {
    /// Reads a file.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::new(path.display(), text::read(path, MAX_BYTES)?)
    }

    /// Reads a stream, with the name that errors are to give it.
    pub fn from_reader(name: &str, input: impl Read) -> Result<Self, FileError> {
        Self::new(name, text::read_from(name, input, MAX_BYTES)?)
    }

    /// Takes a text, with the name that errors are to give it.
    pub fn new(name: impl ToString, text: impl Into<String>) -> Result<Self, FileError> {
        let (name, text) = (name.to_string(), text.into());
        match Survey::of(&text) {
            Ok(survey) => Ok(Self { name, text, survey }),
            Err((line, message)) => Err(fault(&name, &text, line, message)),
        }
    }

    /// Reads the text as a `T`, of a format whose newest version is `version`.
    ///
    /// A key or fixed word that differs only in letter case, or in `-` for `_`, is taken as meant.
    pub fn parse<T: DeserializeOwned>(&self, version: u32) -> Result<T, FileError> {
        self.check_version(version)?;
        let mut text = self.text.clone();
        let mut respellings = 0;
        loop {
            let error = match serde_yaml::from_str(&text) {
                Ok(value) => return Ok(value),
                Err(error) => error,
            };
            let line = error.location().map(|place| place.line());
            let message = error.to_string();
            let message = message.split(" at line ").next().unwrap_or_default();
            let unknown = Unknown::within(message);
            match unknown.as_ref().and_then(|it| Some((it.word, it.meant()?))) {
                Some((word, meant)) if respellings < MAX_RESPELLINGS => {
                    self.survey.respell(&mut text, word, meant);
                    respellings += 1;
                }
                _ => {
                    let message = unknown.map_or(message.into(), |it| it.explain());
                    return Err(fault(&self.name, &self.text, line, message));
                }
            }
        }
    }

    /// An error at the node with this path, such as `vectors/3/like`, or as near to it as exists.
    pub fn error(&self, path: &str, message: impl ToString) -> FileError {
        FileError::new(&self.name, message).at(self.survey.line(path))
    }

    /// The text itself.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// A file that states no version has the first.
    fn check_version(&self, newest: u32) -> Result<(), FileError> {
        let message = match self.survey.version().map(|it| it.trim().parse::<u32>()) {
            Some(Ok(0) | Err(_)) => format!("`version` must be a whole number, such as {newest}"),
            Some(Ok(stated)) if stated > newest => {
                format!("has format version {stated}, and this release reads up to {newest}")
            }
            _ => return Ok(()),
        };
        Err(self.error("version", message))
    }
}

/// The error of a text that cannot be read. A no-break space, as pasted from a web page, looks
/// like a space and is none to YAML, so one that stands where a space must is named instead.
fn fault(name: &str, text: &str, line: Option<usize>, message: String) -> FileError {
    let is_misled = |line: &str| {
        let line = line.split('#').next().unwrap_or(line);
        let start = line.trim_start_matches([' ', '-']);
        start.starts_with('\u{a0}') || line.contains(":\u{a0}")
    };
    match text.lines().position(is_misled) {
        Some(index) => FileError::new(name, "has a no-break space; type a plain one in its place")
            .at(Some(index + 1)),
        None => FileError::new(name, message).at(line),
    }
}

/// Writes a value as YAML.
#[doc(hidden)]
pub fn to_string(value: &impl Serialize) -> String {
    serde_yaml::to_string(value).expect("plain data can be written")
}

/// The known word that `word` was probably meant to be.
#[doc(hidden)]
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let scored = known.into_iter();
    let scored = scored.map(|known| (strsim::jaro_winkler(&word, known), known));
    let best = scored.max_by(|a, b| a.0.total_cmp(&b.0));
    best.filter(|(score, _)| *score > 0.8).map(|(_, word)| word)
}

/// What serde says of a key or word that it does not know.
struct Unknown<'a> {
    kind: &'static str,
    word: &'a str,
    known: Vec<&'a str>,
}

impl<'a> Unknown<'a> {
    fn within(message: &'a str) -> Option<Self> {
        let kinds = [("unknown field `", "key"), ("unknown variant `", "word")];
        let find = |(mark, kind)| Some((message.split_once(mark)?.1, kind));
        let (rest, kind) = kinds.into_iter().find_map(find)?;
        let (word, known) = rest.rsplit_once("`, expected")?;
        let known = known.split('`').skip(1).step_by(2).collect();
        Some(Self { kind, word, known })
    }

    fn meant(&self) -> Option<&'a str> {
        let plain = |word: &str| word.to_ascii_lowercase().replace(['-', ' '], "_");
        let mut known = self.known.iter().copied();
        known.find(|known| plain(known) == plain(self.word))
    }

    fn explain(&self) -> String {
        let Self { kind, word, known } = self;
        match nearest(word, known.iter().copied()) {
            Some(near) => format!("unknown {kind} `{word}`; did you mean `{near}`?"),
            None => format!("unknown {kind} `{word}`; expected {}", known.join(", ")),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;
    use serde::Deserialize;

    use super::*;

    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Sample {
        version: Option<Written<u32>>,
        time_limit: u32,
        title: Option<String>,
    }

    fn parse(text: &str) -> Result<Sample, String> {
        let parsed = Yaml::new("a.yaml", text).and_then(|yaml| yaml.parse(1));
        parsed.map_err(|error| error.to_string())
    }

    #[test]
    fn letter_case_in_a_key_does_not_matter_and_values_keep_theirs() {
        let sample = parse("# 5°\nTitle: Title\n\"Time-Limit\": 3").unwrap();
        assert_eq!((sample.time_limit, sample.title), (3, Some("Title".into())));
    }

    #[test]
    fn a_version_may_be_quoted() {
        assert_eq!(
            parse("version: '1'\ntime_limit: 3").unwrap().version,
            Some(Written(1))
        );
    }

    #[rstest]
    #[case(
        "title: a\ntime_limt: 3",
        "a.yaml:2: unknown key `time_limt`; did you mean `time_limit`?"
    )]
    #[case(
        "colour: 3",
        "a.yaml:1: unknown key `colour`; expected version, time_limit, title"
    )]
    #[case(
        "title: a\n\nTitle: b",
        "a.yaml:3: the key `Title` is already on line 1"
    )]
    #[case(
        "title: &t a\nx: *t",
        "a.yaml:2: YAML aliases are not allowed; write the value out"
    )]
    #[case(
        "version: 2\nnew: 1",
        "a.yaml:1: has format version 2, and this release reads up to 1"
    )]
    #[case(
        "version:\ntime_limit: 1",
        "a.yaml:1: `version` must be a whole number, such as 1"
    )]
    #[case(
        "title: a\ntime_limit:\u{a0}1\n",
        "a.yaml:2: has a no-break space; type a plain one in its place"
    )]
    #[case(&"[".repeat(9000), "a.yaml:1: is nested more than 32 deep")]
    #[case(&"[".repeat(100), "a.yaml:1: is nested more than 32 deep")]
    #[case("title: a\n---\ntitle: b", "a.yaml:2: has more than one YAML document")]
    #[case("# nothing\n", "a.yaml: is empty")]
    fn faults_are_placed(#[case] text: &str, #[case] message: &str) {
        assert_eq!(parse(text).unwrap_err(), message);
    }

    #[test]
    fn a_path_leads_to_its_line_or_its_parent() {
        let yaml = Yaml::new("a", "list:\n  - a: 1\n  - a: 2\n    b: 3\n").unwrap();
        let line = |path| yaml.error(path, "").line;
        assert_eq!([line("list/1/b"), line("list/1/c")], [Some(4), Some(3)]);
    }
}
