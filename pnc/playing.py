"""What a scenario plays. The app, the lessons and exported files all ask here."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import STRATEGIES, sharing_bounds, solve
from pnc.strategies.strategy import Solution


def played(scenario: Scenario) -> list[str]:
    """The strategies on its stage."""
    return [name for name in dict.fromkeys((scenario.strategy, scenario.versus)) if name]


class Pricer:
    """Searches for at most `seconds`. A subclass may remember the first three methods' results."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds

    def solve(self, market: Market, strategy: str = "optimal") -> Solution:
        return solve(market, strategy, self.seconds)

    def obstacle(self, market: Market, strategy: str) -> str | None:
        """Why the strategy does not apply, if it does not."""
        return STRATEGIES[strategy].obstacle(market) if strategy in STRATEGIES else None

    def replay(self, market: Market, prices: tuple[Fraction, ...]) -> Run:
        return simulate(market, prices)

    def play(self, scenario: Scenario, strategy: str | None = None) -> Solution:
        """The scenario's own strategy, or the one named. Greedy stands in if it can't apply."""
        market, strategy = scenario.market, strategy or scenario.strategy
        if strategy in (OWN, SELLER):
            bound = self.solve(market, "single").upper_bound
            return Solution(OWN, self.replay(market, scenario.prices), bound, 0)
        solution = self.solve(market, "greedy" if self.obstacle(market, strategy) else strategy)
        if strategy == "optimal" and scenario.found:
            # Stored prices are replayed, and prove nothing. They win a tie, so that a shared scene
            # plays what its sender saw.
            stored = self.replay(market, scenario.found)
            if stored.revenue >= solution.revenue:
                return replace(solution, run=stored)
        return solution

    def compare(
        self, scenario: Scenario, strategies: Iterable[str] | None = None, own: bool = True
    ) -> dict[str, Solution]:
        """The strategies that apply, then any prices of the scenario's own, sharing one bound.

        Unless `strategies` are named, one that has a caveat counts only if the scenario plays it.
        """
        if strategies is None:
            playing = played(scenario)
            strategies = (
                name for name in STRATEGIES if name in playing or not STRATEGIES[name].caveat
            )
        names = [name for name in strategies if not self.obstacle(scenario.market, name)]
        names += [OWN] if own and scenario.prices else []
        return sharing_bounds({name: self.play(scenario, name) for name in names})
