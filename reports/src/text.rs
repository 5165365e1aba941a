//! Keeping a device's text harmless.

/// Spells out whatever would steer a terminal, reorder a line or be refused in XML.
///
/// ```
/// assert_eq!(dsc_reports::printable("a\u{1b}[2J\n"), "a\\u{1b}[2J\n");
/// ```
pub fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let steers = c.is_control() && !matches!(c, '\n' | '\t');
        if steers || reorders || matches!(c, '\u{fffe}' | '\u{ffff}') {
            out.extend(c.escape_unicode());
        } else {
            out.push(c);
        }
    }
    out
}

/// `1 case`, `2 cases`.
pub(crate) fn cases(count: usize) -> String {
    format!("{count} case{}", if count == 1 { "" } else { "s" })
}
