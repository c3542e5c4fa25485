"""Sweeps on the Experiments page: their results, jobs and records."""

import csv
import json
from fractions import Fraction
from pathlib import Path

import pytest

from pnc.app.experiments import sweeps
from pnc.app.experiments.actions import GONE, change_setting, open_study, run_sweep, start_hunt
from pnc.app.experiments.records import PREFIX
from pnc.experiments import STUDIES
from pnc.networks import generate
from pnc.views.styles import colour, title
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.spreadsheets import records, sheets

FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "experiments-1.json"
VALUES, RECORD = "sweep-values-erdos-renyi-n", f"{PREFIX}sweep"
SMALL = {"panel": "sweep", VALUES: "6, 9", "sweep-fixed-erdos-renyi-p": "1/3", "sweep-trials": "2"}
HARD = SMALL | {VALUES: "40", "sweep-trials": "3", "sweep-seconds": "20"}  # each needs a search


def started(settings=SMALL, **options):
    tab = Tab("/experiments", **options)
    for name, text in settings.items():
        tab.do(change_setting(name, text))
    tab.press("Run my study")
    return tab


def worked(tab, reports=None):
    tab.server.jobs.run(reports)
    tab.poll()
    return tab


def restarted(tab, **limits):
    tab.server = new_server(**limits)
    tab.reload()
    return tab


def saved(tab):
    tab.press("Download CSV")
    _, content = tab.download(tab.request["action"])
    return list(csv.DictReader(content.decode().splitlines()))


def proved(tab):
    return [row["optimum_proved"] for row in saved(tab)]


def market_of(row):
    return generate(row["family"], {"n": row["n"], "p": row["p"]}, int(row["seed"])).market


def marks(tab):
    traces = tab.part("ratios")["figure"]["data"]
    return sorted({place for each in traces for place in each.get("customdata", ())})


def field(tab, label):
    return tab.html.find("input", attrs={"aria-label": label})["value"]


def alter(tab, design=(), **fields):
    record = json.loads(tab.storage[RECORD]) | fields
    record["design"].update(design)
    tab.storage[RECORD] = json.dumps(record)


def test_the_workbook_has_the_csvs_rows():
    tab = worked(started())
    tab.press("Download for Excel")
    name, content = tab.download(tab.request["action"])
    revenues = [row["revenue"] for row in records(sheets(content)["Sweep"])]
    assert (name[-5:], revenues) == (".xlsx", [int(row["revenue"]) for row in saved(tab)])


def test_a_sweep_agrees_with_the_oracle():
    tab = worked(started())
    rows = saved(tab)
    assert (len(rows), tab.reply.view.file.name) == (8, "erdos-renyi-sweep.csv")
    for row in rows:
        market = market_of(row)
        network = dict.fromkeys(market.names, 0), list(market.named_links())
        is_greedy = row["strategy"] == "greedy"
        prices = oracle.greedy(*network) if is_greedy else [oracle.single(*network)]
        assert Fraction(row["revenue"]) == oracle.revenue(*network, prices)
        assert row["best_found"] == row["upper_bound"] == str(oracle.optimum(*network))


@pytest.mark.parametrize("study", STUDIES.values(), ids=STUDIES)
def test_a_study_takes_one_click_and_draws_the_papers_line(study):
    tab = Tab("/experiments")
    tab.press(study.title)
    named = {each.get("name"): each for each in worked(tab, 2).part("ratios")["figure"]["data"]}
    line = next(each for name, each in named.items() if study.source in (name or ""))
    assert line["y"] == [study.line(value) for value in study.values]
    for strategy in study.strategies:
        assert named[title(strategy)]["line"]["color"] == colour(strategy)
    assert f"running: 2 of {len(study.values) * study.trials} networks" in tab.text
    assert tab.reply.poll


