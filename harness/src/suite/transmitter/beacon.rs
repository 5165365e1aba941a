//! Judges a satellite beacon (M.632) by what it sent. No error is corrected on its behalf.

use std::ops::Range;

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::m632::{self, Deframed, FRAME_BITS, MODEM};
use dsc_spec_model::{FindingKind, Limit};

use super::{Check, Kind, Setup, Source, Transmission};
use crate::signal::measure::{BLOCKS_PER_MINUTE, Estimate, Stretch, wander_hz};

/// Above this Eb/N0, noise changes fewer than one bit in a hundred million.
const SURE_DB: f64 = 18.0;
/// Above this one, the signal has not come through a receiver.
const DIRECT_DB: f64 = 50.0;
/// From Eb/N0 to the ratio in 3 kHz.
const BANDWIDTH_DB: f64 = 19.7;

/// Judges the frames in all that a beacon sent.
pub(crate) fn judge_bits(bits: &[bool]) -> Transmission {
    framing(bits, 0.0..bits.len() as f64 / MODEM.baud, true, None)
}

/// `course` is that of the carrier up to its end. `centre_hz` is the radio frequency of the middle of IQ.
pub(super) fn judge(
    stretch: &Stretch,
    course: &[(f64, Estimate)],
    setup: &Setup,
    centre_hz: Option<f64>,
) -> Transmission {
    let is_received = setup.source == Source::Receiver
        || setup.source == Source::Auto && stretch.eb_n0_db < DIRECT_DB;
    let sideband = is_received.then_some("the receiver may be on the other sideband");
    let mut sent = framing(
        &stretch.bits,
        stretch.span_s.clone(),
        setup.source == Source::File,
        sideband,
    );
    let noise = (stretch.eb_n0_db < SURE_DB).then_some("noise may be the cause");
    let deviation_hz = stretch.deviation_hz.value;
    let carrier_hz = centre_hz.unwrap_or(0.0) + stretch.carrier_hz;
    (sent.tone_y_hz, sent.tone_b_hz) = (
        Some(carrier_hz + deviation_hz),
        Some(carrier_hz - deviation_hz),
    );
    (sent.carrier_hz, sent.deviation_hz) = (Some(carrier_hz), Some(deviation_hz));
    (sent.baud, sent.snr_db) = (
        Some(stretch.baud.value),
        Some(stretch.eb_n0_db - BANDWIDTH_DB),
    );
    sent.switching_ms = stretch.switching_ms.map(|it| it.value);

    let by_clock = |it: Estimate| it.widened(it.value * setup.clock_ppm / 1e6);
    let mut rate = figure("bit rate", by_clock(stretch.baud), "Bd", m632::BAUD);
    // A small error is the clock's, and a large one is another rate.
    if (stretch.baud.value / MODEM.baud - 1.0).abs() < 1e-3 {
        rate = figure("bit rate", by_clock(stretch.baud), "Bd", {
            let mut limit = m632::BAUD;
            limit.clause = m632::CLOCK;
            limit
        });
    }
    let switching = match stretch.switching_ms {
        Some(ms) => figure("switching time", ms, "ms", m632::SWITCHING_MS),
        None => Check::pass("switching time", m632::SWITCHING_MS.clause)
            .but(Verdict::NotTested, "there is too much noise"),
    };
    let mut stability = figure(
        "carrier stability",
        wander_hz(course),
        "Hz",
        m632::STABILITY_HZ,
    );
    if stability.verdict == Verdict::Pass && course.len() < BLOCKS_PER_MINUTE {
        stability = stability.but(Verdict::NotTested, "it takes a minute of signal");
    }
    let deviation = figure(
        "deviation",
        by_clock(stretch.deviation_hz),
        "Hz",
        m632::DEVIATION_HZ,
    );
    let band = centre_hz.map(|_| band(by_clock(Estimate::new(carrier_hz, 1.0))));
    sent.checks.splice(
        0..0,
        [deviation, rate, switching, stability]
            .into_iter()
            .chain(band),
    );
    sent.add_caveat(noise);
    sent
}

fn figure(name: &'static str, estimate: Estimate, unit: &str, limit: Limit) -> Check {
    let (least, most) = limit.bounds.unzip();
    let measured = Measurement::new(name, estimate.value, estimate.uncertainty, unit);
    Check::measured(
        name,
        limit.clause,
        measured.within(least.filter(|&it| it > 0.0), most),
    )
}

fn band(carrier_hz: Estimate) -> Check {
    let [upper, lower] = m632::BANDS_HZ;
    let is_upper = carrier_hz.value > lower.end().midpoint(*upper.start());
    let (least, most) = if is_upper { upper } else { lower }.into_inner();
    let Estimate { value, uncertainty } = carrier_hz.scaled(1e-6);
    let measured = Measurement::new("carrier", value, uncertainty, "MHz");
    Check::measured(
        "carrier",
        m632::BANDS,
        measured.within(Some(least / 1e6), Some(most / 1e6)),
    )
}

/// `is_all` if the bits are all that was sent. `sideband` excuses tones that have changed places.
fn framing(
    bits: &[bool],
    span_s: Range<f64>,
    is_all: bool,
    sideband: Option<&str>,
) -> Transmission {
    let mut sent = Transmission::new(Kind::Beacon, span_s);
    let mut frames = m632::find(bits);
    if frames.is_empty() {
        frames = m632::find(&Vec::from_iter(bits.iter().map(|bit| !bit)));
        let swapped = Check::pass("tones", m632::DEVIATION_HZ.clause)
            .but(Verdict::Fail, "a one is sent on the lower tone");
        sent.checks.extend(
            (!frames.is_empty()).then(|| swapped.with_caveat(Verdict::Inconclusive, sideband)),
        );
    }
    sent.frames = Some(frames.len());
    let Some(first) = frames.first() else {
        let missing = Check::pass("frame", m632::STANDARD)
            .but(Verdict::Fail, "no whole frame starts with EDE20");
        let short =
            (!is_all && bits.len() < 2 * FRAME_BITS).then_some("the recording may be too short");
        sent.checks
            .push(missing.with_caveat(Verdict::Inconclusive, short));
        return sent;
    };
    sent.symbols = first.message.digits().received();
    sent.message = Some(first.message.to_string());
    sent.checks.extend(contents(&frames));
    // Less than a frame at either end may have been cut by the recording.
    let (whole, found) = ((bits.len() + 1) / FRAME_BITS, frames.len());
    if found + 1 < whole && sent.verdict() < Verdict::Fail {
        let detail = format!("only {found} frames in the time of {whole}");
        sent.checks
            .push(Check::pass("repetition", m632::REPETITION).but(Verdict::Fail, detail));
    }
    sent
}

/// The first fault of each kind.
fn contents(frames: &[Deframed]) -> Vec<Check> {
    let mut checks: Vec<Check> = Vec::new();
    for frame in frames {
        for finding in frame.flaws.iter().chain(&frame.message.parse().findings) {
            if checks.iter().all(|it| it.name != finding.subject) {
                // Table 3 leaves room for further codes.
                let further =
                    (finding.kind == FindingKind::Unassigned).then_some("codes may be added");
                checks.push(Check::found(finding).with_caveat(Verdict::Advisory, further));
            }
        }
    }
    for (name, clause) in [
        ("synchronisation word", m632::STANDARD),
        ("parity", m632::PARITY),
    ] {
        if checks.iter().all(|it| it.name != name) {
            checks.push(Check::pass(name, clause));
        }
    }
    checks
}
