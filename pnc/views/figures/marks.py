"""A consumer's mark. Each state has a shape of its own, so a figure can be printed in grey."""

import math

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
    Paint,
    Point,
    Polygon,
    Shape,
    rectangle,
)
from pnc.views.styles import BUYING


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


def fall_mark(at: Point, size: float) -> Polygon:
    x, y = at
    return Polygon(((x - size, y - size), (x + size, y - size), (x, y + size)), Paint(FALL))


def _burst(at: Point, radius: float, paint: Paint) -> Polygon:
    rays = ((radius * (0.96 if ray % 2 else 1.24), ray * math.pi / 10) for ray in range(20))
    corners = (
        (at[0] + reach * math.sin(turn), at[1] - reach * math.cos(turn)) for reach, turn in rays
    )
    return Polygon(tuple(corners), paint)
