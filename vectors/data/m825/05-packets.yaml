# Annex 2: every command of Tables 6 and 7, and every request of Table 8. `ecc` is the checksum.
version: 1
system: m825
source: text
framing: m825-packet
tags: [fast]
vectors:
  - id: m825/fast/poll
    title: A poll of three transponders of group 7
    clauses: [A2/3.1, A2/2, A2/T6]
    bands: [vhf]
    symbols: 100 04 07 03 12 40
    ecc: 64
    meaning: {vts_command: poll, vts_group: 7, polled_sequences: [3, 12, 40]}
    bits: >-
      BYBYBYBYBY BYBYBYBYBY YBYYYYYBBY YBYYYYYBBY YBYYYYYBBY YBYYYYYBBY BBYBBYYYBB BBYBBBBYYB
      YYYBBBBYBB YYBBBBBYBY BBYYBBBYBY BBBYBYBYBY BBBBBBYYYB

  - id: m825/fast/text-from-centre
    title: Block 1 of 2 of a text from the centre
    clauses: [A2/3.2, A2/T6]
    bands: [vhf]
    symbols: 102 13 07 12 02 01 83 108 111 119 32 100 111 119 110
    ecc: 118
    meaning: {vts_command: text-from-centre, vts_group: 7, vts_sequence: 12, text_blocks: 2, text_block: 1,
       vts_text: Slow down}

  - id: m825/fast/assign
    title: A new channel, group, sequence number and power
    clauses: [A2/3.3, A2/T6]
    bands: [vhf]
    symbols: 104 07 07 12 20 88 09 110 01
    ecc: 78
    meaning: {vts_command: assign, vts_group: 7, vts_sequence: 12, vts_channel: 2088, new_group: 9, new_sequence: 110,
       power_w: 1}

  - id: m825/fast/relayed-text
    title: Text from another transponder, in no stated form
    clauses: [A2/T6]
    bands: [vhf]
    symbols: 106 04 07 12 79 75
    ecc: 97
    meaning: {vts_command: relayed-text, vts_data: [7, 12, 79, 75]}

  - id: m825/fast/leave
    title: Back to channel 70
    clauses: [A2/3.4, A2/T6]
    bands: [vhf]
    symbols: 108 02 07 12
    ecc: 101
    meaning: {vts_command: leave, vts_group: 7, vts_sequence: 12}

  - id: m825/fast/port-data
    title: Port data
    clauses: [A2/3.5, A2/T6]
    bands: [vhf]
    symbols: 109 04 00 127 64 03
    ecc: 85
    meaning: {vts_command: port-data, vts_data: [0, 127, 64, 3]}

  - id: m825/fast/weather
    title: Weather data that looks like the start of a packet
    clauses: [A2/3.6, A2/T6]
    bands: [vhf]
    symbols: 110 09 42 42 125 125 125 125 108 02 07
    ecc: 14
    meaning: {vts_command: weather, vts_data: [42, 42, 125, 125, 125, 125, 108, 2, 7]}

  - id: m825/fast/ship-data
    title: The static data of a ship that is not in the fast mode
    clauses: [A2/3.7, A2/T6]
    bands: [vhf]
    symbols: 120 36 126 00 21 73 45 68 90 29 15 11 41 15 29 13 11 26 15 41 41 41 41 41 41 41 41 41 41 69 02 64 00 64
       10 35 18 75
    ecc: 75
    meaning: {vts_command: ship-data, vts_group: 126, vts_sequence: 0, from: "217345689", ship_name: SEA ESCAPE,
       ship_type: 69, length_m: 264, draught_m: 6.4, antenna_starboard_m: 3.5, antenna_aft_m: 187.5}

  - id: m825/fast/acknowledge-request
    title: The centre acknowledges request 1
    clauses: [A2/3.8, A2/T6]
    bands: [vhf]
    symbols: 122 03 07 12 01
    ecc: 115
    meaning: {vts_command: acknowledge-request, vts_group: 7, vts_sequence: 12, vts_request: 1}

  - id: m825/fast/corrections
    title: Differential corrections
    clauses: [A2/3.9, A2/T6]
    bands: [vhf]
    symbols: 124 05 102 89 104 117 64
    ecc: 27
    meaning: {vts_command: corrections, vts_data: [102, 89, 104, 117, 64]}

  - id: m825/fast/reply
    title: A reply to a poll, 25 symbols long on air
    clauses: [A2/4.1, A2/2, A2/6.1, A2/T7]
    bands: [vhf]
    symbols: 101 12 01 15 03 01 23 40 04 15 56 78 27 53 27 18 01 22
    ecc: 23
    meaning: {vts_command: reply, vts_sequence: 12, vts_request: 0, low_power: 0, fix_quality: 1,
       position: {lat: 50.5020567, lon: -4.2594633}, course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2}
    bits: >-
      BYBYBYBYBY BYBYBYBYBY YBYYYYYBBY YBYYYYYBBY YBYYYYYBBY YBYYYYYBBY YBYBBYYBYY BBYYBBBYBY
      YBBBBBBYYB YYYYBBBBYY YYBBBBBYBY YBBBBBBYYB YYYBYBBBYY BBBYBYBYBY BBYBBBBYYB YYYYBBBBYY
      BBBYYYBYBB BYYYBBYBYY YYBYYBBBYY YBYBYYBBYY YYBYYBBBYY BYBBYBBYBY YBBBBBBYYB BYYBYBBYBB
      YYYBYBBBYY

  - id: m825/fast/text-to-centre
    title: A block of text for the centre
    clauses: [A2/4.2, A2/T7]
    bands: [vhf]
    symbols: 103 14 07 12 01 01 78 101 101 100 32 97 32 116 117 103
    ecc: 79
    meaning: {vts_command: text-to-centre, vts_group: 7, vts_sequence: 12, text_blocks: 1, text_block: 1,
       vts_text: Need a tug}

  - id: m825/fast/text-to-ship
    title: A block of text for another transponder
    clauses: [A2/4.3, A2/T7]
    bands: [vhf]
    symbols: 105 16 09 03 07 12 03 02 79 118 101 114 116 97 107 105 110 103
    ecc: 73
    meaning: {vts_command: text-to-ship, vts_group: 9, vts_sequence: 3, to_group: 7, to_sequence: 12, text_blocks: 3,
       text_block: 2, vts_text: Overtaking}

  - id: m825/fast/particulars
    title: A ship's particulars
    clauses: [A2/4.4, A2/T7]
    bands: [vhf]
    symbols: 107 62 07 12 29 15 11 41 15 29 13 11 26 15 41 41 41 41 41 41 41 41 41 41 30 11 23 26 11 41 41 41 41 41 41
       41 41 41 41 41 41 41 41 41 13 04 34 35 09 41 41 41 41 41 00 64 02 64 02 05 10 35 18 75
    ecc: 8
    meaning: {vts_command: particulars, vts_group: 7, vts_sequence: 12, ship_name: SEA ESCAPE, next_port: TAMPA,
       second_identity: C4XY9, draught_m: 6.4, length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5,
       antenna_aft_m: 187.5}

  - id: m825/fast/position-broadcast
    title: A position from ship to ship
    clauses: [A2/4.5, A2/T7]
    bands: [vhf]
    symbols: 111 26 09 81 75 40 01 15 03 01 23 40 04 15 56 78 27 53 27 18 01 22 12 34 56
    ecc: 38
    meaning: {vts_command: position-broadcast, from: "260981754", vts_request: 0, low_power: 0, fix_quality: 1,
       position: {lat: 50.5020567, lon: -4.2594633}, course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2,
       time_utc: "12:34", time_second: 56}

  - id: m825/fast/text-broadcast
    title: Text from ship to ship
    clauses: [A2/4.6, A2/T7]
    bands: [vhf]
    symbols: 115 26 09 81 75 40 01 15 03 01 23 40 04 15 56 78 27 53 27 18 01 22 12 34 56 12 80 111 114 116 32 116 111
       32 112 111 114 116
    ecc: 13
    meaning: {vts_command: text-broadcast, from: "260981754", vts_request: 0, low_power: 0, fix_quality: 1,
       position: {lat: 50.5020567, lon: -4.2594633}, course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2,
       time_utc: "12:34", time_second: 56, vts_text: Port to port}

  - id: m825/fast/static-broadcast
    title: A position with the ship's particulars
    clauses: [A2/4.7, A2/T7]
    bands: [vhf]
    symbols: 117 26 09 81 75 40 01 15 03 01 23 40 04 15 56 78 27 53 27 18 01 22 12 34 56 29 15 11 41 15 29 13 11 26 15
       41 41 41 41 41 41 41 41 41 41 30 11 23 26 11 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 13 04 34 35 09 41 41
       41 41 41 00 64 02 64 02 05 10 35 18 75
    ecc: 106
    meaning: {vts_command: static-broadcast, from: "260981754", vts_request: 0, low_power: 0, fix_quality: 1,
       position: {lat: 50.5020567, lon: -4.2594633}, course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2,
       time_utc: "12:34", time_second: 56, ship_name: SEA ESCAPE, next_port: TAMPA, second_identity: C4XY9,
       draught_m: 6.4, length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5, antenna_aft_m: 187.5}

  - id: m825/fast/acknowledge-broadcast
    title: A ship acknowledges broadcast text
    clauses: [A2/4.8, A2/T7]
    bands: [vhf]
    symbols: 121 26 09 81 75 40 01 15 03 01 23 40 04 15 56 78 27 53 27 18 01 22 12 34 56 21 73 45 68 90
    ecc: 95
    meaning: {vts_command: acknowledge-broadcast, from: "260981754", vts_request: 0, low_power: 0, fix_quality: 1,
       position: {lat: 50.5020567, lon: -4.2594633}, course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2,
       time_utc: "12:34", time_second: 56, to: "217345689"}

  - id: m825/fast/acknowledge-text
    title: A transponder acknowledges relayed text
    clauses: [A2/4.9, A2/T7]
    bands: [vhf]
    symbols: 123 03 07 12 106
    ecc: 25
    meaning: {vts_command: acknowledge-text, vts_group: 7, vts_sequence: 12, acknowledged_command: 106}

  - id: m825/fast/acknowledge-text/block
    title: A transponder acknowledges block 2 from the centre
    like: m825/fast/acknowledge-text
    clauses: [A2/3.2, A2/4.9]
    symbols: 123 04 07 12 102 02
    meaning: {acknowledged_command: 102, text_block: 2}

  - id: m825/fast/acknowledge-request/block
    title: The centre acknowledges block 1
    like: m825/fast/acknowledge-request
    clauses: [A2/3.8, A2/4.2]
    symbols: 122 04 07 12 01 01
    meaning: {vts_data: [1]}

  - id: m825/fast/poll/longest
    title: A poll of 120 transponders
    like: m825/fast/poll
    clauses: [A2/3.1]
    symbols: 100 121 07 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
       32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68
       69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103
       104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120
    meaning: {polled_sequences: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23,
       24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
       52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79,
       80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105,
       106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120]}

  - id: m825/fast/text-from-centre/longest
    title: A block of 120 characters
    like: m825/fast/text-from-centre
    clauses: [A2/3.2]
    symbols: 102 124 07 12 02 01 84 117 103 32 119 97 110 116 101 100 32 97 116 32 98 101 114 116 104 32 52 46 32 84
       117 103 32 119 97 110 116 101 100 32 97 116 32 98 101 114 116 104 32 52 46 32 84 117 103 32 119 97 110 116 101
       100 32 97 116 32 98 101 114 116 104 32 52 46 32 84 117 103 32 119 97 110 116 101 100 32 97 116 32 98 101 114
       116 104 32 52 46 32 84 117 103 32 119 97 110 116 101 100 32 97 116 32 98 101 114 116 104 32 52 46 32 84 117 103
       32 33
    meaning: {vts_text: Tug wanted at berth 4. Tug wanted at berth 4. Tug wanted at berth 4. Tug wanted at berth 4.
       Tug wanted at berth 4. Tug !}

  - id: m825/fast/status
    title: The status symbol
    like: m825/fast/reply
    clauses: [A2/4.1]
    each:
      - {id: corrected, title: a corrected position, set: {2: 03}, meaning: {fix_quality: 3}, focus: [fix_quality]}
      - {id: low-power, title: low power, set: {2: 05}, meaning: {low_power: 1}, focus: [low_power]}
      - {id: no-position, title: no position, set: {2: 00 126 126 126 126 126 126 126 126 126},
         meaning: {fix_quality: 0, position: null}}
      - {id: stale-position, title: no position whatever the digits, set: {2: 00}, meaning: {fix_quality: 0,
         position: null}, tags: [receive-only], expect: call-or-nothing}
      - {id: request-1, title: text for the centre, clauses: [A2/5.1, A2/5, A2/T8], set: {2: 09},
         meaning: {vts_request: 1}, focus: [vts_request]}
      - {id: request-2, title: text for a ship, clauses: [A2/5.2, A2/T8], set: {2: 17}, meaning: {vts_request: 2},
         focus: [vts_request]}
      - {id: request-3, title: data on all ships, clauses: [A2/5.3, A2/T8], set: {2: 25}, meaning: {vts_request: 3},
         focus: [vts_request]}
      - {id: request-4, title: its own data with every other bit set, clauses: [A2/T8], set: {2: 39},
         meaning: {vts_request: 4, low_power: 1, fix_quality: 3}, focus: [vts_request]}

  - id: m825/fast/signal
    title: A reply
    like: m825/fast/reply
    clauses: [A2/2]
    each:
      - {id: high, title: with both tones 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: with both tones 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}
      - {id: half-bit, title: half a bit later, signal: {delay_bits: 0.5}}
      - {id: phase-jumps, title: with no continuous phase, signal: {phase_jumps: true}, advisory: true}
      - {id: dot-error, title: with an error in the dots, flip: [15]}
      - {id: mark-error, title: with an error in the first mark, flip: [22], advisory: true}
      - {id: wrong-checksum, title: with a wrong checksum, flip: [240, 243], expect: nothing}
      - {id: wrong-digits, title: with two wrong digits, flip: [110, 111], expect: nothing}
      - {id: lost-symbol, title: with a word that fails its check, flip: [112], expect: call-or-nothing}
      - {id: cut-short, title: after one that is cut short, parts: [{call: this, cut_after: 140}, {silence_s: 0.03},
         {call: this}]}

  - id: m825/fast/round
    title: A poll and two replies, a turn-round apart
    like: m825/fast/reply
    clauses: [A2/6]
    set: {1: 03}
    meaning: {vts_sequence: 3}
    parts: [{call: m825/fast/poll}, {silence_s: 0.029993}, {call: this}, {silence_s: 0.029993}, {call: m825/fast/reply}]

  - id: m825/fast/illegal/poll
    title: A poll
    like: m825/fast/poll
    tags: [illegal]
    expect: call-or-nothing
    each:
      - {id: command, title: with the command 112, clauses: [A2/2], findings: [A2/2], set: {0: 112},
         without: [vts_command, vts_group, polled_sequences]}
      - {id: count, title: with a count one too high, clauses: [A2/3.1], findings: [A2/3.1], set: {1: 05}}
      - {id: nobody, title: of nobody, clauses: [A2/3.1], findings: [A2/3.1], symbols: 100 01 07, without: [vts_group,
         polled_sequences]}
      - {id: too-many, title: of 121 transponders, clauses: [A2/3.1], findings: [A2/3.1],
         symbols: 100 122 07 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30
         31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66
         67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101
         102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121, without: [vts_group,
         polled_sequences]}

  - id: m825/fast/illegal/reply
    title: A reply
    like: m825/fast/reply
    tags: [illegal]
    expect: call-or-nothing
    each:
      - {id: quality, title: with a position of quality 2, clauses: [A2/4.1], findings: [A2/4.1], set: {2: 02},
         meaning: {fix_quality: 2}}
      - {id: request, title: with request 5, clauses: [A2/T8], findings: [A2/T8], set: {2: 41},
         meaning: {vts_request: 5}}
      - {id: quadrant, title: in quadrant 4, clauses: [A2/4.1], findings: [A2/4.1], set: {3: 45}, without: [position]}
      - {id: course, title: with a course of 360.1°, clauses: [A2/4.1], findings: [A2/4.1], set: {12: 36 01},
         without: [course_deg]}

  - id: m825/fast/illegal/text
    title: Text for the centre
    like: m825/fast/text-to-centre
    tags: [illegal]
    expect: call-or-nothing
    each:
      - {id: block, title: in block 2 of 1, clauses: [A2/4.2], findings: [A2/4.2], set: {5: 02},
         meaning: {text_block: 2}}
      - {id: too-long, title: of 121 characters in a block, clauses: [A2/4.2], findings: [A2/4.2],
         symbols: 103 125 07 12 01 01 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65, without: [vts_group, vts_sequence,
         text_blocks, text_block, vts_text]}

  - id: m825/fast/illegal/particulars
    title: Particulars with the unused letter 10
    like: m825/fast/particulars
    clauses: [A2/4.4]
    findings: [A2/4.4]
    tags: [illegal]
    set: {4: 10}
    without: [ship_name]
    expect: call-or-nothing
