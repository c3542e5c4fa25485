"""The sale map as a figure, with every optimal path marked."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from pnc.model.errors import PncError
from pnc.model.sale import remaining, simulate
from pnc.scenario import Scenario
from pnc.views.figures.map_content import MapContent
from pnc.views.figures.map_drawing import MapDrawing, Reveal, arrow, star
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.shapes import SOFT, Picture, Point, Shape
from pnc.views.why import small_map
from pnc.words import counted


class Room(NamedTuple):
    """How large a map can be, and still be read."""

    whole: Point  # the width and height past which only the optimal paths are drawn
    most: Point  # and past which nothing is
    rows: int  # of a card, where only those paths are drawn


PAGE = Room((1600, 1100), (2600, 1400), 30)
MOST_WHOLE_MOVES = 80
MOST_CARDS = 40
MARGIN = 8
NARROWEST = 620
KEY = 15  # the size of its letters


def sale_map_picture(scenario: Scenario, after: Sequence[Fraction] = ()) -> Picture:
    """The map from the start, or after those prices. A PncError says why there is none."""
    content = map_content(scenario, after)
    drawing = fitted_drawing(content, PAGE)
    width, headline = max(drawing.width, NARROWEST), content.headline()
    heading, y = paragraph(headline, (MARGIN, MARGIN), width, 20, bold=True)
    layers = drawing.layers((MARGIN, y + 14), Reveal.PATHS)
    key, y = _key(content, drawing, y + drawing.height + 28, width)
    description = f"The sale map. {headline}"
    return Picture(width + 2 * MARGIN, y + MARGIN, description, (*layers, [*heading, *key]))


def map_content(scenario: Scenario, after: Sequence[Fraction] = ()) -> MapContent:
    market = scenario.market
    rest = remaining(market, after) if after else market
    if not rest.top_value:
        left = " who is left" * bool(after)
        raise PncError(f"Nobody{left} would pay anything, so there is no sale map to draw.")
    found = small_map(rest, asked=True)
    if found is None:
        raise PncError(
            "This network has too many ways to sell for its sale map to be worked out and drawn. "
            "Try a smaller network."
        )
    return MapContent(found, scenario.story, after, simulate(market, after).revenue)


def fitted_drawing(content: MapContent, room: Room) -> MapDrawing:
    """The whole map if it fits, or else its optimal paths."""

    def fits(drawing: MapDrawing, size: Point) -> bool:
        return drawing.width <= size[0] and drawing.height <= size[1]

    if content.map.move_count <= MOST_WHOLE_MOVES:
        whole = MapDrawing(content.whole(), content.story)
        if fits(whole, room.whole):
            return whole
    if (count := len(content.optimal_states)) <= MOST_CARDS:
        part = MapDrawing(content.optimal_part(room.rows), content.story)
        if fits(part, room.most):
            return part
    raise PncError(
        f"This sale map is too large to read: the best prices alone would take "
        f"{counted(count, 'box', 'boxes')}. Try a smaller network."
    )


def arrows_key(content: MapContent, drawing: MapDrawing) -> str:
    """Why some prices have no arrow, and what is left out."""
    if not drawing.has_totals:
        return "A price with no arrow ends the sale."
    if not (hidden := len(content.open_states) - len(drawing.cards)):
        return "Only the best prices have arrows."
    others = counted(
        hidden, "box that other prices lead to is", "boxes that other prices lead to are"
    )
    return f"Only the best prices have arrows. The {others} left out."


def _key(
    content: MapContent, drawing: MapDrawing, y: float, width: float
) -> tuple[list[Shape], float]:
    """The shapes, and where they end."""
    boxes = (
        f"Each box shows the {content.story.buyers} who are still waiting, the most that can still "
        "be earned from them, and each price worth posting, with what it earns in that round."
    )
    if drawing.has_totals:
        boxes += " A price's best total is the most that the whole sale can then earn."
    shapes: list[Shape] = []
    for words in (f"{boxes} {arrows_key(content, drawing)}", content.names_key()):
        lines, y = paragraph(words, (MARGIN, y), width, KEY, SOFT)
        shapes += lines
    y += 4
    best = [
        star((MARGIN + 7, y + 10)),
        *arrow([(MARGIN + 17, y + 10), (MARGIN + 44, y + 10)], True),
    ]
    lines, y = paragraph("A price in a best sequence.", (MARGIN + 52, y), width, KEY, SOFT)
    return [*shapes, *best, *lines], y
