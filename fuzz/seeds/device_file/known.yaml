version: 1
known:
  - {reason: Not written yet, cases: [m493/phasing, "*/automatic*@hf"]}
