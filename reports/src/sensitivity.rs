//! Sensitivity curves as tables.

use crate::sheet::{Cell, Sheet, own, quoted};
use crate::{Curve, CurveOf, Point, Record};

impl Record {
    /// The device's result at each level, and then the thresholds of every curve.
    pub(crate) fn sensitivity(&self) -> Sheet {
        let mut sheet = Sheet::default();
        for curve in self.own_curves() {
            let band = curve.band.label();
            sheet.line([
                own(format!("The device on {band}, with the channel")),
                quoted(&curve.channel),
            ]);
            sheet.levels("", curve);
        }
        sheet.thresholds(self.curves.iter().map(|it| (own(it.of.label()), it)));
        sheet
    }

    /// The curves of the device under test.
    pub(crate) fn own_curves(&self) -> impl Iterator<Item = &Curve> {
        self.curves.iter().filter(|it| it.of == CurveOf::Device)
    }
}

impl CurveOf {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Device => "device",
            Self::Reference => "reference",
            Self::Theory => "theory",
        }
    }
}

impl Sheet {
    /// Adds a row for each point of `curve`.
    pub(crate) fn levels(&mut self, heading: &str, curve: &Curve) {
        let percent = |share: f64| format!("{:.1}%", 100.0 * share);
        let row = |point: &Point| {
            let [low, high] = point.success_interval.map(|end| 100.0 * end);
            let errors = point
                .symbol_error_rate
                .map(|it| format!("{:.2}%", 100.0 * it));
            vec![
                own(format!("{:.1} dB", point.level_db)),
                own(point.calls),
                own(percent(point.success)),
                own(format!("{low:.1} to {high:.1}%")),
                own(point.wrong),
                own(errors.unwrap_or("not shown".into())),
            ]
        };
        let head = [
            "Eb/N0",
            "Calls",
            "Whole",
            "95% interval",
            "Wrong calls",
            "Symbol errors",
        ];
        self.table(heading, &head, curve.points.iter().map(row));
    }

    /// Adds the two threshold levels of each curve, after its name.
    pub(crate) fn thresholds<'a>(&mut self, curves: impl Iterator<Item = (Cell, &'a Curve)>) {
        let row = |(name, curve): (Cell, &Curve)| {
            let (whole, errors) = (
                curve.level_for_90_percent(),
                curve.level_for_1_percent_errors(),
            );
            let wrong: u64 = curve.points.iter().map(|it| u64::from(it.wrong)).sum();
            vec![
                name,
                own(curve.band.label()),
                quoted(&curve.channel),
                level(whole, curve, |it| Some(it.success >= 0.9)),
                level(errors, curve, |it| Some(it.symbol_error_rate? <= 0.01)),
                own(if curve.of == CurveOf::Theory {
                    "-".into()
                } else {
                    wrong.to_string()
                }),
            ]
        };
        let head = [
            "Receiver",
            "Band",
            "Channel",
            "90% whole",
            "1% symbol errors",
            "Wrong calls",
        ];
        self.table("Sensitivity (Eb/N0)", &head, curves.map(row));
    }
}

/// A curve that does not cross its threshold is on one side of it, and that is worth saying.
fn level(crossing: Option<f64>, curve: &Curve, is_met: impl Fn(&Point) -> Option<bool>) -> Cell {
    let met: Option<Vec<_>> = curve.points.iter().map(is_met).collect();
    own(
        match (crossing.filter(|it| it.is_finite()), met.as_deref()) {
            (Some(db), _) => format!("{db:.1} dB"),
            (None, Some([.., true])) => format!("{:.1} dB or less", curve.points[0].level_db),
            (None, Some([.., false])) => "not reached".into(),
            (None, _) => "not shown".into(),
        },
    )
}
