# Annex 1: what a transponder does. The ship lies at 27°37.2'N 082°48.0'W, within the text's own area.
version: 1
system: m825
scenarios:
  - id: m825/station/answer
    title: A request is answered, and the answer ends in 122
    clauses: [A1/1.3]
    bands: [vhf]
    steps:
      - send: m825/request
      - {expect: {from: own, to: "002179063", eos: 122}, clauses: [A1/10.1, A1/1.3]}

  - id: m825/station/acknowledge
    title: A call that asks for no data is answered too
    clauses: [A1/1.3]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - send: m825/ask/acknowledge
      - expect: {from: own, to: "002179063", eos: 122}
      - send: m825/text/plain
      - expect: {from: own, to: "002179063", eos: 122}
      - send: m825/order/region
      - expect: {from: own, to: "002179063", eos: 122}

  - id: m825/station/other-ship
    title: A call to another ship is not answered
    clauses: [A1/5.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {send: m825/request, with: {to: "217345689"}}
      - silence: 25

  - id: m825/station/bad-ecc
    title: A call with a wrong ECC is not answered
    clauses: [A1/11.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {send: m825/request, wrong_ecc: true}
      - silence: 25

  - id: m825/station/not-asked
    title: A call that ends in 127 or 122 is not answered
    clauses: [A1/10.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {send: m825/text/plain, with: {eos: 127}}
      - silence: 25
      - {send: m825/answer, with: {to: own, from: "002179063"}}
      - silence: 25

  - id: m825/station/position
    title: The position is given with its time
    clauses: [A1/8.1.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - position: {lat: -33.858765, lon: 151.214321}
      - wait: 5
      - send: m825/request
      - {expect: {position: {lat: -33.858765, lon: 151.214321}}, timely: true}

  - id: m825/station/name
    title: The name is given
    clauses: [A1/8.1.6]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {ship_name: SEA ESCAPE}}
      - send: m825/ask/name
      - expect: {ship_name: SEA ESCAPE}

  - id: m825/station/course
    title: The course is given
    clauses: [A1/8.1.7]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {course_deg: 275}}
      - send: m825/ask/course
      - expect: {course_deg: 275}

  - id: m825/station/speed
    title: The speed is given
    clauses: [A1/8.1.8]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {speed_kn: 12.2}}
      - send: m825/ask/speed
      - expect: {speed_kn: 12.2}

  - id: m825/station/next-port
    title: The next port is given
    clauses: [A1/8.1.9]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {next_port: TAMPA}}
      - send: m825/ask/next-port
      - expect: {next_port: TAMPA}

  - id: m825/station/draught
    title: The draught is given
    clauses: [A1/8.1.10]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {draught_m: 6.4}}
      - send: m825/ask/draught
      - expect: {draught_m: 6.4}

  - id: m825/station/length
    title: The length is given
    clauses: [A1/8.1.11]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {length_m: 264}}
      - send: m825/ask/length
      - expect: {length_m: 264}

  - id: m825/station/destination
    title: The destination is given
    clauses: [A1/8.1.5, A1/8.1.4]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {destination_kind: 0, destination: {lat: 27.9, lon: -82.45}}}
      - send: m825/ask/destination
      - expect: {destination_kind: 0, destination: {lat: 27.9, lon: -82.45}}

  - id: m825/station/waypoint
    title: The next waypoint is given
    clauses: [A1/8.1.5, A1/8.1.4]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {destination_kind: 1, destination: {lat: 27.6, lon: -82.7}}}
      - send: m825/ask/waypoint
      - expect: {destination_kind: 1, destination: {lat: 27.6, lon: -82.7}}

  - id: m825/station/antenna
    title: The place of the antenna is given
    clauses: [A1/9.8]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {antenna_starboard_m: -3.5, antenna_aft_m: 187.5}}
      - send: m825/query/antenna
      - expect: {antenna_starboard_m: -3.5, antenna_aft_m: 187.5}

  - id: m825/station/extensions
    title: The text's own three extensions are answered in one call
    clauses: [A1/9.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {heading_deg: 179.9, beam_m: 20.5}}
      - send: m825/query/example
      - expect: {heading_deg: 179.9, beam_m: 20.5}

  - id: m825/station/four
    title: Four requests are answered in one call
    clauses: [A1/8.1]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {ship_name: SEA ESCAPE, course_deg: 275, draught_m: 6.4, length_m: 264}}
      - {send: m825/request, with: {vts_messages: [report-length, report-name, report-draught, report-course]}}
      - expect: {ship_name: SEA ESCAPE, course_deg: 275, draught_m: 6.4, length_m: 264}

  - id: m825/station/no-information
    title: What is not known is answered with 126
    clauses: [A1/8.1.12]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - {do: vts-ship, choose: {next_port: null, length_m: 264}}
      - {send: m825/request, with: {vts_messages: [report-next-port, report-length]}}
      - expect: {next_port: null, length_m: 264}

  - id: m825/area-call/delay
    title: An area call is answered after a random time of up to 20 s
    clauses: [A1/1.3]
    note: Six even draws from 20 s lie within 1 s of each other twice in a million.
    bands: [vhf]
    control: m825/station/answer
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - repeat: 6
        spread_s: 1
        steps:
          - wait: 1
          - send: m825/area
          - {expect: {from: own, to: "002179063", eos: 122}, within: [{min_s: 0, max_s: 20}]}

  - id: m825/area-call/inside
    title: A ship just inside any edge of the area answers
    clauses: [A1/5.2.3]
    bands: [vhf]
    control: m825/station/answer
    steps:
      - position: {lat: 27.6713, lon: -82.963}
      - wait: 5
      - send: m825/area
      - expect: {from: own, to: "002179063", eos: 122}
      - position: {lat: 27.572, lon: -82.6803}
      - wait: 5
      - send: m825/area
      - expect: {from: own, to: "002179063", eos: 122}

  - id: m825/area-call/outside
    title: A ship just outside any edge does not
    clauses: [A1/5.2.3]
    bands: [vhf]
    control: m825/area-call/inside
    steps:
      - position: {lat: 27.672, lon: -82.8}
      - wait: 5
      - send: m825/area
      - silence: 25
      - position: {lat: 27.5713, lon: -82.8}
      - wait: 5
      - send: m825/area
      - silence: 25
      - position: {lat: 27.62, lon: -82.9637}
      - wait: 5
      - send: m825/area
      - silence: 25
      - position: {lat: 27.62, lon: -82.6797}
      - wait: 5
      - send: m825/area
      - silence: 25
      - position: {lat: -27.62, lon: -82.8}
      - wait: 5
      - send: m825/area
      - silence: 25
      - position: {lat: 27.62, lon: 82.8}
      - wait: 5
      - send: m825/area
      - silence: 25

  - id: m825/area-call/date-line
    title: An area may span 180°
    clauses: [A1/5.2.3]
    bands: [vhf]
    control: m825/area-call/inside
    steps:
      - position: {lat: -16.6, lon: -179.9}
      - wait: 5
      - {send: m825/area, with: {vts_area: {lat: -16.5, lon: 179.8, height_min: 30, width_min: 30}}}
      - expect: {from: own, to: "002179063", eos: 122}

  - id: m825/area-call/course
    title: A ship within 2° of the course answers, and one 3° off does not
    clauses: [A1/5.2.1]
    bands: [vhf]
    control: m825/area-call/inside
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-ship, choose: {course_deg: 205}}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 203}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 207}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 202}}}
      - silence: 25
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 208}}}
      - silence: 25

  - id: m825/area-call/course-across-north
    title: The 2° reach across north
    clauses: [A1/5.2.1]
    bands: [vhf]
    control: m825/area-call/inside
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-ship, choose: {course_deg: 359}}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 1}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 2}}}
      - silence: 25
      - {do: vts-ship, choose: {course_deg: 1}}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 359}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         course_deg: 358}}}
      - silence: 25

  - id: m825/area-call/type
    title: A ship answers to its own type and to its whole kind, and to no other
    clauses: [A1/5.2.2, A1/T3]
    bands: [vhf]
    control: m825/area-call/inside
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - {do: vts-ship, choose: {ship_type: 87}}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 87}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 80}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 86}}}
      - silence: 25
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 70}}}
      - silence: 25
      - {do: vts-ship, choose: {ship_type: 52}}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 52}}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/area, with: {vts_area: {lat: 27.6716667, lon: -82.9633333, height_min: 6, width_min: 17,
         ship_type: 50}}}
      - silence: 25

  - id: m825/area-call/busy
    title: No answer is sent while the channel is busy
    clauses: [A1/1.3]
    note: An answer that starts at once may cross the start of the other station.
    bands: [vhf]
    needs: [busy]
    control: m825/area-call/inside
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - repeat: 2
        steps:
          - send: m825/area
          - busy: 25
          - {ignore: [{}], for_s: 0.3}
          - silence: 24.9
          - {ignore: [{}], for_s: 30}
          - wait: 31

  - id: m825/reports/interval
    title: Reports come at the interval for as long as they are acknowledged
    clauses: [A1/8.1.3]
    note: The clause gives the interval no tolerance. A tenth either way passes.
    bands: [vhf]
    control: m825/station/answer
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - send: m825/ask/every
      - {expect: {position: {lat: 27.62, lon: -82.8}}, mark: last}
      - repeat: 7
        steps:
          - {expect: {from: own, to: "002179063", position: {lat: 27.62, lon: -82.8}}, within: [{since: last-start,
             min_s: 108, max_s: 132}], mark: last}
          - {send: m825/answer, with: {to: own, from: "002179063"}}

  - id: m825/reports/stop
    title: An interval of 00 ends the reports
    clauses: [A1/8.1.3]
    bands: [vhf]
    control: m825/reports/interval
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - send: m825/ask/every
      - {expect: {position: {lat: 27.62, lon: -82.8}}, mark: last}
      - {expect: {from: own, to: "002179063", position: {lat: 27.62, lon: -82.8}}, within: [{since: last-start,
         min_s: 108, max_s: 132}], mark: last}
      - {send: m825/answer, with: {to: own, from: "002179063"}}
      - wait: 5
      - send: m825/ask/stop
      - expect: {from: own, to: "002179063", eos: 122}
      - silence: 270

  - id: m825/reports/unacknowledged
    title: Five reports with no acknowledgement are the last
    clauses: [A1/8.1.3]
    note: The answer to the request may count as the first of the five.
    bands: [vhf]
    control: m825/reports/interval
    steps:
      - position: {lat: 27.62, lon: -82.8}
      - send: m825/ask/every
      - {expect: {position: {lat: 27.62, lon: -82.8}}, mark: last}
      - repeat: 4
        steps:
          - {expect: {from: own, to: "002179063", position: {lat: 27.62, lon: -82.8}}, within: [{since: last-start,
             min_s: 108, max_s: 132}], mark: last}
      - {ignore: [{}], for_s: 140}
      - silence: 400

  - id: m825/station/channel
    title: After message 101 the transponder works on the new channel
    clauses: [A1/8.1.2]
    note: The answer to the order itself may go on either channel.
    bands: [vhf]
    needs: [channels]
    control: m825/station/acknowledge
    steps:
      - send: m825/ask/channel
      - expect: {from: own, to: "002179063", eos: 122}
      - wait: 1
      - {send: m825/request, channel: 66}
      - {expect: {from: own, to: "002179063", eos: 122}, channels: [66]}

  - id: m825/station/channel-by-extension
    title: After extension 00 the transponder works on the new channel
    clauses: [A1/9.2]
    bands: [vhf]
    needs: [channels]
    control: m825/station/acknowledge
    steps:
      - send: m825/order/channel
      - expect: {from: own, to: "002179063", eos: 122}
      - wait: 1
      - {send: m825/request, channel: 2087}
      - {expect: {from: own, to: "002179063", eos: 122}, channels: [2087]}

  - id: m825/station/power
    title: The transponder gives its power, before and after extension 01
    clauses: [A1/9.3]
    note: The extension can be read as an order or as a statement, and the most power is not laid down.
    bands: [vhf]
    control: m825/station/acknowledge
    steps:
      - {send: m825/request, with: {vts_messages: [report-power]}}
      - expect: {vts_messages: [power]}
      - {send: m825/order/power, with: {power_w: 1}}
      - expect: {from: own, to: "002179063", eos: 122}
      - {send: m825/request, with: {vts_messages: [report-power]}}
      - expect: {vts_messages: [power]}
