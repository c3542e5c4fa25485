import io
import json
from dataclasses import asdict
from datetime import datetime

import openpyxl
import pytest

from pnc.formats import Question
from pnc.formats.sheets import Sheet, csv_text, sheet_file, workbook
from pnc.homework.homework import QUESTIONS, Homework, Variant
from pnc.homework.marking import mark
from pnc.homework.marks import MarkOptions
from pnc.homework.tables import answers_csv, marks_sheet
from pnc.model.errors import PncError
from pnc.networks import example
from pnc.story import story_from
from pnc.views.homework.wording import LABELS, question_text

SCENARIO = example("clique-and-triangle")  # 13, 12, and 14 at (3, 1)
HEADER = "student,greedy,single,optimal,prices\n"
RIGHT = ["13", "12", "14", "3, 1"]
AWKWARD = ["=1+1", "007", "1/2", "MARCH1", "# 5", "-x", "Lee, Zoë", "O'Neil"]


def class_of(*names):
    return Homework("Week 1", tuple(Variant(name, SCENARIO) for name in names))


CLASS = Homework(
    "Week 1",
    (
        Variant("Ann Lee", SCENARIO, "0042", "al@uni.example"),
        Variant("Zoë Roy", SCENARIO, "2", "zr@uni.example"),
    ),
)


def marked(rows, header=HEADER, **options):
    return mark(CLASS, (header + rows).encode(), MarkOptions(**options))


def scores(marking):
    return [each.score if each.answers else each.status for each in marking.marks]


def settled(rows, choice=0):
    (doubt,) = marked(rows).doubts
    options = MarkOptions().answering(doubt.option, doubt.choices[choice][0])
    return marked(rows, **json.loads(json.dumps(asdict(options))))


def test_right_wrong_blank_and_unread_are_told_apart():
    marking = marked("Ann Lee,18,,fourteen,9 3 1 0\n")
    answers = marking.marks[0].answers
    assert [each.verdict for each in answers] == ["wrong", "blank", "unread", "right"]
    assert "values fall" in answers[0].feedback
    assert [(each.kind, each.typed) for each in marking.doubts] == [("unread", "fourteen")]
    assert marks_sheet(marking).rows[0][:3] == ["Ann Lee", "0042", "al@uni.example"]
    assert marks_sheet(marking).rows[0][6:10] == [0, 0, None, 1]
    assert marking.missing == ("Zoë Roy",)


@pytest.mark.parametrize(("meant", "score"), [("14", 1), ("15", 0), ("right", 1), ("wrong", 0)])
def test_the_lecturer_says_what_an_answer_means(meant, score):
    marking = marked("Ann Lee,,,fourteen,\n", means={"2:optimal": meant})
    assert (scores(marking)[0], marking.doubts) == (score, ())
    assert marking.marks[0].answers[2].feedback.startswith("The answer is 14.") == (not score)


@pytest.mark.parametrize("typed", ["3.1", "3/1", "1-Mar", "03/01/2027"])
def test_prices_that_a_spreadsheet_may_have_changed_are_asked_about(typed):
    rows = f"Ann Lee,,,,{typed}\n"
    assert marked(rows).marks[0].status == "unread"
    assert (scores(settled(rows))[0], scores(settled(rows, -1))[0]) == (1, 0)


def test_prices_that_are_wrong_in_every_meaning_are_wrong():
    assert marked("Ann Lee,,,,5.2\n").marks[0].answers[3].verdict == "wrong"


@pytest.mark.parametrize("name", [" ann  LEE", "Ａｎｎ Lee", "0042", "42", "AL@uni.example"])
def test_a_student_is_known_by_name_id_or_email(name):
    assert scores(marked(f"{name},13,12,14,3 1\nZoe\u0308 Roy,13,,,\n")) == [4, 1]


