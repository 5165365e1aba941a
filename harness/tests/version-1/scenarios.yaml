version: 1
scenarios:
  - id: seed/two
    title: Two
    clauses: [A1/8.1]
    classes: [a, d]
    steps:
      - position: {lat: 1, lon: -2}
      - {do: distress, choose: {nature: 101}}
      - {expect: {from: own, position: null}, count: [1, 5], no_gap: true, mark: first}
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature], damage: [{at: 2}]}
      - {do: call, call: m493/relay-to-coast}
      - {signal: line, within: [{since: first-start, min_s: 1, max_s: 2, limit: mine}]}
      - {busy: 2, bands: [vhf]}
      - sound: no-alarm
      - silence: 3
