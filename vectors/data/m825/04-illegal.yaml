# Annex 1: calls with one fault each. A receiver may take them or leave them.
version: 1
system: m825
source: text
tags: [illegal]
vectors:
  - id: m825/illegal/request
    title: A request
    like: m825/request
    expect: call-or-nothing
    each:
      - {id: to-a-group, title: in the format of a group call, clauses: [A1/4.1], findings: [A1/4.1], set: {0: 114},
         meaning: {format: 114}, without: [to]}
      - {id: to-all-ships, title: to all ships, clauses: [A1/4.1.3], findings: [A1/4.1.3],
         symbols: 116 103 00 21 79 06 30 103 117, meaning: {format: 116}, without: [to]}
      - {id: address, title: to an address that is not digits, clauses: [A1/5.1], findings: [A1/5.1], set: {3: 100},
         without: [to]}
      - {id: sender, title: from an identity that is not digits, clauses: [A1/7.1], findings: [A1/7.1], set: {9: 126},
         without: [from]}
      - {id: empty, title: with no message, clauses: [A1/8.1], findings: [A1/8.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 117, meaning: {vts_messages: []}}
      - {id: five, title: with five messages, clauses: [A1/8.1], findings: [A1/8.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 109 116 111 108 117,
         meaning: {vts_messages: [report-position, report-course, report-speed, report-name, report-length]}}
      - {id: data, title: with data that it does not take, clauses: [A1/8.1], findings: [A1/8.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 05 117}
      - {id: unused, title: with the unused message 125, clauses: [A1/T4], findings: [A1/T4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 125 117}
      - {id: channel-first, title: with the channel before its 101, clauses: [A1/T4], findings: [A1/T4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 66 101 66 117, meaning: {vts_messages: [switch-channel],
         vts_channel: 66}}
      - {id: no-channel, title: with no channel, clauses: [A1/8.1.2], findings: [A1/8.1.2],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 101 117, meaning: {vts_messages: [switch-channel]}}
      - {id: interval, title: with an interval of two symbols, clauses: [A1/8.1.3], findings: [A1/8.1.3],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 102 00 05 117, meaning: {vts_messages: [report-every]}}
      - {id: destination, title: for destination 02, clauses: [A1/8.1.4], findings: [A1/8.1.4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 113 02 117, meaning: {vts_messages: [report-destination]}}
      - {id: spare-extension, title: with extension 15, clauses: [A1/T5], findings: [A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 104 15 117}
      - {id: bare-104, title: with 104 and no extension, clauses: [A1/T5], findings: [A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 104 117}
      - {id: short-channel, title: with a channel of two digits, clauses: [A1/9.2], findings: [A1/9.2],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 00 87 117, meaning: {vts_messages: [channel]}}
      - {id: long-power, title: with a power of four digits, clauses: [A1/9.3], findings: [A1/9.3],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 01 00 25 117, meaning: {vts_messages: [power]}}
      - {id: corrections-shared, title: with corrections after another message, clauses: [A1/9.4], findings: [A1/9.4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 104 02 102 89 117,
         meaning: {vts_messages: [report-position, corrections], vts_data: [102, 89]}}
      - {id: short-system, title: to change to a system of two digits, clauses: [A1/9.5], findings: [A1/9.5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 03 01 117, meaning: {vts_messages: [activate-system]}}
      - {id: system-shared, title: for other systems and the heading, clauses: [A1/9.6], findings: [A1/9.6],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 04 104 05 117,
         meaning: {vts_messages: [report-other-system, report-heading]}}
      - {id: text-shared, title: with text after another extension, clauses: [A1/9.1], findings: [A1/9.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 05 104 08 79 75 117,
         meaning: {vts_messages: [report-heading, text], vts_text: OK}}
      - {id: long-text, title: with 129 characters of text, clauses: [A1/9.10], findings: [A1/9.10],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 08 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65 65
         65 65 65 117, meaning: {vts_messages: [text]}}
      - {id: bandwidth, title: with a bandwidth digit of 2, clauses: [A1/9.11], findings: [A1/9.11],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 09 20 87 20 117, meaning: {vts_messages: [primary-channel]}}
      - {id: interference, title: with an interference digit of 2, clauses: [A1/9.12], findings: [A1/9.12],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 10 20 88 02 117,
         meaning: {vts_messages: [secondary-channel]}}
      - {id: short-guard, title: with a guard channel and no conditions, clauses: [A1/9.13], findings: [A1/9.13],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 11 10 27 117, meaning: {vts_messages: [guard-channel]}}
      - {id: corner-quadrant, title: with a corner in quadrant 4, clauses: [A1/9.14], findings: [A1/9.14],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 12 45 11 23 00 24 56 117,
         meaning: {vts_messages: [north-east]}}
      - {id: corner-minutes, title: with a corner of 60 minutes, clauses: [A1/9.15], findings: [A1/9.15],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 13 05 16 00 00 24 56 117,
         meaning: {vts_messages: [south-west]}}
      - {id: one-degree, title: with only the degrees of latitude, clauses: [A1/9.16], findings: [A1/9.16],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 14 03 117, meaning: {vts_messages: [region-degrees]}}

  - id: m825/illegal/area
    title: A call to an area
    like: m825/area
    expect: call-or-nothing
    each:
      - {id: category, title: in the safety category, clauses: [A1/6.1], findings: [A1/6.1], set: {12: 108},
         meaning: {category: 108}}
      - {id: course, title: for ships on 360°, clauses: [A1/5.2.1], findings: [A1/5.2.1],
         symbols: 103 43 60 12 74 03 00 82 57 80 06 00 17 00 103 00 21 79 06 30 103 117, without: [vts_area]}
      - {id: minutes, title: with a corner of 60 minutes, clauses: [A1/5.2.3], findings: [A1/5.2.3], set: {2: 76 00},
         without: [vts_area]}
      - {id: pole, title: with a corner beyond the pole, clauses: [A1/5.2.3], findings: [A1/5.2.3], set: {1: 19 10},
         without: [vts_area]}
      - {id: short, title: that ends within its address, clauses: [A1/2.1], findings: [A1/2.1],
         symbols: 103 12 74 03 117, meaning: {vts_messages: []}, without: [vts_area, category, from]}

  - id: m825/illegal/answer
    title: An answer
    like: m825/answer
    expect: call-or-nothing
    each:
      - {id: short-position, title: with no seconds, clauses: [A1/8.1.1], findings: [A1/8.1.1],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 15 03 01 23 40 04 15 56 78 12 34 122,
         meaning: {vts_messages: [position]}}
      - {id: quadrant, title: in quadrant 4, clauses: [A1/8.1.1], findings: [A1/8.1.1],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 45 03 01 23 40 04 15 56 78 12 34 56 122,
         meaning: {vts_messages: [position], time_utc: "12:34", time_second: 56}}
      - {id: hour, title: at 24:00, clauses: [A1/8.1.1], findings: [A1/8.1.1],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 15 03 01 23 40 04 15 56 78 24 00 00 122,
         meaning: {vts_messages: [position], position: {lat: 50.5020567, lon: -4.2594633}, time_second: 0}}
      - {id: type, title: from a ship of type 49, clauses: [A1/8.1.1], findings: [A1/8.1.1],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 15 03 01 23 40 04 15 56 78 12 34 56 49 122,
         meaning: {vts_messages: [position], position: {lat: 50.5020567, lon: -4.2594633}, time_utc: "12:34",
         time_second: 56}}
      - {id: eta, title: with 60 minutes to go, clauses: [A1/8.1.5], findings: [A1/8.1.5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 114 00 15 03 01 23 40 04 15 56 78 07 01 60 122,
         meaning: {vts_messages: [destination], destination_kind: 0, destination: {lat: 50.5020567, lon: -4.2594633},
         waypoint_number: 7}}
      - {id: long-name, title: with a name of 21 letters, clauses: [A1/8.1.6], findings: [A1/8.1.6],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29
         30 31 122, meaning: {vts_messages: [name]}}
      - {id: letter-10, title: with the unused letter 10, clauses: [A1/8.1.6], findings: [A1/8.1.6],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 11 10 122, meaning: {vts_messages: [name]}}
      - {id: course, title: with a course of 361°, clauses: [A1/8.1.7], findings: [A1/8.1.7],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 119 03 61 122, meaning: {vts_messages: [course]}}
      - {id: short-speed, title: with a speed of one symbol, clauses: [A1/8.1.8], findings: [A1/8.1.8],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 120 12 122, meaning: {vts_messages: [speed]}}
      - {id: two-126s, title: with a 126 for each symbol of the speed, clauses: [A1/8.1.8], findings: [A1/8.1.8],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 120 126 126 122, meaning: {vts_messages: [speed]}}
      - {id: letter-42, title: with a letter beyond the table, clauses: [A1/8.1.9], findings: [A1/8.1.9],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 121 30 42 122, meaning: {vts_messages: [next-port]}}
      - {id: long-draught, title: with a draught of three symbols, clauses: [A1/8.1.10], findings: [A1/8.1.10],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 123 00 06 40 122, meaning: {vts_messages: [draught]}}
      - {id: no-length, title: with no length, clauses: [A1/8.1.11], findings: [A1/8.1.11],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 124 122, meaning: {vts_messages: [length]}}
      - {id: heading, title: with a heading of 360.0°, clauses: [A1/9.7], findings: [A1/9.7],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 05 36 00 122, meaning: {vts_messages: [heading]}}
      - {id: side, title: with an antenna on side 2, clauses: [A1/9.8], findings: [A1/9.8],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 06 20 35 18 75 122, meaning: {vts_messages: [antenna],
         antenna_aft_m: 187.5}}
      - {id: short-beam, title: with a beam of one symbol, clauses: [A1/9.9], findings: [A1/9.9],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 07 20 122, meaning: {vts_messages: [beam]}}
