//! The check with which a run starts, so that a fault of the wiring is not charged to the radio.

use std::ops::Range;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{CallType, Class, Field, Identity, parse};
use serde_json::{Map, json};

use super::link::RadioLink;
use crate::device::{BenchError, Link, LinkError, Order};

/// The levels, against full scale, beyond which a call is clipped or lost in noise.
pub(crate) const GOOD_DBFS: Range<f64> = -40.0..-0.5;
const SILENT_DBFS: f64 = -70.0;
/// A ship of the scenarios.
const OTHER_SHIP: &str = "217345689";

impl RadioLink {
    /// What was found, in words.
    pub(super) fn check_connection(&mut self) -> Result<Vec<String>, LinkError> {
        let mut found = Vec::new();
        let answered = self.abilities.answered;
        if let Some(call) = answered {
            let is_answered = |link: &mut Self| {
                link.probe(call)?;
                Ok::<_, LinkError>(link.observed.answer_s.is_some())
            };
            if !(is_answered(self)? || self.bring_to_rest()? && is_answered(self)?) {
                return Err(self.why_unanswered(call)?.into());
            }
            let (own, input) = (self.section().identity.0, self.input());
            found.push(format!("{own} answers a {call} call; {input}"));
        } else if let Some(sender) = self.own_call()? {
            let input = self.input();
            let Some(sender) = sender else {
                return Err(failure("no call came from the radio", &[input]).into());
            };
            found.push(format!("{sender} sends a call; {input}"));
        }
        // A call that is reported may keep a radio from answering, until it is brought to rest.
        if answered.is_none() || self.can_alert() {
            found.extend(self.check_port()?);
        }
        Ok(found)
    }

    /// Makes sure that the data port reports some call, if it is said to.
    pub(super) fn check_port(&mut self) -> Result<Option<String>, LinkError> {
        let types = self.port_probes();
        if types.is_empty() || !self.is_checked {
            return Ok(None);
        }
        let mut shown = self.shows_any(&types)?;
        if shown.is_none() && self.bring_to_rest()? {
            shown = self.shows_any(&types)?;
        }
        if let Some(call) = shown {
            return Ok(Some(format!("its data port reports a {call}")));
        }
        let line = self
            .case
            .port_log
            .log
            .lines()
            .rev()
            .find_map(|it| it.split_once(" < "));
        let mut hints = vec![match line {
            Some((_, line)) => format!(
                "The last line was `{line:.80}`. Look at the baud rate, and at the radio's DSC output."
            ),
            None => "Nothing came on it. Look at the port and its wires, and turn on the radio's DSC output.".into(),
        }];
        if self.observed.answer_s.is_none() {
            hints.push(self.output());
            hints.push("A radio that waits for a key hears nothing until it is pressed.".into());
        }
        let names = Vec::from_iter(types.iter().map(|it| it.name())).join(" or ");
        Err(failure(
            &format!("no NMEA: the data port reports no {names}"),
            &hints,
        )
        .into())
    }

    /// Narrows down why a call had no answer.
    fn why_unanswered(&mut self, call: CallType) -> Result<BenchError, LinkError> {
        let own = self.section().identity.0;
        let input = self.input();
        let types = self.port_probes();
        let shown = self.shows_any(&types)?;
        // An alert is the last to be tried.
        let is_for_all = shown.map(|it| it == CallType::DistressAlert);
        let is_back = self.own_call()?.map(|it| it.is_some());
        let mut hints = Vec::new();
        match is_for_all {
            Some(true) => hints.push(format!(
                "It reports an alert, so it hears the bench. It may have another MMSI than {own}."
            )),
            Some(false) => {
                hints.push("It reports a call to that MMSI, so it hears the bench.".into())
            }
            None => hints.push(self.output()),
        }
        if is_for_all.is_none() && is_back.is_none() {
            hints.push(format!("It may have another MMSI than {own}."));
        }
        if is_back != Some(true) && !(is_for_all == Some(true) && types.len() > 1) {
            hints.push(format!("No call came back: {input}."));
        }
        hints.push(
            "If it does not answer by itself, turn that on, or take `automatic-replies` out of `can`."
                .into(),
        );
        let what = format!("the radio does not answer a {call} call to {own}");
        Ok(failure(&what, &hints))
    }

    /// Has the radio make a call if that can be done, and gives its sender if one is heard.
    fn own_call(&mut self) -> Result<Option<Option<Identity>>, LinkError> {
        let own = self.section().identity.0;
        let call = self.plain(CallType::Individual).and_then(|it| {
            let other: Identity = OTHER_SHIP.parse().ok()?;
            it.with_field(Field::Address, &other.symbols())?
                .with_field(Field::SelfId, &own.symbols())
        });
        let Some(call) = call.filter(|_| self.abilities.has("call") && self.class != Class::M)
        else {
            return Ok(None);
        };
        self.begin(None)?;
        let order = Order {
            name: "call".into(),
            arguments: Map::from_iter([
                ("call".into(), json!(call.read(self.context).meaning)),
                ("symbols".into(), json!(call.sequence.symbols())),
            ]),
            instruction: format!(
                "Compose and send a routine call to {OTHER_SHIP}, so that the bench can read the radio's MMSI."
            ),
        };
        match self.act(&order) {
            Err(LinkError::Unable(_)) => return Ok(None),
            acted => acted?,
        };
        let until_s = self.now_s()
            + if self.context.band == Band::Vhf {
                6.0
            } else {
                20.0
            };
        while self.case.calls.is_empty() && !self.advance(until_s)?.is_empty() {}
        let mut valid = self.case.calls.iter().filter(|it| it.valid);
        match valid.find_map(|it| parse(&it.symbols, self.context).fields.from) {
            Some(other) if !other.same_station(own) => {
                let what = format!("another MMSI: the radio is {other}, and `identity` is {own}");
                Err(failure(&what, &[]).into())
            }
            sender => Ok(Some(sender)),
        }
    }

    /// The level of the input in this case, leaving out any echo of our own.
    fn input(&self) -> String {
        let name = self.section().audio.input.name();
        let dbfs = 20.0 * f64::from(self.case.peak).log10();
        match dbfs {
            _ if self.section().audio.input.iq.is_some() => {
                "the input is IQ, so mind its tuning and gain".into()
            }
            ..SILENT_DBFS => format!("no audio comes from `{name}`"),
            _ if GOOD_DBFS.contains(&dbfs) => format!("the input peaks at {dbfs:.0} dBFS"),
            _ => format!(
                "the input peaks at {dbfs:.0} dBFS, which is {}: set its gain for -30 to -3 dBFS",
                if dbfs < GOOD_DBFS.start {
                    "too weak"
                } else {
                    "clipped"
                }
            ),
        }
    }

    fn output(&self) -> String {
        let audio = &self.section().audio;
        format!(
            "It may not hear the bench, which plays to `{}` at {} dBFS.",
            audio.output.name(),
            audio.level_dbfs
        )
    }
}

fn failure(what: &str, hints: &[String]) -> BenchError {
    let hints = String::from_iter(hints.iter().map(|it| format!("\n  {it}")));
    BenchError::Broken(format!(
        "the check of the connection failed: {what}{hints}\n  To test the radio all the same, add --skip-check."
    ))
}
