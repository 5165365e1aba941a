//! `init`: a device file for a decoder, from what it prints.

use std::io::Write;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context as _, anyhow, ensure};
use dsc_reports::printable;
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition, Identity};
use dsc_vectors::System;

use super::progress::Bar;
use super::{Status, conclude};
use crate::device::{DecoderSection, watch_for_interrupts};
use crate::suite::learn::{Scope, learn};

/// Plays a decoder some calls, finds where it prints each value, and writes its device file
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  dsc-conformance init --decoder './my-decoder {wav}' --band hf -o my-decoder.yaml
  dsc-conformance run --device my-decoder.yaml")]
pub(super) struct Args {
    /// A command that prints the calls in the file {wav}; without {wav}, those on its standard input
    #[arg(long, value_name = "COMMAND")]
    decoder: String,
    /// vhf or hf
    #[arg(long)]
    band: Band,
    /// The device file to write
    #[arg(long, short, value_name = "FILE", default_value = "device.yaml")]
    output: PathBuf,
    /// Replaces that file if it exists
    #[arg(long)]
    force: bool,
    /// The edition of M.493 that the decoder is held to: 10 or 16
    #[arg(long, default_value_t = Edition::default())]
    edition: Edition,
    /// m493 or atis
    #[arg(long, default_value_t = System::M493)]
    system: System,
    /// The MMSI of a decoder that reports only its own calls
    #[arg(long, value_name = "MMSI")]
    identity: Option<Identity>,
    /// Seconds that the command has for one call [default: 10 more than its audio]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<f64>,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let (path, name) = (&args.output, args.output.display());
    ensure!(
        [System::M493, System::Atis].contains(&args.system),
        "init knows m493 and atis; write the device file for {} by hand",
        args.system
    );
    ensure!(
        args.force || path.symlink_metadata().is_err(),
        "{name}: it exists; give --force to replace it"
    );
    let unwritable = || format!("{name}: cannot be written");
    let folder = way_back(path).with_context(unwritable)?;
    let command = args
        .decoder
        .parse()
        .map_err(|why| anyhow!("--decoder: {why}"))?;
    let mut section = DecoderSection::of(command);
    section.timeout_s = args.timeout;
    let scope = Scope {
        system: args.system,
        context: Context::new(args.edition, args.band),
        identity: args.identity,
    };
    watch_for_interrupts()?;
    let learnt = learn(section, scope, folder.as_deref(), &Bar::spinner())?;
    let mut options = std::fs::File::options();
    options
        .write(true)
        .create(true)
        .truncate(true)
        .create_new(!args.force);
    let written = options
        .open(path)
        .and_then(|mut it| it.write_all(learnt.file.as_bytes()));
    written.with_context(unwritable)?;
    let quoted = crate::device::typed(&name.to_string());
    let (summary, next) = (
        learnt.summary.join("\n"),
        format!("dsc-conformance run --device {quoted}"),
    );
    conclude(
        &printable(&format!("{summary}\nWrote {name}. Next: {next}\n")),
        Status::Passed,
    )
}

/// The way from the folder of `file` to this one, if they differ.
fn way_back(file: &Path) -> std::io::Result<Option<String>> {
    let file = std::path::absolute(file)?;
    let there = file.parent().unwrap_or(&file).canonicalize()?;
    let here = std::env::current_dir()?.canonicalize()?;
    let shared = here
        .components()
        .zip(there.components())
        .take_while(|(a, b)| a == b)
        .count();
    let up = there
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let way: PathBuf = up.chain(here.components().skip(shared)).collect();
    Ok((here != there).then(|| if shared > 1 { way } else { here }.display().to_string()))
}
