//! An input and an output on one clock.
//!
//! One sample is written for each that is read, a buffer ahead. A time is a place in the input,
//! in seconds. The computer's clock only tells when a stream has stalled.

use std::io::{self, Read, Write};
use std::ops::Range;
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use super::section::Audio;
use super::stream::{Format, Keeper, STALL};
use super::timecode::{self, Tracker};
use super::{Permit, lock};
use crate::device::{BenchError, interrupted};
use crate::signal::SampleFormat;
use crate::signal::iq::Exciter;

const BLOCKS_A_SECOND: usize = 100;
/// The captured blocks that are kept while nobody reads them: ten minutes.
const BACKLOG: usize = 600 * BLOCKS_A_SECOND;
/// The input that passes before the output starts. A stream that has just opened comes in bursts.
const WARM_UP_S: f64 = 0.3;
const TIMECODE_PEAK: f32 = 0.25;

pub(super) struct Duplex {
    shared: Arc<Shared>,
    blocks: mpsc::Receiver<Block>,
    keepers: [Box<dyn Keeper>; 2],
}

/// Captured samples.
pub(super) struct Block {
    pub start: u64,
    pub samples: Vec<f32>,
    /// How far the output had come.
    pub written: u64,
}

struct Shared {
    audio: Audio,
    state: Mutex<State>,
}

struct State {
    read: u64,
    read_at: Instant,
    written: u64,
    /// Where the input stood when the output started.
    started: Option<u64>,
    tracker: Option<Tracker>,
    /// What is still to be played, each from its sample of the output.
    queue: Vec<(u64, Vec<f32>)>,
    /// Dropouts that the tracker has not counted.
    stalls: usize,
    fault: Option<String>,
}

impl State {
    /// How many samples later than its place in the output a sound comes in, latency aside.
    fn offset(&self) -> Option<i64> {
        self.tracker
            .as_ref()
            .map_or(self.started.map(|it| it as i64), |it| it.offset)
    }
}

impl Duplex {
    /// Starts both streams, and waits until they are tied together.
    pub fn open(audio: &Audio, permit: Permit) -> Result<Self, BenchError> {
        let format = Format {
            rate: audio.rate,
            channels: 1 + usize::from(audio.timing_loop),
        };
        let (input, source) = audio.input.source(format, audio)?;
        let (output, sink) = audio.output.sink(format, audio, permit)?;
        let state = State {
            read: 0,
            read_at: Instant::now(),
            written: 0,
            started: None,
            tracker: audio.timing_loop.then(|| Tracker::new(audio.rate)),
            queue: Vec::new(),
            stalls: 0,
            fault: None,
        };
        let shared = Arc::new(Shared {
            audio: audio.clone(),
            state: Mutex::new(state),
        });
        let (sender, blocks) = mpsc::sync_channel(BACKLOG);
        let pumped = Arc::clone(&shared);
        thread::spawn(move || {
            let fault = pumped.pump(input, output, format, &sender);
            lock(&pumped.state).fault = fault.err();
        });
        let duplex = Self {
            shared,
            blocks,
            // The end of the input closes the output, which is a transmitter's cue to stop.
            keepers: [source, sink],
        };
        duplex.settle()?;
        Ok(duplex)
    }

    /// Throws away what has been captured, and waits until the streams are tied together.
    pub fn settle(&self) -> Result<(), BenchError> {
        let until_s = self.now_s() + STALL.as_secs_f64();
        loop {
            self.blocks.try_iter().for_each(drop);
            self.next()?;
            if self.offset().is_some() {
                return Ok(());
            } else if self.now_s() > until_s {
                return Err(BenchError::Broken(
                    "the timing loop carries no clean signal: wire the right output to the right input".into(),
                ));
            }
        }
    }

    /// The next block, unless none comes within a moment.
    pub fn next(&self) -> Result<Option<Block>, BenchError> {
        let block = self.blocks.recv_timeout(Duration::from_millis(20)).ok();
        let state = lock(&self.shared.state);
        match &state.fault {
            _ if interrupted() => Err(BenchError::Interrupted),
            Some(fault) => Err(BenchError::Broken(fault.clone())),
            None if state.read_at.elapsed() > STALL => Err(BenchError::Broken(
                "the audio has stalled: no samples come in or go out".into(),
            )),
            None => Ok(block),
        }
    }

    pub fn seconds(&self, samples: u64) -> f64 {
        samples as f64 / self.shared.audio.true_rate()
    }

    pub fn now_s(&self) -> f64 {
        self.seconds(lock(&self.shared.state).read)
    }

