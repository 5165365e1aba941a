//! The changes that the fuzzer makes to a plain call, and how it draws them.

use dsc_spec_model::m493::{Code, Context, Edition, Symbol, phasing, symbols};
use dsc_spec_model::{Band, atis, m632};
use dsc_vectors::{Content, Framing, Key, Kind, Sent};
use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};
use rand_pcg::Pcg32;
use serde_json::{Value, json};

/// One change. Each stands alone, so that a finding shrinks by dropping them.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Mutation {
    /// Another legal value for a field.
    Field(Key, Value),
    /// One setting of the signal, within its tolerance.
    Signal(&'static str, f64),
    DotError(usize),
    /// Only these phasing characters are whole, which are enough.
    Phasing([phasing::Character; 3]),
    /// One copy of the character with this number is lost, by so many errors.
    Lost {
        character: usize,
        in_dx: bool,
        errors: u32,
    },
    /// These bits of a beacon's frame are inverted, which are few enough to correct.
    Errors(Vec<usize>),
    /// A beacon's two tones are so much further from its carrier, within their tolerance.
    Deviation(f64),
    /// The call follows another, or a sound, with no gap.
    After(Value),
    /// At most one of these goes with a call, and then no [`Self::Lost`].
    Harsh(Harsh),
}

/// A change after which the call need not be received, or must not be.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Harsh {
    /// Which of the four copies of the format specifier are whole, as bits.
    FormatCopies(u8),
    /// The ECC is wrong in these bits.
    WrongEcc(u8),
    /// Both copies of a symbol are wrong in these bits, and pass their check.
    WrongSymbol(usize, u8),
    /// So is one copy.
    WrongCopy(usize, u8),
    LostTwice(usize),
    /// Two of the sender's symbols are equal, and both are lost in both copies.
    EqualPair(u8),
    /// The ECC is lost, and a wrong symbol makes the rest sum to zero.
    ZeroSum,
    Unassigned(Key, Symbol),
    /// The call stops after this share of its words.
    Cut(f64),
    /// Symbols are put in, taken out or replaced, as this seed has it.
    Garbage(u64),
    /// These bits of a transmission in another framing are inverted.
    Flip(Vec<usize>),
    /// Some digits of a beacon's message are replaced, as this seed has it. The parity holds.
    Digits(u64),
    /// An ATIS identity is the address of a DSC call instead.
    AsDsc,
    /// There is only a sound.
    NoCall(Value),
}

/// A few changes to `call`. `others` are the ids of calls that may come before it.
pub(super) fn draw(
    random: &mut Pcg32,
    call: &Sent,
    context: Context,
    others: &[&str],
) -> Vec<Mutation> {
    let mut mutations = Vec::new();
    let share = *[0.0, 0.2, 0.7].choose(random).unwrap_or(&0.0);
    let framing = call.content.framing;
    let has_position = call.meaning.get(Key::POSITION).is_some()
        && context.edition >= Edition::E16
        && framing != Framing::Beacon;
    for key in call
        .meaning
        .iter()
        .map(|(key, _)| key)
        .chain(has_position.then_some(Key::ENHANCED_POSITION))
    {
        if random.random_bool(share) {
            mutations.extend(field(random, call, key, context));
        }
    }
    match framing {
        Framing::Dsc => mutations.extend(dsc(random, call, context, others)),
        Framing::Beacon => mutations.extend(beacon(random)),
        _ if random.random_bool(0.4) => {
            let (bits, count) = (call.content.bits(context).len(), random.random_range(1..=8));
            mutations.push(Mutation::Harsh(Harsh::Flip(
                (0..bits).sample(random, count),
            )));
        }
        _ => {}
    }
    mutations
}

/// Another value for a field. Most codes are legal in few calls, so several are tried.
fn field(random: &mut Pcg32, call: &Sent, key: Key, context: Context) -> Option<Mutation> {
    let is_legal = |value: &Value| {
        let mut meaning = call.meaning.clone();
        meaning.set(key, value).is_ok() && Content::of(&meaning, context).is_ok()
    };
    let mut draw = || value(random, key, call.content.framing, context);
    let value = match key.kind() {
        Kind::Coded(_) => std::iter::from_fn(draw).take(8).find(is_legal),
        _ => draw(),
    };
    value.map(|it| Mutation::Field(key, it))
}

