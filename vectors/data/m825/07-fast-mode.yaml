# Annex 2: what a transponder does. The text does not say how it enters this mode, so that is an action.
version: 1
system: m825
framing: m825-packet
tags: [fast]
scenarios:
  - id: m825/polled/reply
    title: A poll is answered with the ship's position and motion
    clauses: [A2/4.1, A2/3.1]
    bands: [vhf]
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {do: vts-ship, choose: {course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2}}
      - wait: 5
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, vts_request: 0, position: {lat: 27.62, lon: -82.8},
         course_deg: 275.3, heading_deg: 271.8, speed_kn: 12.2}

  - id: m825/polled/channel
    title: The reply is on the centre's channel
    clauses: [A2/1.1]
    bands: [vhf]
    needs: [channels]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, channels: [87]}

  - id: m825/polled/no-position
    title: With no position, the status symbol says so
    clauses: [A2/4.1]
    bands: [vhf]
    needs: [no-position]
    control: m825/polled/reply
    steps:
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, fix_quality: 0}

  - id: m825/polled/order
    title: The slot follows from the place in the poll
    clauses: [A2/6]
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [40, 12, 3]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, within: [{min_s: 0.15, max_s: 0.39}]}
      - wait: 1
      - {send: m825/fast/poll, with: {polled_sequences: [12, 40, 3]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, within: [{min_s: 0, max_s: 0.15}]}

  - id: m825/polled/first-slot
    title: The first reply starts 29.993 ms after the poll, within 0.4 ms
    clauses: [A2/6.1]
    bands: [vhf]
    control: m825/polled/order
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, within: [{min_s: 0.029593, max_s: 0.030393}]}

  - id: m825/polled/fortieth-slot
    title: The last of 40 replies is in its slot, so the round takes 9.98 s
    clauses: [A2/6.1, A2/6.2]
    note: A slot is 238.266 ms as printed, and 238.326 ms by its own sum. The window spans both.
    bands: [vhf]
    control: m825/polled/order
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
         28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 12]},
         channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, within: [{min_s: 9.321967, max_s: 9.32512}]}

  - id: m825/polled/last-slot
    title: The last of 120 replies is in its slot
    clauses: [A2/6.1]
    bands: [vhf]
    control: m825/polled/order
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {polled_sequences: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 18,
         19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45,
         46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72,
         73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99,
         100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120,
         12]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12}, within: [{min_s: 28.383247, max_s: 28.391227}]}

  - id: m825/polled/others
    title: A poll of another group, or without its number, is not answered
    clauses: [A2/3.1]
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, with: {vts_group: 8}, channel: 87}
      - silence: 5
      - {send: m825/fast/poll, with: {polled_sequences: [7, 11, 13]}, channel: 87}
      - silence: 5

  - id: m825/polled/bad-checksum
    title: A poll with a wrong checksum is not answered
    clauses: [A2/2]
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/poll, flip: [120, 126], channel: 87}
      - silence: 5

  - id: m825/polled/power-bit
    title: The status symbol shows the power
    clauses: [A2/4.1]
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {do: vts-ship, choose: {power_w: 25}}
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, low_power: 0}
      - {do: vts-ship, choose: {power_w: 1}}
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, low_power: 1}

  - id: m825/polled/assign
    title: Command 104 changes the channel, the numbers and the power
    clauses: [A2/3.3]
    bands: [vhf]
    needs: [channels]
    control: m825/polled/power-bit
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - ignore: [{vts_command: acknowledge-text}]
      - {send: m825/fast/assign, channel: 87}
      - wait: 1
      - {send: m825/fast/poll, channel: 2088}
      - silence: 2
      - {send: m825/fast/poll, with: {vts_group: 9, polled_sequences: [110]}, channel: 2088}
      - {expect: {vts_command: reply, vts_sequence: 110, low_power: 1}, channels: [2088]}

  - id: m825/polled/leave
    title: Command 108 returns the transponder to Annex 1 on channel 70
    clauses: [A2/3.4]
    bands: [vhf]
    needs: [channels]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - ignore: [{vts_command: acknowledge-text}]
      - {send: m825/fast/leave, with: {vts_sequence: 13}, channel: 87}
      - wait: 1
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12}
      - {send: m825/fast/leave, channel: 87}
      - wait: 1
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - silence: 2
      - send: m825/request
      - {expect: {from: own, to: "002179063"}, channels: [calling]}

  - id: m825/polled/text-in
    title: Each block of text from the centre is acknowledged, and that for others is not
    clauses: [A2/3.2, A2/4.9]
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/text-from-centre, with: {text_block: 1}, channel: 87}
      - expect: {vts_command: acknowledge-text, vts_group: 7, vts_sequence: 12}
      - {send: m825/fast/text-from-centre, with: {text_block: 2}, channel: 87}
      - expect: {vts_command: acknowledge-text, vts_group: 7, vts_sequence: 12}
      - {send: m825/fast/text-from-centre, with: {vts_sequence: 13}, channel: 87}
      - silence: 5

  - id: m825/polled/block-number
    title: The acknowledgement holds the command and the number of the block
    clauses: [A2/3.2, A2/4.9]
    note: A2/3.2 wants the number, and A2/4.9 has no place for it.
    bands: [vhf]
    control: m825/polled/text-in
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/text-from-centre, with: {text_block: 1}, channel: 87}
      - {expect: {vts_command: acknowledge-text, acknowledged_command: 102, text_block: 1}, advisory: true}
      - {send: m825/fast/text-from-centre, with: {text_block: 2}, channel: 87}
      - {expect: {vts_command: acknowledge-text, acknowledged_command: 102, text_block: 2}, advisory: true}

  - id: m825/polled/text-from-ship
    title: Text from another transponder is acknowledged
    clauses: [A2/4.3]
    note: The centre may be meant to pass it on as command 106, which has no stated form.
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {send: m825/fast/text-to-ship, channel: 87}
      - {expect: {vts_command: acknowledge-text, vts_group: 7, vts_sequence: 12}, advisory: true}

  - id: m825/polled/text-to-centre
    title: Text for the centre is requested, and sent a block at a time
    clauses: [A2/5.1, A2/5, A2/4.2]
    note: The text leaves the order of this exchange to be inferred, so all but the request is advisory.
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {do: vts-text, choose: {vts_text: Pilot ladder on the port side. Pilot ladder on the port side. Pilot ladder
         on the port side. Pilot ladder on the port side. Pilot!}}
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, vts_request: 1}
      - {send: m825/fast/acknowledge-request, channel: 87}
      - {expect: {vts_command: text-to-centre, vts_group: 7, vts_sequence: 12, text_blocks: 2}, clauses: [A2/4.2],
         advisory: true}
      - {silence: 0.5, clauses: [A2/4.2], advisory: true}
      - {send: m825/fast/acknowledge-request/block, channel: 87}
      - {expect: {vts_command: text-to-centre, text_block: 2}, clauses: [A2/4.2], advisory: true}

  - id: m825/polled/text-to-ship
    title: Text for another transponder is requested, and sent
    clauses: [A2/5.2, A2/4.3]
    note: The text leaves the order of this exchange to be inferred, so all but the request is advisory.
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {do: vts-text, choose: {vts_text: Overtaking, to_group: 9, to_sequence: 3}}
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, vts_request: 2}
      - {send: m825/fast/acknowledge-request, with: {vts_request: 2}, channel: 87}
      - {expect: {vts_command: text-to-ship, vts_group: 7, vts_sequence: 12, to_group: 9, to_sequence: 3,
         vts_text: Overtaking}, clauses: [A2/4.3], advisory: true}

  - id: m825/polled/request-data
    title: Request 3 stands in the replies until it is acknowledged
    clauses: [A2/5.3, A2/3.8]
    note: The text leaves the order of this exchange to be inferred, so all but the request is advisory.
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - do: vts-request-data
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, vts_request: 3}
      - {send: m825/fast/acknowledge-request, with: {vts_request: 3}, channel: 87}
      - wait: 1
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - {expect: {vts_command: reply, vts_sequence: 12, vts_request: 0}, clauses: [A2/3.8], advisory: true}

  - id: m825/polled/particulars
    title: Request 4 leads to the ship's particulars
    clauses: [A2/T8, A2/4.4]
    note: The text leaves the order of this exchange to be inferred, so all but the request is advisory.
    bands: [vhf]
    control: m825/polled/reply
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-join, choose: {vts_channel: 87, vts_group: 7, vts_sequence: 12}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - {do: vts-ship, choose: {ship_name: SEA ESCAPE, next_port: TAMPA, second_identity: C4XY9, draught_m: 6.4,
         length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5, antenna_aft_m: 187.5}}
      - do: vts-offer-data
      - {send: m825/fast/poll, with: {polled_sequences: [12]}, channel: 87}
      - expect: {vts_command: reply, vts_sequence: 12, vts_request: 4}
      - {send: m825/fast/acknowledge-request, with: {vts_request: 4}, channel: 87}
      - {expect: {vts_command: particulars, vts_group: 7, vts_sequence: 12, ship_name: SEA ESCAPE, next_port: TAMPA,
         second_identity: C4XY9, draught_m: 6.4, length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5,
         antenna_aft_m: 187.5}, clauses: [A2/4.4], advisory: true}

  - id: m825/broadcasting/interval
    title: Broadcasts come every 12 s on average, within 2.4 s, in steps of 0.3 s
    clauses: [A2/4.5]
    note: The mean of 40 even draws is within 1.2 s of 12 s all but once in a million.
    bands: [vhf]
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-broadcast, choose: {vts_channel: 87}}
      - {expect: {from: own}, mark: last}
      - repeat: 40
        mean_s: [10.8, 13.2]
        spread_s: 0.27
        steps:
          - {expect: {from: own, position: {lat: 27.62, lon: -82.8}}, timely: true, within: [{since: last-start,
             min_s: 9.6, max_s: 14.4, step_s: 0.3}], mark: last}

  - id: m825/broadcasting/static-data
    title: The ship's particulars come every 6 minutes
    clauses: [A2/4.7]
    note: Six minutes may be counted as 30 intervals, each of which is within 2.4 s of 12 s.
    bands: [vhf]
    steps:
      - {do: vts-ship, choose: {ship_name: SEA ESCAPE, next_port: TAMPA, second_identity: C4XY9, draught_m: 6.4,
         length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5, antenna_aft_m: 187.5}}
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-broadcast, choose: {vts_channel: 87}}
      - ignore: [{vts_command: position-broadcast}]
      - {expect: {vts_command: static-broadcast, from: own, ship_name: SEA ESCAPE, next_port: TAMPA,
         second_identity: C4XY9, draught_m: 6.4, length_m: 264, beam_m: 20.5, antenna_starboard_m: 3.5,
         antenna_aft_m: 187.5}, within: [{max_s: 432}], mark: last}
      - {expect: {vts_command: static-broadcast}, within: [{since: last-start, min_s: 288, max_s: 432}]}

  - id: m825/broadcasting/text-out
    title: Text is broadcast with the position
    clauses: [A2/4.6]
    bands: [vhf]
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-broadcast, choose: {vts_channel: 87}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - wait: 5
      - {do: vts-text, choose: {vts_text: Port to port}}
      - expect: {vts_command: text-broadcast, from: own, vts_text: Port to port, position: {lat: 27.62, lon: -82.8}}

  - id: m825/broadcasting/text-in
    title: Broadcast text is acknowledged to its sender
    clauses: [A2/4.8, A2/4.6]
    bands: [vhf]
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-broadcast, choose: {vts_channel: 87}}
      - ignore: [{vts_command: position-broadcast}, {vts_command: static-broadcast}]
      - wait: 5
      - {send: m825/fast/text-broadcast, with: {from: "217345689"}, channel: 87}
      - expect: {vts_command: acknowledge-broadcast, from: own, to: "217345689"}
