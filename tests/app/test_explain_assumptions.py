"""Is it realistic? Explain's questions about regret, patience, cost and a seller who is wrong."""

from fractions import Fraction
from itertools import pairwise

import pytest

import pnc
from pnc.analysis import best_profit
from pnc.app.explain.actions import show_topic
from pnc.app.explain.assumptions import TOPICS, assume
from pnc.app.shared.opening import open_example
from pnc.networks import example
from pnc.story import story_from
from tests.app.browser import Tab, new_server
from tests.app.test_explain import holding, shared, shown


def answer(tab):
    return shown(tab)["assumption"]


def totals(tab):
    return [each["revenue"] for each in answer(tab)["sale"]["totals"]]


def points(chart):
    return {each["amount"]["text"]: each["revenues"][0]["text"] for each in chart["points"]}


def test_regret_labels_every_owner_and_nobody_else():
    tab = Tab("/explain?part=regret")
    assert totals(tab) == ["14", "0"] and answer(tab)["says"].startswith("All 6 people that bought")
    tab.do(assume({"prices": "single"}))
    sale = answer(tab)["sale"]
    assert sale["owners"] == [True] * 4 + [False] * 2 and sale["amounts"] == [*"333311"]
    assert {each["node"]: " ".join(each["lines"]) for each in sale["notes"]} == {
        0: "paid 3, now worth 2",
        **dict.fromkeys((1, 2, 3), "paid 3, now worth 0"),
    }
    tab.do(assume({"prices": "4"}))
    assert answer(tab)["says"].startswith("The one person that bought does not regret it.")


@pytest.mark.parametrize(
    ("prices", "keys"),
    [("3+1", ["Squares", "Red"]), ("4", ["Squares", "Circles"]), ("9", ["Circles"])],
)
def test_the_key_explains_only_what_is_drawn(prices, keys):
    key = answer(Tab(f"/explain?part=regret&prices={prices}"))["sale"]["key"]
    assert [each for each in ("Squares", "Circles", "Red") if each in key] == keys


def test_patience_starts_with_prices_that_somebody_would_wait_for():
    tab = Tab("/explain?part=patience")
    assert totals(tab) == ["13", "6", "12"]
    tab.do(assume({"prices": "4, 3"}))
    assert answer(tab)["says"] == (
        "A pays 4 and keeps 1. By waiting for the price 3, A would keep 2: a gain of 1."
    )
    assert answer(tab)["sale"]["rows"] == [["A", "4", "1", "3", "2", "1"]]
    tab.do(assume({"prices": "optimal"}))
    assert answer(tab)["says"].startswith("Nobody gains") and not answer(tab)["sale"]["notes"]


def test_a_strategys_closing_giveaway_is_left_out_but_a_typed_one_is_kept():
    tab = holding(pnc.Market.from_links(["AB", "BC"]), "patience")  # greedy asks 2, then 0
    assert shown(tab)["settings"]["fields"] == {"prices": "2"} and totals(tab)[1] == "2"
    tab.do(assume({"prices": "2, 0"}))
    assert shown(tab)["settings"]["fields"] == {"prices": "2, 0"} and totals(tab)[1] == "0"


def test_an_empty_cost_is_0_and_a_fraction_comes_with_its_rough_size():
    tab = Tab("/explain?part=cost")
    tab.do(assume({"cost": " ", "stock": "3"}))
    assert answer(tab)["says"] == (
        "Ask 5, then 2. Selling 3 units brings in 9 and costs nothing, so the profit is 9."
    )
    tab.do(assume({"cost": "1/9"}))
    assert answer(tab)["says"].endswith("costs 1/3 (≈0.33), so the profit is 26/3 (≈8.67).")


