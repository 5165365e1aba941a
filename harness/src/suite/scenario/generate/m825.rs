//! A transponder among centres that ask, order and poll, and often mean another ship.

use dsc_vectors::scenario::OWN_IDENTITY;
use serde_json::{Value, json};

use super::script::{Script, merged};

const REQUESTS: [&str; 10] = [
    "report-position",
    "report-name",
    "report-next-port",
    "report-length",
    "report-course",
    "report-speed",
    "report-draught",
    "report-heading",
    "report-beam",
    "report-antenna",
];

type Episode = fn(&mut Voyage<'_>);

struct Voyage<'a> {
    script: &'a mut Script,
    place: (f64, f64),
    course_deg: i64,
    ship_type: i64,
    centres: [String; 2],
    /// Where a right transponder is tuned.
    channel: i64,
}

pub(super) fn write(script: &mut Script) {
    let mut voyage = Voyage {
        place: (0.0, 0.0),
        course_deg: 0,
        ship_type: 0,
        centres: [script.coast(), script.coast()],
        channel: 70,
        script,
    };
    voyage.describe();
    voyage.sail();
    for _ in 0..voyage.script.between(4, 8) {
        let episodes: [(i64, Episode); 7] = [
            (5, |it| it.request()),
            (2, |it| it.retune()),
            (2, |it| it.reports()),
            (2, |it| it.sail()),
            (1, |it| it.describe()),
            (2, |it| it.polling()),
            (1, |it| it.broadcasting()),
        ];
        voyage.script.weighted(&episodes)(&mut voyage);
    }
    voyage.script.watch(160.0);
}

