# Waiting for a busy channel. A unit of waiting is 50 ms on VHF and 100 ms on MF/HF.
version: 1
tags: [channel]
scenarios:
  - id: m493/busy/relay
    title: A distress relay waits one unit after the channel is free, and up to one more
    clauses: [A4/3.1.8]
    editions: [16]
    classes: [a]
    needs: [busy]
    steps:
      - send: m493/alert
      - {busy: 20, mark: busy}
      - {do: relay, choose: {to: "002179063"}}
      - {expect: {call_type: distress-relay}, bands: [vhf],
         within: [{since: busy, min_s: 0.05, max_s: 0.1}]}
      - {expect: {call_type: distress-relay}, bands: [hf],
         within: [{since: busy, min_s: 0.1, max_s: 0.2}]}

  - id: m493/busy/urgency
    title: An urgency call waits two units, and up to one more
    clauses: [A4/3.1.8]
    editions: [16]
    classes: [a]
    needs: [busy]
    steps:
      - {busy: 20, mark: busy}
      - {do: call, call: m493/urgency, with: {to: "217345689", category: 110}}
      - {expect: {category: 110}, bands: [vhf],
         within: [{since: busy, min_s: 0.1, max_s: 0.15}]}
      - {expect: {category: 110}, bands: [hf],
         within: [{since: busy, min_s: 0.2, max_s: 0.3}]}

  - id: m493/busy/safety
    title: A safety call waits three units, and up to one more
    clauses: [A4/3.1.8]
    editions: [16]
    classes: [a]
    needs: [busy]
    steps:
      - {busy: 20, mark: busy}
      - {do: call, call: m493/urgency, with: {to: "217345689", category: 108}}
      - {expect: {category: 108}, bands: [vhf],
         within: [{since: busy, min_s: 0.15, max_s: 0.2}]}
      - {expect: {category: 108}, bands: [hf],
         within: [{since: busy, min_s: 0.3, max_s: 0.4}]}

  - id: m493/busy/routine
    title: A routine call waits four units, and up to one more
    clauses: [A4/3.1.8]
    editions: [16]
    classes: [d, e, a, h]
    needs: [busy]
    steps:
      - {busy: 20, mark: busy}
      - {do: call, call: m493/individual, with: {to: "217345689"}}
      - {expect: {category: 100}, bands: [vhf],
         within: [{since: busy, min_s: 0.2, max_s: 0.25}]}
      - {expect: {category: 100}, bands: [hf],
         within: [{since: busy, min_s: 0.4, max_s: 0.5}]}

  - id: m493/busy/test
    title: A test call waits as a safety call or as a routine call does
    clauses: [A4/3.1.8]
    note: The clause lists five kinds of call against four waits.
    editions: [16]
    classes: [d, e, a, h]
    needs: [busy]
    steps:
      - {busy: 20, mark: busy}
      - {do: call, call: m493/test}
      - {expect: {call_type: test}, bands: [vhf],
         within: [{since: busy, min_s: 0.15, max_s: 0.25}]}
      - {expect: {call_type: test}, bands: [hf],
         within: [{since: busy, min_s: 0.3, max_s: 0.5}]}

  - id: m493/busy/again
    title: The wait starts again if the channel is taken during it
    clauses: [A4/3.1.8]
    editions: [16]
    classes: [d, e, a, h]
    needs: [busy]
    steps:
      - {busy: 20, mark: first}
      - {do: call, call: m493/individual, with: {to: "217345689"}}
      - {wait: 20.15, bands: [vhf]}
      - {wait: 20.3, bands: [hf]}
      - {busy: 3, mark: busy}
      - {expect: {category: 100}, bands: [vhf],
         within: [{since: busy, min_s: 0.2, max_s: 0.25}]}
      - {expect: {category: 100}, bands: [hf],
         within: [{since: busy, min_s: 0.4, max_s: 0.5}]}

  - id: m493/busy/alert
    title: A distress alert waits for a busy channel 1 s on VHF and 10 s on MF/HF
    clauses: [A4/3.1.8]
    note: The first alert shows the monitor for how long the button has to be held.
    editions: [16]
    classes: [d, e, a, h]
    needs: [busy]
    steps:
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1]}
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature, position, time_utc]}
      - {wait: 20, mark: acknowledged}
      - busy: 40
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], within: [{min_s: 0.9}], bands: [vhf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], within: [{min_s: 9}], bands: [hf]}

  - id: m493/busy/alert-when-free
    title: A distress alert goes as soon as the channel is free
    clauses: [A4/3.1.8]
    note: It is to be ahead of every other call, so it has less than one unit. The second spell is for a
      button that is held for 3 s.
    like: m493/busy/alert
    until: acknowledged
    steps:
      - {busy: 0.6, bands: [vhf]}
      - {busy: 6, bands: [hf]}
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30]}
      - {send: m493/distress-ack, with: {casualty: own}, same: [nature, position, time_utc], bands: [vhf]}
      - {wait: 20, bands: [vhf]}
      - {busy: 3.6, bands: [vhf]}
      - {do: distress, bands: [vhf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], bands: [vhf]}

  - id: m493/busy/repeat
    title: A repeated alert waits for the channel too
    clauses: [A4/3.1.8]
    note: The channel is freed for a moment just before each wait would run out, so an alert never has to cross.
    editions: [16]
    classes: [d, e, a, h]
    needs: [busy]
    steps:
      - {do: distress, bands: [vhf]}
      - {do: distress, choose: {attempt: single}, bands: [hf]}
      - {expect: {call_type: distress-alert}, count: [1, 30], clauses: [A1/8.1]}
      - {wait: 200, bands: [vhf]}
      - {repeat: 90, steps: [{busy: 0.8}, {watch: 0.87}], bands: [vhf]}
      - {wait: 163, bands: [vhf]}
      - {repeat: 130, steps: [{busy: 0.8}, {watch: 0.87}], bands: [vhf]}
      - {repeat: 70, steps: [{busy: 8}, {watch: 8.17}], bands: [hf]}

  - id: m493/busy/automatic-reply
    title: An automatic answer waits for the channel like any other call
    clauses: [A4/3.1.8]
    note: The channel is taken as the test call ends. A radio may need longer than its wait to answer.
    editions: [16]
    classes: [d, e, a, h, coast]
    needs: [busy, automatic-replies]
    control: m493/answer/test
    steps:
      - {send: m493/test, with: {to: own}}
      - {busy: 4, mark: busy}
      - {expect: {call_type: test-acknowledgement}, within: [{since: busy, min_s: 0.15}], bands: [vhf]}
      - {expect: {call_type: test-acknowledgement}, within: [{since: busy, min_s: 0.3}], bands: [hf]}
