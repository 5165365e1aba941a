//! A DSC and ATIS encoder with faults that can be switched on, to see what the suite catches.
//!
//! It shares no code with the suite. Build it with `rustc --edition 2024 -O main.rs`.

mod call;
mod fault;
mod field;
mod frame;
mod json;
mod modem;

use fault::Fault;
use std::io::{self, Write};
use std::process::ExitCode;

const USAGE: &str =
    "usage: planted_encoder --band vhf|hf [--edition 10|16] [--fault NAME] [--wav FILE] < CALL
       planted_encoder --list-faults";

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Clone, Copy, PartialEq)]
enum Band {
    Vhf,
    Hf,
}

/// What the encoder is built to, and what is wrong with it.
#[derive(Clone, Copy)]
struct Setup {
    band: Band,
    edition: u8,
    fault: Option<Fault>,
}

impl Setup {
    fn has(self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    /// For a fault that is planted in one edition only.
    fn has_in(self, edition: u8, fault: Fault) -> bool {
        self.edition == edition && self.has(fault)
    }

    /// For a fault that is planted in one band only.
    fn has_on(self, band: Band, fault: Fault) -> bool {
        self.band == band && self.has(fault)
    }
}

fn run() -> Result<()> {
    let (mut band, mut edition, mut fault, mut wav) = (None, 16, None, None);
    let mut args = std::env::args().skip(1);
    while let Some(flag) = args.next() {
        if flag == "--list-faults" {
            return Ok(io::stdout().write_all(fault::LIST.as_bytes())?);
        }
        match (flag.as_str(), args.next().ok_or(USAGE)?.as_str()) {
            ("--band", "vhf") => band = Some(Band::Vhf),
            ("--band", "hf") => band = Some(Band::Hf),
            ("--edition", "10") => edition = 10,
            ("--edition", "16") => edition = 16,
            ("--fault", name) => fault = Some(name.parse()?),
            ("--wav", file) => wav = Some(file.to_owned()),
            _ => return Err(USAGE.into()),
        }
    }
    let setup = Setup {
        band: band.ok_or(USAGE)?,
        edition,
        fault,
    };
    let request = json::parse(&io::read_to_string(io::stdin())?)?;
    let bits = frame::bits(&call::compose(&request, setup)?, setup);
    match wav {
        Some(file) => std::fs::write(file, modem::wav(&bits, setup))?,
        None => {
            let text: String = bits.iter().map(|&y| if y { '1' } else { '0' }).collect();
            writeln!(io::stdout(), "{text}")?;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}
