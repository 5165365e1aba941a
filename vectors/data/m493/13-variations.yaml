# What is done to every type of call. The rows are made by rule from the catalogue.
version: 1
source: generated
vectors:
  - id: m493/values
    like_each: catalogue
    tags: [fields, values]
    sweep: boundary-values

  - id: m493/unassigned-in
    title: An unassigned symbol
    like_each: catalogue
    clauses: [A1/T3]
    tags: [illegal]
    when: it has an unassigned symbol
    sweep: unassigned-symbols

  - id: m493/pairs
    title: Two calls
    like_each: catalogue
    tags: [traffic, pairs]
    when: it follows another call
    rivals: [m493/two-calls/in-step]
    sweep: pairs

  - id: m493/wrong-ecc-in
    title: The ECC is wrong
    like_each: catalogue
    clauses: [A1/10.1, A1/10.2]
    tags: [errors]
    when: its ECC does not match its symbols
    damage: [{at: ecc, invert: 9}]
    expect: nothing

  - id: m493/lost-by-turns
    title: One copy of every character is lost
    like_each: catalogue
    clauses: [A1/1.2.1, A1/1.2]
    tags: [errors]
    when: one copy each of several characters is lost
    rivals: [m493/lost-in-dx/individual/09, m493/lost-in-rx/individual/09]
    sweep: lost-by-turns
