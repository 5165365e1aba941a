//! What a message says (Tables 2 to 5).

use super::message::DATA_BITS;
use super::{Message, STANDARD, clause};
use crate::m493::{Identity, TimeOfDay};
use crate::{BadValue, Clause, Finding, FindingKind};

/// Table 5 divides a minute of arc in sixteen.
const STEPS_PER_MINUTE: u32 = 16;
const STEPS_PER_DEGREE: u32 = 60 * STEPS_PER_MINUTE;
/// What the mode field holds in a high-resolution message. No hour starts with these bits.
const HIGH_RESOLUTION: u32 = 0b111;

/// Table 3.
const NATURES: [(u8, &str); 10] = [
    (0b0001, "fire or explosion"),
    (0b0010, "flooding"),
    (0b0011, "collision"),
    (0b0100, "grounding"),
    (0b0101, "listing, in danger of capsizing"),
    (0b0110, "sinking"),
    (0b0111, "disabled and adrift"),
    (0b0000, "undesignated distress"),
    (0b1000, "abandoning ship"),
    (0b1111, "test"),
];

/// What a code of Table 3 means, if it is assigned.
pub fn nature_name(code: u8) -> Option<&'static str> {
    NATURES.iter().find(|row| row.0 == code).map(|row| row.1)
}

/// A field: its name, its first bit, its width, and the top of its printed range.
#[derive(Clone, Copy)]
pub(super) struct Slot(&'static str, usize, usize, u32);

const IDENTITY: Slot = Slot("identity", 0, 30, 999_999_999);
pub(super) const WEST: Slot = Slot("longitude", 30, 1, 1);
pub(super) const SOUTH: Slot = Slot("latitude", 31, 1, 1);
const LON_DEGREES: Slot = Slot("degrees of longitude", 32, 8, 180);
const LON_MINUTES: Slot = Slot("minutes of longitude", 40, 6, 60);
const LAT_DEGREES: Slot = Slot("degrees of latitude", 46, 7, 90);
const LAT_MINUTES: Slot = Slot("minutes of latitude", 53, 6, 60);
const COURSE: Slot = Slot("course", 59, 9, 360);
const FIXED: [Slot; 2] = [
    Slot("hour of the position", 68, 5, 24),
    Slot("minute of the position", 73, 6, 60),
];
const ACTIVATED: [Slot; 2] = [
    Slot("hour of activation", 79, 5, 24),
    Slot("minute of activation", 84, 6, 60),
];
// Table 4 has these three in place of the time of activation.
const MODE: Slot = Slot("mode", 79, 3, 7);
pub(super) const LAT_STEPS: Slot = Slot("latitude", 82, 4, 15);
pub(super) const LON_STEPS: Slot = Slot("longitude", 86, 4, 15);
const SPEED: Slot = Slot("speed", 90, 6, 63);
pub(super) const NATURE: Slot = Slot("nature", 96, 4, 15);

/// The fields of one coordinate: its sign, degrees, minutes and sixteenths.
const LAT: [Slot; 4] = [SOUTH, LAT_DEGREES, LAT_MINUTES, LAT_STEPS];
const LON: [Slot; 4] = [WEST, LON_DEGREES, LON_MINUTES, LON_STEPS];

/// A position, to a sixteenth of a minute.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Position([i32; 2]);

impl Position {
    /// The nearest position to these degrees north and east.
    pub fn from_degrees(lat: f64, lon: f64) -> Result<Self, BadValue> {
        if !(lat.abs() <= 90.0 && lon.abs() <= 180.0) {
            return Err(BadValue::new(
                "a latitude within 90° and a longitude within 180°",
                format!("{lat}, {lon}"),
            ));
        }
        Ok(Self([lat, lon].map(|it| {
            (it * f64::from(STEPS_PER_DEGREE)).round() as i32
        })))
    }

    /// Degrees north.
    pub fn lat(self) -> f64 {
        f64::from(self.0[0]) / f64::from(STEPS_PER_DEGREE)
    }

    /// Degrees east.
    pub fn lon(self) -> f64 {
        f64::from(self.0[1]) / f64::from(STEPS_PER_DEGREE)
    }
}

/// What a message says. `None` is a field that is out of its range.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fields {
    /// The ship.
    pub identity: Option<Identity>,
    /// Where it was. A standard message holds the nearest whole minute.
    pub position: Option<Position>,
    /// Its true course, from 0 to 359.
    pub course_deg: Option<u16>,
    /// The time of the position.
    pub fixed: Option<TimeOfDay>,
    /// When the beacon was set off. A message without this is one of high resolution.
    pub activated: Option<TimeOfDay>,
    /// The ship's speed.
    pub speed_kn: Option<u8>,
    /// A code of Table 3.
    pub nature: Option<u8>,
}

/// The result of reading a message.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parsed {
    /// Whatever could be read.
    pub fields: Fields,
    /// Every departure from the tables. Its position is that of a hexadecimal digit.
    pub findings: Vec<Finding>,
}

