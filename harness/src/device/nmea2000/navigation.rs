//! What a GNSS receiver says on the bus.

use dsc_spec_model::nmea::Fix;
use jiff::civil::{Date, date};

use super::Message;

pub(crate) const GNSS_POSITION: u32 = 129_029;
/// One device asks another for a group, such as its claim.
pub(crate) const REQUEST: u32 = 59_904;
const ADDRESS_CLAIM: u32 = 60_928;
const SYSTEM_TIME: u32 = 126_992;
const RAPID_POSITION: u32 = 129_025;
const COURSE_AND_SPEED: u32 = 129_026;

const FINE_UNITS_A_DEGREE: f64 = 1e16;
const TICKS_A_SECOND: u32 = 10_000;
const METRES_A_MILE: f64 = 1852.0;

/// The messages that give a fix.
pub(crate) fn positions(fix: &Fix) -> Vec<Message> {
    let day = fix.date.and_then(|[day, month, year]| {
        Date::new(2000 + i16::from(year), month as i8, day as i8).ok()
    });
    let days = day.map_or(u16::MAX, |it| (it - date(1970, 1, 1)).get_days() as u16);
    let seconds = fix.time.iter().fold(0, |sum, &it| 60 * sum + u32::from(it));
    let moment = [
        &days.to_le_bytes()[..],
        &(seconds * TICKS_A_SECOND).to_le_bytes(),
    ]
    .concat();
    let degrees = [fix.lat, fix.lon];
    let coarse = degrees.map(|it| ((it * 1e7).round() as i32).to_le_bytes());
    let fine = degrees.map(|it| ((it * FINE_UNITS_A_DEGREE) as i64).to_le_bytes());
    let motion = [
        fix.course_deg.to_radians() * 1e4,
        fix.speed_kn * METRES_A_MILE / 36.0,
    ];
    let motion = motion.map(|it| (it.round() as u16).to_le_bytes());
    // A GPS fix from 8 satellites at sea level, with an HDOP of 1 and a PDOP of 2.
    let quality = [0x10, 0xfc, 8, 100, 0, 200, 0, 0, 0, 0, 0, 0];
    let message = |pgn, priority, parts: &[&[u8]]| Message {
        pgn,
        priority,
        data: parts.concat(),
    };
    vec![
        message(SYSTEM_TIME, 3, &[&[0, 0xf0], &moment]),
        message(RAPID_POSITION, 2, &[&coarse.concat()]),
        message(
            COURSE_AND_SPEED,
            2,
            &[&[0, 0xfc], &motion.concat(), &[0xff; 2]],
        ),
        message(
            GNSS_POSITION,
            3,
            &[&[0], &moment, &fine.concat(), &[0; 8], &quality],
        ),
    ]
}

/// The fix in a message of [`GNSS_POSITION`].
pub(crate) fn fix_of(data: &[u8]) -> Option<Fix> {
    let seconds = u32::from_le_bytes(*data.get(3..)?.first_chunk()?) / TICKS_A_SECOND;
    let degrees =
        |at| Some(i64::from_le_bytes(*data.get(at..)?.first_chunk()?) as f64 / FINE_UNITS_A_DEGREE);
    let time = [seconds / 3600, seconds / 60 % 60, seconds % 60].map(|it| it as u8);
    let fix = Fix::new(degrees(7)?, degrees(15)?, time, None);
    (fix.lat.abs() <= 90.0 && fix.lon.abs() <= 180.0 && seconds < 86_400).then_some(fix)
}

/// Our name: a marine GNSS receiver, of a maker's code that is not assigned.
pub(crate) fn address_claim() -> Message {
    Message {
        pgn: ADDRESS_CLAIM,
        priority: 6,
        data: vec![1, 0, 0xc0, 0xff, 0, 145, 60 << 1, 0x40],
    }
}
