//! Between samples and bits.

mod audio;
mod channel;
pub mod iq;
pub(crate) mod measure;
mod modulator;
mod receiver;
mod render;
mod sounds;

pub use audio::{AudioError, AudioReader, SampleFormat, wav_bytes, write_wav};
pub use channel::{Channel, Impairment, Link, add_noise};
pub use modulator::Modulator;
pub use receiver::{Receiver, Reception};
pub use render::render;
pub(crate) use render::render_into;
