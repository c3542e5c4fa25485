"""A sweep's chart and table, whether it is a study or the visitor's own."""

import msgspec
from markupsafe import Markup

from pnc.app.experiments.actions import download_sweep, open_mark
from pnc.app.experiments.sweeps import Sweep
from pnc.app.shared.controls import button, download, select
from pnc.app.shared.html import column, join, message, row, table
from pnc.app.shared.parts import chart, packed_chart
from pnc.views import sweep_chart
from pnc.views.narration import counted
from pnc.views.styles import title
from pnc.views.sweep_chart import Line


def results(sweep: Sweep, heading: str, line: Line | None, detail: str = "") -> Markup:
    points, is_over = sweep.points, not sweep.is_running
    used = {each.row.strategy for each in points}
    unused = (
        message(f"{title(each)} applies to none of these networks.")
        for each in sweep.axes.strategies
        if is_over and sweep.networks and each not in used
    )
    return join(
        _chart(sweep, heading, line, detail) if points or not is_over else None,
        column(*unused),
        _take_away(sweep) if points and is_over else None,
    )


def _chart(sweep: Sweep, heading: str, line: Line | None, detail: str) -> Markup:
    drawn = chart(
        sweep.context,
        "ratios",
        packed_chart(sweep_chart.ratios(sweep.points, sweep.axes, line)),
        f"{heading} ratios",
        f"{_how_to_read(sweep, line)} {detail}",
        opens=msgspec.to_builtins(open_mark(sweep.name, sweep.fingerprint)),
    )
    return column(drawn, name="ratios")


def _how_to_read(sweep: Sweep, line: Line | None) -> str:
    points = sweep.points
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
        parts.append(f"The table and the downloads include {hidden:,} results that are not drawn.")
    return " ".join(parts)


def _take_away(sweep: Sweep) -> Markup:
    listed = sweep_chart.worst_first(sweep_chart.drawn(sweep.points) or sweep.points[:1])
    options = {str(each.place): sweep_chart.caption(each, sweep.axes) for each in listed}
    field, worst = f"point-{sweep.fingerprint}", listed[0].place
    heads = ("Strategy", "Networks", "Average ratio", "Worst ratio")
    return column(
        row(
            select("Or pick a network, worst first", options, str(worst), field),
            button("Open in Play", open_mark(sweep.name, sweep.fingerprint, worst, field), "play"),
            download("Download for Excel", download_sweep(sweep.name, sweep.fingerprint, "xlsx")),
            download("Download CSV", download_sweep(sweep.name, sweep.fingerprint, "csv")),
            name="take-away",
        ),
        table(heads, sweep_chart.summary(sweep.points, sweep.axes)),
    )
