"""What a visitor can do on the Experiments page. Drawing the page starts any job that is needed."""

from dataclasses import replace
from typing import Literal

from pnc.app.experiments import running
from pnc.app.experiments.designs import hunt_design, study_design, sweep_design
from pnc.app.experiments.hunts import HUNTS, Hunt, hunt_name
from pnc.app.experiments.records import SweepRecord
from pnc.app.experiments.settings import Settings
from pnc.app.experiments.sweeps import Sweep, sweep_name
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.experiments import STUDIES
from pnc.experiments.reporting import SweepDesign
from pnc.experiments.rows import sweep_sheet
from pnc.formats.sheets import SheetFormat, sheet_file
from pnc.model.errors import PncError

GONE = "Those results are not ready, or have been replaced. Try again from the page as it is now."


@action("experiment setting")
def change_setting(context: Context, name: str, value: str = "") -> None:
    Settings(context).change(name, value)


@action("include strategy")
def include_strategy(context: Context, strategy: str, value: str = "") -> None:
    """Put a strategy into the visitor's sweep, or take it out."""
    settings = Settings(context)
    others = [each for each in settings.strategies if each != strategy]
    settings.change("sweep-strategies", " ".join(others + [strategy] * bool(value)))


@action("open study")
def open_study(context: Context, name: str, seed: int | None = None) -> None:
    """It runs unless it has results already. Another seed draws its networks afresh."""
    if name not in STUDIES:
        raise PncError("There is no such study.")
    last = Sweep.stored(context, sweep_name(name))
    if last is None or seed not in (None, last.design.seed):
        _begin(context, name, study_design(STUDIES[name], seed or 0))
    Settings(context).change("study", name)


@action("run sweep")
def run_sweep(context: Context) -> None:
    design = sweep_design(Settings(context), context.services.limits)
    last = Sweep.stored(context, sweep_name(None))
    if not (last and last.design == design and last.is_running and not last.attempt.is_replay):
        _begin(context, None, design)


@action("finish sweep")
def finish_sweep(
    context: Context,
    sweep: str,
    fingerprint: str,  # of its design
) -> None:
    if not (found := _sweep(context, sweep, fingerprint)).is_running:
        running.stop(context)
        found.begin()


@action("start hunt")
def start_hunt(context: Context) -> None:
    design = hunt_design(Settings(context), context.services.limits)
    hunt = Hunt(context, hunt_name(design.strategy, design.kind))
    if not (hunt.is_running and hunt.design == design):
        running.stop(context)
        hunt.begin(design)


@action("stop experiment")
def stop_experiment(context: Context) -> None:
    running.stop(context, "Stopped")


@action("open mark")
def open_mark(
    context: Context,
    sweep: str,
    fingerprint: str,
    place: int = 0,  # of a point
    field: str = "",  # a list of points, whose choice comes before `place`
) -> None:
    picked = context.request.fields.get(field, "")[:12]
    place = int(picked) if picked.isdecimal() else place
    if (scenario := _sweep(context, sweep, fingerprint).scenario(place)) is None:
        raise PncError(GONE)
    context.network.borrow(scenario)
    context.reply.go = "play"


@action("open bad case")
def open_bad_case(context: Context, hunt: str, page: Literal["play", "build"]) -> None:
    if hunt not in HUNTS or (case := Hunt(context, hunt).worst) is None:
        raise PncError(GONE)
    context.network.borrow(replace(case.scenario, versus="optimal"))
    context.reply.go = page


@download_action("download sweep")
def download_sweep(
    context: Context, sweep: str, fingerprint: str, format: SheetFormat
) -> tuple[str, bytes]:
    found = _sweep(context, sweep, fingerprint)
    if found.awaits_replay or found.is_running or not found.points:
        raise PncError(GONE)
    sheet = sweep_sheet(each.row for each in found.points)
    return f"{found.design.family}-{found.sort}.{format}", sheet_file(sheet, format)


def _begin(context: Context, study: str | None, design: SweepDesign) -> None:
    running.stop(context)
    Sweep(context, SweepRecord(1, study, design, 0, [])).begin()


def _sweep(context: Context, name: str, fingerprint: str) -> Sweep:
    sweep = running.sweep_named(context, name, running.follow(context))
    if sweep is None or sweep.fingerprint != fingerprint:
        raise PncError(GONE)
    return sweep
