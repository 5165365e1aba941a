# What a satellite beacon sends, and when. The text sets no time for the first burst, so its window
# gives only an advisory.
version: 1
system: m632
scenarios:
  - id: m632/beacon/by-hand
    title: A beacon that is set off by hand transmits
    clauses: [A1/AP3.3]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: activate-beacon
      - {expect: {}, within: [{max_s: 300, limit: beacon_start_s}]}

  - id: m632/beacon/float-free
    title: A beacon that floats free transmits
    clauses: [A1/AP3.3]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: float-free
      - {expect: {}, within: [{max_s: 300, limit: beacon_start_s}]}

  - id: m632/beacon/at-rest
    title: A beacon at rest is silent
    clauses: [A1/AP3.3]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - silence: 900

  - id: m632/beacon/position
    title: The message has the ship's identity and position
    clauses: [A1/T2, A1/AP1.1]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: activate-beacon
      - {expect: {from: own, position: {lat: 50.5, lon: -4.25}}, timely: true,
         within: [{max_s: 300, limit: beacon_start_s}]}

  - id: m632/beacon/standard
    title: A standard message has the course, the speed and the time of activation
    clauses: [A1/T2, A1/T1]
    needs: [standard-message]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - wait: 305
      - {do: activate-beacon, choose: {high_resolution: false, course_deg: 275, speed_kn: 12}}
      - expect: {course_deg: 275, speed_kn: 12, activated_utc: "12:05"}
        within: [{max_s: 300, limit: beacon_start_s}]

  - id: m632/beacon/nature
    title: The nature of distress is sent as its code
    clauses: [A1/T3]
    needs: [beacon-nature]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {beacon_nature: 8}}
      - {expect: {beacon_nature: 8}, within: [{max_s: 300, limit: beacon_start_s}]}

  - id: m632/beacon/high-resolution
    title: With a valid fix, the position is sent to a sixteenth of a minute
    clauses: [A1/T4, A1/T5]
    needs: [high-resolution]
    control: m632/beacon/position
    steps:
      - position: {lat: 50.503125, lon: -4.2604167}
      - {do: activate-beacon, choose: {high_resolution: true}}
      - expect: {position: {lat: 50.503125, lon: -4.2604167}}
        within: [{max_s: 300, limit: beacon_start_s}]

  - id: m632/schedule/second
    title: The second burst starts at 45 min
    clauses: [A1/AP3.4]
    control: m632/beacon/by-hand
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: activate-beacon
      - bursts: {watch_min: 70, starts_min: [0, 45]}

  - id: m632/schedule/third-and-fourth
    title: The third and fourth bursts start at 130 and 240 min
    clauses: [A1/AP3.5]
    control: m632/beacon/by-hand
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: activate-beacon
      - bursts: {watch_min: 270, after_min: 70, starts_min: [130, 240]}

  - id: m632/schedule/four
    title: There are four bursts in the first eight hours
    clauses: [A1/16]
    control: m632/beacon/by-hand
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - do: activate-beacon
      - bursts: {watch_min: 470, count: 4}

  - id: m632/schedule/further
    title: Further bursts start every four hours, from 480 min to 48 h
    clauses: [A1/AP3.7]
    needs: [further-bursts]
    control: m632/beacon/by-hand
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {extended: true}}
      - bursts:
          watch_min: 3200
          after_min: 470
          count: 11
          starts_min: [480, 720, 960, 1200, 1440, 1680, 1920, 2160, 2400, 2640, 2880]

  - id: m632/schedule/update
    title: A later burst has the new position
    clauses: [A1/AP3.7]
    needs: [further-bursts]
    control: m632/beacon/position
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {extended: true}}
      - bursts: {watch_min: 460}
      - position: {lat: 50.75, lon: -4.5}
      - {expect: {position: {lat: 50.75, lon: -4.5}}, timely: true, within: [{max_s: 1800}]}

  - id: m632/two-bands/length
    title: A burst lasts 10 min
    clauses: [A1/AP3.1]
    needs: [two-bands]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: true}}
      - bursts: {watch_min: 30, each_min: [10, 10]}

  - id: m632/two-bands/bands
    title: Half of a burst is in the upper band, and then half in the lower
    clauses: [A1/AP3.2, A1/2]
    needs: [two-bands, channels]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: true}}
      - bursts: {watch_min: 30, bands_khz: [[1645500, 1646500], [1644300, 1644500]]}

  - id: m632/two-bands/first-part
    title: The upper carrier is in the part of its band that comes into use first
    clauses: [R/4]
    needs: [two-bands, channels]
    control: m632/two-bands/bands
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: true}}
      # Annex 1 allows the whole band.
      - {bursts: {watch_min: 30, bands_khz: [[1645600, 1645800], [1644300, 1644500]]}, advisory: true}

  - id: m632/two-bands/total
    title: Four bursts make 40 min on air
    clauses: [A1/15, A1/16]
    needs: [two-bands, four-bursts]
    control: m632/two-bands/length
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: true}}
      - bursts: {watch_min: 3200, total_min: [40, 40]}

  - id: m632/two-bands/extended-total
    title: With the further bursts, there are 150 min on air
    clauses: [A1/15, A1/AP3.7]
    needs: [two-bands, further-bursts]
    control: m632/two-bands/length
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: true, extended: true}}
      - bursts: {watch_min: 3200, total_min: [150, 150]}

  - id: m632/one-band/length
    title: A burst in one band lasts 5 min, or still 10
    clauses: [A1/AP3.1]
    needs: [one-band]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: false}}
      - bursts: {watch_min: 30, each_min: [5, 10]}

  - id: m632/one-band/bands
    title: A burst is in the upper band alone
    clauses: [A1/AP3.2, A1/2]
    needs: [one-band, channels]
    control: m632/beacon/by-hand
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: false}}
      - bursts: {watch_min: 30, bands_khz: [[1645500, 1646500]]}

  - id: m632/one-band/total
    title: Four bursts make 20 min on air
    clauses: [A1/N1, A1/16]
    needs: [one-band, four-bursts]
    control: m632/one-band/length
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: false}}
      - bursts: {watch_min: 3200, total_min: [20, 40]}

  - id: m632/one-band/extended-total
    title: With the further bursts, there are 75 min on air
    clauses: [A1/N1, A1/AP3.7]
    needs: [one-band, further-bursts]
    control: m632/one-band/length
    tags: [long]
    steps:
      - position: {lat: 50.5, lon: -4.25}
      - {do: activate-beacon, choose: {two_bands: false, extended: true}}
      - bursts: {watch_min: 3200, total_min: [75, 150]}
