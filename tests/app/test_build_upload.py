"""Build's Upload panel, and pseudonyms."""

import base64
import json
from dataclasses import replace
from pathlib import Path

import pytest

from pnc import Market
from pnc.app.build.page import edit_network
from pnc.app.build.uploading import (
    accept,
    give_network,
)
from pnc.app.build.uploading import answer as answer_action
from pnc.app.build.uploading import set_role as set_role_action
from pnc.app.shared.opening import open_example
from pnc.editing import SetValue
from pnc.files import open_bytes
from pnc.formats import WRITERS, link
from pnc.formats.scenario_file import read_scenario, write_scenario
from pnc.formats.writers import links_csv
from pnc.scenario import Scenario
from tests.app.browser import Tab, new_server

DATA = Path(__file__).parents[1] / "data"
FILE, VALUES = "Network or scenario file", "Table of values (optional)"
LINKS = FILE, "links.csv", b"from,to\nP,Q\nQ,R\n"
TABLE = VALUES, "values.csv", b"id,value\nP,5\nS,2\n"
REPEATED = FILE, "twice.csv", b"from,to,weight\nP,Q,1\nP,Q,3\n"
SURVEY = FILE, "c.csv", b"Name,Friend 1,Friend 2,Age\nAda,Bo,cy,20\nBo,ada,,21\nCy,Bo,,9\n"
ROSTER = FILE, "roster.csv", b"First name,Last name\nAda,Ek\nBo,Lind\n"
EXAMPLE = tuple("ABCDEF")


def uploaded(*files, server=None):
    tab = Tab("/build", server=server)
    tab.press("Upload")
    for each in files:
        tab.upload(*each)
    return tab


def intrinsic(tab):
    return tab.scenario.market.total_intrinsic


def names(tab):
    return tab.scenario.market.names


def stored(tab):
    return [link.decode(json.loads(text)["code"]).market for text in tab.storage.values()]


def set_role(tab, column, role):
    tab.enter(f"Role of column {column}", role)


def test_links_and_values_meet_in_either_order():
    for tab in (uploaded(LINKS, TABLE), uploaded(TABLE, LINKS)):
        assert "Read 4 consumers and 2 links" in tab.text
        assert (intrinsic(tab), tab.networks.count("links.csv")) == (7, 1)


def test_a_table_that_matches_nobody_changes_nothing_until_it_is_answered():
    links = FILE, "links.csv", b"from,to\nAnn Lee,Bo Day\n"
    table = VALUES, "values.csv", b'id,value\n"Lee, Ann",5\n'
    for order in ((links, table), (table, links)):
        tab = uploaded(*order)
        assert intrinsic(tab) == 0
        tab.enter("Your answer", "match")
        assert (names(tab), intrinsic(tab)) == (("Ann Lee", "Bo Day"), 5)
    tab.upload(*TABLE)  # the answer was for the last table
    assert ("Choose…" in tab.text, intrinsic(tab)) == (True, 5)


@pytest.mark.parametrize("writer", [each for each in WRITERS if not each.stem_suffix])
def test_a_download_uploads_again_as_it_was_whatever_table_is_held(writer):
    market = Market.from_links([("P", "Q")], {"P": 1, "Z": "2/3"})
    tab = uploaded(LINKS, TABLE, (FILE, writer.file_name, writer.write(market)))
    assert tab.scenario.market.values == market.values


@pytest.mark.parametrize("name", ["scenario-1.json", "scenario-1-groups.json"])
def test_the_frozen_scenario_files_open_whole(name):
    content = (DATA / "frozen" / name).read_bytes()
    tab, saved = uploaded((FILE, name, content)), read_scenario(content).placed()
    assert (tab.scenario, tab.work.step or 0) == (replace(saved, step=0), saved.step)


def test_a_role_of_a_downloaded_table_can_be_changed_and_changed_back():
    market = Market.from_links([("P", "Q", 2)], {"P": 1, "Q": 3})
    tab = uploaded((FILE, "links.csv", links_csv(market)))
    set_role(tab, 3, "ignore")
    assert tab.scenario.market.values == {"P": 2, "Q": 4}
    for column, role in ((3, "weight"), (5, "ignore"), (5, "value")):
        set_role(tab, column, role)
    assert stored(tab) == [market]


