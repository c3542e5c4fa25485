"""One price earns two thirds of the optimum on a forest (with Remark 4.2)."""

from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given

import pnc
from pnc.networks import example, with_amounts
from pnc.strategies import STRATEGIES
from tests.paper.cases import atlas, common_values, earns, network, optimum, seeds


def check(market):
    best, revenue = optimum(market), pnc.solve(market, "forest").revenue
    value = market.common_intrinsic
    assert revenue == max(earns(market, [value + 1]), earns(market, [value + 2]))
    has_loner = nx.number_of_isolates(pnc.to_networkx(market)) > 0
    if value and has_loner:
        assert STRATEGIES["forest"].promise(market) is None
    else:
        assert STRATEGIES["forest"].promise(market).ratio == 1.5
        assert 2 * best <= 3 * revenue <= 3 * pnc.solve(market, "single").revenue


@pytest.mark.parametrize("value", [0, Fraction(1, 4), 2])
def test_every_forest_of_up_to_seven(value):
    for market in atlas(nx.is_forest):
        check(with_amounts(market, values=(value, value)))


@given(seeds, common_values)
def test_larger_forests(seed, value):
    check(network("forest", seed, value, n=25, trees=1 + seed % 4))


@pytest.mark.parametrize("k", [3, 4, 10, 50])
def test_spiders_make_the_ratio_tight(k):
    market = network("spider", k=k)
    assert pnc.solve(market, "single").revenue == pnc.solve(market, "forest").revenue == 2 * k + 2
    assert optimum(market) == earns(market, [k, 1]) == 3 * k


def test_loners_with_a_value_break_the_theorem_as_printed():
    market = example("loners").market
    assert (optimum(market), pnc.solve(market, "single").revenue) == (4.5, 2.5)
    assert STRATEGIES["forest"].promise(market) is None
