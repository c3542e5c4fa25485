import pytest

import pnc
from pnc.networks import EXAMPLES, example
from tests.networks.pictures import nearest_miss, nearest_pair


@pytest.mark.parametrize(
    ("name", "single", "greedy", "optimal"),
    [
        ("clique-and-triangle", 12, 13, 14),
        ("path-of-three", 3, 2, 3),
        ("greedy-trap", 21, 12, 21),
        ("spider", 14, 18, 18),
        ("cliques", 42, 66, 66),
        ("greedy-worst", 18, 10, 18),
        ("single-worst", 7, 10, 10),
        ("les-miserables", 624, 886, 1020),
    ],
)
def test_revenues(name, single, greedy, optimal):
    market = example(name).market
    earned = [pnc.solve(market, each).revenue for each in ("single", "greedy", "optimal")]
    assert earned == [single, greedy, optimal]


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_is_titled_and_drawn_with_room(name):
    scene = example(name)
    assert scene.title == EXAMPLES[name].title
    if scene.positions:
        assert len(scene.positions) == scene.market.consumers
        assert nearest_pair(scene) >= 70
        assert nearest_miss(scene) >= 25


def test_the_default_comes_first():
    assert example(next(iter(EXAMPLES))).market.names == tuple("ABCDEF")


def test_karate_keeps_its_weights():
    market = example("karate").market
    assert (market.consumers, market.links, market.total_weight) == (34, 78, 231)


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(pnc.PncError, match=r'"judo".*karate'):
        example("judo")
