//! A plain call with its changes, written as a vector. The expectation is set only where the
//! Recommendation is definite.

use dsc_spec_model::m493::{Context, Field, Lane, Layout, Provision, Sequence, Symbol, symbols};
use dsc_spec_model::{Clause, FindingKind, atis, m632};
use dsc_vectors::{Content, Expect, Framing, Key, Sent, System, Vector};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::{Map, Value, json};

use super::mutation::{Harsh, Mutation};

#[derive(Debug, Clone)]
pub(super) struct Candidate<'a> {
    pub base: &'a Vector,
    pub call: &'a Sent,
    pub mutations: Vec<Mutation>,
}

/// A routine call, whose address an ATIS identity can replace.
const DSC_CALL: &str = "120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117";

/// A vector in the making.
struct Draft {
    context: Context,
    symbols: Vec<Symbol>,
    expect: Expect,
    damage: Vec<Value>,
    keys: Map<String, Value>,
    before: Option<Value>,
    own: Value,
}

impl Candidate<'_> {
    /// What is left of the call's changes, in a word each, with the clause that each tries.
    /// The likeliest cause of a failure comes first.
    pub fn traits(&self) -> Vec<(String, Option<Clause>)> {
        let (system, context) = (self.base.system, self.base.context);
        let of_m493 = |provision: Provision| {
            (system == System::M493).then(|| provision.clause(context.edition))
        };
        let describe = |mutation| {
            let (name, provision) = describe(mutation, Provision::modem(context.band));
            match system {
                System::M632 => (name, beacon_clause(mutation)),
                _ => (name, provision.and_then(of_m493)),
            }
        };
        let mut traits: Vec<_> = self.mutations.iter().rev().map(describe).collect();
        traits.dedup();
        let mut mutations = self.mutations.iter();
        if self.call.content.framing == Framing::Dsc
            && mutations.all(|it| matches!(it, Mutation::Field(..)))
            && symbols::EOS.contains(&self.content().sequence.ecc())
        {
            traits.insert(0, ("ecc-like-eos".into(), of_m493(Provision::ECC)));
        }
        traits
    }

    /// The entry of a vector file, as JSON.
    pub fn entry(&self, id: &str) -> Value {
        let (context, mut content) = (self.base.context, self.content());
        let mut draft = Draft {
            context,
            symbols: content.sequence.symbols().to_vec(),
            expect: Expect::Call,
            damage: Vec::new(),
            keys: Map::new(),
            before: None,
            own: json!({"call": "this"}),
        };
        self.mutations
            .iter()
            .for_each(|mutation| draft.apply(mutation, &content));
        let sequence = Sequence::new(draft.symbols).unwrap_or(content.sequence.clone());
        content.sequence = sequence;
        let reading = content.read(context);
        let traits = self.traits();
        let cited = |clause: Clause| clause.to_string();
        let tried = traits.iter().filter_map(|(_, clause)| *clause);
        let clauses = tried.chain([self.base.clauses[0]]);
        let names: Vec<_> = traits.iter().map(|(name, _)| name.as_str()).collect();
        let mut entry = json!({
            "id": id,
            "title": format!("{}, with {}", self.base.title, names.join(", ")),
            "like": self.base.id,
            "editions": [context.edition],
            "bands": [context.band],
            "clauses": clauses.map(cited).collect::<Vec<_>>(),
            "symbols": content.sequence.to_string(),
            "without": self.call.meaning.iter().map(|(key, _)| key.name()).collect::<Vec<_>>(),
            "meaning": reading.meaning,
            "findings": reading.findings.iter().map(|it| cited(it.clause)).collect::<Vec<_>>(),
            "expect": draft.expect,
        });
        if !draft.damage.is_empty() {
            entry["damage"] = draft.damage.into();
        }
        if let Some(expansion) = &content.expansion {
            entry["expansion"] = expansion.to_string().into();
        }
        let copies = vec![draft.own; self.base.calls.len()];
        entry["parts"] = draft.before.into_iter().chain(copies).collect();
        for (key, value) in draft.keys {
            entry[key] = value;
        }
        entry
    }

    /// The call with those of its new field values that leave it legal.
    fn content(&self) -> Content {
        let (mut meaning, mut content) = (self.call.meaning.clone(), self.call.content.clone());
        for mutation in &self.mutations {
            let Mutation::Field(key, value) = mutation else {
                continue;
            };
            let mut changed = meaning.clone();
            if *key == Key::ENHANCED_POSITION {
                changed.remove(Key::POSITION);
            }
            if let (Ok(()), Ok(made)) = (
                changed.set(*key, value),
                Content::of(&changed, self.base.context),
            ) {
                (meaning, content) = (changed, made);
            }
        }
        content
    }
}

