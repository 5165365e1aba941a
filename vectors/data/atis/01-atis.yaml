# The identity that a transmitter on inland waterways sends as it falls silent.
version: 1
system: atis
source: text
vectors:
  - id: atis/identity
    title: An ATIS identity, from the call sign ?D5678 in country 217
    clauses: [A1/4.1, A1/7, A1/8, A1/9.1, A1/9.2, A1/10.2, A1/11, A1/12.1, A1/F1, A1/F2]
    bands: [vhf]
    symbols: 121 92 17 04 56 78 127
    ecc: 57
    dots: 20
    meaning: {atis: "9217045678"}

  - id: atis/bits
    title: Every bit of an ATIS burst
    like: atis/identity
    clauses: [A1/F2, A1/2.8, A1/3.3, A1/3.4, A1/6.2, A1/6.2.1, A1/6.2.2, A1/T1]
    bits: >-
      YBYYYYYBBY YYYYBYYBBY YBYYYYYBBY BYYYBYYBYB YBYYYYYBBY YBYYBYYBYB YBYYYYYBBY BBYYBYYBYY
      YBYYYYYBBY YYBYBYYBYB YBYYYYYBBY BYBYBYYBYY YBBYYYYBYB YBBYBYYBYY YBBYYYYBYB BBBYBYYYBB
      BBYYYBYBYY YBBYYYYBYB YBBBYBBYBY YBBYYYYBYB BBYBBBBYYB BBYYYBYBYY BBBYYYBYBB YBBBYBBYBY
      BYYYBBYBYY BBYBBBBYYB YYYYYYYBBB BBBYYYBYBB YBBYYYBBYY BYYYBBYBYY YYYYYYYBBB YYYYYYYBBB
      YYYYYYYBBB YBBYYYBBYY

  - id: atis/digits
    title: The ten digits
    like: atis/identity
    clauses: [A1/11, A1/8, A1/T2]
    focus: [atis]
    each:
      - {id: letter-a, title: call sign ?A0001, set: {3: 01 00 01}, meaning: {atis: "9217010001"}}
      - {id: letter-z, title: call sign ?Z9999, set: {3: 26 99 99}, meaning: {atis: "9217269999"}}
      - {id: last-zero, title: a tenth digit of 0 counts, set: {5: 70}, meaning: {atis: "9217045670"}}
      - {id: mmsi, title: 9 and an MMSI, set: {1: 92 60 98 17 54}, meaning: {atis: "9260981754"}}

  - id: atis/dots
    title: The dot pattern
    like: atis/identity
    clauses: [A1/5, A1/2.1]
    each:
      - {id: none, title: left out, send_dots: 0}
      - {id: after-speech, title: left out after a voice, send_dots: 0,
         parts: [{speech_s: 2}, {call: this}, {noise_s: 0.2}]}
      - {id: error, title: with an error, clauses: [A1/6.1.1], damage: [{at: dot-16}]}

  - id: atis/phasing
    title: Only three phasing characters are whole
    like: atis/identity
    clauses: [A1/6.3]
    tags: [phasing]
    sweep: phasing-with-dx

  - id: atis/phasing
    title: Only three phasing characters are whole
    like: atis/identity
    clauses: [A1/6.3]
    tags: [phasing]
    note: The Report wants three RX characters to be enough only where that is possible.
    advisory: true
    sweep: phasing-in-rx

  - id: atis/lost-in-dx
    title: The DX copy is lost
    like: atis/identity
    clauses: [A1/4.3]
    sweep: lost-in-dx

  - id: atis/lost-in-rx
    title: The RX copy is lost
    like: atis/identity
    clauses: [A1/4.3]
    sweep: lost-in-rx

  - id: atis/errors
    title: Errors
    like: atis/identity
    clauses: [A1/10.1, A1/10.2]
    each:
      - {id: wrong-ecc, title: the ECC is wrong, damage: [{at: ecc, send: 0}], expect: nothing}
      - {id: wrong-digits, title: two digits are wrong, damage: [{at: 4, send: 57}], expect: nothing}
      - {id: repair, title: the ECC restores two digits, clauses: [A1/3.5], damage: [{at: 4}], advisory: true}

  - id: atis/tones
    title: The tones at their tolerance
    like: atis/identity
    clauses: [A1/3.1, A1/3.2]
    each:
      - {id: high, title: both 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: both 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}

  - id: atis/no-identity
    title: No identity
    like: atis/identity
    clauses: [A1/7]
    each:
      - id: dsc-alert
        title: a DSC alert from an identity that starts with 9
        symbols: 112 97 20 04 32 10 110 99 99 99 99 99 88 88 100 127
        without: [atis]
        meaning: {call_type: distress-alert, format: 112, from: "972004321", nature: 110, position: null,
                  time_utc: null, follow_up: 100, eos: 127}
        expect: call-or-nothing
      - id: dsc-call
        title: a DSC call to an identity that starts with 9
        symbols: 120 98 21 70 45 60 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117
        without: [atis]
        meaning: {call_type: individual, format: 120, to: "982170456", category: 100, from: "217345689",
                  telecommand1: 100, telecommand2: 126, rx_channel: 72, eos: 117}
        expect: call-or-nothing
      - {id: speech, title: a sound like a voice, clauses: [A1/6.3, A1/10.1], parts: [{speech_s: 30}]}
      - {id: noise, title: white noise, clauses: [A1/6.3, A1/10.1], parts: [{noise_s: 30}]}

  - id: atis/illegal/asks
    title: An identity that ends in 117
    like: atis/identity
    clauses: [A1/9.2]
    set: {6: 117}
    findings: [A1/9.2]
    expect: call-or-nothing
