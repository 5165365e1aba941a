//! A vector, moved onto other calls than those that it was written for.
//!
//! Phasing, diversity and the ECC are the same in every call, and a field is coded alike wherever
//! it stands. So where a device lacks the plain call that a vector varies, another *carries* the
//! vector: it is given the same changes of content, and the same harm on air.

use dsc_spec_model::m493::{
    Class, Context, Field, Frame, Lane, Layout, Place, Provision, Symbol, Word,
};
use dsc_spec_model::{Clause, Document, m821};
use dsc_vectors::{Content, Key, Library, Part, Sent, System, Vector, tag};

const CARRIED: &str = ", carried by";

/// The plain call behind a vector: its control, or that one's, and so on.
pub(super) fn root<'a>(library: &'a Library, vector: &'a Vector) -> &'a Vector {
    let control = vector.controls.first();
    match control.and_then(|id| library.get(id, vector.context)) {
        Some(control) => root(library, control),
        None => vector,
    }
}

/// The vector with a carrier in place of each plain call that is not `usable`. The carriers come
/// from `plain`, and become its controls. `None` if there is none, or the vector is about its very
/// type of call.
pub(super) fn carried<'a, E>(
    library: &'a Library,
    vector: &'a Vector,
    plain: &[&'a Vector],
    mut usable: impl FnMut(&'a Vector) -> Result<bool, E>,
) -> Result<Option<Vector>, E> {
    let controls = vector.controls.iter();
    let controls: Vec<_> = controls
        .filter_map(|id| library.get(id, vector.context))
        .collect();
    let mut moved = vector.clone();
    let mut roots: Vec<_> = controls.iter().map(|it| root(library, it)).collect();
    roots.dedup_by_key(|it| &it.id);
    let mut taken = roots.clone();
    for old in roots {
        if usable(old)? {
            continue;
        } else if !is_movable(vector) {
            return Ok(None);
        }
        // A call that is no control's is the vector's own, and so varies the first.
        let is_of_old = |sent: &Sent| {
            let has = |it: &&&Vector| it.calls.iter().any(|it| it.content == sent.content);
            root(library, controls.iter().find(has).unwrap_or(&controls[0])).id == old.id
        };
        let theirs: Vec<_> = vector.calls.iter().map(is_of_old).collect();
        let mut candidates = plain.to_vec();
        candidates
            .retain(|it| it.plain_call().is_some() && !taken.iter().any(|other| other.id == it.id));
        candidates.sort_by_key(|it| fields(&it.calls[0].content) != fields(&old.calls[0].content));
        let mut found = None;
        for new in candidates {
            if let Some(on_new) = onto(&moved, &theirs, old, new)
                && usable(new)?
            {
                found = Some(on_new);
                taken.push(new);
                break;
            }
        }
        let Some(on_new) = found else {
            return Ok(None);
        };
        moved = on_new;
    }
    Ok(Some(moved))
}

/// Whether a vector could be carried by some call that `class` has the `duty` for.
pub(super) fn for_class<'a>(
    library: &'a Library,
    vector: &'a Vector,
    class: Class,
    duty: fn(&Vector, Class) -> bool,
) -> Option<Vector> {
    let all = library.vectors(vector.context).iter();
    let plain: Vec<_> = all
        .filter(|it| it.system == vector.system && it.controls.is_empty())
        .collect();
    let Ok(moved) =
        carried::<std::convert::Infallible>(library, vector, &plain, |it| Ok(duty(it, class)));
    moved.filter(|it| duty(it, class))
}

fn is_movable(vector: &Vector) -> bool {
    let chief = vector.clauses[0];
    let id = chief.in_document(Document::M493E16).map_or("", Clause::id);
    let is_of_one_call = ["A1/T4", "A1/F4", "A1/1.6.2", "A1/11.4"]
        .iter()
        .any(|it| id.starts_with(it));
    let is_of_a_field = !Key::bearing_on(chief).is_empty();
    vector.system == System::M493
        && !vector.has_tag(tag::EACH_CALL)
        && !is_of_one_call
        && (!id.is_empty() || is_of_a_field)
}

