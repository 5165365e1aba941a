//! The receiver against other people's transmissions, from the folder that `DSC_FIELD_DATA` names.

use std::path::PathBuf;

use dsc_conformance::signal::{AudioReader, Modulator, Receiver, Reception};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Frame, Lane, Place, Sequence, Symbol, Word, symbols};
use serde::Deserialize;
use serde::de::DeserializeOwned;

type Symbols = Vec<Option<u8>>;

fn path(name: &str) -> PathBuf {
    let folder = std::env::var_os("DSC_FIELD_DATA").expect("DSC_FIELD_DATA names a folder");
    PathBuf::from(folder).join(name)
}

fn records<T: DeserializeOwned>(name: &str) -> Vec<T> {
    let text = std::fs::read_to_string(path(name)).unwrap();
    let parse = |line| serde_json::from_str(line).unwrap();
    text.lines().map(parse).collect()
}

fn valid_calls(name: &str) -> Vec<Reception> {
    let mut reader = AudioReader::open(&path(name)).unwrap();
    let receiver = Receiver::new(reader.rate(), None).unwrap();
    let calls = receiver.receive(&reader.read_to_end().unwrap());
    calls.into_iter().filter(|call| call.valid).collect()
}

fn values(call: &Reception) -> Symbols {
    call.symbols.iter().map(|s| s.map(Symbol::value)).collect()
}

#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_every_labelled_vhf_call_is_received() {
    #[derive(Deserialize)]
    struct Label {
        file: String,
        calls: Vec<Symbols>,
    }
    let (mut count, mut missed) = (0, Vec::new());
    for label in records::<Label>("vhf/labels.jsonl") {
        let calls = valid_calls(&format!("vhf/{}", label.file));
        assert!(calls.iter().all(|c| c.band == Band::Vhf && !c.inverted));
        let heard: Vec<_> = calls.iter().map(values).collect();
        count += label.calls.len();
        if !label.calls.iter().all(|call| heard.contains(call)) {
            missed.push(label.file);
        }
    }
    assert!(count > 0 && missed.is_empty(), "{missed:?}");
}

#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_a_recorded_expansion_is_received() {
    let calls = valid_calls("vhf/1784378781693.mp3");
    let expansion = calls.iter().find_map(|c| c.expansion.as_ref()).unwrap();
    assert_eq!(expansion.format().value(), 100);
    assert_eq!(expansion.symbols().len(), 6);
}

/// The recording's source says: a routine J3E call on 8291.0 kHz both ways, and its answer.
#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_the_hf_call_and_its_acknowledgement_are_received() {
    let calls = valid_calls("hf/dsc_examples.mp3");
    assert!(calls.iter().all(|call| call.band == Band::Hf));
    let [call, reply] = &calls.iter().map(values).collect::<Vec<_>>()[..] else {
        panic!("{calls:?}");
    };
    assert_eq!((&call[1..6], &call[7..12]), (&reply[7..12], &reply[1..6]));
    for (symbols, eos) in [(call, 117), (reply, 122)] {
        assert_eq!([symbols[0], symbols[6]], [120, 100].map(Some));
        assert_eq!(
            symbols[12..],
            [109, 126, 8, 29, 10, 8, 29, 10, eos].map(Some)
        );
    }
}

#[derive(Deserialize)]
struct Record {
    id: String,
    symbols: Symbols,
    layout: String,
    ecc_ok: Option<bool>,
    #[serde(default)]
    raw_dx_rx: Vec<Raw>,
}

#[derive(Deserialize)]
struct Raw {
    symbols: Symbols,
}

/// An erasure goes on air as ten bits that fail their check.
fn word(symbol: Option<u8>) -> Word {
    symbol.map_or(Word::masked(0b10_1010_1010), |it| Symbol::masked(it).word())
}

fn hear(band: Band, words: &[Word]) -> Vec<Reception> {
    let bits: Vec<_> = words.iter().flat_map(|word| word.bits()).collect();
    let audio = Modulator::new(band, 8000).modulate(&bits);
    let calls = Receiver::new(8000, Some(band)).unwrap().receive(&audio);
    calls.into_iter().filter(|call| call.valid).collect()
}

fn xor(symbols: &[Option<u8>]) -> u8 {
    symbols.iter().flatten().fold(0, |sum, symbol| sum ^ symbol)
}

