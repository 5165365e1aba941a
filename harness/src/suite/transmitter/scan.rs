//! Finds the transmissions in a recording of any length, one window at a time.
//!
//! ```text
//! |-- behind --|------ own ------|---- ahead ----|
//! ```
//!
//! A transmission belongs to the window in whose own part its phasing begins.

use std::ops::Range;

use dsc_reports::Verdict;
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Provision, Word};
use dsc_spec_model::m825::fast::{self, Found};

use super::attempt::Attempt;
use super::call::{self, Judged};
use super::figures::{Figures, Radio};
use super::locate::{self, LONGEST, Start};
use super::reading::Reading;
use super::round::Round;
use super::test_signal::{TestSignal, runs};
use super::{Check, Setup, Source, Transmission, packet, slip};
use crate::signal::measure::{Clip, Element, Fsk, Heard, Keying, Tick, track};

/// The parts of a window, in bits.
const BEHIND: usize = 1000;
const OWN: usize = 6000;
const AHEAD: usize = LONGEST + 300;
/// The words that are sliced beyond those that were heard: room for damage and an expansion.
const USUAL_SLOTS: usize = 160;
/// The words of the shortest transmission, less those that its end may blur.
const LEAST_MEASURED_SLOTS: usize = 28;
/// How far an MF/HF receiver may be mistuned.
const REACH_HZ: f64 = 300.0;
/// The signal-to-noise ratio from which silence in an open channel is evidence.
const CLEAN_DB: f64 = 25.0;
/// The fewest bits of keying that are reported though they hold no call.
const LEAST_UNFRAMED: usize = 250;
/// The silence put around a whole file, and the pause that a test signal may have, in bits.
const PADDING: usize = 400;
const PAUSE: f64 = 100.0;

/// Judges audio as it arrives, in constant memory.
pub(super) struct Scanner {
    setup: Setup,
    radio: Option<Radio>,
    rate: f64,
    samples: Vec<f32>,
    /// The time of the first sample that is held.
    origin_s: f64,
    /// Where the own part of the next window begins, and where the last call ended.
    own_s: f64,
    done_s: f64,
    attempt: Attempt,
    round: Round,
    test_signal: Option<TestSignal>,
    found: Vec<Transmission>,
}

impl Scanner {
    pub fn new(setup: Setup, rate: f64, radio: Option<Radio>) -> Self {
        let mut scanner = Self {
            setup,
            radio,
            rate,
            samples: Vec::new(),
            origin_s: 0.0,
            own_s: f64::MIN,
            done_s: f64::MIN,
            attempt: Attempt::default(),
            round: Round::default(),
            test_signal: None,
            found: Vec::new(),
        };
        scanner.pad();
        scanner.origin_s = -(scanner.samples.len() as f64) / rate;
        scanner
    }

    /// The transmissions that are complete so far.
    pub fn push(&mut self, samples: &[f32]) -> Vec<Transmission> {
        let finite = |sample: &f32| if sample.is_finite() { *sample } else { 0.0 };
        self.samples.extend(samples.iter().map(finite));
        let window = self.len(BEHIND + OWN + AHEAD);
        while self.samples.len() >= window {
            self.scan(window, self.len(BEHIND + OWN) as f64 / self.rate);
            let used = self.len(OWN);
            self.samples.drain(..used);
            self.origin_s += used as f64 / self.rate;
        }
        std::mem::take(&mut self.found)
    }

    /// The rest, at the end of the recording.
    pub fn finish(mut self) -> Vec<Transmission> {
        self.pad();
        self.scan(self.samples.len(), f64::MAX);
        self.end_test_signal();
        self.found
    }

    fn band(&self) -> Band {
        self.setup.context.band
    }

    /// The samples in so many bits.
    fn len(&self, bits: usize) -> usize {
        (bits as f64 * self.rate / self.band().baud()) as usize + 1
    }

