//! What is expected of a device that transmits for minutes at a time.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::air::within;

/// A watch over a device's bursts, from the start of the first. What is not given is not checked.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Bursts {
    /// How long the watch lasts.
    pub watch_min: f64,
    /// Bursts that start before this are passed over.
    #[serde(default)]
    pub after_min: f64,
    /// How many there are.
    pub count: Option<usize>,
    /// When the first so many start.
    #[serde(default)]
    pub starts_min: Vec<f64>,
    /// The least and the most time on air of each.
    pub each_min: Option<(f64, f64)>,
    /// The same of all together.
    pub total_min: Option<(f64, f64)>,
    /// The bands that each one uses in turn, for equal times, by their edges.
    #[serde(default)]
    pub bands_khz: Vec<(f64, f64)>,
}

impl Bursts {
    pub(super) fn check(&self, most_min: f64) -> Result<(), String> {
        within("watch_min", self.watch_min, 0.0..=most_min)?;
        let watched = 0.0..=self.watch_min;
        within("after_min", self.after_min, watched.clone())?;
        for &start in &self.starts_min {
            within("each of starts_min", start, watched.clone())?;
        }
        for &(low, high) in self
            .each_min
            .iter()
            .chain(&self.total_min)
            .chain(&self.bands_khz)
        {
            within("the first of a pair", low, 0.0..=high)?;
        }
        Ok(())
    }
}
