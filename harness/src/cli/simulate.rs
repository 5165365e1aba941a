//! `simulate`: the reference station as a device.

use std::io::{self, BufRead, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use dsc_vectors::System;
use indicatif::ProgressBar;

use super::operator::Terminal;
use super::radio::{SafetyArgs, read_radio};
use super::target::SimArgs;
use super::{Status, emit, json_line, remark};
use crate::device::one_radio;
use crate::device::radio::{Guard, Port, Quirks, StandIn};
use crate::device::{
    BenchError, Nobody, Operator, SimOptions, Simulated, Whereabouts, watch_for_interrupts,
};

/// Acts as the reference radio, with a planted fault if one is asked for
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance simulate --list-faults
  dsc-conformance simulate --device stand-in.yaml --pty port
  dsc-conformance run --adapter 'dsc-conformance simulate --adapter --fault four-alerts' --class d --band vhf")]
#[command(group = clap::ArgGroup::new("mode").required(true))]
pub(super) struct Args {
    /// Speaks the adapter protocol on standard input and output
    #[arg(long, group = "mode")]
    adapter: bool,
    /// Acts as the radio that this device file describes, on its audio and serial port. A line
    /// on standard input works a control, such as: distress {"nature": 101}
    #[arg(long, value_name = "FILE", group = "mode")]
    device: Option<PathBuf>,
    /// Makes a pseudo-terminal with this name, and uses it as the serial port
    #[arg(long, value_name = "LINK", conflicts_with_all = ["adapter", "list_faults"])]
    pty: Option<PathBuf>,
    /// After an alert it hears nothing until a control is worked, as some radios do
    #[arg(long, requires = "device")]
    waits_for_key: bool,
    /// Gives it a GNSS receiver of its own, at these degrees north and east
    #[arg(
        long,
        value_name = "LAT,LON",
        allow_hyphen_values = true,
        requires = "device"
    )]
    position: Option<Whereabouts>,
    /// Lists the faults that can be planted
    #[arg(long, group = "mode")]
    list_faults: bool,
    #[command(flatten)]
    safety: SafetyArgs,
    #[command(flatten)]
    sim: SimArgs,
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    if args.list_faults {
        let line = |(system, name, what)| format!("{system:<6} {name:<30} {what}\n");
        emit(
            SimOptions::faults()
                .into_iter()
                .map(line)
                .collect::<String>(),
        )?;
        return Ok(Status::Passed);
    }
    let mut station = Simulated::new(args.sim.options())?;
    if let Some(path) = &args.device {
        return stand_in(args, path, station);
    }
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

/// Runs until it is interrupted.
fn stand_in(args: &Args, path: &Path, station: Simulated) -> anyhow::Result<Status> {
    let (file, section) = read_radio(path)?;
    let bands: Vec<_> = file.bands.iter().map(|it| it.0).collect();
    let edition = file.edition.map(|it| it.0).unwrap_or_default();
    let (context, class) = one_radio(edition, &bands, file.class.map(|it| it.0))?;
    let system = file.systems.first().map(|it| it.0).unwrap_or_default();
    anyhow::ensure!(
        [System::M493, System::Atis].contains(&system),
        "on real audio it can be a station of m493 or atis"
    );
    watch_for_interrupts()?;
    let terminal = Terminal::reading(ProgressBar::hidden());
    let operator: &dyn Operator = if io::stdin().is_terminal() {
        &terminal
    } else {
        &Nobody
    };
    let permit = args.safety.permit(&section, operator)?;
    let _guard = Guard::start(&section)?;
    let port = args.pty.as_deref().map(Port::pty).transpose()?;
    let quirks = Quirks {
        waits_for_key: args.waits_for_key,
        position: args.position.map(|Whereabouts(it)| (it.lat(), it.lon())),
    };
    let ended = StandIn::open(
        section,
        (system, context, class),
        (station, quirks),
        port,
        permit,
    )
    .and_then(|mut radio| {
        remark("ready");
        loop {
            radio.step()?.iter().for_each(remark);
            let line = terminal.line().unwrap_or_default();
            let (action, arguments) = line.trim().split_once(' ').unwrap_or((line.trim(), "{}"));
            match serde_json::from_str(arguments) {
                _ if action.is_empty() => {}
                Ok(arguments) => radio.act(action, arguments)?,
                Err(error) => remark(format_args!(
                    "expected an action and a JSON object: {error}"
                )),
            }
        }
    });
    if let Some(link) = &args.pty {
        // A link that is left behind is replaced the next time.
        let _ = std::fs::remove_file(link);
    }
    match ended {
        Ok(()) | Err(BenchError::Interrupted) => Ok(Status::Passed),
        Err(error) => Err(error.into()),
    }
}
