//! The receive cases against a radio that takes no real time.

use dsc_reports::{Record, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{CallType, Class, Context, Edition, Listener, Position};
use dsc_vectors::scenario::OWN_IDENTITY;
use dsc_vectors::{Key, Library, System};

use crate::device::{
    Abilities, BenchError, Decoder, Heard, Report, Role, Stimulus, feature, reference_reports,
};
use crate::suite::{Run, Settings};

/// It reports alerts and position replies, and answers tests.
struct Typical((Role, Abilities), Listener);

impl Decoder for Typical {
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let shown = |mut report: Report| {
            let keys: &[Key] = match report.fields.get(&Key::CALL_TYPE)?.as_str()? {
                _ if !report.valid || report.rejected == Some(true) => return None,
                _ if report
                    .fields
                    .get(&Key::TO)
                    .is_some_and(|it| it != OWN_IDENTITY) =>
                {
                    return None;
                }
                "test" => &[Key::FROM],
                "distress-alert" | "position-reply" => &[
                    Key::FORMAT,
                    Key::CATEGORY,
                    Key::FROM,
                    Key::NATURE,
                    Key::POSITION,
                    Key::TIME_UTC,
                    Key::FOLLOW_UP,
                    Key::TELECOMMAND1,
                    Key::TELECOMMAND2,
                    Key::EOS,
                    Key::ENHANCED_POSITION,
                ],
                _ => return None,
            };
            report.fields.retain(|key, _| keys.contains(key));
            let fields = report.fields;
            Some(Report {
                fields,
                ..Report::default()
            })
        };
        let reports = reference_reports(&stimulus.audio(self.rate()), self.rate(), stimulus);
        let reports = reports.into_iter().filter_map(shown).collect();
        Ok(Heard {
            reports,
            ..Heard::default()
        })
    }

    fn rate(&self) -> u32 {
        12_000
    }

    fn listener(&self) -> Option<&Listener> {
        Some(&self.1)
    }

    fn reports_calls_alike(&self) -> bool {
        false
    }

    fn station(&self) -> Option<&(Role, Abilities)> {
        Some(&self.0)
    }
}

#[test]
fn a_typical_class_d_radio_shows_most_of_its_cases() {
    let context = Context::new(Edition::E16, Band::Vhf);
    let can = [
        feature::OWN_CALLS,
        feature::AUTOMATIC_REPLIES,
        feature::POSITION,
    ];
    let abilities = Abilities {
        can: can.map(String::from).into(),
        reported: Some(vec![CallType::DistressAlert, CallType::PositionReply]),
        answered: Some(CallType::Test),
        ..Abilities::default()
    };
    let mut listener = Listener::new(OWN_IDENTITY.parse().unwrap());
    listener.position = Position::from_degrees(50.1, 4.1).ok();
    let radio = Typical(
        (Role::usual(System::M493, context, Class::D), abilities),
        listener,
    );
    let settings = Settings {
        bands: vec![Band::Vhf],
        class: Some(Class::D),
        systems: vec![System::M493],
        ..Settings::default()
    };
    let run = Run::new(settings, Record::new(), None, &());
    super::run(&run, &Library::built_in_for(&[context]), &radio).unwrap();
    let record = run.close(true).unwrap();
    let counts = record.counts();
    assert!(
        record.cases.iter().all(|it| it.verdict <= Verdict::Pass),
        "{counts}"
    );
    assert!(
        counts.get(Verdict::Pass) > 5 * counts.get(Verdict::NotTested),
        "{counts}"
    );
}
