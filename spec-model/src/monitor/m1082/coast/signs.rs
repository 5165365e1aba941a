//! The signs that a coast station gives of its channels and its telephone lines.

use std::ops::Range;

use super::{Stage, TURN_S, Watch};
use crate::m493::Identity;
use crate::m1082::{Role, Working};
use crate::monitor::What;
use crate::monitor::judgement::{Findings, Flaw, Rule};
use crate::monitor::ledger::{Ground, Ledger, Stance};
use crate::monitor::m1082::{GRACE_S, rules};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Sign {
    Engaged(Working),
    Disengaged(Working),
    Connected,
    Dialled(String),
    BusyTone,
    Released,
}

impl Sign {
    fn read(name: &str) -> Option<Self> {
        let (word, rest) = name.split_once(' ').unwrap_or((name, ""));
        let channel = || Working::named(rest, Role::Coast).map(Working::by_number);
        Some(match word {
            "engaged-on" => Self::Engaged(channel()?),
            "engaged-off" => Self::Disengaged(channel()?),
            "line-connected" => Self::Connected,
            "dialled" => Self::Dialled(rest.into()),
            "busy-tone" => Self::BusyTone,
            "line-released" => Self::Released,
            _ => return None,
        })
    }

    fn name(&self) -> &'static str {
        match self {
            Self::Engaged(_) => "the engaged signal",
            Self::Disengaged(_) => "the end of the engaged signal",
            Self::Connected => "the connection of the line",
            Self::Dialled(_) => "the dialling of the number",
            Self::BusyTone => "the busy tone",
            Self::Released => "the release of the line",
        }
    }
}

/// A sign may come before the call that shows what the station has decided. So each is kept, and
/// held against its grounds only when no call is awaited any more.
#[derive(Debug, Clone)]
pub(super) struct Signs {
    /// Each ground with the ship whose call it is of.
    ledger: Ledger<(Identity, Sign)>,
    pending: Vec<Given>,
    judged: Vec<Given>,
    engaged: Vec<Working>,
}

#[derive(Debug, Clone)]
struct Given {
    at_s: f64,
    sign: Sign,
    name: String,
    /// Whether a call that is astray may be its cause.
    is_waived: bool,
    /// The rule and the complaint, if a call has just come that the station is not to act on.
    bar: Option<(Rule, &'static str)>,
}

impl Signs {
    pub fn new() -> Self {
        Self {
            ledger: Ledger::new(),
            pending: Vec::new(),
            judged: Vec::new(),
            engaged: Vec::new(),
        }
    }

    pub fn withdraw(&mut self, ship: Identity) {
        self.ledger.withdraw(|it| it.wanted.0.same_station(ship));
    }

    /// The engaged signal need not stop between one call and the next.
    pub fn hand_over(&mut self, on: Working) {
        self.ledger.waive(|it| it.wanted.1 == Sign::Disengaged(on));
    }

    /// Has the timers of a call told from this time in a finding.
    pub fn count_from(&mut self, ship: Identity, since_s: f64) {
        let grounds = self.ledger.iter_mut();
        let own = grounds.filter(|it| it.wanted.0.same_station(ship));
        own.for_each(|it| it.since_s = it.since_s.min(since_s));
    }

    pub fn expire(&mut self, now_s: f64, findings: &mut Findings<'_>) {
        let now_s = self.pending.first().map_or(now_s, |it| it.at_s);
        // A signal that is not on cannot stop.
        let is_off = |it: &Ground<(Identity, Sign)>| matches!(it.wanted.1, Sign::Disengaged(on) if !self.engaged.contains(&on));
        self.ledger.withdraw(|it| it.until_s < now_s && is_off(it));
        self.ledger.expire(now_s, findings);
    }
}

impl Watch<'_> {
    pub(super) fn require(&mut self, ship: Identity, sign: Sign, rule: Rule, span_s: Range<f64>) {
        let is_shown = matches!(sign, Sign::Engaged(on) if self.signs.engaged.contains(&on));
        if is_shown {
            self.allow(ship, sign, span_s);
        } else if self.subject.features.reports_line {
            // The ship may be on the channel soon after it was to be marked.
            let until_s = span_s.end
                + if matches!(sign, Sign::Engaged(_)) {
                    1.0
                } else {
                    GRACE_S
                };
            let ground = Ground::new(Stance::Due, rule, sign.name(), span_s.start, (ship, sign));
            self.signs.ledger.add(ground.within(span_s).until(until_s));
        }
    }

    pub(super) fn allow(&mut self, ship: Identity, sign: Sign, span_s: Range<f64>) {
        let (rule, name) = (rules::ACCEPT, sign.name());
        let ground = Ground::new(Stance::Allowed, rule, name, span_s.start, (ship, sign));
        self.signs.ledger.add(ground.until(span_s.end));
    }

    pub(super) fn disengage(&mut self, at: usize, rule: Rule, span_s: Range<f64>) {
        if let Some(on) = self.connections[at].on {
            self.require(
                self.connections[at].ship,
                Sign::Disengaged(on),
                rule,
                span_s,
            );
        }
    }

