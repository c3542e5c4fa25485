import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import PncError, read
from pnc.formats.lines import parse_lines, write_lines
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
    assert plain(parse_lines(write_lines(market))) == plain(market)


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
        assert plain(parse_lines(write_lines(market))) == plain(market)
