//! The `radio` section of a device file.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use dsc_spec_model::atis;
use dsc_spec_model::m493::{CallType, Identity};
use dsc_spec_model::nmea::FixForm;
use dsc_vectors::scenario::Action;
use dsc_vectors::yaml::{Written, nearest};
use serde::Deserialize;

use super::safety::Connection;
use crate::device::command_line::CommandLine;
use crate::device::feature;

/// The features that a bench of audio and serial can make use of.
const FEATURES: [&str; 4] = [
    feature::AUTOMATIC_REPLIES,
    feature::POSITION,
    feature::NO_POSITION,
    feature::BUSY,
];

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RadioSection {
    /// The declaration that nothing can reach the air.
    pub(super) connection: Option<Connection>,
    pub identity: Written<Identity>,
    pub group: Option<Written<Identity>>,
    pub atis: Option<Written<atis::Identity>>,
    pub audio: Audio,
    pub serial: Option<Serial>,
    pub ptt: Option<Ptt>,
    /// The types of call that it reports on its serial port.
    #[serde(default)]
    pub reports: Vec<Written<CallType>>,
    /// Its features, and the actions that `control` carries out.
    #[serde(default)]
    pub can: Vec<String>,
    /// A command that works its controls.
    pub control: Option<Written<CommandLine>>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Audio {
    pub input: End,
    pub output: End,
    pub rate: u32,
    /// Whether the right output is wired to the right input.
    pub timing_loop: bool,
    /// The peak of the tones that are played, against full scale.
    pub level_dbfs: f64,
    /// How far the output is written ahead of the input.
    pub buffer_ms: f64,
    /// The way out and back, beyond what the timing loop shows.
    pub latency_ms: f64,
    pub latency_doubt_ms: Option<f64>,
    /// How fast the card's clock is known to run, and how far it may be from that.
    pub clock_error_ppm: f64,
    pub clock_ppm: f64,
}

impl Default for Audio {
    fn default() -> Self {
        Self {
            input: End::default(),
            output: End::default(),
            rate: 48_000,
            timing_loop: false,
            level_dbfs: -6.0,
            buffer_ms: 300.0,
            latency_ms: 0.0,
            latency_doubt_ms: None,
            clock_error_ppm: 0.0,
            clock_ppm: 100.0,
        }
    }
}

impl Audio {
    /// Samples in a true second.
    pub(super) fn true_rate(&self) -> f64 {
        f64::from(self.rate) * (1.0 + self.clock_error_ppm / 1e6)
    }

    /// Without a loop, two streams start as much as a buffer apart from one time to the next.
    pub(super) fn doubt_s(&self) -> f64 {
        let usual = if self.timing_loop {
            2.0
        } else {
            self.buffer_ms
        };
        self.latency_doubt_ms.unwrap_or(usual) / 1e3
    }
}

/// Where audio comes from or goes to.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct End {
    pub card: Option<String>,
    pub command: Option<Written<CommandLine>>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Serial {
    pub port: PathBuf,
    pub baud: Option<u32>,
    /// The sentences that give the radio its position; all, if none are named.
    #[serde(default)]
    pub positions: Vec<Written<FixForm>>,
}

/// What keys the bench's own transmitter.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Ptt {
    pub rts: Option<PathBuf>,
    pub dtr: Option<PathBuf>,
    pub rigctld: Option<String>,
    /// The least time from keying to the first bit.
    pub lead_ms: f64,
    /// The longest that it stays keyed.
    pub limit_s: f64,
}

impl Default for Ptt {
    fn default() -> Self {
        Self {
            rts: None,
            dtr: None,
            rigctld: None,
            lead_ms: 200.0,
            limit_s: 60.0,
        }
    }
}

impl RadioSection {
    /// Makes commands run in `folder`, and finds ports from there.
    pub(in crate::device) fn settle_in(&mut self, folder: &Path) {
        let commands = [
            &mut self.audio.input.command,
            &mut self.audio.output.command,
            &mut self.control,
        ];
        for Written(command) in commands.into_iter().flatten() {
            command.run_in(folder);
        }
        let keying = self
            .ptt
            .iter_mut()
            .flat_map(|it| [&mut it.rts, &mut it.dtr])
            .flatten();
        // A name such as COM3 is no path.
        for port in keying
            .chain(self.serial.as_mut().map(|it| &mut it.port))
            .filter(|_| cfg!(unix))
        {
            *port = folder.join(&port);
        }
    }

