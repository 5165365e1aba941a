//! The audio of one case: cut into transmissions, and kept as evidence.

use std::ops::Range;

use super::detector::DOT_BITS;
use super::duplex::Block;
use crate::signal::Reception;

/// How much of a case is kept whole. After that, only its transmissions are.
const WHOLE_S: f64 = 120.0;
const MOST_KEPT_S: f64 = 600.0;
/// A transmission that goes on for longer is cut between two of its calls.
const LONGEST_S: f64 = 240.0;
/// What is kept after the last bit, and the pause that still joins two calls.
const TAIL_BITS: f64 = 60.0;

#[derive(Default)]
pub(super) struct Recorder {
    rate: f64,
    bit_s: f64,
    /// The latest samples, and the place of the first of them in the input.
    samples: Vec<f32>,
    start: u64,
    /// From the first phasing to the last bit of the calls that have not yet been cut out.
    open_s: Option<Range<f64>>,
    /// Where the last cut ended.
    cut_s: f64,
    pub kept: Vec<f32>,
}

impl Recorder {
    pub fn new(rate: f64, baud: f64) -> Self {
        Self {
            rate,
            bit_s: 1.0 / baud,
            ..Self::default()
        }
    }

    /// When the transmission that is yet to be cut out may have begun.
    pub fn pending_s(&self) -> Option<f64> {
        self.open_s
            .as_ref()
            .map(|it| it.start - DOT_BITS * self.bit_s)
    }

    /// Takes a block and its calls, and gives a transmission that has ended, with its time. No
    /// call is still to come that began before `horizon_s`.
    pub fn push(
        &mut self,
        block: &Block,
        calls: &[Reception],
        horizon_s: f64,
    ) -> Option<(Range<f64>, Vec<f32>)> {
        if self.samples.is_empty() {
            self.start = block.start;
        }
        self.samples.extend(&block.samples);
        let is_whole = (self.kept.len() as f64) < WHOLE_S * self.rate;
        if is_whole {
            self.kept.extend(&block.samples);
        }
        for call in calls {
            let open_s = self.open_s.get_or_insert(call.start_s..call.end_s);
            open_s.end = open_s.end.max(call.end_s);
        }
        let (from_s, tail_s) = (
            self.pending_s().unwrap_or(horizon_s),
            TAIL_BITS * self.bit_s,
        );
        let ended = self
            .open_s
            .take_if(|it| it.end + tail_s < horizon_s || it.end - it.start > LONGEST_S);
        let Some(ended) = ended else {
            // In steps, so that little is moved.
            let spent = self.index(from_s - DOT_BITS * self.bit_s);
            if spent as f64 > self.rate {
                self.samples.drain(..spent);
                self.start += spent as u64;
            }
            return None;
        };
        let cut =
            self.index(from_s.max(self.cut_s).min(ended.start))..self.index(ended.end + tail_s);
        self.cut_s = ended.end;
        if !is_whole && (self.kept.len() as f64) < MOST_KEPT_S * self.rate {
            self.kept.extend(&self.samples[cut.clone()]);
        }
        let [start_s, end_s] =
            [cut.start, cut.end].map(|it| (self.start + it as u64) as f64 / self.rate);
        Some((start_s..end_s, self.samples[cut].to_vec()))
    }

    fn index(&self, at_s: f64) -> usize {
        (((at_s * self.rate) as u64).saturating_sub(self.start) as usize).min(self.samples.len())
    }
}
