//! The monitor of M.493: a ship's set of any class, or a coast station.

mod access;
mod alarms;
mod alerting;
mod answering;
mod attempt;
mod calls;
mod cancel;
mod composing;
mod echo;
mod overboard;
mod procedures;
mod reminders;
mod rules;
mod wanted;
mod whereabouts;

use std::ops::Range;

use super::channel::Channel;
use super::fixes::Fixes;
use super::judgement::{Findings, Flaw, Rule};
use super::ledger::{Ground, Ledger, PATIENCE_S, Stance, due_if};
use super::{Event, Judgement, Subject, Trace, What};
use crate::m493::station::Control;
use crate::m493::symbols::{DISTRESS, EOS_REPLY, SAFETY, URGENCY};
use crate::m493::{CallType, Class};
use crate::{Band, Document};
use alarms::Alarms;
use alerting::Distress;
use calls::{Received, Sent};
use procedures::Procedures;
use wanted::Wanted;

/// Judges a station of M.493.
pub fn judge(subject: &Subject, trace: &Trace<Control>) -> Judgement {
    let mut watch = Watch {
        subject,
        trace,
        channel: Channel::of(trace),
        fixes: Fixes::of(subject, trace),
        findings: Findings::new(subject),
        of_sounds: Findings::new(subject),
        ledger: Ledger::new(),
        alarms: Alarms::new(),
        procedures: Procedures::default(),
        distress: None,
        hold_s: None,
        attempted_s: f64::NEG_INFINITY,
        is_multi_band: false,
        gives_position: Some(true),
        privacy_set_s: f64::NEG_INFINITY,
        life_s: None,
        is_on: true,
    };
    watch.judge_position_reminders();
    for event in trace.events() {
        watch.expire(event.at_s);
        // The text has an alert start from its button, and says nothing of one that is composed.
        if matches!(&event.what, What::Action(Control::Call(call)) if call.format() == DISTRESS) {
            return watch.findings.close_before(watch.of_sounds);
        }
        watch.take(event);
    }
    watch.expire(trace.end_s());
    watch.findings.close_before(watch.of_sounds)
}

struct Watch<'a> {
    subject: &'a Subject,
    trace: &'a Trace<Control>,
    channel: Channel,
    fixes: Fixes,
    findings: Findings<'a>,
    of_sounds: Findings<'a>,
    ledger: Ledger<Wanted>,
    alarms: Alarms,
    procedures: Procedures,
    /// The station's last distress, which may be over.
    distress: Option<Distress>,
    /// The least and the most that its button has been seen to need holding.
    hold_s: Option<Range<f64>>,
    /// When the last alert that has been judged began.
    attempted_s: f64,
    /// Whether it has shown that it is more than an MF set.
    is_multi_band: bool,
    /// Whether it answers position requests by itself, if that can be told.
    gives_position: Option<bool>,
    privacy_set_s: f64,
    /// What the operator has set the timer to that ends a procedure.
    life_s: Option<f64>,
    is_on: bool,
}

/// Something that the operator did or tried.
struct Deed {
    at_s: f64,
    /// When it was done at the latest.
    done_s: f64,
    is_refused: bool,
}

