"""What the stage is told, against the oracle."""

import re
from fractions import Fraction
from unittest.mock import Mock

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.layout import part
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views import narration, runs
from pnc.views.graph import graph_data
from pnc.views.runs import run_data
from pnc.words import figure
from tests import oracle
from tests.markets import huge, markets, plain, thirds

SIX = example("clique-and-triangle").market
price_lists = st.lists(thirds | huge, min_size=1, max_size=4)


def told(market, prices):
    return run_data(pnc.simulate(market, prices), "own", "", NO_STORY)


@given(markets(), price_lists)
def test_replaying_the_data_gives_the_true_buyers_and_values(market, prices):
    nodes = graph_data(Scenario(market))["nodes"]
    shown = {node["label"]: Fraction(node["worth"]) for node in nodes}
    data = told(market, prices)
    for each, buyers in zip(data["rounds"], oracle.play(*plain(market), prices), strict=True):
        assert {nodes[place]["label"] for place in each["buyers"]} == buyers
        shown = {name: value for name, value in shown.items() if name not in buyers}
        shown |= {nodes[place]["label"]: Fraction(value) for place, value, _ in each["falls"]}
        assert shown == oracle.worth(*plain(market), set(shown))
    assert Fraction(data["rounds"][-1]["total"]) == oracle.revenue(*plain(market), prices)


@pytest.mark.parametrize(
    ("market", "prices", "said"),
    [
        (SIX, "9", "Nobody buys at 9: the most anyone would pay is 5. Nothing changes."),
        (SIX, "1, 1", "Nobody buys: everyone owns the product already."),
        (SIX, "5", "B, C, D, E and F would each pay 1 less, because a friend now has it."),
        (
            example("path-of-three").market,
            "2, 0",
            "A and C get it free, and the seller earns nothing",
        ),
        (
            SIX,
            "5, 0",
            "get it free, and the seller earns nothing more. B, C and D would have paid 2.",
        ),
        (example("friends-and-rivals").market, "10", "A, C and D would pay between 1 and 4 less"),
        (example("karate").market, "48", "17 people would pay between 1 and 5 less"),
        (
            pnc.from_networkx(nx.star_graph(40)),
            "1",
            "#0, #1 and 39 others buy at 1, which earns 41 × 1 = 41.",
        ),
        (pnc.Market.from_groups({"Fans": (5000, 2)}, []), "2", "Fans (5,000 people) buy"),
    ],
)
def test_narration(market, prices, said):
    assert said in " ".join(told(market, prices)["rounds"][-1]["says"])


@given(markets(), price_lists)
def test_the_losses_that_are_told_are_the_true_ones(market, prices):
    values, links = plain(market)
    waiting = set(values)
    rounds = zip(told(market, prices)["rounds"], oracle.play(values, links, prices), strict=True)
    for each, buyers in rounds:
        before = oracle.worth(values, links, waiting)
        after = oracle.worth(values, links, waiting := waiting - buyers)
        losses = {before[name] - after[name] for name in waiting} - {0}
        stated = re.findall(r"(?:pay|between|and) (\d\S*)(?= less| and \d)", each["says"][2])
        expected = losses if len(losses) <= narration.MOST_FALLS else {min(losses), max(losses)}
        assert sorted(stated) == sorted(map(figure, expected))
        bought = [
            oracle.worth(values, links, {name, buyer})[name] > values[name]
            for name in waiting
            for buyer in buyers
        ]
        hurt = sum(before[name] > after[name] for name in waiting)
        assert ("friends of theirs" in each["says"][2]) == (sum(bought) > hurt)


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({}, "who lacks the product."),
        ({"A": 2, "B": 2}, "an intrinsic value of 2, which never falls."),
        ({"B": 3}, "such as 3 for B."),
    ],
)
def test_the_opening_tells_of_intrinsic_values(values, said):
    assert narration.opening(pnc.Market.from_links(["AB"], values), NO_STORY).endswith(said)


@pytest.mark.parametrize(
    ("strategy", "name", "place", "reason"),
    [
        ("greedy", "karate", 0, "The greedy seller asks 48, the most that anyone would pay."),
        ("greedy", "karate", -1, "Nobody who is left would pay anything, so the price drops to 0."),
        ("optimal", "clique-and-triangle", 0, "asks 3, less than some would pay"),
        ("single", "clique-and-triangle", 0, "asks 3, the price that earns most"),
    ],
)
def test_a_strategy_gives_its_reason_for_a_price(strategy, name, place, reason):
    run = pnc.solve(example(name).market, strategy).run
    assert reason in run_data(run, strategy, "", NO_STORY)["rounds"][place]["says"][0]


def test_past_the_drawing_limits_the_figures_stay_whole(monkeypatch):
    monkeypatch.setattr(part, "DRAWN_CONSUMERS", 10)
    monkeypatch.setattr(runs, "DRAWN_ROUNDS", 3)
    scenario = example("karate")
    assert "the 10 of 34 people" in graph_data(scenario)["partial"]
    prices = oracle.greedy(*plain(scenario.market))
    rounds = told(scenario.market, prices)["rounds"]
    assert (len(rounds), sum(int(each["sold"]) for each in rounds)) == (3, 34)
    assert int(rounds[-1]["total"]) == oracle.revenue(*plain(scenario.market), prices)


@pytest.mark.parametrize("count", [2, 3, 4, 8])
def test_rounds_shown_as_one_add_up_to_those_rounds_with_one_fall_each(monkeypatch, count):
    monkeypatch.setattr(part, "DRAWN_CONSUMERS", 20)
    market = example("karate").market
    prices = oracle.greedy(*plain(market))[:count]
    whole = told(market, prices)
    monkeypatch.setattr(runs, "DRAWN_ROUNDS", 3)
    narrated = Mock(wraps=narration.happen)
    monkeypatch.setattr(narration, "happen", narrated)
    short = told(market, prices)
    assert narrated.call_count <= 3
    if count <= 3:
        assert short == whole
        return
    *first, last = short["rounds"]
    rest = whole["rounds"][2:]
    assert (first, short["closing"]) == (whole["rounds"][:2], whole["closing"])
    assert last["buyers"] == [place for each in rest for place in each["buyers"]]
    assert last["paid"] == {str(at): each["price"] for each in rest for at in each["buyers"]}
    latest = {fall[0]: fall for each in rest for fall in each["falls"]}
    assert last["falls"] == sorted(latest.values())
