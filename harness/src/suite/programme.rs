//! The order of the kinds of case.

use dsc_vectors::Library;

use super::{Run, receive, scenario, send};
use crate::device::{BenchError, Device};

/// Runs every case that the device can be given.
pub(crate) fn run_all(run: &Run<'_>, library: &Library, device: &Device) -> Result<(), BenchError> {
    let stations = || stations(run, library, device);
    if let Some(radio) = device
        .decoder
        .as_deref()
        .filter(|it| it.station().is_some())
    {
        if let Some(found) = device.check()? {
            run.progress.tell(&format!("connected: {found}"));
            run.note_bench("check of the connection", &found);
        }
        let (cases, seconds) = receive::estimate(run, library, radio);
        run.progress.will_take("receive", cases, seconds);
        // An operator is needed only at the start. With nobody there, a radio stays as a call has
        // left it, so the calls that leave it at rest come first.
        return match device.operator.is_present() {
            true => stations().and_then(|()| receive::run(run, library, radio)),
            false => receive::run_around(run, library, radio, stations),
        };
    }
    if let Some(decoder) = &device.decoder {
        receive::run(run, library, decoder.as_ref())?;
    }
    if let Some(encoder) = &device.encoder {
        send::run(run, library, encoder.as_ref())?;
    }
    stations()
}

fn stations(run: &Run<'_>, library: &Library, device: &Device) -> Result<(), BenchError> {
    if let Some(mut link) = device.station() {
        let operator = device.operator.as_ref();
        scenario::run(run, library, &mut *link, operator)?;
        link.leave()?;
        scenario::checklist(run, &mut *link, operator)?;
        link.leave()?;
    }
    Ok(())
}