impl Draft {
    fn apply(&mut self, mutation: &Mutation, content: &Content) {
        match mutation {
            Mutation::Field(..) => {}
            Mutation::Signal("offset_hz", hz) => {
                self.set("signal", json!({"y_offset_hz": hz, "b_offset_hz": hz}))
            }
            Mutation::Signal(name, value) => self.set("signal", json!({*name: value})),
            Mutation::Deviation(hz) => {
                self.set("signal", json!({"y_offset_hz": hz, "b_offset_hz": -hz}))
            }
            Mutation::Errors(places) => self.set("flip", json!(places)),
            Mutation::DotError(from_end) => {
                // Harm may have made it a call with another dot pattern.
                let sequence = Sequence::new(self.symbols.clone());
                let call = sequence.map_or(content.clone(), |it| Content::new(it, None));
                let at = call.dot_bits(self.context).saturating_sub(*from_end);
                self.damage.push(json!({"at": format!("dot-{at}")}));
            }
            Mutation::Phasing(kept) => {
                let lane = |lane| if lane == Lane::Dx { "dx" } else { "rx" };
                self.set(
                    "keep_phasing",
                    kept.iter()
                        .map(|it| format!("{}{}", lane(it.lane()), it.index()))
                        .collect(),
                );
                // ATIS asks for three RX characters to be enough only where that is possible.
                if kept[0].lane() == Lane::Rx && content.sequence.format() == atis::FORMAT {
                    self.allow_a_miss();
                }
            }
            Mutation::Lost {
                character,
                in_dx,
                errors,
            } => {
                let at = match self.symbols.len().checked_sub(*character) {
                    _ if *character < 2 => format!("format-{}", character + 1),
                    Some(0) => "eos".into(),
                    None if *character == self.symbols.len() + 1 => "ecc".into(),
                    // A new field value has made the call too short to have this character.
                    None => return,
                    Some(_) => (character - 1).to_string(),
                };
                self.damage.push(
                    json!({"at": at, "lane": if *in_dx { "dx" } else { "rx" }, "errors": errors}),
                );
            }
            Mutation::After(part) => {
                self.before = Some(part.clone());
                // One word of it can make A1/3.3 hold too early, and little phasing follows to
                // put that right.
                if self.keys.contains_key("keep_phasing") {
                    self.allow_a_miss();
                }
            }
            Mutation::Harsh(harsh) => {
                self.expect = self.harm(harsh, content).unwrap_or(Expect::Call)
            }
        }
    }

