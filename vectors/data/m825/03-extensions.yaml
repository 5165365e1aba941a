# Annex 1: every row of Table 5.
version: 1
system: m825
source: text
vectors:
  - id: m825/query
    title: A request by extension
    like: m825/request
    clauses: [A1/9.1]
    focus: [vts_messages]
    each:
      - {id: example, title: the text's own example, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 01 104 05 104
         07 117, meaning: {vts_messages: [report-power, report-heading, report-beam]}}
      - {id: antenna, title: the antenna, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 06 117,
         meaning: {vts_messages: [report-antenna]}}
      - {id: systems, title: the other systems, clauses: [A1/9.6], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104
         04 117, meaning: {vts_messages: [report-other-system]}}
      - {id: mixed, title: with a request of Table 4, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 103 104 05 117,
         meaning: {vts_messages: [report-position, report-heading]}}

  - id: m825/extension
    title: An extension from a ship
    like: m825/answer
    clauses: [A1/T5]
    each:
      - {id: example, title: the text's own example, clauses: [A1/9.1, A1/9.3, A1/9.7, A1/9.9, A1/T5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 01 25 104 05 17 99 104 07 02 05 122,
         meaning: {vts_messages: [power, heading, beam], power_w: 25, heading_deg: 179.9, beam_m: 20.5},
         focus: [power_w, heading_deg, beam_m]}
      - {id: heading, title: a heading of 359.9°, clauses: [A1/9.7], symbols: 120 00 21 79 06 30 103 26 09 81 75 40
         104 05 35 99 122, meaning: {vts_messages: [heading], heading_deg: 359.9}, focus: [heading_deg]}
      - {id: beam, title: a beam of 999.9 m, clauses: [A1/9.9], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 07
         99 99 122, meaning: {vts_messages: [beam], beam_m: 999.9}, focus: [beam_m]}
      - {id: starboard, title: an antenna to starboard, clauses: [A1/9.8, A1/T5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 06 10 35 18 75 122, meaning: {vts_messages: [antenna],
         antenna_starboard_m: 3.5, antenna_aft_m: 187.5}, focus: [antenna_starboard_m, antenna_aft_m]}
      - {id: port, title: an antenna to port, clauses: [A1/9.8], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 06
         09 99 00 04 122, meaning: {vts_messages: [antenna], antenna_starboard_m: -99.9, antenna_aft_m: 0.4},
         focus: [antenna_starboard_m, antenna_aft_m]}
      - {id: system, title: one other system, clauses: [A1/9.6, A1/T5],
         symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104 04 00 01 122, meaning: {vts_messages: [other-system],
         other_system: 1}, focus: [other_system]}
      - {id: systems, title: two other systems, clauses: [A1/9.6], symbols: 120 00 21 79 06 30 103 26 09 81 75 40 104
         04 00 01 104 04 12 34 122, meaning: {vts_messages: [other-system, other-system], other_system: [1, 1234]},
         focus: [other_system]}

  - id: m825/order
    title: An extension from a centre
    like: m825/request
    clauses: [A1/T5]
    each:
      - {id: channel, title: use channel 2087, clauses: [A1/9.2, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 00 20 87 117, meaning: {vts_messages: [channel],
         vts_channel: 2087}, focus: [vts_channel]}
      - {id: power, title: use 1 W or less, clauses: [A1/9.3], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 01
         01 117, meaning: {vts_messages: [power], power_w: 1}, focus: [power_w]}
      - {id: corrections, title: corrections that hold the values of 104 and of each EOS, clauses: [A1/9.4, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 02 102 89 104 117 64 122 127 70 65 90 117,
         meaning: {vts_messages: [corrections], vts_data: [102, 89, 104, 117, 64, 122, 127, 70, 65, 90]},
         focus: [vts_data]}
      - {id: activate, title: change to system 0102, clauses: [A1/9.5, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 03 01 02 117, meaning: {vts_messages: [activate-system],
         other_system: 102}, focus: [other_system]}
      - {id: primary, title: a primary channel, clauses: [A1/9.11, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 09 20 87 00 117,
         meaning: {vts_messages: [primary-channel], primary_channel: {number: 2087, narrow: false,
         interference: false}}, focus: [primary_channel]}
      - {id: secondary, title: a narrow secondary channel, clauses: [A1/9.12, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 10 20 88 10 117,
         meaning: {vts_messages: [secondary-channel], secondary_channel: {number: 2088, narrow: true,
         interference: false}}, focus: [secondary_channel]}
      - {id: guard, title: a noisy guard channel, clauses: [A1/9.13, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 11 10 27 01 117, meaning: {vts_messages: [guard-channel],
         guard_channel: {number: 1027, narrow: false, interference: true}}, focus: [guard_channel]}
      - {id: north-east, title: a corner at 51°12.3'N 002°45.6'E, clauses: [A1/9.14, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 12 05 11 23 00 24 56 117,
         meaning: {vts_messages: [north-east], region_north_east: {lat: 51.205, lon: 2.76}}, focus: [region_north_east]}
      - {id: south-west, title: a corner at 33°58.9'S 170°00.3'W, clauses: [A1/9.15, A1/T5],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 13 33 35 89 17 00 03 117,
         meaning: {vts_messages: [south-west], region_south_west: {lat: -33.9816667, lon: -170.005}},
         focus: [region_south_west]}
      - {id: degrees, title: 3° by 99°, clauses: [A1/9.16, A1/T5], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104
         14 03 99 117, meaning: {vts_messages: [region-degrees], region_lat_deg: 3, region_lon_deg: 99},
         focus: [region_lat_deg, region_lon_deg]}
      - {id: region, title: a whole region in one chain, clauses: [A1/9.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 09 20 87 00 104 10 20 88 00 104 12 05 11 23 00 24 56 104
         13 05 00 00 00 10 00 117, meaning: {vts_messages: [primary-channel, secondary-channel, north-east,
         south-west], primary_channel: {number: 2087, narrow: false, interference: false},
         secondary_channel: {number: 2088, narrow: false, interference: false}, region_north_east: {lat: 51.205,
         lon: 2.76}, region_south_west: {lat: 50, lon: 1}}, focus: [primary_channel, secondary_channel,
         region_north_east, region_south_west]}

  - id: m825/text
    title: Text
    like: m825/request
    clauses: [A1/9.10]
    each:
      - {id: plain, title: in capitals, clauses: [A1/9.10, A1/T5], symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104
         08 75 69 69 80 32 67 76 69 65 82 117, meaning: {vts_messages: [text], vts_text: KEEP CLEAR}, focus: [vts_text]}
      - {id: commands, title: with the values of messages, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 08 100
         101 97 100 32 115 108 111 119 32 123 104 105 103 104 125 32 116 105 100 101 117,
         meaning: {vts_messages: [text], vts_text: "dead slow {high} tide"}, focus: [vts_text]}
      - {id: eos, title: with the values of EOS, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 08 117 110 117 115
         117 97 108 32 102 117 122 122 121 32 98 117 111 121 32 122 122 122 122 32 117 117,
         meaning: {vts_messages: [text], vts_text: unusual fuzzy buoy zzzz u}, focus: [vts_text]}
      - {id: false-end, title: with an EOS and its right ECC and two more EOS,
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 08 116 97 105 108 58 32 117 99 117 117 32 97 110 100 32
         109 111 114 101 117, meaning: {vts_messages: [text], vts_text: "tail: ucuu and more"}, focus: [vts_text],
         advisory: true}
      - {id: longest, title: of 128 characters, symbols: 120 26 09 81 75 40 103 00 21 79 06 30 104 08 70 111 103 32
         105 110 32 116 104 101 32 109 97 105 110 32 99 104 97 110 110 101 108 32 117 110 116 105 108 32 110 111 111
         110 46 32 70 111 103 32 105 110 32 116 104 101 32 109 97 105 110 32 99 104 97 110 110 101 108 32 117 110 116
         105 108 32 110 111 111 110 46 32 70 111 103 32 105 110 32 116 104 101 32 109 97 105 110 32 99 104 97 110 110
         101 108 32 117 110 116 105 108 32 110 111 111 110 46 32 70 111 103 32 105 110 32 116 104 101 32 109 97 105
         110 32 99 104 97 33 117, meaning: {vts_messages: [text], vts_text: Fog in the main channel until noon. Fog in
         the main channel until noon. Fog in the main channel until noon. Fog in the main cha!}, focus: [vts_text]}
      - {id: after-others, title: after three messages of Table 4, clauses: [A1/9.10, A1/8.1],
         symbols: 120 26 09 81 75 40 103 00 21 79 06 30 115 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29
         30 121 31 32 33 34 35 36 00 01 02 03 04 05 06 07 08 09 39 25 24 15 100 15 03 01 23 40 04 15 56 78 12 34 56 87
         104 08 70 111 103 32 105 110 32 116 104 101 32 109 97 105 110 32 99 104 97 110 110 101 108 32 117 110 116 105
         108 32 110 111 111 110 46 32 70 111 103 32 105 110 32 116 104 101 32 109 97 105 110 32 99 104 97 110 110 101
         108 32 117 110 116 105 108 32 110 111 111 110 46 32 70 111 103 32 105 110 32 116 104 101 32 109 97 105 110 32
         99 104 97 110 110 101 108 32 117 110 116 105 108 32 110 111 111 110 46 32 70 111 103 32 105 110 32 116 104
         101 32 109 97 105 110 32 99 104 97 33 117, meaning: {vts_messages: [name, next-port, position, text],
         ship_name: ABCDEFGHIJKLMNOPQRST, next_port: UVWXYZ0123456789-ONE, position: {lat: 50.5020567,
         lon: -4.2594633}, time_utc: "12:34", time_second: 56, ship_type: 87,
         vts_text: Fog in the main channel until noon. Fog in the main channel until noon. Fog in the main channel
         until noon. Fog in the main cha!}, focus: [ship_name, next_port, position, time_utc, time_second, ship_type,
         vts_text]}
