from dataclasses import replace
from fractions import Fraction

import msgspec
import pytest

from pnc import Market, PncError
from pnc.editing import Edit, MergeConsumers, apply, merged
from pnc.networks import generate
from pnc.scenario import Scenario
from tests.markets import plain

START = Scenario(Market.from_links([("a", "b"), ("b", "c", 2)]), "Three").placed()
AB, BC = ("a", "b", 1), ("b", "c", 2)


def apply_edit(scenario, edit):
    return apply(scenario, msgspec.convert(edit, Edit))


def spots(scenario):
    return dict(zip(scenario.market.names, scenario.positions, strict=True))


@pytest.mark.parametrize(
    ("edit", "values", "links"),
    [
        ({"do": "add", "name": " d ", "value": "2"}, {"a": 0, "b": 0, "c": 0, "d": 2}, [AB, BC]),
        ({"do": "remove", "name": "a"}, {"b": 0, "c": 0}, [BC]),
        ({"do": "rename", "name": "a", "to": "z"}, dict.fromkeys("zbc", 0), [("z", "b", 1), BC]),
        (
            {"do": "value", "name": "c", "value": "1/3"},
            {"a": 0, "b": 0, "c": Fraction(1, 3)},
            [AB, BC],
        ),
        ({"do": "link", "a": "b", "b": "a", "weight": "0"}, dict.fromkeys("abc", 0), [BC]),
        (
            {"do": "link", "a": "c", "b": "new", "weight": "3"},
            dict.fromkeys(["a", "b", "c", "new"], 0),
            [AB, BC, ("c", "new", 3)],
        ),
    ],
)
def test_an_edit_changes_what_it_names_and_moves_nobody(edit, values, links):
    edited = apply_edit(replace(START, step=4, found=(1,)), edit)
    assert plain(edited.market) == (values, links)
    assert all(spots(edited).get(name, spot) == spot for name, spot in spots(START).items())
    assert (edited.step, edited.found, edited.title) == (0, (), "Three")


def test_a_decimal_comma_is_read():
    edited = apply_edit(START, {"do": "link", "a": "a", "b": "b", "weight": "1,5"})
    assert plain(edited.market)[1] == [("a", "b", Fraction(3, 2)), BC]


def test_a_move_keeps_the_sale():
    moved = apply_edit(replace(START, step=4), {"do": "move", "name": "b", "x": 5.4, "y": -9})
    assert (spots(moved), moved.step) == (spots(START) | {"b": (5, -9)}, 4)


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        ({"do": "add", "name": "a"}, 'already called "a"'),
        ({"do": "rename", "name": "a", "to": " "}, "name needs"),
        ({"do": "remove", "name": "q"}, 'Nobody is called "q"'),
        ({"do": "value", "name": "a", "value": "-1"}, 'value of "a" is negative'),
        ({"do": "link", "a": "c", "b": "b"}, "already linked, with weight 2"),
        ({"do": "link", "a": "a", "b": "a", "weight": "1"}, "themselves"),
        ({"do": "link", "a": "a", "b": "c", "weight": "1,500"}, '"a" and "c".* 1.5 or 1500'),
    ],
)
def test_a_bad_edit_names_its_cause(edit, said):
    with pytest.raises(PncError, match=said):
        apply_edit(START, edit)


def test_groups_are_never_expanded_for_editing():
    with pytest.raises(PncError, match="groups"):
        apply_edit(generate("cliques", {"k": 20}), {"do": "add", "name": "z"})


def test_a_merge_keeps_the_larger_amounts_and_reports_the_rest():
    links = [("Ann", "Bo", 1), ("Bo", "ann", 3), ("ann", "Cy", 2), ("Ann", "ann", 7)]
    start = Scenario(Market.from_links(links, {"Ann": 5, "ann": 4}), is_survey=True).placed()
    after, report = merged(start, MergeConsumers("ann", "Ann"))
    assert (after.market.values, after.is_survey) == ({"Ann": 10, "Bo": 3, "Cy": 2}, True)
    assert spots(after).items() < spots(start).items()
    assert report == (
        'Merged "ann" into "Ann". Kept the larger value, 5, not 4. Dropped the link between '
        'them, of weight 7. Both were linked to "Bo". Only the heavier link stays, so the '
        "total weight falls by 1."
    )
    assert apply(start, MergeConsumers("ann", "Ann")) == after


@pytest.mark.parametrize("names", ["aa", "az", "za"])
def test_a_merge_needs_two_people(names):
    with pytest.raises(PncError):
        apply(START, MergeConsumers(*names))
