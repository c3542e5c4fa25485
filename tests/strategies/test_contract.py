"""What every strategy in the table must do."""

from fractions import Fraction

import pytest
from hypothesis import given

import pnc
from pnc.strategies import STRATEGIES, applicable
from tests import oracle
from tests.markets import KNOWN, grouped_markets, known_market, markets, plain


@pytest.mark.parametrize("case", KNOWN, ids=lambda case: case["name"])
def test_stored_answers(case):
    solutions = {
        name: pnc.solve(known_market(case), name) for name in ("greedy", "single", "optimal")
    }
    for name, solution in solutions.items():
        assert solution.revenue == Fraction(case[name])
    assert solutions["greedy"].prices == tuple(map(Fraction, case["greedy_prices"]))
    assert solutions["optimal"].proved_optimal


@given(markets())
def test_greedy_single_and_optimal_match_the_oracle(market):
    network = plain(market)
    assert list(pnc.solve(market, "greedy").prices) == oracle.greedy(*network)
    assert pnc.solve(market, "single").prices == (oracle.single(*network),)
    assert pnc.solve(market, "optimal").revenue == oracle.optimum(*network)


@given(grouped_markets())
def test_groups_earn_what_their_members_earn(pair):
    grouped, ordinary = pair
    network = plain(ordinary)
    assert list(pnc.solve(grouped, "greedy").prices) == oracle.greedy(*network)
    assert pnc.solve(grouped, "single").prices == (oracle.single(*network),)
    assert pnc.solve(grouped, "optimal").revenue == oracle.optimum(*network)


@given(markets())
def test_revenues_bounds_and_promises_are_true(market):
    optimum = oracle.optimum(*plain(market))
    for name in applicable(market):
        solution = pnc.solve(market, name)
        assert solution.revenue == oracle.revenue(*plain(market), solution.prices)
        assert solution.revenue <= optimum <= solution.upper_bound
        promise = STRATEGIES[name].promise(market)
        if promise and not promise.asymptotic:
            assert optimum <= Fraction(promise.ratio) * solution.revenue


def test_a_blank_market_earns_nothing():
    solutions = pnc.compare(pnc.Market.from_links([]))
    assert {each.revenue for each in solutions.values()} == {0}


def test_an_unknown_strategy_lists_the_known_ones():
    with pytest.raises(pnc.PncError, match=r'"best".*greedy'):
        pnc.solve(known_market(KNOWN[0]), "best")
