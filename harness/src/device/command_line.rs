//! A user's command, with places in it for file names and settings.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::str::FromStr;

use super::BenchError;
use super::process::Finished;

/// Characters that mean something to a shell, outside quotes.
const OPERATORS: &str = if cfg!(windows) {
    "|&<>"
} else {
    "|&;<>()$`*?~\n"
};

/// A command as a user would type it. It runs without a shell unless it needs one, as for a
/// pipe. Even then the values are no part of its text: `sh` has them as arguments, and `cmd` as
/// variables.
#[derive(Debug, Clone)]
pub(crate) struct CommandLine {
    text: String,
    /// Its words, if it needs no shell.
    words: Option<Vec<String>>,
    folder: Option<PathBuf>,
}

impl FromStr for CommandLine {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        // On Windows a backslash divides folders, and escapes nothing.
        let escaped = quoted(text).flat_map(|(c, quote)| {
            let is_doubled = cfg!(windows) && c == '\\' && quote != Some('\'');
            std::iter::repeat_n(c, 1 + usize::from(is_doubled))
        });
        let words =
            shlex::split(&String::from_iter(escaped)).ok_or("the command has an unclosed quote")?;
        let first = words.first().ok_or("the command is empty")?;
        let is_operator = |(c, quote): (char, Option<char>)| match quote {
            None => OPERATORS.contains(c),
            Some('"') => cfg!(unix) && matches!(c, '$' | '`'),
            Some(_) => false,
        };
        let needs_shell = cfg!(unix) && first.contains('=') || quoted(text).any(is_operator);
        Ok(Self {
            text: text.into(),
            words: (!needs_shell).then_some(words),
            folder: None,
        })
    }
}

impl CommandLine {
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the command has the place `{name}`.
    pub fn has(&self, name: &str) -> bool {
        self.text.contains(&format!("{{{name}}}"))
    }

    /// Makes it run in `folder`.
    pub fn run_in(&mut self, folder: &Path) {
        self.folder = Some(folder.into());
    }

    /// The command with each `{name}` filled in.
    pub fn command(&self, values: &[(&str, &OsStr)]) -> Command {
        let mut command = match &self.words {
            Some(words) => {
                let program = PathBuf::from(fill(&words[0], values));
                let program = itself(&program).unwrap_or(program);
                let is_path = program.components().count() > 1;
                let folder = self.folder.as_ref().filter(|_| is_path);
                let mut command =
                    Command::new(folder.map_or(program.clone(), |it| it.join(&program)));
                command.args(words[1..].iter().map(|word| fill(word, values)));
                command
            }
            None => shell(&self.script(values), values),
        };
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
    }

    /// Refuses the result of a shell that could not start its program.
    pub(super) fn check_started(&self, finished: &Finished) -> Result<(), BenchError> {
        match finished.status.and_then(|status| status.code()) {
            Some(126 | 127 | 9009) if self.words.is_none() => {
                let what = format!("cannot start `{}`", self.text);
                Err(BenchError::broken(what, finished.excerpt()))
            }
            _ => Ok(()),
        }
    }

    /// The text with each place made a reference to its value.
    fn script(&self, values: &[(&str, &OsStr)]) -> String {
        let (mut script, mut skip) = (String::new(), 0);
        for ((at, c), (_, quote)) in self.text.char_indices().zip(quoted(&self.text)) {
            if at < skip {
                continue;
            }
            let Some((index, len)) = place(&self.text[at..], values) else {
                script.push(c);
                continue;
            };
            let parameter = match cfg!(windows) {
                true => format!("%DSC_VALUE_{index}%"),
                false => format!("${{{}}}", index + 1),
            };
            script.push_str(&match quote {
                Some('"') => parameter,
                Some('\'') if cfg!(unix) => format!("'\"{parameter}\"'"),
                _ => format!("\"{parameter}\""),
            });
            skip = at + len;
        }
        script
    }
}

