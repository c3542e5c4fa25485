"""What an experiment's child process does."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from pnc.experiments import HuntReport, Row
from pnc.strategies import STRATEGIES, solve
from pnc.strategies.strategy import Promise

Priced = tuple[Row, Promise | None]
Hunted = tuple[HuntReport, tuple[Fraction, ...]]  # with the optimal prices for its find


def sweeping(rows: Callable[[], Iterable[Row]], report: Callable[[Priced], None]) -> None:
    """Each row, with what the paper promises for its strategy on its network."""
    network = market = None
    for row in rows():
        if market is None or row.network != network:
            network, market = row.network, row.scenario().market
        report((row, STRATEGIES[row.strategy].promise(market)))


def hunting(reports: Callable[[], Iterable[HuntReport]], report: Callable[[Hunted], None]) -> None:
    prices: tuple[Fraction, ...] = ()
    for each in reports():
        if each.worst and each.is_new:
            prices = solve(each.worst.market).prices
        report((each, prices))
