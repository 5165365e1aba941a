//! Judges a transmitter by what it sent.
//!
//! Every character is judged as it went on air: nothing is repaired from its other copy or from
//! the ECC. A wrong character is charged to the transmitter only if it was received beyond doubt.
//!
//! ```
//! use dsc_conformance::transmitter::{Setup, judge_bits};
//! use dsc_reports::Verdict;
//! use dsc_spec_model::Band;
//! use dsc_spec_model::m493::{Context, Edition, Frame};
//!
//! let alert = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127".parse()?;
//! let setup = Setup::new(Context::new(Edition::E16, Band::Vhf));
//! let sent = judge_bits(&Frame::new(&alert, 10).bits(), &setup);
//! assert_eq!(sent[0].verdict(), Verdict::Fail);
//! assert_eq!(sent[0].broken()[0].id(), "A1/3.4.2");
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

mod attempt;
pub(crate) mod beacon;
mod bursts;
mod call;
mod characters;
mod check;
mod dots;
mod figures;
mod packet;
mod record;
mod recording;
mod round;
mod rule;
mod scan;
mod slip;
mod survey;
mod test_signal;
mod transmission;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Context};

pub(crate) use bursts::Bursts;
pub use check::Check;
pub(crate) use record::Measured;
pub use recording::{Recording, Tuning, Unfit};
pub(crate) use survey::{Channel, MOST_CHANNELS};
pub use transmission::{Kind, Transmission};

use crate::signal::measure::framing::{locate, reading, words};
use crate::signal::measure::{Element, Heard};

/// What a recording is judged against, and what is known of how it was made.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Setup {
    /// The edition and the band.
    pub context: Context,
    /// With a class, a call that the class may not send is a failure.
    pub class: Option<Class>,
    /// How far the clock of the recording may be off.
    pub clock_ppm: f64,
    /// What stood between the transmitter and the recording.
    pub source: Source,
    /// How far the tones were moved down on their way to the scanner.
    shift_hz: f64,
}

impl Setup {
    /// Any class, recorded with an uncalibrated sound card from an unknown source.
    pub fn new(context: Context) -> Self {
        Self {
            context,
            class: None,
            clock_ppm: 100.0,
            source: Source::Auto,
            shift_hz: 0.0,
        }
    }
}

/// What stood between a transmitter and its recording.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Source {
    /// A signal with next to no noise is taken as direct, and any other as from a receiver
    #[default]
    Auto,
    /// A receiver, whose squelch, tuning and sideband are not the transmitter's fault
    Receiver,
    /// A cable: silence and tuning are the transmitter's own
    Direct,
    /// The file is all that an encoder made, so what it lacks was never sent
    File,
}

/// Finds and judges every transmission in some audio, of 6 to 768 kHz.
pub fn judge_audio(samples: &[f32], rate: u32, setup: &Setup) -> Vec<Transmission> {
    if !recording::AUDIO_RATES.contains(&rate) {
        return Vec::new();
    }
    judge_samples(samples, rate.into(), None, setup)
}

/// The same where the true rate is known, and is not a whole number. Audio that was demodulated
/// from IQ has a `tuning`: its channel, and how far that was from the edge.
pub(crate) fn judge_samples(
    samples: &[f32],
    rate: f64,
    tuning: Option<(f64, f64)>,
    setup: &Setup,
) -> Vec<Transmission> {
    let radio = tuning.map(|(channel_hz, edge_hz)| figures::Radio {
        channel_hz,
        edge_hz,
        rate,
    });
    let mut scanner = scan::Scanner::new(*setup, rate, radio);
    let mut found = Vec::new();
    for block in samples.chunks(1 << 16) {
        found.extend(scanner.push(block));
    }
    found.extend(scanner.finish());
    found
}

/// Judges the framing and content of all that an encoder sent. `true` is a Y element.
///
/// Times are those that the bits would have at the band's rate.
pub fn judge_bits(bits: &[bool], setup: &Setup) -> Vec<Transmission> {
    // Room for the rest of a call that stops short.
    const MARGIN: usize = 400;
    let silence = [Element::new(false, Heard::Quiet); MARGIN];
    let sent = bits.iter().map(|&bit| Element::new(bit, Heard::Sure));
    let mut elements: Vec<_> = silence.into_iter().chain(sent).chain(silence).collect();
    let time_s = |at: isize| (at - MARGIN as isize) as f64 / setup.context.band.baud();
    let mut attempt = attempt::Attempt::default();
    let mut found = Vec::new();
    if setup.context.band == Band::Vhf {
        let whole = elements.clone();
        for packet in packet::take_all(&mut elements) {
            found.push(packet::judge(
                &packet,
                &whole,
                packet.bits.start as isize,
                time_s,
            ));
        }
    }
    for start in locate::starts(&elements) {
        let reading = reading::Reading::of(start.words(&elements));
        let mut judged = call::judge(&reading, setup, false, time_s);
        attempt.judge(&mut judged, setup);
        judged.transmission.leave_reception_out();
        found.push(judged.transmission);
        let end = elements.len().min(reading.end() as usize);
        elements[..end].fill(silence[0]);
    }
    found.sort_by(|a, b| a.start_s.total_cmp(&b.start_s));
    if found.is_empty() && !bits.is_empty() {
        let span_s = 0.0..time_s((MARGIN + bits.len()) as isize);
        found.push(call::unframed(span_s, setup, true));
    }
    found
}
