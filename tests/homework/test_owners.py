"""Whose answers a row holds, and which variant they answer."""

import pytest

from pnc.formats import Question
from pnc.homework.homework import Homework, Variant
from pnc.homework.marking import mark
from pnc.homework.marks import MarkOptions
from pnc.homework.tables import marks_sheet
from pnc.model.errors import PncError
from pnc.networks import example
from tests.homework.test_marking import SCENARIO, class_of, scores

NOBODY = ["missing", "missing"]


def roster(*students):
    variants = (Variant(name, SCENARIO, key) for name, key in students)
    return Homework("Week 1", tuple(variants), ("greedy",))


PAIR = roster(("Ann Lee", "1001"), ("Bob Ray", "1002"))
COUNTED = roster(("Student 1", ""), ("Student 2", ""))


def marked(homework, text, **options):
    return mark(homework, text.replace(" / ", "\n").encode(), MarkOptions(**options))


@pytest.mark.parametrize("titles", ["student,Marker name", "Nom,Correcteur", "Who,Partner name"])
def test_a_stranger_is_not_taken_for_somebody_whom_the_row_mentions(titles):
    text = f"{titles},greedy / Zed,Bob Ray,13"
    with pytest.raises(Question, match="Zed"):
        marked(PAIR, text)
    told = marked(PAIR, text, column={"student": "1"})
    assert (scores(told), told.doubts[0].student) == (NOBODY, "Zed")


@pytest.mark.parametrize(
    "text", ["Marker name,Who,greedy / Bob Ray,Zed,1", "name,Marker name,greedy / ,Bob Ray,1"]
)
def test_a_marker_does_not_stand_in_for_a_student(text):
    with pytest.raises(Question, match="Several columns"):
        marked(PAIR, text)


def test_a_partner_is_ignored_but_a_column_that_agrees_is_used():
    text = "Name,Partner name,greedy / Anne Lee,Bob Ray,13 / Bob Ray,Ann Lee,1"
    assert scores(marked(PAIR, text)) == ["missing", 0]
    assert scores(marked(PAIR, "Name,Campus id,greedy / Annie,1001,13 / Bob,1002,1")) == [1, 0]


@pytest.mark.parametrize("name", ["Anne Lee", "Lee Ann", "Ann Lee", "Zed"])
def test_an_id_does_not_beat_a_name_that_disagrees(name):
    text = f"name,id,greedy / {name},1002,13"
    marking = marked(PAIR, text)
    assert (scores(marking), len(marking.doubts), len(marking.notices)) == (NOBODY, 1, 1)
    assert scores(marked(PAIR, text, row={"2": "Ann Lee"})) == [1, "missing"]


def test_a_shared_surname_does_not_hide_a_disagreement():
    lees = roster(("Ann Lee", "1001"), ("Bob Lee", "1002"))
    assert scores(marked(lees, "name,id,greedy / Anne Lee,1002,13")) == NOBODY


@pytest.mark.parametrize("cells", ["Bobby Ray,1002", "Robert Ray,1002", "Bobby,1002.0", ",1002"])
def test_a_nickname_beside_the_right_id_is_no_doubt(cells):
    assert scores(marked(PAIR, f"name,id,greedy / {cells},13")) == ["missing", 1]


def test_a_forms_own_numbering_is_not_an_id():
    small = roster(("Ann Lee", "1"), ("Bob Ray", "2"))
    assert scores(marked(small, "ID,Name,greedy / 1,Bob Ray,13 / 2,Ann Lee,1")) == [0, 1]
    assert scores(marked(small, "ID,greedy / 1,13 / 2,1")) == [1, 0]
    with pytest.raises(PncError, match="add a column called variant"):
        marked(COUNTED, "ID,Name,greedy / 1,Bob Ray,13")


def test_namesakes_are_offered_and_told_apart_by_id():
    two = roster(("Ann Lee (7)", "7"), ("Ann Lee (8)", "8"))
    marking = marked(two, "name,Student id,greedy / Ann Lee,,1 / Ann Lee,8,13")
    assert scores(marking) == ["missing", 1]
    assert "more than one student" in marking.doubts[0].text


@pytest.mark.parametrize("title", ["student", "variant"])
@pytest.mark.parametrize("cell", ["2", "2.0", "Variant 2", "student02", "#2"])
def test_a_counted_set_is_marked_by_variant(title, cell):
    assert scores(marked(COUNTED, f"{title},greedy / {cell},13")) == ["missing", 1]


def test_the_name_written_on_a_numbered_sheet_is_in_the_marks():
    sheet = marks_sheet(marked(COUNTED, "name,variant,greedy / Bob Ray,2,13"))
    assert sheet.header[:3] == ["student", "name", "score"]
    assert sheet.rows[1][:3] == ["Student 2", "Bob Ray", 1]


def test_two_people_with_one_variant_can_both_be_marked():
    text = "name,variant,greedy / Ann,2,13 / Bob,2,13"
    assert scores(marked(COUNTED, text)) == NOBODY
    told = marked(COUNTED, text, row={"2": "Student 1"}, variant={"2": "2"})
    assert [(each.name, each.score) for each in told.marks] == [("Ann", 1), ("Bob", 1)]


def test_two_people_who_share_a_sheet_each_keep_their_own_score():
    text = "name,variant,greedy / Ann,2,13 / Bob,2,1"
    told = marked(COUNTED, text, row={"2": "Student 2", "3": "Student 2"}, repeats="last")
    rows = [row for row in marks_sheet(told).rows if row[0] == "Student 2"]
    assert [row[1:3] for row in rows] == [["Ann", 1], ["Bob", 0]]
    assert all("gives this variant too" in row[4] for row in rows)


def test_a_swapped_sheet_is_marked_against_the_variant_that_was_solved():
    other = Variant("Ann Lee", example("spider"))
    homework = Homework("Week 1", (other, PAIR.variants[1]), ("greedy",))
    text = "student,variant,greedy / Ann Lee,2,13 / Bob Ray,2,13"
    marking = marked(homework, text)
    assert scores(marking) == ["swapped", 1]
    assert [value for value, _ in marking.doubts[0].choices] == ["2=2", "2=1"]
    assert [scores(marked(homework, text, variant={"2": n}))[0] for n in "21"] == [1, 0]
    with pytest.raises(PncError, match="no such variant"):
        marked(homework, text, variant={"2": "3"})


def test_comments_on_a_variant_are_not_its_number():
    assert scores(marked(PAIR, "name,greedy,Was your variant hard? / Bob Ray,13,Yes"))[1] == 1


def test_prices_that_may_run_into_the_next_column_are_asked_about():
    text = "student,greedy,single,optimal,prices,comment / A,13,12,14,3,1 / B,13,12,14,3 1,5"
    marking = marked(class_of("A", "B"), text)
    assert scores(marking) == [3, 4]
    assert [each.choices[0][0] for each in marking.doubts] == ["2:prices=3, 1"]
    assert "next cell" in marking.doubts[0].text


@pytest.mark.parametrize("typed", ["9" * 200_000, "30/20", "25 000", "1+1=13"], ids=len)
def test_an_unclear_revenue_is_shown_and_stops_nobody_else(typed):
    marking = marked(PAIR, f"student,greedy / Ann Lee,{typed} / Bob Ray,13?")
    assert [each.answers[0].verdict for each in marking.marks] == ["unread", "right"]
