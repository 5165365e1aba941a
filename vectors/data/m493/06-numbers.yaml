# Identities, positions, areas, times, frequencies and telephone numbers, to their bounds.
version: 1
source: text
tags: [fields]
vectors:
  - id: m493/from
    title: Self-identification
    like: m493/individual
    clauses: [A1/7.1, A1/5.2, A1/T2]
    focus: [from]
    each:
      - id: coast
        title: "a coast station, with leading zeros"
        tags: [optional]
        set: {7: 00 21 79 06 30}
        meaning: {from: "002179063"}
      - {id: zeros, title: trailing zeros, set: {7: 20 10 00 00 00}, meaning: {from: "201000000"}}
      - {id: nines, title: the highest digits, set: {7: 79 99 99 99 90}, meaning: {from: "799999999"}}
      - {id: aircraft, title: a rescue aircraft, tags: [optional], set: {7: 11 12 17 50 10}, meaning: {from: "111217501"}}
      - {id: handheld, title: a handheld, tags: [optional], set: {7: 82 17 34 56 80}, meaning: {from: "821734568"}}
      - {id: tenth-digit, title: a tenth digit that is not zero, tags: [receive-only], set: {7: 21 73 45 68 94},
         when: the tenth digit of an identity is not zero}

  - id: m493/to
    title: Address
    like: m493/individual
    clauses: [A1/5.2, A1/T2]
    focus: [to]
    each:
      - {id: zeros, title: trailing zeros, set: {1: 20 10 00 00 00}, meaning: {to: "201000000"}}
      - {id: nines, title: the highest digits, set: {1: 79 99 99 99 90}, meaning: {to: "799999999"}}
      - id: all-coast-stations
        title: every coast station
        tags: [optional]
        bands: [vhf]
        set: {1: 00 99 90 00 00}
        meaning: {to: "009990000"}

  - id: m493/casualty
    title: The casualty of a relay
    like: m493/relay-individual
    clauses: [A1/8.2.1, M.493-10 A1/8.3]
    focus: [casualty]
    each:
      - {id: other, title: another ship, set: {13: 63 60 98 12 70}, meaning: {casualty: "636098127"}}
      - id: unknown
        title: unknown
        clauses: [A1/8.4, A1/8.2.1]
        set: {13: 126 126 126 126 126}
        meaning: {casualty: null}

  - id: m493/position
    title: Position
    like: m493/alert
    clauses: [A1/8.1.2, A1/T2]
    focus: [position]
    each:
      - id: north-west
        title: 48°06'N 012°45'W
        clauses: [M.493-10 A1/8.1.2.1, A1/8.1.2]
        also: [M.493-10 A1/8.1.2.1.2]
        set: {7: 14 80 60 12 45}
        meaning: {position: {lat: 48.1, lon: -12.75}}
      - id: south-east
        title: 33°51'S 018°24'E
        clauses: [M.493-10 A1/8.1.2.1, A1/8.1.2]
        also: [M.493-10 A1/8.1.2.1.3]
        set: {7: 23 35 10 18 24}
        meaning: {position: {lat: -33.85, lon: 18.4}}
      - id: south-west
        title: 54°48'S 068°18'W
        clauses: [M.493-10 A1/8.1.2.1, A1/8.1.2]
        also: [M.493-10 A1/8.1.2.1.4]
        set: {7: 35 44 80 68 18}
        meaning: {position: {lat: -54.8, lon: -68.3}}
      - id: just-south-west
        title: 00°01'S 000°01'W
        clauses: [M.493-10 A1/8.1.2.1, A1/8.1.2]
        set: {7: 30 00 10 00 01}
        meaning: {position: {lat: -0.0167, lon: -0.0167}}
      - {id: origin, title: 00°00'N 000°00'E, set: {7: 00 00 00 00 00}, meaning: {position: {lat: 0, lon: 0}}}
      - id: pole
        title: 90°00'N 004°15'E
        clauses: [M.493-10 A1/8.1.2.2, A1/8.1.2]
        set: {7: 09 00 00 04 15}
        meaning: {position: {lat: 90, lon: 4.25}}
      - id: latitude-59
        title: 89°59'N 004°15'E
        clauses: [M.493-10 A1/8.1.2.2, A1/8.1.2]
        set: {7: 08 95 90 04 15}
        meaning: {position: {lat: 89.9833, lon: 4.25}}
      - id: longitude-99
        title: 50°30'N 099°59'E
        clauses: [M.493-10 A1/8.1.2.3, A1/8.1.2]
        set: {7: 05 03 00 99 59}
        meaning: {position: {lat: 50.5, lon: 99.9833}}
      - id: longitude-128
        title: 34°06'N 128°42'E
        clauses: [M.493-10 A1/8.1.2.3, A1/8.1.2]
        set: {7: 03 40 61 28 42}
        meaning: {position: {lat: 34.1, lon: 128.7}}
      - id: longitude-179
        title: 50°30'N 179°59'E
        clauses: [M.493-10 A1/8.1.2.3, A1/8.1.2]
        set: {7: 05 03 01 79 59}
        meaning: {position: {lat: 50.5, lon: 179.9833}}
      - id: longitude-180
        title: 50°30'N 180°00'E
        clauses: [M.493-10 A1/8.1.2.3, A1/8.1.2]
        set: {7: 05 03 01 80 00}
        meaning: {position: {lat: 50.5, lon: 180}}
      - id: far-south-west
        title: 89°59'S 179°59'W
        set: {7: 38 95 91 79 59}
        meaning: {position: {lat: -89.9833, lon: -179.9833}}
      - id: unknown
        title: unknown
        clauses: [M.493-10 A1/8.1.2.4, A1/8.1.2, A1/T7]
        set: {7: 99 99 99 99 99}
        meaning: {position: null}

  - id: m493/relayed-position
    title: Position in a relay
    like: m493/relay-individual
    clauses: [A1/8.2.3, A1/8.1.2, M.493-10 A1/8.3]
    focus: [position]
    each:
      - id: north-west
        title: 48°06'N 012°45'W
        set: {19: 14 80 60 12 45}
        meaning: {position: {lat: 48.1, lon: -12.75}}
      - id: south-east
        title: 33°51'S 018°24'E
        set: {19: 23 35 10 18 24}
        meaning: {position: {lat: -33.85, lon: 18.4}}
      - id: south-west
        title: 54°48'S 068°18'W
        set: {19: 35 44 80 68 18}
        meaning: {position: {lat: -54.8, lon: -68.3}}
      - {id: unknown, title: unknown, set: {19: 99 99 99 99 99}, meaning: {position: null}}

  - id: m493/reply-position
    title: Position in a reply
    like: m493/position-reply
    clauses: [A1/8.3.2.3, A1/8.1.2, A1/T7]
    focus: [position]
    each:
      - id: north-west
        title: 48°06'N 012°45'W
        set: {14: 14 80 60 12 45}
        meaning: {position: {lat: 48.1, lon: -12.75}}
      - id: south-east
        title: 33°51'S 018°24'E
        set: {14: 23 35 10 18 24}
        meaning: {position: {lat: -33.85, lon: 18.4}}
      - id: south-west
        title: 54°48'S 068°18'W
        set: {14: 35 44 80 68 18}
        meaning: {position: {lat: -54.8, lon: -68.3}}
      - {id: unknown, title: unknown, set: {14: 99 99 99 99 99, 20: 88 88}, meaning: {position: null, time_utc: null}}
      - id: refused
        title: refused
        editions: [16]
        tags: [receive-only]
        set: {14: 126 126 126 126 126 126, 20: 88 88}
        meaning: {time_utc: null}
        without: [position]

  - id: m493/call-position
    title: Position in place of the frequencies
    like: m493/individual-position
    clauses: [A1/8.3.2.3, A1/T6, A1/8.1.2]
    focus: [position]
    each:
      - id: north-west
        title: 48°06'N 012°45'W
        set: {15: 14 80 60 12 45}
        meaning: {position: {lat: 48.1, lon: -12.75}}
      - id: south-east
        title: 33°51'S 018°24'E
        set: {15: 23 35 10 18 24}
        meaning: {position: {lat: -33.85, lon: 18.4}}
      - id: south-west
        title: 54°48'S 068°18'W
        set: {15: 35 44 80 68 18}
        meaning: {position: {lat: -54.8, lon: -68.3}}

  - id: m493/call-position
    title: Position in place of the channel
    like: m493/individual-to-coast
    clauses: [A1/8.3.2.3, A1/T6]
    editions: [10]
    bands: [vhf]
    focus: [position]
    each:
      - id: vhf
        title: on VHF
        set: {14: 55, 15: 05 03 00 04 15}
        meaning: {position: {lat: 50.5, lon: 4.25}}
        without: [rx_channel]

  - id: m493/time
    title: Time of the position
    like: m493/alert
    clauses: [A1/8.1.3]
    focus: [time_utc]
    each:
      - {id: midnight, title: "00:00", set: {12: 00 00}, meaning: {time_utc: "00:00"}}
      - id: last-minute
        title: "23:59"
        also: [M.493-10 A1/8.1.3.1, M.493-10 A1/8.1.3.2]
        set: {12: 23 59}
        meaning: {time_utc: "23:59"}
      - id: single-digits
        title: "07:05"
        also: [M.493-10 A1/8.1.3.1, M.493-10 A1/8.1.3.2]
        set: {12: 07 05}
        meaning: {time_utc: "07:05"}
      - id: unknown
        title: unknown
        clauses: [M.493-10 A1/8.1.3.3, A1/8.1.3]
        set: {12: 88 88}
        meaning: {time_utc: null}

  - id: m493/relayed-time
    title: Time in a relay
    like: m493/relay-individual
    clauses: [A1/8.2.4, A1/8.1.3, M.493-10 A1/8.3]
    focus: [time_utc]
    each:
      - {id: unknown, title: unknown, set: {24: 88 88}, meaning: {time_utc: null}}

  - id: m493/area-address
    title: Area
    like: m493/relay-area
    clauses: [A1/5.3]
    focus: [area]
    each:
      - id: example-a
        title: the first example of the figure
        also: [A1/F6, M.493-10 A1/5.3.3.3]
        set: {1: 21 10 12 03 05}
        meaning: {area: {lat: -11, lon: 12, height: 3, width: 5}}
      - id: example-b
        title: the second example of the figure
        also: [A1/F6, M.493-10 A1/5.3.3.3]
        set: {1: 21 00 10 10 10}
        meaning: {area: {lat: -10, lon: 10, height: 10, width: 10}}
      - id: example-c
        title: "the third example of the figure, across the equator and Greenwich"
        also: [A1/F6, M.493-10 A1/5.3.3.2]
        set: {1: 11 00 20 20 30}
        meaning: {area: {lat: 10, lon: -20, height: 20, width: 30}}
      - id: south-west
        title: south and west
        also: [M.493-10 A1/5.3.3.4]
        set: {1: 34 10 73 06 11}
        meaning: {area: {lat: -41, lon: -73, height: 6, width: 11}}
      - id: date-line
        title: across the 180th meridian
        also: [M.493-10 A1/5.3.5, M.493-10 A1/5.3.6, M.493-10 A1/5.3.7]
        set: {1: 01 51 72 12 24}
        meaning: {area: {lat: 15, lon: 172, height: 12, width: 24}}
      - id: smallest
        title: one degree square
        set: {1: 00 10 00 01 01}
        meaning: {area: {lat: 1, lon: 0, height: 1, width: 1}}
      - id: largest
        title: "from the pole, with the longest sides"
        also: [M.493-10 A1/5.3.4, M.493-10 A1/5.3.5, M.493-10 A1/5.3.6, M.493-10 A1/5.3.7]
        set: {1: 19 01 79 99 99}
        meaning: {area: {lat: 90, lon: -179, height: 99, width: 99}}

  - id: m493/frequency
    title: Frequency
    like: m493/individual
    clauses: [A1/8.3.2.1, A1/8.3.2, A1/T5]
    bands: [hf]
    focus: [rx_khz]
    each:
      - id: lowest
        title: the foot of the MF band
        tags: [optional]
        set: {14: 01 60 65, 17: 01 60 65}
        meaning: {rx_khz: 1606.5, tx_khz: 1606.5}
      - id: ten-mhz
        title: above 10 MHz
        set: {14: 12 35 30, 17: 16 52 80}
        meaning: {rx_khz: 12353.0, tx_khz: 16528.0}
      - id: highest
        title: the most that the element holds
        tags: [optional]
        set: {14: 29 99 99, 17: 22 15 90}
        meaning: {rx_khz: 29999.9, tx_khz: 22159.0}
      - {id: one-element, title: the second element empty, tags: [optional], set: {17: 126 126 126}, without: [tx_khz]}

  - id: m493/frequency
    title: No frequency or channel
    tags: [optional]
    like: m493/individual
    clauses: [A1/8.3.2]
    each:
      - id: none
        vhf: {set: {14: 126 126 126}, without: [rx_channel]}
        hf: {set: {14: 126 126 126, 17: 126 126 126}, without: [rx_khz, tx_khz]}

  - id: m493/seven-digits
    title: Frequency in steps of 10 Hz
    tags: [optional]
    like: m493/data
    clauses: [A1/8.3.2.1, A1/T5]
    editions: [16]
    bands: [hf]
    each:
      - id: both
        title: both elements
        symbols: 120 26 09 81 75 40 100 21 73 45 68 90 115 126 40 84 16 55 40 83 76 55 117
        meaning: {telecommand1: 115, rx_khz: 8416.55, tx_khz: 8376.55}
      - id: round
        title: both elements, though one would fit in six digits
        symbols: 120 26 09 81 75 40 100 21 73 45 68 90 115 126 40 84 16 55 40 83 76 00 117
        meaning: {telecommand1: 115, rx_khz: 8416.55, tx_khz: 8376}
      - id: one
        title: one element
        symbols: 120 26 09 81 75 40 100 21 73 45 68 90 113 126 42 23 76 05 126 126 126 126 117
        meaning: {telecommand1: 113, rx_khz: 22376.05}
        without: [tx_khz]

  - id: m493/hf-channel
    title: MF/HF channel
    tags: [optional]
    like: m493/individual
    clauses: [A1/8.3.2.2.1, A1/T5]
    bands: [hf]
    focus: [rx_channel]
    edition_16: {tags: [receive-only]}
    each:
      - id: "401"
        title: "401"
        set: {14: 30 04 01, 17: 30 04 01}
        meaning: {rx_channel: 401, tx_channel: 401}
        without: [rx_khz, tx_khz]
      - id: "1206"
        title: "1206"
        set: {14: 30 12 06, 17: 30 12 06}
        meaning: {rx_channel: 1206, tx_channel: 1206}
        without: [rx_khz, tx_khz]

  - id: m493/vhf-channel
    title: VHF channel
    like: m493/individual
    clauses: [A1/8.3.2.2.2, A1/T5]
    bands: [vhf]
    focus: [rx_channel]
    each:
      - {id: "6", title: "6", set: {14: 90 00 06}, meaning: {rx_channel: 6}}
      - {id: "88", title: "88", tags: [optional], set: {14: 90 00 88}, meaning: {rx_channel: 88}}
      - {id: "1019", title: the ship side of 19, tags: [optional], set: {14: 90 10 19}, meaning: {rx_channel: 1019}}
      - {id: "2019", title: the coast side of 19, tags: [optional], set: {14: 90 20 19}, meaning: {rx_channel: 2019}}
      - {id: both, title: in both elements, tags: [optional], set: {17: 90 00 72}, meaning: {tx_channel: 72}}

  - id: m493/m586-channel
    title: Channel of an M.586 system
    like: m493/individual
    clauses: [A1/T5]
    bands: [vhf]
    tags: [receive-only]
    advisory: true
    note: Only M.586 equipment has a use for it.
    each:
      - {id: "123", title: "123", set: {14: 80 01 23}, meaning: {rx_channel: 123}}

  - id: m493/number-vhf
    title: Telephone number
    like: m493/automatic-vhf
    clauses: [A1/8.3.3, A1/T2]
    focus: [number]
    each:
      - id: odd
        title: "seven digits, two of them leading zeros"
        set: {17: 105 00 01 23 45}
        meaning: {number: "0012345"}
      - id: even
        title: "eight digits, two of them leading zeros"
        set: {17: 106 00 12 34 56}
        meaning: {number: "00123456"}
      - id: one-digit
        title: one digit
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 101 126 90 00 26 105 09 117
        meaning: {number: "9"}
      - id: 15-digits
        title: 15 digits
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 101 126 90 00 26 105 09 87 65 43 21 01 23 45 117
        meaning: {number: "987654321012345"}
      - id: 16-digits
        title: "16 digits, the most"
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 101 126 90 00 26 106 98 76 54 32 10 12 34 56 117
        meaning: {number: "9876543210123456"}

  - id: m493/number-hf
    title: Telephone number
    like: m493/automatic-hf
    clauses: [A1/8.3.3, A1/T2]
    focus: [number]
    each:
      - id: odd
        title: "seven digits, two of them leading zeros"
        set: {20: 105 00 01 23 45}
        meaning: {number: "0012345"}
      - id: even
        title: "eight digits, two of them leading zeros"
        set: {20: 106 00 12 34 56}
        meaning: {number: "00123456"}
      - id: one-digit
        title: one digit
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 109 126 55 05 03 00 04 15 105 09 117
        meaning: {number: "9"}
      - id: 15-digits
        title: 15 digits
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 109 126 55 05 03 00 04 15 105 09 87 65 43 21 01 23 45 117
        meaning: {number: "987654321012345"}
      - id: 16-digits
        title: "16 digits, the most"
        symbols: 123 00 21 79 06 30 100 21 73 45 68 90 109 126 55 05 03 00 04 15 106 98 76 54 32 10 12 34 56 117
        meaning: {number: "9876543210123456"}

  - id: m493/longest
    title: The longest call
    tags: [optional]
    like: m493/automatic-hf-start
    clauses: [A1/T4.10.2, A1/8.3.3, A1/8.3.2.1]
    editions: [16]
    each:
      - id: seven-digits
        title: 32 symbols
        symbols: 123 26 09 81 75 40 100 00 21 79 06 30 115 126 40 84 16 55 40 83 76 55 106 98 76 54 32 10 12 34 56 122
        meaning: {rx_khz: 8416.55, tx_khz: 8376.55, number: "9876543210123456"}
