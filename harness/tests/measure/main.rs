//! The judge of transmitters, against transmitters whose every property is known.

mod accuracy;
mod command;
mod emission;
mod faults;
mod field;
mod reception;
mod station;