#[cfg(not(windows))]
fn shell(script: &str, values: &[(&str, &OsStr)]) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", script, "sh"]);
    command.args(values.iter().map(|(_, value)| value));
    command
}

#[cfg(windows)]
fn shell(script: &str, values: &[(&str, &OsStr)]) -> Command {
    use std::os::windows::process::CommandExt;
    let mut command = Command::new("cmd");
    command.raw_arg(format!("/D /S /C \"{script}\""));
    let variable = |(index, it): (_, &(_, _))| (format!("DSC_VALUE_{index}"), OsString::from(it.1));
    command.envs(values.iter().enumerate().map(variable));
    command
}

/// A word as it is typed at this system's shell.
pub(crate) fn typed(word: &str) -> String {
    let is_plain = |it: char| it.is_alphanumeric() || r"\/:.@_-+".contains(it);
    match cfg!(windows) {
        true if !word.is_empty() && word.chars().all(is_plain) => word.into(),
        true => format!("\"{}\"", word.replace('"', "\\\"")),
        false => shlex::try_quote(word).unwrap_or_default().into(),
    }
}

/// This program, if that is its name. It need not be installed.
fn itself(name: &Path) -> Option<PathBuf> {
    let own = std::env::current_exe().ok()?;
    (own.file_stem()? == name && name == Path::new(env!("CARGO_PKG_NAME"))).then_some(own)
}

/// Each character, with the quote or backslash that it stands under.
fn quoted(text: &str) -> impl Iterator<Item = (char, Option<char>)> {
    let (mut open, mut escaped) = (None, false);
    text.chars().map(move |c| {
        let under = if escaped { Some('\\') } else { open };
        match (c, under) {
            ('\'' | '"', None) => open = Some(c),
            _ if !escaped && under == Some(c) => open = None,
            _ => {}
        }
        escaped = cfg!(unix) && c == '\\' && matches!(under, None | Some('"'));
        (c, under)
    })
}

/// Which value's place `text` starts with, and how long that is.
fn place(text: &str, values: &[(&str, &OsStr)]) -> Option<(usize, usize)> {
    let (name, _) = text.strip_prefix('{')?.split_once('}')?;
    let index = values.iter().position(|(known, _)| *known == name)?;
    Some((index, name.len() + 2))
}

fn fill(mut word: &str, values: &[(&str, &OsStr)]) -> OsString {
    let mut filled = OsString::new();
    while let Some(c) = word.chars().next() {
        let found = place(word, values);
        let len = found.map_or(c.len_utf8(), |(_, len)| len);
        filled.push(found.map_or(OsStr::new(&word[..len]), |(index, _)| values[index].1));
        word = &word[len..];
    }
    filled
}

#[cfg(all(test, unix))]
mod tests {
    use rstest::rstest;

    use super::*;

    const NAME: &str = "a b'\"$(echo x);{band}.wav";

    #[rstest]
    #[case("printf %s {wav}", "")]
    #[case("printf '%s' --in={wav}", "--in=")]
    #[case("printf %s {wav} | cat", "")]
    #[case("printf %s \"in {wav}\" | cat", "in ")]
    #[case("A=1 printf %s 'in {wav}'", "in ")]
    #[case(r"printf %s \'{wav} 2>/dev/null", "'")]
    fn a_file_name_arrives_as_it_is(#[case] text: &str, #[case] prefix: &str) {
        let line: CommandLine = text.parse().unwrap();
        let values = [("wav", OsStr::new(NAME)), ("band", OsStr::new("hf"))];
        let output = line.command(&values).output().unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout),
            [prefix, NAME].concat()
        );
    }

    #[rstest]
    #[case("python3 -c 'print(1 | 2)' {wav}", false)]
    #[case("decode {wav} > log", true)]
    #[case("\"$HOME/decode\" {wav}", true)]
    fn a_shell_is_used_only_where_needed(#[case] text: &str, #[case] shell: bool) {
        assert_eq!(text.parse::<CommandLine>().unwrap().words.is_none(), shell);
    }
}
