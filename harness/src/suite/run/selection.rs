//! Which cases a run takes.

use std::str::FromStr;

use dsc_reports::Case;

/// A case is taken if it meets one entry of each list that is not empty, and none of `skip`.
#[derive(Debug, Clone, Default)]
pub(crate) struct Selection {
    pub cases: Vec<String>,
    pub skip: Vec<String>,
    pub clauses: Vec<String>,
    pub tags: Vec<String>,
    pub shard: Option<Shard>,
}

impl Selection {
    /// Whether `id` is asked for in full, with or without a band.
    pub fn names(&self, id: &str) -> bool {
        let is_it = |it: &String| {
            it.trim()
                .split('@')
                .next()
                .is_some_and(|it| it.eq_ignore_ascii_case(id))
        };
        self.cases.iter().any(is_it)
    }

    /// Whether a tag or an id that is asked for has this word in it.
    pub fn mentions(&self, word: &str) -> bool {
        let mut asked = self.tags.iter().chain(&self.cases);
        asked.any(|it| it.to_lowercase().contains(word))
    }

    /// Whether no cases are asked for in particular.
    pub fn is_general(&self) -> bool {
        self.cases.is_empty() && self.clauses.is_empty() && self.tags.is_empty()
    }

    pub fn takes(&self, case: &Case) -> bool {
        let any = |list: &[String], meets: &dyn Fn(&str) -> bool| {
            list.is_empty() || list.iter().any(|it| meets(it))
        };
        any(&self.cases, &|it| matches_id(it, &case.id))
            && !self.skip.iter().any(|it| matches_id(it, &case.id))
            && any(&self.clauses, &|it| {
                case.clauses.iter().any(|id| is_under(id, it))
            })
            && any(&self.tags, &|it| {
                case.tags.iter().any(|tag| tag.eq_ignore_ascii_case(it))
            })
            && self.shard.is_none_or(|shard| shard.holds(&case.id))
    }
}

/// Whether `pattern` names the case: by its id with or without the band, by a leading part of
/// it up to a `/`, or with `*` for any run of characters.
pub(crate) fn matches_id(pattern: &str, id: &str) -> bool {
    let pattern = pattern.trim().to_ascii_lowercase();
    let pattern = pattern.trim_end_matches('/');
    let ends = id.match_indices(['/', '@']).map(|(at, _)| at);
    ends.chain([id.len()])
        .any(|end| matches_glob(pattern, &id[..end]))
}

fn matches_glob(pattern: &str, text: &str) -> bool {
    let mut pieces = pattern.split('*');
    let Some(mut rest) = text.strip_prefix(pieces.next().unwrap_or("")) else {
        return false;
    };
    let Some(last) = pieces.next_back() else {
        return rest.is_empty();
    };
    for piece in pieces {
        match rest.split_once(piece) {
            Some((_, after)) => rest = after,
            None => return false,
        }
    }
    rest.ends_with(last)
}

/// Whether the clause `id` is `wanted` or one of its sub-clauses. Annex 1 may be left unsaid.
pub(crate) fn is_under(id: &str, wanted: &str) -> bool {
    let wanted = wanted.trim().to_ascii_uppercase();
    let is_under = |id: &str| {
        let rest = id.strip_prefix(&wanted);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '/']))
    };
    is_under(id) || id.strip_prefix("A1/").is_some_and(is_under)
}

/// One of several parts of a suite. A case stays in its part when others come and go.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// This part on one band, for the record.
    pub fn on(self, band: dsc_spec_model::Band) -> dsc_reports::Shard {
        dsc_reports::Shard::new(self.index, self.count, band)
    }

    fn holds(self, id: &str) -> bool {
        let mix = |sum: u32, byte| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        (id.bytes().fold(0x811c_9dc5, mix) >> 8) % self.count + 1 == self.index
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').map(|(a, b)| (a.parse(), b.parse()));
        match numbers {
            Some((Ok(index), Ok(count))) if (1..=count).contains(&index) => {
                Ok(Self { index, count })
            }
            _ => Err("expected i/n, with i from 1 to n"),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("m493/own/day", true)]
    #[case("M493/own/day@vhf", true)]
    #[case("m493/own", false)]
    #[case("m493/own/d*", false)]
    fn only_a_whole_id_names_a_case(#[case] given: &str, #[case] names: bool) {
        let selection = Selection {
            cases: vec![given.into()],
            ..Selection::default()
        };
        assert_eq!(selection.names("m493/own/day"), names);
    }

    #[rstest]
    #[case("m493/word/12@vhf", true)]
    #[case("M493/word/12", true)]
    #[case("m493/word/", true)]
    #[case("*/12", true)]
    #[case("m4*o*@vhf", true)]
    #[case("m493/word/1", false)]
    #[case("m493/word/12@hf", false)]
    #[case("word", false)]
    fn ids(#[case] pattern: &str, #[case] expected: bool) {
        assert_eq!(matches_id(pattern, "m493/word/12@vhf"), expected);
    }

    #[rstest]
    #[case("A1/10.2", true)]
    #[case("a1/10", true)]
    #[case("10", true)]
    #[case("A1", true)]
    #[case("A1/1", false)]
    #[case("A1/10.2.1", false)]
    fn clauses(#[case] wanted: &str, #[case] expected: bool) {
        assert_eq!(is_under("A1/10.2", wanted), expected);
    }

    #[test]
    fn every_case_is_in_one_shard_and_no_shard_is_starved() {
        let ids: Vec<_> = (0..400).map(|n| format!("m493/word/{n}@hf")).collect();
        let sizes = (1..=4).map(|index| {
            ids.iter()
                .filter(|id| Shard { index, count: 4 }.holds(id))
                .count()
        });
        assert_eq!(sizes.clone().sum::<usize>(), 400);
        assert!(sizes.min() > Some(70));
    }
}
