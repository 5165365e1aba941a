//! The clause behind each check of framing, in M.493 and in the ATIS Report.

use dsc_spec_model::{Clause, Document};

/// One thing that is checked: its name, its clause in both editions of M.493, and that in M.1159.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Rule(pub &'static str, &'static str, &'static str);

impl Rule {
    pub const TONE_SENSE: Self = Self("tone sense", "A1/1.4", "A1/3.4");
    pub const CODE: Self = Self("ten-bit code", "A1/1.1.1", "A1/2.8");
    pub const DOTS: Self = Self("dot pattern", "A1/3.4", "A1/5");
    pub const SHORT_DOTS: Self = Self("dot pattern", "A1/3.4.2", "A1/5");
    pub const LONG_DOTS: Self = Self("dot pattern", "A1/3.4.1", "A1/5");
    pub const PHASING: Self = Self("phasing", "A1/3.2", "A1/6.2");
    pub const DX_PHASING: Self = Self("DX phasing", "A1/3.2.1", "A1/6.2.1");
    pub const RX_PHASING: Self = Self("RX phasing", "A1/3.2.2", "A1/6.2.2");
    pub const FORMAT: Self = Self("format specifier", "A1/4.1", "A1/7");
    pub const DIVERSITY: Self = Self("time diversity", "A1/1.2.1", "A1/4.3");
    pub const EOS: Self = Self("end of sequence", "A1/9", "A1/9.1");
    pub const ECC: Self = Self("error-check character", "A1/10.2", "A1/10.2");
    pub const CONTENT: Self = Self("call rules", "A1/2.1", "A1/4.1");
    pub const GAP: Self = Self("gap between alerts", "A1/11.1", "A1/2.1");
    /// These two are only for a packet of M.825, whose whole framing is one clause.
    pub const MARKS: Self = Self("start marks", "", "");
    pub const CHECKSUM: Self = Self("checksum", "", "");

    pub fn clause(self, document: Document) -> Clause {
        let id = match document {
            Document::M1159 => self.2,
            Document::M825 => "A2/2",
            _ => self.1,
        };
        cite(document, id)
    }
}

/// A clause that this module names.
pub(super) fn cite(document: Document, id: &str) -> Clause {
    let clause = document.clause(id);
    clause.unwrap_or_else(|| unreachable!("{id} is in the register"))
}
