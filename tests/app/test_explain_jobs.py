"""Explain's background work, and its agreement with the other pages on the best that is known."""

from fractions import Fraction

import pytest

from pnc.app.explain import answering, questions
from pnc.app.explain.actions import explain_again, open_level, show_topic, try_amount, vary
from pnc.app.shared import results
from pnc.app.shared.opening import give_back
from pnc.app.shared.searching import search_longer, stop_search
from pnc.words import figure
from tests.app import hard
from tests.app.browser import Tab, new_server
from tests.app.test_explain import shown

KARATE = "/explain?example=karate&part="


@pytest.fixture(autouse=True)
def hurried(monkeypatch):
    """Nothing is answered on the spot, and searches have no time."""
    monkeypatch.setattr(answering, "SMALL_PARTS", 0)
    monkeypatch.setattr(results, "QUICK_SECONDS", 0)
    for name in ("SEARCH_SECONDS", "POINT_SECONDS", "REMOVING_SECONDS"):
        monkeypatch.setattr(questions, name, 1e-6)


def statuses(server):
    return [job.status for _, job, _ in server.jobs.launched]


def test_work_stops_with_its_answer_so_far_and_starts_again():
    tab = Tab(KARATE + "what-if&vary=1")
    assert tab.part("explain")["busy"] and "Working…" in tab.text
    tab.server.jobs.run(reports=1)
    tab.press("Stop")
    assert not tab.reload().poll and "Stopped before the end." in tab.text
    assert len(shown(tab)["curve"]["points"]) == 1 and statuses(tab.server) == ["stopped"]
    tab.press("Start again")
    tab.do(explain_again())
    assert len(shown(tab)["curve"]["points"]) > 5 and statuses(tab.server) == ["stopped", "done"]
    assert "Start again" not in tab.text


def test_a_class_shares_one_job_and_its_answer():
    server = new_server()
    first, *others = (Tab(KARATE + "prices", server=server) for _ in range(30))
    first.press("Stop")
    assert statuses(server) == ["waiting"]
    late = [shown(others[0]), shown(Tab(KARATE + "prices", server=server))]
    assert [each["counts"]["rows"][-1]["least"] for each in late] == ["259", "259"]
    assert statuses(server) == ["done"]


def test_leaving_a_question_stops_its_work_until_the_return():
    tab = Tab(KARATE + "prices")
    tab.do(show_topic("value"))
    assert statuses(tab.server) == ["stopped"]
    tab.do(show_topic("prices"))
    tab.go("play")
    assert statuses(tab.server) == ["stopped", "stopped"]
    assert tab.go("explain").poll and "counts" in shown(tab)


def test_a_reload_keeps_the_job_and_a_restart_begins_it_again():
    tab = Tab(KARATE + "prices")
    assert tab.reload().poll and statuses(tab.server) == ["waiting"]
    tab.server = new_server()
    assert "counts" in shown(tab) and statuses(tab.server) == ["done"]


@pytest.mark.parametrize(
    ("status", "error"), [("failed", "It ran out of memory."), ("timed out", "")]
)
def test_a_job_that_fails_is_not_repeated_unasked(status, error):
    tab = Tab(KARATE + "prices")
    hard.end(tab.server, status, error)
    assert not (tab.poll().poll or tab.refresh().poll)
    assert (error or "Stopped before the end.") in tab.text
    tab.press("Start again")
    assert "counts" in shown(tab) and statuses(tab.server) == [status, "done"]


def test_a_busy_server_says_so():
    server = new_server(searches=1, visitors=2)
    tabs = [Tab(KARATE + part, server=server) for part in ("why", "prices", "what-if")]
    assert "Waiting for 1 other question." in tabs[1].text
    assert "too much work waiting" in tabs[2].text and not tabs[2].reply.poll
    server.jobs.run()
    tabs[2].press("Start again")
    assert "influence" in shown(tabs[2])