/// Changes to the frame and signal of an M.632 beacon.
fn beacon(random: &mut Pcg32) -> Vec<Mutation> {
    let mut places = |first: usize, counts: std::ops::RangeInclusive<usize>| {
        let count = random.random_range(counts);
        (first..m632::FRAME_BITS).sample(random, count)
    };
    let (few, many) = (places(m632::SYNC_BITS, 1..=5), places(0, 6..=30));
    let harm = match random.random_range(0..10) {
        0..3 => Some(Mutation::Errors(few)),
        3 | 4 => Some(Mutation::Harsh(Harsh::Flip(many))),
        5 | 6 => Some(Mutation::Harsh(Harsh::Digits(random.random()))),
        7 => Some(Mutation::Harsh(Harsh::NoCall(sound(random, 10.0)))),
        _ => None,
    };
    let share = share(random);
    let signal = match random.random_range(0..10) {
        0 => Some(Mutation::Deviation(1.2 * share)),
        1 => Some(Mutation::Signal("rate_ppm", 2.0 * share)),
        2 => Some(Mutation::Signal("phase_deg", 180.0 * share)),
        3 => Some(Mutation::Signal("delay_bits", 1.0 + share)),
        _ => None,
    };
    harm.into_iter().chain(signal).collect()
}

/// Changes to the frame and signal of M.493.
fn dsc(random: &mut Pcg32, call: &Sent, context: Context, others: &[&str]) -> Vec<Mutation> {
    let len = call.content.sequence.symbols().len();
    let mut mutations = Vec::new();
    if random.random_bool(0.3) {
        mutations.push(Mutation::Harsh(harsh(random, call, context)));
    } else if random.random_bool(0.4) {
        let count = random.random_range(1..=6);
        for character in (0..len + 2).sample(random, count) {
            let (in_dx, errors) = (random.random(), random.random_range(1..=4));
            mutations.push(Mutation::Lost {
                character,
                in_dx,
                errors,
            });
        }
    }
    if random.random_bool(0.25) {
        mutations.push(signal(random, context));
    }
    if random.random_bool(0.1) {
        mutations.push(Mutation::DotError(random.random_range(1..=20)));
    }
    if random.random_bool(0.15) {
        mutations.extend(
            phasing::minimal_patterns()
                .choose(random)
                .copied()
                .map(Mutation::Phasing),
        );
    }
    if random.random_bool(0.1) {
        let call = others.choose(random).filter(|_| random.random_bool(0.6));
        mutations.push(Mutation::After(
            call.map_or_else(|| sound(random, 1.0), |id| json!({"call": id})),
        ));
    }
    mutations
}

/// A number up to `max`, and one time in three at an end of that range.
fn edgy(random: &mut Pcg32, max: u32) -> u32 {
    match random.random_range(0..6) {
        0 => 0,
        1 => max,
        _ => random.random_range(0..=max),
    }
}

/// A part of a tolerance, from -1 to 1.
fn share(random: &mut Pcg32) -> f64 {
    f64::from(edgy(random, 100)) / 50.0 - 1.0
}

/// A value of the key's kind. Whether the call can have it is for the model to say.
fn value(random: &mut Pcg32, key: Key, framing: Framing, context: Context) -> Option<Value> {
    let mut signed = |max| f64::from(edgy(random, max)) * if random.random() { 1.0 } else { -1.0 };
    // A beacon may give sixteenths of a minute.
    let steps = if framing == Framing::Beacon { 960 } else { 60 };
    let [lat, lon] = [90, 180].map(|most| signed(most * steps) / f64::from(steps));
    let digits = |random: &mut Pcg32, count: u32| -> String {
        (0..count)
            .map(|_| char::from(b'0' + edgy(random, 9) as u8))
            .collect()
    };
    Some(match (key, key.kind()) {
        (Key::CASUALTY | Key::POSITION | Key::TIME_UTC, _) if random.random_bool(0.2) => {
            Value::Null
        }
        (Key::FORMAT | Key::EOS | Key::CALL_TYPE, _) => return None,
        (Key::ENHANCED_POSITION, _) => json!({"lat": lat * 0.98765, "lon": lon * 0.98765}),
        (Key::COURSE_DEG, _) => edgy(random, 359).into(),
        (Key::SPEED_KN, _) => edgy(random, 63).into(),
        (Key::BEACON_NATURE, _) => edgy(random, 15).into(),
        (Key::ATIS, _) => format!("9{}", digits(random, 9)).into(),
        (Key::RX_KHZ | Key::TX_KHZ, _) => {
            let steps = *[10, 10, 100].choose(random)?;
            (f64::from(1605 * steps + edgy(random, 25_895 * steps)) / f64::from(steps)).into()
        }
        (Key::RX_CHANNEL, _) => (1 + edgy(random, 87) + [0, 0, 1000, 2000].choose(random)?).into(),
        // What to call a call that gives a position and has this telecommand is open.
        (Key::TELECOMMAND1, Kind::Coded(code)) => {
            let assigned = code
                .assigned(context.edition)
                .filter(|&it| it != symbols::SHIP_POSITION);
            assigned.choose(random)?.value().into()
        }
        (_, Kind::Coded(code)) => code
            .assigned(context.edition)
            .choose(random)?
            .value()
            .into(),
        (_, Kind::Identity) => {
            format!("{}{}", random.random_range(2..=7), digits(random, 8)).into()
        }
        (_, Kind::Digits) => {
            let count = 1 + edgy(random, 15);
            digits(random, count).into()
        }
        (_, Kind::Position) => json!({"lat": lat, "lon": lon}),
        (_, Kind::Area) => {
            let (height, width) = (1 + edgy(random, 98), 1 + edgy(random, 98));
            json!({"lat": lat.trunc(), "lon": lon.trunc(), "height": height, "width": width})
        }
        (_, Kind::Time) => format!("{:02}:{:02}", edgy(random, 23), edgy(random, 59)).into(),
        (_, Kind::Duration) => format!(
            "{:02}:{:02}:{:02}",
            edgy(random, 23),
            edgy(random, 59),
            edgy(random, 59)
        )
        .into(),
        _ => return None,
    })
}

