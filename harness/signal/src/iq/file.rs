//! IQ files: SigMF, headerless pairs, and two-channel WAV.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::str::FromStr;

use num_complex::Complex32;

use super::error;
use super::sigmf;
use crate::audio::Coding;
use crate::{AudioError, AudioReader, SampleFormat};

/// How IQ samples are stored. I comes before Q, and the low byte first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum IqFormat {
    /// Unsigned bytes, as from `rtl_sdr`.
    Cu8,
    /// Signed bytes, as from `hackrf_transfer`.
    Cs8,
    /// Signed 16-bit integers.
    Cs16,
    /// 32-bit floating point.
    Cf32,
    /// A sound file with I on the left and Q on the right.
    Wav,
    /// A `.sigmf-data` file, and the `.sigmf-meta` file that describes it.
    Sigmf,
}

impl IqFormat {
    const NAMES: [(&str, Self); 6] = [
        ("cu8", Self::Cu8),
        ("cs8", Self::Cs8),
        ("cs16", Self::Cs16),
        ("cf32", Self::Cf32),
        ("wav", Self::Wav),
        ("sigmf", Self::Sigmf),
    ];

    /// The format that a file's extension names. A WAV file may as well be audio, and gives none.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            sigmf::META | sigmf::DATA | sigmf::ARCHIVE => Some(Self::Sigmf),
            "cfile" | "fc32" => Some(Self::Cf32),
            "sc16" => Some(Self::Cs16),
            other => other.parse().ok().filter(|&format| format != Self::Wav),
        }
    }

    /// Bytes in a sample.
    #[doc(hidden)]
    pub fn width(self) -> usize {
        2 * self.number().width()
    }

    /// The samples alone, with no header.
    #[doc(hidden)]
    pub fn encode(self, samples: &[Complex32]) -> Vec<u8> {
        let numbers: Vec<_> = samples.iter().flat_map(|it| [it.re, it.im]).collect();
        self.signed(self.number().encode(&numbers))
    }

    #[doc(hidden)]
    pub fn decode(self, bytes: &[u8]) -> Vec<Complex32> {
        let numbers = self.number().decode(&self.signed(bytes.into()));
        let pairs = numbers.as_chunks().0.iter();
        pairs.map(|&[re, im]| Complex32::new(re, im)).collect()
    }

    fn signed(self, mut bytes: Vec<u8>) -> Vec<u8> {
        if self == Self::Cs8 {
            bytes.iter_mut().for_each(|it| *it ^= 0x80);
        }
        bytes
    }

    /// How one number is stored, give or take the sign of a byte.
    fn number(self) -> SampleFormat {
        match self {
            Self::Cu8 | Self::Cs8 => SampleFormat::U8,
            Self::Cs16 | Self::Wav => SampleFormat::S16le,
            Self::Cf32 | Self::Sigmf => SampleFormat::F32le,
        }
    }
}

impl FromStr for IqFormat {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let named = Self::NAMES
            .iter()
            .find(|it| it.0.eq_ignore_ascii_case(text));
        let names = || Self::NAMES.map(|it| it.0).join(", ");
        named
            .map(|it| it.1)
            .ok_or_else(|| format!("expected one of {}", names()))
    }
}

/// Reads an IQ recording a block at a time, in constant memory.
#[derive(Debug)]
pub struct IqReader {
    numbers: AudioReader,
    centre_hz: Option<f64>,
}

/// A recording of either sort.
#[doc(hidden)]
#[derive(Debug)]
pub enum Samples {
    Audio(AudioReader),
    Iq(IqReader),
}

#[doc(hidden)]
impl Samples {
    /// Opens SigMF, which may hold real samples. `rate` is for one that does not state its own.
    pub fn sigmf(path: &Path, rate: Option<u32>) -> Result<Self, AudioError> {
        let (numbers, centre_hz) = sigmf::open(path, rate)?;
        Ok(match numbers.channels() {
            1 => Self::Audio(numbers),
            _ => Self::Iq(IqReader { numbers, centre_hz }),
        })
    }