/// The vector with `new` in place of `old`, which is behind the calls that are `theirs`.
fn onto(vector: &Vector, theirs: &[bool], old: &Vector, new: &Vector) -> Option<Vector> {
    let context = vector.context;
    let (before, carrier) = (&old.calls.first()?.content, &new.plain_call()?.content);
    let is_of_format = vector.clauses[0] == Provision::FORMAT_RULE.clause(context.edition);
    if is_of_format && before.sequence.format() != carrier.sequence.format() {
        return None;
    }
    let mut moved = with_calls(vector, |at, sent| match theirs[at] {
        true => changed_alike(&sent.content, before, carrier, &vector.focus, context),
        false => Some(sent.content.clone()),
    })?;
    for control in moved.controls.iter_mut().filter(|id| **id == old.id) {
        control.clone_from(&new.id);
    }
    if let (Some(call), [_, ..]) = (moved.calls.first(), &vector.focus[..]) {
        let own = vector
            .focus
            .iter()
            .flat_map(|key| key.clauses(&call.meaning, context));
        moved.clauses = own.chain([new.clauses[0]]).collect();
    }
    let joint = if vector.title.contains(CARRIED) {
        " and"
    } else {
        CARRIED
    };
    moved.title = format!("{}{joint} {}", vector.title, new.id);
    Some(moved)
}

/// `carrier` with each field that `varied` has otherwise than `before`, and those in `focus`.
fn changed_alike(
    varied: &Content,
    before: &Content,
    carrier: &Content,
    focus: &[Key],
    context: Context,
) -> Option<Content> {
    let is_focus = |field| focus.iter().any(|key| key.field() == Some(field));
    let mut content = carrier.clone();
    if varied.sequence.symbols()[1..] == before.sequence.symbols()[1..]
        && varied != before
        && varied.expansion == before.expansion
    {
        // An unassigned format specifier leaves the call with no layout to go by.
        return content.with_field(Field::Format, &[varied.sequence.format()]);
    } else if fields(varied) != fields(before) {
        return None;
    }
    for field in fields(varied) {
        if varied.field(field) != before.field(field) || is_focus(field) {
            content = content.with_field(field, varied.field(field)?)?;
        }
    }
    if let Some(expansion) = &varied.expansion {
        let call = content.sequence.parse_call(context).fields.call_type();
        call.filter(|&it| m821::may_follow(it))?;
        content.expansion = Some(m821::Expansion::read(expansion).sequence(content.sequence.eos()));
    }
    Some(content)
}

fn fields(content: &Content) -> Vec<Field> {
    let layout = Layout::of(&content.sequence.received());
    layout.spans().map(|(field, _)| field).collect()
}

/// The vector with other `content` in its calls, and the same harm done to each. `None` if a call
/// would then break other rules, or the harm would be of another kind.
pub(super) fn with_calls(
    vector: &Vector,
    mut content: impl FnMut(usize, &Sent) -> Option<Content>,
) -> Option<Vector> {
    let context = vector.context;
    let is_of_words = vector.clauses[0] == Provision::TEN_BIT_CODE.clause(context.edition);
    let mut vector = vector.clone();
    let frames = vector.air.parts.iter_mut().filter_map(|part| match part {
        Part::Frame(frame) => Some(frame),
        _ => None,
    });
    let mut calls = vector.calls.iter_mut().enumerate();
    for (frame, (at, sent)) in frames.zip(&mut calls) {
        let mut new = content(at, sent)?;
        if new == sent.content {
            continue;
        }
        let harm = harm(frame, &sent.content);
        // Many vectors are about the very value of their ECC.
        if is_of_words || harm.iter().any(|it| it.place == Some(Place::Ecc)) {
            new = new.with_ecc(sent.content.sequence.ecc())?;
        }
        let mut reading = new.read(context);
        let broken = reading.findings.iter().map(|it| it.clause);
        if !broken.clone().all(|it| sent.findings.contains(&it))
            || broken.count() < sent.findings.len()
        {
            return None;
        }
        if sent.meaning.get(Key::CALL_TYPE).is_none() {
            reading.meaning.remove(Key::CALL_TYPE);
        }
        *frame = harmed_alike(frame, &harm, &sent.content, &new, context)?;
        (sent.content, sent.meaning) = (new, reading.meaning);
    }
    let is_whole = calls.next().is_none();
    is_whole.then_some(vector)
}

