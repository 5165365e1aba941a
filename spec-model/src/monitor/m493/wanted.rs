//! The things that a station of M.493 can have a ground for, and how a call is held against each.

use std::fmt::Display;

use super::alerting::Plan;
use super::answering::Reply;
use super::calls::Sent;
use super::cancel::Cancel;
use super::echo::Echo;
use super::overboard::Alerting;
use super::{Watch, rules};
use crate::m493::symbols::{ACS, AUTOMATIC};
use crate::m493::{CallType, Fields, Identity, Sequence, Stated};
use crate::monitor::judgement::{Flaw, Rule};
use crate::monitor::ledger::{Fit, Ground};

#[derive(Debug, Clone)]
pub(super) enum Wanted {
    /// An attempt of the station's own alerts.
    Attempt(Plan),
    /// A call of a man-overboard device.
    Overboard(Alerting),
    Cancel(Cancel),
    /// The answer to a call that asked for one.
    Reply(Reply),
    /// A relay or an acknowledgement of another station's distress.
    Echo(Echo),
    /// The call that the operator has composed.
    Composed(Box<Fields>),
    /// A call to the area within so many nautical miles.
    Area(f64),
    /// This call once more, or if that is not settled, any that the station has sent.
    Again(Option<Sequence>),
    /// Just this call.
    Same(Sequence),
    /// Any call of this kind, to this station if one is named.
    Any(CallType, Option<Identity>),
    /// Any answer to this station.
    AnyReply(Option<Identity>),
    /// Any call of the automatic telephone service or the automatic connection system, whose
    /// procedures are in other texts.
    Service,
}

impl Wanted {
    /// Whether it is a call that the operator asks for, outside the station's own distress.
    pub fn is_ordered(&self) -> bool {
        match self {
            Self::Reply(reply) => !reply.is_automatic,
            Self::Echo(_) | Self::Composed(_) | Self::Area(_) | Self::Again(_) => true,
            _ => false,
        }
    }

    pub fn is_automatic(&self) -> bool {
        matches!(self, Self::Reply(reply) if reply.is_automatic)
    }

    /// Whether it is what a bar on the station's own alerts is for.
    pub fn is_own_call(&self) -> bool {
        matches!(
            self,
            Self::Any(CallType::DistressAlert | CallType::DistressRelay, None)
        )
    }

    pub fn is_alert(&self) -> bool {
        matches!(self, Self::Attempt(_) | Self::Overboard(_))
    }
}

pub(super) fn is_service(call: &Fields) -> bool {
    call.format == Some(AUTOMATIC) || call.category == Some(ACS)
}

impl Watch<'_> {
    pub(super) fn fit(
        &self,
        ground: &Ground<Wanted>,
        call: &Sent,
        attempt: Option<&[Sent]>,
    ) -> Fit {
        let is_to = |to: &Option<Identity>| {
            to.is_none_or(|to| call.fields.to.is_some_and(|it| it.same_station(to)))
        };
        let exactly = |is_so: bool| is_so.then(Vec::new);
        match &ground.wanted {
            Wanted::Attempt(plan) => Some(self.fit_attempt(plan, attempt?)),
            Wanted::Overboard(alerting) => self.fit_overboard(alerting, ground, call),
            Wanted::Cancel(cancel) => self.fit_cancel(cancel, ground, call),
            Wanted::Reply(reply) => self.fit_reply(reply, ground, call),
            Wanted::Echo(echo) => echo.fit(call),
            Wanted::Composed(fields) if attempt.is_none() => super::composing::fit(fields, call),
            Wanted::Composed(_) => None,
            Wanted::Area(range_nm) => self.fit_area(*range_nm, ground, call),
            Wanted::Again(None) => exactly(self.procedures.sent.contains(&call.sequence)),
            Wanted::Again(Some(last)) => {
                let cause = "the call that is sent again is not the same";
                let flaw =
                    (*last != call.sequence).then(|| Flaw::new(ground.rule, cause, last, call));
                attempt.is_none().then(|| Vec::from_iter(flaw))
            }
            Wanted::Same(sequence) => exactly(*sequence == call.sequence),
            Wanted::Any(kind, to) => exactly(call.kind == Some(*kind) && is_to(to)),
            Wanted::AnyReply(to) => exactly(super::answering::is_reply(call) && is_to(to)),
            Wanted::Service => exactly(is_service(&call.fields)),
        }
    }

    /// On VHF every call but those of the telephone service is on channel 70.
    pub(super) fn off_channel(&self, call: &Sent) -> Option<Flaw> {
        let is_channel = |it: &f64| it.fract() == 0.0 && *it < 3000.0;
        let channel = call
            .tuned
            .filter(|it| self.by_band(is_channel(it), false) && *it != 70.0)?;
        let flaw = Flaw::new(
            rules::TUNING,
            "a call is not sent on the calling channel",
            "channel 70",
            format_args!("channel {channel}"),
        );
        (!is_service(&call.fields)).then_some(flaw)
    }
}

/// Compares the fields of one call with what they are to be.
pub(super) struct Comparison<'a> {
    call: &'a Sent,
    pub flaws: Vec<Flaw>,
}

impl<'a> Comparison<'a> {
    pub fn of(call: &'a Sent) -> Self {
        let flaws = Vec::new();
        Self { call, flaws }
    }

    pub fn field<T: PartialEq + Display>(
        &mut self,
        rule: Rule,
        name: &str,
        due: Option<T>,
        seen: Option<T>,
    ) {
        if due != seen {
            let words = |it: Option<T>| it.map_or("none".into(), |it| it.to_string());
            let cause = format!("the {} has the wrong {name}", self.call.name());
            self.flaws
                .push(Flaw::new(rule, cause, words(due), words(seen)));
        }
    }

    /// The same for a field that can say "unknown".
    pub fn stated<T: PartialEq + Display>(
        &mut self,
        rule: Rule,
        name: &str,
        due: Option<Stated<T>>,
        seen: Option<Stated<T>>,
    ) {
        self.field(
            rule,
            name,
            due.and_then(Stated::known),
            seen.and_then(Stated::known),
        );
    }

    pub fn address(&mut self, rule: Rule, due: Option<Identity>) {
        let [due, seen] = [due, self.call.fields.to].map(|it| it.map(Identity::mmsi));
        self.field(rule, "address", due, seen);
    }
}

/// Of the flaws that a call has by each of several readings, the fewest.
pub(super) fn fewest(readings: impl IntoIterator<Item = Vec<Flaw>>) -> Fit {
    let weight = |flaws: &Vec<Flaw>| {
        (
            flaws.iter().filter(|it| it.is_definite()).count(),
            flaws.len(),
        )
    };
    readings.into_iter().min_by_key(weight)
}
