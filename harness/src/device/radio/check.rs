//! Measuring the bench itself.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Frame, Sequence};
use dsc_vectors::{Air, Part};

use super::duplex::Duplex;
use super::ptt::Ptt;
use super::rig::Rig;
use super::timecode::{self, SLACK_S, Tracker};
use super::{Permit, RadioSection};
use crate::device::nmea2000::Direction;
use crate::device::{BenchError, LinkError};
use crate::signal::AudioReader;
use crate::signal::measure::{Clip, Estimate, Fsk, steady_tones};

/// How often the streams are started afresh, since their latency may differ each time.
const STARTS: usize = 3;

/// What came back over a loopback.
#[derive(Debug)]
pub(crate) struct Loopback {
    /// The peak of what a call would come back as, against full scale. IQ has none.
    pub level_dbfs: Option<f64>,
    pub latency_ms: Estimate,
    pub dropouts: usize,
}

/// What one start of the streams showed.
#[derive(Default)]
struct Start {
    latency_s: Option<f64>,
    peak: f32,
    dropouts: usize,
}

/// Plays clicks on the signal output for `seconds`, and looks for them in the signal input. A path
/// of IQ is played calls.
pub(crate) fn loopback(
    section: &RadioSection,
    band: Band,
    seconds: f64,
    permit: Permit,
) -> Result<Loopback, BenchError> {
    let has_iq = section.audio.has_iq();
    let keyed_s = |it: &super::section::Ptt| it.limit_s - section.audio.buffer_ms / 1e3 - 2.0;
    let most_s = section.ptt.as_ref().map_or(seconds, keyed_s).max(0.1);
    let starts = STARTS.max((seconds / most_s).ceil() as usize);
    let (mut latencies, mut peak, mut dropouts) = (Vec::new(), 0.0_f32, 0);
    for _ in 0..starts {
        let start = match has_iq {
            true => with_calls(section, band, seconds / starts as f64, permit)?,
            false => with_clicks(section, seconds / starts as f64, permit)?,
        };
        latencies.extend(start.latency_s);
        (peak, dropouts) = (peak.max(start.peak), dropouts + start.dropouts);
    }
    let level_dbfs = (!has_iq).then(|| 20.0 * f64::from(peak).log10());
    let (Some(least), Some(most)) = (
        latencies.iter().copied().reduce(f64::min),
        latencies.iter().copied().reduce(f64::max),
    ) else {
        let why = level_dbfs.map_or("no call came back".into(), |it| {
            format!("the clicks did not come back clean (the input peaks at {it:.0} dBFS)")
        });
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

fn with_calls(
    section: &RadioSection,
    band: Band,
    seconds: f64,
    permit: Permit,
) -> Result<Start, BenchError> {
    /// A test call between two ships that do not exist.
    const CALL: &str = "120 21 73 45 69 00 108 21 73 45 68 90 118 126 126 126 126 126 126 126 117";
    let call: Sequence = CALL.parse().expect("it is a call");
    let air = Air::new(band, vec![Part::Frame(Frame::new(&call, 20))]);
    let mut section = section.clone();
    (section.serial, section.nmea2000, section.audio.latency_ms) = (None, None, 0.0);
    let mut rig = Rig::open(section, band, (None, Direction::ToBus), permit)?;
    rig.clear()?;
    let (mut start, until_s) = (Start::default(), rig.duplex().now_s() + seconds);
    while rig.duplex().now_s() < until_s {
        let end_s = match rig.send(&air, 0.0) {
            Ok(span_s) => span_s.end,
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Unable(why)) => return Err(BenchError::Broken(why)),
            Err(_) => continue,
        };
        rig.detector.heed();
        let mut heard_s = None;
        while heard_s.is_none() && rig.detector.now_s < end_s + 3.0 {
            let mut calls = rig.listen()?.into_iter().flat_map(|(_, calls)| calls);
            heard_s = calls.find(|it| it.valid).map(|it| it.end_s);
        }
        start.latency_s = start.latency_s.or(heard_s.map(|it| it - end_s));
        start.dropouts += usize::from(rig.has_dropped_out() || heard_s.is_none());
    }
    Ok(start)
}

fn with_clicks(section: &RadioSection, seconds: f64, permit: Permit) -> Result<Start, BenchError> {
    let audio = &section.audio;
    let duplex = Duplex::open(audio, permit)?;
    let ptt = (section.ptt.as_ref().map(|it| Ptt::open(it, None, permit))).transpose()?;
    ptt.iter().try_for_each(|it| it.hold(|| false))?;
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
        ptt.iter().try_for_each(Ptt::check)?;
        let Some(block) = duplex.next()? else {
            continue;
        };
        if duplex.seconds(block.start) > until_s {
            return Ok(Start {
                latency_s,
                peak: tracker.level(),
                dropouts: tracker.dropouts,
            });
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