def test_an_earlier_table_leaves_a_scenario_file_and_strangers_alone():
    saved = write_scenario(Scenario(Market.from_links([("P", "Q")], {"P": 1})))
    for content, values in ((saved, {"P": 2, "Q": 1}), (b"from,to\nX,Y\n", {"X": 1, "Y": 1})):
        tab = uploaded(LINKS, TABLE, (FILE, "next", content))
        assert tab.scenario.market.values == values
        assert "“values.csv” was not applied" in tab.text


def test_bad_files_keep_the_network_and_their_advice_works():
    tab = uploaded((FILE, "signed.csv", b"source,target,weight\nAnn,Bob,-2\n"))
    assert "row 2 is negative" in tab.text
    tab.press("Set all")
    assert "Open Upload to see why" in tab.text
    tab.press("Upload")
    tab.upload(FILE, "people.csv", table := b"id,value\nA,10\nZed,4\n")
    assert ("upload it as the table of values" in tab.text, names(tab)) == (True, EXAMPLE)
    tab.upload(VALUES, "people.csv", table)
    assert ("Total intrinsic value 14" in tab.text, intrinsic(tab)) == (True, 14)


def test_a_refused_table_blocks_no_file():
    tab = uploaded((VALUES, "bad.csv", b"id,value\nP,-1\n"))
    assert "negative" in tab.text
    tab.upload(*LINKS)
    assert names(tab) == ("P", "Q", "R")


def test_a_question_outlasts_a_reload_and_a_restart_and_the_column_can_be_changed():
    tab = uploaded((FILE, "repeats.gml", (DATA / "small" / "repeated-pair.gml").read_bytes()))
    tab.press("Upload")
    assert "Open Upload to answer a question" in tab.text
    tab.server = new_server()
    tab.reload()
    tab.press("Upload")
    tab.enter("Your answer", "sum")
    assert (tab.scenario.market.values["Oda"], "First links" in tab.text) == (7, True)
    tab.enter("Take weights from", "none")
    assert tab.scenario.market.values["Oda"] == 2
    tab.do(open_example("karate"))
    assert "Oda" not in tab.text


def test_a_second_reading_replaces_the_first_unless_that_was_edited_in_any_tab():
    tab = uploaded(REPEATED)
    for answer in ("sum", "min"):
        tab.enter("Your answer", answer)
    assert [market.total_weight for market in stored(tab)] == [1]
    Tab(tab.address, tab.storage).do(edit_network(SetValue("P", "9")))
    tab.enter("Your answer", "max")
    assert [(m.total_weight, m.total_intrinsic) for m in stored(tab)] == [(1, 9), (3, 0)]
    assert "edited version is in My networks" in tab.text


def test_a_file_is_parsed_once_for_each_set_of_answers():
    calls = []

    def worker(work, *arguments):
        calls.append(work)
        return work(*arguments)

    server = replace(new_server(), quick_worker=worker)
    for _ in range(2):
        tab = uploaded(REPEATED, server=server)
        tab.enter("Your answer", "sum")
        assert tab.scenario.market.total_weight == 4
    assert calls.count(open_bytes) == 2
    tab.server = replace(new_server(), quick_worker=worker)
    tab.reload()
    assert ("Total weight 4" in tab.text, calls.count(open_bytes)) == (True, 2)


@pytest.mark.parametrize("forgotten", ["table", "file"])
@pytest.mark.parametrize("files", [(LINKS, TABLE), (TABLE, LINKS)])
def test_forgetting_a_file_keeps_the_network_and_leaves_no_report(files, forgotten):
    tab = uploaded(*files)
    tab.press(f"Forget this {forgotten}")
    assert intrinsic(tab) == 7
    assert not tab.html.select(".pnc-message, .pnc-plan")


def test_forgetting_a_table_lets_the_file_that_it_held_up_be_read():
    tab = uploaded(REPEATED, (VALUES, "bad.csv", b"id,value\nP,-1\n"))
    tab.enter("Your answer", "sum")
    assert ("negative" in tab.text, names(tab)) == (True, EXAMPLE)
    tab.press("Forget this table")
    assert ("negative" in tab.text, names(tab)) == (False, ("P", "Q"))


