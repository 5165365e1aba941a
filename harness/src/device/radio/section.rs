//! The `radio` section of a device file.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use dsc_spec_model::m493::{CallType, Identity};
use dsc_spec_model::nmea::FixForm;
use dsc_spec_model::{Band, atis};
use dsc_vectors::scenario::Action;
use dsc_vectors::yaml::{Written, nearest};
use serde::Deserialize;

use crate::device::command_line::CommandLine;
use crate::device::feature;
use crate::device::nmea2000::Format;
use crate::signal::iq::IqFormat;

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
    pub nmea2000: Option<Bus>,
    pub ptt: Option<Ptt>,
    /// The types of call that it reports on its data port.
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
    /// The calling frequency, for an end that is IQ.
    pub channel_hz: Option<f64>,
    #[serde(skip)]
    pub band: Band,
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
            channel_hz: None,
            band: Band::Vhf,
        }
    }
}

impl Audio {
    /// Settles what depends on the band.
    pub(super) fn tune(&mut self, band: Band) {
        self.band = band;
        if self.has_iq() {
            self.rate = Audio::rate_with_iq(band);
        }
    }

    /// Samples of audio a second, of which the rate of the IQ must be a multiple.
    pub(super) const fn rate_with_iq(band: Band) -> u32 {
        match band {
            Band::Vhf => 48_000,
            Band::Hf => 8000,
        }
    }

    pub(super) fn has_iq(&self) -> bool {
        self.input.iq.or(self.output.iq).is_some()
    }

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
    /// The form of its samples, if the command is that of an SDR. The other keys are for that.
    pub iq: Option<Written<IqFormat>>,
    pub rate: Option<u32>,
    pub offset_hz: Option<f64>,
    pub modulation_index: Option<f64>,
    pub limit_s: Option<f64>,
}

impl End {
    fn check(&self, key: &'static str) -> Result<(), (&'static str, String)> {
        let fault = |why: &str| Err((key, format!("{key} {why}")));
        let settings = [self.offset_hz, self.modulation_index, self.limit_s];
        let rate = match (self.iq.map(|it| it.0), self.rate) {
            _ if self.card.is_some() == self.command.is_some() => {
                return fault("needs one of `card` and `command`");
            }
            (None, None) if settings == [None; 3] => return Ok(()),
            (None, _) => return fault("has a key that is only for `iq`"),
            (Some(IqFormat::Wav | IqFormat::Sigmf), _) => {
                return fault("takes as `iq` one of cu8, cs8, cs16 and cf32");
            }
            _ if self.card.is_some() => return fault("needs a `command` for `iq`"),
            (_, Some(rate @ 1..=20_000_000)) if rate % Audio::rate_with_iq(Band::Vhf) == 0 => rate,
            _ => return fault("needs a `rate` that is a multiple of 48000, such as 2400000"),
        };
        let reach_hz = f64::from(rate / 2) - 20e3;
        let ranges = [
            ("offset_hz", -reach_hz..=reach_hz),
            ("modulation_index", 0.1..=4.0),
            ("limit_s", 1.0..=300.0),
        ];
        let given = settings.into_iter().zip(ranges);
        given
            .filter_map(|(value, (name, range))| Some(within(name, value?, range)))
            .try_for_each(|it| it.map_err(|(_, why)| (key, why)))
    }
}

/// The way to an NMEA 2000 bus: a gateway on a serial port, or commands.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bus {
    pub port: Option<PathBuf>,
    pub baud: Option<u32>,
    format: Option<Written<Format>>,
    pub receive: Option<Written<CommandLine>>,
    pub send: Option<Written<CommandLine>>,
}

impl Bus {
    pub(super) fn format(&self) -> Format {
        self.format.map_or(Format::Candump, |it| it.0)
    }

