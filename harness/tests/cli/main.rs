//! The command line, run as a user would run it.
#![cfg(unix)]

mod adapters;
mod beacon;
mod breakdowns;
mod calls;
mod campaigns;
mod decoders;
mod encoders;
mod stations;
mod support;
