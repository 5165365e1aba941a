//! A vector, made over for a device that hears only its own calls: to its identity, and for a real
//! radio from ships that it has not heard.

use std::borrow::Cow;

use dsc_spec_model::m493::symbols::{AREA, GROUP};
use dsc_spec_model::m493::{Area, Field, Listener};
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};
use dsc_vectors::{Key, System, Vector};

use crate::device::Role;
use crate::suite::alias::Alias;
use crate::suite::carrier::with_calls;

/// The vector with each of its calls addressed to `listener`, or why it cannot be.
pub(super) fn addressed<'a>(
    vector: &'a Vector,
    listener: Option<&Listener>,
) -> Result<Cow<'a, Vector>, &'static str> {
    let Some(listener) = listener.filter(|_| matches!(vector.system, System::M493 | System::M1082))
    else {
        return Ok(Cow::Borrowed(vector));
    };
    let mut why = None;
    let moved = with_calls(vector, |_, sent| {
        let call = sent.content.sequence.parse_call(vector.context).fields;
        let address = match (call.format, call.to, call.area) {
            (Some(AREA), _, Some(area))
                if listener.position.is_some_and(|it| area.contains(it)) =>
            {
                None
            }
            (Some(AREA), ..) => {
                let around = listener
                    .position
                    .and_then(|it| Area::around(it, Area::DEFAULT_RANGE_NM).ok());
                let around = around.map(|it| (Field::Area, it.symbols()));
                Some(
                    around.ok_or("the call is for an area, and the device's position is not given"),
                )
            }
            (_, None, _) => None,
            (_, Some(to), _) if listener.is_addressed(&call) && to.tenth_digit() == 0 => None,
            (Some(GROUP), ..) => {
                let group = listener
                    .groups
                    .first()
                    .map(|it| (Field::Address, it.symbols()));
                Some(group.ok_or("the call is for a group, and the device's group is not given"))
            }
            _ => Some(Ok((Field::Address, listener.identity.symbols()))),
        };
        match address {
            None => return Some(sent.content.clone()),
            Some(Ok((field, _))) if vector.focus.iter().any(|key| key.field() == Some(field)) => {
                why = Some("the case is about an address that is not the device's");
            }
            Some(Ok((field, symbols))) => return sent.content.with_field(field, &symbols),
            Some(Err(lack)) => why = Some(lack),
        }
        None
    });
    let why = why.unwrap_or("the damage would be of another kind under the device's identity");
    moved.map(Cow::Owned).ok_or(why)
}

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
    let alias = alias(number);
    Some((
        with_calls(vector, |_, sent| Some(alias.swap(&sent.content)))?,
        number,
    ))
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

#[cfg(test)]
mod tests {
    use dsc_spec_model::Band;
    use dsc_spec_model::m493::{Class, Context, Deframer, Edition};
    use dsc_vectors::{Library, Part};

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
            .filter(|it| it.system == System::M493 && !it.id.ends_with("tenth-digit"))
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
