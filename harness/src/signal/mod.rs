//! Between samples and bits.

mod modulator;

pub use modulator::Modulator;
