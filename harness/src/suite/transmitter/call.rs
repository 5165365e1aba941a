//! The framing and the content of one call or ATIS sequence.

use std::ops::Range;

use dsc_reports::Verdict;
use dsc_spec_model::m493::{self, Class, Duty, Fields, Parsed, Word, phasing};
use dsc_spec_model::{Document, Finding, atis, m821, m825};

use super::characters::{self, Comparison, Due};
use super::reading::{Reading, Section};
use super::rule::{Rule, cite};
use super::{Check, Kind, Setup, Transmission, dots};
use crate::signal::measure::Heard;

/// A call, with what is needed to judge it as part of a distress attempt.
pub(super) struct Judged {
    pub transmission: Transmission,
    /// Its fields, if they are beyond doubt.
    pub fields: Option<Fields>,
    /// Whether the transmitter was seen to stay silent after it.
    pub then_silent: bool,
    /// How far its times may be off.
    pub doubt_s: f64,
}

/// `sideband_unknown` says that a receiver may have swapped the tones. `time_s` gives the start
/// of an element.
pub(super) fn judge(
    reading: &Reading<'_>,
    setup: &Setup,
    sideband_unknown: bool,
    time_s: impl Fn(isize) -> f64,
) -> Judged {
    let (words, call) = (reading.words, &reading.call);
    let (kind, document) = match reading.is_atis() {
        true => (Kind::Atis, Document::M1159),
        false => (Kind::Call, setup.context.edition.document()),
    };
    let comparison = Comparison {
        words,
        stop: words.stop_before(reading.slots() + if call.ended { 0 } else { 2 }),
        document,
    };
    let mut dues = [characters::opening(call), characters::body(call, 1)].concat();
    let [format, diversity] = [Rule::FORMAT, Rule::DIVERSITY].map(|it| comparison.check(it, &dues));
    // Where the lanes are wrong, only the ECC can show that the symbols were picked out rightly.
    let orderly = format.verdict.max(diversity.verdict) != Verdict::Fail;
    let trusted = call.verified || orderly && characters::is_trusted(&words, call);
    dues.extend(characters::closing(
        call,
        trusted,
        reading.expansion.as_ref(),
    ));

    let parsed = m493::parse(&call.symbols, setup.context);
    let fields = Some(&parsed.fields).filter(|it| trusted && it.call_type().is_some());
    let allowed = dots::allowed(fields, setup.context, document);
    let (dot_bits, dots) = dots::judge(&words, &allowed, document);
    let mut checks = vec![
        tone_sense(&comparison, sideband_unknown),
        comparison.code(&dues),
        dots,
    ];
    checks.extend(phasing(&comparison, &dues));
    checks.extend([format, diversity, end(&comparison, call, &dues)]);
    checks.push(comparison.check(Rule::ECC, &dues));
    checks.extend(content(reading, &parsed, trusted, document, setup.class));
    if let Some(expansion) = reading.expansion.as_ref().filter(|_| kind == Kind::Call) {
        checks.extend(expanded(&comparison, expansion, fields, setup, &mut dues));
    }

    let bits = comparison.stop.unwrap_or(reading.slots() * Word::BITS) as isize;
    let span_s = time_s(words.start - dot_bits as isize)..time_s(words.start + bits);
    let expansion = reading.expansion.as_ref();
    Judged {
        transmission: Transmission {
            dot_bits: Some(dot_bits),
            symbols: call.symbols.clone(),
            expansion_symbols: expansion.map_or_else(Vec::new, |it| it.symbols.clone()),
            checks,
            characters: characters::list(reading, &dues),
            ..Transmission::new(kind, span_s)
        },
        fields: fields.cloned(),
        doubt_s: 0.0,
        then_silent: (bits + 1..bits + 30).all(|at| words.element(at).heard == Heard::Quiet),
    }
}

/// Keying with no call in it, which is the transmitter's fault only if it was heard `whole`.
pub(super) fn unframed(span_s: Range<f64>, setup: &Setup, whole: bool) -> Transmission {
    let clause = Rule::PHASING.clause(setup.context.edition.document());
    let caveat = (!whole).then_some("it may be part of a call, or another kind of signal");
    let check = Check::pass(Rule::PHASING.0, clause).but(Verdict::Fail, "no phasing sequence");
    Transmission {
        checks: vec![check.with_caveat(Verdict::Inconclusive, caveat)],
        ..Transmission::new(Kind::Unframed, span_s)
    }
}

fn tone_sense(comparison: &Comparison<'_>, sideband_unknown: bool) -> Check {
    let rule = Rule::TONE_SENSE;
    let check = Check::pass(rule.0, rule.clause(comparison.document));
    if !comparison.words.coding.swapped {
        return check;
    }
    let caveat = sideband_unknown.then_some("a receiver on the lower sideband does the same");
    let check = check.but(Verdict::Fail, "B is on the lower tone");
    check.with_caveat(Verdict::Inconclusive, caveat)
}

