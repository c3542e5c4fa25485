"""Putting runs on the stage."""

from collections.abc import Sequence
from typing import Any

from pnc.scenario import Scenario
from pnc.strategies.strategy import Solution
from pnc.ui import bridge, state
from pnc.ui.cache import cached
from pnc.views.graph import graph_data
from pnc.views.runs import run_data
from pnc.views.styles import result_title


def packed_graph(scenario: Scenario) -> str:
    scenario = state.placed(scenario)
    key = ("graph", scenario.positions)
    return cached(scenario.market, key, lambda: bridge.pack(graph_data(scenario)))


def show_stage(
    key: str,
    scenario: Scenario,
    solutions: Sequence[Solution],
    scene: str,
    handle: bridge.Handler,
    **extras: Any,
) -> None:
    """One or two solutions of the scenario's market. assets/stage/stage.js lists the extras.

    The stage goes to `scenario.step` whenever `scene` changes. It reports where it has got to as
    `{"do": "step", "step": ..., "scene": ...}`.
    """
    parcels = {"graph": packed_graph(scenario)}
    for name, solution in zip(("run", "versus"), solutions, strict=False):
        parcels[name] = _packed_run(solution)
    content = {"session": state.visitor().session, "scene": scene, "step": scenario.step, **extras}
    bridge.mount("stage", key, content, parcels, handle)


def _packed_run(solution: Solution) -> str:
    run, strategy, title = solution.run, solution.strategy, result_title(solution)
    key = ("stage", strategy, title, run.prices)
    return cached(run.market, key, lambda: bridge.pack(run_data(run, strategy, title)))
