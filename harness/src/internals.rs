//! Ways into the readers that have no public interface, for this project's own fuzz targets.
//! Nothing here is part of the stable API.

use dsc_reports::{Case, Record};
use dsc_spec_model::Band;
use dsc_spec_model::m493::Class;
use dsc_vectors::scenario::Scenario;
use dsc_vectors::yaml::Yaml;
use dsc_vectors::{FileError, Library, System};

use crate::device::{
    CommandDecoder, DeviceFile, Nobody, ScriptedProgram, SimOptions, Simulated, VirtualLink,
    nmea2000,
};
use crate::suite::{KnownFailures, Run, Settings, scenario};

/// Reads a device file, and starts nothing.
pub fn check_device_file(yaml: &Yaml) -> Result<(), FileError> {
    let decoder = DeviceFile::parse(yaml)?
        .decoder
        .map(CommandDecoder::new)
        .transpose();
    decoder
        .map(drop)
        .map_err(|(key, why)| yaml.error(&format!("decoder/{key}"), why))
}

/// Reads a file of known failures.
pub fn check_known_failures(yaml: &Yaml) -> Result<(), FileError> {
    KnownFailures::parse(yaml).map(drop)
}

/// Reads a log of NMEA 2000, and makes of each call all that `decode` and the bench would.
pub fn read_bus(log: &[u8]) {
    let (mut bus, text) = (nmea2000::Calls::default(), String::from_utf8_lossy(log));
    let lines = text.lines().filter_map(nmea2000::Line::read);
    let calls: Vec<_> = lines.flat_map(|it| bus.push(it, 0)).collect();
    for call in calls.into_iter().chain(bus.flush()) {
        let _ = (
            call.report(),
            call.sentences(),
            nmea2000::Message::of_reported(&call),
        );
    }
}

/// Plays a few scenarios to an adapter that prints `output`, whatever it is told.
pub fn run_scripted_adapter(library: &Library, output: &[u8]) -> Record {
    let mut settings = Settings {
        bands: vec![Band::Vhf],
        class: Some(Class::D),
        systems: vec![System::M493],
        ..Settings::default()
    };
    let cases = [
        "answer/test",
        "own/attempt",
        "alarm/distress",
        "shows/alert",
    ];
    settings.selection.cases = cases.map(|id| format!("m493/{id}")).into();
    let record = Run::heading(&settings, String::new());
    let run = Run::new(settings, record, None, &());
    let mut link = VirtualLink::new(Box::new(ScriptedProgram::new(output)));
    let complete = scenario::run(&run, library, &mut link, &Nobody).is_ok();
    run.close(complete).expect("nothing is written")
}

/// Plays a scenario to the reference station.
pub fn play_reference(scenario: &Scenario) -> Case {
    let run = Run::new(Settings::default(), Record::new(), None, &());
    let station = Simulated::new(SimOptions::default()).expect("it has no fault to know");
    let played = scenario::play(&run, scenario, &mut VirtualLink::new(Box::new(station)));
    played.expect("there is no bench to fail")
}
