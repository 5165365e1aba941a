//! The relatives of DSC, and the sentences of a radio's data port.

use arbitrary::Arbitrary;
use dsc_spec_model::m493::Symbol;
use dsc_spec_model::m632::{self, FRAME_BITS, SYNC_BITS};
use dsc_spec_model::nmea::{Dsc, Message, Sentence};
use dsc_vectors::{Content, System};

use crate::input::NearCall;

/// What a legal transmission means makes one that means the same, and its bits give it back.
fn round_trip(call: &NearCall, system: System) {
    let (content, context) = call.of(&[system]);
    let reading = content.read(context);
    assert!(
        reading
            .findings
            .iter()
            .all(|finding| !finding.clause.summary().is_empty())
    );
    if !reading.findings.is_empty() {
        return;
    }
    let found = content.framing.find(&content.bits(context));
    let intact: Vec<_> = found
        .iter()
        .filter(|it| it.valid)
        .filter_map(|it| it.content())
        .collect();
    assert_eq!(intact, std::slice::from_ref(&content));
    if let Ok(made) = Content::of(&reading.meaning, context) {
        assert_eq!(
            made.read(context).meaning,
            reading.meaning,
            "{content} became {made}"
        );
    }
}

/// A call of M.825, and bits of it to invert.
#[derive(Debug, Arbitrary)]
pub struct Transponded {
    call: NearCall,
    flips: Vec<u16>,
}

/// Both annexes survive a round trip, and whatever is found in damaged bits lies within them.
pub fn m825(input: Transponded) {
    round_trip(&input.call, System::M825);
    let (content, context) = input.call.of(&[System::M825]);
    let mut bits = content.bits(context);
    for flip in input.flips {
        let at = usize::from(flip) % bits.len().max(1);
        bits.get_mut(at).into_iter().for_each(|bit| *bit ^= true);
    }
    for found in content.framing.find(&bits) {
        assert!(found.span.start < bits.len() && (!found.valid || found.content().is_some()));
        content.framing.read(&found.symbols, context);
    }
}

/// Any message of a beacon, five bits of it to invert, and a message that is nearly legal.
#[derive(Debug, Arbitrary)]
pub struct Beacon {
    digits: [u8; 25],
    flips: [u8; 5],
    call: NearCall,
}

/// Any five errors are corrected, and the fields survive a round trip.
pub fn m632(input: Beacon) {
    let digits = input.digits.map(|digit| Symbol::masked(digit % 16));
    let message = m632::Message::from_digits(&digits).expect("they are 25 hexadecimal digits");
    let mut bits = message.frame();
    for flip in input.flips {
        bits[SYNC_BITS + usize::from(flip) % (FRAME_BITS - SYNC_BITS)] ^= true;
    }
    let frame = m632::Deframed::at(&bits, 0).expect("the frame is whole");
    assert!(frame.valid && frame.message == message && frame.corrected.len() <= 5);
    round_trip(&input.call, System::M632);
}

/// The bytes are a line. A sentence is written back as it was read, and so is the call in a
/// well-formed one.
pub fn nmea(bytes: &[u8]) {
    dsc_conformance::internals::read_bus(bytes);
    let read = dsc_spec_model::nmea::CallInformation::read(bytes);
    assert!(bytes.len() >= 62 || !read.findings.is_empty());
    for sentence in Sentence::find(&String::from_utf8_lossy(bytes)) {
        let again: Vec<_> = Sentence::find(&sentence.to_string()).collect();
        let [again] = again.as_slice() else {
            panic!("{sentence} became {again:?}")
        };
        assert!(again.is_intact(), "{sentence}");
        assert_eq!(again.read().message, sentence.read().message);

        let parsed = again.read();
        if let (Message::Dsc(call), true) = (&parsed.message, parsed.findings.is_empty()) {
            let Message::Dsc(written) = call.sentence("CD").read().message else {
                panic!("{sentence}")
            };
            let gist = |it: &Dsc| (it.fields.from, it.fields.position, it.fields.nature);
            assert_eq!(gist(&written), gist(call), "{sentence}");
        }
    }
}
