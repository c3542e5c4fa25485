"""Quick results, worked out on the spot and shared through the cache."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from pnc.analysis import Best
from pnc.formats import link
from pnc.layout import layout
from pnc.model.limits import LINK_CHARACTERS
from pnc.model.market import Market, parts
from pnc.model.sale import Run
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.server.services import QUICK_PARTS, Caller, Services, on_the_spot
from pnc.strategies import STRATEGIES, sharing_bounds, solve
from pnc.strategies.strategy import Progress, Solution

QUICK_SECONDS = 0.25  # proves the networks that people draw by hand
SEARCHING = ("optimal", "lookahead")
INSTANT_CONSUMERS = 12  # so few are solved sooner than a worker could be asked
LAID_OUT_HERE = 100  # consumers and links; more take long enough to hold other requests up
_OPTIMAL = ("solve", "optimal")


class _KnownOptima(Pricer):
    """Searches each market at most once, and none whose optimum it is given."""

    def __init__(self, known: dict[str, Solution]) -> None:
        super().__init__(QUICK_SECONDS)
        self._known = known  # by the markets' fingerprints

    def solve(self, market: Market, strategy: str = "optimal") -> Solution:
        if strategy != "optimal":
            return super().solve(market, strategy)
        if market.fingerprint not in self._known:
            self._known[market.fingerprint] = super().solve(market)
        return self._known[market.fingerprint]


class Results(Pricer):
    def __init__(self, services: Services) -> None:
        super().__init__(QUICK_SECONDS)
        self.services, self.cache = services, services.cache

    def solve(self, market: Market, strategy: str = "optimal") -> Solution:
        def solved() -> Solution:
            searches = strategy in SEARCHING and len(market.names) > INSTANT_CONSUMERS
            call = self.worker(market) if searches else on_the_spot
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
        call = self.worker(market) if parts(market) > LAID_OUT_HERE else on_the_spot
        positions = self.cache.get(market, "layout", lambda: call(layout, market))
        return replace(scenario, positions=positions)

    def code(self, scenario: Scenario) -> str:
        """The scenario at its start, as a link carries it."""
        scenario = replace(scenario, step=0)

        def encoded() -> str:
            code = self.if_large(scenario.market)(link.encode, scenario)
            self.cache.put(None, ("scenario", code), scenario)  # the next request will bring it
            return code

        return self.cache.get(scenario.market, ("link", scenario), encoded)

    def decode(self, code: str) -> Scenario:
        is_long = len(code) > LINK_CHARACTERS
        call = self.services.worker(file_bytes=len(code)) if is_long else on_the_spot
        return self.cache.get(None, ("scenario", code), lambda: call(link.decode, code))

    def for_worker(self, markets: Iterable[Market]) -> Pricer:
        """A pricer that can be sent to a worker, and knows what has been found for the markets."""
        known = {each.fingerprint: self.solve(each) for each in markets if self.has_optimum(each)}
        return _KnownOptima(known)

    def worker(self, market: Market) -> Caller:
        return self.services.worker(parts(market))

    def if_large(self, *markets: Market) -> Caller:
        """For work that is done in a moment on ordinary networks, such as writing their files."""
        is_large = sum(map(parts, markets)) > QUICK_PARTS
        return self.services.slow_worker if is_large else on_the_spot
