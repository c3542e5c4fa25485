"""The rooms that one server holds, and who may find one."""

import hashlib
import hmac
import threading
import time
from collections import deque
from collections.abc import Callable
from functools import lru_cache

from cachetools import TTLCache

from pnc.app.classroom.contest import Contest
from pnc.model.errors import PncError
from pnc.model.limits import ROOM_IDLE_SECONDS, ROOMS, WRONG_CODES

Clock = Callable[[], float]

CODE_LENGTH = 6
_SYMBOLS = "BCDFGHJKMNPQRSTVWXZ23456789"  # they spell no word, and none is mistaken for another
_HASH_ROUNDS = 20_000  # a code is short, so finding another secret for it has to be slow


@lru_cache(maxsize=2 * ROOMS)
def code_of(secret: str) -> str:
    digest = hashlib.pbkdf2_hmac("sha256", secret.encode(), b"pnc room", _HASH_ROUNDS)
    number, base = int.from_bytes(digest, "big"), len(_SYMBOLS)
    return "".join(_SYMBOLS[number // base**place % base] for place in range(CODE_LENGTH))


def typed_code(text: str) -> str:
    return "".join(filter(str.isalnum, text[:100].upper()))[: 2 * CODE_LENGTH]


class Room:
    def __init__(self, secret: str, contest: Contest, clock: Clock) -> None:
        self.secret, self.code = secret, code_of(secret)
        # The QR code carries it. Unlike the code, it is too long to guess.
        self.key = hmac.new(secret.encode(), b"pnc link", "sha256").hexdigest()[:16]
        self.watched = clock()  # when its lecturer was last heard from
        self.clock, self._contest, self._lock = clock, contest, threading.Lock()

    @property
    def contest(self) -> Contest:
        return self.change(lambda contest: contest)

    def change(self, changed: Callable[[Contest], Contest]) -> Contest:
        with self._lock:
            self._contest = changed(self._contest.at(self.clock()))
            return self._contest


class Rooms:
    def __init__(self, clock: Clock = time.time) -> None:
        self.clock = clock
        self._rooms: dict[str, Room] = {}
        # Secrets, so that a request which was already on its way cannot reopen an ended room.
        self._ended: deque[str] = deque(maxlen=10 * ROOMS)
        self._wrong_codes = TTLCache[str, bool](WRONG_CODES, ttl=60, timer=clock)
        self._lock = threading.Lock()

    def open(self, secret: str, contest: Callable[[], Contest]) -> Room | None:
        """The secret's room, unless it was ended. `contest` is called only if it has to be made."""
        code = code_of(secret)
        with self._lock:
            room = self._living().get(code)
        room = room or Room(secret, contest(), self.clock)
        with self._lock:
            if secret in self._ended:
                return None
            if code not in self._rooms and len(self._rooms) >= ROOMS:
                raise PncError(f"This server already holds {ROOMS} rooms. Try again later.")
            room = self._rooms.setdefault(code, room)
        if not _is_same(room.secret, secret):
            raise PncError("Another room has this code. Open a new room.")
        room.watched = self.clock()
        return room

    def end(self, room: Room) -> None:
        with self._lock:
            self._ended.append(room.secret)
            if self._rooms.get(room.code) is room:
                del self._rooms[room.code]

    def find(self, code: str, key: str, player: str) -> Room:
        """The room, for a phone. A wrong code counts once a minute, however often it is asked for.

        Past WRONG_CODES a right code is refused like a wrong one, so that guessing learns nothing,
        unless it comes with the room's key or from one of its players.
        """
        with self._lock:
            room = self._living().get(code)
        if room and (_is_same(room.key, key) or player in room.contest.players):
            return room
        with self._lock:
            if len(self._wrong_codes) >= WRONG_CODES:
                raise PncError("Too many wrong codes. Wait a minute, or scan the QR code.")
            if room is None:
                self._wrong_codes.setdefault(code, True)
                raise PncError("No such room.")
        return room

    def _living(self) -> dict[str, Room]:
        since = self.clock() - ROOM_IDLE_SECONDS
        self._rooms = {code: room for code, room in self._rooms.items() if room.watched > since}
        return self._rooms


def _is_same(secret: str, given: str) -> bool:
    return hmac.compare_digest(secret.encode(), given.encode())
