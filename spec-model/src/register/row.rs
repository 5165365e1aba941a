//! One row of the register, and the words in which a document's file writes its rows.

use super::Coverage;
use crate::Band;
use crate::m493::Class;

/// A provision, with its number in each edition that holds it. A row is `automatic`, and applies
/// to all equipment, until it says otherwise.
#[derive(Clone, Copy)]
pub(super) struct Row {
    /// The older edition first. A document with one edition uses the first alone.
    pub ids: [Option<&'static str>; 2],
    /// Where the other edition treats the same matter, if that is a row of its own.
    pub counterpart: Option<&'static str>,
    pub summary: &'static str,
    pub coverage: Coverage,
    pub reason: Option<&'static str>,
    pub question: Option<&'static str>,
    pub classes: &'static [Class],
    pub bands: &'static [Band],
}

/// Why a clause needs a person.
pub(super) const LOOK: &str = "A person has to look at the equipment.";
pub(super) const LISTEN: &str = "A person has to listen to the equipment.";
pub(super) const HANDLE: &str = "A person has to work the equipment's own controls.";

pub(super) const fn row(id: &'static str, summary: &'static str) -> Row {
    Row {
        ids: [Some(id), None],
        counterpart: None,
        summary,
        coverage: Coverage::Automatic,
        reason: None,
        question: None,
        classes: Class::ALL,
        bands: &Band::ALL,
    }
}

impl Row {
    pub const fn heading(self) -> Self {
        self.informative("A heading: its sub-clauses hold the provisions.")
    }

    pub const fn informative(self, reason: &'static str) -> Self {
        self.covered(Coverage::Informative, reason)
    }

    pub const fn out_of_reach(self, reason: &'static str) -> Self {
        self.covered(Coverage::OutOfReach, reason)
    }

    /// The question is put so that "yes" means that the equipment conforms.
    pub const fn ask(self, reason: &'static str, question: &'static str) -> Self {
        self.also_ask(question).covered(Coverage::Operator, reason)
    }

    /// For the part of an automatic clause that only a person can check.
    pub const fn also_ask(mut self, question: &'static str) -> Self {
        self.question = Some(question);
        self
    }

    pub const fn covered(mut self, coverage: Coverage, reason: &'static str) -> Self {
        (self.coverage, self.reason) = (coverage, Some(reason));
        self
    }

    pub const fn classes(mut self, classes: &'static [Class]) -> Self {
        self.classes = classes;
        self
    }

    pub const fn vhf(mut self) -> Self {
        self.bands = &[Band::Vhf];
        self
    }

    pub const fn hf(mut self) -> Self {
        self.bands = &[Band::Hf];
        self
    }

    pub const fn counterpart(mut self, id: &'static str) -> Self {
        self.counterpart = Some(id);
        self
    }
}
