"""Find me an example, on Build."""

import pytest

from pnc.app.build.page import set_title
from tests.app.browser import Tab, new_server

PRICES = "Prices that the optimum needs"


@pytest.fixture(autouse=True)
def little_simplifying(monkeypatch):
    monkeypatch.setattr("pnc.experiments.finding._SIMPLIFYING_STEPS", 20)


def asked(fields, **options):
    tab = Tab("/build", **options)
    tab.choose("More ways to build", "Find me an example")
    for label, text in fields.items():
        tab.enter(label, text)
    tab.press("Find one")
    return tab


def test_the_defaults_succeed_at_once_and_undo_takes_it_back():
    tab = asked({})
    first = tab.scenario.market
    assert (first.consumers, tab.server.jobs.launched) == (7, [])
    tab.press("Find another one")
    assert tab.scenario.market != first
    tab.undo()
    assert tab.scenario.market == first
    tab.undo()
    assert tab.scenario.title == "A clique and a triangle"


def test_it_shows_the_revenues_and_says_when_there_is_no_other():
    tab = asked({PRICES: "3"})
    assert "Greedy 13 5, 3, 1 Single price 14 2 Optimal 15 5, 2, 1" in tab.text
    tab.press("Find another one")
    assert "There is no other such network" in tab.text
    tab.press("Find one")
    assert "Optimal 15" in tab.text


def test_none_exists_says_what_to_relax():
    tab = asked({"People": "5"})
    assert "No such network exists: every possibility was tried. Try more people" in tab.text
    assert tab.scenario.market.consumers == 6


def test_a_search_outlasts_a_reload_and_a_restart_and_then_gives_another():
    tab = asked({"People": "9"})
    tab.reload()
    tab.server = new_server()
    assert tab.poll().poll
    tab.server.jobs.run()
    tab.poll()
    first = tab.scenario.market
    tab.press("Find another one")
    tab.server.jobs.run()
    tab.poll()
    assert first.consumers == tab.scenario.market.consumers == 9
    assert first != tab.scenario.market


@pytest.mark.parametrize("moving_on", ["edit", "type", "close", "leave"])
def test_a_visitor_who_has_moved_on_is_only_offered_it(moving_on):
    tab = asked({"People": "9"})
    if moving_on == "edit":
        tab.do(set_title("Mine"))
    elif moving_on == "type":
        tab.held["fields"]["is typing"] = "on"  # as the editor sets it
    elif moving_on == "close":
        tab.press("Close")
    else:
        tab.go("play")
    tab.server.jobs.run()
    tab.go("build") if moving_on == "leave" else tab.poll()
    tab.poll()
    assert tab.scenario.market.consumers == 6
    tab.choose("More ways to build", "Find me an example")
    tab.press("Open it")
    assert tab.scenario.market.consumers == 9


def test_stop_ends_the_job_unless_another_tab_wants_it():
    tab = asked({"People": "9", PRICES: "8"})
    other = asked({"People": "9", PRICES: "8"}, server=tab.server)
    tab.press("Stop")
    assert "Stopped before any was found." in tab.text
    assert len(tab.server.jobs.active) == 1
    other.press("Stop")
    assert not tab.server.jobs.active


def test_the_search_keeps_to_the_servers_limit():
    tab = asked({"People": "9", PRICES: "8"}, server=new_server(search_seconds=0))
    tab.server.jobs.run()
    tab.poll()
    assert "The time ran out after 1 network, but one may exist. Try fewer prices" in tab.text


@pytest.mark.parametrize(
    ("label", "text"), [("People", "27"), ("Weights", "0-2"), ("Weights", "x")]
)
def test_bad_fields_are_refused(label, text):
    tab = asked({label: text})
    assert f'"{text}"' in tab.reply.refusal
    assert not tab.server.jobs.launched
