//! The faults of behaviour and timing that can be planted in a station.
//!
//! A new one goes last, since each has a number by its place.

crate::station::faults! {
    NoTestReply = "no-test-reply", "Does not answer a test call.";
    LateReply = "late-reply", "Takes 4 s on VHF and 31 s on MF/HF over an automatic answer.";
    RepliesOnBadEcc = "replies-on-bad-ecc", "Answers a call whose ECC is wrong.";
    RepliesToOthers = "replies-to-others", "Answers a call that is addressed to another station.";
    RepliesToGroups = "replies-to-groups", "Acknowledges a call to its group.";
    ReplyIsRoutine = "reply-is-routine", "Answers every proposal in the routine category.";
    ReplyDropsFrequency = "reply-drops-frequency", "Accepts a proposal without repeating its frequency.";
    FourAlerts = "four-alerts", "Sends four alerts in an attempt.";
    GapInAttempt = "gap-in-attempt", "Pauses for 30 ms between the alerts of an attempt.";
    NoExpansion = "no-expansion", "Sends no expansion after an attempt.";
    NoEightMhz = "no-8-mhz", "Leaves 8 MHz out of an attempt on several frequencies.";
    DefaultIsSinking = "default-is-sinking", "Gives sinking as the nature of the default alert.";
    RepeatsEarly = "repeats-early", "Repeats an attempt after 209 s.";
    RepeatsLate = "repeats-late", "Repeats an attempt after 271 s.";
    NeverRepeats = "never-repeats", "Sends one attempt and no more.";
    StalePosition = "stale-position", "Repeats an alert with its first position.";
    IgnoresAcknowledgement = "ignores-acknowledgement", "Goes on alerting after it is acknowledged.";
    StopsOnAnyAcknowledgement = "stops-on-any-acknowledgement", "Stops alerting when another ship is acknowledged.";
    StopsOnRelay = "stops-on-relay", "Stops alerting when its alert is relayed.";
    RepeatsAfterCancel = "repeats-after-cancel", "Goes on alerting after its self-cancel.";
    NoCancelAtSwitchOff = "no-cancel-at-switch-off", "Is switched off without cancelling its alert.";
    RelaysByItself = "relays-by-itself", "Relays every alert that it hears.";
    AcknowledgesByItself = "acknowledges-by-itself", "Acknowledges every alert that it hears.";
    KeepsOldPosition = "keeps-old-position", "Keeps a position for 24 hours.";
    SendsWithoutIdentity = "sends-without-identity", "Transmits before it has an identity.";
    StaysPrivate = "stays-private", "Does not answer position requests again after its alert.";
    IgnoresBusy = "ignores-busy", "Transmits over another station.";
    AlertWaits = "alert-waits", "Holds an alert back for as long as the channel is busy.";
    OnePriority = "one-priority", "Gives every call the wait of a distress relay.";
    WrongAlarm = "wrong-alarm", "Sounds the urgency alarm for a distress alert.";
    AlarmsOnRepeat = "alarms-on-repeat", "Sounds the alarm again for a call that it has had.";
    AlarmsAnywhere = "alarms-anywhere", "Sounds the alarm for an area that it is not in.";
    AlarmsAtAnyRange = "alarms-at-any-range", "Sounds the MF/HF alarm for a distant casualty.";
    SmallArea = "small-area", "Makes an area that does not hold the whole range.";
    MobAsksForVoice = "mob-asks-for-voice", "As a man-overboard device, gives telephony as its follow-up mode.";
    AlertTimesOut = "alert-times-out", "Lets the timer of the procedures end an alert that is not acknowledged.";
    ShortWarning = "short-warning", "Warns only 5 s before the timer ends a procedure.";
    LatePositionReminder = "late-position-reminder", "Asks for a new position only when the last is over 4 hours old.";
    AlarmsForEachDevice = "alarms-for-each-device", "Sounds the alarm again for a second man-overboard device.";
    NeedsFollowUp = "needs-follow-up", "Drops an alert whose follow-up mode is damaged.";
    RoutineOnDistressChannel = "routine-on-distress-channel", "Lets a routine call propose a distress channel.";
    CancelsOneBand = "cancels-one-band", "Cancels an attempt on six frequencies on MF alone.";
    IgnoresPause = "ignores-pause", "Repeats its alert while the countdown is paused.";
    TerminatesAlert = "terminates-alert", "Lets the operator end an alert that is not acknowledged.";
    TakesLastAlert = "takes-last-alert", "Passes on the alert that came last, and not the one with the latest time.";
    ForgetsOnHold = "forgets-on-hold", "Never answers a test call that came while it was engaged.";
}
