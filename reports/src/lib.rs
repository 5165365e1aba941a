//! The record of a run, and its renderers.
//!
//! A [`Record`] is `report.json`. Every other report is made from it alone; the page for
//! people can also be handed the [`Sound`] of a case.
//!
//! ```
//! use dsc_reports::{Case, Comparison, Record, Verdict};
//!
//! let mut before = Record::new();
//! before.complete = true;
//! before.cases.push(Case::new("alert@vhf", "A distress alert", &[]));
//! before.cases[0].verdict = Verdict::Pass;
//!
//! let mut after = Record::from_json(&before.to_json())?;
//! after.cases[0].conclude(Verdict::Fail, "the call is missed");
//! assert!(after.to_markdown().contains("the call is missed"));
//! assert_eq!(Comparison::new(&before, &after).broke(), 1);
//! # Ok::<(), dsc_reports::RecordError>(())
//! ```

mod case;
mod comparison;
mod curve;
mod html;
mod junit;
mod markdown;
mod matrix;
mod measurement;
mod merge;
mod record;
mod sensitivity;
mod shard;
mod sheet;
mod side_by_side;
mod standing;
mod summary;
mod terminal;
mod text;
mod verdict;

pub use case::{Case, Character, Moment, Side};
pub use comparison::Comparison;
pub use curve::{Curve, CurveOf, Point};
pub use html::Sound;
pub use measurement::Measurement;
pub use merge::MergeError;
pub use record::{Device, Record, RecordError, Tool};
pub use shard::Shard;
pub use sheet::Sheet;
pub use summary::Counts;
#[doc(hidden)]
pub use text::printable;
pub use verdict::Verdict;
