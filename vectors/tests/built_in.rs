//! The vectors that come with the release.

use dsc_vectors::Library;

#[test]
fn every_vector_agrees_with_the_model() {
    let faults: Vec<_> = Library::built_in()
        .verify()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
