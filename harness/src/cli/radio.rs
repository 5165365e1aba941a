//! What the commands that use real audio have in common.

use std::path::Path;
use std::sync::Arc;

use anyhow::anyhow;
use dsc_vectors::yaml::Written;
use indicatif::ProgressBar;

use super::operator::Terminal;
use crate::device::radio::{End, Permit, RadioSection, listen};
use crate::device::{DeviceFile, Nobody, Operator};
use crate::signal::{AudioReader, SampleFormat};

#[derive(Debug, clap::Args)]
pub(super) struct SafetyArgs {
    /// Confirms, for a run that nobody attends, that no transmitter on the bench can reach the air
    #[arg(long)]
    pub confirm_off_air: bool,
}

impl SafetyArgs {
    pub fn permit(
        &self,
        section: &RadioSection,
        operator: &dyn Operator,
    ) -> anyhow::Result<Permit> {
        Ok(Permit::obtain(section, self.confirm_off_air, operator)?)
    }
}

/// Where live audio comes from, in place of `files`.
#[derive(Debug, clap::Args)]
#[group(multiple = false)]
pub(super) struct LiveArgs {
    /// Listens to this sound card, or to `default`
    #[arg(long, value_name = "NAME", conflicts_with = "files")]
    card: Option<String>,
    /// Listens to the mono samples that this command writes, at {rate}: 48000 unless --rate is given
    #[arg(long, value_name = "COMMAND", conflicts_with = "files")]
    command: Option<String>,
}

impl LiveArgs {
    pub fn listen(
        &self,
        rate: Option<u32>,
        format: SampleFormat,
    ) -> anyhow::Result<Option<AudioReader>> {
        let command = self
            .command
            .as_ref()
            .map(|it| it.parse().map(Written))
            .transpose();
        let end = End {
            card: self.card.clone(),
            command: command.map_err(|why| anyhow!("--command: {why}"))?,
            ..End::default()
        };
        let is_live = end.card.is_some() || end.command.is_some();
        Ok(is_live
            .then(|| listen(&end, rate.unwrap_or(48_000), format))
            .transpose()?)
    }
}

/// The person at the terminal, or nobody.
pub(super) fn attendant(bar: &ProgressBar) -> Arc<dyn Operator + Send> {
    match Terminal::new(bar.clone()) {
        Some(terminal) => Arc::new(terminal),
        None => Arc::new(Nobody),
    }
}

pub(super) fn read_radio(path: &Path) -> anyhow::Result<(DeviceFile, RadioSection)> {
    let (mut file, yaml) = DeviceFile::read(path)?;
    let section = file.radio.take();
    Ok((
        file,
        section.ok_or_else(|| yaml.error("", "has no `radio` section; `bench init` writes one"))?,
    ))
}
