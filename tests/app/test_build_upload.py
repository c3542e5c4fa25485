"""Build's Upload panel, and pseudonyms."""

import base64
import json
from dataclasses import replace
from pathlib import Path

import pytest

from pnc import Market
from pnc.app.build import correcting, uploading
from pnc.app.build.draft_view import PRIVATE
from pnc.app.build.page import edit_network
from pnc.app.shared.opening import open_example
from pnc.editing import MergeConsumers, SetLink, SetText, SetValue
from pnc.files import Opened, open_bytes
from pnc.formats import WRITERS, Question, Reading, link
from pnc.formats.scenario_file import read_scenario
from pnc.formats.writers import links_csv
from pnc.scenario import Scenario
from tests.app.browser import Tab, new_server

DATA = Path(__file__).parents[1] / "data"
FILE, VALUES = "Network or scenario file", "Table of values (optional)"
LINKS = FILE, "links.csv", b"from,to\nP,Q\nQ,R\n"
TABLE = VALUES, "values.csv", b"id,value\nP,5\nS,2\n"
REPEATED = FILE, "twice.csv", b"from,to,weight\nP,Q,1\nP,Q,3\n"
SURVEY = (
    FILE,
    "c.csv",
    b"Name,Friend 1,Friend 2\nAda,Robert,Cyrus\nRobert,Adda,\nCyrus,Robret,Ada\n",
)
CLEAN_SURVEY = FILE, "c.csv", b"Name,Friend 1,Friend 2\nAda,Bo,Cy\nBo,Ada,\nCy,Bo,Ada\n"
PAY_ROWS = """Marca temporal;Nombre;Edad;Amigo 1;Amigo 2;¿Cuánto pagarías?
12/03/2025 10:10:00;Lucía;19;Martín;Sofía;5
12/03/2025 10:11:00;Martín;20;Lucia;Iñaki;8
12/03/2025 10:12:00;Sofía;19;Lucía;Álvaro;2,5
12/03/2025 10:13:00;Iñaki;21;Martín;Noelia;10
12/03/2025 10:14:00;Álvaro;22;Sofi;Noelia;4
12/03/2025 10:15:00;Noelia;19;Iñaki;Álvaro;7
12/03/2025 10:16:00;Pablo;19;Nadie;;3
12/03/2025 10:17:00;Rosario;20;Nadie;;1
"""
PAY_SURVEY = FILE, "pay.csv", PAY_ROWS.encode("cp1252")
PAY_ANSWERS = "¿Cuánto pagarías? (5; 8; 2,5; …)", "It means nobody", "Yes, merge them"
PRICES = VALUES, "prices.csv", "Nombre;Precio\nLucía;1\nMartín;2\nRosario;9\n".encode()
EXAMPLE = tuple("ABCDEF")
USE, APART = "Use this network", "No, keep them apart"


def give(tab, *files):
    for each in files:
        if not tab.html.select("input[type=file]"):
            tab.press("Upload")
        tab.upload(*each)
    return tab


def drafted(*files, server=None):
    return give(Tab("/build", server=server), *files)


def used(*files):
    tab = drafted(*files)
    tab.press(USE)
    return tab


def intrinsic(tab):
    return tab.scenario.market.total_intrinsic


def names(tab):
    return tab.scenario.market.names


def shown_names(tab):
    return sorted(each.get_text() for each in tab.html.select(".pnc-names bdi"))


def stored(tab):
    return [link.decode(json.loads(text)["code"]).market for text in tab.storage.values()]


def is_untouched(tab):
    return (names(tab), intrinsic(tab), tab.storage, tab.histories) == (EXAMPLE, 0, {}, {})


def set_role(tab, column, role):
    tab.enter(f"Role of column {column}", role)


def rename(tab, old, new):
    tab.enter("Name", old)
    tab.enter("Should be", new)
    return tab.press("Rename")


def undo(tab, correction):
    tab.do(json.loads(tab.html.find(attrs={"aria-label": f"Undo {correction}"})["data-pnc-send"]))


