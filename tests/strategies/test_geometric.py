"""Geometric prices and the bound D − H, against the definitions in docs/geometric.md."""

import math
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pnc
from pnc.model.bounds import imbalance, imbalance_bound
from pnc.networks import example
from pnc.strategies.geometric import PROMISE, best_ladder
from tests import oracle
from tests.effort import examples
from tests.markets import grouped_markets, markets, plain

# ln 3 = 2 artanh(1/2) = Σ 1 / ((2k + 1) 4ᵏ). The terms left out add up to less than 4⁻³⁰.
LN3_BELOW = sum(Fraction(1, (2 * k + 1) * 4**k) for k in range(30))
LN3_ABOVE = LN3_BELOW + Fraction(1, 4**30)

K56 = pnc.Market.from_links([(f"a{i}", f"b{j}") for i in range(5) for j in range(6)])


@st.composite
def tied_markets(draw):
    """Values are often exactly 3 or 9 times each other, or one unit off, at any magnitude."""
    unit = draw(st.sampled_from([1, Fraction(1, 7), 2**51, 2**54, 3**45]))
    starts = draw(st.lists(st.sampled_from([3, 4, 6, 9, 12, 27, 81]), min_size=2, max_size=6))
    left, links = dict(enumerate(starts)), []
    for a in left:
        for b in range(a):
            weight = draw(st.integers(0, min(left[a], left[b])))
            left[a], left[b] = left[a] - weight, left[b] - weight
            links.append((a, b, weight * unit))
    nudges = st.sampled_from([0, 0, 0, 1])
    return pnc.Market.from_links(links, {a: left[a] * unit + draw(nudges) for a in left})


any_market = markets(6) | tied_markets()


def starts_of(values, links):
    return {name: d for name, d in oracle.worth(values, links, set(values)).items() if d}


def naive_imbalance(values, links):
    d = starts_of(values, links)
    return sum(w * min(max(d[a] / d[b], d[b] / d[a]) - 1, Fraction(2)) / 3 for a, b, w in links)


def own_price(scale, start):
    while scale <= start / 3:
        scale *= 3
    while scale > start:
        scale /= 3
    return scale


def friends_of(name, links):
    return [(a if b == name else b, w) for a, b, w in links if name in (a, b)]


def safe_revenue(d, links, scale):
    """S, straight from its definition."""
    total = 0
    for name, start in d.items():
        price = own_price(scale, start)
        if start - sum(w for other, w in friends_of(name, links) if d[other] >= 3 * price) >= price:
            total += price
    return total


def candidates(d, links):
    """The n + m scales, as first prices."""
    amounts = set()
    for name, left in d.items():
        amounts.add(left)
        for other, w in sorted(friends_of(name, links), key=lambda each: -d[each[0]]):
            if d[other] > d[name]:
                amounts.add(left := left - w)
    return sorted({own_price(each, max(d.values())) for each in amounts if each})


@settings(max_examples=examples(180))
@given(any_market)
def test_the_sweep_finds_the_best_scale(market):
    values, links = plain(market)
    d, ladder = starts_of(values, links), best_ladder(market)
    if not d:
        assert ladder == ((), 0)
        return
    scales = candidates(d, links)
    most, best = max((safe_revenue(d, links, each), each) for each in scales)
    assert ladder.safe_revenue == most <= oracle.revenue(values, links, ladder.prices)
    assert list(ladder.prices) == sorted({own_price(best, each) for each in d.values()})[::-1]
    for low, high in pairwise([scales[-1] / 3, *scales]):
        for share in (Fraction(1, 10**30), Fraction(1, 2)):
            assert safe_revenue(d, links, low + share * (high - low)) < most


@settings(max_examples=examples(180))
@given(any_market)
def test_both_inequalities_and_the_guarantee(market):
    network = plain(market)
    total, uneven = sum(starts_of(*network).values()), naive_imbalance(*network)
    optimum, bound = oracle.optimum(*network), imbalance_bound(market)
    assert imbalance(market) == uneven
    assert optimum <= total - uneven
    whole = math.floor((total - uneven) * market.scale)
    just_past = math.floor((total - uneven) * market.scale + Fraction(1, 2**60))
    assert whole <= bound * market.scale <= just_past
    assert best_ladder(market).safe_revenue * LN3_BELOW >= Fraction(2, 3) * total - 3 * uneven
    solution = pnc.solve(market, "geometric")
    assert optimum <= Fraction(PROMISE.formula) * solution.revenue
    assert optimum <= solution.upper_bound <= bound


