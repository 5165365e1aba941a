//! Sound cards, made to look like the pipes of a command.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{BufferSize, Device, FromSample, I24, SizedSample, Stream, StreamConfig};

use super::lock;
use super::stream::{Format, Keeper, Sink, Source};
use crate::device::BenchError;
use crate::signal::SampleFormat;

/// Callbacks a second. Shorter buffers run dry on a busy machine.
const PERIODS: u32 = 10;
/// The captured buffers that may wait to be read.
const BACKLOG: usize = 1000;

/// Opens a stream in the first form of sample that the card takes.
macro_rules! in_any_format {
    ($open:ident $arguments:tt) => {
        $open::<f32>$arguments
            .or_else(|_| $open::<i16>$arguments)
            .or_else(|_| $open::<i32>$arguments)
            .or_else(|_| $open::<I24>$arguments)
            .or_else(|_| $open::<u16>$arguments)
            .or_else(|error| $open::<u8>$arguments.map_err(|_| error))
    };
}

type Losses = Arc<AtomicUsize>;

struct Running {
    losses: Losses,
    _stop: mpsc::Sender<()>,
}

impl Keeper for Running {
    fn losses(&self) -> usize {
        self.losses.load(Ordering::Relaxed)
    }
}

pub(super) fn list() -> Result<Vec<String>, BenchError> {
    let devices = cpal::default_host().devices();
    let devices =
        devices.map_err(|error| BenchError::broken("cannot list the sound cards", error))?;
    let line = |device: Device| {
        let ways = [
            ("input", device.supports_input()),
            ("output", device.supports_output()),
        ];
        let ways: Vec<_> = ways.into_iter().filter(|it| it.1).map(|it| it.0).collect();
        let [id, name] = names(&device);
        (!ways.is_empty()).then(|| format!("{id}  {name} ({})", ways.join(", ")))
    };
    Ok(devices.filter_map(line).collect())
}

fn names(device: &Device) -> [String; 2] {
    let id = device.id().map(|it| it.to_string());
    [id, device.description().map(|it| it.name().into())].map(Result::unwrap_or_default)
}

pub(super) fn source(name: &str, format: Format) -> Result<Source, BenchError> {
    let (sender, blocks) = mpsc::sync_channel(BACKLOG);
    let running = run(name, format, true, move |device, config, losses| {
        in_any_format!(capture(device, config, format, &sender, losses))
    })?;
    Ok((
        Box::new(Captured(blocks, VecDeque::new())),
        Box::new(running),
    ))
}

pub(super) fn sink(name: &str, format: Format) -> Result<Sink, BenchError> {
    let queue = Queue::default();
    let played = queue.clone();
    let running = run(name, format, false, move |device, config, losses| {
        in_any_format!(play(device, config, format, &played, losses))
    })?;
    Ok((Box::new(queue), Box::new(running)))
}

fn capture<T: SizedSample>(
    device: &Device,
    config: StreamConfig,
    format: Format,
    sender: &mpsc::SyncSender<Vec<u8>>,
    losses: &Losses,
) -> Result<Stream, cpal::Error>
where
    f32: FromSample<T>,
{
    let (sender, lost, width) = (sender.clone(), Arc::clone(losses), config.channels.into());
    let take = move |samples: &[T], _: &_| {
        let frames = samples.chunks_exact(width);
        let wanted = frames.flat_map(|it| &it[..format.channels]);
        let bytes = SampleFormat::S16le.encode(&Vec::from_iter(wanted.map(|it| it.to_sample())));
        lost.fetch_add(sender.try_send(bytes).is_err().into(), Ordering::Relaxed);
    };
    device.build_input_stream(config, take, count(losses), None)
}

