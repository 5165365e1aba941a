//! Our modem against one that we did not write. Run with `--include-ignored`.

use std::path::Path;
use std::process::{Command, Stdio};

use dsc_conformance::signal::{AudioReader, Modulator, Receiver, write_wav};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Frame, Sequence};
use rstest::rstest;

const CALL: &str = "120 00 21 79 06 30 100 21 73 45 68 90 109 126 08 29 10 08 29 10 117";

/// The tones and rates are written out here, so that they do not come from the model under test.
fn minimodem(band: Band, args: &str, wav: &Path, input: Stdio) -> String {
    let modem = match band {
        Band::Vhf => "-M 1300 -S 2100 1200",
        Band::Hf => "-M 1615 -S 1785 100",
    };
    let output = Command::new("minimodem")
        .arg("-f")
        .arg(wav)
        .args(format!("{args} --startbits 0 --stopbits 0 {modem}").split(' '))
        .stdin(input)
        .output()
        .expect("minimodem is installed");
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// At 44.1 kHz minimodem rounds a VHF bit to whole samples, which makes it 0.7% slow.
#[rstest]
#[ignore = "needs minimodem"]
fn its_audio_is_received_here(
    #[values(Band::Vhf, Band::Hf)] band: Band,
    #[values(48_000, 44_100)] rate: u32,
) {
    let call: Sequence = CALL.parse().unwrap();
    let bits = Frame::new(&call, 20).bits();
    let byte = |bits: &[bool]| {
        bits.iter()
            .rev()
            .fold(0, |byte, &b| byte << 1 | u8::from(b))
    };
    let folder = tempfile::tempdir().unwrap();
    let (bytes, wav) = (folder.path().join("bits"), folder.path().join("call.wav"));
    std::fs::write(&bytes, bits.chunks(8).map(byte).collect::<Vec<_>>()).unwrap();
    let input = std::fs::File::open(bytes).unwrap().into();
    minimodem(band, &format!("--tx -R {rate} --binary-raw 8"), &wav, input);

    let samples = AudioReader::open(&wav).unwrap().read_to_end().unwrap();
    let calls = Receiver::new(rate, None).unwrap().receive(&samples);
    let found: Vec<_> = calls
        .iter()
        .map(|c| (c.band, c.valid, c.inverted))
        .collect();
    assert_eq!(found, [(band, true, false)]);
    assert_eq!(calls[0].symbols, call.received());
    assert_eq!(calls[0].repaired, [0; 0]);
}

#[rstest]
#[ignore = "needs minimodem"]
fn it_recovers_the_bits_of_our_audio(#[values(Band::Vhf, Band::Hf)] band: Band) {
    let frame = Frame::new(&CALL.parse().unwrap(), 40);
    // It reads ten bits at a time, and drops a last group that the file ends in.
    let bits = [frame.bits(), vec![true; 30]].concat();
    let folder = tempfile::tempdir().unwrap();
    let wav = folder.path().join("call.wav");
    write_wav(&wav, &Modulator::new(band, 48_000).modulate(&bits), 48_000).unwrap();

    let heard = minimodem(band, "--rx -q -c 0.1 --binary-raw 10", &wav, Stdio::null());
    let digit = |&bit: &bool| if bit { '1' } else { '0' };
    let sent: String = frame.bits()[40..].iter().map(digit).collect();
    assert!(heard.replace('\n', "").contains(&sent), "{heard}");
}
