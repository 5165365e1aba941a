//! What a radio says on its data port, as events and as a log.

use dsc_spec_model::Finding;
use dsc_spec_model::nmea::{CallInformation, Sentence};

use crate::device::nmea::{Collector, Overlong, ReportedCall};
use crate::device::nmea2000::{self, Line};
use crate::device::{Event, What};

/// How long a DSE sentence or a further frame is waited for.
const EXPANSION_S: f64 = 1.5;
/// How an iKonvert starts what it says of itself.
const GATEWAY: &str = "$PDGY";
const MAX_LOG_BYTES: usize = 4 << 20;
/// So many faults make the point.
const MAX_FAULTS: usize = 10;

#[derive(Debug, Default)]
pub(super) struct PortLog {
    collector: Collector,
    bus: nmea2000::Calls,
    /// When the last DSC sentence or frame of a call came.
    called_s: f64,
    faults: usize,
    pub log: String,
}

impl PortLog {
    pub fn note(&mut self, at_s: f64, text: impl std::fmt::Display) {
        if self.log.len() < MAX_LOG_BYTES {
            self.log += &format!("{at_s:.3} {text}\n");
        }
    }

    pub fn take(&mut self, at_s: f64, line: Result<String, Overlong>) -> Vec<Event> {
        let (mut calls, mut faults) = (Vec::new(), Vec::new());
        let line = line
            .map_err(|it| faults.push(it.to_string()))
            .unwrap_or_default();
        if let Some(read) = Line::read(&line) {
            // The rest of a bus is of no concern, and there is much of it.
            if read.pgn != CallInformation::PGN {
                return Vec::new();
            }
            self.note(at_s, format_args!("< {line}"));
            self.called_s = at_s;
            let calls = self.bus.push(read, 0);
            return self.messages(calls);
        } else if !line.trim().is_empty() {
            self.note(at_s, format_args!("< {line}"));
            if Sentence::find(&line).next().is_none() {
                faults.push("a line with no sentence; is the baud rate right?".into());
            }
        }
        for sentence in Sentence::find(&line).filter(|_| !line.starts_with(GATEWAY)) {
            let parsed = sentence.read();
            if sentence.formatter() == "DSC" {
                self.called_s = at_s;
            }
            let whole = self.collector.push(&parsed, sentence.is_intact(), 0);
            calls.extend(whole.into_iter().flatten());
            faults.extend(parsed.findings.iter().map(words));
        }
        self.events(at_s, &line, faults, &calls)
    }

    /// The calls whose expansion or last frames have not come in time.
    pub fn overdue(&mut self, now_s: f64) -> Vec<Event> {
        if now_s <= self.called_s + EXPANSION_S {
            return Vec::new();
        }
        let (told, broken) = (self.collector.flush(), self.bus.flush());
        let mut events = self.events(self.called_s, "", Vec::new(), told.as_slice());
        events.extend(self.messages(broken));
        events
    }

    fn messages(&mut self, calls: Vec<ReportedCall>) -> Vec<Event> {
        let faults = calls.iter().flat_map(|it| &it.findings).map(words);
        self.events(self.called_s, "PGN 129808", faults.collect(), &calls)
    }

    fn events(
        &mut self,
        at_s: f64,
        of: &str,
        faults: Vec<String>,
        calls: &[ReportedCall],
    ) -> Vec<Event> {
        let is_news = !faults.is_empty() && self.faults < MAX_FAULTS;
        self.faults += usize::from(is_news);
        let garbled = is_news.then(|| What::Garbled(format!("{of:.100}: {}", faults.join("; "))));
        let reports = calls.iter().map(|it| What::Report(it.report()));
        let event = |what| Event {
            span_s: at_s..at_s,
            what,
        };
        garbled.into_iter().chain(reports).map(event).collect()
    }
}

fn words(it: &Finding) -> String {
    format!(
        "{}: expected {}, found {}",
        it.subject, it.expected, it.actual
    )
}

#[cfg(test)]
mod tests {
    use dsc_vectors::Key;

    use super::*;

    const ALERT: &str = "CDDSC,12,2173456890,,05,00,0503000415,1234,,,S,E";

    fn take(port_log: &mut PortLog, body: &str) -> Vec<What> {
        let line = format!("${body}*{:02X}", body.bytes().fold(0, |sum, it| sum ^ it));
        port_log
            .take(1.0, Ok(line))
            .into_iter()
            .map(|it| it.what)
            .collect()
    }

    #[test]
    fn another_ships_expansion_is_not_taken_and_the_call_is_not_lost() {
        let mut port_log = PortLog::default();
        assert!(take(&mut port_log, ALERT).is_empty());
        assert!(take(&mut port_log, "CDDSE,1,1,A,2609817540,00,12345678").is_empty());
        assert!(port_log.overdue(2.0).is_empty());
        let what = port_log.overdue(3.0).remove(0).what;
        assert!(
            matches!(what, What::Report(it) if !it.fields.contains_key(&Key::ENHANCED_POSITION))
        );
    }

    #[test]
    fn a_malformed_sentence_is_a_finding_beside_its_call() {
        let whats = take(
            &mut PortLog::default(),
            "CDDSC,12,217345689,,05,00,0503000415,1234,,,S,",
        );
        assert!(
            matches!(&whats[..], [What::Garbled(why), What::Report(_)] if why.contains("ten digits"))
        );
    }
}
