"""A table keeps its meaning in a spreadsheet, and its exact amounts for a program."""

import math
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import PncError
from pnc.formats.sheets import CELL_CHARACTERS, SHEET_COLUMNS, Sheet, csv_file, workbook
from tests.spreadsheets import sheets


def column(*cells):
    read = sheets(workbook(Sheet("T", ["x"], [[each] for each in cells])))
    return {title: [cell for (cell,) in rows[1:]] for title, rows in read.items()}


def test_a_fraction_is_a_number_and_is_also_kept_exactly():
    assert column(Fraction(7, 3), Fraction(1, 4), 2) == {
        "T": [pytest.approx(7 / 3), 0.25, 2],
        "T (exact)": ["7/3", 0.25, 2],
    }
    assert csv_file(Sheet("T", ["x"], [[Fraction(7, 3)]])) == b"x\r\n7/3\r\n"


def test_text_stays_text():
    texts = ["7/3", "3 1/2", "007", "=1+1", "#N/A", "-Ann", "MAR1", "李雷"]
    assert column(*texts) == {"T": texts}
    assert column("a\0b") == {"T": ['\'"a\\u0000b"']}


def test_what_no_number_can_hold_is_text():
    seed, huge = 2**63 + 1, Fraction(10**400)
    assert column(seed, huge, math.inf, True) == {"T": [str(seed), str(huge), "inf", True]}


@given(st.lists(st.fractions(min_value=0), min_size=1, max_size=4))
def test_the_last_sheet_has_every_amount_exactly(amounts):
    *_, exact = column(*amounts).values()
    assert [Fraction(str(each)) for each in exact] == amounts


def test_excels_limits_are_not_passed_silently():
    (cut,) = column("a" * 40_000)["T"]
    assert (len(cut), cut[-1]) == (CELL_CHARACTERS, "…")
    with pytest.raises(PncError, match="Use CSV"):
        workbook(Sheet("T", ["x"] * (SHEET_COLUMNS + 1), []))
