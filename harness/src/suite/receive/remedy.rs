//! What a device would have taken in place of a plain call that it missed.
//!
//! Each remedy changes one thing. It counts only if the call is then read as the one that it is.

use dsc_reports::Verdict;
use dsc_spec_model::m493::{Frame, Lane, Place, Provision, Symbol, Word};
use dsc_vectors::{Part, Vector};

use super::blame::{Diagnosis, cite};
use super::help::Help;
use super::judge::Outcome;
use super::player::Player;
use super::variation;
use crate::device::BenchError;

/// Far more than any decoder is known to hold back, in bits.
const LONG_TAIL_BITS: f64 = 1500.0;
/// Errors of a bit clock that slip by a bit in the longest call, and in the shortest.
const CLOCK_ERRORS_PPM: [i16; 4] = [800, -800, 2500, -2500];
const MORE_DOTS: [usize; 4] = [1, 2, 20, 200];

/// A DSC call that is altered, and played again.
struct Retry<'a> {
    player: Player<'a>,
    vector: &'a Vector,
    frame: &'a Frame,
}

impl<'a> Retry<'a> {
    fn of(player: Player<'a>, vector: &'a Vector) -> Option<Self> {
        match &vector.air.parts[..] {
            [Part::Frame(frame)] => Some(Self {
                player,
                vector,
                frame,
            }),
            _ => None,
        }
    }

    fn takes(
        &self,
        lead_s: f64,
        alter: impl FnOnce(&mut Vector, &mut Frame),
    ) -> Result<bool, BenchError> {
        self.player.takes(&self.altered(alter), lead_s)
    }

    fn altered(&self, alter: impl FnOnce(&mut Vector, &mut Frame)) -> Vector {
        let (mut vector, mut frame) = (self.vector.clone(), self.frame.clone());
        alter(&mut vector, &mut frame);
        vector.air.parts[0] = Part::Frame(frame);
        vector
    }
}

/// Whether anything that [`surroundings`] or [`dots`] would try may get one of `vectors` through.
pub(super) fn may_help(player: Player<'_>, vectors: &[&Vector]) -> Result<bool, BenchError> {
    let mut all = Vec::new();
    for retry in vectors.iter().filter_map(|it| Retry::of(player, it)) {
        let (lead_s, bit_s) = (
            player.lead_s(retry.vector),
            1.0 / retry.vector.air.modem.baud,
        );
        for help in MORE_DOTS
            .map(Help::MoreDots)
            .into_iter()
            .chain([Help::DotsFromY])
        {
            let helped = help.given(retry.vector);
            all.extend([lead_s, lead_s + bit_s / 2.0].map(|it| (helped.clone(), it)));
        }
        all.extend(other_starts(retry.vector, lead_s).map(|it| (retry.vector.clone(), it)));
        let tailed = |tail| (retry.altered(|it, _| it.air.parts.push(tail)), lead_s);
        all.extend(tails(retry.vector).map(tailed));
    }
    player.may_take_any(&all)
}

fn tails(vector: &Vector) -> [Part; 2] {
    let tail_s = (LONG_TAIL_BITS / vector.air.modem.baud).max(5.0);
    [Part::Silence(tail_s), Part::Noise(tail_s)]
}

fn other_starts(vector: &Vector, lead_s: f64) -> [f64; 3] {
    let half_a_bit_s = 0.5 / vector.air.modem.baud;
    [0.0, lead_s + half_a_bit_s, lead_s + half_a_bit_s / 2.0]
}

