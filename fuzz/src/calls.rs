//! From symbols to meaning and back.

use arbitrary::Arbitrary;
use dsc_spec_model::m493::{Context, Sequence, Symbol, Tuning};
use dsc_spec_model::m821::Expansion;
use dsc_spec_model::{atis, m821};
use dsc_vectors::{Content, Key, Reading, System};

use crate::input::NearCall;

/// A call, and which of its symbols are then lost.
#[derive(Debug, Arbitrary)]
pub struct Received {
    call: NearCall,
    lost: Vec<u8>,
}

/// In both editions, what a legal call means makes a call that means the same.
pub fn call_round_trip(input: Received) {
    let (content, _) = input.call.of(&[System::M493]);
    for context in Context::all() {
        round_trip(&content, context, &input.lost);
    }
}

fn round_trip(content: &Content, context: Context, lost: &[u8]) {
    let reading = content.read(context);
    let len = content.sequence.symbols().len();
    for finding in &reading.findings {
        assert!(
            finding
                .position
                .is_none_or(|at| at < len || content.expansion.is_some()),
            "{finding}"
        );
        assert!(!finding.clause.summary().is_empty(), "{finding}");
    }
    // A meaning gives a channel by its number alone, which is then one of the call's own band.
    let fields = content.sequence.parse_call(context).fields;
    let is_foreign = |it: &Tuning| {
        it.channel()
            .is_some_and(|n| Tuning::from_channel(n, context.band) != Ok(*it))
    };
    if reading.findings.is_empty() && !fields.rx.iter().chain(&fields.tx).any(is_foreign) {
        let made = Content::of(&reading.meaning, context);
        let made =
            made.unwrap_or_else(|why| panic!("{content} is legal, and cannot be made: {why}"));
        let mut again = made.read(context).meaning;
        // A call says "no time" in two ways, and a meaning in one.
        if reading.meaning.get(Key::TIME_UTC).is_none() {
            again.remove(Key::TIME_UTC);
        }
        assert_eq!(again, reading.meaning, "{content} became {made}");
    }

    let mut symbols = content.sequence.received();
    lost.iter()
        .for_each(|&at| symbols[usize::from(at) % len] = None);
    let partial = content.framing.read(&symbols, context);
    if reading.findings.is_empty() && content.expansion.is_none() {
        for key in [Key::FROM, Key::TO] {
            let (seen, whole) = (partial.meaning.get(key), reading.meaning.get(key));
            assert!(
                seen.is_none() || seen == whole,
                "a loss changed the {key} of {content}"
            );
        }
    }
}

/// A call, and any symbols as its expansion.
#[derive(Debug, Arbitrary)]
pub struct Expanded {
    call: NearCall,
    specifier: u8,
    rest: Vec<u8>,
}

/// An expansion is written back as it was read, and moves a position by less than a minute.
pub fn expansion(input: Expanded) {
    let (call, context) = input.call.legal();
    let rest = input.rest.iter().map(|&it| Symbol::masked(it)).take(30);
    let symbols = [Symbol::masked(100 + input.specifier % 8)]
        .into_iter()
        .chain(rest);
    let sequence = Sequence::new(symbols.chain([call.sequence.eos()]).collect())
        .expect("it has two symbols or more");
    let expansion = Expansion::read(&sequence);
    assert_eq!(
        Expansion::read(&expansion.sequence(sequence.eos())),
        expansion
    );

    let fields = call.sequence.parse_call(context).fields;
    let parsed = m821::parse(&sequence, &fields, context.edition);
    let position = fields.position.and_then(|it| it.known());
    if let Some(((lat, lon), whole)) = parsed.expansion.refined_position(&fields).zip(position) {
        let moved = [lat.abs() - whole.lat().abs(), lon.abs() - whole.lon().abs()];
        assert!(
            moved.iter().all(|it| (0.0..1.0 / 60.0).contains(it)),
            "{lat} {lon} from {whole}"
        );
    }
}

/// Only format 121 gives an identity, which is then just those symbols and no DSC sender.
pub fn atis(input: Received) {
    let (content, context) = input
        .call
        .of(&[System::Atis, System::M493][..1 + input.lost.len() % 2]);
    let symbols = content.sequence.received();
    let Reading { meaning, .. } = Reading::of(&symbols, None, context);
    let identity = atis::parse(&symbols).and_then(|parsed| parsed.identity);
    assert_eq!(identity.is_some(), meaning.get(Key::ATIS).is_some());
    if let Some(identity) = identity {
        assert_eq!(
            identity.sequence().symbols()[..6],
            content.sequence.symbols()[..6]
        );
        assert_eq!((content.sequence.format().value(), symbols.len()), (121, 7));
        assert_eq!(meaning.get(Key::FROM), None);
        if let Some(call_sign) = identity.call_sign('P') {
            assert_eq!(
                atis::Identity::from_call_sign(identity.mid(), &call_sign).ok(),
                Some(identity)
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use dsc_spec_model::m493::{Field, Layout, symbols};

    use super::*;
    use crate::input::LIBRARY;

    /// The first telecommand and the EOS are what name a call, and so what it is made with.
    #[test]
    fn every_layout_survives_under_every_telecommand_and_eos() {
        let mut layouts = HashSet::new();
        let vectors = LIBRARY.all().filter(|it| it.system == System::M493);
        for call in vectors.filter_map(|it| it.plain_call()) {
            let mut symbols = call.content.sequence.symbols().to_vec();
            let layout = Layout::of(&call.content.sequence.received());
            let is_empty: Vec<_> = symbols
                .iter()
                .map(|&it| it == symbols::NO_INFORMATION)
                .collect();
            let is_new = layouts.insert((symbols[0], Vec::from_iter(layout.spans()), is_empty));
            let Some(span) = layout.span(Field::Telecommand1).filter(|_| is_new) else {
                continue;
            };
            for (telecommand, eos) in (100..128).flat_map(|it| symbols::EOS.map(|eos| (it, eos))) {
                symbols[span.start] = Symbol::masked(telecommand);
                *symbols.last_mut().unwrap() = eos;
                let content = Content::new(Sequence::new(symbols.clone()).unwrap(), None);
                Context::all().for_each(|context| round_trip(&content, context, &[]));
            }
        }
        assert!(layouts.len() > 30, "{}", layouts.len());
    }
}
