//! The device that a command is pointed at, from its flags or its file.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{anyhow, bail, ensure};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Context, Edition, Identity};
use dsc_spec_model::station::Lean;
use dsc_vectors::System;
use dsc_vectors::yaml::Written;

use super::radio::{SafetyArgs, attendant};
use crate::device::{
    AdapterSection, CommandEncoder, DecoderSection, Device, DeviceFile, Setting, SimOptions,
    Subject, Whereabouts,
};
use crate::suite::Settings;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Device")]
#[command(group = clap::ArgGroup::new("which").required(true))]
pub(super) struct TargetArgs {
    /// A command that prints a line of JSON for each call in the file {wav}
    #[arg(long, value_name = "COMMAND", group = "which")]
    decoder: Option<String>,
    /// A command that makes each call that it is asked for, as symbols, bits or audio
    #[arg(long, value_name = "COMMAND", group = "which")]
    encoder: Option<String>,
    /// A command that acts as a station, and speaks the adapter protocol
    #[arg(long, value_name = "COMMAND", group = "which")]
    adapter: Option<String>,
    /// A device file, or sim for the built-in reference radio
    #[arg(long, value_name = "FILE", group = "which")]
    device: Option<PathBuf>,
    /// vhf or hf; may be given twice [default: as the device file says]
    #[arg(long)]
    band: Vec<Band>,
    /// The edition of M.493 that the device is held to: 10 or 16 [default: 16]
    #[arg(long)]
    edition: Option<Edition>,
    /// Takes only the calls of this class: a, b, d, e, h, m or coast
    #[arg(long)]
    class: Option<Class>,
    /// The suite to run, m493, atis, m825, m1082 or m632; may be given again [default: m493]
    #[arg(long)]
    system: Vec<System>,
    /// Keys that the decoder gives whenever a call has them, so that their absence is a failure
    #[arg(long, value_name = "KEYS", value_delimiter = ',')]
    shows: Vec<Subject>,
    /// The MMSI of a decoder that reports only its own calls; they are then addressed to it
    #[arg(long, value_name = "MMSI")]
    identity: Option<Identity>,
    /// A group that such a decoder is in
    #[arg(long, value_name = "MMSI")]
    group: Option<Identity>,
    /// Where such a decoder is, in degrees north and east
    #[arg(long, value_name = "LAT,LON", allow_hyphen_values = true)]
    position: Option<Whereabouts>,
    /// Seconds of audio to add after each case, for a decoder that holds its output back
    #[arg(long, value_name = "SECONDS")]
    tail: Option<f64>,
    /// Makes that audio weak noise, and not silence
    #[arg(long)]
    tail_noise: bool,
    /// Plays many cases in one recording, for a decoder that is slow to start
    #[arg(long)]
    batch: bool,
    /// Seconds that a command has for one case [default: 10 more than its audio]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<f64>,
    /// Tests a radio without first checking how it is connected
    #[arg(long)]
    skip_check: bool,
    #[command(flatten)]
    safety: SafetyArgs,
    #[command(flatten)]
    sim: SimArgs,
}

/// How the reference radio departs from its usual self.
#[derive(Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "The reference radio")]
pub(super) struct SimArgs {
    /// Plants a fault; `simulate --list-faults` lists them
    #[arg(long, value_name = "NAME")]
    fault: Option<String>,
    /// Acts at one end of every allowed window, rather than at random
    #[arg(long, value_name = "END", value_parser = ["earliest", "latest"])]
    lean: Option<String>,
    /// Takes this long over an automatic answer, before it waits for the channel
    #[arg(long, value_name = "MS")]
    reply_delay_ms: Option<u32>,
}

impl SimArgs {
    pub fn options(&self) -> SimOptions {
        SimOptions {
            fault: self.fault.clone(),
            lean: self.lean.as_ref().map(|end| {
                if end == "earliest" {
                    Lean::Earliest
                } else {
                    Lean::Latest
                }
            }),
            reply_delay: Duration::from_millis(self.reply_delay_ms.unwrap_or(0).into()),
        }
    }
}

impl TargetArgs {
    /// Opens the device. Questions to the operator of a real radio are kept clear of `bar`.
    pub fn open(&self, bar: &indicatif::ProgressBar) -> anyhow::Result<(Device, Settings)> {
        let is_sim = self.device.as_ref().is_some_and(|path| path == "sim");
        let (mut file, yaml) = match &self.device {
            Some(path) if !is_sim => {
                DeviceFile::read(path).map(|(file, yaml)| (file, Some(yaml)))?
            }
            _ => (DeviceFile::default(), None),
        };
        ensure!(
            is_sim || self.sim == SimArgs::default(),
            "--fault, --lean and --reply-delay-ms are for --device sim"
        );
        self.add_commands(&mut file)?;
        let is_addressed = self.identity.or(self.group).is_some() || self.position.is_some();
        ensure!(
            file.decoder.is_some()
                || !(is_addressed || self.tail.is_some() || self.tail_noise || self.batch),
            "--identity, --group, --position, --tail, --tail-noise and --batch are for a decoder that is a command"
        );
        self.adjust(&mut file);
        let settings = self.settings(&file, is_sim)?;
        if is_sim {
            return Ok((Device::reference(self.sim.options())?, settings));
        }
        let setting = Setting {
            edition: settings.edition,
            bands: &settings.bands,
            class: settings.class,
            is_confirmed: self.safety.confirm_off_air,
            is_checked: !self.skip_check && settings.systems.contains(&System::M493),
        };
        let device = Device::open(file, yaml.as_ref(), &setting, || attendant(bar))?;
        Ok((device, settings))
    }

