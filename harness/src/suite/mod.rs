//! From stimulus through observation to verdict.
//!
//! `receive`, `send` and `scenario` are the kinds of case, and `programme` is their order. `run`
//! keeps the results. The files beside them are what the kinds share.

mod alias;
mod batch;
mod carrier;
mod compare;
mod export;
pub(crate) mod fuzz;
mod isolate;
pub(crate) mod learn;
#[cfg(test)]
mod planted;
mod position;
mod programme;
pub(crate) mod receive;
mod run;
pub(crate) mod scenario;
pub(crate) mod send;
mod sent_call;
mod sweep;
pub mod transmitter;

pub(crate) use export::export;
pub(crate) use programme::run_all;
pub(crate) use run::{
    Evidence, KnownFailures, Progress, Run, Saved, Selection, Settings, Shard, Store, case_id,
    is_under, matches_id,
};
pub(crate) use sweep::Sweep;
