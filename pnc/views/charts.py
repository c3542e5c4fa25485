"""The plotly charts. Positions are floats; every figure that is written out is exact."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import astuple, replace
from fractions import Fraction
from heapq import nlargest
from html import escape
from itertools import accumulate
from typing import Any, NamedTuple

import plotly.graph_objects as go

from pnc.model.bounds import greedy_floor, paper_bound
from pnc.model.market import Market
from pnc.model.sale import Round
from pnc.story import Story
from pnc.strategies.single import demand
from pnc.views.chart_table import MOST_ROWS, ChartTable, chart_table, exactly
from pnc.views.comparison import Solutions
from pnc.views.styles import colour, result_title

Figure = Any
Spec = dict[str, Any]  # of a trace or a layout
GREY = "#7d8794"
MOST_POINTS = 1500  # on one line; the rest would not show
MOST_MARKERS = 40
WIDEST_LINE = 15  # pixels
# So that lines can be told apart without their colour.
SYMBOLS = ("circle", "diamond", "square", "triangle-up", "cross", "star", "x", "hexagon")
DASHES = ("solid", "dash", "dot", "dashdot", "longdash", "longdashdot")


class Chart(NamedTuple):
    """A picture, which never comes without its figures."""

    figure: Figure
    table: ChartTable


class Scale:
    """Amounts as floats. Those beyond a float's range are drawn in units of a power of ten."""

    def __init__(self, largest: Fraction) -> None:
        digits = int((largest.numerator.bit_length() - largest.denominator.bit_length()) * 0.30103)
        self._power = digits if abs(digits) > 100 else 0
        self._unit = Fraction(10) ** self._power

    def __call__(self, amount: Fraction) -> float:
        return float(amount / self._unit)

    def axis(self, name: str) -> str:
        return f"{name} (× 1e{self._power})" if self._power else name


def house_layout(x_title: str, y_title: str, height: int = 300) -> Spec:
    """The house style. A chart never zooms, so a finger on it scrolls the page."""
    return {
        "height": height,
        "margin": {"l": 0, "r": 8, "t": 28, "b": 0},
        "font": {"size": 14},
        # Tied to the plot instead, it would slide over the lines when a phone is turned.
        "legend": {"orientation": "h", "x": 0, "y": 1, "yref": "container", "yanchor": "top"},
        "xaxis": {"title": {"text": x_title}, "fixedrange": True},
        "yaxis": {"title": {"text": y_title}, "fixedrange": True, "rangemode": "tozero"},
        "dragmode": False,
        "template": {"data": {"scatter": [{"type": "scatter"}]}},  # plotly's "none"
    }


def scatter_figure(lines: list[Spec], layout: Spec) -> Figure:
    # Checking each property would cost more than all the rest of a page. The tests do it instead.
    return go.Figure([{"type": "scatter", **each} for each in lines], layout, _validate=False)


def cumulative(solutions: Solutions, story: Story) -> Chart:
    market = next(iter(solutions.values())).run.market
    scale, words = Scale(paper_bound(market)), _for_plotly(story)
    lines, layout = [], house_layout("Round", scale.axis(words.heading("Revenue so far")))
    totals: dict[str, list[Fraction]] = {}
    for place, (name, each) in enumerate(solutions.items()):
        totals[name] = [*accumulate((sale.revenue for sale in each.rounds), initial=Fraction(0))]
        free = {at: f" ({words.rest_free})" for at, one in enumerate(each.rounds, 1) if one.is_free}
        points = [
            (at, scale(total), f"After round {at}: {words.money(total)}{free.get(at, '')}")
            for at, total in _thinned(list(enumerate(totals[name])))
        ]
        lines.append(_line(points, result_title(each), colour(name), place))
    floor, ceiling = greedy_floor(market), paper_bound(market)
    dotted = {"type": "line", "line": {"color": GREY, "dash": "dot", "width": 1.5}}
    layout["shapes"] = [
        dotted | {"x0": 0, "x1": 1, "xref": "paper", "y0": scale(level), "y1": scale(level)}
        for level in (floor, ceiling)
    ]
    # One label is in the margin and the other above every line, so no line can cross either.
    least, edge = f"least {story.tag(floor)}", {"x": 1, "xref": "paper"}
    beside = {"xanchor": "left", "yanchor": "middle", "align": "left", "font": {"size": 13}}
    _label(
        layout,
        f"Greedy<br>earns at<br>{escape(least, quote=False)}",
        y=scale(floor),
        **edge,
        **beside,
    )
    layout["legend"] |= {"font": {"size": 12}}  # two columns still fit over the narrower plot
    layout["margin"]["r"] = max(56, 7 * len(least))
    _label(
        layout,
        f"All starting values: {words.tag(ceiling)}",
        y=scale(ceiling),
        xanchor="right",
        **edge,
    )
    layout["yaxis"]["range"] = [0, 1.12 * scale(paper_bound(market)) or 1]
    table = _by_round(solutions, story, lambda name, number, _: exactly(totals[name][number]))
    lower, upper = (story.with_currency(exactly(each)) for each in (floor, ceiling))
    levels = f"Greedy earns at least {lower}. All starting values: {upper}."
    table = replace(table, note=f"{levels} {table.note}".strip())
    return Chart(scatter_figure(_uncovered(lines), _whole_rounds(layout, solutions)), table)