    fn pad(&mut self) {
        if self.setup.source == Source::File {
            self.samples
                .resize(self.samples.len() + self.len(PADDING), 0.0);
        }
    }

    /// Examines the first `len` samples, of which those before `until_s` are its own.
    fn scan(&mut self, len: usize, until_s: f64) {
        let samples = std::mem::take(&mut self.samples);
        let clip = Clip {
            samples: &samples[..len],
            rate: self.rate,
        };
        let reach_hz = if self.band() == Band::Hf {
            REACH_HZ
        } else {
            0.0
        };
        let ticks = track(clip, self.band().into(), reach_hz);
        let rough = |tick: &Tick| Element::new(tick.bit, Heard::Likely);
        let mut rough: Vec<_> = ticks.iter().map(rough).collect();
        let packets = (self.band() == Band::Vhf).then(|| packet::take_all(&mut rough));
        let packets = packets
            .into_iter()
            .flatten()
            .map(|it| (it.bits.start, Err(it)));
        let calls = locate::starts(&rough)
            .into_iter()
            .map(|it| (it.at.max(0) as usize, Ok(it)));
        let mut starts: Vec<_> = calls.chain(packets).collect();
        starts.sort_by_key(|(at, _)| *at);
        let tick_at = |at_s: f64| ticks.partition_point(|tick| tick.at_s < at_s);
        let own = tick_at(self.own_s - self.origin_s)..tick_at(until_s);
        let mut free = own.start;
        for (at, start) in starts {
            // Two windows may place a start at their border a bit apart.
            let done = tick_at(self.done_s - self.origin_s);
            let overlap = if start.is_ok() { LEAST_UNFRAMED / 2 } else { 0 };
            if at + 20 < own.start || at + overlap < done {
                continue;
            }
            let dots = (1..at)
                .rev()
                .take_while(|&it| rough[it].bit != rough[it - 1].bit);
            let dots = at - dots.count();
            self.between_calls(clip, &ticks, free.max(done)..dots.min(own.end));
            free = free.max(dots);
            if at >= own.end {
                free = own.end;
                break;
            }
            match start {
                Ok(call) => self.call(clip, &ticks, &rough, call),
                Err(packet) => drop(self.packet(clip, &ticks, &packet)),
            }
        }
        let done = tick_at(self.done_s - self.origin_s);
        self.between_calls(clip, &ticks, free.max(done)..own.end);
        self.own_s = self.origin_s + until_s;
        self.samples = samples;
    }

    fn call(&mut self, clip: Clip<'_>, ticks: &[Tick], rough: &[Element], start: Start) {
        let reading = Reading::of(start.words(rough));
        let mut slots = reading.heard_slots();
        if self.setup.source == Source::File {
            // All the keying in it is the encoder's, however little of it looks like a call.
            let rest = ticks.iter().skip(start.at.max(0) as usize + Word::BITS);
            let keyed = rest.take_while(|it| it.keyed).count() / Word::BITS;
            slots = slots.max(keyed.min(start.room).min(LEAST_MEASURED_SLOTS));
        }
        let measured = self.measured(clip, ticks, start, slots);
        let mut judged = measured.unwrap_or_else(|| self.unmeasured(&reading, ticks));
        self.attempt.judge(&mut judged, &self.setup);
        if self.setup.source == Source::File {
            judged.transmission.leave_reception_out();
        }
        self.done_s = judged.transmission.end_s;
        self.end_test_signal();
        self.found.push(judged.transmission);
    }

