"""The optimal prices, by a pruned search over the sets of consumers still waiting."""

from contextlib import suppress

from pnc.model.market import Market
from pnc.strategies.search.record import Record, Spent
from pnc.strategies.search.small import search_small
from pnc.strategies.strategy import Budget, Plan, Strategy


def search(market: Market, budget: Budget) -> Plan:
    """The best prices found within the budget, and a proved bound on the optimum."""
    record = Record(market, budget)
    with suppress(Spent):
        for width in (1, 16, None) if len(market.names) > 40 else (None,):
            if not record.proved and len(market.names) <= 2000:
                search_small(record, 100_000, width)
    record.report()
    return record.plan()


STRATEGY = Strategy(
    name="optimal",
    title="Optimal",
    rule="Search every sensible price sequence for the one that earns most.",
    plan=search,
)
