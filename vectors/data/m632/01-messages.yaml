# The two messages of a satellite beacon, field by field. `hex` is packed from Tables 2 and 4, and
# `parity` is from the galois library; scripts/check_bch.py checks it again.
version: 1
system: m632
source: text
vectors:
  - id: m632/standard
    title: A standard message, from a ship that is sinking
    clauses: [A1/T2, A1/T1, A1/AP1.1, A1/AP2, A1/F1, A1/3, A1/12, A1/13, A1/14]
    hex: "33D1BA66043D93D13644CA0C6"
    parity: "34553FE639"
    bits: >-
      11101101111000100000
      001100111101000110111010011001 1 0 00000100 001111 0110010 011110
      100010011 01100 100010 01100 101000 001100 0110
      0011010001010101001111111110011000111001
    meaning: {from: "217345689", position: {lat: 50.5, lon: -4.25}, time_utc: "12:34",
              course_deg: 275, speed_kn: 12, activated_utc: "12:40", beacon_nature: 6}

  - id: m632/high-resolution
    title: A high-resolution message, at 50°30.1875'N 4°15.625'W
    like: m632/standard
    clauses: [A1/T4, A1/T5, A1/T1]
    hex: "33D1BA66043D93D13645CE8C6"
    parity: "4F30B9A596"
    bits: >-
      11101101111000100000
      001100111101000110111010011001 1 0 00000100 001111 0110010 011110
      100010011 01100 100010 111 0011 1010 001100 0110
      0100111100110000101110011010010110010110
    without: [activated_utc]
    meaning: {position: {lat: 50.503125, lon: -4.2604167}}

  - id: m632/identity
    title: The identity is one binary number
    like: m632/standard
    clauses: [A1/T2]
    focus: [from]
    each:
      - {id: other, title: another ship, hex: "3E390FEA043D93D13644CA0C6", parity: "B764F53432",
         meaning: {from: "260981754"}}
      - {id: zeros, title: with leading zeros, hex: "0084FFDE043D93D13644CA0C6", parity: "AE825C6456",
         meaning: {from: "002179063"}}
      - {id: least, title: the least, hex: "00000002043D93D13644CA0C6", parity: "8F5E72CBC6",
         meaning: {from: "000000000"}}
      - {id: most, title: the greatest, hex: "EE6B27FE043D93D13644CA0C6", parity: "08219A5B4D",
         meaning: {from: "999999999"}}
      - {id: sync, title: starting with the bits of EDE20, hex: "EDE20002043D93D13644CA0C6", parity: "8BB5EC5369",
         meaning: {from: "997752832"}}

  - id: m632/position
    title: The position
    like: m632/standard
    clauses: [A1/T2]
    focus: [position]
    each:
      - {id: north-east, title: "north and east", hex: "33D1BA64043D93D13644CA0C6", parity: "842D907307",
         meaning: {position: {lat: 50.5, lon: 4.25}}}
      - {id: south-east, title: "south and east", hex: "33D1BA6597350E713644CA0C6", parity: "924AFAF75E",
         meaning: {position: {lat: -33.85, lon: 151.2166667}}}
      - {id: south-west, title: "south and west", hex: "33D1BA674341BF713644CA0C6", parity: "F47AD12F11",
         meaning: {position: {lat: -55.9833333, lon: -67.2666667}}}
      - {id: zero, title: "0°N 0°E", hex: "33D1BA64000000113644CA0C6", parity: "0818E2D321",
         meaning: {position: {lat: 0, lon: 0}}}
      - {id: near-zero, title: "a minute south and west", hex: "33D1BA67000400313644CA0C6", parity: "72FC2603FA",
         meaning: {position: {lat: -0.0166667, lon: -0.0166667}}}
      - {id: most, title: "90°N 180°E", hex: "33D1BA64B402D0113644CA0C6", parity: "FD07E3C32C",
         meaning: {position: {lat: 90, lon: 180}}}
      - {id: minute-60, title: "minute 60", hex: "33D1BA6604F197913644CA0C6", parity: "74075FC1A9",
         tags: [receive-only], meaning: {position: {lat: 51, lon: -5}}}

  - id: m632/course
    title: The course
    like: m632/standard
    clauses: [A1/T2]
    focus: [course_deg]
    each:
      - {id: 0, title: "north", hex: "33D1BA66043D93C00644CA0C6", parity: "2D5E4DFB2E",
         meaning: {course_deg: 0}}
      - {id: 359, title: "359°", hex: "33D1BA66043D93D67644CA0C6", parity: "8840327419",
         meaning: {course_deg: 359}}
      - {id: 360, title: "360°", hex: "33D1BA66043D93D68644CA0C6", parity: "10C3E7D5BA",
         tags: [receive-only], meaning: {course_deg: 0}}

  - id: m632/speed
    title: The speed
    like: m632/standard
    clauses: [A1/T2]
    focus: [speed_kn]
    each:
      - {id: 0, title: "stopped", hex: "33D1BA66043D93D13644CA006", parity: "C919D1158F",
         meaning: {speed_kn: 0}}
      - {id: 63, title: "63 kn", hex: "33D1BA66043D93D13644CA3F6", parity: "320D22B5B7",
         meaning: {speed_kn: 63}}

  - id: m632/time
    title: The time of the position
    like: m632/standard
    clauses: [A1/T2]
    focus: [time_utc]
    each:
      - {id: first, title: "00:00", hex: "33D1BA66043D93D13000CA0C6", parity: "E8D89FC18C",
         meaning: {time_utc: "00:00"}}
      - {id: last, title: "23:59", hex: "33D1BA66043D93D13BF6CA0C6", parity: "78E1DFEF05",
         meaning: {time_utc: "23:59"}}
      - {id: hour-24, title: "hour 24", hex: "33D1BA66043D93D13C00CA0C6", parity: "36E6CC1EF7",
         tags: [receive-only], meaning: {time_utc: "00:00"}}
      - {id: minute-60, title: "minute 60", hex: "33D1BA66043D93D133F8CA0C6", parity: "F80764D896",
         tags: [receive-only], meaning: {time_utc: "08:00"}}

  - id: m632/activated
    title: The time of activation
    like: m632/standard
    clauses: [A1/T2]
    focus: [activated_utc]
    each:
      - {id: first, title: "00:00", hex: "33D1BA66043D93D13644000C6", parity: "1480453F95",
         meaning: {activated_utc: "00:00"}}
      - {id: last, title: "23:59", hex: "33D1BA66043D93D136457ECC6", parity: "5B3EDF3256",
         meaning: {activated_utc: "23:59"}}
      - {id: hour-24, title: "hour 24", hex: "33D1BA66043D93D13645800C6", parity: "96D09599EC",
         tags: [receive-only], meaning: {activated_utc: "00:00"}}
      - {id: minute-60, title: "minute 60", hex: "33D1BA66043D93D136447F0C6", parity: "00612DB48F",
         tags: [receive-only], meaning: {activated_utc: "08:00"}}

  - id: m632/nature
    title: The nature of distress
    like: m632/standard
    clauses: [A1/T3]
    focus: [beacon_nature]
    each:
      - {id: fire, title: "0001", hex: "33D1BA66043D93D13644CA0C1", parity: "AC2405A54E",
         meaning: {beacon_nature: 1}}
      - {id: flooding, title: "0010", hex: "33D1BA66043D93D13644CA0C2", parity: "F9A271527D",
         meaning: {beacon_nature: 2}}
      - {id: collision, title: "0011", hex: "33D1BA66043D93D13644CA0C3", parity: "CADFA2FF6C",
         meaning: {beacon_nature: 3}}
      - {id: grounding, title: "0100", hex: "33D1BA66043D93D13644CA0C4", parity: "52AE98BC1B",
         meaning: {beacon_nature: 4}}
      - {id: listing, title: "0101", hex: "33D1BA66043D93D13644CA0C5", parity: "61D34B110A",
         meaning: {beacon_nature: 5}}
      - {id: sinking, title: "0110", hex: "33D1BA66043D93D13644CA0C6", parity: "34553FE639",
         meaning: {beacon_nature: 6}}
      - {id: adrift, title: "0111", hex: "33D1BA66043D93D13644CA0C7", parity: "0728EC4B28",
         meaning: {beacon_nature: 7}}
      - {id: undesignated, title: "0000", hex: "33D1BA66043D93D13644CA0C0", parity: "9F59D6085F",
         meaning: {beacon_nature: 0}}
      - {id: abandoning, title: "1000", hex: "33D1BA66043D93D13644CA0C8", parity: "37CA98CDC6",
         meaning: {beacon_nature: 8}}
      - {id: test, title: "1111", hex: "33D1BA66043D93D13644CA0CF", parity: "AFBBA28EB1",
         meaning: {beacon_nature: 15}}

  - id: m632/sixteenths
    title: Sixteenths of a minute
    like: m632/high-resolution
    clauses: [A1/T5, A1/T4]
    focus: [position]
    each:
      - {id: 0, title: "0 and 15", hex: "33D1BA66043D93D13645C3CC6", parity: "116EDA3D0A",
         meaning: {position: {lat: 50.5, lon: -4.265625}}}
      - {id: 1, title: "1 and 14", hex: "33D1BA66043D93D13645C78C6", parity: "724758F885",
         meaning: {position: {lat: 50.5010417, lon: -4.2645833}}}
      - {id: 2, title: "2 and 13", hex: "33D1BA66043D93D13645CB4C6", parity: "D73DDFB614",
         meaning: {position: {lat: 50.5020833, lon: -4.2635417}}}
      - {id: 3, title: "3 and 12", hex: "33D1BA66043D93D13645CF0C6", parity: "B4145D739B",
         meaning: {position: {lat: 50.503125, lon: -4.2625}}}
      - {id: 4, title: "4 and 11", hex: "33D1BA66043D93D13645D2CC6", parity: "AEB5028627",
         meaning: {position: {lat: 50.5041667, lon: -4.2614583}}}
      - {id: 5, title: "5 and 10", hex: "33D1BA66043D93D13645D68C6", parity: "CD9C8043A8",
         meaning: {position: {lat: 50.5052083, lon: -4.2604167}}}
      - {id: 6, title: "6 and 9", hex: "33D1BA66043D93D13645DA4C6", parity: "68E6070D39",
         meaning: {position: {lat: 50.50625, lon: -4.259375}}}
      - {id: 7, title: "7 and 8", hex: "33D1BA66043D93D13645DE0C6", parity: "0BCF85C8B6",
         meaning: {position: {lat: 50.5072917, lon: -4.2583333}}}
      - {id: 8, title: "8 and 7", hex: "33D1BA66043D93D13645E1CC6", parity: "5DA4B8E641",
         meaning: {position: {lat: 50.5083333, lon: -4.2572917}}}
      - {id: 9, title: "9 and 6", hex: "33D1BA66043D93D13645E58C6", parity: "3E8D3A23CE",
         meaning: {position: {lat: 50.509375, lon: -4.25625}}}
      - {id: 10, title: "10 and 5", hex: "33D1BA66043D93D13645E94C6", parity: "9BF7BD6D5F",
         meaning: {position: {lat: 50.5104167, lon: -4.2552083}}}
      - {id: 11, title: "11 and 4", hex: "33D1BA66043D93D13645ED0C6", parity: "F8DE3FA8D0",
         meaning: {position: {lat: 50.5114583, lon: -4.2541667}}}
      - {id: 12, title: "12 and 3", hex: "33D1BA66043D93D13645F0CC6", parity: "E27F605D6C",
         meaning: {position: {lat: 50.5125, lon: -4.253125}}}
      - {id: 13, title: "13 and 2", hex: "33D1BA66043D93D13645F48C6", parity: "8156E298E3",
         meaning: {position: {lat: 50.5135417, lon: -4.2520833}}}
      - {id: 14, title: "14 and 1", hex: "33D1BA66043D93D13645F84C6", parity: "242C65D672",
         meaning: {position: {lat: 50.5145833, lon: -4.2510417}}}
      - {id: 15, title: "15 and 0", hex: "33D1BA66043D93D13645FC0C6", parity: "4705E713FD",
         meaning: {position: {lat: 50.515625, lon: -4.25}}}
      - {id: south-east, title: "south and east", hex: "33D1BA65B3EECF713645FF8C6", parity: "E637D30770",
         meaning: {position: {lat: -89.9989583, lon: 179.9979167}}}

  - id: m632/illegal
    title: A field is beyond its range
    like: m632/standard
    clauses: [A1/T2]
    note: The text does not say what a receiver does with these. It must not crash or misreport the rest.
    findings: [A1/T2]
    expect: call-or-nothing
    each:
      - {id: identity, title: "ten digits", hex: "EE6B2802043D93D13644CA0C6", parity: "D48D995F75",
         without: [from]}
      - {id: longitude, title: "181°", hex: "33D1BA66B53D93D13644CA0C6", parity: "F8AD0204D2",
         without: [position]}
      - {id: longitude-minutes, title: "61'", hex: "33D1BA6604F593D13644CA0C6", parity: "F59F1D8E1C",
         without: [position]}
      - {id: past-180, title: "180°01'", hex: "33D1BA66B40593D13644CA0C6", parity: "BA46BB924F",
         without: [position]}
      - {id: latitude, title: "91°", hex: "33D1BA66043EDBD13644CA0C6", parity: "F55C3211DC",
         without: [position]}
      - {id: latitude-minutes, title: "61'", hex: "33D1BA66043D97B13644CA0C6", parity: "276D4126F6",
         without: [position]}
      - {id: past-pole, title: "90°01'", hex: "33D1BA66043ED0313644CA0C6", parity: "51CCF4AD1E",
         without: [position]}
      - {id: course, title: "361°", hex: "33D1BA66043D93D69644CA0C6", parity: "0BE90EAC0F",
         without: [course_deg]}
      - {id: hour, title: "hour 25", hex: "33D1BA66043D93D13CC4CA0C6", parity: "33E7AFA370",
         without: [time_utc]}
      - {id: minute, title: "minute 61", hex: "33D1BA66043D93D1367ACA0C6", parity: "08D94352FB",
         without: [time_utc]}
      - {id: activation-hour, title: "hour 27", hex: "33D1BA66043D93D13645BA0C6", parity: "58B6CEA499",
         without: [activated_utc]}
      - {id: activation-minute, title: "minute 61", hex: "33D1BA66043D93D13644CF4C6", parity: "146F4B234F",
         without: [activated_utc]}
      - {id: past-pole-finely, title: "90°00.0625'", hex: "33D1BA66043ED0113645C40C6", parity: "32EE538A5E",
         clauses: [A1/T4], findings: [A1/T4], without: [position, activated_utc]}

  - id: m632/unassigned
    title: A nature that Table 3 does not list
    like: m632/standard
    clauses: [A1/T3]
    findings: [A1/T3]
    expect: call-or-nothing
    each:
      - {id: 9, title: "1001", hex: "33D1BA66043D93D13644CA0C9", parity: "04B74B60D7",
         meaning: {beacon_nature: 9}}
      - {id: 14, title: "1110", hex: "33D1BA66043D93D13644CA0CE", parity: "9CC67123A0",
         meaning: {beacon_nature: 14}}
