"""Where the starting values go."""

from dataclasses import dataclass
from fractions import Fraction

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
