import itertools
import math
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import Market, PncError
from pnc.cli import main
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.views.figures import blank_file
from pnc.views.figures.blank import blank_picture
from pnc.views.figures.shapes import Line, Text
from tests.effort import examples

PAIRS = list(itertools.combinations("ABCDEFG", 2))


def shapes(picture, kind):
    return [each for layer in picture.layers for each in layer if isinstance(each, kind)]


def distance(point, line):
    (x, y), (a, b), (c, d) = point, line.start, line.end
    t = ((x - a) * (c - a) + (y - b) * (d - b)) / math.dist(line.start, line.end) ** 2
    t = min(1, max(0, t))
    return math.dist(point, (a + t * (c - a), b + t * (d - b)))


def read_back(picture):
    """The links as a student would read them off the drawing."""
    texts = shapes(picture, Text)
    middles = [((each.at[0], each.at[1] - 0.35 * each.size), each.words) for each in texts]
    people = {words: at for at, words in middles if words.isalpha()}
    links = {}
    for line in shapes(picture, Line):
        ends = frozenset(name for name, at in people.items() if distance(at, line) < 22)
        near = [words for at, words in middles if words.isdigit() and distance(at, line) < 10]
        (links[ends],) = map(int, near or [1])
    return links


@settings(max_examples=examples(25), deadline=None)
@given(
    st.dictionaries(st.sampled_from(PAIRS), st.integers(1, 12), min_size=1),
    st.lists(st.tuples(st.integers(0, 2), st.integers(0, 2)), min_size=7, max_size=7),
)
def test_the_network_can_be_read_back_even_if_people_stood_in_line_or_on_one_spot(weights, grid):
    market = Market.from_links([(*pair, weight) for pair, weight in weights.items()])
    positions = tuple((100 * x, 100 * y) for x, y in grid[: len(market.names)])
    picture = blank_picture(Scenario(market, positions=positions))
    assert read_back(picture) == {frozenset(pair): weight for pair, weight in weights.items()}


def test_amounts_are_exact_and_the_usual_ones_are_left_to_the_key():
    links = [("A", "B", Fraction(123456789, 98765431)), ("B", "7")]
    picture = blank_picture(Scenario(Market.from_links(links, {"A": "2.5"})))
    assert {each.words for each in shapes(picture, Text)} == {
        *("A", "B", "#7", "ν = 2.5", "123456789/98765431"),
        "A number on a link is its weight (1 if there is none).",
        "ν is the intrinsic value (0 if there is none).",
    }


@pytest.mark.parametrize("kind", ["svg", "tikz"])
def test_nothing_of_the_sale_reaches_the_file(kind):
    plain = Scenario(Market.from_links([("A", "B", 2), ("B", "C")]))
    told = replace(plain, title="Best: 6", strategy="optimal", found=(Fraction(2),), step=3)
    assert blank_file(kind, told) == blank_file(kind, plain)


@pytest.mark.parametrize(
    ("market", "why"),
    [
        (Market.from_links([]), "nobody"),
        (Market.from_groups({"a": (3, 0)}, [("a", "a", 1, 2)]), "groups"),
        (Market.from_links(itertools.pairwise(range(99))), "room for"),
        (Market.from_links([("A", "B", 10**200)]), "too crowded"),
    ],
)
def test_what_cannot_be_drawn_whole_is_refused(market, why):
    with pytest.raises(PncError, match=why):
        blank_picture(Scenario(market))


def test_the_command_prices_nothing_and_refuses_a_sale(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delattr(Pricer, "play")
    Path("two.txt").write_text("A B 3\n")
    command = ["export", "two.txt", "--blank-figure", "-o"]
    assert main([*command, "two.svg"]) == 0
    assert ">3</text>" in Path("two.svg").read_text("utf-8")
    for rest in (["x.html"], ["x.svg", "--step", "0"], ["x.tex", "--beamer"]):
        assert main([*command, *rest]) == 2
        assert "--blank-figure" in capsys.readouterr().err
