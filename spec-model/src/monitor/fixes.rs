//! The positions that a station has been given, and which of them it may have held at a time.

use std::ops::Range;

use super::{Subject, Trace, What};
use crate::m493::{Position, TimeOfDay};
use crate::station::Fix;

const DAY_MIN: u32 = 24 * 60;

/// What a station knows of where it is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Known<'a> {
    /// Nothing says what it has.
    Anything,
    Nothing,
    Given(&'a Given),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Given {
    pub fix: Fix,
    /// The time within which the station took it.
    taken_s: Range<f64>,
    /// When it was last given.
    fed_until_s: f64,
}

impl Given {
    pub fn age_s(&self, at_s: f64) -> f64 {
        (at_s - self.fed_until_s).max(0.0)
    }

    /// Whether `time` can be that of this position, in a call at `at_s`.
    pub fn is_timed(&self, time: TimeOfDay, at_s: f64, subject: &Subject) -> bool {
        let minutes = (time.minutes() + DAY_MIN - self.fix.time.minutes()) % DAY_MIN;
        // A radio that is fed may round to the nearest minute.
        let fed_s = (subject.clock_s + self.taken_s.start).rem_euclid(60.0)
            + at_s.min(self.fed_until_s)
            - self.taken_s.start;
        minutes == 0 || subject.is_fed && f64::from(minutes) * 60.0 <= fed_s + 30.0
    }
}

#[derive(Debug, Clone)]
pub(super) struct Fixes {
    given: Vec<Given>,
    starts_lost: bool,
}

impl Fixes {
    pub fn of<C>(subject: &Subject, trace: &Trace<C>) -> Self {
        let mut given: Vec<Given> = Vec::new();
        for event in trace.events() {
            let What::Fix(fix) = event.what else {
                continue;
            };
            if let Some(last) = given.last_mut() {
                last.fed_until_s = last.fed_until_s.min(event.span_s.end);
            }
            given.extend(fix.map(|fix| Given {
                fix,
                taken_s: event.at_s..event.span_s.end.max(event.at_s),
                fed_until_s: if subject.is_fed {
                    f64::INFINITY
                } else {
                    event.at_s
                },
            }));
        }
        let starts_lost = subject.features.starts_lost;
        Self { given, starts_lost }
    }

    /// All that it may have known at some moment of this time, the latest first.
    pub fn during(&self, span_s: Range<f64>) -> Vec<Known<'_>> {
        let mut known = Vec::new();
        for given in self
            .given
            .iter()
            .rev()
            .filter(|it| it.taken_s.start <= span_s.end + 1e-6)
        {
            known.push(Known::Given(given));
            if given.taken_s.end <= span_s.start {
                return known;
            }
        }
        known.push(if self.starts_lost {
            Known::Nothing
        } else {
            Known::Anything
        });
        known
    }

    /// Every position that it had been given by then.
    pub fn before(&self, at_s: f64) -> impl Iterator<Item = &Given> {
        self.given.iter().filter(move |it| it.taken_s.start <= at_s)
    }
}

/// Whether a position is that of the fix, with its minutes cut short or rounded.
pub(super) fn is_coded(fix: Fix, position: Position) -> bool {
    let is_near = |given: f64, stated: f64| {
        let has_side = stated != 0.0 && stated.abs() != 180.0;
        let cut_min = 60.0 * (given.abs() - stated.abs());
        (-0.501..1.001).contains(&cut_min) && (!has_side || (given < 0.0) == (stated < 0.0))
    };
    is_near(fix.lat, position.lat()) && is_near(fix.lon, position.lon())
}

/// How far east of one longitude another is, the short way round.
pub(super) fn degrees_east(from: f64, to: f64) -> f64 {
    (to - from + 180.0).rem_euclid(360.0) - 180.0
}
