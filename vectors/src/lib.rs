//! Golden vectors for Digital Selective Calling, and the code that loads them.
//!
//! A [`Library`] holds [`Vector`]s. Each gives what goes on [`Air`], and for each call within it
//! the symbols, the [`Meaning`] and what a receiver is to do.

mod air;
mod cite;
mod error;
mod file;
mod framing;
mod golden;
mod kinds;
mod library;
mod meaning;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod tag;
#[doc(hidden)]
pub mod text;
mod vector;
mod vector_set;
mod verify;
pub mod yaml;

pub use air::{Air, Part, Signal};
pub use error::FileError;
pub use framing::{Found, Framing};
pub use kinds::{Expect, Source, System};
pub use library::Library;
#[doc(hidden)]
pub use meaning::degrees_apart;
pub use meaning::{Content, Key, Kind, Meaning, Reading};
pub use vector::{Sent, Vector};
