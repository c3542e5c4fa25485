"""Taking the crossings out of a small drawing."""

from itertools import combinations
from math import dist

from pnc.layout.untangling import crossings, untangled
from pnc.model.market import Market

SQUARE = ((0, 0), (100, 0), (100, 100), (0, 100))


def test_a_clique_of_four_loses_its_crossing_and_nobody_is_crowded():
    market = Market.from_links(combinations("ABCD", 2))
    moved = untangled(market, SQUARE)
    assert (crossings(SQUARE, market.ends), crossings(moved, market.ends)) == (1, 0)
    assert min(dist(*pair) for pair in combinations(moved, 2)) > 70


def test_a_drawing_that_cannot_be_bettered_stays_as_it_is():
    ring = Market.from_links(zip("ABCD", "BCDA", strict=True))
    assert untangled(ring, SQUARE) == SQUARE
    five = Market.from_links(combinations("ABCDE", 2))
    fewest = ((0, 0), (600, 0), (300, 520), (250, 170), (350, 170))
    assert crossings(fewest, five.ends) == 1
    assert untangled(five, fewest) == fewest
