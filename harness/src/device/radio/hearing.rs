//! What a radio shows of the calls that it is played, and whether its silence means anything.
//!
//! It shows a call by reporting it on its data port, or by answering it. One that shows too little
//! may have stopped listening, as some do until a key is pressed. So it is then played a plain call.

use dsc_spec_model::Band;
use dsc_spec_model::m493::symbols::{ALL_SHIPS, DISTRESS, INDIVIDUAL};
use dsc_spec_model::m493::{CallType, Field, Symbol, parse};
use dsc_vectors::{Air, Content, Key, Library, Meaning, Sent, System};

use super::link::{HOME, RadioLink, unable};
use super::observed::Sign;
use crate::device::{BenchError, Heard, Link, LinkError, Report, What};

/// How long after the last bit a report is waited for.
const REPORT_S: f64 = 3.0;
/// More reports than any case has calls.
const MAX_REPORTS: usize = 100;
/// How many types of call are tried on a data port that has yet to show one.
const TYPES_TRIED: usize = 3;
const MUTE: &str = "the radio has stopped listening, and nobody brought it to rest";

impl RadioLink {
    /// Plays `air`, which holds these calls, or ready `samples` of it.
    pub(super) fn hear(
        &mut self,
        air: &Air,
        calls: &[Sent],
        samples: Option<&[f32]>,
    ) -> Result<Heard, LinkError> {
        let like = calls.first().and_then(|it| call_type(&it.meaning));
        let sign = like.map_or_else(|| self.surest_sign(), |it| self.sign_of(it));
        if self.observed.lost.contains(&sign) {
            return unable(MUTE);
        }
        let is_first = |at: usize| calls[..at].iter().all(|it| it.content != calls[at].content);
        let due = (0..calls.len()).filter(|&at| is_first(at)).count();
        let is_short = |it: &Heard| it.reports.iter().filter(|it| it.valid).count() < due.max(1);
        let mut heard = self.play(sign, air, calls, samples)?;
        if is_short(&heard) && !self.is_silence_sound(sign, like)? {
            heard = self.play(sign, air, calls, samples)?;
        }
        match is_short(&heard) && due > 1 && self.observed.waits_for_key {
            true => unable("the radio waits for a key after one call, and so misses the next"),
            false => Ok(heard),
        }
    }

    pub(super) fn sign_of(&self, call: CallType) -> Sign {
        match self.abilities.answered == Some(call) && !self.reported().any(|it| it == call) {
            true => Sign::Answer,
            false => Sign::Report,
        }
    }

    /// A radio that has a call in hand need not answer a test (A4/3.3.4).
    pub(super) fn surest_sign(&self) -> Sign {
        let has_port = self.reported().next().is_some();
        (self.abilities.answered)
            .filter(|_| self.is_at_rest() || !has_port)
            .map_or(Sign::Report, |it| self.sign_of(it))
    }

    pub(super) fn reported(&self) -> impl Iterator<Item = CallType> + use<> {
        self.abilities.reported.clone().into_iter().flatten()
    }

    /// Whether the radio was listening when it showed too little. If not, it now is.
    pub(super) fn is_silence_sound(
        &mut self,
        sign: Sign,
        like: Option<CallType>,
    ) -> Result<bool, LinkError> {
        let shown = self.observed.shown.iter().copied();
        let shown = shown.filter(|&it| self.sign_of(it) == sign);
        // Twice, since much depends on it.
        let types = match shown.min_by_key(|&it| Some(it) != like) {
            Some(known) => vec![known; 2],
            None if sign == Sign::Answer => Vec::new(),
            None if self.observed.has_reported => self.port_probes(),
            None => return self.check_port().map(|_| true),
        };
        if types.is_empty() || self.shows_any(&types)?.is_some() {
            return Ok(true);
        } else if !self.bring_to_rest()? {
            self.observed.lost.push(sign);
            return unable(MUTE);
        } else if self.shows_any(&types)?.is_none() {
            let why = "the radio no longer shows a plain call, even at rest: look at the wiring, \
                and add --resume";
            return Err(BenchError::Broken(why.into()).into());
        }
        self.observed.waits_for_key |= sign == Sign::Report;
        Ok(false)
    }

    /// Types that the data port is said to report, with those that sound no alarm first.
    pub(super) fn port_probes(&mut self) -> Vec<CallType> {
        let mut types: Vec<_> = self
            .reported()
            .filter(|&it| self.plain(it).is_some())
            .collect();
        types.sort_by_key(|it| it.name().starts_with("distress"));
        // An alert is for everyone, so it tells a wrong MMSI from a dead port.
        let alert = types
            .extract_if(.., |it| *it == CallType::DistressAlert)
            .next();
        types.truncate(TYPES_TRIED - 1);
        types.extend(alert);
        types
    }

    /// Plays a plain call of each type until one is shown, and gives that.
    pub(super) fn shows_any(&mut self, types: &[CallType]) -> Result<Option<CallType>, LinkError> {
        for &call in types {
            if self.probe(call)?.reports.iter().any(|it| it.valid) {
                return Ok(Some(call));
            }
        }
        Ok(None)
    }

