"""Which strategies are compared, watching them, going on to Build, and downloading the results."""

from typing import Literal

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.app.shared.examples import example_named
from pnc.app.shared.playing import beside, compared
from pnc.formats import results
from pnc.formats.sheets import csv_file
from pnc.model.errors import PncError
from pnc.scenario import OWN, SELLER
from pnc.strategies import STRATEGIES
from pnc.views.styles import result_title


@action("compare all")
def compare_all(context: Context, value: str = "") -> None:
    context.work.compares_all = bool(value)


@action("watch")
def watch(context: Context, strategy: str, versus: str | None = None) -> None:
    """Go to Play with this strategy, alone or beside another."""
    if strategy in (*STRATEGIES, OWN, SELLER):
        context.network.play(strategy=strategy, versus=beside(strategy, versus))
        context.reply.go = "play"


@action("build own")
def build_own(context: Context) -> None:
    """Go to Build, with an empty canvas in place of an example. Undo brings the example back."""
    if example_named(context.scenario) and not context.work.editing:
        context.network.open_blank()
    context.reply.go = "build"


@download_action("download workbook")
def download_workbook(context: Context) -> tuple[str, bytes]:
    titled = {result_title(each): each for each in compared(context).values()}
    return "comparison.xlsx", results.comparison_workbook(titled, context.scenario.story)


@download_action("download comparison")
def download_comparison(context: Context) -> tuple[str, bytes]:
    return "comparison.csv", csv_file(results.comparison_sheet(compared(context)))


@download_action("download run")
def download_run(
    context: Context, strategy: str, table: Literal["rounds", "outcomes"]
) -> tuple[str, bytes]:
    if (solution := compared(context).get(strategy)) is None:
        raise PncError("That strategy is no longer among those compared.")
    sheet_of = results.rounds_sheet if table == "rounds" else results.outcomes_sheet
    name = results.result_name(strategy, solution).replace(" ", "-")
    return f"{name}-{table}.csv", csv_file(sheet_of(solution.run))
