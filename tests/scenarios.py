"""Hypothesis scenarios, with awkward names and every field filled."""

from dataclasses import replace

from hypothesis import strategies as st

from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import STRATEGIES
from tests.markets import grouped_markets, huge, markets, thirds

names = st.text(min_size=1, max_size=6) | st.sampled_from(["007", "7", "a b", '"', "=", "#1"])


@st.composite
def named_markets(draw, source=None):
    market = draw(markets() if source is None else source)
    count = len(market.names)
    return replace(
        market, names=tuple(draw(st.lists(names, min_size=count, max_size=count, unique=True)))
    )


@st.composite
def scenarios(draw):
    market = draw(named_markets(markets() | grouped_markets().map(lambda pair: pair[0])))
    spot = st.tuples(*[st.integers(-(10**7), 10**7)] * 2)
    prices = st.lists(thirds | huge, max_size=3).map(tuple)
    strategy = st.sampled_from([*STRATEGIES, OWN, SELLER])
    return Scenario(
        market,
        title=draw(st.text(max_size=8)),
        positions=draw(st.none() | st.tuples(*[spot] * len(market.names))),
        strategy=draw(strategy),
        versus=draw(st.none() | strategy),
        prices=draw(prices),
        found=draw(prices),
        step=draw(st.integers(0, 9)),
    )