impl Message {
    /// The legal message with these fields. The text has no way to say "unknown", so all are
    /// needed but the time of activation.
    pub fn new(fields: &Fields) -> Result<Self, BadValue> {
        fn given<T>(name: &str, field: Option<T>) -> Result<T, BadValue> {
            field.ok_or_else(|| BadValue::new(format!("the {name}"), "none"))
        }
        let identity = given("identity", fields.identity)?;
        if identity.tenth_digit() != 0 {
            return Err(BadValue::new("an identity of nine digits", identity));
        }
        let mut values = vec![
            (IDENTITY, identity.nine_digits()),
            (COURSE, given("course", fields.course_deg)?.into()),
            (SPEED, given("speed", fields.speed_kn)?.into()),
            (NATURE, given("nature of distress", fields.nature)?.into()),
        ];
        let clock = |slots: [Slot; 2], time: TimeOfDay| {
            slots
                .into_iter()
                .zip([time.minutes() / 60, time.minutes() % 60])
        };
        values.extend(clock(FIXED, given("time of the position", fields.fixed)?));
        let grain = if fields.activated.is_some() {
            STEPS_PER_MINUTE
        } else {
            1
        };
        for (slots, signed) in [LAT, LON]
            .into_iter()
            .zip(given("position", fields.position)?.0)
        {
            let steps = (signed.unsigned_abs() + grain / 2) / grain * grain;
            let minutes = steps / STEPS_PER_MINUTE;
            let parts = [
                u32::from(signed < 0),
                minutes / 60,
                minutes % 60,
                steps % STEPS_PER_MINUTE,
            ];
            values.extend(slots.into_iter().zip(parts));
        }
        match fields.activated {
            Some(time) => values.extend(clock(ACTIVATED, time)),
            None => values.push((MODE, HIGH_RESOLUTION)),
        }
        let write = |message: Self, (slot, value): (Slot, u32)| match value <= slot.3 {
            true => Ok(message.with(slot, value)),
            false => Err(BadValue::new(
                format!("a {} of at most {}", slot.0, slot.3),
                value,
            )),
        };
        let message = values.into_iter().try_fold(Self(0), write)?;
        match message.parse().findings.pop() {
            Some(finding) => Err(BadValue::new(finding.expected, finding.actual)),
            None => Ok(message),
        }
    }

    /// Whether it has the form of Table 4, and not that of Table 2.
    pub fn is_high_resolution(self) -> bool {
        self.get(MODE) == HIGH_RESOLUTION
    }

    /// Reads the fields. Minute 60, hour 24 and course 360 are within the printed ranges, and
    /// are carried or taken as zero.
    pub fn parse(self) -> Parsed {
        let is_fine = self.is_high_resolution();
        let mut reader = Reader {
            message: self,
            table: if is_fine { clause("A1/T4") } else { STANDARD },
            findings: Vec::new(),
        };
        let identity = reader.number(IDENTITY).map(Identity::from_nine_digits);
        let (lon, lat) = (reader.angle(LON), reader.angle(LAT));
        let fields = Fields {
            identity,
            position: lat.zip(lon).map(|both| Position(both.into())),
            course_deg: reader.number(COURSE).map(|it| it as u16 % 360),
            fixed: reader.time(FIXED),
            activated: if is_fine {
                None
            } else {
                reader.time(ACTIVATED)
            },
            speed_kn: Some(self.get(SPEED) as u8),
            nature: Some(self.get(NATURE) as u8),
        };
        if let Some(code) = fields.nature.filter(|&code| nature_name(code).is_none()) {
            let value = BadValue::new("a nature from 0 to 8, or 15", code);
            let finding = Finding::new(FindingKind::Unassigned, clause("A1/T3"), NATURE.0, value);
            reader.findings.push(finding.at(NATURE.1 / 4));
        }
        Parsed {
            fields,
            findings: reader.findings,
        }
    }

    pub(super) fn get(self, Slot(_, start, width, _): Slot) -> u32 {
        (self.0 >> (DATA_BITS - start - width) & ((1 << width) - 1)) as u32
    }

    pub(super) fn with(self, slot: Slot, value: u32) -> Self {
        let change = u128::from(self.get(slot) ^ value);
        Self(self.0 ^ change << (DATA_BITS - slot.1 - slot.2))
    }
}

struct Reader {
    message: Message,
    table: Clause,
    findings: Vec<Finding>,
}

impl Reader {
    fn number(&mut self, slot: Slot) -> Option<u32> {
        match self.message.get(slot) {
            value if value <= slot.3 => Some(value),
            value => self.refuse(slot, value.to_string()),
        }
    }

    fn angle(&mut self, [sign, whole, minutes, fine]: [Slot; 4]) -> Option<i32> {
        let (degrees, minutes) = self.number(whole).zip(self.number(minutes))?;
        let fine = self.message.get(fine) * u32::from(self.message.is_high_resolution());
        let steps = degrees * STEPS_PER_DEGREE + minutes * STEPS_PER_MINUTE + fine;
        if steps > whole.3 * STEPS_PER_DEGREE {
            return self.refuse(
                whole,
                format!("{:.4}", f64::from(steps) / f64::from(STEPS_PER_DEGREE)),
            );
        }
        Some(steps as i32 * if self.message.get(sign) == 1 { -1 } else { 1 })
    }

    fn time(&mut self, [hour, minute]: [Slot; 2]) -> Option<TimeOfDay> {
        let (hour, minute) = self.number(hour).zip(self.number(minute))?;
        Some(TimeOfDay::from_minutes(60 * hour + minute))
    }

    fn refuse<T>(&mut self, Slot(name, start, _, most): Slot, actual: String) -> Option<T> {
        let value = BadValue::new(format!("at most {most}"), actual);
        let finding = Finding::new(FindingKind::Malformed, self.table, name, value);
        self.findings.push(finding.at(start / 4));
        None
    }
}