impl Voyage<'_> {
    fn sail(&mut self) {
        self.place = self.script.place();
        self.script.fix(self.place);
        self.script.pause(1, 100);
    }

    fn name(&mut self) -> String {
        let letters = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,-/";
        let len = self.script.pick(&[1, 5, 12, 20]);
        (0..len)
            .map(|_| char::from(self.script.pick(letters)))
            .collect()
    }

    fn describe(&mut self) {
        self.course_deg = self.script.pick(&[0, 1, 7, 90, 185, 358, 359]);
        self.ship_type = self.script.pick(&[50, 52, 59, 61, 69, 74, 87, 99]);
        let (name, port) = (self.name(), self.name());
        let mut tenths = |most| self.script.between(1, most) as f64 / 10.0;
        let facts = json!({
            "ship_name": name,
            "next_port": port,
            "course_deg": self.course_deg,
            "ship_type": self.ship_type,
            "speed_kn": tenths(450),
            "draught_m": tenths(250),
            "length_m": tenths(4000).ceil(),
            "beam_m": tenths(700),
            "heading_deg": tenths(3599),
            "antenna_starboard_m": tenths(200) * if self.course_deg % 2 == 0 { 1.0 } else { -1.0 },
            "antenna_aft_m": tenths(3000),
        });
        self.script.act("vts-ship", facts);
        self.script.watch(35.0);
    }

    fn on_channel(&self) -> Value {
        if self.channel == 70 {
            json!({})
        } else {
            json!({"channel": self.channel})
        }
    }

    /// An address, and whether it is the ship's.
    fn address(&mut self) -> (Value, bool) {
        match self.script.between(0, 9) {
            0..=4 => (json!({"to": OWN_IDENTITY}), true),
            5 | 6 => (json!({"to": self.script.near_miss(OWN_IDENTITY)}), false),
            _ => self.area(),
        }
    }

    fn area(&mut self) -> (Value, bool) {
        // In hundredths of a minute.
        let (height, width) = (
            self.script.between(100, 9999),
            self.script.between(100, 9999),
        );
        let mut offset = |size: i64| {
            self.script
                .pick(&[5, size / 2, size / 2, size - 5, size / 3, -5, size + 5])
        };
        let (north, west) = (offset(height), offset(width));
        let mut is_ours = (0..height).contains(&north) && (0..width).contains(&west);
        let [lat, lon] = [(self.place.0, north), (self.place.1, -west)]
            .map(|(it, by)| ((it * 6000.0).round() + by as f64) / 6000.0);
        let mut area = json!({"lat": lat, "lon": (lon + 180.0).rem_euclid(360.0) - 180.0, "height_min": height as f64 / 100.0, "width_min": width as f64 / 100.0});
        match self.script.between(0, 3) {
            0 => {
                let apart = self.script.between(-4, 4);
                area["course_deg"] = (self.course_deg + apart).rem_euclid(360).into();
                is_ours &= apart.abs() <= 2;
            }
            1 => {
                let called = self
                    .script
                    .pick(&[self.ship_type, self.ship_type / 10 * 10, 51, 75]);
                area["ship_type"] = called.into();
                is_ours &=
                    called == self.ship_type || called >= 60 && called == self.ship_type / 10 * 10;
            }
            _ => {}
        }
        (json!({"vts_area": area}), is_ours && lat.abs() <= 90.0)
    }

    fn call(&mut self, centre: usize, call: Value, harm: i64) {
        let call = merged(call, json!({"from": self.centres[centre]}));
        self.script.send_harmed(&call, self.on_channel(), harm);
        self.script.pause(22, 30);
    }

    fn request(&mut self) {
        let first = self.script.between(0, 9) as usize;
        let messages = Vec::from_iter(
            (0..self.script.between(1, 4) as usize).map(|at| REQUESTS[(first + 3 * at) % 10]),
        );
        let (centre, (address, _)) = (self.script.between(0, 1) as usize, self.address());
        self.call(
            centre,
            merged(address, json!({"vts_messages": messages})),
            15,
        );
    }

    fn ask_position(&mut self) {
        self.call(
            0,
            json!({"to": OWN_IDENTITY, "vts_messages": ["report-position"]}),
            0,
        );
    }

    fn retune(&mut self) {
        let (address, is_ours) = if self.script.chance(35) {
            (json!({"eos": 127}), true)
        } else {
            self.address()
        };
        let (message, channel) = self.script.pick(&[
            ("switch-channel", 66),
            ("switch-channel", 12),
            ("switch-channel", 70),
            ("channel", 2087),
        ]);
        let is_spoilt = self.script.chance(12);
        let call = merged(
            address,
            json!({"from": self.centres[0], "vts_messages": [message], "vts_channel": channel}),
        );
        self.script.send(
            &call,
            merged(
                self.on_channel(),
                if is_spoilt {
                    json!({"wrong_ecc": true})
                } else {
                    json!({})
                },
            ),
        );
        if is_ours && !is_spoilt && self.script.content(&call).is_some() {
            self.channel = channel;
        }
        self.script.pause(22, 30);
        self.ask_position();
    }

    fn reports(&mut self) {
        let (minutes, (address, _)) = (self.script.pick(&[1, 2, 3, 11]), self.address());
        let order =
            |minutes: i64| json!({"vts_messages": ["report-every"], "interval_min": minutes});
        self.call(0, merged(address, order(minutes)), 10);
        for _ in 0..self.script.between(2, 8) {
            match self.script.between(0, 9) {
                0..=2 => self.call(
                    0,
                    json!({"to": OWN_IDENTITY, "vts_messages": ["acknowledged"], "eos": 122}),
                    10,
                ),
                3 => self.call(
                    1,
                    json!({"to": OWN_IDENTITY, "vts_messages": ["acknowledged"], "eos": 122}),
                    0,
                ),
                4 => {
                    let other = json!({"to": self.script.near_miss(OWN_IDENTITY)});
                    self.call(0, merged(other, order(0)), 0);
                }
                5 => self.sail(),
                _ => {}
            }
            self.script.watch((60 * minutes) as f64);
        }
        self.call(0, merged(json!({"to": OWN_IDENTITY}), order(0)), 0);
        self.script.watch((70 * minutes) as f64);
        self.sail();
    }

    fn packet(&mut self, packet: Value, seconds: f64) {
        self.script.send(&packet, self.on_channel());
        self.script.watch(seconds);
    }

    fn polling(&mut self) {
        let (mut group, mut sequence) = (self.script.between(1, 120), self.script.between(1, 120));
        self.channel = self.script.pick(&[87, 88, 2027]);
        self.script.act(
            "vts-join",
            json!({"vts_channel": self.channel, "vts_group": group, "vts_sequence": sequence}),
        );
        self.script.watch(3.0);
        for _ in 0..self.script.between(2, 5) {
            let (to_group, to_sequence) = self.script.pick(&[
                (group, sequence),
                (group, sequence),
                (group + 1, sequence),
                (group, sequence + 1),
            ]);
            let (to, is_ours) = (
                json!({"vts_group": to_group, "vts_sequence": to_sequence}),
                (to_group, to_sequence) == (group, sequence),
            );
            match self.script.between(0, 4) {
                0 => {
                    let new = (self.script.pick(&[87, 88, 2027]), self.script.between(1, 120), self.script.between(1, 120));
                    let order = json!({"vts_command": "assign", "vts_channel": new.0, "new_group": new.1, "new_sequence": new.2, "power_w": 1});
                    self.packet(merged(to, order), 3.0);
                    if is_ours {
                        (self.channel, group, sequence) = new;
                    }
                }
                1 => self.packet(merged(to, json!({"vts_command": "text-from-centre", "text_blocks": 1, "text_block": 1, "vts_text": "Reduce speed"})), 35.0),
                2 if !is_ours => self.packet(merged(to, json!({"vts_command": "leave"})), 3.0),
                _ => self.poll(to_group, to_sequence),
            }
            self.poll(group, sequence);
        }
        self.packet(
            json!({"vts_command": "leave", "vts_group": group, "vts_sequence": sequence}),
            3.0,
        );
        self.channel = 70;
        self.sail();
        self.ask_position();
    }

    fn poll(&mut self, group: i64, sequence: i64) {
        let (before, after) = (self.script.pick(&[0, 1, 2, 30]), self.script.between(0, 3));
        let polled =
            Vec::from_iter((-before..=after).map(|by| (sequence - 1 + 2 * by).rem_euclid(122) + 1));
        self.packet(
            json!({"vts_command": "poll", "vts_group": group, "polled_sequences": polled}),
            40.0,
        );
    }

    fn broadcasting(&mut self) {
        let channel = self.script.pick(&[87, 88]);
        self.script
            .act("vts-broadcast", json!({"vts_channel": channel}));
        self.script.pause(20, 60);
        self.sail();
        self.polling();
    }
}
