//! A software-defined radio in the place of a monitor receiver or a signal generator.
//!
//! Its command reads or writes IQ. To the rest of the bench it looks like a stream of audio.

use std::collections::VecDeque;
use std::io::{self, Read, Write};

use dsc_spec_model::Band;

use super::section::{Audio, End};
use crate::signal::SampleFormat;
use crate::signal::iq::{Demodulator, Exciter, IqFormat};

/// The peak of the tones that the transmitter is given.
pub(super) const TONE_PEAK: f64 = 0.5;
const BLOCKS_A_SECOND: usize = 100;

/// One end, with all that its section leaves open worked out.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sdr {
    format: IqFormat,
    band: Band,
    pub rate: u32,
    pub channel_hz: f64,
    /// How far above the middle the channel is.
    pub offset_hz: f64,
    pub limit_s: f64,
    index: f64,
}

impl Sdr {
    pub fn of(end: &End, audio: &Audio) -> Option<Self> {
        let (format, band, rate) = (end.iq?.0, audio.band, end.rate?);
        // The middle has the leak of a transmitter's oscillator, and the bias of a receiver.
        let clear_hz = Some(f64::from(rate / 4)).filter(|_| rate >= 96_000);
        let usual_hz = if band == Band::Vhf {
            156.525e6
        } else {
            2187.5e3
        };
        Some(Self {
            format,
            band,
            rate,
            channel_hz: audio.channel_hz.unwrap_or(usual_hz),
            offset_hz: end.offset_hz.or(clear_hz).unwrap_or(0.0),
            limit_s: end.limit_s.unwrap_or(60.0),
            index: end.modulation_index.unwrap_or(2.0),
        })
    }

    pub fn centre_hz(&self) -> f64 {
        (self.channel_hz - self.offset_hz).round()
    }

    /// How far the channel is from the nearer edge.
    pub fn edge_hz(&self) -> f64 {
        f64::from(self.rate) / 2.0 - self.offset_hz.abs()
    }

    /// One clock gives it both its samples and its tuning.
    pub fn receiver<R: Read>(self, pipe: R, audio: &Audio) -> impl Read + use<R> {
        let offset_hz = self.channel_hz / (1.0 + audio.clock_error_ppm / 1e6) - self.centre_hz();
        Receiver {
            pipe,
            format: self.format,
            demodulator: Demodulator::new(self.band, self.rate, offset_hz),
            bytes: vec![0; self.rate as usize / BLOCKS_A_SECOND * self.format.width()],
            audio: VecDeque::new(),
        }
    }

    pub fn transmitter<W: Write>(self, pipe: W, audio: &Audio) -> impl Write + use<W> {
        let drive = [self.index / TONE_PEAK, 10_f64.powf(audio.level_dbfs / 20.0)];
        let (factor, offset_hz) = (self.rate / audio.rate, self.channel_hz - self.centre_hz());
        Transmitter {
            pipe,
            sdr: self,
            exciter: Exciter::new(self.band, audio.rate, factor as usize, offset_hz, drive),
        }
    }
}

struct Receiver<R> {
    pipe: R,
    format: IqFormat,
    demodulator: Demodulator,
    bytes: Vec<u8>,
    audio: VecDeque<u8>,
}

impl<R: Read> Read for Receiver<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.audio.is_empty() {
            self.pipe.read_exact(&mut self.bytes)?;
            let audio = self.demodulator.push(&self.format.decode(&self.bytes));
            self.audio = SampleFormat::S16le.encode(&audio).into();
        }
        self.audio.read(buffer)
    }
}

struct Transmitter<W> {
    pipe: W,
    sdr: Sdr,
    exciter: Exciter,
}

impl<W: Write> Write for Transmitter<W> {
    /// An error ends the stream, and with it the command.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let emission = self.exciter.push(&SampleFormat::S16le.decode(bytes));
        if self.exciter.keyed_s() > self.sdr.limit_s {
            let limit_s = self.sdr.limit_s;
            let why = format!("the transmitter was stopped at its limit of {limit_s} s");
            return Err(io::Error::other(why));
        }
        self.pipe.write_all(&self.sdr.format.encode(&emission))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.pipe.flush()
    }
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::m493::{Frame, Sequence};
    use dsc_vectors::yaml::Written;
    use rstest::rstest;

    use super::*;
    use crate::signal::{self, Modulator};

    fn sdr(band: Band, format: IqFormat, rate: u32) -> (Sdr, Audio) {
        let end = End {
            iq: Some(Written(format)),
            rate: Some(rate),
            limit_s: Some(8.0),
            ..End::default()
        };
        let audio = Audio {
            band,
            rate: Audio::rate_with_iq(band),
            ..Audio::default()
        };
        (Sdr::of(&end, &audio).unwrap(), audio)
    }

    #[rstest]
    #[case(Band::Vhf, IqFormat::Cs8, 2_400_000)]
    #[case(Band::Vhf, IqFormat::Cu8, 240_000)]
    #[case(Band::Hf, IqFormat::Cf32, 96_000)]
    fn a_call_gets_across(#[case] band: Band, #[case] format: IqFormat, #[case] rate: u32) {
        let (sdr, audio) = sdr(band, format, rate);
        let call: Sequence = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127"
            .parse()
            .unwrap();
        let mut samples = Modulator::new(band, audio.rate).modulate(&Frame::new(&call, 20).bits());
        samples.extend(vec![0.0; audio.rate as usize / 10]);
        let (mut iq, mut heard) = (Vec::new(), Vec::new());
        (sdr.transmitter(&mut iq, &audio))
            .write_all(&SampleFormat::S16le.encode(&samples))
            .unwrap();
        let _ = sdr.receiver(&iq[..], &audio).read_to_end(&mut heard);
        let mut receiver = signal::Receiver::new(audio.rate, Some(band)).unwrap();
        let calls = [
            receiver.push(&SampleFormat::S16le.decode(&heard)),
            receiver.finish(),
        ]
        .concat();
        assert!(calls[0].valid && calls[0].symbols == call.received());
    }

    #[test]
    fn the_transmitter_stops_at_its_limit() {
        let (sdr, audio) = sdr(Band::Hf, IqFormat::Cs8, 8000);
        let mut transmitter = sdr.transmitter(io::sink(), &audio);
        let second = SampleFormat::S16le.encode(&[0.5; 8000]);
        let seconds = (0..20).take_while(|_| transmitter.write_all(&second).is_ok());
        assert_eq!(seconds.count(), 8);
    }
}
