"""Amounts are shown in one style, in Python and in the browser, and can be typed back."""

import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import pnc
from pnc.model.amounts import brief_amount, format_amount, to_prices, typed_amounts
from tests.effort import examples

amounts = st.builds(
    Fraction,
    st.integers(0, 99_999) | st.integers(0, 10**40),
    st.just(1) | st.integers(0, 30).map(lambda power: 10**power) | st.integers(1, 10**20),
)
with_room = st.tuples(amounts, st.sampled_from([4, 10, 30]))


@given(st.lists(with_room, max_size=5), st.sampled_from([", ", " ", "; "]))
def test_a_list_of_what_is_shown_can_be_typed_back(cases, between):
    shown = [brief_amount(*case) for case in cases]
    read = typed_amounts(between.join(shown), "Price")
    for (amount, _), text, back in zip(cases, shown, read, strict=True):
        assert abs(back - amount) <= (amount / 2000 if text.startswith("≈") else 0)


@settings(max_examples=examples(10), deadline=None)
@given(st.lists(with_room, min_size=60, max_size=100))
@example([(Fraction(each), 4) for each in ("99995", "12345", "9999.5", "0.00099995", "1234.5")])
def test_the_browser_shows_and_reads_amounts_as_python_does(node, cases):
    sent = json.dumps([(format_amount(amount), most) for amount, most in cases])
    shown = [brief_amount(*case) for case in cases]
    expected = [[text, format_amount(*typed_amounts(text, "Price"))] for text in shown]
    assert json.loads(node(Path(__file__).with_name("amounts.js"), given=sent)) == expected


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("1,000", [1000]),
        ("7,810, 1,200.5 3", [7810, Fraction("1200.5"), 3]),
        ("(81,799,511)", [81799511]),
        ("3,1", [3, 1]),
        ("100, 200", [100, 200]),
        ("1000,500", [1000, 500]),
        ("0.25,0.125", [Fraction(1, 4), Fraction(1, 8)]),
    ],
)
def test_a_comma_marks_thousands_only_where_it_is_shown_so(typed, read):
    assert list(typed_amounts(typed, "Price")) == read
    assert brief_amount(81799511) == "81,799,511"


@pytest.mark.parametrize("typed", ["1,000,5", "3,1,000", "10,20,100", "0,500"])
def test_a_doubtful_comma_is_asked_about(typed):
    with pytest.raises(pnc.PncError, match="one number or two"):
        typed_amounts(typed, "Price")


def test_in_the_library_a_comma_always_separates():
    assert to_prices("100,200") == (100, 200)