def box(tab, label):
    return next(each.input for each in tab.html("label") if each.get_text() == label)


def tick(tab, label, value):
    tab.do(json.loads(box(tab, label)["data-pnc-send"]) | {"value": value})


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


def test_values_for_refused_links_leave_the_open_network_alone():
    signed = FILE, "signed.csv", b"source,target,weight\nA,B,-2\n"
    tab = drafted(signed, (VALUES, "v.csv", b"id,value\nA,5\n"))
    tab.do(uploading.use())
    assert ("negative" in tab.text, is_untouched(tab)) == (True, True)
    set_role(tab, 3, "ignore")
    tab.press(USE)
    assert tab.scenario.market.values == {"A": 6, "B": 1}


def test_values_alone_are_a_draft_and_then_an_edit():
    tab = give(used(LINKS), TABLE)
    tab.do(edit_network(SetLink("P", "R")))
    assert intrinsic(tab) == 0
    tab.press("Use these values")
    assert (intrinsic(tab), tab.scenario.market.links, tab.networks) == (7, 3, ["links.csv"])
    tab.undo()
    assert (intrinsic(tab), tab.scenario.market.links) == (0, 3)


def test_another_network_ends_a_draft_of_values_and_hides_any_other():
    tab = give(used(LINKS), TABLE)
    tab.do(open_example("karate"))
    tab.do(uploading.use())
    assert ("values.csv" in tab.text, intrinsic(tab)) == (False, 0)
    give(tab, LINKS).do(open_example("path-of-three"))
    assert ("“links.csv” is not in use yet" in tab.text, USE in tab.text) == (True, False)
    tab.press("Show it")
    tab.press(USE)
    assert names(tab) == ("P", "Q", "R")


def test_values_in_the_wrong_box_are_one_click_from_the_right_one():
    tab = drafted((FILE, "people.csv", b"id,value\nA,10\nZed,4\n"))
    tab.press("Read it as values for my network")
    assert is_untouched(tab)
    tab.press("Use these values")
    assert intrinsic(tab) == 14


def test_a_table_can_be_replaced_or_removed_with_the_answers_about_it():
    links = FILE, "links.csv", b"from,to,weight\nAnn Lee,Bo,1\nAnn Lee,Bo,2\n"
    table = VALUES, "values.csv", b'id,value\n"Lee, Ann",5\n'
    tab = drafted(links)
    tab.press("Add them up")
    give(tab, table).press("They are the same people")
    assert "Total weight 3; total intrinsic value 5" in tab.text
    assert USE not in give(tab, table).text
    tab.press("Remove this table")
    assert "Total weight 3; total intrinsic value 0" in tab.text


def paying(*files_after_each_answer):
    tab = drafted(PAY_SURVEY)
    for label, files in zip(PAY_ANSWERS, files_after_each_answer, strict=True):
        give(tab, *files).press(label)
    return tab


def titles(tab):
    return [each.get_text() for each in tab.html.select(".pnc-column-title")]


@pytest.mark.parametrize("answered", range(4))
def test_a_surveys_values_stay_whenever_a_table_joins_and_when_it_leaves(answered):
    tab = paying(*([PRICES] * (answered == each) for each in range(3)))
    give(tab, *[PRICES] * (answered == 3))
    assert ("intrinsic value 38.5" in tab.text, tab.text.count("Your answer")) == (True, 3)
    tab.press("Remove this table")
    assert ("intrinsic value 40.5" in tab.text, tab.text.count("Your answer")) == (True, 3)


def test_a_survey_and_its_table_each_have_their_own_column_of_values():
    tab = give(paying([], [], []), (VALUES, "v.csv", b"id,low,high\nPablo,4,13\nNoelia,7,7\n"))
    tab.press("high (13; 7; …)")
    assert "intrinsic value 50.5" in tab.text
    tab.enter("Take intrinsic values from", "low")
    assert "intrinsic value 41.5" in tab.text
    set_role(tab, 6, "ignore")
    assert "intrinsic value 11." in tab.text


