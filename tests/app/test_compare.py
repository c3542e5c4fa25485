"""The Compare page. tests/app/test_searching.py has its search."""

import csv
import io
import json
from fractions import Fraction

import pytest

import pnc
from pnc.app.compare.actions import build_own, compare_all, download_comparison, download_run, watch
from pnc.app.shared import results
from pnc.app.shared.sharing import share
from pnc.formats import link
from pnc.scenario import OWN, Scenario
from pnc.strategies import LEADING
from tests import oracle
from tests.app import hard
from tests.app.browser import Tab, new_server
from tests.markets import plain
from tests.spreadsheets import records, sheets


def revenues(tab):
    cards = tab.html(attrs={"data-strategy": True})
    return {card["data-strategy"]: Fraction(card.strong["title"]) for card in cards}


def promises(tab):
    rows = ([cell.text for cell in row("td")] for row in tab.html("tbody")[-1]("tr"))
    return {name: rest for name, *rest in rows}


def comparing(market):
    return Tab(f"/compare?s={link.encode(Scenario(market))}")


@pytest.mark.parametrize("name", ["clique-and-triangle", "loners"])
def test_the_revenues_are_the_oracles(name):
    tab = Tab(f"/compare?example={name}")
    tab.enter("Your prices", "4, 1/2")
    network = plain(tab.scenario.market)
    assert revenues(tab) == {
        "greedy": oracle.revenue(*network, oracle.greedy(*network)),
        "optimal": oracle.optimum(*network),
        "single": oracle.revenue(*network, [oracle.single(*network)]),
        OWN: oracle.revenue(*network, [4, Fraction(1, 2)]),
    }
    assert [part.kind for part in tab.reply.view.parts] == ["chart"] * 3


def test_bad_prices_are_refused_and_none_removes_the_card():
    tab = Tab("/compare")
    tab.enter("Your prices", "3")
    assert "Price 2" in tab.enter("Your prices", "3, x").refusal and OWN in revenues(tab)
    tab.enter("Your prices", "")
    assert revenues(tab).keys() == set(LEADING)


def test_a_forests_promise_needs_no_asking_for():
    assert "1.8" in promises(Tab("/compare?example=loners"))["Forest price"][2]
    tab = Tab("/compare")
    assert "Forest price" not in promises(tab)
    tab.do(compare_all("on"))
    assert promises(tab)["Forest price"][0].startswith("Does not apply.")


def test_show_every_strategy_is_kept_by_a_reload_the_address_and_a_shared_link():
    tab = Tab("/compare")
    tab.do(compare_all("on"))
    every = revenues(tab)
    assert every.keys() > set(LEADING)
    tab.server = new_server()
    tab.reload()
    for each in (tab, Tab(tab.address), Tab(tab.do(share()).view.answer["link"])):
        assert each.page == "compare" and revenues(each) == every
        assert each.html.find(type="checkbox").has_attr("checked")
    tab.do(compare_all())
    assert tab.address == "/compare" and revenues(tab).keys() == set(LEADING)


def test_the_best_found_trails_no_strategy_on_any_page(monkeypatch):
    monkeypatch.setattr(results, "QUICK_SECONDS", 0)
    tab = hard.opened("/compare", "optimal")
    solution = pnc.solve(hard.market(), "optimal", 1)
    tab.server.cache.put(hard.market(), ("solve", "lookahead"), solution)
    tab.go("play")
    assert Fraction(tab.part("play")["run"]["revenue"]) == solution.revenue


def test_play_shows_that_strategy_alone():
    tab = Tab("/compare?strategy=optimal&versus=greedy")
    tab.do(watch("no such strategy"))
    assert tab.page == "compare"
    tab.do(watch("single"))
    assert tab.address == "/?strategy=single" and "versus" not in tab.part("play")
    assert not tab.networks  # proved prices are not worth storing an example for


def test_the_files_hold_what_the_page_shows():
    tab = Tab("/compare")

    def table(action):
        name, content = tab.download(action)
        return name, list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))

    name, rows = table(download_comparison())
    assert name == "comparison.csv"
    assert {row["strategy"]: Fraction(row["revenue"]) for row in rows} == revenues(tab)
    name, rows = table(download_run("optimal", "rounds"))
    assert (name, [row["price"] for row in rows]) == ("optimal-rounds.csv", ["3", "1"])
    assert len(table(download_run("greedy", "outcomes"))[1]) == 6
    assert "no longer" in tab.do(download_run(OWN, "rounds")).refusal


def test_the_workbook_holds_every_table():
    tab = comparing(pnc.Market.from_links([("007", "7/3", "7/3")]))
    tab.press("Everything, for Excel")
    name, content = tab.download(tab.request["action"])
    book = {title: records(rows) for title, rows in sheets(content).items()}
    assert name == "comparison.xlsx"
    assert {row["revenue"] for row in book["Comparison (exact)"]} == {"14/3"}
    assert [round(row["price"], 3) for row in book["Rounds"]] == [2.333] * 3
    greedy = [row["consumer"] for row in book["Consumers"] if row["strategy"] == "Greedy"]
    assert greedy == ["007", "7/3"]


