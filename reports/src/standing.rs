//! The finer verdicts that reports show.

use serde::{Serialize, Serializer};

use crate::{Case, Verdict};

/// How a case or a clause stands: its verdict, with known failures apart. The gravest is last.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Standing {
    /// A clause that requires nothing.
    Informative,
    NotApplicable,
    NotTested,
    /// A clause that passed as far as it was tested.
    InPart,
    Pass,
    Inconclusive,
    Advisory,
    Known,
    Error,
    Fail,
}

impl Standing {
    /// In the order that reports list them.
    pub const ALL: [Self; 10] = [
        Self::Pass,
        Self::InPart,
        Self::Fail,
        Self::Known,
        Self::Error,
        Self::Advisory,
        Self::Inconclusive,
        Self::NotTested,
        Self::NotApplicable,
        Self::Informative,
    ];

    pub fn of(case: &Case) -> Self {
        case.known_reason()
            .map_or(case.verdict.into(), |_| Self::Known)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Informative => "informative",
            Self::NotApplicable => Verdict::NotApplicable.name(),
            Self::NotTested => Verdict::NotTested.name(),
            Self::InPart => "pass-in-part",
            Self::Pass => Verdict::Pass.name(),
            Self::Inconclusive => Verdict::Inconclusive.name(),
            Self::Advisory => Verdict::Advisory.name(),
            Self::Known => "known-failure",
            Self::Error => Verdict::Error.name(),
            Self::Fail => Verdict::Fail.name(),
        }
    }

    pub fn is_failure(self) -> bool {
        matches!(self, Self::Known | Self::Fail)
    }

    /// Whether the device was seen to break a provision, or to fall short of one.
    pub fn is_fault(self) -> bool {
        self.is_failure() || self == Self::Advisory
    }

    pub fn is_judged(self) -> bool {
        self.is_fault() || self == Self::Pass
    }
}

impl From<Verdict> for Standing {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::NotApplicable => Self::NotApplicable,
            Verdict::NotTested => Self::NotTested,
            Verdict::Pass => Self::Pass,
            Verdict::Inconclusive => Self::Inconclusive,
            Verdict::Advisory => Self::Advisory,
            Verdict::Error => Self::Error,
            Verdict::Fail => Self::Fail,
        }
    }
}

impl Serialize for Standing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
