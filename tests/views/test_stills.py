"""A talk's pictures of the sale map and of Compare's chart."""

from dataclasses import replace
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings

from pnc import Market
from pnc.deck import Scene
from pnc.model.errors import PncError
from pnc.networks import example
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.story import Story
from pnc.views.figures.shapes import INK, Picture, Text
from pnc.views.stills import frames, obstacle, themed_svg
from tests import oracle
from tests.effort import examples
from tests.markets import markets, plain

OPENING = example("clique-and-triangle")
POUNDS = Story(currency="£")


def shown(scenario, shows, pricer=None):
    return frames(Scene("", "", scenario, shows=shows), pricer or Pricer(2))


def words(picture):
    root = ElementTree.fromstring(themed_svg(picture))
    return [each.text for each in root if each.tag.endswith(("text", "title"))]


@pytest.mark.parametrize("shows", ["chart", "sale-map"])
def test_the_frames_are_of_one_size_and_keep_the_answer_back(shows):
    found = shown(OPENING, shows)
    assert len(found) == 3
    assert len({(each.picture.width, each.picture.height) for each in found}) == 1
    assert "14" not in " ".join([found[0].sentence, *words(found[0].picture)])
    assert "14" in found[-1].sentence


@pytest.mark.parametrize("shows", ["chart", "sale-map"])
@pytest.mark.parametrize("values", [{}, {"A": 0}])
def test_the_obstacle_is_what_the_frames_would_raise(shows, values):
    scenario = Scenario(Market.from_links([], values))
    with pytest.raises(PncError, match="Nobody would pay") as raised:
        shown(scenario, shows)
    assert obstacle(scenario, shows) == str(raised.value)
    assert obstacle(scenario, "stage") is obstacle(OPENING, shows) is None


@settings(max_examples=examples(60), derandomize=True, deadline=None)
@given(markets(6))
def test_the_chart_has_each_strategys_revenue_and_a_bar_to_scale(market):
    assume(market.top_value)
    values, links = plain(market)
    greedy = oracle.revenue(values, links, oracle.greedy(values, links))
    single = max(
        oracle.revenue(values, links, [price])
        for price in oracle.worth(values, links, values).values()
    )
    revenues = greedy, single, oracle.optimum(values, links)
    found = shown(Scenario(market, story=POUNDS), "chart")
    for frame, revenue in zip(found, revenues, strict=True):
        assert frame.sentence.endswith(f" {POUNDS.money(revenue)}.")
        assert any(each.endswith(f": {POUNDS.money(revenue)}") for each in words(frame.picture))
    lengths = [bar.corners[1][0] - bar.corners[0][0] for bar in found[-1].picture.layers[0]]
    assert [each / lengths[-1] for each in lengths] == pytest.approx(
        [float(each / revenues[-1]) for each in revenues]
    )


def test_the_chart_labels_each_round():
    told = words(shown(replace(OPENING, story=POUNDS), "chart")[-1].picture)
    rounds = [each for each in told if "× £" in each]
    assert rounds == ["1 × £5", "3 × £2", "2 × £1", "4 × £3", "4 × £3", "2 × £1"]


def test_a_map_of_only_the_optimal_paths_starts_with_one_box():
    first, second, _ = (each.picture for each in shown(example("karate"), "sale-map"))
    assert (words(first).count("best total"), first.layers[1]) == (1, [])
    assert words(second).count("best total") > 1


def test_an_unproved_optimum_is_never_called_optimal():
    class Unsure(Pricer):
        def solve(self, market, strategy="optimal"):
            return replace(super().solve(market, strategy), upper_bound=Fraction(16))

    last = shown(OPENING, "chart", Unsure(2))[-1]
    assert last.sentence == "The best prices found earn 14."
    assert "The optimum is not proved: it lies between 14 and 16." in words(last.picture)
    assert not any("Optimal" in each or "No prices" in each for each in words(last.picture))


def test_the_svg_follows_the_theme_and_leaves_words_alone():
    svg = themed_svg(Picture(9, 9, "", ([Text((0, 0), f'fill="{INK}"', 9)],)))
    assert svg.count("var(--pnc-ink,") == svg.count("var(--pnc-paper,") == 1
