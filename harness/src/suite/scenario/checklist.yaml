# What the bench plays before the questions of the checklist. These are no cases.
# Each title follows "The bench is about to play".
version: 1
scenarios:
  - id: checklist/alert
    title: a distress alert
    clauses: [A1/12.1.1, A1/12.3, A1/13.3, A3/4, A4/3.1.1, A4/3.2.3.2, A4/3.2.3.3, A4/3.2.3.4]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - watch: 1

  - id: checklist/alert
    title: a distress alert
    clauses: [M.493-10 A1/12, M.493-10 A2/3.2.1, M.493-10 A2/4.2, M.493-10 A2/5.2]
    editions: [10]
    classes: [a, b, d, e]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - watch: 1

  - id: checklist/repeat
    title: a distress alert, and 15 s later its repeat from 3 miles further north
    clauses: [A1/12.1.4, A1/13.1.4]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - wait: 15
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.55, lon: 4.25}, time_utc: "12:38"}
      - watch: 1

  - id: checklist/acknowledged
    title: a distress alert, and 20 s later its acknowledgement
    clauses: [A4/3.2.3.1, A4/3.2.3.5]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - wait: 20
      - send: new
        with: {call_type: distress-acknowledgement, from: "002179063", casualty: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - watch: 1

  - id: checklist/cancelled
    title: a distress alert, and 10 s later its sender's self-cancel
    clauses: [A4/3.2.3.9]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - wait: 10
      - send: new
        with: {call_type: distress-self-cancel, from: "217345689", casualty: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - watch: 1

  - id: checklist/damaged
    title: a distress alert with two pairs of its sender's digits lost
    clauses: [A4/3.1.7]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
        damage: [{at: 2}, {at: 4}]
      - watch: 1

  - id: checklist/damaged-mode
    title: a distress alert with its follow-up mode lost
    clauses: [A4/3.2.3.8]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-alert, from: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
        damage: [{at: 14}, {at: ecc}]
      - watch: 1

  - id: checklist/relay
    title: a distress relay to this radio
    clauses: [A4/3.2.3.6]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-relay, to: own, from: "002179063", casualty: "217345689", nature: 105,
               position: {lat: 50.5, lon: 4.25}, time_utc: "12:34"}
      - watch: 1

  - id: checklist/two-devices
    title: relays to the radio's group from two man-overboard devices
    clauses: [A4/3.2.3.7]
    editions: [16]
    bands: [vhf]
    classes: [a, d, e, h]
    steps:
      - send: new
        with: {call_type: distress-relay, format: 114, to: "021756438", from: "972004321", casualty: "972004321",
               nature: 110, follow_up: 126}
      - wait: 5
      - send: new
        with: {call_type: distress-relay, format: 114, to: "021756438", from: "972004322", casualty: "972004322",
               nature: 110, follow_up: 126}
      - watch: 1

  - id: checklist/routine
    title: a routine call
    clauses: [A1/12.1.5, A1/12.5, A1/13.1.1, A1/13.1.5, A1/13.5, A4/2.3, A4/3.1.2, A4/3.1.3, A4/3.1.4, A4/3.1.9,
              A4/3.2.1.1, A4/3.2.1.2]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - watch: 1

  - id: checklist/two-calls
    title: a routine call, and 15 s later one from another ship
    clauses: [A4/1, A4/3.1.5, A4/3.3.3]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 15
      - {send: new, with: {call_type: individual, to: own, from: "217345690", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345690", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - watch: 1

  - id: checklist/test-on-hold
    title: a routine call, and 10 s later a test call
    clauses: [A4/3.3.4]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 10
      - {send: new, with: {call_type: test, to: own, from: "217345690"}}
      - watch: 1

  - id: checklist/seven-calls
    title: routine calls from seven ships
    clauses: [A4/3.3.1]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {send: new, with: {call_type: individual, to: own, from: "217345701", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345701", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345702", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345702", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345703", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345703", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345704", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345704", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345705", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345705", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345706", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345706", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - {send: new, with: {call_type: individual, to: own, from: "217345707", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345707", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - wait: 3
      - watch: 1

  - id: checklist/other-function
    title: a routine call, after 20 s in which you are to start some other function of the radio
    clauses: [A4/3.2.6]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - wait: 20
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - watch: 1

  - id: checklist/answered
    title: the acknowledgement of a call of yours, 15 s after it
    clauses: [A4/3.2.2.1]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {do: call, call: new, with: {call_type: individual, to: "217345689", from: own, rx_channel: 72}, bands: [vhf]}
      - {do: call, call: new, with: {call_type: individual, to: "217345689", from: own, rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - await: 30
      - wait: 15
      - {send: new, with: {call_type: individual-acknowledgement, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual-acknowledgement, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - watch: 1

  - id: checklist/answered-late
    title: the acknowledgement of a call of yours, once you have ended that exchange
    clauses: [A4/3.2.2.3]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {do: call, call: new, with: {call_type: individual, to: "217345689", from: own, rx_channel: 72}, bands: [vhf]}
      - {do: call, call: new, with: {call_type: individual, to: "217345689", from: own, rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - await: 30
      - do: terminate
      - wait: 3
      - {send: new, with: {call_type: individual-acknowledgement, to: own, from: "217345689", rx_channel: 72}, bands: [vhf]}
      - {send: new, with: {call_type: individual-acknowledgement, to: own, from: "217345689", rx_khz: 8294, tx_khz: 8294}, bands: [hf]}
      - watch: 1

  - id: checklist/own-alert
    title: the acknowledgement of an alert of yours, 20 s after it
    clauses: [A4/3.2.4.1]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30]}
      - wait: 20
      - {send: new, with: {call_type: distress-acknowledgement, from: "002179063", casualty: own},
         same: [nature, position, time_utc]}
      - watch: 1

  - id: checklist/device-alert
    title: the acknowledgement of the device's alert
    clauses: [A1/16.3]
    editions: [16]
    bands: [vhf]
    classes: [m]
    steps:
      - do: activate
      - {expect: {call_type: distress-alert}, count: [1, 5]}
      - wait: 5
      - {send: new, with: {call_type: distress-acknowledgement, from: "217345689", casualty: own},
         same: [nature, position, time_utc]}
      - watch: 1
