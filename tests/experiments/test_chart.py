import math
from fractions import Fraction

import plotly.graph_objects as go
import pytest

from pnc.app.experiments.settings import suggested_values
from pnc.experiments import sweep
from pnc.networks import FAMILIES
from pnc.strategies import STRATEGIES
from pnc.views import sweep_chart, sweep_points
from pnc.views.sweep_points import Axes, Point, promised_line, ratio_text


def points(family, name, values, strategy):
    rows = sweep(family, {name: values}, trials=1, strategies=[strategy])
    promise = STRATEGIES[strategy].promise
    return [Point.of(at, row, name, promise(row.scenario().market)) for at, row in enumerate(rows)]


def checked(chart):
    """plotly refuses any property that it does not know."""
    return go.Figure(chart.figure.to_plotly_json())


@pytest.mark.parametrize(
    ("low", "high", "text"),
    [
        (Fraction(9, 5), Fraction(9, 5), "1.8"),
        (Fraction(10, 7), Fraction(10, 7), "≈1.429"),
        (Fraction(5, 3), Fraction(7, 3), "1.666 to 2.334"),
        (Fraction(1), Fraction(100_001, 100_000), "1 to 1.001"),
        (math.inf, math.inf, "infinite"),
    ],
)
def test_an_interval_is_rounded_outwards(low, high, text):
    assert ratio_text(low, high, low == high) == text


def test_the_line_is_drawn_only_where_its_theorem_holds():
    assert promised_line(points("complete", "n", [2, 3], "forest"), "forest").heights == {2: 1.5}
    assert promised_line(points("cycle", "n", [4], "forest"), "forest") is None


def test_a_crowded_chart_keeps_the_worst_case_at_each_value(monkeypatch):
    monkeypatch.setattr(sweep_points, "MOST_DRAWN", 3)
    rows = list(sweep("random-tree", {"n": [9]}, trials=30, strategies=["greedy"]))
    every = [Point.of(place, row, "n") for place, row in enumerate(rows)]
    drawn = sweep_points.drawn(every)
    assert len(drawn) <= 4
    assert max(each.low for each in drawn) == float(max(row.ratio[0] for row in rows))
    assert sweep_points.summary(every, Axes("n", "n", (9,), ("greedy",), 30))[0][1] == "30"


def test_every_strategy_and_trial_is_drawn_at_its_value():
    values, strategies = (Fraction(1, 10), Fraction(1, 2), Fraction(9, 10)), ("greedy", "single")
    rows = sweep("erdos-renyi", {"p": values}, {"n": 8}, trials=3, strategies=strategies)
    every = [Point.of(place, row, "p") for place, row in enumerate(rows)]
    chart = checked(sweep_chart.ratios(every, Axes("p", "p", values, strategies, 3), None))
    marks = {
        place: (x, y)
        for trace in chart.data
        if trace.customdata
        for place, x, y in zip(trace.customdata, trace.x, trace.y, strict=True)
    }
    assert chart.layout.xaxis.tickvals == (0.1, 0.5, 0.9)
    assert marks == {each.place: (float(each.value), each.low) for each in every}


def test_an_unproved_ratio_is_a_bar_that_can_be_clicked_from_end_to_end():
    (row,) = sweep("erdos-renyi", {"n": [40]}, trials=1, seconds=0, strategies=["greedy"])
    point = Point.of(7, row, "n", STRATEGIES["greedy"].promise(row.scenario().market))
    axes, line = Axes("n", "n", (40,), ("greedy",), 1), promised_line([point], "greedy")
    named = {each.name: each for each in checked(sweep_chart.ratios([point], axes, line)).data}
    assert "proved" not in named
    assert named["intervals"].y == (point.low, point.high, None)
    assert named["handles"].y[::8] == pytest.approx((point.low, point.high))
    assert set(named["handles"].customdata) == {7}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_suggested_values_can_be_swept_on_a_hosted_server(family, monkeypatch):
    monkeypatch.setenv("PNC_PROFILE", "hosted")
    for parameter in FAMILIES[family].parameters:
        vary = {parameter.name: suggested_values(parameter)}
        rows = sweep(family, vary, trials=1, seconds=0, strategies=["greedy"])
        assert len({row.settings[parameter.name] for row in rows}) >= 4
