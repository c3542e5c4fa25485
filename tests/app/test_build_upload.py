"""An upload's draft, from the file to its use, and pseudonyms."""

import base64
from dataclasses import replace

import pytest

from pnc import Market
from pnc.app.build import correcting, uploading
from pnc.app.build.draft_view import PRIVATE
from pnc.app.build.page import edit_network
from pnc.app.shared.opening import open_example
from pnc.editing import MergeConsumers, SetLink, SetText, SetValue
from pnc.formats import WRITERS
from pnc.formats.scenario_file import read_scenario
from tests.app.browser import Tab
from tests.app.uploads import (
    CLEAN_SURVEY,
    DATA,
    EXAMPLE,
    FILE,
    LINKS,
    REPEATED,
    TABLE,
    USE,
    VALUES,
    box,
    drafted,
    give,
    is_untouched,
    names,
    rename,
    shown_names,
    tick,
    used,
)


def test_nothing_changes_until_the_draft_is_used_and_nothing_of_it_stays():
    tab = drafted(LINKS, TABLE)
    tab.enter("Title", "Monday")
    rename(tab, "R", "Rosalind")
    assert "4 consumers and 2 links. Total weight 2; total intrinsic value 7." in tab.text
    assert tab.html.img["src"].startswith("data:image/svg")
    assert is_untouched(tab)
    assert tab.press(USE).note.startswith("Now in use: 4 consumers")
    assert (sorted(names(tab)), tab.networks) == (["P", "Q", "Rosalind", "S"], ["Monday"])
    assert (tab.held["state"]["Upload"]["draft"], tab.held["fields"]) == (None, {})
    assert tab.do(uploading.use()).undo is None
    tab.undo()
    assert names(tab) == EXAMPLE


def test_cancelling_changes_nothing():
    tab = drafted(LINKS, TABLE)
    tab.press("Cancel")
    tab.do(uploading.use())
    assert is_untouched(tab)


@pytest.mark.parametrize("begin", [used, drafted])
@pytest.mark.parametrize("writer", [each for each in WRITERS if not each.stem_suffix])
def test_a_download_uploads_again_as_it_was_whatever_came_before(writer, begin):
    market = Market.from_links([("P", "Q", 2)], {"P": 1, "Z": "2/3"})
    tab = give(begin(LINKS, TABLE), (FILE, writer.file_name, writer.write(market)))
    if writer.extension in (".csv", ".xlsx"):
        tab.press(USE)
    assert tab.scenario.market.values == market.values


def test_another_file_starts_afresh_and_says_which_table_it_left_out():
    tab = drafted(REPEATED, TABLE)
    tab.press("Add them up")
    rename(tab, "P", "Pat")
    assert "“values.csv” was left out" in tab.upload(*REPEATED).note
    tab.press("Add them up")
    assert shown_names(tab) == ["P", "Q"]


@pytest.mark.parametrize("name", ["scenario-1.json", "scenario-1-groups.json"])
def test_the_frozen_scenario_files_open_whole_and_at_once(name):
    content = (DATA / "frozen" / name).read_bytes()
    tab, saved = drafted((FILE, name, content)), read_scenario(content).placed()
    assert (tab.scenario, tab.work.step or 0) == (replace(saved, step=0), saved.step)


def test_a_graph_file_opens_at_once_with_its_notices():
    tab = drafted((FILE, "g.dot", b"digraph { P -> Q }"))
    assert (names(tab), "Direction was dropped" in tab.text) == (("P", "Q"), True)
    tab.do(open_example("karate"))
    assert "Direction" not in tab.text


@pytest.mark.parametrize(
    "content",
    [
        "graph { Владимир -- Наталья; Наталья -- Дмитрий }".encode("cp1251"),
        b"graph { P -- Q [weight=2, years=3] }",
        b"graph { P [age=20]; Q [age=30]; P -- Q }",
        b"P -> Q\nQ -> R\n",
    ],
)
def test_a_graph_file_that_leaves_a_choice_is_a_draft(content):
    tab = drafted((FILE, "g", content))
    assert (USE in tab.text, is_untouched(tab)) == (True, True)


def test_the_columns_of_a_graph_file_can_be_chosen():
    tab = drafted((FILE, "g", b"graph { P [age=20]; Q [age=30]; P -- Q [weight=2, years=3] }"))
    tab.enter("Take weights from", "years")
    tab.enter("Take intrinsic values from", "age")
    tab.press(USE)
    assert tab.scenario.market.values == {"P": 23, "Q": 33}


