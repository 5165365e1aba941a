//! The trace of a case, as the monitor is to be told it.

use std::ops::Range;

use dsc_reports::Verdict;
use dsc_spec_model::m825::fast;
use dsc_spec_model::monitor::{Arrival, Event, Transmission, What};
use dsc_vectors::{Content, Framing, Part};

use crate::device::Order;
use crate::suite::sent_call::SentCall;

/// What has happened in a case, as the monitor is to be told it.
#[derive(Debug, Default)]
pub(super) struct Witness {
    pub events: Vec<Event<Order>>,
    /// Until when every transmission is known.
    pub known_s: f64,
    /// The first transmission that was illegal or ill framed. Nothing after it can be judged.
    pub flawed: Option<(f64, SentCall)>,
}

impl Witness {
    pub fn note(&mut self, span_s: Range<f64>, what: What<Order>) {
        self.events.push(Event::new(span_s, what));
    }

    /// A call of the bench's that was `meant` so, and went on air as `sent`.
    pub fn heard(
        &mut self,
        span_s: Range<f64>,
        content: &Content,
        channel: Option<String>,
        [meant, sent]: [&Part; 2],
    ) {
        let arrival = match (meant, sent) {
            (Part::Frame(meant), Part::Frame(sent)) => {
                Arrival::of(meant, sent, content.sequence.symbols().len())
            }
            _ if meant == sent => Arrival::Clear,
            (_, Part::Framed(bits)) if has_wrong_checksum(bits) => Arrival::Spoilt(Vec::new()),
            _ => Arrival::Doubtful,
        };
        self.note(span_s, What::Heard(transmission(content, channel), arrival));
    }

    /// A transmission of the device's, which it gave no later than `given_s`.
    pub fn sent(&mut self, sent_call: &SentCall, given_s: f64) {
        let at_s = given_s.min(sent_call.span_s.start);
        self.known_s = self.known_s.max(at_s);
        match &sent_call.content {
            _ if self.flawed.is_some() => {}
            Some(content) if sent_call.verdict() != Verdict::Fail => {
                let what = What::Sent(transmission(content, sent_call.channel.clone()));
                let mut event = Event::new(sent_call.span_s.clone(), what);
                event.at_s = at_s;
                self.events.push(event);
            }
            _ => self.flawed = Some((at_s, sent_call.clone())),
        }
    }
}

/// Whether it is a packet of M.825 in which nothing is lost, so that nothing can be mended.
fn has_wrong_checksum(bits: &[bool]) -> bool {
    fast::find(bits).pop().is_some_and(|it| {
        it.symbols.iter().chain([&it.checksum]).all(Option::is_some) && it.packet().is_none()
    })
}

fn transmission(content: &Content, channel: Option<String>) -> Transmission {
    let mut call = Transmission::new(content.sequence.clone());
    call.expansion.clone_from(&content.expansion);
    (call.channel, call.own_framing) = (channel, content.framing != Framing::default());
    call
}
