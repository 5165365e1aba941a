//! How long the dot pattern is (A1/3.4).

use super::symbols::{ACS, AUTOMATIC, EOS_REPLY, INDIVIDUAL};
use super::{CallType, Context, Edition, Fields, Identity};
use crate::Band;

const SHORT: usize = 20;
const LONG: usize = 200;

/// The bits of dot pattern that a call is to have.
///
/// The long pattern gives a ship's scanning MF/HF receiver time to stop. A station that is
/// waiting for an answer is not scanning, and a coast station never is.
pub fn dot_bits(fields: &Fields, context: Context) -> usize {
    if context.band == Band::Vhf {
        return SHORT;
    }
    let always_long = match context.edition {
        Edition::E10 => fields.call_type().is_some_and(CallType::is_distress),
        Edition::E16 => fields.category == Some(ACS),
    };
    let individual = matches!(fields.format, Some(INDIVIDUAL | AUTOMATIC));
    let answer = individual && fields.eos == Some(EOS_REPLY);
    let to_coast = fields.to.is_some_and(Identity::is_coast);
    if (answer || to_coast) && !always_long {
        SHORT
    } else {
        LONG
    }
}
