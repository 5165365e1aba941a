//! The key of the bench's transmitter.
//!
//! A thread holds it, and lets go when the sound has been played, at the time limit, on an
//! interrupt, and when the [`Ptt`] is dropped, as it is by an error or a panic.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use serialport::SerialPort;

use super::{Permit, Port, lock, section};
use crate::device::process::forbid_suspension;
use crate::device::{BenchError, interrupted};

const PATIENCE: Duration = Duration::from_secs(3);

/// Keys a transmitter, or releases it.
type Switch = Box<dyn FnMut(bool) -> io::Result<()> + Send>;
/// Whether the sound for which it was keyed is over.
type Over = Box<dyn Fn() -> bool + Send>;

pub(super) struct Ptt {
    key: Arc<Mutex<Key>>,
    keeper: Option<JoinHandle<()>>,
}

struct Key {
    switch: Switch,
    limit: Duration,
    held: Option<(Instant, Over)>,
    fault: Option<String>,
    is_closed: bool,
}

impl Ptt {
    /// `data` is the data port, which may be the one whose line does the keying.
    pub fn open(
        section: &section::Ptt,
        data: Option<&Port>,
        _: Permit,
    ) -> Result<Self, BenchError> {
        forbid_suspension().map_err(|error| BenchError::broken("PTT", error))?;
        let switch = match (
            &section.rigctld,
            section.rts.as_ref().or(section.dtr.as_ref()),
        ) {
            (Some(address), _) => {
                let mut rig = Rigctld {
                    address: address.clone(),
                    stream: None,
                };
                Box::new(move |on| rig.set(on)) as Switch
            }
            (None, path) => {
                let path = path.expect("the section has been checked");
                let is_same = |it: &&Port| {
                    std::fs::canonicalize(&it.name).ok() == path.canonicalize().ok()
                        && (cfg!(unix) || *path == it.name)
                };
                let mut wire = match data.filter(is_same) {
                    Some(port) => port
                        .wire
                        .try_clone()
                        .map_err(|error| BenchError::broken(&port.name, error))?,
                    None => Port::open(path, 4800)?.wire,
                };
                // The system raises both lines on opening, and either may key something.
                let _ = (
                    wire.write_request_to_send(false),
                    wire.write_data_terminal_ready(false),
                );
                line(wire, section.rts.is_some())
            }
        };
        Self::keep(switch, Duration::from_secs_f64(section.limit_s))
    }

    fn keep(mut switch: Switch, limit: Duration) -> Result<Self, BenchError> {
        switch(false).map_err(|error| BenchError::broken("PTT cannot be worked", error))?;
        let key = Arc::new(Mutex::new(Key {
            switch,
            limit,
            held: None,
            fault: None,
            is_closed: false,
        }));
        let kept = Arc::clone(&key);
        let keeper = thread::spawn(move || {
            while lock(&kept).watch() {
                thread::sleep(Duration::from_millis(5));
            }
        });
        Ok(Self {
            key,
            keeper: Some(keeper),
        })
    }

    /// Keys the transmitter until `over` says so.
    pub fn hold(&self, over: impl Fn() -> bool + Send + 'static) -> Result<(), BenchError> {
        self.check()?;
        let mut key = lock(&self.key);
        let since = key.held.take().map(|(since, _)| since);
        // Noted first: a key that seems to fail may yet have worked, and must be released.
        key.held = Some((since.unwrap_or_else(Instant::now), Box::new(over)));
        let keyed = if since.is_none() {
            (key.switch)(true)
        } else {
            Ok(())
        };
        keyed.map_err(|error| BenchError::broken("PTT cannot be keyed", error))
    }

    pub fn release(&self) {
        lock(&self.key).release();
    }

    pub fn check(&self) -> Result<(), BenchError> {
        match &lock(&self.key).fault {
            _ if interrupted() => Err(BenchError::Interrupted),
            Some(fault) => Err(BenchError::Broken(fault.clone())),
            None => Ok(()),
        }
    }
}

impl Drop for Ptt {
    fn drop(&mut self) {
        lock(&self.key).is_closed = true;
        self.release();
        let _ = self.keeper.take().map(JoinHandle::join);
    }
}

impl Key {
    /// Lets go if it is time to, and says whether to go on watching.
    fn watch(&mut self) -> bool {
        if let Some((since, over)) = &self.held {
            let is_late = since.elapsed() > self.limit;
            if is_late {
                self.fault = Some(format!("PTT was released at its limit of {:?}", self.limit));
            }
            if is_late || over() || interrupted() {
                self.release();
            }
        }
        !self.is_closed
    }

