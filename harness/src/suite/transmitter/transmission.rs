//! One transmission, with all that was found of it.

use std::ops::Range;

use dsc_reports::{Case, Character, Measurement, Verdict};
use dsc_spec_model::Clause;
use dsc_spec_model::m493::Symbol;
use serde::Serialize;

use super::Check;

/// What sort of thing was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// A DSC call, with its expansion if it has one.
    Call,
    /// An ATIS sequence.
    Atis,
    /// The frames of a satellite beacon.
    Beacon,
    /// A packet of M.825 Annex 2.
    Packet,
    /// The higher tone alone.
    SteadyB,
    /// The lower tone alone.
    SteadyY,
    /// Alternating bits with no call after them.
    Dots,
    /// Keying in which no call can be found.
    Unframed,
    /// A signal that could not be judged.
    Unjudged,
}

impl Kind {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Call => "DSC call",
            Self::Atis => "ATIS sequence",
            Self::Beacon => "Beacon",
            Self::Packet => "M.825 packet",
            Self::SteadyB => "Steady B",
            Self::SteadyY => "Steady Y",
            Self::Dots => "Continuous dots",
            Self::Unframed => "Keying with no call",
            Self::Unjudged => "Not judged",
        }
    }
}

/// A judged transmission. Times count from the start of the recording.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Transmission {
    /// What sort of thing it is.
    pub kind: Kind,
    /// When the first dot bit begins.
    pub start_s: f64,
    /// When the last bit ends.
    pub end_s: f64,
    /// The tone of a one, which in DSC is the lower.
    pub tone_y_hz: Option<f64>,
    /// The tone of a zero.
    pub tone_b_hz: Option<f64>,
    /// The bit rate.
    pub baud: Option<f64>,
    /// The signal over noise and fading, in 3 kHz.
    pub snr_db: Option<f64>,
    /// The alternating bits that were seen before the phasing.
    pub dot_bits: Option<usize>,
    /// From one format specifier through one EOS. `None` was lost in both lanes.
    pub symbols: Vec<Option<Symbol>>,
    /// The expansion, from its specifier through one EOS; empty if there is none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub expansion_symbols: Vec<Option<Symbol>>,
    /// A beacon's carrier: as a radio frequency if that is known, or else within the recording.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub carrier_hz: Option<f64>,
    /// Half the distance between a beacon's tones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation_hz: Option<f64>,
    /// How long a beacon is on neither tone at an edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub switching_ms: Option<f64>,
    /// How many whole frames a beacon sent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frames: Option<usize>,
    /// The message of the first of them, in hexadecimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Every provision that was checked: the signal, then the framing, then the content.
    pub checks: Vec<Check>,
    /// Every word after the dots, DX and RX in turn.
    pub characters: Vec<Character>,
}

impl Transmission {
    pub(super) fn new(kind: Kind, span_s: Range<f64>) -> Self {
        Self {
            kind,
            start_s: span_s.start,
            end_s: span_s.end,
            tone_y_hz: None,
            tone_b_hz: None,
            baud: None,
            snr_db: None,
            dot_bits: None,
            symbols: Vec::new(),
            expansion_symbols: Vec::new(),
            carrier_hz: None,
            deviation_hz: None,
            switching_ms: None,
            frames: None,
            message: None,
            checks: Vec::new(),
            characters: Vec::new(),
        }
    }

    pub(super) fn unjudged(span_s: Range<f64>, clause: Clause, why: &str) -> Self {
        Self {
            checks: vec![Check::pass("signal", clause).but(Verdict::Inconclusive, why)],
            ..Self::new(Kind::Unjudged, span_s)
        }
    }

    /// The gravest verdict of any check.
    pub fn verdict(&self) -> Verdict {
        let verdicts = self.checks.iter().map(|check| check.verdict);
        verdicts.max().unwrap_or_default()
    }

    /// The clauses that a failure or an advisory is charged to.
    pub fn broken(&self) -> Vec<Clause> {
        let mut clauses = Vec::new();
        for check in self.gravest().filter(|it| it.verdict >= Verdict::Advisory) {
            if !clauses.contains(&check.clause) {
                clauses.push(check.clause);
            }
        }
        clauses
    }

    /// Why it did not pass.
    pub fn cause(&self) -> Option<String> {
        self.gravest().next().map(Check::to_string)
    }

    /// Every figure that was measured.
    pub fn measurements(&self) -> impl Iterator<Item = &Measurement> {
        self.checks.iter().flat_map(|check| &check.measurement)
    }

    /// Gives `case` this transmission's evidence, and its verdict unless the case has a graver.
    pub fn report(&self, case: &mut Case) {
        case.measurements.extend(self.measurements().cloned());
        if self.verdict() <= case.verdict && !case.characters.is_empty() {
            return;
        }
        case.characters.clone_from(&self.characters);
        if self.verdict() > case.verdict {
            (case.verdict, case.cause) = (self.verdict(), self.cause());
            if self.verdict() >= Verdict::Advisory {
                case.charge(&self.broken());
            }
        }
    }

    /// Makes every failure inconclusive, if there is a `reason` not to blame the transmitter.
    pub(super) fn add_caveat(&mut self, reason: Option<&str>) {
        let checks = std::mem::take(&mut self.checks).into_iter();
        self.checks = checks
            .map(|it| it.with_caveat(Verdict::Inconclusive, reason))
            .collect();
    }

    /// For what came straight from an encoder. A word there can be in doubt only because another
    /// fault has put the call out of order.
    pub(super) fn leave_reception_out(&mut self) {
        let has_failed = self.verdict() == Verdict::Fail;
        for check in self.checks.iter_mut().filter(|_| has_failed) {
            if check.verdict == Verdict::Inconclusive && check.measurement.is_none() {
                *check = check
                    .clone()
                    .but(Verdict::NotTested, "another fault is in the way");
            }
        }
    }

    /// The checks that give it a verdict other than a pass.
    fn gravest(&self) -> impl Iterator<Item = &Check> {
        let verdict = Some(self.verdict()).filter(|&it| it != Verdict::Pass);
        let checks = self.checks.iter();
        checks.filter(move |check| Some(check.verdict) == verdict)
    }
}
