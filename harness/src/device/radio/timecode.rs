//! A count of the output's samples that can be read back from the input.
//!
//! Twenty times a second comes a burst of clicks, whose pauses spell its number. Where a burst
//! arrives ties the two streams together, and any sample lost or added moves the next one.

use std::f32::consts::TAU;

const BURSTS_A_SECOND: u64 = 20;
const BITS: usize = 14;
/// From one click to the next, for a zero and for a one.
const STEPS_MS: [u64; 2] = [2, 3];
/// Further clicks fill each burst up to this, so that hardly any silence can hide between two.
const BURST_MS: u64 = 44;
/// A click is one cycle of this, which passes any voice circuit.
const CLICK_HZ: f64 = 2000.0;
/// How far a click may be from its place.
pub(super) const SLACK_S: f64 = 0.0004;
/// The weakest click that counts, against full scale.
const FLOOR: f32 = 0.004;

/// The sample at which a burst starts.
fn start(number: u64, rate: u32) -> u64 {
    number * u64::from(rate) / BURSTS_A_SECOND
}

/// When each click of a burst comes, in milliseconds from the first.
fn clicks_ms(number: u64) -> Vec<u64> {
    let (mut clicks, mut at_ms) = (vec![0], 0);
    while at_ms < BURST_MS {
        let bit = clicks.len() - 1;
        let step = if bit < BITS {
            number >> bit
        } else {
            BURST_MS - at_ms
        };
        at_ms += STEPS_MS[(step & 1) as usize];
        clicks.push(at_ms);
    }
    clicks
}

/// The code from the sample `from` on, with a peak of one.
pub(super) fn write(from: u64, len: usize, rate: u32) -> Vec<f32> {
    let mut samples = vec![0.0; len];
    let cycle = f64::from(rate) / CLICK_HZ;
    let first = from * BURSTS_A_SECOND / u64::from(rate);
    for number in (first..).take_while(|&it| start(it, rate) < from + len as u64) {
        for at_ms in clicks_ms(number) {
            let click = start(number, rate) + at_ms * u64::from(rate) / 1000;
            for step in 0..cycle as u64 {
                let place = (click + step).checked_sub(from);
                if let Some(sample) = place.and_then(|it| samples.get_mut(it as usize)) {
                    *sample = (TAU * step as f32 / cycle as f32).sin();
                }
            }
        }
    }
    samples
}

/// Follows the code in an input.
#[derive(Debug, Default)]
pub(super) struct Tracker {
    rate: u32,
    read: u64,
    peak: f32,
    clicks: Vec<u64>,
    /// The number of the last burst, and how many samples later it came in than it went out.
    last: Option<(u64, i64)>,
    /// The same offset, once two bursts in a row have agreed on it.
    pub offset: Option<i64>,
    /// The input has been checked up to this sample.
    pub checked: u64,
    pub dropouts: usize,
}

impl Tracker {
    pub fn new(rate: u32) -> Self {
        Self {
            rate,
            ..Self::default()
        }
    }

    /// The peak of the clicks.
    pub fn level(&self) -> f32 {
        self.peak
    }

    /// Takes more input. `written` is how far the output has come, which the numbers only hint at.
    pub fn push(&mut self, samples: impl Iterator<Item = f32>, written: u64) {
        let rate = u64::from(self.rate);
        let decay = 1.0 - 1.0 / self.rate as f32;
        for sample in samples {
            self.peak = sample.abs().max(self.peak * decay);
            let since = self.clicks.last().map(|at| self.read - at);
            if since.is_some_and(|it| it > rate / 200) || self.clicks.len() as u64 > BURST_MS {
                self.burst(written);
                self.clicks.clear();
            }
            if sample.abs() > FLOOR.max(self.peak / 2.0) && since.is_none_or(|it| it > rate / 800) {
                self.clicks.push(self.read);
            }
            self.read += 1;
        }
        if self.read > self.checked + 3 * rate / BURSTS_A_SECOND {
            self.lose();
        }
    }

    fn burst(&mut self, written: u64) {
        let seconds = |samples: u64| samples as f64 / f64::from(self.rate);
        let is_near = |samples: u64, ms: u64| (seconds(samples) - ms as f64 / 1e3).abs() < SLACK_S;
        let bit = |pair: &[u64]| u64::from(is_near(pair[1] - pair[0], STEPS_MS[1]));
        let low = self
            .clicks
            .windows(2)
            .take(BITS)
            .map(bit)
            .rfold(0, |sum, bit| sum << 1 | bit);
        let due = clicks_ms(low);
        let mut pairs = self.clicks.iter().zip(&due);
        if self.clicks.len() != due.len()
            || !pairs.all(|(at, &ms)| is_near(at - self.clicks[0], ms))
        {
            return self.lose();
        }
        let newest = written * BURSTS_A_SECOND / u64::from(self.rate);
        let Some(number) = newest.checked_sub(newest.wrapping_sub(low) % (1 << BITS)) else {
            return self.lose();
        };
        let offset = self.clicks[0] as i64 - start(number, self.rate) as i64;
        let follows = |(before, was): (u64, i64)| {
            before + 1 == number && seconds(was.abs_diff(offset)) < SLACK_S
        };
        match self.last.replace((number, offset)).is_some_and(follows) {
            true => (self.offset, self.checked) = (Some(offset), self.clicks[0]),
            false => self.lose(),
        }
    }

    fn lose(&mut self) {
        self.dropouts += usize::from(self.offset.take().is_some());
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn track(samples: &[f32], rate: u32, written: u64) -> Tracker {
        let mut tracker = Tracker::new(rate);
        samples
            .chunks(333)
            .for_each(|it| tracker.push(it.iter().copied(), written));
        tracker
    }

    #[rstest]
    fn a_weak_inverted_noisy_copy_gives_its_delay(
        #[values(8000, 44_100, 48_000)] rate: u32,
        #[values(0, 2000)] from_s: u64,
    ) {
        let from = from_s * u64::from(rate);
        let code = (0..20).flat_map(|block| write(from + block * 401, 401, rate));
        let hum = |(at, it): (usize, f32)| -0.05 * it + 0.003 * (at as f32).sin();
        let heard: Vec<_> = [0.0; 1234]
            .into_iter()
            .chain(code)
            .enumerate()
            .map(hum)
            .collect();
        let tracker = track(&heard, rate, from + 20_000);
        let error_s = (tracker.offset.unwrap() - 1234 + from as i64) as f64 / f64::from(rate);
        assert!(error_s.abs() < 0.0002 && tracker.dropouts == 0, "{error_s}");
    }

    #[rstest]
    #[case::lost(48, 0)]
    #[case::added(0, 48)]
    #[case::a_whole_burst_lost(2400, 0)]
    #[case::blanked(300, 300)]
    fn a_dropout_is_seen_and_got_over(
        #[case] cut: usize,
        #[case] put: usize,
        #[values(9700, 11_000, 11_730)] at: usize,
    ) {
        let mut heard = write(0, 24_000, 48_000);
        heard.splice(at..at + cut, vec![0.0; put]);
        heard.splice(0..0, [0.0; 5000]);
        let tracker = track(&heard, 48_000, 24_000);
        assert_eq!(tracker.dropouts, 1);
        assert!((tracker.offset.unwrap() - (5000 + put as i64 - cut as i64)).abs() < 5);
    }
}
