# A station's own distress alert. The device is 260981754, or `own`.
version: 1
tags: [distress]
scenarios:
  - id: m493/own/alert
    title: The distress button sends the default alert
    clauses: [A1/8.1, A3/3.1]
    classes: [d, e, a, h, b]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - do: distress
      - expect: {call_type: distress-alert, from: own, nature: 107}
        count: [1, 30]
        editions: [16]
        clauses: [A3/3.1]
      - {expect: {call_type: distress-alert, from: own}, count: [1, 30], editions: [10]}

  - id: m493/own/attempt
    title: An attempt on one frequency is five alerts with no gap, and then the expansion
    clauses: [A1/11.1, A1/11.4, A1/1.6.1, A1/F1]
    editions: [16]
    classes: [d, e, a, h]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, choose: {nature: 101}, bands: [vhf]}
      - {do: distress, choose: {nature: 101, attempt: single}, bands: [hf]}
      - expect: {call_type: distress-alert, from: own, nature: 101, position: {lat: 48.1, lon: -12.75},
                 enhanced_position: {lat: 48.1015, lon: -12.7515}}
        timely: true
        count: [5, 5]
        no_gap: true
        expansion: last

  - id: m493/own/attempt-10
    title: An attempt carries the position that the ship was given
    clauses: [A1/8.1.2, M.493-10 A1/8.1.2.5, A1/1.6.1, A1/11.1]
    editions: [10]
    classes: [d, e, a, b]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - expect: {call_type: distress-alert, from: own, position: {lat: 48.1, lon: -12.75}}
        timely: true
        count: [1, 30]

  - id: m493/own/multi-frequency
    title: An attempt on several frequencies has MF and 8 MHz, and an expansion after each alert
    clauses: [A1/11.1, A1/11.4]
    editions: [16]
    bands: [hf]
    classes: [e, a]
    needs: [channels]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, choose: {attempt: multi}}
      - expect: {call_type: distress-alert, from: own}
        count: [2, 6]
        expansion: each
        channels: [2187.5, 8414.5]

  - id: m493/own/repeats
    title: An unanswered attempt is repeated after 3.5 to 4.5 minutes, with a fresh position
    clauses: [A4/3.2.4.2, A1/1.6.1]
    note: The text does not say from which end of an attempt the wait runs. Either passes.
    editions: [16]
    classes: [d, e, a, h]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], mark: first}
      - wait: 70
      - position: {lat: 48.2015, lon: -12.6015}
      - expect: {call_type: distress-alert, from: own, position: {lat: 48.2, lon: -12.6}}
        timely: true
        count: [1, 30]
        within: [{since: first-start, min_s: 210}, {since: first, max_s: 270}]
        mark: second
      - expect: {call_type: distress-alert, from: own}
        count: [1, 30]
        within: [{since: second-start, min_s: 210}, {since: second, max_s: 270}]

  - id: m493/own/repeats
    title: An unanswered attempt is repeated
    clauses: [A1/1.6.1]
    note: Edition 10 leaves the time to M.541, whose text we do not hold.
    editions: [10]
    classes: [d, e, a, b]
    steps:
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], mark: first}
      - expect: {call_type: distress-alert, from: own}
        count: [1, 30]
        within:
          - {since: first-start, min_s: 210, limit: least_repeat_s}
          - {since: first, max_s: 270, limit: most_repeat_s}

  - id: m493/own/acknowledged
    title: The repeats stop when the alert is acknowledged
    clauses: [A4/3.2.4.2, A1/1.7]
    classes: [d, e, a, h, b]
    control: m493/own/repeats
    steps:
      - position: {lat: 50.5015, lon: 4.2515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1]}
      - wait: 20
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature, position, time_utc]}
      - {silence: 330, clauses: [A4/3.2.4.2, A1/1.7]}

  - id: m493/own/not-acknowledged
    title: The repeats go on after another ship's acknowledgement, a relay, and a damaged one
    clauses: [A4/3.2.4.2, A1/1.7, A4/3.1.7]
    classes: [d, e, a, h, b]
    control: m493/own/repeats
    steps:
      - position: {lat: 50.5015, lon: 4.2515}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1], mark: first}
      - wait: 20
      - {send: m493/distress-ack, with: {casualty: "260981755"}, same: [nature, position, time_utc]}
      - wait: 5
      - {send: m493/relay-all-ships, with: {casualty: own}, same: [nature, position, time_utc]}
      - wait: 5
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature, position, time_utc],
         damage: [{at: 8}, {at: 9}, {at: 10}, {at: 11}, {at: 12}]}
      - expect: {call_type: distress-alert, from: own}
        count: [1, 30]
        within: [{since: first, max_s: 330}]

  - id: m493/own/cancel
    title: A self-cancel names its own sender, and ends the repeats
    clauses: [A4/3.2.4.4, A1/8.6, A1/12.12]
    editions: [16]
    classes: [d, e, a, h]
    control: m493/own/repeats
    steps:
      - position: {lat: 50.5015, lon: 4.2515}
      - {do: distress, choose: {nature: 103}, bands: [vhf]}
      - {do: distress, choose: {nature: 103, attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1]}
      - do: cancel
      - {expect: {call_type: distress-self-cancel, from: own, casualty: own, nature: 103}, count: [1, 6]}
      - silence: 330

  - id: m493/own/switch-off
    title: Switching off with an unacknowledged alert cancels it
    clauses: [A1/12.12]
    editions: [16]
    classes: [d, e, a]
    steps:
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1]}
      - do: switch-off
      - {expect: {call_type: distress-self-cancel, from: own}, count: [1, 6]}

  - id: m493/own/no-position
    title: With no position, an alert has nines for it and eights for its time
    clauses: [A1/8.1.2, A1/8.1.3, M.493-10 A1/8.1.2.4, M.493-10 A1/8.1.3.3]
    classes: [d, e, a, h, b]
    needs: [no-position]
    steps:
      - do: distress
      - {expect: {call_type: distress-alert, position: null, time_utc: null}, count: [1, 30]}

  - id: m493/own/old-position
    title: A position more than 23.5 hours old is sent as nines
    clauses: [M.493-10 A1/8.1.2.4, A1/12.7]
    classes: [d, e, a, b]
    tags: [long]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - position: unknown
      - wait: 84660
      - do: distress
      - {expect: {call_type: distress-alert, position: null}, count: [1, 30]}

  - id: m493/own/aging-position
    title: A position not quite 23.5 hours old is still sent
    clauses: [M.493-10 A1/8.1.2.4, A1/12.7]
    note: The texts say when a position must go, not that it must stay until then.
    classes: [d, e, a, b]
    tags: [long]
    steps:
      - position: {lat: 48.1015, lon: -12.7515}
      - position: unknown
      - wait: 84480
      - do: distress
      - {expect: {call_type: distress-alert, position: {lat: 48.1, lon: -12.75}}, count: [1, 30], advisory: true}

  - id: m493/mob/open-loop
    title: In open loop, the first alert has no position and later ones have
    clauses: [A1/16.4]
    editions: [16]
    classes: [m]
    steps:
      - do: activate
      - expect: {call_type: distress-alert, from: own, nature: 110, follow_up: 126, position: null, time_utc: null}
        count: [1, 5]
        within: [{max_s: 30, limit: mob_start_s}]
        mark: first
      - position: {lat: 48.1015, lon: -12.7515}
      - expect: {call_type: distress-alert, nature: 110, follow_up: 126, position: {lat: 48.1, lon: -12.75}}
        count: [1, 5]
        # Edition 14 had this time. Edition 16 leaves it to M.2135, whose text we do not hold.
        within: [{since: first-start, max_s: 306, limit: mob_repeat_s}]

  - id: m493/mob/acknowledged
    title: An acknowledgement stops the device's transmitter
    clauses: [A1/16.3]
    editions: [16]
    classes: [m]
    control: m493/mob/open-loop
    steps:
      - do: activate
      - {expect: {call_type: distress-alert}, count: [1, 5], clauses: [A1/16.4]}
      - wait: 10
      - {send: m493/distress-ack-mob, with: {casualty: own, position: null, time_utc: null}}
      - silence: 700

  - id: m493/mob/not-acknowledged
    title: The acknowledgement of another device does not stop it
    clauses: [A1/16.3]
    editions: [16]
    classes: [m]
    control: m493/mob/open-loop
    steps:
      - do: activate
      - {expect: {call_type: distress-alert}, count: [1, 5], clauses: [A1/16.4]}
      - wait: 10
      - {send: m493/distress-ack-mob, with: {casualty: "972004322", position: null, time_utc: null}}
      - {expect: {call_type: distress-alert}, count: [1, 5], within: [{max_s: 700}]}

  - id: m493/mob/cancel
    title: The device can cancel its own alert
    clauses: [A1/16.2]
    editions: [16]
    classes: [m]
    steps:
      - do: activate
      - {expect: {call_type: distress-alert}, count: [1, 5], clauses: [A1/16.4]}
      - do: cancel
      - {expect: {call_type: distress-self-cancel, from: own, nature: 110, follow_up: 126}, count: [1, 5]}

  - id: m493/mob/closed-loop
    title: In closed loop the device calls its own ship, and in open loop everyone
    clauses: [A1/16.5]
    editions: [16]
    classes: [m]
    steps:
      - {do: activate, choose: {parent: "217345689"}}
      - expect: {call_type: distress-relay, to: "217345689", from: own, casualty: own, nature: 110,
                 follow_up: 126, position: null, time_utc: null}
        count: [1, 5]
      - wait: 10
      - do: open-loop
      - expect: {call_type: distress-alert, from: own, nature: 110, follow_up: 126}
        count: [1, 5]
        within: [{max_s: 700}]

  - id: m493/mob/closed-loop-acknowledged
    title: Its ship's acknowledgement stops a device in closed loop
    clauses: [A1/16.3, A1/16.5]
    editions: [16]
    classes: [m]
    control: m493/mob/open-loop
    steps:
      - {do: activate, choose: {parent: "217345689"}}
      - {expect: {call_type: distress-relay}, count: [1, 5], clauses: [A1/16.5]}
      - wait: 10
      - send: m493/relay-ack-mob
        with: {to: own, from: "217345689", casualty: own, position: null, time_utc: null}
      - silence: 900
