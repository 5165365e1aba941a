//! The person at the terminal.

use std::io::{self, BufRead, IsTerminal};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;

use indicatif::ProgressBar;

use super::remark;
use crate::device::{BenchError, Operator, interrupted};

pub(super) struct Terminal {
    /// Read by a thread, so that Ctrl-C is noticed at a prompt.
    lines: Mutex<mpsc::Receiver<String>>,
    bar: ProgressBar,
}

impl Terminal {
    /// The operator, if standard input is a terminal.
    pub fn new(bar: ProgressBar) -> Option<Self> {
        io::stdin().is_terminal().then(|| Self::reading(bar))
    }

    /// Reads standard input, whatever that is.
    pub fn reading(bar: ProgressBar) -> Self {
        let (sender, lines) = mpsc::channel();
        let read = move || {
            io::stdin()
                .lock()
                .lines()
                .map_while(Result::ok)
                .try_for_each(|it| sender.send(it))
        };
        std::thread::spawn(read);
        Self {
            lines: Mutex::new(lines),
            bar,
        }
    }

    /// A line that has been typed unasked.
    pub fn line(&self) -> Option<String> {
        self.lines.lock().ok()?.try_recv().ok()
    }

    /// Shows `prompt` until the answer is one that `read` knows. `None` at the end of input.
    fn prompt<T>(
        &self,
        prompt: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, BenchError> {
        let lines = self.lines.lock().unwrap_or_else(PoisonError::into_inner);
        self.bar.suspend(|| {
            // What was typed before the question is no answer to it.
            lines.try_iter().for_each(drop);
            remark(prompt);
            loop {
                match lines.recv_timeout(Duration::from_millis(50)) {
                    _ if interrupted() => return Err(BenchError::Interrupted),
                    Ok(line) => match read(line.trim().to_lowercase().as_str()) {
                        Some(answer) => return Ok(Some(answer)),
                        None => remark(prompt.lines().last().unwrap_or_default()),
                    },
                    Err(mpsc::RecvTimeoutError::Timeout) => {}
                    Err(mpsc::RecvTimeoutError::Disconnected) => return Ok(None),
                }
            }
        })
    }
}

impl Operator for Terminal {
    fn is_present(&self) -> bool {
        true
    }

    fn ask(&self, question: &str) -> Result<Option<bool>, BenchError> {
        let answer = self.prompt(
            &format!("\n{question}\n[y]es, [n]o or [s]kip?"),
            |line| match line {
                "y" | "yes" => Some(Some(true)),
                "n" | "no" => Some(Some(false)),
                "s" | "skip" => Some(None),
                _ => None,
            },
        );
        answer.map(Option::flatten)
    }

    fn instruct(&self, instruction: &str) -> Result<bool, BenchError> {
        let prompt = format!("\n{instruction}\nPress Enter as you finish, or [s]kip.");
        let done = self.prompt(&prompt, |line| {
            ["", "s", "skip"].contains(&line).then_some(line.is_empty())
        });
        done.map(|done| done == Some(true))
    }
}
