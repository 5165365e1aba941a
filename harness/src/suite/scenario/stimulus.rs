//! The steps that do something to the device.

use std::ops::Range;

use dsc_reports::Side;
use dsc_spec_model::monitor;
use dsc_vectors::scenario::{Action, Outgoing};
use dsc_vectors::{Air, Key};
use serde_json::Value;

use super::play::{Play, Stop};
use crate::device::{LinkError, Order, feature};

impl Play<'_> {
    pub(super) fn send(&mut self, outgoing: &Outgoing) -> Result<Range<f64>, Stop> {
        let context = self.scenario.context;
        let watched = self.watched.iter().rev().map(|it| self.meaning(it));
        let source = outgoing
            .echoed()
            .first()
            .and_then(|&key| watched.into_iter().find(|it| it.get(key).is_some()));
        let mut content = self.alias.swap(
            &outgoing
                .echoing(source.as_ref().unwrap_or(&self.answered), context)
                .map_err(LinkError::Unable)?,
        );
        let mut channel = outgoing.channel.clone();
        if let Some(naming) = &self.naming {
            (content, channel) = (naming.call(content), channel.map(|it| naming.channel(&it)));
        }
        let part = outgoing
            .part(&content, context)
            .map_err(LinkError::Unable)?;
        let meant = content.part(context);
        let damaged = if part == meant { "" } else { "damaged " };
        // What came before belongs to earlier calls.
        self.pass(self.link.now_s())?;
        (self.alarms, self.reports) = (Vec::new(), Vec::new());
        let air = Air::new(self.scenario.system.modem(context.band), vec![part]);
        let span_s = self.link.send(&air, channel.as_deref())?;
        self.witness
            .heard(span_s.clone(), &content, channel, [&meant, &air.parts[0]]);
        let what = format!("{damaged}{}", self.name(&content));
        self.case.sent = Some(what.clone());
        self.note(span_s.clone(), Side::Bench, what);
        self.sent = Some(content);
        self.pass(span_s.end)?;
        Ok(span_s)
    }

    pub(super) fn act(&mut self, action: &Action) -> Result<Range<f64>, Stop> {
        let mut arguments = action.arguments.clone();
        let mut chosen = arguments.clone();
        if let Some(call) = action.call.as_ref().map(|it| self.alias.swap(it)) {
            let meaning =
                serde_json::to_value(call.read(self.scenario.context).meaning).unwrap_or_default();
            chosen.extend(meaning.as_object().cloned().unwrap_or_default());
            let symbols = serde_json::to_value(call.sequence.symbols()).unwrap_or_default();
            arguments.extend([("call".into(), meaning), ("symbols".into(), symbols)]);
        }
        let words = |(name, value): (&String, &Value)| {
            let edition = self.scenario.context.edition;
            let key = if name == "reason" {
                Ok(Key::TELECOMMAND2)
            } else {
                name.parse()
            };
            format!(
                "\n  {name}: {}",
                key.map_or_else(|_| value.to_string(), |key| key.words(value, edition))
            )
        };
        let instruction = action.instruction.clone() + &String::from_iter(chosen.iter().map(words));
        let mut order = Order {
            name: action.name.clone(),
            arguments,
            instruction: instruction.clone(),
        };
        let now_s = self.link.now_s();
        let mut acted = self.link.act(&order).inspect_err(|error| {
            if !matches!(error, LinkError::Device(_)) {
                return;
            }
            // A device that breaks down on an action has been given it all the same.
            self.note(
                now_s..now_s,
                Side::Operator,
                instruction.replace("\n  ", " "),
            );
            self.witness
                .note(now_s..now_s, monitor::What::Action(order.clone()));
        })?;
        if acted.is_refused
            && let Some(restated) = self
                .naming
                .as_mut()
                .and_then(|it| it.restate(&order.arguments))
        {
            order.arguments = restated;
            acted = self.link.act(&order)?;
        }
        let (span_s, name) = (acted.span_s, order.name.clone());
        let told = instruction.replace("\n  ", " ");
        self.case.sent = Some(instruction);
        self.note(span_s.clone(), Side::Operator, told);
        if !acted.is_refused {
            self.witness
                .note(span_s.clone(), monitor::What::Action(order));
            return Ok(span_s);
        }
        self.note(span_s.clone(), Side::Device, "says that it is unable");
        self.witness
            .note(span_s.clone(), monitor::What::Refused(order));
        match self.step.optional {
            true => Ok(span_s),
            false => Err(LinkError::Unable(format!(
                "the device says that it cannot do `{name}`, and the text lets it"
            ))
            .into()),
        }
    }

    pub(super) fn position(&mut self, degrees: Option<(f64, f64)>) -> Result<(), Stop> {
        if let Some(degrees) = degrees.filter(|_| !self.link.abilities().has(feature::POSITION)) {
            return self.position_by_hand(degrees);
        }
        let now_s = self.link.now_s();
        self.link.position(degrees)?;
        self.note_fix(now_s..self.link.now_s(), degrees);
        let what = degrees.map_or("stops giving positions".into(), |(lat, lon)| {
            format!("gives the position {lat}, {lon}")
        });
        self.note(now_s..now_s, Side::Bench, what);
        self.fixed_at_s = if degrees.is_some() {
            now_s
        } else {
            self.fixed_at_s
        };
        Ok(())
    }
}
