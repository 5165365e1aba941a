//! The typed layer: a call that is legal by construction.

use super::{CallType, Context, Field, Fields, Frame, Parsed, Sequence, dot_bits, emit};
use crate::Finding;

/// A call that its edition allows on its band. There is no way to make one that is not.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Call {
    call_type: CallType,
    fields: Fields,
    sequence: Sequence,
    context: Context,
}

/// Why some fields or symbols do not make a [`Call`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum IllegalCall {
    /// A field that the call needs was not given.
    #[error("the call needs its {}", .0.name())]
    Missing(Field),
    /// A field was given that this call cannot carry, or not with that value.
    #[error("this call cannot carry that {}", .0.name())]
    Surplus(Field),
    /// The fields make another kind of call.
    #[error("the fields do not make a call of type {0}")]
    WrongType(CallType),
    /// The call received does not take a reply of the kind asked for.
    #[error("that is no reply to this call")]
    NoSuchReply,
    /// The edition does not allow the call.
    #[error("{}", .0.iter().map(Finding::to_string).collect::<Vec<_>>().join("; "))]
    Breaks(Vec<Finding>),
}

impl Call {
    /// Makes a call. Fields that follow from its type and band may be left out: the format,
    /// category, telecommands, follow-up mode and EOS take their usual values, the nature of
    /// distress is undesignated, and a position, time or relayed casualty is unknown. If one
    /// frequency has seven digits, both are given seven.
    pub fn new(
        call_type: CallType,
        mut fields: Fields,
        context: Context,
    ) -> Result<Self, IllegalCall> {
        call_type.complete(&mut fields, context.band);
        (fields.rx, fields.tx) = (
            fields.rx.map(|it| it.beside(fields.tx)),
            fields.tx.map(|it| it.beside(fields.rx)),
        );
        let symbols = emit::emit(&fields, context.band).map_err(IllegalCall::Missing)?;
        let sequence = Sequence::new(symbols).map_err(|_| IllegalCall::WrongType(call_type))?;
        let call = Self::from_sequence(sequence, context)?;
        match first_difference(&fields, &call.fields) {
            Some(field) => Err(IllegalCall::Surplus(field)),
            None if call.call_type == call_type => Ok(call),
            None => Err(IllegalCall::WrongType(call_type)),
        }
    }

    /// Accepts raw symbols if parsing them gives no finding.
    pub fn from_sequence(sequence: Sequence, context: Context) -> Result<Self, IllegalCall> {
        let parsed = sequence.parse_call(context);
        match parsed.fields.call_type() {
            Some(call_type) if parsed.findings.is_empty() => Ok(Self {
                call_type,
                fields: parsed.fields,
                sequence,
                context,
            }),
            _ => Err(IllegalCall::Breaks(parsed.findings)),
        }
    }

    /// The kind of call.
    pub fn call_type(&self) -> CallType {
        self.call_type
    }

    /// What the call says.
    pub fn fields(&self) -> &Fields {
        &self.fields
    }

    /// The call's symbols.
    pub fn sequence(&self) -> &Sequence {
        &self.sequence
    }

    /// The call as a receiver reads it, with its rows and the duties of each class.
    pub fn parsed(&self) -> Parsed {
        self.sequence.parse_call(self.context)
    }

    /// The call as it goes on air, behind the dot pattern that it is to have.
    pub fn frame(&self) -> Frame {
        Frame::new(&self.sequence, dot_bits(&self.fields, self.context))
    }
}

/// The first field that did not survive being written and read back.
fn first_difference(given: &Fields, read: &Fields) -> Option<Field> {
    [
        (Field::Address, given.to != read.to),
        (Field::Area, given.area != read.area),
        (Field::Category, given.category != read.category),
        (Field::Telecommand1, given.telecommand1 != read.telecommand1),
        (Field::Telecommand2, given.telecommand2 != read.telecommand2),
        (Field::Casualty, given.casualty != read.casualty),
        (Field::Nature, given.nature != read.nature),
        (Field::Position, given.position != read.position),
        (Field::Time, given.time != read.time),
        (Field::FollowUp, given.follow_up != read.follow_up),
        (Field::Rx, given.rx != read.rx),
        (Field::Tx, given.tx != read.tx),
        (Field::Duration, given.duration != read.duration),
        (Field::Number, given.number != read.number),
    ]
    .into_iter()
    .find_map(|(field, differs)| differs.then_some(field))
}
