//! `run` against a separate `simulate`, through a PulseAudio server and a pseudo-terminal.
//!
//! One sink of four channels is the wiring: each side's signal, and each side's timing loop.

use std::fs::{self, File};
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use dsc_reports::{Case, Record, Verdict};
use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Folder, with_verdict};

pub const RUN: &str = "run --device radio.yaml --confirm-off-air --out out";
pub const RADIO: &str = "  serial: {port: port}\n  reports: [distress-alert, individual]\n";
pub const REPLIES: &str = "  can: [automatic-replies]\n";

/// A process that is ended when this is dropped.
pub struct Running(pub Child);

impl Running {
    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.0), signal).unwrap();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

pub fn wait_for(what: &str, mut is_so: impl FnMut() -> bool) {
    let began = Instant::now();
    while !is_so() {
        assert!(
            began.elapsed() < Duration::from_secs(90),
            "waited in vain for {what}"
        );
        std::thread::sleep(Duration::from_millis(10));
    }
}

pub struct Bench {
    _server: Running,
    pub folder: Folder,
    /// The rest of the stand-in's `radio` section.
    pub stand_in: String,
    /// Further keys of the stand-in's output, if the wires carry IQ.
    iq: Option<&'static str>,
}

impl Bench {
    pub fn new() -> Self {
        Self::with_sink("rate=16000 channels=4 channel_map=aux0,aux1,aux2,aux3")
    }

    /// Two channels each way carry I and Q.
    pub fn of_iq(more: &'static str) -> Self {
        let mut bench = Self::with_sink("rate=48000 channels=4 channel_map=aux0,aux1,aux2,aux3");
        bench.iq = Some(more);
        bench
    }

    pub fn with_sink(channels: &str) -> Self {
        let folder = Folder::new();
        let socket = format!(
            "module-native-protocol-unix socket={} auth-anonymous=1",
            folder.path("socket").display()
        );
        let sink = &format!("module-null-sink sink_name=dsc format=s16le norewinds=1 {channels}");
        let server = Command::new("pulseaudio")
            .args([
                "-n",
                "--daemonize=no",
                "--exit-idle-time=-1",
                "--disable-shm",
                "-L",
                sink,
                "-L",
                &socket,
            ])
            .envs(["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"].map(|it| (it, folder.path(""))))
            .stderr(Stdio::null())
            .spawn();
        let server = Running(server.expect("pulseaudio is installed"));
        wait_for("the server", || folder.path("socket").exists());
        Self {
            _server: server,
            stand_in: RADIO.into(),
            iq: None,
            folder,
        }
    }

    /// Writes a device file that plays on the channel `out`, listens on `input`, and has its loop on `own`.
    pub fn describe(&self, name: &str, [out, input, own]: [u8; 3], more: &str) {
        let flags = |signal: u8| {
            let (server, other) = (
                self.folder.path("socket"),
                self.iq.map_or(own, |_| signal + 2),
            );
            format!(
                "-s unix:{} --rate={{rate}} --channels={{channels}} --format=s16le --no-remix --channel-map=aux{signal},aux{other}",
                server.display()
            )
        };
        let (iq, timing) = match self.iq {
            Some(_) => (", iq: cs16, rate: 48000", ""),
            None => ("", "    rate: 16000\n    timing_loop: true\n"),
        };
        let own = self.iq.filter(|_| name == "stand-in").unwrap_or_default();
        let text = format!(
            "bands: [vhf]\nclass: d\nradio:\n  connection: cable\n  identity: '219876543'\n  audio:\n    \
             input: {{command: 'parec {} -d dsc.monitor --latency-msec=20'{iq}}}\n    \
             output: {{command: 'echo $$ >{name}.pid; exec pacat {} -d dsc --latency-msec=300'{iq}{own}}}\n\
             {timing}    buffer_ms: 400\n    clock_ppm: 1\n{more}",
            flags(input),
            flags(out),
        );
        self.folder.write(&format!("{name}.yaml"), text);
    }

    pub fn radio(&self, more: &str) {
        self.describe("radio", [0, 1, 2], more);
    }

    pub fn command(&self, line: &str) -> Command {
        self.folder.command(shlex::split(line).unwrap())
    }

    pub fn start(&self, line: &str, log: &str) -> Running {
        let log = File::create(self.folder.path(log)).unwrap();
        Running(
            self.command(line)
                .stdin(Stdio::null())
                .stdout(Stdio::null())
                .stderr(log)
                .spawn()
                .unwrap(),
        )
    }

    /// Starts the stand-in. What is appended to the file `controls` reaches its standard input.
    pub fn simulate(&self, flags: &str) -> [Running; 2] {
        self.describe("stand-in", [1, 0, 3], &self.stand_in);
        let pty = if self.stand_in.contains("port: port") {
            "--pty port"
        } else {
            ""
        };
        self.folder.write("controls", "");
        let mut tail = Command::new("tail")
            .arg("-f")
            .arg(self.folder.path("controls"))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut command = self.command(&format!(
            "simulate --device stand-in.yaml {pty} --confirm-off-air {flags}"
        ));
        command
            .stdin(tail.stdout.take().unwrap())
            .stderr(File::create(self.folder.path("diary")).unwrap());
        let mut both = [Running(command.spawn().unwrap()), Running(tail)];
        wait_for("the stand-in", || {
            assert!(
                both[0].0.try_wait().unwrap().is_none(),
                "{}",
                self.text("diary")
            );
            self.text("diary").contains("ready")
        });
        both
    }

    /// Works a control of the stand-in.
    pub fn press(&self, control: &str) {
        let controls = File::options()
            .append(true)
            .open(self.folder.path("controls"));
        writeln!(controls.unwrap(), "{control}").unwrap();
    }

    pub fn text(&self, name: &str) -> String {
        fs::read_to_string(self.folder.path(name)).unwrap_or_default()
    }

    /// The outcome of `test`, once the machine has let both sides keep up. `run` retries for its
    /// own dropouts, but cannot know of the stand-in's.
    pub fn undisturbed(&self, flags: &str, mut test: impl FnMut() -> i32) -> (i32, Record) {
        for _ in 0..5 {
            let _stand_in = self.simulate(flags);
            let (code, record) = (test(), self.folder.record());
            let is_on_time =
                !flags.contains("--reply-delay-ms") || !self.text("diary").contains("later than");
            if is_on_time
                && !self.text("diary").contains("dropped out")
                && with_verdict(&record, Verdict::Error).is_empty()
            {
                return (code, record);
            }
            eprintln!("tried again after:\n{}", self.text("diary"));
        }
        panic!("the machine cannot keep up with real time");
    }

    pub fn run(&self, flags: &str) -> i32 {
        let ran = self.folder.dsc(&format!("{RUN} {flags}"));
        eprintln!("{}{}", ran.stderr, ran.stdout);
        ran.code
    }
}

pub fn case<'a>(record: &'a Record, id: &str) -> &'a Case {
    let id = format!("m493/{id}@vhf");
    record.cases.iter().find(|it| it.id == id).unwrap()
}

pub fn measured(case: &Case, name: &str) -> f64 {
    case.measurements
        .iter()
        .find(|it| it.name.contains(name))
        .unwrap()
        .value
}
