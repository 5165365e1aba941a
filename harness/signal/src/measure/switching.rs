//! How long a beacon is on neither tone, from the mean of all its changes of tone.

use std::f64::consts::TAU;

use num_complex::Complex32;

use super::Estimate;
use crate::beacon::{Baseband, Carrier, Piece};

/// A change of tone: the bit that it starts, when, and whether that is a one.
pub(super) type Edge = (f64, f64, bool);

/// A signal is on a tone when it has come this share of the way, with this share of its power.
const SHARE: f64 = 0.8;
/// How far to each side of an edge is looked.
const REACH_S: f64 = 0.012;
const STOP_HZ: f64 = 2400.0;
/// What the filter adds to a change of frequency, and to a dip in power, at its full width.
const BLUR_MS: [f64; 2] = [0.15, 0.45];

/// A baseband that is wide enough to show the edges.
pub(super) struct Wide {
    baseband: Baseband,
    stop_hz: f64,
}

impl Wide {
    pub fn of(piece: &Piece, carrier: Carrier) -> Self {
        let mut room_hz = piece.rate / 2.0 - carrier.hz.abs();
        if piece.is_real {
            // The mirror image is twice as far off as the nearer end of the spectrum.
            room_hz = 2.0 * room_hz.min(carrier.hz) - 200.0;
        }
        let stop_hz = room_hz.clamp(400.0, STOP_HZ.min(0.49 * piece.rate));
        Self {
            baseband: Baseband::of(piece, carrier, stop_hz / 4.0..stop_hz, 8000.0),
            stop_hz,
        }
    }

    /// `None` if noise leaves too rough a mean.
    pub fn switching_ms(
        &self,
        edges: impl Iterator<Item = Edge>,
        deviation_hz: f64,
    ) -> Option<Estimate> {
        let Baseband { samples, rate } = &self.baseband;
        let len = (2.0 * REACH_S * rate) as usize;
        let mut sums = vec![(Complex32::ZERO, 0.0); len];
        for (_, at_s, rises) in edges {
            let pairs = samples[self.baseband.index(at_s - REACH_S)..].windows(2);
            for ((turn, power), pair) in sums.iter_mut().zip(pairs) {
                let step = pair[1] * pair[0].conj();
                *turn += if rises { step } else { step.conj() };
                *power += f64::from(pair[0].norm_sqr());
            }
        }
        let way = |turn: &Complex32| f64::from(turn.arg().abs()) * rate / TAU / deviation_hz;
        let steady: Vec<_> = sums[..len / 8]
            .iter()
            .chain(&sums[len - len / 8..])
            .collect();
        let mean = |of: &dyn Fn(&(Complex32, f64)) -> f64| {
            steady.iter().map(|it| of(it)).sum::<f64>() / steady.len() as f64
        };
        let (full, roughness) = (
            mean(&|it| it.1),
            mean(&|it| (way(&it.0) - 1.0).powi(2)).sqrt(),
        );
        let margin =
            |(turn, power): &(Complex32, f64)| (way(turn).midpoint(1.0)).min(power / full) - SHARE;
        let short = |pair: &[(Complex32, f64)]| {
            let [a, b] = [margin(&pair[0]), margin(&pair[1])];
            -(a.min(0.0) + b.min(0.0)) / (a.abs() + b.abs()).max(f64::MIN_POSITIVE)
        };
        let ms = 1000.0 * sums.windows(2).map(short).sum::<f64>() / rate + 0.0;
        let dips = sums.iter().any(|it| it.1 < SHARE * full);
        let blur_ms = BLUR_MS[usize::from(dips)] * STOP_HZ / self.stop_hz;
        (roughness < 0.1).then(|| Estimate::new(ms, blur_ms).widened(3.0 * roughness * ms))
    }
}
