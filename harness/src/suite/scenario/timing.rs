//! Delays, and the windows that they are held to.

use dsc_reports::Measurement;
use dsc_vectors::scenario::Window;

use super::play::{Mark, Play};

/// How long something is waited for when nothing says by when it must come.
const PATIENCE_S: f64 = 120.0;

impl Play<'_> {
    /// Until when something is waited for: well past its windows, so that a late one is measured.
    pub fn deadline_s(&self, windows: &[Window]) -> f64 {
        let end_s = |window: &Window| {
            let (_, max_s, is_definite) = self.bounds(window);
            let grace_s = if is_definite { 30.0 } else { PATIENCE_S };
            Some(self.since(window).at_s + max_s? + grace_s)
        };
        let start_s = |window: &Window| Some(self.since(window).at_s + window.min_s? + PATIENCE_S);
        let ends = windows.iter().filter_map(end_s).reduce(f64::max);
        ends.unwrap_or_else(|| {
            windows
                .iter()
                .filter_map(start_s)
                .fold(self.link.now_s() + PATIENCE_S, f64::max)
        })
    }

    /// Measures when `what` began against each window, or with none, just measures it.
    pub fn time(&mut self, what: &str, at_s: f64, windows: &[Window]) {
        let open = [Window::default()];
        let windows = if windows.is_empty() { &open } else { windows };
        self.delays_s.push(at_s - self.since(&windows[0]).at_s);
        for window in windows {
            let (since, (min_s, max_s, is_definite)) = (self.since(window), self.bounds(window));
            let name = match &window.since {
                Some(mark) => format!("{what}, after `{mark}`"),
                None => format!("delay of {what}"),
            };
            // Far finer than a bit, and coarser than the rounding of a sum of floats.
            let delay_s = ((at_s - since.at_s) * 1e6).round() / 1e6;
            let doubt_s = since.doubt_s + delay_s.abs() * self.link.abilities().clock_ppm / 1e6;
            let measured = Measurement::new(&name, delay_s, doubt_s, "s").within(min_s, max_s);
            let side = if max_s.is_some_and(|max_s| delay_s > max_s - doubt_s) {
                "late"
            } else {
                "early"
            };
            self.measure(
                measured.clone(),
                is_definite,
                &format!("{what} comes too {side}"),
            );
            if let Some(step_s) = window.step_s {
                self.check_step(&measured, step_s);
            }
        }
    }

    fn since(&self, window: &Window) -> Mark {
        let named = window.since.as_ref().and_then(|name| self.marks.get(name));
        named.copied().unwrap_or(self.last)
    }

    /// The bounds of a window, and whether they are definite.
    fn bounds(&self, window: &Window) -> (Option<f64>, Option<f64>, bool) {
        match window
            .limit
            .as_ref()
            .map(|name| self.settings.limits.get(name))
        {
            Some(Some(set)) => (set.min_s, set.max_s, true),
            limit => (window.min_s, window.max_s, limit.is_none()),
        }
    }
}
