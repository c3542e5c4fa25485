"""One price can fall behind without limit."""

from fractions import Fraction
from math import factorial

import pytest

import pnc
from pnc.networks import example, generate
from pnc.networks.constructions import grouped_cliques
from tests.paper.cases import earns, optimum


@pytest.mark.parametrize("k", [3, 4, 5, 10, 20])
def test_the_revenues_that_the_paper_claims(k):
    market, people = generate("cliques", {"k": k}).market, factorial(k)
    assert market.consumers == k * people + 1
    assert pnc.solve(market, "single").revenue == people**2 + people
    prices = [k * people, *(people // i - 1 for i in range(1, k + 1))]
    claimed = people**2 * sum(Fraction(1, i) for i in range(1, k + 1))
    best = pnc.solve(market)
    assert best.proved_optimal
    assert pnc.simulate(market, prices).revenue == claimed <= best.revenue


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_groups_and_listed_consumers_agree_with_the_oracle(k):
    listed, grouped = generate("cliques", {"k": k}).market, grouped_cliques(k).market
    assert not listed.is_grouped
    assert (listed.consumers, listed.links) == (grouped.consumers, grouped.links)
    assert pnc.solve(grouped).revenue == optimum(listed)
    assert pnc.solve(grouped, "greedy").prices == pnc.solve(listed, "greedy").prices


def test_the_printed_prices_are_one_too_high():
    scene = example("cliques-as-printed")
    assert scene.prices == (18, 6, 3, 2)
    assert earns(scene.market, scene.prices) == 48
    assert earns(scene.market, (18, 5, 2, 1)) == optimum(scene.market) == 66
