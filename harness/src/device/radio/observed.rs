//! What has been learnt of a radio.

use dsc_spec_model::m493::CallType;
use dsc_vectors::Content;

/// How a radio shows that it has had a call.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    Answer,
    Report,
}

/// What has been learnt of a radio in this run.
#[derive(Debug, Default)]
pub(super) struct Observed {
    /// The types of call that it has shown.
    pub shown: Vec<CallType>,
    /// Whether its data port has given any call at all.
    pub has_reported: bool,
    /// Whether it must be brought to rest after one call before it reports the next.
    pub waits_for_key: bool,
    /// The signs that it no longer gives.
    pub lost: Vec<Sign>,
    /// How long it takes to answer, once that is known.
    pub answer_s: Option<f64>,
    /// A plain call of each type, once one has been needed.
    pub plain: Vec<(CallType, Content)>,
    pub probes: u64,
}
