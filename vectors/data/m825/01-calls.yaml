# Annex 1: the three kinds of call, their addresses and their frame.
version: 1
system: m825
source: text
vectors:
  - id: m825/request
    title: A centre asks one ship for its position
    clauses: [A1/4.1.2, A1/4.1, A1/5.1, A1/6.1, A1/7.1, A1/10.1, A1/11.1, A1/3.1, A1/T4]
    bands: [vhf]
    symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 117
    ecc: 110
    dots: 20
    meaning: {format: 120, to: "260981754", category: 103, from: "002179063", vts_messages: [report-position], eos: 117}

  - id: m825/answer
    title: A ship acknowledges a call
    clauses: [A1/10.1, A1/4.1.2, A1/T4]
    bands: [vhf]
    symbols: 120 00 21 79 06 30 103 26 09 81 75 40 110 122
    ecc: 104
    meaning: {format: 120, to: "002179063", category: 103, from: "260981754", vts_messages: [acknowledged], eos: 122}

  - id: m825/broadcast
    title: A centre tells all ships to use channel 66
    clauses: [A1/4.1.3, A1/8.1.2, A1/10.1]
    bands: [vhf]
    symbols: 116 103 00 21 79 06 30 101 66 127
    ecc: 9
    meaning: {format: 116, category: 103, from: "002179063", vts_messages: [switch-channel], vts_channel: 66, eos: 127}

  - id: m825/area
    title: The text's own area, 6' by 17' from 27°40.30'N 082°57.80'W
    clauses: [A1/5.2.4, A1/4.1.1, A1/5.2, A1/5.2.3]
    bands: [vhf]
    symbols: 103 12 74 03 00 82 57 80 06 00 17 00 103 00 21 79 06 30 103 117
    ecc: 57
    meaning: {format: 103, vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17}, category: 103,
       from: "002179063", vts_messages: [report-position], eos: 117}

  - id: m825/area
    title: An area
    like: m825/area
    focus: [vts_area]
    each:
      - {id: north-east, title: in quadrant 0, clauses: [A1/5.2.3.1], set: {1: 02},
         meaning: {vts_area: {lat: 27.6716667, lon: 82.9633333, height_min: 6, width_min: 17}}}
      - {id: south-east, title: in quadrant 2, clauses: [A1/5.2.3.1], set: {1: 22},
         meaning: {vts_area: {lat: -27.6716667, lon: 82.9633333, height_min: 6, width_min: 17}}}
      - {id: south-west, title: in quadrant 3, clauses: [A1/5.2.3.1], set: {1: 32},
         meaning: {vts_area: {lat: -27.6716667, lon: -82.9633333, height_min: 6, width_min: 17}}}
      - {id: latitude, title: at 89°59.99'N, clauses: [A1/5.2.3.2], set: {1: 18 95 99 90},
         meaning: {vts_area: {lat: 89.9998333, lon: -82.9633333, height_min: 6, width_min: 17}}}
      - {id: longitude, title: at 179°59.99'W, clauses: [A1/5.2.3.3], set: {4: 01 79 59 99},
         meaning: {vts_area: {lat: 27.6716667, lon: -179.9998333, height_min: 6, width_min: 17}}}
      - {id: height, title: 99.99' high, clauses: [A1/5.2.3.4], set: {8: 99 99}, meaning: {vts_area: {lat: 27.6716667,
         lon: -82.9633333, height_min: 99.99, width_min: 17}}}
      - {id: width, title: 0.01' wide, clauses: [A1/5.2.3.5], set: {10: 00 01}, meaning: {vts_area: {lat: 27.6716667,
         lon: -82.9633333, height_min: 6, width_min: 0.01}}}
      - {id: course-040, title: ships on 040°, clauses: [A1/5.2.1], symbols: 103 40 40 12 74 03 00 82 57 80 06 00 17
         00 103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, course_deg: 40}}}
      - {id: course-205, title: ships on 205°, clauses: [A1/5.2.1], symbols: 103 42 05 12 74 03 00 82 57 80 06 00 17
         00 103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, course_deg: 205}}}
      - {id: course-000, title: ships on 000°, clauses: [A1/5.2.1], symbols: 103 40 00 12 74 03 00 82 57 80 06 00 17
         00 103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, course_deg: 0}}}
      - {id: course-359, title: ships on 359°, clauses: [A1/5.2.1], symbols: 103 43 59 12 74 03 00 82 57 80 06 00 17
         00 103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, course_deg: 359}}}
      - {id: pilots, title: pilot boats, clauses: [A1/5.2.2, A1/T3], symbols: 103 50 12 74 03 00 82 57 80 06 00 17 00
         103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, ship_type: 50}}}
      - {id: tankers, title: all tankers, clauses: [A1/5.2.2, A1/T3], symbols: 103 80 12 74 03 00 82 57 80 06 00 17 00
         103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, ship_type: 80}}}
      - {id: deep-tankers, title: tankers constrained by their draught, clauses: [A1/5.2.2, A1/T3],
         symbols: 103 87 12 74 03 00 82 57 80 06 00 17 00 103 00 21 79 06 30 103 117,
         meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17, ship_type: 87}}}
      - {id: others, title: other ships, clauses: [A1/5.2.2, A1/T3], symbols: 103 99 12 74 03 00 82 57 80 06 00 17 00
         103 00 21 79 06 30 103 117, meaning: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6,
         width_min: 17, ship_type: 99}}}

  - id: m825/bits
    title: Every bit of a call
    like: m825/request
    clauses: [A1/T2, A1/2.1, A1/1.1, A1/3.1]
    bits: >-
      YBYYYYYBBY YYYYBYYBBY YBYYYYYBBY BYYYBYYBYB YBYYYYYBBY YBYYBYYBYB YBYYYYYBBY BBYYBYYBYY
      YBYYYYYBBY YYBYBYYBYB YBYYYYYBBY BYBYBYYBYY BBBYYYYBYY YBBYBYYBYY BBBYYYYBYY BBBYBYYYBB
      BYBYYBBYBB BBBYYYYBYY YBBYBBBYBY BBBYYYYBYY YBBBYBYYBB BYBYYBBYBB YYBYBBYBYY YBBYBBBYBY
      BBBYBYBYBY YBBBYBYYBB YYYBBYYBYB YYBYBBYBYY BBBBBBBYYY BBBYBYBYBY YBYBYBBYBB YYYBBYYBYB
      YYYYBBYBYB BBBBBBBYYY BYYBBBBYBY YBYBYBBYBB BYYYYBBBYY YYYYBBYBYB YYYBBYYBYB BYYBBBBYBY
      YBYBYYYBYB BYYYYBBBYY BYYYBYYBYB YYYBBYYBYB YBYBYYYBYB YBYBYYYBYB YBYBYYYBYB BYYYBYYBYB

  - id: m825/errors
    title: Errors
    like: m825/area
    clauses: [A1/2.1]
    each:
      - {id: lost-in-dx, title: DX copies are lost, damage: [{at: format-1, lane: dx}, {at: 1, lane: dx}, {at: 18,
         lane: dx}, {at: eos, lane: dx}]}
      - {id: lost-in-rx, title: RX copies are lost, damage: [{at: format-2, lane: rx}, {at: 12, lane: rx}, {at: ecc,
         lane: rx}]}
      - {id: least-phasing, title: three phasing characters are whole, clauses: [A1/3.1], keep_phasing: [dx1, dx4, rx6]}
      - {id: wrong-ecc, title: the ECC is wrong, clauses: [A1/11.1], damage: [{at: ecc, send: 0}], expect: nothing}
      - {id: wrong-digits, title: two digits are wrong, clauses: [A1/11.1], damage: [{at: 4, send: 1}], expect: nothing}

  - id: m825/tones
    title: The tones at their tolerance
    like: m825/request
    clauses: [A1/1.1]
    each:
      - {id: high, title: both 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: both 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}