def test_a_graph_files_chosen_values_stay_when_a_table_joins():
    tab = drafted((FILE, "g", b"graph { P [age=20]; Q [age=30]; P -- Q }"))
    tab.enter("Take intrinsic values from", "age")
    rename(tab, "P", "Pat")
    give(tab, TABLE).press(USE)
    assert (tab.scenario.market.values, tab.networks) == ({"Pat": 6, "Q": 31, "S": 2}, ["g"])


def test_values_are_not_taken_onto_a_network_that_another_tab_has_changed_unseen():
    first = used(LINKS)
    second = give(Tab(first.address, first.storage), (VALUES, "v.csv", b"id,value\nP,5\nR,2\n"))
    first.do(edit_network(MergeConsumers("R", "Q")))
    assert "has just changed" in second.press("Use these values").refusal
    assert (names(second), 'This adds "R"' in second.text) == (("P", "Q"), True)
    second.press("Use these values")
    assert intrinsic(second) == 7


def test_a_name_that_is_typed_but_not_entered_counts():
    tab = drafted(LINKS)
    tab.enter("Should be", "Pau")
    assert ("choose whose name" in tab.press(USE).refusal, is_untouched(tab)) == (True, True)
    tab.enter("Name", "P")
    tab.press(USE)
    assert (names(tab), tab.held["fields"]) == (("Pau", "Q", "R"), {})


def test_an_encoding_drops_only_the_answers_that_it_respells():
    tab = paying([], [], [])
    tab.enter("Encoding", "cp1252")
    assert "intrinsic value 40.5" in tab.text
    tab.enter("Encoding", "cp1250")
    tab.press("żCuánto pagarías? (5; 8; 2,5; …)")
    assert "intrinsic value 40.5" in tab.text


def test_an_encoding_for_the_table_leaves_a_network_in_unicode_alone():
    survey = FILE, "pay.csv", PAY_ROWS.encode()
    tab = drafted(survey, (*PRICES[:2], PRICES[2].decode().encode("cp1252")))
    for label in PAY_ANSWERS:
        tab.press(label)
    tab.enter("Encoding", "cp1252")
    assert ("intrinsic value 38.5" in tab.text, "Lucía" in shown_names(tab)) == (True, True)


@pytest.mark.parametrize(("file", "is_folded"), [(REPEATED, True), (PAY_SURVEY, False)])
def test_beside_a_question_the_encoding_is_folded_away_for_unicode(file, is_folded):
    menu = drafted(file).html.find(attrs={"aria-label": "Encoding"})
    assert bool(menu.find_parent("details")) == is_folded


def test_columns_in_question_come_before_ignored_ones_and_none_moves():
    order = ["Nombre", "Amigo 1", "Amigo 2", "Edad", "¿Cuánto pagarías?", "Marca temporal"]
    tab = paying([], [], [])
    assert titles(drafted(PAY_SURVEY)) == titles(tab) == order
    set_role(tab, 4, "ignore")
    assert titles(tab) == order


def test_an_answer_outlasts_a_restart_and_can_be_changed():
    tab = drafted(REPEATED)
    tab.do(uploading.use())
    assert (USE in tab.text, is_untouched(tab)) == (False, True)
    tab.press("Add them up")
    tab.server = new_server()
    tab.reload()
    assert "Total weight 4" in tab.text
    tab.do(correcting.answer(0, "min"))
    tab.press(USE)
    assert [market.total_weight for market in stored(tab)] == [1]


