//! A first pass over a YAML text, which enforces the limits and notes where everything is.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser, ScalarStyle};

const MAX_DEPTH: usize = 32;

/// A line, if there is one to blame, and what is wrong.
type Fault = (Option<usize>, String);

#[derive(Debug, Default)]
pub(super) struct Survey {
    /// The line of each node, by its path in lower case.
    lines: HashMap<String, usize>,
    words: Vec<Word>,
    version: Option<String>,
}

/// A short scalar, which may turn out to be a misspelt key or fixed word.
#[derive(Debug)]
struct Word {
    text: String,
    /// Counted in characters.
    start: usize,
    is_key: bool,
}

/// A collection that is being read.
enum Open {
    List { next: usize },
    Map { key: Option<String> },
}

impl Survey {
    pub fn of(text: &str) -> Result<Self, Fault> {
        // The parser takes a NUL for the end of its input, and would miss what follows.
        if let Some(at) = text.find('\0') {
            let line = text[..at].matches('\n').count() + 1;
            return Err((Some(line), "is not a text file".into()));
        }
        let mut survey = Self::default();
        let mut open: Vec<(String, Open)> = Vec::new();
        let mut documents = 0;
        for item in Parser::new_from_str(text) {
            let (event, span) = item.map_err(|error| {
                // The parser reads ahead, and may reach a limit of its own first.
                let message = match error.info() {
                    "recursion limit exceeded" => too_deep(),
                    other => other.to_owned(),
                };
                (Some(error.marker().line()), message)
            })?;
            let line = span.start.line();
            let refuse = |message: &str| Err((Some(line), message.to_owned()));
            match event {
                Event::DocumentStart(_) if documents > 0 => {
                    return refuse("has more than one YAML document");
                }
                Event::DocumentStart(_) => documents += 1,
                Event::Alias(_) => {
                    return refuse("YAML aliases are not allowed; write the value out");
                }
                Event::Scalar(value, style, ..) => {
                    let is_key = matches!(open.last(), Some((_, Open::Map { key: None })));
                    if value.len() <= 40 && value.is_ascii() {
                        let start = span.start.index() + usize::from(style != ScalarStyle::Plain);
                        let text = value.to_string();
                        survey.words.push(Word {
                            text,
                            start,
                            is_key,
                        });
                    }
                    if is_key {
                        survey.key(&mut open, &value, line)?;
                    } else if survey.value(&mut open, line)? == "version" {
                        survey.version = Some(value.into_owned());
                    }
                }
                Event::SequenceStart(..) | Event::MappingStart(..) if open.len() == MAX_DEPTH => {
                    return refuse(&too_deep());
                }
                Event::SequenceStart(..) => {
                    let path = survey.value(&mut open, line)?;
                    open.push((path, Open::List { next: 0 }));
                }
                Event::MappingStart(..) => {
                    let path = survey.value(&mut open, line)?;
                    open.push((path, Open::Map { key: None }));
                }
                Event::SequenceEnd | Event::MappingEnd => drop(open.pop()),
                _ => {}
            }
        }
        match documents {
            0 => Err((None, "is empty".into())),
            _ => Ok(survey),
        }
    }

    pub fn version(&self) -> Option<&str> {
        self.version.as_deref()
    }

    /// The line of the node at `path`, or else of its nearest ancestor.
    pub fn line(&self, path: &str) -> Option<usize> {
        let found = self.lines.get(path).copied();
        found.or_else(|| self.line(path.rsplit_once('/')?.0))
    }

    /// Writes `meant` over each `word` in `text`: over the keys, or else over the values.
    /// The two are ASCII of one length, so nothing moves.
    pub fn respell(&self, text: &mut String, word: &str, meant: &str) {
        let offsets: Vec<_> = text.char_indices().map(|(offset, _)| offset).collect();
        let place = |it: &Word| {
            let start = *offsets.get(it.start)?;
            let range = start..start + word.len();
            (it.text == word && text.get(range.clone()) == Some(word)).then_some((it.is_key, range))
        };
        let places: Vec<_> = self.words.iter().filter_map(place).collect();
        let keys = places.iter().any(|(is_key, _)| *is_key);
        for (_, range) in places.into_iter().filter(|(is_key, _)| *is_key == keys) {
            text.replace_range(range, meant);
        }
    }

    fn key(&mut self, open: &mut [(String, Open)], name: &str, line: usize) -> Result<(), Fault> {
        if name.len() > 256 {
            return Err((Some(line), "has a key of more than 256 bytes".into()));
        }
        if let Some((parent, Open::Map { key })) = open.last_mut() {
            let path = join(parent, &name.to_lowercase().replace('/', "~"));
            if let Some(first) = self.lines.insert(path.clone(), line) {
                let message = format!("the key `{name}` is already on line {first}");
                return Err((Some(line), message));
            }
            *key = Some(path);
        }
        Ok(())
    }

    /// Notes that a value starts, and gives its path.
    fn value(&mut self, open: &mut [(String, Open)], line: usize) -> Result<String, Fault> {
        match open.last_mut() {
            None => Ok(String::new()),
            Some((_, Open::Map { key })) => key
                .take()
                .ok_or((Some(line), "a key must be a plain word".into())),
            Some((parent, Open::List { next })) => {
                let path = join(parent, &next.to_string());
                *next += 1;
                self.lines.insert(path.clone(), line);
                Ok(path)
            }
        }
    }
}

fn too_deep() -> String {
    format!("is nested more than {MAX_DEPTH} deep")
}

fn join(parent: &str, name: &str) -> String {
    match parent {
        "" => name.into(),
        _ => format!("{parent}/{name}"),
    }
}
