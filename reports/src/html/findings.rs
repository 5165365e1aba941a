//! Each cause of failure, with its evidence.

use dsc_spec_model::Band;
use serde_json::{Value, json};

use super::plot::Axis;
use super::tables::CAUSES;
use super::{Sound, link, tables};
use crate::summary::Group;
use crate::{Case, Character, Moment, Record};

/// The cases of one cause that are shown in full after its first, and those of all causes.
const MORE_EACH: usize = 2;
const MORE_IN_ALL: usize = 8;
/// The cases whose signal is pictured, and the audio that is built in.
const SOUNDS: usize = 40;
const AUDIO_BYTES: usize = 2 << 20;
/// The rows of one case's tables.
const CHARACTERS: usize = 600;
const MOMENTS: usize = 60;

pub(super) fn list(
    record: &Record,
    groups: &[Group<'_>],
    mut sound_of: impl FnMut(&Case) -> Option<Sound>,
) -> Vec<Value> {
    let (mut asked, mut bytes_left) = (0, AUDIO_BYTES);
    let mut show = |case: &Case| {
        let is_wanted = asked < SOUNDS && case.audio.as_deref().is_some_and(Case::is_evidence);
        asked += usize::from(is_wanted);
        let sound = is_wanted
            .then(|| sound_of(case))
            .flatten()
            .map(|mut sound| {
                match bytes_left.checked_sub(sound.wav.len()) {
                    Some(left) => bytes_left = left,
                    None => sound.wav.clear(),
                }
                sound.view(
                    case.band
                        .or(record.bands.first().copied())
                        .unwrap_or(Band::Vhf),
                )
            });
        evidence(case, sound)
    };
    // Every cause has its share of the audio before any has a second.
    let groups = &groups[..groups.len().min(CAUSES)];
    let mut shown: Vec<_> = groups.iter().map(|it| vec![show(it.first())]).collect();
    let more = (1..=MORE_EACH).flat_map(|rank| {
        let groups = groups.iter().enumerate();
        groups.filter_map(move |(at, group)| Some((at, *group.cases.get(rank)?)))
    });
    for (at, case) in more.take(MORE_IN_ALL) {
        shown[at].push(show(case));
    }
    groups.iter().zip(shown).map(finding).collect()
}

fn finding((group, shown): (&Group<'_>, Vec<Value>)) -> Value {
    let first = group.first();
    let clause = |id: &str| json!({"id": id, "summary": first.summary_of(id)});
    json!({
        "standing": group.standing(),
        "cause": first.cause_or_title(),
        "known": first.known_reason(),
        "document": first.document,
        "broken": group.broken().into_iter().map(clause).collect::<Vec<_>>(),
        "count": group.cases.len(),
        "shown": shown,
    })
}

fn evidence(case: &Case, sound: Option<Value>) -> Value {
    let file = |name: &String| Some((link(name)?, name.rsplit('/').next()?.to_owned()));
    let characters = &case.characters[..case.characters.len().min(CHARACTERS)];
    let two_digits = |symbol: Option<u8>| symbol.map(|it| format!("{it:02}"));
    let character =
        |it: &Character| json!({"symbol": two_digits(it.symbol), "right": two_digits(it.right)});
    let pairs = characters
        .chunks(2)
        .map(|pair| pair.iter().map(character).collect());
    json!({
        "id": case.id,
        "title": case.title,
        "texts": [("Sent", &case.sent), ("Expected", &case.expected), ("Seen", &case.seen), ("Printed", &case.output)],
        "rerun": case.rerun,
        "measurements": case.measurements.iter().map(tables::measurement).collect::<Vec<_>>(),
        "pairs": pairs.collect::<Vec<Value>>(),
        "is_spoilt": characters.iter().any(|it| it.symbol.is_none() || it.right.is_some()),
        "more_characters": case.characters.len() - characters.len(),
        "timeline": timeline(&case.timeline),
        "sound": sound,
        "files": case.audio.iter().chain(&case.files).filter_map(file).collect::<Vec<_>>(),
    })
}

fn timeline(moments: &[Moment]) -> Value {
    let end = |it: &Moment| it.at_s + it.duration_s;
    // A case ends at its failure, so it is the middle of a long exchange that is left out.
    let (head, tail) = moments.split_at(moments.len().min(MOMENTS / 2));
    let shown = [head, &tail[tail.len().saturating_sub(MOMENTS / 2)..]].concat();
    let start_s = shown.iter().map(|it| it.at_s).fold(f64::INFINITY, f64::min);
    let axis = Axis::new(start_s, shown.iter().map(end).fold(start_s, f64::max), []);
    let row = |it: &Moment| {
        json!({
            "at": format!("{:.3}", it.at_s),
            "by": it.by,
            "what": it.what,
            "left": axis.percent(it.at_s),
            "width": axis.percent(start_s + it.duration_s),
        })
    };
    json!({"rows": shown.iter().map(row).collect::<Vec<_>>(), "gap_after": head.len(), "more": moments.len() - shown.len()})
}
