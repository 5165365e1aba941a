//! Layers of entries, folded into one.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition, Sequence};

use super::{Entry, Hex, allows};
use crate::yaml::{Symbols, Written};
use crate::{Content, Framing, Meaning, Vector};

/// What the layers so far amount to, for one edition on one band.
#[derive(Debug, Clone, Default)]
pub(super) struct Draft {
    /// The latest value of each key that is simply replaced.
    pub entry: Entry,
    pub id: String,
    pub title: String,
    pub meaning: Meaning,
    pub framing: Framing,
}

impl Draft {
    /// Starts from the call of another vector.
    pub fn like(base: &Vector) -> Result<Self, String> {
        let Some(call) = base.only_call() else {
            return Err(format!("`{}` is not a vector of one call", base.id));
        };
        let symbols = |sequence: &Sequence| Symbols(sequence.symbols().to_vec());
        let mut draft = Self {
            meaning: call.meaning.clone(),
            framing: call.content.framing,
            ..Self::default()
        };
        draft.entry.like = Some(base.id.clone());
        draft.entry.symbols = Some(symbols(&call.content.sequence));
        draft.entry.expansion = call.content.expansion.as_ref().map(symbols);
        Ok(draft)
    }

    /// Lays `entry` over the draft, and then those of its sections that hold in `context`.
    pub fn apply(&mut self, entry: &Entry, context: Context) -> Result<(), String> {
        self.apply_alone(entry)?;
        let band = match context.band {
            Band::Vhf => &entry.vhf,
            Band::Hf => &entry.hf,
        };
        let edition = match context.edition {
            Edition::E10 => &entry.edition_10,
            _ => &entry.edition_16,
        };
        for section in [band, edition].into_iter().flatten() {
            if section.id.is_some() || section.has_like() || section.makes_rows() {
                return Err("a band or edition cannot have its own id, like, each or sweep".into());
            }
            self.apply(section, context)?;
        }
        Ok(())
    }

    pub fn applies_to(&self, context: Context) -> bool {
        allows(&self.entry.editions, context.edition) && allows(&self.entry.bands, context.band)
    }

    /// About how much memory it takes, counting all that a file can make long.
    pub fn bytes(&self) -> usize {
        fn list<T>(list: &Option<Vec<T>>) -> usize {
            list.as_deref().map_or(0, size_of_val)
        }
        let entry = &self.entry;
        let cited = [&entry.clauses, &entry.findings, &entry.rivals]
            .into_iter()
            .flatten()
            .flatten();
        let texts = cited
            .chain(&entry.tags)
            .chain(&entry.note)
            .chain(&entry.when)
            .chain([&self.id, &self.title]);
        let parts = entry.parts.iter().flatten();
        let symbols = [&entry.symbols, &entry.expansion].into_iter().flatten();
        let elements = entry
            .words
            .values()
            .chain(&entry.bits)
            .chain(&entry.first_dot);
        let lists = [
            list(&entry.editions),
            list(&entry.bands),
            list(&entry.damage),
            list(&entry.flip),
            list(&entry.keep_phasing),
            list(&entry.focus),
            list(&entry.parts),
            entry
                .classes
                .as_ref()
                .map_or(0, |it| it.send.len() + it.receive.len()),
            self.meaning.bytes(),
        ];
        (texts.map(|it| size_of::<String>() + it.len()))
            .chain(parts.map(|it| size_of_val(&*it.damage) + size_of_val(&*it.flip)))
            .chain(symbols.map(|it| it.0.len()))
            .chain(elements.map(|it| it.0.0.len()))
            .chain(lists)
            .sum()
    }

    /// The call, if the vector has one of its own.
    pub fn content(&self) -> Result<Option<Content>, String> {
        let sequence = |symbols: &Option<Symbols>| {
            let sequence = symbols.clone().map(|Symbols(it)| Sequence::new(it));
            sequence.transpose().map_err(|error| error.to_string())
        };
        let expansion = sequence(&self.entry.expansion)?;
        if expansion.is_some() && self.framing != Framing::Dsc {
            return Err("only a DSC call has an expansion".into());
        }
        Ok(sequence(&self.entry.symbols)?.map(|call| Content {
            expansion,
            ..Content::framed(self.framing, call)
        }))
    }

    fn apply_alone(&mut self, layer: &Entry) -> Result<(), String> {
        let own = &mut self.entry;
        if layer.symbols.is_some() || layer.hex.is_some() || !layer.set.is_empty() {
            (own.ecc, own.parity, own.bits) = (None, None, None);
        }
        macro_rules! replace {
            ($($key:ident),*) => {$(
                if layer.$key.is_some() {
                    own.$key.clone_from(&layer.$key);
                }
            )*};
        }
        replace!(note, clauses, editions, bands, classes, source);
        replace!(symbols, expansion, ecc, dots, bits, findings);
        replace!(send_dots, first_dot, damage, keep_phasing, signal, parts);
        replace!(parity, flip, expect, focus, advisory, when, rivals);
        if let Some(Written(Hex(digits))) = &layer.hex {
            own.symbols = Some(Symbols(digits.clone()));
        }
        if !layer.also.is_empty() {
            own.clauses
                .get_or_insert_default()
                .extend(layer.also.iter().cloned());
        }
        own.tags.extend(layer.tags.iter().cloned());
        own.words.extend(layer.words.clone());
        for (&Written(start), Symbols(new)) in &layer.set {
            let symbols = own.symbols.as_mut().map(|Symbols(it)| it);
            let old = symbols.and_then(|it| it.get_mut(start..)?.get_mut(..new.len()));
            old.ok_or(format!("`set` at {start} runs past the end of the call"))?
                .copy_from_slice(new);
        }
        for &Written(key) in &layer.without {
            self.meaning.remove(key);
        }
        if let Some(meaning) = &layer.meaning {
            self.meaning.merge(meaning);
        }
        extend(&mut self.id, "/", &layer.id);
        extend(&mut self.title, ": ", &layer.title);
        Ok(())
    }
}

impl Entry {
    pub(super) fn has_like(&self) -> bool {
        self.like.is_some() || self.like_each.is_some()
    }

    pub(super) fn makes_rows(&self) -> bool {
        self.sweep.is_some() || !self.each.is_empty()
    }
}

fn extend(text: &mut String, joint: &str, more: &Option<Written<String>>) {
    if let Some(Written(more)) = more {
        if !text.is_empty() {
            text.push_str(joint);
        }
        text.push_str(more);
    }
}
