"""What a strategy is, and what it is given and returns."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import brief_amount, brief_prices
from pnc.model.market import Market
from pnc.model.sale import Round, Run
from pnc.model.showing import Tabular

DEFAULT_SECONDS = 10.0


@dataclass(frozen=True)
class Plan:
    """A strategy's prices. Revenue comes from replaying them."""

    prices: tuple[Fraction, ...]
    upper_bound: Fraction | None = None  # on the optimum, if the strategy proved one
    run: Run | None = None  # the replay, if finding the prices has already made it

    @classmethod
    def from_run(cls, run: Run) -> "Plan":
        return cls(run.prices, run=run)


@dataclass(frozen=True)
class Progress:
    """A search's best so far. Each report is a valid result by itself."""

    prices: tuple[Fraction, ...]
    revenue: Fraction
    upper_bound: Fraction
    seconds: float
    expanded: int  # sets of waiting consumers


@dataclass(frozen=True)
class Budget:
    """What a search may spend. Strategies that do not search ignore it."""

    seconds: float = DEFAULT_SECONDS
    steps: int | None = None  # a limit that, unlike time, gives the same result on every machine
    report: Callable[[Progress], None] | None = None
    stopped: Callable[[], bool] | None = None


@dataclass(frozen=True)
class Promise:
    """A guarantee whose hypotheses hold for the market in hand: optimum / revenue ≤ ratio."""

    source: str  # such as "Theorem 3.8"
    hypotheses: str  # what was checked, in words
    formula: str  # such as "1 + ln n"
    ratio: float
    asymptotic: bool = False  # holds only as networks grow, so this one may break it


@dataclass(frozen=True)
class Strategy:
    name: str
    title: str
    rule: str  # one plain sentence
    plan: Callable[[Market, Budget], Plan]
    obstacle: Callable[[Market], str | None] = lambda market: None  # why it does not apply
    promise: Callable[[Market], Promise | None] = lambda market: None
    caveat: str = ""  # said wherever the strategy is offered, such as "not in the paper"

    @property
    def about(self) -> str:
        """The rule, with any caveat."""
        return f"{self.rule.removesuffix('.')} ({self.caveat})." if self.caveat else self.rule


@dataclass(frozen=True)
class Solution(Tabular):
    """A strategy's run, with a proved upper bound on what any prices can earn.

    Attributes
    ----------
    strategy : str
    run : Run
    rounds, prices, revenue
        Those of `run`.
    upper_bound : Fraction
    proved_optimal : bool
        Whether `revenue` equals `upper_bound`.
    seconds : float
        The time that solving took.

    Examples
    --------
    >>> from pnc.networks import example
    >>> market = example("clique-and-triangle").market
    >>> greedy = pnc.compare(market)["greedy"]
    >>> print(greedy.revenue, greedy.upper_bound, greedy.proved_optimal)
    13 14 False
    """

    strategy: str
    run: Run
    upper_bound: Fraction
    seconds: float

    @property
    def prices(self) -> tuple[Fraction, ...]:
        return self.run.prices

    @property
    def rounds(self) -> tuple[Round, ...]:
        return self.run.rounds

    @property
    def revenue(self) -> Fraction:
        return self.run.revenue

    @property
    def proved_optimal(self) -> bool:
        return self.revenue == self.upper_bound

    def __repr__(self) -> str:
        bound = f"upper bound {brief_amount(self.upper_bound)}"
        return (
            f"<Solution by {self.strategy}: revenue {brief_amount(self.revenue)} "
            f"({'proved optimal' if self.proved_optimal else bound}), "
            f"prices {brief_prices(self.prices)}>"
        )


class Comparison(dict[str, Solution], Tabular):
    """What `compare` gives: a dict that shows itself as a table."""

    def __repr__(self) -> str:
        revenues = (f"{name} {brief_amount(each.revenue)}" for name, each in self.items())
        return f"<Comparison: {', '.join(revenues)}>"
