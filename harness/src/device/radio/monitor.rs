//! What a radio says on its data port, as events and as a log.

use dsc_spec_model::nmea::Sentence;

use crate::device::nmea::{Collector, Overlong};
use crate::device::{Event, What};

/// How long a DSE sentence is waited for.
const EXPANSION_S: f64 = 1.5;
const MAX_LOG_BYTES: usize = 4 << 20;
/// So many faults make the point.
const MAX_FAULTS: usize = 10;

#[derive(Debug, Default)]
pub(super) struct Monitor {
    collector: Collector,
    /// When the last DSC sentence came.
    called_s: f64,
    faults: usize,
    pub log: String,
}

impl Monitor {
    pub fn note(&mut self, at_s: f64, text: impl std::fmt::Display) {
        if self.log.len() < MAX_LOG_BYTES {
            self.log += &format!("{at_s:.3} {text}\n");
        }
    }

    pub fn take(&mut self, at_s: f64, line: Result<String, Overlong>) -> Vec<Event> {
        let (mut whats, mut faults) = (Vec::new(), Vec::new());
        let line = line
            .map_err(|it| faults.push(it.to_string()))
            .unwrap_or_default();
        if !line.trim().is_empty() {
            self.note(at_s, format_args!("< {line}"));
            if Sentence::find(&line).next().is_none() {
                faults.push("a line with no sentence; is the baud rate right?".into());
            }
        }
        for sentence in Sentence::find(&line) {
            let parsed = sentence.read();
            if sentence.formatter() == "DSC" {
                self.called_s = at_s;
            }
            let calls = self.collector.push(&parsed, sentence.is_intact(), 0);
            whats.extend(calls.iter().flatten().map(|it| What::Report(it.report())));
            let fault = |it: &dsc_spec_model::Finding| {
                format!(
                    "{}: expected {}, found {}",
                    it.subject, it.expected, it.actual
                )
            };
            faults.extend(parsed.findings.iter().map(fault));
        }
        if !faults.is_empty() && self.faults < MAX_FAULTS {
            self.faults += 1;
            whats.insert(
                0,
                What::Garbled(format!("{line:.100}: {}", faults.join("; "))),
            );
        }
        whats
            .into_iter()
            .map(|what| Event {
                span_s: at_s..at_s,
                what,
            })
            .collect()
    }

    /// The call whose expansion has not come in time.
    pub fn overdue(&mut self, now_s: f64) -> Option<Event> {
        let told = (now_s > self.called_s + EXPANSION_S).then(|| self.collector.flush())??;
        Some(Event {
            span_s: self.called_s..self.called_s,
            what: What::Report(told.report()),
        })
    }
}

#[cfg(test)]
mod tests {
    use dsc_vectors::Key;

    use super::*;

    const ALERT: &str = "CDDSC,12,2173456890,,05,00,0503000415,1234,,,S,E";

    fn take(monitor: &mut Monitor, body: &str) -> Vec<What> {
        let line = format!("${body}*{:02X}", body.bytes().fold(0, |sum, it| sum ^ it));
        monitor
            .take(1.0, Ok(line))
            .into_iter()
            .map(|it| it.what)
            .collect()
    }

    #[test]
    fn another_ships_expansion_is_not_taken_and_the_call_is_not_lost() {
        let mut monitor = Monitor::default();
        assert!(take(&mut monitor, ALERT).is_empty());
        assert!(take(&mut monitor, "CDDSE,1,1,A,2609817540,00,12345678").is_empty());
        assert!(monitor.overdue(2.0).is_none());
        let what = monitor.overdue(3.0).unwrap().what;
        assert!(
            matches!(what, What::Report(it) if !it.fields.contains_key(&Key::ENHANCED_POSITION))
        );
    }

    #[test]
    fn a_malformed_sentence_is_a_finding_beside_its_call() {
        let whats = take(
            &mut Monitor::default(),
            "CDDSC,12,217345689,,05,00,0503000415,1234,,,S,",
        );
        assert!(
            matches!(&whats[..], [What::Garbled(why), What::Report(_)] if why.contains("ten digits"))
        );
    }
}