    /// Does the harm, and gives what is then expected; `None` if this call has no place for it.
    fn harm(&mut self, harsh: &Harsh, content: &Content) -> Option<Expect> {
        let sum = self.symbols.iter().fold(0, |sum, it| sum ^ it.value());
        let layout = Layout::of(&self.symbols.iter().copied().map(Some).collect::<Vec<_>>());
        // Well inside the sender's identity, where a change leaves the layout alone.
        let digits = layout.span(Field::SelfId).map_or(3, |span| span.start + 2);
        let value = |at: usize| self.symbols.get(at).map(|it| it.value());
        Some(match *harsh {
            // A new field value may have made the call too short to have this symbol.
            Harsh::WrongSymbol(at, _) | Harsh::WrongCopy(at, _) | Harsh::LostTwice(at)
                if at + 1 >= self.symbols.len() =>
            {
                return None;
            }
            Harsh::FormatCopies(whole) => {
                let copies = [(1, "dx"), (1, "rx"), (2, "dx"), (2, "rx")]
                    .into_iter()
                    .zip(0..);
                let lost = copies.filter(|(_, bit)| whole >> bit & 1 == 0);
                self.damage.extend(
                    lost.map(|((n, lane), _)| json!({"at": format!("format-{n}"), "lane": lane})),
                );
                match (symbols::must_be_seen_twice(self.symbols[0]), whole) {
                    (true, _) if whole.count_ones() == 1 => Expect::Nothing,
                    (true, 0b0011 | 0b1100) => Expect::CallOrNothing,
                    // One character may be enough for an addressed call, and need not be.
                    (false, _) if whole & 0b0011 == 0 || whole & 0b1100 == 0 => {
                        Expect::CallOrNothing
                    }
                    _ => Expect::Call,
                }
            }
            Harsh::WrongEcc(bits) => {
                self.with([json!({"at": "ecc", "send": sum ^ bits})], Expect::Nothing)
            }
            // A wrong symbol that moves the end can find an ECC that holds by chance.
            Harsh::WrongSymbol(at, bits) | Harsh::WrongCopy(at, bits) => {
                let steers = layout
                    .field_at(at)
                    .is_none_or(|it| !matches!(it, Field::SelfId | Field::Address | Field::Time));
                let send = Symbol::masked(value(at)? ^ bits);
                let is_open = steers || symbols::EOS.contains(&send);
                let (lane, expect) = match harsh {
                    Harsh::WrongCopy(..) => (
                        Some(["dx", "rx"][usize::from(bits % 2)]),
                        Expect::CallOrNothing,
                    ),
                    _ => (None, Expect::Nothing),
                };
                self.with(
                    [json!({"at": at, "lane": lane, "send": send})],
                    if is_open { Expect::Anything } else { expect },
                )
            }
            Harsh::LostTwice(at) => self.with([json!({"at": at})], Expect::CallOrNothing),
            Harsh::EqualPair(pair) => {
                self.symbols
                    .get_mut(digits..digits + 2)?
                    .fill(Symbol::masked(pair));
                self.with(
                    [json!({"at": digits}), json!({"at": digits + 1})],
                    Expect::Nothing,
                )
            }
            Harsh::ZeroSum => {
                let sender = layout
                    .span(Field::SelfId)
                    .unwrap_or(1..6)
                    .filter(|_| sum != 0);
                let mut changed = sender.filter_map(|at| Some((at, value(at)? ^ sum)));
                let (at, send) = changed.find(|&(_, send)| send < 100)?;
                self.with(
                    [json!({"at": "ecc"}), json!({"at": at, "send": send})],
                    Expect::Nothing,
                )
            }
            Harsh::Unassigned(key, symbol) => {
                self.symbols[layout.span(key.field()?)?.start] = symbol;
                let parsed = Sequence::new(self.symbols.clone())
                    .ok()?
                    .parse_call(self.context);
                match parsed
                    .findings
                    .iter()
                    .all(|it| it.kind == FindingKind::Unassigned)
                {
                    _ if !parsed.layout.fits() => Expect::Anything,
                    _ if parsed.rejected => Expect::Rejected,
                    true => Expect::Call,
                    false => Expect::CallOrNothing,
                }
            }
            Harsh::Cut(share) => {
                self.own["cut_after"] =
                    ((share * (2 * self.symbols.len() + 20) as f64) as usize).into();
                Expect::CallOrNothing
            }
            Harsh::Garbage(seed) => {
                garble(&mut self.symbols, &mut Pcg32::seed_from_u64(seed));
                Expect::Anything
            }
            Harsh::Flip(ref places) => {
                // New field values may have made the transmission shorter.
                let (bits, mut places) = (content.bits(self.context), places.clone());
                places.retain(|&it| it < bits.len());
                self.set("flip", json!(places));
                match content.framing == Framing::Beacon && !self.is_miscorrected(bits, &places) {
                    true => Expect::CallOrNothing,
                    false => Expect::Anything,
                }
            }
            Harsh::Digits(seed) => {
                let mut random = Pcg32::seed_from_u64(seed);
                for _ in 0..random.random_range(1..=6) {
                    let at = random.random_range(0..self.symbols.len());
                    self.symbols[at] = Symbol::masked(random.random_range(0..16));
                }
                let message = m632::Message::from_digits(&self.symbols).ok()?;
                match message.parse().findings.is_empty() {
                    true => Expect::Call,
                    false => Expect::Anything,
                }
            }
            Harsh::AsDsc => {
                let call: Sequence = DSC_CALL.parse().ok()?;
                let mut symbols = call.symbols().to_vec();
                symbols[1..5].copy_from_slice(self.symbols.get(1..5)?);
                self.symbols = symbols;
                Expect::CallOrNothing
            }
            Harsh::NoCall(ref sound) => {
                self.own = sound.clone();
                Expect::Call
            }
        })
    }