def test_one_option_can_be_asked_about_twice_and_an_earlier_answer_changed(monkeypatch):
    def reader(data, name, options, values):
        if options.blank is None:
            raise Question("blank", "First?", [("a", "Say a"), ("b", "Say b")])
        if len(options.blank) == 1:
            raise Question("blank", "Second?", [(f"{options.blank},c", "Add c")])
        market = Market.from_links([(options.blank, "Q")])
        return Opened(Scenario(market), Reading(market, "stand-in"))

    monkeypatch.setattr("pnc.app.build.reading.open_bytes", reader)
    tab = drafted(LINKS)
    for first in "ab":
        tab.press(f"Say {first}")
        tab.press("Add c")
        assert shown_names(tab) == ["Q", f"{first},c"]


def test_a_file_is_parsed_once_for_each_set_of_answers_even_if_it_is_refused():
    readers = []

    def worker(work, *arguments):
        readers.extend(each for each in arguments if each is open_bytes)
        return work(*arguments)

    server = replace(new_server(), quick_worker=worker)
    for _ in range(2):
        tab = drafted((FILE, "bad.csv", b"from,to,weight\nP,Q,-1\n"), REPEATED, server=server)
        tab.press("Add them up")
        tab.enter("Title", "Mine")
        tab.press(USE)
        assert tab.scenario.market.total_weight == 4
    assert len(readers) == 3


def test_a_role_can_be_changed_and_changed_back():
    market = Market.from_links([("P", "Q", 2)], {"P": 1, "Q": 3})
    tab = drafted((FILE, "links.csv", links_csv(market)))
    set_role(tab, 3, "ignore")
    assert "Total weight 1;" in tab.text
    for column, role in ((3, "weight"), (5, "ignore"), (5, "value")):
        set_role(tab, column, role)
    tab.press(USE)
    assert stored(tab) == [market]


def test_roles_that_make_no_network_can_be_given_up():
    tab = drafted(SURVEY)
    set_role(tab, 1, "ignore")
    roles = [each.get_text() for each in tab.html.select(".pnc-columns option[selected]")]
    assert (roles, USE in tab.text) == (["Ignore", "Friend", "Friend"], False)
    tab.press("Guess the roles again")
    tab.press(APART)
    assert USE in tab.text


def test_the_header_can_be_corrected():
    tab = drafted(LINKS)
    tick(tab, "The first row is a header", "")
    assert shown_names(tab) == ["P", "Q", "R", "from", "to"]
    tick(tab, "The first row is a header", "on")
    assert shown_names(tab) == ["P", "Q", "R"]


def test_the_encoding_can_be_corrected_even_when_reading_fails():
    tab = drafted((FILE, "a.csv", "from,to\nŁucja,Paweł\n".encode("cp1250")))
    tab.enter("Encoding", "utf-8")
    assert USE not in tab.text
    for encoding, read in (("cp1252", ["Pawe³", "£ucja"]), ("cp1250", ["Paweł", "Łucja"])):
        tab.enter("Encoding", encoding)
        assert shown_names(tab) == read


def test_a_word_marked_as_nobody_can_be_taken_back():
    rows = b'from,to\nP,Q\nQ,R\nR,P\nQ,"No, thanks"\n'
    tab = drafted((FILE, "a.csv", rows))
    rename(tab, "No, thanks", "Nil")
    tab.enter("Name", "Nil")
    tab.press("It means nobody")
    assert shown_names(tab) == ["P", "Q", "R"]
    undo(tab, "No, thanks → nobody")
    assert shown_names(tab) == ["Nil", "P", "Q", "R"]


@pytest.mark.parametrize(
    ("answer", "left"), [("Yes, merge them", ["Ann", "Bo"]), (APART, ["Ann", "Bo", "ann"])]
)
def test_a_merge_of_ones_own_leaves_the_answer_about_look_alikes_standing(answer, left):
    tab = drafted((FILE, "a.csv", b"from,to\nAnn,Bo\nAnn,Cy\nann,Cy\n"))
    tab.press(answer)
    rename(tab, "Cy", "Bo")
    assert shown_names(tab) == left


def test_of_many_names_those_with_accents_are_shown():
    rows = "".join(f"a{n},a{n + 1}\n" for n in range(600))
    tab = drafted((FILE, "a.csv", f"from,to\n{rows}a0,Zoë\n".encode()))
    assert ("Zoë" in shown_names(tab), "and 562 more" in tab.text) == (True, True)
    assert "Nobody is called" in rename(tab, "Zoe", "a1").refusal


