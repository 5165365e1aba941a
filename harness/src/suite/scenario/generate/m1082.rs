//! Telephone calls in both directions, with calls of other stations in between. The waits are those
//! that suit a station at either end of every window.

use dsc_vectors::scenario::{OWN_COAST, OWN_IDENTITY};
use serde_json::{Value, json};

use super::script::{Script, merged};

const CHANNELS: [i64; 3] = [801, 802, 1201];
/// The latest end of a call that starts within 5 s, with a number of up to eight digits.
const TURN_S: f64 = 12.5;

/// The other end of a telephone call, which the bench plays.
struct Party {
    own: &'static str,
    identity: String,
    number: String,
}

impl Party {
    fn new(script: &mut Script, own: &'static str, identity: String) -> Self {
        let len = script.between(3, 8);
        let number = (0..len).map(|_| script.between(0, 9).to_string()).collect();
        Self {
            own,
            identity,
            number,
        }
    }

    fn call(&self, eos: u8, more: Value) -> Value {
        let kind = if eos == 122 {
            "automatic-acknowledgement"
        } else {
            "automatic"
        };
        merged(
            json!({"call_type": kind, "to": self.own, "from": self.identity, "number": self.number, "eos": eos}),
            more,
        )
    }
}

fn on(channel: i64) -> Value {
    json!({"channel": channel})
}

fn naming(channel: i64) -> Value {
    json!({"rx_channel": channel})
}

/// Sends a call that is to have no effect: one to another station, or one that is damaged.
fn decoy(script: &mut Script, party: &Party, call: Value, place: Value) {
    match script.chance(50) {
        true => {
            let other = json!({"to": script.near_miss(party.own)});
            script.send(&merged(call, other), place);
        }
        false => script.send(&call, merged(place, json!({"wrong_ecc": true}))),
    }
}

pub(super) fn write_for_ship(script: &mut Script) {
    for _ in 0..script.between(2, 4) {
        if script.chance(60) {
            let place = script.place();
            script.fix(place);
        }
        let identity = script.coast();
        let (coast, channel) = (
            Party::new(script, OWN_IDENTITY, identity),
            script.pick(&CHANNELS),
        );
        let is_tuning = if script.chance(50) {
            ask(script, &coast, channel)
        } else {
            offer(script, &coast, channel)
        };
        if is_tuning {
            work(script, &coast, channel);
        }
        script.watch(70.0);
    }
    script.watch(160.0);
}

fn ask(script: &mut Script, coast: &Party, channel: i64) -> bool {
    script.act(
        "dial",
        json!({"to": coast.identity, "number": coast.number}),
    );
    script.watch(8.5);
    if script.chance(25) {
        let other = script.pick(&CHANNELS);
        decoy(script, coast, coast.call(122, naming(other)), json!({}));
    }
    let is_refused = script.chance(15);
    let answer = if is_refused {
        json!({"telecommand1": 104, "telecommand2": script.between(100, 109)})
    } else {
        naming(channel)
    };
    script.send(&coast.call(122, answer), json!({}));
    !is_refused
}

fn offer(script: &mut Script, coast: &Party, channel: i64) -> bool {
    let call = coast.call(117, naming(channel));
    if script.chance(25) {
        decoy(script, coast, call.clone(), json!({}));
        script.watch(15.0);
    }
    script.send(&call, json!({}));
    script.pause(13, 40);
    script.act("pick-up", json!({}));
    true
}

/// From the ship's first call on the working channel to the end.
fn work(script: &mut Script, coast: &Party, mut channel: i64) {
    script.watch(TURN_S);
    if channel != 1201 && script.chance(30) {
        script.send(&coast.call(122, naming(1603 - channel)), on(channel));
        channel = 1603 - channel;
        script.watch(TURN_S);
    }
    let ended = json!({"telecommand1": 105, "duration": "00:01:10"});
    match script.between(0, 9) {
        0 => return script.watch(30.0),
        1 => {
            script.send(
                &coast.call(
                    122,
                    merged(
                        naming(channel),
                        json!({"telecommand1": 104, "telecommand2": 108}),
                    ),
                ),
                on(channel),
            );
            return script.watch(30.0);
        }
        _ => script.send(&coast.call(122, naming(channel)), on(channel)),
    }
    script.pause(10, 400);
    if script.chance(40) {
        decoy(script, coast, coast.call(127, ended.clone()), on(channel));
        script.watch(30.0);
    }
    script.act("hang-up", json!({}));
    script.watch(9.0);
    match script.between(0, 3) {
        0 => {}
        1 => decoy(script, coast, coast.call(122, ended), on(channel)),
        _ => script.send(&coast.call(122, ended), on(channel)),
    }
}

