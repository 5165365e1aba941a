//! The faults that can be planted in a station of the telephone service.
//!
//! A new one goes last, since each has a number by its place.

crate::station::faults! {
    AnswersAnyAddress = "phone-any-address", "Answers a telephone call that is for another station.";
    TakesDamagedCalls = "phone-takes-damaged", "Acts on a telephone call whose ECC is wrong.";

    ShipIgnoresBusy = "ship-ignores-busy", "Asks for a telephone call over another station.";
    ShipGivesUpEarly = "ship-gives-up-early", "Waits only 24 s for the answer to its request.";
    ShipTunesLate = "ship-tunes-late", "Takes 5.1 s to reach a working channel.";
    ShipOnWrongSide = "ship-on-wrong-side", "Transmits on the coast station's frequency of a pair.";
    ShipKeepsOrder = "ship-keeps-order", "Does not turn the frequencies round for its call on the working channel.";
    ShipStays = "ship-stays", "Does not move to the other channel that it is given.";
    ShipIgnoresRefusal = "ship-ignores-refusal", "Does not clear when its working channel is refused.";
    ShipClearsEarly = "ship-clears-early", "Clears 19.5 s after it began to call on the working channel.";
    ShipClearsLate = "ship-clears-late", "Clears 30.1 s after it began to call on the working channel.";
    ShipEndsOnCalling = "ship-ends-on-calling", "Sends its end of call on the calling channel.";
    ShipEndsOnce = "ship-ends-once", "Does not repeat an end of call that is not answered.";
    ShipEndsForEver = "ship-ends-for-ever", "Repeats its end of call until it is answered.";
    ShipAnswersLate = "ship-answers-late", "Takes 5.1 s to acknowledge an offer.";
    ShipNeedsNumber = "ship-needs-number", "Ignores an offer that has no caller's number.";
    ShipTakesCallItself = "ship-takes-call-itself", "Goes to the working channel before its user takes the call.";
    ShipNeverRefuses = "ship-never-refuses", "Accepts an offer although it has been set to refuse.";

    CoastAnswersLate = "coast-answers-late", "Takes 3.1 s to acknowledge a request.";
    CoastEngagesLate = "coast-engages-late", "Takes 10.1 s to send the engaged signal for a ship's request.";
    CoastBusyNamesChannel = "coast-busy-names-channel", "Names a channel in a refusal on the calling channel.";
    CoastDoubleBooks = "coast-double-books", "Gives out a working channel that is in use.";
    CoastJudgesLate = "coast-judges-late", "Takes 5.1 s to answer on the working channel.";
    CoastTakesAnyShip = "coast-takes-any-ship", "Takes a call on the working channel from any ship.";
    CoastIgnoresQuality = "coast-ignores-quality", "Finds every channel good.";
    CoastNeverMoves = "coast-never-moves", "Refuses a poor channel although another is free.";
    CoastIgnoresDamage = "coast-ignores-damage", "Does not answer a damaged call on the working channel.";
    CoastStaysEngaged = "coast-stays-engaged", "Leaves the engaged signal on when it gives a call up.";
    CoastWaitsBriefly = "coast-waits-briefly", "Waits a second too little for a ship, at each step.";
    CoastRingsBriefly = "coast-rings-briefly", "Lets the subscriber's telephone ring for 59 s.";
    CoastIgnoresTones = "coast-ignores-tones", "Holds the line through a busy tone.";
    CoastChargesEarly = "coast-charges-early", "Charges from the start of the whole procedure.";
    CoastEndsLate = "coast-ends-late", "Takes 1.1 s to acknowledge an end of call.";
    CoastEndsAsReply = "coast-ends-as-reply", "Ends a call unasked with EOS 122.";
    CoastNoBusyTone = "coast-no-busy-tone", "Drops a caller without the busy tone.";
    CoastChangesBand = "coast-changes-band", "Moves a ship from a poor channel to one in another band.";
}
