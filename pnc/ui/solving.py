"""Results for the pages. Quick work is done on the spot and cached; long searches are jobs."""

import time
from collections import OrderedDict
from dataclasses import replace
from fractions import Fraction

from pnc.jobs import Job
from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import STRATEGIES, sharing_bounds, solve
from pnc.strategies.reporting import search_reporting
from pnc.strategies.strategy import Progress, Solution
from pnc.ui import state
from pnc.ui.cache import cached

QUICK_SECONDS = 0.25  # proves the networks that people draw by hand
FIRST_SEARCH_SECONDS = 5
STARTING_SECONDS = 60  # allowed on top of the budget, for greedy and single on a huge network
REMEMBERED_SEARCHES = 4


class Search:
    """One visitor's background search. It can only improve on the solution that it starts from."""

    def __init__(self, known: Solution, seconds: float) -> None:
        self.seconds = seconds
        self.best = Progress(known.prices, known.revenue, known.upper_bound, 0, 0)
        self.trace = [(0.0, known.revenue, known.upper_bound)]
        self._heard: float | None = None
        arguments = (known.run.market, seconds)
        self.job = Job(search_reporting, arguments, self._receive, seconds + STARTING_SECONDS)

    def elapsed(self) -> float:
        return 0 if self._heard is None else min(self.seconds, time.monotonic() - self._heard)

    def _receive(self, progress: Progress) -> None:
        self._heard = self._heard or time.monotonic()
        better = progress if progress.revenue > self.best.revenue else self.best
        self.best = replace(better, upper_bound=min(progress.upper_bound, self.best.upper_bound))
        self.trace.append((progress.seconds, self.best.revenue, self.best.upper_bound))


def quick(market: Market, strategy: str = "optimal") -> Solution:
    return cached(market, ("solve", strategy), lambda: solve(market, strategy, QUICK_SECONDS))


def obstacle(market: Market, strategy: str) -> str | None:
    if strategy not in STRATEGIES:
        return None
    return cached(market, ("obstacle", strategy), lambda: STRATEGIES[strategy].obstacle(market))


def run_of(market: Market, prices: tuple[Fraction, ...]) -> Run:
    return cached(market, ("run", prices), lambda: simulate(market, prices))


def search_of(market: Market) -> Search | None:
    return _searches().get(market.fingerprint)


def start_search(market: Market, seconds: float) -> None:
    """A visitor has one search at a time."""
    searches = _searches()
    for each in searches.values():
        each.job.stop()
    search = Search(best(Scenario(market)), min(seconds, limits().search_seconds))
    searches.pop(market.fingerprint, None)
    searches[market.fingerprint] = search
    while len(searches) > REMEMBERED_SEARCHES:
        searches.popitem(last=False)


def ensure_search(market: Market) -> None:
    """Search once, unless the quick look has proved the optimum."""
    if not quick(market).proved_optimal and search_of(market) is None:
        start_search(market, FIRST_SEARCH_SECONDS)


def best(scenario: Scenario) -> Solution:
    """The best that is known. A running search counts once it has ended."""
    market = scenario.market
    known = quick(market)
    candidates = [run_of(market, scenario.found)] if scenario.found else []
    candidates.append(known.run)
    bound = known.upper_bound
    if (search := search_of(market)) and not search.job.active():
        candidates.append(run_of(market, search.best.prices))
        bound = min(bound, search.best.upper_bound)
    return replace(known, run=max(candidates, key=lambda run: run.revenue), upper_bound=bound)


def solution(scenario: Scenario, strategy: str) -> Solution:
    if strategy == "optimal":
        return best(scenario)
    if strategy in (OWN, SELLER):
        bound = quick(scenario.market, "single").upper_bound
        return Solution(OWN, run_of(scenario.market, scenario.prices), bound, 0)
    return quick(scenario.market, strategy)


def solutions(scenario: Scenario, strategies: tuple[str, ...]) -> dict[str, Solution]:
    """Those of the strategies that apply, sharing the best bound."""
    usable = (name for name in strategies if obstacle(scenario.market, name) is None)
    return sharing_bounds({name: solution(scenario, name) for name in usable})


def _searches() -> OrderedDict[str, Search]:
    return state.visitor().slot("searches", OrderedDict)
