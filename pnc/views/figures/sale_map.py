"""The sale map as a figure, with every optimal path marked."""

from collections.abc import Sequence
from fractions import Fraction

from pnc.analysis import sale_map
from pnc.model.errors import PncError
from pnc.model.sale import remaining, simulate
from pnc.scenario import Scenario
from pnc.views.figures.map_content import MOST_CARDS, MapContent
from pnc.views.figures.map_drawing import MapDrawing, Reveal, arrow, star
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.shapes import SOFT, Picture, Shape

MOST_MOVES = 25_000  # mapped in a fraction of a second
MOST_WHOLE_MOVES = 80
MOST_ROWS = 30  # of a card on paper
NO_ARROW = "A price with no arrow ends the sale: nobody left would pay anything."
MARGIN = 8
NARROWEST = 620
KEY = 15  # the size of its letters


def sale_map_picture(scenario: Scenario, after: Sequence[Fraction] = ()) -> Picture:
    """The map from the start, or after those prices. A PncError says why there is none."""
    content = map_content(scenario, after)
    drawing = whole_drawing(content) or MapDrawing(content.optimal_part(MOST_ROWS), content.story)
    width, headline = max(drawing.width, NARROWEST), content.headline()
    heading, y = paragraph(headline, (MARGIN, MARGIN), width, 20, bold=True)
    layers = drawing.layers((MARGIN, y + 14), Reveal.PATHS)
    key, y = _key(content, drawing, y + drawing.height + 28, width)
    description = f"The sale map. {headline}"
    return Picture(width + 2 * MARGIN, y + MARGIN, description, (*layers, [*heading, *key]))


def map_content(scenario: Scenario, after: Sequence[Fraction] = ()) -> MapContent:
    market = scenario.market
    found = sale_map(remaining(market, after) if after else market, MOST_MOVES)
    if found is None:
        raise PncError("This network's sale map is too large to draw. Try a smaller network.")
    if not found.best():
        left = " who is left" * bool(after)
        raise PncError(f"Nobody{left} would pay anything, so there is no sale map to draw.")
    return MapContent(found, scenario.story, after, simulate(market, after).revenue)


def whole_drawing(content: MapContent) -> MapDrawing | None:
    """None if the map is too large to read whole."""
    if len(content.open_states) > MOST_CARDS or content.map.move_count > MOST_WHOLE_MOVES:
        return None
    return MapDrawing(content.whole(), content.story)


def _key(
    content: MapContent, drawing: MapDrawing, y: float, width: float
) -> tuple[list[Shape], float]:
    """The shapes, and where they end."""
    boxes = (
        f"Each box shows the {content.story.buyers} who are still waiting, the most that can still "
        "be earned from them, and each price worth posting, with what it earns in that round."
    )
    if drawing.has_totals:
        boxes += (
            " Its best total is the most that the whole sale can then earn. "
            f"{content.left_out(len(drawing.cards))}"
        )
    else:
        boxes += f" {NO_ARROW}"
    shapes: list[Shape] = []
    for words in (boxes, content.names_key()):
        lines, y = paragraph(words, (MARGIN, y), width, KEY, SOFT)
        shapes += lines
    y += 4
    best = [
        star((MARGIN + 7, y + 10)),
        *arrow([(MARGIN + 17, y + 10), (MARGIN + 44, y + 10)], True),
    ]
    lines, y = paragraph("A step on a path to the best total.", (MARGIN + 52, y), width, KEY, SOFT)
    return [*shapes, *best, *lines], y
