//! The monitor of M.632: when a beacon sends its bursts, in which bands, and what each one says.

use std::ops::Range;

use super::fixes::{Fixes, Known, degrees_east};
use super::judgement::{Findings, Flaw, rules};
use super::ledger::{Ground, Ledger, Stance};
use super::{Event, Judgement, Subject, Trace, Transmission, What};
use crate::m493::Identity;
use crate::m632::station::Control;
use crate::m632::{BANDS_HZ, Fields, Message};

rules! {
    FIRST = M632 "A1/AP3.3";
    SECOND = M632 "A1/AP3.4";
    THIRD_AND_FOURTH = M632 "A1/AP3.5";
    FURTHER = M632 "A1/AP3.7";
    COUNT = M632 "A1/16";
    LENGTH = M632 "A1/AP3.1";
    BAND_ORDER = M632 "A1/AP3.2";
    BAND = M632 "A1/2";
    MESSAGE = M632 "A1/T2";
    FINE_MESSAGE = M632 "A1/T4";
    NATURE = M632 "A1/T3";
}

/// A longer pause ends a burst. It leaves time to change bands.
const PAUSE_S: f64 = 60.0;
/// The text counts in whole minutes. A time fails once it would round to another.
const TOLERANCE_S: f64 = 30.0;
/// The time in each band.
const STAY_S: f64 = 300.0;

/// One unbroken run of frames.
struct Run<'a> {
    span_s: Range<f64>,
    call: &'a Transmission,
}

/// Judges a satellite beacon.
pub fn judge(subject: &Subject, trace: &Trace<Control>) -> Judgement {
    let (mut findings, mut ledger) = (Findings::new(subject), Ledger::new());
    let fixes = Fixes::of(subject, trace);
    let runs: Vec<_> = trace.events().iter().filter_map(run).collect();
    let mut bursts = runs
        .chunk_by(|a, b| b.span_s.start - a.span_s.end < PAUSE_S)
        .peekable();
    let (mut activated_s, mut first): (_, Option<&[Run<'_>]>) = (None, None);
    for event in trace.events() {
        ledger.expire(event.at_s, &mut findings);
        match &event.what {
            // Either way of setting it off is enough (A1/AP3.3), but one that it offers must work.
            What::Refused(_) if activated_s.is_none() && is_plain(event) => {
                findings.refusal(event.at_s, FIRST, "to be set off")
            }
            // The text does not say what a second activation does.
            What::Action(_) if activated_s.is_some() => return findings.close(),
            What::Action(_) => {
                let (most_s, is_set) = subject.most_s("beacon_start_s", 300.0);
                let ground = Ground::new(Stance::Due, FIRST, "the first burst", event.at_s, ());
                ledger.add(
                    ground
                        .within(event.at_s..event.span_s.end + most_s)
                        .definite([true, is_set])
                        .until(event.span_s.end + 2.0 * most_s),
                );
                activated_s = Some(event.at_s);
            }
            What::Sent(_) => {
                let Some(burst) = bursts.next_if(|it| it[0].span_s == event.span_s) else {
                    continue;
                };
                let start_s = event.span_s.start;
                let seen = || {
                    format!(
                        "a burst at {:.1} min",
                        (start_s - first.map_or(0.0, |it| it[0].span_s.start)) / 60.0
                    )
                };
                let is_near =
                    |it: &Ground<()>| first.is_none() || start_s > it.window_s.start - 900.0;
                if ledger
                    .settle(
                        start_s,
                        seen,
                        |it| is_near(it).then(Vec::new),
                        &mut findings,
                    )
                    .is_none()
                {
                    let (rule, cause) = first
                        .map_or((FIRST, "the beacon transmits before it is set off"), |_| {
                            (COUNT, "a burst is not on the schedule")
                        });
                    findings.add(start_s, [Flaw::new(rule, cause, "none", seen())]);
                }
                if first.is_none() {
                    schedule(start_s).for_each(|it| ledger.add(it));
                }
                let first = *first.get_or_insert(burst);
                if burst[burst.len() - 1].span_s.end + PAUSE_S < trace.end_s() {
                    findings.add(start_s, stays(subject, burst, first));
                }
                for run in burst {
                    let known = fixes.during(activated_s.unwrap_or(0.0)..run.span_s.start);
                    findings.add(run.span_s.start, content(subject, run, &first[0], &known));
                }
            }
            _ => {}
        }
    }
    ledger.expire(trace.end_s(), &mut findings);
    findings.close()
}

fn run(event: &Event<Control>) -> Option<Run<'_>> {
    match &event.what {
        What::Sent(call) => Some(Run {
            span_s: event.span_s.clone(),
            call,
        }),
        _ => None,
    }
}

/// Whether the action asks for no particular sort of beacon.
fn is_plain(event: &Event<Control>) -> bool {
    matches!(event.what, What::Refused(Control::Activate(setup) | Control::FloatFree(setup)) if setup == Default::default())
}

/// The bursts after the first. Those from 8 h to 48 h are for a beacon that can update its position.
fn schedule(zero_s: f64) -> impl Iterator<Item = Ground<()>> {
    let due = [
        (45, SECOND, "the second burst"),
        (130, THIRD_AND_FOURTH, "the third burst"),
        (240, THIRD_AND_FOURTH, "the fourth burst"),
    ];
    let further = (480..=2880)
        .step_by(240)
        .map(|it| (it, FURTHER, "a further burst"));
    due.into_iter()
        .chain(further)
        .map(move |(minutes, rule, name)| {
            let (stance, at_s) = (
                if rule == FURTHER {
                    Stance::Allowed
                } else {
                    Stance::Due
                },
                zero_s + 60.0 * f64::from(minutes),
            );
            Ground::new(stance, rule, name, zero_s, ())
                .within(at_s - TOLERANCE_S..at_s + TOLERANCE_S)
                .until(at_s + 900.0)
        })
}

/// What is wrong with the length of a burst, and with its bands.
fn stays(subject: &Subject, burst: &[Run<'_>], first: &[Run<'_>]) -> Option<Flaw> {
    let on_air_s = |runs: &[Run<'_>]| {
        runs.iter()
            .map(|it| it.span_s.end - it.span_s.start)
            .sum::<f64>()
    };
    let band = |run: &Run<'_>| {
        BANDS_HZ.iter().position(|it| {
            run.call
                .channel_number()
                .is_some_and(|khz| it.contains(&(1e3 * khz)))
        })
    };
    let bands = |runs: &[Run<'_>]| {
        Vec::from_iter(
            runs.chunk_by(|a, b| band(a) == band(b))
                .map(|it| band(&it[0])),
        )
    };
    let (used, length_s, slack_s) = (
        bands(burst),
        on_air_s(burst),
        TOLERANCE_S + subject.doubt_over(STAY_S),
    );
    let carriers = || {
        Vec::from_iter(
            burst
                .chunk_by(|a, b| a.call.channel == b.call.channel)
                .filter_map(|it| it[0].call.channel.clone()),
        )
        .join(", then ")
    };
    if subject.features.names_channels {
        if burst
            .iter()
            .any(|it| it.call.channel.is_some() && band(it).is_none())
        {
            return Some(Flaw::new(
                BAND,
                "a burst is in neither band",
                "1645.5 to 1646.5 MHz, or 1644.3 to 1644.5",
                carriers(),
            ));
        } else if !matches!(used[..], [Some(0)] | [Some(0), Some(1)]) || used != bands(first) {
            return Some(Flaw::new(
                BAND_ORDER,
                "a burst is not in its bands in turn",
                "the upper band, then the lower one in every burst or in none",
                carriers(),
            ));
        }
    }
    let least_s = STAY_S * used.len() as f64;
    let flaw = Flaw::new(
        LENGTH,
        "the length of a burst is wrong",
        format_args!("{} to 10 min", least_s / 60.0),
        format_args!("{:.1} min", length_s / 60.0),
    );
    if !(least_s - slack_s..=2.0 * STAY_S + slack_s).contains(&length_s) {
        return Some(flaw);
    }
    let uneven = burst
        .chunk_by(|a, b| band(a) == band(b))
        .map(on_air_s)
        .find(|it| used.len() == 2 && (it - STAY_S).abs() > slack_s)?;
    Some(Flaw::new(
        BAND_ORDER,
        "the time in one band is wrong",
        "5 min",
        format_args!("{:.1} min", uneven / 60.0),
    ))
}