    /// Whether the code of a beacon would take this damage for a few errors in another message.
    fn is_miscorrected(&self, mut bits: Vec<bool>, places: &[usize]) -> bool {
        places.iter().for_each(|&at| bits[at] ^= true);
        let found = m632::find(&bits.repeat(2));
        let mut valid = found.iter().filter(|it| it.valid);
        valid.any(|it| it.message.digits().symbols() != self.symbols)
    }

    fn allow_a_miss(&mut self) {
        if self.expect == Expect::Call {
            self.expect = Expect::CallOrNothing;
        }
    }

    fn with<const N: usize>(&mut self, damage: [Value; N], expect: Expect) -> Expect {
        self.damage.extend(damage);
        expect
    }

    fn set(&mut self, key: &str, value: Value) {
        self.keys.insert(key.into(), value);
    }
}

fn garble(symbols: &mut Vec<Symbol>, random: &mut Pcg32) {
    for _ in 0..random.random_range(1..=4) {
        let at = random.random_range(0..symbols.len());
        let lowest = if random.random() { 100 } else { 0 };
        let symbol = Symbol::masked(random.random_range(lowest..128));
        let run = random.random_range(1..=12);
        match random.random_range(0..4) {
            0 => drop(symbols.splice(at..at, vec![symbol; run])),
            1 if symbols.len() > run + 2 => drop(symbols.drain(at..symbols.len().min(at + run))),
            _ => symbols[at] = symbol,
        }
    }
    symbols.truncate(Sequence::MAX_LEN);
}

fn describe(mutation: &Mutation, modem: Provision) -> (String, Option<Provision>) {
    let (name, provision) = match mutation {
        Mutation::Field(key, _) => {
            return (
                key.name().replace('_', "-"),
                key.field().map(Field::provision),
            );
        }
        Mutation::Signal("delay_bits", _) => ("timing", Provision::DOTS),
        Mutation::Signal("offset_hz", _) => ("tuning", Provision::HF_TUNING),
        Mutation::Signal(..) => ("signal", modem),
        Mutation::Deviation(_) => ("deviation", modem),
        Mutation::Errors(_) => return ("few-errors".into(), None),
        Mutation::DotError(_) => ("dot-error", Provision::DOTS),
        Mutation::Phasing(_) => ("little-phasing", Provision::PHASING_RULE),
        Mutation::Lost { .. } => ("lost-copy", Provision::DIVERSITY),
        Mutation::After(part) if part.get("call").is_some() => ("no-gap", Provision::ATTEMPT),
        Mutation::After(_) => ("sound-before", Provision::PHASING_RULE),
        Mutation::Harsh(harsh) => match harsh {
            Harsh::FormatCopies(_) => ("format-copies", Provision::FORMAT_RULE),
            Harsh::WrongEcc(_) => ("wrong-ecc", Provision::ERROR_CHECK),
            Harsh::WrongSymbol(..) | Harsh::WrongCopy(..) => {
                ("wrong-symbol", Provision::ERROR_CHECK)
            }
            Harsh::LostTwice(_) | Harsh::EqualPair(_) => ("lost-twice", Provision::ERROR_CHECK),
            Harsh::ZeroSum => ("lost-ecc", Provision::ERROR_CHECK),
            Harsh::Unassigned(..) => ("unassigned", Provision::ASSIGNED),
            Harsh::Cut(_) => ("cut-off", Provision::EOS),
            Harsh::Garbage(_) | Harsh::Digits(_) => return ("garbage".into(), None),
            Harsh::Flip(_) => return ("bit-errors".into(), None),
            Harsh::AsDsc => return ("dsc-call".into(), None),
            Harsh::NoCall(_) => ("no-call", Provision::PHASING_RULE),
        },
    };
    (name.into(), Some(provision))
}

