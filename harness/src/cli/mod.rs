//! The command line: one file a command.

mod bench;
mod clauses;
mod completions;
mod decode;
mod encode;
mod fuzz;
mod init;
mod input;
mod measure;
mod nmea_log;
mod operator;
mod progress;
mod radio;
mod report;
mod run;
mod simulate;
mod summary;
mod sweep;
mod target;
mod vectors;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use dsc_reports::printable;
use dsc_vectors::Library;

/// Tests implementations of marine Digital Selective Calling against ITU-R M.493 and its
/// relatives, and says which clause each fault breaks.
#[derive(Debug, Parser)]
#[command(name = "dsc-conformance", version)]
#[command(after_help = "Exit status: 0 nothing failed; 1 something failed; \
    2 bad usage, bad input, a bench error, or a run that tested nothing.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    Init(init::Args),
    Run(Box<run::Args>),
    Decode(decode::Args),
    Encode(encode::Args),
    Measure(measure::Args),
    Sweep(Box<sweep::Args>),
    Fuzz(Box<fuzz::Args>),
    Report(report::Args),
    Clauses(clauses::Args),
    Vectors(vectors::Args),
    Simulate(simulate::Args),
    Bench(bench::Args),
    Completions(completions::Args),
}

/// How a command ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Passed = 0,
    Failed = 1,
    Unusable = 2,
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Init(args) => init::main(&args),
        Command::Run(args) => run::main(*args),
        Command::Decode(args) => decode::main(&args),
        Command::Encode(args) => encode::main(&args),
        Command::Measure(args) => measure::main(&args),
        Command::Sweep(args) => sweep::main(&args),
        Command::Fuzz(args) => fuzz::main(&args),
        Command::Completions(args) => completions::main(&args),
        Command::Report(args) => report::main(&args),
        Command::Clauses(args) => clauses::main(&args),
        Command::Vectors(args) => vectors::main(&args),
        Command::Simulate(args) => simulate::main(&args),
        Command::Bench(args) => bench::main(&args),
    };
    let status = result.unwrap_or_else(|error| match error.is::<Closed>() {
        true => Status::Passed,
        false => complain(&error),
    });
    ExitCode::from(status as u8)
}

/// Whoever was reading our output has stopped, as `head` does. That is no error.
#[derive(Debug, thiserror::Error)]
#[error("the output was closed")]
struct Closed;

/// Writes to standard output at once.
fn emit(bytes: impl AsRef<[u8]>) -> anyhow::Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(Closed.into()),
        result => result.map_err(|error| anyhow::anyhow!("cannot write the output: {error}")),
    }
}

/// Writes the result of a test, whose status must not depend on whether anyone reads it.
fn conclude(text: &str, status: Status) -> anyhow::Result<Status> {
    match emit(text) {
        Err(error) if !error.is::<Closed>() => Err(error),
        _ => Ok(status),
    }
}

/// Tells the user something that is not a result.
fn remark(text: impl std::fmt::Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
}

fn complain(error: &anyhow::Error) -> Status {
    remark(format_args!("error: {error:#}"));
    Status::Unusable
}

fn json_line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string") + "\n"
}

/// The built-in vectors, and then the user's.
fn library(paths: &[PathBuf]) -> anyhow::Result<Library> {
    let mut library = Library::built_in();
    for path in paths {
        library.add_path(path)?;
    }
    Ok(library)
}
