//! The dot pattern (A1/3.4).

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::m493::{self, CallType, Context, Edition, Fields};
use dsc_spec_model::m1082::Message;
use dsc_spec_model::{Band, Document, atis};

use super::Check;
use super::rule::Rule;
use super::words::Words;
use crate::signal::measure::Heard;

const SHORT: usize = 20;
const LONG: usize = 200;
/// Whatever comes before a call may alternate for this many bits by chance.
const CHANCE: usize = 4;

/// The lengths that a call may have, the proper one first. `fields` are those of a sound call.
pub(super) fn allowed(fields: Option<&Fields>, context: Context, document: Document) -> Vec<usize> {
    if document == Document::M1159 {
        return vec![atis::DOT_BITS, 0];
    }
    let Some(fields) = fields else {
        return if context.band == Band::Vhf {
            vec![SHORT]
        } else {
            vec![SHORT, LONG]
        };
    };
    let proper = m493::dot_bits(fields, context);
    // Edition 10's note to A1/3.4.2 lets a reply to a ship have the long pattern too.
    let lenient = context == Context::new(Edition::E10, Band::Hf)
        && fields.eos == Some(m493::symbols::EOS_REPLY)
        && !fields.to.is_some_and(m493::Identity::is_coast)
        && !fields.call_type().is_some_and(CallType::is_distress);
    // M.1082 A1/2.5.4 gives this call the form of a reply, and the EOS of one that is none.
    let is_ending = matches!(Message::of(fields), Some(Message::Ended(_)));
    if is_ending && proper == LONG {
        vec![LONG, SHORT]
    } else if lenient {
        vec![proper, LONG]
    } else {
        vec![proper]
    }
}

/// The dots that were seen, and whether they are one of the `allowed` lengths.
pub(super) fn judge(words: &Words<'_>, allowed: &[usize], document: Document) -> (usize, Check) {
    // Counting back from the phasing, which is the one fixed point.
    let back = |count: usize| words.element(-1 - count as isize);
    let heard = |count| back(count).heard;
    let is_tone = |count| back(count).is_tone();
    let is_dot =
        |&count: &usize| is_tone(count) && (count == 0 || back(count).bit != back(count - 1).bit);
    let run = (0..).take_while(is_dot).count();
    // A tone that leads in lends its last bit to the pattern.
    let lent = usize::from(run > 0 && is_tone(run));
    // The first few may be noise, or the ramp of the transmitter's power.
    let doubtful = (0..run)
        .rev()
        .take_while(|&count| heard(count) != Heard::Sure);
    let least = run - doubtful.count().max(lent);

    let reached = allowed.iter().filter(|&due| run <= due + CHANCE).min();
    let due = *reached.or(allowed.iter().max()).unwrap_or(&SHORT);
    let rule = if due == LONG {
        Rule::LONG_DOTS
    } else {
        Rule::SHORT_DOTS
    };
    let figure = |bits: usize| {
        let limit = Some(due as f64);
        let figure = Measurement::new(rule.0, bits as f64, 0.0, "bits").within(limit, limit);
        Check::measured(rule.0, rule.clause(document), figure)
    };
    let by_chance = run <= due + CHANCE && (least <= due || due == 0);
    if run >= due && by_chance {
        return (due, figure(due));
    }
    let doubt = |why| (run, figure(run).but(Verdict::Inconclusive, why));
    if run > due {
        let sure = (due..run)
            .filter(|&count| heard(count) == Heard::Sure)
            .count();
        return match run > due + 4 * CHANCE || sure > lent && least == run - lent {
            true if heard(run) == Heard::Quiet => (run, figure(run)),
            true => (run, figure(run).but(Verdict::Fail, "that many at least")),
            false => doubt("noise before the call may have lengthened it"),
        };
    }
    let missing = run..due;
    let abrupt = run < 2 || heard(run - 1) == Heard::Sure || heard(run - 2) == Heard::Sure;
    // The bit in which the signal starts may be part of a bit, and so neither tone nor silence.
    let silent = (run + 1..=run + CHANCE).all(|count| heard(count) == Heard::Quiet)
        && !(run + 1..missing.end).any(is_tone)
        && (heard(run) == Heard::Quiet || missing.len() > 1);
    if silent && abrupt {
        return (run, figure(run));
    }
    if run > 0 && heard(run - 1) == Heard::Sure && heard(run) == Heard::Sure {
        let detail = "the bits before those do not alternate";
        let mut check = figure(run).but(Verdict::Fail, detail);
        let led_in = run > CHANCE
            && missing
                .into_iter()
                .all(|count| back(count).bit == back(run).bit || !is_tone(count));
        if !led_in {
            check.clause = Rule::DOTS.clause(document);
        }
        return (run, check);
    }
    doubt("noise, a squelch or the start of the recording may hide the rest")
}
