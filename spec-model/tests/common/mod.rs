//! Calls written on one line.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition, Parsed, Sequence};

/// Expands the placeholders that keep the cases short.
pub fn sequence(text: &str) -> Sequence {
    let text = text
        .replace("SHIP", "21 73 45 68 90")
        .replace("OTHER", "26 09 81 75 40")
        .replace("COAST", "00 21 79 06 30")
        .replace("GROUP", "02 17 56 43 80")
        .replace("MOB", "97 20 04 32 10")
        .replace("AREA", "05 20 03 07 09")
        .replace("WHERE", "05 03 00 04 15")
        .replace("NONE", "126 126 126");
    text.parse().unwrap()
}

#[allow(dead_code, reason = "not every test file parses")]
pub fn read(text: &str, edition: Edition, band: Band) -> Parsed {
    sequence(text).parse_call(Context::new(edition, band))
}
