"""The sale map's cards and arrows as shapes."""

from collections.abc import Iterator, Mapping
from enum import IntEnum
from fractions import Fraction
from math import cos, pi, sin

from pnc.story import Story
from pnc.views.figures.map_content import Card, Row
from pnc.views.figures.map_layout import Box, lay_out
from pnc.views.figures.paragraphs import balanced, width_of
from pnc.views.figures.shapes import (
    INK,
    LINE,
    OWNED,
    SOFT,
    Paint,
    Point,
    Polygon,
    Polyline,
    Shape,
    Text,
    baseline,
    one_line,
    rectangle,
)
from pnc.views.styles import colour
from pnc.words import counted

SIZE = 16
SMALL = 13
ROW = 20
PAD = 6
MARK = 16  # the room at a row's end for a star
BEST = colour("optimal")
HEADINGS = ("price", "earns", "best total")


class Reveal(IntEnum):
    """How much is filled in. Nothing moves from one to the next."""

    PRICES = 0
    AMOUNTS = 1
    PATHS = 2


class MapDrawing:
    def __init__(self, cards: Mapping[int, Card], story: Story) -> None:
        self.cards, self.story = cards, story
        self.has_totals = cards[0].rows[0].total is not None
        self.layout = lay_out({state: self._box(card) for state, card in cards.items()})
        self.width, self.height = self.layout.width, self.layout.height

    def layers(self, corner: Point, reveal: Reveal) -> list[list[Shape]]:
        """Bottom first, with the map's top left at `corner`."""
        layers: list[list[Shape]] = [[] for _ in range(5)]
        for state in [0] if self.hides_route(reveal) else self.cards:
            for depth, shape in self._card(state, self.cards[state], corner, reveal):
                layers[depth].append(shape)
        return layers

    def hides_route(self, reveal: Reveal) -> bool:
        """Where only the optimal paths are drawn, any arrow would give the answer away."""
        return self.has_totals and reveal == Reveal.PRICES

    def _money(self, amount: Fraction) -> str:
        return one_line(self.story.money(amount))

    def _cells(self, row: Row) -> list[str]:
        price, revenue = self._money(row.price), self._money(row.revenue)
        if row.total is not None:
            return [price, revenue, self._money(row.total)]
        return [price if self.story.currency else f"Price {price}", f"earns {revenue}"]

    def _tabs(self, card: Card) -> list[float]:
        """Where each column of the card's rows starts, and where the last ends."""
        tabs: list[float] = [PAD]
        for place, cells in enumerate(zip(*map(self._cells, card.rows), strict=True)):
            widest = max(width_of(cell, SIZE, bold=place != 1) for cell in cells)
            if self.has_totals:
                widest = max(widest, width_of(HEADINGS[place], SMALL) - MARK * (place == 2))
            tabs.append(tabs[-1] + widest + PAD)
        return tabs

    def _best(self, card: Card) -> str:
        return f"up to {self._money(card.best)} more"

    def _unlisted(self, card: Card) -> str:
        return f"and {counted(card.unlisted, 'worse price', 'worse prices')}"

    def _width(self, card: Card) -> float:
        needs = [width_of(word, SIZE, bold=True) for word in card.waiting]
        needs += [
            width_of(self._best(card), SIZE),
            width_of(self._unlisted(card), SMALL) * bool(card.unlisted),
        ]
        return max(self._tabs(card)[-1] + MARK - PAD / 2, max(needs) + 2 * PAD)

    def _names(self, card: Card) -> list[str]:
        return balanced(card.waiting, self._width(card) - 2 * PAD, SIZE, bold=True)

    def _head(self, card: Card) -> float:
        return ROW * (len(self._names(card)) + 1)

    def _middle(self, card: Card, row: int) -> float:
        return self._head(card) + ROW * (self.has_totals + row + 0.5)

    def _box(self, card: Card) -> Box:
        exits = [
            (self._middle(card, place), row.next)
            for place, row in enumerate(card.rows)
            if row.next is not None
        ]
        height = self._middle(card, len(card.rows) + bool(card.unlisted)) - ROW / 2
        return Box(height, self._width(card), self._head(card) / 2, exits)

    def _card(
        self, state: int, card: Card, corner: Point, reveal: Reveal
    ) -> Iterator[tuple[int, Shape]]:
        left, top, width = self.layout.frames[state]
        left, top = left + corner[0], top + corner[1]
        middle, right = left + width / 2, left + width
        head, height, tabs = self._head(card), self._box(card).height, self._tabs(card)

        def text(x: float, y: float, words: str, size: float, ink: str, bold: bool = False) -> Text:
            return Text(baseline((left + x, top + y), size), words, size, ink, bold, centred=False)

        yield 0, rectangle((middle, top + head / 2), width, head, Paint(OWNED))
        is_marked = reveal == Reveal.PATHS and card.is_optimal
        frame = Paint(stroke=INK, width=2) if is_marked else Paint(stroke=LINE)
        yield 3, rectangle((middle, top + height / 2), width, height, frame)
        for place, line in enumerate(self._names(card)):
            yield 4, text(PAD, ROW * (place + 0.55), line, SIZE, INK, bold=True)
        if reveal >= Reveal.AMOUNTS:
            yield 4, text(PAD, head - ROW * 0.55, self._best(card), SIZE, INK)
        if self.has_totals:
            for tab, heading in zip(tabs, HEADINGS, strict=False):
                yield 4, text(tab, head + ROW / 2, heading, SMALL, SOFT)
        if card.unlisted:
            yield 4, text(PAD, height - ROW / 2, self._unlisted(card), SMALL, SOFT)
        for place, row in enumerate(card.rows):
            y, is_marked = self._middle(card, place), reveal == Reveal.PATHS and row.is_optimal
            for column, cell in enumerate(self._cells(row)):
                if column < 2 or reveal >= Reveal.AMOUNTS:
                    bold = column == 0 or (column == 2 and is_marked)
                    yield 4, text(tabs[column], y, cell, SIZE, INK, bold)
            if is_marked:
                yield 0, rectangle((middle, top + y), width, ROW, Paint(BEST, opacity=0.3))
                yield 4, star((right - MARK / 2 - 2, top + y))
            if row.next is not None and not self.hides_route(reveal):
                route = self.layout.routes[state, row.next]
                shifted = [(x + corner[0], y + corner[1]) for x, y in route]
                yield from ((1 + is_marked, each) for each in arrow(shifted, is_marked))


