"""Next prices, few prices and reviews: exact on a map, and honest without one."""

import math
import pickle
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc import analysis
from pnc.analysis import few_prices, mapping
from pnc.networks import example
from tests import oracle
from tests.analysis import naive

SIX = example("clique-and-triangle").market
HARD = Path(__file__).parents[2] / "benchmarks" / "markets" / "weighted-er-500.csv"
budgets = st.sampled_from([0, math.inf])


@contextmanager
def without_maps():
    with patch.object(mapping, "MAP_WORK", 0):
        yield


def best_with(network, count):
    short = (each for each in naive.sequences(network) if len(each) <= count)
    return max(oracle.revenue(*network, each) for each in short)


def assert_true_outlook(outlook, network, prices):
    assert (outlook.after, outlook.earned) == (tuple(prices), oracle.revenue(*network, prices))
    assert [each.price for each in outlook.choices] == naive.sensible(network, prices)
    buyers = set()
    for choice in outlook.choices:
        longer = [*prices, choice.price]
        bought = oracle.play(*network, longer)[-1]
        assert buyers.isdisjoint(choice.marginal)
        buyers.update(choice.marginal)
        assert buyers == naive.groups(bought)
        assert (choice.sold, choice.revenue) == (len(bought), choice.price * len(bought))
        assert choice.best_total <= naive.best_total(network, longer) <= choice.upper_bound
        assert choice.best_total <= outlook.best.revenue
    best = outlook.best
    assert best.prices[: len(prices)] == tuple(prices)
    assert oracle.revenue(*network, best.prices) == best.revenue
    assert best.revenue <= naive.best_total(network, prices) <= best.upper_bound


def assert_true_explanation(found, network, prices):
    assert_true_outlook(found.outlook, network, prices)
    assert found.optimum <= oracle.optimum(*network) <= found.upper_bound
    assert oracle.revenue(*network, found.best.prices) == found.optimum
    assert bool(found.optimal_sequences) == found.proved
    assert set(found.optimal_sequences) <= set(naive.sequences(network))
    for each in found.by_count:
        assert len(each.prices) <= each.count
        assert oracle.revenue(*network, each.prices) == each.revenue
        assert each.revenue <= best_with(network, each.count) <= each.upper_bound
    assert all(a.count < b.count and a.revenue <= b.revenue for a, b in pairwise(found.by_count))
    reached = [each.revenue for each in found.by_count if each.revenue >= found.optimum]
    assert reached == ([found.optimum] if found.optimum else [])


@given(naive.sales())
def test_an_explanation_from_the_map_is_exact(sale):
    market, network, prices = sale
    found = pnc.explain(market, prices, seconds=0)
    assert_true_explanation(found, network, prices)
    assert all(each.proved for each in (found, *found.next_prices, *found.by_count))
    assert [each.count for each in found.by_count] == list(range(1, len(found.by_count) + 1))
    assert found.optimal_count == len(found.optimal_sequences)
    (outlook,) = analysis.choosing(market, prices)
    assert_true_outlook(outlook, network, prices)
    assert outlook.best.proved


@given(naive.sales(), budgets, st.sampled_from([1, 2, 200]))
def test_without_a_map_every_interval_holds_the_truth(sale, seconds, width):
    market, network, prices = sale
    with without_maps(), patch.object(few_prices, "WIDEST", width):
        for found in analysis.explaining(market, prices, seconds):
            assert_true_explanation(found, network, prices)
            assert found.optimal_count is None
        for outlook in analysis.choosing(market, prices, seconds):
            assert_true_outlook(outlook, network, prices)
    if seconds:
        assert all(each.proved for each in (found, *found.next_prices, *outlook.choices))


def assert_true_review(review, network, prices):
    reach = [naive.best_total(network, prices[:count]) for count in range(len(prices) + 1)]
    assert review.revenue == oracle.revenue(*network, prices)
    assert review.optimum.least <= reach[0] <= review.optimum.most
    assert review.within_reach.least <= reach[-1] <= review.within_reach.most
    assert [each.price for each in review.verdicts] == prices
    for count, verdict in enumerate(review.verdicts):
        assert verdict.cost <= reach[count] - reach[count + 1] <= verdict.cost_at_most
        assert (verdict.better is not None) == (verdict.cost > 0)
        if verdict.better is not None:
            instead = naive.best_total(network, [*prices[:count], verdict.better])
            assert instead >= verdict.before.least > reach[count + 1]


