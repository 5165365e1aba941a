//! Tolerant parsing: whatever can be read from a call, and how it departs from the edition.

use std::ops::Range;

use super::fields::Coded;
use super::sequence::spell;
use super::symbols::{AUTOMATIC, EOS_REPLY, NO_INFORMATION};
use super::{
    CallRow, Class, Context, Duty, Edition, Field, Fields, Layout, Provision, Symbol, Tuning, rules,
};
use crate::{BadValue, Band, Clause, Finding, FindingKind, m1082};

/// Format specifiers and categories that A1/T3 hands to other texts.
const RESERVED: [(Field, u8, &str); 5] = [
    (Field::Format, 103, "M.825"),
    (Field::Category, 103, "M.825"),
    (Field::Format, 110, "M.586"),
    (Field::Format, 121, "ATIS and other national uses"),
    (Field::Format, 124, "M.586"),
];

/// The result of reading a call.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    /// Whatever could be read.
    pub fields: Fields,
    /// Where each field stands.
    pub layout: Layout,
    /// Every departure from the edition, in the order of the symbols.
    pub findings: Vec<Finding>,
    /// Whether the edition tells a receiver to take no action on this call (A1/T3).
    pub rejected: bool,
    /// The rows of the edition's tables that have this call, the one that names it first. There
    /// are none if a symbol is lost or no table has the call. A malformed value does not matter.
    pub rows: Vec<CallRow>,
    context: Context,
}

impl Parsed {
    /// Whether `class` has to be able to send this call: the strongest duty among its rows.
    pub fn duty_to_send(&self, class: Class) -> Duty {
        self.duty(class, CallRow::duty_to_send)
    }

    /// Whether `class` has to be able to receive this call.
    pub fn duty_to_receive(&self, class: Class) -> Duty {
        self.duty(class, CallRow::duty_to_receive)
    }

    /// What a receiver must read but a transmitter is not to send: under edition 16, the number of
    /// an MF/HF channel. An answer may repeat one, and M.1082 has its own rules.
    pub fn not_to_be_sent(&self) -> Option<Finding> {
        let (fields, edition) = (&self.fields, self.context.edition);
        let is_bound = edition == Edition::E16
            && self.context.band == Band::Hf
            && fields.format != Some(AUTOMATIC)
            && fields.eos != Some(EOS_REPLY);
        let elements = [(Field::Rx, fields.rx), (Field::Tx, fields.tx)];
        let is_channel = |it: &(Field, _)| is_bound && matches!(it.1, Some(Tuning::HfChannel(_)));
        let (field, tuning) = elements.into_iter().find(is_channel)?;
        let clause = Clause::new(edition.document(), "A1/8.3.2.2.1");
        let value = BadValue::new("a frequency", tuning?);
        let finding = Finding::new(FindingKind::NotAllowed, clause, field.name(), value);
        Some(finding.at(self.layout.span(field)?.start))
    }

    fn duty(&self, class: Class, of: fn(CallRow, Class) -> Duty) -> Duty {
        let strongest = self.rows.iter().map(|&row| of(row, class)).max();
        let strongest = strongest.filter(|_| class.exists_in(self.context));
        strongest.unwrap_or(Duty::NotAllowed)
    }
}

/// Reads a call from its format specifier through its EOS. `None` is a lost symbol: its field
/// is left unread, and is no finding, since the sender is not to blame. A telephone call on MF/HF
/// is held to [`m1082`] where that differs from the edition's tables.
pub fn parse(symbols: &[Option<Symbol>], context: Context) -> Parsed {
    let layout = Layout::of(symbols);
    let mut reader = Reader {
        context,
        fields: Fields::default(),
        findings: Vec::new(),
    };
    for (field, span) in layout.spans() {
        let whole: Option<Vec<_>> = symbols[span.clone()].iter().copied().collect();
        if let Some(whole) = whole {
            reader.read(field, &whole, span, &layout);
        }
    }
    let Reader {
        fields,
        mut findings,
        ..
    } = reader;
    let mut rows = Vec::new();
    if symbols.iter().all(Option::is_some) {
        match layout.needs() {
            Some(needs) if needs != symbols.len() => {
                let clause = layout.provision().clause(context.edition);
                let value = BadValue::new(format!("{needs} symbols"), symbols.len());
                findings.push(Finding::new(
                    FindingKind::Malformed,
                    clause,
                    "length",
                    value,
                ));
            }
            Some(_) => {
                rows = rules::check(symbols, &fields, &layout, context, &mut findings);
                m1082::govern(&fields, &layout, context, &mut findings);
            }
            None => {}
        }
    }
    findings.sort_by_key(|finding| finding.position);
    let unassigned = |finding: &Finding| finding.kind == FindingKind::Unassigned;
    Parsed {
        rejected: context.edition.rejects_unassigned() && findings.iter().any(unassigned),
        fields,
        layout,
        findings,
        rows,
        context,
    }
}

