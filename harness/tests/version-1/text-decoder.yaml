# A decoder that prints plain text, and reads raw samples on standard input:
#
#   DSC CALL
#     From:       217345689
#     Nature:     Flooding
#     Position:   50°30'N 004°15'W
#     ECC OK
version: 1
name: A decoder that prints text
bands: [vhf]
decoder:
  command: planted_decoder --band {band} --text --raw {rate}
  audio: {format: s16le, rate: 22050, via: stdin}
  output:
    start: '^DSC CALL'
    valid: 'ECC OK'
    fields:
      - 'From: +(?<from>\d+)'
      - 'To: +(?<to>\d+)'
      - 'Casualty: +(?<casualty>\w+)'
      - 'Category: +(?<category>.+)'
      - 'Nature: +(?<nature>.+)'
      - 'Position: +(?<lat>\S+[NS]) (?<lon>\S+[EW])'
      - 'Time: +(?<time_utc>\S+)'
    words:
      nature: {'Fire, explosion': 100, Disabled and adrift: 106}
