//! The one reader of recordings, which tells audio from IQ.

mod ffmpeg;
mod nothing;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context as _, anyhow, bail, ensure};
pub(super) use nothing::describe;

use crate::signal::beacon::{Piece, Pieces};
use crate::signal::iq::{self, IqFormat, IqReader, Name, Samples};
use crate::signal::{AudioReader, SampleFormat};

pub(super) const STDIN: &str = "standard input";

/// What a recording does not say of itself.
#[derive(Debug, clap::Args)]
pub(super) struct InputArgs {
    /// The rate of samples that have no header, which are mono audio unless they are said to be IQ
    #[arg(long, value_name = "HZ")]
    pub rate: Option<u32>,
    /// The form of audio that has no header: u8, s16le, s32le or f32le
    #[arg(
        long,
        default_value = "s16le",
        requires = "rate",
        conflicts_with = "iq"
    )]
    pub format: SampleFormat,
    /// Takes the input as IQ: cu8, cs8, cs16, cf32, wav or sigmf [default: by its name and content]
    #[arg(long, value_name = "FORMAT")]
    pub iq: Option<IqFormat>,
    /// The radio frequency of the middle of the IQ, if the file does not say
    #[arg(long, value_name = "HZ", value_parser = frequency_hz)]
    pub centre_hz: Option<f64>,
}

pub(super) fn frequency_hz(text: &str) -> Result<f64, &'static str> {
    let hz = text.parse().ok().filter(|it| (1e5..=1e10).contains(it));
    hz.ok_or("expected a radio frequency in hertz, such as 156.525e6")
}

impl InputArgs {
    /// Opens a recording of calls.
    pub fn open(&self, path: &Path) -> anyhow::Result<Samples> {
        self.open_as(path, |open| {
            Ok(iq::likeness(open()?) < 0.98 && iq::has_call_on_one_side(open()?))
        })
    }

    /// Opens the recording of a beacon, and gives the radio frequency of its middle too.
    pub fn open_pieces(&self, path: &Path) -> anyhow::Result<(Pieces, Option<f64>)> {
        let samples = self.open_as(path, |open| Ok(iq::likeness(open()?) < 0.1))?;
        let (rate, (least, most)) = (samples.rate(), Piece::RATES.into_inner());
        ensure!(
            Piece::RATES.contains(&rate),
            "{}: {rate} samples a second; {least} to {most} are needed",
            path.display()
        );
        let centre_hz = samples.centre_hz();
        Ok((Pieces::new(samples), centre_hz))
    }

    /// `is_iq` is asked of a two-channel file that does not say what it holds.
    fn open_as(
        &self,
        path: &Path,
        is_iq: fn(&dyn Fn() -> anyhow::Result<IqReader>) -> anyhow::Result<bool>,
    ) -> anyhow::Result<Samples> {
        let (name, shown) = (Name::of(path), path.display());
        let (format, rate) = (self.iq.or(name.format), self.rate.or(name.rate));
        ensure!(
            format == Some(IqFormat::Sigmf) || !is_text(path),
            "{shown}: it is text, and not a recording; `decode` reads text that has NMEA sentences, or lines of NMEA 2000"
        );
        let samples = match format {
            Some(IqFormat::Sigmf) if path != "-" => Samples::sigmf(path, rate)?,
            Some(format)
                if rate.is_none() && !matches!(format, IqFormat::Wav | IqFormat::Sigmf) =>
            {
                bail!("{shown}: IQ with no header needs --rate")
            }
            Some(format) if path == "-" => Samples::Iq(IqReader::stream(
                Box::new(io::stdin()),
                STDIN,
                format,
                rate,
            )?),
            Some(format) => Samples::Iq(IqReader::open(path, format, rate)?),
            None if rate.is_some() && name.is_iq == Some(true) => {
                bail!("{shown}: its name says that it is IQ; give --iq cu8, cs8, cs16 or cf32")
            }
            None => {
                let reader = open_audio(path, rate, self.format)?;
                let is_tuned = self.centre_hz.or(reader.centre_hz()).is_some();
                let again = || Ok(IqReader::of_channels(open_audio(path, rate, self.format)?)?);
                let is_iq = reader.channels() == 2
                    && match name.is_iq {
                        _ if self.centre_hz.is_some() => true,
                        Some(said) => said,
                        None => is_tuned || path.is_file() && is_iq(&again)?,
                    };
                match is_iq {
                    true => Samples::Iq(IqReader::of_channels(reader)?),
                    false => Samples::Audio(reader),
                }
            }
        };
        Ok(match samples {
            Samples::Iq(reader) => {
                let centre_hz = self.centre_hz.or(reader.centre_hz()).or(name.centre_hz);
                Samples::Iq(reader.centred(centre_hz))
            }
            _ if self.centre_hz.is_some() => {
                bail!("{shown}: a radio frequency is for IQ; give --iq")
            }
            audio => audio,
        })
    }
}

/// Opens audio. With a `rate`, it is taken to have no header.
pub(super) fn open_audio(
    path: &Path,
    rate: Option<u32>,
    format: SampleFormat,
) -> anyhow::Result<AudioReader> {
    Ok(match (rate, path == "-") {
        (None, false) => AudioReader::open(path).or_else(|error| ffmpeg::open(path, error))?,
        (None, true) => AudioReader::stream(Box::new(io::stdin()), STDIN)
            .map_err(|error| anyhow!("{error}; for samples with no header, give --rate"))?,
        (Some(rate), true) => AudioReader::raw(Box::new(io::stdin()), STDIN, rate, format),
        (Some(rate), false) => {
            let name = path.display().to_string();
            let file = File::open(path).with_context(|| name.clone())?;
            AudioReader::raw(Box::new(file), &name, rate, format)
        }
    })
}

/// The start of a file. A pipe cannot be looked into.
pub(super) fn head(path: &Path) -> Option<Vec<u8>> {
    let mut head = Vec::new();
    let file = File::open(Some(path).filter(|it| it.is_file())?).ok()?;
    file.take(1 << 16).read_to_end(&mut head).ok()?;
    Some(head)
}

/// Quiet samples of one byte can all be letters, but then none is the end of a line.
fn is_text(path: &Path) -> bool {
    let is_plain = |it: char| !it.is_control() || matches!(it, '\n' | '\r' | '\t');
    head(path).is_some_and(|head| {
        let text = head.utf8_chunks().next().map_or("", |it| it.valid());
        text.len() + 3 >= head.len() && text.contains('\n') && text.chars().all(is_plain)
    })
}
