import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import Market, PncError, read
from pnc.formats.lines import parse_lines, read_lines, write_lines
from tests.formats.readings import facts
from tests.markets import plain
from tests.scenarios import named_markets


def test_links_consumers_and_values():
    market = parse_lines('Ann Bob 2\r\n\n# a note\nBob "Mary Ann"\nCy\n007 = 2/3\n“J R” 7 0.5')
    assert plain(market) == (
        {"Ann": 0, "Bob": 0, "Mary Ann": 0, "Cy": 0, "007": Fraction(2, 3), "J R": 0, "7": 0},
        [("Ann", "Bob", 2), ("Bob", "Mary Ann", 1), ("J R", "7", Fraction(1, 2))],
    )


@pytest.mark.parametrize(
    "row",
    ["Ann,Bob,2", "Ann, Bob", "Mary Ann,Bob,2", '"Lee, A",Bob,2', "Ann;Bob;1,5", "Ann Bob 1,5"],
)
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_row_is_read_as_in_a_file(row, tmp_path):
    (tmp_path / "links.txt").write_text(row)
    assert plain(parse_lines(row)) == plain(read(tmp_path / "links.txt"))


@given(named_markets())
def test_written_lines_read_back(market):
    assert plain(read_lines(write_lines(market)).market) == plain(market)


@pytest.mark.parametrize(
    "line", ["a b -1", "a b c", "a a", "x y 2", "a b 1 2", '"a b', ",b", "a =", "= 3", 'a ""']
)
def test_a_bad_line_is_named(line):
    with pytest.raises(PncError, match="Line 2"):
        parse_lines(f"x y\n{line}")


@given(st.text('ab1 ="\\“”/,;#\n', max_size=20))
def test_any_text_is_read_or_refused(text):
    try:
        market = parse_lines(text)
    except PncError as error:
        assert re.search(r"\bLines? \d", str(error), re.I)
    else:
        assert plain(read_lines(write_lines(market)).market) == plain(market)


@pytest.mark.parametrize(
    ("links", "written"),
    [
        ([("hub", "1"), ("hub", "2"), ("hub", "3", 2)], 'hub "1"\nhub "2"\nhub 3 2'),
        ([("1", "2")], "1 2"),
        ([("from", "to"), ("source", "target")], 'from "to"\nsource target'),
    ],
)
def test_a_name_is_quoted_where_it_would_be_taken_for_something_else(links, written):
    market = Market.from_links(links)
    assert write_lines(market) == written
    assert read_lines(written).market == market


@pytest.mark.parametrize(
    "table",
    [
        "Kto,Kogo\nAnn,Bob\nBob,Cy",
        "Kto;Kogo;Waga\nAnn;Bob;2",
        "学生\t朋友\n李明\t王芳",
        '"Qui", "Avec qui"\nAnn,Bob',
    ],
)
def test_a_pasted_header_is_never_two_more_people(table):
    with pytest.raises(PncError, match="under Upload"):
        read_lines(table)


@pytest.mark.parametrize(
    "text",
    [
        "Ann,Bob\nBob,Cy",
        "source,target\nAnn,Bob\nBob,Cy",
        "source target\nAnn Bob\nBob Cy",
        "From To Weight\nAnn Bob 1\nBob Cy 1",
        "Ann Bob\nCy,Bob",
        "Ann,Bob,1\nBob,Cy",
    ],
)
def test_rows_that_leave_no_doubt_are_read(text):
    assert facts(read_lines(text).market) == facts(parse_lines("Ann Bob\nBob Cy"))


def test_values_may_follow_a_pasted_table():
    market = read_lines('source,target\n1,2\n1 = 0,5\n"A B" = 2').market
    assert facts(market) == facts(parse_lines('1 2\n1 = 0.5\n"A B" = 2'))


def test_a_faulty_value_under_a_pasted_table_is_named_by_its_own_row():
    with pytest.raises(PncError, match="on row 4 "):
        read_lines("source,target\nAnn,Bob\nAnn = 1\nAnn = 2")
