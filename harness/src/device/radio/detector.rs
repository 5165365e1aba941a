//! The calls in the captured audio, and how far it is known that there are no more.

use std::ops::Range;

use dsc_spec_model::Band;

use super::duplex::Block;
use super::section::Audio;
use crate::signal::{Receiver, Reception};

/// The swing, against full scale, under which nothing is on air.
const QUIET: f32 = 0.002;
/// The receiver gives a call this long after its end.
const LAG_BITS: f64 = 80.0;
const LAG_S: f64 = 0.15;
/// The longest dot pattern, with a margin.
pub(super) const DOT_BITS: f64 = 260.0;
/// From the first phasing bit until the receiver has noticed it.
const PHASING_BITS: f64 = 220.0;

pub(super) struct CallDetector {
    receiver: Receiver,
    bit_s: f64,
    rate: f64,
    /// True seconds in one of the receiver's.
    scale: f64,
    first: Option<u64>,
    pub now_s: f64,
    /// When there was last any sound.
    loud_s: f64,
    /// When we ourselves were on air, since the input may carry that too.
    own_s: Vec<Range<f64>>,
    doubt_s: f64,
}

impl CallDetector {
    pub fn new(audio: &Audio, band: Band) -> Self {
        Self {
            receiver: Receiver::new(audio.rate, Some(band)).expect("the rate has been checked"),
            bit_s: 1.0 / band.baud(),
            rate: audio.true_rate(),
            scale: f64::from(audio.rate) / audio.true_rate(),
            first: None,
            now_s: 0.0,
            loud_s: f64::MIN,
            own_s: Vec::new(),
            doubt_s: audio.doubt_s(),
        }
    }

    /// Notes a transmission of our own.
    pub fn ignore(&mut self, span_s: Range<f64>) {
        self.own_s.retain(|it| it.end > self.now_s - 60.0);
        self.own_s.push(span_s);
    }

    /// Takes back the last such note.
    pub fn heed(&mut self) {
        self.own_s.pop();
    }

    /// The other side's calls that are now complete, with their times on the clock of the input.
    pub fn push(&mut self, block: &Block) -> Vec<Reception> {
        self.first.get_or_insert(block.start);
        self.now_s = (block.start + block.samples.len() as u64) as f64 / self.rate;
        let (low, high) = block
            .samples
            .iter()
            .fold((1.0, -1.0), |(low, high), it| (it.min(low), it.max(high)));
        if high - low > QUIET {
            self.loud_s = self.now_s;
        }
        let mut calls = self.receiver.push(&block.samples);
        for call in &mut calls {
            (call.start_s, call.end_s) = (self.time_s(call.start_s), self.time_s(call.end_s));
        }
        // An echo lies within what was sent. An answer may start early, but it ends later.
        let slack_s = self.doubt_s + 40.0 * self.bit_s;
        calls.retain(|call| {
            let is_echo = |own: &Range<f64>| {
                own.start - slack_s < call.start_s && call.end_s < own.end + slack_s
            };
            !self.own_s.iter().any(is_echo)
        });
        calls
    }

    /// Every call whose first dot came before this has been given.
    pub fn horizon_s(&self) -> f64 {
        let dots_s = DOT_BITS * self.bit_s;
        if self.now_s > self.loud_s + self.lag_s() && self.receiver.busy_since_s().is_none() {
            return self.now_s;
        }
        let unnoticed_s = self.now_s - PHASING_BITS * self.bit_s - LAG_S;
        let phasing_s = self
            .receiver
            .busy_since_s()
            .map_or(unnoticed_s, |it| self.time_s(it).min(unnoticed_s));
        phasing_s - dots_s
    }

    fn lag_s(&self) -> f64 {
        LAG_BITS * self.bit_s + LAG_S
    }

    fn time_s(&self, own_s: f64) -> f64 {
        self.first.unwrap_or(0) as f64 / self.rate + own_s * self.scale
    }
}
