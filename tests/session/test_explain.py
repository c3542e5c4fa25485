import json
from fractions import Fraction

import pytest

import pnc
from pnc.analysis import sale_map
from pnc.networks import example, generate
from pnc.scenario import Scenario
from pnc.session import desk, parts, questions
from pnc.session.desk import GiveBack, OpenExample
from pnc.session.explaining import (
    TOPICS,
    ExplainAgain,
    OpenLevel,
    PlayPrices,
    ShowTopic,
    StopExplaining,
    TryAmount,
    Vary,
)
from pnc.session.play import SetPrices
from pnc.session.searching import SearchLonger
from pnc.views.explain.levels import mapped_levels
from tests.session.visitor import Server, Tab


def explain(part="why", server=None, **query):
    return Tab("Explain", {"part": part, **query}, server=server)


def shown(tab):
    part = parts.explanation(tab.session)
    return {**part.content, **{name: json.loads(text) for name, text in part.parcels.items()}}


def holding(market, part):
    tab = explain(part)
    desk.open_scenario(tab.session, Scenario(market))
    tab.run()
    return tab


@pytest.fixture
def hurried(monkeypatch):
    for name in ("SEARCH_SECONDS", "POINT_SECONDS", "REMOVING_SECONDS"):
        monkeypatch.setattr(questions, name, 1e-6)


def test_the_map_has_the_totals_and_three_trails():
    tab = explain()
    tab.click(SetPrices("9, 4, 0.5"))
    view = shown(tab)
    first = view["levels"]["states"]["0"]
    assert [(each["price"], each["least"]) for each in first] == [
        ("5", "13"),
        ("3", "14"),
        ("2", "12"),
    ]
    assert {each["title"]: each["prices"] for each in view["trails"]} == {
        "Optimal": ["3", "1"],
        "Greedy": ["5", "2", "1"],
        "Your prices": ["5", "1"],
    }


def test_a_map_that_is_cut_short_starts_with_the_best_path():
    market = example("karate").market
    whole = sale_map(market)
    states = mapped_levels(market, (), whole, 12_000)["states"]
    assert len(states) < len(whole.states)
    assert all(str(state) in states for state in whole.path("48 42 33 25 11 3"))


def test_a_large_map_opens_a_level_at_a_time():
    tab = explain(example="les-miserables")
    view = shown(tab)
    assert len(json.dumps(view["levels"])) < 220_000
    tab.send(OpenLevel("another network", ["104"]))
    assert "deeper" not in shown(tab)
    tab.send(OpenLevel(view["network"], ["104"]))
    earned = pnc.simulate(tab.scenario.market, [104]).revenue
    assert max(int(each["least"]) for each in shown(tab)["deeper"]["states"]["0"]) == 971 - earned


def test_where_the_value_goes():
    value = shown(explain("value"))["value"]
    assert {row["title"]: " ".join(row["amounts"]) for row in value["rows"]} == {
        "Greedy": "13 0 5 0",
        "Optimal": "14 2 2 0",
        "Single price": "12 2 2 2",
    }
    assert value["says"].startswith("Personal prices would collect all the value, 18;")


def test_playing_a_count_keeps_the_visitors_own_prices():
    tab = explain("prices", example="karate")
    tab.click(SetPrices("40, 7"))
    rows = shown(tab)["counts"]["rows"]
    assert [row["least"] for row in rows] == ["208", "217", "243", "250", "253", "259"]
    tab.send(PlayPrices(rows[2]["prices"]))
    assert (tab.page, tab.stage()["run"]["revenue"]) == ("Play", "243")
    tab.reload()
    tab.send(GiveBack())
    assert tab.scenario.prices == (40, 7)


def test_who_matters_most():
    influence = shown(explain("what-if"))["influence"]
    changes = {"".join(e["subject"]): e["change"] for e in influence["people"] + influence["links"]}
    assert [changes.get(name) for name in ("A", "B", "E", "AB", "AE")] == ["6", "4", "2", "2", None]


def test_trying_points_keeps_the_curve_and_the_visitors_network():
    tab = explain("what-if")
    tab.type_network("A B 3, B C 1, C D 5")
    own = tab.scenario.market
    tab.send(Vary(["B", "C"]))
    curve = shown(tab)["curve"]
    best = {each["amount"]["text"]: each["revenues"][0]["text"] for each in curve["points"]}
    assert (best["1"], best["2"]) == ("16", "15")
    assert "lower at" in curve["says"]
    tab.send(TryAmount("0"), TryAmount("2"), TryAmount("2"))
    assert (shown(tab)["present"], shown(tab)["curve"]) == ("2", curve)
    tab.send(TryAmount("1"))
    assert tab.scenario.market == own and tab.session.desk.aside is None
    tab.send(TryAmount("2"))
    tab.restart()
    assert (shown(tab)["subject"], shown(tab)["present"]) == (["B", "C"], "2")
    tab.send(GiveBack())
    assert tab.browser.markets() == [tab.scenario.market] == [own]


