"""Explain's first four questions, and what the visitor has chosen in them."""

import json
from fractions import Fraction

import pytest

import pnc
from pnc.analysis import sale_map, with_weight
from pnc.app.explain.actions import (
    open_level,
    play_prices,
    show_topic,
    try_amount,
)
from pnc.app.explain.actions import vary as vary_action
from pnc.app.explain.selection import TOPICS
from pnc.app.shared.opening import give_back, open_example
from pnc.app.shared.sharing import share
from pnc.formats import link
from pnc.networks import example, generate
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.explain.levels import mapped_levels
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.markets import plain

UNWELCOME = pnc.Market.from_links([("A", "B", 3), ("B", "C", 1), ("C", "D", 5)])


def holding(market, part, **scenario):
    return Tab(f"/explain?part={part}&s={link.encode(Scenario(market, **scenario))}")


def shown(tab):
    """The view, once all its questions are answered."""
    while tab.reply.poll:
        tab.server.jobs.run()
        tab.poll()
    return tab.part("explain")


def optima(tab):
    points = shown(tab)["curve"]["points"]
    return {each["amount"]["text"]: each["revenues"][0]["text"] for each in points}


def shared(tab):
    """Somebody else's tab, on another server."""
    return Tab(tab.do(share()).view.answer["link"])


def test_the_map_has_the_totals_and_three_trails():
    tab = Tab("/compare")
    tab.enter("Your prices", "9, 4, 0.5")
    tab.go("explain")
    view = shown(tab)
    first = {each["price"]: each["least"] for each in view["levels"]["states"]["0"]}
    assert first == {"5": "13", "3": "14", "2": "12"}
    assert {each["title"]: each["prices"] for each in view["trails"]} == {
        "Optimal": ["3", "1"],
        "Greedy": ["5", "2", "1"],
        "Your prices": ["5", "1"],
    }


def test_a_map_that_is_cut_short_starts_with_the_best_path():
    market = example("karate").market
    whole = sale_map(market)
    states = mapped_levels(market, (), whole, NO_STORY, 12_000)["states"]
    assert len(states) < len(whole.states)
    assert all(str(state) in states for state in whole.path("48 42 33 25 11 3"))


def test_a_large_map_opens_a_level_at_a_time():
    tab = Tab("/explain?example=les-miserables")
    view = shown(tab)
    assert len(json.dumps(view["levels"])) < 220_000
    for action in (open_level("another network", ["104"]), open_level(view["network"], ["x"])):
        tab.do(action)
        assert "deeper" not in shown(tab)
    tab.do(open_level(view["network"], ["104"]))
    earned = pnc.simulate(tab.scenario.market, [104]).revenue
    assert max(int(each["least"]) for each in shown(tab)["deeper"]["states"]["0"]) == 971 - earned
    assert shown(tab)["ceiling"] == "1020"


def test_the_value_is_split_for_each_strategy_on_compare():
    tab = Tab("/explain?part=value")
    value = shown(tab)["value"]
    assert {row["title"]: " ".join(row["amounts"]) for row in value["rows"]} == {
        "Greedy": "13 0 5 0",
        "Optimal": "14 2 2 0",
        "Single price": "12 2 2 2",
    }
    assert value["says"].startswith("At the start, everyone's values add up to 18.")
    tab.go("compare")
    tab.do({"do": "compare all", "value": "on"})
    titles = [card.b.text for card in tab.html(class_="pnc-card")]
    tab.go("explain")
    for each in (tab, shared(tab)):
        assert [row["title"] for row in shown(each)["value"]["rows"]] == titles
    assert len(titles) > 3


def test_value_is_said_to_be_counted_at_purchase():
    triangle = pnc.Market.from_links([("A", "B"), ("B", "C"), ("A", "C")], {"A": 1, "B": 1, "C": 1})
    single = shown(holding(triangle, "value"))["value"]["rows"][-1]
    assert single["amounts"] == ["9", "0", "0", "0"]
    assert single["afterwards"].startswith("Buyers get 9 of value. It then falls to 3, because")


def test_a_tie_for_the_best_sequence_is_said():
    assert shown(Tab("/explain"))["levels"]["ties"] == ""
    ties = shown(Tab("/explain?example=karate"))["levels"]["ties"]
    assert ties == "There are 2 best sequences: prices 11 and 10 tie in round 5."


