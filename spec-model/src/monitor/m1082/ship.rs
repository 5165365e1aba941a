//! The ship's side.

use std::ops::Range;

use super::step::{self, Call, Place, Says, Step, Wanted, is_planned};
use super::{ANSWER_S, GRACE_S, MINUTE_S, rules};
use crate::m493::symbols::{J3E_TELEPHONY, NO_INFORMATION};
use crate::m493::{Identity, PhoneNumber, Position, Symbol};
use crate::m1082::station::ShipControl;
use crate::m1082::{Message, Working};
use crate::monitor::channel::Channel;
use crate::monitor::fixes::Fixes;
use crate::monitor::judgement::{Findings, Flaw, Rule};
use crate::monitor::ledger::{Ground, Ledger, PATIENCE_S, Stance, due_if};
use crate::monitor::{Arrival, Event, Judgement, Subject, Trace, What};

/// How long the answer to an end of call is waited for. A1/3.3.11 has the same wait on a working channel.
const SHORT_WAIT_S: f64 = 20.0;
/// The coast station waits a minute for the ship's user, and the call that follows takes some of it.
const RINGING_S: f64 = 45.0;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Stage {
    Idle,
    /// A call of its own is due.
    Sending,
    /// Each of these lasts for certain until its time.
    Asking(f64),
    Ringing(f64),
    Trying(f64),
    Talking,
    Clearing(f64),
    /// Its call has left the procedure. Its user may have hung up since.
    Astray {
        is_hung_up: bool,
    },
}

/// The telephone call in hand.
#[derive(Debug, Clone, Copy)]
struct Connection {
    coast: Identity,
    number: Option<PhoneNumber>,
    mode: Option<Symbol>,
    from_shore: bool,
    on: Option<Working>,
    /// The position that its first call gave.
    position: Option<Position>,
    ends_sent: u8,
}

impl Connection {
    fn new(coast: Identity, number: Option<PhoneNumber>, offered: Option<Working>) -> Self {
        Self {
            coast,
            number,
            mode: Some(J3E_TELEPHONY),
            from_shore: offered.is_some(),
            on: offered,
            position: None,
            ends_sent: 0,
        }
    }
}

struct Watch<'a> {
    subject: &'a Subject,
    air: Channel,
    fixes: Fixes,
    findings: Findings<'a>,
    ledger: Ledger<Wanted>,
    stage: Stage,
    connection: Option<Connection>,
    refusal: Option<Symbol>,
    /// When anything last happened that may have started one of its timers.
    stirred_s: f64,
}

/// Judges a ship station of the telephone service.
pub fn judge(subject: &Subject, trace: &Trace<ShipControl>) -> Judgement {
    let mut watch = Watch {
        subject,
        air: Channel::of(trace),
        fixes: Fixes::of(subject, trace),
        findings: Findings::new(subject),
        ledger: Ledger::new(),
        stage: Stage::Idle,
        connection: None,
        refusal: None,
        stirred_s: f64::NEG_INFINITY,
    };
    for event in trace.events() {
        watch.take(event);
    }
    watch.ledger.expire(trace.end_s(), &mut watch.findings);
    watch.findings.close()
}