pub(super) fn write_for_coast(script: &mut Script) {
    let mut free = Vec::from(script.pick(&[
        &[801, 802][..],
        &[802, 801, 1201],
        &[1201, 802],
        &[802],
        &[1201, 802, 801],
    ]));
    script.act("working-channels", json!({"channels": free}));
    let (order, mut talking) = (free.clone(), Vec::new());
    for _ in 0..script.between(3, 6) {
        if !talking.is_empty() && script.chance(40) {
            let at = script.between(0, talking.len() as i64 - 1) as usize;
            let (ship, channel) = talking.remove(at);
            end(script, &ship, channel);
            free.push(channel);
            free.sort_by_key(|it| order.iter().position(|other| other == it));
        } else {
            let identity = script.ship();
            let ship = Party::new(script, OWN_COAST, identity);
            talking.extend(connect(script, &ship, &mut free).map(|it| (ship, it)));
        }
        script.pause(25, 200);
    }
    for (ship, channel) in talking {
        end(script, &ship, channel);
        script.watch(25.0);
    }
    script.watch(160.0);
}

/// Sets up a call on the first channel that is `free`, and gives the one that it ends up on.
fn connect(script: &mut Script, ship: &Party, free: &mut Vec<i64>) -> Option<i64> {
    let from_shore = script.chance(45);
    if from_shore {
        script.act(
            "ring",
            json!({"ship": ship.identity, "number": ship.number}),
        );
    } else {
        if script.chance(20) {
            decoy(script, ship, ship.call(117, json!({})), json!({}));
            script.watch(12.0);
        }
        script.send(&ship.call(117, json!({})), json!({}));
    }
    script.watch(if from_shore { 12.0 } else { 10.5 });
    let mut channel = *free.first()?;
    // The station may have left the number out of its offer.
    let same = if from_shore {
        json!({"same": ["number"]})
    } else {
        json!({})
    };
    let trial = |channel| {
        ship.call(
            117,
            if from_shore {
                naming(channel)
            } else {
                json!({})
            },
        )
    };
    if from_shore {
        script.send(&ship.call(122, naming(channel)), same.clone());
        script.pause(1, 30);
        if script.chance(25) {
            let other = json!({"from": script.near_miss(&ship.identity)});
            script.send(&merged(trial(channel), other), on(channel));
            script.watch(6.0);
        }
    }
    if channel != 1201 && free.contains(&(1603 - channel)) && from_shore && script.chance(50) {
        script.send(
            &trial(channel),
            merged(
                on(channel),
                merged(same.clone(), json!({"wrong_ecc": true})),
            ),
        );
        script.watch(TURN_S);
        channel = 1603 - channel;
    }
    script.send(&trial(channel), merged(on(channel), same));
    script.pause(20, 50);
    if !from_shore {
        script.act("line", json!({"ship": ship.identity, "event": "off-hook"}));
    }
    free.retain(|&it| it != channel);
    Some(channel)
}

fn end(script: &mut Script, ship: &Party, channel: i64) {
    let call = ship.call(117, json!({"telecommand1": 105}));
    if script.chance(40) {
        let other = json!({"from": script.near_miss(&ship.identity)});
        script.send(&merged(call.clone(), other), on(channel));
        script.pause(12, 60);
    }
    match script.chance(55) {
        true => script.send(&call, on(channel)),
        false => script.act("line", json!({"ship": ship.identity, "event": "on-hook"})),
    }
}
