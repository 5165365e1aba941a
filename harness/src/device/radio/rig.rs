//! All the hardware of one side of a bench.

use std::ops::Range;

use dsc_spec_model::Band;
use dsc_vectors::Air;

use super::data_port::{Arrival, DataPort};
use super::detector::CallDetector;
use super::duplex::{Block, Duplex};
use super::ptt::Ptt;
use super::sdr::{Sdr, TONE_PEAK};
use super::{Permit, Port, RadioSection};
use crate::device::nmea2000::Direction;
use crate::device::{BenchError, LinkError};
use crate::signal::{Reception, render_into};

/// How long the key is held after the last bit.
pub(super) const PTT_TAIL_S: f64 = 0.05;
/// Without a loop, streams that have run this long may have slipped unseen.
const TRUSTED_S: f64 = 60.0;

const OVER_FM: &str = "sent as IQ on VHF, the level of this audio would be a wrong deviation";

pub(super) struct Rig {
    /// First, so that it is released before all else is closed.
    ptt: Option<Ptt>,
    /// `None` only while it is being opened afresh.
    duplex: Option<Duplex>,
    pub detector: CallDetector,
    pub port: Option<DataPort>,
    pub section: RadioSection,
    pub band: Band,
    permit: Permit,
    dropouts: usize,
    sending_until_s: f64,
}

impl Rig {
    /// `port` takes the place of the one that the section names.
    pub fn open(
        mut section: RadioSection,
        band: Band,
        (port, direction): (Option<Port>, Direction),
        permit: Permit,
    ) -> Result<Self, BenchError> {
        section.audio.tune(band);
        let named = || section.port().map(|(path, baud)| Port::open(path, baud));
        let port = port.map(Ok).or_else(named).transpose()?;
        let ptt = section
            .ptt
            .as_ref()
            .map(|it| Ptt::open(it, port.as_ref(), permit))
            .transpose()?;
        Ok(Self {
            ptt,
            port: DataPort::open(&section, port, direction)?,
            duplex: Some(Duplex::open(&section.audio, permit)?),
            detector: CallDetector::new(&section.audio, band),
            section,
            band,
            permit,
            dropouts: 0,
            sending_until_s: 0.0,
        })
    }

    pub fn duplex(&self) -> &Duplex {
        self.duplex
            .as_ref()
            .expect("a failure to open it ends the run")
    }

    pub fn stop_sending(&self) {
        self.duplex.iter().for_each(Duplex::hush);
        self.ptt.iter().for_each(Ptt::release);
    }

    /// Stops sending, and forgets all that has come in. The clock may start again.
    pub fn clear(&mut self) -> Result<(), BenchError> {
        self.stop_sending();
        let audio = &self.section.audio;
        if !audio.timing_loop && (self.duplex().dropouts() > 0 || self.duplex().now_s() > TRUSTED_S)
        {
            // A card may not be open twice.
            self.duplex = None;
            self.duplex = Some(Duplex::open(audio, self.permit)?);
        }
        self.duplex().settle()?;
        (self.detector, self.sending_until_s) = (CallDetector::new(audio, self.band), 0.0);
        self.lines()?;
        self.dropouts = self.duplex().dropouts();
        Ok(())
    }

    /// Whether there has been a dropout since this was last asked.
    pub fn has_dropped_out(&mut self) -> bool {
        let count = self.duplex().dropouts();
        std::mem::replace(&mut self.dropouts, count) != count
    }

    /// The next captured block and the calls that it completes, unless none comes within a moment.
    pub fn listen(&mut self) -> Result<Option<(Block, Vec<Reception>)>, BenchError> {
        self.ptt.iter().try_for_each(Ptt::check)?;
        let block = self.duplex().next()?;
        Ok(block.map(|block| {
            let calls = self.detector.push(&block);
            (block, calls)
        }))
    }

    pub fn lines(&self) -> Result<Vec<Arrival>, BenchError> {
        self.port.as_ref().map_or(Ok(Vec::new()), DataPort::take)
    }

    /// Sends `air` at `at_s`, or as soon after it as can be, and gives when it is on air.
    pub fn send(&mut self, air: &Air, at_s: f64) -> Result<Range<f64>, LinkError> {
        let (audio, mut air, mut samples) = (&self.section.audio, air.clone(), Vec::new());
        // The nominal signal is at half of full scale.
        if self.is_fm() && air.signal.level_db != 0.0 {
            return Err(LinkError::Unable(OVER_FM.into()));
        } else if audio.output.iq.is_none() {
            air.signal.level_db += audio.level_dbfs - 20.0 * TONE_PEAK.log10();
        }
        air.signal.rate_ppm -= audio.clock_error_ppm;
        render_into(&mut samples, &air, audio.rate);
        self.play(samples, at_s)
    }

    /// The same for ready samples, in which the nominal signal is at half of full scale.
    pub fn send_audio(&mut self, samples: &[f32]) -> Result<Range<f64>, LinkError> {
        let audio = &self.section.audio;
        let gain = match audio.output.iq {
            _ if self.is_fm() => return Err(LinkError::Unable(OVER_FM.into())),
            Some(_) => 1.0,
            // Noise is louder than the tones, and must not be clipped.
            None => (2.0 * 10_f32.powf(audio.level_dbfs as f32 / 20.0)).min(1.0),
        };
        self.play(samples.iter().map(|it| it * gain).collect(), 0.0)
    }

    /// Whether the bench itself turns its audio into the deviation of a carrier.
    fn is_fm(&self) -> bool {
        self.band == Band::Vhf && self.section.audio.output.iq.is_some()
    }

    fn play(&mut self, samples: Vec<f32>, at_s: f64) -> Result<Range<f64>, LinkError> {
        let (audio, duplex) = (&self.section.audio, self.duplex());
        let mut at_s = at_s.max(self.sending_until_s);
        let length_s = duplex.seconds(samples.len() as u64);
        if Sdr::of(&audio.output, audio).is_some_and(|it| length_s + 0.1 > it.limit_s) {
            let why = "the signal is longer than the output's `limit_s`";
            return Err(LinkError::Unable(why.into()));
        } else if let Some((ptt, section)) = self.ptt.as_ref().zip(self.section.ptt.as_ref()) {
            let lead_s = (section.lead_ms + audio.buffer_ms) / 1e3;
            if length_s + lead_s + audio.doubt_s() + 0.5 > section.limit_s {
                return Err(LinkError::Unable(
                    "the signal is longer than the PTT's `limit_s`".into(),
                ));
            }
            // A transmitter that is keyed for something else stays so.
            ptt.hold(|| false)?;
            at_s = at_s.max(duplex.now_s() + section.lead_ms / 1e3);
        }
        let span_s = duplex.play(samples, at_s);
        if let Some(ptt) = &self.ptt {
            let end_s = span_s.as_ref().map_or(self.sending_until_s, |it| it.end);
            let (clock, until_s) = (duplex.clock(), end_s + audio.doubt_s() + PTT_TAIL_S);
            ptt.hold(move || clock() >= until_s)?;
        }
        let span_s = span_s.ok_or_else(dropout)?;
        self.sending_until_s = span_s.end;
        self.detector.ignore(span_s.clone());
        Ok(span_s)
    }
}

pub(super) fn dropout() -> LinkError {
    LinkError::Spoilt("the audio dropped out".into())
}
