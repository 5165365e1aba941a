# Urgency and safety calls: one vector for each row of the tables of calls.
version: 1
source: text
tags: [catalogue, safety]
vectors:
  - id: m493/all-ships
    title: Safety call to all ships
    clauses: [A1/8.3, A1/T4.5, M.493-10 A1/T4, A1/5.1, A1/6.2, M.493-10 A1/4.1.2,
              M.493-10 A2/4.1.3, M.493-10 A2/5.1.3]
    meaning: {call_type: all-ships, format: 116, category: 108, from: "002179063",
              telecommand2: 126, eos: 127}
    vhf:
      symbols: 116 108 00 21 79 06 30 100 126 90 00 16 126 126 126 127
      ecc: 11
      meaning: {telecommand1: 100, rx_channel: 16}
      dots: 20
      classes: {send: [a, d, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 116 108 00 21 79 06 30 109 126 02 18 20 02 18 20 127
      ecc: 54
      meaning: {telecommand1: 109, rx_khz: 2182.0, tx_khz: 2182.0}
      dots: 200
      classes: {send: [], receive: [coast]}

  - id: m493/all-ships-duplex
    title: "Safety call to all ships, duplex"
    clauses: [A1/8.3, A1/T4.5, M.493-10 A1/T4]
    bands: [vhf]
    meaning: {call_type: all-ships, format: 116, category: 108, from: "002179063",
              telecommand1: 101, telecommand2: 126, rx_channel: 26, eos: 127}
    symbols: 116 108 00 21 79 06 30 101 126 90 00 26 126 126 126 127
    ecc: 0
    dots: 20
    classes: {send: [], receive: [a, d, h, coast]}

  - id: m493/all-ships-medical
    title: Call to all ships from a medical transport
    clauses: [A1/8.3, A1/T4.5, M.493-10 A1/T4]
    bands: [vhf]
    meaning: {call_type: all-ships, format: 116, category: 110, from: "217345689",
              telecommand1: 100, telecommand2: 111, rx_channel: 16, eos: 127}
    symbols: 116 110 21 73 45 68 90 100 111 90 00 16 126 126 126 127
    ecc: 53
    dots: 20
    classes: {send: [a], receive: [a, coast]}

  - id: m493/all-ships-neutral
    title: Call to all ships from a neutral craft
    clauses: [A1/8.3, A1/T4.5, M.493-10 A1/T4]
    bands: [vhf]
    meaning: {call_type: all-ships, format: 116, category: 110, from: "217345689",
              telecommand1: 100, telecommand2: 110, rx_channel: 16, eos: 127}
    symbols: 116 110 21 73 45 68 90 100 110 90 00 16 126 126 126 127
    ecc: 52
    dots: 20
    classes: {send: [a], receive: [a, coast]}

  - id: m493/area
    title: Safety call to an area
    clauses: [A1/8.3, A1/T4.6, M.493-10 A1/T5, A1/5.3, M.493-10 A1/4.1.5]
    bands: [hf]
    meaning: {call_type: area, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 108, from: "002179063", telecommand1: 109, telecommand2: 126,
              rx_khz: 2182.0, tx_khz: 2182.0, eos: 127}
    symbols: 102 05 20 03 07 09 108 00 21 79 06 30 109 126 02 18 20 02 18 20 127
    ecc: 56
    dots: 200
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/area-vhf
    title: "Safety call to an area, on VHF"
    clauses: [A1/8.3, M.493-10 A1/T5, A1/5.3]
    editions: [10]
    bands: [vhf]
    meaning: {call_type: area, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 108, from: "002179063", telecommand1: 100, telecommand2: 126,
              rx_channel: 16, eos: 127}
    symbols: 102 05 20 03 07 09 108 00 21 79 06 30 100 126 90 00 16 126 126 126 127
    ecc: 5
    dots: 20

  - id: m493/area-fec
    title: "Safety call to an area, for FEC teleprinter"
    clauses: [A1/8.3, A1/T4.6, M.493-10 A1/T5]
    bands: [hf]
    meaning: {call_type: area, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 108, from: "002179063", telecommand1: 113, telecommand2: 126,
              rx_khz: 2174.5, eos: 127}
    symbols: 102 05 20 03 07 09 108 00 21 79 06 30 113 126 02 17 45 126 126 126 127
    ecc: 100
    dots: 200
    classes: {send: [coast], receive: [a]}

  - id: m493/area-medical
    title: Call to an area from a medical transport
    clauses: [A1/8.3, A1/T4.6, M.493-10 A1/T5]
    bands: [hf]
    meaning: {call_type: area, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 110, from: "217345689", telecommand1: 109, telecommand2: 111,
              rx_khz: 2182.0, tx_khz: 2182.0, eos: 127}
    symbols: 102 05 20 03 07 09 110 21 73 45 68 90 109 111 02 18 20 02 18 20 127
    ecc: 6
    dots: 200
    classes: {send: [a], receive: [a, coast]}

  - id: m493/area-neutral
    title: Call to an area from a neutral craft
    clauses: [A1/8.3, A1/T4.6, M.493-10 A1/T5]
    bands: [hf]
    meaning: {call_type: area, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 110, from: "217345689", telecommand1: 109, telecommand2: 110,
              rx_khz: 2182.0, tx_khz: 2182.0, eos: 127}
    symbols: 102 05 20 03 07 09 110 21 73 45 68 90 109 110 02 18 20 02 18 20 127
    ecc: 7
    dots: 200
    classes: {send: [a], receive: [a, coast]}

  - id: m493/urgency
    title: Urgency call to one station
    clauses: [A1/8.3, A1/T4.7, M.493-10 A1/T5]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 110,
              from: "217345689", telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 100 126 90 00 16 126 126 126 117
      ecc: 3
      meaning: {telecommand1: 100, rx_channel: 16}
      dots: 20
      classes: {send: [a, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 109 126 02 18 20 02 18 20 117
      ecc: 62
      meaning: {telecommand1: 109, rx_khz: 2182.0, tx_khz: 2182.0}
      dots: 200
      classes: {send: [a, coast], receive: [a, e, coast]}

  - id: m493/urgency-duplex
    title: "Urgency call to one station, duplex"
    clauses: [A1/8.3, A1/T4.7, M.493-10 A1/T5]
    bands: [vhf]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 110,
              from: "002179063", telecommand1: 101, telecommand2: 126, rx_channel: 26, eos: 117}
    symbols: 120 26 09 81 75 40 110 00 21 79 06 30 101 126 90 00 26 126 126 126 117
    ecc: 37
    dots: 20
    classes: {send: [], receive: [a, coast]}

  - id: m493/urgency-position
    title: Urgency call with a position in place of the frequencies
    clauses: [A1/8.3.2.3, A1/T4.7, M.493-10 A1/T5, A1/T6, A1/T7]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 110,
              from: "217345689", telecommand1: 109, telecommand2: 126,
              position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 120 00 21 79 06 30 110 21 73 45 68 90 109 126 55 05 03 00 04 15 117
    ecc: 103
    dots: 20
    classes: {send: [a], receive: [coast]}

  - id: m493/urgency-ack
    title: Acknowledgement of an urgency call
    clauses: [A1/8.3, A1/T4.7, M.493-10 A1/T5]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 110,
              from: "217345689", telecommand2: 126, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 100 126 90 00 16 126 126 126 122
      ecc: 12
      meaning: {telecommand1: 100, rx_channel: 16}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, coast]}
    hf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 109 126 02 18 20 02 18 20 122
      ecc: 49
      meaning: {telecommand1: 109, rx_khz: 2182.0, tx_khz: 2182.0}
      dots: 20
      classes: {send: [a, e, coast], receive: [a, coast]}

  - id: m493/urgency-refusal
    title: Refusal of an urgency call
    clauses: [A1/8.3, A1/T4.7, M.493-10 A1/T5]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 110,
              from: "217345689", telecommand1: 104, telecommand2: 102, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 104 102 90 00 16 126 126 126 122
      ecc: 24
      meaning: {rx_channel: 16}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, coast]}
    hf:
      symbols: 120 26 09 81 75 40 110 21 73 45 68 90 104 102 02 18 20 02 18 20 122
      ecc: 44
      meaning: {rx_khz: 2182.0, tx_khz: 2182.0}
      dots: 20
      classes: {send: [a, e, coast], receive: [a, coast]}

  - id: m493/position-request
    title: Position request
    clauses: [A1/8.3, A1/T4.7, M.493-10 A1/T5, A1/T7]
    meaning: {call_type: position-request, format: 120, to: "260981754", category: 108,
              from: "217345689", telecommand1: 121, telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 108 21 73 45 68 90 121 126 126 126 126 126 126 126 117
      ecc: 40
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h]}
    hf:
      symbols: 120 26 09 81 75 40 108 21 73 45 68 90 121 126 126 126 126 126 126 126 117
      ecc: 40
      dots: 200
      classes: {send: [a, e, coast], receive: [a, e]}

  - id: m493/position-reply
    title: Position reply
    clauses: [A1/8.3.2.3, A1/T4.7, M.493-10 A1/T5, A1/T7, M.493-10 A1/8.2.2.3.2,
              M.493-10 A1/8.2.2.3.3]
    meaning: {call_type: position-reply, format: 120, to: "260981754", category: 108,
              from: "217345689", telecommand1: 121, telecommand2: 126,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 108 21 73 45 68 90 121 126 05 03 00 04 15 126 12 34 122
      ecc: 122
      dots: 20
      classes: {send: [a, d, h], receive: [a, d, h, coast]}
    hf:
      symbols: 120 26 09 81 75 40 108 21 73 45 68 90 121 126 05 03 00 04 15 126 12 34 122
      ecc: 122
      dots: 20
      classes: {send: [a, e], receive: [a, e, coast]}

  - id: m493/test
    title: Test call
    clauses: [A1/8.5, A1/T4.7, M.493-10 A1/T6]
    edition_10: {bands: [hf]}
    meaning: {call_type: test, format: 120, to: "002179063", category: 108, from: "217345689",
              telecommand1: 118, telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 00 21 79 06 30 108 21 73 45 68 90 118 126 126 126 126 126 126 126 117
      ecc: 68
      dots: 20
      classes: {send: [a, d, h, m, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 00 21 79 06 30 108 21 73 45 68 90 118 126 126 126 126 126 126 126 117
      ecc: 68
      dots: 20
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/test-ack
    title: Test acknowledgement
    clauses: [A1/8.5, A1/T4.7, M.493-10 A1/T6]
    edition_10: {bands: [hf]}
    meaning: {call_type: test-acknowledgement, format: 120, to: "260981754", category: 108,
              from: "002179063", telecommand1: 118, telecommand2: 126, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 108 00 21 79 06 30 118 126 126 126 126 126 126 126 122
      ecc: 5
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, m, coast]}
    hf:
      symbols: 120 26 09 81 75 40 108 00 21 79 06 30 118 126 126 126 126 126 126 126 122
      ecc: 5
      dots: 20
      classes: {send: [a, e, coast], receive: [a, e, coast]}
