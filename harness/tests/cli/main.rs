//! The command line, run as a user would run it.
#![cfg(unix)]

mod adapters;
mod batch;
mod beacon;
mod bench;
mod breakdowns;
mod calls;
mod campaigns;
mod causes;
mod decoders;
mod encoders;
mod evidence;
mod init;
mod nmea;
mod nmea2000;
#[cfg(target_os = "linux")]
mod radios;
#[cfg(target_os = "linux")]
mod real_time;
mod recordings;
mod released;
mod report;
mod stations;
mod support;
mod telephone;
mod transponders;
mod wiring;
