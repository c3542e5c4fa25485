"""The scenes of a talk that are pictures: Compare's chart and the sale map, a frame a click."""

import re
from statistics import mode
from typing import NamedTuple

from pnc.deck import Scene, Shows
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.scenario import OWN, Scenario
from pnc.strategies.strategy import Solution
from pnc.views.figures.chart import chart_picture
from pnc.views.figures.map_content import MapContent
from pnc.views.figures.map_drawing import Reveal
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.sale_map import KEY, Room, arrows_key, fitted_drawing, map_content
from pnc.views.figures.shapes import EDGE, INK, LINE, OWNED, PAPER, SOFT, Picture, Text
from pnc.views.figures.svg_writer import write_svg

SLIDE = Room(whole=(1080, 480), most=(1400, 620), rows=8)
LEAST_PIXELS = 10  # of a picture's usual letters; rather than go below it, a phone scrolls
MARGIN = 4
_VARIABLES = {PAPER: "paper", INK: "ink", SOFT: "soft", LINE: "line", EDGE: "edge", OWNED: "owner"}


class Frame(NamedTuple):
    picture: Picture
    sentence: str  # plain text


def frames(scene: Scene, pricer: Pricer) -> list[Frame]:
    """One for each click, all of one size. Raises the `obstacle`, if any, as a PncError."""
    if scene.shows == "chart":
        return _chart_frames(scene.scenario, pricer)
    return _map_frames(map_content(scene.scenario))


def obstacle(scenario: Scenario, shows: Shows) -> str | None:
    """Why a scene cannot show this, if it cannot. It searches for no prices."""
    try:
        if shows == "sale-map":
            fitted_drawing(map_content(scenario), SLIDE)
        elif shows == "chart":
            _require_buyers(scenario)
    except PncError as error:
        return str(error)
    return None


def themed_svg(picture: Picture) -> str:
    """SVG that follows the page's light or dark theme, and is light where the page has none.

    Its `--pnc-least-width` is the narrowest that it can be drawn and still be read.
    """
    size = mode(each.size for layer in picture.layers for each in layer if isinstance(each, Text))
    least = f'<svg style="--pnc-least-width: {picture.width * LEAST_PIXELS / size:.0f}px"'
    return re.sub(
        f'(fill|stroke)="({"|".join(_VARIABLES)})"',
        lambda found: f'{found[1]}="var(--pnc-{_VARIABLES[found[2]]}, {found[2]})"',
        write_svg(picture).replace("<svg", least, 1),
    )


def _require_buyers(scenario: Scenario) -> None:
    if not scenario.market.start_values.any():
        raise PncError("Nobody would pay anything, so there are no revenues to compare.")


def _chart_frames(scenario: Scenario, pricer: Pricer) -> list[Frame]:
    _require_buyers(scenario)
    found = pricer.compare(scenario, ("greedy", "single", "optimal"))
    names = sorted(found, key=lambda name: name == "optimal")  # the answer comes last
    solutions = {name: found[name] for name in names}
    return [
        Frame(
            chart_picture(solutions, scenario.story, names[:count]), _earns(found[name], scenario)
        )
        for count, name in enumerate(names, 1)
    ]


def _earns(solution: Solution, scenario: Scenario) -> str:
    subject = {
        "greedy": "Greedy always asks the highest price that anyone would pay, and earns",
        "single": "One fixed price earns at most",
        OWN: "Your prices earn",
        "optimal": f"The best prices{' found' * (not solution.proved_optimal)} earn",
    }[solution.strategy]
    return f"{subject} {scenario.story.money(solution.revenue)}."


def _map_frames(content: MapContent) -> list[Frame]:
    drawing = fitted_drawing(content, SLIDE)
    width = max(drawing.width, 2 * drawing.height, 560)  # a tall map leaves room for a wider key
    amounts = "Working back from the end gives the most that each box can still earn."
    if drawing.has_totals:
        amounts = "A price's best total is the most that the whole sale can earn after posting it."
    sentences = {
        Reveal.PRICES: f"Each box shows the {content.story.buyers} who are still waiting, and "
        "each price worth posting to them.",
        Reveal.AMOUNTS: amounts,
        Reveal.PATHS: content.headline(),
    }
    if drawing.hides_route(Reveal.PRICES):
        sentences[Reveal.PRICES] = (
            f"The box shows the {content.story.buyers} who are waiting at the start, and the "
            "prices worth trying first. Which leads to the most?"
        )
    names, y = paragraph(content.names_key(), (MARGIN, drawing.height + 12), width, KEY, SOFT)
    arrows = arrows_key(content, drawing)
    unmarked, _ = paragraph(arrows, (MARGIN, y), width, KEY, SOFT)
    marked, y = paragraph(f"{arrows} Stars mark the best prices.", (MARGIN, y), width, KEY, SOFT)

    def picture(reveal: Reveal) -> Picture:
        about_arrows = marked if reveal == Reveal.PATHS else unmarked
        key = names if drawing.hides_route(reveal) else names + about_arrows
        layers = drawing.layers((MARGIN, MARGIN), reveal)
        description = f"The sale map. {sentences[reveal]}"
        return Picture(width + 2 * MARGIN, y + MARGIN, description, (*layers, key))

    return [Frame(picture(reveal), said) for reveal, said in sentences.items()]
