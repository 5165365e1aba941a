//! Faults that are made by changing the messages to and from a reference station.

use super::*;
use crate::device::Simulated;

/// What a station has been told and has done since its reset.
#[derive(Default)]
pub(super) struct Past {
    pub identity: String,
    pub now_s: f64,
    pub heard: Vec<Vec<u8>>,
    pub actions: Vec<String>,
    pub sent: Vec<Vec<u8>>,
}

impl Past {
    pub fn count(&self, action: &str) -> usize {
        self.actions.iter().filter(|it| *it == action).count()
    }

    /// Whether these five symbols are its identity.
    pub fn is_own(&self, symbols: &[u8]) -> bool {
        let digits: String = symbols.iter().map(|it| format!("{it:02}")).collect();
        digits.starts_with(&self.identity)
    }

    /// Its acknowledgement of a relay about some other ship.
    pub fn relay_acknowledgement(&self) -> Value {
        let digits = format!("{}0", self.identity);
        let own = (0..5).map(|at| digits[2 * at..][..2].parse().unwrap());
        let casualty = [
            112, 21, 73, 45, 68, 90, 107, 99, 99, 99, 99, 99, 88, 88, 100, 122,
        ];
        let symbols = [120, 0, 21, 79, 6, 30, 112]
            .into_iter()
            .chain(own)
            .chain(casualty);
        serde_json::json!({"type": "transmit", "symbols": symbols.collect::<Vec<u8>>()})
    }

    /// How many alerts it has sent.
    pub fn alerts(&self) -> usize {
        self.sent.iter().filter(|it| it[0] == 112).count()
    }

    /// The symbol at this index of the last call that it heard.
    pub fn last(&self, at: usize) -> Option<u8> {
        self.heard.last()?.get(at).copied()
    }
}

pub(super) type Fault = fn(&Past, &mut Value);

pub(super) fn symbols(message: &Value, kind: &str) -> Vec<u8> {
    let symbols = serde_json::from_value(message["symbols"].clone());
    symbols
        .ok()
        .filter(|_| message["type"] == kind)
        .unwrap_or_default()
}

pub(super) fn is_alert(message: &Value) -> bool {
    symbols(message, "transmit").first() == Some(&112)
}

/// Whether it is a message of this type, with a call that has these symbols at these indices.
pub(super) fn has(message: &Value, kind: &str, wanted: &[(usize, u8)]) -> bool {
    let symbols = symbols(message, kind);
    !symbols.is_empty() && wanted.iter().all(|(at, it)| symbols.get(*at) == Some(it))
}

pub(super) fn drop_if(message: &mut Value, is_so: bool) {
    if is_so {
        message.take();
    }
}

/// Sets one symbol of the transmissions that have those others.
pub(super) fn alter(
    message: &mut Value,
    wanted: &[(usize, u8)],
    at: usize,
    change: impl Fn(u8) -> u8,
) {
    if has(message, "transmit", wanted) {
        resend(message, |call| call[at] = change(call[at]));
    }
}

pub(super) fn retone(message: &mut Value, old: Value, new: Value) {
    if message["type"] == "alarm" && message["tones"] == old {
        message["tones"] = new;
    }
}

pub(super) fn tampered(fault: Fault) -> VirtualLink {
    let mut past = Past::default();
    let station = Tampered::new(SimOptions::default(), move |message| {
        let before = message.clone();
        past.now_s = before["at"].as_f64().unwrap_or(past.now_s);
        past.heard
            .extend((before["type"] == "receive").then(|| symbols(&before, "receive")));
        fault(&past, message);
        match before["type"].as_str() {
            Some("reset") => {
                past = Past {
                    identity: before["identity"].as_str().unwrap_or_default().into(),
                    ..Past::default()
                }
            }
            Some("do") => past
                .actions
                .extend(before["action"].as_str().map(String::from)),
            Some("transmit") => past
                .sent
                .push([symbols(&before, "transmit"), vec![0]].concat()),
            _ => {}
        }
    });
    VirtualLink::new(Box::new(station))
}

/// A reference station with one of its own faults.
pub(super) fn faulty(name: &str) -> VirtualLink {
    let options = SimOptions {
        fault: Some(name.into()),
        ..SimOptions::default()
    };
    VirtualLink::new(Box::new(Simulated::new(options).unwrap()))
}
