# The calls of a telephone call from ship 260981754 through coast station 002179063.
# Channel 801 is 8195 kHz from the ship and 8719 kHz from the coast station.
version: 1
system: m1082
source: text
vectors:
  - id: m1082/request
    title: A ship asks for a call, and gives its position
    clauses: [A1/2.1.1, A1/2.3.1, A2/1.1, A2/2.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 55 05 03 00 04 15 106 31 20 55 51 117
    ecc: 69
    dots: 20

  - id: m1082/request-no-position
    title: A ship asks for a call, with no position
    clauses: [A1/2.1.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 126 126 126 126 126 126 106 31 20 55 51 117
    ecc: 127
    dots: 20

  - id: m1082/request-telex
    title: A ship asks for a call in another mode
    clauses: [A1/2.1.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 115, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 115 126 55 05 03 00 04 15 106 31 20 55 51 117
    ecc: 91
    dots: 20

  - id: m1082/request-longest
    title: The longest request, of 820 bits
    clauses: [A1/AP2.1.1, A1/2.1.1]
    note: The appendix speaks of 18 digits, but its 8.2 s are those of 16 and their marker.
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 109, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "0031205551234567", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 55 05 03 00 04 15 106 00 31 20 55 51 23 45 67 117
    ecc: 60
    dots: 20

  - id: m1082/ack
    title: The coast station gives a working channel
    clauses: [A1/2.2.1.1, A1/2.3.2.1, A1/3.3.5, A2/1.1, A2/2.1]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_channel: 801, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 30 08 01 126 126 126 106 31 20 55 51 122
    ecc: 25
    dots: 20

  - id: m1082/ack-frequencies
    title: The coast station gives working frequencies, first the one on which it receives
    clauses: [A1/2.2.1.1]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_khz: 8195, tx_khz: 8719, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 08 19 50 08 71 90 106 31 20 55 51 122
    ecc: 76
    dots: 20

  - id: m1082/ack-other-channel
    title: The coast station moves the ship to another channel
    clauses: [A1/2.3.2.2, A1/3.3.6, A1/3.3.8]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 109, telecommand2: 126, rx_channel: 802, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 109 126 30 08 02 126 126 126 106 31 20 55 51 122
    ecc: 26
    dots: 20

  - id: m1082/busy
    title: Every working channel is in use
    clauses: [A1/2.2.2.1]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 104, telecommand2: 102, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 104 102 126 126 126 126 126 126 106 31 20 55 51 122
    ecc: 109
    dots: 20

  - id: m1082/unable
    title: The coast station refuses for another reason
    like: m1082/busy
    clauses: [A1/2.2.2.2]
    focus: [telecommand2]
    each:
      - {id: 100, title: none given, set: {13: 100}, meaning: {telecommand2: 100}}
      - {id: 101, title: congestion, set: {13: 101}, meaning: {telecommand2: 101}}
      - {id: 103, title: a queue, set: {13: 103}, meaning: {telecommand2: 103}}
      - {id: 104, title: the ship is barred, set: {13: 104}, meaning: {telecommand2: 104}}
      - {id: 105, title: no operator, set: {13: 105}, meaning: {telecommand2: 105}}
      - {id: 106, title: the operator is away, set: {13: 106}, meaning: {telecommand2: 106}}
      - {id: 107, title: equipment out of order, set: {13: 107}, meaning: {telecommand2: 107}}
      - {id: 108, title: the channel, set: {13: 108}, meaning: {telecommand2: 108}}
      - {id: 109, title: the mode, set: {13: 109}, meaning: {telecommand2: 109}}

  - id: m1082/poor-channel
    title: The working channel is poor, and there is no other
    clauses: [A1/2.3.2.3, A1/3.3.7, A1/3.3.9]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 104, telecommand2: 108, rx_channel: 801, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 104 108 30 08 01 126 126 126 106 31 20 55 51 122
    ecc: 14
    dots: 20

  - id: m1082/end
    title: The ship ends the call, and repeats its position
    clauses: [A1/2.5.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 105, telecommand2: 126, position: {lat: 50.5, lon: 4.25}, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 105 126 55 05 03 00 04 15 106 31 20 55 51 117
    ecc: 65
    dots: 20

  - id: m1082/end-no-position
    title: The ship ends the call, with no position
    clauses: [A1/2.5.1]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "002179063", category: 100, from: "260981754",
              telecommand1: 105, telecommand2: 126, number: "31205551", eos: 117}
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 105 126 126 126 126 126 126 126 106 31 20 55 51 117
    ecc: 123
    dots: 20

  - id: m1082/ended
    title: The chargeable time of the text's example, 6 min 50 s
    clauses: [A1/2.5.2]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 105, telecommand2: 126, duration: "00:06:50", number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 00 06 50 126 126 126 106 31 20 55 51 122
    ecc: 62
    dots: 20

  - id: m1082/duration
    title: The chargeable time
    like: m1082/ended
    clauses: [A1/2.5.2]
    focus: [duration]
    each:
      - {id: nothing, title: none to pay, set: {14: 00 00 00}, meaning: {duration: "00:00:00"}}
      - {id: hours, title: over an hour, set: {14: 01 59 59}, meaning: {duration: "01:59:59"}}
      - {id: like-a-position, title: 55 hours are not the mark of a position, set: {14: 55 05 03}, meaning: {duration: "55:05:03"}}

  - id: m1082/ended-no-duration
    title: The call has ended, and its time is not known
    clauses: [A1/2.5.2, A1/3.5]
    bands: [hf]
    meaning: {call_type: automatic-acknowledgement, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 105, telecommand2: 126, number: "31205551", eos: 122}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 126 126 126 126 126 126 106 31 20 55 51 122
    ecc: 116
    dots: 20

  - id: m1082/ended-unasked
    title: The coast station ends the call
    clauses: [A1/2.5.4]
    bands: [hf]
    meaning: {call_type: automatic, format: 123, to: "260981754", category: 100, from: "002179063",
              telecommand1: 105, telecommand2: 126, duration: "00:06:50", number: "31205551", eos: 127}
    symbols: 123 26 09 81 75 40 100 00 21 79 06 30 105 126 00 06 50 126 126 126 106 31 20 55 51 127
    ecc: 59