fn read(run: &Run<'_>) -> Option<(Fields, bool)> {
    let message = Message::from_digits(run.call.sequence.symbols()).ok()?;
    Some((message.parse().fields, message.is_high_resolution()))
}

/// What is wrong with a message. A beacon need not take any position after it has been set off.
fn content(subject: &Subject, run: &Run<'_>, first: &Run<'_>, known: &[Known<'_>]) -> Option<Flaw> {
    let ((fields, is_fine), (earlier, _)) = (read(run)?, read(first)?);
    let wrong = |rule, name: &str, expected: String, seen: String| {
        Some(Flaw::new(
            rule,
            format_args!("a burst has the wrong {name}"),
            expected,
            seen,
        ))
    };
    let words = |it: Option<Identity>| it.map_or("none".into(), |it| it.mmsi());
    if !subject.is(fields.identity) {
        return wrong(
            MESSAGE,
            "identity",
            words(subject.identity),
            words(fields.identity),
        );
    } else if fields.nature != earlier.nature {
        return wrong(
            NATURE,
            "nature of distress",
            format!("{}, as at first", earlier.nature?),
            fields.nature?.to_string(),
        );
    } else if let Some((time, due)) = fields
        .activated
        .zip(earlier.activated)
        .filter(|(a, b)| a != b)
    {
        return wrong(
            MESSAGE,
            "time of activation",
            format!("{due}, as at first"),
            time.to_string(),
        );
    }
    let (position, time) = (fields.position?, fields.fixed?);
    let given: Option<Vec<_>> = known
        .iter()
        .map(|it| {
            if let Known::Given(given) = it {
                Some(*given)
            } else {
                None
            }
        })
        .collect();
    let given = given?;
    let apart_min = |lat: f64, lon: f64| {
        60.0 * (position.lat() - lat)
            .abs()
            .max(degrees_east(lon, position.lon()).abs())
    };
    let mut near = given
        .iter()
        .filter(|it| apart_min(it.fix.lat, it.fix.lon) < if is_fine { 0.0626 } else { 1.001 })
        .peekable();
    if near.peek().is_none() {
        let (fix, seen) = (
            given[0].fix,
            format!("{:.5}, {:.5}", position.lat(), position.lon()),
        );
        let is_coarse_right = given
            .iter()
            .any(|it| apart_min(it.fix.lat, it.fix.lon) < 1.001);
        return wrong(
            if is_coarse_right {
                FINE_MESSAGE
            } else {
                MESSAGE
            },
            "position",
            format!("{}, {}", fix.lat, fix.lon),
            seen,
        );
    }
    let due = near.peek()?.fix.time;
    match near.any(|it| it.is_timed(time, run.span_s.start, subject)) {
        true => None,
        false => wrong(
            MESSAGE,
            "time for its position",
            due.to_string(),
            time.to_string(),
        ),
    }
}
