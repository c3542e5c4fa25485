"""One price is within 1 + ln n of the optimum, whatever the weights and values."""

import math
from fractions import Fraction

from hypothesis import given

import pnc
from tests.markets import markets
from tests.paper.cases import optimum


def harmonic(n):
    return sum(Fraction(1, i) for i in range(1, n + 1))


@given(markets())
def test_the_bound_holds(market):
    n = market.consumers
    assert optimum(market) <= harmonic(n) * pnc.solve(market, "single").revenue
    assert harmonic(n) <= 1 + math.log(n)


def test_intrinsic_values_can_use_up_the_harmonic_sum():
    market = pnc.Market.from_links([], {i: Fraction(1, i) for i in range(1, 9)})
    assert optimum(market) / pnc.solve(market, "single").revenue == harmonic(8)
