//! The measured signal against its limits (A1/1.3).

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::{Band, Limit, SignalLimits, atis};

use super::{Check, Kind, Setup, Source, Transmission};
use crate::signal::iq::Demodulator;
use crate::signal::measure::{Estimate, Keying};

/// The signal-to-noise ratio from which a recording is taken to come over a cable.
const DIRECT_DB: f64 = 35.0;
/// What the ionosphere may add within one call that fades: a change of delay, and Doppler shift.
const PATH_S: f64 = 6e-3;
const DOPPLER_HZ: f64 = 2.0;
/// Where a text gives a rate with no tolerance, the errors that earn an advisory and a failure.
/// The first slips half a bit within a call; the second is no longer the stated rate.
const RATE_SLACK: [f64; 2] = [1e-3, 1e-2];
/// The error of the MF/HF shift that earns an advisory.
const SHIFT_SLACK_HZ: f64 = 5.0;
const TONE_NAMES: [&str; 2] = ["B tone", "Y tone"];
const INDEX_NAMES: [&str; 2] = ["B modulation index", "Y modulation index"];

/// What is known when the audio was demodulated from IQ.
#[derive(Debug, Clone, Copy)]
pub(super) struct Radio {
    /// The assigned frequency, on which an error of the clock acts too.
    pub channel_hz: f64,
    /// How far the channel is from the nearer edge of the recording.
    pub edge_hz: f64,
    /// Samples of audio a second.
    pub rate: f64,
}

/// All that was estimated of one signal. Pairs are B, then Y.
#[derive(Debug, Clone, Copy)]
pub(super) struct Figures {
    pub tones_hz: [Option<Estimate>; 2],
    pub levels: [Option<Estimate>; 2],
    pub baud: Option<Estimate>,
    /// The mean of the samples.
    pub bias: Estimate,
    pub snr_db: f64,
    pub fading: bool,
}

impl Figures {
    pub fn of(keying: &Keying<'_>, band: Band) -> Self {
        let path = f64::from(band == Band::Hf && keying.fading);
        let drift = path * PATH_S / keying.duration_s;
        Self {
            tones_hz: keying
                .tones_hz
                .map(|it| Some(it.widened(path * DOPPLER_HZ))),
            levels: keying.levels.map(Some),
            baud: Some(keying.baud.widened(drift * keying.baud.value)),
            bias: keying.bias,
            snr_db: keying.snr_db,
            fading: keying.fading,
        }
    }

    /// Whether nothing stood between the transmitter and the recording.
    pub fn is_direct(&self, source: Source) -> bool {
        match source {
            Source::Auto => self.snr_db >= DIRECT_DB && !self.fading,
            Source::Receiver => false,
            Source::Direct | Source::File => true,
        }
    }

    /// Gives `sent` the figures, and puts their checks before those that it has.
    pub fn judge(mut self, sent: &mut Transmission, setup: &Setup, radio: Option<Radio>) {
        for tone_hz in self.tones_hz.iter_mut().flatten() {
            tone_hz.value += setup.shift_hz;
        }
        [sent.tone_b_hz, sent.tone_y_hz] = self.tones_hz.map(|it| Some(it?.value));
        (sent.baud, sent.snr_db) = (self.baud.map(|it| it.value), Some(self.snr_db));
        // At 95%, noise alone would fail one good transmitter in twenty wherever it dwarfs the
        // tolerance. So a failure must also stand with the share of the noise doubled.
        let doubled =
            |it: Option<Estimate>| it.map(|it| Estimate::new(it.value, 2.0 * it.uncertainty));
        let wary = Self {
            tones_hz: self.tones_hz.map(doubled),
            levels: self.levels.map(doubled),
            baud: doubled(self.baud),
            ..self
        };
        let [plain, wary] = [self, wary].map(|it| it.checks(sent, setup, radio));
        let confirmed = |(plain, wary): (Check, Check)| match plain.verdict {
            Verdict::Advisory | Verdict::Fail if wary.verdict < Verdict::Advisory => {
                plain.but(Verdict::Inconclusive, "noise may have put it outside")
            }
            Verdict::Fail if wary.verdict == Verdict::Advisory => wary,
            _ => plain,
        };
        sent.checks
            .splice(0..0, plain.into_iter().zip(wary).map(confirmed));
    }