@settings(max_examples=examples(120))
@given(any_market)
def test_it_is_the_better_of_greedy_and_the_normal_ladder_finished_by_greedy(market):
    values, links = network = plain(market)
    ladder, waiting, prices = best_ladder(market).prices, set(values), []
    for buyers in filter(None, oracle.play(*network, ladder)):
        prices.append(min(oracle.worth(*network, waiting)[name] for name in buyers))
        waiting -= buyers
    prices += oracle.greedy({name: values[name] for name in waiting}, links)
    assert oracle.revenue(*network, prices) >= oracle.revenue(*network, ladder)
    better = max(prices, oracle.greedy(*network), key=lambda each: oracle.revenue(*network, each))
    assert pnc.solve(market, "geometric").run == pnc.simulate(market, better)


@settings(max_examples=examples(120))
@given(grouped_markets())
def test_groups_are_priced_as_their_members_are(pair):
    for measure in (best_ladder, imbalance, imbalance_bound):
        assert measure(pair[0]) == measure(pair[1])
    grouped, ordinary = (pnc.solve(each, "geometric") for each in pair)
    assert (grouped.prices, grouped.revenue) == (ordinary.prices, ordinary.revenue)


def test_the_promise_is_the_proved_ratio_rounded_up():
    proved = 2 * (1 - (Fraction(2, 3) - LN3_ABOVE / 2) / 3)
    assert Fraction("1.921") < proved < Fraction(PROMISE.formula) == Fraction(str(PROMISE.ratio))


@pytest.mark.parametrize(
    ("market", "total", "uneven", "safe", "prices", "greedy", "geometric"),
    [
        (example("clique-and-triangle").market, 18, "1.7", 14, "3 1", 13, 14),
        (K56, 60, "2", 55, "5", 30, 55),
        (example("karate").market, 462, "96.5", 198, "33 11 11/3 11/9", 243, 243),
    ],
)
def test_the_table_in_the_docs(market, total, uneven, safe, prices, greedy, geometric):
    assert (pnc.paper_bound(market), round(imbalance(market), 1)) == (total, Fraction(uneven))
    assert best_ladder(market) == (tuple(map(Fraction, prices.split())), safe)
    assert pnc.solve(market, "greedy").revenue == greedy
    assert pnc.solve(market, "geometric").revenue == geometric


def test_five_people_give_a_ratio_of_1_36_until_greedy_finishes_the_sale():
    links = [(0, 1, 11), (0, 3, 53), (2, 3, 5), (1, 4, 1), (3, 4, 13)]
    market = pnc.Market.from_links(links, dict(enumerate((6, 16, 20, 1, 14))))
    ladder = best_ladder(market)
    assert ladder.safe_revenue == oracle.revenue(*plain(market), ladder.prices) == 140
    assert pnc.solve(market, "greedy").revenue == 140
    assert pnc.solve(market, "geometric").revenue == oracle.optimum(*plain(market)) == 191


def test_the_worst_case_in_the_docs():
    written = "AC53 AF59 AH16 BE61 BF65 CF65 DF68 DH55 EG68 FG54 FI71 HI55"
    links = [(each[0], each[1], each[2:]) for each in written.split()]
    market = pnc.Market.from_links(links, {"C": 10, "D": 3, "G": 4})
    assert (oracle.optimum(*plain(market)), pnc.solve(market, "geometric").revenue) == (1134, 707)


def test_groups_of_any_size():
    k = 10**30
    market = pnc.Market.from_groups({"a": (k, 0), "b": (k + 1, 0)}, [("a", "b", 1, k + 1)])
    assert pnc.solve(market, "geometric").revenue == k * (2 * k + 1)
    assert imbalance(market) == Fraction(k + 1, 3)


@pytest.mark.parametrize("strategy", ["greedy", "optimal"])
def test_the_imbalance_bound_is_used_where_it_is_tighter(strategy):
    market = example("karate").market
    star = pnc.Market.from_links([("hub", leaf) for leaf in range(30)])
    for each in (market, star):
        bound = min(imbalance_bound(each), math.floor(pnc.tight_bound(each)))
        assert pnc.solve(each, strategy, seconds=0).upper_bound == bound
    assert imbalance_bound(star) == 40 < pnc.tight_bound(star)


@settings(max_examples=examples(60))
@given(tied_markets())
def test_amounts_of_many_digits_give_a_bound_that_is_sound_and_close(small):
    values, links = plain(small)
    factor = 7**120
    values = {name: value * factor + 1 for name, value in values.items()}
    links = [(a, b, weight * factor) for a, b, weight in links]
    market = pnc.Market.from_links(links, values)
    exact = (pnc.paper_bound(market) - naive_imbalance(values, links)) * market.scale
    assert math.floor(exact) <= imbalance_bound(market) * market.scale <= exact + exact / 2**240
