"""Every path of the optimal search against the oracle, cut short at every step."""

import math
from contextlib import suppress
from itertools import count, pairwise

import pytest
from hypothesis import given

from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.record import Record, Spent
from pnc.strategies.search.small import search_small
from pnc.strategies.search.sweep import Sweep
from pnc.strategies.search.turns import take_turns
from pnc.strategies.strategy import Budget
from tests import oracle
from tests.markets import grouped_markets, markets, plain


def sweep(record, memory=1 << 24):
    for _ in Sweep(record, Ranking(record.market, record.check), memory).run():
        pass


PATHS = {
    "small": lambda record: search_small(record, math.inf),
    "sweep": sweep,
    "turns": lambda record: take_turns(record, 1 << 24),
}


def check_every_step(market, network, path):
    optimum, bounds = oracle.optimum(*network), []
    for steps in count():
        record = Record(market, Budget(math.inf, steps))
        with suppress(Spent):
            path(record)
        plan = record.plan()
        assert oracle.revenue(*network, plan.prices) == market.amount(record.revenue) <= optimum
        assert optimum <= plan.upper_bound
        bounds.append(plan.upper_bound)
        if record.proved:
            break
    assert all(a >= b for a, b in pairwise(bounds))


@pytest.mark.parametrize("path", PATHS)
@given(markets(most=9))
def test_the_bound_holds_at_every_step(path, market):
    check_every_step(market, plain(market), PATHS[path])


@pytest.mark.parametrize("path", PATHS)
@given(grouped_markets(most=6))
def test_the_bound_holds_at_every_step_in_groups(path, pair):
    check_every_step(pair[0], plain(pair[1]), PATHS[path])
