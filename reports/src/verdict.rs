//! What became of a case.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The result of one case or one measurement. The order runs from the least grave to the gravest.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// Not required of this edition, band or class.
    NotApplicable,
    /// Required, but this device cannot be made to show it. Never counted as a pass.
    #[default]
    NotTested,
    /// Observed to meet the provision.
    Pass,
    /// The uncertainty of the measurement straddles the limit.
    Inconclusive,
    /// Falls short of a provision that has no measurable limit.
    Advisory,
    /// The bench failed. Never blamed on the device.
    Error,
    /// Observed to break a definite provision.
    Fail,
}

impl Verdict {
    /// Every verdict, in the order that reports list them.
    pub const ALL: &[Self] = &[
        Self::Pass,
        Self::Fail,
        Self::Error,
        Self::Advisory,
        Self::Inconclusive,
        Self::NotTested,
        Self::NotApplicable,
    ];

    /// The name in reports, such as `not-tested`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::NotApplicable => "not-applicable",
            Self::NotTested => "not-tested",
            Self::Pass => "pass",
            Self::Inconclusive => "inconclusive",
            Self::Advisory => "advisory",
            Self::Error => "error",
            Self::Fail => "fail",
        }
    }

    /// Whether the device was observed and judged.
    pub const fn is_judged(self) -> bool {
        matches!(self, Self::Pass | Self::Fail | Self::Advisory)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