impl Watch<'_> {
    fn expire(&mut self, now_s: f64) {
        self.ledger.expire(now_s, &mut self.findings);
        self.alarms.expire(now_s, &mut self.of_sounds);
        if let Some(life_s) = self.life_s {
            let kept_since_s = &mut self.procedures.kept_since_s;
            *kept_since_s = kept_since_s.max(now_s - 0.9 * life_s);
        }
    }

    fn take(&mut self, event: &Event<Control>) {
        match &event.what {
            What::Sent(call) => self.sent(&Sent::new(event, call, self.subject)),
            _ if !self.is_on || self.subject.identity.is_none() => {}
            What::Heard(call, arrival) => self.heard(self.receive(event, call, arrival)),
            What::Action(control) | What::Refused(control) => {
                let deed = Deed {
                    at_s: event.at_s,
                    done_s: event.span_s.end,
                    is_refused: matches!(event.what, What::Refused(_)),
                };
                self.control(control, &deed);
            }
            What::Sound(tones) => self.sound(event.at_s, tones),
            _ => {}
        }
    }

    fn heard(&mut self, call: Received) {
        self.expect_sound(&call);
        self.note_acknowledgement(&call);
        let is_done_with = self.expect_answer(&call);
        if call.is_for_us != Some(false) {
            match is_done_with {
                true => self.expect_silence(&call),
                false => self.engage(!self.procedures.is_known(&call)),
            }
            self.procedures.remember(call);
        }
    }

    fn control(&mut self, control: &Control, deed: &Deed) {
        match control {
            Control::Distress {
                nature,
                multi_frequency,
            } => self.press(*nature, *multi_frequency, deed),
            Control::Activate(parent) => self.activate(*parent, deed),
            Control::OpenLoop => self.open_loop(deed),
            Control::Cancel => self.cancel(deed),
            Control::SwitchOff => self.switch_off(deed),
            Control::Pause(is_paused) => self.pause(*is_paused, deed),
            Control::Answer(answer) => self.answer(*answer, deed),
            Control::AcknowledgeDistress => self.acknowledge_distress(deed),
            Control::AcknowledgeRelay => self.acknowledge_relay(deed),
            Control::Relay(to) => self.relay(*to, deed),
            Control::Call(sequence) => self.compose(sequence, deed),
            Control::CallArea(range_nm) => self.call_area(*range_nm, deed),
            Control::Resend => self.resend(deed),
            Control::PositionReplies(is_on) => return self.set_privacy(*is_on, deed),
            Control::Hold => self.hold(deed),
            Control::Terminate => self.terminate(deed),
            Control::TimeOut(_) if deed.is_refused => {}
            Control::TimeOut(life) => self.life_s = life.map(|it| it.as_secs_f64()),
        }
        self.procedures.acted_s = deed.at_s;
    }

    /// Gives the ground for a call that the operator has asked for.
    fn order(&mut self, deed: &Deed, is_due: bool, rule: Rule, name: &'static str, wanted: Wanted) {
        // A set need not queue one order behind another.
        let is_due = is_due && self.is_free_to_act();
        if is_due && deed.is_refused {
            return self.findings.refusal(deed.at_s, rule, name);
        } else if !deed.is_refused {
            self.ledger.waive(|it| it.wanted.is_ordered());
            let is_new = match &wanted {
                Wanted::Echo(echo) => echo.is_relay(),
                Wanted::Reply(_) | Wanted::Again(_) => false,
                _ => true,
            };
            self.engage(is_new);
        }
        let ground = Ground::new(due_if(is_due), rule, name, deed.at_s, wanted);
        let until_s = self.channel.after_quiet(deed.done_s, PATIENCE_S);
        self.ledger.add(if is_due {
            ground.until(until_s)
        } else {
            ground
        });
    }

    fn sent(&mut self, call: &Sent) {
        let start_s = call.span_s.start;
        let Some(own) = self.subject.identity else {
            let flaw = Flaw::new(
                rules::NO_IDENTITY,
                "the station transmits with no identity",
                "nothing",
                call,
            );
            return self.findings.add(start_s, [flaw]);
        };
        if !self.subject.is(call.fields.from) {
            let flaw = Flaw::new(
                rules::SELF_ID,
                "the station sends another identity than its own",
                own,
                call,
            );
            return self.findings.add(start_s, [flaw]);
        }
        self.findings.add(start_s, self.off_channel(call));
        if call.kind == Some(CallType::DistressAlert) && self.subject.class != Class::M {
            return self.alert(call);
        }
        self.note_reply(call);
        let ground = self.settle(call, None);
        self.note_overboard(call);
        if let Some(ground) = ground.filter(|it| it.stance != Stance::Barred) {
            self.findings.add(start_s, self.access(call, &ground));
            self.allow_repeats(call, &ground);
            self.note_refusal(&ground);
            self.procedures.note_sent(call, &ground);
        }
    }

    /// Finds the ground for a call, which may be the first of an attempt.
    fn settle(&mut self, call: &Sent, attempt: Option<&[Sent]>) -> Option<Ground<Wanted>> {
        let mut ledger = std::mem::replace(&mut self.ledger, Ledger::new());
        let mut findings = std::mem::replace(&mut self.findings, Findings::new(self.subject));
        let fit = |ground: &Ground<Wanted>| self.fit(ground, call, attempt);
        let ground = ledger.settle(call.span_s.start, || call.to_string(), fit, &mut findings);
        if ground.is_none() && self.is_on {
            findings.add(call.span_s.start, [groundless(call)]);
        }
        (self.ledger, self.findings) = (ledger, findings);
        ground
    }

    fn by_band<T>(&self, vhf: T, hf: T) -> T {
        match self.subject.context.band {
            Band::Vhf => vhf,
            Band::Hf => hf,
        }
    }

    fn is_edition_16(&self) -> bool {
        self.subject.context.edition.document() == Document::M493E16
    }
}

fn groundless(call: &Sent) -> Flaw {
    let fields = &call.fields;
    let is_grave = [fields.format, fields.category].contains(&Some(DISTRESS))
        || [Some(URGENCY), Some(SAFETY)].contains(&fields.category);
    let (rule, why) = match fields.eos {
        Some(EOS_REPLY) if fields.category != Some(DISTRESS) => {
            (rules::UNASKED, "that answers nothing")
        }
        _ if is_grave => (rules::BY_HAND, "that the operator did not ask for"),
        _ => (rules::PROCEDURES, "that the operator did not ask for"),
    };
    let cause = format!("the station sends a call {why}: {}", call.name());
    Flaw::new(rule, cause, "no transmission", call)
}
