"""Some optimal sequence is normal (with Observations 3.1 and 3.3)."""

from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

import pnc
from tests.markets import markets, thirds
from tests.paper.cases import earns, network, optimum, seeds


@given(markets(), st.lists(thirds, max_size=6))
def test_the_normal_form_falls_and_earns_no_less(market, prices):
    normal = pnc.normal(market, prices)
    assert list(normal) == sorted(set(normal), reverse=True)
    assert earns(market, normal) >= earns(market, prices)


@given(seeds)
def test_no_prices_between_the_values_do_better(seed):
    market = network("erdos-renyi", seed, n=4, p=0.6)
    halves = [step / 2 for step in range(7, 0, -1)]
    sequences = (each for size in range(5) for each in combinations(halves, size))
    assert max(earns(market, prices) for prices in sequences) == optimum(market)
