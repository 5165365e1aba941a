# A coast station, 002179063, puts a call through to ship 260981754. The bench is the ship and the network.
# The bench's calls last 7.4 s, or 6.4 s if the station has left the number out.
version: 1
system: m1082
tags: [coast]
scenarios:
  - id: m1082/coast/offer
    title: A call from the network is offered, put through, and ended by the caller
    clauses: [A1/3.1.5, A1/3.1.1, A2/2.6]
    bands: [hf]
    classes: [coast]
    needs: [channels, line-signals]
    steps:
      - {do: working-channels, choose: {channels: [801]}, mark: ready}
      - {do: ring, choose: {ship: "260981754", number: "31205551"}}
      - expect: {call_type: automatic, to: "260981754", from: "002179063", telecommand1: 109, rx_channel: 801, eos: 117}
        channels: [calling]
        mark: offer
      - {signal: engaged-on 801, within: [{since: offer-start, max_s: 10}], clauses: [A1/3.1.3], mark: engaged}
      - {send: m1082/acceptance-position, same: [number], mark: accepted}
      - {silence: 10, clauses: [A1/3.3.3]}
      - {no_signal: line-connected, clauses: [A1/3.3.3], mark: waiting}
      - {send: m1082/request, same: [number], channel: 801, mark: trial}
      - expect: {call_type: automatic-acknowledgement, to: "260981754", from: "002179063", telecommand1: 109}
        same: [number]
        channels: [801]
        clauses: [A1/3.3.5]
      - {signal: line-connected, clauses: [A1/3.3.5], mark: connected}
      - {silence: 90, clauses: [A1/3.3.5], mark: talk}
      - {do: line, choose: {ship: "260981754", event: on-hook}}
      - {expect: {to: "260981754", telecommand1: 105, eos: 127}, channels: [801], clauses: [A1/3.5]}
      - {signal: line-released, clauses: [A1/3.5]}

  - id: m1082/coast/offer/judges-in-time
    title: The acknowledgement on the working channel starts within 5 s
    clauses: [A1/3.3.5, A1/AP1]
    like: m1082/coast/offer
    until: trial
    steps:
      - {expect: {eos: 122}, within: [{max_s: 5}]}

  - id: m1082/coast/offer/frequencies
    title: Of two frequencies, the one on which the ship receives comes first
    clauses: [A1/3.1.5]
    bands: [hf]
    classes: [coast]
    needs: [channels]
    steps:
      - {do: working-channels, choose: {channels: [{ship_khz: 8195, coast_khz: 8719}]}}
      - {do: ring, choose: {ship: "217345689"}}
      - expect: {to: "217345689", rx_khz: 8719, tx_khz: 8195, eos: 117}
      - {send: m1082/acceptance-frequencies, with: {from: "217345689"}, same: [number]}
      - wait: 5
      - {send: m1082/trial-frequencies, with: {from: "217345689"}, same: [number], channel: 8195}
      - {expect: {rx_khz: 8195, tx_khz: 8719, eos: 122}, channels: [8719], clauses: [A1/3.3.5]}

  - id: m1082/coast/offer/no-channel
    title: While the only channel is in use, another caller gets the busy tone
    clauses: [A1/3.1.4]
    like: m1082/coast/offer
    until: connected
    steps:
      - {do: ring, choose: {ship: "217345689"}}
      - {signal: busy-tone, mark: tone}
      - {signal: line-released, within: [{since: tone, min_s: 0}]}
      - silence: 30

  - id: m1082/coast/offer/slow-ack
    title: An acceptance that ends just within 25 s is taken
    clauses: [A1/3.3.3, A1/AP1]
    like: m1082/coast/offer
    until: engaged
    steps:
      - {silence: 17.5, since: offer-start}
      - {send: m1082/acceptance, same: [number]}
      - silence: 10
      - {send: m1082/trial, same: [number], channel: 801}
      - expect: {telecommand1: 109, eos: 122}

  - id: m1082/coast/offer/no-ack
    title: An offer stands for 25 s, and one that is never answered is dropped in the end
    clauses: [A1/3.1.6]
    note: The text does not say what ends an offer that no ship answers.
    like: m1082/coast/offer
    until: engaged
    steps:
      - {silence: 24.9, since: offer-start}
      - no_signal: line-released
      - {signal: line-released, within: [{max_s: 300}], advisory: true}
      - {signal: engaged-off 801, advisory: true}

  - id: m1082/coast/offer/other-band
    title: An offer that is not answered is made again on another calling channel
    clauses: [A1/3.1.6]
    like: m1082/coast/offer
    until: engaged
    steps:
      - {do: other-band, choose: {calling: calling-2, channel: 1201}}
      - expect: {to: "260981754", rx_channel: 1201, eos: 117}
        channels: [calling-2]
        within: [{since: offer-start, min_s: 25}]
      - {signal: engaged-on 1201, clauses: [A1/3.1.3]}

  - id: m1082/coast/offer/refused
    title: When the ship refuses, the channel is freed and the caller gets the busy tone
    clauses: [A1/3.2.4]
    like: m1082/coast/offer
    until: engaged
    steps:
      - {send: m1082/refusal-no-reason, same: [number], mark: refusal}
      # Any later, and it could be the timer of a station that took this for an acceptance.
      - {signal: engaged-off 801, within: [{since: refusal, max_s: 55}]}
      - {signal: busy-tone, mark: tone}
      - {signal: line-released, within: [{since: tone, min_s: 0}]}

  - id: m1082/coast/offer/slow-user
    title: A call on the working channel that ends just within the minute is taken
    clauses: [A1/3.3.4, A1/AP1]
    like: m1082/coast/offer
    until: accepted
    steps:
      - silence: 52.5
      - {send: m1082/request, same: [number], channel: 801}
      - expect: {telecommand1: 109, eos: 122}

  - id: m1082/coast/offer/wrong-ship
    title: The caller is not put through to another ship
    clauses: [A1/3.3.4]
    control: m1082/coast/offer
    like: m1082/coast/offer
    until: waiting
    steps:
      - {send: m1082/request, with: {from: "217345689"}, same: [number], channel: 801}
      - wait: 20
      - no_signal: line-connected

  - id: m1082/coast/offer/no-user
    title: With no call on the working channel in a minute, the channel and the line are freed
    clauses: [A1/3.3.10]
    like: m1082/coast/offer
    until: accepted
    steps:
      - {signal: engaged-off 801, within: [{since: accepted, min_s: 60, max_s: 65}]}
      - {signal: busy-tone, mark: tone}
      - {signal: line-released, within: [{since: tone, min_s: 0}]}

  - id: m1082/coast/offer/poor-then-good
    title: From a poor channel the ship is moved to another, and the caller put through there
    clauses: [A1/3.3.6]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: working-channels, choose: {channels: [801, 802]}}
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, same: [number], channel: 801}
      - {expect: {telecommand1: 109, rx_channel: 802, eos: 122}, same: [number], channels: [801]}
      - signal: engaged-on 802
      - no_signal: line-connected
      - {do: path, choose: {snr_db_hz: 75}}
      - wait: 5
      - {send: m1082/request, same: [number], channel: 802}
      - {expect: {telecommand1: 109, eos: 122}, channels: [802]}
      - signal: line-connected

  - id: m1082/coast/offer/poor-same-band
    title: The other channel is in the same band
    clauses: [A1/3.3.6]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: working-channels, choose: {channels: [801, 1201, 802]}}
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, same: [number], channel: 801}
      - {expect: {telecommand1: 109, rx_channel: 802, eos: 122}, channels: [801]}

  - id: m1082/coast/offer/poor
    title: A poor channel with no other to offer is refused, and the caller gets the busy tone
    clauses: [A1/3.3.7]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, same: [number], channel: 801}
      - {expect: {to: "260981754", telecommand1: 104, telecommand2: 108, eos: 122}, same: [number], channels: [801]}
      - signal: engaged-off 801
      - {signal: busy-tone, mark: tone}
      - {signal: line-released, within: [{since: tone, min_s: 0}]}
      - no_signal: line-connected

  - id: m1082/coast/offer/poor-other-band
    title: After a poor channel the call is offered again on another band
    clauses: [A1/3.3.7]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: other-band, choose: {calling: calling-2, channel: 1201}}
      - {do: path, choose: {snr_db_hz: 45}}
      - {send: m1082/request, same: [number], channel: 801}
      - {expect: {telecommand1: 104, telecommand2: 108}, channels: [801]}
      - {expect: {to: "260981754", rx_channel: 1201, eos: 117}, channels: [calling-2]}

  - id: m1082/coast/offer/damaged-then-good
    title: A damaged call on the working channel is answered with another channel
    clauses: [A1/3.3.8]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: working-channels, choose: {channels: [801, 802]}}
      - {send: m1082/request, same: [number], wrong_ecc: true, channel: 801}
      - {expect: {to: "260981754", telecommand1: 109, rx_channel: 802, eos: 122}, same: [number], channels: [801]}
      - no_signal: line-connected
      - wait: 5
      - {send: m1082/request, same: [number], channel: 802}
      - {expect: {telecommand1: 109, eos: 122}, channels: [802]}
      - signal: line-connected

  - id: m1082/coast/offer/damaged
    title: A damaged call with no other channel to offer is refused
    clauses: [A1/3.3.9]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {send: m1082/request, same: [number], wrong_ecc: true, channel: 801}
      - {expect: {to: "260981754", telecommand1: 104, telecommand2: 108, eos: 122}, channels: [801]}
      - signal: engaged-off 801
      - {signal: busy-tone, mark: tone}
      - {signal: line-released, within: [{since: tone, min_s: 0}]}

  - id: m1082/coast/offer/damaged-same-band
    title: A damaged call is refused when the only other channel is in another band
    clauses: [A1/3.3.9]
    like: m1082/coast/offer
    until: waiting
    steps:
      - {do: working-channels, choose: {channels: [801, 1201]}}
      - {send: m1082/request, same: [number], wrong_ecc: true, channel: 801}
      - {expect: {to: "260981754", telecommand1: 104, telecommand2: 108, eos: 122}, channels: [801]}

  - id: m1082/coast/offer/ship-ends
    title: The ship ends a call from the shore
    clauses: [A1/3.5]
    like: m1082/coast/offer
    until: talk
    steps:
      - {send: m1082/end, same: [number], channel: 801}
      - {expect: {to: "260981754", telecommand1: 105, eos: 122}, channels: [801], within: [{max_s: 1}]}
      - signal: line-released

  - id: m1082/coast/offer/charge
    title: The chargeable time runs from when the caller is put through
    clauses: [A1/3.4]
    needs: [chargeable-time-ashore]
    like: m1082/coast/offer
    until: connected
    steps:
      - {wait: 125, since: connected}
      - {do: line, choose: {ship: "260981754", event: on-hook}}
      - expect: {duration: "00:02:05"}