/// What the device needs around a call that the text does not give it: other dots or
/// another rate, more audio after the call, or a start at the right moment.
pub(super) fn surroundings(
    player: Player<'_>,
    vector: &Vector,
) -> Result<Option<Diagnosis>, BenchError> {
    let Some(retry) = Retry::of(player, vector) else {
        return Ok(None);
    };
    let lead_s = player.lead_s(vector);
    for tail in tails(vector) {
        let (sort, advice) = match tail {
            Part::Silence(_) => ("more audio", "--tail 15"),
            _ => ("noise", "--tail 15 --tail-noise"),
        };
        if retry.takes(lead_s, |it, _| it.air.parts.push(tail))? {
            let cause = format!(
                "the device needs {sort} after the call before it reports it: add {advice}"
            );
            return Ok(Some(Diagnosis {
                verdict: Some(Verdict::NotTested),
                ..Diagnosis::new(cause, [])
            }));
        }
    }
    if let Some(diagnosis) = bit_rate(player, vector, lead_s)? {
        return Ok(Some(diagnosis));
    } else if let Some(diagnosis) = dots(player, vector, lead_s)? {
        return Ok(Some(diagnosis));
    }
    for other_s in other_starts(vector, lead_s) {
        if retry.takes(other_s, |_, _| {})? {
            return Ok(Some(variation::timing(vector, &Outcome::Missed)));
        }
    }
    Ok(None)
}

/// The way in which the device's bit clock is off, if another rate gets the call through wherever
/// it starts, and the opposite rate does not.
fn bit_rate(
    player: Player<'_>,
    vector: &Vector,
    lead_s: f64,
) -> Result<Option<Diagnosis>, BenchError> {
    let always_takes = |ppm| -> Result<bool, BenchError> {
        let helped = Help::Rate(ppm).given(vector);
        for quarters in [0.0, 2.0, 1.0, 3.0] {
            if !player.takes(&helped, lead_s + quarters / 4.0 / vector.air.modem.baud)? {
                return Ok(false);
            }
        }
        Ok(true)
    };
    for ppm in CLOCK_ERRORS_PPM {
        if always_takes(ppm)? && !player.takes(&Help::Rate(-ppm).given(vector), lead_s)? {
            let way = if ppm > 0 { "faster" } else { "slower" };
            let cause = format!(
                "the device loses step: it takes a call only if the bits come {way} than they should"
            );
            let clauses = cite(vector, &[Provision::modem(vector.context.band)]);
            return Ok(Some(Diagnosis {
                help: Some(Help::Rate(ppm)),
                ..Diagnosis::new(cause, clauses)
            }));
        }
    }
    Ok(None)
}

/// The dots that the device needs, if it takes the call behind others.
pub(super) fn dots(
    player: Player<'_>,
    vector: &Vector,
    lead_s: f64,
) -> Result<Option<Diagnosis>, BenchError> {
    let Some(retry) = Retry::of(player, vector) else {
        return Ok(None);
    };
    let due = retry.frame.dots().len();
    let takes = |help: Help| player.takes(&help.given(vector), lead_s);
    let mut enough = None;
    for more in MORE_DOTS {
        if takes(Help::MoreDots(more))? {
            enough = Some(more);
            break;
        }
    }
    let count = |more| match more {
        1 | 2 => format!("{} dots", due + more),
        _ => format!("more than {due} dots"),
    };
    let needs = match (takes(Help::DotsFromY)?, enough.map(count)) {
        (true, Some(count)) => format!("{count}, or dots that start with Y"),
        (true, None) => "dots that start with Y".into(),
        (false, Some(count)) => count,
        (false, None) => return Ok(None),
    };
    let cause =
        format!("the device needs {needs}: it misses a call behind {due} that start with B");
    let length = if due > 20 {
        Provision::LONG_DOTS
    } else {
        Provision::SHORT_DOTS
    };
    let clauses = cite(retry.vector, &[length, Provision::PHASING_RULE]);
    Ok(Some(Diagnosis {
        help: Some(enough.map_or(Help::DotsFromY, Help::MoreDots)),
        ..Diagnosis::new(cause, clauses)
    }))
}

