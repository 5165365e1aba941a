//! A progress bar, shown only on a terminal.

use dsc_reports::Case;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::suite::Progress;

pub(super) struct Bar(pub ProgressBar);

impl Bar {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}");
        let bar = ProgressBar::new(0).with_style(style.expect("the template is fixed"));
        Self(bar.with_finish(ProgressFinish::AndClear))
    }
}

impl Progress for Bar {
    fn planned(&self, _: &Case) {
        self.0.inc_length(1);
    }

    fn finished(&self, case: &Case) {
        self.0.set_message(case.id.clone());
        self.0.inc(1);
    }
}
