# The calls of a telephone call from the shore, through coast station 002179063 to ship 260981754.
version: 1
system: m1082
source: text
vectors:
  - id: m1082/offer
    title: The coast station offers a call
    clauses: [A1/3.1.5]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, number: "31205551", eos: 117}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 30 08 01 126 126 126 106 31 20 55 51 117
    ecc: 22
    dots: 200

  - id: m1082/offer-frequencies
    title: An offer with frequencies, first the one on which the ship receives
    clauses: [A1/3.1.5]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_khz: 8719, tx_khz: 8195, number: "31205551", eos: 117}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 08 71 90 08 19 50 106 31 20 55 51 117
    ecc: 67
    dots: 200

  - id: m1082/offer-no-number
    title: An offer without the caller's number
    clauses: [A1/3.1.5]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, eos: 117}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 30 08 01 126 126 126 117
    ecc: 115
    dots: 200

  - id: m1082/acceptance
    title: The ship accepts, and repeats the channel
    clauses: [A1/3.2.2]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, number: "31205551", eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 30 08 01 126 126 126 106 31 20 55 51 122
    ecc: 25
    dots: 20

  - id: m1082/acceptance-frequencies
    title: The ship accepts, and repeats the frequencies
    clauses: [A1/3.2.2]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, rx_khz: 8719, tx_khz: 8195, number: "31205551", eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 08 71 90 08 19 50 106 31 20 55 51 122
    ecc: 76
    dots: 20

  - id: m1082/acceptance-position
    title: The ship accepts, and gives its position
    clauses: [A1/3.2.2]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "31205551", eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 55 05 03 00 04 15 106 31 20 55 51 122
    ecc: 74
    dots: 20

  - id: m1082/acceptance-no-number
    title: The ship accepts an offer that had no number
    clauses: [A1/3.2.2]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 30 08 01 126 126 126 122
    ecc: 124
    dots: 20

  - id: m1082/refusal
    title: The ship refuses, being busy
    clauses: [A1/3.2.3]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 104, telecommand2: 102, rx_channel: 801, number: "31205551", eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 104 102 30 08 01 126 126 126 106 31 20 55 51 122
    ecc: 4
    dots: 20

  - id: m1082/refusal-no-reason
    title: The ship refuses with 126, and gives its position
    clauses: [A1/3.2.3]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 104, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "31205551", eos: 122}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 104 126 55 05 03 00 04 15 106 31 20 55 51 122
    ecc: 79
    dots: 20

  - id: m1082/trial
    title: The ship calls on the working channel
    clauses: [A1/3.3.2]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 30 08 01 126 126 126 106 31 20 55 51 117
    ecc: 22
    dots: 20

  - id: m1082/trial-frequencies
    title: That call with frequencies, first the one on which the coast station receives
    clauses: [A1/3.3.2]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, rx_khz: 8195, tx_khz: 8719, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 08 19 50 08 71 90 106 31 20 55 51 117
    ecc: 67
    dots: 20

  - id: m1082/trial-no-number
    title: That call with a position and no number
    clauses: [A1/3.3.2]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 55 05 03 00 04 15 117
    ecc: 32
    dots: 20

  - id: m1082/ack-position
    title: The coast station acknowledges that call as it stands
    clauses: [A1/3.3.5]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 55 05 03 00 04 15 122
    ecc: 47
    dots: 20

  - id: m1082/end-no-number
    title: The ship ends a call that had no number
    clauses: [A1/3.5, A1/2.5.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 105, telecommand2: 126, rx_channel: 801, eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 105 126 30 08 01 126 126 126 117
    ecc: 119
    dots: 20

  - id: m1082/ended-no-number
    title: The coast station ends such a call, with no chargeable time
    clauses: [A1/3.5, A1/2.5.4]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 105, telecommand2: 126, eos: 127}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 126 126 126 126 126 126 127
    ecc: 20
