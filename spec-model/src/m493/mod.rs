//! ITU-R M.493, editions 10 and 16.
//!
//! ```text
//! Call --emit--> Sequence --frame--> Frame --> bits
//! Fields + findings <--parse-- symbols, some perhaps lost <--Deframer-- bits
//! ```

mod call;
mod call_type;
mod catalogue;
mod class;
mod code;
mod deframer;
mod dots;
mod edition;
mod emit;
mod fields;
mod frame;
mod lane;
mod layout;
mod listener;
mod parse;
pub mod phasing;
mod provision;
mod reply;
mod rules;
mod sequence;
mod signal;
pub mod station;
pub mod symbols;
mod tables;

pub use call::{Call, IllegalCall};
pub use call_type::CallType;
pub use catalogue::{CallRow, Duty};
pub use class::Class;
pub use code::{Symbol, Word};
pub use deframer::{Deframed, Deframer};
pub use dots::dot_bits;
pub use edition::{Context, Edition};
pub use fields::{
    Area, CallDuration, Fields, Identity, IdentityKind, PhoneNumber, Position, Stated, TimeOfDay,
    Tuning,
};
pub(crate) use fields::{Coded, digits};
pub use frame::{Frame, Place};
pub use lane::Lane;
pub use layout::{Field, Layout};
pub use listener::Listener;
pub use parse::{Parsed, parse};
pub use provision::Provision;
pub use reply::Answer;
pub use sequence::Sequence;
pub(crate) use sequence::spell;
pub use tables::Code;
