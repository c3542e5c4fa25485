"""A sweep's results, whether it is a study or the visitor's own."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache

import streamlit as st
from streamlit.components.v2 import component
from streamlit.components.v2.types import ComponentRenderer

from pnc.experiments import Row, csv_lines
from pnc.networks import Parameter
from pnc.ui import frame, state, text
from pnc.ui.downloads import download
from pnc.ui.experiments import work
from pnc.ui.experiments.running import Experiment
from pnc.ui.figures import chart
from pnc.views import sweep_chart
from pnc.views.assets import ASSETS
from pnc.views.narration import counted
from pnc.views.styles import title
from pnc.views.sweep_chart import Axes, Line, Point


class Sweep(Experiment):
    def __init__(
        self, noun: str, heading: str, axes: Axes, rows: Callable[[], Iterable[Row]]
    ) -> None:
        self.heading, self.axes = heading, axes
        self.networks = len(axes.values) * axes.trials
        self.done = 0
        self.points: list[Point] = []
        super().__init__(noun, work.sweeping, rows)

    def receive(self, update: work.Priced) -> None:
        row, promise = update
        if row.strategy in self.axes.strategies:
            self.points.append(Point.of(len(self.points), row, self.axes.parameter, promise))
        self.done = row.network

    def progress(self) -> tuple[float, str]:
        total = counted(self.networks, "network", "networks")
        return self.done / self.networks, f"{self.done:,} of {total}"


def parameter_label(parameter: Parameter) -> str:
    symbol = sweep_chart.symbol(parameter.name)
    return f"{parameter.label.removesuffix(f', {symbol}')} ({symbol})"


def show_results(sweep: Sweep, line: Line | None, detail: str = "") -> None:
    points, running = sweep.points[:], sweep.job.active()
    if points or running:
        _chart(sweep, points, line, detail)
    if running:
        return
    for strategy in sweep.axes.strategies:
        if sweep.done and not any(each.row.strategy == strategy for each in points):
            text.message(f"{title(strategy)} applies to none of these networks.")
    if points:
        _take_away(sweep, points)
        text.table(
            ("Strategy", "Networks", "Average ratio", "Worst ratio"),
            sweep_chart.summary(points, sweep.axes),
        )


def _chart(sweep: Sweep, points: Sequence[Point], line: Line | None, detail: str) -> None:
    with st.container(gap="xxsmall", key="ratios"):
        chart(
            sweep_chart.ratios(points, sweep.axes, line),
            "ratios-chart",
            alt=f"{sweep.heading}: each strategy's ratio. The table below sums it up.",
        )
        text.say(f"{_how_to_read(sweep, points, line)} {detail}", "note")
        clicked = _clicks()(key=f"clicks-{sweep.number}", on_place_change=lambda: None).get("place")
    if isinstance(clicked, int) and 0 <= clicked < len(points):
        _open(points[clicked])


@cache
def _clicks() -> ComponentRenderer:
    source = (ASSETS / "app" / "chart-clicks.js").read_text(encoding="utf-8")
    return component("pnc_chart_clicks", js=source, isolate_styles=False)


def _how_to_read(sweep: Sweep, points: Sequence[Point], line: Line | None) -> str:
    parts = ["A ratio of 1 is perfect. Each mark is one network: click it to watch the sale."]
    if sweep.axes.trials > 1:
        parts.append("Lines follow the average, and shading runs from best to worst.")
    if unproved := len({each.row.network for each in points if not each.row.optimum_proved}):
        parts.append(
            f"On {counted(unproved, 'network', 'networks')} the optimum was not proved in time, "
            "so a bar shows where the ratio must lie."
        )
    if line and line.asymptotic:
        parts.append("The red line holds as networks grow; small ones may cross it.")
    if hidden := len(points) - len(sweep_chart.drawn(points)):
        parts.append(f"The table and the CSV include {hidden:,} results that are not drawn.")
    return " ".join(parts)


def _take_away(sweep: Sweep, points: Sequence[Point]) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        place = st.selectbox(
            "Or pick a network, worst first",
            [each.place for each in sweep_chart.worst_first(sweep_chart.drawn(points))],
            format_func=lambda place: sweep_chart.caption(points[place], sweep.axes),
            key=f"point-{sweep.number}",
            persist_state="session",
            filter_mode=None,
            width=440,
        )
        if st.button("Open in Play", icon=":material/play_arrow:") and place is not None:
            _open(points[place])
        download(
            "Download CSV",
            f"{points[0].row.family}-{sweep.noun}.csv",
            lambda: "".join(csv_lines(each.row for each in points)).encode(),
        )


def _open(point: Point) -> None:
    state.visitor().borrow(replace(point.row.scenario(), strategy=point.row.strategy))
    frame.go_to("Play")