@pytest.mark.parametrize("name", ["Zoe Roy", "Roy Zoë", "Zoë", "zoe.roy@home.example"])
def test_a_likely_student_is_only_suggested(name):
    rows = f"{name},13,12,14,3 1\n"
    assert scores(marked(rows)) == ["missing", "missing"]
    assert scores(settled(rows)) == ["missing", 4]


def test_rows_that_belong_to_nobody_are_listed():
    marking = marked("Ann Lee,13,,,\nXi,13,,,\n,13,,,\n")
    assert [(each.kind, each.rows) for each in marking.doubts] == [
        ("unknown", (3,)),
        ("nameless", (4,)),
    ]
    assert len(marks_sheet(marking).rows) == 4
    told = marked("Ann Lee,13,,,\nXi,13,,,\n,13,,,\n", row={"3": "none", "4": "zoë roy"})
    assert (scores(told), told.doubts) == ([1, 1], ())


def test_a_phones_apostrophe_is_an_apostrophe():
    assert scores(mark(class_of("O'Neil"), f"{HEADER}O’Neil,13,,,\n".encode())) == [1]


def test_a_name_with_anothers_email_is_not_guessed():
    marking = marked("zr@uni.example,Ann Lee,13,12,14,3 1\n", "Email," + HEADER)
    assert (scores(marking), len(marking.doubts[0].choices)) == (["missing", "missing"], 3)


def test_ids_that_lost_zeros_are_not_taken_for_each_other():
    both = class_of("007", "7")
    assert scores(mark(both, f"{HEADER}007,13,,,\n7,13,12,,\n".encode())) == [1, 2]
    assert scores(mark(both, f"{HEADER}7,13,,,\n".encode())) == ["missing", "missing"]


def test_repeats_are_marked_only_if_they_agree_or_the_lecturer_chooses():
    same = marked("Ann Lee,13,,,3 1\nAnn Lee,,,,\nann lee,£13,,,(3;1)\n")
    assert (scores(same)[0], same.doubts) == (2, ())
    assert "rows 2 and 4" in same.notices[0]
    rows = "Ann Lee,13,,,\nAnn Lee,13,12,,\n"
    assert scores(marked(rows))[0] == "repeated"
    assert marks_sheet(marked(rows)).rows[0][3] is None
    assert [scores(marked(rows, repeats=each))[0] for each in ("first", "last")] == [1, 2]
    assert scores(marked(rows, row={"2": "none"}))[0] == 2


STORY = story_from(buyers="single students")


@pytest.mark.parametrize(
    "titles",
    [
        [f"{at}. {question_text(each, QUESTIONS, STORY)}" for at, each in enumerate(QUESTIONS, 1)],
        list(LABELS.values()),
        ["Q1", "Q2", "Q3", "Q4"],
        [
            "1. What does greedy earn?",
            "What does the best single price earn?",
            "What is the most that any prices earn?",
            "Which prices earn the optimal revenue?",
        ],
    ],
)
def test_a_google_forms_export_is_read(titles):
    rows = [["Timestamp", "Email Address", "Who?", *titles]]
    rows.append(["2027/01/02 9:00:00 AM GMT", "al@uni.example", "Annie", *RIGHT])
    assert scores(mark(CLASS, csv_text(rows).encode())) == [4, "missing"]


def test_a_microsoft_forms_export_is_read_but_not_by_its_own_ids():
    titles = ["ID", "Start time", "Email", "Name", "First name", "Last name"]
    titles += [each + label for label in LABELS.values() for each in ("", "Points - ")]
    row = [2, "1/2/27 9:00", "anonymous", None, "Ann", "Lee"]
    row += [each for answer in RIGHT for each in (answer, 0)]
    book = workbook(Sheet("Notes", ["Due on Friday"], []), Sheet("Form1", titles, [row]))
    assert scores(mark(CLASS, book)) == [4, "missing"]


