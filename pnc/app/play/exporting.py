"""The Export dialog: the figures and the board table of what is on Play's stage."""

from dataclasses import replace

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.playing import played
from pnc.model.amounts import brief_amount
from pnc.model.limits import SHOWN_CELLS
from pnc.strategies.strategy import Solution
from pnc.views.figures import FigureKind, beamer_obstacle, figure_file, tikz_obstacle
from pnc.views.figures.moments import last_step, within
from pnc.views.figures.table import board_table, columns_at, table_obstacle
from pnc.views.figures.table_writers import TABLE_WRITERS, TableFormat, TableView, cells
from pnc.views.styles import result_title
from pnc.words import called


class ExportView(msgspec.Struct):
    table: TableView | None  # None if it is too large to show
    obstacles: dict[str, str]  # why there can be no "tikz", "beamer" or "table"
    is_survey: bool = False


def _solution(context: Context, pane: int) -> Solution:
    return context.results.play(context.scenario, played(context.scenario)[-1 if pane else 0])


def _name(context: Context, solution: Solution) -> str:
    return f"{stem(context.scenario.title, 'network')}-{stem(result_title(solution), 'sale')}"


@action("export")
def ask_export(
    context: Context,
    pane: int,
    step: int | None,  # of the table; None for the whole sale
) -> None:
    run = _solution(context, pane).run
    columns = columns_at(run, last_step(run) if step is None else step)
    table = None
    if len(run.market.names) * columns <= SHOWN_CELLS:
        table = cells(board_table(run, step), lambda amount: brief_amount(amount, 30))
        table["rows"] = [[called(name), *values] for name, *values in table["rows"]]
    obstacles = {
        "tikz": tikz_obstacle(run.market),
        "beamer": beamer_obstacle(run),
        "table": table_obstacle(run.market, columns),
    }
    context.reply.view.answer = ExportView(
        table, {kind: why for kind, why in obstacles.items() if why}, context.scenario.is_survey
    )


@download_action("download figure")
def download_figure(context: Context, kind: FigureKind, pane: int, step: int) -> tuple[str, bytes]:
    solution = _solution(context, pane)
    last = within(solution.run, step)  # beside a longer sale, the step may be past this one's end
    ending = {"svg": f"step-{last}.svg", "tikz": f"step-{last}.tex", "beamer": "beamer.tex"}
    scenario = replace(context.results.placed(context.scenario), step=step)
    name = f"{_name(context, solution)}-{ending[kind]}"
    return name, context.results.if_large(scenario.market)(figure_file, kind, scenario, solution)


@download_action("download table")
def download_table(
    context: Context, format: TableFormat, pane: int, step: int | None
) -> tuple[str, bytes]:
    solution, writer = _solution(context, pane), TABLE_WRITERS[format]
    until = "" if step is None else f"-step-{within(solution.run, step)}"
    name = f"{_name(context, solution)}-table{until}{writer.extension}"
    return name, writer.write(board_table(solution.run, step))
