//! Annex 2: the commands of a centre, the replies in their slots, and what every packet says.

use std::ops::Range;

use super::facts::differs;
use super::facts::words;
use super::{CALLING, Watch, channel_of, rules};
use crate::m825::fast::{self, Command};
use crate::m825::station::Control;
use crate::m825::{Fields, Item, Value};
use crate::monitor::judgement::{Flaw, Rule};
use crate::monitor::ledger::{Ground, Stance, due_if};
use crate::monitor::{Arrival, Transmission};

/// The turn-round, its tolerance, and a slot as A2/6.1 prints it and as its own sum gives it.
const TURN_ROUND_S: f64 = 0.029_993;
const TOLERANCE_S: f64 = 0.000_4;
const SLOT_S: Range<f64> = 0.238_266..25.0 / 120.0 + TURN_ROUND_S;
/// How long a packet is waited for, where the text gives it no time.
pub(super) const WAIT_S: f64 = 30.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Calls,
    /// With its group and its number in that.
    Polled(u8, u8),
    Broadcasting,
    /// It may or may not have had a command.
    Unknown,
}

#[derive(Debug, Clone)]
pub(super) enum Packet {
    /// The reply to a poll. One that is asked for has a sequence number, and a slot to start in.
    Reply(Option<(u8, Range<f64>)>),
    /// A packet with this command, that says this.
    Of(Command, Fields),
}

fn acknowledgement(said: Fields) -> Packet {
    Packet::Of(Command::AcknowledgeText, said)
}

