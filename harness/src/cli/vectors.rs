//! `vectors`: checking, listing and exporting the vectors.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use clap::Subcommand;
use dsc_reports::printable;
use dsc_spec_model::Band;
use dsc_spec_model::m493::Edition;
use dsc_vectors::{Library, Vector};

use super::{Status, conclude, emit, library};
use crate::suite::{export, matches_id};

/// Checks, lists and exports the golden vectors
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  dsc-conformance vectors verify my-vectors/
  dsc-conformance vectors export --band vhf --edition 16 --out golden")]
pub(super) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Holds every vector against the model
    Verify {
        /// Files or folders of further vectors
        paths: Vec<PathBuf>,
    },
    /// Prints the id and title of each vector
    List(Filter),
    /// Writes each vector as YAML, JSON, bits and WAV, with a manifest
    Export {
        /// The folder to write
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// The sample rate of the audio
        #[arg(long, value_name = "HZ", default_value_t = 48_000)]
        #[arg(value_parser = clap::value_parser!(u32).range(8_000..=384_000))]
        rate: u32,
        /// Leaves out the audio, which is nearly all of the size
        #[arg(long)]
        no_audio: bool,
        #[command(flatten)]
        filter: Filter,
    },
    /// Prints the JSON Schema of a vector file
    Schema,
}

#[derive(Debug, clap::Args)]
struct Filter {
    /// Only the vectors with this id, or below it; may be given again
    #[arg(long = "case", value_name = "ID")]
    cases: Vec<String>,
    /// Only vhf or hf
    #[arg(long)]
    band: Option<Band>,
    /// Only edition 10 or 16
    #[arg(long)]
    edition: Option<Edition>,
    /// A file or folder of further vectors; may be given again
    #[arg(long, value_name = "PATH")]
    vectors: Vec<PathBuf>,
}

impl Filter {
    fn apply<'a>(&self, library: &'a Library) -> anyhow::Result<Vec<&'a Vector>> {
        let taken = library.all().filter(|vector| {
            (self.cases.is_empty() || self.cases.iter().any(|it| matches_id(it, &vector.id)))
                && self.band.is_none_or(|it| it == vector.context.band)
                && self.edition.is_none_or(|it| it == vector.context.edition)
        });
        let taken: Vec<_> = taken.collect();
        anyhow::ensure!(!taken.is_empty(), "the selection matches no vector");
        Ok(taken)
    }
}

pub(super) fn main(args: &Args) -> anyhow::Result<Status> {
    match &args.action {
        Action::Verify { paths } => return verify(&library(paths)?),
        Action::List(filter) => {
            let library = library(&filter.vectors)?;
            let vectors = filter.apply(&library)?.into_iter();
            let titles: BTreeMap<_, _> = vectors.map(|it| (&it.id, &it.title)).collect();
            let lines = titles
                .iter()
                .map(|(id, title)| format!("{id:<44} {title}\n"));
            emit(printable(&String::from_iter(lines)))?;
        }
        Action::Export {
            out,
            rate,
            no_audio,
            filter,
        } => {
            let library = library(&filter.vectors)?;
            let vectors = filter.apply(&library)?;
            let files = export(
                &vectors,
                &library.digest(),
                (!no_audio).then_some(*rate),
                out,
            )?;
            emit(format!(
                "{files} files, listed in {}\n",
                out.join("manifest.json").display()
            ))?;
        }
        Action::Schema => emit(format!("{:#}\n", Library::schema()))?,
    }
    Ok(Status::Passed)
}

fn verify(library: &Library) -> anyhow::Result<Status> {
    let faults = library.verify();
    let ids: BTreeSet<_> = library.all().map(|vector| &vector.id).collect();
    let mut text: String = faults.iter().map(|fault| format!("{fault}\n")).collect();
    text += &format!(
        "{} vectors, {} disagreements with the model\n",
        ids.len(),
        faults.len()
    );
    conclude(
        &printable(&text),
        if faults.is_empty() {
            Status::Passed
        } else {
            Status::Failed
        },
    )
}