    /// Judges a packet of M.825, if enough of it is clear to measure.
    fn packet(&mut self, clip: Clip<'_>, ticks: &[Tick], found: &Found) -> Option<()> {
        const MARGIN: isize = 60;
        // A wrong count may claim words that were never sent.
        let heard = found.symbols.iter().rposition(Option::is_some)? + fast::MARKS + 2;
        let end = ticks.len().min(found.bits.start + heard * Word::BITS);
        let keying = Keying::measure(clip, self.band().into(), &ticks[found.bits.start..end])?;
        let figures = Figures::of(&keying, self.band());
        let mut elements = keying.slice(-MARGIN..fast::MAX_BITS as isize + MARGIN);
        let time_s = |at: isize| self.origin_s + keying.time_s(at - MARGIN);
        self.discount_silence(&mut elements, &figures);
        let mut sent = packet::judge(found, &elements, MARGIN, time_s);
        figures.judge(&mut sent, &self.setup, self.radio);
        let (doubt_s, is_direct) = (
            keying.timing_doubt_s(),
            figures.is_direct(self.setup.source),
        );
        self.round
            .judge(&mut sent, doubt_s, self.setup.clock_ppm, is_direct);
        self.done_s = sent.end_s;
        self.end_test_signal();
        self.found.push(sent);
        Some(())
    }

    /// Judges a call by its rough bits, none of which is sure.
    fn unmeasured(&self, reading: &Reading<'_>, ticks: &[Tick]) -> Judged {
        let (band, at) = (self.band(), reading.words.start.max(0));
        let at_s = self.origin_s + ticks[at as usize].at_s;
        let time_s = |index: isize| at_s + ((index - at) as f64 - 0.5) / band.baud();
        let mut judged = call::judge(reading, &self.setup, band == Band::Hf, time_s);
        let clause = Provision::modem(band).clause(self.setup.context.edition);
        let why = "too little of it is clear enough to measure";
        judged.transmission.add_caveat(Some(why));
        // No path lies between an encoder and its file.
        let verdict = match self.setup.source {
            Source::File => Verdict::Fail,
            _ => Verdict::Inconclusive,
        };
        let signal = Check::pass("signal", clause).but(verdict, why);
        judged.transmission.checks.insert(0, signal);
        judged
    }

    /// Measures the first `slots` of a call, slices it afresh on its own clock, and judges that.
    fn measured(
        &self,
        clip: Clip<'_>,
        ticks: &[Tick],
        start: Start,
        slots: usize,
    ) -> Option<Judged> {
        let fsk = Fsk::from(self.band());
        let first = start.at.max(0);
        let last = usize::try_from(start.at + (slots * Word::BITS) as isize)
            .ok()?
            .min(ticks.len());
        let keying = Keying::measure(clip, fsk, ticks.get(first as usize..last)?)?;
        let figures = Figures::of(&keying, self.band());
        let bits =
            -(BEHIND as isize)..(start.room.min(slots + USUAL_SLOTS) * Word::BITS + 60) as isize;
        let mut elements = keying.slice(bits);
        let time_s = |at: isize| self.origin_s + keying.time_s(at - BEHIND as isize);
        // What belongs to the call before says nothing of this one.
        let earlier =
            (0..BEHIND).take_while(|&at| time_s(at as isize) + 0.5 / fsk.baud < self.done_s);
        let earlier = earlier.count();
        elements[..earlier].fill(Element::new(false, Heard::Quiet));
        self.discount_silence(&mut elements, &figures);

        // The rough clock may have slipped a bit between the phasing and the middle of the call.
        let at = start.at - first + BEHIND as isize;
        let at = locate::settle(Start { at, ..start }, &elements);
        let breaks = keying
            .breaks
            .iter()
            .map(|it| (it + BEHIND) as isize - at.at);
        let spoiled = keying.fading || slip::is_likely(at.words(&elements), breaks);
        if spoiled && self.setup.source != Source::File {
            for element in &mut elements {
                element.heard = if element.is_tone() {
                    Heard::Likely
                } else {
                    Heard::Lost
                };
            }
        }
        let reading = Reading::of(at.words(&elements));
        let unknown = self.band() == Band::Hf
            && self.radio.is_none()
            && !figures.is_direct(self.setup.source);
        let mut judged = call::judge(&reading, &self.setup, unknown, time_s);
        figures.judge(&mut judged.transmission, &self.setup, self.radio);
        judged.doubt_s = keying.timing_doubt_s();
        Some(judged)
    }