def test_an_unsure_plan_replaces_the_network_only_once_it_is_accepted():
    tab = uploaded(ROSTER)
    set_role(tab, 2, "person")
    assert "probably not a network" in tab.text
    assert ("4 consumers, 2 links" in tab.text, names(tab)) == (True, EXAMPLE)
    assert tab.html.img["src"].startswith("data:image/svg")
    tab.press("Use this network")
    assert names(tab) == ("Ek", "Ada", "Lind", "Bo")
    tab = uploaded(ROSTER)
    tab.press("Keep my network")
    tab.do(accept())
    assert names(tab) == EXAMPLE


def test_an_unfinished_plan_keeps_the_network():
    tab = uploaded(SURVEY)
    set_role(tab, 4, "value")
    set_role(tab, 1, "ignore")
    roles = [each.get_text() for each in tab.html.select(".pnc-plan option[selected]")]
    assert (roles, intrinsic(tab)) == (["Ignore", "Friend", "Friend", "Value"], 50)
    assert "Mark a column" in tab.text
    set_role(tab, 1, "person")
    assert ("Mark a column" in tab.text, tab.networks) == (False, ["c.csv"])


def test_look_alikes_merge_when_asked_and_for_as_long_as_their_names_are_read():
    tab = uploaded(SURVEY)
    for label, count in (("Merge", 4), ("Keep apart", 5), ("Merge all 2", 3)):
        tab.press(label)
        assert len(names(tab)) == count
    set_role(tab, 3, "ignore")
    assert (names(tab), tab.scenario.market.links) == (("Ada", "Bo", "Cy"), 2)
    assert tab.text.count("Keep apart") == 1


def test_the_templates_can_be_uploaded():
    tab = uploaded()
    links, matrix, table = (
        base64.b64decode(tab.press(label).view.file.base64)
        for label in ("List of links", "Adjacency matrix", "Table of values")
    )
    from_links = uploaded((FILE, "a", links), (VALUES, "b", table)).scenario.market
    from_matrix = uploaded((VALUES, "b", table), (FILE, "c", matrix)).scenario.market
    assert (from_links.values, from_links.total_intrinsic) == (from_matrix.values, 6.5)


def test_pasted_rows_are_read_once_and_an_empty_box_drops_their_report():
    tab = uploaded()
    tab.enter("Pasted rows", "P\tQ\t2")
    tab.press("Read the rows")
    assert (tab.press("Read the rows").undo, tab.networks) == (None, ["Pasted table"])
    tab.enter("Pasted rows", " ")
    tab.press("Read the rows")
    assert ("Total weight" in tab.text, names(tab)) == (False, ("P", "Q"))


def test_damaged_actions_and_drafts_change_nothing():
    tab = uploaded(LINKS)
    for action in (
        set_role_action(-1, "person"),
        set_role_action(9, "person"),
        answer_action("no such option", "x"),
        answer_action("repeats", "no such answer"),
        give_network("x.csv", "not Base64"),
        give_network("empty.csv", ""),
    ):
        tab.do(action)
        assert stored(tab) == [Market.from_links([("P", "Q"), ("Q", "R")])]
    tab.upload(*LINKS)
    tab.held["state"]["Draft"]["report"]["roles"] = []
    tab.refresh()
    assert "links.csv" not in tab.text


@pytest.mark.parametrize(
    ("title", "after"),
    [
        ("Okafor class.csv", "Network with pseudonyms"),
        ("ADA's_friends", "Network with pseudonyms"),
        ("Bo的朋友", "Network with pseudonyms"),
        ("A body of 3.5 adamant people", "A body of 3.5 adamant people"),
    ],
)
def test_pseudonyms_leave_no_name_in_the_title_or_the_tab(title, after):
    tab = uploaded()
    tab.enter("Pasted rows", "from,to\nAda Lee,Bo\nBo,A\nA,3\n")
    tab.press("Read the rows")
    tab.upload(VALUES, "Ada Lee.csv", b"id,value\nAda Lee,3\n")
    tab.enter("Title", title)
    tab.press("Download")
    real = tab.scenario
    tab.press("Use pseudonyms")
    tab.press("Use pseudonyms")
    assert (tab.networks, tab.held["fields"]) == ([after], {})
    assert tab.held["state"]["Draft"] == {"table": None, "report": None}
    assert set(names(tab)).isdisjoint(real.market.names)
    assert sorted(tab.scenario.positions) == sorted(real.positions)
    tab.undo()
    assert tab.scenario == real
