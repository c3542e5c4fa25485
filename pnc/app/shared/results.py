"""Quick results, worked out on the spot and shared through the cache."""

from dataclasses import replace
from fractions import Fraction

from pnc.analysis import Best
from pnc.formats import link
from pnc.layout import layout
from pnc.model.limits import LINK_CHARACTERS
from pnc.model.market import Market
from pnc.model.sale import Run
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.server.services import Caller, Services, on_the_spot
from pnc.strategies import STRATEGIES, sharing_bounds, solve
from pnc.strategies.strategy import Progress, Solution

QUICK_SECONDS = 0.25  # proves the networks that people draw by hand
SEARCHING = ("optimal", "lookahead")
INSTANT_CONSUMERS = 12  # so few are solved sooner than a worker could be asked
BULKY_PARTS = 1_000  # consumers and links; more are laid out and packed by a worker
_OPTIMAL = ("solve", "optimal")


class Results(Pricer):
    def __init__(self, services: Services) -> None:
        super().__init__(QUICK_SECONDS)
        self.services, self.cache = services, services.cache

    def solve(self, market: Market, strategy: str = "optimal") -> Solution:
        def solved() -> Solution:
            searches = strategy in SEARCHING and len(market.names) > INSTANT_CONSUMERS
            call = self.services.searcher if searches else on_the_spot
            solution = call(solve, market, strategy, self.seconds)
            # A worker's answer comes with a copy of the market, which need not be held too.
            return replace(solution, run=replace(solution.run, market=market))

        solution = self.cache.get(market, ("solve", strategy), solved)
        if strategy != "optimal":
            return solution
        # A search that is cut short may trail a strategy which somebody has played.
        others = {name: self.cache.find(market, ("solve", name)) for name in STRATEGIES}
        known = {name: each for name, each in others.items() if each}
        return sharing_bounds(known | {strategy: solution})[strategy]

    def has_optimum(self, market: Market) -> bool:
        """Whether `solve` would answer at once."""
        return len(market.names) <= INSTANT_CONSUMERS or bool(self.cache.find(market, _OPTIMAL))

    def obstacle(self, market: Market, strategy: str) -> str | None:
        obstacle = super().obstacle
        return self.cache.get(market, ("obstacle", strategy), lambda: obstacle(market, strategy))

    def replay(self, market: Market, prices: tuple[Fraction, ...]) -> Run:
        replay = super().replay
        return self.cache.get(market, ("run", prices), lambda: replay(market, prices))

    def learn(self, market: Market, progress: Progress | Best) -> None:
        """Take in what one of this server's own searches has found and proved."""
        known = self.solve(market)
        better = progress.revenue > known.revenue
        run = self.replay(market, progress.prices) if better else known.run
        bound = min(known.upper_bound, progress.upper_bound)
        if better or bound < known.upper_bound:
            self.cache.put(market, _OPTIMAL, replace(known, run=run, upper_bound=bound))

    def placed(self, scenario: Scenario) -> Scenario:
        if scenario.positions is not None:
            return scenario
        market = scenario.market
        positions = self.cache.get(market, "layout", lambda: self.io_worker(market)(layout, market))
        return replace(scenario, positions=positions)

    def code(self, scenario: Scenario) -> str:
        """The scenario at its start, as a link carries it."""
        scenario = replace(scenario, step=0)

        def encoded() -> str:
            code = self.io_worker(scenario.market)(link.encode, scenario)
            self.cache.put(None, ("scenario", code), scenario)  # the next request will bring it
            return code

        return self.cache.get(scenario.market, ("link", scenario), encoded)

    def decode(self, code: str) -> Scenario:
        call = self.services.io_worker if len(code) > LINK_CHARACTERS else on_the_spot
        return self.cache.get(None, ("scenario", code), lambda: call(link.decode, code))

    def io_worker(self, market: Market) -> Caller:
        bulky = len(market.names) + len(market.ends) > BULKY_PARTS
        return self.services.io_worker if bulky else on_the_spot
