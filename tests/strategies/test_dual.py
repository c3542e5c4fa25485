"""The dual bound, and the check in integers that it rests on."""

import itertools
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import Market, solve, tight_bound
from pnc.networks import example, generate, with_amounts
from pnc.strategies.dual import cooling, proof
from pnc.strategies.dual.descent import Descent, bytes_needed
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


def corrupt(certificate, data):
    for _ in range(data.draw(st.integers(1, 6))):
        table = data.draw(st.sampled_from(certificate))
        junk = (
            st.floats(width=32) | st.floats(-3, 3)
            if table.dtype.kind == "f"
            else st.integers(-9, 999)
        )
        table[data.draw(st.slices(len(table)))] = data.draw(junk)


def bound(market, certificate):
    return market.amount(proved_bound(whole(market), certificate))


@settings(max_examples=examples(150))
@given(modest_markets(), st.integers(0, 60), st.sampled_from([0.3, 0.05, 0.002]))
def test_the_bound_holds_wherever_the_descent_is_stopped(market, batches, smoothing):
    descent = Descent(whole(market), lambda: None)
    passes = (descent.one_pass(smoothing) for _ in itertools.count())
    list(itertools.islice(itertools.chain.from_iterable(passes), batches))
    assert bound(market, descent.certificate()) >= oracle.optimum(*plain(market))


@settings(max_examples=examples(150))
@given(modest_markets(), st.data())
def test_a_corrupted_certificate_still_proves_only_what_is_true(market, data):
    descent = Descent(whole(market), lambda: None)
    for smoothing in np.geomspace(0.3, 0.01, 12).tolist():
        list(descent.one_pass(smoothing))
    certificate = descent.certificate()
    corrupt(certificate, data)
    assert bound(market, certificate) >= oracle.optimum(*plain(market))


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
    assert bound(market, certificate) >= 14


@pytest.mark.slow
def test_it_closes_most_of_the_gap_on_a_real_network():
    market, told = example("les-miserables").market, []
    list(cooling.lowering(whole(market), told.append))
    assert 1020 <= min(told) < (1020 + tight_bound(market)) / 2


def test_groups_and_fine_prices_are_left_to_the_other_bounds():
    grouped = generate("cliques", {"k": 20}).market
    fine = Market.from_links([("A", "B", 1), ("B", "C", 10**9)])
    assert whole(grouped) is whole(fine) is None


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
    turns.take_turns(search, turns.footprint(market) + int(1.5 * bytes_needed(whole(market))))
    list(cooling.lowering(whole(market), told.append))
    assert search.revenue < search.bound <= min(told)
