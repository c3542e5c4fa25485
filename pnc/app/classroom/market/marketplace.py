"""A market's room: who may answer, and when a round closes.

Two rules keep a closed round the same through any restart. Phones learn its result only once the
lecturer's browser has stored it. And a room that has just been reopened closes no round until the
phones have had time to send their answers again.
"""

from dataclasses import dataclass, replace

from pnc.app.classroom.market.rules import Answer, Game, Place
from pnc.app.classroom.room.activity import Activity


@dataclass(frozen=True)
class Marketplace(Activity[Game]):
    is_stored: bool = True  # the last round that closed is in the lecturer's browser
    recovers_at: float = 0  # when the phones will have been heard from, after a restart

    @property
    def is_closing(self) -> bool:
        return bool(self.game.offer and self.game.offer.is_closing)

    @property
    def turnout(self) -> tuple[int, int]:
        """How many have answered in the open round, and how many are asked."""
        game = self.game
        asked = set(filter(game.is_asked, game.places)) - self.seats.removed
        return len(asked.intersection(game.offer.answers if game.offer else ())), len(asked)

    @property
    def lacks_answers(self) -> bool:
        answered, asked = self.turnout
        return 2 * answered < asked

    def has_played(self, player: str) -> bool:
        return any(player in game.places for game in self.games)

    def at(self, time: float) -> "Marketplace":
        game = self.game.unseated(self.seats.removed)
        if self.is_closing and time >= self.recovers_at:
            return replace(self.with_game(game.settled(self.seats.removed)), is_stored=False)
        return self if game is self.game else self.with_game(game)

    def closing(self) -> "Marketplace":
        """The lecturer has pressed Close. `at` closes the round."""
        if not (offer := self.game.offer):
            return self
        return self.with_game(replace(self.game, offer=replace(offer, is_closing=True)))

    def seating(self, player: str, lost: Place | None) -> "Marketplace":
        """With a place for the player: the one that a restart has `lost`, if it is still free."""
        game = self.game
        if player in game.places or player in self.seats.removed or not game.is_open:
            return self
        if lost and game.is_vacant(lost):
            return self.with_game(game.seated(player, lost))
        return self if self.is_closing else self.with_game(game.seated(player, game.vacancy()))

    def answered(self, player: str, answer: Answer, was_in_time: bool) -> "Marketplace":
        """A round that is closing takes only an answer that it has lost."""
        if player in self.seats.removed or (self.is_closing and not was_in_time):
            return self
        return self.with_game(self.game.answered(player, answer))