def test_an_unproved_run_is_not_filed_as_optimal():
    name, _ = hard.opened("/compare").download(download_run("optimal", "rounds"))
    assert name == "best-found-rounds.csv"
    _, content = hard.opened("/compare").download(download_comparison())
    rows = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    assert [row["strategy"] for row in rows] == ["greedy", "best found", "single"]


def primary(tab):
    (only,) = tab.html(class_="pnc-action-primary")
    return only.text, only.get("data-pnc-go")


def test_an_example_leads_to_build_and_ones_own_network_to_explain():
    tab = Tab("/compare?strategy=seller")
    assert "You have not posted a price yet." in tab.text
    tab.enter("Your prices", "3, 1")
    assert "You beat greedy!" in tab.text and "Explain why" in tab.text
    assert primary(tab) == ("Build your own network", None)
    assert primary(comparing(pnc.Market.from_links(["AB"]))) == ("Explain why", "explain")
    assert "You have not" not in Tab("/compare").text


def test_each_card_has_its_own_play_and_the_visitors_returns_to_their_game():
    tab = Tab("/compare?strategy=seller")
    tab.enter("Your prices", "3")
    buttons = {each["aria-label"]: each for each in tab.html.select("[data-strategy] button")}
    assert len(buttons) == 4
    tab.do(json.loads(buttons["Play Your prices"]["data-pnc-send"]))
    assert tab.page == "play" and tab.part("play")["seller"]["prices"] == ["3"]


def test_every_chart_is_followed_by_its_table():
    charted = Tab("/compare").html(class_="pnc-charted")
    firsts = [[cell.text for cell in each.tbody.tr("td")] for each in charted]
    assert firsts == [["1", "5", "12", "12"], ["1", "5", "3", "3"], ["2", "6", "12"]]
    assert len({each.summary.text for each in charted}) == 3


def test_an_empty_network_has_nothing_to_compare():
    assert "nobody to sell to" in comparing(pnc.Market.from_links([])).text


@pytest.mark.parametrize("links", [[], [("a", "b", "1e900"), ("b", "c", "1e-900")]])
def test_worthless_and_enormous_networks_are_compared(links):
    market = pnc.Market.from_links(links, {"alone": 0})
    tab = comparing(market)
    tab.do(compare_all("on"))
    assert max(revenues(tab).values()) == oracle.optimum(*plain(market))


def test_build_your_own_opens_blank_and_undo_brings_back_the_game():
    tab = Tab("/compare?strategy=seller")
    tab.enter("Your prices", "3, 1")
    played = tab.scenario
    tab.press("Build your own network")
    assert tab.page == "build" and not tab.scenario.market.names and len(tab.networks) == 1
    tab.undo()
    assert tab.scenario == played


def test_a_stale_build_your_own_leaves_ones_own_network_open():
    tab = comparing(pnc.Market.from_links(["AB"]))
    tab.do(build_own())
    assert tab.page == "build" and tab.scenario.market.names == ("A", "B")


def test_typed_prices_announce_what_they_earn():
    tab = Tab("/compare")
    assert not tab.html.find(role="status").text
    tab.enter("Your prices", "4")
    earned = oracle.revenue(*plain(tab.scenario.market), [4])
    assert tab.html.find(role="status").text.startswith(f"Your prices earn {earned}.")


def test_any_two_cards_can_be_watched_side_by_side():
    tab = Tab("/compare")
    tab.enter("Your prices", "4")
    pairs = json.loads(tab.html.find(attrs={"data-pnc-name": "Side by side"})["data-pnc-menu"])
    assert len(pairs) == 6
    tab.do(pairs[-1]["action"])
    assert (tab.page, tab.scenario.strategy, tab.scenario.versus) == ("play", "single", OWN)


def test_a_line_under_an_equal_one_is_wider():
    tab = Tab("/compare")
    tab.enter("Your prices", "3, 1")
    for part in ("Revenue after each round", "The price in each round"):
        width = {each["name"]: each["line"]["width"] for each in tab.part(part)["figure"]["data"]}
        assert width["Optimal"] > width["Single price"] > width["Your prices"] == width["Greedy"]


@pytest.mark.parametrize(
    ("names", "step"), [("", "Add two people"), ("A", "Add a second"), ("AB", "Link two people")]
)
def test_build_says_what_a_worthless_network_still_needs(names, step):
    tab = comparing(pnc.Market.from_links([], dict.fromkeys(names, 0)))
    tab.go("build")
    assert step in tab.do({"do": "sell on this network"}).refusal
