//! Annex 2 with no centre: broadcasts from ship to ship (A2/4.5 to A2/4.8).

use std::time::Duration;

use super::{Fault, Mode, Station};
use crate::m825::fast::Command;
use crate::m825::{Fields, Item};

/// When the next broadcast is due, and the next one with the static data.
#[derive(Debug, Clone, Copy)]
pub(super) struct Broadcasts {
    pub next: Duration,
    next_static: Duration,
}

impl Broadcasts {
    pub fn starting(now: Duration) -> Self {
        Self {
            next: now,
            next_static: now,
        }
    }
}

impl Station {
    pub(super) fn broadcast(&mut self, mut broadcasts: Broadcasts) {
        let mut command = Command::PositionBroadcast;
        if broadcasts.next_static <= self.now {
            let minutes = if self.has(Fault::RareStaticData) {
                8
            } else {
                6
            };
            broadcasts.next_static += Duration::from_mins(minutes);
            command = Command::StaticBroadcast;
        }
        self.send_packet(command, Fields::default(), Duration::ZERO);
        let (least_ms, step_ms, steps) = match self.fault {
            Some(Fault::WideBroadcasts) => (9300, 5400, 1),
            Some(Fault::OffStepBroadcasts) => (9600, 200, 24),
            Some(Fault::SlowBroadcasts) => (12_600, 300, 6),
            _ => (9600, 300, 16),
        };
        broadcasts.next += Duration::from_millis(least_ms + step_ms * self.draw(0, steps));
        self.mode = Mode::Broadcasting(broadcasts);
    }

    pub(super) fn acknowledge_broadcast(&mut self, text: &Fields) {
        if let Some(from) = text
            .get(Item::From)
            .filter(|_| !self.has(Fault::NoBroadcastAcknowledgement))
        {
            // The text sets no time. Every ship in range answers, so they are spread out.
            let delay = Duration::from_millis(300 * self.draw(1, 16));
            let fields = Fields::default().with(Item::To, from.clone());
            self.send_packet(Command::AcknowledgeBroadcast, fields, delay);
        }
    }
}