fn signal(random: &mut Pcg32, context: Context) -> Mutation {
    let share = share(random);
    match (random.random_range(0..5), context.band) {
        (0, Band::Vhf) => Mutation::Signal("y_offset_hz", 10.0 * share),
        (1, Band::Vhf) => Mutation::Signal("b_offset_hz", 10.0 * share),
        (0 | 1, Band::Hf) => Mutation::Signal("offset_hz", 10.0 * share),
        (2, _) if context.edition >= Edition::E16 => Mutation::Signal("rate_ppm", 30.0 * share),
        (3, _) => Mutation::Signal("phase_deg", 180.0 * share),
        _ => Mutation::Signal("delay_bits", f64::from(random.random_range(0..160)) / 8.0),
    }
}

fn harsh(random: &mut Pcg32, call: &Sent, context: Context) -> Harsh {
    let inside = random.random_range(1..call.content.sequence.symbols().len() - 1);
    let bits = random.random_range(1..128);
    match random.random_range(0..13) {
        0 | 1 => Harsh::FormatCopies(random.random_range(1..15)),
        2 => Harsh::WrongEcc(bits),
        3 => Harsh::WrongSymbol(inside, bits),
        4 => Harsh::WrongCopy(inside, bits),
        5 => Harsh::LostTwice(inside),
        6 => Harsh::EqualPair(random.random_range(1..100)),
        7 => Harsh::ZeroSum,
        8 => unassigned(random, call, context.edition).unwrap_or(Harsh::ZeroSum),
        9 => Harsh::Cut(random.random_range(0.1..0.9)),
        10 => Harsh::NoCall(sound(random, 10.0)),
        11 if call.content.sequence.format() == atis::FORMAT => Harsh::AsDsc,
        _ => Harsh::Garbage(random.random()),
    }
}

fn unassigned(random: &mut Pcg32, call: &Sent, edition: Edition) -> Option<Harsh> {
    let coded = call.meaning.iter().filter_map(|(key, _)| match key.kind() {
        Kind::Coded(Code::Format | Code::Eos) => None,
        // The first telecommand of a relay is what gives it its layout.
        Kind::Coded(_) if call.meaning.get(Key::CASUALTY).is_some() && key != Key::NATURE => None,
        Kind::Coded(code) => Some((key, code)),
        _ => None,
    });
    let (key, code) = coded.choose(random)?;
    // 103 has a text of its own, and an EOS value may be taken for the end.
    let is_free =
        |it: &Symbol| it.value() >= 100 && it.value() != 103 && !symbols::EOS.contains(it);
    let free = Symbol::all().filter(|it| is_free(it) && code.meaning(*it, edition).is_none());
    Some(Harsh::Unassigned(key, free.choose(random)?))
}

fn sound(random: &mut Pcg32, most_s: f64) -> Value {
    let name = ["noise_s", "noise_s", "speech_s", "y_s", "b_s", "dots_s"]
        .choose(random)
        .unwrap_or(&"noise_s");
    json!({*name: most_s * f64::from(random.random_range(1..=10)) / 10.0})
}
