//! The register of Recommendation M.632-3, on 1.6 GHz satellite beacons.
//!
//! The lines of Annex 1 have no numbers, so they are counted as printed. `R` is the list under
//! "recommends", and `AP` an appendix.

use super::row::{Row, row};

const RANGE: &str = "It needs an antenna range.";

#[rustfmt::skip]
pub(super) const ROWS: &[Row] = &[
    row("R/1", "Every 1.6 GHz beacon transmits as Annex 1 says.").informative("It points to the annex."),
    row("R/2", "The frequencies of beacons are spread evenly over the band.").out_of_reach("It concerns all beacons together, and no single one."),
    row("R/3", "Service through the later satellites starts in 1645.6-1645.8 MHz.").informative("It plans the service; R/4 holds what follows for a beacon."),
    row("R/4", "While first-generation satellites remain, a beacon uses 1645.6-1645.8 MHz and then 1644.3-1644.5 MHz."),
    row("A1/1", "The modulation is binary frequency-shift keying, which need not be coherent."),
    row("A1/2", "The carrier is in 1644.3-1644.5 MHz or 1645.5-1646.5 MHz."),
    row("A1/3", "A zero is 120 Hz below the carrier and a one 120 Hz above, within 1%."),
    row("A1/4", "The clock is right to 2 parts in a million over a year."),
    row("A1/5", "The carrier is right to 3 parts in a million over a year.").out_of_reach("It needs a year, and the frequency that the maker gave the beacon."),
    row("A1/6", "The carrier holds to 2 parts in 100 million over a minute."),
    row("A1/7", "A change of tone reaches 80% of the power within 1.5 ms."),
    row("A1/8", "The radiated power is from -3 to +2 dBW.").out_of_reach("It needs a calibrated field-strength meter."),
    row("A1/9", "The antenna covers a hemisphere.").out_of_reach(RANGE),
    row("A1/10", "The axial ratio is at most 5 dB from the zenith down to the horizon.").out_of_reach(RANGE),
    row("A1/11", "The polarisation is right-hand circular.").out_of_reach(RANGE),
    row("A1/12", "A frame has 20 bits of synchronisation, 100 of data and 40 of parity."),
    row("A1/13", "The line code is NRZ-L: one tone for the whole of each bit."),
    row("A1/14", "The rate is 32 Bd."),
    row("A1/15", "A beacon transmits for 40 min in all, or 150 min if it updates its position."),
    row("A1/16", "There are four bursts."),
    row("A1/N1", "With one band, those totals become 20 and 75 min."),
    row("A1/AP1.1", "A message holds the items of Table 1, as far as they are known."),
    row("A1/AP1.2", "Table 2 and Figure 1 give the form of the message.").informative("It points to the table and the figure."),
    row("A1/AP2", "The parity is that of a BCH (140, 100) code, which corrects five errors."),
    row("A1/AP3.1", "A burst lasts 10 min; with one band, 5 min is enough."),
    row("A1/AP3.2", "A burst is 5 min in the upper band and then 5 min in the lower, or in the upper band alone."),
    row("A1/AP3.3", "The first burst starts when the beacon is set off by hand or floats free."),
    row("A1/AP3.4", "The second burst starts 45 min after the start of the first."),
    row("A1/AP3.5", "The third and fourth start 130 and 240 min after the start of the first."),
    row("A1/AP3.6", "A diagram shows the bursts.").informative("It draws what the clauses before it say."),
    row("A1/AP3.7", "A beacon that updates its position may add a burst every 4 h, from 480 min to 48 h."),
    row("A1/F1", "The frame goes highest bit first, and repeats for as long as the beacon transmits."),
    row("A1/T1", "The items of a message, and the bits of each."),
    row("A1/T2", "The standard frame: the word EDE20, then each field with its range."),
    row("A1/T3", "The ten codes for the nature of distress."),
    row("A1/T4", "The high-resolution frame: 111 and a finer position take the place of the time of activation."),
    row("A1/T5", "The finer position counts sixteenths of a minute."),
];
