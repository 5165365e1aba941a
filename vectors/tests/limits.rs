//! Files at each limit, and just beyond it.

use dsc_vectors::Library;
use dsc_vectors::yaml::Yaml;
use rstest::rstest;

const ALERT: &str = "symbols: 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127";

fn file(list: &str, entries: impl Iterator<Item = String>) -> String {
    let entry = |(keys, id)| {
        format!(
            "- {{id: a{id}, title: t, clauses: [A1/8.1], bands: [vhf], editions: [16], {keys}}}\n"
        )
    };
    let entries = String::from_iter(entries.zip(0..).map(entry));
    format!("source: text\n{list}:\n{entries}")
}

fn vector(keys: String) -> String {
    file("vectors", [keys].into_iter())
}

fn scenario(steps: String) -> String {
    file("scenarios", [format!("steps: [{steps}]")].into_iter())
}

fn id(bytes: usize) -> String {
    vector(ALERT.into()).replace("a0", &"a".repeat(bytes))
}

fn parts(count: usize) -> String {
    vector(format!("parts: [{}]", "{noise_s: 1},".repeat(count)))
}

fn part(seconds: usize) -> String {
    vector(format!("parts: [{{noise_s: {seconds}}}]"))
}

fn wait(seconds: usize) -> String {
    scenario(format!("{{silence: {seconds}}}"))
}

fn sweeps(count: usize) -> String {
    let keys = format!("{ALERT}, sweep: minimal-phasing");
    file("vectors", vec![keys; count].into_iter())
}

fn notes(bytes: usize) -> String {
    vector(format!(
        "{ALERT}, sweep: minimal-phasing, note: {}",
        "a".repeat(bytes)
    ))
}

fn tones(count: usize) -> String {
    let keys = format!("parts: [{}]", "{y_s: 120},".repeat(32));
    file("vectors", vec![keys; count].into_iter())
}

fn repeats(steps: usize) -> String {
    scenario(format!(
        "{{repeat: 200, steps: [{}]}}",
        "{silence: 1},".repeat(steps)
    ))
}

fn openings(count: usize) -> String {
    let steps = "steps: [{repeat: 200, steps: [{silence: 1}]}, {silence: 1, mark: end}]";
    let later = vec!["like: a0, until: end, steps: [{silence: 1}]".into(); count];
    file("scenarios", [steps.into()].into_iter().chain(later))
}

const GROWTH: &str = "expands to more than 64 MiB";

#[rstest]
#[case::id(id, 150, 151, "the id")]
#[case::parts(parts, 32, 33, "from 1 to 32")]
#[case::part(part, 120, 121, "from 0 to 120")]
#[case::wait(wait, 604_800, 604_801, "from 0 to 604800")]
#[case::sweeps(sweeps, 85, 500, GROWTH)]
#[case::notes(notes, 150_000, 200_000, GROWTH)]
#[case::tones(tones, 14, 15, GROWTH)]
#[case::repeats(repeats, 500, 5000, GROWTH)]
#[case::openings(openings, 500, 5000, GROWTH)]
fn a_file_loads_within_a_limit_and_is_refused_at_its_line_beyond_it(
    #[case] text: fn(usize) -> String,
    #[case] within: usize,
    #[case] beyond: usize,
    #[case] message: &str,
) {
    let load = |size| Library::default().add(&Yaml::new("a.yaml", text(size)).unwrap());
    load(within).unwrap();
    let error = load(beyond).unwrap_err();
    assert!(
        error.message.contains(message) && error.line >= Some(3),
        "{error}"
    );
}

#[test]
fn each_file_has_its_own_allowance() {
    let mut library = Library::default();
    for name in ["id: a", "id: b"] {
        let text = tones(14).replace("id: a", name);
        library.add(&Yaml::new("a.yaml", text).unwrap()).unwrap();
    }
    assert_eq!(library.all().count(), 28);
}