impl Record {
    /// The call from one format specifier through one EOS, what the record has after that, and
    /// an expansion.
    fn parts(&self) -> (&[Option<u8>], &[Option<u8>], Option<Sequence>) {
        let all = &self.symbols[usize::from(self.layout.starts_with("format twice"))..];
        let tail = self.layout.rsplit("tail ").next().unwrap();
        if tail.contains("expansion") {
            let (call, rest) = all.split_at(16);
            let expansion = rest[1..rest.len() - 3].iter().flatten();
            let expansion = Sequence::new(expansion.map(|&s| Symbol::masked(s)).collect());
            return (call, &rest[..1], expansion.ok());
        }
        let after = if tail.contains("only") {
            0
        } else {
            tail.split(' ').count() - 1
        };
        let (call, rest) = all.split_at(all.len() - after);
        (call, rest, None)
    }

    /// Both lanes carry what the record has, and what it leaves out is sent as it should be.
    fn words(&self) -> Vec<Word> {
        let (call, tail, expansion) = self.parts();
        let known = call
            .iter()
            .map(|s| s.map_or(symbols::EOS_PLAIN, Symbol::masked));
        let mut frame = Frame::new(&Sequence::new(known.collect()).unwrap(), 0);
        let sent = call[..1].iter().chain(call).chain(tail);
        for (place, &symbol) in Place::all(call.len()).zip(sent) {
            for lane in Lane::BOTH {
                if let Some(on_air) = frame.word_mut(lane, place) {
                    *on_air = word(symbol);
                }
            }
        }
        expansion.inspect(|it| frame.append_expansion(it));
        frame.words().to_vec()
    }

    /// The one erased symbol, where the record's note or its neighbours say what it was.
    fn erased(&self) -> Option<u8> {
        match &self.id[..] {
            "s017" => Some(18),
            "s030" | "s038" => Some(118),
            "s033" => Some(70),
            "s035" => Some(0),
            "s037" => Some(126),
            "s039" => Some(25),
            _ => None,
        }
    }
}

#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_published_sequences_are_right_or_not_valid() {
    let records = records::<Record>("symbols.jsonl");
    assert!(!records.is_empty());
    for (record, band) in records.iter().flat_map(|r| Band::ALL.map(|b| (r, b))) {
        let (call, _, expansion) = record.parts();
        let whole: Symbols = call.iter().map(|s| s.or(record.erased())).collect();
        let intact = !whole.contains(&None) && record.ecc_ok != Some(false);
        let calls = hear(band, &record.words());
        let heard: Vec<_> = calls
            .iter()
            .map(|c| (values(c), c.expansion.clone()))
            .collect();
        let expected = Vec::from_iter(intact.then_some((whole, expansion)));
        assert_eq!(heard, expected, "{} on {band}", record.id);
    }
}

/// These are the two lanes as other decoders logged them, with a phasing that their displays
/// garble. Most have erasures, some stop short, and one is of the call before its record's.
#[test]
#[cfg_attr(not(field_data), ignore = "needs DSC_FIELD_DATA")]
fn field_logged_lanes_are_right_or_not_valid() {
    let mut received = 0;
    for record in records::<Record>("symbols.jsonl") {
        let (call, ..) = record.parts();
        for raw in &record.raw_dx_rx {
            let last_phasing = raw.symbols.iter().position(|&s| s == Some(104)).unwrap();
            let lanes = &raw.symbols[last_phasing + 1..];
            let mut words = record.words()[..16].to_vec();
            words.extend(lanes.iter().copied().map(word));
            // Each symbol after the format specifier, and then the ECC, in its two copies.
            let copy = |slot: usize| lanes.get(slot).copied().flatten();
            let either = |index: usize| copy(2 * index).or(copy(2 * index + 5));
            let merged: Symbols = call[..1]
                .iter()
                .copied()
                .chain((0..call.len()).map(either))
                .collect();
            let plain = !merged.contains(&None) && xor(&merged) == 0;

            let heard: Vec<_> = hear(Band::Hf, &words).iter().map(values).collect();
            let is_of_record = |it: &Symbols| {
                let answered = [&call[..1], &call[7..12], &call[6..7], &call[1..6]].concat();
                it == call || it[..12] == answered && it[12..] == merged[12..call.len()]
            };
            match plain {
                true => assert_eq!(heard, [&merged[..call.len()]], "{}", record.id),
                false => assert!(heard.iter().all(is_of_record), "{}", record.id),
            }
            received += heard.len();
        }
    }
    assert!(received > 0);
}
