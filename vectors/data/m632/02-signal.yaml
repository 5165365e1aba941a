# Errors in a beacon's frame, and its signal at each limit. Bits 0-19 are the synchronisation word,
# 20-119 the message and 120-159 the parity.
version: 1
system: m632
source: text
vectors:
  - id: m632/errors
    title: Up to five errors are corrected
    like: m632/standard
    clauses: [A1/AP2]
    each:
      - {id: first, title: the first bit of the message, flip: [20]}
      - {id: last, title: the last bit of the parity, flip: [159]}
      - {id: two, title: both hemispheres, flip: [50, 51]}
      - {id: three, title: one of which would mark high resolution, flip: [99, 110, 118]}
      - {id: four, title: across the end of the message, flip: [118, 119, 120, 121]}
      - {id: five-spread, title: five far apart, flip: [20, 57, 88, 119, 159]}
      - {id: five-together, title: five in a row, flip: [45, 46, 47, 48, 49]}
      - {id: five-in-parity, title: five in the parity, flip: [120, 129, 138, 147, 156]}

  - id: m632/too-many-errors
    title: A frame that is more than five bits from every word of the code
    like: m632/standard
    clauses: [A1/AP2]
    each:
      # A receiver with soft bits or a list may still find the right message.
      - {id: six, title: six errors, flip: [22, 41, 63, 80, 104, 133], expect: call-or-nothing}
      - {id: many, title: twenty errors, expect: nothing,
         flip: [21, 26, 33, 38, 44, 52, 59, 67, 71, 78, 85, 93, 97, 106, 113, 122, 131, 140, 149, 157]}

  - id: m632/sync-error
    title: An error in the synchronisation word
    like: m632/standard
    clauses: [A1/T2]
    advisory: true
    flip: [9]

  - id: m632/combined
    title: Three frames with six errors each, no two in one place
    note: Only a receiver that combines the repeats can read it. The text does not ask for that.
    like: m632/standard
    clauses: [A1/F1, A1/AP2]
    advisory: true
    parts:
      - {call: this, flip: [22, 41, 63, 80, 104, 133]}
      - {call: this, flip: [25, 48, 66, 91, 117, 150]}
      - {call: this, flip: [30, 55, 74, 99, 126, 158]}

  - id: m632/new-position
    title: The message changes from one frame to the next
    clauses: [A1/F1]
    advisory: true
    parts: [{call: m632/standard}, {call: m632/standard}, {call: m632/high-resolution}, {call: m632/high-resolution}]

  - id: m632/cut-off
    title: The signal ends within the message
    like: m632/standard
    clauses: [A1/12]
    parts: [{call: this, cut_after: 70, expect: nothing}, {silence_s: 3}]

  - id: m632/no-frame
    title: Keying with no frame in it
    like: m632/standard
    clauses: [A1/T2]
    parts: [{dots_s: 6}, {b_s: 6}, {noise_s: 2}]

  - id: m632/signal
    title: The signal is at a limit
    like: m632/standard
    each:
      - {id: phase-jumps, title: no continuity of phase, clauses: [A1/1], signal: {phase_jumps: true}}
      - {id: wide, title: 121.2 Hz of deviation, clauses: [A1/3], signal: {y_offset_hz: 1.2, b_offset_hz: -1.2}}
      - {id: narrow, title: 118.8 Hz of deviation, clauses: [A1/3], signal: {y_offset_hz: -1.2, b_offset_hz: 1.2}}
      - {id: fast, title: 2 ppm fast, clauses: [A1/4, A1/14], signal: {rate_ppm: 2, delay_bits: 0.3}}
      - {id: slow, title: 2 ppm slow, clauses: [A1/4, A1/14], signal: {rate_ppm: -2, delay_bits: 0.6}}
      - {id: drift, title: a carrier that rises 32.4 Hz a minute, clauses: [A1/6], signal: {drift_hz_per_s: 0.54}}
      - {id: switching, title: 1.5 ms from tone to tone, clauses: [A1/7], signal: {glide_ms: 1.5}}

  - id: m632/carrier
    title: The carrier is elsewhere in the passband
    note: A beacon may be anywhere in its band, but the tuning may be the work of another stage.
    like: m632/standard
    clauses: [A1/2]
    advisory: true
    each:
      - {id: low, title: at 807 Hz, signal: {y_offset_hz: -893, b_offset_hz: -893}}
      - {id: high, title: at 2437 Hz, signal: {y_offset_hz: 737, b_offset_hz: 737}}
