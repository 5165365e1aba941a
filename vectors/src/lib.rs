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
mod library;
mod meaning;
pub mod scenario;
mod shelf;
pub mod text;
mod vector;
mod verify;
pub mod yaml;

pub use air::{Air, Part, Signal};
pub use error::FileError;
pub use framing::{Found, Framing};
pub use library::Library;
pub use meaning::{Content, Key, Kind, Meaning, Reading, degrees_apart};
pub use vector::{Expect, Sent, Source, System, Vector};