    fn checks(self, sent: &Transmission, setup: &Setup, radio: Option<Radio>) -> Vec<Check> {
        let band = setup.context.band;
        let limits = match (sent.kind, band) {
            (Kind::Atis, Band::Vhf) => atis::SIGNAL,
            _ => setup.context.signal_limits(),
        };
        let duration_s = sent.end_s - sent.start_s;
        let clock = 1e-6 * setup.clock_ppm;
        let clocked = |it: Estimate| it.widened(clock * it.value);
        let baud = self.baud.map(clocked);

        let mut checks = Vec::new();
        for (bit, limit) in [(1, limits.tone_y_hz), (0, limits.tone_b_hz)] {
            let tone = self.tones_hz[bit].map(clocked);
            checks.extend(tone.map(|it| limited(TONE_NAMES[bit], it, "Hz", limit)));
        }
        checks.extend(baud.map(|baud| rate(baud, limits.baud)));
        match (limits.carrier_error_hz, radio) {
            (Some(limit), _) => checks.extend(self.tuning(&limits, limit, setup, radio)),
            (None, Some(radio)) => checks.extend(self.deviation(sent.kind, &limits, radio, clock)),
            (None, None) => {}
        }
        if sent.kind == Kind::Atis {
            let limit = atis::duration_ms(sent.dot_bits != Some(0));
            let relative = baud.map_or(0.0, |it| it.uncertainty / it.value);
            let duration = Estimate::new(1e3 * duration_s, 1e3 * duration_s * relative);
            checks.push(limited("duration", duration, "ms", limit));
        }
        checks
    }

    /// On MF/HF the tones are the emission: their middle is the carrier (A1/1.3.1, A1/1.3.3).
    fn tuning(
        &self,
        limits: &SignalLimits,
        limit: Limit,
        setup: &Setup,
        radio: Option<Radio>,
    ) -> Vec<Check> {
        let nominal = [limits.tone_b_hz.nominal, limits.tone_y_hz.nominal];
        let error = |bit: usize| {
            self.tones_hz[bit].map(|it| Estimate::new(it.value - nominal[bit], it.uncertainty))
        };
        let clock = 1e-6 * setup.clock_ppm;
        let mut checks = Vec::new();
        let carrier = match [0, 1].map(error) {
            [Some(b), Some(y)] => {
                let (shift_hz, doubt_hz) = (nominal[0] - nominal[1], b.uncertainty + y.uncertainty);
                let shift = Estimate::new(shift_hz + b.value - y.value, doubt_hz);
                // Beyond this, no tuning brings both tones within the tolerance of the carrier.
                let most = limit.bounds.map_or(0.0, |(least, most)| most - least);
                let (shift, slack) = (shift.widened(clock * shift_hz), [SHIFT_SLACK_HZ, most]);
                checks.push(loosely(
                    "shift",
                    shift,
                    "Hz",
                    limits.tone_b_hz,
                    shift_hz,
                    slack,
                ));
                Estimate::new((b.value + y.value) / 2.0, doubt_hz / 2.0)
            }
            [Some(only), None] | [None, Some(only)] => only,
            [None, None] => return checks,
        };
        let acts_on_hz = radio.map_or(Band::CENTRE_HZ, |radio| radio.channel_hz);
        let check = limited(
            "carrier error",
            carrier.widened(clock * acts_on_hz),
            "Hz",
            limit,
        );
        checks.push(match radio.is_some() || self.is_direct(setup.source) {
            true => check,
            false => check.but(Verdict::NotTested, "it includes the receiver's own error"),
        });
        checks
    }

