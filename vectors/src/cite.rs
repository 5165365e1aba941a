//! How files name themselves and the clauses that they test.

use dsc_spec_model::{Clause, Document};

const MAX_ID_BYTES: usize = 150;

/// Refuses an id that could not serve as a relative path on every system.
pub(crate) fn check_id(id: &str) -> Result<(), String> {
    let plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit();
    let is_part = |part: &str| {
        part.starts_with(plain)
            && part.ends_with(plain)
            && part.chars().all(|c| plain(c) || matches!(c, '-' | '.'))
    };
    if id.len() <= MAX_ID_BYTES && id.split('/').all(is_part) {
        return Ok(());
    }
    Err(format!(
        "the id {id:?} must be lower-case letters and digits, joined by `-`, `.` or `/`, \
         and at most {MAX_ID_BYTES} long"
    ))
}

/// The clauses of `wanted` that a list cites. A bare id is numbered as in `numbered_in`, and
/// stands for the same provision in another edition. A clause that `wanted` lacks is left out.
pub(crate) fn clauses(
    cited: &[String],
    numbered_in: Document,
    wanted: Document,
) -> Result<Vec<Clause>, String> {
    let mut clauses = Vec::new();
    for text in cited {
        let (named, id) = match text.trim().split_once(' ') {
            Some((name, id)) => (Some(name.parse().map_err(|it| format!("{it}"))?), id.trim()),
            None => (None, text.trim()),
        };
        let document = named.unwrap_or(numbered_in);
        let clause = document.clause(&id.to_ascii_uppercase());
        let clause = clause.ok_or_else(|| format!("{document} has no clause `{id}`"))?;
        let here = match named {
            Some(named) => (named == wanted).then_some(clause),
            None => clause.in_document(wanted),
        };
        clauses.extend(here.filter(|clause| !clauses.contains(clause)));
    }
    Ok(clauses)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    fn no_id_leads_out_of_a_folder(
        #[values(
            "../a", "a/../b", "/etc/a", "a//b", "a/", "a\\b", "c:a", ".", "", "a b", "A"
        )]
        id: &str,
    ) {
        assert!(check_id(id).is_err());
    }

    #[test]
    fn a_bare_id_follows_its_provision_into_another_edition() {
        let cited = ["A1/8.3.1", "A1/T4.9.1", "M.493-10 A1/T5", "M.493-16 A1/9"].map(String::from);
        let found = clauses(&cited, Document::M493E16, Document::M493E10).unwrap();
        let ids: Vec<_> = found.iter().map(|clause| clause.id()).collect();
        assert_eq!(ids, ["A1/8.2.1", "A1/T5"]);
    }
}
