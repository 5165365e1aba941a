//! The receiver's figures: `cargo bench --bench receiver -- NAME [COUNT]`.
//!
//! Each benchmark prints a Markdown table, or a picture. All but `speed`, `iq` and `memory` are seeded, and give the
//! same figures on any machine.

mod cost;
mod field;
mod picture;
mod sensitivity;
mod trial;

use std::process::ExitCode;

/// A name, what its count counts, the usual count, and the benchmark.
type Benchmark = (
    &'static str,
    &'static str,
    u64,
    fn(u64) -> anyhow::Result<()>,
);

#[rustfmt::skip]
const BENCHMARKS: [Benchmark; 13] = [
    ("picture", "trials at each level", 200, picture::draw),
    ("sensitivity", "calls at each level", 200, sensitivity::curves),
    ("threshold", "calls at each level", 2000, sensitivity::threshold),
    ("passband", "calls at each level", 300, sensitivity::passband),
    ("wrong", "calls at each level", 600, sensitivity::wrong_calls),
    ("ecc", "calls at each level", 100, sensitivity::wrong_ecc),
    ("noise", "hours", 10, sensitivity::noise),
    ("repeats", "attempts at each level", 30, sensitivity::repeats),
    ("channels", "calls on each channel", 100, sensitivity::channels),
    ("field", "1 to list the calls", 0, field::clips),
    ("speed", "runs", 3, cost::speed),
    ("iq", "runs", 3, cost::iq),
    ("memory", "times as long", 10, cost::memory),
];

fn main() -> anyhow::Result<ExitCode> {
    let mut args: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` also starts this, but without the flag.
    let Some(flag) = args.iter().position(|arg| arg == "--bench") else {
        return Ok(ExitCode::SUCCESS);
    };
    args.remove(flag);
    let named = |name: &String| BENCHMARKS.iter().find(|it| it.0 == name);
    let Some((.., usual, run)) = args.first().and_then(named) else {
        eprintln!("usage: cargo bench --bench receiver -- NAME [COUNT]");
        for (name, counts, usual, _) in BENCHMARKS {
            eprintln!("  {name:12} COUNT is {counts}, by default {usual}");
        }
        return Ok(ExitCode::from(if args.is_empty() { 0 } else { 2 }));
    };
    run(args.get(1).map_or(Ok(*usual), |count| count.parse())?)?;
    Ok(ExitCode::SUCCESS)
}

/// Prints one row of a table.
fn row<T: ToString>(first: impl ToString, rest: impl IntoIterator<Item = T>) {
    let rest: String = rest
        .into_iter()
        .map(|it| format!(" {} |", it.to_string()))
        .collect();
    println!("| {} |{rest}", first.to_string());
}

fn heading(columns: &[&str]) {
    row(columns[0], &columns[1..]);
    println!("|{}", "---|".repeat(columns.len()));
}
