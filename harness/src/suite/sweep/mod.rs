//! Sensitivity: how many calls a decoder takes as the signal sinks into noise.

mod theory;

use dsc_reports::{Curve, CurveOf, Point};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{CallType, Context};
use dsc_vectors::scenario::OWN_IDENTITY;
use dsc_vectors::{Air, Content, Part, Sent, System};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::json;

use super::Progress;
use super::batch::{Markers, NOT_BATCHED, each};
use crate::device::{
    BenchError, Decoder, Heard, LinkError, Report, Stimulus, interrupted, persist,
    reference_reports,
};
use crate::signal::{self, Channel, Impairment};
use crate::suite::compare::misreported;

/// The peak of the signal with its noise, which leaves room below full scale.
const PEAK: f32 = 0.9;
/// The calls whose audio is held at one time.
const CALLS_IN_A_BATCH: usize = 100;

#[derive(Debug, Clone)]
pub(crate) struct Sweep {
    pub context: Context,
    /// What acts on the signal before the noise is added.
    pub channel: Channel,
    /// Eb/N0, rising.
    pub levels_db: Vec<f64>,
    pub calls: u32,
    pub seed: u64,
}

/// How one receiver did on one call.
#[derive(Debug, Clone, Copy)]
struct Trial {
    is_whole: bool,
    is_wrong: bool,
    /// The share of its symbols that were right, if any were shown.
    right_symbols: Option<f64>,
}

/// One call at one level.
struct Call {
    name: String,
    sent: Sent,
    air: Air,
    /// What the device is played, if it takes audio.
    samples: Option<Vec<f32>>,
    ours: Trial,
}

impl Sweep {
    /// Adds the curves of the device, of our receiver and of theory to `curves`, a level at a
    /// time, so that an interrupted sweep keeps what it has.
    pub fn run(
        &self,
        device: &dyn Decoder,
        curves: &mut Vec<Curve>,
        progress: &dyn Progress,
        tick: &(dyn Fn() + Sync),
    ) -> Result<(), BenchError> {
        let takes_audio = self.takes_audio(device)?;
        let name = if takes_audio {
            self.channel.to_string()
        } else {
            "bit errors as in white noise".into()
        };
        let markers = self.markers(device, progress)?;
        let first = curves.len();
        curves.extend(
            [CurveOf::Device, CurveOf::Reference, CurveOf::Theory]
                .map(|of| Curve::new(of, self.context.band, &name)),
        );
        for &level_db in &self.levels_db {
            let make = |&index: &u32| self.make(device, takes_audio, level_db, index);
            let trial = |call: &Call, heard: Option<&Heard>| {
                let reports = match heard {
                    Some(heard) => heard.reports.clone(),
                    None => self.hear(device, call)?,
                };
                tick();
                Ok((judge(&reports, &call.sent), call.ours))
            };
            let mut trials = Vec::new();
            for indices in Vec::from_iter(0..self.calls).chunks(CALLS_IN_A_BATCH) {
                let Some(markers) = &markers else {
                    trials.extend(each(device, indices, |it| trial(&make(it)?, None))?);
                    continue;
                };
                let calls = each(device, indices, make)?;
                let heard =
                    markers.hear(&Vec::from_iter(calls.iter().map(|it| self.stimulus(it))))?;
                let pairs = Vec::from_iter(calls.iter().zip(&heard));
                trials.extend(each(device, &pairs, |(call, heard)| {
                    trial(call, heard.as_ref())
                })?);
            }
            let (own, ours): (Vec<_>, Vec<_>) = trials.into_iter().unzip();
            let points = [
                point(level_db, &own),
                point(level_db, &ours),
                theory::point(self.context.band, level_db),
            ];
            curves[first..]
                .iter_mut()
                .zip(points)
                .for_each(|(curve, point)| curve.points.push(point));
        }
        // Where nothing at all came through, a device that shows symbols had them all wrong.
        for curve in &mut curves[first..] {
            if curve
                .points
                .iter()
                .any(|point| point.symbol_error_rate.is_some())
            {
                curve
                    .points
                    .iter_mut()
                    .for_each(|it| it.symbol_error_rate = it.symbol_error_rate.or(Some(1.0)));
            }
        }
        Ok(())
    }

