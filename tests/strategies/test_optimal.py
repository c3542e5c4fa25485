"""Every path of the optimal search against the oracle, cut short at every step."""

import math
import random
from contextlib import suppress
from functools import partial
from itertools import combinations, count, pairwise

import numpy as np
import pytest
from hypothesis import given

import pnc
from pnc.networks import generate
from pnc.strategies import solve_within
from pnc.strategies.search import incumbent as incumbent_module
from pnc.strategies.search import states
from pnc.strategies.search.incumbent import Incumbent, Spent
from pnc.strategies.search.levels import LevelSearch
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.small import is_small, search_small
from pnc.strategies.search.turns import take_turns
from pnc.strategies.strategy import Budget
from tests import oracle
from tests.clock import pause_searches
from tests.markets import grouped_markets, markets, plain


def levels(incumbent, memory=1 << 24):
    for _ in LevelSearch(incumbent, Ranking(incumbent.market, incumbent.check), memory).run():
        pass


PATHS = {
    "small": lambda incumbent: search_small(incumbent, math.inf),
    "levels": levels,
    "turns": lambda incumbent: take_turns(incumbent, 1 << 24),
}


# Heaviest weights that put the top value either side of 8, 16, 32 and 64 bits.
WIDTHS = [1, 40, 70, 10_000, 20_000, 2**29, 2**31, 2**54, 2**61, 2**70]


def crowd(people, links, heaviest, seed=0):
    dice, names = random.Random(seed), [f"c{each}" for each in range(people)]
    pairs = dice.sample(list(combinations(names, 2)), links)
    values = {name: dice.randint(0, heaviest * (seed % 2)) for name in names}
    return pnc.Market.from_links([(*pair, dice.randint(1, heaviest)) for pair in pairs], values)


def finished(market, path):
    incumbent = Incumbent(market, Budget(math.inf))
    path(incumbent)
    return incumbent


def check_every_step(market, network, path):
    optimum, bounds = oracle.optimum(*network), []
    for steps in count():
        incumbent = Incumbent(market, Budget(math.inf, steps))
        with suppress(Spent):
            path(incumbent)
        plan = incumbent.plan()
        assert oracle.revenue(*network, plan.prices) == market.amount(incumbent.revenue) <= optimum
        assert optimum <= plan.upper_bound
        bounds.append(plan.upper_bound)
        if incumbent.proved:
            break
    assert all(a >= b for a, b in pairwise(bounds))


@pytest.mark.parametrize("path", PATHS)
@given(markets(most=9))
def test_the_bound_holds_at_every_step(path, market):
    check_every_step(market, plain(market), PATHS[path])


@pytest.mark.parametrize("path", PATHS)
@given(grouped_markets(most=6))
def test_the_bound_holds_at_every_step_in_groups(path, pair):
    check_every_step(pair[0], plain(pair[1]), PATHS[path])


@pytest.mark.parametrize("path", PATHS)
@pytest.mark.parametrize("heaviest", WIDTHS)
@pytest.mark.parametrize("seed", range(3))
def test_sums_do_not_overflow_at_any_width_of_number(path, heaviest, seed):
    market = crowd(14, 40, heaviest, seed)
    check_every_step(market, plain(market), PATHS[path])


@pytest.mark.parametrize("people", [70, 140])
@pytest.mark.parametrize("heaviest", [1, 3])
def test_the_level_search_agrees_with_the_plain_search_past_one_word_of_consumers(people, heaviest):
    market = crowd(people, 2 * people, heaviest)
    by_levels, searched = (finished(market, PATHS[path]) for path in ("levels", "small"))
    assert by_levels.proved and searched.proved
    assert by_levels.revenue == searched.revenue == oracle.revenue(*plain(market), by_levels.prices)


@pytest.mark.parametrize("heaviest", [9, 10**6])
def test_a_level_search_that_runs_out_of_memory_claims_no_proof(heaviest):
    market = crowd(40, 120, heaviest)
    optimum = finished(market, PATHS["small"]).revenue
    cramped = [finished(market, partial(levels, memory=1 << bits)) for bits in range(8, 24)]
    assert all(each.revenue <= optimum <= each.bound for each in cramped)
    assert not cramped[0].proved and cramped[-1].proved


def test_colliding_hashes_lose_no_set(monkeypatch):
    market = crowd(14, 40, 9)
    monkeypatch.setattr(states, "hashes", lambda keys: np.zeros(len(keys), dtype=np.uint64))
    check_every_step(market, plain(market), levels)


def test_a_stopped_search_keeps_its_best_and_its_reports_close_in(monkeypatch):
    monkeypatch.setattr(incumbent_module, "REPORT_SECONDS", 0)
    market, reports = crowd(300, 1500, 10), []
    budget = Budget(math.inf, report=reports.append, stopped=lambda: reports[-1].expanded > 20_000)
    solution = solve_within(market, "optimal", budget)
    assert not solution.proved_optimal
    assert reports[0].revenue == max(pnc.solve(market, n).revenue for n in ("greedy", "single"))
    assert reports[0].revenue < solution.revenue == reports[-1].revenue
    assert reports[0].upper_bound > solution.upper_bound == reports[-1].upper_bound
    for before, after in pairwise(reports):
        assert before.revenue <= after.revenue <= after.upper_bound <= before.upper_bound


@pytest.mark.parametrize("strategy", ["lookahead", "optimal"])
@given(markets(most=9))
def test_even_without_time_nothing_trails_greedy_or_single(strategy, market):
    network = plain(market)
    rivals = oracle.greedy(*network), [oracle.single(*network)]
    earned = pnc.solve(market, strategy, seconds=0).revenue
    assert all(earned >= oracle.revenue(*network, prices) for prices in rivals)


@given(markets(most=9))
def test_a_pause_does_not_cost_a_small_market_its_proof(market):
    with pytest.MonkeyPatch.context() as monkeypatch:
        pause_searches(monkeypatch)
        best = pnc.solve(market, seconds=0.25)
    assert best.revenue == best.upper_bound == oracle.optimum(*plain(market))


def test_a_pause_ends_the_search_once_the_plain_search_is_over(monkeypatch):
    pause_searches(monkeypatch)
    market = crowd(100, 600, 100)
    assert is_small(market)
    assert not pnc.solve(market, seconds=60).proved_optimal


def test_the_plain_search_is_skipped_without_time_and_can_be_stopped():
    market = crowd(14, 40, 9)
    for budget in Budget(0), Budget(60, stopped=lambda: True):
        assert not solve_within(market, "optimal", budget).proved_optimal


def test_lookahead_sees_through_the_trap_set_for_greedy():
    market = generate("greedy-trap", {"k": 6}).market
    assert pnc.solve(market, "greedy").revenue == 6 * 7
    assert pnc.solve(market, "lookahead").revenue == 6 * 13
