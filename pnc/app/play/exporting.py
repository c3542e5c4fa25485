"""The Export dialog: the figures and the board table of what is on Play's stage."""

from dataclasses import replace
from typing import Literal

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.deck import Scene
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import SHOWN_CELLS
from pnc.model.market import parts
from pnc.playing import played
from pnc.proofs import proof_scene, refusal
from pnc.strategies.strategy import Solution
from pnc.views.figures import (
    FigureKind,
    beamer_obstacle,
    blank_file,
    figure_file,
    proof_file,
    sale_map_file,
    tikz_obstacle,
)
from pnc.views.figures.blank import blank_obstacle
from pnc.views.figures.moments import last_step, within
from pnc.views.figures.table import board_table, columns_at, table_obstacle
from pnc.views.figures.table_writers import TABLE_WRITERS, TableFormat, TableView, cells
from pnc.views.styles import result_title
from pnc.words import called

QUICKLY_BLANK = 30  # consumers and links; finding room for more can take seconds


class ExportView(msgspec.Struct):
    table: TableView | None  # None if it is too large to show
    obstacles: dict[str, str]  # why there can be no "tikz", "beamer", "blank" or "table"
    is_survey: bool = False


def _proof(context: Context) -> Scene | None:
    """The proof on the stage, if there is one. The stage's steps are then its clicks."""
    scenario = context.scenario
    return (
        proof_scene(scenario, context.results) if scenario.proof and not refusal(scenario) else None
    )


def _sale(context: Context, pane: int, step: int | None) -> tuple[Solution, int | None]:
    """The sale on the stage, and how far it has got."""
    if proof := _proof(context):
        now = proof.scenario if step is None else proof.at(max(0, step))
        return context.results.play(now), None if step is None else now.step
    strategy = played(context.scenario)[-1 if pane else 0]
    return context.results.play(context.scenario, strategy), step


def _name(context: Context, subject: str) -> str:
    return f"{stem(context.scenario.title, 'network')}-{stem(subject, 'sale')}"


def _ending(kind: FigureKind, step: int) -> str:
    return {"svg": f"step-{step}.svg", "tikz": f"step-{step}.tex", "beamer": "beamer.tex"}[kind]


@action("export")
def ask_export(
    context: Context,
    pane: int,
    step: int | None,  # of the table; None for the whole sale
) -> None:
    solution, step = _sale(context, pane, step)
    run = solution.run
    columns = columns_at(run, last_step(run) if step is None else step)
    table = None
    if len(run.market.names) * columns <= SHOWN_CELLS:
        table = cells(
            board_table(run, context.scenario.story, step), lambda amount: brief_amount(amount, 30)
        )
        table["rows"] = [[called(name), *values] for name, *values in table["rows"]]
    obstacles = {
        "tikz": tikz_obstacle(run.market),
        "beamer": None if _proof(context) else beamer_obstacle(run),
        "blank": blank_obstacle(run.market),
        "table": table_obstacle(run.market, columns),
    }
    context.reply.view.answer = ExportView(
        table, {kind: why for kind, why in obstacles.items() if why}, context.scenario.is_survey
    )


@download_action("download figure")
def download_figure(context: Context, kind: FigureKind, pane: int, step: int) -> tuple[str, bytes]:
    results = context.results
    scenario = replace(results.placed(context.scenario), step=max(0, step))
    if proof := _proof(context):
        ending = _ending(kind, min(scenario.step, len(proof.cues) - 1))
        pricer = results.for_worker([scenario.market])
        content = results.worker(scenario.market)(proof_file, kind, scenario, pricer)
        return f"{_name(context, proof.title)}-{ending}", content
    solution, _ = _sale(context, pane, step)
    last = within(solution.run, step)  # beside a longer sale, the step may be past this one's end
    name = f"{_name(context, result_title(solution))}-{_ending(kind, last)}"
    return name, results.if_large(scenario.market)(figure_file, kind, scenario, solution)


@download_action("download blank figure")
def download_blank_figure(context: Context, kind: Literal["svg", "tikz"]) -> tuple[str, bytes]:
    """Not even its name has the network's title, which may tell the answer."""
    market, services = context.scenario.market, context.services
    if obstacle := blank_obstacle(market):
        raise PncError(obstacle)
    worker = services.quick_worker if parts(market) <= QUICKLY_BLANK else services.slow_worker
    content = worker(blank_file, kind, context.results.placed(context.scenario))
    return f"blank-figure.{'svg' if kind == 'svg' else 'tex'}", content


@download_action("download map figure")
def download_map_figure(context: Context, kind: Literal["svg", "tikz"]) -> tuple[str, bytes]:
    content = context.results.worker(context.scenario.market)(sale_map_file, kind, context.scenario)
    return f"{_name(context, 'sale map')}.{'svg' if kind == 'svg' else 'tex'}", content


@download_action("download table")
def download_table(
    context: Context, format: TableFormat, pane: int, step: int | None
) -> tuple[str, bytes]:
    (solution, step), writer = _sale(context, pane, step), TABLE_WRITERS[format]
    until = "" if step is None else f"-step-{within(solution.run, step)}"
    subject = proof.title if (proof := _proof(context)) else result_title(solution)
    name = f"{_name(context, subject)}-table{until}{writer.extension}"
    return name, writer.write(board_table(solution.run, context.scenario.story, step))