    /// Lets the flags override the file.
    fn adjust(&self, file: &mut DeviceFile) {
        let timeouts = [
            file.adapter.as_mut().map(|it| &mut it.timeout_s),
            file.encoder.as_mut().map(|it| &mut it.timeout_s),
            file.decoder.as_mut().map(|it| &mut it.timeout_s),
        ];
        for timeout_s in timeouts.into_iter().flatten() {
            *timeout_s = self.timeout.or(*timeout_s);
        }
        if let Some(section) = &mut file.decoder {
            section
                .shows
                .extend(self.shows.iter().copied().map(Written));
            section.identity = self.identity.map(Written).or(section.identity);
            section.group = self.group.map(Written).or(section.group);
            section.position = self.position.map(Written).or(section.position);
            section.audio.tail_s = self.tail.unwrap_or(section.audio.tail_s);
            section.audio.tail_noise |= self.tail_noise;
            section.batch |= self.batch;
        }
    }

    /// What the flags say, for a command that needs no device.
    pub fn without_device(&self) -> anyhow::Result<Settings> {
        self.settings(&DeviceFile::default(), true)
    }

    /// Gives the file the section that a flag stands for.
    fn add_commands(&self, file: &mut DeviceFile) -> anyhow::Result<()> {
        let line = |flag, text: &String| text.parse().map_err(|why| anyhow!("--{flag}: {why}"));
        if let Some(text) = &self.decoder {
            file.decoder = Some(DecoderSection::of(line("decoder", text)?));
        } else if let Some(text) = &self.encoder {
            file.encoder = Some(CommandEncoder {
                command: Written(line("encoder", text)?),
                timeout_s: None,
            });
        } else if let Some(text) = &self.adapter {
            file.adapter = Some(AdapterSection {
                command: Written(line("adapter", text)?),
                timeout_s: None,
            });
        }
        Ok(())
    }

    /// These flags again.
    pub fn repeat(&self) -> Vec<String> {
        let flags = [
            ("--decoder", self.decoder.clone()),
            ("--encoder", self.encoder.clone()),
            ("--adapter", self.adapter.clone()),
            ("--fault", self.sim.fault.clone()),
            ("--lean", self.sim.lean.clone()),
            (
                "--reply-delay-ms",
                self.sim.reply_delay_ms.map(|it| it.to_string()),
            ),
            (
                "--device",
                self.device.as_ref().map(|it| it.display().to_string()),
            ),
            ("--edition", self.edition.map(|it| it.to_string())),
            ("--class", self.class.map(|it| it.to_string())),
            ("--identity", self.identity.map(|it| it.to_string())),
            ("--group", self.group.map(|it| it.to_string())),
            (
                "--position",
                self.position
                    .map(|Whereabouts(it)| format!("{},{}", it.lat(), it.lon())),
            ),
            ("--tail", self.tail.map(|it| it.to_string())),
            ("--timeout", self.timeout.map(|it| it.to_string())),
        ];
        let bands = self.band.iter().map(|it| ("--band", Some(it.to_string())));
        let systems = self
            .system
            .iter()
            .map(|it| ("--system", Some(it.to_string())));
        let shows = self
            .shows
            .iter()
            .map(|it| ("--shows", Some(it.to_string())));
        let given = flags.into_iter().chain(bands).chain(systems).chain(shows);
        given
            .filter_map(|(flag, value)| Some([flag.into(), value?]))
            .flatten()
            .chain(self.skip_check.then(|| "--skip-check".into()))
            .chain(self.tail_noise.then(|| "--tail-noise".into()))
            .collect()
    }

    fn settings(&self, file: &DeviceFile, is_sim: bool) -> anyhow::Result<Settings> {
        let edition = self
            .edition
            .or(file.edition.map(|it| it.0))
            .unwrap_or_default();
        let class = self.class.or(file.class.map(|it| it.0));
        let exists =
            |&band: &Band| class.is_none_or(|it| it.exists_in(Context::new(edition, band)));
        let every_band: Vec<_> = Band::ALL
            .into_iter()
            .filter(|it| is_sim && exists(it))
            .collect();
        let bands = first_given(&self.band, &file.bands, &every_band);
        let usual = if is_sim { System::ALL } else { &[System::M493] };
        let systems = first_given(&self.system, &file.systems, usual);
        let has_bands = systems.iter().any(|it| it.sole_context().is_none());
        let (bands, class) = if has_bands {
            (bands, class)
        } else {
            (Vec::new(), None)
        };
        if let (Some(class), true) = (
            class,
            !bands.iter().all(exists) || is_sim && bands.is_empty(),
        ) {
            bail!(
                "{} has no {} on that band",
                edition.document(),
                class.label()
            );
        } else if has_bands && bands.is_empty() {
            bail!("say which band to test: --band vhf or --band hf");
        }
        Ok(Settings {
            edition,
            bands,
            class,
            systems,
            limits: file.limits.clone(),
            ..Settings::default()
        })
    }
}

/// The flags, or else the file's list, or else the usual one; in order and without repeats.
fn first_given<T: Copy + Ord>(flags: &[T], file: &[Written<T>], usual: &[T]) -> Vec<T> {
    let lists = [
        flags.to_vec(),
        file.iter().map(|it| it.0).collect(),
        usual.to_vec(),
    ];
    let mut list = lists
        .into_iter()
        .find(|it| !it.is_empty())
        .unwrap_or_default();
    list.sort();
    list.dedup();
    list
}