@given(naive.sales())
def test_a_review_from_the_map_is_exact(sale):
    market, network, prices = sale
    review = analysis.review(market, prices, seconds=0)
    assert_true_review(review, network, prices)
    assert all(each.proved for each in (review.optimum, review.within_reach, *review.verdicts))


@given(naive.sales(), budgets)
def test_without_a_map_a_review_blames_only_what_is_proved(sale, seconds):
    market, network, prices = sale
    with without_maps():
        for review in analysis.reviewing(market, prices, seconds):
            assert_true_review(review, network, prices)
    assert not seconds or all(each.proved for each in review.verdicts)


def test_a_review_of_a_greedy_start_and_a_careless_end():
    review = analysis.review(SIX, "5, 9, 1.5")
    assert [(each.cost, each.better) for each in review.verdicts] == [(1, 3), (0, None), (1.5, 2)]
    assert (review.revenue, review.within_reach.least, review.optimum.least) == (9.5, 11.5, 14)


@pytest.mark.parametrize(
    ("name", "firsts", "count", "by_count"),
    [
        ("clique-and-triangle", {5: 13, 3: 14, 2: 12}, 1, [12, 14]),
        ("karate", {48: 259, 42: 253, 38: 250}, 2, [208, 217, 243, 250, 253, 259]),
        (
            "les-miserables",
            {158: 1020, 104: 971, 91: 942},
            2,
            [624, 822, 909, 962, 998, 1007, 1013],
        ),
    ],
)
def test_the_classroom_figures(name, firsts, count, by_count):
    found = pnc.explain(example(name).market)
    assert {each.price: each.best_total for each in found.next_prices[:3]} == firsts
    assert found.optimal_count == count
    assert [each.revenue for each in found.by_count[:7]] == by_count


def test_karates_optimal_sequences():
    assert pnc.explain(example("karate").market).optimal_sequences == (
        (48, 42, 33, 25, 11, 3),
        (48, 42, 33, 25, 10, 3),
    )


def test_the_beam_stays_near_the_map_on_les_miserables():
    market = example("les-miserables").market
    exact = pnc.explain(market)
    found = list(few_prices.searched_by_count(market, exact.best, math.inf))
    for guess, truth in zip(found, exact.by_count, strict=False):
        assert 0.98 * truth.revenue <= guess.revenue <= truth.revenue <= guess.upper_bound
    assert found[-1].revenue == exact.optimum


def test_a_hard_network_is_never_called_solved():
    market = pnc.read(HARD, value_column="none")
    assert analysis.sale_map(market) is None
    found = pnc.explain(market, seconds=0)
    assert (found.proved, found.optimal_count, found.optimal_sequences) == (False, None, ())
    assert found.by_count[0].revenue == pnc.solve(market, "single").revenue
    assert pnc.simulate(market, found.best.prices).revenue == found.optimum < found.upper_bound


@pytest.mark.parametrize(
    ("work", "arguments"),
    [
        (analysis.explaining, ()),
        (analysis.choosing, ("5",)),
        (analysis.reviewing, ("5 1",)),
        (analysis.varying_weight, ("E", "F")),
        (analysis.varying_value, ("E",)),
        (analysis.removing_links, ()),
        (analysis.removing_consumers, ()),
    ],
)
def test_long_work_and_its_results_can_cross_to_another_process(work, arguments):
    sent, given = pickle.loads(pickle.dumps((work, (SIX, *arguments))))
    assert pickle.loads(pickle.dumps(list(sent(*given)))) == list(work(SIX, *arguments)) != []
    with pytest.raises(pnc.PncError, match="must be 0 or more"):
        list(work(SIX, *arguments, seconds=-1))


def test_an_empty_market_has_nothing_to_explain():
    found = pnc.explain(pnc.Market.from_links([]), "1")
    assert (found.optimum, found.proved, found.next_prices, found.by_count) == (0, True, (), ())
