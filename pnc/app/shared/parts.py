"""What the browser's stage, presenter and charts are given."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.downloads import stem
from pnc.app.shared.html import column, el, folded, join, say, table
from pnc.app.shared.messages import Part
from pnc.app.shared.results import Results
from pnc.scenario import Scenario
from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.charts import Chart
from pnc.views.graph import graph_data, pack
from pnc.views.runs import run_data
from pnc.views.styles import result_title


def stage(
    context: Context,
    key: str,
    scenario: Scenario,
    solutions: Sequence[Solution],
    view_version: str,
    **extras: Any,
) -> Part:
    """Up to two solutions of the scenario's market. assets/stage/stage.js lists the extras.

    The stage goes to `scenario.step` whenever `view_version` changes.
    """
    packed = {"graph": packed_graph(context.results, scenario)}
    for name, solution in zip(("run", "versus"), solutions, strict=False):
        packed[name] = _packed_run(context.results, solution, scenario.story)
    return Part(
        "stage", key, {"viewVersion": view_version, "step": scenario.step, **extras}, packed
    )


class PackedChart(NamedTuple):
    """A chart that is ready to send, and so worth keeping in the cache."""

    figure: str
    table: Markup


def packed_chart(made: Chart) -> PackedChart:
    figures = made.table
    written = join(figures.note and say(figures.note, "note"), table(figures.header, figures.rows))
    return PackedChart(pack(made.figure.to_plotly_json()), written)


def chart(
    context: Context, key: str, packed: PackedChart, name: str, note: str = "", **extras: Any
) -> Markup:
    """The picture, a note on how to read it, and its table, which is folded.

    `name` is for screen readers, and for the file that its camera saves.
    """
    content = {"label": name, "fileName": stem(name, "chart"), **extras}
    summary = join("Show as a table", el("span", f": {name}", class_="pnc-unseen"))
    return column(
        context.place(Part("chart", key, content, {"figure": packed.figure})),
        note and say(note, "note"),
        folded(summary, packed.table),
        name="charted",
    )


def packed_graph(results: Results, scenario: Scenario) -> str:
    scenario = results.placed(scenario)
    key = ("graph", scenario.positions, scenario.story)
    return results.cache.get(scenario.market, key, lambda: pack(graph_data(scenario)))


def _packed_run(results: Results, solution: Solution, story: Story) -> str:
    run, strategy, called = solution.run, solution.strategy, result_title(solution)
    key = ("stage", strategy, called, run.prices, story)
    return results.cache.get(run.market, key, lambda: pack(run_data(run, strategy, called, story)))
