//! The real bench, as far as it can be tried with no audio running.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use dsc_conformance::signal::wav_bytes;
use rstest::rstest;
use rustix::process::Signal;
use serialport::{SerialPort, TTYPort};

use crate::support::Folder;
use crate::wiring::{Running, wait_for};

/// A radio whose audio commands only show that they were started.
const RADIO: &str = "bands: [vhf]\nclass: d\nradio:\n  identity: '219876543'\n  \
    audio: {input: {command: touch started}, output: {command: touch started}}\n";

/// A command with a person at its terminal. It is ended when this is dropped.
pub struct Attended {
    pub child: Child,
    terminal: TTYPort,
    /// While this is open, what the command wrote last can still be read.
    _far: TTYPort,
    pub screen: String,
}

impl Attended {
    pub fn start(mut command: Command) -> Self {
        let (terminal, far) = TTYPort::pair().unwrap();
        let open = || {
            std::fs::File::options()
                .read(true)
                .write(true)
                .open(far.name().unwrap())
                .unwrap()
        };
        let child = command
            .stdin(open())
            .stderr(open())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        Self {
            child,
            terminal,
            _far: far,
            screen: String::new(),
        }
    }

    /// Types what `answer` makes of the screen at each prompt, and gives the exit status.
    pub fn attend(&mut self, mut answer: impl FnMut(&str) -> &'static str) -> i32 {
        let (began, mut answered) = (Instant::now(), 0);
        loop {
            let mut bytes = [0; 4096];
            let ended = self.child.try_wait().unwrap();
            match (self.terminal.read(&mut bytes), ended) {
                (Ok(count), _) => self.screen += &String::from_utf8_lossy(&bytes[..count]),
                (Err(_), Some(status)) => return status.code().unwrap(),
                (Err(_), None) => {}
            }
            if self.screen[answered..].contains("[s]kip") {
                writeln!(self.terminal, "{}", answer(&self.screen[answered..])).unwrap();
                answered = self.screen.len();
            }
            assert!(
                began.elapsed() < Duration::from_secs(180),
                "{}",
                self.screen
            );
        }
    }
}

impl Drop for Attended {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

fn folder(more: &str) -> Folder {
    let folder = Folder::new();
    folder.write("radio.yaml", [RADIO, more].concat());
    folder
}

#[rstest]
fn nothing_starts_without_both_declaration_and_confirmation(
    #[values("run", "simulate", "bench loopback")] command: &str,
    #[values(
        ("", "--confirm-off-air", "must declare"),
        ("  connection: antenna\n", "--confirm-off-air", "radio.yaml:6"),
        ("  connection: cable\n", "", "--confirm-off-air")
    )]
    (more, flag, message): (&str, &str, &str),
) {
    let folder = folder(more);
    let ran = folder.dsc(&format!("{command} --device radio.yaml {flag}"));
    assert!(
        ran.code == 2 && ran.stderr.contains(message),
        "{}",
        ran.stderr
    );
    assert!(!folder.path("started").exists() && !folder.path("out").exists());
}

#[rstest]
fn the_operator_confirms_or_refuses(
    #[values("run", "simulate", "bench loopback")] command: &str,
    #[values(("y", "has ended"), ("n", "not confirmed"), ("s", "not confirmed"))] (answer, message): (&'static str, &str),
) {
    let folder = folder("  connection: dummy-load\n");
    let mut attended =
        Attended::start(folder.command(command.split(' ').chain(["--device", "radio.yaml"])));
    assert_eq!(attended.attend(|_| answer), 2);
    assert!(
        attended.screen.contains("a dummy load") && attended.screen.contains(message),
        "{}",
        attended.screen
    );
    assert_eq!(folder.path("started").exists(), answer == "y");
}

