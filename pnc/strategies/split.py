"""Optimal prices for split networks: a clique, and outsiders with no links among them.

Theorem 3.9. The clique buys from its highest degree down, and an outsider buys only when all of
the clique has, so what is left is always the i members of lowest degree and their neighbours.
The table has a row for each i. It counts links only; a common intrinsic value is added afterwards.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pnc.model.errors import PncError
from pnc.model.market import Array, Market
from pnc.strategies.strategy import Budget, Plan, Promise, Strategy
from pnc.strategies.uniform import HYPOTHESES, common_value, not_uniform, shape_unknown


class Option(NamedTuple):
    """One way to begin selling a row's network."""

    price: int
    sold: int
    then: int  # the row that is left; 0 if nothing of value is
    revenue: int  # price × sold, and the best of that row


@dataclass(frozen=True, eq=False)
class Row:
    size: int  # i: the members of the clique who are still waiting, counted from the lowest degree
    member: int  # the place in the market of the one that this row adds
    best: Option
    _options: Array

    @property
    def options(self) -> list[Option]:
        """Every first price that was weighed, highest first."""
        return [Option(*each) for each in self._options.tolist()]


def split_clique(market: Market) -> Array | None:
    """The places of a largest clique's members, lowest degree first; None if it is not split.

    The degrees settle it (Hammer and Simeone): the k highest can exceed the rest by k(k − 1) only
    if those k are all linked and the rest have no links among them.
    """
    degree = np.diff(market.adjacency.starts)
    order = np.argsort(degree, kind="stable")[::-1]
    k = int((degree[order] >= np.arange(len(order))).sum())
    excess = degree[order[:k]].sum() - degree[order[k:]].sum()
    return order[:k][::-1] if excess == k * (k - 1) else None


def split_table(market: Market, as_printed: bool = False) -> Iterator[Row]:
    """The dynamic programme, row by row; the last row's best is the optimum. O(k² + m) in all.

    `as_printed` follows the paper in parting members of equal degree, which no price can do, and
    so may overcount.
    """
    clique = None if (obstacle := _obstacle(market)) else split_clique(market)
    if clique is None:
        raise PncError(f"The split strategy does not apply. {obstacle}")
    links, k = market.adjacency, len(clique)
    outside = np.ones(len(market.names), dtype=bool)
    outside[clique] = False
    followers = np.diff(links.starts)[clique] - (k - 1)
    cuts = np.flatnonzero(as_printed | (np.diff(followers, prepend=-1) > 0))
    best = np.zeros(k + 1, dtype=np.int64)
    known = np.zeros(len(market.names), dtype=np.int64)  # an outsider's neighbours in this row
    knowing = np.zeros(k + 2, dtype=np.int64)  # outsiders with at least so many of those
    for size, member in enumerate(clique.tolist(), 1):
        neighbours = links.other[links.starts[member] : links.starts[member + 1]]
        neighbours = neighbours[outside[neighbours]]
        known[neighbours] += 1
        np.add.at(knowing, known[neighbours], 1)

        # A member's value sells to the clique from there up; an outsider's, to all of it and more.
        levels = np.flatnonzero(knowing[1:-1] > knowing[2:])[::-1] + 1
        kept = cuts[cuts < size][::-1]
        if len(levels) and levels[0] == followers[0] + size - 1:
            kept = kept[:-1]  # the same price twice, and outsiders buy at it too
        price = np.concatenate([followers[kept] + size - 1, levels])
        sold = np.concatenate([size - kept, size + knowing[levels]])
        then = np.concatenate([kept, np.zeros_like(levels)])
        options = np.column_stack([price, sold, then, price * sold + best[then]])
        chosen = Option(*options[options[:, -1].argmax()].tolist())
        best[size] = chosen.revenue
        yield Row(size, member, chosen, options)


def split_plan(market: Market, budget: Budget) -> Plan:
    """The optimal prices, read back from the table, with the optimum as their bound."""
    choices = {row.size: row.best for row in split_table(market)}
    value, size = common_value(market), len(choices)
    optimum = choices[size].revenue + market.total_intrinsic
    prices, waiting = [], market.consumers
    while size and choices[size].price:
        prices.append(value + choices[size].price)
        waiting -= choices[size].sold
        size = choices[size].then
    if waiting and value:
        prices.append(value)
    return Plan(tuple(prices), optimum)


def _obstacle(market: Market) -> str | None:
    if obstacle := not_uniform(market) or shape_unknown(market):
        return obstacle
    if split_clique(market) is None:
        return "It needs a clique that touches every link, and this network has none."
    return None


def _promise(market: Market) -> Promise | None:
    if _obstacle(market):
        return None
    return Promise("Theorem 3.9", f"a clique touches every link, {HYPOTHESES}", "1", 1.0)


STRATEGY = Strategy(
    name="split",
    title="Split table",
    rule="Fill in a table over the clique, lowest degree first, and read off the best prices.",
    plan=split_plan,
    obstacle=_obstacle,
    promise=_promise,
)
