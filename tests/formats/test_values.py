"""Consumer tables, on their own and in workbooks."""

import datetime
import io
from zipfile import ZipFile

import pytest

from pnc import Market
from pnc.formats import NoLinks, apply_values
from tests.formats.readings import assert_reads, facts, read, refusal, workbook

LINKS = "Ann,Bob\nBob,Cy\n"
VALUED = "Ann Bob / Bob Cy / Ann = 3 / Bob = 0.5"
SHEET = [["Source", "Target"], ["Ann", "Bob"], ["Bob", "Cy"]]


@pytest.mark.parametrize(
    "values",
    [
        "id,value\nAnn,3\nBob,0.5\nCy,0\n",
        "Ann 3\nBob 0,5\n",
        "Values\n\nVALUE;Name\n3;Ann\n0,5;Bob\n",
        "who,budget\nAnn,3\nBob,1/2\n",
        "id,label,age,intrinsic\n1,Ann,20,3\n2,Bob,21,0.5\n",
        "id,value\nAnn,3\nBob,0.5\nAnn,3\n",
        "id,value\nAnn,3\nBob,0.5\nTotal,3.5\n",
        workbook(Notes=[["Read me"]], Sheet2=[["id", "value"], ["Ann", 3], ["Bob", 0.5]]),
    ],
)
def test_spellings(values):
    assert_reads(LINKS, VALUED, values)


def test_strangers_and_the_missing_are_named():
    market = Market.from_links([("Ann", "Bob")], {"Ann": 1, "Bob": 2})
    reading = apply_values(market, b"id,value\nZed,5\nAnn,3\n")
    assert reading.market == Market.from_links([("Ann", "Bob")], {"Ann": 3, "Bob": 2, "Zed": 5})
    strangers, missing = reading.notices
    assert '"Zed"' in strangers
    assert '"Bob"' in missing


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("match", '"Ann Lee" = 3 / "Zoë Day" = 2 / Cy = 1'),
        ("add", '"Lee, Ann" = 3 / "DAY ZOE" = 2 / Cy = 1'),
        ("skip", '"Ann Lee"'),
    ],
)
def test_names_that_match_nobody_are_asked_about(answer, expected):
    links, table = "from,to\nAnn Lee,Zoë Day\n", 'id,value\n"Lee, Ann",3\nDAY ZOE,2\nCy,1\n'
    assert '"Lee, Ann", "DAY ZOE", where the network has "Ann Lee"' in refusal(links, table)
    said = assert_reads(links, f'"Ann Lee" "Zoë Day" / {expected}', table, unmatched=answer)
    assert '"Lee, Ann"' in said


def test_a_name_that_could_be_either_of_two_people_is_not_matched():
    links, table = "from,to\nAnn Lee,Lee Ann\n", 'id,value\n"Lee, Ann",3\n'
    assert "--unmatched add|skip" in refusal(links, table)


def test_a_workbooks_consumers_must_be_in_its_links():
    book = workbook(Nodes=[["id", "value"], [1, 3], [2, 1]], Edges=SHEET)
    assert "--unmatched" in refusal(book)


def test_values_may_use_a_graph_files_ids():
    text = (
        'graph [ node [ id 1 label "Ann" ] node [ id 2 label "Bob" ] edge [ source 1 target 2 ] ]'
    )
    assert_reads(text, "Ann Bob / Bob = 4", "id,value\n1,0\n2,4\n")


def test_numbered_consumers_without_a_header():
    assert_reads("1 2\n2 3\n", "1 2 / 2 3 / 3 = 2 / 1 = 2 / 2 = 3", "3 2\n1 2\n2 3\n")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ("id,value\nAnn,-1\n", ["Ann", "row 2", "negative"]),
        ("id,value\nAnn,1\nBob,\n", ["Bob", "row 3", "blank"]),
        ("id,value\nAnn,1\nAnn,2\n", ["Ann", "once"]),
        ("id,value\n,1\n", ["Row 2"]),
        ("id,age,income\nAnn,1,2\n", ["--value-column age|income"]),
        ("id;value\nAnn;1,250\n", ["--decimal"]),
        ("source,target\nAnn,Bob\n", ["lists links"]),
        ('{"Ann": 3, "Bob": 2}', ["table"]),
        ("value\n3\n2\n", ["no names"]),
        ("id,pays\nAnn,3 EUR\nBob,2 EUR\n", ['"3 EUR"', "--value-column none"]),
        ("id,value\nZed,3\nYan,2\n", ["Nobody", '"Zed"', '"Ann"', "--unmatched add|skip"]),
        ("id,value\nann,3\nBob,2\n", ['"ann"', '"Ann"', "--unmatched match|add|skip"]),
    ],
)
def test_refusals(values, words):
    message = refusal(LINKS, values)
    assert all(word in message for word in words), message


def test_a_workbook_with_consumers_and_links():
    people = [["id", "label", "value"], [1, "Ann", 3], [2, "Bob", 0.5], [3, "Cy", 0], [4, "Di", 0]]
    links = [["Our links"], [], [None, "from", "to"], [None, 1, 2], [None, 2.0, "3"]]
    book = workbook(Notes=[["Made in May"]], One=people, Two=links)
    assert '"Notes"' in assert_reads(book, VALUED + " / Di")


def test_a_sheets_other_numbers_are_values_only_when_picked():
    book = workbook(Nodes=[["Name", "Age"], ["Ann", 3], ["Bob", 0.5]], Edges=SHEET)
    assert "--value-column Age|none" in refusal(book)
    assert_reads(book, "Ann Bob / Bob Cy", value_column="none")
    assert_reads(book, VALUED, value_column="age")


def test_workbook_cells():
    day = datetime.datetime(2024, 1, 2)
    rows = [["a", "b", 1.125, day], ["b", "a", 0.1, day]]
    assert_reads(workbook(S=rows), "a b 1.225")
    assert_reads(workbook(S=[[None, "a", "b"], ["a", None, 2], ["b", 2, None]]), "a b 2")
    assert "calculated" in refusal(workbook(S=[["a", "b", "=1+1"]]))
    assert "row 1" in refusal(workbook(S=[["a", "b", day], ["b", "c", 2], ["c", "d", 2]]))


def test_a_name_typed_without_its_stroke_is_asked_about():
    said = refusal("source,target\nŁukasz,Bob\n", "id,value\nLukasz,3\nBob,1\n")
    assert '"Lukasz", where the network has "Łukasz"' in said


def test_a_sheet_with_a_text_filter():
    rule = '<customFilters><customFilter operator="notEqual" val="Zed"/></customFilters>'
    added = f'<autoFilter ref="A1:B3"><filterColumn colId="0">{rule}</filterColumn></autoFilter>'
    with ZipFile(io.BytesIO(workbook(S=SHEET))) as book, ZipFile(out := io.BytesIO(), "w") as copy:
        for name in book.namelist():
            part = book.read(name).replace(b"</sheetData>", f"</sheetData>{added}".encode())
            copy.writestr(name, part)
    assert_reads(out.getvalue(), "Ann Bob / Bob Cy")


def test_two_sheets_of_links_are_asked_about():
    book = workbook(May=SHEET, June=SHEET[:2])
    assert "--sheet May|June" in refusal(book)
    assert facts(read(book, sheet="june").market) == facts(read("Ann Bob").market)


def test_a_workbook_of_consumers_has_no_links():
    with pytest.raises(NoLinks):
        read(workbook(S=[["id", "value"], ["Ann", 3]]))
