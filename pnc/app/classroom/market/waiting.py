"""What a student kept, and whether waiting paid. The phone and the reveal both tell it."""

from fractions import Fraction
from typing import NamedTuple

from pnc.app.classroom.market.rules import Game


class Waiting(NamedTuple):
    """Waiting paid if `kept` is more than `passed_over`."""

    kept: Fraction
    passed_over: Fraction  # the most that they could have kept in a round in which they waited
    round: int  # the first that offered so much, counting from 1


def kept(game: Game, player: str) -> Fraction:
    """The student's value less the price when they bought, or 0 if they never did."""
    return sum((each.gain for each in game.choices_of(player).values() if each.buys), Fraction(0))


def kept_in_model(game: Game, player: str) -> Fraction:
    """What is kept in the student's seat at the same prices, if everybody follows the model."""
    choices = (each.choices.get(game.places[player]) for each in game.predicted.rounds)
    return sum((each.gain for each in choices if each and each.buys), Fraction(0))


def waiting_of(game: Game, player: str) -> Waiting | None:
    """None unless the student chose Wait at a price that was no more than their value."""
    chances = {
        number: each.gain
        for number, each in game.choices_of(player).items()
        if each.would_buy and not each.buys
    }
    if not chances:
        return None
    best = max(chances, key=chances.__getitem__)
    return Waiting(kept(game, player), chances[best], best + 1)