struct Reader {
    context: Context,
    fields: Fields,
    findings: Vec<Finding>,
}

impl Reader {
    fn read(&mut self, field: Field, symbols: &[Symbol], span: Range<usize>, layout: &Layout) {
        let (kind, provision, value) = match self.store(field, symbols, layout) {
            Err(value) => (FindingKind::Malformed, field.provision(), value),
            Ok(()) => match self.unassigned(field, symbols[0]) {
                Some(value) if field == Field::Eos => {
                    (FindingKind::Malformed, Provision::EOS, value)
                }
                Some(value) => (FindingKind::Unassigned, Provision::ASSIGNED, value),
                None => return,
            },
        };
        let clause = provision.clause(self.context.edition);
        let finding = Finding::new(kind, clause, field.name(), value);
        self.findings.push(finding.at(span.start));
    }

    fn store(&mut self, field: Field, symbols: &[Symbol], layout: &Layout) -> Result<(), BadValue> {
        let fields = &mut self.fields;
        let first = Some(symbols[0]);
        let empty = symbols.iter().all(|&symbol| symbol == NO_INFORMATION);
        // A ship that will not give its position may fill its whole reply with 126s.
        let refusal = layout.span(Field::Filler).is_some() && fields.position.is_none();
        match field {
            Field::Format => fields.format = first,
            Field::Category => fields.category = first,
            Field::Telecommand1 => fields.telecommand1 = first,
            Field::Telecommand2 => fields.telecommand2 = first,
            Field::Nature => fields.nature = first,
            Field::FollowUp => fields.follow_up = first,
            Field::Eos => fields.eos = first,
            Field::Rx | Field::Tx | Field::Duration | Field::Filler if empty => {}
            Field::Position | Field::Time if empty && refusal => {}
            Field::PositionMarker => {}
            Field::Filler => return Err(BadValue::new("only 126s", spell(symbols))),
            Field::Address => fields.to = Some(Coded::read(symbols)?),
            Field::Area => fields.area = Some(Coded::read(symbols)?),
            Field::SelfId => fields.from = Some(Coded::read(symbols)?),
            Field::Casualty => fields.casualty = Some(Coded::read(symbols)?),
            Field::Position => fields.position = Some(Coded::read(symbols)?),
            Field::Time => fields.time = Some(Coded::read(symbols)?),
            Field::Rx => fields.rx = Some(Coded::read(symbols)?),
            Field::Tx => fields.tx = Some(Coded::read(symbols)?),
            Field::Duration => fields.duration = Some(Coded::read(symbols)?),
            Field::Number => fields.number = Some(Coded::read(symbols)?),
        }
        Ok(())
    }

    /// What is wrong with `symbol` in a coded field, if the edition does not assign it.
    fn unassigned(&self, field: Field, symbol: Symbol) -> Option<BadValue> {
        let code = field.code()?;
        if code.meaning(symbol, self.context.edition).is_some() {
            return None;
        }
        let mut reserved = RESERVED.iter();
        let actual = match reserved.find(|row| (row.0, row.1) == (field, symbol.value())) {
            Some((_, _, owner)) => format!("{symbol}, which is kept for {owner}"),
            None => symbol.to_string(),
        };
        let assigned = code.assigned(self.context.edition).map(Symbol::value);
        Some(BadValue::new(rules::one_of(assigned), actual))
    }
}

impl super::Sequence {
    /// Reads the sequence as a call.
    pub fn parse_call(&self, context: Context) -> Parsed {
        parse(&self.received(), context)
    }
}
