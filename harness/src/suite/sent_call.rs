//! A device's transmissions, read and judged whatever form they came in.

use std::ops::Range;

use dsc_reports::{Case, Verdict};
use dsc_spec_model::m493::{Class, Context, Duty, Provision, Sequence, Symbol};
use dsc_spec_model::m632::Message;
use dsc_spec_model::{Clause, Finding};
use dsc_vectors::{Content, Found, Framing, System};

use super::transmitter::{self, Kind, Setup, Source, Transmission, beacon};
use crate::device::Emission;
use crate::signal::beacon::Piece;
use crate::signal::find_framed;

/// One call that a device sent.
#[derive(Debug, Clone)]
pub(crate) struct SentCall {
    pub span_s: Range<f64>,
    pub channel: Option<String>,
    /// Its symbols, unless some could not be read.
    pub content: Option<Content>,
    review: Review,
}

#[derive(Debug, Clone)]
enum Review {
    /// Of symbols alone, or of another framing: the rules that they break.
    Rules(Vec<Flaw>),
    Whole(Box<Transmission>),
}

/// One way in which a transmission falls short.
#[derive(Debug, Clone)]
pub(crate) struct Flaw {
    pub verdict: Verdict,
    /// What was checked.
    pub name: &'static str,
    pub clause: Clause,
    /// That, and what was wrong with it.
    pub reason: String,
}

impl Flaw {
    fn new(name: &'static str, clause: Clause, reason: impl Into<String>) -> Self {
        Self {
            verdict: Verdict::Fail,
            name,
            clause,
            reason: reason.into(),
        }
    }
}

impl SentCall {
    /// The calls in an emission that was on air for `span_s`.
    pub fn all(
        emission: &Emission,
        span_s: Range<f64>,
        system: System,
        context: Context,
        class: Option<Class>,
    ) -> Vec<Self> {
        let mut setup = Setup::new(context);
        (setup.class, setup.clock_ppm, setup.source) = (class, 0.0, Source::File);
        if system == System::M632 {
            return Self::of_beacon(emission, span_s.start, &setup);
        }
        let own = Self::in_own_framing(emission, span_s.start, system, context);
        if !own.is_empty() {
            return own;
        }
        let transmissions = match emission {
            Emission::Symbols(content, ecc) => {
                let review = Review::Rules(breaches(content, *ecc, system, context, class));
                return vec![Self {
                    span_s,
                    channel: None,
                    content: Some(content.clone()),
                    review,
                }];
            }
            Emission::Bits(bits) => transmitter::judge_bits(bits, &setup),
            Emission::Audio(samples, rate) => transmitter::judge_audio(samples, *rate, &setup),
            Emission::Captured(capture) => {
                (setup.clock_ppm, setup.source) = (capture.clock_ppm, Source::Receiver);
                let mut all = transmitter::judge_samples(
                    &capture.samples,
                    capture.rate,
                    capture.tuning,
                    &setup,
                );
                // A radio may send a tone to tune its antenna.
                all.retain(|it| !matches!(it.kind, Kind::SteadyB | Kind::SteadyY | Kind::Dots));
                all
            }
        };
        let whole = |symbols: &[Option<Symbol>]| {
            Sequence::new(symbols.iter().copied().collect::<Option<_>>()?).ok()
        };
        let sent_call = |it: Transmission| Self {
            span_s: span_s.start + it.start_s..span_s.start + it.end_s,
            channel: None,
            content: whole(&it.symbols).map(|call| match it.kind {
                Kind::Packet => Content::framed(Framing::M825Packet, call),
                _ => Content::new(call, whole(&it.expansion_symbols)),
            }),
            review: Review::Whole(Box::new(it)),
        };
        let mut all: Vec<_> = transmissions.into_iter().map(sent_call).collect();
        if all.is_empty() && !matches!(emission, Emission::Captured(_)) {
            let clause = Provision::modem(context.band).clause(context.edition);
            let reason = "the device sent something with no call in it";
            let review = Review::Rules(vec![Flaw::new("signal", clause, reason)]);
            all.push(Self {
                span_s,
                channel: None,
                content: None,
                review,
            });
        }
        all
    }

    /// One for each unbroken run of a beacon's frames. Symbols have no frame, and so fail.
    fn of_beacon(emission: &Emission, at_s: f64, setup: &Setup) -> Vec<Self> {
        let mut all = match emission {
            Emission::Bits(bits) => vec![beacon::judge_bits(bits)],
            Emission::Audio(samples, rate) if Piece::RATES.contains(rate) => {
                super::transmitter::Bursts::of(&Piece::audio(samples, *rate), setup)
            }
            _ => Vec::new(),
        };
        if all.is_empty() {
            all.push(beacon::judge_bits(&[]));
        }
        let sent_call = |it: Transmission| Self {
            span_s: at_s + it.start_s..at_s + it.end_s,
            channel: None,
            content: it
                .message
                .as_ref()
                .and_then(|it| it.parse::<Message>().ok())
                .map(Content::from),
            review: Review::Whole(Box::new(it)),
        };
        all.into_iter().map(sent_call).collect()
    }