    /// On VHF the audio is the deviation: its level gives the index, and its mean the carrier.
    fn deviation(&self, kind: Kind, limits: &SignalLimits, radio: Radio, clock: f64) -> Vec<Check> {
        let Some((limit, slope)) = limits
            .modulation_index
            .zip(limits.pre_emphasis_db_per_octave)
        else {
            return Vec::new();
        };
        let carrier = self.bias.scaled(Demodulator::FULL_SCALE_HZ);
        let cut = carrier.value.abs() > Demodulator::carrier_reach_hz(radio.edge_hz);
        let caveat = cut.then_some("the carrier is so far off that its sidebands were cut");
        // Near its threshold a discriminator's output shrinks.
        let shrinkage = 0.002 + 6.0 * 10_f64.powf(-self.snr_db / 10.0);
        let index = |bit: usize| {
            let per_level = Demodulator::index_per_level(self.tones_hz[bit]?.value, radio.rate);
            let index = self.levels[bit]?.scaled(per_level);
            Some(index.widened(shrinkage * index.value))
        };
        let is_low = |it: Estimate| it.value < limit.nominal.midpoint(atis::INLAND_INDEX.nominal);
        let is_inland = kind == Kind::Atis && [0, 1].map(index).into_iter().flatten().all(is_low);
        let (limit, which) = match is_inland {
            true => (atis::INLAND_INDEX, "held to 1.0, as inland radios are"),
            false => (limit, "held to 2.0, as in the Report"),
        };
        let judged = |bit: usize| {
            let mut check = limited(INDEX_NAMES[bit], index(bit)?, "", limit);
            check.detail = (kind == Kind::Atis).then(|| which.into());
            Some(check)
        };
        let mut checks: Vec<_> = [1, 0].into_iter().filter_map(judged).collect();
        if let ([Some(b), Some(y)], Some((least, most))) = ([0, 1].map(index), limit.bounds) {
            let octaves = (limits.tone_b_hz.nominal / limits.tone_y_hz.nominal).log2();
            let tilt = |ratio: f64| 20.0 * ratio.log10() / octaves;
            let doubt = (b.uncertainty / b.value).hypot(y.uncertainty / y.value);
            // Equal indices mean a deviation that doubles with the tone.
            let even = 20.0 * 2_f64.log10();
            let measured = Estimate::new(even + tilt(b.value / y.value), tilt(1.0 + doubt));
            // Any more tilt, and the two tones cannot both have an index within its limits.
            let slack = (10.0 * tilt(most / least)).ceil() / 10.0;
            let figure = figure("pre-emphasis", measured, "dB/octave");
            let figure = figure.within(Some(slope.nominal - slack), Some(slope.nominal + slack));
            checks.push(Check::measured("pre-emphasis", slope.clause, figure));
        }
        let with_caveat = checks
            .into_iter()
            .map(|it| it.with_caveat(Verdict::Inconclusive, caveat));
        // The text gives the VHF carrier no tolerance.
        let carrier = figure(
            "carrier error",
            carrier.widened(clock * radio.channel_hz),
            "Hz",
        );
        with_caveat
            .chain([Check::measured("carrier error", limit.clause, carrier)])
            .collect()
    }
}

fn figure(name: &str, estimate: Estimate, unit: &str) -> Measurement {
    Measurement::new(name, estimate.value, estimate.uncertainty, unit)
}

fn limited(name: &'static str, estimate: Estimate, unit: &str, limit: Limit) -> Check {
    let (least, most) = limit.bounds.unzip();
    Check::measured(
        name,
        limit.clause,
        figure(name, estimate, unit).within(least, most),
    )
}

fn rate(baud: Estimate, limit: Limit) -> Check {
    let slack = RATE_SLACK.map(|share| share * limit.nominal);
    match limit.bounds {
        Some(_) => limited("bit rate", baud, "Bd", limit),
        None => loosely("bit rate", baud, "Bd", limit, limit.nominal, slack),
    }
}

/// A figure that the text states with no tolerance: advisory beyond one error, failed beyond another.
fn loosely(
    name: &'static str,
    estimate: Estimate,
    unit: &str,
    limit: Limit,
    nominal: f64,
    slack: [f64; 2],
) -> Check {
    let [near, far] = slack.map(|slack| {
        let figure =
            figure(name, estimate, unit).within(Some(nominal - slack), Some(nominal + slack));
        Check::measured(name, limit.clause, figure)
    });
    match far.verdict {
        Verdict::Fail => far,
        _ => near.with_caveat(Verdict::Advisory, Some("the text gives no tolerance")),
    }
}