    /// The same clock, for another thread.
    pub fn clock(&self) -> impl Fn() -> f64 + Send + 'static {
        let shared = Arc::clone(&self.shared);
        move || lock(&shared.state).read as f64 / shared.audio.true_rate()
    }

    /// The time up to which any dropout has been counted.
    pub fn checked_s(&self) -> f64 {
        let state = lock(&self.shared.state);
        self.seconds(state.tracker.as_ref().map_or(state.read, |it| it.checked))
    }

    pub fn dropouts(&self) -> usize {
        let state = lock(&self.shared.state);
        // The loop sees every loss that matters, and is not misled by a mere delay.
        let reported = self.keepers.iter().map(|it| it.losses()).sum();
        state.stalls + state.tracker.as_ref().map_or(reported, |it| it.dropouts)
    }

    pub fn offset(&self) -> Option<i64> {
        lock(&self.shared.state).offset()
    }

    /// How far the output has come.
    pub fn written(&self) -> u64 {
        lock(&self.shared.state).written
    }

    /// The soonest that a sound can be on air. `None` just after a dropout.
    pub fn earliest_s(&self) -> Option<f64> {
        let state = lock(&self.shared.state);
        Some(self.seconds(state.written) + self.shared.lag_s(state.offset()?))
    }

    /// Plays samples at `at_s`, or as soon after it as can be, and gives when they are on air.
    pub fn play(&self, samples: Vec<f32>, at_s: f64) -> Option<Range<f64>> {
        let mut state = lock(&self.shared.state);
        let lag_s = self.shared.lag_s(state.offset()?);
        let start = state
            .written
            .max(((at_s - lag_s) * self.shared.audio.true_rate()).round() as u64);
        let end = start + samples.len() as u64;
        state.queue.push((start, samples));
        Some(self.seconds(start) + lag_s..self.seconds(end) + lag_s)
    }

    /// Plays samples from a given sample of the output.
    pub fn place(&self, samples: Vec<f32>, start: u64) {
        lock(&self.shared.state).queue.push((start, samples));
    }

    pub fn hush(&self) {
        lock(&self.shared.state).queue.clear();
    }
}

impl Shared {
    fn lag_s(&self, offset: i64) -> f64 {
        let keying_s = self.audio.output.iq.map_or(0.0, |_| Exciter::DELAY_S);
        offset as f64 / self.audio.true_rate() + self.audio.latency_ms / 1e3 + keying_s
    }

    /// Runs until a stream ends, as each does when the duplex is dropped.
    fn pump(
        &self,
        mut input: impl Read,
        mut output: impl Write,
        Format { rate, channels }: Format,
        blocks: &mpsc::SyncSender<Block>,
    ) -> Result<(), String> {
        let ended = |way: &str, name: &str, error: io::Error| match error.kind() {
            io::ErrorKind::UnexpectedEof | io::ErrorKind::BrokenPipe => {
                format!("the audio {way} `{name}` has ended")
            }
            _ => format!("the audio {way} `{name}`: {error}"),
        };
        let len = rate as usize / BLOCKS_A_SECOND;
        let mut bytes = vec![0; 2 * channels * len];
        let mut pace = Pace::new(self.audio.buffer_ms / 1e3);
        loop {
            input
                .read_exact(&mut bytes)
                .map_err(|it| ended("input", self.audio.input.name(), it))?;
            let frames = SampleFormat::S16le.decode(&bytes);
            let mut state = lock(&self.state);
            let (start, written) = (state.read, state.written);
            (state.read, state.read_at) = (start + len as u64, Instant::now());
            let read_s = state.read as f64 / self.audio.true_rate();
            match &mut state.tracker {
                Some(tracker) => tracker.push(frames.iter().skip(1).step_by(2).copied(), written),
                None => state.stalls += usize::from(pace.is_broken(read_s)),
            }
            let due = match state.started {
                Some(_) => len,
                None if read_s < WARM_UP_S => 0,
                None => {
                    state.started = Some(state.read);
                    (self.audio.buffer_ms / 1e3 * f64::from(rate)) as usize
                }
            };
            let mut played = state.take(due);
            let samples = frames.into_iter().step_by(channels).collect();
            state.stalls += usize::from(
                blocks
                    .try_send(Block {
                        start,
                        samples,
                        written,
                    })
                    .is_err(),
            );
            drop(state);
            if channels == 2 {
                let code = timecode::write(written, due, rate);
                played = played
                    .into_iter()
                    .zip(code)
                    .flat_map(|(a, b)| [a, TIMECODE_PEAK * b])
                    .collect();
            }
            let bytes = SampleFormat::S16le.encode(&played);
            output
                .write_all(&bytes)
                .map_err(|it| ended("output", self.audio.output.name(), it))?;
        }
    }
}

impl State {
    /// The next `len` samples of the output.
    fn take(&mut self, len: usize) -> Vec<f32> {
        let (mut mixed, from) = (vec![0.0; len], self.written);
        self.written += len as u64;
        for (start, samples) in &self.queue {
            let due = mixed.iter_mut().skip(start.saturating_sub(from) as usize);
            due.zip(samples.iter().skip(from.saturating_sub(*start) as usize))
                .for_each(|(sum, it)| *sum += it);
        }
        self.queue
            .retain(|(start, samples)| start + samples.len() as u64 > self.written);
        mixed
    }
}

/// With no loop, the one sign of a dropout: input so late that the output must have run dry.
struct Pace {
    began: Instant,
    buffer_s: f64,
    /// How far behind the computer's clock the input is when it is prompt.
    prompt_s: f64,
}

impl Pace {
    /// What the two clocks may drift apart within a block.
    const DRIFT_S: f64 = 1e-3 / BLOCKS_A_SECOND as f64;

    fn new(buffer_s: f64) -> Self {
        Self {
            began: Instant::now(),
            buffer_s,
            prompt_s: f64::MAX,
        }
    }

    fn is_broken(&mut self, read_s: f64) -> bool {
        let behind_s = self.began.elapsed().as_secs_f64() - read_s;
        let is_broken = behind_s - self.prompt_s > self.buffer_s;
        self.prompt_s = if is_broken {
            behind_s
        } else {
            behind_s.min(self.prompt_s + Self::DRIFT_S)
        };
        is_broken
    }
}
