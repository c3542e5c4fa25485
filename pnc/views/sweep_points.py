"""A sweep's results, ranked and put in words. An unproved optimum is an interval, never a point."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from statistics import fmean
from typing import NamedTuple

from pnc.experiments import Row
from pnc.model.amounts import brief_amount
from pnc.networks.family import Number
from pnc.strategies.strategy import Promise
from pnc.views.styles import title

MOST_DRAWN = 3000  # points; averages and spreads still count every network


class Point(NamedTuple):
    """One strategy on one network, ready to draw."""

    place: int  # among the sweep's points; a click reports it
    row: Row
    value: Number  # of the parameter that varies
    low: float
    high: float
    promise: Promise | None

    @classmethod
    def of(cls, place: int, row: Row, parameter: str, promise: Promise | None = None) -> "Point":
        low, high = map(float, row.ratio)
        return cls(place, row, row.settings[parameter], low, high, promise)


@dataclass(frozen=True)
class Axes:
    """What a sweep will cover, so that the chart stands still while it fills."""

    parameter: str
    label: str
    values: tuple[Number, ...]  # ascending
    strategies: tuple[str, ...]
    trials: int


@dataclass(frozen=True)
class Line:
    """The ratio that is proved for one strategy."""

    strategy: str
    source: str
    formula: str
    asymptotic: bool
    heights: Mapping[Number, float]

    @property
    def label(self) -> str:
        return f"{self.source}: {self.formula}{', in large networks' if self.asymptotic else ''}"


def promised_line(points: Sequence[Point], strategy: str) -> Line | None:
    """The theorem's line, at the values where every network met its hypotheses."""
    heights, promise = {}, None
    for value, cell in by_value(points, strategy).items():
        promises = [each.promise for each in cell if each.promise]
        if len(promises) == len(cell):
            promise = max(promises, key=lambda each: each.ratio)
            heights[value] = promise.ratio
    if promise is None:
        return None
    return Line(strategy, promise.source, f"at most {promise.formula}", promise.asymptotic, heights)


def drawn(points: Sequence[Point]) -> list[Point]:
    """All of the points, or the earliest trials with the worst case at each value."""
    finite = [each for each in points if each.high < math.inf]
    worst = {
        max(cell, key=_badness).place
        for strategy in {each.row.strategy for each in finite}
        for cell in by_value(finite, strategy).values()
    }
    return [each for each in finite if each.place < MOST_DRAWN or each.place in worst]


def worst_first(points: Iterable[Point]) -> list[Point]:
    return sorted(points, key=_badness, reverse=True)


def ratio_text(low: Fraction | float, high: Fraction | float, proved: bool) -> str:
    """An interval is rounded outwards, so that it stays true."""
    if low == math.inf:
        return "infinite"
    low, high = round(float(low) * 1000, 9), round(float(high) * 1000, 9)
    if proved:
        return f"{'' if low == round(low) else '≈'}{round(low) / 1000:g}"
    most = "infinite" if high == math.inf else f"{math.ceil(high) / 1000:g}"
    return f"{math.floor(low) / 1000:g} to {most}"


def symbol(parameter: str) -> str:
    return "β" if parameter == "beta" else parameter


def caption(point: Point, axes: Axes) -> str:
    row = point.row
    trial = f", trial {row.trial}" if axes.trials > 1 else ""
    where = f"{symbol(axes.parameter)} = {brief_amount(point.value)}{trial}"
    return f"{title(row.strategy)}, {where}: ratio {ratio_text(*row.ratio, row.optimum_proved)}"


def summary(points: Sequence[Point], axes: Axes) -> list[tuple[str, str, str, str]]:
    """For each strategy: its name, how many networks, and its average and worst ratios."""
    lines = []
    for strategy in axes.strategies:
        if own := [each for each in points if each.row.strategy == strategy]:
            lows, highs = [each.low for each in own], [each.high for each in own]
            average = ratio_text(fmean(lows), fmean(highs), lows == highs)
            worst = ratio_text(max(lows), max(highs), max(lows) == max(highs))
            lines.append((title(strategy), f"{len(own):,}", average, worst))
    return lines


def by_value(points: Iterable[Point], strategy: str) -> dict[Number, list[Point]]:
    cells = defaultdict(list)
    for each in points:
        if each.row.strategy == strategy:
            cells[each.value].append(each)
    return dict(sorted(cells.items()))


def _badness(point: Point) -> tuple[float, float]:
    return point.low, point.high
