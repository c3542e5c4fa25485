"""The table of strategies, and running them."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib import import_module

from pnc.model.bounds import quick_bound
from pnc.model.errors import PncError, quoted
from pnc.model.market import Market, check_market
from pnc.model.sale import simulate
from pnc.strategies.own import Pricing, PricingFunction, function_name, own_run
from pnc.strategies.strategy import DEFAULT_SECONDS, Budget, Comparison, Plan, Solution, Strategy

_MODULES = (
    "greedy",
    "optimal",
    "single",
    "lookahead",
    "geometric",
    "split",
    "forest",
    "erdos_renyi",
    "barabasi_albert",
)
STRATEGIES: dict[str, Strategy] = {
    each.name: each for each in (import_module(f".{name}", __name__).STRATEGY for name in _MODULES)
}
LEADING = ("greedy", "optimal", "single")  # shown first; the rest wait behind one control


def strategy_named(name: str) -> Strategy:
    if not isinstance(name, str) or name not in STRATEGIES:
        raise PncError(f"There is no strategy {quoted(name)}. Choose from {', '.join(STRATEGIES)}.")
    return STRATEGIES[name]


def name_of(pricing: Pricing) -> str:
    return function_name(pricing) if callable(pricing) else strategy_named(pricing).name


def labelled(strategies: Sequence[Pricing] | Mapping[str, Pricing]) -> dict[str, Pricing]:
    if isinstance(strategies, str) or callable(strategies):
        strategies = [strategies]
    if not strategies:
        raise PncError("Choose at least one strategy.")
    if isinstance(strategies, Mapping):
        for each in strategies.values():
            name_of(each)  # refuses an unknown name
        return dict(strategies)
    found: dict[str, Pricing] = {}
    for each in strategies:
        if found.setdefault(name_of(each), each) != each:
            raise PncError(
                f"Two strategies are called {quoted(name_of(each))}. "
                "Pass a mapping from labels to strategies."
            )
    return found


def applicable(market: Market) -> list[str]:
    """The names of the strategies that apply to the market."""
    return [name for name, each in STRATEGIES.items() if each.obstacle(market) is None]


def solve(
    market: Market, strategy: Pricing = "optimal", seconds: float = DEFAULT_SECONDS
) -> Solution:
    """Price the market by the named strategy, or by a function of your own.

    Parameters
    ----------
    market : Market
    strategy : str or function
        `optimal`, `greedy`, `single`, or another of the names in docs/library.md.
        A function takes the `Market` and returns or yields prices.
    seconds : float
        Bounds the optimal search, which starts once greedy and single are known. A search that
        runs out of time returns its best prices, without `proved_optimal`.

    Returns
    -------
    Solution

    Raises
    ------
    PncError
        If the strategy is unknown or does not apply to this market.

    Examples
    --------
    >>> from pnc.networks import example
    >>> market = example("clique-and-triangle").market
    >>> best = pnc.solve(market)
    >>> print(*best.prices, "earn", best.revenue, best.proved_optimal)
    3 1 earn 14 True
    >>> def cheapest(market):
    ...     return [min(market.values.values())]
    >>> print(pnc.solve(market, cheapest).prices[0])
    2
    """
    check_market(market)
    _check_seconds(seconds)
    if callable(strategy):
        return _solve_own(market, strategy)
    return solve_within(market, strategy, Budget(seconds))


def _check_seconds(seconds: float) -> None:
    if callable(seconds) or isinstance(seconds, list | tuple | Mapping):
        raise PncError("The time for a search must be a number. Pass strategies as strategies=[…].")
    if not seconds >= 0:
        raise PncError(f"The time for a search is {seconds} seconds; it must be 0 or more.")


def _solve_own(market: Market, function: PricingFunction) -> Solution:
    name, started = function_name(function), time.perf_counter()
    plan = Plan.from_run(own_run(function, market))
    # It must not pass for the built-in strategy of the same name.
    solution = replay(market, f"own {name}" if name in STRATEGIES else name, plan)
    return replace(solution, seconds=time.perf_counter() - started)


def solve_within(market: Market, name: str, budget: Budget) -> Solution:
    strategy = strategy_named(name)
    started = time.perf_counter()
    if (obstacle := strategy.obstacle(market)) is not None:
        raise PncError(f"The {name} strategy does not apply. {obstacle}")
    solution = replay(market, name, strategy.plan(market, budget))
    return replace(solution, seconds=time.perf_counter() - started)


def replay(market: Market, name: str, plan: Plan) -> Solution:
    """The solution that a plan earns."""
    bound = quick_bound(market) if plan.upper_bound is None else plan.upper_bound
    return Solution(name, plan.run or simulate(market, plan.prices), bound, 0.0)


def compare(
    market: Market,
    seconds: float = DEFAULT_SECONDS,
    *,
    strategies: Sequence[Pricing] | Mapping[str, Pricing] | None = None,
) -> Comparison:
    """Every strategy that applies, each with the best upper bound that any of them proved.

    Parameters
    ----------
    market : Market
    seconds : float
        Bounds the optimal search.
    strategies : sequence, or mapping from labels, optional
        Compare only these. Each is a name, or a function from a `Market` to prices.

    Returns
    -------
    dict of name to Solution
        It also has `to_frame()`, and shows as a table in a notebook.

    Examples
    --------
    >>> from pnc.networks import example
    >>> market = example("clique-and-triangle").market
    >>> solutions = pnc.compare(market)
    >>> print(*(solutions[name].revenue for name in ("single", "greedy", "optimal")))
    12 13 14
    >>> pnc.compare(market, strategies={"mine": lambda market: [2, 1], "best": "optimal"})
    <Comparison: mine 12, best 14>
    """
    check_market(market)
    _check_seconds(seconds)
    solutions = {
        label: solve(market, each, seconds)
        for label, each in labelled(list(STRATEGIES) if strategies is None else strategies).items()
        if callable(each) or STRATEGIES[each].obstacle(market) is None
    }
    if not solutions:
        raise PncError("None of these strategies applies to this market. pnc.solve says why.")
    return Comparison(sharing_bounds(solutions))


def sharing_bounds(solutions: dict[str, Solution]) -> dict[str, Solution]:
    """Solutions of one market with what they know pooled: optimal trails none of them."""
    bound = min(each.upper_bound for each in solutions.values())
    pooled = {name: replace(each, upper_bound=bound) for name, each in solutions.items()}
    best = max(pooled.values(), key=lambda each: each.revenue)
    for name, each in pooled.items():
        if each.strategy == "optimal" and each.revenue < best.revenue:
            pooled[name] = replace(each, run=best.run)
    return pooled