    /// Withdraws any silence that may have come from the way of recording.
    fn discount_silence(&self, elements: &mut [Element], figures: &Figures) {
        let direct = figures.is_direct(self.setup.source);
        let clean = figures.snr_db >= CLEAN_DB && !figures.fading;
        // Silence is the transmitter's only if no squelch made it: the noise must go on.
        for run in elements.chunk_by_mut(|a, b| a.heard == b.heard) {
            let noise = run.iter().map(|it| it.over_noise).sum::<f64>() / run.len() as f64;
            if run[0].heard == Heard::Quiet && !(direct || clean && noise > 0.2) {
                run.iter_mut().for_each(|it| it.heard = Heard::Lost);
            }
        }
    }

    /// Looks for test signals and for keying that is no call.
    fn between_calls(&mut self, clip: Clip<'_>, all: &[Tick], span: Range<usize>) {
        let Some(ticks) = all.get(span.clone()) else {
            return;
        };
        let signals = TestSignal::find(clip, self.band(), ticks);
        let is_keyed = |at: usize| {
            let taken = signals.iter().any(|it| it.span_s.contains(&all[at].at_s));
            at >= span.start && all[at].keyed && !taken
        };
        let keyed = runs(span.end, is_keyed).filter(|run| run.len() >= LEAST_UNFRAMED);
        let unframed: Vec<_> = keyed
            .filter_map(|run| self.unframed(clip, &all[run]))
            .collect();
        for mut signal in signals {
            signal.span_s = signal.span_s.start + self.origin_s..signal.span_s.end + self.origin_s;
            let pause_s = PAUSE / self.band().baud();
            let last = self.test_signal.as_mut();
            if !last.is_some_and(|last| last.absorb(&signal, pause_s)) {
                self.end_test_signal();
                self.test_signal = Some(signal);
            }
        }
        if !unframed.is_empty() {
            self.end_test_signal();
            self.found.extend(unframed);
            self.found.sort_by(|a, b| a.start_s.total_cmp(&b.start_s));
        }
    }

    fn unframed(&mut self, clip: Clip<'_>, ticks: &[Tick]) -> Option<Transmission> {
        // The rhythm is felt from some way off.
        const EDGE: usize = 60;
        let inner = &ticks[EDGE..ticks.len() - EDGE];
        let keying = Keying::measure(clip, self.band().into(), inner)?;
        let figures = Figures::of(&keying, self.band());
        let margin = BEHIND as isize;
        let elements = keying.slice(-margin..inner.len() as isize + margin);
        let mut sure = runs(elements.len(), |at| elements[at].heard == Heard::Sure);
        let sure = sure.find(|run| run.contains(&(elements.len() / 2)))?;
        let time_s = |at: usize| self.origin_s + keying.time_s(at as isize - margin);
        if sure.len() < LEAST_UNFRAMED || time_s(sure.start + 1) < self.done_s {
            return None;
        }
        let quiet = |at: usize| elements.get(at).is_some_and(|it| it.heard == Heard::Quiet);
        // A recording that starts inside a call has no dots.
        let dots = elements[sure.start..][..16]
            .windows(2)
            .all(|it| it[0].bit != it[1].bit);
        let bounded = sure.start >= 3 && quiet(sure.start - 3) && quiet(sure.end + 2);
        let whole = self.setup.source == Source::File
            || dots && bounded && figures.is_direct(self.setup.source);
        let mut sent = call::unframed(time_s(sure.start)..time_s(sure.end), &self.setup, whole);
        figures.judge(&mut sent, &self.setup, self.radio);
        sent.add_caveat((!whole).then_some("it may not be DSC"));
        self.done_s = sent.end_s;
        Some(sent)
    }

    fn end_test_signal(&mut self) {
        let signal = self.test_signal.take();
        self.found
            .extend(signal.and_then(|it| it.judge(&self.setup, self.radio)));
    }
}
