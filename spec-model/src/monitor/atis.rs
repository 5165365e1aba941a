//! The monitor of ATIS: the identity ends each transmission, and recurs within a long one.

use super::judgement::{Findings, Flaw, rules};
use super::ledger::{Ground, Ledger, Stance, due_if};
use super::{Judgement, Subject, Trace, What};
use crate::atis::station::Control;
use crate::atis::{self, Identity};

rules! {
    TIMING = M1159 "A1/1.4";
    EVERY_CHANNEL = M1159 "A1/1.5";
    IDENTITY = M1159 "A1/8";
}

/// The longest that a transmission goes on without the identity.
const INTERVAL_S: f64 = 300.0;
/// An identity that ends so shortly before the key is released serves for the release too, and
/// further copies may follow the release for as long.
const NEAR_S: f64 = 1.0;

/// One that comes later than this is no part of the transmission.
const APART_S: f64 = 5.0;

/// A set may have channels on which it only receives, but these are none of them.
const COMMON_CHANNELS: [u16; 9] = [6, 8, 10, 11, 12, 13, 16, 72, 77];

/// What an identity is sent for.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Occasion {
    Release,
    Keyed,
}

/// Judges a radio of the inland waterways.
pub fn judge(subject: &Subject, trace: &Trace<Control>) -> Judgement {
    let (mut findings, mut ledger) = (Findings::new(subject), Ledger::new());
    let (mut is_keyed, mut sent_until_s) = (false, f64::NEG_INFINITY);
    // The channel that the operator has chosen, and whether the radio has named itself on another.
    let (mut tuned, mut has_sent, mut blame) = (None, false, None);
    // When a channel was last chosen with the key down, and whether that has ended the transmission.
    let (mut turned_s, mut is_cut) = (f64::NEG_INFINITY, false);
    let recurring = |since_s: f64, from_s: f64| {
        let ground = Ground::new(
            Stance::Due,
            TIMING,
            "the identity within a long transmission",
            since_s,
            Occasion::Keyed,
        );
        ground.within(since_s..from_s + INTERVAL_S)
    };
    for event in trace.events() {
        let (at_s, span_s) = (event.at_s, &event.span_s);
        ledger.expire(at_s, &mut findings);
        match &event.what {
            What::Refused(Control::Key(_))
                if tuned.is_none_or(|it| COMMON_CHANNELS.contains(&it)) =>
            {
                findings.refusal(at_s, TIMING, "the transmit key")
            }
            // That may end the transmission, take it along, or wait for its end.
            What::Action(Control::Tune(_)) if is_keyed => {
                let ground = Ground::new(
                    Stance::Allowed,
                    TIMING,
                    "an identity",
                    at_s,
                    Occasion::Release,
                );
                ledger.add(ground.until(span_s.end + APART_S).times(3));
                (tuned, turned_s) = (None, at_s);
            }
            What::Action(Control::Tune(channel)) => {
                (tuned, blame) = (Some(*channel), has_sent.then_some(EVERY_CHANNEL));
            }
            What::Action(Control::Key(true)) if !is_keyed => {
                // The transmission may have gone on without a break.
                ledger.waive(|it| at_s < it.window_s.end);
                ledger.add(recurring(at_s, span_s.end));
                (is_keyed, is_cut) = (true, false);
            }
            What::Action(Control::Key(false)) if is_keyed => {
                let late = ledger.iter().find(|it| {
                    it.wanted == Occasion::Keyed
                        && it.stance == Stance::Due
                        && it.window_s.end + subject.doubt_over(INTERVAL_S) < at_s
                });
                let flaw = |it: &Ground<_>| {
                    Flaw::new(
                        TIMING,
                        "the identity within a long transmission is missing",
                        "one within 300 s",
                        format_args!("none in {:.0} s", at_s - it.since_s),
                    )
                };
                findings.add(at_s, late.map(flaw));
                ledger.withdraw(|it| it.wanted == Occasion::Keyed || it.stance == Stance::Allowed);
                // The Report says only that it comes at the end.
                let (most_s, is_set) = subject.most_s("atis_release_s", NEAR_S);
                let ground = |stance| {
                    Ground::new(
                        stance,
                        TIMING,
                        "the identity at the end of a transmission",
                        at_s,
                        Occasion::Release,
                    )
                };
                let first = ground(due_if(sent_until_s + NEAR_S < at_s && !is_cut))
                    .within(at_s..span_s.end + most_s);
                let first = first.until(span_s.end + most_s.max(APART_S));
                ledger.add(first.definite([true, is_set]).blaming(blame));
                ledger.add(ground(Stance::Allowed).until(span_s.end + NEAR_S).times(3));
                is_keyed = false;
            }
            What::Sent(call) => {
                let Some(burst) = atis::parse(&call.sequence.received()) else {
                    continue;
                };
                let words = |it: Option<Identity>| it.map_or("none".into(), |it| it.to_string());
                let seen = || format!("the identity at {:.3} s", span_s.start);
                if burst.identity != subject.atis {
                    findings.add(
                        at_s,
                        [Flaw::new(
                            IDENTITY,
                            "the radio sends another identity than its own",
                            words(subject.atis),
                            words(burst.identity),
                        )],
                    );
                } else if ledger
                    .settle(span_s.start, seen, |_| Some(Vec::new()), &mut findings)
                    .is_none()
                {
                    findings.add(
                        at_s,
                        [Flaw::new(
                            TIMING,
                            "the identity is sent with no transmission to end",
                            "nothing",
                            seen(),
                        )],
                    );
                }
                if let Some(tuned) = tuned.filter(|&it| call.channel_number() != Some(it.into()))
                    && subject.features.names_channels
                {
                    let cause = "the identity is sent on another channel than the speech";
                    let seen = call.channel.as_deref().unwrap_or("70");
                    findings.add(at_s, [Flaw::new(EVERY_CHANNEL, cause, tuned, seen)]);
                }
                (has_sent, blame) = (true, None);
                if is_keyed {
                    ledger.withdraw(|it| it.wanted == Occasion::Keyed);
                    ledger.add(recurring(at_s, span_s.end));
                    is_cut |= at_s <= turned_s + APART_S;
                    ledger.waive(|_| is_cut);
                }
                sent_until_s = span_s.end;
            }
            _ => {}
        }
    }
    ledger.expire(trace.end_s(), &mut findings);
    findings.close()
}