@pytest.mark.parametrize("vary", ["0", "7", "1-1", "1-2-3", "x", "-"])
def test_a_damaged_address_chooses_nobody(vary):
    assert explain("what-if", vary=vary).query == {"part": "what-if"}
    assert explain(vary).query == {"part": "why"}


def test_another_network_starts_with_nobody_chosen():
    tab = explain("what-if", vary="1-2")
    tab.send(OpenExample("loners"))
    assert shown(tab)["subject"] == []


def test_long_work_stops_starts_again_and_is_shared():
    server = Server(holds_jobs=True)
    tab = explain("prices", server, example="les-miserables")
    assert shown(tab)["busy"]
    tab.send(StopExplaining())
    tab.run()
    assert [job.status for job in server.jobs] == ["stopped"] and not shown(tab)["busy"]
    tab.send(ExplainAgain(), ExplainAgain())
    server.jobs[-1].finish()
    tab.run()
    assert shown(tab)["counts"]["rows"][-1]["least"] == "1020"
    other = explain("prices", server, example="les-miserables")
    assert shown(other)["counts"] == shown(tab)["counts"] and len(server.jobs) == 2
    tab.send(ShowTopic("what-if"))
    tab.go_to("Build")
    assert server.jobs[-1].status == "stopped"


def test_a_visitor_has_one_job_at_a_time():
    server = Server(holds_jobs=True)
    tab = explain("value", server, example="les-miserables")
    network = tab.scenario.market.fingerprint
    tab.click(SearchLonger())
    for message in (
        ShowTopic("what-if"),
        Vary(["Valjean"]),
        TryAmount("3"),
        GiveBack(),
        ShowTopic("why"),
        OpenLevel(network, ["104"]),
    ):
        tab.send(message)
        assert sum(job.active() for job in server.jobs) == 1, message


def test_a_question_that_waits_its_turn_is_stopped_and_started_with_the_rest():
    server = Server(holds_jobs=True)
    tab = explain("why", server, example="les-miserables")
    tab.send(OpenLevel(tab.scenario.market.fingerprint, ["104"]))
    tab.send(StopExplaining())
    assert [job.status for job in server.jobs] == ["stopped"] and not shown(tab)["busy"]
    tab.send(ExplainAgain())
    for _ in ("levels", "deeper"):
        [job] = [job for job in server.jobs if job.active()]
        job.finish()
        tab.run()
    assert {"levels", "deeper"} <= shown(tab).keys() and not shown(tab)["busy"]


def test_past_the_limit_nothing_unproved_is_called_best(hurried):
    tab = holding(pnc.read("benchmarks/markets/weighted-er-200.csv", value_column="none"), "why")
    assert any(each["least"] != each["most"] for each in shown(tab)["levels"]["states"]["0"])
    for topic, view in (("value", "value"), ("prices", "counts")):
        tab.send(ShowTopic(topic))
        assert "found so far" in shown(tab)[view]["says"]
    tab.send(ShowTopic("what-if"))
    assert shown(tab)["influence"]["says"].startswith("Of those tried, ")
    assert "greedy's revenue" in shown(tab)["influence"]["says"]
    tab.send(Vary([tab.scenario.market.names[0]]))
    assert shown(tab)["curve"]["series"][0]["title"] == "Best found"


@pytest.mark.parametrize(
    "market",
    [
        pnc.Market.from_links([]),
        pnc.Market.from_links([], {"alone": 0}),
        pnc.Market.from_links([], {"alone": "2/3"}),
        pnc.Market.from_links([("a", "b", "1e900"), ("b", "c", "1e-900")]),
        generate("cliques", {"k": 8}).market,
    ],
    ids=["empty", "worthless", "alone", "beyond floats", "groups"],
)
def test_every_part_answers_odd_networks(market):
    tab, best = holding(market, "why"), pnc.solve(market).revenue
    views = {}
    for topic in TOPICS:
        tab.send(ShowTopic(topic))
        views |= shown(tab)
    assert ("levels" in views) == ("value" in views) == ("counts" in views) == bool(best)
    if best:
        assert max(Fraction(each["least"]) for each in views["levels"]["states"]["0"]) == best
        assert Fraction(views["counts"]["rows"][-1]["least"]) == best
    links = [[a, b] for a, b, _ in market.named_links()]
    for subject in [[name] for name in market.names[:1]] + links[-1:]:
        tab.send(Vary(subject))
        view = shown(tab)
        at = {each["amount"]["text"]: each["revenues"] for each in view["curve"]["points"]}
        assert Fraction(at[view["present"]][0]["text"]) == best
        assert all(0 <= each["share"] <= 1 for point in at.values() for each in point)
    assert not tab.session.refused
