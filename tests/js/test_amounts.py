"""Amounts are shown in one style, in Python and in the browser, and can be typed back."""

import json
import re
from fractions import Fraction
from pathlib import Path

from hypothesis import example, given, settings
from hypothesis import strategies as st

import pnc
from pnc.model.amounts import brief_amount, format_amount, to_amount
from tests.effort import examples
from tests.model.test_amounts import DATES, NOT_AMOUNTS, SPELLINGS

amounts = st.builds(
    Fraction,
    st.integers(0, 99_999) | st.integers(0, 10**40),
    st.just(1) | st.integers(0, 30).map(lambda power: 10**power) | st.integers(1, 10**20),
)
with_room = st.tuples(amounts, st.sampled_from([4, 10, 30]))


def in_python(text):
    try:
        return format_amount(to_amount(text))
    except pnc.PncError as error:
        return str(error).partition("Write ")[2] or None


def in_browser(node, **sent):
    return json.loads(node(Path(__file__).with_name("amounts.js"), given=json.dumps(sent)))


@given(with_room)
def test_what_is_shown_can_be_typed_back_unless_it_has_two_meanings(case):
    amount, shown = case[0], brief_amount(*case)
    if re.fullmatch(r"\d+,\d+", shown):
        assert f" or {amount}," in in_python(shown)
    else:
        assert abs(to_amount(shown) - amount) <= (amount / 2000 if shown.startswith("≈") else 0)


@settings(max_examples=examples(10), deadline=None)
@given(st.lists(with_room, min_size=60, max_size=100))
@example([(Fraction(each), 4) for each in ("99995", "12345", "9999.5", "0.00099995", "1234.5")])
def test_the_browser_shows_amounts_as_python_does(node, cases):
    sent = [(format_amount(amount), most) for amount, most in cases]
    assert in_browser(node, amounts=sent)["shown"] == [brief_amount(*case) for case in cases]


PIECES = [*"0123456789./eE+-−, x'’$€≈１，．٣٫٬𝟡²\u00a0\u200f", "1", "250", ",250", ".250", " 000"]
typings = st.lists(st.sampled_from(PIECES), max_size=5).map("".join)


@settings(max_examples=examples(10), deadline=None)
@given(st.lists(typings, min_size=100, max_size=200))
@example([*SPELLINGS, *NOT_AMOUNTS, *DATES, "1,250", "1,000", "1.250", "1.250 €", "≈1,250", "-£2"])
@example(["2.50", "4/6", "-0", "1/0", ".5", "5.", ".", "1e-50", f"1/{2**60}", "1e4000", "2 / 3"])
def test_the_browser_reads_a_price_as_python_does(node, texts):
    assert in_browser(node, texts=texts)["read"] == list(map(in_python, texts))
