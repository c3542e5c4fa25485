"""What owners paid, beside what the product is worth to them at the end. Not in the paper."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pnc.model.amounts import AmountLike
from pnc.model.market import Array, Market
from pnc.model.sale import Run, buying_turns, simulate


class Owner(NamedTuple):
    """A consumer or a group that bought. The amounts are for one person."""

    name: str
    place: int  # in `market.names`
    people: int
    paid: Fraction
    worth: Fraction


@dataclass(frozen=True, eq=False, repr=False)
class Regret:
    """What the owners paid in all, and what the product is worth to them once the sale is over."""

    run: Run
    final: Array  # in units: each group's intrinsic value, and its links to those who never bought

    @property
    def paid(self) -> Fraction:
        return self.run.revenue

    @property
    def worth(self) -> Fraction:
        market, bought = self.run.market, buying_turns(self.run) < len(self.run.rounds)
        return market.amount((self.final * market.sizes)[bought].sum())

    @cached_property
    def owners(self) -> tuple[Owner, ...]:
        """In the order in which they bought."""
        market = self.run.market
        sizes, worths = market.sizes.tolist(), market.amounts(self.final)
        return tuple(
            Owner(market.names[place], place, sizes[place], each.price, worths[place])
            for each in self.run.rounds
            for place in each.indices
        )

    @property
    def regretful(self) -> int:
        """How many people paid more than it is now worth to them."""
        return sum(each.people for each in self.owners if each.paid > each.worth)


def regret(market: Market, prices: str | Iterable[AmountLike]) -> Regret:
    """Compare what each owner paid with what the product is worth to them once the sale is over.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str

    Returns
    -------
    Regret
        Its `owners` each have `name`, `people`, and for one person `paid` and `worth`. It has the
        totals `paid` and `worth` too, and `regretful`, the number who paid more than it is worth.

    Examples
    --------
    >>> market = pnc.networks.example("clique-and-triangle").market
    >>> found = pnc.regret(market, [3, 1])
    >>> print(found.regretful, "paid", found.paid, "for what is now worth", found.worth)
    6 paid 14 for what is now worth 0
    """
    return regret_of(simulate(market, prices))


def regret_of(run: Run) -> Regret:
    """O(n + m)."""
    market, bought = run.market, buying_turns(run) < len(run.rounds)
    links, values = market.adjacency, market.start_values.copy()
    np.subtract.at(values, links.owner, links.gets * bought[links.other])
    return Regret(run, values)