    /// Plays a plain call from a station that the radio has not heard.
    pub(super) fn probe(&mut self, call: CallType) -> Result<Heard, LinkError> {
        let Some(mut content) = self.plain(call) else {
            return Ok(Heard::default());
        };
        self.observed.probes += 1;
        let number = 7 * (super::data_port::clock_s() as u64) + self.observed.probes;
        let digits = [number / 100, number].map(|it| Symbol::masked((it % 100) as u8));
        for field in [Field::SelfId, Field::Casualty] {
            let other = content
                .field(field)
                .map(|it| [&it[..2], &digits, &it[4..]].concat());
            content = (other.and_then(|it| content.with_field(field, &it))).unwrap_or(content);
        }
        let air = Air::new(self.context.band, vec![content.part(self.context)]);
        let sent = Sent::legal(content, self.context);
        self.play(self.sign_of(call), &air, &[sent], None)
    }

    /// The suite's own plain call of this type, addressed to the radio.
    pub(super) fn plain(&mut self, call: CallType) -> Option<Content> {
        if self.observed.plain.is_empty() {
            let own = self.section().identity.0.symbols();
            let addressed = |sent: &Sent| {
                let content = match sent.content.sequence.format() {
                    INDIVIDUAL => sent.content.with_field(Field::Address, &own)?,
                    DISTRESS | ALL_SHIPS => sent.content.clone(),
                    _ => return None,
                };
                Some((call_type(&sent.meaning)?, content))
            };
            let library = Library::built_in_for(&[]);
            let all = library.vectors(self.context).iter();
            let plain = all.filter(|it| it.system == System::M493 && it.controls.is_empty());
            self.observed.plain = plain.filter_map(|it| addressed(it.plain_call()?)).collect();
        }
        let found = self.observed.plain.iter().find(|it| it.0 == call);
        found.map(|it| it.1.clone())
    }

    fn play(
        &mut self,
        sign: Sign,
        air: &Air,
        calls: &[Sent],
        samples: Option<&[f32]>,
    ) -> Result<Heard, LinkError> {
        if !self.is_at_rest() && (sign == Sign::Answer || self.observed.waits_for_key) {
            self.bring_to_rest()?;
        }
        self.begin(Some(HOME))?;
        let types: Vec<_> = calls.iter().map(|it| call_type(&it.meaning)).collect();
        let is_answered = |it: &Option<_>| it.is_some_and(|it| self.abilities.draws_answer(it));
        let draws_answer = types.iter().any(is_answered);
        let is_engaging = !types.iter().all(is_answered);
        let end_s = self.put_on_air(air, samples, is_engaging)?.end;
        let wait_s = match (draws_answer, self.observed.answer_s, self.context.band) {
            (false, ..) => REPORT_S,
            (_, Some(answer_s), _) => REPORT_S + 2.0 * answer_s,
            (.., Band::Vhf) => 6.0,
            (.., Band::Hf) => 35.0,
        };
        let (mut heard, mut is_awaited) = (Heard::default(), draws_answer);
        while heard.reports.len() < MAX_REPORTS {
            let is_whole = !is_awaited && heard.reports.len() >= calls.len().max(1);
            let events = self.advance(end_s + if is_whole { 0.0 } else { wait_s })?;
            if events.is_empty() {
                break;
            }
            for event in events {
                match event.what {
                    What::Report(report) if sign == Sign::Report || calls.is_empty() => {
                        heard.reports.push(report)
                    }
                    What::Garbled(why) => heard.garbled = Some(why),
                    What::Transmission(..) => {
                        is_awaited = false;
                        let answers = self.answers(end_s);
                        heard
                            .reports
                            .extend(answers.into_iter().filter(|_| sign == Sign::Answer));
                    }
                    _ => {}
                }
            }
        }
        if let (&[Some(call)], true) = (&types[..], heard.reports.iter().any(|it| it.valid))
            && !self.observed.shown.contains(&call)
            && self.plain(call).is_some()
        {
            self.observed.shown.push(call);
        }
        heard.output.clone_from(&self.case.port_log.log);
        Ok(heard)
    }

    /// The acknowledgements that have come, each as a report of the call that it answers.
    fn answers(&mut self, called_s: f64) -> Vec<Report> {
        let mut reports = Vec::new();
        for call in std::mem::take(&mut self.case.calls) {
            let fields = parse(&call.symbols, self.context).fields;
            let (meaning, at_s) = (Meaning::from(&fields), call.start_s - self.case.zero_s);
            let kind = fields.call_type();
            let is_answer = matches!(
                kind,
                Some(CallType::TestAcknowledgement | CallType::PollingAcknowledgement)
            );
            let name = kind.map_or("a call", CallType::name);
            let to = fields.to.map_or(String::new(), |it| format!(" to {it}"));
            (self.case.port_log).note(at_s, format_args!("< on air: {name}{to}"));
            if let Some(to) = meaning.get(Key::TO).filter(|_| is_answer) {
                self.observed
                    .answer_s
                    .get_or_insert((at_s - called_s).max(0.0));
                reports.push(Report {
                    fields: [(Key::FROM, to.clone())].into(),
                    rejected: Some(false),
                    ..Report::default()
                });
            }
        }
        reports
    }
}

fn call_type(call: &Meaning) -> Option<CallType> {
    call.get(Key::CALL_TYPE)?.as_str()?.parse().ok()
}
