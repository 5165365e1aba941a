//! Estimates of a beacon's keying. They need no frame, and so hold for a beacon that is far off.
//!
//! The spectrum gives the tones roughly, their energies give the edges, and the edges give the
//! clock. The turning of the phase within each bit then gives its frequency.

use std::f64::consts::TAU;
use std::ops::Range;

use dsc_spec_model::m632::MODEM;
use num_complex::Complex64;

use super::regression::{self, Reading};
use super::switching::Edge;
use super::{Estimate, switching};
use crate::beacon::{Baseband, Carrier, Piece, Spectrogram};

const BIT_S: f64 = 1.0 / MODEM.baud;
const STEPS_PER_BIT: usize = 32;
const STEP_S: f64 = BIT_S / STEPS_PER_BIT as f64;
/// The share of a bit, on each side of its middle, in which the tone has settled.
const SETTLED: f64 = 0.3;
/// The bits over which the carrier is averaged before its wander is taken.
const BLOCK_BITS: usize = 16;
pub const BLOCKS_PER_MINUTE: usize = 60 * MODEM.baud as usize / BLOCK_BITS;

/// An unbroken stretch of keying.
#[derive(Debug, Clone)]
pub struct Stretch {
    pub span_s: Range<f64>,
    /// As they were sent; `true` is the higher tone.
    pub bits: Vec<bool>,
    pub eb_n0_db: f64,
    pub carrier_hz: f64,
    /// Half the distance between the tones.
    pub deviation_hz: Estimate,
    pub baud: Estimate,
    /// The carrier over each half second, after the time at which that ends.
    pub course: Vec<(f64, Estimate)>,
    pub switching_ms: Option<Estimate>,
}

/// One bit, as a tone that has a phase at a time.
struct Bit {
    is_one: bool,
    hz: f64,
    at_s: f64,
    turns: f64,
    /// The strength of each half.
    levels: [f64; 2],
}

/// When bit zero starts, and how long each lasts.
#[derive(Clone, Copy)]
struct Clock {
    zero_s: f64,
    period_s: Estimate,
    /// The scatter of the edges about it.
    jitter_s: f64,
}

impl Stretch {
    /// The keying on one carrier of a piece.
    pub fn on(piece: &Piece, mut carrier: Carrier) -> Vec<Self> {
        let narrow = Baseband::of(piece, carrier, 450.0..1100.0, 2000.0);
        let tones_hz = tones_hz(&narrow);
        let energies = narrow.energies(tones_hz, BIT_S / 2.0, STEP_S);
        let tuned_hz = carrier.hz;
        carrier.hz += f64::midpoint(tones_hz[0], tones_hz[1]);
        let wide = switching::Wide::of(piece, carrier);
        let stretch = |steps: Range<usize>| {
            let rough = Clock::fit(&edges(&energies, steps.clone())?)
                .filter(|it| it.jitter_s < 0.15 * BIT_S)?;
            let span_s = steps.start as f64 * STEP_S..steps.end as f64 * STEP_S;
            let bits = bits(&narrow, tones_hz, rough, span_s);
            let exact = exact_edges(&bits, rough);
            // The phases tell the edges only if they are continuous.
            let clock = Clock::fit(&exact)
                .filter(|it| it.jitter_s < 2e-4)
                .unwrap_or(rough);
            let reading = |bit: &Bit| Reading {
                terms: vec![side(bit.is_one), bit.at_s],
                value: bit.hz,
            };
            let deviation_hz = regression::plain(&Vec::from_iter(bits.iter().map(reading)))?[0];
            let centre = |bit: &Bit| {
                let drifted_hz = carrier.drift_hz_per_s * (bit.at_s - piece.duration_s() / 2.0);
                tuned_hz + drifted_hz + bit.hz - side(bit.is_one) * deviation_hz.value
            };
            let centres: Vec<_> = bits.iter().map(centre).collect();
            let period = clock.period_s;
            let [first_s, last_s] = [bits.first()?, bits.last()?].map(|it| piece.start_s + it.at_s);
            let on_clock = exact
                .iter()
                .map(|&(bit, _, rises)| (bit, clock.edge_s(bit), rises));
            Some(Self {
                span_s: (first_s - period.value / 2.0).max(0.0)..last_s + period.value / 2.0,
                bits: bits.iter().map(|it| it.is_one).collect(),
                eb_n0_db: eb_n0_db(&bits),
                carrier_hz: Estimate::mean(&centres).value,
                deviation_hz: deviation_hz.widened(1e-3),
                baud: Estimate::new(
                    1.0 / period.value,
                    period.uncertainty / period.value.powi(2),
                ),
                course: (bits
                    .chunks_exact(BLOCK_BITS)
                    .zip(centres.chunks_exact(BLOCK_BITS)))
                .map(|(bits, hz)| {
                    (
                        piece.start_s + bits[BLOCK_BITS - 1].at_s,
                        Estimate::mean(hz),
                    )
                })
                .collect(),
                switching_ms: wide.switching_ms(on_clock, deviation_hz.value),
            })
        };
        on_air(&energies).into_iter().filter_map(stretch).collect()
    }
}

