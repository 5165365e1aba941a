//! Between samples and bits.

mod audio;
pub(crate) mod beacon;
mod channel;
mod framed;
pub mod iq;
pub(crate) mod measure;
mod modulator;
mod packets;
mod receiver;
mod render;
mod sketch;
mod sounds;

pub use audio::{AudioError, AudioReader, SampleFormat, wav_bytes, write_wav};
pub use channel::{Channel, Impairment, Link, add_noise};
pub(crate) use framed::find_framed;
pub use modulator::Modulator;
pub(crate) use packets::{PacketReceiver, Received};
pub use receiver::{Receiver, Reception};
pub use render::render;
pub(crate) use render::render_into;
pub(crate) use sketch::Sketch;
pub(crate) use sounds::noise;
