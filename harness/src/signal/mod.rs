//! Between samples and bits.

mod audio;
mod modulator;

pub use audio::{AudioError, AudioReader, SampleFormat, wav_bytes, write_wav};
pub use modulator::Modulator;
