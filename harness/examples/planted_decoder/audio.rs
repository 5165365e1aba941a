//! Reads 16-bit mono audio and brings it down to about 12 kHz.

use std::io::{self, Read};

const WORKING_RATE_HZ: u32 = 12_000;
const LOWEST_RATE_HZ: u32 = 8_000;

pub struct Audio {
    pub rate_hz: f64,
    pub samples: Vec<f32>,
}

/// Reads a WAV file, or bare little-endian samples if their rate is given.
pub fn read(file: &str, raw_rate_hz: Option<u32>) -> Result<Audio, String> {
    let bytes = load(file).map_err(|error| error.to_string())?;
    let (rate_hz, data) = match raw_rate_hz {
        Some(rate_hz) => (rate_hz, &bytes[..]),
        None => wav(&bytes).ok_or("not a 16-bit mono WAV file")?,
    };
    if rate_hz < LOWEST_RATE_HZ {
        return Err(format!("{rate_hz} Hz is below {LOWEST_RATE_HZ} Hz"));
    }
    let factor = (rate_hz / WORKING_RATE_HZ).max(1);
    let samples = match factor {
        // 48 kHz, the usual rate, is faster with its factor as a constant.
        4 => decimate(data, 4),
        _ => decimate(data, factor as usize),
    };
    Ok(Audio {
        rate_hz: f64::from(rate_hz) / f64::from(factor),
        samples,
    })
}

#[inline(always)]
fn decimate(data: &[u8], factor: usize) -> Vec<f32> {
    let mut samples = vec![0.0; data.len() / (2 * factor)];
    let sample = |pair: &[u8]| i64::from(i16::from_le_bytes([pair[0], pair[1]]));
    for (sum, block) in samples.iter_mut().zip(data.chunks_exact(2 * factor)) {
        *sum = block.chunks_exact(2).map(sample).sum::<i64>() as f32;
    }
    samples
}

fn load(file: &str) -> io::Result<Vec<u8>> {
    if file != "-" {
        return std::fs::read(file);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn wav(bytes: &[u8]) -> Option<(u32, &[u8])> {
    let number = |from: &[u8], at: usize| Some(u32::from_le_bytes(*from.get(at..)?.first_chunk()?));
    if !bytes.starts_with(b"RIFF") || bytes.get(8..12)? != b"WAVE" {
        return None;
    }
    let mut rest = &bytes[12..];
    let mut rate_hz = None;
    loop {
        let size = number(rest, 4)? as usize;
        let body = &rest[8..];
        match &rest[..4] {
            b"fmt " if body.get(2..4)? == [1, 0] && body.get(14..16)? == [16, 0] => {
                rate_hz = number(body, 4);
            }
            b"data" => return Some((rate_hz?, &body[..size.min(body.len())])),
            _ => {}
        }
        rest = body.get(size + size % 2..)?;
    }
}