def test_a_reload_or_a_new_tab_shows_results_without_a_job_or_a_write():
    tab = worked(started(HARD))
    for each in (tab, Tab("/experiments", tab.storage, tab.server)):
        assert (each.reload().writes, each.reply.poll) == ({}, 0)
        assert proved(each) == ["true"] * 6
    assert len(tab.server.jobs.launched) == 1


def test_after_a_restart_prices_are_replayed_first_and_proved_only_by_a_new_search():
    tab = worked(started(HARD))
    before = saved(tab)
    assert "Checking your earlier study again: 0 of 3" in restarted(tab).text
    worked(tab, 3).press("Stop")
    assert [row["best_found"] for row in saved(tab)] == [row["best_found"] for row in before]
    assert proved(tab) == ["false"] * 6
    tab.press("Carry on")
    assert saved(worked(tab)) == before


@pytest.mark.parametrize("reports", [0, 1, 2, 3])
def test_a_check_that_was_stopped_is_finished_by_carry_on(reports):
    tab = worked(started(HARD), 2)
    tab.press("Stop")
    restarted(tab)
    if reports:
        worked(tab, reports)
    tab.press("Stop")
    assert json.loads(tab.storage[RECORD])["priced"] == 2
    assert tab.reload().poll == 0
    tab.press("Carry on")
    assert proved(worked(tab)) == ["true"] * 6
    assert "Carry on" not in tab.text


def test_a_check_goes_no_further_than_the_sweep_did():
    tab = worked(started(), 3)
    tab.press("Stop")
    assert "This study has reached 3 of 4 networks" in worked(restarted(tab)).text


def test_a_running_sweep_carries_on_by_itself_after_a_restart(monkeypatch):
    monkeypatch.setattr(sweeps, "CHECKPOINT_SECONDS", 0)
    tab = worked(started(), 3)
    assert json.loads(tab.storage[RECORD])["priced"] == 3
    assert "Your study is running" in restarted(tab).text
    assert saved(worked(tab)) == saved(worked(started()))


def test_only_the_study_in_view_is_checked_and_it_waits_for_what_is_running():
    tab = Tab("/experiments")
    for name in ("greedy", "cliques"):
        tab.do(open_study(name))
        worked(tab)
    restarted(tab).do(open_study("greedy"))
    assert "will open once nothing else is running" in tab.text
    assert len(tab.server.jobs.launched) == 1
    assert len(saved(worked(worked(tab)))) == 2 * len(STUDIES["greedy"].values)


@pytest.mark.parametrize(
    ("status", "error", "says"),
    [
        ("stopped", "", "Stopped because you were away after 1 of 4"),
        ("timed out", "", "The 60 s allowed here ran out after 1 of 4"),
        ("failed", "No memory.", "No memory. It ended after 1 of 4"),
    ],
)
def test_a_sweep_that_ends_early_says_why_and_can_be_carried_on(status, error, says):
    tab = worked(started(server=new_server(search_seconds=20)), 1)
    key, job, _ = tab.server.jobs.launched[0]
    tab.server.jobs._end(key, job, status, error)
    assert tab.poll().poll == 0
    assert says in tab.text
    tab.press("Carry on")
    assert len(saved(worked(tab))) == 8


def test_visitors_share_a_job_and_one_who_stops_does_not_stop_the_other():
    server = new_server(searches=1)
    first, second = started(server=server), started(server=server)
    third = started(HARD, server=server)
    assert len(server.jobs.active) == 2
    assert "Your study starts after 1 other search" in third.text
    third.press("Stop")
    worked(first, 1).press("Stop")
    assert (len(saved(worked(second))), len(saved(first))) == (8, 2)


def test_a_study_that_somebody_has_finished_opens_at_once():
    first = Tab("/experiments")
    first.do(open_study("greedy"))
    second = Tab("/experiments", server=worked(first).server)
    second.do(open_study("greedy"))
    assert saved(second) == saved(first)


def test_a_server_with_too_much_waiting_says_so_and_keeps_the_page():
    server = started(server=new_server(visitors=1)).server
    tab = started(HARD, server=server)
    assert "too much work waiting" in tab.text
    server.jobs.run()
    tab.press("Carry on")
    assert len(saved(worked(tab))) == 6


