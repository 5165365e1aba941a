//! The automatic telephone service on MF/HF (Recommendation ITU-R M.1082-1).
//!
//! Its calls are those of [`m493`](crate::m493) in format 123, between a ship and a coast station.
//! Where the two texts differ on such a call this one governs, so
//! [`m493::parse`](crate::m493::parse) gives its findings, and [`Message`] says which step of the
//! procedure a call is.
//!
//! ```
//! use dsc_spec_model::Band;
//! use dsc_spec_model::m493::{Context, Edition, Sequence};
//! use dsc_spec_model::m1082::{Message, Role};
//!
//! // An offer that withholds the caller's number, which M.493 alone would not allow.
//! let offer: Sequence = "123 26 09 81 75 40 100 00 21 79 06 30 109 126 30 08 01 126 126 126 117".parse()?;
//! let parsed = offer.parse_call(Context::new(Edition::E16, Band::Hf));
//! assert_eq!(Role::of_sender(&parsed.fields), Some(Role::Coast));
//! assert_eq!(Message::of(&parsed.fields), Some(Message::Request));
//! assert!(parsed.findings.is_empty());
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

mod message;
mod rules;
pub mod station;
mod working;

pub use message::{Message, Role};
pub(crate) use rules::govern;
pub use working::Working;
