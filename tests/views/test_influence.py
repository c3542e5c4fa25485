"""Who and what matters most."""

from fractions import Fraction

from pnc.story import NO_STORY
from pnc.views.explain.influence import influence_view


def test_people_and_links_are_drawn_to_one_scale():
    without = {("A",): Fraction(6), ("E",): Fraction(12), ("A", "B"): Fraction(12)}
    view = influence_view(Fraction(14), without, len(without), is_optimum=True, story=NO_STORY)
    assert [each["share"] for each in view["people"] + view["links"]] == [1, 0.25, 0.25]


def test_a_change_of_nothing_is_listed_and_one_not_worked_out_is_not():
    without = {("A", "B"): Fraction(14), ("B", "C"): Fraction(15), ("C", "D"): Fraction(11)}
    view = influence_view(Fraction(14), without, 7, is_optimum=True, story=NO_STORY)
    assert [(each["sign"], each["change"]) for each in view["links"]] == [
        (-1, "3"),
        (1, "1"),
        (0, "0"),
    ]
    assert view["says"].endswith("14 at best. Without the link B–C, that rises to 15.")
    assert view["note"] == "Only 3 of 7 people and links have been worked out."


def test_no_change_at_all_is_said_only_when_all_are_known():
    says = [
        influence_view(Fraction(0), {("A",): Fraction(0)}, total, True, NO_STORY)["says"]
        for total in (1, 2)
    ]
    assert ["unchanged" in each for each in says] == [True, False]
