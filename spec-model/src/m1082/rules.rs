//! What one call of the procedure may hold, whatever came before it.

use super::{Message, Role};
use crate::m493::symbols::{END_OF_CALL, NO_INFORMATION, UNABLE_TO_COMPLY};
use crate::m493::{Context, Field, Fields, Layout, Provision};
use crate::{BadValue, Band, Clause, Document, Finding, FindingKind};

/// Puts the rules of this text in place of those of M.493's tables, in a whole call that it
/// governs. The coding of each field, the category and the choice of
/// mode stay with M.493.
pub(crate) fn govern(
    call: &Fields,
    layout: &Layout,
    context: Context,
    findings: &mut Vec<Finding>,
) {
    let Some(sender) = Role::of_sender(call).filter(|_| context.band == Band::Hf) else {
        return;
    };
    let field_of = |finding: &Finding| layout.field_at(finding.position?);
    let has_mode = !matches!(call.telecommand1, Some(UNABLE_TO_COMPLY | END_OF_CALL));
    let elements = Provision::FREQUENCY.clause(context.edition);
    findings.retain(|finding| match field_of(finding) {
        _ if finding.kind != FindingKind::NotAllowed || finding.clause == elements => true,
        None | Some(Field::Category) => true,
        Some(Field::Telecommand1 | Field::Telecommand2) => has_mode,
        Some(_) => false,
    });
    for finding in findings.iter_mut() {
        if matches!(field_of(finding), Some(Field::Duration | Field::Filler)) {
            finding.clause = clause("A1/2.5.2");
        }
    }
    if let Some((field, id, value)) = breach(call, layout, sender) {
        // A number that is missing would have stood where the EOS does.
        let span = layout.span(field).or(layout.span(Field::Eos));
        let at = span.map_or(0, |span| span.start);
        if !findings.iter().any(|old| old.position == Some(at)) {
            findings.push(
                Finding::new(FindingKind::NotAllowed, clause(id), field.name(), value).at(at),
            );
        }
    }
}

const fn clause(id: &'static str) -> Clause {
    Clause::new(Document::M1082, id)
}

type Breach = (Field, &'static str, BadValue);

fn breach(call: &Fields, layout: &Layout, sender: Role) -> Option<Breach> {
    let Some(message) = Message::of(call) else {
        return wrong_end(call, sender);
    };
    let has_position = layout.span(Field::PositionMarker).is_some();
    let is_empty = !has_position && call.rx.is_none();
    let second = call.telecommand2.unwrap_or(NO_INFORMATION);
    let is_reason = (100..=109).contains(&second.value());
    let in_message = |id, expected| match has_position {
        true => (
            Field::PositionMarker,
            id,
            BadValue::new(expected, "a position"),
        ),
        false => (Field::Rx, id, BadValue::new(expected, "126s")),
    };
    let in_second = |id, expected| (Field::Telecommand2, id, BadValue::new(expected, second));
    Some(match (sender, message) {
        // Only a call on the working channel (A1/3.3.2) can lack a number, and that is never empty.
        (Role::Ship, Message::Request) if is_empty && layout.span(Field::Number).is_none() => (
            Field::Number,
            "A1/2.1.1",
            BadValue::new("the number to dial", "none"),
        ),
        (Role::Coast, Message::Request) if call.rx.is_none() => {
            in_message("A1/3.1.5", "a working channel")
        }
        // A position is the ship's own, repeated (A1/3.3.5).
        (Role::Coast, Message::Acceptance) if is_empty => {
            in_message("A1/2.2.1.1", "a working channel")
        }
        (Role::Ship, Message::Acceptance) if is_empty => {
            in_message("A1/3.2.2", "a position or the working channel")
        }
        (Role::Coast, Message::Refusal(_)) if !is_reason => in_second("A1/2.2.2.2", "100-109"),
        (Role::Ship, Message::Refusal(_)) if !is_reason && second != NO_INFORMATION => {
            in_second("A1/3.2.3", "100-109 or 126")
        }
        (_, Message::End) if second != NO_INFORMATION => in_second("A1/2.5.1", "126"),
        (_, Message::Ended(_)) if second != NO_INFORMATION => in_second("A1/2.5.2", "126"),
        _ => return None,
    })
}

/// For a call whose EOS makes it none of the procedure's.
fn wrong_end(call: &Fields, sender: Role) -> Option<Breach> {
    let (id, expected) = match (sender, call.telecommand1?) {
        (Role::Ship, END_OF_CALL) => ("A1/2.5.1", "117"),
        (Role::Coast, END_OF_CALL) => ("A1/2.5.4", "122 or 127"),
        (Role::Ship, UNABLE_TO_COMPLY) => ("A1/3.2.3", "122"),
        (Role::Coast, UNABLE_TO_COMPLY) => ("A1/2.2.2.1", "122"),
        (Role::Ship, _) => ("A1/2.1.1", "117 or 122"),
        (Role::Coast, _) => ("A1/3.1.5", "117 or 122"),
    };
    Some((Field::Eos, id, BadValue::new(expected, call.eos?)))
}
