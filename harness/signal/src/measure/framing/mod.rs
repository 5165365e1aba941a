//! From bits to words: where each call begins, and what its transmitter meant to send.

pub mod locate;
pub mod reading;
pub mod words;
