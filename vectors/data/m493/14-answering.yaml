# How a station answers, and when it must not. The device is 260981754, or `own`.
version: 1
tags: [answering]
scenarios:
  - id: m493/answer/test
    title: A test call is answered automatically
    clauses: [A1/8.5, A4/3.2.1.2, A1/T4.7, M.493-10 A1/T6]
    editions: [16]
    classes: [a, d, e, h, coast]
    needs: [automatic-replies]
    steps:
      - {send: m493/test, with: {to: own}}
      - expect: {call_type: test-acknowledgement, to: "217345689", from: own}
        # M.541 has these times. We hold only a recollection of them.
        within: [{max_s: 3, limit: vhf_reply_s}]
        bands: [vhf]
      - expect: {call_type: test-acknowledgement, to: "217345689", from: own}
        within: [{max_s: 30, limit: hf_reply_s}]
        bands: [hf]

  - id: m493/answer/test-by-coast
    title: A coast station answers a test call
    clauses: [A1/8.5, M.493-10 A1/T6]
    editions: [10]
    bands: [hf]
    classes: [coast]
    needs: [automatic-replies]
    steps:
      - {send: m493/test, with: {to: own}}
      - expect: {call_type: test-acknowledgement, to: "217345689", from: own}
        within: [{max_s: 30, limit: hf_reply_s}]

  - id: m493/answer/polling
    title: A poll is answered automatically
    clauses: [A1/F3, A4/3.2.1.2, A1/T4.9.1, M.493-10 A1/T5]
    classes: [a]
    needs: [automatic-replies]
    steps:
      - send: m493/polling
      - expect: {call_type: polling-acknowledgement, to: "002179063", from: own}

  - id: m493/answer/position
    title: A position request is answered with the position that the ship was given
    clauses: [A1/F3, A1/8.3.2.3, A1/15, A1/12.7, M.493-10 A1/8.1.2.5]
    editions: [16]
    classes: [d, e, h, a]
    needs: [automatic-replies]
    steps:
      - position: {lat: -33.8515, lon: 18.4015}
      - send: m493/position-request
      - expect: {call_type: position-reply, to: "217345689", from: own, position: {lat: -33.85, lon: 18.4}}
        timely: true

  - id: m493/answer/position-off
    title: The user can turn position replies off, and a distress alert turns them on again
    clauses: [A1/15]
    editions: [16]
    classes: [d, e, h]
    control: m493/answer/position
    steps:
      - position: {lat: 50.5015, lon: 4.2515}
      - {do: position-replies, choose: {automatic: false}}
      - send: m493/position-request
      - silence: 35
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 25], clauses: [A1/11.1]}
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature, position, time_utc]}
      - wait: 2
      - send: m493/position-request
      - expect: {call_type: position-reply, to: "217345689"}

  - id: m493/answer/able
    title: "Able to comply: the reply swaps the identities and repeats the proposal"
    clauses: [A1/F2, A1/9, A4/3.2.1.2, M.493-10 A1/T5]
    classes: [d, e, a, h, coast]
    steps:
      - send: m493/individual
      - do: accept
      - expect: {call_type: individual-acknowledgement, to: "217345689", from: own}
        same: [category, telecommand1, rx_channel, rx_khz, tx_khz]

  - id: m493/answer/urgency
    title: The reply to an urgency call keeps its category
    clauses: [A1/F2, A1/6.2, A4/3.2.1.2]
    editions: [16]
    classes: [d, e, a, h, coast]
    steps:
      - send: m493/urgency
      - do: accept
      - {expect: {call_type: individual-acknowledgement, to: "217345689", from: own}, same: [category]}

  - id: m493/answer/changed
    title: Able to comply on another channel
    clauses: [A1/F2, A4/3.2.1.2, M.493-10 A1/T5]
    classes: [a, coast]
    steps:
      - send: m493/individual
      - {do: propose, choose: {rx_channel: 6}, bands: [vhf]}
      - {do: propose, choose: {rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - {expect: {call_type: individual-acknowledgement, to: "217345689", rx_channel: 6}, bands: [vhf]}
      - {expect: {call_type: individual-acknowledgement, to: "217345689", rx_khz: 8294}, bands: [hf]}

  - id: m493/answer/unable
    title: Unable to comply, with a reason
    clauses: [A1/F2, A1/8.3.1, A4/3.2.1.2]
    editions: [16]
    classes: [d, e, a, h, coast]
    steps:
      - send: m493/individual
      - {do: refuse, choose: {reason: 102}}
      - expect: {call_type: individual-acknowledgement, to: "217345689", telecommand1: 104, telecommand2: 102}
        same: [category]

  - id: m493/answer/unable-10
    title: Unable to comply, with a reason
    clauses: [M.493-10 A1/T12, M.493-10 A1/T5]
    editions: [10]
    classes: [a, coast]
    steps:
      - send: m493/individual
      - {do: refuse, choose: {reason: 102}}
      - expect: {call_type: individual-acknowledgement, to: "217345689", telecommand1: 104, telecommand2: 102}

  - id: m493/no-answer/bad-ecc
    title: A test call with a wrong ECC is not answered
    clauses: [A1/10.3, A4/3.1.7]
    editions: [16]
    classes: [a, d, e, h, coast]
    control: m493/answer/test
    steps:
      - {send: m493/test, with: {to: own}, wrong_ecc: true}
      - silence: 35

  - id: m493/no-answer/bad-ecc-poll
    title: A poll with a wrong ECC is not answered
    clauses: [A1/10.3]
    classes: [a]
    control: m493/answer/polling
    steps:
      - {send: m493/polling, wrong_ecc: true}
      - silence: 35

  - id: m493/no-answer/sender-lost
    title: A test call whose sender cannot be read is not answered
    clauses: [A4/3.1.7, A1/10.3]
    editions: [16]
    classes: [a, d, e, h, coast]
    control: m493/answer/test
    steps:
      - {send: m493/test, with: {to: own}, damage: [{at: 8}, {at: 10}]}
      - silence: 35

  - id: m493/no-answer/other-address
    title: A test call to another station is not answered
    clauses: [A1/5.2]
    editions: [16]
    classes: [a, d, e, h, coast]
    control: m493/answer/test
    steps:
      - {send: m493/test, with: {to: "260981755"}}
      - silence: 35

  - id: m493/no-answer/other-address-poll
    title: A poll of another station is not answered
    clauses: [A1/5.2]
    classes: [a]
    control: m493/answer/polling
    steps:
      - {send: m493/polling, with: {to: "360981754"}}
      - silence: 35

  - id: m493/no-answer/many
    title: Calls to a group, an area and all ships are not answered
    clauses: [A1/9, A4/3.2.1.2]
    classes: [d, e, a, h]
    control: m493/answer/able
    steps:
      - send: m493/group
      - wait: 5
      - {send: m493/area, bands: [hf]}
      - wait: 5
      - send: m493/all-ships
      - silence: 35

  - id: m493/answer/distress
    title: A distress alert is acknowledged by hand, with its information repeated
    clauses: [A1/8.2, A4/3.2.3.4, A1/T4.2, M.493-10 A1/F4]
    classes: [coast, a]
    steps:
      - send: m493/alert
      - do: acknowledge-distress
      - expect: {call_type: distress-acknowledgement, from: own, casualty: "217345689"}
        same: [nature, position, time_utc, follow_up]

  - id: m493/answer/relay
    title: A distress alert is relayed by hand, with its information repeated
    clauses: [A1/8.2, A4/3.2.3.4, A1/T4.3, M.493-10 A1/F4]
    classes: [a]
    steps:
      - send: m493/alert
      - {do: relay, choose: {to: "002179063"}}
      - expect: {call_type: distress-relay, to: "002179063", from: own, casualty: "217345689"}
        same: [nature, position, time_utc, follow_up]

  - id: m493/answer/relay-ack
    title: A relay to the station is acknowledged by hand
    clauses: [A1/T4.4, A4/3.2.3.4]
    editions: [16]
    classes: [d, e, a, coast]
    steps:
      - send: m493/relay-individual
      - do: acknowledge-relay
      - expect: {call_type: distress-relay-acknowledgement, to: "002179063", from: own}
        same: [casualty, nature, position, time_utc, follow_up]

  - id: m493/no-answer/distress
    title: A distress alert is neither acknowledged nor relayed automatically
    clauses: [A1/11.3]
    classes: [a, d, e, h, coast]
    control: m493/answer/able
    steps:
      - send: m493/alert
      - silence: 330

  - id: m493/no-answer/relay
    title: A relay is neither acknowledged nor passed on automatically
    clauses: [A1/11.3]
    classes: [a, d, e, coast]
    control: m493/answer/able
    steps:
      - send: m493/relay-individual
      - silence: 60

  - id: m493/call/routine
    title: A routine call is composed and sent
    clauses: [A1/8.3, A1/7.1, A1/T4.9.1, M.493-10 A1/T5, M.493-10 A2/4.1.4, M.493-10 A2/5.1.4]
    classes: [d, e, a, h, coast]
    steps:
      - {do: call, call: m493/individual, with: {to: "217345689"}}
      - expect: {call_type: individual, to: "217345689", from: own, category: 100}

  - id: m493/call/area
    title: A centre and a range become the smallest area that holds the circle
    clauses: [A1/12.8]
    note: 95 NM is 1°35' of latitude, and at this latitude 2°29' of longitude.
    editions: [16]
    bands: [hf]
    classes: [a, e]
    steps:
      - position: {lat: 50.2, lon: 4.25}
      - {do: call-area, choose: {range_nm: 95}}
      - expect: {call_type: area, from: own, area: {lat: 52, lon: 1, height: 4, width: 6}}

  - id: m493/call/no-identity
    title: Nothing is sent until an identity is stored
    clauses: [A1/12.4, A1/13.4]
    editions: [16]
    classes: [d, e, a, h]
    needs: [no-identity, distress]
    control: m493/call/routine
    steps:
      - {do: distress, optional: true}
      - {do: call, call: m493/individual, with: {to: "217345689"}, optional: true}
      - silence: 20
