//! A measured value beside its limits.

use std::fmt;

use dsc_spec_model::Clause;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Verdict;

/// A value, its uncertainty, its limits, and what follows from the three.
///
/// ```
/// use dsc_reports::{Measurement, Verdict};
///
/// let tone = |hz| Measurement::new("Y tone", hz, 0.5, "Hz").within(Some(1290.0), Some(1310.0));
/// assert_eq!(tone(1309.0).verdict, Verdict::Pass);
/// assert_eq!(tone(1310.2).verdict, Verdict::Inconclusive);
/// assert_eq!(tone(1311.0).verdict, Verdict::Fail);
/// ```
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Measurement {
    /// What was measured.
    pub name: String,
    /// The best estimate.
    pub value: f64,
    /// The true value lies this close to the estimate, 95 times in 100.
    pub uncertainty: f64,
    /// The unit of the value, the uncertainty and the limits.
    pub unit: String,
    /// The lowest value allowed.
    pub min: Option<f64>,
    /// The highest value allowed.
    pub max: Option<f64>,
    /// `not-applicable` where there is no limit.
    pub verdict: Verdict,
    /// The id of the clause that sets the limits.
    pub clause: Option<String>,
}

impl Measurement {
    /// A value with no limit.
    pub fn new(name: &str, value: f64, uncertainty: f64, unit: &str) -> Self {
        Self {
            name: name.into(),
            value,
            uncertainty,
            unit: unit.into(),
            min: None,
            max: None,
            verdict: Verdict::NotApplicable,
            clause: None,
        }
    }

    /// Sets the limits, which are themselves allowed, and judges the value.
    #[must_use]
    pub fn within(mut self, min: Option<f64>, max: Option<f64>) -> Self {
        (self.min, self.max) = (min, max);
        // A value at its limit must not fail by the rounding of a subtraction.
        let slack = 1e-12 * self.value.abs().max(1.0);
        self.verdict = match self.margin() {
            None => Verdict::NotApplicable,
            Some(margin) if margin + slack >= self.uncertainty => Verdict::Pass,
            Some(margin) if margin + slack < -self.uncertainty => Verdict::Fail,
            Some(_) => Verdict::Inconclusive,
        };
        self
    }

    /// Names the clause that sets the limits.
    #[must_use]
    pub fn under(mut self, clause: Clause) -> Self {
        self.clause = Some(clause.id().into());
        self
    }

    /// How far the value is inside its nearer limit; negative if it is outside.
    pub fn margin(&self) -> Option<f64> {
        let above = self.min.map(|min| self.value - min);
        let below = self.max.map(|max| max - self.value);
        above.into_iter().chain(below).reduce(f64::min)
    }

    /// A number to as many decimals as the uncertainty warrants.
    pub(crate) fn figure(&self, number: f64) -> String {
        if self.uncertainty > 0.0 {
            let decimals = (1.0 - self.uncertainty.log10().floor()).clamp(0.0, 6.0) as usize;
            return format!("{number:.decimals$}");
        }
        ((number * 1e6).round() / 1e6).to_string()
    }

    /// The limits in words.
    pub(crate) fn limits(&self) -> Option<String> {
        let exact = |limit: f64| (limit * 1e6).round() / 1e6;
        match (self.min.map(exact), self.max.map(exact)) {
            (Some(min), Some(max)) if min == max => Some(min.to_string()),
            (Some(min), Some(max)) => Some(format!("{min} to {max}")),
            (Some(min), None) => Some(format!("at least {min}")),
            (None, Some(max)) => Some(format!("at most {max}")),
            (None, None) => None,
        }
    }
}

impl fmt::Display for Measurement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.name, self.figure(self.value))?;
        if self.uncertainty > 0.0 {
            write!(f, " ± {}", self.figure(self.uncertainty))?;
        }
        if !self.unit.is_empty() {
            write!(f, " {}", self.unit)?;
        }
        match self.limits() {
            Some(limits) => write!(f, " (limit {limits})"),
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(0.1 + 0.2, 0.0, Verdict::Pass)]
    #[case(0.31, 0.0, Verdict::Fail)]
    #[case(0.29, 0.01, Verdict::Pass)]
    #[case(0.295, 0.01, Verdict::Inconclusive)]
    #[case(0.305, 0.01, Verdict::Inconclusive)]
    #[case(0.08, 0.01, Verdict::Fail)]
    #[case(0.2, 0.5, Verdict::Inconclusive)]
    fn verdicts(#[case] value: f64, #[case] uncertainty: f64, #[case] verdict: Verdict) {
        let measured = Measurement::new("delay", value, uncertainty, "s");
        assert_eq!(measured.within(Some(0.1), Some(0.3)).verdict, verdict);
    }

    #[test]
    fn the_figure_is_no_finer_than_its_uncertainty() {
        let measured = Measurement::new("rate", 1200.012345, 0.12, "Bd").within(None, Some(1201.0));
        assert_eq!(
            measured.to_string(),
            "rate 1200.01 ± 0.12 Bd (limit at most 1201)"
        );
    }
}
