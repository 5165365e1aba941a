# The yearly check of a radio: `run --profile survey`. No other run has these unless it names them.
version: 1
tags: [survey]
scenarios:
  - id: m493/survey/test-received
    title: A test call to the radio is acknowledged
    clauses: [A1/8.5, A1/T4.7]
    editions: [16]
    classes: [a, d, e, h, coast]
    needs: [automatic-replies]
    steps:
      - {send: m493/test, with: {to: own}}
      - expect: {call_type: test-acknowledgement, to: "217345689", from: own}

  - id: m493/survey/test-received
    title: A routine call to the radio is acknowledged
    clauses: [M.493-10 A1/T5]
    editions: [10]
    classes: [a, d, e, coast]
    steps:
      - send: m493/individual
      - do: accept
      - expect: {call_type: individual-acknowledgement, to: "217345689", from: own}

  - id: m493/survey/transmitter
    title: Tones and rate
    clauses: [A1/1.3.2, A1/1.3.1]
    editions: [16]
    classes: [a, d, e, h, coast]
    needs: [automatic-replies]
    control: m493/survey/test-received
    tags: [measured]
    steps:
      - {send: m493/test, with: {to: own}}
      - expect: {from: own}

  - id: m493/survey/position
    title: The radio gives the ship's position when it is asked
    clauses: [A1/8.3.2.3, A1/12.7]
    editions: [16]
    classes: [a, d, e, h]
    needs: [automatic-replies]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - send: m493/position-request
      - expect: {call_type: position-reply, to: "217345689", from: own, position: {lat: 48.1, lon: -12.75}}
        timely: true

  - id: m493/survey/identity
    title: The radio has the station's identity
    clauses: [A1/12.4, A1/13.4, A1/7.1]
    classes: [a, b, d, e, h, coast]
    steps:
      - ask: Does the radio show the MMSI 260981754, and is that the one in the station's licence?

  - id: m493/survey/test-sent
    title: The radio sends a test call, and shows its acknowledgement
    clauses: [A1/8.5, A1/T4.7]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - {do: call, call: m493/test}
      - expect: {call_type: test, to: "002179063", from: own}
      - wait: 2
      - send: m493/test-ack
      - shows: true

  - id: m493/survey/transmitter
    title: The radio sends a routine call, with the right tones and rate
    clauses: [A1/1.3.2, A1/1.3.1]
    editions: [10]
    classes: [a, b, d, e, coast]
    tags: [measured]
    steps:
      - {do: call, call: m493/individual, with: {to: "217345689"}}
      - expect: {call_type: individual, from: own}

  - id: m493/survey/alarms
    title: An urgency call and a distress alert sound their alarms
    clauses: [A4/3.1.1]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - send: m493/urgency
      - {sound: urgency, clauses: [A1/12.1.3, A1/13.1.3]}
      - {send: m493/alert, with: {position: null, time_utc: null}}
      - {sound: distress, clauses: [A1/12.1.2, A1/13.1.2]}

  - id: m493/survey/alarms
    title: A distress alert sounds an alarm
    clauses: [M.493-10 A1/12]
    editions: [10]
    classes: [a, b, d, e]
    steps:
      - send: m493/alert
      - sound: alarm

  - id: m493/survey/alert
    title: The distress button sends an alert with the ship's position, and it can be cancelled
    clauses: [A1/8.1, A1/8.1.2, A1/8.6, A3/3.1]
    editions: [16]
    classes: [a, d, e, h]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - expect: {call_type: distress-alert, from: own, position: {lat: 48.1, lon: -12.75}}
        timely: true
        count: [1, 30]
      - do: cancel
      - {expect: {call_type: distress-self-cancel, from: own, casualty: own}, count: [1, 6], clauses: [A1/8.6]}

  - id: m493/survey/alert
    title: The distress button sends an alert with the ship's position
    clauses: [A1/8.1, A1/8.1.2]
    editions: [10]
    classes: [a, b, d, e]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - expect: {call_type: distress-alert, from: own, position: {lat: 48.1, lon: -12.75}}
        timely: true
        count: [1, 30]
