//! Streams of 16-bit samples, from and to a command or a sound card.

use std::ffi::OsStr;
use std::io::{self, Read, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::thread::JoinHandle;

use super::sdr::Sdr;
use super::section::Audio;
use super::stream::{Format, Keeper, Sink, Source};
use super::{End, Permit, card};
use crate::device::BenchError;
use crate::device::command_line::CommandLine;
use crate::device::process::{Child, forbid_suspension};
use crate::signal::{AudioReader, SampleFormat};

impl Keeper for Child {}

/// The command of a transmitter.
struct Transmitting(Child);

impl Keeper for Transmitting {}

impl Drop for Transmitting {
    fn drop(&mut self) {
        self.0.dismiss();
    }
}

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
    let source = Kept(end.source(Format { rate, channels: 1 }, &Audio::default())?);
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

    pub(super) fn source(&self, format: Format, audio: &Audio) -> Result<Source, BenchError> {
        let Some(line) = &self.command else {
            return card::source(self.name(), format);
        };
        let sdr = Sdr::of(self, audio);
        let mut child = start(&line.0, format, sdr, [Stdio::null(), Stdio::piped()])?;
        let pipe = child.process.stdout.take().expect("it was piped");
        Ok(match sdr {
            Some(sdr) => (Box::new(sdr.receiver(pipe, audio)), Box::new(child)),
            None => (Box::new(pipe), Box::new(child)),
        })
    }

    pub(super) fn sink(
        &self,
        format: Format,
        audio: &Audio,
        _: Permit,
    ) -> Result<Sink, BenchError> {
        let Some(line) = &self.command else {
            return card::sink(self.name(), format);
        };
        let sdr = Sdr::of(self, audio);
        let mut child = start(&line.0, format, sdr, [Stdio::piped(), Stdio::null()])?;
        let pipe = child.process.stdin.take().expect("it was piped");
        let Some(sdr) = sdr else {
            return Ok((Box::new(pipe), Box::new(child)));
        };
        let keeper = Transmitting(child);
        forbid_suspension().map_err(|error| BenchError::broken(self.name(), error))?;
        let behind = Behind::new(sdr.transmitter(pipe, audio));
        Ok((Box::new(behind), Box::new(keeper)))
    }
}

/// Writes on a thread of its own. A pipe holds only a moment of IQ, and the input must not wait.
struct Behind(
    mpsc::SyncSender<Vec<u8>>,
    Option<JoinHandle<io::Result<()>>>,
);

impl Behind {
    /// Ten seconds of blocks.
    const BACKLOG: usize = 1000;

    fn new(mut output: impl Write + Send + 'static) -> Self {
        let (sender, blocks) = mpsc::sync_channel::<Vec<u8>>(Self::BACKLOG);
        let write = move || blocks.iter().try_for_each(|it| output.write_all(&it));
        Self(sender, Some(std::thread::spawn(write)))
    }
}

impl Write for Behind {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.0.try_send(bytes.into()) {
            Ok(()) => Ok(bytes.len()),
            Err(mpsc::TrySendError::Full(_)) => Err(io::Error::other("it takes no samples")),
            Err(_) => {
                let error = self.1.take().and_then(|it| it.join().ok()?.err());
                Err(error.unwrap_or(io::ErrorKind::BrokenPipe.into()))
            }
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn start(
    line: &CommandLine,
    format: Format,
    sdr: Option<Sdr>,
    [stdin, stdout]: [Stdio; 2],
) -> Result<Child, BenchError> {
    let rate = sdr.map_or(format.rate, |it| it.rate).to_string();
    let channels = sdr.map_or(format.channels, |_| 2).to_string();
    let centre_hz = sdr.map(|it| it.centre_hz().to_string());
    let mut values = vec![
        ("rate", OsStr::new(&rate)),
        ("channels", OsStr::new(&channels)),
    ];
    values.extend(centre_hz.as_ref().map(|it| ("centre_hz", OsStr::new(it))));
    Child::spawn(line.command(&values).stdin(stdin).stdout(stdout))
}
