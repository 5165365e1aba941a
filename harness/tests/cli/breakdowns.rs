//! Devices that crash, hang or flood, runs that are cut short, and input that cannot be used.

use std::process::Stdio;
use std::time::{Duration, Instant};

use dsc_reports::Verdict;
use rstest::rstest;
use rustix::process::{Pid, Signal, kill_process};

use crate::support::*;

const TWO_CASES: &str = "--band vhf --case m493/alert --case m493/individual";

/// Waits for something that is sure to happen.
fn eventually(what: &str, holds: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(120);
    while !holds() {
        assert!(Instant::now() < deadline, "never: {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Whether the process whose id is in the file has gone, or is only waiting to be reaped.
fn is_gone(folder: &Folder, name: &str) -> bool {
    let pid = std::fs::read_to_string(folder.path(name)).unwrap();
    let state = std::process::Command::new("ps")
        .args(["-o", "stat=", "-p", pid.trim()])
        .output()
        .unwrap();
    matches!(state.stdout.trim_ascii().first(), None | Some(b'Z'))
}

#[rstest]
#[case::exit("exit 3", "crashed: exit status: 3")]
#[case::signal("kill -SEGV $$", "crashed: signal: 11")]
#[case::flood("yes", "flooded")]
#[case::flood_with_no_line("cat /dev/zero >&2", "flooded")]
#[case::half_a_line("echo '{\"from\": '", "malformed")]
fn a_breakdown_fails_its_case_and_the_run_goes_on(#[case] script: &str, #[case] cause: &str) {
    let folder = Folder::new();
    folder.write("decoder.sh", script);
    let record = folder.run(&format!("--decoder 'sh decoder.sh {{wav}}' {TWO_CASES}"), 1);
    assert_eq!(with_verdict(&record, Verdict::Fail).len(), 2);
    assert!(
        record
            .cases
            .iter()
            .all(|it| it.cause.as_ref().unwrap().contains(cause)),
        "{record:#?}"
    );
}

#[rstest]
#[case::hanging("sleep 600 & echo $! >child; wait", "did not finish")]
#[case::leaving("sleep 600 & echo $! >child; echo '{\"nature\":105}'", "")]
fn no_child_outlives_its_case(#[case] script: &str, #[case] cause: &str) {
    let folder = Folder::new();
    folder.write("decoder.sh", script);
    let timeout = if cause.is_empty() { 100 } else { 2 };
    let flags = format!(
        "--decoder 'sh decoder.sh {{wav}}' --band vhf --case m493/alert --timeout {timeout}"
    );
    let record = folder.run(&flags, i32::from(!cause.is_empty()));
    assert!(
        record.cases[0]
            .cause
            .clone()
            .unwrap_or_default()
            .contains(cause)
    );
    eventually("the child ends", || is_gone(&folder, "child"));
}

#[rstest]
fn a_run_that_is_cut_short_is_kept_and_goes_on(
    #[values(Signal::INT, Signal::KILL)] signal: Signal,
) {
    let folder = Folder::new();
    // The fourth case waits for as long as the file `hold` is there.
    let script = "echo x >>count; if [ $(wc -l <count) = 4 ]; then echo $$ >child; while [ -e hold ]; do sleep 0.1; done; fi; echo '{}'";
    folder.write("decoder.sh", script);
    folder.write("hold", "");
    let flags =
        "--decoder 'sh decoder.sh {wav}' --band vhf --case m493/dots --jobs 1 --timeout 600";
    let mut command = folder.command(shlex::split(&format!("run {flags} --out out")).unwrap());
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    eventually("the fourth case starts", || {
        std::fs::read(folder.path("child")).is_ok_and(|it| !it.is_empty())
    });
    kill_process(Pid::from_child(&child), signal).unwrap();
    assert_eq!(
        child.wait().unwrap().code(),
        (signal == Signal::INT).then_some(2)
    );
    if signal == Signal::INT {
        eventually("the decoder ends", || is_gone(&folder, "child"));
        assert_eq!(folder.record().counts().judged(), 2);
    }
    std::fs::remove_file(folder.path("hold")).unwrap();
    assert!(!folder.record().complete);

    let resumed = folder.run(&format!("{flags} --resume"), 0);
    assert!(resumed.complete && resumed.counts().get(Verdict::Pass) == 8);
    // The control again, and the six cases that had not ended.
    assert_eq!(
        std::fs::read_to_string(folder.path("count"))
            .unwrap()
            .lines()
            .count(),
        4 + 7
    );
}

#[rstest]
#[case(
    "run --decoder 'no-such-program {wav}' --band vhf",
    "cannot start `no-such-program`"
)]
#[case(
    "run --decoder 'cat {wav} | no-such-program' --band vhf",
    "cannot start `cat {wav} | no-such"
)]
#[case("run --decoder true --band vhf", "the command needs {wav}")]
#[case("run --decoder 'true {wav}'", "say which band")]
#[case(
    "run --decoder 'true {wav}' --band hf --class d",
    "M.493-16 has no class D on that band"
)]
#[case("run --adapter true --band vhf --class d", "it did not answer hello")]
#[case("run --device sim --case nothing", "the selection matches no case")]
#[case("run --device sim --resume", "no run to go on with")]
#[case("run --device sim --out a.yaml/x", "a.yaml/x: cannot be written")]
#[case("run --device missing.yaml", "missing.yaml: cannot be read")]
#[case(
    "run --device a.yaml",
    "a.yaml:3: unknown key `comand`; did you mean `command`?"
)]
#[case(
    "run --device sim --known b.yaml",
    "b.yaml:2: a known failure needs its reason"
)]
#[case(
    "run --device sim --vectors c.yaml",
    "c.yaml:3: the id \"../up\" must be"
)]
#[case("vectors verify d.yaml", "d.yaml:3: M.493-16 has no clause `A1/99`")]
#[case("decode missing.wav", "missing.wav")]
#[case("decode a.yaml", "a.yaml")]
#[case(
    "encode e.yaml --band vhf",
    "e.yaml:3: position: expected a latitude of at most 90"
)]
#[case("encode --symbols '120 128 117' --band vhf", "\"128\" at index 1")]
#[case("clauses A1/99", "there is no clause A1/99")]
fn bad_input_gets_one_message_that_names_the_place(#[case] line: &str, #[case] message: &str) {
    let folder = Folder::new();
    folder.write("a.yaml", "bands: [vhf]\ndecoder:\n  comand: x {wav}\n");
    folder.write("b.yaml", "known:\n  - {cases: [m493/alert], reason: }\n");
    folder.write(
        "c.yaml",
        "source: text\nvectors:\n  - {id: ../up, like: m493/alert, clauses: [A1/9]}\n",
    );
    folder.write(
        "d.yaml",
        "source: text\nvectors:\n  - {id: mine, like: m493/alert, clauses: [A1/99]}\n",
    );
    folder.write(
        "e.yaml",
        "call_type: distress-alert\nfrom: 217345689\nposition: {lat: 91, lon: 0}\n",
    );
    let ran = folder.dsc(line);
    assert_eq!((ran.code, ran.stdout.as_str()), (2, ""));
    assert!(
        ran.stderr.contains(message) && ran.stderr.matches("error:").count() == 1,
        "{}",
        ran.stderr
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    let mut child = folder
        .command(["clauses"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}
