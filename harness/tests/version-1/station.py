"""A VHF class D radio of ITU-R M.493-16, as an adapter at the level of symbols.

dsc-conformance run --adapter 'python3 station.py' --class d --band vhf
"""

import json
import random
import sys
from functools import reduce
from operator import xor
from typing import Any

Message = dict[str, Any]

CAN = ["automatic-replies", "position", "no-position", "busy", "distress", "accept"]
DISTRESS, ALL_SHIPS, INDIVIDUAL = 112, 116, 120  # formats; 112 is a category too
ROUTINE, SAFETY, URGENCY = 100, 108, 110  # categories
TELEPHONY, DISTRESS_ACK, TEST, POSITION, NOTHING = 100, 110, 118, 121, 126
ACK_RQ, ACK_BQ, EOS = 117, 122, 127
UNDESIGNATED, FINE_POSITION = 107, 100  # a nature of distress; an M.821 specifier


def emit(kind: str, **keys: object) -> None:
    print(json.dumps({"type": kind, **keys}), flush=True)


def pairs(digits: str) -> list[int]:
    return [int(digits[i : i + 2]) for i in range(0, len(digits), 2)]


class Radio:
    def __init__(self, identity: str, seed: int) -> None:
        self.me = pairs(identity + "0")
        self.random = random.Random(seed)
        self.now = 0.0
        self.busy = False
        self.fix: Message | None = None
        self.called: list[int] = []  # the call that the operator may accept
        self.replies: list[tuple[int, Message]] = []  # units to wait, transmission
        self.reply_at: float | None = None
        self.nature = UNDESIGNATED
        self.alert_at: float | None = None

    def position(self) -> tuple[list[int], list[int], list[int]]:
        """The coordinates, their time (§8.2.3, §8.2.4) and their expansion."""
        if self.fix is None or self.now - self.fix["at"] >= 23.5 * 3600:
            return [99] * 5, [88, 88], [FINE_POSITION, 0, 0, 0, 0]
        quadrant = 2 * (self.fix["lat"] < 0) + (self.fix["lon"] < 0)
        coarse, fine = str(quadrant), ""
        for key, width in ("lat", 2), ("lon", 3):
            minutes, decimals = divmod(round(abs(self.fix[key]) * 600_000), 10_000)
            coarse += f"{minutes // 60:0{width}}{minutes % 60:02}"
            fine += f"{decimals:04}"
        utc = self.fix["time_utc"].replace(":", "")
        return pairs(coarse), pairs(utc), [FINE_POSITION, *pairs(fine)]

    def reply(self, call: list[int], body: list[int], **keys: object) -> None:
        category, caller = call[6], call[7:12]
        symbols = [INDIVIDUAL, *caller, category, *self.me, *body, ACK_BQ]
        units = 4 if body[0] == TEST else {URGENCY: 2, SAFETY: 3}.get(category, 4)
        self.replies.append((units, {"symbols": symbols, **keys}))

    def receive(self, call: list[int], ecc: int | None) -> None:
        if None in call or reduce(xor, call) != ecc:  # §10.3
            return
        if call[:2] == [ALL_SHIPS, DISTRESS] and call[7:13] == [DISTRESS_ACK, *self.me]:
            self.alert_at = None
        elif call[:6] == [INDIVIDUAL, *self.me] and call[20:] == [ACK_RQ]:
            category, command = call[6], call[12]
            if (category, command) == (SAFETY, TEST):
                self.reply(call, [TEST] + [NOTHING] * 7)
            elif (category, command) == (SAFETY, POSITION):
                where, utc, fine = self.position()
                body = [POSITION, NOTHING, *where, NOTHING, *utc]
                self.reply(call, body, expansion_symbols=[*fine, ACK_BQ])
            elif category in (ROUTINE, SAFETY, URGENCY) and command == TELEPHONY:
                self.called = call

    def handle(self, message: Message) -> None:
        self.now = message["at"]
        match message:
            case {"type": "receive"}:
                self.receive(message["symbols"], message["ecc"])
            case {"type": "busy"}:
                self.busy = message["busy"]
            case {"type": "position"}:
                self.fix = message
            case {"type": "do", "action": "distress"}:
                self.nature = message.get("nature", UNDESIGNATED)
                self.alert_at = self.now
            case {"type": "do", "action": "accept"} if self.called:
                self.reply(self.called, self.called[12:-1])
            case {"type": "do" | "encode"}:
                emit("unable")

    def transmit(self) -> float | None:
        """Sends what is due (Annex 4 §3.1.8), and says when to look again."""
        # An alert waits for a busy channel, but for no more than a second.
        hold_s = 1 if self.busy else 0
        if self.alert_at is not None and self.now >= self.alert_at + hold_s:
            where, utc, fine = self.position()
            alert = [DISTRESS, *self.me, self.nature, *where, *utc, TELEPHONY, EOS]
            for _ in range(4):
                emit("transmit", symbols=alert)
            emit("transmit", symbols=alert, expansion_symbols=[*fine, EOS])  # §11.4
            self.alert_at = self.now + self.random.uniform(215, 265)  # Annex 4 §3.2.4.2
        # Any other call starts its wait anew each time that the channel is freed.
        if self.busy:
            self.reply_at = None
        elif self.reply_at is not None and self.now >= self.reply_at:
            emit("transmit", **self.replies.pop(0)[1])
            self.reply_at = None
        if self.replies and self.reply_at is None and not self.busy:
            wait_ms = 50 * self.replies[0][0] + self.random.randint(1, 50)
            self.reply_at = self.now + wait_ms / 1000
        alert_at = None if self.alert_at is None else self.alert_at + hold_s
        return min(filter(None, [alert_at, self.reply_at]), default=None)


def main() -> None:
    radio = None
    for line in sys.stdin:
        message, wake = json.loads(line), None
        if message["type"] == "hello":
            emit("hello", version=1, name="station.py", level="symbols", can=CAN)
        elif message["type"] == "reset":
            radio = Radio(message["identity"], message["seed"])
        elif radio:
            radio.handle(message)
            wake = radio.transmit()
        emit("done", wake=wake)


if __name__ == "__main__":
    main()
