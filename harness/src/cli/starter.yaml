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
    input: {INPUT}
    output: {OUTPUT}
    # The signal is on the left channel. With the right output wired to the right input, delays
    # are exact and every dropout is seen. With a mono card, make this false.
    timing_loop: true
    level_dbfs: -6

  # On Windows a port has a name such as COM3.
  # serial: {port: /dev/ttyUSB0, baud: 4800}
  # Or NMEA 2000, through a gateway or commands:
  # nmea2000: {port: /dev/ttyACM0, format: raw}
  # nmea2000: {receive: "candump -L can0", send: "cansend can0 {frame}"}
  # The calls that the radio reports there:
  # reports: [distress-alert, position-reply]
  # What it does with nobody at its controls. Add `position` if it takes one from the port.
  can: [automatic-replies]

  # If the bench's own transmitter must be keyed:
  # ptt: {rts: /dev/ttyUSB1}