/// A word on air that is not the right one.
struct Harm {
    lane: Lane,
    /// `None` in an expansion.
    place: Option<Place>,
    slot: usize,
    right: Word,
    sent: Word,
}

fn harm(frame: &Frame, content: &Content) -> Vec<Harm> {
    let len = content.sequence.symbols().len();
    let right = content.frame(0);
    let words = frame.words().iter().zip(right.words()).enumerate();
    let harm = |(slot, (&sent, &right)): (usize, (&Word, &Word))| {
        let lane = Lane::BOTH[slot % 2];
        let mut places = (0..8).map(Place::Phasing).chain(Place::all(len));
        let place = places.find(|it| it.slot(lane, len) == Some(slot));
        (sent != right).then_some(Harm {
            lane,
            place,
            slot,
            right,
            sent,
        })
    };
    words.filter_map(harm).collect()
}

/// The frame of `new`, harmed as `frame` is of `old`. A lost word is lost in as many bits, and a
/// wrong one is wrong by as much.
fn harmed_alike(
    frame: &Frame,
    harm: &[Harm],
    old: &Content,
    new: &Content,
    context: Context,
) -> Option<Frame> {
    let dots = frame.dots();
    let count = match dots.len() == old.dot_bits(context) {
        true => new.dot_bits(context),
        false => dots.len(),
    };
    let mut moved = new.frame(count);
    // The dots keep their end, and more are put before them or left off.
    let tail = &dots[dots.len().saturating_sub(count)..];
    let (head, rest) = moved.dots_mut().split_at_mut(count - tail.len());
    rest.copy_from_slice(tail);
    head.iter_mut()
        .for_each(|dot| *dot ^= tail.first() == Some(&true));

    let (old_len, new_len) = (old.sequence.symbols().len(), new.sequence.symbols().len());
    let (from, to) = (
        Layout::of(&old.sequence.received()),
        Layout::of(&new.sequence.received()),
    );
    let same_field = |index: usize| {
        let field = from.field_at(index)?;
        to.span(field)?.nth(index - from.span(field)?.start)
    };
    let mut slots = Vec::new();
    for harm in harm {
        let slot = match harm.place {
            None => (harm.slot + 2 * new_len).checked_sub(2 * old_len),
            Some(Place::Symbol(index)) => {
                let index = same_field(index)
                    .or(Some(index))
                    .filter(|it| it + 1 < new_len)?;
                Place::Symbol(index).slot(harm.lane, new_len)
            }
            Some(place) => place.slot(harm.lane, new_len),
        };
        let slot = slot.filter(|it| !slots.contains(it))?;
        slots.push(slot);
        let word = moved.words_mut().get_mut(slot)?;
        let wrong_by = harm.sent.value() ^ harm.right.value();
        *word = match harm.sent.symbol() {
            None => {
                let turned = |by| (wrong_by << by | wrong_by >> (Word::BITS - by)) & 0x3ff;
                let mut lost = (0..Word::BITS).map(|by| Word::masked(word.value() ^ turned(by)));
                lost.find(|it| it.symbol().is_none())?
            }
            Some(_) if matches!(harm.place, Some(Place::Eos2 | Place::Eos3)) => harm.sent,
            Some(sent) => {
                // An ECC that miscounts the format specifier or the EOS miscounts the new one.
                let ends =
                    |it: &Content| [it.sequence.format(), it.sequence.eos()].map(Symbol::value);
                let wrong_by = wrong_by as u8 & 0x7f;
                let is_ecc = harm.place == Some(Place::Ecc);
                let end = ends(old).iter().position(|&it| is_ecc && it == wrong_by);
                let wrong =
                    Symbol::masked(word.value() as u8 ^ end.map_or(wrong_by, |at| ends(new)[at]));
                (is_ecc || (wrong.value() < 100) == (sent.value() < 100)).then(|| wrong.word())?
            }
        };
    }
    let words = frame.words().len();
    if words < old.frame(0).words().len() {
        moved.truncate(Some(words).filter(|it| it + 12 <= moved.words().len())?);
    }
    Some(moved)
}
