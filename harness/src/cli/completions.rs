//! `completions`: the script with which a shell completes our commands and flags.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Status, emit};

/// Prints the completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  dsc-conformance completions bash > ~/.local/share/bash-completion/completions/dsc-conformance")]
pub(super) struct Args {
    /// The shell
    shell: Shell,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(
        args.shell,
        &mut Cli::command(),
        "dsc-conformance",
        &mut script,
    );
    emit(script)?;
    Ok(Status::Passed)
}
