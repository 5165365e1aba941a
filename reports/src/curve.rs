//! How a receiver's success depends on the signal.

use dsc_spec_model::Band;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The standard deviations that hold 95% of a normal distribution.
const Z: f64 = 1.96;

/// One receiver on one channel, at several levels.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Curve {
    /// Whose it is.
    pub of: CurveOf,
    /// The band.
    #[schemars(with = "String")]
    pub band: Band,
    /// What the signal went through, besides white noise.
    pub channel: String,
    /// In order of level.
    pub points: Vec<Point>,
}

/// Whose a [`Curve`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CurveOf {
    /// The device under test.
    Device,
    /// The receiver of dsc-conformance, on the same audio.
    Reference,
    /// An ideal receiver of hard bits that takes the first good copy, in white noise alone.
    Theory,
}

/// The result at one level.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Point {
    /// Eb/N0.
    pub level_db: f64,
    /// The calls that were sent; none for a curve from theory.
    pub calls: u32,
    /// The share of them that arrived whole.
    pub success: f64,
    /// The interval that holds the true share 95 times in 100.
    pub success_interval: [f64; 2],
    /// The calls that were given as valid with wrong content.
    pub wrong: u32,
    /// The share of symbols that were wrong or missing, if the receiver shows symbols.
    pub symbol_error_rate: Option<f64>,
}

impl Point {
    /// The point at which `whole` of `calls` arrived, with Wilson's interval.
    pub fn counted(level_db: f64, whole: u32, calls: u32) -> Self {
        let n = f64::from(calls.max(1));
        let success = f64::from(whole) / n;
        let spread = Z * (success * (1.0 - success) / n + Z * Z / (4.0 * n * n)).sqrt();
        let end =
            |by: f64| ((success + Z * Z / (2.0 * n) + by) / (1.0 + Z * Z / n)).clamp(0.0, 1.0);
        Self {
            level_db,
            calls,
            success,
            success_interval: [end(-spread), end(spread)],
            ..Self::default()
        }
    }
}

impl Curve {
    /// A curve with no points yet.
    pub fn new(of: CurveOf, band: Band, channel: impl Into<String>) -> Self {
        Self {
            of,
            band,
            channel: channel.into(),
            points: Vec::new(),
        }
    }

    /// The level from which nine calls in ten arrive whole, if the curve crosses that.
    pub fn level_for_90_percent(&self) -> Option<f64> {
        self.crossing(|point| Some(0.9 - point.success))
    }

    /// The level from which the symbol error rate is at most 1 in 100, the laboratories' criterion.
    pub fn level_for_1_percent_errors(&self) -> Option<f64> {
        // Error rates fall about exponentially, so they are interpolated as logarithms.
        self.crossing(|point| Some((point.symbol_error_rate?.max(1e-4) / 0.01).ln()))
    }

    /// Where `shortfall` last goes from above zero to zero or below, to stay there.
    fn crossing(&self, shortfall: impl Fn(&Point) -> Option<f64>) -> Option<f64> {
        let each: Option<Vec<_>> = self
            .points
            .iter()
            .map(|it| Some((it.level_db, shortfall(it)?)))
            .collect();
        let each = each?;
        let last_short = each.iter().rposition(|&(_, shortfall)| shortfall > 0.0)?;
        let (&(low_db, before), &(high_db, after)) = (&each[last_short], each.get(last_short + 1)?);
        Some(low_db + (high_db - low_db) * before / (before - after))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The roots of the score equation, solved as a quadratic.
    #[test]
    fn the_interval_is_wilsons() {
        for (whole, calls, expected) in [(81, 263, [0.2553, 0.3662]), (0, 20, [0.0, 0.1611])] {
            let interval = Point::counted(0.0, whole, calls).success_interval;
            assert_eq!(interval.map(|end| (end * 1e4).round() / 1e4), expected);
        }
    }

    #[test]
    fn a_crossing_is_interpolated_and_must_last() {
        let mut curve = Curve::new(CurveOf::Device, Band::Hf, "");
        curve.points = [(0.0, 95), (2.0, 80), (4.0, 100)]
            .map(|(db, whole)| Point::counted(db, whole, 100))
            .into();
        assert!((curve.level_for_90_percent().unwrap() - 3.0).abs() < 1e-9);
        assert_eq!(curve.level_for_1_percent_errors(), None);
        for (point, rate) in curve.points.iter_mut().zip([0.5, 0.1, 0.001]) {
            point.symbol_error_rate = Some(rate);
        }
        assert!((curve.level_for_1_percent_errors().unwrap() - 3.0).abs() < 1e-9);
        curve.points.pop();
        assert_eq!(curve.level_for_90_percent(), None);
    }
}
