"""A contest and its rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from pnc.app.classroom.room.activity import Activity, ClassGame
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.limits import ENTRY_CHARACTERS
from pnc.model.market import Market
from pnc.model.sale import simulate

_TOO_LONG = (
    f"Your prices take more than {ENTRY_CHARACTERS:,} characters. Post fewer or shorter ones."
)


class Entry(NamedTuple):
    prices: str  # those at which somebody bought, with spaces between
    revenue: Fraction

    @classmethod
    def replayed(cls, market: Market, prices: Sequence[str]) -> "Entry":
        if len(" ".join(prices)) > ENTRY_CHARACTERS:
            raise PncError(_TOO_LONG)
        run = simulate(market, prices)
        paid = " ".join(format_amount(each.price) for each in run.rounds if each.sold)
        if len(paid) > ENTRY_CHARACTERS:  # 1e999 is short only as it was typed
            raise PncError(_TOO_LONG)
        return cls(paid, run.revenue)


@dataclass(frozen=True)
class Game(ClassGame):
    """One network, which the whole class sells to once."""

    rivals: Mapping[str, Fraction]  # what single, greedy and optimal earn
    entries: Mapping[str, Entry] = field(default_factory=dict)  # by player, earliest first
    closes_at: float | None = None

    @cached_property
    def places(self) -> dict[str, int]:
        """By player, best first. Equal revenues share a place."""
        ranked = sorted(self.entries.items(), key=lambda each: each[1].revenue, reverse=True)
        firsts: dict[Fraction, int] = {}
        return {
            player: firsts.setdefault(entry.revenue, place)
            for place, (player, entry) in enumerate(ranked, 1)
        }

    def is_due(self, time: float) -> bool:
        return self.closes_at is not None and self.closes_at <= time

    def without(self, players: frozenset[str]) -> "Game":
        if players.isdisjoint(self.entries):
            return self
        return replace(self, entries={p: e for p, e in self.entries.items() if p not in players})

    def closed(self) -> "Game":
        return replace(self, is_open=False, closes_at=None)


@dataclass(frozen=True)
class Contest(Activity[Game]):
    @cached_property
    def counted(self) -> tuple[Game, ...]:
        """The games, without the entries of removed players."""
        return tuple(each.without(self.seats.removed) for each in self.games)

    def at(self, time: float) -> "Contest":
        return self.with_game(self.game.closed()) if self.game.is_due(time) else self

    def has_played(self, player: str) -> bool:
        return any(player in game.entries for game in self.games)

    def entered_by(
        self, player: str, key: str, prices: Sequence[str], was_in_time: bool
    ) -> "Contest":
        """Only a player's first entry counts. A closed game takes only one that it has lost."""
        game = next((each for each in self.games if each.key == key), None)
        if game is None or player in game.entries or not (game.is_open or was_in_time):
            return self
        entry = Entry.replayed(game.scenario.market, prices)
        return self.with_game(replace(game, entries={**game.entries, player: entry}))
