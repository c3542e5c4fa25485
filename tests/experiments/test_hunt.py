import math
import pickle
from fractions import Fraction

import numpy as np
import pytest

import pnc
from pnc.experiments import KINDS, hunt, hunting
from pnc.strategies import optimal
from pnc.strategies.strategy import Budget
from tests import oracle
from tests.clock import pause_searches
from tests.markets import plain


def better_of_two(market):
    solutions = [pnc.solve(market, name) for name in ("greedy", "single")]
    return max(solutions, key=lambda each: each.revenue).prices


@pytest.mark.parametrize(
    ("strategy", "ratio"),
    [("greedy", Fraction(9, 5)), ("single", Fraction(10, 7)), (better_of_two, Fraction(5, 4))],
)
def test_the_worst_cases_of_up_to_seven_are_found(strategy, ratio):
    reports = list(hunt(strategy))
    last = reports[-1]
    assert (last.worst.ratio, last.stage, last.complete) == (ratio, "done", True)
    ratios = [report.worst.ratio for report in reports if report.is_new]
    assert ratios == sorted(set(ratios))
    assert ratios[-1] == ratio
    assert pickle.loads(pickle.dumps(last)) == last


@pytest.mark.parametrize("kind", KINDS)
def test_local_search_goes_further_within_its_class_and_shrinks_its_find(kind):
    most, beaten = (8, Fraction(10, 7)) if kind == "unweighted" else (5, Fraction(4, 3))
    *_, last = hunt("single", kind, most + (kind == "unweighted"), seconds=math.inf, steps=1500)
    market = last.worst.market

    def ratio(network):
        return oracle.optimum(*network) / oracle.revenue(*network, [oracle.single(*network)])

    assert not last.complete
    assert last.worst.ratio == ratio(plain(market)) > beaten
    assert KINDS[kind].has_weights or market.is_unweighted
    assert KINDS[kind].has_values or not market.total_intrinsic
    for person in range(market.consumers):
        smaller = market.keeping(np.arange(market.consumers) != person)
        assert not pnc.paper_bound(smaller) or ratio(plain(smaller)) < last.worst.ratio


def test_a_seed_and_steps_repeat_a_hunt_even_on_a_machine_that_pauses(monkeypatch):
    first = list(hunt("greedy", "with-values", 4, seconds=math.inf, steps=300))
    pause_searches(monkeypatch)
    monkeypatch.setattr(optimal, "SMALL_EFFORT", -1)  # so that the timed searches do the proving
    assert list(hunt("greedy", "with-values", 4, seconds=math.inf, steps=300)) == first
    assert max(report.worst.market.consumers for report in first) <= 4


def test_earning_nothing_ends_the_hunt():
    *_, last = hunt(lambda market: [], "weighted", 4, seconds=math.inf)
    assert (last.worst.ratio, last.worst.market.consumers) == (math.inf, 2)


def test_a_strategy_that_never_applies_has_no_find():
    *_, last = hunt("erdos-renyi", "weighted", 2)
    assert (last.worst, last.stage) == (None, "done")


def test_unproved_optima_do_not_count(monkeypatch):
    monkeypatch.setattr(hunting, "_PROOF", Budget(math.inf, steps=0))
    *_, last = hunt("greedy", consumers=6)
    assert not last.complete
    assert last.worst.optimum == oracle.optimum(*plain(last.worst.market))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["best"], "no strategy"),
        (["greedy", "odd"], "no class"),
        (["greedy", "weighted", 99], "1 to 26"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(arguments, words):
    with pytest.raises(pnc.PncError, match=words):
        hunt(*arguments)
