//! From the entries of a file to vectors.

use std::collections::HashSet;

use dsc_spec_model::Clause;
use dsc_spec_model::m493::{Context, Edition};

use super::draft::Draft;
use super::{Entry, File, PartEntry, damage};
use crate::air::within;
use crate::vector::Stated;
use crate::vector_set::VectorSet;
use crate::yaml::{Written, Yaml};
use crate::{Air, Content, Expect, FileError, Part, Sent, System, Vector, cite, tag};

/// The most seconds of one part, and the most parts of one vector.
const MAX_PART_S: f64 = 120.0;
const MAX_PARTS: usize = 32;
const MAX_DOTS: f64 = 2000.0;

/// Adds the vectors that one entry of `file` gives in the context of `set`. `known` holds the
/// id of every earlier vector, whatever it applies to.
pub(crate) fn resolve(
    file: &File,
    index: usize,
    yaml: &Yaml,
    set: &mut VectorSet,
    earlier: Option<&VectorSet>,
    known: &HashSet<String>,
) -> Result<(), FileError> {
    let mut resolver = Resolver {
        file,
        yaml,
        set,
        earlier,
        known,
    };
    resolver.entry(&file.vectors[index], &format!("vectors/{index}"))
}

struct Resolver<'a> {
    file: &'a File,
    yaml: &'a Yaml,
    set: &'a mut VectorSet,
    /// Vectors that stand before those of the set.
    earlier: Option<&'a VectorSet>,
    known: &'a HashSet<String>,
}

