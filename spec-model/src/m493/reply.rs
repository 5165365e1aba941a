//! The reply that a call takes (A1/F2, A1/F3; edition 16 also A4/3.2.1.2 and A4/3.2.3.4).

use super::symbols::*;
use super::{
    Call, CallDuration, CallType, Context, Edition, Field, Fields, Identity, IllegalCall, Position,
    Sequence, Stated, Symbol, TimeOfDay, Tuning,
};

/// What a station says to a call that asked for an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// Yes, as proposed. This also answers a test or a poll.
    Able,
    /// Yes, but in another mode or on another channel.
    Changed {
        /// The first telecommand, or `None` to keep the mode.
        mode: Option<Symbol>,
        /// Where the answering station receives.
        rx: Tuning,
        /// Where it transmits, if that needs saying.
        tx: Option<Tuning>,
    },
    /// No, with a second telecommand from 100 to 109 as the reason. In edition 16, the refusal of
    /// a position request has no room for it.
    Unable(Symbol),
    /// The answer to a position request.
    Position(Stated<Position>, Stated<TimeOfDay>),
    /// The answer to the end of a telephone call.
    Ended(CallDuration),
}

impl Call {
    /// The answer of station `own` to an individual, test, polling, position or telephone call
    /// that ended in 117.
    pub fn reply(
        call: &Fields,
        own: Identity,
        answer: Answer,
        context: Context,
    ) -> Result<Self, IllegalCall> {
        let asked = call.call_type().filter(|_| call.eos == Some(EOS_REQUEST));
        let mut reply = Fields {
            format: call.format,
            to: Some(needed(call.from, Field::SelfId)?),
            category: Some(needed(call.category, Field::Category)?),
            from: Some(own),
            number: call.number,
            ..Fields::default()
        };
        let ending = call.telecommand1 == Some(END_OF_CALL);
        let call_type = match (asked, answer) {
            (Some(CallType::Test), Answer::Able) => CallType::TestAcknowledgement,
            (Some(CallType::Polling), Answer::Able) => CallType::PollingAcknowledgement,
            (Some(CallType::PositionRequest), Answer::Position(position, time)) => {
                (reply.position, reply.time) = (Some(position), Some(time));
                CallType::PositionReply
            }
            (Some(CallType::PositionRequest), Answer::Unable(_))
                if context.edition == Edition::E16 =>
            {
                return Self::new(CallType::PositionReply, reply, context)?.without_time(context);
            }
            (Some(CallType::Automatic), Answer::Ended(duration)) if ending => {
                (reply.telecommand1, reply.duration) = (call.telecommand1, Some(duration));
                CallType::AutomaticAcknowledgement
            }
            (Some(CallType::Automatic), _) if !ending => {
                negotiate(call, answer, context.edition, &mut reply)?;
                CallType::AutomaticAcknowledgement
            }
            (Some(CallType::Individual), _)
            | (Some(CallType::PositionRequest), Answer::Unable(_)) => {
                negotiate(call, answer, context.edition, &mut reply)?;
                CallType::IndividualAcknowledgement
            }
            _ => return Err(IllegalCall::NoSuchReply),
        };
        Self::new(call_type, reply, context)
    }

    /// The acknowledgement, by station `own`, of the distress in an alert or a relay.
    pub fn distress_acknowledgement(
        call: &Fields,
        own: Identity,
        context: Context,
    ) -> Result<Self, IllegalCall> {
        let answered = [CallType::DistressAlert, CallType::DistressRelay];
        let fields = distress_information(call, &answered, own)?;
        Self::new(CallType::DistressAcknowledgement, fields, context)
    }

    /// The call with which the sender of an alert takes it back.
    pub fn self_cancel(alert: &Fields, context: Context) -> Result<Self, IllegalCall> {
        let own = needed(alert.from, Field::SelfId)?;
        let fields = distress_information(alert, &[CallType::DistressAlert], own)?;
        Self::new(CallType::DistressSelfCancel, fields, context)
    }

