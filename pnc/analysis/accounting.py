"""Where the starting values go."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from pnc.model.sale import Run, buying_turns, last_values


@dataclass(frozen=True)
class Accounts:
    revenue: Fraction
    surplus: Fraction  # what buyers would have paid beyond the price
    lost: Fraction  # how far values fell, until a person bought or the sale ended
    unsold: Fraction  # the final value of those who never bought

    @property
    def total(self) -> Fraction:
        """N + 2W, which personal prices in a single round would collect."""
        return self.revenue + self.surplus + self.lost + self.unsold


def accounts(run: Run) -> Accounts:
    """N + 2W in its four parts. O(n + m)."""
    market = run.market
    final = last_values(run) * market.sizes
    bought = buying_turns(run) < len(run.rounds)
    return Accounts(
        revenue=run.revenue,
        surplus=market.amount(final[bought].sum()) - run.revenue,
        lost=market.amount((market.start_values * market.sizes - final).sum()),
        unsold=market.amount(final[~bought].sum()),
    )


def worth_to_owners(run: Run) -> Fraction:
    """What the product is worth to all its buyers once the sale is over. O(n + m).

    `accounts` counts each value at the moment of purchase, before any later or joint purchase.
    """
    market, bought = run.market, buying_turns(run) < len(run.rounds)
    links, values = market.adjacency, market.start_values.copy()
    np.subtract.at(values, links.owner, links.gets * bought[links.other])
    return market.amount((values * market.sizes)[bought].sum())
