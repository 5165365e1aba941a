//! A call of Annex 1, and its symbols.

use super::Address;
use super::{Message, VTS, clause, parse};
use crate::m493::symbols::{ALL_SHIPS, INDIVIDUAL};
use crate::m493::{Coded, Identity, Sequence, Symbol};
use crate::{Finding, FindingKind};

/// A call that Annex 1 allows. There is no way to make one that it does not.
#[derive(Debug, Clone, PartialEq)]
pub struct Call(Sequence);

impl Call {
    /// Makes a call, or gives the first rule that it would break.
    pub fn new(
        to: Address,
        from: Identity,
        messages: &[Message],
        eos: Symbol,
    ) -> Result<Self, Finding> {
        let (format, address) = match to {
            Address::Area(area) => (VTS, area.write()?),
            Address::Station(identity) => (INDIVIDUAL, identity.write()),
            Address::AllShips => (ALL_SHIPS, Vec::new()),
        };
        let written: Result<Vec<_>, _> = messages.iter().map(Message::write).collect();
        let parts = [
            vec![format],
            address,
            vec![VTS],
            from.write(),
            written?.concat(),
            vec![eos],
        ];
        let too_long =
            |value| Finding::new(FindingKind::Malformed, clause("A1/8.1"), "call", value);
        let sequence = Sequence::new(parts.concat()).map_err(too_long)?;
        let parsed = parse(&sequence.received());
        let found = parsed.and_then(|parsed| parsed.findings.into_iter().next());
        // Whatever follows text would be read back as part of it.
        let found = found.or_else(|| super::parse::combination(messages).into_iter().next());
        found.map_or(Ok(Self(sequence)), Err)
    }

    /// The call's symbols.
    pub fn sequence(&self) -> &Sequence {
        &self.0
    }
}
