//! A transmitter and a path, written from the text and apart from the harness's own.

use std::f64::consts::TAU;

use dsc_conformance::transmitter::{Check, Setup, Transmission, judge_audio};
use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, StandardNormal};
use rand_pcg::Pcg32;

pub const ALERT: &[u8] = &[
    112, 21, 73, 45, 68, 90, 105, 5, 3, 0, 4, 15, 12, 34, 100, 127,
];
#[rustfmt::skip]
pub const TEST: &[u8] = &[120, 26, 9, 81, 75, 40, 108, 21, 73, 45, 68, 90, 118, 126, 126, 126, 126, 126, 126, 126, 117];
pub const ATIS: &[u8] = &[121, 92, 17, 4, 56, 78, 127];
pub const EXPANSION: &[u8] = &[100, 75, 0, 45, 0, 127];

pub fn word(symbol: u8) -> [bool; 10] {
    let zeros = 7 - symbol.count_ones() as u8;
    std::array::from_fn(|at| {
        if at < 7 {
            symbol >> at & 1 == 1
        } else {
            zeros >> (9 - at) & 1 == 1
        }
    })
}

/// What a transmitter is about to send. Any part can be spoiled.
#[derive(Clone)]
pub struct Station {
    pub band: Band,
    pub dots: Vec<bool>,
    pub dx: Vec<u8>,
    pub rx: Vec<u8>,
    pub code: fn(u8) -> [bool; 10],
    pub y_hz: f64,
    pub b_hz: f64,
    pub baud: f64,
    pub phase: Phase,
    pub rate: u32,
    pub seed: u64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Phase {
    Continuous,
    Random,
    /// Every bit is read from the start of a table.
    Restarted,
    /// A switch between two oscillators that run on.
    Switched,
}

impl Station {
    /// Sends a call to a ship.
    pub fn new(band: Band, symbols: &[u8]) -> Self {
        let (y_hz, b_hz, baud, dots, rate) = match band {
            Band::Vhf => (1300.0, 2100.0, 1200.0, 20, 48_000),
            Band::Hf => (1615.0, 1785.0, 100.0, 200, 8000),
        };
        let mut station = Self {
            band,
            dots: Vec::new(),
            dx: [&[125; 6], &symbols[..1]].concat(),
            rx: (104..=111).rev().chain([symbols[0]]).collect(),
            code: word,
            y_hz,
            b_hz,
            baud,
            phase: Phase::Continuous,
            rate,
            seed: 1,
        };
        station.set_dots(dots);
        station.append(symbols);
        station
    }

    pub fn set_dots(&mut self, count: usize) {
        self.dots = (0..count).map(|at| at % 2 == 1).collect();
    }

    fn append(&mut self, symbols: &[u8]) {
        let (ecc, eos) = (
            symbols.iter().fold(0, |a, b| a ^ b),
            symbols[symbols.len() - 1],
        );
        self.dx.extend([symbols, &[ecc, eos, eos]].concat());
        self.rx.extend([symbols, &[ecc]].concat());
    }

    pub fn expand(&mut self, symbols: &[u8]) {
        self.rx.extend([126, 126]);
        self.append(symbols);
    }

    pub fn bits(&self) -> Vec<bool> {
        let turns = 0..self.dx.len().max(self.rx.len());
        let symbols = turns
            .flat_map(|at| [self.dx.get(at), self.rx.get(at)])
            .flatten();
        let words = symbols.flat_map(|&symbol| (self.code)(symbol));
        self.dots.iter().copied().chain(words).collect()
    }

