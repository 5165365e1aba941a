//! Measuring the bench itself.

use dsc_spec_model::Band;

use super::duplex::Duplex;
use super::section::Audio;
use super::timecode::{self, SLACK_S, Tracker};
use super::{Permit, RadioSection};
use crate::device::BenchError;
use crate::signal::AudioReader;
use crate::signal::measure::{Clip, Estimate, Fsk, steady_tones};

/// How often the streams are started afresh, since their latency may differ each time.
const STARTS: usize = 3;

/// What came back over a loopback.
#[derive(Debug)]
pub(crate) struct Loopback {
    /// The peak of what a call would come back as, against full scale.
    pub level_dbfs: f64,
    pub latency_ms: Estimate,
    pub dropouts: usize,
}

/// Plays clicks on the signal output for `seconds`, and looks for them in the signal input.
pub(crate) fn loopback(
    section: &RadioSection,
    seconds: f64,
    permit: Permit,
) -> Result<Loopback, BenchError> {
    let (mut latencies, mut peak, mut dropouts) = (Vec::new(), 0.0_f32, 0);
    for _ in 0..STARTS {
        let (latency_s, tracker) = once(&section.audio, seconds / STARTS as f64, permit)?;
        latencies.extend(latency_s);
        (peak, dropouts) = (peak.max(tracker.level()), dropouts + tracker.dropouts);
    }
    let level_dbfs = 20.0 * f64::from(peak).log10();
    let (Some(least), Some(most)) = (
        latencies.iter().copied().reduce(f64::min),
        latencies.iter().copied().reduce(f64::max),
    ) else {
        let why =
            format!("the clicks did not come back clean (the input peaks at {level_dbfs:.0} dBFS)");
        return Err(BenchError::broken(
            why,
            "wire the signal output to the signal input",
        ));
    };
    // Three starts show about half of the spread that there is, and with no loop a stream's
    // buffers add a period or two that they may not show at all.
    let floor_s = if section.audio.timing_loop {
        2.0 * SLACK_S
    } else {
        0.05
    };
    let latency_ms = Estimate::new(least.midpoint(most), most - least + floor_s).scaled(1e3);
    Ok(Loopback {
        level_dbfs,
        latency_ms,
        dropouts,
    })
}

fn once(audio: &Audio, seconds: f64, permit: Permit) -> Result<(Option<f64>, Tracker), BenchError> {
    let duplex = Duplex::open(audio, permit)?;
    let (rate, gain) = (
        u64::from(audio.rate),
        10_f32.powf(audio.level_dbfs as f32 / 20.0),
    );
    let (mut tracker, mut first, mut latency_s) = (Tracker::new(audio.rate), None, None);
    let (mut placed, until_s) = (
        duplex.written() + rate / 4,
        duplex.now_s() + seconds + audio.buffer_ms / 1e3 + 0.5,
    );
    loop {
        while placed < duplex.written() + 2 * rate {
            let code = timecode::write(placed, rate as usize, audio.rate);
            duplex.place(code.into_iter().map(|it| gain * it).collect(), placed);
            placed += rate;
        }
        let Some(block) = duplex.next()? else {
            continue;
        };
        if duplex.seconds(block.start) > until_s {
            return Ok((latency_s, tracker));
        }
        let first = *first.get_or_insert(block.start) as i64;
        tracker.push(block.samples.into_iter(), block.written);
        let lag = tracker
            .offset
            .zip(duplex.offset())
            .map(|(heard, assumed)| heard + first - assumed);
        latency_s = latency_s.or(lag.map(|it| it as f64 / audio.true_rate()));
    }
}

/// How fast the clock of a recording runs, in parts per million, if it holds a tone of `tone_hz`.
pub(crate) fn calibrate(
    reader: &mut AudioReader,
    tone_hz: f64,
    seconds: f64,
) -> Result<Estimate, BenchError> {
    let (rate, mut samples) = (f64::from(reader.rate()), Vec::new());
    while (samples.len() as f64) < seconds * rate {
        match reader
            .next_block()
            .map_err(|error| BenchError::Broken(error.to_string()))?
        {
            Some(block) => samples.extend(block),
            None => break,
        }
    }
    let clip = Clip {
        samples: &samples,
        rate,
    };
    let around = Fsk {
        tones_hz: [1.1 * tone_hz, 0.9 * tone_hz],
        baud: Band::Hf.baud(),
    };
    let tones = steady_tones(clip, around, 0.0..clip.duration_s());
    let is_near = |hz: Estimate| (hz.value / tone_hz - 1.0).abs() < 0.02;
    let best = tones
        .iter()
        .map(|it| it.hz)
        .filter(|&it| is_near(it))
        .min_by(|a, b| a.uncertainty.total_cmp(&b.uncertainty));
    let hz = best.ok_or(BenchError::Broken(format!(
        "there is no steady tone within 2% of {tone_hz} Hz"
    )))?;
    // A fast clock takes more samples of each cycle, so the tone reads low.
    Ok(Estimate::new(tone_hz / hz.value - 1.0, hz.uncertainty / tone_hz).scaled(1e6))
}
