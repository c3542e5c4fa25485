"""The rooms that one server holds: their codes, who is present, and which gives way."""

import hashlib
import hmac
import threading
import time
from collections import deque
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Generic

from cachetools import TTLCache

from pnc.app.classroom.room.activity import A
from pnc.model.errors import PncError
from pnc.model.limits import ABSENT_SECONDS, ROOM_IDLE_SECONDS, ROOM_PLAYERS, ROOMS

Clock = Callable[[], float]

# Too long to guess at any rate that a server can answer. So wrong codes need no limit, which one
# student could use up for the whole class.
CODE_LENGTH = 9
_SYMBOLS = "BCDFGHJKMNPQRSTVWXZ23456789"  # they spell no word, and none is mistaken for another
_HASH_ROUNDS = 20_000  # finding another secret for a code has to be slow


@lru_cache(maxsize=2 * ROOMS)
def code_of(secret: str) -> str:
    digest = hashlib.pbkdf2_hmac("sha256", secret.encode(), b"pnc room", _HASH_ROUNDS)
    number, base = int.from_bytes(digest, "big"), len(_SYMBOLS)
    return "".join(_SYMBOLS[number // base**place % base] for place in range(CODE_LENGTH))


def typed_code(text: str) -> str:
    return "".join(filter(str.isalnum, text[:100].upper()))[: 2 * CODE_LENGTH]


class Room(Generic[A]):
    def __init__(self, code: str, secret: str, activity: A, clock: Clock) -> None:
        self.code, self.secret, self.clock = code, secret, clock
        self.watched = clock()  # when its lecturer was last heard from
        self._activity, self.lock = activity, threading.RLock()
        self._present = TTLCache[str, bool](2 * ROOM_PLAYERS, ABSENT_SECONDS, clock)
        self._present.update(dict.fromkeys(activity.seats.nicknames, True))

    @property
    def activity(self) -> A:
        return self.change(lambda activity: activity)

    @property
    def is_abandoned(self) -> bool:
        with self.lock:
            return self.watched <= self.clock() - ABSENT_SECONDS and not self._present

    def is_run_by(self, secret: str) -> bool:
        return _is_same(self.secret, secret)

    def change(self, changed: Callable[[A], A]) -> A:
        with self.lock:
            self._activity = changed(self._activity.at(self.clock()))
            return self._activity

    def admit(self, player: str, nickname: str) -> A:
        """Note that a player's phone is there, and find them a seat if they have none."""
        with self.lock:
            activity = self.change(lambda now: now.joined_by(player, nickname, self._present))
            self._present[player] = True
            return activity

    def receipt(self, *facts: str) -> str:
        """Proof that this room accepted something. It still holds after a restart."""
        return hmac.new(self.secret.encode(), "\n".join(facts).encode(), "sha256").hexdigest()[:32]

    def gave(self, receipt: str, *facts: str) -> bool:
        return _is_same(self.receipt(*facts), receipt)


class Rooms:
    def __init__(self, clock: Clock = time.time) -> None:
        self.clock = clock
        self._rooms: dict[str, Room[Any]] = {}
        # Codes, so that phones are told, and a request already on its way cannot reopen the room.
        self._ended: deque[str] = deque(maxlen=10 * ROOMS)
        self._lock = threading.Lock()

    def open(self, code: str, secret: str, activity: Callable[[], A]) -> Room[A] | None:
        """The room, unless it was ended. `activity` is called only if the room has to be made."""
        room = self.find(code) or Room(code, secret, activity(), self.clock)
        with self._lock:
            if code in self._ended:
                return None
            if code not in self._rooms and len(self._rooms) >= ROOMS:
                self._make_way(room)
            room = self._rooms.setdefault(code, room)
        if not room.is_run_by(secret):
            raise PncError("Another room has this code. Open a new room.")
        room.watched = self.clock()
        return room

    def find(self, code: str) -> Room[Any] | None:
        with self._lock:
            since = self.clock() - ROOM_IDLE_SECONDS
            self._rooms = {each.code: each for each in self._rooms.values() if each.watched > since}
            return self._rooms.get(code)

    def end(self, room: Room[Any]) -> None:
        with self._lock:
            self._ended.append(room.code)
            if self._rooms.get(room.code) is room:
                del self._rooms[room.code]

    def has_ended(self, code: str) -> bool:
        with self._lock:
            return code in self._ended

    def _make_way(self, newcomer: Room[Any]) -> None:
        """Drop a room that is abandoned, empty or smaller. Its lecturer's browser can reopen it."""
        least = min(
            self._rooms.values(),
            key=lambda room: (not room.is_abandoned, room.activity.seats.taken, room.watched),
        )
        players = least.activity.seats.taken
        if not (least.is_abandoned or players == 0 or players < newcomer.activity.seats.taken):
            raise PncError(f"All {ROOMS} rooms on this server are in use. Try again later.")
        del self._rooms[least.code]


def _is_same(secret: str, given: str) -> bool:
    return hmac.compare_digest(secret.encode(), given.encode())
