"""Greedy earns at least half the optimum."""

import pytest
from hypothesis import given

import pnc
from tests.markets import markets, plain
from tests.paper.cases import network, optimum


@given(markets())
def test_greedy_collects_each_link_once_and_nobody_more_than_twice(market):
    values, links = plain(market)
    intrinsic, weight = sum(values.values()), sum(link[2] for link in links)
    greedy, best = pnc.solve(market, "greedy").revenue, optimum(market)
    assert intrinsic + weight <= greedy <= best <= intrinsic + 2 * weight <= 2 * greedy


@pytest.mark.parametrize("k", [1, 2, 3, 10, 25])
def test_the_factor_is_tight(k):
    market = network("greedy-trap", k=k)
    assert pnc.solve(market, "greedy").revenue == k * (k + 1)
    assert optimum(market) == k * (2 * k + 1)
