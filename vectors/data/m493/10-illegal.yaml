# Calls that arrive intact and break one rule each.
version: 1
source: text
tags: [illegal]
vectors:
  - id: m493/unassigned
    title: An unassigned symbol
    when: it has an unassigned symbol
    like: m493/individual
    clauses: [A1/T3]
    note: Edition 10 wants such a call kept. Edition 16 wants it rejected.
    findings: [A1/T3]
    without: [call_type]
    edition_16: {expect: rejected}
    each:
      - {id: category, title: category 101, set: {6: 101}, meaning: {category: 101}}
      - {id: telecommand1, title: first telecommand 102, set: {12: 102}, meaning: {telecommand1: 102}}
      - {id: telecommand2, title: second telecommand 114, set: {13: 114}, meaning: {telecommand2: 114}}
      - id: withdrawn-telecommand1
        title: first telecommand 124, which edition 10 had
        editions: [16]
        set: {12: 124}
        meaning: {telecommand1: 124}
      - id: withdrawn-telecommand2
        title: second telecommand 115, which edition 10 had
        editions: [16]
        set: {13: 115}
        meaning: {telecommand2: 115}

  - id: m493/unassigned
    title: An unassigned symbol in a distress alert
    when: it has an unassigned symbol
    like: m493/alert
    clauses: [A1/T3]
    findings: [A1/T3]
    edition_16: {expect: rejected}
    each:
      - {id: nature, title: nature 111, set: {6: 111}, meaning: {nature: 111}}
      - {id: follow-up, title: follow-up mode 102, set: {14: 102}, meaning: {follow_up: 102}}

  - id: m493/unassigned/format
    title: An unassigned format specifier, 118
    when: its format specifier is unassigned
    clauses: [A1/T3, A1/4.1, M.493-10 A1/T8]
    note: With no layout to go by, a receiver of edition 10 cannot be required to find the end.
    like: m493/individual
    set: {0: 118}
    meaning: {format: 118}
    without: [call_type, to, category, from, telecommand1, telecommand2, rx_khz, tx_khz, rx_channel]
    findings: [A1/T3]
    edition_10: {advisory: true}
    edition_16: {expect: rejected}

  - id: m493/illegal/alert
    title: A distress alert
    when: it breaks a rule of its table or field
    like: m493/alert
    expect: call-or-nothing
    each:
      - {id: quadrant, title: quadrant digit 4, clauses: [A1/8.1.2], findings: [A1/8.1.2],
         set: {7: 45}, without: [position]}
      - {id: latitude, title: "latitude 91°", clauses: [A1/8.1.2], findings: [A1/8.1.2],
         set: {7: 09 10 00}, without: [position]}
      - {id: longitude, title: "longitude 181°", clauses: [A1/8.1.2], findings: [A1/8.1.2],
         set: {9: 01 81 00}, without: [position]}
      - {id: minutes, title: 60 minutes of longitude, clauses: [A1/8.1.2], findings: [A1/8.1.2],
         set: {11: 60}, without: [position]}
      - {id: hour, title: hour 24, clauses: [A1/8.1.3], findings: [A1/8.1.3],
         set: {12: 24}, without: [time_utc]}
      - {id: identity, title: a command among the sender's digits, clauses: [A1/7.1],
         findings: [A1/7.1], set: {3: 100}, without: [from]}
      - {id: asks, title: it ends by asking for an answer, clauses: [A1/T4.1, M.493-10 A1/T4, A1/9],
         findings: [A1/T4.1, M.493-10 A1/T4], set: {15: 117}, meaning: {eos: 117}}

  - id: m493/illegal/individual
    title: A routine call
    when: it breaks a rule of its table or field
    like: m493/individual
    expect: call-or-nothing
    each:
      - {id: element, title: a frequency element that starts with 7, clauses: [A1/8.3.2, A1/T5],
         findings: [A1/8.3.2], set: {14: 70}, without: [rx_khz, rx_channel]}
      - {id: reason, title: a reason with no refusal, editions: [10], clauses: [M.493-10 A1/T12],
         findings: [M.493-10 A1/T12], set: {13: 102}, meaning: {telecommand2: 102}}
      - {id: no-answer, title: it asks for no answer, editions: [16], clauses: [A1/T4.9.1, A1/9],
         findings: [A1/T4.9.1], set: {20: 127}, meaning: {eos: 127}}

  - id: m493/illegal/routine-to-all-ships
    title: A routine call to all ships
    when: it breaks a rule of its table or field
    like: m493/all-ships
    clauses: [A1/T4.5, M.493-10 A1/T4]
    findings: [A1/T4.5, M.493-10 A1/T4]
    set: {1: 100}
    meaning: {category: 100}
    expect: call-or-nothing

  - id: m493/illegal/area-latitude
    title: An area whose corner is beyond the pole
    when: it breaks a rule of its table or field
    like: m493/relay-area
    clauses: [A1/5.3]
    findings: [A1/5.3]
    set: {1: 09 50}
    without: [area]
    expect: call-or-nothing

  - id: m493/illegal/test-with-frequency
    title: A test acknowledgement that names a frequency
    when: it breaks a rule of its table or field
    like: m493/test-ack
    bands: [hf]
    clauses: [A1/T4.7, M.493-10 A1/T6, A1/8.5]
    findings: [A1/T4.7, M.493-10 A1/T6]
    set: {14: 04 12 50}
    meaning: {rx_khz: 4125}
    expect: call-or-nothing

  - id: m493/illegal/number-padding
    title: A telephone number marked odd, with no padding zero
    when: it breaks a rule of its table or field
    like: m493/automatic-vhf
    clauses: [A1/8.3.3]
    findings: [A1/8.3.3]
    set: {17: 105}
    without: [number]
    expect: call-or-nothing
