"""One price is nearly optimal on large, dense Erdős–Rényi networks."""

import math

import pytest

import pnc
from pnc.strategies import STRATEGIES
from tests.paper.cases import earns, network, optimum


@pytest.mark.parametrize("seed", range(5))
def test_the_price_and_its_promise_against_the_oracle(seed):
    market = network("erdos-renyi", seed, value=seed % 2, n=16, p=0.8)
    mean = 2 * market.links / 16
    delta = math.sqrt(2 * math.log(16) / mean)
    solution, promise = pnc.solve(market, "erdos-renyi"), STRATEGIES["erdos-renyi"].promise(market)
    assert solution.prices == (seed % 2 + math.ceil((1 - delta) * mean),)
    assert promise.asymptotic
    assert promise.ratio == pytest.approx((1 + delta) / (1 - delta))
    assert optimum(market) <= promise.ratio * earns(market, solution.prices)


def test_the_ratio_of_4_3_falls_towards_one():
    ratios = []
    for n in (50, 200, 800):
        market = network("erdos-renyi", n=n, p=0.5)
        ratios.append(2 * market.links / pnc.solve(market, "erdos-renyi").revenue)
        assert ratios[-1] <= STRATEGIES["erdos-renyi"].promise(market).ratio
    assert ratios[0] > ratios[1] > ratios[2]
    assert ratios[2] < 1.25