    /// A caller ashore cannot be put through.
    pub(super) fn turn_away(&mut self, ship: Identity, rule: Rule, span_s: Range<f64>) {
        for sign in [Sign::BusyTone, Sign::Released] {
            match self.has_other_band {
                true => self.allow(ship, sign, span_s.clone()),
                false => self.require(ship, sign, rule, span_s.clone()),
            }
        }
    }

    /// When the station first gives this sign within this time.
    pub(super) fn time_of(&self, sign: &Sign, span_s: &Range<f64>) -> Option<f64> {
        let mut events = self.trace.events().iter();
        let found = events.find(|it| {
            span_s.contains(&it.at_s)
                && matches!(&it.what, What::Signal(name) if Sign::read(name).as_ref() == Some(sign))
        });
        found.map(|it| it.at_s)
    }

    pub(super) fn sign(&mut self, name: &str, at_s: f64) {
        let Some(sign) = Sign::read(name).filter(|_| self.subject.features.reports_line) else {
            return;
        };
        let is_astray = |it: &super::Connection| it.stage == Stage::Astray;
        let is_waived = self.connections.iter().any(is_astray);
        // An offer that no ship has answered is over once its channel has been let go.
        for connection in self.connections.iter_mut().filter(|it| it.is_unanswered) {
            if connection.on.map(Sign::Disengaged).as_ref() == Some(&sign) {
                connection.lasts_s = at_s..at_s + 2.0 * TURN_S;
            }
        }
        let bars = self.ledger.iter().filter(|it| it.stance == Stance::Barred);
        self.signs.pending.push(Given {
            bar: bars.last().map(|it| (it.rule, it.name)),
            at_s,
            sign,
            name: name.into(),
            is_waived,
        });
    }

    /// Holds the signs so far against their grounds.
    pub(super) fn judge_signs(&mut self) {
        for given in std::mem::take(&mut self.signs.pending) {
            self.signs.expire(given.at_s, &mut self.findings);
            self.judge_sign(&given);
            match given.sign {
                Sign::Engaged(on) => self.signs.engaged.push(on),
                Sign::Disengaged(on) => self.signs.engaged.retain(|&it| it != on),
                _ => {}
            }
            self.signs.judged.push(given);
        }
    }

    fn judge_sign(&mut self, given: &Given) {
        let Given { at_s, sign, .. } = given;
        let seen = || format!("`{}` at {at_s:.3} s", given.name);
        // It may tell of one thing at each step of it.
        let mut earlier = self.signs.judged.iter();
        let is_again = earlier.any(|it| it.sign == *sign && at_s - it.at_s < TURN_S);
        let is_idle = match sign {
            Sign::Engaged(on) => self.signs.engaged.contains(on),
            Sign::Disengaged(on) => !self.signs.engaged.contains(on),
            _ => false,
        };
        let is_open = given.is_waived || is_again || is_idle;
        let is_early = |it: &Ground<(Identity, Sign)>| at_s + 1e-3 < it.window_s.start;
        let due = self
            .signs
            .ledger
            .iter()
            .filter(|it| it.stance == Stance::Due && it.wanted.1 == *sign);
        let (early, timely): (Vec<_>, Vec<_>) = due.partition(|it| is_early(it));
        let (is_hasty, is_due) = (!early.is_empty(), !timely.is_empty());
        let fit = |it: &Ground<(Identity, Sign)>| match (&it.wanted.1, sign) {
            _ if (is_open || given.bar.is_some()) && is_early(it) => None,
            _ if is_due && it.stance == Stance::Allowed => None,
            (Sign::Dialled(due), Sign::Dialled(number)) if due != number && !is_open => {
                let cause = "the wrong number is dialled";
                Some(vec![Flaw::new(it.rule, cause, due, number)])
            }
            (due, _) => (due == sign).then(Vec::new),
        };
        let ledger = &mut self.signs.ledger;
        if ledger
            .settle(*at_s, seen, fit, &mut self.findings)
            .is_some()
            || is_open
        {
            return;
        }
        let is_held = |on: Option<Working>| {
            self.connections.iter().any(|it| match (it.stage, on) {
                (Stage::Offering, Some(_)) => it.on == on,
                (Stage::Offering | Stage::Waiting, None) => it.from_shore,
                (Stage::Ringing | Stage::Talking, None) => true,
                _ => false,
            })
        };
        let is_harmful = match sign {
            Sign::Disengaged(on) => is_held(Some(*on)),
            Sign::BusyTone | Sign::Released => is_held(None),
            _ => true,
        };
        let rule = match sign {
            _ if self.blame != rules::OFFER => self.blame,
            Sign::Engaged(_) => rules::RESERVE,
            _ => rules::UNANSWERED,
        };
        let flaw = match given.bar.filter(|_| is_hasty) {
            Some((rule, complaint)) => Some(Flaw::new(rule, complaint, "no such sign", seen())),
            None => {
                let cause = format!("{} has no ground", sign.name());
                is_harmful.then(|| Flaw::new(rule, cause, "no such sign", seen()))
            }
        };
        self.findings.add(*at_s, flaw);
    }
}
