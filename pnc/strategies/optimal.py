"""The optimal prices, by a pruned search over the sets of consumers still waiting."""

import math
from contextlib import suppress

from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.strategies.lookahead import MEMORY, first_pass
from pnc.strategies.search.record import Record, Spent
from pnc.strategies.search.small import is_small, search_small
from pnc.strategies.search.turns import take_turns
from pnc.strategies.strategy import Budget, Plan, Strategy

NARROW_PASS_ABOVE = 16  # groups; with fewer, the whole search is quicker than a narrow pass
SMALL_EFFORT = 500_000  # about as long as it takes the sweeps to get going


def search(market: Market, budget: Budget) -> Plan:
    """The best prices found within the budget, and a proved bound on the optimum.

    The problem is NP-hard (Theorem 3.7); docs/solver.md gives the method.
    """
    record = Record(market, budget)
    with suppress(Spent):
        _improve(record)
    record.report()
    return record.plan()


def _improve(record: Record) -> None:
    market, memory = record.market, limits().search_mb << 20
    if is_small(market) and not record.proved:
        if len(market.names) > NARROW_PASS_ABOVE:
            search_small(record, math.inf, narrow=True)
        search_small(record, SMALL_EFFORT)
    if not record.proved:
        record.check()
        first_pass(record, min(memory, MEMORY))
    if not record.proved:
        record.check()
        take_turns(record, memory)


STRATEGY = Strategy(
    name="optimal",
    title="Optimal",
    rule="Search every sensible price sequence for the one that earns most.",
    plan=search,
)
