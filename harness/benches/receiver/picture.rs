//! The curves of sensitivity as one picture, in SVG.

use anyhow::Result;
use dsc_spec_model::Band::{self, Hf, Vhf};

use crate::trial::Signal;

const LEVELS_DB: std::ops::RangeInclusive<i32> = -3..=9;
/// The left, top, width and height of the plot.
const PLOT: [f64; 4] = [60.0, 50.0, 640.0, 260.0];

fn x(db: f64) -> f64 {
    let (least, most) = (f64::from(*LEVELS_DB.start()), f64::from(*LEVELS_DB.end()));
    PLOT[0] + PLOT[2] * (db - least) / (most - least)
}

fn y(share: f64) -> f64 {
    PLOT[1] + PLOT[3] * (1.0 - share)
}

fn colour(band: Band) -> &'static str {
    if band == Vhf { "#17456e" } else { "#b86e0c" }
}

fn text(x: f64, y: f64, more: &str, words: impl std::fmt::Display) {
    println!(r#"<text x="{x:.0}" y="{y:.0}" {more}>{words}</text>"#);
}

fn line(points: impl IntoIterator<Item = (f64, f64)>, style: &str) {
    let points = String::from_iter(points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1} ")));
    println!(
        r#"<polyline points="{}" fill="none" {style}/>"#,
        points.trim()
    );
}

pub fn draw(count: u64) -> Result<()> {
    const MIDDLE: &str = r#"text-anchor="middle""#;
    println!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 360" font-family="sans-serif" font-size="13" fill="#1b2430">"##
    );
    println!(r#"<rect width="720" height="360" fill="white"/>"#);
    let (grid, [left, _, width, _]) = (r##"stroke="#dde2e8""##, PLOT);
    for db in LEVELS_DB.map(f64::from) {
        line([(x(db), y(0.0)), (x(db), y(1.0))], grid);
        text(x(db), y(0.0) + 18.0, MIDDLE, db);
    }
    for share in [0.0, 0.25, 0.5, 0.75, 0.9, 1.0] {
        line([(left, y(share)), (left + width, y(share))], grid);
        let label = format!("{:.0}%", 100.0 * share);
        text(left - 8.0, y(share) + 4.0, r#"text-anchor="end""#, label);
    }
    text(x(3.0), y(0.0) + 40.0, MIDDLE, "Eb/N0, dB");
    text(
        left,
        20.0,
        r#"font-weight="bold""#,
        "Calls that arrive whole",
    );
    for (band, at) in [(Vhf, 600.0), (Hf, 650.0)] {
        text(
            at,
            20.0,
            &format!(r#"font-weight="bold" fill="{}""#, colour(band)),
            band.label(),
        );
    }
    let kinds = [
        ("five alerts, combined", 0.0, 5, false),
        ("one call", 3.5, 0, false),
        ("one call, with phase jumps", 7.5, 0, true),
    ];
    for (name, db, alerts, phase_jumps) in kinds {
        text(x(db), y(1.0) - 8.0, MIDDLE, name);
        for band in [Vhf, Hf] {
            let signal = Signal {
                alerts,
                phase_jumps,
                ..Signal::new(band)
            };
            let point = |half: i32| {
                let db = f64::from(half) / 2.0;
                let whole = signal.send(&format!("noise={db}"), count).whole;
                (db, whole as f64 / count as f64)
            };
            // Each is drawn from its last level with no call to its first with all.
            let mut points = Vec::new();
            for (db, share) in (2 * LEVELS_DB.start()..=2 * LEVELS_DB.end()).map(point) {
                points.truncate(if share == 0.0 { 0 } else { points.len() });
                points.push((x(db), y(share)));
                if share == 1.0 {
                    break;
                }
            }
            line(
                points,
                &format!(r#"stroke="{}" stroke-width="2.5""#, colour(band)),
            );
        }
    }
    println!("</svg>");
    Ok(())
}
