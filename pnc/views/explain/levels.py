"""Why this price? As much of the sale map as a browser is sent at once."""

import heapq
import json
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypedDict

from pnc.analysis import Outlook, SaleMap
from pnc.layout.part import drawn_part
from pnc.model.amounts import format_amount
from pnc.model.limits import MAP_BYTES
from pnc.model.market import Market
from pnc.model.sale import normal
from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.styles import colour, result_title
from pnc.words import figure, listed

LONGEST_TRAIL = 300  # prices
MOST_TIED = 4  # prices that a sentence lists


class BranchView(TypedDict):
    price: str
    marginal: list[int]  # the drawn people whose value it is; those of higher branches buy too
    sold: str
    revenue: str
    least: str  # this revenue and the most that can follow it lie between these two
    most: str
    next: int | None  # None past the map's limit


class LevelsView(TypedDict):
    after: list[str]  # the prices that lead to state 0
    states: dict[str, list[BranchView]]  # by number; the browser asks for any that are missing
    ties: str  # says so if several sequences are known to be best from state 0


class Trail(TypedDict):
    """A strategy's way through the map."""

    title: str
    colour: str
    prices: list[str]
    revenue: str
    isOptimal: bool


def trail(solution: Solution) -> Trail:
    prices = normal(solution.run.market, solution.prices[:LONGEST_TRAIL])
    return {
        "title": result_title(solution),
        "colour": colour(solution.strategy),
        "prices": [format_amount(price) for price in prices if price],
        "revenue": format_amount(solution.revenue),
        "isOptimal": solution.strategy == "optimal",
    }


def mapped_levels(
    market: Market,
    after: Sequence[Fraction],
    rest: SaleMap,
    story: Story,
    most_bytes: int = MAP_BYTES,
) -> LevelsView:
    """`rest` maps those whom `after` leaves. The states that cost least to reach go first."""
    places, names = _drawn_places(market), rest.market.names
    states: dict[str, list[BranchView]] = {}
    queue, length = [(Fraction(0), 0)], 0
    while queue and length < most_bytes:
        cost, state = heapq.heappop(queue)
        if str(state) in states:
            continue
        level = states[str(state)] = []
        taken = 0
        for each in rest.branches(state):
            marginal = _drawn(places, (names[group] for group in each.buyers[taken:]))
            level.append(_branch(each.price, marginal, each.sold, each.best, each.best, each.next))
            heapq.heappush(queue, (cost + rest.best(state) - each.best, each.next))
            taken = len(each.buyers)
        length += len(json.dumps(level))
    return {
        "after": list(map(format_amount, after)),
        "states": states,
        "ties": _ties(rest, len(after), story),
    }


def searched_level(market: Market, after: Sequence[Fraction], rest: Outlook) -> LevelsView:
    places = _drawn_places(market)
    level = [
        _branch(
            each.price, _drawn(places, each.marginal), each.sold, each.best_total, each.upper_bound
        )
        for each in rest.choices
    ]
    return {"after": list(map(format_amount, after)), "states": {"0": level}, "ties": ""}


def _ties(rest: SaleMap, posted: int, story: Story) -> str:
    """How many sequences are best, and where they first differ."""
    if (count := rest.optimal_count()) == 1:
        return ""
    state = 0
    while True:
        posted += 1
        best = [each for each in rest.branches(state) if each.best == rest.best(state)]
        if len(best) > 1:
            break
        state = best[0].next
    prices = [story.money(each.price) for each in best]
    tied = f"prices {listed(prices)}" if len(prices) <= MOST_TIED else f"{len(prices)} prices"
    return f"There are {figure(count)} best sequences: {tied} tie in round {posted}."


def _branch(
    price: Fraction,
    marginal: list[int],
    sold: int,
    least: Fraction,
    most: Fraction,
    following: int | None = None,
) -> BranchView:
    return {
        "price": format_amount(price),
        "marginal": marginal,
        "sold": format_amount(sold),
        "revenue": format_amount(price * sold),
        "least": format_amount(least),
        "most": format_amount(most),
        "next": following,
    }


def _drawn_places(market: Market) -> dict[str, int]:
    drawn, _ = drawn_part(market)
    return {market.names[group]: place for place, group in enumerate(drawn.tolist())}


def _drawn(places: dict[str, int], names: Iterable[str]) -> list[int]:
    return [places[name] for name in names if name in places]