def star(centre: Point) -> Polygon:
    x, y = centre
    spokes = ((3 if k % 2 else 7, k * pi / 5) for k in range(10))
    return Polygon(tuple((x + r * sin(turn), y - r * cos(turn)) for r, turn in spokes), Paint(INK))


def arrow(route: list[Point], is_marked: bool) -> list[Shape]:
    """Each pair of the route's points is joined by a bend, and the pairs by level lines."""
    (x, y), ink = route[-1], BEST if is_marked else SOFT
    length, half, width = (12, 8, 5) if is_marked else (9, 4.5, 1.3)
    stops = [*route[:-1], (x - length, y)]
    points = [each for pair in zip(stops[::2], stops[1::2], strict=True) for each in _bend(*pair)]
    return [
        Polyline((*points, (x - length + 1, y)), Paint(stroke=ink, width=width)),
        Polygon(((x, y), (x - length, y - half), (x - length, y + half)), Paint(ink)),
    ]


def _bend(start: Point, end: Point) -> list[Point]:
    """A Bézier curve that starts and ends level."""
    (x, y), across, down = start, end[0] - start[0], end[1] - start[1]
    if abs(down) < 1:
        return [start, end]
    shares = (step / 16 for step in range(17))
    return [
        (x + across * (1.5 * t - 1.5 * t**2 + t**3), y + down * (3 * t**2 - 2 * t**3))
        for t in shares
    ]
