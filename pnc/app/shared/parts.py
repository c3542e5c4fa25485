"""What the browser's stage, presenter and charts are given."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.downloads import stem
from pnc.app.shared.messages import Part
from pnc.app.shared.results import Results
from pnc.scenario import Scenario
from pnc.strategies.strategy import Solution
from pnc.views import charts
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
        packed[name] = _packed_run(context.results, solution)
    return Part(
        "stage", key, {"viewVersion": view_version, "step": scenario.step, **extras}, packed
    )


def chart(context: Context, key: str, figure: str, name: str, **extras: Any) -> Markup:
    """A `packed_figure`. `name` is for screen readers, and for the file that its camera saves."""
    content = {"label": name, "fileName": stem(name, "chart"), **extras}
    return context.place(Part("chart", key, content, {"figure": figure}))


def packed_figure(figure: charts.Figure) -> str:
    return pack(figure.to_plotly_json())


def packed_graph(results: Results, scenario: Scenario) -> str:
    scenario = results.placed(scenario)
    key = ("graph", scenario.positions)
    return results.cache.get(scenario.market, key, lambda: pack(graph_data(scenario)))


def _packed_run(results: Results, solution: Solution) -> str:
    run, strategy, called = solution.run, solution.strategy, result_title(solution)
    key = ("stage", strategy, called, run.prices)
    return results.cache.get(run.market, key, lambda: pack(run_data(run, strategy, called)))
