"""A table of values in a draft."""

import pytest

from pnc.app.build import uploading
from pnc.app.build.page import edit_network
from pnc.app.shared.opening import open_example
from pnc.editing import MergeConsumers, SetLink
from tests.app.browser import Tab
from tests.app.uploads import (
    FILE,
    LINKS,
    PRICES,
    TABLE,
    USE,
    VALUES,
    drafted,
    give,
    intrinsic,
    is_untouched,
    names,
    paying,
    rename,
    set_role,
    used,
)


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
