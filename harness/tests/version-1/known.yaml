version: 1
known:
- reason: the distress alert is sent the wrong number of times
  cases:
  - m493/own/attempt@vhf
