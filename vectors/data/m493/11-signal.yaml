# The signal at the ends of its tolerances, and as real receivers deliver it.
version: 1
source: text
tags: [signal]
vectors:
  - id: m493/vhf-tones
    title: VHF tones at their tolerance
    when: its tones are 10 Hz off
    like: m493/individual
    clauses: [A1/1.3.2]
    bands: [vhf]
    each:
      - {id: high, title: both 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: both 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}
      - {id: wide, title: 20 Hz further apart, signal: {y_offset_hz: -10, b_offset_hz: 10}}
      - {id: narrow, title: 20 Hz closer, signal: {y_offset_hz: 10, b_offset_hz: -10}}

  - id: m493/hf-tuning
    title: The MF/HF station is off frequency
    when: its tones are 10 Hz off
    like: m493/individual
    clauses: [A1/1.3.3, A1/1.3.1]
    bands: [hf]
    each:
      - {id: high, title: 10 Hz high, signal: {y_offset_hz: 10, b_offset_hz: 10}}
      - {id: low, title: 10 Hz low, signal: {y_offset_hz: -10, b_offset_hz: -10}}

  - id: m493/rate
    title: The bit rate at its tolerance
    when: its bit rate is 30 ppm off
    like: m493/relay-individual
    editions: [16]
    vhf: {clauses: [A1/1.3.2]}
    hf: {clauses: [A1/1.3.1]}
    each:
      - {id: fast, title: 30 ppm fast, signal: {rate_ppm: 30}}
      - {id: slow, title: 30 ppm slow, signal: {rate_ppm: -30}}

  - id: m493/phase
    title: The phase at which the call starts
    when: its tones start in another phase
    like: m493/individual
    vhf: {clauses: [A1/1.3.2]}
    hf: {clauses: [A1/1.3.1]}
    each:
      - {id: 45, title: "45°", signal: {phase_deg: 45}}
      - {id: 90, title: "90°", signal: {phase_deg: 90}}
      - {id: 180, title: "180°", signal: {phase_deg: 180}}
      - {id: 270, title: "270°", signal: {phase_deg: 270}}
      - id: jumps
        title: a new one at every bit
        when: its phase jumps at every bit
        note: M.493 neither asks for continuous phase nor says that a receiver may rely on it.
        signal: {phase_jumps: true}
        advisory: true

  - id: m493/timing
    title: The moment at which the call starts
    when: it starts a little later
    like: m493/individual
    clauses: [A1/3.1, A1/3.4]
    each:
      - {id: quarter, title: a quarter of a bit later, signal: {delay_bits: 0.25}}
      - {id: half, title: half a bit later, signal: {delay_bits: 0.5}}
      - {id: three-quarters, title: three quarters of a bit later, signal: {delay_bits: 0.75}}
      - {id: odd, title: 7.4 bits later, signal: {delay_bits: 7.4}}
      - {id: character, title: a character later, signal: {delay_bits: 10}}

  - id: m493/audio
    title: Audio as a radio may deliver it
    when: one of its tones is 4.2 dB stronger than the other
    like: m493/individual
    clauses: [A1/10.4]
    advisory: true
    each:
      - {id: quiet, title: 30 dB down, signal: {level_db: -30}, when: it is 30 dB weaker}
      - {id: clipped, title: clipped hard, signal: {level_db: 18}, when: its audio is clipped}
      - {id: de-emphasis, title: the B tone 4.2 dB weaker, bands: [vhf], signal: {twist_db: -4.2}}
      - {id: pre-emphasis, title: the B tone 4.2 dB stronger, bands: [vhf], signal: {twist_db: 4.2}}
      - id: inverted
        title: from the wrong sideband, with the tones swapped
        when: the wrong sideband swaps its tones
        bands: [hf]
        clauses: [A1/1.4, A1/10.4]
        signal: {inverted: true}
