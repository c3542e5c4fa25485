"""The map as the browser reads it, against the oracle."""

import json
from fractions import Fraction
from pathlib import Path

from hypothesis import example, given, settings

import pnc
from pnc.analysis import sale_map
from pnc.model.amounts import format_amount
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.explain.levels import mapped_levels
from pnc.views.graph import graph_data
from tests import oracle
from tests.analysis import naive
from tests.effort import examples
from tests.markets import plain

AWKWARD = pnc.Market.from_links([("a", "b", "1e400"), ("b", "c", "0.125"), ("c", "d", "2/3")])


@settings(max_examples=examples(25))
@example((AWKWARD, plain(AWKWARD)))
@given(naive.cases)
def test_every_total_and_value_is_the_oracles(node, case):
    market, network = case
    levels = mapped_levels(market, (), sale_map(market), NO_STORY)
    data = json.dumps({"graph": graph_data(Scenario(market)), "levels": levels})
    shown = json.loads(node(Path(__file__).with_name("sale-map.js"), given=data))
    paths = [tuple(map(Fraction, each["path"])) for each in shown]
    assert [(), *paths] == list(naive.sequences(network))
    assert len({(each["column"], each["row"]) for each in shown}) == len(shown)
    for prices, each in zip(paths, shown, strict=True):
        assert each["least"] == each["most"] == format_amount(naive.best_total(network, prices))
        worth = oracle.worth(*network, naive.waiting_after(network, prices))
        nodes = zip(market.names, each["states"], each["texts"], strict=True)
        assert {name: Fraction(text) for name, state, text in nodes if not state} == {
            name.partition(".")[0]: value for name, value in worth.items()
        }
