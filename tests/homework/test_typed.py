from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.homework.typed import read_prices, read_revenue
from pnc.story import NO_STORY, story_from
from tests.effort import examples


@pytest.mark.parametrize(
    "typed",
    [
        *("13", "£13", "13 €", "13.0", "13,00"),
        *("13,-", " 13 pounds", "13.", "13?", "１３"),
        *("5+6+2=13", "13 = 5 + 2×3 + 2", "13 (5+6+2)", "Revenue: £13", "greedy = 13"),
        *("Greedy earns 13.", "26/2", "=13", "'13"),
    ],
)
def test_a_revenue_is_read_as_students_type_it(typed):
    assert read_revenue(typed, NO_STORY).amounts == (13,)


@pytest.mark.parametrize(
    "typed",
    [
        *("thirteen", "13 or 14", "not 13", "13k", "13 million"),
        *("12=13", "5+6+2", "5, 2, 1", "1,250", "-13"),
        *("13%", "?", "1/0", "13 14", ">13"),
        *("13 (or 14)", "13 (14)", "greedy=13, single=12", "13-Jan", "2001-05-02"),
        *("13:00", "1e99999"),
    ],
)
def test_a_revenue_is_never_guessed(typed):
    assert read_revenue(typed, NO_STORY).amounts is None


@pytest.mark.parametrize(
    "typed",
    [
        *("5, 2, 1", "5 2 1", "(5,2,1)", "[5, 2, 1]", "{5,2,1}"),
        *("5; 2; 1", "5 then 2 then 1", "5->2->1", "5 → 2 → 1"),
        *("5/2/1", "5-2-1", "5 – 2 – 1", "5.2.1", "5, 2 and 1."),
        *("5, 2, and 1", "£5, £2, £1", "5，2，1"),
        "First 5, then 2, and finally 1",
        "p1=5, p2=2, p3=1",
        "Round 1: 5\nRound 2: 2\nRound 3: 1",
        "prices = (5.0, 2.0, 1.0)",
        "5 pounds; then 2 pounds; then 1 pound",
    ],
)
def test_prices_are_read_as_students_type_them(typed):
    assert read_prices(typed, NO_STORY).amounts == (5, 2, 1)


@pytest.mark.parametrize(
    "typed", ["5 or 3", "5+2+1", "5, -2", "1. 5 2. 2", "5x1, 2x3", "5, 2 = 13", "the", "5 " * 600]
)
def test_prices_are_never_guessed(typed):
    assert read_prices(typed, NO_STORY).amounts is None


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((each, (5, 2, 1)) for each in ("5/2/2001", "05.02.01", "2001-02-05 00:00:00")),
        *((each, (5, 2)) for each in ("2-May", "05. Feb", "May-02", "2027-05-02 00:00:00")),
    ],
)
def test_a_date_gives_only_suggestions(typed, meant):
    reading = read_prices(typed, NO_STORY)
    assert reading.amounts is None
    assert meant in reading.others


def test_a_comma_may_be_decimal():
    assert read_prices("2,5; 1", NO_STORY).amounts == (Fraction(5, 2), 1)
    assert read_prices("5,2", NO_STORY).amounts == (5, 2)
    assert read_prices("3,0 1,0", NO_STORY).amounts == (3, 1)
    assert read_prices("3,5", NO_STORY)[:2] == ((Fraction(7, 2),), ((3, 5),))
    assert (Fraction(26, 5),) in read_prices("5,2", NO_STORY).others


@pytest.mark.parametrize("currency", ["£m", "R$", "gold coins", "zł", "元"])
def test_the_storys_own_money_is_read(currency):
    story = story_from(currency=currency)
    assert read_revenue(story.money(13), story).amounts == (13,)
    assert read_prices(f"{story.money(3)}, {story.money(1)}", story).amounts == (3, 1)


@settings(max_examples=examples(400), derandomize=True, deadline=None)
@given(st.text("0123456789 ,.;/-=>()£:e²٣p", max_size=12))
def test_any_typing_is_read_or_explained(typed):
    for read in (read_revenue, read_prices):
        amounts, _, problem = read(typed, NO_STORY)
        assert problem if amounts is None else min(amounts) >= 0
