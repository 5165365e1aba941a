//! When a device receives nothing at all: what it would have taken instead.
//!
//! Each probe is a call made with one common mistake. A device that takes it shares the mistake.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Frame, Lane, Place, Provision, Symbol, Word};
use dsc_vectors::{Air, Framing, Part, System, Vector};

use super::blame::Diagnosis;
use crate::device::{BenchError, Decoder, Stimulus};

/// What the device then does, the provision that it breaks, and how to make the probe.
struct Probe(&'static str, Option<Provision>, fn(&mut Call));

struct Call {
    band: Band,
    air: Air,
    frame: Frame,
    ecc: u8,
    format: u8,
    eos: u8,
}

impl Call {
    fn recode(&mut self, code: fn(u8) -> u16) {
        for word in self.frame.words_mut() {
            *word = Word::masked(code(word.value() as u8 & 0x7f));
        }
    }

    fn send_ecc(&mut self, ecc: u8) {
        for lane in Lane::BOTH {
            if let Some(word) = self.frame.word_mut(lane, Place::Ecc) {
                *word = Symbol::masked(ecc).word();
            }
        }
    }

    fn lengthen_dots(&mut self) {
        let dots = (0..200).map(|index| index % 2 == 1).collect();
        self.air.parts.push(Part::Bits(dots));
    }
}

fn check_bits(value: u8) -> u16 {
    Symbol::masked(value).word().value() & !0x7f
}

fn three_bits(count: u32) -> u16 {
    u16::from((count as u8).reverse_bits() >> 5) << 7
}

#[rustfmt::skip]
const PROBES: &[Probe] = &[
    Probe("takes the high tone for Y", Some(Provision::TONE_SENSE), |it| it.air.signal.inverted = true),
    Probe("listens for the tones and rate of the other band", None, |it| it.air.modem = it.band.other().into()),
    Probe("needs a longer dot pattern", Some(Provision::SHORT_DOTS), Call::lengthen_dots),
    Probe("hears the tones only in one phase", None, |it| it.air.signal.phase_deg = 90.0),
    Probe("reads the value bits high bit first", Some(Provision::TEN_BIT_CODE),
        |it| it.recode(|value| u16::from(value.reverse_bits() >> 1) | check_bits(value))),
    Probe("reads the check bits low bit first", Some(Provision::TEN_BIT_CODE),
        |it| it.recode(|value| u16::from(value) | (7 - value.count_ones() as u16) << 7)),
    Probe("counts the ones, not the zeros", Some(Provision::TEN_BIT_CODE),
        |it| it.recode(|value| u16::from(value) | three_bits(value.count_ones()))),
    Probe("counts both format characters in the ECC, or neither", Some(Provision::ECC), |it| it.send_ecc(it.ecc ^ it.format)),
    Probe("leaves the EOS out of the ECC", Some(Provision::ECC), |it| it.send_ecc(it.ecc ^ it.eos)),
    Probe("uses odd parity for the ECC", Some(Provision::ECC), |it| it.send_ecc(!it.ecc)),
];

/// Why the device takes no call, going by what it does with variations on `vector`.
pub(super) fn diagnose(vector: &Vector, device: &dyn Decoder) -> Result<Diagnosis, BenchError> {
    let mut calls = vector.calls.iter();
    let first = calls.find(|it| it.content.framing == Framing::Dsc);
    let (context, Some(sent)) = (vector.context, first) else {
        return Ok(suspects(vector));
    };
    let sequence = &sent.content.sequence;
    for Probe(habit, provision, alter) in PROBES {
        let mut call = Call {
            band: context.band,
            air: Air::new(context.band, Vec::new()),
            frame: sent.content.frame(sent.content.dot_bits(context)),
            ecc: sequence.ecc().value(),
            format: sequence.format().value(),
            eos: sequence.eos().value(),
        };
        alter(&mut call);
        call.air.parts.push(Part::Frame(call.frame));
        if device.obstacle(&call.air).is_some() {
            continue;
        }
        let heard = device.hear(&Stimulus {
            air: &call.air,
            ..Stimulus::of(vector)
        })?;
        if heard.reports.iter().any(|report| report.valid) {
            let provision = provision.unwrap_or(Provision::modem(context.band));
            return Ok(Diagnosis {
                cause: format!("no call is received: the device {habit}"),
                clauses: vec![provision.clause(context.edition)],
            });
        }
    }
    Ok(suspects(vector))
}

/// What every call depends on.
fn suspects(vector: &Vector) -> Diagnosis {
    let provisions = [
        Provision::modem(vector.context.band),
        Provision::TEN_BIT_CODE,
        Provision::DIVERSITY,
        Provision::PHASING,
        Provision::ECC,
    ];
    let clauses = provisions.map(|it| it.clause(vector.context.edition));
    Diagnosis {
        cause:
            "no call at all is received: one of these is broken, or the output is not understood"
                .into(),
        clauses: if vector.system == System::M493 {
            clauses.into()
        } else {
            Vec::new()
        },
    }
}