#[rstest]
#[case(
    "  can: [automatic-reply]\n",
    "radio.yaml:7: `automatic-reply` is no feature or action of a radio; did you mean `automatic-replies`?"
)]
#[case("  can: [distress]\n", "needs a `control` command")]
#[case("  reports: [distress-alert]\n", "`reports` needs `serial`")]
#[case("  ptt: {rts: a, dtr: a}\n", "one of `rts`, `dtr` and `rigctld`")]
#[case("  ptt: {rts: a, limit_s: .inf}\n", "must be from 1 to 300")]
#[case("decoder: {command: 'cat {wav}'}\n", "can have no")]
#[case("  nmea2000: {port: a}\n", "radio.yaml:7: nmea2000 needs the `format`")]
#[case(
    "  nmea2000: {port: a, format: ngt}\n",
    "expected canboat, candump, raw"
)]
#[case("  nmea2000: {receive: cat}\n  can: [position]\n", "a way to send")]
#[case("  serial: {port: absent}\n", "serial port")]
fn a_wrong_key_is_named_before_anything_starts(#[case] more: &str, #[case] message: &str) {
    let folder = folder(&format!("  connection: cable\n{more}"));
    let ran = folder.dsc("run --device radio.yaml --confirm-off-air");
    assert!(
        ran.code == 2 && ran.stderr.contains(message),
        "{}",
        ran.stderr
    );
    assert!(!folder.path("started").exists());
}

/// The command notes the signal that asks it to end, and all that it was given.
#[rstest]
fn an_sdr_is_silent_between_calls_and_is_asked_to_stop(#[values(false, true)] is_killed: bool) {
    let folder = Folder::new();
    let input = "while sleep 0.05; do head -c 4800 /dev/zero; done";
    let output =
        "echo {centre_hz} {rate} >tuned; trap 'touch stopped' EXIT; trap exit INT; cat >sent";
    let end =
        |command| format!("{{command: \"{command}\", iq: cs8, rate: 48000, offset_hz: 1000}}");
    let audio = format!(
        "{{input: {}, output: {}, buffer_ms: 2000}}",
        end(input),
        end(output)
    );
    let radio = format!(
        "{{connection: cable, identity: '219876543', can: [automatic-replies], audio: {audio}}}"
    );
    folder.write(
        "radio.yaml",
        format!("bands: [vhf]\nclass: d\nradio: {radio}"),
    );
    let mut command = folder.command(["run", "--device", "radio.yaml", "--confirm-off-air"]);
    let mut run = Running(
        command
            .stdin(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let sent = || std::fs::read(folder.path("sent")).unwrap_or_default();
    wait_for("a whole call", || {
        let sent = sent();
        sent.iter().any(|&it| it != 0) && sent.ends_with(&[0; 2000])
    });
    run.signal(if is_killed { Signal::KILL } else { Signal::INT });
    run.0.wait().unwrap();
    wait_for("the end of the command", || folder.path("stopped").exists());
    assert!(sent().starts_with(&[0; 2000]));
    assert_eq!(
        std::fs::read(folder.path("tuned")).unwrap(),
        b"156524000 48000\n"
    );
    let heard = folder.dsc("decode sent --iq cs8 --rate 48000 --centre-hz 156524000");
    assert!(heard.stdout.contains("156.5250 MHz"), "{}", heard.stdout);
}

#[test]
fn the_starter_file_is_sound_declares_nothing_and_overwrites_nothing() {
    let folder = Folder::new();
    assert_eq!([0, 2], ["bench init"; 2].map(|it| folder.dsc(it).code));
    let ran = folder.dsc("run --device radio.yaml");
    assert!(ran.stderr.contains("must declare"), "{}", ran.stderr);
}

#[rstest]
#[case(1000.0, 73.0)]
#[case(440.0, -250.0)]
fn a_clock_is_calibrated_against_a_tone(#[case] hz: f64, #[case] ppm: f64) {
    let (folder, true_rate) = (Folder::new(), 8000.0 * (1.0 + ppm / 1e6));
    let sample =
        |at: u32| (0.3 * (std::f64::consts::TAU * hz * f64::from(at) / true_rate).sin()) as f32;
    folder.write(
        "tone.wav",
        wav_bytes(&(0..40_000).map(sample).collect::<Vec<_>>(), 8000),
    );
    let ran = folder.dsc(&format!("bench calibrate tone.wav --tone-hz {hz}"));
    assert!(
        ran.stdout.contains(&format!("clock_error_ppm: {ppm:.1}\n")),
        "{}{}",
        ran.stdout,
        ran.stderr
    );
    assert_eq!(
        folder.dsc("bench calibrate tone.wav --tone-hz 1500").code,
        2
    );
}
