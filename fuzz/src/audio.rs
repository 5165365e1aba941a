//! From samples to calls, and from files to samples.

use std::io::Cursor;

use dsc_conformance::signal::{AudioReader, Receiver, Reception, SampleFormat};
use dsc_spec_model::m493::{Sequence, Symbol};

const RATE: u32 = 8000;
/// A small file can stand for a great deal of silence.
const MAX_SAMPLES: usize = 1 << 20;

/// The bytes are 16-bit samples. A valid call is whole and has its ECC, and how the samples are
/// cut into blocks changes nothing.
pub fn audio_receiver(bytes: &[u8]) {
    let samples = SampleFormat::S16le.decode(&bytes[..bytes.len() & !1]);
    let hear = |block: usize| -> Vec<Reception> {
        let mut receiver = Receiver::new(RATE, None).expect("the rate is in range");
        let calls: Vec<_> = samples
            .chunks(block)
            .flat_map(|it| receiver.push(it))
            .collect();
        calls.into_iter().chain(receiver.finish()).collect()
    };
    let calls = hear(usize::MAX);
    for call in calls.iter().filter(|call| call.valid) {
        let symbols: Option<Vec<Symbol>> = call.symbols.iter().copied().collect();
        let sequence =
            Sequence::new(symbols.expect("a valid call is whole")).expect("it has a fair length");
        assert_eq!(Some(sequence.ecc()), call.ecc);
        assert!(call.start_s < call.end_s && call.snr_db.is_finite() && call.offset_hz.is_finite());
    }
    let outline = |calls: Vec<Reception>| -> Vec<_> {
        calls.into_iter().map(|it| (it.valid, it.symbols)).collect()
    };
    assert_eq!(outline(hear(1 + bytes.len() % 499)), outline(calls));
}

/// The bytes are a file. It gives finite samples, or an error that names it.
pub fn audio_file(bytes: &[u8]) {
    let read = || {
        let mut reader = AudioReader::stream(Box::new(Cursor::new(bytes.to_vec())), "the-file")?;
        assert!(reader.rate() > 0 && reader.channels() > 0);
        let mut count = 0;
        while let Some(block) = reader.next_block()?.filter(|_| count < MAX_SAMPLES) {
            assert!(block.iter().all(|sample| sample.is_finite()));
            count += block.len();
        }
        Ok::<_, dsc_conformance::signal::AudioError>(())
    };
    if let Err(error) = read() {
        assert!(error.to_string().starts_with("the-file"));
    }
}