    /// The radio frequency of the middle of IQ, if it is known.
    pub fn centre_hz(&self) -> Option<f64> {
        match self {
            Self::Audio(_) => None,
            Self::Iq(reader) => reader.centre_hz(),
        }
    }

    pub fn rate(&self) -> u32 {
        match self {
            Self::Audio(reader) => reader.rate(),
            Self::Iq(reader) => reader.rate(),
        }
    }
}

impl IqReader {
    /// Opens a file. `rate` is for a format that does not state its own.
    pub fn open(path: &Path, format: IqFormat, rate: Option<u32>) -> Result<Self, AudioError> {
        match format {
            IqFormat::Sigmf => match Samples::sigmf(path, rate)? {
                Samples::Iq(reader) => Ok(reader),
                Samples::Audio(_) => Err(error(path, "its samples are real, and not IQ")),
            },
            IqFormat::Wav => Self::of_channels(AudioReader::open(path)?),
            _ => {
                let file = File::open(path).map_err(|cause| error(path, cause))?;
                Self::stream(Box::new(file), &path.display().to_string(), format, rate)
            }
        }
    }

    /// Reads from a pipe. `name` stands for it in errors.
    pub fn stream(
        input: Box<dyn Read + Send + Sync>,
        name: &str,
        format: IqFormat,
        rate: Option<u32>,
    ) -> Result<Self, AudioError> {
        let refuse = |cause| Err(error(Path::new(name), cause));
        let coding = if format == IqFormat::Cs8 {
            Coding::S8
        } else {
            format.number().into()
        };
        Self::of_channels(match (format, rate) {
            (IqFormat::Sigmf, _) => return refuse("SigMF is two files, and cannot be piped"),
            (IqFormat::Wav, _) => AudioReader::stream(input, name)?,
            (_, Some(rate)) => AudioReader::pcm(input, name, rate, coding, 2),
            (_, None) => return refuse("the samples do not say their rate, and none was given"),
        })
    }

    /// Takes the left channel as I and the right one as Q.
    #[doc(hidden)]
    pub fn of_channels(numbers: AudioReader) -> Result<Self, AudioError> {
        if numbers.channels() != 2 {
            return Err(numbers.error("IQ needs exactly two channels"));
        }
        let centre_hz = numbers.centre_hz();
        Ok(Self { numbers, centre_hz })
    }

    /// The same, with this as the radio frequency of its middle.
    #[doc(hidden)]
    #[must_use]
    pub fn centred(self, centre_hz: Option<f64>) -> Self {
        Self { centre_hz, ..self }
    }

    /// Complex samples a second.
    pub fn rate(&self) -> u32 {
        self.numbers.rate()
    }

    /// The radio frequency of the middle of the recording, if the file says.
    pub fn centre_hz(&self) -> Option<f64> {
        self.centre_hz
    }

    /// The next samples, or `None` at the end.
    pub fn next_block(&mut self) -> Result<Option<Vec<Complex32>>, AudioError> {
        let pair = |&[i, q]: &[f32; 2]| Complex32::new(i, q);
        let numbers = self.numbers.next_frames()?;
        Ok(numbers.map(|it| it.as_chunks().0.iter().map(pair).collect()))
    }
}

/// Writes `samples` to `path`, or for SigMF to the two files of that stem.
pub fn write_iq(
    path: &Path,
    format: IqFormat,
    samples: &[Complex32],
    rate: u32,
    centre_hz: Option<f64>,
) -> Result<(), AudioError> {
    let write = |path: &Path, bytes: &[u8]| fs::write(path, bytes).map_err(|it| error(path, it));
    let bytes = || format.encode(samples);
    match format {
        IqFormat::Wav => {
            let numbers: Vec<_> = samples.iter().flat_map(|it| [it.re, it.im]).collect();
            write(path, &crate::audio::wav_frames(&numbers, rate, 2))
        }
        IqFormat::Sigmf => {
            write(&path.with_extension(sigmf::DATA), &bytes())?;
            let meta = sigmf::write(rate, centre_hz);
            write(&path.with_extension(sigmf::META), meta.as_bytes())
        }
        _ => write(path, &bytes()),
    }
}
