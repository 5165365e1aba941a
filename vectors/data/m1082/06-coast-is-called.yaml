# A coast station, 002179063, takes a call from ship 260981754. The bench is the ship and the network.
# Each of the bench's calls here lasts 7.4 s. A timer has 5 s of grace, and none to run early.
version: 1
system: m1082
tags: [coast]
scenarios:
  - id: m1082/coast/call
    title: A request is taken and put through, the ship ends the call, and the channel is free again
    clauses: [A1/2.2.1.1, A2/2.3, A2/2.6]
    bands: [hf]
    classes: [coast]
    needs: [channels, line-signals]
    steps:
      - {do: working-channels, choose: {channels: [801]}, mark: ready}
      - {send: m1082/request, mark: request}
      - expect: {call_type: automatic-acknowledgement, to: "260981754", from: "002179063", rx_channel: 801}
        same: [category, telecommand1, telecommand2, number]
        channels: [calling]
        mark: ack
      - {signal: engaged-on 801, clauses: [A1/2.2.1.2], mark: engaged}
      - {send: m1082/request, channel: 801, mark: trial}
      - expect: {call_type: automatic-acknowledgement, to: "260981754", from: "002179063", rx_channel: 801}
        same: [category, telecommand1, telecommand2, number]
        channels: [801]
        clauses: [A1/2.3.2.1]
      - {signal: engaged-off 801, clauses: [A1/2.3.2]}
      - {signal: dialled 31205551, within: [{since: trial, min_s: 0}], clauses: [A1/2.3.2.1], mark: dialled}
      - {signal: line-connected, within: [{since: dialled, max_s: 0}], clauses: [A1/2.4.1], mark: ringing}
      - {wait: 20, since: dialled}
      - {do: line, choose: {ship: "260981754", event: off-hook}, mark: answered}
      - {silence: 90, clauses: [A1/2.4.1]}
      - {no_signal: line-released, clauses: [A1/2.4.1], mark: talk}
      - {send: m1082/end, channel: 801, mark: end}
      - expect: {to: "260981754", from: "002179063", telecommand1: 105, eos: 122}
        same: [number]
        channels: [801]
        clauses: [A1/2.5.2]
      - {signal: line-released, clauses: [A1/2.5.2]}
      - wait: 5
      - {send: m1082/request-no-position, with: {from: "217345689"}}
      - {expect: {to: "217345689", telecommand1: 109, rx_channel: 801}, clauses: [A1/2.5.7]}

  - id: m1082/coast/answers-in-time
    title: The acknowledgement starts within 3 s, and the engaged signal within 10 s
    clauses: [A1/2.2.1.1, A2/2.4, A1/AP1]
    like: m1082/coast/call
    until: request
    steps:
      - {expect: {eos: 122}, within: [{max_s: 3}]}
      - {signal: engaged-on 801, within: [{since: request, max_s: 10}], clauses: [A1/2.2.1.2]}

  - id: m1082/coast/judges-in-time
    title: On the working channel the engaged signal stops and the acknowledgement starts within 5 s
    clauses: [A1/2.3.2, A1/AP1]
    like: m1082/coast/call
    until: trial
    steps:
      - {expect: {eos: 122}, within: [{max_s: 5}]}
      - {signal: engaged-off 801, within: [{since: trial, max_s: 5}]}

  - id: m1082/coast/ends-in-time
    title: An end of call is acknowledged within 1 s
    clauses: [A1/2.5.2]
    like: m1082/coast/call
    until: end
    steps:
      - {expect: {eos: 122}, within: [{max_s: 1}]}

  - id: m1082/coast/frequencies
    title: Of two frequencies, the one on which the coast station receives comes first
    clauses: [A1/2.2.1.1]
    bands: [hf]
    classes: [coast]
    needs: [channels]
    steps:
      - {do: working-channels, choose: {channels: [{ship_khz: 8195, coast_khz: 8719}]}}
      - send: m1082/request
      - expect: {rx_khz: 8195, tx_khz: 8719, eos: 122}
      - wait: 3
      - {send: m1082/request, channel: 8195}
      - {expect: {rx_khz: 8195, tx_khz: 8719, eos: 122}, channels: [8719], clauses: [A1/2.3.2.1]}

  - id: m1082/coast/damaged
    title: A request with a wrong ECC is not answered
    clauses: [A1/2.2.1.1]
    control: m1082/coast/frequencies
    like: m1082/coast/call
    until: ready
    steps:
      - {send: m1082/request, wrong_ecc: true}
      - silence: 30

  - id: m1082/coast/another-station
    title: A request to another coast station is not answered
    clauses: [A1/2.2.1.1]
    control: m1082/coast/frequencies
    like: m1082/coast/call
    until: ready
    steps:
      - {send: m1082/request, with: {to: "002179064"}}
      - silence: 30

  - id: m1082/coast/busy
    title: While the only channel is in use, another ship is told that the station is busy
    clauses: [A1/2.2.2.1]
    like: m1082/coast/call
    until: answered
    steps:
      - {send: m1082/request, with: {from: "217345689"}}
      - expect: {to: "217345689", telecommand1: 104, telecommand2: 102, eos: 122}
        same: [number]
        without: [rx_channel, rx_khz, tx_channel, tx_khz]
        channels: [calling]
        within: [{max_s: 3}]
      - {silence: 60, clauses: [A1/2.2.4]}
      - {no_signal: line-released, clauses: [A1/2.2.4]}

  - id: m1082/coast/unable
    title: A station that cannot take the call gives its reason, and does nothing more
    clauses: [A1/2.2.2.2]
    like: m1082/coast/call
    until: ready
    steps:
      - {do: refuse-calls, choose: {reason: 107}}
      - send: m1082/request
      - expect: {to: "260981754", telecommand1: 104, telecommand2: 107, eos: 122}
        same: [number]
        without: [rx_channel, rx_khz, tx_channel, tx_khz]
        within: [{max_s: 3}]
      - {silence: 60, clauses: [A1/2.2.4]}
      - {no_signal: engaged-on 801, clauses: [A1/2.2.4]}

  - id: m1082/coast/slow-ship
    title: A call on the working channel that ends just within 25 s of the request is taken
    clauses: [A1/2.3.1]
    like: m1082/coast/call
    until: engaged
    steps:
      - {wait: 17.5, since: request}
      - {send: m1082/request, channel: 801}
      - expect: {telecommand1: 109, eos: 122}

  - id: m1082/coast/no-ship
    title: If the ship does not come, the engaged signal stops
    clauses: [A1/2.3.3, A1/AP1]
    note: The clause can be read to count its 25 s from the request. The appendix ends them 43 s after it.
    like: m1082/coast/call
    until: engaged
    steps:
      - {signal: engaged-off 801, within: [{since: request, min_s: 25, max_s: 48}]}
      - no_signal: line-connected

  - id: m1082/coast/wrong-ship
    title: Another ship's call on the working channel is not put through
    clauses: [A1/2.3.1]
    control: m1082/coast/call
    like: m1082/coast/call
    until: engaged
    steps:
      - {send: m1082/request, with: {from: "217345689"}, channel: 801}
      - wait: 30
      - no_signal: line-connected

  - id: m1082/coast/damaged-trial
    title: A damaged call on the working channel is not put through
    clauses: [A1/2.3.1]
    control: m1082/coast/call
    like: m1082/coast/call
    until: engaged
    steps:
      - {send: m1082/request, wrong_ecc: true, channel: 801}
      - wait: 30
      - no_signal: line-connected

  - id: m1082/coast/poor-then-good
    title: From a poor channel the ship is moved to another, and put through there
    clauses: [A1/2.3.2.2]
    like: m1082/coast/call
    until: engaged
    steps:
      - {do: working-channels, choose: {channels: [801, 802]}}
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, channel: 801}
      - {expect: {rx_channel: 802, eos: 122}, same: [telecommand1, number], channels: [801]}
      - no_signal: line-connected
      - {do: path, choose: {snr_db_hz: 75}}
      - {wait: 5, mark: moved}
      - {send: m1082/request, channel: 802}
      - {expect: {rx_channel: 802, eos: 122}, same: [telecommand1, number], channels: [802]}
      - signal: dialled 31205551

  - id: m1082/coast/poor-twice
    title: When the other channel is poor too, the call is refused
    clauses: [A1/2.3.2.3]
    like: m1082/coast/poor-then-good
    until: moved
    steps:
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, channel: 802}
      - {expect: {telecommand1: 104, telecommand2: 108, eos: 122}, same: [number], channels: [802]}

  - id: m1082/coast/poor
    title: A poor channel with no other to offer is refused and freed
    clauses: [A1/2.3.2.3]
    like: m1082/coast/call
    until: engaged
    steps:
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, channel: 801}
      - {expect: {to: "260981754", telecommand1: 104, telecommand2: 108, eos: 122}, same: [number], channels: [801]}
      - {signal: engaged-off 801, clauses: [A1/2.3.4]}
      - {silence: 60, clauses: [A1/2.3.4]}
      - {no_signal: line-connected, clauses: [A1/2.3.4]}

  - id: m1082/coast/no-answer
    title: After a minute of ringing the line is released and the call ended
    clauses: [A1/2.4.2]
    like: m1082/coast/call
    until: ringing
    steps:
      - {signal: line-released, within: [{since: dialled, min_s: 60, max_s: 65}]}
      - {expect: {to: "260981754", telecommand1: 105, eos: 127}, channels: [801], clauses: [A1/2.5.4]}

  - id: m1082/coast/subscriber-busy
    title: On a tone other than ringing the line is released and the call ended
    clauses: [A1/2.4.2]
    note: The text sets no time, but the station is not to sit out the minute of ringing.
    like: m1082/coast/call
    until: ringing
    steps:
      - {do: line, choose: {ship: "260981754", event: unobtainable}}
      - {signal: line-released, within: [{since: dialled, max_s: 55}]}
      - {expect: {to: "260981754", telecommand1: 105, eos: 127}, channels: [801], clauses: [A1/2.5.4]}

  - id: m1082/coast/subscriber-ends
    title: When the subscriber hangs up, the coast station ends the call and frees the channel
    clauses: [A1/2.5.4, A2/2.3]
    like: m1082/coast/call
    until: talk
    steps:
      - {do: line, choose: {ship: "260981754", event: on-hook}}
      - {expect: {to: "260981754", from: "002179063", telecommand1: 105, number: "31205551", eos: 127}, channels: [801]}
      - signal: line-released
      - silence: 10
      - {send: m1082/request, with: {from: "217345689"}}
      - expect: {to: "217345689", telecommand1: 109, rx_channel: 801}

  - id: m1082/coast/charge
    title: The chargeable time runs from the subscriber's answer to the ship's end of call
    clauses: [A1/2.4.1, A1/2.5.2]
    needs: [chargeable-time]
    like: m1082/coast/call
    until: answered
    steps:
      - wait: 402.6
      - {send: m1082/end, channel: 801}
      - expect: {duration: "00:06:50"}

  - id: m1082/coast/charge-to-on-hook
    title: The chargeable time stops when the subscriber hangs up
    clauses: [A1/2.4.1, A1/2.5.4]
    needs: [chargeable-time]
    like: m1082/coast/call
    until: answered
    steps:
      - wait: 75
      - {do: line, choose: {ship: "260981754", event: on-hook}}
      - expect: {duration: "00:01:15"}
