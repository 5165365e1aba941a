//! The faults that can be planted. To add one, add a row and test for it with `Setup::has`.

/// Each row has the name, the bands, the flags that a run needs, the clauses that could be
/// charged in edition 10 and in edition 16 (best first, `-` for no fault), and a description.
macro_rules! faults {
    ($($variant:ident $name:literal $($column:literal)+;)+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Fault {
            $($variant),+
        }

        /// The table, with a line for each fault and tabs between the columns.
        pub const LIST: &str = concat!($($name, $("\t", $column,)+ "\n"),+);

        impl std::str::FromStr for Fault {
            type Err = String;

            fn from_str(name: &str) -> Result<Self, String> {
                match name {
                    $($name => Ok(Self::$variant),)+
                    _ => Err(format!("there is no fault {name:?}; see --list-faults")),
                }
            }
        }
    };
}

faults! {
    RoundedUnderExpansion "rounded-under-expansion" "vhf,hf" "-" "-" "A1/T4.11,A1/8.1.2,A1/8.2.3"
        "Minutes are rounded to nearest although an expansion extends them";
    SixtyMinutes "sixty-minutes" "vhf,hf" "-"
        "A1/8.1.2,A1/8.1.2.2,A1/8.1.2.3,A1/8.2.2.3,A1/T14" "A1/8.1.2,A1/8.2.3,A1/8.3.2.3,A1/T6"
        "With no expansion, minutes are rounded to tenths without carry, so 59.95 is sent as 60";
    SignFromDegrees "sign-from-degrees" "vhf,hf" "-"
        "A1/8.1.2.1,A1/8.1.2,A1/8.2.2.3,A1/T14" "A1/8.1.2,A1/8.2.3,A1/8.3.2.3,A1/T6"
        "A position less than a degree south or west is sent as north or east";
    AreaClipped "area-clipped" "vhf,hf" "-" "A1/5.3.7,A1/5.3" "A1/5.3"
        "An area's width is cut at the 180th meridian";
    AreaHundredsLost "area-hundreds-lost" "vhf,hf" "-" "A1/5.3.5,A1/5.3" "A1/5.3"
        "An area's longitude loses its hundreds";
    MidnightUnknown "midnight-unknown" "vhf,hf" "-"
        "A1/8.1.3,A1/8.2.2.3.3" "A1/8.1.3,A1/8.2.4,A1/8.3.3"
        "The time 00:00 is sent as unknown";
    ReplyTimeFiller "reply-time-filler" "vhf,hf" "-"
        "A1/8.2.2.3.3,A1/8.1.3.3,A1/8.1.3" "A1/8.3.3,A1/8.1.3,A1/T4.7"
        "A position reply with a position and no time has 126s in place of 8888";
    CasualtyIsSender "casualty-is-sender" "vhf,hf" "-" "A1/8.3.1,A1/8.3" "A1/8.4,A1/8.2.1,A1/T4.3"
        "A relay with an address names its sender when the casualty is unknown";
    CasualtyOverflow "casualty-overflow" "vhf,hf" "-" "A1/8.3,A1/5.2,A1/F4" "A1/8.2.1,A1/5.2,A1/8.4"
        "The casualty's ten digits wrap at 32 bits";
    FrequencyFloatCut "frequency-float-cut" "hf" "-"
        "A1/8.2.2.1,A1/T13,A1/8.2.2" "A1/8.3.2.1,A1/T5,A1/8.3.2"
        "Frequencies are divided by 0.1 and cut short, so some are 100 Hz low";
    ShortFiller "short-filler" "hf" "-" "-" "A1/8.3.2,A1/8.3.2.1,A1/T5"
        "An absent element beside a seven-digit frequency has three 126s, not four";
    MixedWidths "mixed-widths" "hf" "-" "-" "A1/8.3.2,A1/8.3.2.1,A1/T5"
        "A whole 100 Hz frequency keeps three symbols beside a seven-digit one";
    SimplexFlag "simplex-flag" "vhf" "-"
        "A1/8.2.2.2.2,A1/T13,A1/8.2.2" "A1/8.3.2.2.2,A1/T5,A1/8.3.2"
        "Channels 2xxx are sent as 1xxx";
    ReplySwapsPair "reply-swaps-pair" "vhf,hf" "-" "A1/8.2.2" "A1/8.3.2"
        "An acknowledgement swaps its receive and transmit elements";
    HfChannelThreeDigits "hf-channel-three-digits" "hf" "-" "A1/8.2.2.2.1,A1/T13,A1/8.2.2" "-"
        "An MF/HF channel keeps only its last three digits";
    DecimalsUnpadded "decimals-unpadded" "vhf,hf" "-" "-" "A1/T4.11,A1/T7,A1/11.4"
        "An expansion's decimals lose their leading zeros and are padded on the right";
    PositionOnlyJ3e "position-only-j3e" "hf" "-"
        "A1/8.2.2.3.1,A1/8.2.2.3,A1/T14,A1/8.2.2" "A1/8.3.2.3,A1/T4.9.1,A1/T4.9.2,A1/8.3.2"
        "An individual call in a mode other than J3E has 126s in place of its position";
    AckDefaultMode "ack-default-mode" "vhf,hf" "-" "A1/8.3,A1/F4,A1/8.1.4" "A1/T4.2,A1/8.2.5"
        "A distress acknowledgement always has telephony as its follow-up mode";
    RefusalRoutine "refusal-routine" "vhf,hf" "-" "A1/6,A1/T9,A1/T5" "A1/T4.7,A1/6,A1/T4.9.2"
        "A refusal is always of category routine";
    AtisNumberUnpadded "atis-number-unpadded" "vhf" "--atis" "A1/11,A1/8,A1/T2" "A1/11,A1/8,A1/T2"
        "The last four digits of an ATIS identity lose their leading zeros and are padded on the right";
    AcsReplyDots "acs-reply-dots" "hf" "-" "-" "A1/3.4.1,A1/3.4.2,A1/3.4"
        "An ACS response has 20 dots, not 200";
    CoastRelayDots "coast-relay-dots" "hf" "-" "A1/3.4.1,A1/3.4.2,A1/3.4" "-"
        "A relay to a coast station has 20 dots, not 200";
    EccStopsEarly "ecc-stops-early" "hf" "-" "-" "A1/10.2,A1/10"
        "The ECC stops at the first symbol with an EOS value, even a telecommand";
    ExpansionNoRq "expansion-no-rq" "vhf,hf" "-" "-" "A1/T4.11,A1/T4.3"
        "The expansion of a call that ends in 117 ends in 127";
    CoarseToneTable "coarse-tone-table" "vhf" "--wav" "A1/1.3.2" "A1/1.3.2"
        "Whole steps through a 1024-entry sine table give 1312.5 and 2109.4 Hz";
    CoarseBitClock "coarse-bit-clock" "vhf" "--wav" "-" "A1/1.3.2"
        "A 16-bit accumulator with a whole step makes the bit rate 244 ppm slow";
    ShipSignFromDegrees "message-2-sign-from-whole-degrees" "vhf,hf" "-"
        "-" "A1/8.3.2.3,A1/8.1.2,A1/T6,A1/T7,A1/T4.7,A1/T4.9.1,A1/T4.9.2"
        "Outside distress calls, a position less than a degree south or west is sent as north or east";
    MinutesRoundToSixty "minutes-round-to-sixty" "vhf,hf" "-"
        "A1/8.1.2.2,A1/8.1.2.3,A1/8.1.2,A1/8.2.2.3,A1/T14"
        "A1/8.1.2,A1/8.2.3,A1/8.3.2.3,A1/T6,A1/T7"
        "With no expansion, minutes are rounded without carry, so 59.5 is sent as 60";
    MidnightIsNoTime "midnight-is-no-time" "vhf,hf" "-"
        "A1/8.1.3,A1/8.1.3.3,A1/8.1.3.1,A1/8.1.3.2,A1/8.2.2.3.3" "A1/8.1.3,A1/8.2.4,A1/8.3.3"
        "The time 00:00 is sent as 8888";
    NoTimeNoPosition "no-time-discards-position" "vhf,hf" "-"
        "-" "A1/8.2.3,A1/8.1.2,A1/T7,A1/8.2.4,A1/8.1.3,A1/T4.3,A1/T4.1,A1/T4.2,A1/T4.4"
        "Distress information with no time has nines in place of its position";
    WidthFromRx "ten-hertz-form-chosen-by-rx-alone" "hf" "-"
        "-" "A1/8.3.2.1,A1/8.3.2,A1/T5,A1/T4.9.1"
        "The receive element alone decides on seven digits, so the other can lose its tens of hertz";
    FineFloatCut "ten-hertz-digits-truncated-from-float" "hf" "-" "-" "A1/8.3.2.1,A1/T5,A1/8.3.2"
        "Seven-digit frequencies are multiplied by 100 and cut short, so some are 10 Hz low";
    CoastSimplexAsShip "coast-simplex-channel-marked-as-ship" "vhf" "-"
        "A1/8.2.2.2.2,A1/T13,A1/8.2.2" "A1/8.3.2.2.2,A1/T5,A1/8.3.2"
        "Any channel from 1000 up is sent as 1xxx";
    RefusalSwapsPair "refusal-swaps-rx-and-tx" "hf" "-"
        "-" "A1/8.3.2,A1/8.3.2.1,A1/T4.9.1,A1/T4.7,A1/T5"
        "An individual refusal swaps its receive and transmit frequencies";
    CasualtyWraps "casualty-wraps-at-32-bits" "vhf,hf" "-"
        "-" "A1/8.2.1,A1/5.2,A1/T2,A1/T4.2,A1/T4.3,A1/T4.4,A1/8.4,A1/8.6"
        "The casualty's identity is multiplied by ten in 32 bits";
    RelayAckZeroCasualty "relay-acknowledgement-zeroes-unknown-casualty" "vhf,hf" "-"
        "-" "A1/8.4,A1/T4.4,A1/8.2.1"
        "A relay acknowledgement has zeros for an unknown casualty";
    ExpansionNeverRq "expansion-never-ends-in-117" "vhf,hf" "-" "-" "A1/T4.11,A1/T4.3,A1/9"
        "An expansion ends in 127 unless its call ends in 122";
    FractionPaddedRight "expansion-fraction-padded-on-the-right" "vhf,hf" "-"
        "-" "A1/T4.11,A1/T7,A1/11.4,A1/T2"
        "An expansion's decimals are filled to four digits on the right";
    ZeroExpansionDropped "expansion-dropped-on-whole-minutes" "vhf,hf" "-"
        "-" "A1/11.4,A1/T4.11,A1/T4.1,A1/T4.2,A1/T4.3,A1/T4.4,A1/T4.7"
        "An expansion whose eight digits are all zero is not sent";
    EastAreaClipped "area-clipped-at-the-180th-meridian" "hf" "-" "-" "A1/5.3,A1/F6,A1/T4.6,A1/T4.3"
        "An area with an eastern corner is cut at the 180th meridian";
    AreaNoTelecommand2 "area-call-loses-second-telecommand" "hf" "-"
        "-" "A1/T4.6,A1/8.3.1,A1/T3,A1/12.9"
        "An area call always has 126 as its second telecommand";
    CancelTelephony "self-cancel-forces-telephony" "vhf" "-"
        "-" "A1/T4.2,A1/8.2.5,A1/16.2,A1/16.4,A1/8.6"
        "A self-cancel always has 100 as its follow-up mode";
    DataPositionLost "position-proposal-only-with-j3e" "hf" "-"
        "-" "A1/8.3.2.3,A1/T4.9.1,A1/T4.9.2,A1/T7,A1/T6,A1/8.3.2"
        "An individual call with telecommand 106, 113 or 115 has 126s in place of its position";
    HfChannelShifted "three-digit-hf-channel-shifted" "hf" "-"
        "A1/8.2.2.2.1,A1/T13,A1/8.2.2,A1/T2" "-"
        "An MF/HF channel of under four digits is padded on the right";
    AcsCoastDots "acs-call-to-coast-has-short-dots" "hf" "-" "-" "A1/3.4.1,A1/3.4.2,A1/3.4"
        "An ACS call to a coast station has 20 dots, not 200";
    AllShipsAckDots "all-ships-relay-acknowledgement-has-short-dots" "hf" "-"
        "A1/3.4.1,A1/3.4,A1/3.4.2" "A1/3.4.1,A1/3.4,A1/3.4.2"
        "A relay acknowledgement to all ships has 20 dots, not 200";
    EccStopsAtEosValue "ecc-stops-at-first-eos-value" "hf" "-" "-" "A1/10.2,A1/10.1,A1/10"
        "The ECC leaves out whatever follows a second telecommand of 122";
    ShortBitBuffer "bit-buffer-of-1024" "hf" "-"
        "-" "A1/T4.11,A1/T4.3,A1/T4.2,A1/T4.4,A1/T7,A1/1.2.1,A1/9,A1/10.2"
        "A transmission is cut off after 1024 bits";
    WholeMicroseconds "bit-period-in-whole-microseconds" "vhf" "--wav" "-" "A1/1.3.2,A1/1.3"
        "A bit lasts 833 microseconds, which makes the bit rate 400 ppm fast";
    AtisLosesZeros "atis-call-sign-number-loses-zeros" "vhf" "--atis"
        "A1/11,A1/8,A1/T2,A1/3.3" "A1/11,A1/8,A1/T2,A1/3.3"
        "An ATIS call-sign number under 1000 is filled to four digits on the right";
    WestSignLost "west-sign-lost-below-one-degree" "vhf,hf" "-"
        "A1/8.1.2.1,A1/8.1.2,A1/8.2.2.3,A1/T14" "A1/8.1.2,A1/8.2.3,A1/8.3.2.3,A1/T6,A1/T7"
        "A position less than a degree west is sent as east";
    RefinedMinutesRounded "minutes-rounded-under-expansion" "vhf,hf" "-"
        "-" "A1/8.1.2,A1/T4.11,A1/11.4,A1/8.2.3,A1/8.3.2.3,A1/T7"
        "A call with an expansion has its own minutes rounded to nearest";
    FractionLeftJustified "expansion-fraction-padded-on-right" "vhf,hf" "-"
        "-" "A1/T4.11,A1/T7,A1/11.4,A1/T2"
        "An expansion's fraction under 1000 is filled with zeros on the right";
    ExpansionEndAfterRq "expansion-eos-127-after-rq" "vhf,hf" "-" "-" "A1/T4.11,A1/T4.3,A1/9"
        "An expansion ends in 122 if its call does, and otherwise in 127";
    MidnightHour24 "midnight-hour-sent-as-24" "vhf,hf" "-"
        "A1/8.1.3.1,A1/8.1.3,A1/8.2.2.3.3" "A1/8.1.3,A1/8.2.4,A1/8.3.3"
        "The hour 00 of a time is sent as 24";
    ReplyTimeNoInformation "position-reply-unknown-time-as-126" "vhf,hf" "-"
        "A1/8.2.2.3.3,A1/8.1.3.3,A1/8.1.3" "A1/8.3.3,A1/8.1.3,A1/T4.7"
        "A position reply with a position has 126s for an unknown time";
    RelayAckUnknownAsZeros "relay-ack-unknown-casualty-as-zeros" "vhf,hf" "-"
        "A1/8.3.1,A1/8.3,A1/T4" "A1/T4.4,A1/8.4,A1/8.2.1"
        "An unknown casualty is sent as zeros in a relay acknowledgement";
    CancelVoice "self-cancel-forces-voice-follow-up" "vhf" "-" "-" "A1/T4.2,A1/16.2,A1/8.2.5,A1/8.6"
        "A self-cancel has follow-up mode 100, even from a man-overboard device";
    AreaCutAtAntimeridian "area-width-clipped-at-antimeridian" "hf" "-"
        "A1/5.3,A1/F6" "A1/5.3,A1/T4.6,A1/T4.3,A1/F6"
        "An area that reaches past 180 degrees east loses the rest of its width";
    RelayAreaSwapped "area-relay-sides-swapped" "hf" "-" "A1/5.3,A1/F6,A1/T4" "A1/5.3,A1/T4.3,A1/F6"
        "A relay to an area has the width before the height";
    ShortSecondFiller "seven-digit-filler-three-symbols" "hf" "-"
        "-" "A1/8.3.2,A1/8.3.2.1,A1/T5,A1/T4.9.1,A1/T4.6,A1/T4.9.2"
        "Three 126s, not four, follow a lone seven-digit frequency";
    FineByRxOnly "seven-digit-mode-decided-by-rx-only" "hf" "-" "-" "A1/8.3.2.1,A1/8.3.2,A1/T5"
        "A seven-digit transmit frequency loses its last digit after a six-digit receive one";
    FineTensOfMhzLost "seven-digit-marker-drops-tens-of-mhz" "hf" "-"
        "-" "A1/T5,A1/8.3.2.1,A1/8.3.2"
        "A seven-digit frequency always starts with 40, even from 10 MHz up";
    SimplexDigitFolded "vhf-coast-simplex-digit-folded" "vhf" "-"
        "A1/8.2.2.2.2,A1/T13,A1/8.2.2" "A1/8.3.2.2.2,A1/T5,A1/8.3.2"
        "The thousands digit of a VHF channel is never more than 1";
    SouthQuadrantsSwapped "pos2-south-quadrants-exchanged" "hf" "-"
        "A1/8.2.2.3.1,A1/8.2.2.3,A1/T14,A1/8.1.2.1" "A1/8.3.2.3,A1/T6,A1/8.1.2,A1/T7"
        "A position in place of frequencies has 2 for south-west and 3 for south-east";
    AcsZeroIsAbsent "acs-zero-remaining-as-no-information" "hf" "-" "-" "A1/8.3.1,A1/T4.9.2,A1/T3"
        "An ACS call has 126 in place of a second telecommand of 120";
    NumberCutToFifteen "number-cut-to-fifteen-digits" "vhf,hf" "-"
        "A1/8.2.3.1,A1/8.2.3,A1/T7" "A1/8.3.3,A1/T4.10.1,A1/T4.10.2"
        "A telephone number loses its sixteenth digit";
    RefusalDropsTx "refusal-keeps-only-first-frequency" "hf" "-"
        "A1/8.2.2,A1/8.2.2.1,A1/T5" "A1/8.3.2,A1/T4.9.1,A1/T4.7,A1/T4.10.2,A1/8.3.2.1"
        "A refusal always has 126s as its second element";
    AcsResponseDots "acs-response-short-dots" "hf" "-" "-" "A1/3.4.1,A1/3.4,A1/3.4.2"
        "An ACS call that ends in 122 has 20 dots, not 200";
    GroupAsCoastDots "group-address-taken-for-coast" "hf" "-"
        "A1/3.4.1,A1/3.4,A1/3.4.2" "A1/3.4.1,A1/3.4,A1/3.4.2"
        "An address with one leading zero gets the dots of a coast station";
    EccSkipsFormatValue "ecc-skips-inner-copies-of-format" "vhf,hf" "-"
        "A1/10.2,A1/10.1" "A1/10.2,A1/10.1"
        "The ECC leaves out every later symbol that equals the format specifier";
    ZeroEccBlank "zero-ecc-sent-as-all-b-word" "vhf,hf" "-"
        "A1/1.1.1,A1/T1,A1/10.2,A1/1.1" "A1/1.1.1,A1/T1,A1/10.2,A1/1.1"
        "A call's ECC of 0 is sent as ten B bits";
    ExtraSample "hf-bit-length-one-sample-long" "hf" "--wav" "-" "A1/1.3.1"
        "Every ten bits last one sample too long, which makes the bit rate 208 ppm slow";
    AtisTenthDigitZero "atis-tenth-digit-zeroed" "vhf" "--atis"
        "A1/8,A1/11,A1/T2,A1/3.3" "A1/8,A1/11,A1/T2,A1/3.3"
        "The last digit of an ATIS identity is always 0";
}
