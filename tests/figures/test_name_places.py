"""A name in a figure is plainly its own consumer's. SVG, TikZ and PNG share one placing."""

import pytest

import pnc
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.views.figures import svg
from pnc.views.figures.placing import place
from tests.naming import is_attached, is_plainly_for, long_named_links


def long_named(people, seed):
    return Scenario(pnc.Market.from_links(long_named_links(people, seed)))


@pytest.mark.parametrize(
    ("make", "least"),
    [
        (lambda: example("karate"), 34),
        (lambda: example("florentine"), 15),
        (lambda: example("les-miserables"), 30),
        (lambda: long_named(7, 1), 7),
        (lambda: long_named(14, 2), 12),
        (lambda: long_named(30, 3), 18),
    ],
)
def test_a_name_is_nearest_its_own_consumer_or_attached_to_them(make, least):
    placing = place(make())
    circles = {group: (at, placing.radius) for group, at in placing.points.items()}
    for group, label in placing.names.items():
        box = dict(zip(("left", "top", "right", "bottom"), label.box, strict=True))
        others = [circle for other, circle in circles.items() if other != group]
        rule = is_attached if label.on_plate else is_plainly_for
        assert rule(box, circles[group], others), label
    assert len(placing.names) >= least


@pytest.mark.parametrize(("people", "says"), [(7, False), (30, True)])
def test_a_figure_says_when_names_are_left_out(people, says):
    scenario = long_named(people, 3)
    picture = svg(scenario, pnc.solve(scenario.market, "greedy").run, 0)
    assert ("Some names have no room." in picture) == says
