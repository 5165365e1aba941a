//! A progress bar, shown only on a terminal.

use std::time::Duration;

use dsc_reports::Case;
use indicatif::{HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use super::remark;
use crate::suite::Progress;

pub(super) struct Bar(pub ProgressBar);

impl Bar {
    /// For work that has no known length.
    pub fn spinner() -> Self {
        Self(ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear))
    }

    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}");
        let bar = ProgressBar::new(0).with_style(style.expect("the template is fixed"));
        Self(bar.with_finish(ProgressFinish::AndClear))
    }
}

impl Progress for Bar {
    fn note(&self, text: &str) {
        self.0.set_message(text.to_owned());
        self.0.tick();
    }

    fn planned(&self, _: &Case) {
        self.0.inc_length(1);
    }

    fn will_take(&self, cases: usize, seconds: f64) {
        let duration = HumanDuration(Duration::from_secs_f64(seconds));
        self.0
            .suspend(|| remark(format_args!("{cases} cases in real time: about {duration}")));
    }

    fn started(&self, case: &Case) {
        self.0.set_message(case.title.clone());
    }

    fn finished(&self, case: &Case) {
        self.0.set_message(case.id.clone());
        self.0.inc(1);
    }
}