def test_playing_a_count_keeps_the_visitors_own_prices():
    tab = Tab("/compare?example=karate")
    tab.enter("Your prices", "40, 7")
    tab.go("explain")
    tab.do(show_topic("prices"))
    rows = shown(tab)["counts"]["rows"]
    assert [row["least"] for row in rows] == ["208", "217", "243", "250", "253", "259"]
    tab.do(play_prices(rows[2]["prices"]))
    assert (tab.page, tab.part("play")["run"]["revenue"]) == ("play", "243")
    tab.reload()
    tab.press("Back to my network")
    assert tab.scenario.prices == (40, 7)


def test_who_matters_most():
    influence = shown(Tab("/explain?part=what-if"))["influence"]
    changes = {"".join(e["subject"]): e["change"] for e in influence["people"] + influence["links"]}
    assert [changes.get(name) for name in ("A", "B", "E", "AB", "AE")] == ["6", "4", "2", "2", "0"]


def test_each_point_of_a_curve_is_the_oracles():
    tab = holding(UNWELCOME, "what-if")
    tab.do(vary_action(("B", "C")))
    assert "lower at" in shown(tab)["curve"]["says"]
    for weight, best in optima(tab).items():
        market = pnc.Market.from_links([("A", "B", 3), ("B", "C", weight), ("C", "D", 5)])
        assert Fraction(best) == oracle.optimum(*plain(market))


def test_every_link_of_friends_and_rivals_has_the_oracles_change():
    tab = Tab("/explain?part=what-if&example=friends-and-rivals")
    listed = {frozenset(each["subject"]): each for each in shown(tab)["influence"]["links"]}
    market = tab.scenario.market
    assert len(listed) == len(market.ends)
    for a, b, _ in market.named_links():
        change = oracle.optimum(*plain(with_weight(market, a, b, 0))) - oracle.optimum(
            *plain(market)
        )
        effect = listed[frozenset((a, b))]
        assert effect["sign"] * Fraction(effect["change"]) == change


@pytest.mark.parametrize(("typed", "read"), [("2,7", "2.7"), ("1/3", "1/3"), ("£1 000", "1000")])
def test_a_typed_amount_gets_a_point_of_its_own(typed, read):
    tab = holding(UNWELCOME, "what-if&vary=2-3")
    assert read not in optima(tab)
    tab.do(try_amount(typed))
    market = pnc.Market.from_links([("A", "B", 3), ("B", "C", read), ("C", "D", 5)])
    assert Fraction(optima(tab)[read]) == oracle.optimum(*plain(market))
    curve = shown(tab)["curve"]
    assert curve["says"].startswith("With the weight of the link B–C changed from 1 to ")
    places = [each["amount"]["share"] for each in curve["points"]]
    assert places == sorted(places) and places[-1] == 1


def test_trying_points_keeps_the_curve_and_the_visitors_network():
    tab = holding(UNWELCOME, "what-if", title="Mine")
    tab.do(vary_action(("B", "C")))
    curve = shown(tab)["curve"]["points"]
    for amount in ("0", "2", "2"):
        tab.do(try_amount(amount))
        assert (shown(tab)["present"], shown(tab)["curve"]["points"]) == (amount, curve)
    assert tab.scenario.title == "Mine (what if)"
    tab.do(try_amount("1"))
    assert tab.scenario.market == UNWELCOME and tab.work.stashed is None
    assert "from" not in tab.address
    tab.do(try_amount("4"))
    tab.server = new_server()
    tab.reload()
    assert (shown(tab)["present"], shown(tab)["curve"]["points"]) == ("4", curve)
    tab.press("Back to my network")
    assert (shown(tab)["present"], shown(tab)["curve"]["points"]) == ("1", curve)
    assert tab.networks == ["Mine"]


def test_a_weight_of_zero_does_not_lose_how_groups_were_linked():
    market = pnc.Market.build(["a", "b"], [0, 1], [(0, 1)], [1], [3, 3], [1])
    tab = holding(market, "what-if&vary=1-2")
    before = optima(tab)
    tab.do(try_amount("0"))
    tab.reload()
    tab.do(try_amount("2"))
    assert optima(tab) == before
    assert pnc.solve(tab.scenario.market).revenue == Fraction(before["2"])


def test_a_shared_link_opens_the_page_as_it_was():
    tab = holding(UNWELCOME, "what-if&vary=2-3")
    tab.do(try_amount("4"))
    tab.held["params"]["path"] = "12 3"  # as the browser sets it
    other = shared(tab)
    assert other.page == "explain" and shown(other) == shown(tab)
    assert other.held["params"] == {"part": "what-if", "vary": "2-3", "from": "1", "path": "12 3"}
    for action, present in ((try_amount("1"), "1"), (try_amount("4"), "4"), (try_amount("0"), "0")):
        other.do(action)
        assert (shown(other)["present"], optima(other)) == (present, optima(tab))


