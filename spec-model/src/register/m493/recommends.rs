//! The list under "recommends", whose ids start with `R`.

use super::{e10, e16, moved};
use crate::m493::Class::Coast;
use crate::register::row::Row;

const POINTS: &str = "It points to other parts of the text.";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    e16("R/1", "Whatever uses a DSC channel meets one of the classes in full.").informative("It is the sum of the other clauses."),
    e10("R/2", "Simplified equipment is built to Annex 2.").informative(POINTS),
    e16("R/2", "An operator can compose only the calls that the tables give the class.").informative("A3/5.2 and the tables hold the provision."),
    e16("R/3", "Equipment is designed for the procedures of M.541.").out_of_reach("Those procedures are another document."),
    moved("R/1", "R/4", "DSC equipment is built to Annex 1.").informative(POINTS),
    e16("R/5", "A ship's set is made simple to work, on the pattern of Annexes 3 and 4.").informative(POINTS),
    moved("R/3", "R/6", "A coast station's distress receivers are sited so that its own transmitters do not deafen them.").classes(&[Coast]).out_of_reach("It needs a survey of the site."),
];
