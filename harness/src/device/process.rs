//! Child processes that cannot outlive the run, hang it or fill its memory.

use std::fs;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use super::{BenchError, Breakdown};

/// The most that a device may print for one case, on each of its two streams.
const MAX_OUTPUT_BYTES: usize = 4 << 20;
/// How often a wait looks up to see whether the user has interrupted it.
pub(super) const POLL: Duration = Duration::from_millis(50);

/// The time that a process has to end when it is asked to.
const LEAVE: Duration = Duration::from_millis(200);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Makes Ctrl-C and its like end the run in good order, rather than at once.
pub(crate) fn watch_for_interrupts() -> io::Result<()> {
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGHUP, Arc::clone(&INTERRUPTED))?;
    // Windows gives this when the console is closed.
    #[cfg(windows)]
    signal_hook::flag::register(signal_hook::consts::SIGBREAK, Arc::clone(&INTERRUPTED))?;
    for &signal in signal_hook::consts::TERM_SIGNALS {
        signal_hook::flag::register(signal, Arc::clone(&INTERRUPTED))?;
    }
    Ok(())
}

/// Makes Ctrl-Z end the run too, for one that must not be left standing with a transmitter keyed.
pub(super) fn forbid_suspension() -> io::Result<()> {
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGTSTP, Arc::clone(&INTERRUPTED))?;
    Ok(())
}

/// Does what must be done even after an interrupt. A further one ends it.
pub(super) fn despite_interrupt<T>(task: impl FnOnce() -> T) -> T {
    let was = INTERRUPTED.swap(false, Ordering::Relaxed);
    let result = task();
    INTERRUPTED.fetch_or(was, Ordering::Relaxed);
    result
}

/// Whether the user has asked for the run to end.
pub(crate) fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// A process that is ended, with all that it started, when this is dropped.
#[derive(Debug)]
pub(super) struct Child {
    pub process: process::Child,
    status: Option<ExitStatus>,
    /// What a group is elsewhere. Closing it ends all that are in it.
    #[cfg(windows)]
    job: Option<win32job::Job>,
}

impl Child {
    pub fn spawn(command: &mut Command) -> Result<Self, BenchError> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        // A group of its own here too, or Ctrl-C would end it and be taken for its crash.
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(command, 0x200);
        let process = command.spawn().map_err(|error| {
            let program = command.get_program().display();
            BenchError::broken(format!("cannot start `{program}`"), error)
        })?;
        Ok(Self {
            #[cfg(windows)]
            job: job_of(&process),
            process,
            status: None,
        })
    }

    /// Whether it has ended. It is not reaped, so the id of its group cannot pass to another.
    pub fn has_exited(&mut self) -> bool {
        #[cfg(unix)]
        if self.status.is_none() {
            use rustix::process::{Pid, WaitId, WaitIdOptions, waitid};
            let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
            let id = WaitId::Pid(Pid::from_child(&self.process));
            return !matches!(waitid(id, options), Ok(None));
        }
        !matches!(self.process.try_wait(), Ok(None))
    }

    /// Asks it and its group to end, as Ctrl-C would, so that they may print what they hold.
    fn interrupt(&self) {
        #[cfg(unix)]
        if self.status.is_none() {
            use rustix::process::{Pid, Signal, kill_process_group};
            // This fails only if there is nothing left.
            let _ = kill_process_group(Pid::from_child(&self.process), Signal::INT);
        }
    }

    /// Gives it a moment to end in good order. An SDR that is killed may go on transmitting.
    pub fn dismiss(&mut self) {
        self.interrupt();
        let until = Instant::now() + 5 * LEAVE;
        while !self.has_exited() && Instant::now() < until {
            thread::sleep(POLL / 5);
        }
        self.end();
    }

    /// Whether a thread of its group is at work. Only Linux says.
    fn is_at_work(&self) -> bool {
        let entries = |folder: PathBuf| fs::read_dir(folder).into_iter().flatten().flatten();
        let group = self.process.id().to_string();
        let state = |folder: PathBuf| {
            let stat = fs::read_to_string(folder.join("stat")).ok()?;
            let mut words = stat.rsplit_once(')')?.1.split_whitespace();
            let is_running = matches!(words.next()?, "R" | "D");
            (words.nth(1)? == group).then_some(is_running)
        };
        let members = entries("/proc".into()).filter(|it| state(it.path()).is_some());
        let mut threads = members.flat_map(|it| entries(it.path().join("task")));
        threads.any(|it| state(it.path()) == Some(true))
    }

    /// Ends it and its group if they still run, and gives how it ended.
    pub fn end(&mut self) -> Option<ExitStatus> {
        if self.status.is_none() {
            // Each of these fails only if there is nothing left to kill.
            #[cfg(unix)]
            {
                use rustix::process::{Pid, Signal, kill_process_group};
                let _ = kill_process_group(Pid::from_child(&self.process), Signal::KILL);
            }
            #[cfg(windows)]
            drop(self.job.take());
            let _ = self.process.kill();
            self.status = self.process.wait().ok();
        }
        self.status
    }
}

#[cfg(windows)]
fn job_of(process: &process::Child) -> Option<win32job::Job> {
    use std::os::windows::io::AsRawHandle;
    let mut limits = win32job::ExtendedLimitInfo::new();
    let job = win32job::Job::create_with_limit_info(limits.limit_kill_on_job_close()).ok()?;
    job.assign_process(process.as_raw_handle() as isize).ok()?;
    Some(job)
}

impl Drop for Child {
    fn drop(&mut self) {
        self.end();
    }
}

