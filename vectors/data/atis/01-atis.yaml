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
      - {id: zeros, title: call sign ?J0000 in country 201, set: {1: 92 01 10 00 00}, meaning: {atis: "9201100000"}}
      - {id: nines, title: 9 and the highest MMSI, set: {1: 97 99 99 99 99}, meaning: {atis: "9799999999"}}
      - {id: small-pairs, title: a zero before each odd digit, set: {1: 93 08 07 06 05}, meaning: {atis: "9308070605"}}

  - id: atis/ecc
    title: An ECC that has another use
    when: its ECC has a value that has another use too
    like: atis/identity
    clauses: [A1/10.2, A1/9.1]
    each:
      - {id: eos, title: "127, the EOS", set: {5: 08}, ecc: 127, meaning: {atis: "9217045608"}}
      - {id: phasing, title: "125, the DX phasing", set: {5: 10}, ecc: 125, meaning: {atis: "9217045610"}}
      - {id: format, title: "121, the format specifier", set: {5: 14}, ecc: 121, meaning: {atis: "9217045614"}}
      - {id: zero, title: "0", set: {4: 20 91}, ecc: 0, meaning: {atis: "9217042091"}}

  - id: atis/dots
    title: The dot pattern
    when: it has no dots
    like: atis/identity
    clauses: [A1/5, A1/2.1]
    each:
      - {id: none, title: left out, send_dots: 0}
      - {id: after-speech, title: left out after a voice, send_dots: 0,
         parts: [{speech_s: 2}, {call: this}, {noise_s: 0.2}]}
      - {id: error, title: with an error, clauses: [A1/6.1.1], damage: [{at: dot-16}],
         when: one bit of its dot pattern is wrong}
      - {id: starts-with-y, title: starting with Y, first_dot: y, when: its dots start with Y}

  - id: atis/phasing
    title: Only three phasing characters are whole
    when: only three of its phasing characters are whole
    like: atis/identity
    clauses: [A1/6.3]
    tags: [phasing]
    sweep: phasing-with-dx

  - id: atis/phasing
    title: Only three phasing characters are whole
    when: only three of its phasing characters are whole
    like: atis/identity
    clauses: [A1/6.3]
    tags: [phasing]
    note: The Report wants three RX characters to be enough only where that is possible.
    advisory: true
    sweep: phasing-in-rx

  - id: atis/lost-in-dx
    title: The DX copy is lost
    when: the DX copy of one character is lost
    like: atis/identity
    clauses: [A1/4.3]
    sweep: lost-in-dx

  - id: atis/lost-in-rx
    title: The RX copy is lost
    when: the RX copy of one character is lost
    like: atis/identity
    clauses: [A1/4.3]
    sweep: lost-in-rx

  - id: atis/lost-by-turns
    title: One copy of every character is lost
    when: one copy each of several characters is lost
    like: atis/identity
    clauses: [A1/4.3]
    rivals: [atis/lost-in-dx/03, atis/lost-in-rx/03]
    sweep: lost-by-turns

  - id: atis/errors
    title: Errors
    when: its ECC does not match its symbols
    like: atis/identity
    clauses: [A1/10.1, A1/10.2]
    each:
      - {id: wrong-ecc, title: the ECC is wrong, damage: [{at: ecc, send: 0}], expect: nothing}
      - {id: wrong-digits, title: two digits are wrong, damage: [{at: 4, send: 57}], expect: nothing}
      - {id: repair, title: the ECC restores two digits, clauses: [A1/3.5], damage: [{at: 4}], advisory: true,
         when: only its ECC can restore a lost character}
      - {id: ecc-high-bit, title: the ECC is wrong in bit 7, damage: [{at: ecc, invert: 64}], expect: nothing}
      - {id: ecc-low-bit, title: the ECC is wrong in bit 1, damage: [{at: ecc, invert: 1}], expect: nothing}
      - {id: ecc-as-eos, title: the ECC is one more EOS, damage: [{at: ecc, send: 127}], expect: nothing}
      - {id: lost-twice, title: two characters are lost in both copies, damage: [{at: 3}, {at: 5}], expect: nothing,
         when: two of its characters are lost in both copies, rivals: [atis/errors/wrong-ecc]}
      - {id: closing-zeros, title: the last two copies of the EOS are symbol 0, clauses: [A1/3.5, A1/9.1], advisory: true,
         damage: [{at: eos-2, send: 0}, {at: eos-3, send: 0}], when: the last two copies of its EOS are other symbols}

  - id: atis/tones
    title: The tones at their tolerance
    when: its tones are 10 Hz off
    like: atis/identity
    clauses: [A1/3.1, A1/3.2]
    each:
      - {id: high, title: both 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: both 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}
      - {id: wide, title: 20 Hz further apart, signal: {y_offset_hz: -10, b_offset_hz: 10}}
      - {id: narrow, title: 20 Hz closer, signal: {y_offset_hz: 10, b_offset_hz: -10}}

  - id: atis/phase
    title: The phase at which the burst starts
    when: its tones start in another phase
    like: atis/identity
    clauses: [A1/3.1]
    each:
      - {id: 45, title: "45°", signal: {phase_deg: 45}}
      - {id: 90, title: "90°", signal: {phase_deg: 90}}
      - {id: 180, title: "180°", signal: {phase_deg: 180}}
      - {id: 270, title: "270°", signal: {phase_deg: 270}}
      - {id: jumps, title: a new one at every bit, signal: {phase_jumps: true}, advisory: true,
         when: its phase jumps at every bit}

  - id: atis/timing
    title: The moment at which the burst starts
    when: it starts a little later
    like: atis/identity
    clauses: [A1/6.1.1, A1/5]
    each:
      - {id: quarter, title: a quarter of a bit later, signal: {delay_bits: 0.25}}
      - {id: half, title: half a bit later, signal: {delay_bits: 0.5}}
      - {id: three-quarters, title: three quarters of a bit later, signal: {delay_bits: 0.75}}
      - {id: odd, title: 7.4 bits later, signal: {delay_bits: 7.4}}
      - {id: character, title: a character later, signal: {delay_bits: 10}}

  - id: atis/audio
    title: Audio as a radio may deliver it
    when: one of its tones is 4.2 dB stronger than the other
    like: atis/identity
    clauses: [A1/3.5]
    advisory: true
    each:
      - {id: quiet, title: 30 dB down, signal: {level_db: -30}, when: it is 30 dB weaker}
      - {id: clipped, title: clipped hard, signal: {level_db: 18}, when: its audio is clipped}
      - {id: de-emphasis, title: the B tone 4.2 dB weaker, signal: {twist_db: -4.2}}
      - {id: pre-emphasis, title: the B tone 4.2 dB stronger, signal: {twist_db: 4.2}}

  - id: atis/after
    title: A burst after something else
    like: atis/identity
    clauses: [A1/6.3]
    each:
      - {id: noise, title: noise, when: it comes out of noise, parts: [{noise_s: 2}, {call: this}, {noise_s: 1}]}
      - {id: speech, title: a voice, when: it follows a voice, parts: [{speech_s: 3}, {call: this}]}
      - {id: tone, title: a steady tone, when: it follows a steady tone, parts: [{y_s: 1}, {call: this}]}
      - {id: burst, title: that of another station, when: it comes a second after another burst,
         parts: [{call: atis/digits/mmsi}, {silence_s: 1}, {call: this}]}
      - {id: cut-burst, title: one that was cut off some time before, when: an earlier burst was cut off,
         parts: [{call: atis/digits/mmsi, cut_after: 20}, {silence_s: 2}, {call: this}]}

  - id: atis/no-identity
    title: No identity
    like: atis/identity
    clauses: [A1/7]
    each:
      - id: dsc-alert
        title: a DSC alert from an identity that starts with 9
        when: it is a DSC call, which has no ATIS identity
        symbols: 112 97 20 04 32 10 110 99 99 99 99 99 88 88 100 127
        without: [atis]
        meaning: {call_type: distress-alert, format: 112, from: "972004321", nature: 110, position: null,
                  time_utc: null, follow_up: 100, eos: 127}
        expect: call-or-nothing
      - id: dsc-call
        title: a DSC call to an identity that starts with 9
        when: it is a DSC call, which has no ATIS identity
        symbols: 120 98 21 70 45 60 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117
        without: [atis]
        meaning: {call_type: individual, format: 120, to: "982170456", category: 100, from: "217345689",
                  telecommand1: 100, telecommand2: 126, rx_channel: 72, eos: 117}
        expect: call-or-nothing
      - {id: speech, title: a sound like a voice, clauses: [A1/6.3, A1/10.1], parts: [{speech_s: 30}]}
      - {id: noise, title: white noise, clauses: [A1/6.3, A1/10.1], parts: [{noise_s: 30}]}

  - id: atis/illegal/asks
    title: An identity that ends in 117
    when: it ends in 117
    like: atis/identity
    clauses: [A1/9.2]
    set: {6: 117}
    findings: [A1/9.2]
    expect: call-or-nothing