    /// The phase of the tone at each sample of `bits`, with 50 bits and a fraction of silence around.
    pub fn phases(&self, bits: &[bool]) -> Vec<Option<f64>> {
        let mut random = Pcg32::seed_from_u64(self.seed);
        let (lead, mut turns) = (50.0 + random.random::<f64>(), random.random::<f64>());
        let hz = |bit| if bit { self.y_hz } else { self.b_hz };
        let start = |(index, &bit): (usize, &bool)| {
            let start = match self.phase {
                Phase::Continuous => turns,
                Phase::Random => random.random(),
                Phase::Restarted => 0.0,
                Phase::Switched => hz(bit) * index as f64 / self.baud,
            };
            turns += hz(bit) / self.baud;
            start
        };
        let starts: Vec<f64> = bits.iter().enumerate().map(start).collect();
        let per_sample = self.baud / f64::from(self.rate);
        let phase = |sample| {
            let place = Some(sample as f64 * per_sample - lead).filter(|&it| it >= 0.0)?;
            let (&bit, start) = (bits.get(place as usize)?, starts.get(place as usize)?);
            Some(TAU * (start + hz(bit) * place.fract() / self.baud))
        };
        (0..((bits.len() + 100) as f64 / per_sample) as usize)
            .map(phase)
            .collect()
    }

    pub fn key(&self, bits: &[bool]) -> Vec<f32> {
        let sample = |phase: Option<f64>| phase.map_or(0.0, |it| 0.5 * it.sin() as f32);
        self.phases(bits).into_iter().map(sample).collect()
    }

    pub fn audio(&self) -> Vec<f32> {
        self.key(&self.bits())
    }

    /// The sample at which bit `index` begins, to within a bit.
    pub fn sample(&self, index: usize) -> usize {
        ((index + 51) as f64 * f64::from(self.rate) / self.baud) as usize
    }

    pub fn add_noise(&self, audio: &mut [f32], eb_n0_db: f64) {
        let variance =
            0.25 * f64::from(self.rate) / (4.0 * self.baud * 10_f64.powf(eb_n0_db / 10.0));
        let mut random = Pcg32::seed_from_u64(!self.seed);
        for sample in audio {
            let normal: f64 = StandardNormal.sample(&mut random);
            *sample += (variance.sqrt() * normal) as f32;
        }
    }

    /// Edition 16, with a perfect clock.
    pub fn setup(&self) -> Setup {
        let mut setup = Setup::new(Context::new(Edition::E16, self.band));
        setup.clock_ppm = 0.0;
        setup
    }

    /// The one transmission in `audio`.
    pub fn hear(&self, audio: &[f32]) -> Transmission {
        only(judge_audio(audio, self.rate, &self.setup()))
    }
}

pub fn only(mut found: Vec<Transmission>) -> Transmission {
    let spans: Vec<_> = found
        .iter()
        .map(|it| (it.kind, it.start_s, it.end_s))
        .collect();
    assert_eq!(found.len(), 1, "{spans:?}");
    found.remove(0)
}

pub fn check<'a>(sent: &'a Transmission, name: &str) -> &'a Check {
    let check = sent.checks.iter().find(|check| check.name == name);
    check.unwrap_or_else(|| panic!("no {name}: {}", doubts(sent)))
}

pub fn figure<'a>(sent: &'a Transmission, name: &str) -> &'a Measurement {
    check(sent, name).measurement.as_ref().unwrap()
}

/// Every check that did not pass, for the message of an assertion.
pub fn doubts(sent: &Transmission) -> String {
    let doubts = sent
        .checks
        .iter()
        .filter(|check| check.verdict > Verdict::Pass);
    let line = |check: &Check| format!("\n{} {} {check}", check.verdict, check.clause);
    doubts.map(line).collect()
}

#[track_caller]
pub fn assert_verdict(sent: &Transmission, verdict: Verdict) {
    assert_eq!(sent.verdict(), verdict, "{}", doubts(sent));
}

#[track_caller]
pub fn assert_breaks(sent: &Transmission, clauses: &[&str]) {
    assert_verdict(sent, Verdict::Fail);
    let broken: Vec<_> = sent.broken().iter().map(|clause| clause.id()).collect();
    assert_eq!(broken, clauses, "{}", doubts(sent));
}

/// De-emphasis: one pole at 300 Hz.
pub fn de_emphasise(audio: &mut [f32], rate: u32) {
    let (step, mut held) = (TAU as f32 * 300.0 / rate as f32, 0.0);
    for sample in audio {
        held += step * (*sample - held);
        *sample = 4.0 * held;
    }
}
