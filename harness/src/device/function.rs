//! A decoder that is a function in this process.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::{BenchError, Breakdown, Decoder, Heard, Report, Stimulus};

/// A function from samples at one rate to the calls within them. A panic fails the case.
pub(crate) struct FunctionDecoder<F> {
    pub rate: u32,
    pub decode: F,
}

impl<F: Fn(&[f32], &Stimulus<'_>) -> Vec<Report> + Sync> Decoder for FunctionDecoder<F> {
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let samples = stimulus.audio(self.rate);
        let mut heard = Heard::default();
        match catch_unwind(AssertUnwindSafe(|| (self.decode)(&samples, stimulus))) {
            Ok(reports) => heard.reports = reports,
            Err(_) => heard.breakdown = Some(Breakdown::Crashed("it panicked".into())),
        }
        Ok(heard)
    }

    fn rate(&self) -> u32 {
        self.rate
    }
}