    /// The transmissions in a framing other than that of M.493.
    fn in_own_framing(
        emission: &Emission,
        at_s: f64,
        system: System,
        context: Context,
    ) -> Vec<Self> {
        let modem = system.modem(context.band);
        let timed = |it: Found| {
            let [start_s, end_s] = [it.span.start, it.span.end].map(|bit| bit as f64 / modem.baud);
            (start_s..end_s, it)
        };
        let find = |framing: Framing| match emission {
            Emission::Symbols(..) => Vec::new(),
            Emission::Bits(bits) => framing.find(bits).into_iter().map(timed).collect(),
            Emission::Audio(samples, rate) => find_framed(samples, *rate, modem, framing),
            Emission::Captured(it) => {
                find_framed(&it.samples, it.rate.round() as u32, modem, framing)
            }
        };
        let sent_call = |(span_s, found): (Range<f64>, Found)| {
            let findings = found.framing.read(&found.symbols, context).findings;
            Self {
                span_s: at_s + span_s.start..at_s + span_s.end,
                channel: None,
                content: found.content(),
                review: Review::Rules(found.flaws.iter().chain(&findings).map(charge).collect()),
            }
        };
        // The judge of transmitters knows the packets of M.825, and sees more of them.
        let framings = system
            .own_framings()
            .filter(|&it| it != Framing::M825Packet);
        framings.flat_map(find).map(sent_call).collect()
    }

    /// Leaves its tones, rate and modulation unjudged.
    pub fn overlook_signal(&mut self) {
        if let Review::Whole(transmission) = &mut self.review {
            let is_signal = |it: &dsc_reports::Measurement| {
                ["Hz", "Bd", "dB/octave"].contains(&it.unit.as_str())
                    || it.name.ends_with("modulation index")
            };
            transmission
                .checks
                .retain(|it| !it.measurement.as_ref().is_some_and(is_signal));
        }
    }

    pub fn verdict(&self) -> Verdict {
        match &self.review {
            Review::Rules(flaws) => flaws.first().map_or(Verdict::Pass, |it| it.verdict),
            Review::Whole(transmission) => transmission.verdict(),
        }
    }

    /// Gives `case` the evidence, and the verdict unless it has a graver one.
    pub fn report(&self, case: &mut Case) {
        match &self.review {
            Review::Rules(flaws) => {
                if let Some(first) = flaws.first().filter(|_| case.verdict < Verdict::Fail) {
                    case.conclude(first.verdict, &first.reason);
                    case.charge(&[first.clause]);
                }
            }
            Review::Whole(transmission) => transmission.report(case),
        }
    }

    /// Every check that did not pass.
    pub fn flaws(&self) -> Vec<Flaw> {
        let flaw = |it: &transmitter::Check| Flaw {
            verdict: it.verdict,
            ..Flaw::new(it.name, it.clause, it.to_string())
        };
        match &self.review {
            Review::Rules(flaws) => flaws.clone(),
            Review::Whole(whole) => whole
                .checks
                .iter()
                .filter(|it| it.verdict > Verdict::Pass)
                .map(flaw)
                .collect(),
        }
    }

    pub fn describe(&self) -> String {
        self.content.as_ref().map_or(
            "a transmission that cannot be read".into(),
            Content::to_string,
        )
    }
}

fn charge(finding: &Finding) -> Flaw {
    let reason = format!(
        "{}: expected {}, found {}",
        finding.subject, finding.expected, finding.actual
    );
    Flaw::new(finding.subject, finding.clause, reason)
}

fn breaches(
    content: &Content,
    ecc: Option<u8>,
    system: System,
    context: Context,
    class: Option<Class>,
) -> Vec<Flaw> {
    let mut flaws = Vec::new();
    if ecc.is_some_and(|ecc| ecc != content.sequence.ecc().value()) {
        let own = match system {
            System::Atis => Some("A1/10.2"),
            System::M825 if content.framing == Framing::M825Packet => Some("A2/2"),
            System::M825 => Some("A1/11.1"),
            _ => None,
        };
        let own = own.and_then(|id| system.document(context.edition).clause(id));
        let clause = own.unwrap_or(Provision::ECC.clause(context.edition));
        flaws.push(Flaw::new(
            "error-check character",
            clause,
            "the ECC is wrong",
        ));
    }
    flaws.extend(content.read(context).findings.iter().map(charge));
    let parsed = content.sequence.parse_call(context);
    if let Some((class, row)) = class.zip(parsed.rows.first())
        && parsed.duty_to_send(class) == Duty::NotAllowed
    {
        let reason = format!("{} may not send this call", class.label());
        flaws.push(Flaw::new("class", row.table(), reason));
    }
    flaws
}
