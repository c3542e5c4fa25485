"""What the lecturer's browser keeps of a room, from which it can reopen it.

There is one record for the room, and one for each of its games, which each kind writes its own way.
"""

from abc import ABC, abstractmethod
from itertools import takewhile
from typing import Annotated, Any, ClassVar, Generic, Literal, TypeVar

import msgspec

from pnc.app.classroom.room.activity import A
from pnc.app.classroom.room.rooms import Room, code_of
from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.context import Context
from pnc.app.shared.storage import Storage
from pnc.model.errors import PncError
from pnc.model.limits import NICKNAME_CHARACTERS, ROOM_GAMES, ROOM_PLAYERS

_SHORTEST_CODE = 6  # in the contest's version 1

Key = Annotated[str, msgspec.Meta(pattern="^[0-9a-f]{8,64}$")]
_Name = Annotated[str, msgspec.Meta(max_length=NICKNAME_CHARACTERS + len(f" ({ROOM_PLAYERS})"))]
FEW = msgspec.Meta(max_length=2 * ROOM_PLAYERS)  # as many again may have been removed
R = TypeVar("R", bound=msgspec.Struct)


class RoomRecord(msgspec.Struct):
    version: Literal[1, 2]
    secret: Key
    players: Annotated[dict[Key, _Name], FEW]
    hides_names: bool
    removed: Annotated[list[Key], FEW] = []

    @property
    def seats(self) -> Seats:
        return Seats(self.players, frozenset(self.removed).intersection(self.players))


class Archive(ABC, Generic[A, R]):
    """The records of one kind of room. `R` is the record of a game."""

    prefix: ClassVar[str]
    game_record: type[R]

    @abstractmethod
    def record(self, game: Any) -> R: ...

    @abstractmethod
    def rebuilt(self, context: Context, room: RoomRecord, games: list[R], now: float) -> A: ...

    def heed(self, context: Context, room: Room[A]) -> None:
        """Tell the room what the browser holds, at the start of each of its requests."""
        return

    def rooms(self, storage: Storage) -> dict[str, RoomRecord]:
        return storage.list(self.prefix, RoomRecord)

    def games(self, storage: Storage, code: str) -> list[R]:
        records = storage.list(self.prefix, self.game_record)
        return [records[name] for name in takewhile(records.__contains__, _game_names(code))]

    def keep(self, storage: Storage, room: Room[A], activity: A) -> None:
        """Write the records that have changed."""
        kept = self.rooms(storage) | storage.list(self.prefix, self.game_record)
        players, removed = dict(activity.seats.nicknames), sorted(activity.seats.removed)
        records: dict[str, msgspec.Struct] = {
            room.code: RoomRecord(2, room.secret, players, activity.hides_names, removed),
            **dict(zip(_game_names(room.code), map(self.record, activity.games), strict=False)),
        }
        for name, record in records.items():
            if kept.get(name) != record:
                storage.write(self.prefix + name, record)

    def erase(self, storage: Storage, code: str) -> None:
        for name in (code, *_game_names(code)):
            storage.write(self.prefix + name, None)

    def restored(self, context: Context, code: str, now: float) -> A:
        room, games = self.rooms(context.storage)[code], self.games(context.storage, code)
        if not games or len(code) < _SHORTEST_CODE or not code_of(room.secret).startswith(code):
            raise PncError(f"What this browser kept of room {code} is damaged. Open a new room.")
        return self.rebuilt(context, room, games, now)


def _game_names(code: str) -> list[str]:
    return [f"{code} {number}" for number in range(1, ROOM_GAMES + 1)]
