# Distress calls: one vector for each row of the tables of calls.
version: 1
source: text
tags: [catalogue, distress]
vectors:
  - id: m493/alert
    title: Distress alert
    clauses: [A1/8.1, A1/T4.1, M.493-10 A1/T4, A1/4.1, A1/5.1, A1/7.1, A1/6.1, M.493-10 A1/4.1.1,
              M.493-10 A1/9.3, M.493-10 A1/8.1.2.1.1, M.493-10 A2/4.1.1, M.493-10 A2/5.1.1,
              M.493-10 A2/4.1.5.1, M.493-10 A2/5.1.5.1]
    meaning: {call_type: distress-alert, format: 112, from: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 78
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, d, h], receive: [a, d, h, coast]}
    hf:
      symbols: 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 71
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [a, e], receive: [a, e, coast]}

  - id: m493/alert-mob
    title: Distress alert from a man-overboard device
    clauses: [A1/8.1.4, A1/T4.1]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-alert, format: 112, from: "972004321", nature: 110,
              position: null, time_utc: null, follow_up: 126, eos: 127}
    symbols: 112 97 20 04 32 10 110 99 99 99 99 99 88 88 126 127
    ecc: 39
    dots: 20
    classes: {send: [m], receive: [a, d, h, coast]}

  - id: m493/distress-ack
    title: Distress acknowledgement
    clauses: [A1/8.2, A1/T4.2, M.493-10 A1/F4, A1/8.2.1, A1/8.2.2, A1/8.2.3, A1/8.2.4, A1/8.2.5,
              A1/6.1, M.493-10 A2/3.2.1, M.493-10 A2/4.2, M.493-10 A2/5.2]
    meaning: {call_type: distress-acknowledgement, format: 116, category: 112, from: "002179063",
              telecommand1: 110, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 116 112 00 21 79 06 30 110 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 22
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, coast], receive: [a, d, h, m, coast]}
    hf:
      symbols: 116 112 00 21 79 06 30 110 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 31
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [a, coast], receive: [a, e, coast]}

  - id: m493/distress-ack-mob
    title: Distress acknowledgement for a man-overboard device
    clauses: [A1/8.2, A1/T4.2]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-acknowledgement, format: 116, category: 112, from: "002179063",
              telecommand1: 110, casualty: "972004321", nature: 110,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126, eos: 127}
    symbols: 116 112 00 21 79 06 30 110 97 20 04 32 10 110 05 03 00 04 15 12 34 126 127
    ecc: 63
    dots: 20
    classes: {send: [a, coast], receive: [a, d, h, m, coast]}

  - id: m493/distress-ack-epirb
    title: Distress acknowledgement for a VHF EPIRB
    clauses: [A1/8.2, A1/T4.2]
    editions: [16]
    bands: [vhf]
    note: The table of calls has nature 112, but the table of symbols no longer assigns it.
    advisory: true
    meaning: {call_type: distress-acknowledgement, format: 116, category: 112, from: "002179063",
              telecommand1: 110, casualty: "217345689", nature: 112,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126, eos: 127}
    symbols: 116 112 00 21 79 06 30 110 21 73 45 68 90 112 05 03 00 04 15 12 34 126 127
    ecc: 21
    dots: 20
    classes: {send: [a, coast], receive: [a, d, h, coast]}

  - id: m493/self-cancel
    title: Distress self-cancel
    clauses: [A1/8.6, A1/T4.2, M.493-10 A1/F4]
    meaning: {call_type: distress-self-cancel, format: 116, category: 112, from: "217345689",
              telecommand1: 110, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 116 112 21 73 45 68 90 110 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 59
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, d, h], receive: [a, d, h, coast]}
    hf:
      symbols: 116 112 21 73 45 68 90 110 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 50
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [a, e], receive: [a, e, coast]}

  - id: m493/self-cancel-mob
    title: Self-cancel of a man-overboard device
    clauses: [A1/8.6, A1/T4.2]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-self-cancel, format: 116, category: 112, from: "972004321",
              telecommand1: 110, casualty: "972004321", nature: 110,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126, eos: 127}
    symbols: 116 112 97 20 04 32 10 110 97 20 04 32 10 110 05 03 00 04 15 12 34 126 127
    ecc: 38
    dots: 20
    classes: {send: [m], receive: [a, d, h, coast]}

  - id: m493/relay-individual
    title: Distress relay to a ship
    clauses: [A1/8.2, A1/T4.3, M.493-10 A1/F4]
    meaning: {call_type: distress-relay, format: 120, to: "260981754", category: 112,
              from: "002179063", telecommand1: 112, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 117}
    vhf:
      symbols: 120 26 09 81 75 40 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 117
      ecc: 47
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, coast], receive: [a, d, coast]}
    hf:
      symbols: 120 26 09 81 75 40 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 117
      ecc: 38
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [a, coast], receive: [a, e, coast]}

  - id: m493/relay-to-coast
    title: Distress relay to a coast station
    clauses: [A1/8.2, A1/T4.3, M.493-10 A1/F4]
    meaning: {call_type: distress-relay, format: 120, to: "002179063", category: 112,
              from: "260981754", telecommand1: 112, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 117}
    vhf:
      symbols: 120 00 21 79 06 30 112 26 09 81 75 40 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 117
      ecc: 47
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, coast], receive: [a, d, coast]}
    hf:
      symbols: 120 00 21 79 06 30 112 26 09 81 75 40 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 117
      ecc: 38
      meaning: {follow_up: 109}
      dots: 20
      edition_10: {dots: 200}
      classes: {send: [a, coast], receive: [a, e, coast]}

  - id: m493/relay-mob
    title: Closed-loop call of a man-overboard device to its ship
    clauses: [A1/8.2, A1/T4.3]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-relay, format: 120, to: "260981754", category: 112,
              from: "972004321", telecommand1: 112, casualty: "972004321", nature: 110,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126, eos: 117}
    symbols: 120 26 09 81 75 40 112 97 20 04 32 10 112 97 20 04 32 10 110 05 03 00 04 15 12 34 126 117
    ecc: 31
    dots: 20
    classes: {send: [m], receive: [a, d, coast]}

  - id: m493/relay-mob-group
    title: Closed-loop call of a man-overboard device to a group
    clauses: [A1/8.2, A1/T4.3]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-relay, format: 114, to: "021756438", category: 112,
              from: "972004321", telecommand1: 112, casualty: "972004321", nature: 110,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126, eos: 127}
    symbols: 114 02 17 56 43 80 112 97 20 04 32 10 112 97 20 04 32 10 110 05 03 00 04 15 12 34 126 127
    ecc: 110
    dots: 20
    classes: {send: [m], receive: [a, d, coast]}

  - id: m493/relay-area
    title: Distress relay to an area
    clauses: [A1/8.2, A1/T4.3, M.493-10 A1/F4, M.493-10 A1/5.3.1, M.493-10 A1/5.3.2,
              M.493-10 A1/5.3.3, M.493-10 A1/5.3.3.1]
    meaning: {call_type: distress-relay, format: 102, area: {lat: 52, lon: 3, height: 7, width: 9},
              category: 112, from: "002179063", telecommand1: 112, casualty: "217345689",
              nature: 105, position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 102 05 20 03 07 09 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 6
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [], receive: [a, d, coast]}
    hf:
      symbols: 102 05 20 03 07 09 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 15
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [a, coast], receive: [a, e, coast]}

  - id: m493/relay-all-ships
    title: Distress relay to all ships
    clauses: [A1/8.2, A1/T4.3, M.493-10 A1/F4]
    meaning: {call_type: distress-relay, format: 116, category: 112, from: "002179063",
              telecommand1: 112, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 116 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 8
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, coast], receive: [a, d, coast]}
    hf:
      symbols: 116 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 1
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [], receive: [a, e, coast]}

  - id: m493/relay-group
    title: Distress relay to a group
    clauses: [A1/8.2, M.493-10 A1/F4]
    editions: [10]
    meaning: {call_type: distress-relay, format: 114, to: "021756438", category: 112,
              from: "002179063", telecommand1: 112, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 127}
    vhf:
      symbols: 114 02 17 56 43 80 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127
      ecc: 94
      meaning: {follow_up: 100}
      dots: 20
    hf:
      symbols: 114 02 17 56 43 80 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 127
      ecc: 87
      meaning: {follow_up: 109}
      dots: 200

  - id: m493/relay-ack-individual
    title: "Acknowledgement of a relay, to its sender"
    clauses: [A1/8.2, A1/T4.4, M.493-10 A1/F4]
    meaning: {call_type: distress-relay-acknowledgement, format: 120, to: "260981754",
              category: 112, from: "002179063", telecommand1: 112, casualty: "217345689",
              nature: 105, position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 122}
    vhf:
      symbols: 120 26 09 81 75 40 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 122
      ecc: 32
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [a, d, coast], receive: [a, d, h, m, coast]}
    hf:
      symbols: 120 26 09 81 75 40 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 122
      ecc: 41
      meaning: {follow_up: 109}
      dots: 20
      edition_10: {dots: 200}
      classes: {send: [a, e, coast], receive: [a, e, coast]}

  - id: m493/relay-ack-mob-group
    title: Acknowledgement of a closed-loop group call
    clauses: [A1/8.2, A1/T4.4]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-relay-acknowledgement, format: 114, to: "021756438",
              category: 112, from: "260981754", telecommand1: 112, casualty: "972004321",
              nature: 110, position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126,
              eos: 122}
    symbols: 114 02 17 56 43 80 112 26 09 81 75 40 112 97 20 04 32 10 110 05 03 00 04 15 12 34 126 122
    ecc: 17
    dots: 20
    classes: {send: [a, d, coast], receive: [a, d, h, m, coast]}

  - id: m493/relay-ack-mob
    title: Acknowledgement of a closed-loop call
    clauses: [A1/8.2, A1/T4.4]
    editions: [16]
    bands: [vhf]
    meaning: {call_type: distress-relay-acknowledgement, format: 120, to: "972004321",
              category: 112, from: "260981754", telecommand1: 112, casualty: "972004321",
              nature: 110, position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", follow_up: 126,
              eos: 122}
    symbols: 120 97 20 04 32 10 112 26 09 81 75 40 112 97 20 04 32 10 110 05 03 00 04 15 12 34 126 122
    ecc: 16
    dots: 20
    classes: {send: [a, d, coast], receive: [a, d, m, coast]}

  - id: m493/relay-ack-all-ships
    title: "Acknowledgement of a relay, to all ships"
    clauses: [A1/8.2, A1/T4.4, M.493-10 A1/F4]
    meaning: {call_type: distress-relay-acknowledgement, format: 116, category: 112,
              from: "002179063", telecommand1: 112, casualty: "217345689", nature: 105,
              position: {lat: 50.5, lon: 4.25}, time_utc: "12:34", eos: 122}
    vhf:
      symbols: 116 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 122
      ecc: 13
      meaning: {follow_up: 100}
      dots: 20
      classes: {send: [coast], receive: [a, d, coast]}
    hf:
      symbols: 116 112 00 21 79 06 30 112 21 73 45 68 90 105 05 03 00 04 15 12 34 109 122
      ecc: 4
      meaning: {follow_up: 109}
      dots: 200
      classes: {send: [coast], receive: [a, e, coast]}