def test_prices_from_one_browser_prove_nothing_and_reach_no_other():
    quick = HARD | {"sweep-seconds": "0"}
    tab, best = worked(started(quick)), worked(started(HARD))
    before = saved(tab)
    other = Tab("/experiments", dict(tab.storage), tab.server)
    alter(other, prices=[json.loads(best.storage[RECORD])["prices"][0], "1000000 1/7", "three"])
    other.refresh()
    rows = saved(worked(other))
    assert rows[2:] == before[2:]
    assert rows[0]["best_found"] == saved(best)[0]["best_found"] != before[0]["best_found"]
    assert proved(other) == ["false"] * 6
    assert saved(tab) == before


def test_a_check_that_one_visitor_stops_holds_no_other_back():
    tab = restarted(worked(started(HARD)))
    worked(tab, 3).press("Stop")
    other = Tab("/experiments", dict(tab.storage), tab.server)
    assert proved(worked(other)) == ["true"] * 6


def test_two_tabs_share_settings_but_not_what_is_in_view():
    first = started()
    second = Tab("/experiments", first.storage, first.server)
    second.enter("Seed", "7")
    second.press("Worst cases")
    first.enter("Trials", "9")
    assert (field(first, "Seed"), field(first, "Trials")) == ("7", "9")
    assert (second.refresh().writes, field(second, "Most people")) == ({}, "7")


def test_a_sweep_gives_way_to_a_new_one_from_another_tab():
    first = worked(started(), 1)
    second = started(SMALL | {VALUES: "5"}, storage=first.storage, server=first.server)
    assert (first.poll().writes, len(first.server.jobs.active)) == ({}, 1)
    worked(second)
    assert first.refresh().writes == {}
    assert {row["n"] for row in saved(first)} == {"5"}


@pytest.mark.parametrize(
    "damage",
    [
        {"version": 2},
        {"priced": -1},
        {"study": "greedy"},
        {"design": {"family": "gone"}},
        {"design": {"varied": "gone"}},
        {"design": {"fixed": {"gone": "1"}}},
        {"design": {"strategies": ["gone"]}},
        {"design": {"strategies": ["greedy", "greedy"]}},
        {"design": {"values": ["9", "6"]}},
        {"design": {"values": ["9000000"]}},
        {"design": {"trials": 10**12}},
        {"design": {"seconds": 1e9}},
    ],
)
def test_a_record_that_cannot_be_used_is_passed_over_and_left(damage):
    tab = started()
    alter(tab, **damage)
    assert (restarted(tab).reply.writes, tab.reply.view.parts) == ({}, [])
    assert (field(tab, "Values of n"), tab.server.jobs.launched) == ("6, 9", [])


def test_records_are_bounded_and_the_networks_beyond_are_searched_again(monkeypatch):
    monkeypatch.setattr(sweeps, "PRICE_CHARACTERS", 10)
    tab = worked(started())
    before, record = saved(tab), json.loads(tab.storage[RECORD])
    assert len(record["prices"]) < record["priced"] == 4
    for name, text in {VALUES: "7 " * 5000, "unknown": "x", "sweep-family": "gone"}.items():
        assert tab.do(change_setting(name, text)).writes == {}
    assert saved(worked(restarted(tab))) == before


