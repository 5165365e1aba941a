version: 1
name: My radio
details: {maker: "", model: "", serial: ""}
bands: [vhf]
class: d
edition: 16

radio:
  # The tests make real distress alerts, and one that reaches the air launches a rescue.
  # When no transmitter on the bench has an antenna, declare `cable` or `dummy-load`:
  # connection: dummy-load

  # The MMSI that is stored in the radio, and a group that it belongs to.
  identity: "260981754"
  # group: "021756438"

  # `dsc-conformance bench list` shows the cards and ports.
  audio:
    input: {command: "arecord -q -t raw -f S16_LE -r {rate} -c {channels} -F 20000"}
    output: {command: "aplay -q -t raw -f S16_LE -r {rate} -c {channels} -B 200000"}
    # The signal is on the left channel. With the right output wired to the right input, delays
    # are exact and every dropout is seen. With a mono card, make this false.
    timing_loop: true
    level_dbfs: -6

  # serial: {port: /dev/ttyUSB0, baud: 4800}
  # The calls that the radio reports on that port:
  # reports: [distress-alert, position-reply]
  # What it does with nobody at its controls. Add `position` if it takes one from the port.
  can: [automatic-replies]

  # If the bench's own transmitter must be keyed:
  # ptt: {rts: /dev/ttyUSB1}
