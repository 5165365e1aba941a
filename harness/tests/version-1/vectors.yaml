version: 1
source: text
vectors:
  - id: seed/one
    title: One
    like: m493/alert
    clauses: [A1/8.1.1, M.493-10 A1/T10]
    set: {6: 100}
    meaning: {nature: fire}
    vhf: {ecc: 67, words: {ecc: YYBBBBYYBB}, signal: {y_offset_hz: 10}}
    each:
      - {id: a, damage: [{at: 3, lane: dx, errors: 2}, {at: ecc, send: 5}], expect: nothing}
      - {id: b, keep_phasing: [dx0, rx1, rx7], send_dots: 6, first_dot: y, expansion: 100 1 2 3 4 127}
      - {id: c, parts: [{noise_s: 1}, {call: m493/self-cancel, cut_after: 9}, {call: this}]}
      - {id: d, sweep: lost-in-rx, editions: [16], bands: [hf]}
