"""The rules of a sale whose buyers are students. A game never changes: each move makes a new one.

Every student is one person in one copy of the network. Where no student answers, the computer
does, by the model's rule and that person's actual value in that copy.
"""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from pnc.app.classroom.room.activity import ClassGame
from pnc.model.errors import PncError
from pnc.model.limits import MARKET_ROUNDS
from pnc.model.sale import Sale

Chooser = Literal["student", "no answer", "empty seat"]


class Place(NamedTuple):
    """One person in one copy of the network. Both count from 0."""

    copy: int
    person: int


class Copy(NamedTuple):
    first: int  # the round that it starts with, from 0; one that is made for a latecomer is fresh
    sale: Sale  # as it stands. It is copied before anything is sold


class Answer(NamedTuple):
    buys: bool
    serial: int  # the phone's count, by which a stale retry is known


class Choice(NamedTuple):
    """What somebody who did not own the product did in a round."""

    player: str | None
    by: Chooser
    value: Fraction
    price: Fraction
    would_buy: bool  # in the model, with this value
    buys: bool

    @property
    def gain(self) -> Fraction:
        """From buying in this round, whether or not they did."""
        return self.value - self.price


@dataclass(frozen=True)
class Offer:
    """The open round."""

    step: int  # of the game, when it was posted
    price: Fraction
    answers: Mapping[str, Answer] = field(default_factory=dict)
    is_closing: bool = False  # it waits only for the answers that a restart has lost


@dataclass(frozen=True)
class Round:
    """A closed round, which nothing changes."""

    step: int
    price: Fraction
    choices: Mapping[Place, Choice]

    @cached_property
    def sold(self) -> int:
        return sum(each.buys for each in self.choices.values())

    @property
    def revenue(self) -> Fraction:
        return self.price * self.sold


@dataclass(frozen=True)
class Game(ClassGame):
    copies: tuple[Copy, ...]
    places: Mapping[str, Place] = field(default_factory=dict)  # by player, earliest first
    arrivals: Mapping[str, int] = field(default_factory=dict)  # each player's first round
    rounds: tuple[Round, ...] = ()
    offer: Offer | None = None
    step: int = 0  # how many moves the lecturer has made

    @property
    def revenue(self) -> Fraction:
        return sum((each.revenue for each in self.rounds), Fraction(0))

    def value(self, place: Place) -> Fraction:
        """What the product is worth there now, to an owner too."""
        return self.scenario.market.amount(self.copies[place.copy].sale.values[place.person])

    def owns(self, place: Place) -> bool:
        return not self.copies[place.copy].sale.waiting[place.person]

    def waiting(self) -> Iterator[Place]:
        for copy, each in enumerate(self.copies):
            yield from (Place(copy, person) for person in each.sale.waiting.nonzero()[0].tolist())

    def is_asked(self, player: str) -> bool:
        return bool(self.offer) and player in self.places and not self.owns(self.places[player])

    def has_had_round(self, player: str) -> bool:
        """Whether a round has closed since the student got a place."""
        return player in self.arrivals and self.arrivals[player] < len(self.rounds)

    def choices_of(self, player: str) -> dict[int, Choice]:
        """By round, from the student's arrival until they bought."""
        place = self.places[player]
        return {
            number: each.choices[place]
            for number, each in enumerate(self.rounds)
            if number >= self.arrivals[player] and place in each.choices
        }

    @cached_property
    def predicted(self) -> "Game":
        """The same copies under the same prices, had everybody followed the model."""
        game = Game(self.key, self.scenario, self.network, ())
        for number, each in enumerate(self.rounds):
            started = sum(copy.first <= number for copy in self.copies)
            game = game._with_copies(started).posted(each.price).settled()
        return game

    def is_vacant(self, place: Place) -> bool:
        """Whether a newcomer can have it. A copy that does not exist yet would be made."""
        is_sold = place.copy < len(self.copies) and self.owns(place)
        return not is_sold and place not in self.places.values()

    def vacancy(self) -> Place:
        """The keenest person who is free and has not bought, in the first copy that has one."""
        taken = set(self.places.values())
        spare = self._with_copies(len(self.copies) + 1)
        return min(
            (each for each in spare.waiting() if each not in taken),
            key=lambda each: (each.copy, -spare.copies[each.copy].sale.values[each.person]),
        )

    def seated(self, player: str, place: Place) -> "Game":
        return replace(
            self._with_copies(place.copy + 1),
            places={**self.places, player: place},
            arrivals={**self.arrivals, player: len(self.rounds)},
        )

    def unseated(self, players: frozenset[str]) -> "Game":
        """Without those of them who have played no round, nor the copies made for them alone."""
        leaving = {each for each in players if each in self.places and not self.has_had_round(each)}
        if not leaving:
            return self
        places = {player: at for player, at in self.places.items() if player not in leaving}
        arrivals = {player: self.arrivals[player] for player in places}
        last = max((each.copy for each in places.values()), default=0)
        return replace(self, places=places, arrivals=arrivals, copies=self.copies[: last + 1])

    def posted(self, price: Fraction) -> "Game":
        if self.offer or not self.is_open:
            return self
        if len(self.rounds) >= MARKET_ROUNDS:
            raise PncError(f"A sale has at most {MARKET_ROUNDS} rounds. End this one.")
        return replace(self, offer=Offer(self.step, price), step=self.step + 1)

    def taken_back(self) -> "Game":
        return replace(self, offer=None, step=self.step + 1) if self.offer else self

    def answered(self, player: str, answer: Answer) -> "Game":
        if not (self.offer and self.is_asked(player)):
            return self
        held = self.offer.answers.get(player)
        if held and held.serial >= answer.serial:
            return self
        answers = {**self.offer.answers, player: answer}
        return replace(self, offer=replace(self.offer, answers=answers))

    def settled(self, ignored: Container[str] = ()) -> "Game":
        """The open round closes: all who buy do so at once, and then values fall."""
        if not (offer := self.offer):
            return self
        players = {place: player for player, place in self.places.items()}
        tempted = [set(each.sale.copy().post(offer.price).indices) for each in self.copies]
        buyers: list[list[int]] = [[] for _ in self.copies]
        choices = {}
        for place in self.waiting():
            player, would_buy = players.get(place), place.person in tempted[place.copy]
            answer = offer.answers.get(player) if player and player not in ignored else None
            by: Chooser = "student" if answer else "no answer" if player else "empty seat"
            buys = answer.buys if answer else would_buy
            choices[place] = Choice(player, by, self.value(place), offer.price, would_buy, buys)
            if buys:
                buyers[place.copy].append(place.person)
        copies = tuple(Copy(each.first, each.sale.copy()) for each in self.copies)
        for each, persons in zip(copies, buyers, strict=True):
            each.sale.sell(offer.price, persons)
        rounds = (*self.rounds, Round(offer.step, offer.price, choices))
        return replace(self, copies=copies, rounds=rounds, offer=None, step=self.step + 1)

    def closed(self) -> "Game":
        """The sale ends. An open round does not count, nor a student who has played no round."""
        if not self.is_open:
            return self
        game = self.unseated(frozenset(self.places)) if self.rounds else self
        return replace(game, is_open=False, offer=None, step=self.step + 1)

    def reopened(self) -> "Game":
        return self if self.is_open else replace(self, is_open=True, step=self.step + 1)

    def _with_copies(self, count: int) -> "Game":
        if count <= len(self.copies):
            return self
        fresh = Copy(len(self.rounds), Sale(self.scenario.market))
        return replace(self, copies=self.copies + (fresh,) * (count - len(self.copies)))
