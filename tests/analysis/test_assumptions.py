"""Regret, patience, cost and stock, and a seller who is wrong, against the oracle and the notes."""

from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pnc
from pnc import analysis
from pnc.analysis import profit
from pnc.networks import example
from tests import oracle
from tests.analysis import naive
from tests.effort import examples
from tests.markets import plain

SIX, KARATE = (example(name).market for name in ("clique-and-triangle", "karate"))
KARATE_PRICES = (48, 42, 33, 25, 11, 3)
costs = st.sampled_from([0, Fraction(1, 2), Fraction(2, 7), 1, 2, 3, 2**63]).map(Fraction)
stocks = st.none() | st.integers(0, 8)


def group(person):
    return person.partition(".")[0]


@settings(max_examples=examples(200))
@given(naive.sales())
def test_regret_is_the_oracles(sale):
    market, (values, links), prices = sale
    never = naive.waiting_after((values, links), prices)
    each = [
        (name, price, oracle.worth(values, links, never | {name})[name])
        for price, buyers in zip(prices, oracle.play(values, links, prices), strict=True)
        for name in buyers
    ]
    found = analysis.regret(market, prices)
    assert sorted(
        (o.name, o.paid, o.worth) for o in found.owners for _ in range(o.people)
    ) == sorted((group(name), paid, worth) for name, paid, worth in each)
    assert found.paid == sum(paid for _, paid, _ in each)
    assert found.worth == sum(worth for *_, worth in each)
    assert found.regretful == sum(paid > worth for _, paid, worth in each)


def surplus(network, prices, person, turn):
    """If the person buys in that round whatever the price, and in no other."""
    waiting = set(network[0])
    for price in prices[:turn]:
        now = oracle.worth(*network, waiting)
        waiting = {name for name in waiting if name == person or now[name] < price}
    return oracle.worth(*network, waiting)[person] - prices[turn]


def naive_gains(network, prices):
    rounds, gains = oracle.play(*network, prices), {}
    for person in network[0]:
        options = [surplus(network, prices, person, turn) for turn in range(len(prices))]
        got = sum(each for each, buyers in zip(options, rounds, strict=True) if person in buyers)
        gains[person] = max(0, *options) - got
    return gains


@settings(max_examples=examples(400))
@given(naive.sales(), st.booleans())
def test_patience_is_the_oracles(sale, is_greedy):
    market, network, prices = sale
    prices = oracle.greedy(*network) if is_greedy or not prices else prices
    try:
        found = analysis.patience(market, prices)
    except pnc.PncError as error:
        assert market.is_grouped and "who is linked to whom" in str(error)
        return
    assert set(found.gains.items()) == {
        (group(name), gain) for name, gain in naive_gains(network, prices).items()
    }
    assert found.if_all_wait == oracle.revenue(*network, [min(prices)])
    for wait in found.waits:
        person = next(name for name in network[0] if group(name) == wait.name)
        assert wait.value - wait.price == surplus(network, prices, person, wait.round - 1)


@pytest.mark.parametrize("seed", range(4))
def test_patience_follows_long_chains_of_reactions(seed):
    made = pnc.networks.generate("erdos-renyi", {"n": 16, "p": 0.3}, seed).market
    market = pnc.networks.with_amounts(made, weights=(1, 4), values=(0, 3), seed=seed)
    prices = pnc.solve(market, "greedy").prices
    assert analysis.patience(market, prices).gains == naive_gains(plain(market), prices)


def test_one_member_of_a_clique_waits_alone():
    groups = {"rich": (3, 10), "poor": (2, 1)}
    market = pnc.Market.from_groups(groups, [("rich", "rich", 1, 2), ("rich", "poor", 2, 2)])
    # One who waits loses the other two, and still has the poor: 14, at a price of 3.
    assert analysis.patience(market, [16, 3]).gains == {"rich": 11, "poor": 0}


def test_groups_are_refused_only_where_their_wiring_matters():
    cliques = pnc.networks.generate("cliques", {"k": 5}).market
    found = analysis.patience(cliques, pnc.solve(cliques, "greedy").prices)
    assert cliques.is_grouped and [each.gain for each in found.waits] == [600 - 119]
    pairs = pnc.Market.from_groups({"keen": (2, 9), "cool": (2, 2)}, [("keen", "cool", 1, 1)])
    assert analysis.patience(pairs, [10, 2]).gains["keen"] == 8
    with pytest.raises(pnc.PncError, match="who is linked to whom"):
        analysis.patience(pairs, [10, 3, 2])


def test_patience_refuses_what_it_cannot_answer(monkeypatch):
    with pytest.raises(pnc.PncError, match="no prices"):
        analysis.patience(SIX, [])
    monkeypatch.setattr("pnc.analysis.waiting.PATIENCE_WORK", 300)
    with pytest.raises(pnc.PncError, match="too large"):
        analysis.patience(KARATE, KARATE_PRICES)


def naive_profit(network, prices, cost, stock):
    left, total = len(network[0]) if stock is None else stock, 0
    for price, buyers in zip(prices, oracle.play(*network, prices), strict=True):
        sold = min(len(buyers), left)
        left, total = left - sold, total + (price - cost) * sold
    return total


