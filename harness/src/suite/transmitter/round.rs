//! When a packet of M.825 comes: a reply after its poll, and a broadcast after the last.

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::Limit;
use dsc_spec_model::m493::Symbol;
use dsc_spec_model::m825::fast::{self, Command};
use dsc_spec_model::m825::{Item, Value};

use super::rule::Rule;
use super::{Check, Transmission};

const DELAY: &str = "delay after the poll";
/// A reply that comes this long after the last slot may belong to another part of the recording.
const STRAY_MS: f64 = 2000.0;
/// A broadcast that starts this soon after another packet may have waited for it.
const HELD_S: f64 = 0.4;
const MOST_SENDERS: usize = 1000;

/// A moment, and how far it may be off.
#[derive(Debug, Clone, Copy)]
struct Time {
    at_s: f64,
    doubt_s: f64,
}

/// Follows the packets of a recording.
#[derive(Debug, Default)]
pub(super) struct Round {
    /// The sequence numbers of the last poll, and when it ended.
    poll: Option<(Vec<Symbol>, Time)>,
    /// When each sender's last broadcast began, unless it has sent something else since.
    broadcasts: Vec<(Value, Time)>,
    last_end_s: Option<f64>,
}

impl Round {
    /// Adds the checks that a packet has by following others. Its times may be `doubt_s` off.
    /// `is_direct` if nothing can have been lost on the way to the recording.
    pub fn judge(
        &mut self,
        sent: &mut Transmission,
        doubt_s: f64,
        clock_ppm: f64,
        is_direct: bool,
    ) {
        let is_held = self
            .last_end_s
            .replace(sent.end_s)
            .is_some_and(|it| sent.start_s < it + HELD_S);
        let is_content = |it: &Check| it.name == Rule::CONTENT.0 && it.verdict == Verdict::Pass;
        let is_certain = sent.checks.iter().any(is_content);
        let parsed = fast::parse(&sent.symbols);
        let time = |at_s| Time { at_s, doubt_s };
        let start = time(sent.start_s);
        let mut check = None;
        match (parsed.command, parsed.fields.get(Item::Polled)) {
            (Some(Command::Reply), _) if !is_certain => {}
            (Some(Command::Reply), _) => {
                check = Some(self.slot(parsed.fields.number(Item::Sequence), start, clock_ppm));
            }
            (_, Some(Value::Symbols(polled))) if is_certain => {
                self.poll = Some((polled.clone(), time(sent.end_s)));
            }
            _ => self.poll = None,
        }
        if let Some(from) = parsed.fields.get(Item::From).filter(|_| is_certain) {
            let last = self.broadcasts.iter().position(|it| it.0 == *from);
            let last = last.map(|at| self.broadcasts.swap_remove(at).1);
            let is_periodic = matches!(
                parsed.command,
                Some(Command::PositionBroadcast | Command::StaticBroadcast)
            );
            if let Some(last) = last.filter(|_| is_periodic) {
                let interval = lapse(
                    "interval of the broadcasts",
                    last..start,
                    clock_ppm,
                    "s",
                    fast::BROADCAST_S,
                );
                let is_late = start.at_s > last.at_s + fast::BROADCAST_S.nominal;
                let caveat = (is_held && is_late).then_some("it may have waited for the channel");
                check = Some(interval.with_caveat(Verdict::Inconclusive, caveat));
            }
            if is_periodic && !is_held && self.broadcasts.len() < MOST_SENDERS {
                self.broadcasts.push((from.clone(), start));
            }
        }
        let caveat = (!is_direct).then_some("the recording may lack a packet or a pause");
        sent.checks
            .extend(check.map(|it| it.with_caveat(Verdict::Inconclusive, caveat)));
    }

    fn slot(&self, sequence: Option<f64>, start: Time, clock_ppm: f64) -> Check {
        let check = Check::pass(DELAY, fast::TURN_ROUND_MS.clause);
        let Some((polled, end)) = &self.poll else {
            return check.but(Verdict::NotTested, "no poll comes before it");
        };
        let place = polled
            .iter()
            .position(|it| Some(it.value().into()) == sequence);
        let check = match place {
            Some(place) => lapse(
                DELAY,
                *end..start,
                clock_ppm,
                "ms",
                fast::reply_start_ms(place),
            ),
            None => check.but(Verdict::Fail, "the poll does not have its sequence number"),
        };
        let is_stray =
            1e3 * (start.at_s - end.at_s) > fast::reply_start_ms(polled.len()).nominal + STRAY_MS;
        check.with_caveat(
            Verdict::Inconclusive,
            is_stray.then_some("it may answer another poll"),
        )
    }
}

/// The time between two moments, in seconds or milliseconds, against its limit.
fn lapse(
    name: &'static str,
    span: std::ops::Range<Time>,
    clock_ppm: f64,
    unit: &str,
    limit: Limit,
) -> Check {
    let scale = if unit == "ms" { 1e3 } else { 1.0 };
    let seconds = span.end.at_s - span.start.at_s;
    let doubt_s = span
        .start
        .doubt_s
        .hypot(span.end.doubt_s)
        .hypot(1e-6 * clock_ppm * seconds);
    let (least, most) = limit.bounds.unzip();
    let figure = Measurement::new(name, scale * seconds, scale * doubt_s, unit);
    Check::measured(name, limit.clause, figure.within(least, most))
}