def test_a_tab_has_one_job_at_a_time():
    tab = Tab(KARATE + "value")
    for action in (
        search_longer(),
        show_topic("what-if"),
        stop_search(),  # pressed too late
        vary(tab.scenario.market.names[:1]),
        try_amount("3"),
        give_back(),
        show_topic("why"),
        open_level(tab.scenario.market.fingerprint, ["42"]),
    ):
        tab.do(action)
        tab.poll()
        assert len(tab.server.jobs.active) == 1, action
    assert statuses(tab.server) == ["stopped"] * 3 + ["waiting"]


def test_a_question_that_waits_its_turn_is_stopped_and_started_with_the_rest():
    tab = Tab(KARATE + "why")
    tab.do(open_level(tab.scenario.market.fingerprint, ["42"]))
    assert not tab.press("Stop").poll and statuses(tab.server) == ["stopped"]
    tab.press("Start again")
    assert {"levels", "deeper"} <= shown(tab).keys()
    assert statuses(tab.server) == ["stopped", "done", "done"]


def test_past_the_limit_nothing_unproved_is_called_best():
    tab = hard.opened("/explain")
    assert any(each["least"] != each["most"] for each in shown(tab)["levels"]["states"]["0"])
    for topic, view in (("value", "value"), ("prices", "counts")):
        tab.do(show_topic(topic))
        assert "found so far" in shown(tab)[view]["says"]
    tab.do(show_topic("what-if"))
    assert shown(tab)["influence"]["says"].startswith("Greedy earns ")
    assert "not proved" in shown(tab)["influence"]["note"] and not shown(tab)["proved"]
    tab.do(vary(hard.market().names[:1]))
    assert shown(tab)["curve"]["series"][0]["title"] == "Best found"


def everywhere(tab):
    """Each pair of best revenue and ceiling that some part of Explain shows."""
    views = {}
    for topic in ("why", "prices", "what-if", "value"):
        tab.do(show_topic(topic))
        view = shown(tab)
        views |= {name: each for name, each in view.items() if each}
    count = views["counts"]["rows"][-1]
    point = next(each for each in views["curve"]["points"] if each["amount"]["text"] == "0")
    row = next(each for each in views["value"]["rows"] if each["title"] == "Best found")
    pairs = (
        (views["trails"][0]["revenue"], views["ceiling"]),
        (count["least"], max((each["most"] for each in views["counts"]["rows"]), key=Fraction)),
        (point["revenues"][0]["text"], point["bound"]["text"]),
        (row["amounts"][0], views["ceiling"]),
    )
    return {(Fraction(revenue), Fraction(bound)) for revenue, bound in pairs}


@pytest.mark.parametrize("explained_first", [False, True])
def test_every_part_shows_what_a_search_on_compare_has_found(explained_first):
    tab, found = hard.opened("/explain?vary=1"), hard.finding()
    if explained_first:
        everywhere(tab)
    tab.go("compare")
    tab.do(search_longer())
    hard.report(tab.server)
    if explained_first:
        tab.press("Stop")  # otherwise it gives way to the first question
    tab.go("explain")
    assert everywhere(tab) == {(found.revenue, found.upper_bound)}
    assert f"{figure(found.revenue)}, upper bound {figure(found.upper_bound)}" in tab.text
    assert "Search stopped." in tab.text and tab.scenario.found == found.prices


def test_compare_and_play_show_what_explain_has_found(monkeypatch):
    tab = hard.opened("/explain?part=value&vary=1", "optimal")
    quick = max(Fraction(row["amounts"][0]) for row in shown(tab)["value"]["rows"])
    monkeypatch.setattr(questions, "SEARCH_SECONDS", 1)
    everywhere(tab)
    [(revenue, bound)] = everywhere(tab)
    assert revenue > quick
    for page in ("compare", "play"):
        tab.go(page)
        assert f"Best found {figure(revenue)}, upper bound {figure(bound)}" in tab.text
    assert f"Best found {figure(revenue)}," in hard.reopened(tab).text
