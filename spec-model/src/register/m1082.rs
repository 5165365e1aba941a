//! The register of Recommendation M.1082-1. The appendices of Annex 1 are `A1/AP1` and `A1/AP2`,
//! and `R` is the list under "recommends".

use super::row::{HANDLE, LISTEN, Row, row};
use crate::m493::Class;

const fn both(id: &'static str, summary: &'static str) -> Row {
    row(id, summary).hf()
}

const fn ship(id: &'static str, summary: &'static str) -> Row {
    both(id, summary).classes(&[Class::A, Class::B, Class::E])
}

const fn coast(id: &'static str, summary: &'static str) -> Row {
    both(id, summary).classes(&[Class::Coast])
}

const PERMISSION: &str = "A permission: a station conforms either way.";
const BACKGROUND: &str = "It explains the procedure, and requires nothing.";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    both("R/1", "An automatic telephone service on MF/HF follows the procedures of Annex 1.").informative("It points to the annex."),
    coast("R/2", "One working channel of a coast station serves both automatic and manual calls.").ask(HANDLE, "Can a working channel of the automatic service also carry a call that an operator sets up?"),
    both("R/3", "The equipment of ships and coast stations meets Annex 2.").informative("It points to the annex."),
    both("A1/1", "Calls start by DSC on paired calling channels, and go on over any public correspondence channel.").informative(BACKGROUND),
    both("A1/2", "A call from a ship to the shore.").heading(),
    both("A1/2.1", "The ship asks for a call.").heading(),
    both("A1/2.1.1", "A request is routine, in format 123, with a mode, the ship's position or six 126s, the number, and EOS 117."),
    ship("A1/2.1.2", "The request goes on the calling channel, if possible when no other call is on it."),
    ship("A1/2.1.3", "With no sound acknowledgement in 25 s the user calls again, on HF perhaps on another frequency."),
    both("A1/2.2", "The coast station answers.").heading(),
    both("A1/2.2.1", "When it can take the call.").heading(),
    both("A1/2.2.1.1", "Within 3 s it repeats the request to the ship, with a working channel and EOS 122."),
    coast("A1/2.2.1.2", "Within 10 s of the request it sends the engaged signal on that channel."),
    ship("A1/2.2.1.3", "Within 5 s of the acknowledgement the ship is on that channel."),
    both("A1/2.2.2", "When it cannot take the call.").heading(),
    both("A1/2.2.2.1", "With no channel free it answers 104 and 102, and names no channel."),
    both("A1/2.2.2.2", "For any other cause it answers 104 and a reason from 100 to 109."),
    ship("A1/2.2.3", "A ship that is refused starts afresh if it still wants the call."),
    coast("A1/2.2.4", "After a refusal the coast station does nothing more."),
    both("A1/2.3", "On the working channel.").heading(),
    both("A1/2.3.1", "The ship sends its request again; the coast station waits 25 s for it, and may measure it."),
    coast("A1/2.3.2", "Within 5 s of that call the engaged signal stops and an acknowledgement starts."),
    both("A1/2.3.2.1", "If the channel is good, the first acknowledgement is repeated and the number is dialled."),
    both("A1/2.3.2.2", "If it is poor and another is free, the acknowledgement names the other, and the ship tries that."),
    both("A1/2.3.2.3", "If it is poor and no other is free, the answer is 104 and 108."),
    coast("A1/2.3.3", "If the ship does not call there in 25 s, the engaged signal stops."),
    coast("A1/2.3.4", "After refusing a poor channel the coast station stops the engaged signal, and does nothing more."),
    ship("A1/2.3.5", "The ship clears when refused, or 25 s after it began to call if it has no answer and no sign of a connection."),
    both("A1/2.4", "The connection.").heading(),
    coast("A1/2.4.1", "The line is put through when dialling starts, and the charge runs from the subscriber's answer."),
    coast("A1/2.4.2", "The line and the channel are freed after a minute with no answer, or on any tone but ringing."),
    both("A1/2.5", "The end of the call.").heading(),
    both("A1/2.5.1", "The ship ends a call on the working channel, with its request changed to 105 and 126."),
    both("A1/2.5.2", "The coast station drops the line, and within 1 s answers with the chargeable time or six 126s."),
    ship("A1/2.5.3", "With no answer in 20 s the ship sends its end of call once more, and is then done."),
    both("A1/2.5.4", "When the line clears first, the coast station sends the same answer with EOS 127, and frees the channel."),
    coast("A1/2.5.5", "A coast station may also listen for silence on the line before it clears.").informative(PERMISSION),
    coast("A1/2.5.6", "A new request from a ship may be taken as the end of its earlier call.").informative(PERMISSION),
    both("A1/2.5.7", "A further call starts again on the calling channel."),
    both("A1/3", "A call from the shore to a ship, which may be tried on several calling channels.").informative("It introduces its sub-clauses, and permits further tries."),
    both("A1/3.1", "The coast station offers a call.").heading(),
    coast("A1/3.1.1", "The coast station takes the ship's identity from the telephone network."),
    coast("A1/3.1.2", "It may choose the band from where it knows the ship to be.").informative(PERMISSION),
    coast("A1/3.1.3", "It reserves a working channel, and sends the engaged signal on it."),
    coast("A1/3.1.4", "With no channel free, the caller gets the busy tone and the line is released."),
    both("A1/3.1.5", "An offer is in format 123, with a mode, the working channel, the caller's number if wanted, and EOS 117."),
    coast("A1/3.1.6", "It waits 25 s for a sound acknowledgement, and may then try another calling channel."),
    both("A1/3.2", "The ship answers.").heading(),
    ship("A1/3.2.1", "The ship starts to acknowledge a sound offer within 5 s, by itself, and a scanning receiver scans again.").also_ask("If the receiver scans, does it go back to scanning as soon as it has decoded an offer?"),
    both("A1/3.2.2", "An acceptance repeats the offer, with the ship's position or else the channel, and EOS 122."),
    both("A1/3.2.3", "A refusal has 104, and a reason or 126."),
    coast("A1/3.2.4", "On a refusal the engaged signal stops, the caller gets the busy tone, and the line is released."),
    both("A1/3.3", "On the working channel.").heading(),
    ship("A1/3.3.1", "Within 5 s of the user's taking the call, the ship is on the working channel."),
    both("A1/3.3.2", "There it at once sends its acceptance with EOS 117, and with the frequencies as the coast station uses them."),
    coast("A1/3.3.3", "After an acceptance within 25 s, the coast station waits for that call."),
    coast("A1/3.3.4", "It takes that call from the same ship for one minute, and may measure it."),
    both("A1/3.3.5", "If the channel is good, it acknowledges the call within 5 s and puts the caller through."),
    both("A1/3.3.6", "If it is poor and another is free, it names the other and marks it engaged, and the ship tries that."),
    both("A1/3.3.7", "If it is poor and no other is free, it answers 104 and 108, frees the channel, and gives up or tries another band."),
    coast("A1/3.3.8", "A damaged call there is answered with the offer, another channel and EOS 122."),
    coast("A1/3.3.9", "With no other channel free, a damaged call is refused as a poor channel is."),
    coast("A1/3.3.10", "With no call there in a minute, the channel is freed, and it gives up or tries another calling channel."),
    ship("A1/3.3.11", "The ship clears when refused, or 20 s after it began to call if it has no answer and no sign of a connection."),
    coast("A1/3.4", "The charge runs from when the caller is put through."),
    both("A1/3.5", "The call ends as one from a ship does, but the chargeable time may be left out."),
    both("A1/AP1", "The latest time of each step in setting up a call, in each direction."),
    both("A1/AP2", "How MF/HF differs from VHF.").heading(),
    both("A1/AP2.1", "The differences.").heading(),
    both("A1/AP2.1.1", "The longest call takes 8.2 s on MF/HF with 20 dots, and 0.633 s on VHF."),
    both("A1/AP2.1.2", "One call arrives whole 60% of the time on HF, and 95% on MF by day.").informative(BACKGROUND),
    both("A1/AP2.1.3", "An MF/HF working channel has no carrier.").informative(BACKGROUND),
    both("A1/AP2.1.4", "On MF/HF, DSC reaches further than speech.").informative(BACKGROUND),
    both("A1/AP2.2", "Those differences are why the VHF procedure was changed.").informative(BACKGROUND),
    ship("A1/AP2.3", "It is proposed that only the user repeats a request."),
    both("A1/AP2.4", "One measure of a channel is its signal-to-noise density: under fading, 61 dB-Hz for J3E and 52 for F1B.").informative("It gives one method among several."),
    both("A1/AP2.5", "Quality is measured from ship to shore alone.").informative(BACKGROUND),
    both("A1/AP2.6", "A ship has one radio; a coast station has several, and can answer while all its channels are in use.").informative(BACKGROUND),
    both("A2/1", "The ship station.").heading(),
    ship("A2/1.1", "Its DSC meets M.493 on MF/HF, and has every call of this service."),
    ship("A2/1.2", "It tunes by itself to any working or calling channel that it needs, within a band in under 5 s.").also_ask("Can the radio work every calling and working channel of the coast stations that it is to use?"),
    ship("A2/1.3", "It can follow Annex 1."),
    both("A2/2", "The coast station.").heading(),
    coast("A2/2.1", "Its DSC meets M.493 on MF/HF, for every type of call."),
    coast("A2/2.2", "It can work its assigned working channels, and the calling channels.").ask(HANDLE, "Can the station work every calling and working channel that is assigned to it?"),
    coast("A2/2.3", "It detects DSC on a working channel, and whether the subscriber is on or off hook."),
    coast("A2/2.4", "It reaches a working channel by itself, within a band in under 10 s."),
    coast("A2/2.5", "Its engaged signal can go on any working channel, and is unlike every line tone.").ask(LISTEN, "On each working channel, does the engaged signal sound unlike every tone of the telephone network?"),
    coast("A2/2.6", "It can follow Annex 1."),
];
