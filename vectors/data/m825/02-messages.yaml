# Annex 1: every row of Tables 1, 3 and 4. Values are those of the text's examples where it has one.
version: 1
system: m825
source: text
vectors:
  - id: m825/ask
    title: A request
    like: m825/request
    clauses: [A1/T4]
    focus: [vts_messages]
    each:
      - {id: channel, title: use channel 66, clauses: [A1/8.1.2, A1/T4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 101 66 117, meaning: {vts_messages: [switch-channel],
         vts_channel: 66}, focus: [vts_channel]}
      - {id: every, title: report every 2 minutes, clauses: [A1/8.1.3, A1/T4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 102 02 117, meaning: {vts_messages: [report-every],
         interval_min: 2}, focus: [interval_min]}
      - {id: every-99, title: report every 99 minutes, clauses: [A1/8.1.3],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 102 99 117, meaning: {vts_messages: [report-every],
         interval_min: 99}, focus: [interval_min]}
      - {id: stop, title: stop reporting, clauses: [A1/8.1.3], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 102 00
         117, meaning: {vts_messages: [report-every], interval_min: 0}, focus: [interval_min]}
      - {id: next-port, title: the next port, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 106 117,
         meaning: {vts_messages: [report-next-port]}}
      - {id: length, title: the length, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 108 117,
         meaning: {vts_messages: [report-length]}}
      - {id: course, title: the course, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 109 117,
         meaning: {vts_messages: [report-course]}}
      - {id: name, title: the name, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 111 117,
         meaning: {vts_messages: [report-name]}}
      - {id: acknowledge, title: an acknowledgement, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 112 117,
         meaning: {vts_messages: [acknowledge]}}
      - {id: destination, title: the destination, clauses: [A1/8.1.4, A1/T4],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 113 00 117, meaning: {vts_messages: [report-destination],
         destination_kind: 0}, focus: [destination_kind]}
      - {id: waypoint, title: the next waypoint, clauses: [A1/8.1.4], symbols: 120 26 09 81 75 40 103 00 21 79 06 30
         113 01 117, meaning: {vts_messages: [report-destination], destination_kind: 1}, focus: [destination_kind]}
      - {id: speed, title: the speed, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 116 117,
         meaning: {vts_messages: [report-speed]}}
      - {id: draught, title: the draught, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 118 117,
         meaning: {vts_messages: [report-draught]}}
      - {id: four, title: four things at once, clauses: [A1/8.1], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103
         109 116 111 117, meaning: {vts_messages: [report-position, report-course, report-speed, report-name]}}

  - id: m825/position
    title: A position at 50°30.1234'N 004°15.5678'W, fixed at 12:34:56
    like: m825/answer
    clauses: [A1/8.1.1, A1/T4]
    symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 15 03 01 23 40 04 15 56 78 12 34 56 122
    meaning: {vts_messages: [position], position: {lat: 50.5020567, lon: -4.2594633}, time_utc: "12:34",
       time_second: 56}

  - id: m825/position
    title: A position
    like: m825/position
    focus: [position]
    each:
      - {id: north-east, title: in quadrant 0, clauses: [A1/8.1.1.1], set: {13: 05},
         meaning: {position: {lat: 50.5020567, lon: 4.2594633}}}
      - {id: south-east, title: in quadrant 2, clauses: [A1/8.1.1.1], set: {13: 25},
         meaning: {position: {lat: -50.5020567, lon: 4.2594633}}}
      - {id: south-west, title: in quadrant 3, clauses: [A1/8.1.1.1], set: {13: 35},
         meaning: {position: {lat: -50.5020567, lon: -4.2594633}}}
      - {id: latitude, title: at 09°59.9999'N, clauses: [A1/8.1.1.2], set: {13: 10 95 99 99 90},
         meaning: {position: {lat: 9.9999983, lon: -4.2594633}}}
      - {id: longitude, title: at 179°00.6001'W, clauses: [A1/8.1.1.3], set: {17: 41 79 00 60 01},
         meaning: {position: {lat: 50.5020567, lon: -179.0100017}}}
      - {id: last-second, title: at 23:59:59, clauses: [A1/8.1.1.4], set: {22: 23 59 59}, meaning: {time_utc: "23:59",
         time_second: 59}, focus: [time_utc]}

  - id: m825/type
    title: A position with the type of ship
    like: m825/position
    clauses: [A1/T3, A1/8.1.1.5]
    symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 15 03 01 23 40 04 15 56 78 12 34 56 69 122
    focus: [ship_type]
    each:
      - {id: 50, title: pilot boat, set: {25: 50}, meaning: {ship_type: 50}}
      - {id: 51, title: search and rescue, set: {25: 51}, meaning: {ship_type: 51}}
      - {id: 52, title: tug, set: {25: 52}, meaning: {ship_type: 52}}
      - {id: 53, title: port tender, set: {25: 53}, meaning: {ship_type: 53}}
      - {id: 54, title: anti-pollution, set: {25: 54}, meaning: {ship_type: 54}}
      - {id: 55, title: law enforcement, set: {25: 55}, meaning: {ship_type: 55}}
      - {id: 56, title: local 56, set: {25: 56}, meaning: {ship_type: 56}}
      - {id: 57, title: local 57, set: {25: 57}, meaning: {ship_type: 57}}
      - {id: 58, title: medical transport, set: {25: 58}, meaning: {ship_type: 58}}
      - {id: 59, title: Resolution 18, set: {25: 59}, meaning: {ship_type: 59}}
      - {id: 60, title: passenger - all, set: {25: 60}, meaning: {ship_type: 60}}
      - {id: 71, title: cargo - category A cargo, set: {25: 71}, meaning: {ship_type: 71}}
      - {id: 82, title: tanker - category B cargo, set: {25: 82}, meaning: {ship_type: 82}}
      - {id: 93, title: other - category C cargo, set: {25: 93}, meaning: {ship_type: 93}}
      - {id: 64, title: passenger - category D cargo, set: {25: 64}, meaning: {ship_type: 64}}
      - {id: 75, title: cargo - not under command, set: {25: 75}, meaning: {ship_type: 75}}
      - {id: 96, title: other - restricted, set: {25: 96}, meaning: {ship_type: 96}}
      - {id: 87, title: tanker - constrained by draught, set: {25: 87}, meaning: {ship_type: 87}}
      - {id: 78, title: cargo - spare, set: {25: 78}, meaning: {ship_type: 78}}
      - {id: 69, title: passenger - nothing more, set: {25: 69}, meaning: {ship_type: 69}}

  - id: m825/tell
    title: An answer
    like: m825/answer
    clauses: [A1/T4]
    each:
      - {id: name, title: the name SEA ESCAPE, clauses: [A1/8.1.6, A1/1.2, A1/T4],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 29 15 11 41 15 29 13 11 26 15 122,
         meaning: {vts_messages: [name], ship_name: SEA ESCAPE}, focus: [ship_name]}
      - {id: letters-1, title: digits and A to J, clauses: [A1/T1, A1/8.1.6],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 00 01 02 03 04 05 06 07 08 09 11 12 13 14 15 16 17 18 19
         20 122, meaning: {vts_messages: [name], ship_name: 0123456789ABCDEFGHIJ}, focus: [ship_name]}
      - {id: letters-2, title: K to Z, clauses: [A1/T1], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 21 22 23
         24 25 26 27 28 29 30 31 32 33 34 35 36 122, meaning: {vts_messages: [name], ship_name: KLMNOPQRSTUVWXYZ},
         focus: [ship_name]}
      - {id: letters-3, title: the signs, clauses: [A1/T1], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 11 37
         38 39 40 41 12 122, meaning: {vts_messages: [name], ship_name: "A.,-/ B"}, focus: [ship_name]}
      - {id: one-letter, title: a name of one letter, clauses: [A1/8.1.6],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 27 122, meaning: {vts_messages: [name], ship_name: Q},
         focus: [ship_name]}
      - {id: course, title: 275°, clauses: [A1/8.1.7, A1/T4], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 119 02 75
         122, meaning: {vts_messages: [course], course_deg: 275}, focus: [course_deg]}
      - {id: speed, title: 12.2 knots, clauses: [A1/8.1.8, A1/T4], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 120
         01 22 122, meaning: {vts_messages: [speed], speed_kn: 12.2}, focus: [speed_kn]}
      - {id: next-port, title: the port of TAMPA, clauses: [A1/8.1.9, A1/T4],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 121 30 11 23 26 11 122, meaning: {vts_messages: [next-port],
         next_port: TAMPA}, focus: [next_port]}
      - {id: draught, title: a draught of 6.4 m, clauses: [A1/8.1.10, A1/T4],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 123 00 64 122, meaning: {vts_messages: [draught],
         draught_m: 6.4}, focus: [draught_m]}
      - {id: length, title: a length of 264 m, clauses: [A1/8.1.11, A1/T4],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 124 02 64 122, meaning: {vts_messages: [length],
         length_m: 264}, focus: [length_m]}
      - {id: destination, title: a destination 99 h 59 min away, clauses: [A1/8.1.5, A1/T4],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 114 00 15 03 01 23 40 04 15 56 78 07 99 59 122,
         meaning: {vts_messages: [destination], destination_kind: 0, destination: {lat: 50.5020567, lon: -4.2594633},
         waypoint_number: 7, eta_min: 5999}, focus: [destination_kind, destination, waypoint_number, eta_min]}
      - {id: waypoint, title: a waypoint with no number or time, clauses: [A1/8.1.5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 114 01 15 03 01 23 40 04 15 56 78 126 126 126 122,
         meaning: {vts_messages: [destination], destination_kind: 1, destination: {lat: 50.5020567, lon: -4.2594633},
         waypoint_number: null, eta_min: null}, focus: [destination_kind, destination]}
      - {id: four, title: four things at once, clauses: [A1/8.1], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 119
         02 75 120 01 22 123 00 64 124 02 64 122, meaning: {vts_messages: [course, speed, draught, length],
         course_deg: 275, speed_kn: 12.2, draught_m: 6.4, length_m: 264}, focus: [course_deg, speed_kn, draught_m,
         length_m]}

  - id: m825/movement
    title: A ship says that it is
    like: m825/answer
    clauses: [A1/T4]
    meaning: {eos: 117}
    focus: [vts_messages]
    each:
      - {id: under-way, title: leaving its berth or entering the area, symbols: 120 00 21 79 06 30 103 26 09 81 75 40
         105 117, meaning: {vts_messages: [under-way]}}
      - {id: berthing, title: berthing or leaving the area, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 107 117,
         meaning: {vts_messages: [berthing]}}

  - id: m825/unknown
    title: No information
    like: m825/answer
    clauses: [A1/8.1.12]
    each:
      - {id: alone, title: as the whole answer, clauses: [A1/T4, A1/8.1.5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 126 122, meaning: {vts_messages: [no-information]}}
      - {id: position, title: on the position, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 100 126 122,
         meaning: {vts_messages: [position], position: null, time_utc: null, time_second: null}}
      - {id: name, title: on the name, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 115 126 122,
         meaning: {vts_messages: [name], ship_name: null}}
      - {id: among-others, title: on the course alone, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 119 126 120 01
         22 122, meaning: {vts_messages: [course, speed], course_deg: null, speed_kn: 12.2}}
      - {id: heading, title: on an extension, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 05 126 122,
         meaning: {vts_messages: [heading], heading_deg: null}}
      - {id: destination, title: on the next waypoint, clauses: [A1/8.1.5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 114 01 126 122, meaning: {vts_messages: [destination],
         destination_kind: 1, destination: null, waypoint_number: null, eta_min: null}}
      - {id: bare-destination, title: on either destination, symbols: 120 00 21 79 06 30 103 26 09 81 75 40 114 126
         122, meaning: {vts_messages: [destination], destination_kind: null, destination: null, waypoint_number: null,
         eta_min: null}, tags: [receive-only]}
      - {id: after-the-request, title: after the symbol of the request,
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 116 126 122, meaning: {vts_messages: [speed], speed_kn: null},
         tags: [receive-only], expect: call-or-nothing}
