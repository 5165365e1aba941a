//! The faults of behaviour and timing that can be planted in a transponder.

crate::station::faults! {
    AnswersOthers = "vts-answers-others", "Answers a call to another ship.";
    AnswersBadEcc = "vts-answers-bad-ecc", "Answers a call whose ECC is wrong.";
    AnswersBroadcast = "vts-answers-broadcast", "Answers a call that ends in 127.";
    AnswerIsBroadcast = "vts-answer-is-broadcast", "Ends its answers with 127.";
    AnswersOnlyRequests = "vts-answers-only-requests", "Does not answer a call that asks for no data.";
    SilentWithoutData = "vts-silent-without-data", "Does not answer when it lacks a fact about its ship.";
    WholeKnots = "vts-whole-knots", "Sends its speed in whole knots where tenths are due.";
    AnyArea = "vts-any-area", "Answers a call to an area that it is not in.";
    CourseStopsAtNorth = "vts-course-stops-at-north", "Does not see that 359 and 001 are 2 degrees apart.";
    WideCourse = "vts-wide-course", "Takes a course 3 degrees from its own as its own.";
    ExactType = "vts-exact-type", "Does not answer a call to all tankers as a tanker of type 87.";
    LateAreaAnswer = "vts-late-area-answer", "Answers an area call after 20.1 s.";
    FixedDelay = "vts-fixed-delay", "Answers every area call after 5 s.";
    IgnoresBusy = "vts-ignores-busy", "Answers over another station.";
    SlowReports = "vts-slow-reports", "Takes a quarter too long between periodic reports.";
    IgnoresStop = "vts-ignores-stop", "Goes on reporting after an interval of 00.";
    SixReports = "vts-six-reports", "Sends a sixth report after five go unacknowledged.";
    ThreeReports = "vts-three-reports", "Stops after three unacknowledged reports.";
    IgnoresAcknowledgement = "vts-ignores-acknowledgement", "Stops after five reports though they are acknowledged.";
    KeepsChannel = "vts-keeps-channel", "Stays on its channel when told to change.";
    KeepsPower = "vts-keeps-power", "Keeps its power when told to change.";

    EarlySlot = "vts-early-slot", "Replies to a poll 0.5 ms early.";
    LateSlot = "vts-late-slot", "Replies to a poll 0.5 ms late.";
    SlotByNumber = "vts-slot-by-number", "Takes its slot from its sequence number, and not from its place in the poll.";
    AnyGroup = "vts-any-group", "Replies to a poll of another group.";
    IgnoresChecksum = "vts-ignores-checksum", "Acts on a packet whose checksum is wrong.";
    PowerBitInverted = "vts-power-bit-inverted", "Sets the status bit for high power.";
    NoTextAcknowledgement = "vts-no-text-acknowledgement", "Does not acknowledge text from the centre.";
    NoBlockNumber = "vts-no-block-number", "Acknowledges text without the number of the block.";
    LongBlocks = "vts-long-blocks", "Puts 121 characters in a block.";
    HurriesBlocks = "vts-hurries-blocks", "Sends the next block before the last is acknowledged.";
    KeepsNumbers = "vts-keeps-numbers", "Keeps its group and sequence number when given new ones.";
    StaysFast = "vts-stays-fast", "Stays in the fast mode when told to leave it.";
    WideBroadcasts = "vts-wide-broadcasts", "Varies the time between broadcasts by 2.7 s.";
    OffStepBroadcasts = "vts-off-step-broadcasts", "Varies the time between broadcasts in steps of 0.2 s.";
    SlowBroadcasts = "vts-slow-broadcasts", "Broadcasts every 13.5 s on average.";
    RareStaticData = "vts-rare-static-data", "Broadcasts its static data every 8 minutes.";
    NoBroadcastAcknowledgement = "vts-no-broadcast-acknowledgement", "Does not acknowledge broadcast text.";
}