    /// The acknowledgement of a relay by station `own`.
    ///
    /// It goes back to the sender, with two exceptions (edition 16 A1/T4.4): a man-overboard
    /// device's relay to a group is answered to the group, and a coast station answers a relay
    /// that was not addressed to it alone to all ships.
    pub fn relay_acknowledgement(
        relay: &Fields,
        own: Identity,
        context: Context,
    ) -> Result<Self, IllegalCall> {
        let mut fields = distress_information(relay, &[CallType::DistressRelay], own)?;
        if relay.format == Some(GROUP) && context.edition == Edition::E16 {
            (fields.format, fields.to) = (relay.format, relay.to);
        } else if relay.format == Some(INDIVIDUAL) || !own.is_coast() {
            fields.to = Some(needed(relay.from, Field::SelfId)?);
        }
        Self::new(CallType::DistressRelayAcknowledgement, fields, context)
    }

    /// A position reply with 126s for its time, which [`Fields`] cannot ask for.
    fn without_time(self, context: Context) -> Result<Self, IllegalCall> {
        let symbols = self.sequence().symbols();
        let body = [&symbols[1..symbols.len() - 3], &[NO_INFORMATION; 2]].concat();
        Self::from_sequence(Sequence::enclosing(symbols[0], &body, EOS_REPLY), context)
    }
}

fn needed<T>(value: Option<T>, field: Field) -> Result<T, IllegalCall> {
    value.ok_or(IllegalCall::Missing(field))
}

/// Fills in the telecommands and frequencies of the answer to a proposal.
fn negotiate(
    call: &Fields,
    answer: Answer,
    edition: Edition,
    reply: &mut Fields,
) -> Result<(), IllegalCall> {
    (reply.telecommand1, reply.rx, reply.tx) = (call.telecommand1, call.rx, call.tx);
    match edition {
        Edition::E10 => reply.telecommand2 = call.telecommand2,
        // A1/8.3.1 has duplex acknowledged as plain telephony. A1/T4.10.1 keeps it for format 123.
        Edition::E16
            if (call.format, call.telecommand1) == (Some(INDIVIDUAL), Some(DUPLEX_TELEPHONY)) =>
        {
            reply.telecommand1 = Some(VHF_TELEPHONY);
        }
        Edition::E16 => {}
    }
    match answer {
        // A ship that registers its position has it repeated.
        Answer::Able if call.telecommand1 == Some(SHIP_POSITION) => reply.position = call.position,
        // Any other position asks the called station to choose the frequency.
        Answer::Able if call.position.is_some() => return Err(IllegalCall::Missing(Field::Rx)),
        Answer::Able => {}
        Answer::Changed { mode, rx, tx } => {
            (reply.rx, reply.tx) = (Some(rx), tx);
            if mode.is_some() {
                (reply.telecommand1, reply.telecommand2) = (mode, None);
            }
        }
        Answer::Unable(reason) => {
            (reply.telecommand1, reply.telecommand2) = (Some(UNABLE_TO_COMPLY), Some(reason));
            if (edition, call.category) == (Edition::E16, Some(ACS)) {
                (reply.rx, reply.tx) = (None, None);
            }
        }
        Answer::Position(..) | Answer::Ended(_) => return Err(IllegalCall::NoSuchReply),
    }
    Ok(())
}

/// The start of a call from `own` that repeats the distress in `call`. An unreadable follow-up
/// mode becomes telephony (edition 16 A4/3.2.3.8); nothing else is guessed.
fn distress_information(
    call: &Fields,
    answered: &[CallType],
    own: Identity,
) -> Result<Fields, IllegalCall> {
    let casualty = match call.call_type().filter(|it| answered.contains(it)) {
        Some(CallType::DistressAlert) => call.from.map(Stated::Known),
        Some(_) => call.casualty,
        None => return Err(IllegalCall::NoSuchReply),
    };
    Ok(Fields {
        from: Some(own),
        casualty: Some(needed(casualty, Field::Casualty)?),
        nature: Some(needed(call.nature, Field::Nature)?),
        position: Some(needed(call.position, Field::Position)?),
        time: Some(needed(call.time, Field::Time)?),
        follow_up: call.follow_up,
        ..Fields::default()
    })
}
