"""The drawn bars, read back through their own axis, against the amounts."""

import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pnc
from pnc.networks import EXAMPLES, example
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views import runs
from pnc.views.graph import graph_data
from tests import oracle
from tests.effort import examples
from tests.markets import huge, markets, plain, thirds

ROOM = {"width": 320, "height": 240, "size": 12.5}


def charts(node, run):
    graph = graph_data(Scenario(run.market))
    data = {"graph": graph, "run": runs.run_data(run, "own", "", NO_STORY), "room": ROOM}
    return json.loads(node(Path(__file__).with_name("bars.js"), given=json.dumps(data)))


def pixels(chart, amount):
    """The height of an amount, as a viewer would read it off the axis."""
    tick = chart["ticks"][-1]
    return float(Fraction(amount) / Fraction(tick["text"])) * (chart["floor"] - tick["y"])


def near(expected):
    return pytest.approx(expected, rel=1e-4, abs=1e-6)


def check_area_is_revenue(chart, revenue, people):
    area = sum(box["w"] * box["h"] for box in chart["takings"])
    assert area == near(chart["plot"]["w"] * pixels(chart, Fraction(revenue) / people))


@settings(max_examples=examples(30), deadline=None)
@given(markets(), st.lists(thirds | huge, min_size=1, max_size=4))
def test_height_is_value_and_area_is_revenue(node, market, prices):
    values, links = plain(market)
    steps = charts(node, pnc.simulate(market, prices))
    for rounds, chart in enumerate(steps[::3]):
        assert (chart["ticks"], chart["plot"]) == (steps[0]["ticks"], steps[0]["plot"])
        for tick in chart["ticks"]:
            assert chart["floor"] - tick["y"] == near(pixels(chart, tick["text"]))
        owners = set().union(*oracle.play(values, links, prices[:rounds]))
        heights = {market.names[bar["node"]]: bar["h"] for bar in chart["bars"]}
        for name, value in oracle.worth(values, links, set(values) - owners).items():
            assert heights[name] == near(pixels(chart, value))
        revenue = oracle.revenue(values, links, prices[:rounds])
        check_area_is_revenue(chart, revenue, len(values) or 1)
        if rounds and not chart["price"]["offScale"]:
            assert chart["floor"] - chart["price"]["y"] == near(pixels(chart, prices[rounds - 1]))


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_one_scale_for_all_strategies(node, name):
    market, scales = example(name).market, []
    for strategy in ("greedy", "single"):
        run = pnc.solve(market, strategy).run
        steps = charts(node, run)
        check_area_is_revenue(steps[-1], run.revenue, market.consumers)
        scales += [(chart["ticks"], chart["plot"]) for chart in steps]
        for chart in steps:
            assert all(bar["y"] >= chart["plot"]["y"] - 1e-6 for bar in chart["bars"])
            if frame := (chart["inset"] or {}).get("frame"):
                under = [bar for bar in chart["bars"] if bar["x"] + bar["w"] > frame["x"]]
                assert all(bar["y"] > frame["y"] + frame["h"] for bar in under)
    assert all(scale == scales[0] for scale in scales)


def test_amounts_beyond_a_double_are_drawn_truly(node):
    market = pnc.Market.from_groups({"few": (10**400, 10**400), "many": (3 * 10**400, 1)}, [])
    run = pnc.simulate(market, [10**400])
    last = charts(node, run)[-1]
    check_area_is_revenue(last, run.revenue, market.consumers)
    assert last["takings"][0]["w"] == near(last["plot"]["w"] / 4)


def test_rounds_shown_as_one_keep_their_own_prices(node, monkeypatch):
    monkeypatch.setattr(runs, "DRAWN_ROUNDS", 3)
    run = pnc.solve(example("karate").market, "greedy").run
    check_area_is_revenue(charts(node, run)[-1], run.revenue, 34)


def test_values_too_low_to_see_get_a_close_up_with_its_own_axis(node):
    market = pnc.Market.from_links([], {"rich": 10**6, "b": 4, "c": 3, "d": 2, "e": 1})
    steps = charts(node, pnc.simulate(market, [10**6, 3]))
    inset = steps[4]["inset"]
    assert steps[0]["inset"] is None
    assert [bar["h"] for bar in inset["bars"]] == near([pixels(inset, v) for v in (4, 3, 2, 1)])
    assert inset["floor"] - inset["priceY"] == near(pixels(inset, 3))
