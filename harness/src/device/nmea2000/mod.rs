//! NMEA 2000 as a stream of text: lines into frames, and frames into messages.

mod format;
mod navigation;
mod packet;

use dsc_spec_model::m493::{Context, Sequence, Symbol, parse};
use dsc_spec_model::nmea::CallInformation;

pub(crate) use format::{Direction, Format};
pub(crate) use navigation::{GNSS_POSITION, REQUEST, address_claim, fix_of, positions};
pub(crate) use packet::{Assembler, Line, Packet};

use super::nmea::ReportedCall;

const CALL_PRIORITY: u8 = 4;
/// Our address on the bus, from the range that a device may choose in.
const SOURCE: u8 = 200;

/// A message to every device on the bus.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Message {
    pub pgn: u32,
    priority: u8,
    data: Vec<u8>,
}

impl Message {
    /// How a radio reports a call, if that is one of M.493.
    pub fn of_call(
        symbols: &[Option<Symbol>],
        expansion: Option<&Sequence>,
        context: Context,
    ) -> Option<Self> {
        let fields = parse(symbols, context).fields;
        fields.call_type()?;
        Some(Self::call(CallInformation::write(&fields, expansion)))
    }

    pub fn of_reported(call: &ReportedCall) -> Self {
        Self::call(call.bytes())
    }

    fn call(mut data: Vec<u8>) -> Self {
        data.truncate(packet::MOST_LEN);
        Self {
            pgn: CallInformation::PGN,
            priority: CALL_PRIORITY,
            data,
        }
    }
}

/// Finds the calls among the lines of a bus.
#[derive(Debug, Default)]
pub(crate) struct Calls(Assembler);

impl Calls {
    /// Takes the line of this number, and gives the calls that it ends or shows to be broken.
    pub fn push(&mut self, line: Line, number: usize) -> Vec<ReportedCall> {
        match line.pgn == CallInformation::PGN {
            true => self.0.push(line, number).into_iter().map(told).collect(),
            false => Vec::new(),
        }
    }

    /// Gives up waiting for frames.
    pub fn flush(&mut self) -> Vec<ReportedCall> {
        self.0.flush().into_iter().map(told).collect()
    }
}

fn told(Packet { data, line, fault }: Packet) -> ReportedCall {
    let mut read = CallInformation::read(&data);
    if let Some((expected, actual)) = &fault {
        read.findings = vec![CallInformation::finding("fast packet", expected, actual)];
    }
    ReportedCall::of_message(read, fault.is_none(), line)
}