    fn check(&self) -> Result<(), &'static str> {
        let is_framed = self.send.as_ref().is_some_and(|it| it.0.has("frame"));
        match (&self.port, &self.receive, &self.send) {
            (Some(_), None, None) if self.format.is_none() => {
                Err("needs the `format` of its gateway")
            }
            (None, Some(_), _) if is_framed && self.format() != Format::Candump => {
                Err("fills in {frame} only in the format candump")
            }
            (Some(_), None, None) | (None, Some(_), _) => Ok(()),
            _ => Err("needs either a `port`, or the commands `receive` and `send`"),
        }
    }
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
        let of_bus = (self.nmea2000.iter_mut()).flat_map(|it| [&mut it.receive, &mut it.send]);
        for Written(command) in commands.into_iter().chain(of_bus).flatten() {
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
            .chain(self.nmea2000.as_mut().and_then(|it| it.port.as_mut()))
            .filter(|_| cfg!(unix))
        {
            *port = folder.join(&port);
        }
    }

    /// The serial port that carries its data, and the baud rate.
    pub(super) fn port(&self) -> Option<(&Path, u32)> {
        let of_bus = |it: &'_ Bus| match it.format() {
            Format::Ikonvert => 230_400,
            _ => 115_200,
        };
        match (&self.serial, &self.nmea2000) {
            (Some(it), _) => Some((&it.port, it.baud.unwrap_or(4800))),
            (_, Some(it)) => Some((it.port.as_ref()?, it.baud.unwrap_or(of_bus(it)))),
            _ => None,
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
            ("MMSI", self.identity.0.mmsi()),
            (
                "connection",
                self.connection
                    .map_or("not declared", Connection::words)
                    .into(),
            ),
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
        let port = (self.port()).map(|it| ("serial port", it.0.display().to_string()));
        let receive = self.nmea2000.as_ref().and_then(|it| it.receive.as_ref());
        rows.into_iter()
            .chain(port)
            .chain(receive.map(|it| ("NMEA 2000", it.0.text().into())))
            .map(|(name, value)| (name.into(), value))
            .collect()
    }

    pub fn can(&self, name: &str) -> bool {
        self.can.iter().any(|it| it.eq_ignore_ascii_case(name))
    }

    /// The first key that is wrong, and why.
    pub(in crate::device) fn check(&self) -> Result<(), (&'static str, String)> {
        let audio = &self.audio;
        audio.input.check("audio/input")?;
        audio.output.check("audio/output")?;
        if audio.has_iq() && audio.timing_loop {
            let why = "IQ has no second channel for a `timing_loop`";
            return Err(("audio/timing_loop", why.into()));
        }
        within(
            "audio/channel_hz",
            audio.channel_hz.unwrap_or(1e5),
            1e5..=1e10,
        )?;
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
        self.check_data_port()?;
        self.can
            .iter()
            .try_for_each(|name| self.check_ability(&name.to_lowercase()))
            .map_err(|why| ("can", why))
    }

    fn check_data_port(&self) -> Result<(), (&'static str, String)> {
        let baud = self.port().map_or(4800, |it| it.1).into();
        let can_send = match (&self.serial, &self.nmea2000) {
            (Some(_), Some(_)) => {
                return Err(("nmea2000", "give `serial` or `nmea2000`, not both".into()));
            }
            (Some(_), None) => within("serial/baud", baud, 300.0..=1e6).map(|()| true)?,
            (None, Some(bus)) => {
                (bus.check()).map_err(|why| ("nmea2000", format!("nmea2000 {why}")))?;
                within("nmea2000/baud", baud, 300.0..=3e6)?;
                bus.port.is_some() || bus.send.is_some()
            }
            (None, None) if !self.reports.is_empty() => {
                return Err(("reports", "`reports` needs `serial` or `nmea2000`".into()));
            }
            (None, None) => false,
        };
        match self.can(feature::POSITION) && !can_send {
            true => Err((
                "can",
                "`position` needs `serial`, or a way to send on `nmea2000`".into(),
            )),
            false => Ok(()),
        }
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

/// What keeps the signals off the air.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Connection {
    Cable,
    DummyLoad,
}

impl Connection {
    pub fn words(self) -> &'static str {
        match self {
            Self::Cable => "a closed cable",
            Self::DummyLoad => "a dummy load",
        }
    }
}
