//! Latitudes and longitudes as decoders print them.

use std::collections::BTreeMap;

/// An angle, and what its last digit is worth, both in degrees.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Angle {
    pub degrees: f64,
    pub last_place: f64,
}

/// The angle in the group `name`, or in `name_deg`, `name_min` and `name_hem` together.
pub(super) fn of(groups: &BTreeMap<&str, &str>, name: &str) -> Option<Angle> {
    let part = |end| groups.get(format!("{name}{end}").as_str()).copied();
    let parts: Vec<_> = ["", "_deg", "_min", "_hem"]
        .into_iter()
        .filter_map(part)
        .collect();
    degrees(&parts.join(" "))
}

/// Reads degrees, then any minutes and seconds, with a sign or a hemisphere before or after.
fn degrees(text: &str) -> Option<Angle> {
    let numbers = text.split(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ','));
    let numbers = numbers.filter(|it| it.contains(|c: char| c.is_ascii_digit()));
    let (mut sum, mut last_place) = (None, 1.0);
    for (number, unit) in numbers.zip([1.0, 60.0, 3600.0]) {
        let number = number.trim_matches(',').replace(',', ".");
        let decimals = number.split_once('.').map_or(0, |(_, it)| it.len());
        *sum.get_or_insert(0.0) += number.parse::<f64>().ok()? / unit;
        last_place = 0.1_f64.powi(decimals as i32) / unit;
    }
    let is_negative = |word: &str| ["s", "w", "south", "west"].contains(&word);
    let lower = text.to_lowercase();
    let negative =
        lower.trim().starts_with('-') || lower.split(|c: char| !c.is_alphabetic()).any(is_negative);
    sum.map(|sum| Angle {
        degrees: if negative { -sum } else { sum },
        last_place,
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("-4.25", Some(-4.25))]
    #[case("004°15'W", Some(-4.25))]
    #[case("S 4,25", Some(-4.25))]
    #[case("4 deg 15.0 min East", Some(4.25))]
    #[case("4-15N", Some(4.25))]
    #[case("4°14'60\"N", Some(4.25))]
    #[case("unknown", None)]
    fn forms(#[case] text: &str, #[case] expected: Option<f64>) {
        assert_eq!(degrees(text).map(|it| it.degrees), expected);
    }
}
