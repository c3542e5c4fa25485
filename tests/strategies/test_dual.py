"""The dual bound, and the check in integers that it rests on."""

import itertools
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import Market, solve, tight_bound
from pnc.networks import example, generate, with_amounts
from pnc.strategies.dual import cooling, proof, remainder
from pnc.strategies.dual.descent import Descent
from pnc.strategies.dual.fitting import bytes_needed, fitted
from pnc.strategies.dual.proof import ONE, proved_bound
from pnc.strategies.dual.remainder import whole
from pnc.strategies.search import incumbent, pruning, turns
from pnc.strategies.search.levels import LevelSearch
from pnc.strategies.strategy import Budget
from tests import oracle
from tests.effort import examples
from tests.markets import plain

PAIRS = list(itertools.combinations("ABCDEFG", 2))


@st.composite
def modest_markets(draw):
    """Few price units, though a unit may be tiny or huge."""
    unit = draw(st.sampled_from([1, 1, Fraction(1, 3), 10**30]))
    links = draw(st.dictionaries(st.sampled_from(PAIRS), st.integers(1, 6), min_size=1))
    values = draw(st.dictionaries(st.sampled_from("ABCDEFGH"), st.integers(0, 9)))
    return Market.from_links(
        [(*pair, unit * weight) for pair, weight in links.items()],
        {name: unit * value for name, value in values.items()},
    )


@st.composite
def banded(draw, market):
    """The whole market with a band for each price, or with any bands at all."""
    dual = whole(market)
    end = int(dual.tops.max()) + 1
    cuts = draw(st.none() | st.sets(st.integers(0, end), max_size=12))
    return dual if cuts is None else dual._replace(floors=np.array(sorted({0, end, *cuts})))


def corrupt(certificate, data):
    for _ in range(data.draw(st.integers(1, 6))):
        table = data.draw(st.sampled_from(certificate))
        junk = (
            st.floats(width=32) | st.floats(-3, 3)
            if table.dtype.kind == "f"
            else st.integers(-9, 999)
        )
        table[data.draw(st.slices(len(table)))] = data.draw(junk)


def bound(market, dual, certificate):
    return market.amount(proved_bound(dual, certificate))


def descended(dual, passes=12):
    descent = Descent(dual, lambda: None)
    for smoothing in np.geomspace(0.3, 0.01, passes).tolist():
        list(descent.one_pass(smoothing))
    return descent.certificate()


@settings(max_examples=examples(150))
@given(modest_markets(), st.integers(0, 60), st.sampled_from([0.3, 0.05, 0.002]), st.data())
def test_the_bound_holds_wherever_the_descent_is_stopped(market, batches, smoothing, data):
    dual = data.draw(banded(market))
    descent = Descent(dual, lambda: None)
    passes = (descent.one_pass(smoothing) for _ in itertools.count())
    list(itertools.islice(itertools.chain.from_iterable(passes), batches))
    assert bound(market, dual, descent.certificate()) >= oracle.optimum(*plain(market))


@settings(max_examples=examples(150))
@given(modest_markets(), st.data())
def test_a_corrupted_certificate_still_proves_only_what_is_true(market, data):
    dual = data.draw(banded(market))
    certificate = descended(dual)
    corrupt(certificate, data)
    assert bound(market, dual, certificate) >= oracle.optimum(*plain(market))


@settings(max_examples=examples(60))
@given(modest_markets(), st.data())
def test_the_bound_covers_every_payment_that_the_first_inequality_allows(market, data):
    """The optimum is often well below the bound, so this catches smaller slips than the oracle."""
    dual = data.draw(banded(market))
    most, (a, b) = proved_bound(dual, descended(dual)) // dual.unit, dual.ends.T
    paid = np.array([data.draw(st.just(top) | st.integers(0, top)) for top in dual.tops.tolist()])
    while True:
        band, values = np.searchsorted(dual.floors, paid, side="right"), dual.own.copy()
        np.add.at(values, a, dual.weights * (band[b] <= band[a]))
        np.add.at(values, b, dual.weights * (band[a] <= band[b]))
        if (paid <= values).all():
            break
        paid = np.minimum(paid, values)
    assert paid.sum() <= most


@settings(max_examples=examples(60))
@given(modest_markets(), st.integers(2, 12), st.sampled_from([0, Fraction(1, 10**20 + 1)]))
def test_the_bound_holds_where_amounts_are_rounded_up(market, prices, extra):
    values, _ = plain(market)
    market = Market.from_links([(a, b, w + extra) for a, b, w in market.named_links()], values)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(remainder, "MOST_PRICES", prices)
        dual = whole(market)
    assert dual.tops.max() < prices
    assert bound(market, dual, descended(dual)) >= oracle.optimum(*plain(market))


@settings(max_examples=examples(60))
@given(modest_markets(), st.floats(0.6, 1))
def test_the_bound_holds_in_whatever_memory_the_bands_fit(market, part):
    memory = int(part * bytes_needed(whole(market)))
    if dual := fitted(whole(market), memory):
        assert bytes_needed(dual) <= memory
        assert bound(market, dual, descended(dual)) >= oracle.optimum(*plain(market))