@pytest.mark.parametrize(
    ("name", "typed", "start", "says"),
    [
        ("hunt-consumers", "40", start_hunt, "whole number from 2 to 26"),
        ("hunt-consumers", "", start_hunt, "Most people is empty"),
        ("sweep-trials", "0", run_sweep, "whole number from 1 to 1,000"),
        ("sweep-trials", "2.5", run_sweep, "whole number from 1 to 1,000"),
        ("sweep-trials", "501", run_sweep, "the limit here is 1,000"),
        ("sweep-seed", "-1", run_sweep, "from 0 to 2,147,483,648"),
        ("sweep-seconds", "soon", run_sweep, "number from 0 to 20"),
        ("sweep-strategies", "", run_sweep, "at least one strategy"),
        (VALUES, " ", run_sweep, "no values"),
        (VALUES, "5, <b>x</b>", run_sweep, "<b>x</b>"),
        pytest.param(VALUES, "7 " * 201, run_sweep, "too long", id="long"),
    ],
)
def test_a_refusal_gives_the_range_and_leaves_the_sweep_running(name, typed, start, says):
    tab = started(server=new_server(sweep_networks=1000, search_seconds=20))
    tab.do(change_setting(name, typed))
    assert says in tab.do(start()).refusal
    assert len(saved(worked(tab))) == 8


def test_strategies_are_ticked_and_one_that_never_applies_is_named():
    tab = Tab("/experiments")
    for name, text in (SMALL | {"sweep-fixed-erdos-renyi-p": "1"}).items():
        tab.do(change_setting(name, text))
    for strategy, value in (("greedy", ""), ("forest", "on"), ("forest", "on")):
        tab.do({"do": "include strategy", "strategy": strategy, "value": value})
    tab.press("Run my study")
    assert "Forest price applies to none of these networks." in worked(tab).text
    assert {row["strategy"] for row in saved(tab)} == {"single"}


def test_one_experiment_runs_at_a_time_and_a_repeated_action_starts_one():
    tab = started()
    for action in (run_sweep(), start_hunt(), start_hunt(), *[open_study("forests", 1)] * 2):
        tab.do(action)
    assert [job.status for _, job, _ in tab.server.jobs.launched] == [*["stopped"] * 2, "waiting"]
    assert "Stopped to make way" in tab.text
    assert "Your study is running" in tab.text


def test_a_mark_of_a_running_sweep_is_borrowed():
    row, tab = saved(worked(started()))[3], worked(started(), 2)
    own, opens = tab.scenario, tab.part("ratios")["opens"]
    assert marks(tab) == [0, 1, 2, 3]
    for wrong in ({"place": -1}, {"place": 8}, {"fingerprint": "other"}, {"sweep": "settings"}):
        assert tab.do(opens | wrong).refusal == GONE
    tab.do(opens | {"place": 3})
    assert (tab.page, tab.scenario.strategy) == ("play", "single")
    assert tab.scenario.market == market_of(row)
    restarted(tab).do({"do": "give back"})
    assert tab.scenario == own


def test_the_list_opens_the_network_that_is_picked_even_after_a_restart():
    tab = worked(started())
    rows = saved(tab)
    tab.enter("Pick a network, worst first", "6")
    tab.server = new_server()
    tab.press("Open in Play")
    assert (tab.scenario.market, tab.scenario.strategy) == (market_of(rows[6]), "greedy")


def test_the_frozen_records_open_whole():
    frozen = json.loads(FROZEN.read_text(encoding="utf-8"))
    storage = {f"pnc-progress:{name}": text for name, text in frozen.items()}
    tab = worked(Tab("/experiments", dict(storage)))
    assert (field(tab, "Values of n"), field(tab, "Chance of a link (p)")) == ("6, 9", "1/3")
    assert saved(tab) == saved(worked(started()))
    tab.press("Studies")
    assert len(saved(worked(tab))) == 28
    tab.press("Worst cases")
    assert "Greedy earns 6 where 10 is possible" in tab.text
    tab.press("Your own study")
    assert tab.storage == storage


@pytest.mark.parametrize("panel", ["Studies", "Your own study", "Worst cases"])
def test_each_panel_has_one_next_step_a_way_back_and_no_hint_that_needs_a_hover(panel):
    tab = Tab("/experiments")
    tab.press(panel)
    assert len(tab.html(class_="pnc-action-primary")) == 1
    assert tab.html.find(attrs={"data-pnc-go": "lessons"}) and not tab.html(title=True)
