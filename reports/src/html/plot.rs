//! Plots that stretch to any width while their labels keep their size.

use serde::Serialize;

/// The side of the square in which paths are drawn.
const SIDE: f64 = 4000.0;

#[derive(Serialize)]
pub(super) struct Plot {
    x: Axis,
    y: Axis,
    /// Each with its class.
    paths: Vec<(String, String)>,
    /// Each with its class, and its place in per cent from the top left.
    marks: Vec<(String, f64, f64)>,
}

#[derive(Clone, Serialize)]
pub(super) struct Axis {
    from: f64,
    to: f64,
    /// Each with its place in per cent.
    ticks: Vec<(f64, String)>,
}

impl Axis {
    pub fn new(from: f64, to: f64, ticks: impl IntoIterator<Item = (f64, String)>) -> Self {
        let mut axis = Self {
            from,
            to,
            ticks: Vec::new(),
        };
        axis.ticks = ticks
            .into_iter()
            .map(|(at, label)| (axis.percent(at), label))
            .collect();
        axis
    }

    /// With a handful of ticks at round values.
    pub fn round(from: f64, to: f64) -> Self {
        let least = (to - from) / 7.0;
        let decade = 10_f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .map(|it| it * decade)
            .into_iter()
            .find(|&it| it >= least);
        let step = step.unwrap_or(10.0 * decade);
        let decimals = (-step.log10().floor()).clamp(0.0, 6.0) as usize;
        let values = (0..8).map(|index| ((from / step).ceil() + f64::from(index)) * step);
        let ticks = values
            .filter(|&at| at <= to)
            .map(|at| (at, format!("{at:.decimals$}")));
        Self::new(from, to, ticks)
    }

    /// Where `value` lies along the axis. What lies beyond an end is at that end.
    pub fn percent(&self, value: f64) -> f64 {
        let share = ((value - self.from) / (self.to - self.from)).clamp(0.0, 1.0);
        if share.is_nan() {
            0.0
        } else {
            (share * 1e5).round() / 1e3
        }
    }
}

impl Plot {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            paths: Vec::new(),
            marks: Vec::new(),
        }
    }

    /// Draws a line through `points`, which breaks at each `None`.
    pub fn line(&mut self, class: &str, points: impl IntoIterator<Item = Option<(f64, f64)>>) {
        let scaled = |percent: f64| (percent * SIDE / 100.0).round() as i32;
        let (mut path, mut last) = (String::new(), None);
        for point in points {
            let next = point
                .map(|point| self.place(point))
                .map(|(x, y)| (scaled(x), scaled(y)));
            match (last, next) {
                (None, Some((x, y))) => path += &format!("M{x} {y}l0 0"),
                (Some((from_x, from_y)), Some((x, y))) => {
                    path += &format!(" {} {}", x - from_x, y - from_y)
                }
                (_, None) => {}
            }
            last = next;
        }
        self.paths.push((class.into(), path));
    }

    pub fn mark(&mut self, class: &str, point: (f64, f64)) {
        let (x, y) = self.place(point);
        self.marks.push((class.into(), x, y));
    }

    fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        (
            self.x.percent(x),
            ((100.0 - self.y.percent(y)) * 1e3).round() / 1e3,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_lines_are_drawn_from_the_top_left() {
        let x = Axis::round(-1.0, 9.0);
        let labels: Vec<_> = x
            .ticks
            .iter()
            .map(|(at, label)| (*at, label.as_str()))
            .collect();
        assert_eq!(
            labels,
            [
                (10.0, "0"),
                (30.0, "2"),
                (50.0, "4"),
                (70.0, "6"),
                (90.0, "8")
            ]
        );
        let mut plot = Plot::new(x, Axis::round(0.0, 1.0));
        plot.line(
            "",
            [
                Some((-1.0, 0.0)),
                Some((4.0, 0.25)),
                None,
                Some((99.0, 1.0)),
            ],
        );
        assert_eq!(plot.paths[0].1, "M0 4000l0 0 2000 -1000M4000 0l0 0");
    }
}
