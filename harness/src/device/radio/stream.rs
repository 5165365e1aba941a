//! What a command and a sound card have in common.

use std::io::{Read, Write};
use std::time::Duration;

/// How long a stream may give nothing before it is taken to have stopped.
pub(super) const STALL: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, Copy)]
pub(super) struct Format {
    pub rate: u32,
    pub channels: usize,
}

/// Whatever keeps a stream going. Dropping it ends the stream.
pub(super) trait Keeper: Send {
    /// How many times the stream knows that it has lost samples.
    fn losses(&self) -> usize {
        0
    }
}

pub(super) type Source = (Box<dyn Read + Send>, Box<dyn Keeper>);

pub(super) type Sink = (Box<dyn Write + Send>, Box<dyn Keeper>);
