"""The hunt for worst cases on the Experiments page."""

import json
from fractions import Fraction

import pytest

from pnc.app.experiments.actions import GONE, change_setting, open_bad_case
from pnc.app.experiments.records import PREFIX
from pnc.app.shared import results
from pnc.formats import link
from pnc.networks import generate
from pnc.scenario import Scenario
from tests import oracle
from tests.app.browser import Tab, new_server

NAME = "hunt greedy unweighted"


def start(tab, people, strategy="greedy", kind="unweighted"):
    chosen = {"hunt-strategy": strategy, "hunt-kind": kind, "hunt-consumers": str(people)}
    for name, text in {"panel": "hunt", "hunt-seconds": "1", **chosen}.items():
        tab.do(change_setting(name, text))
    tab.press("Start the hunt")
    return tab


def hunt(tab, *design, reports=None):
    start(tab, *design).server.jobs.run(reports)
    tab.poll()
    return tab.text


def with_record(worst):
    record = {"holds": "hunt", "version": 1, "kind": "unweighted", "worst": worst}
    tab = Tab("/experiments", {PREFIX + NAME: json.dumps(record)})
    tab.press("Worst cases")
    return tab


def test_a_second_hunt_keeps_the_worse_find_and_so_does_a_restart():
    tab = Tab("/experiments")
    assert "up to 5 people was tried; none is worse" in hunt(tab, 5)
    assert "Kept from an earlier hunt." in hunt(tab, 3)
    tab = Tab("/experiments", tab.storage)
    assert "Greedy earns 6 where 10 is possible: ratio 5/3 ≈ 1.667." in tab.text
    assert "A worse one may exist." in tab.text
    assert "earlier hunt" not in hunt(tab, 5)
    assert len(tab.part("find")["graph"]["nodes"]) == 5
    tab.press("Open in Build")
    market = tab.scenario.market
    network = dict.fromkeys(market.names, 0), list(market.named_links())
    assert (oracle.revenue(*network, oracle.greedy(*network)), oracle.optimum(*network)) == (6, 10)
    assert (tab.page, tab.scenario.versus) == ("build", "optimal")


def test_a_tab_never_replaces_the_worse_find_of_another():
    first = start(Tab("/experiments"), 3)
    hunt(Tab("/experiments", first.storage), 5)
    first.server.jobs.run()
    assert first.poll().writes == {}
    assert "ratio 5/3" in first.text


def test_a_running_hunt_begins_again_after_a_restart():
    tab = start(Tab("/experiments"), 5)
    tab.server = new_server()
    tab.poll()
    tab.server.jobs.run()
    tab.poll()
    assert "none is worse" in tab.text


def test_a_hunt_past_the_limits_of_a_restarted_server_is_not_begun_again():
    tab = start(Tab("/experiments"), 20)
    tab.server = new_server(consumers=10)
    tab.poll()
    assert "past the server's limits" in tab.text
    assert tab.server.jobs.launched == []


def test_a_stopped_hunt_keeps_its_find_and_claims_no_more():
    tab = Tab("/experiments")
    assert "Your hunt is running" in hunt(tab, 7, reports=3)
    tab.press("Stop")
    assert "Stopped after" in tab.text
    assert "networks tried; a worse one may exist" in tab.text
    assert (PREFIX + NAME in tab.storage, tab.server.jobs.active) == (True, [])


def test_each_hunt_is_listed_with_its_worst_ratio():
    tab = Tab("/experiments")
    assert "Your hunts" not in hunt(tab, 5)
    assert "No bad case" in hunt(tab, 4, "split")
    assert "ratio infinite. Nothing is worse" in hunt(tab, 2, "forest", "with-values")
    assert [each.text for each in tab.html.select("td:last-child")] == [
        "5/3 ≈ 1.667",
        "1",
        "infinite",
    ]


def test_a_kept_find_that_is_not_proved_again_says_so(monkeypatch):
    monkeypatch.setattr(results, "QUICK_SECONDS", 0)
    market = generate("erdos-renyi", {"n": 26, "p": "1/2"}).market
    assert "where at least" in with_record(link.encode(Scenario(market, found=(Fraction(1),)))).text


@pytest.mark.parametrize(
    "worst",
    [
        "damaged",
        link.encode(Scenario(generate("path", {"n": 27}).market)),
        link.encode(Scenario(generate("path").market, strategy="single")),
    ],
    ids=["damaged", "too large", "another strategy's"],
)
def test_a_find_that_cannot_be_used_is_passed_over(worst):
    tab = with_record(worst)
    assert "On which network does a strategy do worst?" in tab.text
    assert tab.do(open_bad_case(NAME, "play")).refusal == GONE
