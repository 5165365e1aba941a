//! Serial ports and pseudo-terminals.

use std::path::Path;

use serialport::{SerialPort, SerialPortType};

use crate::device::BenchError;

/// An open serial port.
pub(crate) struct Port {
    pub(super) wire: Box<dyn SerialPort>,
    pub(super) name: String,
    /// The far end of a pseudo-terminal, which must stay open for the near end to work.
    _far: Option<Box<dyn SerialPort>>,
}

/// A line for each serial port.
pub(crate) fn ports() -> Vec<String> {
    let line = |port: serialport::SerialPortInfo| match port.port_type {
        SerialPortType::UsbPort(usb) => format!(
            "{}  {}",
            port.port_name,
            usb.product.unwrap_or("USB".into())
        ),
        _ => port.port_name,
    };
    serialport::available_ports()
        .unwrap_or_default()
        .into_iter()
        .map(line)
        .collect()
}

impl Port {
    pub(super) fn open(path: &Path, baud: u32) -> Result<Self, BenchError> {
        let name = path.display().to_string();
        let builder = serialport::new(&name, baud);
        #[cfg(unix)]
        let (_held, builder) = match path.canonicalize().is_ok_and(|it| is_pty(&it)) {
            // It would stay locked after a run that was killed. On macOS it takes no baud rate.
            true => (
                hang_up_on_close(path),
                builder
                    .exclusive(false)
                    .baud_rate(if cfg!(target_os = "macos") { 0 } else { baud }),
            ),
            false => (hang_up_on_close(path), builder),
        };
        let wire = builder
            .open()
            .map_err(|error| BenchError::broken(format!("serial port {name}"), error))?;
        Ok(Self {
            wire,
            name,
            _far: None,
        })
    }

    pub(super) fn send(&mut self, line: &str) -> std::io::Result<()> {
        self.wire.write_all(format!("{line}\r\n").as_bytes())
    }

    /// A new pseudo-terminal, which others open by the name `link`.
    #[cfg(unix)]
    pub fn pty(link: &Path) -> Result<Self, BenchError> {
        let name = link.display().to_string();
        let (near, far) =
            serialport::TTYPort::pair().map_err(|error| BenchError::broken(&name, error))?;
        // Only a link that an earlier run left is ours to replace.
        let is_stale =
            |it: std::path::PathBuf| is_pty(&it) || it.starts_with("/dev") && !it.exists();
        if link.read_link().is_ok_and(is_stale) {
            let _ = std::fs::remove_file(link);
        }
        let made = std::os::unix::fs::symlink(far.name().unwrap_or_default(), link);
        made.map_err(|error| BenchError::unwritable(link, error))?;
        Ok(Self {
            wire: Box::new(near),
            name,
            _far: Some(Box::new(far)),
        })
    }

    #[cfg(not(unix))]
    pub fn pty(link: &Path) -> Result<Self, BenchError> {
        Err(BenchError::broken(
            link.display(),
            "this system has no pseudo-terminals",
        ))
    }
}

/// Goes by the names that Linux and macOS give them.
#[cfg(unix)]
fn is_pty(path: &Path) -> bool {
    let number = path.to_str().and_then(|it| it.strip_prefix("/dev/ttys"));
    path.starts_with("/dev/pts") || number.is_some_and(|it| it.parse::<u32>().is_ok())
}

/// Has the system lower RTS and DTR when the port is closed, which another program may have turned
/// off. The setting lasts while the port stays open. Whatever fails here fails again on opening it.
#[cfg(unix)]
fn hang_up_on_close(path: &Path) -> Option<std::os::fd::OwnedFd> {
    use rustix::fs::{Mode, OFlags, open};
    use rustix::termios::{ControlModes, OptionalActions, tcgetattr, tcsetattr};
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    let port = open(path, flags, Mode::empty()).ok()?;
    let mut settings = tcgetattr(&port).ok()?;
    settings.control_modes |= ControlModes::HUPCL;
    tcsetattr(&port, OptionalActions::Now, &settings).ok()?;
    Some(port)
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn a_port_is_set_to_lower_its_lines_when_it_is_closed() {
        let (_near, far) = serialport::TTYPort::pair().unwrap();
        let name = far.name().unwrap();
        let stty = |word| {
            std::process::Command::new("stty")
                .args(["-F", &name, word])
                .output()
                .unwrap()
        };
        assert!(stty("-hupcl").status.success());
        drop(far);
        let _port = Port::open(Path::new(&name), 4800).unwrap();
        assert!(
            String::from_utf8(stty("-a").stdout)
                .unwrap()
                .contains(" hupcl")
        );
    }
}
