"""What a room holds: its games and its seats. A change makes a new one, so it is safe to read."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Generic, Self, TypeVar

from pnc.app.classroom.room.seats import Seats
from pnc.app.shared.results import Results
from pnc.model.errors import PncError
from pnc.model.limits import ROOM_GAMES
from pnc.privacy import for_audience
from pnc.scenario import Scenario


@dataclass(frozen=True)
class ClassGame:
    """One network, which the whole class plays once."""

    key: str
    scenario: Scenario
    network: str  # the scenario, as a link carries it
    _: KW_ONLY
    is_open: bool = True
    # What `scenario` was made from, so that the next game can use the same pseudonyms. It has the
    # real names, so it is never sent or stored.
    survey: Scenario | None = None

    def closed(self) -> Self:
        return replace(self, is_open=False)


G = TypeVar("G", bound=ClassGame)


@dataclass(frozen=True)
class Activity(Generic[G]):
    games: tuple[G, ...]
    seats: Seats = field(default_factory=Seats)
    hides_names: bool = False

    @property
    def game(self) -> G:
        return self.games[-1]

    @property
    def shown_names(self) -> Mapping[str, str]:
        """What the projector calls each player."""
        names = self.seats.nicknames
        if self.hides_names:
            return {player: f"Player {number}" for number, player in enumerate(names, 1)}
        return names

    def at(self, time: float) -> Self:
        """After whatever happens by itself until then."""
        return self

    def with_game(self, game: G) -> Self:
        games = tuple(game if each.key == game.key else each for each in self.games)
        return replace(self, games=games)

    def followed_by(self, game: G) -> Self:
        if len(self.games) >= ROOM_GAMES:
            raise PncError(f"A room holds {ROOM_GAMES} games. Erase this room and open another.")
        return replace(self, games=(*self.games[:-1], self.game.closed(), game))

    def joined_by(self, player: str, nickname: str, present: Container[str]) -> Self:
        """Whoever has played keeps their seat, even if they are not `present`."""
        if player in self.seats.nicknames:
            return self
        absent = (
            each
            for each in self.seats.nicknames
            if each not in present and not self.has_played(each)
        )
        return replace(self, seats=self.seats.joined_by(player, nickname, absent))

    def has_played(self, player: str) -> bool:
        raise NotImplementedError

    def renamed(self, player: str, nickname: str) -> Self:
        if not self.may_rename(player):
            raise PncError("You can change your nickname when the next game begins.")
        return replace(self, seats=self.seats.named(player, nickname))

    def may_rename(self, player: str) -> bool:
        """Not while the class may be looking at the nickname in the reveal."""
        return self.game.is_open or player in self.seats.removed


A = TypeVar("A", bound=Activity[Any])


def for_class(
    results: Results, given: Scenario, real_names: bool, earlier: Sequence[ClassGame]
) -> tuple[Scenario, Scenario | None]:
    """The network as the class sees it, and the survey behind it, if it is one.

    A survey's people get pseudonyms, the same as in the room's earlier games.
    """
    if not given.market.top_value:
        raise PncError("Nobody in this network would pay anything. Choose another.")
    bare = Scenario(
        given.market, given.title, given.positions, is_survey=given.is_survey, story=given.story
    )
    surveys = [each.survey for each in earlier if each.survey]
    scenario = results.if_large(given.market)(for_audience, bare, real_names, surveys)
    return scenario, bare if bare.is_survey else None
