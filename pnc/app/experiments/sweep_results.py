"""A sweep's chart and table, whether it is a study or the visitor's own."""

from functools import partial

import msgspec
from markupsafe import Markup

from pnc.app.experiments.actions import download_sweep, open_mark
from pnc.app.experiments.sweeps import Sweep
from pnc.app.shared.controls import button, download, select
from pnc.app.shared.html import column, join, message, row, table
from pnc.app.shared.parts import chart, packed_chart
from pnc.views import sweep_chart, sweep_points
from pnc.views.styles import caveat, title
from pnc.views.sweep_points import Line
from pnc.words import counted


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
        _take_away(sweep) if points else None,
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
    parts = [
        "The ratio is the best possible revenue divided by what the strategy earns, so 1 is "
        "perfect. Each mark is one network: click it, or pick it below, to watch its sale."
    ]
    if sweep.axes.trials > 1:
        parts.append("Lines follow the average, and shading runs from best to worst.")
    if unproved := len({each.row.network for each in points if not each.row.optimum_proved}):
        parts.append(
            f"On {counted(unproved, 'network', 'networks')} the optimum was not proved in time, "
            "so a bar shows where the ratio must lie."
        )
    if line and line.asymptotic:
        parts.append("The red line holds as networks grow; small ones may cross it.")
    # The label of a strategy's own line says this already.
    if said := caveat(
        *(each for each in sweep.axes.strategies if not line or each != line.strategy)
    ):
        parts.append(said)
    if hidden := len(points) - len(sweep_points.drawn(points)):
        parts.append(f"The averages and downloads include {hidden:,} results that are not drawn.")
    return " ".join(parts)


def _take_away(sweep: Sweep) -> Markup:
    """The list does by keyboard what a click on a mark does. It is sorted once it stops growing."""
    is_over, listed = not sweep.is_running, sweep_points.drawn(sweep.points) or sweep.points[:1]
    listed = sweep_points.worst_first(listed) if is_over else listed
    options = {str(each.place): sweep_points.caption(each, sweep.axes) for each in listed}
    field, first = f"point-{sweep.fingerprint}", listed[0].place
    heads = ("Strategy", "Networks", "Average ratio", "Worst ratio")
    save = partial(download_sweep, sweep.name, sweep.fingerprint)
    return column(
        row(
            select(f"Pick a network{', worst first' * is_over}", options, str(first), field),
            button("Open in Play", open_mark(sweep.name, sweep.fingerprint, first, field), "play"),
            is_over and download("Download for Excel", save("xlsx")),
            is_over and download("Download CSV", save("csv")),
            name="take-away",
        ),
        is_over and table(heads, sweep_points.summary(sweep.points, sweep.axes)),
    )
