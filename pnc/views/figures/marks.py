"""A consumer's mark. Each state has a shape of its own, so a figure can be printed in grey."""

import math
from functools import partial

from pnc.views.figures.keys import Entry
from pnc.views.figures.moments import State
from pnc.views.figures.shapes import (
    EDGE,
    FALL,
    INK,
    LINE,
    OWNED,
    PAPER,
    SOFT,
    Circle,
    Line,
    Paint,
    Point,
    Polygon,
    Shape,
    rectangle,
)
from pnc.views.styles import BUYING

KEYS: dict[State, str] = {
    "waiting": "waiting: value",
    "buying": "buying now",
    "owner": "owner: price paid",
    "free": "got it free",
    "fell": "value fell",
}


def mark(state: State, at: Point, radius: float, dot: bool) -> Shape:
    """A dot is too small for a rim and an amount."""
    if state == "buying":
        radius = max(radius, 4)
        return _burst(at, radius, Paint(BUYING, INK, radius / 12))
    if state == "owner":
        paint = Paint(EDGE) if dot else Paint(OWNED, LINE, radius / 20)
        return rectangle(at, 1.76 * radius, 1.76 * radius, paint)
    if state == "free":
        paint = Paint(PAPER, LINE, max(0.5, radius / 12), dashed=not dot)
        return rectangle(at, 1.76 * radius, 1.76 * radius, paint)
    if state == "fell":
        return fall_mark(at, radius) if dot else Circle(at, radius, Paint(PAPER, FALL, radius / 8))
    return Circle(at, radius, Paint(SOFT) if dot else Paint(PAPER, INK, radius / 12))


def marks_key(dots: bool, with_free: bool) -> list[Entry]:
    """What each mark means, and the look of a link that no longer counts."""

    def sample(state: State, at: Point) -> list[Shape]:
        if state == "fell" and not dots:
            return [fall_mark(at, 5)]
        return [mark(state, at, 4 if dots else 6, dots)]

    def spent(at: Point) -> list[Shape]:
        x, y = at
        return [Line((x - 9, y), (x + 9, y), Paint(None, LINE, 1.2, not dots, 0.55))]

    entries: list[Entry] = [
        (partial(sample, state), words.split(":")[0] if dots else words)
        for state, words in KEYS.items()
        if with_free or state != "free"
    ]
    return [*entries, (spent, "spent link")]


def fall_mark(at: Point, size: float) -> Polygon:
    x, y = at
    return Polygon(((x - size, y - size), (x + size, y - size), (x, y + size)), Paint(FALL))


def _burst(at: Point, radius: float, paint: Paint) -> Polygon:
    rays = ((radius * (0.96 if ray % 2 else 1.24), ray * math.pi / 10) for ray in range(20))
    corners = (
        (at[0] + reach * math.sin(turn), at[1] - reach * math.cos(turn)) for reach, turn in rays
    )
    return Polygon(tuple(corners), paint)
