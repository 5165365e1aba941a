//! An adapter as one long-lived child process.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use dsc_vectors::yaml::{self, Written};
use serde::Deserialize;

use super::{Body, Greeting, PROTOCOL, Program, Reply, Request};
use crate::device::command_line::CommandLine;
use crate::device::process::{Child, POLL};
use crate::device::{BenchError, Breakdown, LinkError, feature, interrupted};

/// Room for two minutes of audio at 48 kHz.
const MAX_LINE_BYTES: u64 = 16 << 20;
/// The most that may come back for one message.
const MAX_REPLIES: usize = 1000;
const MAX_ANSWER_BYTES: usize = 64 << 20;
/// How much of each line, and of all lines of a case, is kept as evidence.
const LOG_LINE_CHARS: usize = 2000;
const LOG_BYTES: usize = 256 << 10;

/// The `adapter` section of a device file.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct AdapterSection {
    pub command: Written<CommandLine>,
    /// Real seconds within which each message is to be answered.
    pub timeout_s: Option<f64>,
}

/// A program that has broken down is started afresh for the next message.
pub(crate) struct AdapterProcess {
    command: CommandLine,
    limit: Duration,
    greeting: Greeting,
    running: Option<Running>,
    log: Arc<Mutex<String>>,
}

struct Running {
    child: Child,
    requests: mpsc::Sender<String>,
    lines: mpsc::Receiver<Vec<u8>>,
}

impl AdapterProcess {
    /// Starts the program and has it say what it is.
    pub fn start(section: AdapterSection) -> Result<Self, BenchError> {
        let mut adapter = Self {
            command: section.command.0,
            limit: Duration::from_secs_f64(section.timeout_s.unwrap_or(10.0).clamp(0.01, 86_400.0)),
            greeting: Greeting::default(),
            running: None,
            log: Arc::default(),
        };
        let what = format!("the adapter `{}`", adapter.command.text());
        match adapter.launch() {
            Ok(greeting) => {
                adapter.greeting = check(greeting).map_err(|why| BenchError::broken(what, why))?
            }
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Device(Breakdown::Malformed(why))) => {
                return Err(BenchError::broken(what, why));
            }
            Err(error) => {
                let cause = match error {
                    LinkError::Device(breakdown) => format!(": {breakdown}"),
                    _ => String::new(),
                };
                return Err(BenchError::broken(
                    what,
                    format!("it did not answer hello{cause}\n{}", adapter.log()),
                ));
            }
        }
        Ok(adapter)
    }

    fn launch(&mut self) -> Result<Greeting, LinkError> {
        let mut command = self.command.command(&[]);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = Child::spawn(&mut command)?;
        let pipes = (
            child.process.stdin.take(),
            child.process.stdout.take(),
            child.process.stderr.take(),
        );
        let (Some(mut stdin), Some(stdout), Some(stderr)) = pipes else {
            unreachable!("all three are piped");
        };
        // Each pipe has a thread, so that a program that stops reading cannot hold up the run.
        let (requests, to_write) = mpsc::channel::<String>();
        thread::spawn(move || {
            to_write
                .iter()
                .try_for_each(|line| stdin.write_all(line.as_bytes()))
        });
        let (sender, lines) = mpsc::sync_channel(4);
        thread::spawn(move || each_line(stdout, |line| sender.send(line).is_ok()));
        let log = Arc::clone(&self.log);
        thread::spawn(move || {
            each_line(stderr, |line| {
                note(&log, "!", &String::from_utf8_lossy(&line));
                true
            });
        });
        self.running = Some(Running {
            child,
            requests,
            lines,
        });
        let hello = Request {
            body: Body::Hello { version: PROTOCOL },
            at: 0.0,
        };
        match self.exchange(&hello)?.into_iter().next() {
            Some(Reply::Hello(greeting)) => Ok(greeting),
            _ => Err(Breakdown::Malformed("its first message was not hello".into()).into()),
        }
    }

    fn converse(&self, running: &mut Running, request: &Request) -> Result<Vec<Reply>, LinkError> {
        let line = serde_json::to_string(request).expect("every key is a string") + "\n";
        note(&self.log, ">", &line);
        // If the program has gone, the end of its output says so.
        let _ = running.requests.send(line);
        let (deadline, mut replies, mut bytes) = (Instant::now() + self.limit, Vec::new(), 0);
        while !matches!(replies.last(), Some(Reply::Done { .. })) {
            if interrupted() {
                return Err(BenchError::Interrupted.into());
            } else if Instant::now() > deadline {
                return Err(Breakdown::Hung.into());
            }
            let line = match running.lines.recv_timeout(POLL) {
                Ok(line) => line,
                Err(mpsc::RecvTimeoutError::Timeout) => continue,
                Err(mpsc::RecvTimeoutError::Disconnected) => return Err(running.ending().into()),
            };
            bytes += line.len();
            if line.len() as u64 >= MAX_LINE_BYTES
                || bytes > MAX_ANSWER_BYTES
                || replies.len() > MAX_REPLIES
            {
                return Err(Breakdown::Flooded.into());
            }
            let line = String::from_utf8_lossy(&line);
            note(&self.log, "<", &line);
            replies.extend(Reply::parse(&line)?);
        }
        Ok(replies)
    }
}

