"""Where consumers, names and weights go. Nothing moves from one step to the next."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from pnc.layout.part import drawn_part
from pnc.model.market import Array
from pnc.scenario import Scenario
from pnc.views.figures.labels import LEADING, Label, Labeller
from pnc.views.figures.shapes import Point

WIDTH = 600
TALLEST = 340  # with a heading and a legend, the picture then fits a slide
MOST_LABELLED = 120  # consumers; more are drawn as dots
NAMED_DOTS = 12
MOST_WEIGHTS = 40


@dataclass(frozen=True)
class Placing:
    height: float
    radius: float
    points: dict[int, Point]  # of the groups that are drawn
    rows: list[int]  # of the links that are drawn
    names: dict[int, Label]  # by group
    weights: dict[int, Label]  # by row

    @property
    def is_crowd(self) -> bool:
        return len(self.points) > MOST_LABELLED


def place(scenario: Scenario, width: float = WIDTH, has_coins: bool = False) -> Placing:
    """Coins need longer links and a wider margin, and take the place of the weights."""
    market = scenario.market
    if not market.names:
        return Placing(40, 0, {}, [], {}, {})
    drawn, rows = drawn_part(market)
    given = np.array(scenario.placed().positions, dtype=float)[drawn]
    crowd = len(drawn) > MOST_LABELLED
    given -= (given.min(axis=0) + given.max(axis=0)) / 2
    if has_coins:  # a tall network is widened, to use the room beside it
        wide, high = np.ptp(given, axis=0).clip(1)
        given[:, 0] *= np.clip((width - 140) / (TALLEST - 90) * high / wide, 1, 1.6)
    span = np.ptp(given, axis=0)
    gap = _usual_gap(given)
    share = 0.33 if len(drawn) <= 40 and width >= WIDTH else 0.26  # of the gap, for a radius
    share, longest = (0.2, 170) if has_coins else (share, 130)

    def fit(margin_x: float, margin_y: float) -> tuple[float, float]:
        room = np.array([width - 2 * margin_x, TALLEST - 2 * margin_y])
        scale = min(float((room / np.maximum(span, 1)).min()), longest / gap)
        return scale, float(np.clip(share * gap * scale, 0.9 if crowd else 4, 4 if crowd else 20))

    radius = fit(40, 30)[1]
    size = 9 if crowd else float(np.clip((0.95 if has_coins else 0.8) * radius, 6, 15))
    margin = 1.3 * radius + size * LEADING * (2 if market.is_grouped else 1) + 4
    margin += 4 * has_coins
    scale, radius = fit(margin + (2 if width >= WIDTH else 1) * size, margin)
    height = math.ceil(span[1] * scale + 2 * margin)
    spots = given * scale + (width / 2, height / 2)
    points = {group: (x, y) for group, (x, y) in zip(drawn.tolist(), spots.tolist(), strict=True)}
    bounds = np.array([0, 0, width, height])
    keenest = sorted(points, key=lambda group: -market.start_values[group])
    for for_coins, shrunk in product(
        [True, False] if has_coins else [False], (size, 0.85 * size, 0.7 * size)
    ):
        labeller = Labeller(market, points, radius, bounds)
        if crowd:
            names = labeller.plates(keenest[:NAMED_DOTS], rows, shrunk)
        else:
            names = labeller.names(keenest, rows, shrunk, for_coins)
        if crowd or len(names) == len(points):
            break
    weighed = [] if has_coins or market.is_unweighted or len(rows) > MOST_WEIGHTS else rows.tolist()
    weights = labeller.weights(weighed, 0.85 * shrunk)
    return Placing(height, radius, points, rows.tolist(), names, weights)


def _usual_gap(points: Array) -> float:
    """The distance to the nearest neighbour, for those who stand fairly close."""
    sample = points[:: len(points) // 200 + 1]
    distances = np.linalg.norm(sample[:, None] - points[None], axis=2)
    nearest = np.where(distances > 0, distances, np.inf).min(axis=1)
    return float(np.quantile(nearest, 0.2)) if np.isfinite(nearest).all() else 100
