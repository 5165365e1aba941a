//! The faults that can be planted, and the clauses that each one breaks.

/// Declares each fault beside its line of `--list-faults`: name, bands, flags needed, clauses of
/// edition 10, clauses of edition 16 (`-` if it is no fault there), description. Clauses stand
/// best first; those of the ATIS faults are from Report M.1159.
macro_rules! faults {
    ($($fault:ident: $($column:literal)+;)+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Fault { $($fault),+ }

        const FAULTS: &[(Fault, [&str; 6])] = &[$((Fault::$fault, [$($column),+])),+];
    };
}

impl Fault {
    pub fn named(name: &str) -> Option<Self> {
        FAULTS
            .iter()
            .find(|(_, columns)| columns[0] == name)
            .map(|&(fault, _)| fault)
    }
}

pub fn list() -> String {
    FAULTS
        .iter()
        .map(|(_, columns)| columns.join("\t") + "\n")
        .collect()
}

faults! {
    WrongModem: "wrong-modem" "vhf,hf" "-"
        "A1/1.3.2,A1/1.3.1,A1/1.3" "A1/1.3.2,A1/1.3.1,A1/1.3"
        "Uses the other band's tones and bit rate";
    TonesSwapped: "tones-swapped" "vhf,hf" "-"
        "A1/1.4" "A1/1.4"
        "Takes the higher tone for Y";
    InPhaseOnly: "in-phase-only" "vhf,hf" "-"
        "A1/1.3.2,A1/1.3.1,A1/1.3" "A1/1.3.2,A1/1.3.1,A1/1.3"
        "The tone detector has no quadrature arm, so it depends on the phase";
    FixedBitClock: "fixed-bit-clock" "vhf,hf" "-"
        "A1/3.1,A1/3.3,A1/3.4,A1/1.3.2,A1/1.3.1" "A1/3.1,A1/3.3,A1/3.4,A1/1.3.2,A1/1.3.1"
        "Counts bits from the start of the audio and never finds the timing";
    NarrowTuning: "narrow-tuning" "hf" "-"
        "A1/1.3.3" "A1/1.3.3"
        "Drops a call that is more than 6 Hz off tune";
    ParityCheck: "parity-check" "vhf,hf" "-"
        "A1/1.1.1,A1/1.1,A1/T1" "A1/1.1.1,A1/1.1,A1/T1"
        "Checks even parity in place of the count of B elements";
    CrcCheck: "crc-check" "vhf,hf" "-"
        "A1/1.1.1,A1/1.1,A1/T1" "A1/1.1.1,A1/1.1,A1/T1"
        "Checks a three-bit CRC in place of the count of B elements";
    CheckBitsIgnored: "check-bits-ignored" "vhf,hf" "-"
        "A1/1.1.1,A1/1.1,A1/1.2.1,A1/1.2" "A1/1.1.1,A1/1.1,A1/1.2.1,A1/1.2"
        "Takes every word for valid, so a damaged DX copy is used";
    MsbFirst: "msb-first" "vhf,hf" "-"
        "A1/1.1.1,A1/1.1,A1/T1" "A1/1.1.1,A1/1.1,A1/T1"
        "Reads the information bits most significant first";
    NoDeinterleaving: "no-deinterleaving" "vhf,hf" "-"
        "A1/1.2.1,A1/1.2" "A1/1.2.1,A1/1.2"
        "Reads DX and RX copies as one message";
    RxDiscarded: "rx-discarded" "vhf,hf" "-"
        "A1/1.2.1,A1/1.2,A1/1.6" "A1/1.2.1,A1/1.2,A1/10.4"
        "Uses only the DX copies";
    DxDiscarded: "dx-discarded" "vhf,hf" "-"
        "A1/1.2.1,A1/1.2,A1/1.6" "A1/1.2.1,A1/1.2,A1/10.4"
        "Uses only the RX copies";
    Needs200Dots: "needs-200-dots" "vhf,hf" "-"
        "A1/3.4.2,A1/3.4,A1/3.3" "A1/3.4.2,A1/3.4,A1/3.3"
        "Demands the long dot pattern before every call";
    NeedsDots: "needs-dots" "vhf,hf" "-"
        "A1/3.3,A1/3.1" "A1/3.3,A1/3.1"
        "Demands 16 unbroken dots just before the phasing";
    NeedsAllPhasing: "needs-all-phasing" "vhf,hf" "-"
        "A1/3.3" "A1/3.3"
        "Demands all 14 phasing characters";
    NeedsAdjacentPhasing: "needs-adjacent-phasing" "vhf,hf" "-"
        "A1/3.3" "A1/3.3"
        "Demands three phasing characters in a row";
    NeedsDxPhasing: "needs-dx-phasing" "vhf,hf" "-"
        "A1/3.3" "A1/3.3"
        "Does not lock on three RX phasing characters";
    FormatEatenAsPhasing: "format-eaten-as-phasing" "vhf,hf" "-"
        "A1/4.1,A1/4.1.4,A1/4.1.6,A1/3.2.2,A1/T8,A1/T5" "A1/4.1,A1/3.2.2,A1/T3,A1/T4.9.1,A1/T4.7"
        "Skips symbols 120 to 126 as phasing, and so loses formats 120 and 123";
    FormatsSwapped: "formats-swapped" "vhf,hf" "-"
        "A1/4.1,A1/4.1.1,A1/4.1.4,A1/T8,A1/T3" "A1/4.1,A1/T3"
        "Takes 112 for an individual call and 120 for a distress alert";
    FormatSeenOnce: "format-seen-once" "vhf,hf" "-"
        "A1/4.2" "A1/4.2"
        "Accepts format 112 or 116 from a single copy";
    NeedsBothFormats: "needs-both-formats" "vhf,hf" "-"
        "A1/4.2" "A1/4.2"
        "Demands both format characters of an addressed call";
    NoDistress: "no-distress" "vhf,hf" "-"
        "A1/8.1,A1/4.1.1,A1/4.1,A1/T4" "A1/8.1,A1/T4.1,A1/4.1"
        "Does not decode distress alerts";
    NoAutomatic: "no-automatic" "vhf,hf" "-"
        "A1/T7,A1/4.1.6,A1/8.2.3,A1/4.1" "A1/T4.10.1,A1/T4.10.2,A1/8.3.3,A1/4.1"
        "Does not decode format 123, which edition 16 leaves optional";
    OneAllShipsLayout: "one-all-ships-layout" "vhf,hf" "-"
        "A1/8.3,A1/8.3.2" "A1/8.2,A1/8.4,A1/T4.2,A1/T4.3,A1/T4.4,A1/8.6"
        "Reads every format 116 call as an announcement with a frequency";
    OnlyEos127: "only-eos-127" "vhf,hf" "-"
        "A1/9,A1/9.1,A1/9.2" "A1/9"
        "Knows only 127 as the end of sequence";
    StopsAtFirstEos: "stops-at-first-eos" "hf" "-"
        "-" "A1/T4.9.2,A1/8.3.1,A1/9,A1/T3"
        "Ends the call at the first EOS value, even second telecommand 122";
    ShortBuffer: "short-buffer" "vhf,hf" "-"
        "A1/8.3,A1/8.2.3.1,A1/8.2.3,A1/T7"
        "A1/T4.3,A1/T4.4,A1/8.2,A1/8.4,A1/8.3.3,A1/T4.10.1,A1/T4.10.2"
        "Holds 26 symbols, too few for an addressed relay or a long number";
    DeafAfterCall: "deaf-after-call" "vhf,hf" "-"
        "A1/11.1,A1/1.8,A1/1.7.2,A1/3.3" "A1/11.1,A1/1.7,A1/1.6.2,A1/3.3"
        "Hears nothing for 3 s after a call";
    InventsCalls: "invents-calls" "vhf,hf" "-"
        "A1/3.3,A1/4.2,A1/10.1,A1/1.1" "A1/3.3,A1/4.2,A1/10.1,A1/1.1"
        "With no phasing in the audio, reports a call from any format word";
    EccIgnored: "ecc-ignored" "vhf,hf" "-"
        "A1/10.1,A1/10.2,A1/10.3,A1/1.6" "A1/10.1,A1/10.2,A1/10.3,A1/10.4"
        "Never compares the ECC";
    LastSymbolAsEcc: "last-symbol-as-ecc" "vhf,hf" "-"
        "A1/10.1,A1/10.2,A1/9,A1/1.6" "A1/10.1,A1/10.2,A1/9,A1/10.4"
        "Lets the closing EOS stand for the ECC, so any call with a tail passes";
    EccTakenForEos: "ecc-taken-for-eos" "vhf,hf" "-"
        "A1/10.2,A1/9,A1/10.1" "A1/10.2,A1/9,A1/10.1"
        "Loses a call whose ECC is 117, 122 or 127";
    ErasuresSkipped: "erasures-skipped" "vhf,hf" "-"
        "A1/10.2,A1/10.1,A1/1.1,A1/1.6" "A1/10.2,A1/10.1,A1/1.1,A1/10.4"
        "Counts lost characters as 0, so losing two equal ones passes the ECC";
    MissingEccIsZero: "missing-ecc-is-zero" "vhf,hf" "-"
        "A1/10.1,A1/10.2,A1/10.3" "A1/10.1,A1/10.2,A1/10.3"
        "Counts a lost ECC as 0, so a wrong call whose symbols sum to 0 passes";
    PadDigitWrongEnd: "pad-digit-wrong-end" "vhf,hf" "-"
        "A1/5.2,A1/7.1,A1/T2" "A1/5.2,A1/7.1,A1/T2"
        "Drops the first digit of an identity in place of the tenth";
    AreaSidesLate: "area-sides-late" "vhf,hf" "-"
        "A1/5.3,A1/5.3.6,A1/5.3.7" "A1/5.3"
        "Reads the sides of an area one symbol late";
    NaturesShifted: "natures-shifted" "vhf,hf" "-"
        "A1/T10,A1/8.1.1,A1/T3" "A1/8.1.1,A1/T3,A1/8.2.2"
        "Lists undesignated distress first, which shifts natures 100 to 107";
    SymbolPerField: "symbol-per-field" "vhf,hf" "-"
        "A1/8.1.2,A1/8.1.2.2,A1/8.1.2.3,A1/T2,A1/T14" "A1/8.1.2,A1/8.2.3,A1/T2,A1/T6"
        "Reads a position as one symbol for each field";
    QuadrantIgnored: "quadrant-ignored" "vhf,hf" "-"
        "A1/8.1.2.1,A1/8.1.2,A1/5.3.3,A1/5.3,A1/T14" "A1/8.1.2,A1/8.2.3,A1/5.3,A1/T6"
        "Puts every position and area in the north-east";
    LongitudeLimit90: "longitude-limit-90" "vhf,hf" "-"
        "A1/8.1.2.3,A1/8.1.2,A1/T14" "A1/8.1.2,A1/8.2.3,A1/T6"
        "Discards a position beyond 90 degrees of longitude";
    NinesAsPosition: "nines-as-position" "vhf,hf" "-"
        "A1/8.1.2.4,A1/8.1.2" "A1/8.1.2,A1/8.2.3,A1/T7"
        "Shows an unknown position as 99 degrees";
    EightsAsTime: "eights-as-time" "vhf,hf" "-"
        "A1/8.1.3.3,A1/8.1.3" "A1/8.1.3,A1/8.2.4"
        "Shows an unknown time as 88:88";
    CasualtyFromPosition: "casualty-from-position" "vhf,hf" "-"
        "A1/8.3,A1/8.3.1,A1/8.3.2" "A1/8.2.1,A1/8.2,A1/8.4,A1/T4.2,A1/T4.3,A1/T4.4"
        "Reads the casualty's identity from the position field";
    CrashOnUnknownCasualty: "crash-on-unknown-casualty" "vhf,hf" "-"
        "A1/8.3.1,A1/8.3" "A1/8.4,A1/8.2.1,A1/T4.3"
        "Panics on a relay whose casualty is five 126s";
    AcknowledgementAsRelay: "acknowledgement-as-relay" "vhf,hf" "-"
        "A1/8.3,A1/T11,A1/T3,A1/8.3.2" "A1/T4.2,A1/8.2,A1/8.4,A1/T3,A1/8.6"
        "Shows a distress acknowledgement as a relay";
    SelfCancelUnrecognised: "self-cancel-unrecognised" "vhf,hf" "-"
        "A1/8.3.2" "A1/8.6,A1/T4.2"
        "Shows a self-cancel as a distress acknowledgement";
    BlankIsPositionRequest: "blank-is-position-request" "vhf,hf" "-"
        "A1/8.2.1,A1/T11,A1/8.2.2,A1/8.4,A1/T6" "A1/8.3.1,A1/T3,A1/8.3.2,A1/8.5,A1/T4.7,A1/T4.9.1"
        "Takes any individual call with six 126s for a position request";
    PositionAsFrequency: "position-as-frequency" "vhf,hf" "-"
        "A1/8.2.2.3.2,A1/8.2.2.3,A1/8.2.2.3.3" "A1/8.3.2.3,A1/T4.7,A1/T7,A1/8.3.3"
        "Reads a position reply as frequencies";
    ElementsSwapped: "elements-swapped" "vhf,hf" "-"
        "A1/8.2.2,A1/8.2.2.1,A1/8.2.2.2,A1/T13" "A1/8.3.2,A1/8.3.2.1,A1/8.3.2.2,A1/T5"
        "Swaps the receive and transmit elements";
    NoSevenDigits: "no-seven-digits" "hf" "-"
        "-" "A1/8.3.2.1,A1/8.3.2,A1/T5"
        "Does not know frequencies in steps of 10 Hz";
    NumberOverwritten: "number-overwritten" "vhf,hf" "-"
        "A1/8.2.3.1,A1/8.2.3,A1/T7" "A1/8.3.3,A1/T4.10.1,A1/T4.10.2"
        "Loses the first pair of digits of a telephone number";
    NumberPadKept: "number-pad-kept" "vhf,hf" "-"
        "A1/8.2.3.1,A1/8.2.3,A1/T7" "A1/8.3.3,A1/T4.10.1,A1/T4.10.2"
        "Keeps the zero that pads an odd telephone number";
    RejectsUnassigned: "rejects-unassigned" "vhf,hf" "-"
        "A1/T3" "-"
        "Rejects unassigned symbols in either edition";
    AcceptsUnassigned: "accepts-unassigned" "vhf,hf" "-"
        "-" "A1/T3"
        "Accepts unassigned symbols in either edition";
    ExpansionDropped: "expansion-dropped" "vhf,hf" "-"
        "-" "A1/11.4,A1/T4.11,A1/T4.1"
        "Never reports an expansion";
    ExpansionMisread: "expansion-misread" "vhf,hf" "-"
        "-" "A1/T4.11,A1/11.4,A1/T4.1"
        "Swaps the latitude and longitude of an expansion";
    DscAsAtis: "dsc-as-atis" "vhf" "--atis"
        "A1/7" "A1/7"
        "Reports the sender of any DSC call as an ATIS identity";
    AtisNeedsDots: "atis-needs-dots" "vhf" "--atis"
        "A1/5,A1/2.1,A1/4.1" "A1/5,A1/2.1,A1/4.1"
        "Demands the dot pattern that ATIS may leave out";
    AtisNineDigits: "atis-nine-digits" "vhf" "--atis"
        "A1/11,A1/8" "A1/11,A1/8"
        "Drops the tenth digit of an ATIS identity as padding";
}
