"""Geometry for networks that have a natural picture."""

import math
from collections.abc import Iterable

from pnc.layout import SPACING, Positions

Point = tuple[float, float]


def whole(points: Iterable[Point]) -> Positions:
    return tuple((round(x), round(y)) for x, y in points)


def polar(radius: float, turns: float) -> Point:
    """Clockwise from the top."""
    return radius * math.sin(math.tau * turns), -radius * math.cos(math.tau * turns)


def ring_radius(n: int, apart: float = SPACING) -> float:
    """Of a regular polygon with n corners and sides of length `apart`."""
    return apart / 2 / math.sin(math.pi / n) if n > 1 else 0


def ring(n: int, radius: float, turned: float = 0) -> list[Point]:
    return [polar(radius, (place + turned) / n) for place in range(n)]


def row(n: int, y: float, apart: float = SPACING) -> list[Point]:
    """Centred on x = 0."""
    return [((place - (n - 1) / 2) * apart, y) for place in range(n)]


def landscape(points: Iterable[Point]) -> Positions:
    """A round picture, widened to suit a screen."""
    return whole((1.4 * x, y) for x, y in points)


def moved(points: Iterable[Point], by: Point) -> list[Point]:
    return [(x + by[0], y + by[1]) for x, y in points]
