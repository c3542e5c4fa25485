"""The ceiling for each next price, which the level search screens its states with."""

from functools import partial

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from pnc import Market
from pnc.strategies.search import screening
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.states import States
from pnc.strategies.search.window import Window
from tests import oracle
from tests.effort import examples
from tests.markets import grouped_markets, markets, plain
from tests.strategies.test_optimal import PATHS, check_every_step, crowd, finished, levels

# Heaviest weights that put the top value, or its square, either side of each width of number.
WIDTHS = [1, 2, 4, 40, 70, 10_000, 20_000, 2**22, 2**24, 2**70]
crowds = st.builds(
    crowd, st.just(9), st.integers(6, 30), st.sampled_from(WIDTHS), st.integers(0, 999)
)
ordinary = (markets(most=8) | crowds).map(lambda market: (market, market))
pairs = ordinary | grouped_markets(most=6)
# A and B share a band. The best prices sell to B, and keep A back to buy with C.
SHARED_BAND = Market.from_links([("A", "C", 900)], {"A": 98, "B": 1000})


@pytest.fixture(scope="module", autouse=True, params=[2, screening.BANDS])
def screening_every_state(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(screening, "COST", 0)
        patch.setattr(screening, "BANDS", request.param)
        yield


@settings(max_examples=examples(60))
@given(pairs)
def test_the_bound_holds_at_every_step(pair):
    check_every_step(pair[0], plain(pair[1]), levels)


@settings(max_examples=examples(60))
@given(crowds, st.integers(8, 13))
def test_and_when_states_are_dropped_for_lack_of_memory(market, bits):
    cramped = finished(market, partial(levels, memory=1 << bits))
    assert cramped.revenue <= oracle.optimum(*plain(market)) <= cramped.bound


@settings(max_examples=examples(150))
@given(pairs.filter(lambda pair: 0 < pair[0].top_value < 2**26))
@example((SHARED_BAND, SHARED_BAND))
def test_no_first_price_leads_to_more_than_the_ceiling_of_its_band(pair):
    market, (values, links) = pair[0], plain(pair[1])
    ranking = Ranking(market, lambda: None)
    whole = Window(ranking, len(market.names), np.zeros(0, np.uint64))
    weight = int(market.total_weight * market.scale)
    score = int(market.total_intrinsic * market.scale) + weight
    amounts = np.array([[score], [weight], [score + weight], [market.top_value], [0], [0]])
    ceilings, lowest = screening.band_ceilings(whole, States(np.zeros((1, 0), np.uint64), *amounts))
    now = oracle.worth(values, links, set(values))
    for price in set(now.values()) - {0}:
        left = {name: values[name] for name in values if now[name] < price}
        best = price * (len(values) - len(left)) + oracle.optimum(left, links)
        band = np.searchsorted(lowest, int(price * market.scale), side="right") - 1
        assert best <= market.amount(ceilings[band, 0])


@pytest.mark.parametrize("heaviest", [3, 1000])
def test_screening_leaves_fewer_states_to_expand_and_the_same_optimum(heaviest, monkeypatch):
    market = crowd(40, 110, heaviest, seed=1)
    monkeypatch.setattr(screening, "BANDS", 96)
    screened = finished(market, levels)
    monkeypatch.setattr(screening, "COST", 10**9)
    unscreened = finished(market, levels)
    assert screened.proved and screened.revenue == finished(market, PATHS["small"]).revenue
    assert screened.expanded < unscreened.expanded