def single_price(market: Market, story: Story) -> Chart:
    """Revenue rises with the price until somebody drops out, so the curve is a saw."""
    values, people = demand(market)
    steps = list(zip(market.amounts(values), people.tolist(), strict=True))
    best = max(steps, key=lambda step: step[0] * step[1])
    across, up = Scale(steps[0][0]), Scale(best[0] * best[1])
    words = _for_plotly(story)
    titles = across.axis(words.heading("The one price")), up.axis(words.heading("Revenue"))
    lines, layout = [], house_layout(*titles)

    def point(price: Fraction, sold: int) -> tuple[float, float, str]:
        earned = words.money(price * sold)
        told = f"Price {words.money(price)}: {words.people(sold)}, revenue {earned}"
        return across(price), up(price * sold), told

    lower = [price for price, _ in steps[1:]] + [Fraction(0)]
    teeth = _thinned([(step, low) for step, low in zip(steps, lower, strict=True)])
    x, y = [], []
    for (price, sold), low in teeth:
        x += [across(price), across(low)]
        y += [up(price * sold), up(low * sold)]
    shade = colour("single")
    filled = {"mode": "lines", "line": {"color": shade}, "fill": "tozeroy", "hoverinfo": "skip"}
    lines.append({"x": x, "y": y, **filled})
    for points, marker in (
        ([point(*step) for step, _ in teeth], {"size": 7 if len(teeth) <= MOST_MARKERS else 2}),
        ([point(*best)], {"size": 18, "symbol": "star", "line": {"width": 1, "color": GREY}}),
    ):
        xs, ys, told = zip(*points, strict=True)
        marks = {"hoverinfo": "text", "mode": "markers", "marker": marker | {"color": shade}}
        lines.append({"x": xs, "y": ys, "hovertext": told, **marks})
    x_best, y_best, _ = point(*best)
    side = "left" if 2 * best[0] < steps[0][0] else "right"
    label = f"Best: price {words.tag(best[0])} earns {words.tag(best[0] * best[1])}"
    _label(layout, label, x=x_best, y=y_best, xanchor=side, yshift=8)
    layout["yaxis"]["range"] = [0, 1.2 * y_best or 1]
    return Chart(scatter_figure(lines, layout | {"showlegend": False}), _by_price(steps, story))


def _by_price(steps: list[tuple[Fraction, int]], story: Story) -> ChartTable:
    richest = sorted(nlargest(MOST_ROWS, steps, key=lambda step: step[0] * step[1]))
    rows = ([exactly(price), exactly(sold), exactly(price * sold)] for price, sold in richest)
    header = story.heading("Price"), "Buyers", story.heading("Revenue")
    return chart_table(header, rows, len(steps), "prices that earn most")


def prices(solutions: Solutions, story: Story) -> Chart:
    posted = [price for each in solutions.values() for price in each.prices]
    given = story.rest_free[0].upper() + story.rest_free[1:]
    scale = Scale(max(posted, default=Fraction(0)))
    lines, layout = [], house_layout("Round", scale.axis(_for_plotly(story).heading("Price")))
    for place, (name, each) in enumerate(solutions.items()):
        points = []
        for number, sale in _thinned(list(enumerate(each.rounds, 1))):
            buyers = story.who(each.run.market, sale.indices)[0] if sale.sold else "nobody"
            price = given if sale.is_free else f"Price {story.money(sale.price)}"
            told = escape(f"{price}: {buyers}", quote=False)
            points.append((number, scale(sale.price), told))
        lines.append(_line(points, result_title(each), colour(name), place, shape="hvh"))
    rounds = (enumerate(each.rounds, 1) for each in solutions.values())
    if free := [number for each in rounds for number, sale in each if sale.is_free]:
        arrow = {"showarrow": True, "arrowcolor": GREY, "ax": 0, "ay": -70, "standoff": 6}
        _label(layout, escape(given, quote=False), x=max(free), y=0, xanchor="right", **arrow)
    table = _by_round(solutions, story, lambda _name, _number, sale: exactly(sale.price))
    return Chart(scatter_figure(_uncovered(lines), _whole_rounds(layout, solutions)), table)


