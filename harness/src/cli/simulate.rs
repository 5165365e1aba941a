//! `simulate`: the reference station as a device.

use std::io::{self, BufRead};

use anyhow::Context as _;

use super::target::TemperArgs;
use super::{Status, emit, json_line};
use crate::device::{Simulated, Temper};

/// Acts as the reference radio, with a planted fault if one is asked for
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance simulate --list-faults
  dsc-conformance run --adapter 'dsc-conformance simulate --adapter --fault four-alerts' --class d --band vhf")]
#[command(group = clap::ArgGroup::new("mode").required(true))]
pub(super) struct Args {
    /// Speaks the adapter protocol on standard input and output
    #[arg(long, group = "mode")]
    adapter: bool,
    /// Lists the faults that can be planted
    #[arg(long, group = "mode")]
    list_faults: bool,
    #[command(flatten)]
    temper: TemperArgs,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    if args.list_faults {
        let line = |(system, name, what)| format!("{system:<6} {name:<30} {what}\n");
        emit(Temper::faults().into_iter().map(line).collect::<String>())?;
        return Ok(Status::Passed);
    }
    let mut station = Simulated::new(args.temper.temper())?;
    for (line, number) in io::stdin().lock().lines().zip(1..) {
        let request =
            serde_json::from_str(&line?).with_context(|| format!("standard input:{number}"))?;
        emit(
            station
                .answer(&request)
                .iter()
                .map(json_line)
                .collect::<String>(),
        )?;
    }
    Ok(Status::Passed)
}
