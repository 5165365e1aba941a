//! The answers to calls that ask for one (A1/F2, A1/F3, A1/15, A4/3.2.1.2, A4/3.3.4).

use super::alerting::Stage;
use super::calls::{Received, Sent};
use super::composing::is_usable;
use super::wanted::{Comparison, Wanted, fewest, is_service};
use super::{Deed, Watch, rules};
use crate::m493::symbols::*;
use crate::m493::{Answer, Call, CallType, Class, Field, Fields, Stated, Symbol};
use crate::monitor::Arrival;
use crate::monitor::judgement::{Flaw, Rule};
use crate::monitor::ledger::{Fit, Ground, PATIENCE_S, Stance, due_if};

/// How long after a call a transmission is put down to it, when it has no ground.
const BLAME_S: f64 = 600.0;

#[derive(Debug, Clone)]
pub(super) struct Reply {
    /// The calls that it may be the answer to.
    calls: Vec<Fields>,
    answer: Answer,
    pub is_automatic: bool,
    /// Whether it is due as soon as no procedure is active.
    is_owed: bool,
}

pub(super) fn is_reply(call: &Sent) -> bool {
    call.fields.eos == Some(EOS_REPLY) && call.fields.category != Some(DISTRESS)
}

fn is_request(call: &Received) -> bool {
    let fields = call.fields();
    fields.format == Some(INDIVIDUAL) && fields.eos == Some(EOS_REQUEST) && !call.is_distress()
}

/// The rule and the name of the answer to a call that a station may answer by itself.
fn automatic(kind: Option<CallType>) -> Option<(Rule, &'static str)> {
    Some(match kind? {
        CallType::Test => (rules::TEST, "the answer to a test call"),
        CallType::Polling => (rules::POLL, "the answer to a poll"),
        CallType::PositionRequest => (rules::POLL, "the answer to a position request"),
        _ => return None,
    })
}