def _by_round(
    solutions: Solutions, story: Story, amount: Callable[[str, int, Round], str]
) -> ChartTable:
    """A row for each round and a column for each strategy."""
    count = max(len(each.rounds) for each in solutions.values())

    def cells(number: int) -> Iterator[str]:
        for name, each in solutions.items():
            if number > len(each.rounds):
                yield "finished"
            else:
                sale = each.rounds[number - 1]
                yield amount(name, number, sale) + f" ({story.rest_free})" * sale.is_free

    rows = ([str(number), *cells(number)] for number in range(1, count + 1))
    header = ("Round", *(story.heading(result_title(each)) for each in solutions.values()))
    return chart_table(header, rows, count, "the first rounds. The downloads have them all")


def closing_in(trace: Sequence[tuple[float, Fraction, Fraction]], story: Story) -> Chart:
    """A search's best revenue and upper bound over time. The optimum lies between them."""
    rows = ([f"{seconds:.2f}", *map(exactly, amounts)] for seconds, *amounts in reversed(trace))
    header = "Seconds", story.heading("Best found"), story.heading("Upper bound")
    table = chart_table(header, rows, len(trace), "the latest")
    trace = _thinned(list(trace))
    scale, words = Scale(trace[0][2]), _for_plotly(story)
    lines, layout = [], house_layout("Seconds", scale.axis(words.heading("Revenue")), height=220)
    for place, (name, shade) in enumerate(
        (("Best found", colour("optimal")), ("Upper bound", GREY))
    ):
        points = [
            (each[0], scale(amounts[place]), words.money(amounts[place]))
            for each in trace
            for amounts in [each[1:]]
        ]
        lines.append(_line(points, name, shade, place, shape="hv"))
    layout["yaxis"]["rangemode"] = "normal"
    return Chart(scatter_figure([each | {"mode": "lines"} for each in lines], layout), table)


def _for_plotly(story: Story) -> Story:
    """Plotly reads some HTML in every text."""
    return Story(*(escape(word, quote=False) for word in astuple(story)))


def _line(
    points: Sequence[tuple[float, float, str]],
    name: str,
    shade: str,
    place: int,
    shape: str = "linear",
) -> Spec:
    return {
        "x": [x for x, _, _ in points],
        "y": [y for _, y, _ in points],
        "hovertext": [told for _, _, told in points],
        "hoverinfo": "text+name",
        "name": name,
        "mode": "lines+markers" if len(points) <= MOST_MARKERS else "lines",
        "line": {"color": shade, "width": 3, "shape": shape, "dash": DASHES[place % len(DASHES)]},
        "marker": {"size": 10, "symbol": SYMBOLS[place % len(SYMBOLS)]},
    }


def _uncovered(lines: list[Spec]) -> list[Spec]:
    """Widens each line that later ones would hide, so that it shows on both sides of them."""
    points = [set(zip(each["x"], each["y"], strict=True)) for each in lines]
    for place in reversed(range(len(lines))):
        own, later = points[place], range(place + 1, len(lines))
        if own and any(own <= points[other] for other in later):
            over = (lines[k] for k in later if own <= points[k] or points[k] <= own)
            width = min(WIDEST_LINE, 4 + max(each["line"]["width"] for each in over))
            lines[place]["line"] |= {"width": width, "dash": "solid"}
            lines[place]["marker"]["size"] = 8 + width
    return lines


def _label(layout: Spec, text: str, **where: Any) -> None:
    label = {"text": text, "showarrow": False, "yanchor": "bottom", **where}
    layout.setdefault("annotations", []).append(label)


def _whole_rounds(layout: Spec, solutions: Solutions) -> Spec:
    if max(len(each.rounds) for each in solutions.values()) <= 12:
        layout["xaxis"]["dtick"] = 1
    return layout


def _thinned(points: list[Any]) -> list[Any]:
    stride = len(points) // MOST_POINTS + 1
    return points[:-1:stride] + points[-1:]
