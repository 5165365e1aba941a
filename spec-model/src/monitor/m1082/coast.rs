//! The coast station's side: a call for each ship, on a channel of its own.

use std::ops::Range;

use super::step::{self, Call, Place, Says, Step, Wanted, is_planned};
use super::{ANSWER_S, GRACE_S, rules};
use crate::m493::symbols::J3E_TELEPHONY;
use crate::m493::{Identity, PhoneNumber, Symbol};
use crate::m1082::station::{CoastControl, Line};
use crate::m1082::{Message, Role, Working};
use crate::monitor::channel::Channel;
use crate::monitor::fixes::Fixes;
use crate::monitor::judgement::{Findings, Flaw, Rule};
use crate::monitor::ledger::{Ground, Ledger, PATIENCE_S, Stance};
use crate::monitor::{Arrival, Event, Judgement, Subject, Trace, What};

const BUSY: Symbol = Symbol::masked(102);
const CHANNEL_UNUSABLE: Symbol = Symbol::masked(108);
/// A path above the first of these is good and one below the second poor, by any figure of A1/AP2.4.
const SPEECH_DB_HZ: Range<f64> = 56.0..61.0;
/// The wait for the ship's user, and for the subscriber.
const MINUTE_S: f64 = 60.0;
/// How long after its last call a channel is certainly free again, and the time to mark one engaged.
const TURN_S: f64 = 10.0;

/// The call of one ship.
#[derive(Debug, Clone)]
struct Connection {
    ship: Identity,
    number: Option<PhoneNumber>,
    mode: Option<Symbol>,
    from_shore: bool,
    on: Option<Working>,
    tried: Vec<Working>,
    stage: Stage,
    /// Until when the stage certainly lasts.
    until_s: f64,
    /// Within which time the charge began.
    charged_s: Option<Range<f64>>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Stage {
    /// A call of the station's is due.
    Sending,
    Offering,
    Waiting,
    Ringing,
    Talking,
    Closing,
}

struct Watch<'a> {
    subject: &'a Subject,
    trace: &'a Trace<CoastControl>,
    air: Channel,
    fixes: Fixes,
    findings: Findings<'a>,
    ledger: Ledger<Wanted>,
    connections: Vec<Connection>,
    channels: Option<Vec<Working>>,
    refusal: Option<Symbol>,
    is_good: Option<bool>,
    /// How many lines it has cause to release, and the rule that any more would break.
    releases: u32,
    blame: Rule,
    released_s: f64,
}

/// Judges a coast station of the telephone service.
pub fn judge(subject: &Subject, trace: &Trace<CoastControl>) -> Judgement {
    let mut watch = Watch {
        subject,
        trace,
        air: Channel::of(trace),
        fixes: Fixes::of(subject, trace),
        findings: Findings::new(subject),
        ledger: Ledger::new(),
        connections: Vec::new(),
        channels: None,
        refusal: None,
        is_good: Some(true),
        releases: 0,
        released_s: f64::NEG_INFINITY,
        blame: rules::ON_HOOK,
    };
    let mut moments = trace
        .events()
        .iter()
        .map(|it| (it.at_s, Some(it)))
        .chain([(trace.end_s(), None)]);
    moments.try_for_each(|(at_s, event)| {
        watch.pass(at_s)?;
        event.map_or(Some(()), |it| watch.take(it))
    });
    watch.findings.close()
}

