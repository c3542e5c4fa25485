"""A contest and its rules. A change makes a new one, so whoever holds one can read it at ease."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.limits import ENTRY_CHARACTERS, NICKNAME_CHARACTERS, ROOM_GAMES, ROOM_PLAYERS
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.scenario import Scenario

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
class Game:
    """One network, which the whole class sells to once."""

    key: str
    scenario: Scenario
    network: str  # the scenario, as a link carries it
    rivals: Mapping[str, Fraction]  # what single, greedy and optimal earn
    entries: Mapping[str, Entry] = field(default_factory=dict)  # by player, earliest first
    removed: frozenset[str] = frozenset()
    is_open: bool = True
    closes_at: float | None = None

    @property
    def counted(self) -> dict[str, Entry]:
        return {player: each for player, each in self.entries.items() if player not in self.removed}

    def places(self) -> dict[str, int]:
        """By player, best first. Equal revenues share a place."""
        ranked = sorted(self.counted.items(), key=lambda each: each[1].revenue, reverse=True)
        firsts: dict[Fraction, int] = {}
        return {
            player: firsts.setdefault(entry.revenue, place)
            for place, (player, entry) in enumerate(ranked, 1)
        }

    def closed(self) -> "Game":
        return replace(self, is_open=False, closes_at=None)


@dataclass(frozen=True)
class Contest:
    games: tuple[Game, ...]
    players: Mapping[str, str] = field(default_factory=dict)  # their nicknames
    hides_names: bool = False

    @property
    def game(self) -> Game:
        return self.games[-1]

    def with_game(self, game: Game) -> "Contest":
        games = tuple(game if each.key == game.key else each for each in self.games)
        return replace(self, games=games)

    def at(self, time: float) -> "Contest":
        is_due = self.game.closes_at is not None and self.game.closes_at <= time
        return self.with_game(self.game.closed()) if is_due else self

    def followed_by(self, game: Game) -> "Contest":
        if len(self.games) >= ROOM_GAMES:
            raise PncError(f"A room holds {ROOM_GAMES} games. End this contest and open another.")
        return replace(self, games=(*self.games[:-1], self.game.closed(), game))

    def joined_by(self, player: str, nickname: str) -> "Contest":
        if player in self.players:
            return self
        if len(self.players) >= ROOM_PLAYERS:
            raise PncError(f"This room is full: it holds {ROOM_PLAYERS} players.")
        name, taken = _tidied(nickname), set(self.players.values())
        if name in taken:
            name = next(each for number in count(2) if (each := f"{name} ({number})") not in taken)
        return replace(self, players={**self.players, player: name})

    def entered_by(self, player: str, key: str, prices: Sequence[str]) -> "Contest":
        """Only a player's first entry counts, and only in the game that is open."""
        game = self.game
        if game.key != key or not game.is_open or player in game.entries:
            return self
        entry = Entry.replayed(game.scenario.market, prices)
        return self.with_game(replace(game, entries={**game.entries, player: entry}))


def _tidied(nickname: str) -> str:
    name = " ".join("".join(filter(str.isprintable, " ".join(nickname.split()))).split())
    if not name:
        raise PncError("Type a nickname.")
    if len(name) > NICKNAME_CHARACTERS:
        raise PncError(f"A nickname has at most {NICKNAME_CHARACTERS} characters.")
    return name
