"""The best prices when units cost something, or run out. Not in the paper.

A price that more people want than there are units sells the rest, and ends the sale. The seller
may stop at any time.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from pnc.analysis.mapping import SaleMap, State, sale_map
from pnc.model.amounts import AmountLike, format_amount, to_amount
from pnc.model.errors import PncError
from pnc.model.market import Market, check_market

MOST_STOCKS = 60  # that `by_stock` tries
TOO_LARGE = (
    "This network can be sold in too many ways to find the best profit exactly. "
    "Choose a smaller one."
)


@dataclass(frozen=True)
class Profit:
    prices: tuple[Fraction, ...]  # none, if it is best to sell nothing
    sold: int
    revenue: Fraction
    profit: Fraction


def to_cost(given: object) -> Fraction:
    return to_amount(given, "The cost of a unit")


def to_stock(given: object) -> int | None:
    """A whole number of units, or None for no limit."""
    if given is None:
        return None
    if (units := to_amount(given, "The stock")).denominator > 1:
        raise PncError(f"The stock is {format_amount(units)}; it must be a whole number of units.")
    return int(units)


def best_profit(market: Market, cost: AmountLike = 0, stock: int | None = None) -> Profit:
    """Find the most profitable prices when units cost something, or run out.

    Parameters
    ----------
    market : Market
    cost : amount
        What each unit that is sold costs the seller.
    stock : int, optional
        How many units there are. A price that more people want sells the rest.

    Returns
    -------
    Profit
        With `prices`, `sold`, `revenue` and `profit`. The market's sale map must fit.

    Examples
    --------
    >>> market = pnc.networks.example("clique-and-triangle").market
    >>> best = pnc.best_profit(market, cost=1, stock=3)
    >>> print(*best.prices, "sells", best.sold, "for a profit of", best.profit)
    5 2 sells 3 for a profit of 6
    """
    return mapped_profit(profit_map(market, cost, stock))


def profit_map(market: Market, cost: AmountLike = 0, stock: int | None = None) -> SaleMap:
    """A refusal if the market's sale map does not fit."""
    check_market(market)
    amount, units = to_cost(cost), to_stock(stock)
    if (whole := sale_map(market)) is None:
        raise PncError(TOO_LARGE)
    return with_costs(whole, amount, units)


def with_costs(whole: SaleMap, cost: Fraction, stock: int | None) -> SaleMap:
    """The map with profits for totals. It gains a last state, in which the stock has run out."""
    market, sold_out = whole.market, len(whole.states)
    units = cost * market.scale
    each = units.numerator if units.denominator == 1 else units  # integers are much faster
    states = [*whole.states, State((), (), 0)]
    for number, (sold, _) in reversed(list(enumerate(_best_ways(whole)))):
        waiting, moves, _ = states[number]
        if stock is not None:
            left = stock - sold
            cut = (m if m.sold < left else m._replace(sold=left, next=sold_out) for m in moves)
            moves = tuple(cut) if left > 0 else ()
        worths = ((move.price - each) * move.sold + states[move.next].best for move in moves)
        states[number] = State(waiting, moves, max([0, *worths]))
    return replace(whole, states=tuple(states), cost=each, stock=stock)


def mapped_profit(costed: SaleMap) -> Profit:
    """Of equally good prices, those that begin highest."""
    prices, sold, state = next(costed.optimal_sequences()), 0, 0
    for price in prices:
        branch = next(each for each in costed.branches(state) if each.price == price)
        sold, state = sold + branch.sold, branch.next
    return Profit(prices, sold, costed.best() + costed.amount(costed.cost * sold), costed.best())


def by_cost(whole: SaleMap, stock: int | None = None) -> list[tuple[Fraction, Fraction]]:
    """The best profit at cost 0 and at each corner of its graph, which is straight between them.

    At the last corner it reaches 0. `whole` is a map without costs.
    """
    limit = whole.market.consumers if stock is None else stock
    revenues = {0: 0}  # the most, by the number sold
    for sold, revenue in _endings(_last_rounds(whole), limit):
        revenues[sold] = max(revenue, revenues.get(sold, 0))
    # Selling one more pays while it adds more revenue than it costs, so the corners are the slopes
    # of the least concave curve above those revenues.
    hull: list[tuple[int, int]] = []
    for point in sorted(revenues.items()):
        while len(hull) > 1 and _slope(hull[-2], hull[-1]) <= _slope(hull[-1], point):
            hull.pop()
        hull.append(point)
    corners = {Fraction(0): Fraction(max(revenues.values()))}
    for point, following in reversed(list(pairwise(hull))):
        if (cost := _slope(point, following)) > 0:
            corners[cost] = point[1] - cost * point[0]
    return [(whole.amount(cost), whole.amount(profit)) for cost, profit in corners.items()]


def by_stock(
    whole: SaleMap, cost: Fraction = Fraction(0), including: int | None = None
) -> list[tuple[int, Fraction]]:
    """The best profit with 1, 2, … units, up to one each; in a large market, at even steps.

    `whole` is a map without costs.
    """
    people, rounds = whole.market.consumers, _last_rounds(whole)
    stocks = {-(-people * step // MOST_STOCKS) for step in range(1, MOST_STOCKS + 1)}
    each, per = (cost * whole.market.scale).as_integer_ratio()

    def best(stock: int) -> Fraction:
        profits = (revenue * per - each * sold for sold, revenue in _endings(rounds, stock))
        return whole.amount(Fraction(max([0, *profits]), per))

    return [(stock, best(stock)) for stock in sorted({*stocks, including or 0} - {0})]


_Rounds = dict[tuple[int, int, int], int]


def _last_rounds(whole: SaleMap) -> _Rounds:
    """(sold before, price, how many want it) → the most that can have been earned before."""
    rounds: _Rounds = {}
    for state, (sold, revenue) in zip(whole.states, _best_ways(whole), strict=True):
        for move in state.moves:
            key = sold, move.price, move.sold
            rounds[key] = max(revenue, rounds.get(key, 0))
    return rounds


def _endings(rounds: _Rounds, stock: int) -> Iterator[tuple[int, int]]:
    """The number sold and the revenue, if the sale ends after each of the rounds."""
    for (before, price, wanted), revenue in rounds.items():
        if before < stock:
            sold = min(wanted, stock - before)
            yield before + sold, revenue + price * sold


def _best_ways(whole: SaleMap) -> list[tuple[int, int]]:
    """For each state, how many have bought, and the most that they can have paid."""
    ways = [(0, 0)] * len(whole.states)
    for number, state in enumerate(whole.states):
        sold, revenue = ways[number]
        for move in state.moves:
            way = sold + move.sold, revenue + move.price * move.sold
            ways[move.next] = max(ways[move.next], way)
    return ways


def _slope(first: tuple[int, int], second: tuple[int, int]) -> Fraction:
    return Fraction(second[1] - first[1], second[0] - first[0])
