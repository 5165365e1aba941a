//! The command line, run as a user would run it.

mod stations;
mod support;
