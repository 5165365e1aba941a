//! Keys bits onto two tones with continuous phase, as a 16-bit mono WAV.

use crate::fault::Fault;
use crate::{Band, Setup};
use std::f64::consts::TAU;

const RATE: u32 = 48_000;
const LEVEL: f64 = 16_000.0;

/// The nearest frequency that a counter of `size` states makes with a whole step per sample.
fn stepped(hz: f64, size: f64) -> f64 {
    let step = f64::from(RATE) / size;
    (hz / step).round() * step
}

fn samples(bits: &[bool], setup: Setup) -> Vec<i16> {
    let (baud, [y, b]) = match setup.band {
        Band::Vhf if setup.has(Fault::CoarseToneTable) => {
            (1200.0, [1300.0, 2100.0].map(|hz| stepped(hz, 1024.0)))
        }
        Band::Vhf if setup.has(Fault::CoarseBitClock) => {
            (stepped(1200.0, 65_536.0), [1300.0, 2100.0])
        }
        Band::Vhf if setup.has_in(16, Fault::WholeMicroseconds) => (1e6 / 833.0, [1300.0, 2100.0]),
        Band::Vhf => (1200.0, [1300.0, 2100.0]),
        Band::Hf => (100.0, [1615.0, 1785.0]),
    };
    let per_bit = f64::from(RATE) / baud;
    let stretched = setup.band == Band::Hf && setup.has_in(16, Fault::ExtraSample);
    let mut out = Vec::new();
    // The phase at the start of each bit, in cycles. A bit may start between two samples.
    let mut phase = 0.0;
    for (index, &bit) in bits.iter().enumerate() {
        let step = if bit { y } else { b } / f64::from(RATE);
        let (mut start, mut length) = (index as f64 * per_bit, per_bit);
        if stretched {
            start += (index / 10) as f64;
            length += f64::from(index % 10 == 9);
        }
        while (out.len() as f64) < start + length {
            let cycles = phase + step * (out.len() as f64 - start);
            out.push((LEVEL * (TAU * cycles).sin()).round() as i16);
        }
        phase = (phase + step * length).fract();
    }
    out
}

pub fn wav(bits: &[bool], setup: Setup) -> Vec<u8> {
    let data: Vec<u8> = samples(bits, setup)
        .into_iter()
        .flat_map(i16::to_le_bytes)
        .collect();
    let size = data.len() as u32;
    let parts: [&[u8]; 11] = [
        b"RIFF",
        &(36 + size).to_le_bytes(),
        b"WAVEfmt ",
        &16_u32.to_le_bytes(),
        &[1, 0, 1, 0], // PCM, one channel
        &RATE.to_le_bytes(),
        &(2 * RATE).to_le_bytes(),
        &[2, 0, 16, 0], // bytes and bits in a sample
        b"data",
        &size.to_le_bytes(),
        &data,
    ];
    parts.concat()
}
