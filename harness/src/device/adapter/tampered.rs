//! A reference station whose messages are altered on their way, to make variants and faults of it.

use dsc_spec_model::m493::Deframer;
use serde_json::{Value, json};

use super::{Body, Greeting, Program, Reply, Request};
use crate::device::{Emission, LinkError, SimOptions, Simulated};

pub(crate) struct Tampered {
    station: Simulated,
    edit: Box<dyn FnMut(&mut Value) + Send>,
}

impl Tampered {
    /// `edit` is handed every message in both directions, and drops one by making it null. It may
    /// make a list of a reply. A call in the framing of M.493 has `symbols`, which on the way in
    /// only tell what its `bits` hold.
    pub fn new(options: SimOptions, edit: impl FnMut(&mut Value) + Send + 'static) -> Self {
        Self {
            station: Simulated::new(options).unwrap(),
            edit: Box::new(edit),
        }
    }
}

impl Program for Tampered {
    fn greeting(&self) -> &Greeting {
        self.station.greeting()
    }

    fn exchange(&mut self, request: &Request) -> Result<Vec<Reply>, LinkError> {
        let mut message = json!(request);
        if let Body::Receive(signal) = &request.body {
            spell(&mut message, signal.emission(0).unwrap());
        }
        (self.edit)(&mut message);
        if message["type"] == "receive" {
            message["symbols"].take();
        } else if message.is_null() {
            message = json!({"type": "tick", "at": request.at});
        }
        let replies = self
            .station
            .answer(&serde_json::from_value(message).unwrap());
        let edited = replies.into_iter().flat_map(|reply| {
            let mut message = json!(reply);
            if let Reply::Transmit(signal) = &reply
                && spell(&mut message, signal.emission(0).unwrap())
            {
                message["bits"].take();
            }
            (self.edit)(&mut message);
            match message {
                Value::Null => Vec::new(),
                Value::Array(_) => serde_json::from_value(message).unwrap(),
                _ => vec![serde_json::from_value(message).unwrap()],
            }
        });
        Ok(edited.collect())
    }
}

/// Gives a message the symbols of its call, if it holds one.
fn spell(message: &mut Value, emission: Emission) -> bool {
    let Emission::Bits(bits) = emission else {
        return false;
    };
    let Some(call) = Deframer::decode(bits).pop().filter(|it| it.valid) else {
        return false;
    };
    message["symbols"] = json!(call.symbols);
    message["expansion_symbols"] = json!(call.expansion.as_ref().map(|it| it.symbols()));
    true
}
