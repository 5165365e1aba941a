//! A vector, made over for a real radio: to its identity, and from ships that it has not heard.

use dsc_spec_model::m493::{Frame, Lane, Place, Symbol};
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};
use dsc_vectors::{Content, Key, Part, Vector};

use crate::device::Role;
use crate::suite::scenario::alias::Alias;

/// How many senders are tried for one that leaves the ECC as it was. One in 128 does.
const SEARCH: u32 = 2000;

/// The vector for a station in `role`, and the number of the senders that it has, from `first`
/// on. `None` if its damage would then be of another kind.
pub(super) fn readdress(vector: &Vector, role: &Role, first: u32) -> Option<(Vector, u32)> {
    let others = others(vector);
    let alias = |number| Alias::of(role).with_strangers(&others, number);
    // Many vectors are about the very value of their ECC.
    let keeps_ecc = |&number: &u32| {
        let alias = alias(number);
        let mut contents = vector.calls.iter().map(|it| &it.content);
        contents.all(|it| alias.swap(it).sequence.ecc() == it.sequence.ecc())
    };
    let tries = if others.is_empty() { 0 } else { SEARCH };
    let number = (first..first + tries).find(keeps_ecc).unwrap_or(first);
    let (alias, mut vector) = (alias(number), vector.clone());
    let mut calls = vector.calls.iter_mut();
    for part in &mut vector.air.parts {
        if let Part::Frame(frame) = part {
            let sent = calls.next()?;
            let content = alias.swap(&sent.content);
            rewrite(frame, &sent.content, &content)?;
            sent.meaning
                .merge(&content.read(vector.context).meaning.only(&[
                    Key::TO,
                    Key::FROM,
                    Key::CASUALTY,
                ]));
            sent.content = content;
        }
    }
    let is_whole = calls.next().is_none();
    is_whole.then_some((vector, number))
}

/// The other stations of a vector, unless it is about their identities.
fn others(vector: &Vector) -> Vec<String> {
    let mut others = Vec::new();
    for sent in &vector.calls {
        for key in [Key::FROM, Key::CASUALTY] {
            let mmsi = sent.meaning.get(key).and_then(|it| it.as_str());
            others.extend(
                mmsi.filter(|it| it.len() == 9 && ![OWN_IDENTITY, OWN_GROUP].contains(it))
                    .map(String::from),
            );
        }
    }
    others.sort();
    others.dedup();
    others.retain(|_| {
        !vector
            .focus
            .iter()
            .any(|it| [Key::FROM, Key::CASUALTY].contains(it))
    });
    others
}

/// Makes a frame of `old` one of `new`. A lost word stays lost, and a wrong one wrong by as much.
fn rewrite(frame: &mut Frame, old: &Content, new: &Content) -> Option<()> {
    let eccs = Lane::BOTH.map(|lane| Place::Ecc.slot(lane, old.sequence.symbols().len()));
    let (old, new) = (old.frame(0), new.frame(0));
    let changes = old.words().iter().zip(new.words());
    for (slot, (word, (old, new))) in frame.words_mut().iter_mut().zip(changes).enumerate() {
        let Some(sent) = word.symbol().filter(|_| old != new) else {
            continue;
        };
        let moved = Symbol::masked(sent.value() ^ old.symbol()?.value() ^ new.symbol()?.value());
        if (moved.value() < 100) != (sent.value() < 100) && !eccs.contains(&Some(slot)) {
            return None;
        }
        *word = moved.word();
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::Band;
    use dsc_spec_model::m493::{Class, Context, Deframer, Edition};
    use dsc_vectors::{Library, System};

    use super::*;

    /// A plain decoder must make the same of each vector as before, under the new identities.
    #[test]
    fn every_vector_keeps_its_damage_and_a_word_its_ecc() {
        let (context, library) = (Context::new(Edition::E16, Band::Vhf), Library::built_in());
        let mut role = Role::usual(System::M493, context, Class::D);
        role.identity = "219876543".parse().ok();
        let decode =
            |it: &Vector| Deframer::decode(it.air.parts.iter().filter_map(Part::bits).flatten());
        let (mut all, mut done, mut addressed) = (0, 0, 0);
        for old in library
            .vectors(context)
            .iter()
            .filter(|it| it.system == System::M493)
        {
            all += 1;
            let Some((new, _)) = readdress(old, &role, 4711) else {
                continue;
            };
            done += 1;
            let validity = |it| decode(it).iter().map(|call| call.valid).collect::<Vec<_>>();
            assert_eq!(validity(old), validity(&new), "{}", old.id);
            for (old_call, new_call) in old.calls.iter().zip(&new.calls) {
                if old_call
                    .meaning
                    .get(Key::TO)
                    .is_some_and(|it| it == OWN_IDENTITY)
                {
                    assert_eq!(new_call.meaning.get(Key::TO).unwrap(), "219876543");
                    addressed += 1;
                }
                if old.id.starts_with("m493/word/") {
                    assert_eq!(
                        old_call.content.sequence.ecc(),
                        new_call.content.sequence.ecc(),
                        "{}",
                        old.id
                    );
                }
            }
            if old.id == "m493/alert" {
                assert_ne!(
                    new.calls[0].meaning.get(Key::FROM),
                    old.calls[0].meaning.get(Key::FROM)
                );
                assert_eq!(
                    decode(&new)[0].symbols,
                    new.calls[0].content.sequence.received()
                );
            }
        }
        assert!(addressed > 100 && done * 100 > all * 95, "{done} of {all}");
    }
}
