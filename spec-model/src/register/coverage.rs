//! How a clause can be checked.

use std::fmt;
use std::str::FromStr;

use serde::Serialize;

use crate::BadValue;

/// How a clause can be checked, if at all.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Coverage {
    /// By a vector, a measurement or a scripted scenario.
    Automatic,
    /// By a person who looks at the equipment or handles it.
    Operator,
    /// It requires nothing: a heading, a definition or an explanation.
    Informative,
    /// It needs instruments or papers that the harness does not have.
    OutOfReach,
    /// Our copy of the text lacks it.
    TextNotHeld,
}

impl Coverage {
    /// Every kind of coverage.
    pub const ALL: &[Self] = &[
        Self::Automatic,
        Self::Operator,
        Self::Informative,
        Self::OutOfReach,
        Self::TextNotHeld,
    ];

    /// The name in flags and JSON, such as `out-of-reach`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Automatic => "automatic",
            Self::Operator => "operator",
            Self::Informative => "informative",
            Self::OutOfReach => "out-of-reach",
            Self::TextNotHeld => "text-not-held",
        }
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Coverage {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        crate::error::by_name(Self::ALL, Self::name, text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_are_those_of_the_json_output() {
        let names: Vec<_> = Coverage::ALL.iter().map(Coverage::to_string).collect();
        let expected = "automatic operator informative out-of-reach text-not-held";
        assert_eq!(names.join(" "), expected);
        assert_eq!("Out-of-Reach".parse(), Ok(Coverage::OutOfReach));
        assert!("manual".parse::<Coverage>().is_err());
    }
}
