"""Setting a network as a market for the class, and the prices that might be posted in it."""

import secrets
from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from pnc.app.classroom.market.rules import Copy, Game
from pnc.app.classroom.room.activity import ClassGame, for_class
from pnc.app.shared.results import Results
from pnc.model.amounts import format_amount, to_amount
from pnc.model.errors import PncError
from pnc.model.limits import MARKET_PEOPLE, MARKET_ROUNDS, PRICE_CHARACTERS
from pnc.model.sale import Sale
from pnc.scenario import Scenario

_SHARES = [Fraction(thirds, 3) for thirds in range(4)]  # of those waiting, whom a price tempts


def new_game(
    results: Results, given: Scenario, real_names: bool = False, earlier: Sequence[ClassGame] = ()
) -> Game:
    market, story = given.market, given.story
    if market.is_grouped:
        raise PncError(
            f"Each student plays one {story.buyer}, but this network holds its {story.buyers} in "
            "groups. Choose another."
        )
    if len(market.names) > MARKET_PEOPLE:
        raise PncError(
            f"Students can be the buyers in a network of up to {story.people(MARKET_PEOPLE)}, and "
            f"this one has {len(market.names):,}. Choose a smaller one: a large class plays in "
            "several copies of it."
        )
    scenario, survey = for_class(results, given, real_names, earlier)
    scenario = results.placed(scenario)
    copies = (Copy(0, Sale(scenario.market)),)
    return Game(secrets.token_hex(4), scenario, results.code(scenario), copies, survey=survey)


def read_price(text: str) -> Fraction:
    price = to_amount(text, "The price")
    if not _is_short(price):
        raise PncError(f"A price has at most {PRICE_CHARACTERS} characters.")
    return price


def suggestions(game: Game) -> dict[Fraction, int]:
    """A few prices, highest first, each with how many would buy at it in the model."""
    values = _values(game)
    prices = (values[max(0, ceil(share * len(values)) - 1)] for share in _SHARES if values)
    return {price: sum(value >= price for value in values) for price in prices if _is_short(price)}


def next_price(game: Game) -> Fraction | None:
    """The price for a lecturer who types none: below the last, and tempting about a third.

    If everybody who would pay has passed over the last price, it is half of that.
    """
    values = _values(game)
    last = game.rounds[-1].price if game.rounds else None
    if not values or last == 0 or len(game.rounds) >= MARKET_ROUNDS:
        return None
    if last is not None and values[-1] >= last:
        return last / 2
    highest = next(each for each in values if last is None or each < last)
    return min(highest, values[(len(values) - 1) // 3])


def _values(game: Game) -> list[Fraction]:
    """Of those who have not bought and would pay something, highest first."""
    units = (
        value for each in game.copies for value in each.sale.values[each.sale.waiting].tolist()
    )
    return [game.scenario.market.amount(each) for each in sorted(filter(None, units), reverse=True)]


def _is_short(price: Fraction) -> bool:
    return len(format_amount(price)) <= PRICE_CHARACTERS
