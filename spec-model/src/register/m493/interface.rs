//! Edition 16, Annex 1 from clause 12: alarms and controls, handhelds, man-overboard devices.

use super::{FIXED, e16};
use crate::m493::Class::{self, D, E, H, M};
use crate::register::row::{HANDLE, LISTEN, LOOK, Row};

const fn fixed(id: &'static str, summary: &'static str) -> Row {
    e16(id, summary).classes(FIXED)
}

const fn vhf(class: &'static [Class], id: &'static str, summary: &'static str) -> Row {
    e16(id, summary).classes(class).vhf()
}

const TWO_TONE: &str = "Alerts and relays sound 2200 and 1300 Hz for 250 ms each; their acknowledgements for 500 ms each.";
const URGENCY: &str = "Urgency calls sound 2200 Hz and silence for 250 ms each; their acknowledgements for 500 ms each.";
const ONLY_ONCE: &str =
    "A repeat of a distress or urgency call updates the display and sounds no new alarm.";
const OTHER_CALLS: &str = "A call that sounds no alarm gives a brief sound.";
const BRIEF_SOUND: &str =
    "Does a routine call give a brief sound, unlike the distress and urgency alarms?";
const FIXED_TWO_TONE: &str = "Is there no setting that alters the two-tone distress alarm?";
const FIXED_URGENCY: &str = "Is there no setting that alters the urgency alarm?";
const NEW_POSITION: &str = "Does a repeated alert with a new position change the position shown?";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    fixed("A1/12", "The interface of a ship's set.").heading(),
    fixed("A1/12.1", "Alarms and other sounds.").heading(),
    fixed("A1/12.1.1", "An alarm starts softly and grows until it is silenced.").ask(LISTEN, "Does the distress alarm start softly and grow louder until you silence it?"),
    fixed("A1/12.1.2", TWO_TONE).also_ask(FIXED_TWO_TONE),
    fixed("A1/12.1.3", URGENCY).also_ask(FIXED_URGENCY),
    fixed("A1/12.1.4", ONLY_ONCE).also_ask(NEW_POSITION),
    fixed("A1/12.1.5", OTHER_CALLS).also_ask(BRIEF_SOUND),
    fixed("A1/12.1.6", "On MF/HF the distress alarm sounds only within 500 NM, beyond 70 degrees of latitude, or at an unknown range.").hf(),
    fixed("A1/12.1.7", "An area call sounds its alarm when the ship is in the area, or does not know where it is."),
    fixed("A1/12.1.8", "An all-ships or area relay that repeats one of the last hour sounds no alarm."),
    fixed("A1/12.2", "A menu that stops reception closes after ten idle minutes.").ask(HANDLE, "Does every menu that stops reception close after ten idle minutes?"),
    fixed("A1/12.3", "The display is legible in any light and uses plain words; in class A it holds 160 characters on two lines or more.").ask(LOOK, "Is a call shown in plain words, legible by day and night (class A: 160 characters, two lines or more)?"),
    fixed("A1/12.4", "Nothing is sent until an MMSI is stored; it is shown at start-up, and the user alone cannot change it.").also_ask("Is the MMSI, or a warning that there is none, shown at start-up, and is a stored one locked against the user?"),
    fixed("A1/12.5", "A change of channel waits for the user's consent, and automatic changes can be turned off, which is shown.").vhf().ask(HANDLE, "If the set changes channel on a call, does it ask first, and can that be turned off, with a sign that it is off?"),
    fixed("A1/12.6", "The set exchanges data with the ship's other equipment by IEC 61162.").ask(LOOK, "Does the set have an IEC 61162 (NMEA) port?"),
    fixed("A1/12.7", "The set takes its position by IEC 61162, asks for one before it is 4 hours old, and erases it after 23.5.").also_ask("Are the position and its source shown, with a reminder when there is none at start-up or it nears 4 hours old?"),
    fixed("A1/12.8", "A centre and a range, by default the ship and 500 NM, become the smallest area that holds that circle."),
    fixed("A1/12.9", "The medical and neutral telecommands are hidden until the setup enables them.").ask(HANDLE, "With factory settings, are the medical transport and neutral craft options absent?"),
    fixed("A1/12.10", "A call to one station may turn into a group call when its address is a group's.").informative("A permission: a device conforms either way."),
    fixed("A1/12.11", "The set shows when the automatic connection system may change its frequency.").hf().ask(LOOK, "Does the set show when automatic frequency switching by ACS is on?"),
    fixed("A1/12.12", "A sent alert can be cancelled from the top level, and switching off cancels one that is unacknowledged.").also_ask("After an alert is sent, is the option to cancel it in view at once?"),

    vhf(&[H], "A1/13", "The interface of a handheld.").heading(),
    vhf(&[H], "A1/13.1", "A handheld's alarms and other sounds.").heading(),
    vhf(&[H], "A1/13.1.1", "Every call to a handheld makes a sound.").also_ask("Does every kind of call to the handheld make a sound?"),
    vhf(&[H], "A1/13.1.2", TWO_TONE).also_ask(FIXED_TWO_TONE),
    vhf(&[H], "A1/13.1.3", URGENCY).also_ask(FIXED_URGENCY),
    vhf(&[H], "A1/13.1.4", ONLY_ONCE).also_ask(NEW_POSITION),
    vhf(&[H], "A1/13.1.5", OTHER_CALLS).also_ask(BRIEF_SOUND),
    vhf(&[H], "A1/13.2", "A menu that stops reception closes after an idle time, which can be set from 1 to 10 minutes.").ask(HANDLE, "Does every menu that stops reception close after an idle time that you can set from 1 to 10 minutes?"),
    vhf(&[H], "A1/13.3", "The display is legible in any light and uses plain words.").ask(LOOK, "Is a call shown in plain words, legible by day and night?"),
    vhf(&[H], "A1/13.4", "Nothing is sent until an identity is stored; it is shown at start-up and in standby, and the user alone cannot change it.").also_ask("Is the identity, or a warning that there is none, shown at start-up and in standby, and is a stored one locked against the user?"),
    vhf(&[H], "A1/13.5", "A change of channel waits for the user's consent; automatic changes can be turned off until the next power-on.").ask(HANDLE, "If the set changes channel on a call, does it ask first, and can that be turned off until it is next switched on?"),
    vhf(&[H], "A1/14", "A handheld has its own satellite receiver, and uses it.").ask(LOOK, "Under open sky, with nothing plugged in, does the handheld find and show its position?"),
    e16("A1/15", "Position requests are answered automatically; the user can stop that, but a distress alert turns it back on.").classes(&[D, E, H]),

    vhf(&[M], "A1/16", "Man-overboard devices.").heading(),
    vhf(&[M], "A1/16.1", "A device calls either everyone, in open loop, or its own ship or group, in closed loop.").informative("It introduces the two modes of the clauses that follow."),
    vhf(&[M], "A1/16.2", "A device can cancel its own alert."),
    vhf(&[M], "A1/16.3", "An acknowledgement stops the device's DSC transmitter, and is shown.").also_ask("Does the device show that it has been acknowledged?"),
    vhf(&[M], "A1/16.4", "In open loop a device sends alerts with nature 110 and mode 126, the first with no position or time."),
    vhf(&[M], "A1/16.5", "In closed loop a device sends such relays to its own ship, and alerts once it turns to open loop."),
];