def test_a_column_that_cannot_be_told_is_asked_for():
    header, rows = "student,greedy,single,optimal,Last part\n", "Ann Lee,13,12,14,3 1\n"
    with pytest.raises(Question, match=r"the optimal prices.*--column prices=5\|prices=none"):
        marked(rows, header)
    for told, out_of in (("5", 4), ("last part", 4), ("none", 3)):
        first = marked(rows, header, column={"prices": told}).marks[0]
        assert (first.score, first.out_of) == (out_of, out_of)


def test_the_empty_table_is_read_as_it_is_and_as_excel_saves_it():
    homework = class_of(*AWKWARD)
    empty = answers_csv(homework)
    assert mark(homework, empty).missing == tuple(AWKWARD)
    text = empty.decode("utf-8-sig").replace(",,,,", ";13,0;12;14;3,1").replace("007", "7")
    text = text.replace(HEADER.strip(), HEADER.strip().replace(",", ";"))
    assert scores(mark(homework, text.encode("cp1252"))) == [4] * len(AWKWARD)


def test_a_workbooks_numbers_and_dates_are_read():
    book = openpyxl.Workbook()
    for row in (HEADER.split(","), [42, 13, 12.0, 14, datetime(2027, 3, 1)], [2, 13, 0, 0, 3.1]):
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.save(saved := io.BytesIO())
    marking = mark(CLASS, saved.getvalue())
    assert scores(marking) == [3, 1]
    assert [each.choices[0][0] for each in marking.doubts] == ["2:prices=3, 1", "3:prices=3, 1"]


def test_a_last_list_needs_no_quotes():
    assert scores(marked("Ann Lee,13,12,14,3,1\n"))[0] == 4


def test_names_and_answers_stay_text_in_the_marks():
    homework = class_of(*AWKWARD)
    rows = [HEADER.strip().split(","), *([name, name, "", "", "3 1"] for name in AWKWARD)]
    sheet = marks_sheet(mark(homework, csv_text(rows).encode()))
    page = openpyxl.load_workbook(io.BytesIO(sheet_file(sheet, "xlsx"))).active
    for column in ("A", "I"):
        assert [(each.value, each.data_type) for each in page[column][1:]] == [
            (name, "s") for name in AWKWARD
        ]
    assert b"\n'=1+1,1," in sheet_file(sheet, "csv")


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("", {}, "empty"),
        ("%PDF-1.4", {}, r"is a PDF\.$"),
        ('{"format": "pnc-homework"}', {}, "must be a table"),
        ("greedy,single,optimal,prices\n13,12,14,3\n", {}, "Add one with the title student"),
        ("Ann Lee,13,12,14,3 1\n", {}, "needs a first row of titles"),
        (f"{HEADER}Xi,13,12,14,3 1\n", {}, r'Nobody .*"Xi".* another set'),
        ("student,prices,greedy,single,optimal\nAnn Lee,3,1,13,12,14\n", {}, "Row 2 has more"),
        (HEADER + "Ann Lee,13,,,\n" * 5001, {}, "more than 5,000 rows"),
        (f"{HEADER}Ann Lee,13,,,\n", {"row": {"9": "Ann Lee"}}, "no such row"),
        (f"{HEADER}Ann Lee,13,,,\n", {"row": {"2": "Xi"}}, "not one student"),
        (f"{HEADER}Ann Lee,13,,,\n", {"means": {"2:best": "1"}}, "--means"),
        (f"{HEADER}Ann Lee,13,,,\n", {"means": {"2:greedy": "x"}}, "cannot be read"),
        (f"{HEADER}Ann Lee,13,,,\n", {"column": {"best": "1"}}, "--column takes"),
    ],
    ids=lambda each: str(each)[-20:],
)
def test_bad_input_names_its_cause(text, options, said):
    with pytest.raises(PncError, match=said):
        mark(CLASS, text.encode(), MarkOptions(**options))


def test_answers_to_other_sheets_are_noticed():
    names = [f"S{each}" for each in range(6)]
    rows = "".join(f"{name},20,21,22,9 4\n" for name in names)
    assert "another set" in mark(class_of(*names), (HEADER + rows).encode()).notices[0]
