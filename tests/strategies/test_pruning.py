"""Duals that many of the level search's states share."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import solve
from pnc.networks import generate, with_amounts
from pnc.strategies.dual import sharing
from pnc.strategies.dual.descent import Descent
from pnc.strategies.dual.frontier import frontier
from pnc.strategies.dual.remainder import whole
from pnc.strategies.search import pruning, screening
from pnc.strategies.search.incumbent import Incumbent
from pnc.strategies.search.levels import LevelSearch
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.strategy import Budget
from tests import oracle
from tests.effort import examples
from tests.markets import plain
from tests.strategies.test_dual import banded, corrupt, modest_markets


def idle():
    pass


def best_from(values, links, waiting, limit):
    """The most that the consumers waiting pay at prices of at most `limit`."""
    now, options = oracle.worth(values, links, waiting), [0]
    for price in {min(value, limit) for value in now.values()}:
        left = {name: values[name] for name in waiting if now[name] < price}
        options.append(price * (len(waiting) - len(left)) + oracle.optimum(left, links))
    return max(options)


@st.composite
def frontiers(draw):
    """A frontier of any states at all, and the most that each can earn in price units."""
    market = draw(modest_markets())
    (values, links), dual, count = plain(market), draw(banded(market)), len(market.names)
    order, limit = draw(st.permutations(range(count))), draw(st.integers(1, 20))
    keys = draw(st.lists(st.integers(0, 2**count - 1), min_size=1, max_size=5))
    unit, assured, best = market.amount(dual.unit), [], []
    for key in keys:
        waiting = {market.names[each] for bit, each in enumerate(order) if not key >> bit & 1}
        earned = draw(st.integers(0, 30))
        assured.append(earned + int(sum(values[name] for name in waiting) / unit))
        best.append(earned + best_from(values, links, waiting, limit * unit) / unit)
    packed = np.array(keys, np.uint64)[:, None]
    return frontier(dual, np.array(order), packed, np.array(assured), limit), best


def finished(steps):
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


@settings(max_examples=examples(150))
@given(frontiers())
def test_no_state_can_earn_more_than_its_ceiling(case):
    shared, best = case
    assert (finished(sharing.shared_ceilings(shared, idle)) >= best).all()


@settings(max_examples=examples(150))
@given(frontiers(), st.data())
def test_nor_with_a_corrupted_certificate(case, data):
    shared, best = case
    descent = Descent(shared.remainder, idle, sharing.Leaders(shared).credit)
    certificate = descent.certificate()
    corrupt(certificate, data)
    assert (shared.ceilings(certificate, idle) >= best).all()


def by_levels(market, room, pruned):
    """The bounds that a level search with room for so many states goes through, and its result."""
    incumbent, ranking = Incumbent(market, Budget(60)), Ranking(market, idle)
    helper = pruning.Pruning(whole(market), ranking, 1 << 26) if pruned else None
    levels = LevelSearch(incumbent, ranking, 1 << 26, helper)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pruning, "SHARE", 10**9)
        patch.setattr(sharing, "SMOOTHINGS", (0.3, 0.2, 0.1, 0.05, 0.02))
        patch.setattr(levels, "_room", lambda *_: room)
        return [*(incumbent.bound for _ in levels.run()), incumbent.bound], incumbent


@settings(max_examples=examples(150))
@given(modest_markets(), st.integers(1, 3))
def test_a_crowded_level_search_never_reports_a_bound_below_the_optimum(market, room):
    bounds, incumbent = by_levels(market, room, pruned=True)
    lowest, revenue = map(market.amount, (min(bounds), incumbent.revenue))
    assert revenue <= oracle.optimum(*plain(market)) <= lowest


def test_pruning_leaves_a_crowded_level_search_with_a_lower_bound(monkeypatch):
    monkeypatch.setattr(screening, "COST", 10**9)
    market = with_amounts(generate("erdos-renyi", {"n": 60, "p": 0.1}, 1).market, None, (1, 9), 1)
    pruned, unpruned = (by_levels(market, 300, each)[1].bound for each in (True, False))
    assert solve(market).revenue <= pruned < unpruned