def test_with_a_third_of_the_memory_it_keeps_within_it_and_proves_nearly_as_much(monkeypatch):
    monkeypatch.setattr(cooling, "ROUNDS", cooling.ROUNDS[:1])
    market = with_amounts(generate("erdos-renyi", {"n": 150, "p": 0.3}, 1).market, None, (1, 9), 1)
    fine, told = whole(market), []
    list(cooling.lowering(fine, told.append))
    memory = bytes_needed(fine) // 3
    tracemalloc.start()
    try:
        list(cooling.lowering(fitted(fine, memory), told.append))
        assert tracemalloc.get_traced_memory()[1] <= memory
    finally:
        tracemalloc.stop()
    assert told[0] < told[1] < 1.05 * told[0]
    assert fitted(fine, memory // 10) is None


@given(
    st.integers(1, 5).flatmap(
        lambda n: st.lists(
            st.lists(st.integers(-9, 9), min_size=n, max_size=n), min_size=3, max_size=3
        )
    )
)
def test_the_derived_share_is_the_least_that_the_inequality_allows(tables):
    mu, their_mu, theirs = tables
    prices = range(len(mu))
    naive = [
        max(mu[p] * (q <= p) + their_mu[q] * (p <= q) - theirs[q] for q in prices) for p in prices
    ]
    assert proof._least(np.array(mu), np.array([their_mu]), np.array([theirs])).tolist() == [naive]


def test_shares_that_claim_too_little_are_repaired():
    market = example("clique-and-triangle").market
    certificate = Descent(whole(market), lambda: None).certificate()
    certificate.shares[:] = -ONE
    assert bound(market, whole(market), certificate) >= 14


@pytest.mark.slow
def test_it_closes_most_of_the_gap_on_a_real_network():
    market, told = example("les-miserables").market, []
    list(cooling.lowering(whole(market), told.append))
    assert 1020 <= min(told) < (1020 + tight_bound(market)) / 2


def test_groups_are_left_to_the_other_bounds():
    assert whole(generate("cliques", {"k": 20}).market) is None


def test_weights_of_many_digits_get_nearly_the_bound_of_round_ones():
    market = example("les-miserables").market
    fine = Market.from_links((a, b, w * 10**30 + 1) for a, b, w in market.named_links())
    round_, long = (bound(each, whole(each), descended(whole(each))) for each in (market, fine))
    assert not whole(fine).exact
    assert 1020 * 10**30 < long < Fraction(103, 100) * round_ * 10**30


def test_a_search_takes_turns_with_it_and_every_report_holds(monkeypatch):
    monkeypatch.setattr(turns, "DUAL_AFTER", 2)
    monkeypatch.setattr(turns, "DUAL_SHARE", 50)
    monkeypatch.setattr(incumbent, "REPORT_SECONDS", 0)
    market = with_amounts(generate("erdos-renyi", {"n": 60, "p": 0.1}, 1).market, None, (1, 9), 1)
    told, reports = [], []
    monkeypatch.setattr(
        cooling, "proved_bound", lambda *a: told.append(proved_bound(*a)) or told[-1]
    )
    search = incumbent.Incumbent(market, Budget(60, report=reports.append))
    turns.take_turns(search, 100 << 20)
    bounds = [each.upper_bound for each in reports]
    assert told[0] in bounds
    assert bounds == sorted(bounds, reverse=True)
    assert min(bounds) >= search.revenue == search.bound == solve(market).revenue


@pytest.mark.parametrize("extra", [0, 1], ids=["one huge unit", "countless units"])
def test_amounts_beyond_any_float_go_through_every_turn(monkeypatch, extra):
    monkeypatch.setattr(turns, "DUAL_AFTER", 2)
    monkeypatch.setattr(turns, "BEAMS", turns.BEAMS[:1])
    monkeypatch.setattr(pruning, "SHARE", 10**9)
    monkeypatch.setattr(LevelSearch, "_room", lambda *_: 3)
    small = with_amounts(generate("erdos-renyi", {"n": 12, "p": 0.4}, 1).market, None, (1, 9), 1)
    market = Market.from_links((a, b, w * 10**400 + extra) for a, b, w in small.named_links())
    search = incumbent.Incumbent(market, Budget(60))
    turns.take_turns(search, 100 << 20)
    assert search.revenue <= oracle.optimum(*plain(market)) <= search.bound


def test_a_search_that_fills_its_memory_goes_on_lowering_the_bound(monkeypatch):
    monkeypatch.setattr(turns, "BEAMS", ())
    market = with_amounts(generate("erdos-renyi", {"n": 150, "p": 0.04}, 1).market, None, (1, 9), 1)
    search, told = incumbent.Incumbent(market, Budget(120)), []
    turns.take_turns(search, turns.footprint(market) + 2 * bytes_needed(whole(market)))
    list(cooling.lowering(whole(market), told.append))
    assert search.revenue < search.bound <= min(told)
