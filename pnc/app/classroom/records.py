"""What the lecturer's browser keeps of a contest, from which it can reopen the room."""

from dataclasses import replace
from itertools import takewhile
from typing import Annotated, Literal

import msgspec

from pnc.app.classroom.contest import Contest, Entry, Game
from pnc.app.classroom.games import repeated_game
from pnc.app.classroom.rooms import Room, code_of
from pnc.app.classroom.seats import Seats
from pnc.app.shared.results import Results
from pnc.app.shared.storage import PROGRESS, Storage
from pnc.model.errors import PncError
from pnc.model.limits import NICKNAME_CHARACTERS, ROOM_GAMES, ROOM_PLAYERS

RECORDS = f"{PROGRESS}contest:"
GRACE_SECONDS = 60  # the least that a running timer has left after a restart
_SHORTEST_CODE = 6  # in version 1

Key = Annotated[str, msgspec.Meta(pattern="^[0-9a-f]{8,64}$")]
_Name = Annotated[str, msgspec.Meta(max_length=NICKNAME_CHARACTERS + len(f" ({ROOM_PLAYERS})"))]
_FEW = msgspec.Meta(max_length=2 * ROOM_PLAYERS)  # as many again may have been removed


class RoomRecord(msgspec.Struct):
    version: Literal[1, 2]
    secret: Key
    players: Annotated[dict[Key, _Name], _FEW]
    hides_names: bool
    removed: Annotated[list[Key], _FEW] = []


class GameRecord(msgspec.Struct, omit_defaults=True):
    version: Literal[1, 2]
    key: Key
    network: str
    entries: Annotated[dict[Key, str], _FEW]  # prices only: revenues are worked out again
    is_open: bool
    closes_at: float | None
    removed: Annotated[list[Key], _FEW] = []  # only in version 1


def kept_rooms(storage: Storage) -> dict[str, RoomRecord]:
    return storage.list(RECORDS, RoomRecord)


def keep(storage: Storage, room: Room, contest: Contest) -> None:
    """Write the records that have changed."""
    kept = kept_rooms(storage) | storage.list(RECORDS, GameRecord)
    players, removed = dict(contest.seats.nicknames), sorted(contest.seats.removed)
    records = {
        room.code: RoomRecord(2, room.secret, players, contest.hides_names, removed),
        **dict(zip(_game_names(room.code), map(_record, contest.games), strict=False)),
    }
    for name, record in records.items():
        if kept.get(name) != record:
            storage.write(RECORDS + name, record)


def erase(storage: Storage, code: str) -> None:
    for name in (code, *_game_names(code)):
        storage.write(RECORDS + name, None)


def restored(storage: Storage, results: Results, code: str, now: float) -> Contest:
    room, records = kept_rooms(storage)[code], storage.list(RECORDS, GameRecord)
    names = list(takewhile(records.__contains__, _game_names(code)))
    if not names or len(code) < _SHORTEST_CODE or not code_of(room.secret).startswith(code):
        raise PncError(f"What this browser kept of room {code} is damaged. Open a new room.")
    games = tuple(_game(results, records[name], room, now) for name in names)
    removed = set(room.removed).union(*(records[name].removed for name in names))
    seats = Seats(room.players, frozenset(removed & room.players.keys()))
    return Contest(games, seats, room.hides_names)


def _game_names(code: str) -> list[str]:
    return [f"{code} {number}" for number in range(1, ROOM_GAMES + 1)]


def _record(game: Game) -> GameRecord:
    entries = {player: entry.prices for player, entry in game.entries.items()}
    return GameRecord(2, game.key, game.network, entries, game.is_open, game.closes_at)


def _game(results: Results, record: GameRecord, room: RoomRecord, now: float) -> Game:
    game = repeated_game(results, results.decode(record.network))
    market = game.scenario.market
    replayed = {each: Entry.replayed(market, each.split()) for each in set(record.entries.values())}
    entries, due = record.entries.items(), record.closes_at
    if due is not None and due > now:  # once it has run out, phones may have shown the optimum
        due = max(due, now + GRACE_SECONDS)
    return replace(
        game,
        key=record.key,
        network=record.network,
        entries={player: replayed[prices] for player, prices in entries if player in room.players},
        is_open=record.is_open,
        closes_at=due,
    )
