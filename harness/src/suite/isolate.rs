//! Which of the fields that a vector varies makes a device fall short.

use dsc_spec_model::m493::{Context, Field};
use dsc_vectors::{Content, Key, Sent};

/// The field of `varied` that is enough to make `plain` fail too, going by `fails`. One that makes
/// no legal call by itself is tried with the mode that it needs.
pub(super) fn culprit<E>(
    varied: &Sent,
    plain: &Sent,
    context: Context,
    mut fails: impl FnMut(Sent) -> Result<bool, E>,
) -> Result<Option<Key>, E> {
    let changed: Vec<_> = varied.meaning.changes_from(&plain.meaning).collect();
    let is_own_distress = |it: &Sent| it.meaning.get(Key::CASUALTY) == it.meaning.get(Key::FROM);
    // Keys that cannot change apart, or that are one message.
    let goes_with = |key: Key, other: Key| match (key, other) {
        (Key::FROM, Key::CASUALTY) => is_own_distress(plain),
        (Key::ENHANCED_POSITION, Key::POSITION) | (_, Key::CALL_TYPE) => true,
        _ => {
            key == other
                || [key, other]
                    .iter()
                    .all(|it| matches!(it.field(), Some(Field::Rx | Field::Tx)))
        }
    };
    for &key in changed.iter().filter(|&&key| key != Key::CALL_TYPE) {
        let mut keys: Vec<_> = changed
            .iter()
            .copied()
            .filter(|&other| goes_with(key, other))
            .collect();
        let is_all = keys == changed;
        let with = |keys: &[Key]| {
            let mut meaning = plain.meaning.clone();
            keys.iter().for_each(|&key| meaning.remove(key));
            meaning.merge(&varied.meaning.clone().only(keys));
            Content::of(&meaning, context).ok()
        };
        let content = with(&keys).or_else(|| {
            keys.push(Key::TELECOMMAND1);
            with(&keys)
        });
        let is_enough = match content {
            Some(content) if !is_all => fails(Sent::legal(content, context))?,
            _ => is_all,
        };
        if is_enough {
            return Ok(Some(key));
        }
    }
    Ok(None)
}
