//! Telling the alarms of M.493-16 A1/12.1 from each other, and from any other sound.

use crate::station::Alarm;

/// The text gives the tones and times of an alarm no tolerance.
const TOLERANCE: f64 = 0.1;

/// The alarm that these tones are, each in hertz and milliseconds. Any sound that has none of the
/// four set patterns is the brief one.
pub fn alarm_of(tones: &[[f64; 2]]) -> Alarm {
    let set = [
        Alarm::Distress,
        Alarm::DistressAcknowledgement,
        Alarm::Urgency,
        Alarm::UrgencyAcknowledgement,
    ];
    let alarm = set.into_iter().find(|it| is_like(tones, it.pattern()));
    alarm.unwrap_or(Alarm::Indication)
}

/// Whether the tones are one or more rounds of a pattern, wherever in it they start.
fn is_like(tones: &[[f64; 2]], pattern: &[[u32; 2]]) -> bool {
    let is_near =
        |(heard, &due): (&f64, &u32)| (heard - f64::from(due)).abs() <= TOLERANCE * f64::from(due);
    let from = |start| {
        let due = pattern.iter().cycle().skip(start).flatten();
        tones.iter().flatten().zip(due).all(is_near)
    };
    !tones.is_empty() && tones.len().is_multiple_of(pattern.len()) && (0..pattern.len()).any(from)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(&[[1300.0, 250.0], [2200.0, 250.0]], Alarm::Distress)]
    #[case(&[[2400.0, 460.0], [0.0, 540.0], [2200.0, 500.0], [0.0, 500.0]], Alarm::UrgencyAcknowledgement)]
    #[case(&[[2450.0, 250.0], [1300.0, 250.0]], Alarm::Indication)]
    #[case(&[[2200.0, 250.0]], Alarm::Indication)]
    #[case(&[], Alarm::Indication)]
    fn patterns(#[case] tones: &[[f64; 2]], #[case] alarm: Alarm) {
        assert_eq!(alarm_of(tones), alarm);
    }
}
