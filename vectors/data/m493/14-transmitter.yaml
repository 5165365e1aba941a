# The tones and rate of a real transmitter. These are played only in real time.
version: 1
tags: [measured]
scenarios:
  - id: m493/transmitter/reply
    title: The tones and rate of an automatic reply
    clauses: [A1/1.3.2, A1/1.3.1]
    editions: [16]
    classes: [a, d, e, h, coast]
    needs: [automatic-replies]
    control: m493/answer/test
    steps:
      - {send: m493/test, with: {to: own}}
      - expect: {from: own}

  - id: m493/transmitter/call
    title: The tones and rate of a routine call
    clauses: [A1/1.3.2, A1/1.3.1]
    classes: [d, e, a, h, coast]
    control: m493/call/routine
    steps:
      - {do: call, call: m493/individual, with: {to: "217345689"}}
      - expect: {from: own}

  - id: m493/transmitter/alert
    title: The tones and rate of a distress alert
    clauses: [A1/1.3.2, A1/1.3.1]
    classes: [b]
    steps:
      - do: distress
      - {expect: {from: own}, count: [1, 30]}

  - id: m493/transmitter/man-overboard
    title: The tones and rate of a man-overboard alert
    clauses: [A1/1.3.2, A1/1.3.1]
    editions: [16]
    classes: [m]
    steps:
      - do: activate
      - {expect: {from: own}, count: [1, 5]}