    /// The bench, for a report.
    pub fn describe(&self) -> BTreeMap<String, String> {
        let audio = &self.audio;
        let timing = if audio.timing_loop {
            "timing loop"
        } else {
            "no timing loop"
        };
        let rows = [
            ("audio input", audio.input.name().into()),
            ("audio output", audio.output.name().into()),
            (
                "clock",
                format!(
                    "{} Hz, {:+} ± {} ppm",
                    audio.rate, audio.clock_error_ppm, audio.clock_ppm
                ),
            ),
            (
                "latency",
                format!(
                    "{} ± {} ms, {timing}",
                    audio.latency_ms,
                    1e3 * audio.doubt_s()
                ),
            ),
        ];
        let port = self
            .serial
            .as_ref()
            .map(|it| ("serial port", it.port.display().to_string()));
        rows.into_iter()
            .chain(port)
            .map(|(name, value)| (name.into(), value))
            .collect()
    }

    pub fn can(&self, name: &str) -> bool {
        self.can.iter().any(|it| it.eq_ignore_ascii_case(name))
    }

    /// The first key that is wrong, and why.
    pub(in crate::device) fn check(&self) -> Result<(), (&'static str, String)> {
        let audio = &self.audio;
        for (key, end) in [
            ("audio/input", &audio.input),
            ("audio/output", &audio.output),
        ] {
            if end.card.is_some() == end.command.is_some() {
                return Err((key, format!("{key} needs one of `card` and `command`")));
            }
        }
        within("audio/rate", audio.rate.into(), 8000.0..=192_000.0)?;
        within("audio/level_dbfs", audio.level_dbfs, -80.0..=0.0)?;
        within("audio/buffer_ms", audio.buffer_ms, 50.0..=2000.0)?;
        within("audio/latency_ms", audio.latency_ms, -2000.0..=2000.0)?;
        within(
            "audio/latency_doubt_ms",
            1e3 * audio.doubt_s(),
            0.0..=2000.0,
        )?;
        within(
            "audio/clock_error_ppm",
            audio.clock_error_ppm,
            -20_000.0..=20_000.0,
        )?;
        within("audio/clock_ppm", audio.clock_ppm, 0.0..=20_000.0)?;
        if let Some(ptt) = &self.ptt {
            let ways = [ptt.rts.is_some(), ptt.dtr.is_some(), ptt.rigctld.is_some()];
            if ways.iter().filter(|&&it| it).count() != 1 {
                return Err(("ptt", "ptt needs one of `rts`, `dtr` and `rigctld`".into()));
            }
            within("ptt/lead_ms", ptt.lead_ms, 0.0..=5000.0)?;
            within("ptt/limit_s", ptt.limit_s, 1.0..=300.0)?;
        }
        match &self.serial {
            Some(serial) => within(
                "serial/baud",
                serial.baud.unwrap_or(4800).into(),
                300.0..=1e6,
            )?,
            None if !self.reports.is_empty() => {
                return Err(("reports", "`reports` needs `serial`".into()));
            }
            None if self.can(feature::POSITION) => {
                return Err(("can", "`position` needs `serial`".into()));
            }
            None => {}
        }
        self.can
            .iter()
            .try_for_each(|name| self.check_ability(&name.to_lowercase()))
            .map_err(|why| ("can", why))
    }

    fn check_ability(&self, name: &str) -> Result<(), String> {
        if FEATURES.contains(&name) {
            Ok(())
        } else if Action::names().any(|it| it == name) {
            self.control
                .as_ref()
                .map(drop)
                .ok_or(format!("the action `{name}` needs a `control` command"))
        } else {
            let near = nearest(name, FEATURES.into_iter().chain(Action::names()));
            let hint = near.map_or(format!("the features are {}", FEATURES.join(", ")), |it| {
                format!("did you mean `{it}`?")
            });
            Err(format!(
                "`{name}` is no feature or action of a radio; {hint}"
            ))
        }
    }
}

fn within(
    key: &'static str,
    value: f64,
    range: RangeInclusive<f64>,
) -> Result<(), (&'static str, String)> {
    let (least, most) = (range.start(), range.end());
    match range.contains(&value) {
        true => Ok(()),
        false => Err((
            key,
            format!("{key} must be from {least} to {most}, not {value}"),
        )),
    }
}