impl Watch<'_> {
    pub(super) fn enter(&mut self, at_s: f64, control: &Control) {
        (self.tuned, self.mode) = match *control {
            Control::Join {
                channel,
                group,
                sequence,
            } => (Some(channel), Mode::Polled(group, sequence)),
            Control::Broadcast(channel) => (Some(channel), Mode::Broadcasting),
            _ => return,
        };
        (self.tuned_by, self.blame) = (rules::FAST_CHANNEL, None);
        self.low_power = self.low_power.filter(|it| it.1 != rules::ASSIGN);
        self.leave_off(at_s);
        self.plan_broadcasts(at_s);
    }

    /// The text does not say where low power ends, so only the ends of the range are judged.
    pub(super) fn set_power(&mut self, told: &Fields, rule: Rule) {
        let power_w = told.number(Item::PowerW);
        let is_low = power_w
            .filter(|it| [1.0, 25.0].contains(it))
            .map(|it| it == 1.0);
        self.low_power = is_low.map(|it| (it, rule));
    }

    /// A change of mode may drop whatever was in hand.
    fn leave_off(&mut self, at_s: f64) {
        self.entered_s = at_s;
        self.calls.waive(|_| true);
        self.packets.withdraw(|it| it.stance == Stance::Barred);
        self.packets.waive(|_| true);
        self.doubt_reports(at_s);
        self.requests.doubt();
    }

    pub(super) fn hear_packet(&mut self, at_s: f64, call: &Transmission, arrival: &Arrival) {
        let parsed = fast::parse(&call.sequence.received());
        let is_sure = *arrival == Arrival::Clear && parsed.findings.is_empty();
        if arrival.is_spoilt() {
            return self.ignore_packet(at_s);
        } else if parsed.command == Some(Command::TextBroadcast) {
            return self.hear_text(at_s, &parsed.fields, is_sure);
        }
        let (Some(command), Mode::Polled(group, sequence)) = (parsed.command, self.mode) else {
            return;
        };
        let number = |item| parsed.fields.number(item).map(|it| it as u8);
        let is_ours =
            (number(Item::Group), number(Item::Sequence)) == (Some(group), Some(sequence));
        match command {
            Command::Poll => {
                let place = match parsed.fields.get(Item::Polled) {
                    Some(Value::Symbols(all)) if number(Item::Group) == Some(group) => {
                        all.iter().position(|it| it.value() == sequence)
                    }
                    _ => None,
                };
                self.poll(at_s, place, sequence, is_sure);
            }
            Command::TextFromCentre => {
                let (stance, name) = match is_ours {
                    true => (due_if(is_sure), "the acknowledgement of a text"),
                    false => (
                        Stance::Barred,
                        "the transponder acknowledges a text for another",
                    ),
                };
                let mut said = Fields::default();
                if is_ours {
                    said = said.with(Item::Group, group).with(Item::Sequence, sequence);
                    said.set(Item::Acknowledged, command.symbol().value());
                    said.extend(number(Item::Block).map(|it| (Item::Block, it.into())));
                }
                self.packets.add(
                    Ground::new(stance, rules::TEXT, name, at_s, acknowledgement(said))
                        .until(at_s + WAIT_S),
                );
            }
            Command::Assign | Command::Leave => {
                let rule = if command == Command::Assign {
                    rules::ASSIGN
                } else {
                    rules::LEAVE
                };
                self.blame = Some(rule);
                if !is_ours {
                    return;
                }
                self.leave_off(at_s);
                let channel = parsed.fields.number(Item::Channel).map(|it| it as u16);
                (self.tuned, self.mode) =
                    match number(Item::NewGroup).zip(number(Item::NewSequence)) {
                        _ if !is_sure => (None, Mode::Unknown),
                        Some((group, sequence)) => (channel, Mode::Polled(group, sequence)),
                        None => (Some(CALLING), Mode::Calls),
                    };
                self.tuned_by = rule;
                self.set_power(&parsed.fields, rule);
                // It may acknowledge the command, on either channel.
                self.packets.add(
                    Ground::new(
                        Stance::Allowed,
                        rule,
                        "an acknowledgement",
                        at_s,
                        acknowledgement(Fields::default()),
                    )
                    .until(at_s + WAIT_S),
                );
            }
            Command::AcknowledgeRequest if is_ours => self.requests.grant(number(Item::Request)),
            Command::AcknowledgeRequest => self.blame = Some(rules::GO_AHEAD),
            Command::TextToShip
                if (number(Item::ToGroup), number(Item::ToSequence))
                    != (Some(group), Some(sequence)) =>
            {
                let complaint = "the transponder acknowledges a text for another";
                let any = acknowledgement(Fields::default());
                let ground = Ground::new(Stance::Barred, rules::TEXT_TO_SHIP, complaint, at_s, any);
                self.packets.add(ground.until(at_s + WAIT_S));
            }
            Command::TextToShip | Command::RelayedText => {
                self.packets.add(
                    Ground::new(
                        Stance::Allowed,
                        rules::TEXT,
                        "an acknowledgement",
                        at_s,
                        acknowledgement(Fields::default()),
                    )
                    .until(at_s + WAIT_S),
                );
            }
            _ => {}
        }
    }

    /// Takes a packet that is to have no effect.
    fn ignore_packet(&mut self, at_s: f64) {
        let any = |command| Packet::Of(command, Fields::default());
        let commands = [
            Command::Reply,
            Command::AcknowledgeText,
            Command::AcknowledgeBroadcast,
        ];
        for wanted in commands.map(any) {
            let complaint = "the transponder acts on a packet with a wrong checksum";
            let ground = Ground::new(Stance::Barred, rules::CHECKSUM, complaint, at_s, wanted);
            self.packets.add(ground.until(at_s + WAIT_S));
        }
        self.blame = Some(rules::CHECKSUM);
    }

    fn poll(&mut self, at_s: f64, place: Option<usize>, sequence: u8, is_sure: bool) {
        let Some(place) = place.map(|it| it as f64) else {
            let complaint = "the transponder replies to a poll that does not name it";
            let ground = Ground::new(
                Stance::Barred,
                self.blame.unwrap_or(rules::POLL),
                complaint,
                at_s,
                Packet::Reply(None),
            );
            return self.packets.add(ground.until(at_s + WAIT_S));
        };
        // A new poll may take the place of one that is not yet answered.
        self.packets.waive(|it| matches!(&it.wanted, Packet::Reply(Some((_, slot_s))) if at_s < slot_s.end + SLOT_S.end));
        let slot_s = at_s + TURN_ROUND_S - TOLERANCE_S + place * SLOT_S.start
            ..at_s + TURN_ROUND_S + TOLERANCE_S + place * SLOT_S.end;
        // A broadcast of its own may be on air then.
        let is_free = !self
            .air
            .was_sending(&(slot_s.start - TURN_ROUND_S..slot_s.start - TURN_ROUND_S / 2.0));
        let rule = self.blame.unwrap_or(rules::REPLY);
        let ground = Ground::new(
            due_if(is_sure && is_free),
            rule,
            "the reply to a poll",
            at_s,
            Packet::Reply(Some((sequence, slot_s.clone()))),
        );
        self.packets.add(ground.until(slot_s.end + WAIT_S));
    }

    pub(super) fn sent_packet(&mut self, span_s: &Range<f64>, call: &Transmission) {
        let (start_s, seen) = (span_s.start, || {
            format!("{} at {:.4} s", call.sequence, span_s.start)
        });
        let parsed = fast::parse(&call.sequence.received());
        let (Some(command), said) = (parsed.command, &parsed.fields) else {
            return;
        };
        let fit = |ground: &Ground<Packet>| match (&ground.wanted, command) {
            (Packet::Reply(Some((sequence, _))), Command::Reply)
                if said.number(Item::Sequence) != Some(f64::from(*sequence)) =>
            {
                Some(vec![Flaw::new(
                    ground.rule,
                    "the reply has the wrong sequence number",
                    sequence,
                    words(said.get(Item::Sequence)),
                )])
            }
            (Packet::Reply(_), Command::Reply) => Some(Vec::new()),
            (Packet::Of(wanted, due), _) if *wanted == command => {
                Some(unsaid(ground.rule, due, said))
            }
            _ => None,
        };
        let ground = self.packets.settle(start_s, seen, fit, &mut self.findings);
        // What was ready before a command may still go as it was.
        let is_settled = self.mode != Mode::Unknown
            && ground
                .as_ref()
                .map_or(start_s > self.entered_s + 1.0, |it| {
                    it.stance == Stance::Due
                });
        let mut flaws = Vec::new();
        let is_bound = channel_of(call) == Some(CALLING) || is_settled && self.mode != Mode::Calls;
        if let Some(tuned) = self.tuned.filter(|&it| channel_of(call) != Some(it))
            && self.subject.features.names_channels
            && is_bound
        {
            let rule = if channel_of(call) == Some(CALLING) {
                rules::FAST_CHANNEL
            } else {
                self.tuned_by
            };
            flaws.push(Flaw::new(
                rule,
                "a packet is sent on the wrong channel",
                tuned,
                call.channel.as_deref().unwrap_or("70"),
            ));
        } else if is_settled && self.mode == Mode::Calls {
            flaws.push(Flaw::new(
                self.blame.unwrap_or(rules::FAST_CHANNEL),
                "a packet is sent outside the fast mode",
                "none",
                seen(),
            ));
        } else if is_settled && command == Command::Reply {
            flaws.extend(self.out_of_slot(ground.as_ref(), start_s, seen()));
            flaws.extend(self.misrequested(said));
            if let Some((is_low, rule)) = self.low_power {
                flaws.extend(differs(
                    rule,
                    said,
                    Item::LowPower,
                    &u8::from(is_low).into(),
                ));
            }
            self.blame = None;
        } else if ground.is_none() && self.mode != Mode::Unknown {
            flaws.extend(self.unasked(command, said, is_settled, seen()));
        }
        self.note_broadcast(command, span_s);
        flaws.extend(self.content(command, said, start_s));
        self.findings.add(start_s, flaws);
    }

    /// What is wrong with a packet that no ground has fixed.
    fn unasked(
        &mut self,
        command: Command,
        said: &Fields,
        is_settled: bool,
        seen: String,
    ) -> Vec<Flaw> {
        let rule = rule_of(command);
        let mut flaws = match command {
            Command::TextBroadcast | Command::AcknowledgeBroadcast
                if self.mode == Mode::Broadcasting =>
            {
                let cause = "the transponder broadcasts or acknowledges a text that it never had";
                return vec![Flaw::new(rule, cause, "no transmission", seen)];
            }
            Command::TextToCentre | Command::TextToShip => self.misspelt(command, said),
            Command::Particulars => Vec::new(),
            _ => return Vec::new(),
        };
        if let (Mode::Polled(group, sequence), true) = (self.mode, is_settled) {
            flaws.extend(differs(rule, said, Item::Group, &group.into()));
            flaws.extend(differs(rule, said, Item::Sequence, &sequence.into()));
            if self.blame == Some(rules::GO_AHEAD) && !self.requests.has_leave() {
                let cause = "the transponder acts on the acknowledgement of another's request";
                flaws.push(Flaw::new(rules::GO_AHEAD, cause, "no transmission", seen));
            }
        }
        flaws
    }

    fn out_of_slot(
        &self,
        ground: Option<&Ground<Packet>>,
        start_s: f64,
        seen: String,
    ) -> Option<Flaw> {
        let Some(ground) = ground else {
            return Some(Flaw::new(
                rules::POLL,
                "the transponder replies with no poll",
                "no transmission",
                seen,
            ));
        };
        let Packet::Reply(Some((_, slot_s))) = &ground.wanted else {
            return None;
        };
        let off_s = (slot_s.start - start_s).max(start_s - slot_s.end)
            - self.subject.doubt_over(start_s - ground.since_s);
        let (rule, cause) = if off_s > SLOT_S.start / 2.0 {
            (rules::ORDER, "the reply is in another's slot")
        } else {
            (rules::SLOT, "the reply misses the start of its slot")
        };
        let expected = format!("{:.4} to {:.4} s", slot_s.start, slot_s.end);
        (off_s > 0.0).then(|| Flaw::new(rule, cause, expected, seen))
    }

    fn content(&self, command: Command, said: &Fields, start_s: f64) -> Vec<Flaw> {
        let rule = rule_of(command);
        let earlier = if start_s < self.told.0 + WAIT_S {
            &self.told.1
        } else {
            &self.facts
        };
        let mut flaws = self.misstated(said, earlier, Some(rule));
        if said.get(Item::Position).is_some() || said.get(Item::FixQuality).is_some() {
            flaws.extend(self.misplaced(said, start_s - WAIT_S..start_s, rule));
        }
        if let Some(Value::Identity(from)) = said
            .get(Item::From)
            .filter(|it| !matches!(it, Value::Identity(it) if self.subject.is(Some(*it))))
        {
            flaws.push(Flaw::new(
                rule,
                "the transponder sends another identity than its own",
                "its own",
                from.mmsi(),
            ));
        }
        flaws
    }
}

/// The clause that gives a packet its form.
fn rule_of(command: Command) -> Rule {
    match command {
        Command::Reply => rules::REPLY,
        Command::TextToCentre => rules::TEXT_TO_CENTRE,
        Command::TextToShip => rules::TEXT_TO_SHIP,
        Command::Particulars => rules::PARTICULARS,
        Command::TextBroadcast => rules::TEXT_BROADCAST,
        Command::StaticBroadcast => rules::STATIC_DATA,
        Command::AcknowledgeBroadcast => rules::TEXT_HEARD,
        _ => rules::BROADCAST,
    }
}

/// What a packet does not say of all that is `due`.
fn unsaid(rule: Rule, due: &Fields, said: &Fields) -> Vec<Flaw> {
    // A2/4.9 has room for one symbol: the command, or the number that A2/3.2 asks for.
    let is_short = said.get(Item::Block).is_none();
    let is_numbered = is_short && said.get(Item::Acknowledged) == due.get(Item::Block);
    let is_open =
        |item| item == Item::Block && is_short || item == Item::Acknowledged && is_numbered;
    let judged = due.iter().filter(|it| !is_open(it.0));
    Vec::from_iter(judged.filter_map(|(item, value)| differs(rule, said, item, value)))
}
