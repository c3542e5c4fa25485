"""The longer search for the optimum, on Play and Compare."""

from dataclasses import replace

import pytest

from pnc.app.shared import results, searching
from pnc.app.shared.messages import Search
from pnc.app.shared.opening import open_example
from pnc.app.shared.searching import search_longer, stop_search
from pnc.model.amounts import format_amount, format_prices
from pnc.words import figure
from tests import oracle
from tests.app import hard
from tests.app.browser import Tab, new_server
from tests.markets import plain


@pytest.fixture(autouse=True)
def no_quick_search(monkeypatch):
    monkeypatch.setattr(results, "QUICK_SECONDS", 0)


@pytest.fixture(params=["/", "/compare"])
def tab(request):
    return hard.opened(request.param, "optimal")


def best(tab):
    """The revenue that the page shows for the optimal strategy."""
    if tab.page == "play":
        return tab.part("play")["run"]["revenue"]
    return tab.html.find(attrs={"data-strategy": "optimal"}).strong["title"]


def has_finding(tab):
    return best(tab) == format_amount(hard.finding().revenue)


def buttons(tab):
    return [each.text for each in tab.html("button") if each.text.startswith(("Search", "Stop"))]


def test_only_an_unproved_optimum_in_view_starts_a_search(monkeypatch):
    monkeypatch.undo()
    for idle in (Tab("/compare"), Tab("/?strategy=optimal"), hard.opened("/")):
        assert not (idle.server.jobs.launched or idle.reply.poll or buttons(idle))


def test_the_first_search_starts_itself_and_longer_ones_are_offered(tab):
    assert tab.reply.poll and buttons(tab) == ["Stop"] and not has_finding(tab)
    for seconds in (20, 80, 320, 600, 600):
        [job] = tab.server.jobs.active
        job.progress.receive(replace(hard.finding(), seconds=tab.work.search.seconds))
        hard.end(tab.server, "done")
        assert not tab.poll().poll and has_finding(tab)
        assert f"upper bound {figure(hard.finding().upper_bound)}: not proved" in tab.text
        tab.press(f"Search for {seconds} s")
        tab.do(search_longer())  # a double click
        assert tab.server.jobs.launched[-1][2].arguments[1] == seconds
    assert len(tab.server.jobs.launched) == 6


def test_a_real_search_proves_an_optimum():
    tab = Tab("/compare?example=karate")
    assert "Best found" in tab.text
    tab.server.jobs.run()
    tab.poll()
    assert best(tab) == "259" and "No prices earn more" in tab.text and not buttons(tab)
    assert oracle.revenue(*plain(tab.scenario.market), tab.scenario.found) == 259


def test_the_page_takes_in_a_running_search_only_now_and_then(tab, monkeypatch):
    hard.report(tab.server)
    tab.poll()
    assert f"Searching. Best found {figure(hard.finding().revenue)}," in tab.text
    assert not has_finding(tab)
    monkeypatch.setattr(searching, "CHECKPOINT_SECONDS", -1)
    hard.report(tab.server)
    assert tab.poll().writes and has_finding(tab)
    assert not tab.poll().writes


def test_stop_keeps_the_best_prices_over_a_restart(tab):
    hard.report(tab.server)
    tab.press("Stop")
    assert "Search stopped." in tab.text and has_finding(tab) and not tab.server.jobs.active
    tab.server = new_server()
    tab.reload()
    arrived = hard.reopened(tab)
    for each in (tab, arrived):
        assert has_finding(each) and buttons(each) == ["Search for 20 s"]
        assert not each.server.jobs.launched


def test_two_tabs_share_a_job_until_both_have_stopped(tab):
    other = hard.opened("/compare", server=tab.server)
    hard.report(tab.server)
    tab.press("Stop")
    assert has_finding(tab) and not tab.poll().poll
    assert other.poll().poll and len(tab.server.jobs.active) == 1
    other.press("Stop")
    assert has_finding(other)
    assert [job.status for _, job, _ in tab.server.jobs.launched] == ["stopped"]


def test_two_tabs_of_one_browser_do_not_write_in_turn(tab):
    other = hard.reopened(tab, server=tab.server)
    hard.report(tab.server, "done")
    tab.poll()
    assert not any(each.refresh().writes for each in (other, tab, other))
    assert has_finding(other) and len(tab.networks) == 1


def test_a_reload_keeps_the_job_and_a_restart_begins_it_again(tab):
    assert tab.reload().poll and len(tab.server.jobs.launched) == 1
    tab.server = new_server(search_seconds=3)
    assert tab.poll().poll and tab.work.search.seconds == 3
    hard.report(tab.server, "done")
    tab.poll()
    assert has_finding(tab) and buttons(tab) == ["Search for 3 s"]


def test_a_search_that_was_abandoned_begins_again(tab):
    hard.report(tab.server, "stopped")
    assert tab.poll().poll and len(tab.server.jobs.active) == 1
    tab.press("Stop")
    assert has_finding(tab)


def test_what_a_search_found_is_not_lost_to_the_next_networks_search(tab):
    key = tab.work.network.key
    hard.report(tab.server)
    tab.do(open_example("karate"))
    assert [job.status for _, job, _ in tab.server.jobs.launched] == ["stopped", "waiting"]
    tab.do({"do": "open kept", "key": key})
    assert has_finding(tab)


def test_a_search_waits_its_turn():
    server = new_server(searches=1)
    first = Tab("/compare?example=karate", server=server)
    tab = hard.opened("/compare", server=server)
    assert "Your search starts after 1 other search." in tab.text and tab.reply.poll
    first.do(stop_search())
    tab.poll()
    assert "Searching." in tab.text


def test_a_full_queue_leaves_the_page_and_the_offer():
    server = new_server(visitors=1)
    first = Tab("/compare?example=karate", server=server)
    tab = hard.opened("/compare", server=server)
    assert "too much work waiting" in tab.text and best(tab) and not tab.reply.poll
    first.do(stop_search())
    tab.press("Search for 5 s")
    assert "too much work" not in tab.text and buttons(tab) == ["Stop"]


def test_a_failure_says_why_and_keeps_what_was_found(tab):
    hard.report(tab.server, "failed", "It ran out of memory.")
    assert not tab.poll().poll and has_finding(tab)
    assert tab.html.find(role="alert").text == "It ran out of memory."
    tab.press("Search for 5 s")
    assert not tab.html.find(role="alert") and len(tab.server.jobs.active) == 1


def test_a_search_that_ends_early_offers_no_more(tab):
    hard.end(tab.server, "done")
    tab.poll()
    assert "all that its memory allows" in tab.text and not buttons(tab)


def test_a_tab_cannot_ask_for_more_than_the_limit(tab):
    tab.work.search = Search(tab.work.search.market, 1e12)
    tab.poll()
    assert [task.arguments[1] for _, job, task in tab.server.jobs.launched if job.is_active] == [
        600
    ]


def test_typed_prices_that_beat_the_search_are_the_best_on_play_too():
    tab = hard.opened("/compare", "optimal")
    tab.press("Stop")
    tab.enter("Your prices", format_prices(hard.finding().prices))
    assert has_finding(tab)
    tab.go("play")
    assert has_finding(tab)