impl Running {
    /// How a program ended that has closed its output.
    fn ending(&mut self) -> Breakdown {
        let deadline = Instant::now() + Duration::from_secs(1);
        while !self.child.has_exited() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
        }
        Breakdown::Crashed(
            self.child
                .end()
                .map_or("it is gone".into(), |it| it.to_string()),
        )
    }
}

impl Program for AdapterProcess {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn exchange(&mut self, request: &Request) -> Result<Vec<Reply>, LinkError> {
        if self.running.is_none() {
            self.launch()?;
        }
        if matches!(request.body, Body::Reset(_)) {
            self.log
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .clear();
        }
        let mut running = self.running.take().ok_or(Breakdown::Hung)?;
        let replies = self.converse(&mut running, request)?;
        self.running = Some(running);
        Ok(replies)
    }

    fn log(&self) -> String {
        self.log
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone()
    }
}

fn check(greeting: Greeting) -> Result<Greeting, String> {
    if !(1..=PROTOCOL).contains(&greeting.version) {
        return Err(format!(
            "it speaks version {}, and this release up to {PROTOCOL}",
            greeting.version
        ));
    }
    if !(8_000..=384_000).contains(&greeting.rate()) {
        return Err("its rate must be from 8000 to 384000".into());
    }
    // A name of the user's own may be for their scenarios, but a near miss would lose cases.
    let known = || {
        feature::ALL
            .into_iter()
            .chain(dsc_vectors::scenario::Action::names())
    };
    let plain = |name: &str| name.to_lowercase().replace(['-', '_', ' '], "");
    for name in greeting
        .can
        .iter()
        .filter(|name| known().all(|it| it != *name))
    {
        if let Some(near) = yaml::nearest(name, known()).filter(|near| plain(near) == plain(name)) {
            return Err(format!(
                "it says that it can `{name}`; did you mean `{near}`?"
            ));
        }
    }
    Ok(greeting)
}

/// Hands over each line, or the first part of one that is too long, while `take` wants more.
fn each_line(pipe: impl Read, mut take: impl FnMut(Vec<u8>) -> bool) {
    let mut reader = BufReader::new(pipe);
    loop {
        let mut line = Vec::new();
        let read = reader
            .by_ref()
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut line);
        if !matches!(read, Ok(1..)) || !take(line) {
            return;
        }
    }
}

fn note(log: &Mutex<String>, mark: &str, line: &str) {
    let mut log = log.lock().unwrap_or_else(PoisonError::into_inner);
    if log.len() < LOG_BYTES {
        log.push_str(&format!("{mark} {:.LOG_LINE_CHARS$}\n", line.trim_end()));
    }
}
