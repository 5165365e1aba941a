//! The release of the PTT after a kill.

use std::process::{Child, Command, Stdio};

use super::RadioSection;
use crate::device::BenchError;

/// A second process, which tells rigctld to release the key when this one ends, however it ends.
/// A serial port needs none: the system lowers its lines when it is closed.
pub(crate) struct Guard(Child);

impl Guard {
    pub fn start(section: &RadioSection) -> Result<Option<Self>, BenchError> {
        let Some(address) = section.ptt.as_ref().and_then(|it| it.rigctld.as_ref()) else {
            return Ok(None);
        };
        let fault = |why| BenchError::broken("cannot start the guard of the PTT", why);
        let mut command = Command::new(std::env::current_exe().map_err(fault)?);
        command
            .args(["bench", "guard", "--", address])
            .stdin(Stdio::piped())
            .stdout(Stdio::null());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        // With no console, it outlives the closing of ours.
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, 0x8);
        Ok(Some(Self(command.spawn().map_err(fault)?)))
    }
}

impl Drop for Guard {
    /// Waiting closes its input, which is its cue.
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}