fn phasing(comparison: &Comparison<'_>, dues: &[Due]) -> Vec<Check> {
    let mut checks = [Rule::DX_PHASING, Rule::RX_PHASING]
        .map(|it| comparison.check(it, dues))
        .to_vec();
    let words = comparison.words;
    let count = Check::pass(Rule::PHASING.0, Rule::PHASING.clause(comparison.document));
    let dx = phasing::Character::all().next().map(|first| first.symbol());
    let before = words.at_bit(-2 * Word::BITS as isize);
    let silent = (0..Word::BITS as isize).all(|at| words.element(at).heard == Heard::Quiet);
    if before.is_sure() && before.symbol() == dx {
        checks.insert(0, count.but(Verdict::Fail, "more than six DX characters"));
    } else if silent
        && (0..140)
            .find(|&at| words.element(at).heard != Heard::Quiet)
            .is_some_and(|at| words.element(at + 1).heard == Heard::Sure)
    {
        checks.insert(
            0,
            count.but(Verdict::Fail, "its first characters were never sent"),
        );
    }
    checks
}

fn end(comparison: &Comparison<'_>, call: &Section, dues: &[Due]) -> Check {
    let check = comparison.check(Rule::EOS, dues);
    // Damage could hide an end, so all of the call must have been heard.
    let heard =
        |stop: usize| (0..stop / Word::BITS).all(|slot| comparison.words.get(slot).is_sure());
    match !call.ended && comparison.stop.is_some_and(heard) {
        true => check.but(Verdict::Fail, "the transmission stops without one"),
        false => check,
    }
}

fn content(
    reading: &Reading<'_>,
    parsed: &Parsed,
    trusted: bool,
    document: Document,
    class: Option<Class>,
) -> Vec<Check> {
    let call = &reading.call;
    // The ECC lets one garbled call in 128 through, so a finding needs its own symbols to be firm.
    let found = |finding: &Finding| {
        let field = finding.position.and_then(|at| parsed.layout.field_at(at));
        let span = field.and_then(|field| parsed.layout.span(field));
        let mut span = span.unwrap_or(0..call.symbols.len());
        let firm = span.all(|index| characters::is_firm(&reading.words, call, index));
        let caveat = (!firm).then_some("reception may have changed it");
        Check::found(finding).with_caveat(Verdict::Inconclusive, caveat)
    };
    let table = parsed.rows.first().map(|row| row.table());
    let check = Check::pass(
        Rule::CONTENT.0,
        table.unwrap_or(Rule::CONTENT.clause(document)),
    );
    if !trusted {
        return vec![check.but(Verdict::Inconclusive, "not every symbol is certain")];
    }
    if let Some(atis) = atis::parse(&call.symbols) {
        return findings(&atis.findings, found, check);
    }
    if let Some(vts) = m825::parse(&call.symbols) {
        let check = Check::pass(Rule::CONTENT.0, cite(Document::M825, "A1/8.1"));
        return findings(&vts.findings, found, check);
    }
    let all = Vec::from_iter(
        parsed
            .findings
            .iter()
            .cloned()
            .chain(parsed.not_to_be_sent()),
    );
    let mut checks = findings(&all, found, check);
    if let Some((class, row)) = class.zip(parsed.rows.first()) {
        let check = Check::pass("class", row.table());
        checks.push(match parsed.duty_to_send(class) {
            Duty::NotAllowed => {
                let detail = format!("a {} is not to send this {}", class.label(), row.name());
                check.but(Verdict::Fail, detail.replace("a class", "class"))
            }
            _ => check,
        });
    }
    checks
}

fn findings(
    findings: &[Finding],
    found: impl Fn(&Finding) -> Check,
    otherwise: Check,
) -> Vec<Check> {
    match findings {
        [] => vec![otherwise],
        _ => findings.iter().map(found).collect(),
    }
}

/// Judges an expansion, and adds its words to `dues`.
fn expanded(
    comparison: &Comparison<'_>,
    expansion: &Section,
    call: Option<&Fields>,
    setup: &Setup,
    dues: &mut Vec<Due>,
) -> Vec<Check> {
    let trusted = characters::is_trusted(&comparison.words, expansion);
    let own = [
        characters::body(expansion, 0),
        characters::closing(expansion, trusted, None),
    ]
    .concat();
    dues.extend(&own);
    if comparison.document != Document::M493E16 {
        return Vec::new();
    }
    let clause = cite(Document::M493E16, "A1/T4.11");
    let parts = [Rule::DIVERSITY, Rule::EOS, Rule::ECC].map(|rule| comparison.check(rule, &own));
    let parts = parts.into_iter().chain([comparison.code(&own)]).rev();
    let mut framing = Check::pass("expansion framing", clause);
    if let Some(worst) = parts
        .max_by_key(|it| it.verdict)
        .filter(|it| it.verdict != Verdict::Pass)
    {
        let caveat = Some("the framing of M.821 is known only from recordings");
        framing = framing
            .but(worst.verdict, worst.to_string())
            .with_caveat(Verdict::Advisory, caveat);
    }
    let mut checks = vec![framing];
    if let Some((sequence, call)) = expansion.sequence().filter(|_| trusted).zip(call) {
        let parsed = m821::parse(&sequence, call, setup.context.edition);
        checks.extend(findings(
            &parsed.findings,
            Check::found,
            Check::pass("expansion", clause),
        ));
    }
    checks
}