fn side(is_one: bool) -> f64 {
    if is_one { 1.0 } else { -1.0 }
}

/// The strongest line, and the strongest that is well away from it; the lower first.
fn tones_hz(baseband: &Baseband) -> [f64; 2] {
    let gram = Spectrogram::of(&baseband.samples, baseband.rate);
    let power = gram.along(0.0);
    let strongest = |not_hz: f64| {
        let bins = (0..power.len()).filter(|&bin| (gram.hz(bin) - not_hz).abs() > 80.0);
        bins.max_by(|&a, &b| power[a].total_cmp(&power[b]))
            .map_or(0.0, |bin| gram.hz(bin))
    };
    let first = strongest(f64::INFINITY);
    let second = strongest(first);
    [first.min(second), first.max(second)]
}

/// The steps in which there is a signal, with a bit to spare at each end.
fn on_air(energies: &[[f64; 2]]) -> Vec<Range<usize>> {
    let each: Vec<f64> = energies
        .chunks(STEPS_PER_BIT)
        .map(|it| it.iter().flatten().sum())
        .collect();
    let around = |bit: usize| {
        each[bit.saturating_sub(2)..each.len().min(bit + 3)]
            .iter()
            .sum()
    };
    let levels: Vec<f64> = (0..each.len()).map(around).collect();
    let least = 0.25 * levels.iter().copied().fold(0.0, f64::max);
    let bits: Vec<_> = (0..levels.len()).collect();
    let steps = |run: &[usize]| {
        let (first, last) = (run.first()?.saturating_sub(1), run.last()? + 2);
        Some(first * STEPS_PER_BIT..energies.len().min(last * STEPS_PER_BIT))
    };
    bits.split(|&bit| levels[bit] <= least)
        .filter_map(steps)
        .collect()
}

/// Where the two energies cross on their way from one clear tone to the other.
fn edges(energies: &[[f64; 2]], steps: Range<usize>) -> Option<Vec<Edge>> {
    let clear = 0.4 * energies[steps.clone()].iter().flatten().sum::<f64>() / steps.len() as f64;
    let lean = |step: usize| energies[step][1] - energies[step][0];
    let (mut found, mut tone, mut crossed_s) = (Vec::new(), None, 0.0);
    for step in steps.skip(1) {
        let (before, now) = (lean(step - 1), lean(step));
        if (before > 0.0) != (now > 0.0) {
            crossed_s = (step as f64 - now / (now - before)) * STEP_S + BIT_S / 4.0;
        }
        if now.abs() > clear && tone.replace(now > 0.0) == Some(now < 0.0) {
            found.push((0.0, crossed_s, now > 0.0));
        }
    }
    // Short gaps can be counted in nominal bits, and give the rate by which to count the long.
    let gaps_s = found.windows(2).map(|pair| pair[1].1 - pair[0].1);
    let short = gaps_s.filter(|it| (0.5..3.5).contains(&(it / BIT_S)));
    let (sum_s, count) = short.fold((0.0, 0.0), |(sum_s, count), it| {
        (sum_s + it, count + (it / BIT_S).round())
    });
    for next in 1..found.len() {
        let (bit, at_s, _) = found[next - 1];
        found[next].0 = bit + ((found[next].1 - at_s) * count / sum_s).round();
    }
    (count >= 8.0).then_some(found)
}

impl Clock {
    fn fit(edges: &[Edge]) -> Option<Self> {
        let reading = |&(bit, at_s, rises): &Edge| Reading {
            terms: vec![bit, side(rises)],
            value: at_s - bit * BIT_S,
        };
        let fit = regression::wandering(&Vec::from_iter(edges.iter().map(reading)))?;
        let period_s = Estimate::new(BIT_S + fit[0].value, fit[0].uncertainty);
        let zero =
            |&(bit, at_s, rises): &Edge| at_s - bit * period_s.value - side(rises) * fit[1].value;
        let zeros: Vec<_> = edges.iter().map(zero).collect();
        let zero_s = Estimate::mean(&zeros).value;
        let squares: f64 = zeros.iter().map(|it| (it - zero_s).powi(2)).sum();
        let jitter_s = (squares / zeros.len() as f64).sqrt();
        (period_s.value > BIT_S / 2.0).then_some(Self {
            zero_s,
            period_s,
            jitter_s,
        })
    }