    /// What tells the calls of a batch apart, if the user wants one and the device can take it.
    fn markers<'a>(
        &self,
        device: &'a dyn Decoder,
        progress: &dyn Progress,
    ) -> Result<Option<Markers<'a>>, BenchError> {
        let Some(series) = device.series().filter(|it| it.is_batched()) else {
            return Ok(None);
        };
        let (sent, _) = self.call(device, &mut Pcg32::seed_from_u64(0));
        let scope = (System::M493, self.context);
        let markers = Markers::find(series, scope, [sent.meaning].into_iter())?;
        if markers.is_none() {
            progress.tell(NOT_BATCHED);
        }
        Ok(markers)
    }

    fn stimulus<'a>(&self, call: &'a Call) -> Stimulus<'a> {
        Stimulus {
            lead_s: 0.0,
            air: &call.air,
            system: System::M493,
            context: self.context,
            samples: call.samples.as_deref(),
        }
    }

    /// False for a device of bits, which is given the errors that a plain demodulator would make.
    fn takes_audio(&self, device: &dyn Decoder) -> Result<bool, BenchError> {
        let (sent, air) = self.call(device, &mut Pcg32::seed_from_u64(0));
        let cannot = |why| Err(BenchError::broken("this device cannot be swept", why));
        if device
            .station()
            .is_some_and(|it| !it.1.shows(&sent.meaning))
        {
            return cannot(
                "the radio answers no test call, and reports no routine call, position or alert",
            );
        }
        let bits = Air::new(
            self.context.band,
            air.bits().map(Part::Bits).into_iter().collect(),
        );
        match (device.obstacle(&air), device.obstacle(&bits)) {
            (None, _) => Ok(true),
            (Some(_), None) if self.channel.impairments().is_empty() => Ok(false),
            (Some(why), _) => cannot(why),
        }
    }

    /// A call from a random ship, with random timing, phase and errors within the
    /// tolerances, behind the short dot pattern.
    fn call(&self, device: &dyn Decoder, random: &mut Pcg32) -> (Sent, Air) {
        let own = device.station().and_then(|(role, _)| role.identity);
        let own = own.or(device.listener().map(|it| it.identity));
        let to = own.map_or(OWN_IDENTITY.into(), |it| it.mmsi());
        let call_type = call_type(device);
        let mut meaning = json!({"call_type": call_type.name()});
        meaning["from"] = random.random_range(201_000_000..=775_999_999).into();
        if call_type != CallType::DistressAlert {
            meaning["to"] = to.into();
        }
        match (call_type, self.context.band) {
            (CallType::Individual, Band::Vhf) => {
                meaning["rx_channel"] = random.random_range(1..=88).into()
            }
            (CallType::Individual, Band::Hf) => {
                for key in ["rx_khz", "tx_khz"] {
                    meaning[key] = (f64::from(random.random_range(16_050..275_000)) / 10.0).into();
                }
            }
            (CallType::DistressAlert | CallType::PositionReply, _) => {
                meaning["position"] = json!({"lat": 50.5, "lon": 4.25});
                meaning["time_utc"] = "12:34".into();
            }
            _ => {}
        }
        let meaning = serde_json::from_value(meaning).expect("each value is of its kind");
        let content = Content::of(&meaning, self.context).expect("each of these calls is legal");
        let mut air = Air::new(self.context.band, vec![Part::Frame(content.frame(20))]);
        air.signal.y_offset_hz = random.random_range(-10.0..=10.0);
        air.signal.b_offset_hz = air.signal.y_offset_hz;
        air.signal.rate_ppm = random.random_range(-30.0..=30.0);
        air.signal.phase_deg = random.random_range(0.0..360.0);
        air.signal.delay_bits = random.random_range(0.0..10.0);
        (Sent::legal(content, self.context), air)
    }

    /// One call, and how our receiver does on it. Every level has the same calls and noise, but
    /// for a real radio, which may pass over a call that it has had.
    fn make(
        &self,
        device: &dyn Decoder,
        takes_audio: bool,
        level_db: f64,
        index: u32,
    ) -> Result<Call, BenchError> {
        if interrupted() {
            return Err(BenchError::Interrupted);
        }
        let (band, rate) = (self.context.band, device.rate());
        let fresh = device
            .station()
            .map_or(0, |_| level_db.to_bits().rotate_left(16));
        let mut random = Pcg32::new(self.seed ^ fresh, index.into());
        let (sent, mut air) = self.call(device, &mut random);
        if !takes_audio {
            let chance = theory::bit_error_rate(band, level_db);
            let bits = air
                .bits()
                .into_iter()
                .flatten()
                .map(|bit| bit ^ random.random_bool(chance));
            air = Air::new(band, vec![Part::Bits(bits.collect())]);
        }
        let clean = Stimulus {
            lead_s: 0.0,
            air: &air,
            system: System::M493,
            context: self.context,
            samples: None,
        };
        let seed = random.random();
        let audio = |shift_hz| {
            let mut samples = clean.shifted_audio(rate, shift_hz);
            if takes_audio {
                self.impair(&mut samples, rate, level_db, seed);
            }
            samples
        };
        let nominal = audio(0.0);
        let ours = judge(&reference_reports(&nominal, rate, &clean), &sent);
        let samples = takes_audio.then(|| match device.shift_hz(System::M493, self.context) {
            0.0 => nominal,
            shift_hz => audio(shift_hz),
        });
        let name = format!("call {index} at {level_db} dB");
        Ok(Call {
            name,
            sent,
            air,
            samples,
            ours,
        })
    }

    /// What the device reports. Neither its breakdown nor the bench's is a call that was missed.
    fn hear(&self, device: &dyn Decoder, call: &Call) -> Result<Vec<Report>, BenchError> {
        let sent = std::slice::from_ref(&call.sent);
        let why = match persist(|| device.hear_calls(&self.stimulus(call), sent)) {
            Ok(Heard {
                breakdown: None,
                reports,
                ..
            }) => return Ok(reports),
            Ok(Heard {
                breakdown: Some(it),
                output,
                ..
            }) => format!("{}\n{output}", it.detail()),
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Device(breakdown)) => breakdown.detail(),
            Err(LinkError::Spoilt(why) | LinkError::Unable(why)) => why,
        };
        Err(BenchError::broken(&call.name, why))
    }

    fn impair(&self, samples: &mut Vec<f32>, rate: u32, level_db: f64, seed: u64) {
        let band = self.context.band;
        let link = signal::Link::of(band, &signal::Modulator::new(band, rate));
        let noise = Impairment::Noise { eb_n0_db: level_db };
        self.channel.clone().then(noise).apply(samples, link, seed);
        let peak = samples.iter().fold(PEAK, |peak, it| peak.max(it.abs()));
        let gain = PEAK / peak;
        samples.iter_mut().for_each(|sample| *sample *= gain);
    }
}

