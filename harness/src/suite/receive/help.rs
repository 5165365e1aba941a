//! What a device may need before it takes calls.

use dsc_spec_model::m493::Frame;
use dsc_vectors::{Part, Sent, Vector};

/// What a device needs before it takes calls reliably. Other moments are tried with any of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Help {
    MoreDots(usize),
    DotsFromY,
    /// Bits that come so many ppm faster.
    Rate(i16),
    AnotherMoment,
}

impl Help {
    /// `vector` as a device that needs this would take it.
    pub fn given(self, vector: &Vector) -> Vector {
        let mut helped = vector.clone();
        if let Self::Rate(ppm) = self {
            helped.air.signal.rate_ppm += f64::from(ppm);
        }
        let frames = helped.air.parts.iter_mut().filter_map(|it| match it {
            Part::Frame(frame) => Some(frame),
            _ => None,
        });
        for (frame, sent) in frames.zip(&vector.calls) {
            self.change_dots(frame, sent);
        }
        helped
    }

    /// Further dots are put first, so that the pattern ends as it did.
    fn change_dots(self, frame: &mut Frame, sent: &Sent) {
        match self {
            Self::MoreDots(more) => {
                let mut longer = sent.content.frame(frame.dots().len() + more);
                longer.truncate(frame.words().len());
                longer.words_mut().copy_from_slice(frame.words());
                let (head, rest) = longer.dots_mut().split_at_mut(more);
                head.iter_mut().for_each(|dot| *dot ^= more % 2 == 1);
                rest.copy_from_slice(frame.dots());
                *frame = longer;
            }
            Self::DotsFromY => frame.dots_mut().iter_mut().for_each(|dot| *dot ^= true),
            Self::Rate(_) | Self::AnotherMoment => {}
        }
    }
}
