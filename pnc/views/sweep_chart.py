"""A sweep's ratios as a chart with its table. An unproved optimum is an interval, never a point."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from statistics import fmean

from pnc.model.amounts import brief_amount
from pnc.networks.family import Number
from pnc.views.chart_table import ChartTable, chart_table, exactly
from pnc.views.charts import DASHES, SYMBOLS, Chart, Spec, house_layout, scatter_figure
from pnc.views.styles import colour, title
from pnc.views.sweep_points import (
    MOST_DRAWN,
    Axes,
    Line,
    Point,
    by_value,
    caption,
    drawn,
    ratio_text,
    worst_first,
)
from pnc.words import counted

MOST_TICKS = 14
THEOREM = "#D1495B"  # no strategy has this red, and it shows on white and on black
CLICKABLE_STOPS = 9  # along an interval, since plotly takes clicks on markers only
_QUIET: Spec = {"mode": "lines", "hoverinfo": "skip", "showlegend": False}


def ratios(points: Sequence[Point], axes: Axes, line: Line | None) -> Chart:
    """A marker that stands for a network has that point's `place` as its custom data."""
    xs, is_log = _spaced(axes.values)
    shown, finite = drawn(points), [each for each in points if each.high < math.inf]
    traces: list[Spec] = []
    for place, strategy in enumerate(axes.strategies):
        if line and line.strategy == strategy:
            traces.append(_theorem(line, xs))
        if cells := by_value(finite, strategy):
            traces += _spread(cells, xs, strategy, place)
            own = [each for each in shown if each.row.strategy == strategy]
            traces += _networks(own, axes, xs, place)
    layout = house_layout(
        f"{axes.label}{', log scale' if is_log else ''}", "Ratio: optimum ÷ revenue", 400
    )
    ticks = axes.values[:: math.ceil(len(xs) / MOST_TICKS)]
    gap = _smallest_gap(xs.values())
    layout["xaxis"] |= {
        "tickvals": [xs[value] for value in ticks],
        "ticktext": [brief_amount(value) for value in ticks],
        "range": [min(xs.values()) - 0.6 * gap, max(xs.values()) + 0.6 * gap],
    }
    top = max([1.1, *(each.high for each in shown), *(line.heights.values() if line else ())])
    layout["yaxis"]["range"] = [1 - 0.05 * (top - 1), top + 0.08 * (top - 1)]
    layout["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    layout |= {"hovermode": "closest", "showlegend": True}
    return Chart(scatter_figure(traces, layout), _table(points, axes, line))


def _table(points: Sequence[Point], axes: Axes, line: Line | None) -> ChartTable:
    def cells(point: Point) -> list[str]:
        row, optimum = point.row, exactly(point.row.best_found)
        height = line and line.strategy == row.strategy and line.heights.get(point.value)
        return [
            title(row.strategy),
            exactly(point.value),
            str(row.trial),
            exactly(row.revenue),
            optimum if row.optimum_proved else f"{optimum} to {exactly(row.upper_bound)}",
            ratio_text(*row.ratio, row.optimum_proved),
            *([ratio_text(height, height, True) if height else ""] if line else []),
        ]

    header = ["Strategy", axes.label, "Trial", "Revenue", "Optimum", "Ratio"]
    header += [line.label] if line else []
    which = "the worst ratios. The downloads have them all"
    return chart_table(header, map(cells, worst_first(points)), len(points), which)


def _theorem(line: Line, xs: Mapping[Number, float]) -> Spec:
    return {
        "x": list(xs.values()),
        "y": [line.heights.get(value) for value in xs],
        # A legend does not wrap, and a phone has no room for more after a long source.
        "name": line.label.replace(": ", ":<br>", 1) if len(line.source) > 30 else line.label,
        "legendrank": 2000,  # after the strategies
        # Markers show a height that has no neighbour.
        "mode": "lines" if len(line.heights) == len(xs) > 1 else "lines+markers",
        "marker": {"symbol": "line-ew-open", "size": 24, "line": {"width": 3}},
        "line": {"color": THEOREM, "width": 3},
        "hoverinfo": "skip",
    }


def _spread(
    cells: Mapping[Number, list[Point]], xs: Mapping[Number, float], strategy: str, place: int
) -> Iterator[Spec]:
    """A band from best to worst, and the average: two lines where it is only an interval."""
    x, shade = [xs[value] for value in cells], colour(strategy)
    lows = [[each.low for each in cell] for cell in cells.values()]
    highs = [[each.high for each in cell] for cell in cells.values()]
    yield _QUIET | {
        "x": x + x[::-1],
        "y": [*map(min, lows), *map(max, reversed(highs))],
        "fill": "toself",
        "fillcolor": shade,
        "opacity": 0.16,
        "line": {"width": 0},
    }
    stroke = {"color": shade, "width": 2, "dash": DASHES[place % len(DASHES)]}
    for ends in [lows] if lows == highs else [lows, highs]:
        yield _QUIET | {"x": x, "y": list(map(fmean, ends)), "line": stroke}
    marker = {"symbol": SYMBOLS[place % len(SYMBOLS)], "size": 10}
    key = {"name": title(strategy), "mode": "lines+markers", "line": stroke, "marker": marker}
    yield {"x": [None], "y": [None], **key}


def _networks(
    points: Sequence[Point], axes: Axes, xs: Mapping[Number, float], place: int
) -> Iterator[Spec]:
    shade, shape = colour(axes.strategies[place]), SYMBOLS[place % len(SYMBOLS)]
    told = {each.place: _hover(each, axes) for each in points}

    def markers(spots: Sequence[tuple[Point, float]], name: str, **marker: object) -> Spec:
        return {
            "x": [xs[each.value] for each, _ in spots],
            "y": [y for _, y in spots],
            "customdata": [each.place for each, _ in spots],
            "hovertext": [told[each.place] for each, _ in spots],
            "hoverinfo": "text",
            "name": name,
            "mode": "markers",
            "marker": {"color": shade, **marker},
            "showlegend": False,
        }

    if proved := [(each, each.low) for each in points if each.row.optimum_proved]:
        # Earlier strategies' marks are larger, so that they show from under an equal ratio.
        size = (9 if axes.trials <= 5 else 7) + 4 * min(len(axes.strategies) - 1 - place, 2)
        yield markers(proved, "proved", symbol=shape, size=size)
    if unproved := [each for each in points if not each.row.optimum_proved]:
        yield _QUIET | {
            "x": [x for each in unproved for x in (xs[each.value], xs[each.value], None)],
            "y": [y for each in unproved for y in (each.low, each.high, None)],
            "name": "intervals",
            "mode": "lines+markers",
            "line": {"color": shade, "width": 2.5},
            "marker": {"symbol": "line-ew-open", "size": 9, "line": {"width": 2.5}},
        }
        count = max(2, min(CLICKABLE_STOPS, MOST_DRAWN // len(unproved)))
        stops = [
            (each, each.low + (each.high - each.low) * stop / (count - 1))
            for each in unproved
            for stop in range(count)
        ]
        yield markers(stops, "handles", opacity=0)


def _hover(point: Point, axes: Axes) -> str:
    row = point.row
    optimum = brief_amount(row.best_found)
    if not row.optimum_proved:
        optimum = f"between {optimum} and {brief_amount(row.upper_bound)}"
    return (
        f"<b>{caption(point, axes)}</b><br>"
        f"{counted(row.consumers)}, {counted(row.links, 'link', 'links')}<br>"
        f"Earns {brief_amount(row.revenue)}; the optimum is {optimum}"
    )


def _spaced(values: Sequence[Number]) -> tuple[dict[Number, float], bool]:
    """Where each value stands, and whether on a log scale: it is, if that spreads them better."""

    def room(xs: Mapping[Number, float]) -> float:
        return _smallest_gap(xs.values()) / (xs[values[-1]] - xs[values[0]] or 1)

    plain = {value: float(value) for value in values}
    if plain[values[0]] > 0:
        logs = {value: math.log(x) for value, x in plain.items()}
        if room(logs) > 1.5 * room(plain):
            return logs, True
    return plain, False


def _smallest_gap(xs: Iterable[float]) -> float:
    return min((right - left for left, right in pairwise(xs) if right > left), default=1)