impl Watch<'_> {
    /// `None` once a timer of the station's may have run out, or the trace has otherwise left the
    /// procedure. The written scenarios time those.
    fn pass(&mut self, now_s: f64) -> Option<()> {
        self.connections
            .retain(|it| it.stage != Stage::Closing || now_s < it.until_s);
        let sure_s = self
            .connections
            .iter()
            .map(|it| it.until_s)
            .fold(now_s, f64::min);
        self.ledger.expire(sure_s, &mut self.findings);
        (sure_s >= now_s).then_some(())
    }

    fn take(&mut self, event: &Event<CoastControl>) -> Option<()> {
        let at_s = event.at_s;
        match &event.what {
            What::Action(control) => self.control(control, at_s)?,
            What::Refused(CoastControl::Ring(..)) if self.connections.is_empty() => self
                .findings
                .refusal(at_s, rules::RING, "a call from the network"),
            What::Refused(CoastControl::Line(ship, line)) if self.awaits(*ship, *line) => self
                .findings
                .refusal(at_s, rules::HOOK, "the state of the line"),
            What::Refused(_) => return None,
            What::Heard(call, arrival) => self.hear(
                &Call::read(event, call, self.subject)?,
                &self.air.arrival(&event.span_s, arrival),
            )?,
            What::Sent(call) => {
                Call::read(event, call, self.subject).map_or(Some(()), |it| self.sent(&it))?
            }
            What::Signal(name) if name == "line-released" => match self.releases.checked_sub(1) {
                Some(left) => (self.releases, self.released_s) = (left, at_s),
                // It may tell of one release at each step of it.
                None if at_s < self.released_s + TURN_S => {}
                None if self.connections.iter().any(|it| it.stage == Stage::Talking) => {
                    self.findings.add(
                        at_s,
                        [Flaw::new(
                            self.blame,
                            "the line of a call is released, though nobody has ended it",
                            "the line held",
                            name,
                        )],
                    );
                }
                None => {}
            },
            _ => {}
        }
        Some(())
    }

    fn place_of(&self, ship: Identity) -> Option<usize> {
        self.connections
            .iter()
            .position(|it| it.ship.same_station(ship))
    }

    fn awaits(&self, ship: Identity, line: Line) -> bool {
        let stage = self.place_of(ship).map(|at| self.connections[at].stage);
        matches!(
            (stage, line),
            (Some(Stage::Ringing), Line::OffHook) | (Some(Stage::Talking), Line::OnHook)
        )
    }

    /// The channels that are free, if that can be told.
    fn free(&self) -> Option<Vec<Working>> {
        let is_settled = self
            .connections
            .iter()
            .all(|it| !matches!(it.stage, Stage::Sending | Stage::Closing));
        let channels = self.channels.iter().flatten().copied();
        let free =
            channels.filter(|&channel| self.connections.iter().all(|it| it.on != Some(channel)));
        (is_settled && self.channels.is_some()).then(|| free.collect())
    }

    /// Makes a call due, within so many seconds if the text says.
    fn owe(
        &mut self,
        at: usize,
        [when, rule]: [Rule; 2],
        name: &'static str,
        since_s: f64,
        says: Says,
        most_s: Option<f64>,
    ) {
        let connection = &mut self.connections[at];
        let place = connection.on.map_or(Place::Calling, Place::Working);
        (connection.stage, connection.until_s) = (Stage::Sending, f64::INFINITY);
        let step = Step {
            says,
            to: connection.ship,
            number: connection.number,
            may_omit_number: connection.from_shore,
            place,
            rule,
        };
        let ground = Ground::new(Stance::Due, when, name, since_s, Some(step));
        self.ledger.add(match most_s {
            Some(most_s) => ground.within(since_s..self.air.after_quiet(since_s, most_s)),
            None => ground.until(self.air.after_quiet(since_s, PATIENCE_S)),
        });
    }

    /// Requires a sign within this time. It may name a channel in either way.
    fn require_sign(&mut self, rule: Rule, sign: &str, on: Option<Working>, span_s: Range<f64>) {
        let names = |on: Working| {
            [on.by_number(), on.by_frequency()].map(|it| format!("{sign} {}", it.name(Role::Coast)))
        };
        let names = on.map_or([sign.into(), sign.into()], names);
        let is_it = |it: &Event<_>| {
            matches!(&it.what, What::Signal(name) if names.contains(name))
                && (span_s.start - 1e-3..span_s.end + 1e-3).contains(&it.at_s)
        };
        if self.subject.features.reports_line
            && span_s.end < self.trace.end_s()
            && !self.trace.events().iter().any(is_it)
        {
            let cause = format!(
                "the sign `{}` is missing",
                sign.split(' ').next().unwrap_or(sign)
            );
            self.findings.add(
                span_s.end,
                [Flaw::new(
                    rule,
                    cause,
                    format_args!("{} by {:.3} s", names[0], span_s.end),
                    "none",
                )],
            );
        }
    }

    fn open(
        &mut self,
        ship: Identity,
        number: Option<PhoneNumber>,
        mode: Option<Symbol>,
        from_shore: bool,
    ) -> usize {
        let (stage, until_s) = (Stage::Sending, f64::INFINITY);
        self.connections.push(Connection {
            ship,
            number,
            mode,
            from_shore,
            on: None,
            tried: Vec::new(),
            stage,
            until_s,
            charged_s: None,
        });
        self.connections.len() - 1
    }

    fn control(&mut self, control: &CoastControl, at_s: f64) -> Option<()> {
        match control {
            CoastControl::Channels(all) if all.iter().all(|&it| is_planned(it)) => {
                self.channels = Some(all.iter().map(|it| it.by_number()).collect())
            }
            CoastControl::Refuse(reason) => self.refusal = *reason,
            CoastControl::Path(db_hz) => {
                self.is_good = (!(SPEECH_DB_HZ.start..=SPEECH_DB_HZ.end).contains(db_hz))
                    .then_some(*db_hz > SPEECH_DB_HZ.end)
            }
            CoastControl::Ring(ship, number)
                if self.place_of(*ship).is_none() && self.refusal.is_none() =>
            {
                match self.free()? {
                    free if free.is_empty() => {
                        self.releases += 1;
                        self.require_sign(
                            rules::NO_CHANNEL,
                            "busy-tone",
                            None,
                            at_s..at_s + MINUTE_S,
                        );
                        self.ledger.add(
                            Ground::new(
                                Stance::Barred,
                                rules::NO_CHANNEL,
                                "a call is offered with no channel free",
                                at_s,
                                None,
                            )
                            .until(at_s + TURN_S),
                        );
                    }
                    free => {
                        let at = self.open(*ship, *number, None, true);
                        self.owe(
                            at,
                            [rules::OFFER; 2],
                            "the offer",
                            at_s,
                            Says::Request(None, free),
                            None,
                        );
                    }
                }
            }
            CoastControl::Line(ship, line) if self.awaits(*ship, *line) => {
                let at = self.place_of(*ship)?;
                let connection = &mut self.connections[at];
                if *line == Line::OnHook {
                    return self.end(at, false, at_s);
                }
                (connection.stage, connection.until_s, connection.charged_s) =
                    (Stage::Talking, f64::INFINITY, Some(at_s..at_s));
            }
            _ => return None,
        }
        Some(())
    }

    fn end(&mut self, at: usize, is_asked: bool, at_s: f64) -> Option<()> {
        let Connection {
            from_shore,
            charged_s,
            ..
        } = self.connections[at].clone();
        let (rule, charge) = match (from_shore, is_asked) {
            (true, _) => (rules::SHORE_END, rules::SHORE_CHARGE),
            (false, true) => (rules::ENDED, rules::CHARGE),
            (false, false) => (rules::ON_HOOK, rules::CHARGE),
        };
        let says = Says::Ended(
            is_asked,
            charged_s.map(|it| at_s - it.end..at_s - it.start)?,
            charge,
        );
        self.owe(
            at,
            [rule; 2],
            "the end of call",
            at_s,
            says,
            is_asked.then_some(1.0),
        );
        self.releases += 1;
        self.require_sign(rule, "line-released", None, at_s..at_s + MINUTE_S);
        Some(())
    }

    fn hear(&mut self, call: &Call, arrival: &Arrival) -> Option<()> {
        let (at_s, ship) = (call.span_s.end, call.fields.from?);
        let is_ours = self.subject.is(call.fields.to);
        let Place::Working(on) = call.place else {
            if !is_ours || arrival.is_spoilt() {
                let complaint = if is_ours {
                    "the station acts on a damaged call"
                } else {
                    "the station acts on a call to another"
                };
                self.ledger.add(
                    Ground::new(Stance::Barred, rules::ACCEPT, complaint, at_s, None)
                        .until(at_s + TURN_S),
                );
                return Some(());
            }
            return (call.place == Place::Calling && call.is_legal && *arrival == Arrival::Clear)
                .then(|| self.hear_calling(call, ship))?;
        };
        let Some(at) = self.connections.iter().position(|it| it.on == Some(on)) else {
            return Some(());
        };
        let Connection {
            stage,
            from_shore,
            number,
            ..
        } = self.connections[at];
        let is_own = self.connections[at].ship.same_station(ship);
        match (stage, call.message, arrival) {
            (Stage::Waiting, _, Arrival::Spoilt(_)) if from_shore && is_own => {
                self.try_again(at, at_s, [rules::DAMAGED_MOVE, rules::DAMAGED])
            }
            (Stage::Waiting | Stage::Talking, _, Arrival::Clear) if !is_own => {
                self.blame = match stage {
                    Stage::Talking => rules::ENDED,
                    _ if from_shore => rules::SAME_SHIP,
                    _ => rules::TRIAL,
                };
                let complaint = "the station acts on another ship's call on a working channel";
                self.ledger.add(
                    Ground::new(Stance::Barred, self.blame, complaint, at_s, None)
                        .until(at_s + TURN_S),
                );
                Some(())
            }
            (_, _, Arrival::Clear)
                if !is_ours || !call.is_legal || call.fields.number != number =>
            {
                None
            }
            (Stage::Waiting, Message::Request, Arrival::Clear) if !self.is_good? => {
                match from_shore {
                    true => self.try_again(at, at_s, [rules::SHORE_MOVE, rules::SHORE_POOR]),
                    false => self.try_again(at, at_s, [rules::MOVE, rules::POOR]),
                }
            }
            (Stage::Waiting, Message::Request, Arrival::Clear) => {
                let rules = if from_shore {
                    [rules::SHORE_GOOD; 2]
                } else {
                    [rules::JUDGE, rules::GOOD]
                };
                self.owe(
                    at,
                    rules,
                    "the answer on the working channel",
                    at_s,
                    Says::Acceptance(call.fields.telecommand1, vec![on]),
                    Some(GRACE_S),
                );
                Some(())
            }
            (Stage::Talking, Message::End, Arrival::Clear) => self.end(at, true, at_s),
            _ => None,
        }
    }

    fn hear_calling(&mut self, call: &Call, ship: Identity) -> Option<()> {
        let (at_s, fields) = (call.span_s.end, &call.fields);
        match (call.message, self.place_of(ship)) {
            (Message::Request, None)
                if fields.telecommand1 == Some(J3E_TELEPHONY) && fields.number.is_some() =>
            {
                let (rule, says) = match (self.refusal, self.free()?) {
                    (Some(reason), free) => (
                        rules::UNABLE,
                        Says::Refusal(Some(reason).filter(|_| !free.is_empty())),
                    ),
                    (None, free) if free.is_empty() => (rules::BUSY, Says::Refusal(Some(BUSY))),
                    (None, free) => (rules::ACCEPT, Says::Acceptance(fields.telecommand1, free)),
                };
                let at = self.open(ship, fields.number, fields.telecommand1, false);
                self.owe(
                    at,
                    [rule; 2],
                    "the answer to a request",
                    at_s,
                    says,
                    Some(3.0),
                );
            }
            (Message::Acceptance, Some(at)) if self.connections[at].stage == Stage::Offering => {
                (self.connections[at].stage, self.connections[at].until_s) =
                    (Stage::Waiting, at_s + MINUTE_S);
            }
            (Message::Refusal(_), Some(at)) if self.connections[at].stage == Stage::Offering => {
                (self.connections[at].stage, self.connections[at].until_s) =
                    (Stage::Closing, at_s + MINUTE_S);
                self.releases += 1;
            }
            _ => return None,
        }
        Some(())
    }

    /// The channel will not do: the ship is moved if another is free, and otherwise refused.
    fn try_again(&mut self, at: usize, at_s: f64, [moved, refused]: [Rule; 2]) -> Option<()> {
        let (mut free, connection) = (self.free()?, &mut self.connections[at]);
        let (on, mode, from_shore) = (connection.on?, connection.mode, connection.from_shore);
        let has_untried = free
            .iter()
            .any(|it| it.band_mhz() == on.band_mhz() && !connection.tried.contains(it));
        connection.tried.push(on);
        free.retain(|it| it.band_mhz() == on.band_mhz() || !from_shore);
        // The text does not say how often a ship is moved, nor from a ship's own call whether to another band.
        let (rule, says) = match has_untried && connection.tried.len() == 1 {
            true => (moved, Says::Acceptance(mode, free)),
            false if free.is_empty() => (refused, Says::Refusal(Some(CHANNEL_UNUSABLE))),
            false => return None,
        };
        // A refusal may be announced on the line before it is sent.
        self.releases += u32::from(from_shore && rule == refused);
        self.owe(
            at,
            [if from_shore { rule } else { rules::JUDGE }, rule],
            "the answer on the working channel",
            at_s,
            says,
            (!from_shore).then_some(GRACE_S),
        );
        Some(())
    }

    fn sent(&mut self, call: &Call) -> Option<()> {
        let Range { start, end } = call.span_s;
        let fit = |it: &Ground<Wanted>| step::fit(it, call, self.subject, &self.fixes);
        let Some(ground) = self
            .ledger
            .settle(start, || call.to_string(), fit, &mut self.findings)
        else {
            // It may try a ship again that it has not reached (A1/3.1.6, A1/3.3.7).
            let may_retry = call.message == Message::Request
                && self
                    .connections
                    .iter()
                    .any(|it| it.from_shore && it.stage == Stage::Closing);
            let flaw = Flaw::new(
                rules::ACCEPT,
                "the station sends a telephone call that nothing asked for",
                "no transmission",
                call,
            );
            self.findings.add(start, (!may_retry).then_some(flaw));
            return None;
        };
        let (step, since_s) = (ground.wanted?, ground.since_s);
        let at = self.place_of(step.to)?;
        let connection = &mut self.connections[at];
        let (from_shore, was_on, number) =
            (connection.from_shore, connection.on, call.fields.number);
        (connection.number, connection.mode) = (number, call.fields.telecommand1);
        let on = call.named.or(was_on);
        (connection.stage, connection.until_s) = match call.message {
            Message::Request => (Stage::Offering, start + ANSWER_S),
            Message::Acceptance if on != was_on && from_shore => (
                Stage::Waiting,
                since_s + MINUTE_S.min(end - since_s + ANSWER_S),
            ),
            Message::Acceptance if on != was_on => (Stage::Waiting, since_s + ANSWER_S),
            Message::Acceptance if from_shore => (Stage::Talking, f64::INFINITY),
            Message::Acceptance => (Stage::Ringing, since_s + MINUTE_S),
            _ => (
                Stage::Closing,
                end + if was_on.is_some() { TURN_S } else { 0.0 },
            ),
        };
        match connection.stage {
            Stage::Offering | Stage::Waiting => {
                connection.on = on;
                let (rule, until_s) = if was_on.is_none() && !from_shore {
                    (rules::ENGAGE, since_s + TURN_S)
                } else {
                    (rules::RESERVE, end + TURN_S)
                };
                // The text asks for the signal on a second channel only in a call from the shore.
                if was_on.is_none() || from_shore {
                    self.require_sign(
                        was_on.map_or(rule, |_| rules::SHORE_MOVE),
                        "engaged-on",
                        on,
                        since_s..until_s,
                    );
                }
            }
            Stage::Talking => {
                connection.charged_s = Some(since_s..end);
                self.require_sign(
                    rules::SHORE_GOOD,
                    "line-connected",
                    None,
                    since_s..end + TURN_S,
                );
            }
            Stage::Ringing => self.require_sign(
                rules::GOOD,
                &format!("dialled {}", number?),
                None,
                since_s..end + MINUTE_S,
            ),
            _ => {}
        }
        Some(())
    }
}
