//! The Digital Selective Calling Recommendations as code.
//!
//! Nothing here touches a file, a clock or a sample. [`m493`] has two layers: a raw
//! [`Sequence`](m493::Sequence) or [`Frame`](m493::Frame) can express any illegal call, and a
//! typed [`Call`](m493::Call) cannot. [`m493::parse`] leads from one to the other, and returns
//! [`Finding`]s beside whatever it could read.
//!
//! ```
//! use dsc_spec_model::Band;
//! use dsc_spec_model::m493::{CallType, Context, Edition, Sequence};
//!
//! let alert: Sequence = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127".parse()?;
//! let parsed = alert.parse_call(Context::new(Edition::E16, Band::Vhf));
//! assert_eq!(parsed.fields.call_type(), Some(CallType::DistressAlert));
//! assert!(parsed.findings.is_empty());
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

pub mod atis;
mod band;
mod error;
mod finding;
mod limit;
pub mod m1082;
pub mod m493;
pub mod m632;
pub mod m821;
pub mod m825;
mod modem;
#[doc(hidden)]
pub mod monitor;
pub mod nmea;
pub mod register;
pub mod station;

pub use band::Band;
pub use error::BadValue;
pub use finding::{Finding, FindingKind};
pub use limit::{Limit, SignalLimits};
pub use modem::Modem;
pub use register::{Clause, Coverage, Document};
