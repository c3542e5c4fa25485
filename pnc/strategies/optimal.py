"""The optimal prices, by a pruned search over the sets of consumers still waiting."""

import heapq
import time
from fractions import Fraction

import numpy as np

from pnc.model.bounds import tight_bound
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.strategies.greedy import greedy_prices
from pnc.strategies.single import single_prices
from pnc.strategies.strategy import Budget, Plan, Progress, Strategy


def search(market: Market, budget: Budget) -> Plan:
    """Visit waiting sets from largest to smallest, dropping those that cannot beat the best."""
    runs = [simulate(market, rule(market)) for rule in (greedy_prices, single_prices)]
    best = max(runs, key=lambda run: run.revenue)
    prices, revenue = best.prices, best.revenue
    links, started = market.adjacency, time.monotonic()
    everyone = np.ones(len(market.names), dtype=bool).tobytes()
    reached: dict[bytes, tuple[Fraction, tuple[Fraction, ...]]] = {everyone: (Fraction(0), ())}
    queue = [(0, everyone)]
    while queue and time.monotonic() - started < budget.seconds:
        key = heapq.heappop(queue)[1]
        earned, posted = reached.pop(key)
        if earned > revenue:
            prices, revenue = posted, earned
        waiting = np.frombuffer(key, dtype=bool)
        values = market.intrinsic.copy()
        np.add.at(values, links.owner, links.gets * waiting[links.other])
        if earned + market.amount((values * market.sizes)[waiting].sum()) <= revenue:
            continue
        for price in np.unique(values[waiting]):
            left = waiting & (values < price)
            total = earned + market.amount(price * market.sizes[waiting & ~left].sum())
            child = left.tobytes()
            if child not in reached:
                heapq.heappush(queue, (-int(left.sum()), child))
            if child not in reached or reached[child][0] < total:
                reached[child] = (total, (*posted, market.amount(price)))
    bound = tight_bound(market) if queue else revenue
    if budget.report:
        budget.report(Progress(prices, revenue, bound, time.monotonic() - started, 0))
    return Plan(prices, bound)


STRATEGY = Strategy(
    name="optimal",
    title="Optimal",
    rule="Search every sensible price sequence for the one that earns most.",
    plan=search,
)
