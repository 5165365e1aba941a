//! `encode`: a call as audio, bits or symbols.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, bail};
use clap::ValueEnum;
use dsc_spec_model::m493::{Context, Edition, Sequence};
use dsc_spec_model::{Band, atis};
use dsc_vectors::yaml::Yaml;
use dsc_vectors::{Air, Content, Part};

use super::{Status, emit, remark};
use crate::signal::{render, wav_bytes};

/// Makes a call, as audio, bits or symbols
///
/// A distress call made here is a real one. Never let it reach a transmitter's antenna.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance encode call.yaml --band vhf -o call.wav
  dsc-conformance encode --symbols '112 21 73 45 68 90 107 99 99 99 99 99 88 88 109 127' --band hf --to bits")]
pub(super) struct Args {
    #[command(flatten)]
    source: Source,
    /// The symbols of an M.821 expansion to follow the call, from its specifier through its EOS
    #[arg(long, value_name = "SYMBOLS")]
    expansion: Option<Sequence>,
    /// vhf or hf
    #[arg(long)]
    band: Band,
    /// The edition of M.493 whose rules apply: 10 or 16
    #[arg(long, default_value_t)]
    edition: Edition,
    /// The file to write; standard output if not given, or -
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What to write [default: wav to a file, symbols to standard output]
    #[arg(long, value_name = "FORM")]
    to: Option<Form>,
    /// The bits of dot pattern, if not the number that the call is to have
    #[arg(long, value_name = "BITS", value_parser = clap::value_parser!(u16).range(..=2000))]
    dots: Option<u16>,
    /// Sends the call so many times with no gap, and any expansion after the last
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=100))]
    repeat: u8,
    /// The sample rate of the audio
    #[arg(long, value_name = "HZ", default_value_t = 48_000)]
    #[arg(value_parser = clap::value_parser!(u32).range(8_000..=384_000))]
    rate: u32,
}

#[derive(Debug, clap::Args)]
#[group(required = true, multiple = false)]
struct Source {
    /// A YAML file that gives the call by the keys of `decode --json`, or - for standard input
    #[arg(value_name = "CALL.yaml")]
    call: Option<PathBuf>,
    /// The symbols from one format specifier through one EOS, legal or not
    #[arg(long)]
    symbols: Option<Sequence>,
    /// An ATIS identity: its ten digits, or a MID and a call sign such as 217:PD5678
    #[arg(long, value_name = "IDENTITY", value_parser = atis_identity)]
    atis: Option<atis::Identity>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Form {
    /// 16-bit mono audio
    Wav,
    /// A line of 0 and 1 in the order sent, dots first
    Bits,
    /// A line of symbols from one format specifier through one EOS
    Symbols,
}

fn atis_identity(text: &str) -> anyhow::Result<atis::Identity> {
    Ok(match text.split_once(':') {
        Some((mid, call_sign)) => atis::Identity::from_call_sign(mid.parse()?, call_sign)?,
        None => text.parse()?,
    })
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    let context = Context::new(args.edition, args.band);
    let content = content(args, context)?;
    for finding in content.read(context).findings {
        remark(format_args!("note: {finding}"));
    }
    let dots = args
        .dots
        .map_or_else(|| content.dot_bits(context), usize::from);
    let bare = Content::new(content.sequence.clone(), None);
    let mut parts = vec![Part::Frame(bare.frame(dots)); usize::from(args.repeat - 1)];
    parts.push(Part::Frame(content.frame(dots)));
    let air = Air::new(args.band, parts);

    let form = match (args.to, &args.output) {
        (Some(form), _) => form,
        (None, Some(_)) => Form::Wav,
        (None, None) => Form::Symbols,
    };
    let bytes = match form {
        Form::Wav => wav_bytes(&render(&air, args.rate), args.rate),
        Form::Bits => {
            let bits = air.bits().into_iter().flatten();
            bits.map(|bit| b'0' + u8::from(bit))
                .chain([b'\n'])
                .collect()
        }
        Form::Symbols => format!("{content}\n").into_bytes(),
    };
    match args.output.as_deref().filter(|path| *path != "-") {
        Some(path) => std::fs::write(path, bytes)
            .with_context(|| format!("{}: cannot be written", path.display()))?,
        None if form == Form::Wav && io::stdout().is_terminal() => {
            bail!("audio is not for a terminal; give -o FILE")
        }
        None => emit(bytes)?,
    }
    Ok(Status::Passed)
}

fn content(args: &Args, context: Context) -> anyhow::Result<Content> {
    let Source {
        call,
        symbols,
        atis,
    } = &args.source;
    let mut content = match (call, symbols.clone().or(atis.map(atis::Identity::sequence))) {
        (Some(path), _) => Content::from_yaml(&read_yaml(path)?, context)?,
        (None, sequence) => Content::new(sequence.context("there is no call to encode")?, None),
    };
    content.expansion = args.expansion.clone().or(content.expansion);
    Ok(content)
}

fn read_yaml(path: &Path) -> anyhow::Result<Yaml> {
    Ok(match path == "-" {
        true => Yaml::from_reader("standard input", io::stdin())?,
        false => Yaml::read(path)?,
    })
}
