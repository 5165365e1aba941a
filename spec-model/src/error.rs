//! The error for a value that cannot be what it is meant to be.

/// A value outside what its type can hold.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("expected {expected}, found {actual}")]
#[non_exhaustive]
pub struct BadValue {
    /// What would have been accepted.
    pub expected: String,
    /// What was given.
    pub actual: String,
}

impl BadValue {
    /// Records that `actual` stood where `expected` was needed.
    pub fn new(expected: impl Into<String>, actual: impl ToString) -> Self {
        Self {
            expected: expected.into(),
            actual: actual.to_string(),
        }
    }

    /// The same for text that somebody typed, which is shown in quotes.
    pub fn text(expected: impl Into<String>, actual: &str) -> Self {
        Self::new(expected, format!("{actual:?}"))
    }
}

/// The one of `all` that `text` names, in any letter case.
pub(crate) fn by_name<T: Copy>(
    all: &[T],
    name: fn(T) -> &'static str,
    text: &str,
) -> Result<T, BadValue> {
    let mut known = all.iter().copied();
    let found = known.find(|&it| name(it).eq_ignore_ascii_case(text.trim()));
    found.ok_or_else(|| {
        let names: Vec<_> = all.iter().copied().map(name).collect();
        BadValue::text(format!("one of {}", names.join(", ")), text)
    })
}