    fn release(&mut self) {
        if self.held.take().is_some()
            && let Err(error) = (self.switch)(false).or_else(|_| (self.switch)(false))
        {
            let fault = format!("PTT CANNOT BE RELEASED; switch the transmitter off: {error}");
            // This may be the last thing that the process does, so it cannot wait to be asked.
            let _ = writeln!(io::stderr(), "{fault}");
            self.fault = Some(fault);
        }
    }
}

fn line(mut wire: Box<dyn SerialPort>, is_rts: bool) -> Switch {
    Box::new(move |on| {
        Ok(match is_rts {
            true => wire.write_request_to_send(on),
            false => wire.write_data_terminal_ready(on),
        }?)
    })
}

/// Releases the key of the rigctld at `address`.
pub(crate) fn release_rigctld(address: &str) -> io::Result<()> {
    Rigctld {
        address: address.into(),
        stream: None,
    }
    .set(false)
}

/// Hamlib's daemon. After a failure it is connected to afresh.
struct Rigctld {
    address: String,
    /// The connection, and what a command must name on it.
    stream: Option<(TcpStream, &'static str)>,
}

impl Rigctld {
    fn set(&mut self, on: bool) -> io::Result<()> {
        let exchange = |stream: Option<_>| {
            let (stream, vfo) = stream.map_or_else(|| connect(&self.address), Ok)?;
            match ask(&stream, &format!("T {vfo}{}", u8::from(on)))?.as_str() {
                "RPRT 0" => Ok((stream, vfo)),
                other => Err(io::Error::other(format!("it answered {other:?}"))),
            }
        };
        let kept = exchange(self.stream.take());
        self.stream =
            Some(kept.map_err(|error| {
                io::Error::other(format!("rigctld at {}: {error}", self.address))
            })?);
        Ok(())
    }
}

fn ask(mut stream: &TcpStream, command: &str) -> io::Result<String> {
    stream.write_all(format!("{command}\n").as_bytes())?;
    let mut answer = String::new();
    BufReader::new(stream.take(80)).read_line(&mut answer)?;
    Ok(answer.trim().into())
}

fn connect(address: &str) -> io::Result<(TcpStream, &'static str)> {
    let mut tries = address
        .to_socket_addrs()?
        .map(|it| TcpStream::connect_timeout(&it, PATIENCE));
    let first = tries.next().unwrap_or(Err(io::ErrorKind::NotFound.into()));
    let stream = first.or_else(|error| tries.find(Result::is_ok).unwrap_or(Err(error)))?;
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_nodelay(true)?;
    // With --vfo, every command names one. A program that imitates rigctld may not know the question.
    let names_vfo = ask(&stream, r"\chk_vfo").is_ok_and(|it| it == "1" || it == "CHKVFO 1");
    Ok((stream, if names_vfo { "currVFO " } else { "" }))
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;

    fn keyed(limit: Duration) -> (Ptt, mpsc::Receiver<bool>) {
        let (sender, states) = mpsc::channel();
        let ptt = Ptt::keep(
            Box::new(move |on| sender.send(on).map_err(io::Error::other)),
            limit,
        )
        .unwrap();
        ptt.hold(|| false).unwrap();
        assert_eq!(states.iter().take(2).collect::<Vec<_>>(), [false, true]);
        (ptt, states)
    }

    #[test]
    fn it_is_released_at_its_limit_and_not_keyed_again() {
        let (ptt, states) = keyed(Duration::from_millis(30));
        assert_eq!(states.recv(), Ok(false));
        assert!(
            ptt.hold(|| false)
                .unwrap_err()
                .to_string()
                .contains("limit")
        );
        assert!(states.try_recv().is_err());
    }

    #[test]
    fn it_is_released_by_a_panic() {
        let (ptt, states) = keyed(Duration::MAX);
        let owner = thread::spawn(move || {
            let _ptt = ptt;
            panic!("on purpose");
        });
        assert!(owner.join().is_err());
        assert_eq!(states.try_iter().collect::<Vec<_>>(), [false]);
    }

    #[test]
    fn it_is_released_when_the_sound_is_over() {
        let (ptt, states) = keyed(Duration::MAX);
        ptt.hold(|| true).unwrap();
        assert_eq!((states.recv(), ptt.check()), (Ok(false), Ok(())));
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_line_that_cannot_be_lowered_is_refused() {
        let (_near, far) = serialport::TTYPort::pair().unwrap();
        let section = section::Ptt {
            rts: far.name().map(Into::into),
            ..section::Ptt::default()
        };
        let error = Ptt::open(&section, None, Permit::for_test()).err().unwrap();
        assert!(
            error.to_string().starts_with("PTT cannot be worked"),
            "{error}"
        );
    }
}
