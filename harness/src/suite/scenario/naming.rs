//! The two names of a working channel of M.1082: its number, and its frequencies. A scenario may
//! use either, and the device is spoken to in the one that it uses itself.

use dsc_spec_model::m493::{Call, Context};
use dsc_spec_model::m1082::{Role, Working};
use dsc_vectors::{Content, Meaning};
use serde_json::{Map, Value, json};

#[derive(Debug, Clone, Copy)]
pub(super) struct Naming {
    /// The device's part.
    role: Role,
    context: Context,
    /// Whether it gives frequencies in its calls, and when it says where it transmits.
    calls_by_frequency: bool,
    tunes_by_frequency: Option<bool>,
}

impl Naming {
    pub fn new(role: Role, context: Context) -> Self {
        Self {
            role,
            context,
            calls_by_frequency: false,
            tunes_by_frequency: None,
        }
    }

    /// Learns from a call of the device's.
    pub fn note_call(&mut self, content: &Content) {
        if let Some(on) = Working::of(&content.sequence.parse_call(self.context).fields) {
            self.calls_by_frequency = on != on.by_number();
        }
    }

    /// Learns from the name of a channel on which the device transmits, or a sign that ends in one.
    pub fn note_name(&mut self, text: &str) {
        if let (_, Some(on)) = self.split(text) {
            self.tunes_by_frequency = Some(on != on.by_number());
        }
    }

    /// The arguments of an action with frequencies for its channel numbers, if it has any. It is
    /// for a device that has refused the numbers.
    pub fn restate(&mut self, arguments: &Map<String, Value>) -> Option<Map<String, Value>> {
        let mut restated = arguments.clone();
        for (key, value) in &mut restated {
            match (key.as_str(), value) {
                ("channels", Value::Array(all)) => all.iter_mut().for_each(to_frequencies),
                ("channel", one) => to_frequencies(one),
                _ => {}
            }
        }
        self.calls_by_frequency |= restated != *arguments;
        Some(restated).filter(|it| it != arguments)
    }

    /// A call of the bench's, as the device is to get it.
    pub fn call(&self, content: Content) -> Content {
        let renamed = self.rename(&content, Working::by_frequency);
        renamed
            .filter(|_| self.calls_by_frequency)
            .unwrap_or(content)
    }

    /// The same of the channel on which the bench transmits.
    pub fn channel(&self, name: &str) -> String {
        let bench = match self.role {
            Role::Ship => Role::Coast,
            Role::Coast => Role::Ship,
        };
        let by_frequency = self.tunes_by_frequency.unwrap_or(self.calls_by_frequency);
        let on = Working::named(name, bench).filter(|_| by_frequency);
        on.map_or(name.into(), |on| on.by_frequency().name(bench))
    }

    /// What a call of the device's would say with the number of its channel.
    pub fn by_number(&self, content: &Content) -> Option<Meaning> {
        Some(
            self.rename(content, Working::by_number)?
                .read(self.context)
                .meaning,
        )
    }

    /// Whether two names of the device's channel, or two signs, differ at most in how they name it.
    pub fn is_same(&self, a: &str, b: &str) -> bool {
        let [a, b] = [a, b].map(|text| match self.split(text) {
            (rest, Some(on)) => Some((rest, on.by_number())),
            _ => None,
        });
        a.is_some() && a == b
    }

    fn split<'a>(&self, text: &'a str) -> (&'a str, Option<Working>) {
        let (rest, name) = text.rsplit_once(' ').unwrap_or(("", text));
        let is_channel = rest.is_empty() || rest.starts_with("engaged-");
        (rest, Working::named(name, self.role).filter(|_| is_channel))
    }

    fn rename(&self, content: &Content, form: fn(Working) -> Working) -> Option<Content> {
        let mut fields = content.sequence.parse_call(self.context).fields;
        form(Working::of(&fields)?).put_in(&mut fields);
        let call = Call::new(fields.call_type()?, fields, self.context).ok()?;
        Some(Content::new(call.sequence().clone(), None))
    }
}

fn to_frequencies(channel: &mut Value) {
    if let Some(on) = Working::named(&channel.to_string(), Role::Ship) {
        let khz = |role| on.by_frequency().name(role).parse::<u32>().ok();
        *channel = json!({"ship_khz": khz(Role::Ship), "coast_khz": khz(Role::Coast)});
    }
}