impl Watch<'_> {
    /// Gives the grounds that a call leaves, and says whether the station is then done with it.
    pub(super) fn expect_answer(&mut self, call: &Received) -> bool {
        let (fields, at_s) = (call.fields(), call.at_s);
        let any = Wanted::AnyReply(fields.from);
        // A set that cannot take a call up may turn it away by itself.
        let is_odd = !call.is_binding || self.may_be_in_distress() || self.procedures.is_crowded();
        let mut bar = |rule, complaint| {
            let ground = Ground::new(Stance::Barred, rule, complaint, at_s, any.clone());
            self.ledger.add(ground.until(at_s + BLAME_S));
            false
        };
        if call.is_for_us == Some(false) && fields.to.is_some() && fields.format != Some(GROUP) {
            return bar(
                rules::ADDRESS,
                "the station answers a call to another station",
            );
        } else if call.parsed.rejected && self.subject.context.edition.rejects_unassigned() {
            return bar(
                rules::UNASSIGNED,
                "the station answers a call that has an unassigned symbol",
            );
        } else if is_service(fields) {
            self.allow_service(at_s);
            return false;
        } else if !is_request(call) {
            return bar(
                rules::UNASKED,
                "the station answers a call that asks for no answer",
            );
        } else if call.arrival.is_spoilt() {
            // Whom it answers cannot be told if a symbol is lost.
            let to = fields
                .from
                .filter(|_| call.arrival == Arrival::Spoilt(Vec::new()));
            let complaint = "the station answers a damaged call by itself";
            let ground = Ground::new(
                Stance::Barred,
                rules::ERRORS,
                complaint,
                at_s,
                Wanted::AnyReply(to),
            );
            self.ledger
                .add(ground.until(at_s + self.by_band(5.0, 35.0)));
            return false;
        }

        match automatic(call.kind) {
            Some((rule, name)) if call.parsed.findings.is_empty() => {
                return self.expect_automatic(call, rule, name);
            }
            // Only Annex 4 keeps the answer to a proposal for the operator.
            None if !is_odd && rules::ANSWER_OPTIONS.binds(self.subject) && is_usable(fields) => {
                bar(
                    rules::ANSWER_OPTIONS,
                    "the station answers a proposal without its operator",
                );
            }
            _ => self.ledger.add(Ground::new(
                Stance::Allowed,
                rules::ANSWER,
                "an answer",
                at_s,
                any,
            )),
        }
        false
    }

    pub(super) fn allow_service(&mut self, at_s: f64) {
        let ground = Ground::new(
            Stance::Allowed,
            rules::COMPOSING,
            "a call of an automatic service",
            at_s,
            Wanted::Service,
        );
        self.ledger.add(ground.times(u32::MAX));
    }

    fn expect_automatic(&mut self, call: &Received, mut rule: Rule, name: &'static str) -> bool {
        let (fields, features) = (call.fields(), self.subject.features);
        let is_position = call.is(CallType::PositionRequest);
        let mut reply = Reply {
            calls: vec![fields.clone()],
            answer: Answer::Able,
            is_automatic: true,
            is_owed: false,
        };
        if is_position && self.gives_position == Some(false) {
            reply.answer = Answer::Unable(NO_INFORMATION);
            let (complaint, any) = (
                "the station gives its position with automatic replies off",
                Wanted::Any(CallType::PositionReply, fields.from),
            );
            self.ledger.add(Ground::new(
                Stance::Barred,
                rules::PRIVACY,
                complaint,
                call.at_s,
                any,
            ));
            self.ledger.add(Ground::new(
                Stance::Allowed,
                rules::PRIVACY,
                name,
                call.at_s,
                Wanted::Reply(reply),
            ));
            return false;
        }
        // A call that comes again before it is answered belongs to the same procedure.
        let is_again = self.ledger.iter().any(|it| matches!(&it.wanted, Wanted::Reply(earlier) if earlier.is_automatic && earlier.calls == reply.calls));
        let is_set = !is_position
            || features.takes_position && self.gives_position == Some(true) && self.is_edition_16();
        let answer = if is_position {
            Answer::Position(Stated::Unknown, Stated::Unknown)
        } else {
            Answer::Able
        };
        reply.is_owed = features.answers_by_itself
            && is_set
            && !is_again
            && call.is_sure()
            && self.must_send(fields, answer);
        // Rescuers are to be able to ask a casualty where it is, once they have acknowledged it.
        let is_rescue = is_position
            && rules::PRIVACY.binds(self.subject)
            && self
                .distress
                .as_ref()
                .is_some_and(|it| it.stage == Stage::Acknowledged && !it.has_been_in_doubt)
            && self.procedures.heard.last().is_some_and(|it| {
                self.subject.is(it.casualty()) && it.at_s > self.procedures.acted_s
            })
            && !self.procedures.is_crowded();
        if is_position && self.distress.is_some() && rules::PRIVACY.binds(self.subject) {
            rule = rules::PRIVACY;
        }
        let is_due = reply.is_owed && (self.is_idle() || is_rescue);
        // One request is not to take the place of another that waits for the channel.
        for earlier in self.ledger.iter_mut().filter(|it| it.wanted.is_automatic()) {
            earlier.blame = Some(rules::ON_HOLD).filter(|it| it.binds(self.subject));
        }
        let ground = Ground::new(due_if(is_due), rule, name, call.at_s, Wanted::Reply(reply));
        self.ledger.add(if is_due {
            self.timed(ground, call.at_s)
        } else {
            ground
        });
        is_due
    }

    /// M.541 has the time for an automatic answer, and we know it only second-hand.
    fn timed(&self, ground: Ground<Wanted>, from_s: f64) -> Ground<Wanted> {
        let (limit, usual_s) = self.by_band(("vhf_reply_s", 3.0), ("hf_reply_s", 30.0));
        let (most_s, is_set) = self.subject.most_s(limit, usual_s);
        let window_s = f64::NEG_INFINITY..self.channel.after_quiet(from_s, most_s);
        let until_s = self.channel.after_quiet(from_s, most_s + PATIENCE_S);
        ground
            .within(window_s)
            .until(until_s)
            .definite([true, is_set])
    }

    /// An answer that has gone is not owed any more, whichever ground it is put down to.
    pub(super) fn note_reply(&mut self, call: &Sent) {
        for ground in self
            .ledger
            .iter_mut()
            .filter(|it| it.stance == Stance::Allowed)
        {
            if let Wanted::Reply(reply) = &mut ground.wanted {
                let is_theirs = |it: &Fields| {
                    it.from == call.fields.to && it.telecommand1 == call.fields.telecommand1
                };
                reply.is_owed &= !(is_reply(call) && reply.calls.iter().any(is_theirs));
            }
        }
    }

    /// The operator's refusal ends the procedure of the call (A4/3.2.1.2).
    pub(super) fn note_refusal(&mut self, ground: &Ground<Wanted>) {
        if let Wanted::Reply(reply) = &ground.wanted
            && let (Answer::Unable(_), [call], false) =
                (reply.answer, &reply.calls[..], reply.is_automatic)
            && rules::ANSWER_OPTIONS.binds(self.subject)
        {
            let last = self.procedures.heard.iter_mut().rev().take(1);
            for heard in last.filter(|it| it.fields() == call && it.at_s <= ground.since_s) {
                heard.is_refused = true;
            }
        }
    }

    /// Makes the automatic answers that have waited on hold due.
    pub(super) fn release_answers(&mut self, deed: &Deed) {
        let until_s = self.channel.after_quiet(deed.done_s, PATIENCE_S);
        let is_bound = rules::ON_HOLD.binds(self.subject);
        for ground in self
            .ledger
            .iter_mut()
            .filter(|it| it.stance == Stance::Allowed)
        {
            if matches!(&ground.wanted, Wanted::Reply(it) if it.is_owed)
                && is_bound
                && self.procedures.has_kept(ground.since_s, deed.at_s)
            {
                (ground.stance, ground.rule, ground.until_s) =
                    (Stance::Due, rules::ON_HOLD, until_s);
            }
        }
    }

    pub(super) fn set_privacy(&mut self, gives_position: bool, deed: &Deed) {
        let is_bound = rules::PRIVACY.binds(self.subject) && !self.may_be_in_distress();
        if deed.is_refused {
            if is_bound && self.procedures.is_empty() {
                self.findings
                    .refusal(deed.at_s, rules::PRIVACY, "the setting of position replies");
            }
            return;
        }
        self.privacy_set_s = deed.at_s;
        self.gives_position = Some(gives_position).filter(|&it| it || is_bound);
        for ground in self.ledger.iter_mut() {
            if let Wanted::Reply(reply) = &mut ground.wanted
                && reply.is_automatic
                && reply.calls[0].telecommand1 == Some(SHIP_POSITION)
            {
                reply.is_owed = false;
                ground.waive();
            }
        }
        if self.gives_position != Some(false) {
            self.allow_position_replies();
        }
    }

    /// A request that came while replies were off may still be waiting.
    pub(super) fn allow_position_replies(&mut self) {
        for ground in self.ledger.iter_mut() {
            if let Wanted::Reply(reply) = &mut ground.wanted
                && reply.is_automatic
            {
                reply.answer = Answer::Able;
            }
        }
    }

    /// The operator answers the last call.
    pub(super) fn answer(&mut self, answer: Answer, deed: &Deed) {
        let is_open = |it: &&Received| is_request(it) && !is_service(it.fields()) && !it.is_refused;
        let at_hand = self
            .procedures
            .at_hand(deed.at_s)
            .filter(is_open)
            .filter(|it| it.is(CallType::Individual));
        let is_offered = |call: &Received| {
            let (fields, is_full) = (
                call.fields(),
                matches!(self.subject.class, Class::A | Class::Coast),
            );
            let is_bound = is_full || rules::ANSWER_OPTIONS.binds(self.subject);
            let is_possible = match answer {
                Answer::Able => is_usable(fields) && fields.rx.is_some(),
                Answer::Changed { rx, tx, .. } => {
                    is_bound
                        && is_usable(&Fields {
                            rx: Some(rx),
                            tx,
                            ..fields.clone()
                        })
                }
                _ => is_bound,
            };
            is_possible && self.must_send(fields, answer)
        };
        // A station that may answer a proposal by itself may have done so.
        let is_answered = |call: &Received| self.channel.was_sending(&(call.at_s..deed.at_s));
        let is_due = at_hand.is_some_and(|it| is_offered(it) && !is_answered(it));
        let calls: Vec<_> = match at_hand.filter(|_| is_due && self.is_free_to_act()) {
            Some(call) => vec![call.fields().clone()],
            None => self
                .procedures
                .heard
                .iter()
                .rev()
                .filter(is_open)
                .map(|it| it.fields().clone())
                .collect(),
        };
        let last = self.procedures.heard.last();
        if let Some(refused) = last.filter(|it| it.is_refused) {
            let complaint = "the station answers a call that it has already refused";
            let any = Wanted::AnyReply(refused.fields().from);
            let ground = Ground::new(
                Stance::Barred,
                rules::ANSWER_OPTIONS,
                complaint,
                deed.at_s,
                any,
            );
            self.ledger
                .add(ground.until(self.channel.after_quiet(deed.done_s, 5.0)));
        }
        if last.is_some_and(|it| is_request(it) && it.has_lost(Field::SelfId)) {
            let complaint = "the station answers a call whose sender it cannot have read";
            let any = Wanted::AnyReply(None);
            let ground = Ground::new(
                Stance::Barred,
                rules::DAMAGED_CALL,
                complaint,
                deed.at_s,
                any,
            );
            if rules::DAMAGED_CALL.binds(self.subject) {
                self.ledger
                    .add(ground.until(self.channel.after_quiet(deed.done_s, 5.0)));
            }
        }
        let reply = Reply {
            calls,
            answer,
            is_automatic: false,
            is_owed: false,
        };
        self.order(
            deed,
            is_due,
            rules::ANSWER,
            "the answer that the operator gives",
            Wanted::Reply(reply),
        );
    }

    /// Whether the tables have the station's class send this answer.
    fn must_send(&self, call: &Fields, answer: Answer) -> bool {
        let reply = self
            .subject
            .identity
            .map(|own| Call::reply(call, own, answer, self.subject.context));
        reply.is_some_and(|it| {
            it.is_ok_and(|it| it.parsed().duty_to_send(self.subject.class).is_binding())
        })
    }

    pub(super) fn fit_reply(&self, reply: &Reply, ground: &Ground<Wanted>, sent: &Sent) -> Fit {
        if !is_reply(sent) || is_service(&sent.fields) {
            return None;
        }
        let answered = match sent.kind? {
            CallType::TestAcknowledgement => Some(CallType::Test),
            CallType::PollingAcknowledgement => Some(CallType::Polling),
            CallType::PositionReply => Some(CallType::PositionRequest),
            _ => None,
        };
        let calls = reply
            .calls
            .iter()
            .filter(|it| answered.is_none() || it.call_type() == answered);
        fewest(calls.map(|call| {
            let (seen, mut fields) = (&sent.fields, Comparison::of(sent));
            let rule = automatic(call.call_type()).map_or(rules::ANSWER, |it| it.0);
            fields.address(rule, call.from);
            fields.field(rule, "category", call.category, seen.category);
            match call.call_type() {
                Some(CallType::PositionRequest) => {
                    self.disclosure(reply, ground.since_s, sent, &mut fields)
                }
                Some(CallType::Individual) => {
                    self.negotiation(call, reply.answer, seen, &mut fields)
                }
                // Nothing else can be said to a test or a poll.
                _ => fields.field(
                    rule,
                    "first telecommand",
                    call.telecommand1,
                    seen.telecommand1,
                ),
            }
            fields.flaws
        }))
    }

    fn disclosure(&self, reply: &Reply, since_s: f64, sent: &Sent, fields: &mut Comparison<'_>) {
        let seen = &sent.fields;
        let is_refusal = seen.telecommand1 == Some(UNABLE_TO_COMPLY)
            || seen.telecommand1 == Some(SHIP_POSITION) && seen.position.is_none();
        if let Answer::Unable(_) = reply.answer {
            let rule = if reply.is_automatic {
                rules::PRIVACY
            } else {
                rules::NO_DISCLOSURE
            };
            let position = seen.position.and_then(Stated::known);
            let flaw = position.map(|it| {
                Flaw::new(
                    rule,
                    "the refusal of a position request gives the position",
                    "126s",
                    it,
                )
            });
            fields.flaws.extend(flaw);
        } else if !(is_refusal && reply.is_automatic && !reply.is_owed) {
            fields.field(
                rules::POLL,
                "first telecommand",
                Some(SHIP_POSITION),
                seen.telecommand1,
            );
            // The operator's answer may have been composed when the request came.
            let since_s = if reply.is_automatic {
                since_s
            } else {
                f64::NEG_INFINITY
            };
            fields
                .flaws
                .extend(self.own_position(sent, since_s, rules::UPDATING));
        }
    }

    fn negotiation(
        &self,
        call: &Fields,
        answer: Answer,
        seen: &Fields,
        fields: &mut Comparison<'_>,
    ) {
        let rule = rules::ANSWER;
        // Edition 16 has duplex acknowledged as plain telephony (A1/8.3.1).
        let plain = |mode: Option<Symbol>| {
            mode.map(|it| {
                if it == DUPLEX_TELEPHONY {
                    VHF_TELEPHONY
                } else {
                    it
                }
            })
        };
        match answer {
            Answer::Unable(reason) => {
                fields.field(
                    rule,
                    "first telecommand",
                    Some(UNABLE_TO_COMPLY),
                    seen.telecommand1,
                );
                // The reduced classes of edition 10 have no reasons.
                if self.is_edition_16() || seen.telecommand2 != Some(NO_INFORMATION) {
                    fields.field(rule, "reason", Some(reason), seen.telecommand2);
                }
                // It need name no channel, but names no other than the one that it refuses.
                if seen.rx.is_some() && call.rx.is_some() && seen.rx != call.tx {
                    fields.field(rule, "first frequency", call.rx, seen.rx);
                }
            }
            Answer::Changed { mode, rx, tx } => {
                fields.field(
                    rule,
                    "first telecommand",
                    plain(mode.or(call.telecommand1)),
                    plain(seen.telecommand1),
                );
                fields.field(rule, "first frequency", Some(rx), seen.rx);
                fields.field(
                    rule,
                    "second frequency",
                    tx.or(Some(rx)),
                    seen.tx.or(seen.rx),
                );
            }
            _ => {
                fields.field(
                    rule,
                    "first telecommand",
                    plain(call.telecommand1),
                    plain(seen.telecommand1),
                );
                // A call that names no frequency leaves it to the answer, and a channel number of
                // MF/HF may come back as its frequencies.
                if call
                    .rx
                    .is_some_and(|it| self.by_band(true, it.khz().is_some()))
                {
                    fields.field(rule, "first frequency", call.rx, seen.rx);
                    fields.field(
                        rule,
                        "second frequency",
                        call.tx.or(call.rx),
                        seen.tx.or(seen.rx),
                    );
                }
            }
        }
    }
}
