"""What a visitor can do on the Experiments page. Drawing the page starts any job that is needed."""

from dataclasses import replace
from typing import Literal

from pnc.app.experiments import running
from pnc.app.experiments.designs import hunt_design, study_design, sweep_design
from pnc.app.experiments.hunts import HUNTS, Hunt, hunt_name
from pnc.app.experiments.records import SweepRecord
from pnc.app.experiments.settings import Settings
from pnc.app.experiments.sweeps import Sweep, sweep_name
from pnc.app.shared.context import Action, Context
from pnc.app.shared.downloads import Download
from pnc.experiments import STUDIES, csv_lines
from pnc.experiments.reporting import SweepDesign
from pnc.model.errors import PncError

GONE = "Those results are not ready, or have been replaced. Try again from the page as it is now."


class ChangeSetting(Action, tag="experiment setting"):
    name: str
    value: str = ""

    def apply(self, context: Context) -> None:
        Settings(context).change(self.name, self.value)


class IncludeStrategy(Action, tag="include strategy"):
    """Put a strategy into the visitor's sweep, or take it out."""

    strategy: str
    value: str = ""

    def apply(self, context: Context) -> None:
        settings = Settings(context)
        others = [each for each in settings.strategies if each != self.strategy]
        settings.change("sweep-strategies", " ".join(others + [self.strategy] * bool(self.value)))


class OpenStudy(Action, tag="open study"):
    """It runs unless it has results already. Another seed draws its networks afresh."""

    name: str
    seed: int | None = None

    def apply(self, context: Context) -> None:
        if self.name not in STUDIES:
            raise PncError("There is no such study.")
        last = Sweep.stored(context, sweep_name(self.name))
        if last is None or self.seed not in (None, last.design.seed):
            _begin(context, self.name, study_design(STUDIES[self.name], self.seed or 0))
        Settings(context).change("study", self.name)


class RunSweep(Action, tag="run sweep"):
    def apply(self, context: Context) -> None:
        design = sweep_design(Settings(context), context.services.limits)
        last = Sweep.stored(context, sweep_name(None))
        if not (last and last.design == design and last.is_running and not last.attempt.is_replay):
            _begin(context, None, design)


class FinishSweep(Action, tag="finish sweep"):
    sweep: str
    fingerprint: str  # of its design

    def apply(self, context: Context) -> None:
        if not (sweep := _sweep(context, self.sweep, self.fingerprint)).is_running:
            running.stop(context)
            sweep.begin()


class StartHunt(Action, tag="start hunt"):
    def apply(self, context: Context) -> None:
        design = hunt_design(Settings(context), context.services.limits)
        hunt = Hunt(context, hunt_name(design.strategy, design.kind))
        if not (hunt.is_running and hunt.design == design):
            running.stop(context)
            hunt.begin(design)


class StopExperiment(Action, tag="stop experiment"):
    def apply(self, context: Context) -> None:
        running.stop(context, "Stopped")


class OpenMark(Action, tag="open mark"):
    sweep: str
    fingerprint: str
    place: int = 0  # of a point
    field: str = ""  # a list of points, whose choice comes before `place`

    def apply(self, context: Context) -> None:
        picked = context.request.fields.get(self.field, "")[:12]
        place = int(picked) if picked.isdecimal() else self.place
        if (scenario := _sweep(context, self.sweep, self.fingerprint).scenario(place)) is None:
            raise PncError(GONE)
        context.network.borrow(scenario)
        context.reply.go = "play"


class OpenBadCase(Action, tag="open bad case"):
    hunt: str
    page: Literal["play", "build"]

    def apply(self, context: Context) -> None:
        if self.hunt not in HUNTS or (case := Hunt(context, self.hunt).worst) is None:
            raise PncError(GONE)
        context.network.borrow(replace(case.scenario, versus="optimal"))
        context.reply.go = self.page


class DownloadSweep(Download, tag="download sweep"):
    sweep: str
    fingerprint: str

    def file(self, context: Context) -> tuple[str, bytes]:
        sweep = _sweep(context, self.sweep, self.fingerprint)
        if sweep.awaits_replay or sweep.is_running or not sweep.points:
            raise PncError(GONE)
        text = "".join(csv_lines(each.row for each in sweep.points))
        return f"{sweep.design.family}-{sweep.noun}.csv", text.encode()


ACTIONS = (
    ChangeSetting,
    IncludeStrategy,
    OpenStudy,
    RunSweep,
    FinishSweep,
    StartHunt,
    StopExperiment,
    OpenMark,
    OpenBadCase,
    DownloadSweep,
)


def _begin(context: Context, study: str | None, design: SweepDesign) -> None:
    running.stop(context)
    Sweep(context, SweepRecord(1, study, design, 0, [])).begin()


def _sweep(context: Context, name: str, fingerprint: str) -> Sweep:
    sweep = running.sweep_named(context, name, running.follow(context))
    if sweep is None or sweep.fingerprint != fingerprint:
        raise PncError(GONE)
    return sweep
