//! The right reading of a call, with the means to inspect and alter it.

use crate::fields::{self, Fields, Value, get};
use crate::layout::{Body, Layout};
use crate::options::Options;
use crate::receiver::Call;

pub const RX: [&str; 2] = ["rx_khz", "rx_channel"];
pub const TX: [&str; 2] = ["tx_khz", "tx_channel"];

/// Each method that takes a fault leaves the fields alone if it is not one of its own, or if
/// the call lacks what it needs.
pub struct Reading<'a> {
    pub call: &'a Call,
    pub options: &'a Options,
    pub layout: Layout,
    pub symbols: Vec<u8>,
    pub fields: Fields,
}

impl<'a> Reading<'a> {
    pub fn of(call: &'a Call, options: &'a Options) -> Option<Self> {
        Some(Self {
            call,
            options,
            layout: Layout::of(&call.characters, options)?,
            symbols: call.characters.iter().copied().collect::<Option<_>>()?,
            fields: fields::read(call, options),
        })
    }

    /// What follows two telecommands, up to a telephone number or the EOS.
    pub fn message(&self) -> &[u8] {
        let place = self.layout.start + 2..self.symbols.len() - 1;
        let rest = self.symbols.get(place).unwrap_or_default();
        match self.layout.body {
            Body::Ordinary => rest,
            Body::Automatic => fields::split_at_number(rest).0,
            _ => &[],
        }
    }

    /// The five symbols of the position, wherever the call has them.
    pub fn position_symbols(&self) -> Option<&[u8]> {
        let message = self.message();
        let rest = match self.layout.body {
            Body::Alert => self.symbols.get(self.layout.start + 1..)?,
            Body::Casualty => self.symbols.get(self.layout.start + 7..)?,
            _ if self.is("position-reply") && message.first() != Some(&55) => message,
            _ => message.strip_prefix(&[55])?,
        };
        rest.get(..5)
    }

    /// Whether the call is an acknowledgement, a self-cancel, a relay or its acknowledgement.
    pub fn has_casualty(&self) -> bool {
        self.layout.body == Body::Casualty
    }

    pub fn is_blank(&self) -> bool {
        !self.message().is_empty() && self.message().iter().all(|&symbol| symbol == 126)
    }

    pub fn latest_first(&self, earlier: &'a [Call]) -> impl Iterator<Item = Self> + use<'a> {
        let (calls, options) = (earlier.iter().rev(), self.options);
        calls.filter_map(|call| Self::of(call, options))
    }

    /// Takes `enhanced_position` from another expansion than the call's own.
    pub fn refine_by(&mut self, expansion: Vec<u8>) {
        let mut call = self.call.clone();
        call.expansion = Some(expansion);
        self.fields = fields::read(&call, self.options);
        match self.call.expansion.clone() {
            Some(own) => self.replace("expansion_symbols", Value::Symbols(own)),
            None => self.remove(&["expansion_symbols"]),
        }
    }

    /// Turns the latitude north and the longitude east, each if `lost` says so.
    pub fn drop_signs(&mut self, key: &str, lost: [bool; 2]) {
        if let Some(Value::Position { lat, lon } | Value::Enhanced { lat, lon }) = self.get_mut(key)
        {
            for (coordinate, lost) in [lat, lon].into_iter().zip(lost) {
                if lost {
                    *coordinate = coordinate.abs();
                }
            }
        }
    }

    pub fn is(&self, call_type: &str) -> bool {
        self.text("call_type") == Some(call_type)
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        match get(&self.fields, key)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn symbol(&self, key: &str) -> Option<u8> {
        match get(&self.fields, key)? {
            &Value::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub fn minutes(&self) -> Option<[i32; 2]> {
        match get(&self.fields, "position")? {
            &Value::Position { lat, lon } => Some([lat, lon]),
            _ => None,
        }
    }

    pub fn find(&self, keys: [&str; 2]) -> Option<usize> {
        self.fields.iter().position(|field| keys.contains(&field.0))
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        let field = self.fields.iter_mut().find(|field| field.0 == key)?;
        Some(&mut field.1)
    }

    /// Changes a field, if the call has it.
    pub fn replace(&mut self, key: &str, value: Value) {
        if let Some(old) = self.get_mut(key) {
            *old = value;
        }
    }

    /// Moves a field here from another call, if both have it.
    pub fn take_from(&mut self, other: &mut Self, key: &str) {
        if let Some(value) = other.get_mut(key) {
            self.replace(key, std::mem::replace(value, Value::Unknown));
        }
    }

    pub fn remove(&mut self, keys: &[&str]) {
        self.fields.retain(|field| !keys.contains(&field.0));
    }
}
