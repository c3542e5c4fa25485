"""A talk's pictures of the sale map and of Compare's chart."""

from xml.etree import ElementTree

import pytest

from pnc import Market
from pnc.deck import Scene
from pnc.model.errors import PncError
from pnc.networks import example
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.views.stills import frames, obstacle, themed_svg

OPENING = example("clique-and-triangle")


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
