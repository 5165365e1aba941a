//! Waiting for the calling channel (M.493-16 A4/3.1.8).

use std::time::Duration;

use super::Burst;

/// How a transmission waits for its turn.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Wait {
    /// Until the channel is free, but no longer than this.
    AtMost(Duration),
    /// Until the channel has been free for this long.
    FreeFor(Duration),
}

/// Transmissions that wait for the channel, each with a tag of its owner's.
#[derive(Debug, Clone)]
pub(crate) struct Access<T> {
    baud: f64,
    queue: Vec<Job<T>>,
    /// `None` while another station is on the channel.
    free_since: Option<Duration>,
    sending_until: Duration,
}

#[derive(Debug, Clone)]
struct Job<T> {
    tag: T,
    bursts: Vec<Burst>,
    wait: Wait,
    since: Duration,
}

impl<T> Access<T> {
    pub fn new(baud: f64) -> Self {
        Self {
            baud,
            queue: Vec::new(),
            free_since: Some(Duration::ZERO),
            sending_until: Duration::ZERO,
        }
    }

    /// Queues bursts that go out back to back, no sooner than `since`.
    pub fn push(&mut self, since: Duration, wait: Wait, tag: T, bursts: Vec<Burst>) {
        self.queue.push(Job {
            tag,
            bursts,
            wait,
            since,
        });
    }

    pub fn set_busy(&mut self, now: Duration, busy: bool) {
        self.free_since = (!busy).then(|| self.free_since.unwrap_or(now));
    }

    pub fn withdraw(&mut self, unwanted: impl Fn(&T) -> bool) {
        self.queue.retain(|job| !unwanted(&job.tag));
    }

    /// When the last burst that was released ends.
    pub fn sending_until(&self) -> Duration {
        self.sending_until
    }

    pub fn deadline(&self) -> Option<Duration> {
        self.queue.iter().filter_map(|job| self.due(job)).min()
    }

    /// The most urgent transmission whose time has come.
    pub fn release(&mut self, now: Duration) -> Option<(T, Vec<Burst>)> {
        let ready = (0..self.queue.len())
            .filter(|&at| self.due(&self.queue[at]).is_some_and(|it| it <= now));
        let job = ready
            .min_by_key(|&at| self.queue[at].wait)
            .map(|at| self.queue.remove(at))?;
        let bits: usize = job.bursts.iter().map(|burst| burst.bits.len()).sum();
        self.sending_until = now + Duration::from_secs_f64(bits as f64 / self.baud);
        Some((job.tag, job.bursts))
    }

    fn due(&self, job: &Job<T>) -> Option<Duration> {
        let start = job.since.max(self.sending_until);
        match (job.wait, self.free_since) {
            (Wait::AtMost(_), Some(free)) => Some(start.max(free)),
            (Wait::AtMost(limit), None) => Some(start + limit),
            (Wait::FreeFor(time), free) => Some(start.max(free?) + time),
        }
    }
}