impl Resolver<'_> {
    fn entry(&mut self, entry: &Entry, path: &str) -> Result<(), FileError> {
        let yaml = self.yaml;
        if let Some(tag) = &entry.like_each {
            return self.like_each(entry, tag, path);
        }
        let at_like = |message| yaml.error(&format!("{path}/like"), message);
        let draft = match &entry.like {
            Some(id) => match self.earlier(id).map_err(at_like)? {
                Some(base) => Draft::like(base).map_err(at_like)?,
                None => return Ok(()),
            },
            None => Draft {
                framing: self.file.framing(),
                ..Draft::default()
            },
        };
        self.layer(self.in_file(draft), entry, path)
    }

    fn like_each(&mut self, entry: &Entry, tag: &str, path: &str) -> Result<(), FileError> {
        let fault = |message| self.yaml.error(&format!("{path}/like_each"), message);
        if entry.like.is_some() {
            return Err(fault("give `like` or `like_each`, not both".into()));
        }
        let is_base = |it: &&Vector| {
            it.system == self.file.system && it.controls.is_empty() && it.has_tag(tag)
        };
        let mut layers = Vec::new();
        for base in self.all_earlier().filter(is_base).filter(|it| !it.advisory) {
            let mut draft = self.in_file(Draft::like(base).map_err(fault)?);
            let clauses = base.clauses.iter().take(2).map(Clause::to_string);
            draft.entry.clauses = Some(clauses.collect());
            draft.entry.tags.push(tag::EACH_CALL.into());
            let id = entry
                .id
                .as_ref()
                .map(|Written(id)| format!("{id}/{}", base.short_id()));
            let titles = entry.title.iter().map(|it| it.0.as_str());
            let title = titles.chain([base.title.as_str()]).collect::<Vec<_>>();
            let entry = Entry {
                id: id.map(Written),
                title: Some(Written(title.join(": "))),
                ..entry.clone()
            };
            layers.push((draft, entry));
        }
        (layers.into_iter()).try_for_each(|(draft, entry)| self.layer(draft, &entry, path))
    }

    /// The draft with what the file says of all its vectors.
    fn in_file(&self, mut draft: Draft) -> Draft {
        draft.entry.source = self.file.source;
        draft.entry.tags.clone_from(&self.file.tags);
        draft
    }

    fn layer(&mut self, mut draft: Draft, entry: &Entry, path: &str) -> Result<(), FileError> {
        let (yaml, context) = (self.yaml, self.set.context);
        let fault = |message: String| yaml.error(path, message);
        if entry.id.is_none() {
            return Err(fault("a vector or row needs an id".into()));
        }
        self.set.grow(draft.bytes()).map_err(fault)?;
        // What is set for another band or edition need not fit this one's symbols.
        let mut scope = Draft::default();
        (scope.entry.editions, scope.entry.bands) = (entry.editions.clone(), entry.bands.clone());
        if !scope.applies_to(context) {
            return Ok(());
        }
        draft.apply(entry, context).map_err(fault)?;
        if !draft.applies_to(context) {
            return Ok(());
        }
        if !entry.makes_rows() {
            let Some(vector) = self.vector(draft, path).map_err(fault)? else {
                return Ok(());
            };
            let grown = self.set.grow(heard_bytes(&vector));
            return grown.and_then(|()| self.set.add(vector)).map_err(fault);
        }
        for (index, row) in entry.each.iter().enumerate() {
            let path = format!("{path}/each/{index}");
            if row.has_like() {
                return Err(yaml.error(&path, "a row cannot have its own `like`"));
            }
            self.layer(draft.clone(), row, &path)?;
        }
        let Some(sweep) = entry.sweep else {
            return Ok(());
        };
        let len = draft.entry.symbols.as_ref().map_or(0, |it| it.0.len());
        let like = draft
            .entry
            .like
            .as_ref()
            .and_then(|id| self.earlier(id).ok()?);
        let rows = sweep.rows(len, like, self.all_earlier()).map_err(fault)?;
        rows.into_iter()
            .try_for_each(|row| self.layer(draft.clone(), &row, path))
    }

    fn all_earlier(&self) -> impl Iterator<Item = &Vector> {
        let sets = self.earlier.into_iter().chain([&*self.set]);
        sets.flat_map(|set| &set.vectors)
    }

    /// An earlier vector, or `None` if it does not apply to this edition and band.
    fn earlier(&self, id: &str) -> Result<Option<&Vector>, String> {
        match self.set.get(id).or_else(|| self.earlier?.get(id)) {
            None if !self.known.contains(id) => Err(format!("no earlier vector has the id `{id}`")),
            found => Ok(found),
        }
    }

    /// The vector, or `None` if it uses one that does not apply to this edition and band.
    fn vector(&self, draft: Draft, path: &str) -> Result<Option<Vector>, String> {
        let (entry, context) = (&draft.entry, self.set.context);
        cite::check_id(&draft.id)?;
        let clauses = self.clauses(entry.clauses.as_deref())?;
        if clauses.is_empty() {
            let document = self.file.system.document(context.edition);
            return Err(format!("`{}` cites no clause of {document}", draft.id));
        }
        let own = draft.content()?.map(|it| self.own_call(&draft, it));
        let own = own.transpose()?;
        let origin = self.yaml.error(path, "");
        let own_call = own.as_ref().map(|(_, sent)| sent.clone());
        let stated = Stated::of(entry, own_call, context.edition, origin);
        let Some((parts, calls)) = self.parts(entry, own)? else {
            return Ok(None);
        };
        let mut air = Air::new(self.file.system.modem(context.band), parts);
        air.signal = entry.signal.unwrap_or_default();
        air.signal.check()?;
        let used = entry
            .parts
            .iter()
            .flatten()
            .filter_map(|part| part.call.as_ref());
        let mut controls = Vec::new();
        for id in entry.like.iter().chain(used).filter(|id| *id != "this") {
            controls.extend((!controls.contains(id)).then(|| id.clone()));
        }
        let mut rivals = Vec::new();
        for id in entry.rivals.iter().flatten() {
            rivals.extend(self.earlier(id)?.map(|_| id.clone()));
        }
        let focus = entry.focus.iter().flatten();
        Ok(Some(Vector {
            note: entry.note.clone(),
            system: self.file.system,
            context,
            clauses,
            tags: entry.tags.clone(),
            source: entry
                .source
                .ok_or("say `source: text` or `source: generated`")?,
            controls,
            rivals,
            when: entry.when.clone(),
            focus: focus.map(|&Written(key)| key).collect(),
            advisory: entry.advisory.unwrap_or(false),
            air,
            calls,
            stated,
            id: draft.id,
            title: draft.title,
        }))
    }

    fn clauses(&self, cited: Option<&[String]>) -> Result<Vec<Clause>, String> {
        let system: System = self.file.system;
        let numbered_in = system.document(Edition::E16);
        let wanted = system.document(self.set.context.edition);
        cite::clauses(cited.unwrap_or_default(), numbered_in, wanted)
    }

    fn own_call(&self, draft: &Draft, content: Content) -> Result<(Part, Sent), String> {
        let (entry, context): (_, Context) = (&draft.entry, self.set.context);
        let mut part = content.part(context);
        if part == Part::Framed(Vec::new()) {
            return Err(format!("`{content}` does not fit its framing"));
        }
        if let Some(dots) = entry.send_dots {
            within("send_dots", dots as f64, 0.0..=MAX_DOTS)?;
            *part.frame_mut()? = content.frame(dots);
        }
        match entry.first_dot.as_ref().map(|Written(it)| it.0.as_slice()) {
            None | Some([false]) => {}
            Some([true]) => {
                let dots = part.frame_mut()?.dots_mut();
                dots.iter_mut().for_each(|dot| *dot ^= true);
            }
            Some(_) => return Err("first_dot must be B or Y".into()),
        }
        if let Some(kept) = &entry.keep_phasing {
            damage::keep_phasing(part.frame_mut()?, kept);
        }
        for damage in entry.damage.iter().flatten() {
            damage.apply(part.frame_mut()?, content.sequence.symbols().len())?;
        }
        part.flip(entry.flip.as_deref().unwrap_or_default())?;
        let sent = Sent {
            content,
            meaning: draft.meaning.clone(),
            findings: self.clauses(entry.findings.as_deref())?,
            expect: entry.expect.unwrap_or_default(),
        };
        Ok((part, sent))
    }

    fn parts(&self, entry: &Entry, own: Option<(Part, Sent)>) -> Result<Option<Heard>, String> {
        let Some(listed) = &entry.parts else {
            let (part, sent) = own.ok_or("a vector needs `symbols`, `like` or `parts`")?;
            let copies = sent.content.framing.copies();
            return Ok(Some((vec![part; copies], vec![sent; copies])));
        };
        within(
            "the number of parts",
            listed.len() as f64,
            1.0..=MAX_PARTS as f64,
        )?;
        let (mut parts, mut calls) = (Vec::new(), Vec::new());
        for part in listed {
            let (mut call, mut sent) = match (part.call.as_deref(), self.filler(part)?) {
                (None, Some(filler)) => {
                    parts.push(filler);
                    continue;
                }
                (Some("this"), None) => own.clone().ok_or("the vector has no call of its own")?,
                (Some(id), None) => match self.earlier(id)? {
                    Some(vector) => only_call(vector)?,
                    None => return Ok(None),
                },
                _ => return Err("a part is one call, or one kind of sound".into()),
            };
            for damage in &part.damage {
                damage.apply(call.frame_mut()?, sent.content.sequence.symbols().len())?;
            }
            call.flip(&part.flip)?;
            if let Some(len) = part.cut_after {
                match &mut call {
                    Part::Framed(bits) => bits.truncate(len),
                    other => other.frame_mut()?.truncate(len),
                }
                sent.expect = Expect::CallOrNothing;
            }
            sent.expect = part.expect.unwrap_or(sent.expect);
            parts.push(call);
            calls.push(sent);
        }
        Ok(Some((parts, calls)))
    }

    /// The part, if it is not a call.
    fn filler(&self, part: &PartEntry) -> Result<Option<Part>, String> {
        let baud = self.file.system.modem(self.set.context.band).baud;
        let bits = |seconds: f64, bit: fn(usize) -> bool| {
            Part::Bits((0..(seconds * baud).round() as usize).map(bit).collect())
        };
        let kinds: [(_, &dyn Fn(f64) -> Part); 6] = [
            (part.silence_s, &Part::Silence),
            (part.noise_s, &Part::Noise),
            (part.speech_s, &Part::Speech),
            (part.dots_s, &|seconds| {
                bits(seconds, |index| index % 2 == 1)
            }),
            (part.y_s, &|seconds| bits(seconds, |_| true)),
            (part.b_s, &|seconds| bits(seconds, |_| false)),
        ];
        let mut given = kinds.iter().filter_map(|&(s, make)| Some((s?, make)));
        match (given.next(), given.next(), part.signal) {
            (None, _, None) => Ok(None),
            (None, _, Some(signal)) => signal.check().map(|()| Some(Part::Signal(signal))),
            (Some((seconds, make)), None, None) => {
                within("the seconds of a part", seconds, 0.0..=MAX_PART_S)?;
                Ok(Some(make(seconds)))
            }
            _ => Err("a part is one call, or one kind of sound".into()),
        }
    }
}

type Heard = (Vec<Part>, Vec<Sent>);

/// About how much memory the parts and calls of a vector take.
fn heard_bytes(vector: &Vector) -> usize {
    let part = |part: &Part| match part {
        Part::Frame(frame) => frame.dots().len() + size_of_val(frame.words()),
        Part::Framed(bits) | Part::Bits(bits) => bits.len(),
        _ => 0,
    };
    let calls = vector.calls.iter().map(|it| it.meaning.bytes());
    vector
        .air
        .parts
        .iter()
        .map(part)
        .chain(calls)
        .sum::<usize>()
        + size_of::<Vector>()
}

fn only_call(vector: &Vector) -> Result<(Part, Sent), String> {
    match (vector.air.parts.as_slice(), vector.only_call()) {
        (parts @ [part, ..], Some(sent)) if parts.len() == vector.calls.len() => {
            Ok((part.clone(), sent.clone()))
        }
        _ => Err(format!("`{}` is not a vector of one call", vector.id)),
    }
}