/// A routine call, or for a real radio one that it shows. An answer leaves it at rest.
fn call_type(device: &dyn Decoder) -> CallType {
    let usual = [
        CallType::Individual,
        CallType::PositionReply,
        CallType::DistressAlert,
    ];
    let shown = device.station().and_then(|(_, it)| {
        let is_reported = |call: &CallType| it.reported.iter().flatten().any(|it| it == call);
        it.answered.or(usual.into_iter().find(is_reported))
    });
    shown.unwrap_or(CallType::Individual)
}

fn judge(reports: &[Report], sent: &Sent) -> Trial {
    let mut valid = reports
        .iter()
        .filter(|it| it.valid)
        .map(|it| misreported(it, sent).is_none());
    let due = sent.content.sequence.symbols();
    let right = |report: &Report| {
        let pairs = report.symbols.as_ref()?.iter().zip(due);
        Some(
            pairs
                .filter(|(seen, due)| **seen == Some(due.value()))
                .count() as f64
                / due.len() as f64,
        )
    };
    Trial {
        is_whole: valid.clone().any(|is_right| is_right),
        is_wrong: valid.any(|is_right| !is_right),
        right_symbols: reports.iter().filter_map(right).reduce(f64::max),
    }
}

fn point(level_db: f64, trials: &[Trial]) -> Point {
    let count = |is: fn(&Trial) -> bool| trials.iter().filter(|it| is(it)).count() as u32;
    let mut point = Point::counted(level_db, count(|it| it.is_whole), trials.len() as u32);
    point.wrong = count(|it| it.is_wrong);
    let right = trials
        .iter()
        .filter_map(|it| it.right_symbols)
        .reduce(|a, b| a + b);
    point.symbol_error_rate = right.map(|right| 1.0 - right / trials.len() as f64);
    point
}