def test_the_tried_network_outlives_its_original():
    tab = holding(UNWELCOME, "what-if&vary=2-3")
    tab.do(try_amount("4"))
    before = optima(tab)
    for name in tab.storage:
        tab.storage[name] = "damaged"
    tab.do(try_amount("2"))
    assert (shown(tab)["present"], optima(tab)) == ("2", before)


@pytest.mark.parametrize("vary", ["0", "7", "1-1", "1-2-3", "x", "-", "", "9" * 5000])
def test_a_damaged_address_chooses_nobody(vary):
    assert Tab(f"/explain?part=what-if&vary={vary}&from=1").address == "/explain?part=what-if"
    assert Tab(f"/explain?part={vary}").address == "/explain?part=why"


@pytest.mark.parametrize("start", ["x", "-1", "", "1e99999"])
def test_a_damaged_range_is_dropped(start):
    tab = Tab(f"/explain?part=what-if&vary=1&from={start}")
    assert tab.address == "/explain?part=what-if&vary=1" and optima(tab)["0"] == "14"


@pytest.mark.parametrize("action", [try_amount("-1"), try_amount("x"), play_prices(["1", "x"])])
def test_a_bad_amount_is_refused(action):
    tab = Tab("/explain?part=what-if&vary=1")
    assert tab.do(action).refusal and tab.address == "/explain?part=what-if&vary=1"


@pytest.mark.parametrize("subject", [("nobody",), ("A", "A"), ("A", "B", "C")])
def test_an_impossible_subject_is_nobody(subject):
    tab = Tab("/explain?part=what-if&vary=1")
    tab.do(vary_action(subject))
    tab.do(try_amount("3"))
    assert tab.address == "/explain?part=what-if" and "influence" in shown(tab)


def test_choices_last_until_another_network_is_opened():
    tab = Tab("/explain?part=what-if&vary=1-2&path=5")
    tab.do(show_topic("why"))
    tab.go("play")
    tab.do({"do": "strategy", "name": "single"})
    tab.go("explain")
    assert tab.held["params"] == {"part": "why", "vary": "1-2", "path": "5"}
    tab.do(open_example("loners"))
    assert tab.held["params"] == {"part": "why"}


def test_a_tried_amount_ends_the_path():
    tab = Tab("/explain?part=what-if&vary=1-2&path=5")
    tab.do(try_amount("4"))
    assert tab.held["params"] == {"part": "what-if", "vary": "1-2", "from": "1"}
    tab.do(give_back())
    assert tab.held["params"] == {"part": "what-if", "vary": "1-2"}


def test_an_empty_network_has_nothing_to_explain():
    tab = holding(pnc.Market.from_links([]), "why&vary=1")
    for topic in TOPICS:
        tab.do(show_topic(topic))
        assert "nobody to sell to" in tab.text and not tab.reply.view.parts


@pytest.mark.parametrize(
    "market",
    [
        pnc.Market.from_links([], {"alone": 0}),
        pnc.Market.from_links([], {"alone": "2/3"}),
        pnc.Market.from_links([("a", "b", "1e900"), ("b", "c", "1e-900")]),
        generate("cliques", {"k": 8}).market,
    ],
    ids=["worthless", "alone", "beyond floats", "groups"],
)
def test_every_part_answers_odd_networks(market):
    tab, best = holding(market, "why"), pnc.solve(market).revenue
    views = {}
    for topic in TOPICS:
        tab.do(show_topic(topic))
        views |= shown(tab)
    assert ("levels" in views) == ("value" in views) == ("counts" in views) == bool(best)
    assert ("assumption" in views) == bool(best)
    tab.do(show_topic("what-if"))
    if best:
        assert max(Fraction(each["least"]) for each in views["levels"]["states"]["0"]) == best
        assert Fraction(views["counts"]["rows"][-1]["least"]) == best
    links = [(a, b) for a, b, _ in market.named_links()]
    for subject in [market.names[:1], *links[-1:]]:
        assert not tab.do(vary_action(tuple(subject))).refusal
        assert Fraction(optima(tab)[shown(tab)["present"]]) == best
        points = shown(tab)["curve"]["points"]
        assert all(0 <= each["share"] <= 1 for point in points for each in point["revenues"])
