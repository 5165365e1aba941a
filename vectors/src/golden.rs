//! A vector written out in full, with nothing left to inherit or compute.

use dsc_spec_model::m493::{Class, Duty, Sequence};
use serde_json::{Value, json};

use crate::{Framing, Part, Sent, Vector};

/// The version of this format.
const VERSION: u32 = 1;

impl Vector {
    /// Everything about the vector, as `vectors export` writes it.
    pub fn golden(&self) -> Value {
        let clauses: Vec<_> = self.clauses.iter().map(|clause| clause.id()).collect();
        let calls: Vec<_> = self.calls.iter().map(|call| self.call(call)).collect();
        json!({
            "version": VERSION,
            "id": self.id,
            "title": self.title,
            "note": self.note,
            "system": self.system,
            "edition": self.system.band(self.context).map(|_| self.context.edition),
            "band": self.system.band(self.context),
            "document": self.clauses[0].document().name(),
            "clauses": clauses,
            "tags": self.tags,
            "source": self.source,
            "controls": self.controls,
            "advisory": self.advisory,
            "calls": calls,
            "signal": self.air.signal,
            "parts": self.air.parts.iter().map(part).collect::<Vec<_>>(),
        })
    }

    fn call(&self, call: &Sent) -> Value {
        let Sent {
            content,
            meaning,
            findings,
            expect,
        } = call;
        let findings: Vec<_> = findings.iter().map(|clause| clause.id()).collect();
        if content.framing != Framing::Dsc {
            return json!({
                "expect": expect,
                "framing": content.framing,
                "symbols": content.sequence.symbols(),
                "meaning": meaning,
                "findings": findings,
            });
        }
        let parsed = content.sequence.parse_call(self.context);
        let classes = |duty: &dyn Fn(Class) -> Duty| -> Vec<_> {
            let all = Class::all_in(self.context);
            all.filter(|&class| duty(class) > Duty::NotAllowed)
                .collect()
        };
        json!({
            "expect": expect,
            "symbols": content.sequence.symbols(),
            "ecc": content.sequence.ecc(),
            "expansion_symbols": content.expansion.as_ref().map(Sequence::symbols),
            "meaning": meaning,
            "findings": findings,
            "classes": {
                "send": classes(&|class| parsed.duty_to_send(class)),
                "receive": classes(&|class| parsed.duty_to_receive(class)),
            },
        })
    }
}

fn part(part: &Part) -> Value {
    let letters =
        |bits: &[bool]| -> String { bits.iter().map(|&it| if it { 'Y' } else { 'B' }).collect() };
    match part {
        Part::Frame(frame) => {
            let words: Vec<_> = frame.words().iter().map(ToString::to_string).collect();
            json!({"dots": letters(frame.dots()), "words": words.join(" ")})
        }
        Part::Framed(bits) => json!({"frame": letters(bits)}),
        Part::Bits(bits) => json!({"bits": letters(bits)}),
        Part::Silence(seconds) => json!({"silence_s": seconds}),
        Part::Noise(seconds) => json!({"noise_s": seconds}),
        Part::Signal(signal) => json!({"signal": signal}),
        Part::Speech(seconds) => json!({"speech_s": seconds}),
    }
}
