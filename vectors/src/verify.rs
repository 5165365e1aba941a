//! Holds each vector against the model. The two were written apart, so each checks the other.

use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Class, Duty, Edition, Frame, Lane};
use dsc_spec_model::m632::Message;

use crate::file::{Classes, Elements, Entry};
use crate::vector::Stated;
use crate::yaml::Written;
use crate::{Air, Content, Expect, FileError, Framing, Key, Library, Sent, Vector, tag};

impl Stated {
    pub fn of(entry: &Entry, own: Option<Sent>, edition: Edition, origin: FileError) -> Self {
        Self {
            own,
            ecc: entry.ecc.map(|Written(ecc)| ecc.value()),
            parity: entry.parity.clone().map(|Written(it)| it),
            dots: entry.dots,
            bits: entry.bits.clone().map(|Written(bits)| bits),
            words: entry.words.clone(),
            classes: entry.classes.clone().filter(|_| edition == Edition::E16),
            origin,
        }
    }

    pub fn place(&self) -> String {
        format!("{}:{}", self.origin.file, self.origin.line.unwrap_or(1))
    }
}

impl Library {
    /// Every disagreement between a vector and the model.
    pub fn verify(&self) -> Vec<FileError> {
        self.all().flat_map(Vector::verify).collect()
    }
}

impl Vector {
    /// The vector's call, if it is one that an encoder can be asked for: legal, alone, whole,
    /// and the only one that its meaning allows.
    pub fn plain_call(&self) -> Option<&Sent> {
        let call = self.only_call()?;
        let whole = vec![call.content.part(self.context); self.calls.len()];
        let is_plain = self.air == Air::new(self.system.modem(self.context.band), whole)
            && call.findings.is_empty()
            && call.expect == Expect::Call
            && !self.advisory
            && !self.has_tag(tag::RECEIVE_ONLY);
        is_plain.then_some(call)
    }

    /// Every disagreement between this vector and the model.
    pub fn verify(&self) -> Vec<FileError> {
        let Some(own) = &self.stated.own else {
            return Vec::new();
        };
        let mut check = Check {
            vector: self,
            faults: Vec::new(),
        };
        check.reading(own);
        check.writing(own);
        check.framing(&own.content);
        check.classes(&own.content);
        check.faults
    }
}

struct Check<'a> {
    vector: &'a Vector,
    faults: Vec<FileError>,
}

impl Check<'_> {
    fn reading(&mut self, call: &Sent) {
        let reading = call.content.read(self.vector.context);
        for key in Key::all() {
            match (call.meaning.get(key), reading.meaning.get(key)) {
                (Some(stated), Some(read)) if key.kind().agrees(stated, read) => {}
                // What an illegal call is to be named is open.
                (None, _) if key == Key::CALL_TYPE && !call.findings.is_empty() => {}
                (None, None) => {}
                (stated, read) => {
                    let show = |it: Option<_>| it.map_or("nothing".into(), ToString::to_string);
                    self.differ(key.name(), show(stated), show(read));
                }
            }
        }
        let ids = |clauses: Vec<Clause>| {
            let mut ids: Vec<_> = clauses.into_iter().map(Clause::id).collect();
            ids.sort_unstable();
            ids.dedup();
            format!("[{}]", ids.join(", "))
        };
        let found = reading.findings.iter().map(|it| it.clause).collect();
        self.compare("findings", ids(call.findings.clone()), ids(found));
        if matches!(call.expect, Expect::Call | Expect::Rejected) {
            self.compare(
                "rejected",
                call.expect == Expect::Rejected,
                reading.rejected,
            );
        }
    }

    fn writing(&mut self, call: &Sent) {
        if !call.findings.is_empty() || self.vector.has_tag(tag::RECEIVE_ONLY) {
            return;
        }
        match Content::from_meaning(&call.meaning, self.vector.context) {
            Ok(made) => self.compare("symbols", &call.content, &made),
            Err((_, why)) => self.differ("symbols", &call.content, format!("none ({why})")),
        }
    }

    fn framing(&mut self, content: &Content) {
        let Vector {
            stated, context, ..
        } = self.vector;
        let frame: Frame = content.frame(0);
        if let Some(ecc) = stated.ecc {
            self.compare("ecc", ecc, content.sequence.ecc().value());
        }
        if let Some(parity) = &stated.parity {
            let made = Message::from_digits(content.sequence.symbols());
            let made = made.map_or("none".into(), |it| format!("{:010X}", it.parity()));
            self.compare("parity", parity.to_string(), made);
        }
        if let Some(dots) = stated.dots {
            self.compare("dots", dots, content.dot_bits(*context));
        }
        if let Some(Elements(bits)) = &stated.bits {
            let made = match content.framing == Framing::Dsc {
                true => frame.bits(),
                false => content.bits(*context),
            };
            self.compare("the number of bits", bits.len(), made.len());
            if let Some(at) = bits.iter().zip(&made).position(|(a, b)| a != b) {
                self.differ(&format!("bit {at}"), u8::from(bits[at]), u8::from(made[at]));
            }
        }
        for (Written(spot), Written(elements)) in &stated.words {
            let slot = spot.slot(Lane::Dx, content.sequence.symbols().len());
            let made = slot.and_then(|slot| frame.words().get(slot));
            let made = made.map_or("nothing".into(), ToString::to_string);
            let stated = elements.word().map_or_else(|why| why, |it| it.to_string());
            self.compare(&format!("the word at {spot}"), stated, made);
        }
    }

    fn classes(&mut self, content: &Content) {
        let Some(Classes { send, receive }) = &self.vector.stated.classes else {
            return;
        };
        let parsed = content.sequence.parse_call(self.vector.context);
        let names = |has: &dyn Fn(Class) -> bool| {
            let classes = Class::ALL.iter().filter(|&&class| has(class));
            format!(
                "[{}]",
                classes.map(|it| it.name()).collect::<Vec<_>>().join(", ")
            )
        };
        let stated = |list: &[Written<Class>]| names(&|class| list.contains(&Written(class)));
        let senders = names(&|class| parsed.duty_to_send(class) > Duty::NotAllowed);
        let receivers = names(&|class| parsed.duty_to_receive(class) > Duty::NotAllowed);
        self.compare("the senders", stated(send), senders);
        self.compare("the receivers", stated(receive), receivers);
    }

    fn compare<T: PartialEq + ToString>(&mut self, what: &str, stated: T, model: T) {
        if stated != model {
            self.differ(what, stated, model);
        }
    }

    fn differ(&mut self, what: &str, stated: impl ToString, model: impl ToString) {
        let Vector { id, context, .. } = self.vector;
        let mut fault = self.vector.stated.origin.clone();
        fault.message = format!(
            "{id} (edition {}, {}): {what}: the vector has {}, the model {}",
            context.edition,
            context.band,
            stated.to_string(),
            model.to_string()
        );
        self.faults.push(fault);
    }
}