fn beacon_clause(mutation: &Mutation) -> Option<Clause> {
    match mutation {
        Mutation::Errors(_) | Mutation::Harsh(Harsh::Flip(_)) => Some(m632::PARITY),
        Mutation::Deviation(_) => Some(m632::DEVIATION_HZ.clause),
        Mutation::Signal("rate_ppm", _) => Some(m632::CLOCK),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::Band;
    use dsc_spec_model::m493::{Edition, phasing};
    use rstest::rstest;

    use super::*;

    fn lost(character: usize) -> Mutation {
        Mutation::Lost {
            character,
            in_dx: true,
            errors: 1,
        }
    }

    /// The mutations, and the places that they damage in a call of 21 symbols.
    #[rstest]
    #[case(vec![Mutation::Harsh(Harsh::LostTwice(19))], json!([19]))]
    #[case(vec![Mutation::Harsh(Harsh::LostTwice(20))], json!([]))]
    #[case(vec![Mutation::Harsh(Harsh::WrongSymbol(20, 1))], json!([]))]
    #[case(vec![Mutation::Harsh(Harsh::WrongCopy(25, 1))], json!([]))]
    #[case((20..25).map(lost).collect(), json!(["19", "eos", "ecc"]))]
    #[case(vec![Mutation::DotError(10)], json!(["dot-190"]))]
    fn no_damage_is_aimed_beyond_the_call(#[case] mutations: Vec<Mutation>, #[case] places: Value) {
        let (mut draft, content) = draft();
        mutations.iter().for_each(|it| draft.apply(it, &content));
        assert_eq!(
            Value::from_iter(draft.damage.iter().map(|it| it["at"].clone())),
            places
        );
    }

    #[test]
    fn a_dot_error_is_placed_in_the_call_as_it_has_become() {
        let (mut draft, content) = draft();
        // A call to a coast station has 20 dots.
        draft.symbols[1] = Symbol::masked(0);
        draft.apply(&Mutation::DotError(10), &content);
        assert_eq!(draft.damage, [json!({"at": "dot-10"})]);
    }

    #[rstest]
    #[case(&[0], Expect::Call)]
    #[case(&[1], Expect::Call)]
    #[case(&[0, 1], Expect::CallOrNothing)]
    fn little_phasing_need_not_do_straight_after_a_signal(
        #[case] taken: &[usize],
        #[case] expect: Expect,
    ) {
        let (mut draft, content) = draft();
        let mutations = [
            Mutation::Phasing(phasing::minimal_patterns()[4]),
            Mutation::After(json!({"call": "m493/alert"})),
        ];
        taken
            .iter()
            .for_each(|&it| draft.apply(&mutations[it], &content));
        assert_eq!(draft.expect, expect);
    }

    fn draft() -> (Draft, Content) {
        let content = Content::new(DSC_CALL.parse().unwrap(), None);
        let draft = Draft {
            context: Context::new(Edition::E16, Band::Hf),
            symbols: content.sequence.symbols().to_vec(),
            expect: Expect::Call,
            damage: Vec::new(),
            keys: Map::new(),
            before: None,
            own: Value::Null,
        };
        (draft, content)
    }
}