@settings(max_examples=examples(240))
@given(naive.sales(), costs, stocks)
def test_profits_are_the_oracles(sale, cost, stock):
    market, network, after = sale

    def most(start):
        rest = naive.sequences(network, tuple(start))
        return max(naive_profit(network, each, cost, stock) for each in rest)

    profits = {each: naive_profit(network, each, cost, stock) for each in naive.sequences(network)}
    best, found = max(profits.values()), analysis.best_profit(market, cost, stock)
    assert found.profit == profits[found.prices] == best == found.revenue - cost * found.sold
    assert found.revenue == naive_profit(network, found.prices, 0, stock)

    told = pnc.explain(market, after, cost=cost, stock=stock)
    is_sold_out = stock is not None and sum(map(len, oracle.play(*network, after))) >= stock
    assert [(each.price, each.best_total) for each in told.next_prices] == [
        (price, most([*after, price]))
        for price in ([] if is_sold_out else naive.sensible(network, after))
    ]
    # The seller stops once nothing more can be gained.
    optimal = {p for p, got in profits.items() if got == best and (not p or profits[p[:-1]] < best)}
    assert (told.optimal_count, set(told.optimal_sequences)) == (len(optimal), optimal)
    assert len(told.by_count) == min(map(len, optimal))
    for each in told.by_count:
        within = max(got for prices, got in profits.items() if len(prices) <= each.count)
        assert each.revenue == profits[each.prices] == within and len(each.prices) <= each.count


@settings(max_examples=examples(120))
@given(naive.cases, costs, stocks)
def test_the_graphs_of_profit_are_the_oracles(case, cost, stock):
    market, network = case
    whole, sequences = analysis.sale_map(market), list(naive.sequences(network))

    def best(cost, stock):
        return max(naive_profit(network, each, cost, stock) for each in sequences)

    corners = profit.by_cost(whole, stock)
    middles = [((a + c) / 2, (b + d) / 2) for (a, b), (c, d) in pairwise(corners)]
    assert all(best(at, stock) == height for at, height in [*corners, *middles])
    assert (corners[0][0], corners[-1][1]) == (0, 0)
    people = range(1, market.consumers + 1)
    assert profit.by_stock(whole, cost) == [(units, best(cost, units)) for units in people]


def test_a_large_stock_is_tried_at_even_steps_and_at_the_one_asked_for():
    market = pnc.Market.from_groups({"fans": (6_000_000, 2)}, [])
    points = profit.by_stock(analysis.sale_map(market), Fraction(1, 2), including=7)
    assert points[:2] == [(7, Fraction(21, 2)), (100_000, 150_000)]
    assert points[-1] == (6_000_000, 9_000_000)


@pytest.mark.parametrize(
    ("cost", "stock", "cause"),
    [(-1, None, "cost of a unit is negative"), (0, "5/2", "whole number"), (0, -1, "negative")],
)
def test_a_bad_cost_or_stock_is_refused(cost, stock, cause):
    with pytest.raises(pnc.PncError, match=cause):
        pnc.explain(SIX, cost=cost, stock=stock)


def test_profit_needs_the_sale_map(monkeypatch):
    monkeypatch.setattr("pnc.analysis.mapping.MAP_WORK", 10)
    with pytest.raises(pnc.PncError, match="too many ways"):
        pnc.explain(KARATE, cost=1)


@settings(max_examples=examples(200))
@given(naive.sales(), st.sampled_from([0, Fraction(1, 100), Fraction(1, 3), 1]))
def test_a_wrong_seller_earns_what_the_oracle_says(sale, error):
    market, (values, links), prices = sale
    true = values, [(a, b, weight * (1 - error)) for a, b, weight in links]
    found, shaded = analysis.misjudge(market, prices, error), []
    for price, meant in zip(prices, oracle.play(values, links, prices), strict=True):
        now = oracle.worth(*true, naive.waiting_after(true, shaded))
        if left := [now[name] for name in meant if name in now]:
            shaded.append(min(price, *left))
    assert found.planned.revenue == oracle.revenue(values, links, prices)
    assert found.actual.revenue == oracle.revenue(*true, prices)
    assert found.shaded.prices == tuple(shaded)
    assert found.shaded.revenue == oracle.revenue(*true, shaded)


def test_the_worked_figures_of_regret_and_patience():
    found = analysis.regret(SIX, [3, 1])
    assert (found.paid, found.worth, found.regretful) == (14, 0, 6)
    greedy, optimal = (analysis.patience(SIX, prices) for prices in ([5, 2, 1], [3, 1]))
    assert [(each.name, each.gain) for each in greedy.waits] == [("A", 3)]
    assert (optimal.waits, greedy.if_all_wait, optimal.if_all_wait) == ((), 6, 6)
    karate = analysis.patience(KARATE, KARATE_PRICES)
    assert (len(karate.waits), sum(karate.gains.values()), karate.if_all_wait) == (8, 116, 102)
    assert (karate.waits[0].name.lstrip("#"), karate.waits[0].gain) == ("33", 32)


@pytest.mark.parametrize(
    ("market", "option", "profits"),
    [
        (SIX, "cost", {0: 14, "1/2": 11, 1: 8, 2: 4, 3: 2, 4: 1, 5: 0}),
        (SIX, "stock", {1: 5, 2: 7, 3: 9, 4: 12, 5: 13, 6: 14}),
        (KARATE, "cost", {0: 259, 5: 177, 10: 128, 20: 73}),
        (KARATE, "stock", {1: 48, 3: 123, 5: 173, 10: 226}),
    ],
)
def test_the_worked_figures_of_profit(market, option, profits):
    assert {x: analysis.best_profit(market, **{option: x}).profit for x in profits} == profits


def test_the_worked_figures_of_a_wrong_seller():
    earned = [
        analysis.misjudge(SIX, each).actual.revenue for each in ("5 2 1", "3 1", "3", "2.9 .9")
    ]
    assert earned == [8, 6, 3, Fraction("13.4")]
    assert analysis.misjudge(SIX, [3, 1]).shaded.revenue == Fraction("13.86")
    with pytest.raises(pnc.PncError, match="150% lower"):
        analysis.misjudge(SIX, [3], 1.5)
