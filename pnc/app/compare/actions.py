"""Which strategies are compared, watching one, and downloading the results."""

from typing import Literal

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.app.shared.playing import compared
from pnc.formats import writers
from pnc.model.errors import PncError
from pnc.scenario import OWN
from pnc.strategies import STRATEGIES


@action("compare all")
def compare_all(context: Context, value: str = "") -> None:
    context.work.compares_all = bool(value)


@action("watch")
def watch(context: Context, strategy: str) -> None:
    """Go to Play with this strategy alone."""
    if strategy in (*STRATEGIES, OWN):
        context.network.play(strategy=strategy, versus=None)
        context.reply.go = "play"


@download_action("download comparison")
def download_comparison(context: Context) -> tuple[str, bytes]:
    return "comparison.csv", writers.comparison_csv(compared(context))


@download_action("download run")
def download_run(
    context: Context, strategy: str, table: Literal["rounds", "outcomes"]
) -> tuple[str, bytes]:
    if (solution := compared(context).get(strategy)) is None:
        raise PncError("That strategy is no longer among those compared.")
    unproved = strategy == "optimal" and not solution.proved_optimal
    write = writers.rounds_csv if table == "rounds" else writers.outcomes_csv
    name = "best-found" if unproved else strategy
    return f"{name}-{table}.csv", write(solution.run)
