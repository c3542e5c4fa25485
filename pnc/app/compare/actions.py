"""Which strategies are compared, watching one, and downloading the results."""

from typing import Literal

from pnc.app.shared.context import Action, Context
from pnc.app.shared.downloads import Download
from pnc.app.shared.playing import SetPrices, compared
from pnc.formats import writers
from pnc.model.errors import PncError
from pnc.scenario import OWN
from pnc.strategies import STRATEGIES


class CompareAll(Action, tag="compare all"):
    value: str = ""

    def apply(self, context: Context) -> None:
        context.work.compares_all = bool(self.value)


class Watch(Action, tag="watch"):
    """Go to Play with this strategy alone."""

    strategy: str

    def apply(self, context: Context) -> None:
        if self.strategy in (*STRATEGIES, OWN):
            context.network.play(strategy=self.strategy, versus=None)
            context.reply.go = "play"


class DownloadComparison(Download, tag="download comparison"):
    def file(self, context: Context) -> tuple[str, bytes]:
        return "comparison.csv", writers.comparison_csv(compared(context))


class DownloadRun(Download, tag="download run"):
    strategy: str
    table: Literal["rounds", "outcomes"]

    def file(self, context: Context) -> tuple[str, bytes]:
        if (solution := compared(context).get(self.strategy)) is None:
            raise PncError("That strategy is no longer among those compared.")
        unproved = self.strategy == "optimal" and not solution.proved_optimal
        write = writers.rounds_csv if self.table == "rounds" else writers.outcomes_csv
        name = "best-found" if unproved else self.strategy
        return f"{name}-{self.table}.csv", write(solution.run)


ACTIONS = (CompareAll, Watch, SetPrices, DownloadComparison, DownloadRun)
