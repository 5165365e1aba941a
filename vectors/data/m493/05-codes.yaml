# Every assigned value of each coded field.
version: 1
source: text
tags: [fields]
vectors:
  - id: m493/nature
    title: Nature of distress
    like: m493/alert
    clauses: [A1/8.1.1, A1/T3, M.493-10 A1/T10]
    focus: [nature]
    each:
      - {id: fire, title: fire, also: [M.493-10 A1/8.1.1.1], set: {6: 100}, meaning: {nature: 100}}
      - {id: flooding, title: flooding, also: [M.493-10 A1/8.1.1.2], set: {6: 101}, meaning: {nature: 101}}
      - {id: collision, title: collision, also: [M.493-10 A1/8.1.1.3], set: {6: 102}, meaning: {nature: 102}}
      - {id: grounding, title: grounding, also: [M.493-10 A1/8.1.1.4], set: {6: 103}, meaning: {nature: 103}}
      - {id: listing, title: listing, also: [M.493-10 A1/8.1.1.5], set: {6: 104}, meaning: {nature: 104}}
      - {id: sinking, title: sinking, also: [M.493-10 A1/8.1.1.6]}
      - {id: adrift, title: adrift, also: [M.493-10 A1/8.1.1.7], set: {6: 106}, meaning: {nature: 106}}
      - {id: undesignated, title: undesignated, also: [M.493-10 A1/8.1.1.8], set: {6: 107}, meaning: {nature: 107}}
      - id: abandoning-ship
        title: abandoning ship
        also: [M.493-10 A1/8.1.1.9]
        set: {6: 108}
        meaning: {nature: 108}
      - {id: piracy, title: piracy, also: [M.493-10 A1/8.1.1.10], set: {6: 109}, meaning: {nature: 109}}
      - {id: man-overboard, title: man overboard, also: [M.493-10 A1/8.1.1.11], set: {6: 110}, meaning: {nature: 110}}
      - {id: epirb, title: epirb, editions: [10], also: [M.493-10 A1/8.1.1.12], set: {6: 112}, meaning: {nature: 112}}

  - id: m493/relayed-mob
    title: A ship passes on the alert of a man-overboard device
    like: m493/relay-individual
    clauses: [A1/T4.3, A4/3.2.3.4]
    editions: [16]
    bands: [vhf]
    each:
      - id: individual
        title: to one station
        set: {13: 97 20 04 32 10, 18: 110, 26: 126}
        meaning: {casualty: "972004321", nature: 110, follow_up: 126}

  - id: m493/relayed-mob
    title: A ship passes on the alert of a man-overboard device
    like: m493/relay-all-ships
    clauses: [A1/T4.3, A4/3.2.3.4]
    editions: [16]
    bands: [vhf]
    each:
      - id: all-ships
        title: to all ships
        set: {8: 97 20 04 32 10, 13: 110, 21: 126}
        meaning: {casualty: "972004321", nature: 110, follow_up: 126}

  - id: m493/relayed-mob
    title: The relay of a man-overboard alert is acknowledged
    like: m493/relay-ack-all-ships
    clauses: [A1/T4.4, A4/3.2.3.4]
    editions: [16]
    bands: [vhf]
    each:
      - id: acknowledged
        title: to all ships
        set: {8: 97 20 04 32 10, 13: 110, 21: 126}
        meaning: {casualty: "972004321", nature: 110, follow_up: 126}

  - id: m493/relayed-nature
    title: Nature of distress in a relay
    like: m493/relay-individual
    clauses: [A1/8.2.2, M.493-10 A1/8.3, A1/T3]
    focus: [nature]
    each:
      - {id: fire, title: fire, set: {18: 100}, meaning: {nature: 100}}
      - {id: man-overboard, title: man overboard, set: {18: 110}, meaning: {nature: 110}}

  - id: m493/follow-up
    title: Follow-up mode
    like: m493/alert
    clauses: [A1/8.1.4, M.493-10 A1/T4]
    editions: [10]
    bands: [hf]
    focus: [follow_up]
    each:
      - {id: h3e, title: h3e, set: {14: 111}, meaning: {follow_up: 111}}
      - {id: fec-teleprinter, title: fec teleprinter, set: {14: 113}, meaning: {follow_up: 113}}

  - id: m493/category
    title: Category
    like: m493/individual
    clauses: [A1/6, A1/T3, M.493-10 A1/T9]
    focus: [category]
    each:
      - {id: routine, title: routine, also: [A1/6.3, M.493-10 A1/6.4.2]}
      - id: ships-business
        title: ships business
        editions: [10]
        also: [M.493-10 A1/6.4.1]
        set: {6: 106}
        meaning: {category: 106}
      - {id: safety, title: safety, also: [A1/6.2, M.493-10 A1/6.3.3], set: {6: 108}, meaning: {category: 108}}
      - {id: urgency, title: urgency, also: [A1/6.2, M.493-10 A1/6.3.2], set: {6: 110}, meaning: {category: 110}}
      - id: distress
        title: distress
        editions: [10]
        also: [M.493-10 A1/6.3.1]
        set: {6: 112}
        meaning: {category: 112}

  - id: m493/all-ships-category
    title: Category of a call to all ships
    like: m493/all-ships
    clauses: [A1/6, A1/T4.5, M.493-10 A1/T4]
    focus: [category]
    each:
      - {id: urgency, title: urgency, set: {1: 110}, meaning: {category: 110}}
      - {id: distress, title: distress, editions: [10], set: {1: 112}, meaning: {category: 112}}

  - id: m493/telecommand1
    title: First telecommand
    like: m493/individual
    clauses: [A1/8.3.1, A1/T3, M.493-10 A1/T11]
    focus: [telecommand1]
    each:
      - {id: fec-teleprinter, title: fec teleprinter, bands: [hf], set: {12: 113}, meaning: {telecommand1: 113}}
      - {id: arq-teleprinter, title: arq teleprinter, bands: [hf], set: {12: 115}, meaning: {telecommand1: 115}}
      - {id: h3e, title: h3e, editions: [10], bands: [hf], set: {12: 111}, meaning: {telecommand1: 111}}
      - id: receive-only-teleprinter
        title: receive only teleprinter
        editions: [10]
        bands: [hf]
        set: {12: 116}
        meaning: {telecommand1: 116}
      - id: teleprinter
        title: teleprinter
        editions: [10]
        bands: [hf]
        set: {12: 119}
        meaning: {telecommand1: 119}
      - id: morse-recorder
        title: morse recorder
        editions: [10]
        bands: [hf]
        set: {12: 120}
        meaning: {telecommand1: 120}
      - {id: morse-key, title: morse key, editions: [10], bands: [hf], set: {12: 123}, meaning: {telecommand1: 123}}
      - {id: facsimile, title: facsimile, editions: [10], set: {12: 124}, meaning: {telecommand1: 124}}
      - id: no-information
        title: no information
        edition_16: {advisory: true, findings: [A1/T4.9.1]}
        also: [M.493-10 A1/8.2.1.2]
        set: {12: 126}
        meaning: {telecommand1: 126}

  - id: m493/refusal
    title: Reason for a refusal
    like: m493/individual-refusal
    clauses: [A1/8.3.1, A1/T3, M.493-10 A1/T12]
    focus: [telecommand2]
    each:
      - {id: no-reason, title: no reason, set: {13: 100}, meaning: {telecommand2: 100}}
      - {id: congestion, title: congestion, set: {13: 101}, meaning: {telecommand2: 101}}
      - {id: busy, title: busy}
      - {id: queue, title: queue, set: {13: 103}, meaning: {telecommand2: 103}}
      - {id: station-barred, title: station barred, set: {13: 104}, meaning: {telecommand2: 104}}
      - {id: no-operator, title: no operator, set: {13: 105}, meaning: {telecommand2: 105}}
      - {id: operator-away, title: operator away, set: {13: 106}, meaning: {telecommand2: 106}}
      - {id: equipment-disabled, title: equipment disabled, set: {13: 107}, meaning: {telecommand2: 107}}
      - {id: channel-unusable, title: channel unusable, set: {13: 108}, meaning: {telecommand2: 108}}
      - {id: mode-unusable, title: mode unusable, set: {13: 109}, meaning: {telecommand2: 109}}

  - id: m493/telecommand2
    title: Second telecommand
    like: m493/individual
    clauses: [A1/8.3.1, A1/T3, M.493-10 A1/T12]
    focus: [telecommand2]
    note: Edition 16 still assigns these, but none of its calls has them.
    edition_16: {advisory: true, findings: [A1/T4.9.1]}
    each:
      - {id: pay-phone, title: pay phone, set: {13: 112}, meaning: {telecommand2: 112}}
      - id: m1081
        title: facsimile or data by M.1081
        set: {12: 106, 13: 113}
        meaning: {telecommand1: 106, telecommand2: 113}

  - id: m493/modem
    title: Modem of a call for data
    like: m493/data
    clauses: [M.493-10 A1/T12, A1/8.3.1]
    editions: [10]
    focus: [telecommand2]
    each:
      - {id: v21, title: V.21, set: {13: 115}, meaning: {telecommand2: 115}}
      - {id: v22, title: V.22, set: {13: 116}, meaning: {telecommand2: 116}}
      - {id: v22bis, title: V.22 bis, set: {13: 118}, meaning: {telecommand2: 118}}
      - {id: v23, title: V.23, set: {13: 119}, meaning: {telecommand2: 119}}
      - {id: v26bis, title: V.26 bis, set: {13: 120}, meaning: {telecommand2: 120}}
      - {id: v26ter, title: V.26 ter, set: {13: 121}, meaning: {telecommand2: 121}}
      - {id: v27ter, title: V.27 ter, set: {13: 123}, meaning: {telecommand2: 123}}
      - {id: v32, title: V.32, set: {13: 124}, meaning: {telecommand2: 124}}

  - id: m493/acs-left
    title: ACS transmissions left
    like: m493/acs
    clauses: [A1/T4.9.2, A1/8.3.1, A1/T3]
    editions: [16]
    each:
      - {id: "0", title: "0", set: {13: 120}, meaning: {telecommand2: 120}}
      - {id: "1", title: "1", set: {13: 121}, meaning: {telecommand2: 121}}
      - id: "2"
        title: "2"
        note: The telecommand has the value of an EOS.
        clauses: [A1/9, A1/T4.9.2, A1/8.3.1, A1/T3]
        set: {13: 122}
        meaning: {telecommand2: 122}
      - {id: "3", title: "3", set: {13: 123}, meaning: {telecommand2: 123}}
      - {id: "4", title: "4", set: {13: 124}, meaning: {telecommand2: 124}}
      - {id: "5", title: "5"}

  - id: m493/eos
    title: End of sequence
    like: m493/individual
    clauses: [A1/9]
    each:
      - {id: no-answer, title: a call that wants no answer, editions: [10], set: {20: 127}, meaning: {eos: 127}}

  - id: m493/automatic-mode
    title: Mode of a telephone call
    like: m493/automatic-vhf
    clauses: [A1/T4.10.1, M.493-10 A1/T7]
    focus: [telecommand1]
    each:
      - {id: simplex, title: simplex, set: {12: 100}, meaning: {telecommand1: 100}}
      - {id: data, title: data, set: {12: 106}, meaning: {telecommand1: 106}}

  - id: m493/automatic-ended
    title: The coast station ends a telephone call unasked
    like: m493/automatic-vhf-end-ack
    clauses: [A1/T4.10.1, A1/9]
    editions: [16]
    each:
      - {id: vhf, set: {22: 127}, meaning: {call_type: automatic, eos: 127}}

  - id: m493/automatic-ended
    title: The coast station ends a telephone call unasked
    like: m493/automatic-hf-end-ack
    clauses: [A1/T4.10.2, A1/9]
    editions: [16]
    each:
      - {id: hf, set: {25: 127}, meaning: {call_type: automatic, eos: 127}}