fn play<T: SizedSample + FromSample<f32>>(
    device: &Device,
    config: StreamConfig,
    format: Format,
    played: &Queue,
    losses: &Losses,
) -> Result<Stream, cpal::Error> {
    let (played, lost, width) = (played.clone(), Arc::clone(losses), config.channels.into());
    let mut has_begun = false;
    let give = move |samples: &mut [T], _: &_| {
        let mut queue = lock(&played.0);
        let is_short = queue.len() < samples.len() / width * format.channels;
        lost.fetch_add((has_begun && is_short).into(), Ordering::Relaxed);
        has_begun |= !is_short;
        samples.fill(T::EQUILIBRIUM);
        for frame in samples.chunks_exact_mut(width).filter(|_| !is_short) {
            frame[..format.channels].fill_with(|| T::from_sample(queue.pop_front().unwrap_or(0.0)));
        }
    };
    device.build_output_stream(config, give, count(losses), None)
}

fn count(losses: &Losses) -> impl FnMut(cpal::Error) + Send + 'static {
    let losses = Arc::clone(losses);
    move |_| _ = losses.fetch_add(1, Ordering::Relaxed)
}

/// Keeps a stream on a thread of its own, since on some systems it may not leave its thread.
fn run(
    name: &str,
    format: Format,
    is_input: bool,
    build: impl Fn(&Device, StreamConfig, &Losses) -> Result<Stream, cpal::Error> + Send + 'static,
) -> Result<Running, BenchError> {
    let ((started, outcome), (stop, stopped)) = (mpsc::channel(), mpsc::channel());
    let running = Running {
        losses: Losses::default(),
        _stop: stop,
    };
    let (wanted, losses) = (name.to_owned(), Arc::clone(&running.losses));
    let open = move || {
        let device =
            find(&wanted, is_input).ok_or("there is none of that name; `bench list` shows them")?;
        let own = if is_input {
            device.default_input_config()
        } else {
            device.default_output_config()
        };
        // Some cards take only their own number of channels, or their own size of buffer.
        let least = format.channels as u16;
        let widths = [least, own.map_or(least, |it| it.channels().max(least))];
        let sizes = [
            BufferSize::Fixed(format.rate / PERIODS),
            BufferSize::Default,
        ];
        let mut failure = String::new();
        for (channels, buffer_size) in sizes
            .into_iter()
            .flat_map(|size| widths.map(|it| (it, size)))
        {
            let config = StreamConfig {
                channels,
                sample_rate: format.rate,
                buffer_size,
            };
            match build(&device, config, &losses).and_then(|it| it.play().map(|()| it)) {
                Ok(stream) => return Ok(stream),
                Err(error) => failure = error.to_string(),
            }
        }
        Err(failure)
    };
    thread::spawn(move || {
        let stream = open();
        drop(open);
        if started
            .send(stream.as_ref().map(drop).map_err(String::clone))
            .is_ok()
        {
            // Nothing is ever sent: this ends when the keeper is dropped.
            let _ = stopped.recv();
        }
    });
    let outcome = outcome.recv().unwrap_or(Err("its driver failed".into()));
    outcome
        .map(|()| running)
        .map_err(|why| BenchError::broken(format!("sound card `{name}`"), why))
}

fn find(name: &str, is_input: bool) -> Option<Device> {
    let host = cpal::default_host();
    let is_named = |device: &Device| names(device).iter().any(|it| it.eq_ignore_ascii_case(name));
    match (name, is_input) {
        ("default", true) => host.default_input_device(),
        ("default", false) => host.default_output_device(),
        (_, true) => host.input_devices().ok()?.find(is_named),
        (_, false) => host.output_devices().ok()?.find(is_named),
    }
}

struct Captured(mpsc::Receiver<Vec<u8>>, VecDeque<u8>);

impl Read for Captured {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.1.is_empty() {
            let block = self.0.recv_timeout(super::stream::STALL);
            self.1 = block
                .map_err(|_| io::Error::other("the card gives no samples"))?
                .into();
        }
        self.1.read(buffer)
    }
}

#[derive(Clone, Default)]
struct Queue(Arc<Mutex<VecDeque<f32>>>);

impl Write for Queue {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const MOST: usize = 1 << 22;
        let mut queue = lock(&self.0);
        queue.extend(SampleFormat::S16le.decode(bytes));
        (queue.len() < MOST)
            .then_some(bytes.len())
            .ok_or(io::Error::other("the card takes no samples"))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
