//! The fast packet, which spreads a message over frames of eight bytes.
//!
//! A frame starts with a counter of messages in three bits, and its own number in five. Frame 0
//! goes on with the length of the message.

use std::collections::BTreeMap;

pub(super) const FRAME_LEN: usize = 8;
pub(super) const MOST_LEN: usize = 6 + 31 * 7;

/// A frame, or a whole message.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Line {
    pub pgn: u32,
    pub source: u8,
    pub data: Vec<u8>,
}

/// The frames of a message.
pub(super) fn frames(data: &[u8], counter: u8) -> Vec<Vec<u8>> {
    if data.len() <= FRAME_LEN {
        return vec![data.into()];
    }
    let frame = |(part, number): (&[u8], u8)| {
        let mut frame = [&[counter << 5 | number], part].concat();
        frame.resize(FRAME_LEN, 0xff);
        frame
    };
    let all = [&[data.len() as u8], data].concat();
    all.chunks(FRAME_LEN - 1).zip(0..).map(frame).collect()
}

/// A message, or as much of its start as came.
#[derive(Debug)]
pub(crate) struct Packet {
    pub data: Vec<u8>,
    /// The number of its first line.
    pub line: usize,
    /// What was due and what came, if it is broken.
    pub fault: Option<(String, String)>,
}

/// Joins the frames of one parameter group, from any number of senders.
#[derive(Debug, Default)]
pub(crate) struct Assembler(Vec<Partial>);

#[derive(Debug)]
struct Partial {
    source: u8,
    counter: u8,
    line: usize,
    frames: BTreeMap<u8, Vec<u8>>,
    /// The latest frame. A gateway may show one twice.
    last: Vec<u8>,
}

impl Assembler {
    pub fn push(&mut self, Line { source, data, .. }: Line, line: usize) -> Vec<Packet> {
        let Some((&head, body)) = data.split_first().filter(|_| data.len() <= FRAME_LEN) else {
            let fault = None;
            return vec![Packet { data, line, fault }];
        };
        let (counter, number) = (head >> 5, head & 31);
        let is_same = |it: &Partial| (it.source, it.counter) == (source, counter);
        if self.0.iter().any(|it| is_same(it) && it.last == data) {
            return Vec::new();
        }
        // The frames of two messages must never make one.
        let is_over = |it: &mut Partial| is_same(it) && it.frames.range(number..).next().is_some();
        let mut ended: Vec<_> = self.0.extract_if(.., is_over).collect();
        let at = self.0.iter().position(is_same).unwrap_or_else(|| {
            self.0.push(Partial {
                source,
                counter,
                line,
                frames: BTreeMap::new(),
                last: Vec::new(),
            });
            self.0.len() - 1
        });
        self.0[at].frames.insert(number, body.into());
        self.0[at].last = data;
        if self.0[at].packet().fault.is_none() {
            // What its sender began before this will not be finished.
            ended.extend(self.0.extract_if(..=at, |it| it.source == source));
        }
        ended.iter().map(Partial::packet).collect()
    }

    pub fn flush(&mut self) -> Vec<Packet> {
        self.0.drain(..).map(|it| it.packet()).collect()
    }
}

impl Partial {
    fn packet(&self) -> Packet {
        let (mut data, mut next) = (Vec::new(), 0);
        while let Some(body) = self.frames.get(&next)
            && data.len() == usize::from(next) * (FRAME_LEN - 1)
        {
            data.extend(body);
            next += 1;
        }
        let len = (!data.is_empty()).then(|| usize::from(data.remove(0)));
        let fault = match len {
            Some(len) if data.len() >= len => None,
            Some(len) => Some((
                format!("{len} bytes"),
                format!("a gap after {}", data.len()),
            )),
            None => Some(("frame 0".into(), "only later ones".into())),
        };
        data.truncate(len.unwrap_or(0));
        let line = self.line;
        Packet { data, line, fault }
    }
}