/// A folder for one run of a command. Its names give nothing away, and what the command leaves
/// in it goes with it.
pub(super) struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Result<Self, BenchError> {
        let made = tempfile::Builder::new().prefix("dsc-").tempdir();
        made.map(Self)
            .map_err(|error| BenchError::unwritable(&std::env::temp_dir(), error))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf, BenchError> {
        let path = self.path(name);
        fs::write(&path, bytes).map_err(|error| BenchError::unwritable(&path, error))?;
        Ok(path)
    }
}

/// What a process printed, and how it ended.
#[derive(Debug, Default)]
pub(super) struct Finished {
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub status: Option<ExitStatus>,
    /// Why it was stopped, if it did not end by itself.
    pub stopped: Option<Breakdown>,
    /// Whether it was ended because it had gone quiet, and if so whether it was at work then.
    pub lingered: Option<bool>,
    /// How long after its start it last printed.
    pub last_output: Duration,
}

/// How long a process is waited for.
#[derive(Clone, Copy)]
pub(super) struct Patience<'a> {
    pub limit: Duration,
    /// It has also hung if it prints nothing for so long.
    pub stall: Duration,
    pub quiet: Option<Quiet<'a>>,
}

impl From<Duration> for Patience<'_> {
    fn from(limit: Duration) -> Self {
        Self {
            limit,
            stall: limit,
            quiet: None,
        }
    }
}

/// When a process that does not exit has done its work.
#[derive(Clone, Copy)]
pub(super) struct Quiet<'a> {
    /// How long it has printed nothing, since it took the last of its input.
    pub gap: Duration,
    /// Whether it must be idle too.
    pub idle: bool,
    /// What must hold of its output.
    pub once: &'a dyn Fn(&Finished) -> bool,
}

impl Finished {
    /// How the process failed, where these exit codes are no failure.
    pub fn breakdown(&self, good_codes: &[i32]) -> Option<Breakdown> {
        let is_good =
            |status: &ExitStatus| status.code().is_some_and(|it| good_codes.contains(&it));
        let own = self.status.filter(|_| self.lingered.is_none());
        let bad = own.filter(|status| !is_good(status));
        let crashed = bad.map(|status| Breakdown::Crashed(status.to_string()));
        self.stopped.clone().or(crashed)
    }

    /// The start of each stream, as evidence.
    pub fn excerpt(&self) -> String {
        let start = |bytes: &[u8]| {
            let text = String::from_utf8_lossy(&bytes[..bytes.len().min(1500)]);
            text.trim_end().to_owned()
        };
        let streams = [start(&self.stdout), start(&self.stderr)];
        streams.join("\n").trim().to_owned()
    }
}

/// Runs a command to its end, or to the end of our patience, with `input` on its standard input.
pub(super) fn run<'a>(
    command: &mut Command,
    input: Option<Vec<u8>>,
    patience: impl Into<Patience<'a>>,
) -> Result<Finished, BenchError> {
    let patience = patience.into();
    let stdin = input.as_ref().map_or_else(Stdio::null, |_| Stdio::piped());
    command
        .stdin(stdin)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = Child::spawn(command)?;
    // A device that stops reading is judged by what it prints.
    let feeder = (child.process.stdin.take().zip(input))
        .map(|(mut pipe, input)| thread::spawn(move || pipe.write_all(&input)));
    let (sender, chunks) = mpsc::sync_channel(16);
    forward(child.process.stdout.take(), false, sender.clone());
    forward(child.process.stderr.take(), true, sender);

    let mut finished = Finished::default();
    let start = Instant::now();
    let (mut deadline, mut quiet_since) = (start + patience.limit, start);
    let mut pause = Duration::from_micros(100);
    while finished.stopped.is_none() {
        if interrupted() {
            return Err(BenchError::Interrupted);
        }
        let closed = match chunks.recv_timeout(POLL) {
            Ok((is_stderr, chunk)) => {
                let kept = match is_stderr {
                    true => &mut finished.stderr,
                    false => &mut finished.stdout,
                };
                kept.extend(chunk);
                finished.stopped = (kept.len() > MAX_OUTPUT_BYTES).then_some(Breakdown::Flooded);
                (finished.last_output, quiet_since) = (start.elapsed(), Instant::now());
                false
            }
            Err(error) => error == mpsc::RecvTimeoutError::Disconnected,
        };
        let is_late = Instant::now() > deadline;
        let is_leaving = finished.lingered.is_some();
        if finished.status.is_none() && (child.has_exited() || is_leaving && is_late) {
            finished.status = child.end();
            // Only a process that left the group can still hold the pipes open.
            deadline = Instant::now() + Duration::from_secs(2);
        } else if finished.status.is_some() {
            if is_late {
                break;
            }
        } else if is_late || start.elapsed() > finished.last_output + patience.stall {
            finished.stopped = Some(Breakdown::Hung);
        } else if feeder.as_ref().is_some_and(|it| !it.is_finished()) {
            quiet_since = Instant::now();
        } else if let Some(quiet) = patience.quiet.filter(|it| quiet_since.elapsed() > it.gap)
            && !is_leaving
        {
            let is_at_work = child.is_at_work();
            if (quiet.once)(&finished) && !(quiet.idle && is_at_work) {
                finished.lingered = Some(is_at_work);
                child.interrupt();
                deadline = Instant::now() + LEAVE;
            }
            quiet_since = Instant::now();
        }
        if closed && finished.status.is_some() {
            break;
        } else if closed {
            thread::sleep(pause);
            pause = POLL.min(2 * pause);
        }
    }
    Ok(finished)
}

fn forward(
    pipe: Option<impl Read + Send + 'static>,
    is_stderr: bool,
    sender: mpsc::SyncSender<(bool, Vec<u8>)>,
) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = [0; 8192];
        while let Ok(count @ 1..) = pipe.read(&mut buffer) {
            if sender.send((is_stderr, buffer[..count].to_vec())).is_err() {
                break;
            }
        }
    });
}
