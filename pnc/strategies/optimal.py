"""The optimal prices, by a pruned search over the sets of consumers still waiting."""

import math
from contextlib import suppress

from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.strategies.lookahead import MEMORY, first_pass
from pnc.strategies.search.incumbent import Incumbent, Spent
from pnc.strategies.search.small import is_small, search_small
from pnc.strategies.search.turns import take_turns
from pnc.strategies.strategy import Budget, Plan, Strategy

NARROW_PASS_ABOVE = 16  # groups; with fewer, the whole search is quicker than a narrow pass
SMALL_EFFORT = 500_000  # about as long as it takes the NumPy searches to get going


def search(market: Market, budget: Budget) -> Plan:
    """The best prices found within the budget, and a proved bound on the optimum.

    The problem is NP-hard (Theorem 3.7); docs/solver.md gives the method.
    """
    incumbent = Incumbent(market, budget)
    with suppress(Spent):
        _improve(incumbent)
    incumbent.report()
    return incumbent.plan()


def _improve(incumbent: Incumbent) -> None:
    market, memory = incumbent.market, limits().search_mb << 20
    if is_small(market) and not incumbent.proved:
        with incumbent.untimed():
            if len(market.names) > NARROW_PASS_ABOVE:
                search_small(incumbent, math.inf, narrow=True)
            search_small(incumbent, SMALL_EFFORT)
    elif not incumbent.proved:
        incumbent.check()
        first_pass(incumbent, min(memory, MEMORY))
    if not incumbent.proved:
        incumbent.check()
        take_turns(incumbent, memory)


STRATEGY = Strategy(
    name="optimal",
    title="Optimal",
    rule="Search every sensible price sequence for the one that earns most.",
    plan=search,
)
