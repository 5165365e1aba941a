//! Radio-frequency recordings as complex baseband, and the emissions of both bands.
//!
//! ```text
//! audio --emit--> IQ --write--> file --IqReader--> IQ --Demodulator--> audio
//! ```

mod activity;
mod channeliser;
mod channels;
mod demodulator;
mod emission;
#[doc(hidden)]
mod exciter;
mod file;
mod filter;
#[doc(hidden)]
mod name;
mod receiver;
mod sigmf;
#[doc(hidden)]
mod stereo;
mod tap;

pub use channels::distress_channels_hz;
#[doc(hidden)]
pub use demodulator::Demodulator;
pub use emission::emit;
pub use file::{IqFormat, IqReader, write_iq};
pub(super) use filter::{Decimator, Mixer};
pub(super) use receiver::IqReceiver;
#[doc(hidden)]
pub use {
    channels::{band_of, channels_hz},
    exciter::Exciter,
    file::Samples,
    name::Name,
    stereo::{has_call_on_one_side, likeness},
};

fn error(path: &std::path::Path, cause: impl ToString) -> crate::AudioError {
    crate::AudioError {
        name: path.display().to_string(),
        cause: cause.to_string(),
    }
}
