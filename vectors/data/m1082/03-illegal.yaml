# Calls that the procedure does not have, each with one fault. A receiver need not show them.
version: 1
system: m1082
source: text
vectors:
  - id: m1082/illegal/request-no-number
    title: A request with nothing to dial
    like: m1082/request-no-position
    clauses: [A1/2.1.1]
    symbols: 123 00 21 79 06 30 100 26 09 81 75 40 109 126 126 126 126 126 126 126 117
    without: [number]
    findings: [A1/2.1.1]
    expect: call-or-nothing

  - id: m1082/illegal/request-wants-nothing
    title: A request that ends in 127
    like: m1082/request
    clauses: [A1/2.1.1]
    set: {25: 127}
    meaning: {eos: 127}
    findings: [A1/2.1.1]
    expect: call-or-nothing

  - id: m1082/illegal/ack-no-channel
    title: An acknowledgement that names no channel
    like: m1082/ack
    clauses: [A1/2.2.1.1]
    set: {14: 126 126 126 126 126 126}
    without: [rx_channel]
    findings: [A1/2.2.1.1]
    expect: call-or-nothing

  - id: m1082/illegal/busy-asks
    title: A refusal that ends in 117
    like: m1082/busy
    clauses: [A1/2.2.2.1]
    set: {25: 117}
    meaning: {call_type: automatic, eos: 117}
    findings: [A1/2.2.2.1]
    expect: call-or-nothing

  - id: m1082/illegal/unable-no-reason
    title: A coast station refuses with 126
    like: m1082/busy
    clauses: [A1/2.2.2.2]
    set: {13: 126}
    meaning: {telecommand2: 126}
    findings: [A1/2.2.2.2]
    expect: call-or-nothing

  - id: m1082/illegal/end-with-reason
    title: An end of call with a second telecommand
    like: m1082/end
    clauses: [A1/2.5.1]
    set: {13: 100}
    meaning: {telecommand2: 100}
    findings: [A1/2.5.1]
    expect: call-or-nothing

  - id: m1082/illegal/end-as-reply
    title: A ship's end of call that ends in 122
    like: m1082/end-no-position
    clauses: [A1/2.5.1]
    set: {25: 122}
    meaning: {call_type: automatic-acknowledgement, eos: 122}
    findings: [A1/2.5.1]
    expect: call-or-nothing

  - id: m1082/illegal/sixty-minutes
    title: A chargeable time with 60 minutes
    like: m1082/ended
    clauses: [A1/2.5.2]
    set: {15: 60}
    without: [duration]
    findings: [A1/2.5.2]
    expect: call-or-nothing

  - id: m1082/illegal/duration-padding
    title: A chargeable time with zeros after it
    like: m1082/ended
    clauses: [A1/2.5.2]
    set: {17: 00 00 00}
    findings: [A1/2.5.2]
    expect: call-or-nothing

  - id: m1082/illegal/ended-with-reason
    title: The answer to an end of call, with a second telecommand
    like: m1082/ended
    clauses: [A1/2.5.2]
    set: {13: 100}
    meaning: {telecommand2: 100}
    findings: [A1/2.5.2]
    expect: call-or-nothing

  - id: m1082/illegal/ended-asks
    title: A coast station's end of call that ends in 117
    like: m1082/ended-no-duration
    clauses: [A1/2.5.4]
    set: {25: 117}
    meaning: {call_type: automatic, eos: 117}
    findings: [A1/2.5.4]
    expect: call-or-nothing

  - id: m1082/illegal/offer-no-channel
    title: An offer that names no channel
    like: m1082/offer
    clauses: [A1/3.1.5]
    set: {14: 126 126 126 126 126 126}
    without: [rx_channel]
    findings: [A1/3.1.5]
    expect: call-or-nothing

  - id: m1082/illegal/offer-wants-nothing
    title: An offer that ends in 127
    like: m1082/offer
    clauses: [A1/3.1.5]
    set: {25: 127}
    meaning: {eos: 127}
    findings: [A1/3.1.5]
    expect: call-or-nothing

  - id: m1082/illegal/acceptance-empty
    title: An acceptance with neither position nor channel
    like: m1082/acceptance
    clauses: [A1/3.2.2]
    set: {14: 126 126 126 126 126 126}
    without: [rx_channel]
    findings: [A1/3.2.2]
    expect: call-or-nothing

  - id: m1082/illegal/refusal-not-a-reason
    title: A ship refuses with a telecommand that is no reason
    like: m1082/refusal
    clauses: [A1/3.2.3]
    set: {13: 111}
    meaning: {telecommand2: 111}
    findings: [A1/3.2.3]
    expect: call-or-nothing

  - id: m1082/illegal/refusal-asks
    title: A ship's refusal that ends in 117
    like: m1082/refusal
    clauses: [A1/3.2.3]
    set: {25: 117}
    meaning: {call_type: automatic, eos: 117}
    findings: [A1/3.2.3]
    expect: call-or-nothing
