"""What the projector shows once a game closes."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.app.classroom import actions
from pnc.app.classroom.room.slides import MOST_ROWS
from tests import oracle
from tests.app.classroom import LINKS, Lecturer, Student, played
from tests.effort import examples


def earned(prices):
    return oracle.revenue(dict.fromkeys("ABCDE", 0), LINKS, prices)


def test_the_reveal():
    lecturer, ann, _, cy, _ = played(Ann=[3, 1], Bob=[9, 3, 1], Cy=[2], Di=[9])
    Student(lecturer, "Late")
    assert (lecturer.screen()["joined"], lecturer.screen()["finished"]) == (5, 4)
    assert "slides" not in lecturer.screen()
    lecturer.close()
    assert lecturer.tally("The first price") == [("Price 3", "2"), ("Price 2", "1")]
    assert lecturer.tally("The leaders") == [
        ("1. Ann", "5"),
        ("1. Bob", "5"),
        ("3. Cy", "4"),
        ("4. Di", "0"),
    ]
    revenues = lecturer.slides()["What the class earned"]
    assert [title for title, _ in revenues["rows"][0]["marks"]] == [
        "Single price",
        "Greedy",
        "Optimal",
    ]
    assert revenues["says"] == "Of 4 who finished, 0 beat greedy and 2 reached the optimum."
    run = lecturer.slides()["The commonest prices won"]["run"]
    assert [each["price"] for each in run["rounds"]] == ["3", "1"]
    assert (ann.ask(), cy.ask()) == ("Joint place 1 of 4.", "Place 3 of 4.")


@settings(max_examples=examples(15), deadline=None, derandomize=True)
@given(
    st.lists(st.lists(st.fractions(0, 4, max_denominator=3), max_size=4), min_size=1, max_size=12)
)
def test_revenues_and_places_are_those_of_a_naive_replay(entries):
    lecturer, *_ = played(**{f"P{number}": each for number, each in enumerate(entries)})
    lecturer.close()
    revenues = list(map(earned, entries))
    assert {
        row["nickname"]: (Fraction(row["revenue"]), int(row["place"])) for row in lecturer.results()
    } == {
        f"P{number}": (mine, 1 + sum(each > mine for each in revenues))
        for number, mine in enumerate(revenues)
    }
    assert sum(int(count) for _, count in lecturer.tally("What the class earned")) == len(entries)


@pytest.mark.parametrize(
    ("entries", "replays"),
    [
        ([[3, 1], [2]], {"The winning prices": "1 of 2 sold this way, earning 5."}),
        (
            [[3, 1], [2], [2], [1]],
            {
                "The commonest prices": "2 of 4 sold this way, earning 4.",
                "The winning prices": "1 of 4 sold this way, earning 5.",
            },
        ),
        ([[9], [9], [2]], {"The winning prices": "1 of 3 sold this way, earning 4."}),
        ([[9]], {}),
    ],
)
def test_only_shared_prices_are_commonest_and_only_sales_are_replayed(entries, replays):
    lecturer, *_ = played(**{f"P{number}": each for number, each in enumerate(entries)})
    lecturer.close()
    slides = lecturer.slides().items()
    assert {title: each["says"] for title, each in slides if "run" in each} == replays


def test_a_game_that_nobody_entered_is_missed_and_not_compared():
    lecturer = Lecturer()
    ann = Student(lecturer, "Ann")
    lecturer.do(actions.run_again(lecturer.screen()["game"], same=True))
    ann.submit(2)
    assert (ann.screen["seat"]["entry"], ann.screen["seat"]["missed"]) == (None, True)
    assert not Student(lecturer, "Late").screen["seat"]["missed"]
    ann.submit(2)
    lecturer.close()
    assert "Did the class improve?" not in lecturer.slides()
    lecturer.do(actions.run_again(lecturer.screen()["game"], same=True))
    ann.ask()
    assert not ann.screen["seat"]["missed"]


def test_many_amounts_share_rows_by_range():
    prices = [Fraction(tenths, 10) for tenths in range(1, 31)]
    lecturer, *_ = played(**{str(price): [price] for price in prices})
    lecturer.close()
    revenues = [earned([price]) for price in prices]
    for title, amounts in (("The first price", prices), ("What the class earned", revenues)):
        rows = lecturer.tally(title)
        assert (len(rows), sum(int(count) for _, count in rows)) == (MOST_ROWS, len(prices))
        for label, count in rows:
            least, most = Fraction(label.split()[1]), Fraction(label.split()[-1])
            assert int(count) == sum(least <= each <= most for each in amounts)
