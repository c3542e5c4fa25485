"""The hunts for one strategy's worst case in one class of markets."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from pnc.app.experiments import records
from pnc.app.experiments.designs import check_hunt
from pnc.app.experiments.experiment import Experiment, digest
from pnc.app.experiments.records import HuntRecord
from pnc.app.experiments.settings import TESTED
from pnc.app.experiments.state import HuntAttempt
from pnc.app.shared.context import Context
from pnc.experiments import KINDS
from pnc.experiments.pricing import Ratio, ratio
from pnc.experiments.reporting import HuntDesign, Hunted, hunt_reporting
from pnc.experiments.sketch import MOST_CONSUMERS
from pnc.model.errors import PncError
from pnc.scenario import Scenario
from pnc.server.jobs import Latest, Task
from pnc.strategies.strategy import Progress, Solution
from pnc.views.styles import title
from pnc.views.sweep_points import ratio_text
from pnc.words import counted


def hunt_name(strategy: str, kind: str) -> str:
    return f"hunt {strategy} {kind}"


HUNTS = {hunt_name(strategy, kind): (strategy, kind) for strategy in TESTED for kind in KINDS}


@dataclass(frozen=True)
class BadCase:
    """A find as this server prices it. A stored one may have an optimum that is not proved."""

    scenario: Scenario  # with the strategy, and the best prices found
    tested: Solution
    best: Solution

    @property
    def ratio(self) -> Ratio:
        """The least that it can be."""
        return ratio(self.best.revenue, self.tested.revenue)

    @property
    def badness(self) -> tuple[Ratio, int]:
        """Of two that are as bad, the smaller is easier to follow."""
        return self.ratio, -self.scenario.market.consumers

    def ratio_text(self) -> str:
        """Such as 9/5 = 1.8, or 10/7 ≈ 1.429."""
        least, is_proved = self.ratio, self.best.proved_optimal
        decimal = ratio_text(least, ratio(self.best.upper_bound, self.tested.revenue), is_proved)
        if least == math.inf or not is_proved or Fraction(least).denominator == 1:
            return decimal
        return f"{least} ≈ {decimal[1:]}" if decimal.startswith("≈") else f"{least} = {decimal}"


class Hunt(Experiment):
    """It can be run again and again, and its record keeps the worst case of them all."""

    attempt: HuntAttempt

    def __init__(self, context: Context, name: str) -> None:
        super().__init__(context, name, "hunt")
        self.strategy, self.kind = HUNTS[name]
        self.attempt = self.state.hunts.get(name) or HuntAttempt()
        design = self.attempt.design or HuntDesign("", "", 2)
        self.design = HuntDesign(*HUNTS[name], design.consumers, design.seconds, design.seed)
        self.worst: BadCase | None = None
        if record := records.read(context, name, HuntRecord):
            with suppress(PncError):
                self.worst = self._case(context.results.decode(record.worst))

    @property
    def is_earlier(self) -> bool:
        """Whether the worst case is beyond anything that the tab's latest hunt has found."""
        return bool(self.worst and self.worst.scenario.market.fingerprint != self.attempt.equalled)

    def begin(self, design: HuntDesign) -> None:
        self.state.hunts[self.name], self.state.running = HuntAttempt(design), self.name

    def progress(self) -> tuple[float, str]:
        return self.attempt.progress, counted(self.attempt.tried, "network", "networks")

    def _work(self) -> tuple[str, bool]:
        check_hunt(self.design, self.context.services.limits)
        return digest(self.design), not self.design.searches_locally

    def _task(self) -> Task[Latest[Hunted]]:
        return Task(hunt_reporting, (self.design,), Latest(), self.seconds)

    def _take(self, progress: Latest[Hunted]) -> None:
        if progress.report is None:
            return
        (report, prices), attempt = progress.report, self.attempt
        # Where a local search follows, it takes nearly all of the time.
        is_early = report.stage == "exhaustive" and self.design.searches_locally
        attempt.tried, attempt.progress = report.tried, 0 if is_early else report.progress
        attempt.is_done, attempt.is_complete = report.stage == "done", report.complete
        if find := report.worst:
            proof = Progress(prices, find.optimum, find.optimum, 0, 0)
            self.context.results.learn(find.market, proof)
            name = f"A bad case for {title(self.strategy)}"
            self._consider(
                self._case(Scenario(find.market, name, None, self.strategy, found=prices))
            )

    def _consider(self, case: BadCase | None) -> None:
        """A tie leaves the record alone, or two tabs would take turns to replace it."""
        if case is None:
            return
        if self.worst is None or case.badness > self.worst.badness:
            self.worst, code = case, self.context.results.code(case.scenario)
            records.write(self.context, self.name, HuntRecord(1, self.kind, code))
        if case.badness == self.worst.badness:
            self.attempt.equalled = self.worst.scenario.market.fingerprint

    def _case(self, scenario: Scenario) -> BadCase | None:
        """A find is small, so the quick search nearly always proves its optimum again."""
        results, market = self.context.results, scenario.market
        if scenario.strategy != self.strategy or not 0 < market.consumers <= MOST_CONSUMERS:
            return None
        if results.obstacle(market, self.strategy):
            return None
        tested, best = results.play(scenario), results.play(scenario, "optimal")
        if tested.revenue > best.revenue:
            best = replace(best, run=tested.run)
        return BadCase(replace(scenario, found=best.prices), tested, best)