/// A common mistake, the provision that it breaks, and how to make a call that shares it.
struct Mistake(&'static str, Option<Provision>, fn(&mut Vector, &mut Frame));

#[rustfmt::skip]
const MISTAKES: &[Mistake] = &[
    Mistake("takes the high tone for Y", Some(Provision::TONE_SENSE), |it, _| it.air.signal.inverted = true),
    Mistake("listens for the tones and rate of the other band", None, |it, _| it.air.modem = it.context.band.other().into()),
    Mistake("hears the tones only in one phase", None, |it, _| it.air.signal.phase_deg = 90.0),
    Mistake("reads the value bits high bit first", Some(Provision::TEN_BIT_CODE),
        |_, frame| recode(frame, |value| u16::from(value.reverse_bits() >> 1) | high_first(7 - value.count_ones()))),
    Mistake("reads the check bits low bit first", Some(Provision::TEN_BIT_CODE),
        |_, frame| recode(frame, |value| u16::from(value) | (7 - value.count_ones() as u16) << 7)),
    Mistake("counts the ones, not the zeros", Some(Provision::TEN_BIT_CODE),
        |_, frame| recode(frame, |value| u16::from(value) | high_first(value.count_ones()))),
    Mistake("counts both format characters in the ECC, or neither", Some(Provision::ECC),
        |it, frame| miscount(frame, it.calls[0].content.sequence.format())),
    Mistake("leaves the EOS out of the ECC", Some(Provision::ECC),
        |it, frame| miscount(frame, it.calls[0].content.sequence.eos())),
    Mistake("uses odd parity for the ECC", Some(Provision::ECC), |_, frame| miscount(frame, Symbol::masked(127))),
];

fn recode(frame: &mut Frame, code: fn(u8) -> u16) {
    for word in frame.words_mut() {
        *word = Word::masked(code(word.value() as u8 & 0x7f));
    }
}

/// A count as the three check bits.
fn high_first(count: u32) -> u16 {
    u16::from((count as u8).reverse_bits() >> 5) << 7
}

fn miscount(frame: &mut Frame, by: Symbol) {
    for lane in Lane::BOTH {
        if let Some(word) = frame.word_mut(lane, Place::Ecc) {
            *word = Symbol::masked(word.value() as u8 ^ by.value()).word();
        }
    }
}

/// Those of `mistakes` that may get a call through. They are tried together, and then by halves.
fn suspected<'a>(
    retry: &Retry<'_>,
    mistakes: &'a [Mistake],
) -> Result<Vec<&'a Mistake>, BenchError> {
    let calls: Vec<_> = mistakes
        .iter()
        .map(|it| (retry.altered(it.2), 0.0))
        .collect();
    let (some, others) = mistakes.split_at(mistakes.len() / 2);
    Ok(match mistakes {
        [only] => vec![only],
        _ if !retry.player.may_take_any(&calls)? => Vec::new(),
        _ => [suspected(retry, some)?, suspected(retry, others)?].concat(),
    })
}

/// The mistake of a device that receives nothing. It is named only if the device takes every one
/// of `vectors` that shares it, and none with any other.
pub(super) fn mistake(
    player: Player<'_>,
    vectors: &[&Vector],
) -> Result<Option<Diagnosis>, BenchError> {
    let retries: Vec<_> = vectors
        .iter()
        .filter_map(|it| Retry::of(player, it))
        .collect();
    let Some((first, others)) = retries.split_first() else {
        return Ok(None);
    };
    let mut shared = Vec::new();
    for mistake in suspected(first, MISTAKES)? {
        let mut holds = first.takes(0.0, mistake.2)?;
        for other in others {
            holds = holds && other.takes(0.0, mistake.2)?;
        }
        shared.extend(holds.then_some(mistake));
    }
    let [Mistake(habit, provision, _)] = shared[..] else {
        return Ok(None);
    };
    let provision = provision.unwrap_or(Provision::modem(first.vector.context.band));
    let cause = format!("no call is received: the device {habit}");
    Ok(Some(Diagnosis::new(
        cause,
        cite(first.vector, &[provision]),
    )))
}
