"""The sale map as a figure: its numbers against the oracle, and its layout."""

import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from pnc import Market
from pnc.model.errors import PncError
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.story import Story
from pnc.views.figures.map_drawing import BEST, MapDrawing, Reveal
from pnc.views.figures.paragraphs import width_of
from pnc.views.figures.sale_map import map_content, sale_map_picture
from pnc.views.figures.shapes import INK, Polygon, Polyline, Text
from pnc.views.figures.svg_writer import write_svg
from tests import oracle
from tests.effort import examples
from tests.markets import grouped_markets, markets, plain

FIRMS = Story("licence", "firm", "firms", "rival", "rivals", "£")


def classroom(seed, names="ABCDEFG"):
    chance = random.Random(seed)
    pairs = chance.sample(list(combinations(names, 2)), 9)
    values = {name: chance.choice([0, 1, Fraction(2, 3)]) for name in names}
    return Scenario(Market.from_links([(*pair, chance.randint(1, 3)) for pair in pairs], values))


def shapes(layers, kind):
    return [shape for layer in layers for shape in layer if isinstance(shape, kind)]


def words(picture):
    return " ".join(text.words for text in shapes(picture.layers, Text)).replace("\xa0", " ")


def sensible(values, links, waiting):
    """Each price, what it earns and who is left."""
    now = oracle.worth(values, links, waiting)
    for price in sorted(set(now.values()) - {0}, reverse=True):
        left = {name for name in waiting if now[name] < price}
        yield price, price * (len(waiting) - len(left)), left


def sequences(values, links, waiting):
    moves = sensible(values, links, waiting)
    found = [(price, *rest) for price, _, left in moves for rest in sequences(values, links, left)]
    return found or [()]


def marked(cards, state=0):
    if state is None:
        return [()]
    rows = [row for row in cards[state].rows if row.is_optimal]
    return [(row.price, *rest) for row in rows for rest in marked(cards, row.next)]


@settings(max_examples=examples(160), derandomize=True, deadline=None)
@given(markets(6).map(lambda each: (each, each)) | grouped_markets(3), st.booleans())
def test_every_number_is_right_and_just_the_optimal_sequences_are_marked(pair, is_whole):
    market, (values, links) = pair[0], plain(pair[1])
    assume(market.top_value)
    content = map_content(Scenario(market))
    cards = content.whole() if is_whole else content.optimal_part(30)

    def best(waiting):
        return oracle.optimum({name: values[name] for name in waiting}, links)

    optimum, on_a_path = best(values), set()
    every = sequences(values, links, set(values))
    assert marked(cards) == [e for e in every if oracle.revenue(values, links, e) == optimum]

    def check(state, waiting, earned):
        card = cards[state]
        assert card.best == best(waiting)
        for row, (price, revenue, left) in zip(
            card.rows, sensible(values, links, waiting), strict=True
        ):
            total = earned + revenue + best(left)
            assert (row.price, row.revenue) == (price, revenue)
            assert row.total == (None if is_whole else total)
            assert (row.next is not None) == (best(left) > 0 and (is_whole or total == optimum))
            if total == optimum:
                on_a_path.add((state, price))
            if row.next is not None:
                check(row.next, left, earned + revenue)

    check(0, set(values), 0)
    rows = [(state, row) for state, card in cards.items() for row in card.rows]
    assert {(state, row.price) for state, row in rows if row.is_optimal} == on_a_path
    layers = MapDrawing(cards, FIRMS).layers((0, 0), Reveal.PATHS)
    stars = [each for each in shapes(layers, Polygon) if each.paint.fill == INK]
    thick = [each for each in shapes(layers, Polyline) if each.paint.stroke == BEST]
    assert len(stars) == len(on_a_path)
    assert len(thick) == sum(row.is_optimal and row.next is not None for _, row in rows)


@pytest.mark.parametrize("seed", range(5))
def test_a_box_names_those_whom_its_arrows_leave_waiting(seed):
    scenario = classroom(seed)
    values, links = plain(scenario.market)
    cards = map_content(scenario).whole()
    assert set(cards[0].waiting) == set(values)
    for card in cards.values():
        moves = sensible(values, links, set(card.waiting))
        for row, (_, _, left) in zip(card.rows, moves, strict=True):
            assert row.next is None or set(cards[row.next].waiting) == left


@pytest.mark.parametrize("seed", range(examples(40)))
def test_no_words_overlap_and_no_arrow_enters_a_box(seed):
    names = [f"{'Wonderful ' * (place % 3)}{name} Ltd" for place, name in enumerate("MWAKBXY")]
    picture = sale_map_picture(replace(classroom(seed, names), story=FIRMS))
    spans = []
    for text in shapes(picture.layers, Text):
        x, y = text.at
        spans.append((x, y - 0.8 * text.size, x + width_of(text.words, text.size, text.bold), y))
    assert all(0 <= a < c <= picture.width and 0 <= b < d <= picture.height for a, b, c, d in spans)

    def meet(a, b):
        return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]

    framed = [each.corners for each in shapes(picture.layers, Polygon) if each.paint.stroke]
    boxes = [(a + 0.1, b, c - 0.1, d) for (a, b), _, (c, d), _ in framed]
    assert not any(meet(*pair) for each in (spans, boxes) for pair in combinations(each, 2))
    for line in shapes(picture.layers, Polyline):
        for (x, y), (u, v) in pairwise(line.points):
            assert not any(meet((x, min(y, v) - 3, u, max(y, v) + 3), box) for box in boxes)


def test_a_large_map_keeps_its_optimal_paths_and_says_what_it_leaves_out():
    told = words(sale_map_picture(example("karate")))
    assert "(48, 42, 33, 25, 11, 3) and (48, 42, 33, 25, 10, 3)" in told
    assert "The 116 boxes that other prices lead to are left out" in told


def test_after_some_prices_the_totals_are_for_the_whole_sale():
    scenario = replace(example("clique-and-triangle"), story=FIRMS)
    told = words(sale_map_picture(scenario, [Fraction(5)]))
    assert "After £5 the revenue is £5, and the best total is £13." in told
    assert "B C D E F up to £8 more £2 earns £6" in told
    assert "the firms who" in told


@pytest.mark.parametrize(
    ("names", "key"),
    [
        (["North Rail", "North Tram", "Bright"], "NR = North Rail, NT = North Tram, Bri = Bright"),
        (["Annabella", "Annabelle"], "Aa = Annabella, Ae = Annabelle"),
        (["Wm Morrison Stores", "Waitrose & Partners"], "Wm = Wm Morrison Stores, Wai = Waitrose"),
        (["Cy", "Zoë", "Bartholomew"], "Cy, Zoë, Bar "),
        (["<b>&$_%", "王芳", "a\x0bb"], "<b> = <b>&$_%, a = a b"),
    ],
)
def test_long_names_are_shortened_with_a_key(names, key):
    picture = sale_map_picture(Scenario(Market.from_links([], dict.fromkeys(names, 1))))
    written = " ".join(ElementTree.fromstring(write_svg(picture)).itertext())
    assert key in written.replace("\xa0", " ")


@pytest.mark.parametrize(
    ("values", "why"),
    [([], "Nobody"), ([0], "Nobody"), (range(1, 46), "45 boxes"), (range(400), "too many ways")],
)
def test_a_map_that_cannot_be_drawn_is_refused(values, why):
    with pytest.raises(PncError, match=why):
        sale_map_picture(Scenario(Market.from_links([], {f"p{each}": each for each in values})))