@pytest.mark.parametrize(("file", "preset"), [(CLEAN_SURVEY, True), (LINKS, False)])
def test_privacy_is_preset_can_be_changed_and_outlasts_edits(file, preset):
    assert used(file).scenario.is_survey == preset
    tab = drafted(file)
    assert box(tab, PRIVATE).has_attr("checked") == preset
    tick(tab, PRIVATE, "" if preset else "on")
    tab.press(USE)
    for edit in (SetLink("X", "Y"), MergeConsumers("X", "Y"), SetText("P T")):
        tab.do(edit_network(edit))
    give(tab, TABLE).press("Use these values")
    assert tab.scenario.is_survey != preset


def test_the_templates_can_be_uploaded():
    tab = Tab("/build")
    tab.press("Upload")
    links, matrix, table = (
        base64.b64decode(tab.press(label).view.file.base64)
        for label in ("List of links", "Adjacency matrix", "Table of values")
    )
    from_links, from_matrix = (
        used((FILE, "a", each), (VALUES, "b", table)).scenario.market for each in (links, matrix)
    )
    assert (from_links.values, from_links.total_intrinsic) == (from_matrix.values, 6.5)


def test_pasted_rows_outlast_cancel_but_not_use():
    tab = Tab("/build")
    tab.press("Upload")
    tab.enter("Pasted rows", "P\tQ\t2")
    for label in ("Read the rows", "Cancel", "Read the rows"):
        tab.press(label)
    assert is_untouched(tab)
    tab.press(USE)
    assert (tab.networks, tab.held["fields"]) == (["Pasted table"], {})


def test_damaged_actions_and_drafts_change_nothing():
    tab = drafted(LINKS)
    for action in (
        correcting.set_role(-1, "person"),
        correcting.set_role(9, "person"),
        correcting.answer(-1, "x"),
        correcting.answer(0, "x"),
        correcting.merge_names([("P", "P"), ("X", "Y")]),
        correcting.correct_name(),
    ):
        tab.do(action)
        assert shown_names(tab) == ["P", "Q", "R"]
    tab.held["state"]["Upload"]["draft"]["corrections"] = {"header": "perhaps", "other": "x"}
    for action in (None, *(uploading.give_network("x.csv", each) for each in ("not Base64", ""))):
        tab.do(action)
        tab.do(uploading.use())
        assert ("Your network is as it was" in tab.text, is_untouched(tab)) == (True, True)


def test_pseudonyms_name_any_version_that_undo_has_left_behind():
    tab = used(LINKS)
    tab.do(edit_network(SetValue("P", "1")))
    tab.do(open_example("karate"))
    tab.undo()
    tab.undo()
    tab.choose("More ways to build", "Download")
    notice = tab.press("Use pseudonyms").notice
    assert (tab.networks, '"links.csv"' in notice) == (
        ["Network with pseudonyms", "links.csv"],
        True,
    )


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
    tab = Tab("/build")
    tab.press("Upload")
    tab.enter("Pasted rows", "from,to\nAda Lee,Bo\nBo,A\nA,3\n")
    tab.press("Read the rows")
    tab.upload(VALUES, "Ada Lee.csv", b"id,value\nAda Lee,3\n")
    tab.press(USE)
    tab.enter("Title", title)
    tab.choose("More ways to build", "Download")
    real = tab.scenario
    tab.press("Use pseudonyms")
    tab.press("Use pseudonyms")
    assert (tab.networks, tab.held["fields"]) == ([after], {})
    assert tab.held["state"]["Upload"]["draft"] is None
    assert set(names(tab)).isdisjoint(real.market.names)
    assert sorted(tab.scenario.positions) == sorted(real.positions)
    tab.undo()
    assert tab.scenario == real


def test_a_draft_leaves_out_the_notices_that_its_menus_show():
    rows = b"one,other,strength\nAnn,Bob,2\nBob,Cy,3\nCy,Cy,1\n"
    tab = drafted((FILE, "links.csv", rows))
    notices = [each.text for each in tab.html.select(".pnc-draft-notices li")]
    assert notices == ["Dropped 1 self-loop."]


def test_a_graph_file_that_opens_at_once_says_where_its_weights_came_from():
    gml = b"graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]"
    assert "Took the weights from" in drafted((FILE, "pair.gml", gml)).text
