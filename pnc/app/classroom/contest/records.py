"""What the lecturer's browser keeps of a contest's games."""

from dataclasses import replace
from typing import Annotated, Literal

import msgspec

from pnc.app.classroom.contest.games import new_game
from pnc.app.classroom.contest.rules import Contest, Entry, Game
from pnc.app.classroom.room.records import FEW, Archive, Key, RoomRecord
from pnc.app.shared.context import Context
from pnc.app.shared.results import Results
from pnc.app.shared.storage import PROGRESS

RECORDS = f"{PROGRESS}contest:"
GRACE_SECONDS = 60  # the least that a running timer has left after a restart
CLOSED_UNSEEN = (
    "The timer closed this game, and the server has since lost the room. "
    "Missing entries come back as students look at their phones."
)


class GameRecord(msgspec.Struct, omit_defaults=True):
    version: Literal[1, 2]
    key: Key
    network: str
    entries: Annotated[dict[Key, str], FEW]  # prices only: revenues are worked out again
    is_open: bool
    closes_at: float | None
    removed: Annotated[list[Key], FEW] = []  # only in version 1


class ContestArchive(Archive[Contest, GameRecord]):
    prefix, game_record = RECORDS, GameRecord

    def record(self, game: Game) -> GameRecord:
        entries = {player: entry.prices for player, entry in game.entries.items()}
        return GameRecord(2, game.key, game.network, entries, game.is_open, game.closes_at)

    def rebuilt(
        self, context: Context, room: RoomRecord, games: list[GameRecord], now: float
    ) -> Contest:
        removed = room.removed + [player for each in games for player in each.removed]
        contest = Contest(
            tuple(_game(context.results, each, room, now) for each in games),
            msgspec.structs.replace(room, removed=removed).seats,
            room.hides_names,
        )
        if contest.game.is_due(now):
            context.reply.notice = CLOSED_UNSEEN
        return contest


ARCHIVE = ContestArchive()


def _game(results: Results, record: GameRecord, room: RoomRecord, now: float) -> Game:
    game = new_game(results, results.decode(record.network), real_names=True)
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
