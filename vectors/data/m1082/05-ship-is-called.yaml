# A ship, 260981754, is called from the shore. The bench is the coast station.
version: 1
system: m1082
tags: [ship]
scenarios:
  - id: m1082/ship/called
    title: An offer is accepted, taken by the user, and ended
    clauses: [A1/3.2.2, A2/1.3]
    bands: [hf]
    classes: [a, e, b]
    needs: [channels]
    steps:
      - {send: m1082/offer, mark: offer}
      - expect: {call_type: automatic-acknowledgement, to: "002179063", from: own, telecommand1: 109}
        same: [number]
        channels: [calling]
      - {silence: 20, clauses: [A1/3.3.1]}
      - {do: pick-up, mark: taken}
      - expect: {call_type: automatic, to: "002179063", from: own, telecommand1: 109, eos: 117}
        same: [number]
        channels: [801]
        clauses: [A1/3.3.2]
        mark: trial
      - {send: m1082/ack, channel: 801, same: [position, rx_channel, tx_channel, rx_khz, tx_khz]}
      - {silence: 60, clauses: [A1/3.3.5]}
      - do: hang-up
      - {expect: {to: "002179063", from: own, telecommand1: 105, eos: 117}, channels: [801], clauses: [A1/3.5]}
      - {send: m1082/ended-no-duration, channel: 801}
      - {silence: 60, clauses: [A1/3.5]}

  - id: m1082/ship/called/answers-in-time
    title: The acknowledgement starts within 5 s
    clauses: [A1/3.2.1, A1/AP1]
    like: m1082/ship/called
    until: offer
    steps:
      - {expect: {eos: 122}, within: [{max_s: 5}]}

  - id: m1082/ship/called/tunes-in-time
    title: The ship calls on the working channel within 5 s of the user's taking the call
    clauses: [A1/3.3.1, A2/1.2, A1/AP1]
    like: m1082/ship/called
    until: taken
    steps:
      - {expect: {eos: 117}, within: [{max_s: 5}]}

  - id: m1082/ship/called/frequencies
    title: With no position the ship repeats the frequencies, and turns them round on the working channel
    clauses: [A1/3.2.2]
    bands: [hf]
    classes: [a, e, b]
    needs: [channels, no-position]
    steps:
      - send: m1082/offer-frequencies
      - expect: {eos: 122, rx_khz: 8719, tx_khz: 8195}
      - do: pick-up
      - {expect: {eos: 117, rx_khz: 8195, tx_khz: 8719}, channels: [8195], clauses: [A1/3.3.2]}

  - id: m1082/ship/called/position
    title: The acceptance gives the ship's position, and so does its copy on the working channel
    clauses: [A1/3.2.2]
    note: A position is only preferred. M.493-16 shows frequencies in both, so there either passes.
    editions: [10]
    bands: [hf]
    classes: [a, e, b]
    steps:
      - position: {lat: -33.8515, lon: 18.4015}
      - send: m1082/offer
      - {expect: {eos: 122, position: {lat: -33.85, lon: 18.4}}, advisory: true}
      - do: pick-up
      - {expect: {eos: 117, position: {lat: -33.85, lon: 18.4}}, clauses: [A1/3.3.2]}

  - id: m1082/ship/called/no-number
    title: An offer without the caller's number is accepted
    clauses: [A1/3.1.5]
    bands: [hf]
    classes: [a, e, b]
    steps:
      - send: m1082/offer-no-number
      - expect: {to: "002179063", telecommand1: 109, eos: 122}

  - id: m1082/ship/called/damaged
    title: An offer with a wrong ECC is not answered
    clauses: [A1/3.2.1]
    bands: [hf]
    classes: [a, e, b]
    control: m1082/ship/called
    steps:
      - {send: m1082/offer, wrong_ecc: true}
      - silence: 30

  - id: m1082/ship/called/another-ship
    title: An offer to another ship is not answered
    clauses: [A1/3.2.1]
    bands: [hf]
    classes: [a, e, b]
    control: m1082/ship/called
    steps:
      - {send: m1082/offer, with: {to: "260981755"}}
      - silence: 30

  - id: m1082/ship/called/unable
    title: A ship that cannot take the call refuses it
    clauses: [A1/3.2.3]
    note: Whether it gives the reason or 126 is its own choice.
    bands: [hf]
    classes: [a, e, b]
    steps:
      - {do: refuse-calls, choose: {reason: 102}}
      - send: m1082/offer
      - {expect: {to: "002179063", from: own, telecommand1: 104, eos: 122}, same: [number]}
      - silence: 30

  - id: m1082/ship/called/moved
    title: Given another channel, the ship calls again there
    clauses: [A1/3.3.6]
    like: m1082/ship/called
    until: trial
    steps:
      - {send: m1082/ack-other-channel, channel: 801}
      - {expect: {telecommand1: 109, eos: 117}, channels: [802]}

  - id: m1082/ship/called/poor-channel
    title: The ship clears when its channel is refused
    clauses: [A1/3.3.11]
    like: m1082/ship/called
    until: trial
    steps:
      - {send: m1082/poor-channel, channel: 801}
      - {expect: {telecommand1: 105, eos: 117}, within: [{since: trial-start, max_s: 30}]}

  - id: m1082/ship/called/lost-ack
    title: With no answer on the working channel the ship clears after 20 to 25 s
    clauses: [A1/3.3.11, A1/AP1]
    note: The clause has 20 s, and the appendix 25 s.
    like: m1082/ship/called
    until: trial
    steps:
      - {expect: {telecommand1: 105, eos: 117}, within: [{since: trial-start, min_s: 20, max_s: 30}]}

  - id: m1082/ship/called/lost-ack-but-connected
    title: With no answer there, a ship that hears the caller does not clear
    clauses: [A1/3.3.11]
    like: m1082/ship/called
    until: trial
    steps:
      - wait: 5
      - do: hear-subscriber
      - {silence: 60, advisory: true}
