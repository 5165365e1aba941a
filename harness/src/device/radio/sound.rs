//! Streams of 16-bit samples, from and to a command or a sound card.

use std::ffi::OsStr;
use std::io::{Read, Write};
use std::process::Stdio;

use super::{End, Permit, card};
use crate::device::BenchError;
use crate::device::command_line::CommandLine;
use crate::device::process::Child;
use crate::signal::{AudioReader, SampleFormat};

#[derive(Debug, Clone, Copy)]
pub(super) struct Format {
    pub rate: u32,
    pub channels: usize,
}

/// Whatever keeps a stream going. Dropping it ends the stream.
pub(super) trait Keeper: Send {
    /// How many times the stream knows that it has lost samples.
    fn losses(&self) -> usize {
        0
    }
}

impl Keeper for Child {}

pub(super) type Source = (Box<dyn Read + Send>, Box<dyn Keeper>);
pub(super) type Sink = (Box<dyn Write + Send>, Box<dyn Keeper>);

/// A line for each sound card.
pub(crate) fn cards() -> Result<Vec<String>, BenchError> {
    card::list()
}

/// The mono audio of a card or a command, for as long as the reader is kept.
pub(crate) fn listen(
    end: &End,
    rate: u32,
    format: SampleFormat,
) -> Result<AudioReader, BenchError> {
    struct Kept(Source);
    impl Read for Kept {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.0.read(buffer)
        }
    }
    let source = Kept(end.source(Format { rate, channels: 1 })?);
    let format = if end.command.is_some() {
        format
    } else {
        SampleFormat::S16le
    };
    Ok(AudioReader::raw(Box::new(source), end.name(), rate, format))
}

impl End {
    pub fn name(&self) -> &str {
        let command = self.command.as_ref().map(|it| it.0.text());
        command.or(self.card.as_deref()).unwrap_or("default")
    }

    pub(super) fn source(&self, format: Format) -> Result<Source, BenchError> {
        let Some(line) = &self.command else {
            return card::source(self.name(), format);
        };
        let mut child = start(&line.0, format, [Stdio::null(), Stdio::piped()])?;
        let pipe = child.process.stdout.take().expect("it was piped");
        Ok((Box::new(pipe), Box::new(child)))
    }

    pub(super) fn sink(&self, format: Format, _: Permit) -> Result<Sink, BenchError> {
        let Some(line) = &self.command else {
            return card::sink(self.name(), format);
        };
        let mut child = start(&line.0, format, [Stdio::piped(), Stdio::null()])?;
        let pipe = child.process.stdin.take().expect("it was piped");
        Ok((Box::new(pipe), Box::new(child)))
    }
}

fn start(
    line: &CommandLine,
    format: Format,
    [stdin, stdout]: [Stdio; 2],
) -> Result<Child, BenchError> {
    let (rate, channels) = (format.rate.to_string(), format.channels.to_string());
    let values = [
        ("rate", OsStr::new(&rate)),
        ("channels", OsStr::new(&channels)),
    ];
    Child::spawn(line.command(&values).stdin(stdin).stdout(stdout))
}
