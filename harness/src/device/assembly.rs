//! A whole device, put together from the sections of its file.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use dsc_spec_model::m493::{Class, Context, Edition};
use dsc_spec_model::{BadValue, Band};
use dsc_vectors::yaml::{Written, Yaml};

use super::radio::{Guard, Permit, RadioDecoder, RadioLink, RadioSection};
use super::{
    AdapterCases, AdapterProcess, AdapterSection, BenchError, CommandDecoder, Decoder, DeviceFile,
    Encoder, Link, Nobody, Operator, ReferenceEncoder, SimOptions, Simulated, VirtualLink, feature,
    reference_decoder,
};

/// The kind of device of a run on the bench.
pub(crate) const RADIO: &str = "radio";

/// What a device is opened as.
pub(crate) struct Setting<'a> {
    pub edition: Edition,
    pub bands: &'a [Band],
    pub class: Option<Class>,
    /// For a real radio: whether it is already confirmed to be off the air, and whether its
    /// connection is to be checked.
    pub is_confirmed: bool,
    pub is_checked: bool,
}

pub(crate) struct Device {
    pub identity: dsc_reports::Device,
    /// What the report says of a real bench.
    pub bench: BTreeMap<String, String>,
    pub decoder: Option<Box<dyn Decoder>>,
    pub encoder: Option<Box<dyn Encoder>>,
    station: Option<Arc<Mutex<dyn Link + Send>>>,
    /// Only a real radio has anyone at its controls.
    pub operator: Arc<dyn Operator + Send>,
    /// Last, so that it ends after the station has let go of the key.
    guard: Option<Guard>,
}

impl Device {
    fn empty() -> Self {
        Self {
            identity: dsc_reports::Device::default(),
            bench: BTreeMap::new(),
            decoder: None,
            encoder: None,
            station: None,
            operator: Arc::new(Nobody),
            guard: None,
        }
    }

    /// The built-in radio.
    pub fn reference(options: SimOptions) -> Result<Self, BadValue> {
        let mut device = Self::empty();
        device.name("sim", "the reference radio");
        let station = VirtualLink::new(Box::new(Simulated::new(options)?));
        device.station = Some(Arc::new(Mutex::new(station)));
        device.decoder = Some(Box::new(reference_decoder()));
        device.encoder = Some(Box::new(ReferenceEncoder));
        Ok(device)
    }

    /// Starts whatever `file` describes. Its faults are put at their lines of `yaml`, if it has one.
    pub fn open(
        file: DeviceFile,
        yaml: Option<&Yaml>,
        setting: &Setting<'_>,
        attendant: impl FnOnce() -> Arc<dyn Operator + Send>,
    ) -> Result<Self, BenchError> {
        let placed = |key: &str, why: &str| {
            BenchError::Broken(yaml.map_or(format!("--decoder: {why}"), |it| {
                it.error(key, why).to_string()
            }))
        };
        let mut device = Self::empty();
        if let Some(section) = file.radio {
            if file.adapter.is_some() || file.decoder.is_some() || file.encoder.is_some() {
                let why =
                    "a device file with a `radio` can have no `adapter`, `decoder` or `encoder`";
                return Err(placed("radio", why));
            }
            device.operator = attendant();
            device.open_radio(section, setting)?;
        }
        if let Some(section) = file.adapter {
            device.open_adapter(section, setting)?;
        }
        if let Some(encoder) = file.encoder {
            device.name("encoder", encoder.command.0.text());
            device.encoder = Some(Box::new(encoder));
        }
        if let Some(section) = file.decoder {
            device.name("decoder", section.command.0.text());
            let decoder = CommandDecoder::new(section);
            let decoder = decoder.map_err(|(key, why)| placed(&format!("decoder/{key}"), &why))?;
            device.decoder = Some(Box::new(decoder));
        }
        if device.identity.kind.is_empty() {
            let why = "says nothing of how to reach the device: add `decoder`, `encoder`, `adapter` or `radio`";
            return Err(placed("", why));
        }
        if let Some(Written(name)) = file.name {
            device.identity.name = name;
        }
        let details = file.details.into_iter();
        device.identity.details = details.map(|(key, Written(value))| (key, value)).collect();
        Ok(device)
    }

    /// The device as a station. Its decoder may wait for this to be dropped.
    pub fn station(&self) -> Option<MutexGuard<'_, dyn Link + Send + 'static>> {
        let station = self.station.as_ref()?;
        Some(station.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Checks how a real radio is connected, and gives what was found.
    pub fn check(&self) -> Result<Option<String>, BenchError> {
        let found = self.station().map(|mut it| it.check()).transpose()?;
        Ok(found.filter(|it| !it.is_empty()).map(|it| it.join("; ")))
    }

    fn open_adapter(
        &mut self,
        section: AdapterSection,
        setting: &Setting<'_>,
    ) -> Result<(), BenchError> {
        // With no band there is no system that has classes, and any will do.
        let class = setting
            .class
            .or(setting.bands.is_empty().then_some(Class::A));
        let class = class.ok_or(BenchError::Broken(
            "say which class the station is, such as --class d".into(),
        ))?;
        let command = section.command.0.text().to_owned();
        let link = VirtualLink::new(Box::new(AdapterProcess::start(section)?));
        self.name("adapter", link.name().unwrap_or(&command));
        let encodes = link.abilities().has(feature::ENCODE);
        let link = Arc::new(Mutex::new(link));
        let cases = AdapterCases {
            link: Arc::clone(&link),
            class,
        };
        self.encoder = encodes.then(|| Box::new(cases.clone()) as _);
        self.decoder = Some(Box::new(cases));
        self.station = Some(link);
        Ok(())
    }

    fn open_radio(
        &mut self,
        section: RadioSection,
        setting: &Setting<'_>,
    ) -> Result<(), BenchError> {
        let (context, class) = one_radio(setting.edition, setting.bands, setting.class)?;
        let permit = Permit::obtain(&section, setting.is_confirmed, self.operator.as_ref())?;
        self.name(RADIO, &format!("the radio {}", section.identity.0));
        self.guard = Guard::start(&section)?;
        let operator = Arc::clone(&self.operator);
        let link = RadioLink::open(
            section,
            (context, class),
            operator,
            permit,
            setting.is_checked,
        )?;
        self.bench = link.section().describe();
        let link = Arc::new(Mutex::new(link));
        self.decoder = Some(Box::new(RadioDecoder::new(
            Arc::clone(&link),
            context,
            class,
        )));
        self.station = Some(link);
        Ok(())
    }

    fn name(&mut self, kind: &str, name: &str) {
        (self.identity.kind, self.identity.name) = (kind.into(), name.into());
    }
}

/// A real radio is on one band, and of one class.
pub(crate) fn one_radio(
    edition: Edition,
    bands: &[Band],
    class: Option<Class>,
) -> Result<(Context, Class), BenchError> {
    let why = match (bands, class) {
        (&[band], Some(class)) => return Ok((Context::new(edition, band), class)),
        ([_], None) => "say which class the radio is, such as `class: d`",
        _ => "a radio is tested on one band at a time: give `bands: [vhf]` or `bands: [hf]`",
    };
    Err(BenchError::Broken(why.into()))
}
