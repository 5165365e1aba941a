# Calls of the automatic telephone service: one vector for each row of the tables of calls.
# Where rows have calls of the same form, the classes are those of them all.
version: 1
source: text
tags: [catalogue, automatic]
vectors:
  - id: m493/automatic-vhf
    title: Request for a telephone call
    clauses: [A1/8.3.3, A1/T4.10.1, M.493-10 A1/T7, M.493-10 A1/4.1.6, M.493-10 A1/8.2.3]
    bands: [vhf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 101, telecommand2: 126, rx_channel: 26, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 101 126 90 00 26 106 31 20 55 51 117
    ecc: 121
    dots: 20
    classes: {send: [a, d, coast], receive: [a, d, coast]}

  - id: m493/automatic-vhf-ack
    title: A telephone call is accepted
    clauses: [A1/8.3.3, A1/T4.10.1, M.493-10 A1/T7]
    bands: [vhf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 101, telecommand2: 126, rx_channel: 26,
              number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 101 126 90 00 26 106 31 20 55 51 122
    ecc: 56
    dots: 20
    classes: {send: [a, d, coast], receive: [a, d, coast]}

  - id: m493/automatic-vhf-start
    title: Start of a telephone call
    clauses: [A1/8.3.3, A1/T4.10.1]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 101, telecommand2: 126, rx_channel: 26, number: "31205551", eos: 127}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 101 126 90 00 26 106 31 20 55 51 127
    ecc: 115
    dots: 20
    classes: {send: [a, d], receive: [coast]}

  - id: m493/automatic-vhf-refusal
    title: A telephone call is refused
    clauses: [A1/8.3.3, A1/T4.10.1, M.493-10 A1/T7]
    bands: [vhf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 104, telecommand2: 102, rx_channel: 26,
              number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 104 102 90 00 26 106 31 20 55 51 122
    ecc: 45
    dots: 20
    classes: {send: [a, d, coast], receive: [a, d, coast]}

  - id: m493/automatic-vhf-end
    title: End of a telephone call
    clauses: [A1/8.3.3, A1/T4.10.1, M.493-10 A1/T7]
    bands: [vhf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 105, telecommand2: 126, rx_channel: 26, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 105 126 90 00 26 106 31 20 55 51 117
    ecc: 117
    dots: 20
    classes: {send: [a, d], receive: [coast]}

  - id: m493/automatic-vhf-end-ack
    title: The chargeable time of a telephone call
    clauses: [A1/8.3.3, A1/T4.10.1, M.493-10 A1/T7]
    bands: [vhf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 105, telecommand2: 126, duration: "00:06:50",
              number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 00 06 50 106 31 20 55 51 122
    ecc: 64
    dots: 20
    classes: {send: [coast], receive: [a, d]}

  - id: m493/automatic-hf-from-coast
    title: A coast station offers a telephone call
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_khz: 8719.0, tx_khz: 8195.0,
              number: "31205551", eos: 117}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 08 71 90 08 19 50 106 31 20 55 51 117
    ecc: 67
    dots: 200
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf
    title: A ship asks for a telephone call
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7, M.493-10 A1/4.1.6, M.493-10 A1/8.2.3]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25},
              number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 109 126 55 05 03 00 04 15 106 31 20 55 51 117
    ecc: 11
    dots: 20
    classes: {send: [a, e], receive: [coast]}

  - id: m493/automatic-hf-ack
    title: A telephone call is accepted
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 109, telecommand2: 126, rx_khz: 8719.0,
              tx_khz: 8195.0, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 08 71 90 08 19 50 106 31 20 55 51 122
    ecc: 76
    dots: 20
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf-signal-test
    title: A ship tries the working channel
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 109, telecommand2: 126, rx_khz: 8195.0, tx_khz: 8719.0,
              number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 109 126 08 19 50 08 71 90 106 31 20 55 51 117
    ecc: 13
    dots: 20
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf-new-frequency
    title: The coast station offers another channel
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 109, telecommand2: 126, rx_khz: 13077.0,
              tx_khz: 12230.0, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 13 07 70 12 23 00 106 31 20 55 51 122
    ecc: 39
    dots: 20
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf-start
    title: The coast station keeps the channel
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 115, telecommand2: 126, rx_khz: 8417.0,
              tx_khz: 8377.0, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 115 126 08 41 70 08 37 70 106 31 20 55 51 122
    ecc: 98
    dots: 20
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf-refusal
    title: A telephone call is refused
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 104, telecommand2: 102, rx_khz: 8719.0,
              tx_khz: 8195.0, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 104 102 08 71 90 08 19 50 106 31 20 55 51 122
    ecc: 81
    dots: 20
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/automatic-hf-end
    title: End of a telephone call
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "217345689",
              telecommand1: 105, telecommand2: 126, rx_khz: 8195.0, tx_khz: 8719.0,
              number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 21 73 45 68 90 105 126 08 19 50 08 71 90 106 31 20 55 51 117
    ecc: 9
    dots: 20
    classes: {send: [a, e], receive: [coast]}

  - id: m493/automatic-hf-end-ack
    title: The chargeable time of a telephone call
    clauses: [A1/8.3.3, A1/T4.10.2, M.493-10 A1/T7]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100,
              from: "002179063", telecommand1: 105, telecommand2: 126, duration: "00:06:50",
              number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 00 06 50 126 126 126 106 31 20 55 51 122
    ecc: 62
    dots: 20
    classes: {send: [coast], receive: [a, e]}
