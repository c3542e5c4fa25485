"""The optimal search in the form that a background job runs."""

from collections.abc import Callable

from pnc.model.market import Market
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Budget, Progress


def search_reporting(market: Market, seconds: float, report: Callable[[Progress], None]) -> None:
    STRATEGIES["optimal"].plan(market, Budget(seconds, report=report))
