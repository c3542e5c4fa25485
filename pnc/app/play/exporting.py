"""The Export dialog: the figures and the board table of what is on Play's stage."""

from dataclasses import replace

import msgspec

from pnc.app.shared.context import Action, Context
from pnc.app.shared.downloads import Download, stem
from pnc.app.shared.playing import played
from pnc.model.amounts import brief_amount
from pnc.model.limits import SHOWN_CELLS
from pnc.strategies.strategy import Solution
from pnc.views.figures import FigureKind, beamer_obstacle, figure_file, tikz_obstacle
from pnc.views.figures.moments import last_step, within
from pnc.views.figures.table import board_table, columns_at, table_obstacle
from pnc.views.figures.table_writers import TABLE_WRITERS, TableFormat, TableView, cells
from pnc.views.narration import called
from pnc.views.styles import result_title


class ExportView(msgspec.Struct):
    table: TableView | None  # None if it is too large to show
    obstacles: dict[str, str]  # why there can be no "tikz", "beamer" or "table"


def _solution(context: Context, pane: int) -> Solution:
    return context.results.play(context.scenario, played(context.scenario)[-1 if pane else 0])


def _name(context: Context, solution: Solution) -> str:
    return f"{stem(context.scenario.title, 'network')}-{stem(result_title(solution), 'sale')}"


class AskExport(Action, tag="export"):
    pane: int
    step: int | None  # of the table; None for the whole sale

    def apply(self, context: Context) -> None:
        run = _solution(context, self.pane).run
        columns = columns_at(run, last_step(run) if self.step is None else self.step)
        table = None
        if len(run.market.names) * columns <= SHOWN_CELLS:
            table = cells(board_table(run, self.step), lambda amount: brief_amount(amount, 30))
            table["rows"] = [[called(name), *values] for name, *values in table["rows"]]
        obstacles = {
            "tikz": tikz_obstacle(run),
            "beamer": beamer_obstacle(run),
            "table": table_obstacle(run.market, columns),
        }
        context.reply.view.answer = ExportView(
            table, {kind: why for kind, why in obstacles.items() if why}
        )


class DownloadFigure(Download, tag="download figure"):
    kind: FigureKind
    pane: int
    step: int

    def file(self, context: Context) -> tuple[str, bytes]:
        solution = _solution(context, self.pane)
        step = within(solution.run, self.step)
        ending = {"svg": f"step-{step}.svg", "tikz": f"step-{step}.tex", "beamer": "beamer.tex"}
        scenario = replace(context.results.placed(context.scenario), step=step)
        name = f"{_name(context, solution)}-{ending[self.kind]}"
        return name, figure_file(self.kind, scenario, solution)


class DownloadTable(Download, tag="download table"):
    format: TableFormat
    pane: int
    step: int | None

    def file(self, context: Context) -> tuple[str, bytes]:
        solution, writer = _solution(context, self.pane), TABLE_WRITERS[self.format]
        until = "" if self.step is None else f"-step-{within(solution.run, self.step)}"
        name = f"{_name(context, solution)}-table{until}{writer.extension}"
        return name, writer.write(board_table(solution.run, self.step)).encode()


ACTIONS = (AskExport, DownloadFigure, DownloadTable)
