# A ship, 260981754, calls the shore. The bench is the coast station.
# Each of the bench's calls here lasts 7.4 s. A timer has 5 s of grace, and none to run early.
version: 1
system: m1082
tags: [ship]
scenarios:
  - id: m1082/ship/call
    title: A call is asked for, set up and ended, and then another is asked for
    clauses: [A1/2.1.1, A2/1.3]
    bands: [hf]
    classes: [a, e, b]
    needs: [channels]
    steps:
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - expect: {call_type: automatic, to: "002179063", from: own, telecommand1: 109, number: "31205551", eos: 117}
        without: [rx_khz, rx_channel]
        channels: [calling]
        mark: request
      - {send: m1082/ack, mark: ack}
      - expect: {call_type: automatic, to: "002179063", from: own, telecommand1: 109, number: "31205551", eos: 117}
        channels: [801]
        clauses: [A1/2.3.1]
        mark: trial
      - {send: m1082/ack, channel: 801}
      - {silence: 60, clauses: [A1/2.3.2.1], mark: talk}
      - do: hang-up
      - expect: {to: "002179063", from: own, telecommand1: 105, number: "31205551", eos: 117}
        channels: [801]
        clauses: [A1/2.5.1]
        mark: end
      - {send: m1082/ended, channel: 801}
      - {silence: 60, clauses: [A1/2.5.3]}
      - {do: dial, choose: {to: "002179063", number: "0012345"}}
      - {expect: {telecommand1: 109, number: "0012345"}, channels: [calling], clauses: [A1/2.5.7]}

  - id: m1082/ship/position
    title: The request gives the ship's position, and so does its copy on the working channel
    clauses: [A1/2.1.1]
    note: A position is only preferred. M.493-16 shows frequencies in the copy, so there either passes.
    bands: [hf]
    classes: [a, e, b]
    steps:
      - position: {lat: -33.8515, lon: 18.4015}
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {position: {lat: -33.85, lon: 18.4}}, advisory: true}
      - {send: m1082/ack, editions: [10]}
      - {expect: {position: {lat: -33.85, lon: 18.4}}, clauses: [A1/2.3.1], editions: [10]}

  - id: m1082/ship/busy-channel
    title: The request waits until the calling channel is free
    clauses: [A1/2.1.2]
    note: The text asks this only as far as possible, and asks it of the user.
    bands: [hf]
    classes: [a, e, b]
    needs: [busy]
    steps:
      - {busy: 20, mark: busy}
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {call_type: automatic}, within: [{since: busy, min_s: 0}], advisory: true}

  - id: m1082/ship/tunes-in-time
    title: The ship calls on the working channel within 5 s of the acknowledgement
    clauses: [A1/2.2.1.3, A2/1.2, A1/AP1]
    like: m1082/ship/call
    until: ack
    steps:
      - {expect: {eos: 117}, within: [{max_s: 5}]}

  - id: m1082/ship/frequencies
    title: Given two frequencies, the ship transmits on the one where the coast station receives
    clauses: [A1/2.3.1]
    like: m1082/ship/call
    until: request
    steps:
      - send: m1082/ack-frequencies
      - {expect: {eos: 117}, channels: [8195]}

  - id: m1082/ship/late-ack
    title: An acknowledgement that ends just within 25 s is taken
    clauses: [A1/2.1.3, A1/AP1]
    like: m1082/ship/call
    until: request
    steps:
      - {silence: 17.5, since: request-start}
      - send: m1082/ack
      - {expect: {eos: 117}, channels: [801]}

  - id: m1082/ship/no-ack
    title: With no acknowledgement in 25 s the user can ask again
    clauses: [A1/2.1.3]
    like: m1082/ship/call
    until: request
    steps:
      - {silence: 24.9, since: request-start}
      - {wait: 25, since: request}
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {telecommand1: 109, number: "31205551", eos: 117}, channels: [calling]}

  - id: m1082/ship/no-repeat
    title: A request is not repeated without the user
    clauses: [A1/AP2.3]
    like: m1082/ship/call
    until: request
    steps:
      - {silence: 120, advisory: true}

  - id: m1082/ship/damaged-ack
    title: An acknowledgement with a wrong ECC is not acted on
    clauses: [A1/2.1.3]
    control: m1082/ship/frequencies
    like: m1082/ship/call
    until: request
    steps:
      - {send: m1082/ack, wrong_ecc: true}
      - {silence: 24.9, since: request-start}

  - id: m1082/ship/ack-to-another
    title: An acknowledgement to another ship is not acted on
    clauses: [A1/2.2.1.1]
    control: m1082/ship/frequencies
    like: m1082/ship/call
    until: request
    steps:
      - {send: m1082/ack, with: {to: "217345689"}}
      - {silence: 24.9, since: request-start}

  - id: m1082/ship/refused
    title: After each refusal the ship starts afresh on the calling channel
    clauses: [A1/2.2.3]
    like: m1082/ship/call
    until: request
    steps:
      - send: m1082/busy
      - wait: 10
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {telecommand1: 109, eos: 117}, channels: [calling]}
      - send: m1082/unable/107
      - wait: 10
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {telecommand1: 109, eos: 117}, channels: [calling]}

  - id: m1082/ship/moved
    title: Given another channel, the ship calls again there
    clauses: [A1/2.3.2.2]
    like: m1082/ship/call
    until: trial
    steps:
      - {send: m1082/ack-other-channel, channel: 801}
      - {expect: {telecommand1: 109, number: "31205551", eos: 117}, channels: [802]}
      - {send: m1082/ack-other-channel, channel: 802}
      - silence: 40

  - id: m1082/ship/poor-channel
    title: The ship clears when its channel is refused
    clauses: [A1/2.3.5]
    like: m1082/ship/call
    until: trial
    steps:
      - {send: m1082/poor-channel, channel: 801}
      - {expect: {telecommand1: 105, eos: 117}, within: [{since: trial-start, max_s: 30}]}

  - id: m1082/ship/lost-ack
    title: With no answer on the working channel the ship clears after 25 s
    clauses: [A1/2.3.5, A1/AP1]
    like: m1082/ship/call
    until: trial
    steps:
      - {expect: {telecommand1: 105, eos: 117}, within: [{since: trial-start, min_s: 25, max_s: 30}]}

  - id: m1082/ship/lost-ack-but-connected
    title: With no answer there, a ship that hears the subscriber does not clear
    clauses: [A1/2.3.5]
    note: The text lifts the duty to clear, and does not quite forbid it.
    like: m1082/ship/call
    until: trial
    steps:
      - wait: 10
      - do: hear-subscriber
      - {silence: 60, advisory: true}

  - id: m1082/ship/end-not-answered
    title: An end of call that is not answered in 20 s is sent once more
    clauses: [A1/2.5.3]
    note: The 20 s may run from either end of the call.
    like: m1082/ship/call
    until: end
    steps:
      - expect: {telecommand1: 105, number: "31205551", eos: 117}
        within: [{since: end-start, min_s: 20}, {since: end, max_s: 25}]
      - silence: 90

  - id: m1082/ship/ended-by-coast
    title: After the coast station has ended a call, the ship can ask for another
    clauses: [A1/2.5.7, A1/2.5.4]
    note: The text does not say what the ship does on that call. One that stays on the channel may have to be hung up.
    like: m1082/ship/call
    until: talk
    steps:
      - {send: m1082/ended-unasked, channel: 801}
      - wait: 5
      - {do: dial, choose: {to: "002179063", number: "31205551"}}
      - {expect: {telecommand1: 109, eos: 117}, channels: [calling], advisory: true}