def test_look_alikes_merge_when_asked_and_for_as_long_as_their_names_are_read():
    tab = drafted(SURVEY)
    tab.press(APART)
    tab.press("Merge all 2")
    assert shown_names(tab) == ["Ada", "Cyrus", "Robert"]
    undo(tab, "Adda → Ada")
    assert len(shown_names(tab)) == 4
    tab.press("Merge")
    set_role(tab, 2, "ignore")
    tab.press(USE)
    assert (sorted(names(tab)), tab.scenario.market.links) == (["Ada", "Cyrus", "Robert"], 1)


def test_any_two_names_merge_by_the_files_own_rule_even_after_a_rename():
    rows = b'from,to,weight\nDmitri,Bo,1\n"Demetri, D",Bo,2\n'
    tab = drafted((FILE, "a.csv", rows))
    rename(tab, "Dmitri", "Dima")
    rename(tab, "Demetri, D", "Dima")
    tab.press("Add them up")
    tab.press(USE)
    assert tab.scenario.market.values == {"Dima": 3, "Bo": 3}


@pytest.mark.parametrize("links", [b"Ann,Bo\n", b"Ann,Bo\nAnnie Lee,Bo\n"])
def test_a_name_from_the_table_of_values_can_be_merged(links):
    table = VALUES, "v.csv", b"id,value\nAnnie Lee,5\nBo,1\n"
    tab = drafted((FILE, "a.csv", b"from,to\n" + links), table)
    rename(tab, "Annie Lee", "Ann")
    tab.press(USE)
    assert tab.scenario.market.values == {"Ann": 6, "Bo": 2}


def test_after_merging_two_answers_the_network_is_as_shown_and_no_report_outlives_it():
    rows = b"Name,Friend 1,Friend 2,Value\nDmitri,Bo,Cy,3\nBo,Cy,Dmitri,0\nCy,Bo,,0\nDemi,Bo,,8\n"
    tab = drafted((FILE, "a.csv", rows))
    set_role(tab, 4, "value")
    rename(tab, "Demi", "Dmitri")
    [shown] = (int(each.get_text()) for each in tab.html.select(".pnc-names small"))
    tab.press(USE)
    assert (sorted(names(tab)), intrinsic(tab)) == (["Bo", "Cy", "Dmitri"], shown)
    assert shown == 8  # the last answer, as the notice says
    tab.undo()
    assert (names(tab), "Dmitri" in tab.text) == (EXAMPLE, False)


def test_a_merge_afterwards_keeps_the_edits_and_says_what_it_did():
    tab = drafted(SURVEY)
    tab.press(APART)
    tab.press(USE)
    tab.enter("Title", "Monday")
    for edit in (SetValue("Ada", "2"), SetValue("Adda", "3")):
        tab.do(edit_network(edit))
    before = tab.scenario
    assert "larger value, 3, not 2" in tab.do(edit_network(MergeConsumers("Adda", "Ada"))).note
    assert (intrinsic(tab), len(names(tab)), tab.networks) == (3, 4, ["Monday"])
    assert (tab.undo().note, tab.scenario) == ("", before)
    tab.press("Download")
    tab.press("Use pseudonyms")
    assert [set(each.names) & set(before.market.names) for each in stored(tab)] == [set()]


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
    tab.press("Download")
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
    tab.press("Download")
    real = tab.scenario
    tab.press("Use pseudonyms")
    tab.press("Use pseudonyms")
    assert (tab.networks, tab.held["fields"]) == ([after], {})
    assert tab.held["state"]["Upload"]["draft"] is None
    assert set(names(tab)).isdisjoint(real.market.names)
    assert sorted(tab.scenario.positions) == sorted(real.positions)
    tab.undo()
    assert tab.scenario == real
