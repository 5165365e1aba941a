//! Running the command, and reading what it leaves.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

use dsc_reports::{Case, Record, Verdict};
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_dsc-conformance");

/// What one command did, in a folder of its own.
pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// A folder in which commands run.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn command(&self, args: impl IntoIterator<Item: AsRef<OsStr>>) -> Command {
        let mut command = Command::new(BINARY);
        command.args(args).current_dir(self.0.path());
        command
    }

    /// Runs the command with these arguments, which are split as a shell would split them.
    pub fn dsc(&self, line: &str) -> Ran {
        let output = self.command(shlex::split(line).unwrap()).output().unwrap();
        Ran {
            code: output.status.code().unwrap(),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    /// Does `run` with these flags, checks its exit status, and gives its record.
    pub fn run(&self, flags: &str, code: i32) -> Record {
        let ran = self.dsc(&format!("run {flags} --out out"));
        assert_eq!(ran.code, code, "{flags}\n{}{}", ran.stdout, ran.stderr);
        self.record()
    }

    pub fn record(&self) -> Record {
        Record::from_json(&std::fs::read_to_string(self.path("out/report.json")).unwrap()).unwrap()
    }
}

/// The flag for one third of a long run, which `part` chooses. `.ci/run` asks for the whole.
pub fn sample(part: usize) -> String {
    match std::env::var_os("DSC_WHOLE_RUNS") {
        Some(_) => String::new(),
        None => format!("--shard {}/3", part % 3 + 1),
    }
}

/// `run` in a folder of its own.
pub fn run(flags: &str, code: i32) -> Record {
    Folder::new().run(flags, code)
}

pub fn with_verdict(record: &Record, verdict: Verdict) -> Vec<&Case> {
    record
        .cases
        .iter()
        .filter(|case| case.verdict == verdict)
        .collect()
}

/// The verdict of the case with this id, on the one band of a run.
#[track_caller]
pub fn verdict(record: &Record, id: &str) -> Verdict {
    let is_it = |case: &&Case| case.id.split('@').next() == Some(id);
    record.cases.iter().find(is_it).expect(id).verdict
}

/// The clauses that the failures are charged to.
pub fn broken(record: &Record) -> BTreeSet<&str> {
    let failed = with_verdict(record, Verdict::Fail).into_iter();
    failed
        .flat_map(|case| &case.broken)
        .map(String::as_str)
        .collect()
}

/// A planted fault, the flags under which it shows, and every clause that it breaks.
pub type Planted = (&'static str, &'static str, &'static [&'static str]);

/// Checks that `table` has each of the faults `all`, and that each fails with its clauses and no
/// other. `more` gives the rest of the flags for a row.
pub fn assert_charged<'a>(
    table: &[Planted],
    all: impl Iterator<Item = &'a str>,
    more: impl Fn(&Planted) -> String,
) {
    let mut wrong = Vec::new();
    for row @ &(fault, flags, clauses) in table {
        let line = format!(
            "--device sim --tag station --fault {fault} {flags} {}",
            more(row)
        );
        let record = run(&line, 1);
        let found = Vec::from_iter(broken(&record));
        wrong.extend((found != clauses).then(|| format!("{fault}: {found:?}")));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert_eq!(
        BTreeSet::from_iter(table.iter().map(|row| row.0)),
        all.collect()
    );
}

/// Checks that something passed, and that nothing fell short in any way.
pub fn assert_clean(record: &Record) {
    let short: Vec<_> = record
        .cases
        .iter()
        .filter(|case| case.verdict > Verdict::Pass)
        .collect();
    assert!(short.is_empty(), "{short:#?}");
    assert!(record.complete && record.counts().get(Verdict::Pass) > 0);
}

/// The independent decoder with planted faults.
pub fn planted_decoder() -> &'static str {
    static PATH: OnceLock<String> = OnceLock::new();
    PATH.get_or_init(|| optimised("planted_decoder"))
}

/// The independent encoder with planted faults.
pub fn planted_encoder() -> &'static str {
    static PATH: OnceLock<String> = OnceLock::new();
    PATH.get_or_init(|| optimised("planted_encoder"))
}

/// Builds an example. It is optimised whatever the profile, since it runs thousands of times.
fn optimised(example: &str) -> String {
    let path = format!("{}/{example}", env!("CARGO_TARGET_TMPDIR"));
    let draft = format!("{path}-{}", std::process::id());
    let source = format!("{}/examples/{example}/main.rs", env!("CARGO_MANIFEST_DIR"));
    let built = Command::new("rustc")
        .args(["--edition", "2024", "-O", &source, "-o", &draft])
        .status();
    assert!(built.unwrap().success());
    std::fs::rename(draft, &path).unwrap();
    path
}

/// The flags for the planted encoder with these flags of its own.
pub fn planted_sender(band: &str, flags: &str) -> String {
    format!(
        "--band {band} --encoder \"'{}' --band {band} --edition {{edition}} {flags}\"",
        planted_encoder()
    )
}

/// The flags for the planted decoder with these flags of its own.
pub fn planted(band: &str, flags: &str) -> String {
    format!(
        "--band {band} --decoder \"'{}' --band {band} --edition {{edition}} {flags} {{wav}}\"",
        planted_decoder()
    )
}

/// A file of the repository.
pub fn in_repository(name: &str) -> String {
    format!("{}/../{name}", env!("CARGO_MANIFEST_DIR"))
}
