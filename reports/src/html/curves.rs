//! Sensitivity curves as charts.

use serde_json::{Value, json};

use super::plot::{Axis, Plot};
use crate::sheet::{Sheet, own};
use crate::{Curve, CurveOf, Point, Record};

const CHARTS: usize = 50;
/// The foot of the scale of symbol errors, as a power of ten.
const LEAST_ERRORS: f64 = -4.0;

/// A pair of charts for each band and channel.
pub(super) fn charts(record: &Record) -> Value {
    let mut sets: Vec<Vec<&Curve>> = Vec::new();
    for curve in &record.curves {
        let is_alike = |it: &Curve| (it.band, &it.channel) == (curve.band, &curve.channel);
        match sets.iter().position(|set| is_alike(set[0])) {
            Some(at) => sets[at].push(curve),
            None if sets.len() < CHARTS => sets.push(vec![curve]),
            None => {}
        }
    }
    let shown: usize = sets.iter().map(Vec::len).sum();
    let rows: Vec<_> = sets.iter().map(|set| chart(set)).collect();
    json!({"rows": rows, "more": record.curves.len() - shown})
}

fn chart(curves: &[&Curve]) -> Value {
    let levels = || {
        curves
            .iter()
            .flat_map(|it| &it.points)
            .map(|it| it.level_db)
    };
    let ends =
        [levels().reduce(f64::min), levels().reduce(f64::max)].map(Option::unwrap_or_default);
    let x = Axis::round(ends[0] - 0.5, ends[1] + 0.5);
    let percent = |share: f64| (share, format!("{:.0}%", 100.0 * share));
    let shares = Axis::new(0.0, 1.0, [0.0, 0.25, 0.5, 0.75, 0.9, 1.0].map(percent));
    let decades = ["100%", "10%", "1%", "0.1%", "≤0.01%"].into_iter().zip(0..);
    let decades = decades.map(|(label, down)| (-f64::from(down), label.into()));
    let mut success = Plot::new(x.clone(), shares);
    let mut errors = Plot::new(x, Axis::new(LEAST_ERRORS, 0.0, decades));
    let across = |y| [Some((f64::MIN, y)), Some((f64::MAX, y))];
    success.line("limit", across(0.9));
    errors.line("limit", across(-2.0));
    // The device's curve comes first in a record, and is drawn on top.
    for curve in curves.iter().rev() {
        draw(&mut success, curve, |it| Some(it.success));
        draw(&mut errors, curve, |it| Some(it.symbol_error_rate?.log10()));
        let counted = curve.points.iter().filter(|it| it.calls > 0);
        let whisker = |it: &Point| {
            let [low, high] = it.success_interval.map(|end| Some((it.level_db, end)));
            [low, high, None]
        };
        success.line(
            &format!("{} interval", curve.of.label()),
            counted.clone().flat_map(whisker),
        );
        for point in counted.filter(|it| it.wrong > 0 && curve.of == CurveOf::Device) {
            let share = f64::from(point.wrong) / f64::from(point.calls);
            success.mark("wrong", (point.level_db, share));
        }
    }
    let mut sheet = Sheet::default();
    sheet.thresholds(curves.iter().map(|&it| (own(it.of.label()), it)));
    for curve in curves.iter().filter(|it| it.of == CurveOf::Device) {
        sheet.levels("The device at each level", curve);
    }
    json!({
        "band": curves[0].band.label(),
        "channel": curves[0].channel,
        "receivers": curves.iter().map(|it| it.of.label()).collect::<Vec<_>>(),
        "success": success,
        "errors": errors,
        "blocks": sheet.blocks,
    })
}

fn draw(plot: &mut Plot, curve: &Curve, height: impl Fn(&Point) -> Option<f64>) {
    let points = curve
        .points
        .iter()
        .map(|it| Some((it.level_db, height(it)?)));
    plot.line(curve.of.label(), points.clone());
    for point in points.flatten().filter(|_| curve.of != CurveOf::Theory) {
        plot.mark(curve.of.label(), point);
    }
}
