"""A draft's answers and corrections, and merging people."""

from dataclasses import replace

import pytest

from pnc import Market
from pnc.app.build import correcting, uploading
from pnc.app.build.page import edit_network
from pnc.editing import MergeConsumers, SetValue
from pnc.files import Opened, open_bytes
from pnc.formats import Question, Reading
from pnc.formats.writers import links_csv
from pnc.scenario import Scenario
from tests.app.browser import new_server
from tests.app.uploads import (
    APART,
    EXAMPLE,
    FILE,
    LINKS,
    PAY_ANSWERS,
    PAY_ROWS,
    PAY_SURVEY,
    PRICES,
    REPEATED,
    SURVEY,
    USE,
    VALUES,
    drafted,
    intrinsic,
    is_untouched,
    names,
    paying,
    rename,
    set_role,
    shown_names,
    stored,
    tick,
    titles,
    undo,
)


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
    tab.choose("More ways to build", "Download")
    tab.press("Use pseudonyms")
    assert [set(each.names) & set(before.market.names) for each in stored(tab)] == [set()]
