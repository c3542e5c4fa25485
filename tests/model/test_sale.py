from fractions import Fraction

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.model.sale import remaining
from tests import oracle
from tests.markets import grouped_markets, huge, markets, plain, small, thirds

price_lists = st.lists(small | thirds | huge, max_size=5)


@given(markets(), price_lists)
def test_buyers_match_the_oracle(market, prices):
    run = pnc.simulate(market, prices)
    assert [set(each.buyers) for each in run.rounds] == oracle.play(*plain(market), prices)
    assert run.revenue == oracle.revenue(*plain(market), prices)


@given(grouped_markets(), price_lists)
def test_groups_behave_as_their_members(pair, prices):
    grouped, ordinary = pair
    sold = [len(buyers) for buyers in oracle.play(*plain(ordinary), prices)]
    assert [each.sold for each in pnc.simulate(grouped, prices).rounds] == sold
    for figure in ("consumers", "links", "total_weight", "total_intrinsic"):
        assert getattr(grouped, figure) == getattr(ordinary, figure)
    assert pnc.tight_bound(grouped) == pnc.tight_bound(ordinary)


@given(markets(), price_lists)
def test_irredundant_and_normal_forms_keep_the_buyers(market, prices):
    network = plain(market)
    buyers = [each for each in oracle.play(*network, prices) if each]
    assert oracle.play(*network, pnc.irredundant(market, prices)) == buyers
    raised = pnc.normal(market, prices)
    assert oracle.play(*network, raised) == buyers
    for place, price in enumerate(raised):
        higher = [*raised[:place], price + Fraction(1, 1000)]
        assert oracle.play(*network, higher)[-1] != buyers[place]


@given(markets(), price_lists, price_lists)
def test_the_remaining_market_carries_on_the_sale(market, first, then):
    rest = pnc.simulate(remaining(market, first), then).revenue
    assert pnc.simulate(market, first).revenue + rest == oracle.revenue(
        *plain(market), first + then
    )


@given(markets())
def test_both_bounds_hold(market):
    values, links = plain(market)
    assert pnc.paper_bound(market) == sum(oracle.worth(values, links, set(values)).values())
    assert oracle.optimum(values, links) <= pnc.tight_bound(market) <= pnc.paper_bound(market)


def test_bounds_on_les_miserables():
    market = pnc.from_networkx(nx.les_miserables_graph())
    assert (pnc.tight_bound(market), pnc.paper_bound(market)) == (1425, 1640)


def test_a_tenth_and_two_tenths_make_three_tenths():
    market = pnc.Market.from_links([("a", "b", 0.1), ("a", "c", 0.2)])
    assert pnc.simulate(market, "0.3").rounds[0].buyers == ("a",)