    fn edge_s(self, bit: f64) -> f64 {
        self.zero_s + bit * self.period_s.value
    }

    fn bit(self, at_s: f64) -> f64 {
        (at_s - self.zero_s) / self.period_s.value
    }
}

/// The bits within a span, short of the silence at its ends.
fn bits(baseband: &Baseband, tones_hz: [f64; 2], clock: Clock, span_s: Range<f64>) -> Vec<Bit> {
    let rate = baseband.rate;
    let half = (SETTLED * clock.period_s.value * rate) as usize;
    let bit = |number: i64| {
        let first = baseband
            .index(clock.edge_s(number as f64 + 0.5))
            .checked_sub(half)?;
        let samples = baseband.samples.get(first..first + 2 * half)?;
        let middle = half as f64 - 0.5;
        let as_tone = |is_one: bool| {
            let hz = tones_hz[usize::from(is_one)];
            let [early, late] = [0..half, half..2 * half].map(|part| {
                let tuned = |at: usize| {
                    Complex64::new(samples[at].re.into(), samples[at].im.into())
                        * Complex64::cis(-TAU * hz * (at as f64 - middle) / rate)
                };
                part.map(tuned).sum::<Complex64>()
            });
            Bit {
                is_one,
                hz: hz + (late * early.conj()).arg() / TAU * rate / half as f64,
                at_s: (first as f64 + middle) / rate,
                turns: (early + late).arg() / TAU,
                levels: [early.norm(), late.norm()],
            }
        };
        let [zero, one] = [false, true].map(as_tone);
        Some(if one.level() > zero.level() {
            one
        } else {
            zero
        })
    };
    let numbers = clock.bit(span_s.start).floor() as i64..clock.bit(span_s.end).ceil() as i64;
    let mut bits: Vec<_> = numbers.filter_map(bit).collect();
    let least = 0.35 * bits.iter().map(Bit::level).sum::<f64>() / bits.len() as f64;
    let is_whole = |bit: &Bit| bit.levels.iter().all(|&it| it > least);
    bits.truncate(bits.iter().rposition(is_whole).map_or(0, |last| last + 1));
    bits.split_off(bits.iter().position(is_whole).unwrap_or(0))
}

impl Bit {
    fn level(&self) -> f64 {
        self.levels[0] + self.levels[1]
    }
}

/// Each edge as the moment at which the phases of its two bits meet.
fn exact_edges(bits: &[Bit], clock: Clock) -> Vec<Edge> {
    let edge = |pair: &[Bit]| {
        let (old, new) = (&pair[0], &pair[1]);
        let number = clock.bit(new.at_s).floor();
        let near_s = clock.edge_s(number);
        let turns = |bit: &Bit| bit.turns + bit.hz * (near_s - bit.at_s);
        let apart = turns(new) - turns(old);
        (
            number,
            near_s + (apart - apart.round()) / (old.hz - new.hz),
            new.is_one,
        )
    };
    bits.windows(2)
        .filter(|pair| pair[0].is_one != pair[1].is_one)
        .map(edge)
        .collect()
}

/// The halves of a bit differ in strength only by noise.
fn eb_n0_db(bits: &[Bit]) -> f64 {
    let signal: f64 = bits.iter().map(|it| it.levels[0] * it.levels[1]).sum();
    let noise: f64 = bits
        .iter()
        .map(|it| (it.levels[0] - it.levels[1]).powi(2))
        .sum();
    10.0 * (signal / noise / SETTLED).min(1e10).log10()
}

/// Half the greatest range within a minute of a carrier's unbroken course.
pub fn wander_hz(course: &[(f64, Estimate)]) -> Estimate {
    let blocks: Vec<_> = course.iter().map(|it| it.1).collect();
    let range = |minute: &[Estimate]| {
        let values = minute.iter().map(|it| it.value);
        values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
    };
    let minutes = blocks.windows(blocks.len().clamp(1, BLOCKS_PER_MINUTE));
    let widest = minutes.map(range).fold(0.0, f64::max);
    let doubts: Vec<_> = blocks.iter().map(|it| it.uncertainty).collect();
    // The extremes of many blocks are further out than one block's interval, and half a block is
    // missed at each end.
    Estimate::new(widest / 2.0, 1.5 * Estimate::mean(&doubts).value)
        .widened(widest / 2.0 / BLOCKS_PER_MINUTE as f64)
}
