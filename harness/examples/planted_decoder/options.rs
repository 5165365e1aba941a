//! The command line.

use crate::fault::Fault;

pub const USAGE: &str = "usage: planted_decoder --band vhf|hf [--edition 10|16] [--soft] \
    [--keys a,b,c] [--names] [--text] [--atis] [--raw RATE] [--fault NAME] FILE
       planted_decoder --list-faults";

#[derive(Clone, Copy, PartialEq)]
pub enum Band {
    Vhf,
    Hf,
}

#[derive(Default)]
pub struct Options {
    pub band: Option<Band>,
    /// Follow M.493-10 rather than M.493-16.
    pub edition_10: bool,
    /// Spend the ECC on correction.
    pub soft: bool,
    pub keys: Option<Vec<String>>,
    /// Give coded fields in the JSON by name.
    pub names: bool,
    pub text: bool,
    pub atis_only: bool,
    pub raw_rate_hz: Option<u32>,
    pub fault: Option<Fault>,
    /// `-` is standard input.
    pub file: String,
}

impl Options {
    pub fn parse(args: &[String]) -> Result<Self, String> {
        let mut options = Self::default();
        let mut args = args.iter().map(String::as_str);
        while let Some(arg) = args.next() {
            match arg {
                "--soft" => options.soft = true,
                "--names" => options.names = true,
                "--text" => options.text = true,
                "--atis" => options.atis_only = true,
                _ if arg.starts_with("--") => {
                    let value = args.next().unwrap_or_default();
                    options
                        .set(arg, value)
                        .ok_or_else(|| format!("cannot use {arg} {value}"))?;
                }
                _ if options.file.is_empty() => options.file = arg.into(),
                _ => return Err("more than one FILE".into()),
            }
        }
        if options.band.is_none() {
            return Err("--band is missing".into());
        }
        if options.raw_rate_hz.is_some() {
            options.file = "-".into();
        }
        if options.file.is_empty() {
            return Err("FILE is missing".into());
        }
        Ok(options)
    }

    pub fn has(&self, fault: Fault) -> bool {
        self.fault == Some(fault)
    }

    fn set(&mut self, name: &str, value: &str) -> Option<()> {
        match (name, value) {
            (_, "") => return None,
            ("--band", "vhf") => self.band = Some(Band::Vhf),
            ("--band", "hf") => self.band = Some(Band::Hf),
            ("--edition", "10" | "16") => self.edition_10 = value == "10",
            ("--keys", _) => self.keys = Some(value.split(',').map(String::from).collect()),
            ("--raw", _) => self.raw_rate_hz = Some(value.parse().ok()?),
            ("--fault", _) => self.fault = Some(Fault::named(value)?),
            _ => return None,
        }
        Some(())
    }
}
