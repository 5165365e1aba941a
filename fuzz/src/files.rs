//! What users and their devices write.

use std::path::Path;
use std::sync::LazyLock;

use dsc_conformance::internals;
use dsc_conformance::reports::{Record, Verdict, printable};
use dsc_vectors::yaml::Yaml;
use dsc_vectors::{FileError, Library, text};

use crate::input::LIBRARY;

/// Reads the bytes as a YAML file. An error names the file, and a line that the file has.
fn read<T>(bytes: &[u8], parse: impl FnOnce(&Yaml) -> Result<T, FileError>) -> Option<T> {
    let text = text::decode(bytes);
    // YAML also ends a line at these three.
    let lines = text.split(['\n', '\u{85}', '\u{2028}', '\u{2029}']).count();
    let read = Yaml::new("the-file", text).and_then(|yaml| parse(&yaml));
    let is_placed =
        |error: &FileError| error.file == "the-file" && error.line.is_none_or(|it| it <= lines + 1);
    read.inspect_err(|error| assert!(is_placed(error) && !error.message.is_empty(), "{error}"))
        .ok()
}

/// A file of vectors and scenarios that loads has ids that stay in a folder, and can be
/// verified and exported.
pub fn vector_file(bytes: &[u8]) {
    static CATALOGUE: LazyLock<Library> = LazyLock::new(|| {
        let mut library = Library::default();
        // Read when it is needed: a package can build in no file from outside its folder.
        let path =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../vectors/data/m493/01-distress.yaml");
        library.add_path(&path).expect("it loads");
        library
    });
    let mut library = CATALOGUE.clone();
    if read(bytes, |yaml| library.add(yaml)).is_none() {
        return;
    }
    let is_inside = |id: &str| {
        id.split('/')
            .all(|part| !matches!(part, "" | "." | "..") && !part.contains(['\\', ':']))
    };
    for context in dsc_spec_model::m493::Context::all() {
        assert!(
            library
                .scenarios(context)
                .iter()
                .all(|it| is_inside(&it.id) && !it.steps.is_empty())
        );
        for vector in library
            .vectors(context)
            .iter()
            .skip(CATALOGUE.vectors(context).len())
            .take(50)
        {
            assert!(is_inside(&vector.id) && vector.golden()["id"] == vector.id);
            assert!(vector.verify().iter().all(|fault| fault.file == "the-file"));
        }
    }
}

/// A device file, or one of known failures, is read or refused with its place. Nothing is run.
pub fn device_file(bytes: &[u8]) {
    read(bytes, internals::check_device_file);
    read(bytes, internals::check_known_failures);
}

/// The bytes are all that an adapter prints. The run ends, never blames the bench, and leaves a
/// record that can be read again and that is safe to show.
pub fn adapter_messages(bytes: &[u8]) {
    let record = internals::run_scripted_adapter(&LIBRARY, bytes);
    assert!(record.complete && !record.cases.is_empty());
    assert!(
        record
            .cases
            .iter()
            .all(|case| case.verdict != Verdict::Error)
    );
    let again = Record::from_json(&record.to_json()).expect("our own record can be read");
    assert_eq!(again.counts(), record.counts());
    for text in [record.to_terminal(), record.to_junit()] {
        assert_eq!(printable(&text), text);
    }
}
