# Routine calls: one vector for each row of the tables of calls.
version: 1
source: text
tags: [catalogue, routine]
vectors:
  - id: m493/individual
    title: Routine call to a ship
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5, A1/5.2, A1/6, A1/8.3.1, A1/8.3.2, A1/6.3,
              M.493-10 A1/4.1.4, M.493-10 A1/9.1, M.493-10 A1/8.2.1.1, M.493-10 A2/4.1.2,
              M.493-10 A2/5.1.2, M.493-10 A2/4.1.5.2, M.493-10 A2/5.1.5.2, M.493-10 A2/3.1.5.4]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 100,
              from: "217345689", telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117
      ecc: 81
      meaning: {telecommand1: 100, rx_channel: 72}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 109 126 04 14 60 04 14 90 117
      ecc: 82
      meaning: {telecommand1: 109, rx_khz: 4146.0, tx_khz: 4149.0}
      dots: 200
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/individual-to-coast
    title: Routine call to a coast station
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5, A1/3.4.2]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 100,
              from: "217345689", telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 00 21 79 06 30 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117
      ecc: 50
      meaning: {telecommand1: 100, rx_channel: 72}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 00 21 79 06 30 100 21 73 45 68 90 109 126 04 14 60 04 14 90 117
      ecc: 49
      meaning: {telecommand1: 109, rx_khz: 4146.0, tx_khz: 4149.0}
      dots: 20
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/individual-duplex
    title: "Routine call, duplex"
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5]
    bands: [vhf]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 100,
              from: "002179063", telecommand1: 101, telecommand2: 126, rx_channel: 26, eos: 117}
    symbols: 120 26 09 81 75 40 100 00 21 79 06 30 101 126 90 00 26 126 126 126 117
    ecc: 47
    dots: 20
    classes: {send: [], receive: [a, coast]}

  - id: m493/individual-position
    title: Routine call with a position in place of the frequencies
    clauses: [A1/8.3.2.3, A1/T4.9.1, M.493-10 A1/T5, M.493-10 A1/8.2.2.3.1]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 100,
              from: "217345689", telecommand1: 109, telecommand2: 126,
              position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 120 00 21 79 06 30 100 21 73 45 68 90 109 126 55 05 03 00 04 15 117
    ecc: 109
    dots: 20
    classes: {send: [a, e], receive: [coast]}

  - id: m493/individual-ack
    title: Acknowledgement of a routine call
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5, M.493-10 A1/9.2, M.493-10 A2/3.1.6,
              M.493-10 A2/4.1.6, M.493-10 A2/5.1.6]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 100,
              from: "217345689", telecommand2: 126, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 122
      ecc: 94
      meaning: {telecommand1: 100, rx_channel: 72}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 109 126 04 14 60 04 14 90 122
      ecc: 93
      meaning: {telecommand1: 109, rx_khz: 4146.0, tx_khz: 4149.0}
      dots: 20
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/individual-refusal
    title: Refusal of a routine call
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5, M.493-10 A2/3.2.1, M.493-10 A2/4.2,
              M.493-10 A2/5.2]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 100,
              from: "217345689", telecommand1: 104, telecommand2: 102, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 104 102 90 00 72 126 126 126 122
      ecc: 74
      meaning: {rx_channel: 72}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 104 102 04 14 60 04 14 90 122
      ecc: 64
      meaning: {rx_khz: 4146.0, tx_khz: 4149.0}
      dots: 20
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/data
    title: Routine call for data
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 100,
              from: "217345689", telecommand1: 106, telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 106 126 90 00 26 126 126 126 117
      ecc: 13
      meaning: {rx_channel: 26}
      dots: 20
      classes: {send: [a, coast], receive: [a, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 106 126 08 41 70 08 37 70 117
      ecc: 63
      meaning: {rx_khz: 8417.0, tx_khz: 8377.0}
      dots: 200
      classes: {send: [a, coast], receive: [a, coast]}

  - id: m493/data-position
    title: "Routine call for teleprinter, with a position"
    clauses: [A1/8.3.2.3, A1/T4.9.1, M.493-10 A1/T5]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 100,
              from: "217345689", telecommand1: 115, telecommand2: 126,
              position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 120 00 21 79 06 30 100 21 73 45 68 90 115 126 55 05 03 00 04 15 117
    ecc: 115
    dots: 20
    classes: {send: [a], receive: [coast]}

  - id: m493/data-ack
    title: Acknowledgement of a call for data
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 100,
              from: "217345689", telecommand1: 106, telecommand2: 126, eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 106 126 90 00 26 126 126 126 122
      ecc: 2
      meaning: {rx_channel: 26}
      dots: 20
      classes: {send: [a, coast], receive: [a, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 21 73 45 68 90 106 126 08 41 70 08 37 70 122
      ecc: 48
      meaning: {rx_khz: 8417.0, tx_khz: 8377.0}
      dots: 20
      classes: {send: [a, coast], receive: [a, coast]}

  - id: m493/polling
    title: Polling call
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5]
    meaning: {call_type: polling, format: 120, to: "260981754", category: 100, from: "002179063",
              telecommand1: 103, telecommand2: 126, eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 100 00 21 79 06 30 103 126 126 126 126 126 126 126 117
      ecc: 19
      dots: 20
      classes: {send: [coast], receive: [a, coast]}
    hf:
      symbols: 120 26 09 81 75 40 100 00 21 79 06 30 103 126 126 126 126 126 126 126 117
      ecc: 19
      dots: 200
      classes: {send: [coast], receive: [a, coast]}

  - id: m493/polling-ack
    title: Polling acknowledgement
    clauses: [A1/8.3, A1/T4.9.1, M.493-10 A1/T5]
    meaning: {call_type: polling-acknowledgement, format: 120, to: "002179063", category: 100,
              from: "217345689", telecommand1: 103, telecommand2: 126, eos: 122}
    vhf:
      symbols: 120 00 21 79 06 30 100 21 73 45 68 90 103 126 126 126 126 126 126 126 122
      ecc: 82
      dots: 20
      classes: {send: [a, coast], receive: [coast]}
    hf:
      symbols: 120 00 21 79 06 30 100 21 73 45 68 90 103 126 126 126 126 126 126 126 122
      ecc: 82
      dots: 20
      classes: {send: [a, coast], receive: [coast]}

  - id: m493/group
    title: Routine call to a group
    clauses: [A1/8.3, A1/T4.8, M.493-10 A1/T5, A1/5.2, M.493-10 A1/4.1.3]
    meaning: {call_type: group, format: 114, to: "021756438", category: 100, from: "217345689",
              telecommand2: 126, eos: 127}
    vhf:
      symbols: 114 02 17 56 43 80 100 21 73 45 68 90 100 126 90 00 72 126 126 126 127
      ecc: 32
      meaning: {telecommand1: 100, rx_channel: 72}
      dots: 20
      classes: {send: [a, d, h, coast], receive: [a, d, h, coast]}
    hf:
      symbols: 114 02 17 56 43 80 100 21 73 45 68 90 109 126 04 14 60 04 14 90 127
      ecc: 35
      meaning: {telecommand1: 109, rx_khz: 4146.0, tx_khz: 4149.0}
      dots: 200
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/group-duplex
    title: "Routine call to a group, duplex"
    clauses: [A1/8.3, A1/T4.8, M.493-10 A1/T5]
    bands: [vhf]
    meaning: {call_type: group, format: 114, to: "021756438", category: 100, from: "002179063",
              telecommand1: 101, telecommand2: 126, rx_channel: 26, eos: 127}
    symbols: 114 02 17 56 43 80 100 00 21 79 06 30 101 126 90 00 26 126 126 126 127
    ecc: 94
    dots: 20
    classes: {send: [], receive: [a, coast]}

  - id: m493/group-fec
    title: "Routine call to a group, for FEC teleprinter"
    clauses: [A1/8.3, A1/T4.8, M.493-10 A1/T5]
    bands: [hf]
    meaning: {call_type: group, format: 114, to: "021756438", category: 100, from: "002179063",
              telecommand1: 113, telecommand2: 126, rx_khz: 8417.0, eos: 127}
    symbols: 114 02 17 56 43 80 100 00 21 79 06 30 113 126 08 41 70 126 126 126 127
    ecc: 109
    dots: 200
    classes: {send: [a, coast], receive: [a, coast]}

  - id: m493/acs
    title: Call of the automatic connection system
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 106,
              from: "217345689", telecommand1: 109, telecommand2: 125, rx_khz: 4146.0,
              tx_khz: 4149.0, eos: 117}
    symbols: 120 26 09 81 75 40 106 21 73 45 68 90 109 125 04 14 60 04 14 90 117
    ecc: 95
    dots: 200
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/acs-position
    title: ACS call with a position
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 106,
              from: "217345689", telecommand1: 109, telecommand2: 124,
              position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 120 00 21 79 06 30 106 21 73 45 68 90 109 124 55 05 03 00 04 15 117
    ecc: 97
    dots: 200
    classes: {send: [a, e], receive: [coast]}

  - id: m493/acs-ack
    title: Acknowledgement of an ACS call
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 106,
              from: "217345689", telecommand1: 109, telecommand2: 126, rx_khz: 4146.0,
              tx_khz: 4149.0, eos: 122}
    symbols: 120 26 09 81 75 40 106 21 73 45 68 90 109 126 04 14 60 04 14 90 122
    ecc: 83
    dots: 200
    classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/acs-data
    title: ACS call for teleprinter
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "260981754", category: 106,
              from: "217345689", telecommand1: 113, telecommand2: 123, rx_khz: 8417.0,
              tx_khz: 8377.0, eos: 117}
    symbols: 120 26 09 81 75 40 106 21 73 45 68 90 113 123 08 41 70 08 37 70 117
    ecc: 47
    dots: 200
    classes: {send: [a, coast], receive: [a, coast]}

  - id: m493/acs-data-position
    title: "ACS call for teleprinter, with a position"
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual, format: 120, to: "002179063", category: 106,
              from: "217345689", telecommand1: 115, telecommand2: 121,
              position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 120 00 21 79 06 30 106 21 73 45 68 90 115 121 55 05 03 00 04 15 117
    ecc: 122
    dots: 200
    classes: {send: [a], receive: [coast]}

  - id: m493/acs-data-ack
    title: Acknowledgement of an ACS call for teleprinter
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 106,
              from: "217345689", telecommand1: 113, telecommand2: 126, rx_khz: 8417.0,
              tx_khz: 8377.0, eos: 122}
    symbols: 120 26 09 81 75 40 106 21 73 45 68 90 113 126 08 41 70 08 37 70 122
    ecc: 37
    dots: 200
    classes: {send: [a, coast], receive: [a, coast]}

  - id: m493/acs-refusal
    title: Refusal of an ACS call
    clauses: [A1/T4.9.2]
    editions: [16]
    bands: [hf]
    meaning: {call_type: individual-acknowledgement, format: 120, to: "260981754", category: 106,
              from: "217345689", telecommand1: 104, telecommand2: 108,
              position: {lat: 50.5, lon: 4.25}, eos: 122}
    symbols: 120 26 09 81 75 40 106 21 73 45 68 90 104 108 55 05 03 00 04 15 122
    ecc: 24
    dots: 200
    classes: {send: [a, e, coast], receive: [a, e, coast]}