def test_the_charts_of_profit_are_true_at_their_points_and_the_line_between_them():
    tab, market = Tab("/explain?part=cost&cost=0"), example("clique-and-triangle").market
    assert list(points(answer(tab)["byStock"]).values()) == ["0", "5", "7", "9", "12", "13", "14"]
    tab.do(assume({"cost": "1/2", "stock": "5"}))
    assert "the profit is 10.5" in answer(tab)["says"]
    line = [tuple(map(Fraction, each)) for each in points(answer(tab)["byCost"]).items()]
    assert line[-1] == (5, 0)
    for (a, at_a), (b, at_b) in pairwise(line):
        assert best_profit(market, (a + b) / 2, 5).profit == (at_a + at_b) / 2


def test_the_lowered_prices_miss_nobody():
    tab = Tab("/explain?part=error")
    assert totals(tab) == ["14", "6", "13.86"]
    rows = answer(tab)["sale"]["rows"]
    assert rows[0] == ["B", "3", "2.97", "1"] and rows[-1] == ["F", "1", "0.99", "never buys"]
    tab.do(assume({"prices": "; ".join(answer(tab)["lowered"])}))
    assert "nobody is missed" in answer(tab)["says"] and totals(tab) == ["13.86"] * 2


def test_a_link_keeps_the_question_the_prices_and_the_amounts_until_the_network_changes():
    tab = Tab("/compare")
    tab.enter("Your prices", "5, 1")
    tab.go("explain")
    tab.do(assume({"prices": "own", "cost": "2/3", "stock": "4", "error": "2,5%"}))
    for prices in ("own", "5, 250, 1/3"):
        tab.do(assume({"prices": prices}))
        for topic in TOPICS:
            tab.do(show_topic(topic))
            mine = shown(tab)
            theirs = shown(shared(tab))
            assert (theirs["assumption"], theirs["settings"]) == (
                mine["assumption"],
                mine["settings"],
            )
    assert mine["settings"]["fields"] == {"prices": "5, 250, 1/3", "error": "2.5"}
    tab.do(open_example("karate"))
    assert tab.held["params"] == {"part": "error", "error": "2,5%"}


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("prices", "", "at least one price"),
        ("prices", "3, x", "Price 2"),
        ("prices", "1 " * 600 + "1", "too long"),
        ("cost", "-1", "negative"),
        ("stock", "2.5", "whole number"),
        ("error", "101", "cannot be 101% lower"),
    ],
    ids=lambda each: each[:12],
)
def test_a_bad_amount_is_refused_when_typed_and_dropped_from_a_link(name, text, why):
    part = "cost" if name in ("cost", "stock") else "error"
    tab = Tab(f"/explain?part={part}")
    before = answer(tab)
    assert why in tab.do(assume({name: text})).refusal and answer(tab) == before
    linked = Tab(f"/explain?part={part}&{name}={text}")
    assert why in linked.reply.notice and answer(linked) == before


def test_past_the_sale_maps_limit_only_cost_is_refused(monkeypatch):
    monkeypatch.setattr("pnc.analysis.mapping.MAP_WORK", 1)
    monkeypatch.setattr("pnc.app.explain.answering.SMALL_PARTS", 0)
    tab = Tab("/explain?part=cost")
    assert "assumption" not in tab.part("explain") and "too many ways" in answer(tab)["says"]
    assert answer(tab)["isFinal"] and "usually fit" in answer(tab)["guide"]
    tab.do(show_topic("regret"))
    assert totals(tab) == ["14", "0"]


def test_visitors_who_share_a_server_each_get_their_own_story():
    market, server = example("clique-and-triangle").market, new_server()
    story = story_from(product="licence", buyers="firms", friends="rivals", currency="£")
    for topic in TOPICS:
        plain = answer(Tab(f"/explain?part={topic}", server=server))
        told = holding(market, topic, story=story)
        told.server = server
        told.refresh()
        words = answer(told)["says"] + answer(told)["guide"]
        assert "£" in words and "£" not in plain["says"]
        assert not any(each in words for each in ("product", "people", "person", "friend"))


def test_a_group_is_listed_by_the_amounts_of_one_member():
    market = pnc.networks.generate("cliques", {"k": 5}).market
    assert market.is_grouped
    rows = answer(holding(market, "regret"))["sale"]["rows"]
    assert any("(each of 120 people)" in row[0] for row in rows)