impl Watch<'_> {
    fn take(&mut self, event: &Event<ShipControl>) {
        self.ledger.expire(event.at_s, &mut self.findings);
        if self.stage == (Stage::Astray { is_hung_up: true }) && self.is_still(event.at_s) {
            (self.stage, self.connection) = (Stage::Idle, None);
        }
        let in_turn = match &event.what {
            What::Action(control) => self.control(control, &event.span_s),
            What::Refused(control) => return self.refused(control, event.at_s),
            What::Heard(call, arrival) => match Call::read(event, call, self.subject) {
                Some(call) => self.hear(&call, &self.air.arrival(&event.span_s, arrival)),
                None => (self.stage == Stage::Idle).then_some(()),
            },
            What::Sent(call) => {
                Call::read(event, call, self.subject).map_or(Some(()), |it| self.sent(&it))
            }
            _ => return,
        };
        if in_turn.is_none() {
            let is_hung_up = match event.what {
                What::Action(ShipControl::HangUp) => true,
                What::Sent(_) => self.stage == Stage::Astray { is_hung_up: true },
                _ => false,
            };
            (self.stage, self.ledger) = (Stage::Astray { is_hung_up }, Ledger::new());
            self.stirred_s = event.span_s.end;
        }
    }

    /// Whether every timer of a call that is astray has run out.
    fn is_still(&self, now_s: f64) -> bool {
        now_s > self.stirred_s + MINUTE_S + GRACE_S
    }

    /// Whether a call that begins now can be followed. The ship need not be free for it.
    fn may_begin(&self, now_s: f64) -> bool {
        match self.stage {
            Stage::Idle => true,
            Stage::Asking(until_s) => now_s > until_s + 2.0 * GRACE_S,
            Stage::Astray { .. } => self.is_still(now_s),
            _ => false,
        }
    }

    fn refused(&mut self, control: &ShipControl, at_s: f64) {
        let (rule, name) = match (control, self.stage) {
            (ShipControl::Dial { calling: None, .. }, Stage::Idle) => {
                (rules::REQUEST, "to ask for a call")
            }
            (ShipControl::PickUp, Stage::Ringing(until_s)) if at_s < until_s => {
                (rules::PICK_UP, "to take a call")
            }
            (ShipControl::HangUp, Stage::Talking) => {
                (self.by_side(rules::END, rules::SHORE_END), "to end a call")
            }
            _ => return,
        };
        self.findings.refusal(at_s, rule, name);
    }

    fn by_side<T>(&self, from_ship: T, from_shore: T) -> T {
        if self.connection.is_some_and(|it| it.from_shore) {
            from_shore
        } else {
            from_ship
        }
    }

    /// This and the other steps give `None` when the call leaves the procedure.
    fn control(&mut self, control: &ShipControl, span_s: &Range<f64>) -> Option<()> {
        let at_s = span_s.start;
        match (control, self.stage) {
            (ShipControl::Refuse(reason), _) => self.refusal = *reason,
            // Its last call is still on air.
            _ if self.air.was_sending(&(at_s - 0.01..at_s)) => return None,
            (
                ShipControl::Dial {
                    coast,
                    number,
                    calling: None,
                },
                stage,
            ) if self.may_begin(at_s) => {
                self.connection = Some(Connection::new(*coast, Some(*number), None));
                let rule = match stage {
                    Stage::Asking(_) => rules::REPEAT,
                    _ => rules::REQUEST,
                };
                let says = Says::Request(Some(J3E_TELEPHONY), Vec::new());
                let ground = self.owe(
                    rule,
                    rules::REQUEST,
                    "the request",
                    at_s,
                    says,
                    Place::Calling,
                )?;
                let ground = ground.until(self.air.after_quiet(span_s.end, PATIENCE_S));
                self.begin(ground, !matches!(stage, Stage::Astray { .. }));
            }
            // The text lifts the duty to clear, and does not quite forbid it.
            (ShipControl::HearSubscriber, Stage::Trying(until_s)) if at_s < until_s => {
                self.ledger.waive(|_| true);
                self.stage = Stage::Talking;
            }
            (ShipControl::PickUp, Stage::Ringing(until_s)) if at_s < until_s => {
                self.try_channel(rules::PICK_UP, rules::SHORE_TRIAL, span_s)?;
            }
            (ShipControl::HangUp, Stage::Talking) => {
                let ground = self.end(
                    self.by_side(rules::END, rules::SHORE_END),
                    "the end of call",
                    at_s,
                )?;
                self.ledger.add(ground.until(span_s.end + PATIENCE_S));
            }
            (
                ShipControl::PickUp | ShipControl::HangUp | ShipControl::HearSubscriber,
                Stage::Idle,
            )
            | (ShipControl::HearSubscriber, Stage::Talking) => {}
            _ => return None,
        }
        Some(())
    }

    /// Gives the ground for the first call of a connection. One that is not due shows that the
    /// ship is back in the procedure, if it comes.
    fn begin(&mut self, mut ground: Ground<Wanted>, is_due: bool) {
        ground.stance = due_if(is_due);
        if !is_due {
            (self.stage, self.stirred_s) = (Stage::Astray { is_hung_up: false }, ground.since_s);
        }
        self.ledger.add(ground);
    }

    /// The ground for the ship's next call, in place of any that it had.
    fn owe(
        &mut self,
        when: Rule,
        rule: Rule,
        name: &'static str,
        since_s: f64,
        says: Says,
        place: Place,
    ) -> Option<Ground<Wanted>> {
        let Connection {
            coast,
            number,
            from_shore,
            position,
            ..
        } = self.connection?;
        let step = Step {
            says: vec![says],
            to: coast,
            number,
            may_omit_number: from_shore && number.is_none(),
            place,
            position,
            rule,
        };
        self.ledger = Ledger::new();
        self.stage = Stage::Sending;
        Some(Ground::new(Stance::Due, when, name, since_s, Some(step)))
    }

    fn try_channel(&mut self, when: Rule, rule: Rule, since_s: &Range<f64>) -> Option<()> {
        let Connection { on, mode, .. } = self.connection?;
        let on = on.filter(|&it| is_planned(it))?;
        let ground = self.owe(
            when,
            rule,
            "the call on the working channel",
            since_s.start,
            Says::Request(mode, vec![on]),
            Place::Working(on),
        )?;
        self.ledger
            .add(ground.within(since_s.start..since_s.end + GRACE_S));
        Some(())
    }

    fn end(&mut self, rule: Rule, name: &'static str, since_s: f64) -> Option<Ground<Wanted>> {
        let place = Place::Working(self.connection?.on?);
        self.owe(
            rule,
            self.by_side(rules::END, rules::SHORE_END),
            name,
            since_s,
            Says::End,
            place,
        )
    }

    fn rest(&mut self, stage: Stage, rule: Rule, complaint: &'static str, at_s: f64) {
        (self.ledger, self.stage) = (Ledger::new(), stage);
        self.bar(rule, complaint, at_s);
    }

    fn bar(&mut self, rule: Rule, complaint: &'static str, at_s: f64) {
        self.ledger
            .add(Ground::new(Stance::Barred, rule, complaint, at_s, None));
    }

    fn hear(&mut self, call: &Call, arrival: &Arrival) -> Option<()> {
        let (at_s, is_offer) = (call.span_s.end, call.message == Message::Request);
        let is_ours = self.subject.is(call.fields.to);
        if !is_ours || arrival.is_spoilt() {
            let rule = match self.stage {
                Stage::Astray { .. } => return Some(()),
                _ if is_offer => rules::ANSWER,
                Stage::Asking(_) if is_ours => rules::REPEAT,
                Stage::Asking(_) => rules::ACCEPT,
                Stage::Trying(_) => self.by_side(rules::CLEAR, rules::SHORE_CLEAR),
                _ => return Some(()),
            };
            self.bar(
                rule,
                if is_ours {
                    "the ship acts on a damaged call"
                } else {
                    "the ship acts on a call to another"
                },
                at_s,
            );
            return Some(());
        } else if *arrival != Arrival::Clear || !call.is_legal {
            return None;
        }
        let is_called = |it: Connection| {
            let from = call.fields.from;
            from.is_some_and(|from| from.same_station(it.coast))
        };
        let is_expected =
            |it: Connection| is_called(it) && (call.fields.number == it.number || it.from_shore);
        let is_tuned = self
            .connection
            .is_some_and(|it| is_expected(it) && it.on.map(Place::Working) == Some(call.place));
        match (self.stage, call.message) {
            (stage, Message::Request) if call.place == Place::Calling && self.may_begin(at_s) => {
                let on = call
                    .named
                    .filter(|_| call.fields.telecommand1 == Some(J3E_TELEPHONY))?;
                self.connection = Some(Connection::new(
                    call.fields.from?,
                    call.fields.number,
                    Some(on),
                ));
                let (rule, says) = match self.refusal {
                    Some(reason) => (rules::REFUSAL, Says::Refusal(vec![reason, NO_INFORMATION])),
                    None => (rules::ACCEPTANCE, Says::Acceptance(None, vec![on])),
                };
                let blame = call.fields.number.is_none().then_some(rules::OFFER);
                let ground = self.owe(
                    rules::ANSWER,
                    rule,
                    "the answer to an offer",
                    at_s,
                    says,
                    Place::Calling,
                )?;
                let ground = ground.blaming(blame);
                let window_s = at_s..self.air.after_quiet(at_s, GRACE_S);
                self.begin(ground.within(window_s), stage == Stage::Idle);
            }
            (Stage::Asking(_), Message::Acceptance | Message::Refusal(_))
                if !self.connection.is_some_and(is_called) =>
            {
                let complaint = "the ship acts on the answer of a station that it has not called";
                self.bar(rules::REPEAT, complaint, at_s);
            }
            (Stage::Asking(until_s), message)
                if at_s <= until_s
                    && call.place == Place::Calling
                    && self.connection.is_some_and(is_expected) =>
            {
                match message {
                    Message::Acceptance => {
                        self.connection.as_mut()?.on = Some(call.named?);
                        self.try_channel(rules::TUNE, rules::TRIAL, &(at_s..at_s))?;
                    }
                    Message::Refusal(_) => self.rest(
                        Stage::Idle,
                        rules::AFRESH,
                        "the ship goes on with a call that was refused",
                        at_s,
                    ),
                    _ => return None,
                }
            }
            (Stage::Trying(until_s), Message::Acceptance) if at_s <= until_s && is_tuned => {
                match call.named.filter(|&it| call.place != Place::Working(it)) {
                    Some(other) => {
                        self.connection.as_mut()?.on = Some(other);
                        let rule = self.by_side(rules::MOVE, rules::SHORE_MOVE);
                        self.try_channel(rule, rule, &(at_s..at_s))?;
                    }
                    None => self.rest(
                        Stage::Talking,
                        self.by_side(rules::GOOD, rules::SHORE_GOOD),
                        "the ship calls although it has been put through",
                        at_s,
                    ),
                }
            }
            (Stage::Trying(until_s), Message::Refusal(_)) if at_s <= until_s && is_tuned => {
                self.ledger
                    .iter_mut()
                    .for_each(|it| it.window_s.start = at_s);
                self.stage = Stage::Sending;
            }
            (Stage::Clearing(until_s), Message::Ended(_)) if at_s <= until_s && is_tuned => {
                self.rest(
                    Stage::Idle,
                    self.by_side(rules::END_AGAIN, rules::SHORE_END),
                    "the ship calls after its end of call has been answered",
                    at_s,
                );
            }
            (Stage::Idle, _) if call.message != Message::Request => {}
            _ => return None,
        }
        Some(())
    }

    fn sent(&mut self, call: &Call) -> Option<()> {
        let Range { start, end } = call.span_s;
        // It is only proposed that the user alone repeats a request (A1/AP2.3).
        let may_repeat = matches!(self.stage, Stage::Asking(until_s) if start >= until_s)
            || self.stage == Stage::Idle && self.connection.is_some_and(|it| it.on.is_none());
        if may_repeat && call.message == Message::Request && call.place == Place::Calling {
            return None;
        }
        let is_awaited = |it: &Ground<Wanted>| {
            let step = it.wanted.as_ref();
            step.is_some_and(|it| it.says[0].is(call.message)) && call.place == Place::Calling
        };
        if matches!(self.stage, Stage::Astray { .. }) && !self.ledger.iter().any(is_awaited) {
            return None;
        }
        let fit = |it: &Ground<Wanted>| step::fit(it, call, self.subject, &self.fixes);
        let Some(ground) = self
            .ledger
            .settle(start, || call.to_string(), fit, &mut self.findings)
        else {
            self.findings.add(
                start,
                [Flaw::new(
                    rules::REQUEST,
                    "the ship sends a telephone call that nothing asked for",
                    "no transmission",
                    call,
                )],
            );
            return None;
        };
        if call.place == Place::Calling {
            self.connection.as_mut()?.position = call.position();
        }
        match &ground.wanted?.says[0] {
            Says::Request(_, channels) if channels.is_empty() => {
                self.rest(
                    Stage::Asking(start + ANSWER_S),
                    rules::REPEAT,
                    "the ship calls again before its request has been answered",
                    start,
                );
            }
            Says::Request(..) => {
                let least_s = self.by_side(ANSWER_S, SHORT_WAIT_S);
                let ground = self.end(
                    self.by_side(rules::CLEAR, rules::SHORE_CLEAR),
                    "the end of a call that is not put through",
                    start,
                )?;
                self.ledger
                    .add(ground.within(start + least_s..start + ANSWER_S + GRACE_S));
                self.stage = Stage::Trying(start + least_s);
            }
            Says::Acceptance(..) => self.rest(
                Stage::Ringing(start + RINGING_S),
                rules::PICK_UP,
                "the ship calls before its user has taken the call",
                start,
            ),
            Says::End if self.connection?.ends_sent == 0 => {
                self.connection.as_mut()?.ends_sent = 1;
                // The wait may run from either end of the call.
                let ground = self.end(rules::END_AGAIN, "the repeat of an end of call", start)?;
                self.ledger
                    .add(ground.within(start + SHORT_WAIT_S..end + SHORT_WAIT_S + GRACE_S));
                self.stage = Stage::Clearing(start + SHORT_WAIT_S);
            }
            Says::End => self.rest(
                Stage::Idle,
                rules::END_AGAIN,
                "the ship calls after it has repeated its end of call",
                start,
            ),
            _ => self.rest(
                Stage::Idle,
                rules::REFUSAL,
                "the ship goes on with a call that it has refused",
                start,
            ),
        }
        Some(())
    }
}
