//! Reading a device's transmissions. A station sends the same bits again and again, and judging them
//! is most of the cost of a case, so the last few are remembered.

use std::collections::VecDeque;
use std::ops::Range;

use dsc_vectors::System;

use crate::device::{Emission, Role};
use crate::suite::sent_call::SentCall;

const KEPT: usize = 4;

/// Bits, and the calls in them as if they had started at time zero.
#[derive(Debug, Default)]
pub(super) struct Recent(VecDeque<(Vec<bool>, Vec<SentCall>)>);

impl Recent {
    /// The calls in an emission that was on air for `span_s`.
    pub fn sent_calls(
        &mut self,
        emission: &Emission,
        span_s: Range<f64>,
        role: &Role,
    ) -> Vec<SentCall> {
        let class = Some(role.class).filter(|_| role.system == System::M493);
        let judge = |span_s| SentCall::all(emission, span_s, role.system, role.context, class);
        let Emission::Bits(bits) = emission else {
            return judge(span_s);
        };
        let known = self
            .0
            .iter()
            .position(|it| it.0 == *bits)
            .and_then(|at| self.0.remove(at));
        let entry = known.unwrap_or_else(|| (bits.clone(), judge(0.0..span_s.end - span_s.start)));
        let mut sent_calls = entry.1.clone();
        for sent_call in &mut sent_calls {
            sent_call.span_s =
                span_s.start + sent_call.span_s.start..span_s.start + sent_call.span_s.end;
        }
        self.0.push_front(entry);
        self.0.truncate(KEPT);
        sent_calls
    }
}
