//! The receive cases, for a decoder that is written in Rust.

use dsc_reports::Record;
use dsc_spec_model::m493::Context;
use dsc_vectors::{Library, System};

use crate::device::{FunctionDecoder, Report, Stimulus};
use crate::suite::{Run, Settings, receive};

/// The receive cases, to run from a decoder's own `cargo test`.
///
/// ```
/// use dsc_conformance::model::Band;
/// use dsc_conformance::model::m493::{Context, Edition};
/// use dsc_conformance::reports::Verdict;
/// use dsc_conformance::signal::Receiver;
/// use dsc_conformance::{Report, Suite};
///
/// // Your decoder goes here. It is judged on whatever it puts in each report.
/// let decode = |samples: &[f32]| {
///     let mut receiver = Receiver::new(9600, Some(Band::Vhf)).unwrap();
///     let calls = receiver.push(samples).into_iter().chain(receiver.finish());
///     let reports = calls.map(|call| {
///         let mut report = Report::default();
///         report.valid = call.valid;
///         report.symbols = Some(call.symbols.iter().map(|it| it.map(|it| it.value())).collect());
///         report
///     });
///     reports.collect()
/// };
///
/// let suite = Suite::new(Context::new(Edition::E16, Band::Vhf)).only("m493/wrong-ecc");
/// let record = suite.test_decoder(9600, decode);
/// assert_eq!(record.verdict(), Verdict::Pass, "{}", record.to_terminal());
/// ```
#[derive(Debug, Clone)]
pub struct Suite {
    library: Library,
    settings: Settings,
}

impl Suite {
    /// The built-in cases of M.493, for a receiver of every type of call.
    pub fn new(context: Context) -> Self {
        let settings = Settings {
            edition: context.edition,
            bands: vec![context.band],
            systems: vec![System::M493],
            ..Settings::default()
        };
        Self {
            library: Library::built_in_for(&[context]),
            settings,
        }
    }

    /// Takes the cases of another system instead.
    #[must_use]
    pub fn system(mut self, system: System) -> Self {
        self.settings.systems = vec![system];
        self
    }

    /// Takes the vectors of `library`, which may hold your own.
    #[must_use]
    pub fn vectors(mut self, library: Library) -> Self {
        self.library = library;
        self
    }

    /// Takes only the cases with this id or below it, and those of any earlier call.
    #[must_use]
    pub fn only(mut self, id: &str) -> Self {
        self.settings.selection.cases.push(id.into());
        self
    }

    /// Leaves out the cases with this id or below it.
    #[must_use]
    pub fn skip(mut self, id: &str) -> Self {
        self.settings.selection.skip.push(id.into());
        self
    }

    /// Plays each case to `decode` as mono samples at `rate`, on several threads. A panic fails
    /// its case.
    ///
    /// # Panics
    ///
    /// If `rate` is not from 8000 to 384000.
    pub fn test_decoder(&self, rate: u32, decode: impl Fn(&[f32]) -> Vec<Report> + Sync) -> Record {
        assert!(
            (8_000..=384_000).contains(&rate),
            "the rate must be from 8000 to 384000"
        );
        let mut record = Run::heading(&self.settings, self.library.digest());
        (record.device.kind, record.device.name) =
            ("function".into(), "a decoder in this process".into());
        let run = Run::new(self.settings.clone(), record, None, &());
        let device = FunctionDecoder {
            rate,
            decode: |samples: &[f32], _: &Stimulus<'_>| decode(samples),
        };
        let complete = receive::run(&run, &self.library, &device).is_ok();
        run.close(complete).expect("nothing is written")
    }
}
