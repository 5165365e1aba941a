//! The shape of the register.

use dsc_spec_model::Document;

/// The id one step before this one: its elder sibling, or for a first child its parent.
fn predecessor(id: &str) -> Option<String> {
    let stem = id.trim_end_matches(|c: char| c.is_ascii_digit());
    match id[stem.len()..].parse::<u32>().ok()? {
        0 => None,
        1 => stem.strip_suffix('.').map(str::to_owned),
        number => Some(format!("{stem}{}", number - 1)),
    }
}

/// Edition 16 has Tables A1-4.9.1 and A1-4.9.2, and the like, with no table above them.
#[test]
fn the_numbering_has_no_gap() {
    for document in [
        Document::M493E10,
        Document::M493E16,
        Document::M1159,
        Document::M1082,
        Document::M825,
    ] {
        let ids: Vec<_> = document.clauses().map(|clause| clause.id()).collect();
        for before in ids.iter().filter_map(|id| predecessor(id)) {
            let drawn = before.contains(['T', 'F']);
            let stands = |id: &&str| *id == before || (drawn && id.starts_with(&before));
            // M.825 numbers its tables on from one annex to the next.
            let is_carried_on = document == Document::M825 && before == "A2/T5";
            assert!(
                is_carried_on || ids.iter().any(stands),
                "{document} {before}"
            );
        }
    }
}
