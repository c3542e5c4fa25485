"""The Experiments page: the choice between its three panels."""

from markupsafe import Markup

from pnc.app.experiments import running
from pnc.app.experiments.actions import change_setting
from pnc.app.experiments.controls import status
from pnc.app.experiments.hunt_panel import hunt_panel
from pnc.app.experiments.hunts import hunt_name
from pnc.app.experiments.settings import Settings
from pnc.app.experiments.studies_panel import studies_panel
from pnc.app.experiments.sweep_panel import sweep_panel
from pnc.app.experiments.sweeps import sweep_name
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, page_link, switches
from pnc.app.shared.html import column, el, row
from pnc.app.shared.searching import poll_for_job

TITLES = {"studies": "Studies", "sweep": "Your own study", "hunt": "Worst cases"}


def draw(context: Context) -> Markup:
    settings, active = Settings(context), running.follow(context)
    panel = settings["panel"]
    if panel == "hunt":
        name = hunt_name(settings["hunt-strategy"], settings["hunt-kind"])
        body = hunt_panel(settings, running.hunt_named(context, name, active))
    else:
        name = sweep_name(settings["study"] if panel == "studies" else None)
        sweep = running.sweep_named(context, name, active)
        if sweep and sweep.awaits_replay and not (active and active.is_running):
            sweep.begin(is_replay=True)
            (active := sweep).follow()
        body = studies_panel(sweep) if panel == "studies" else sweep_panel(settings, sweep)
    if active and active.is_running:
        poll_for_job(context, active.ahead, seconds=1)
    panels = (
        Choice(title, "", change_setting("panel", each), each == panel)
        for each, title in TITLES.items()
    )
    return column(
        row(
            page_link("‹ Lessons", "lessons"),
            el("h1", "Experiments"),
            switches("Kind of experiment", panels),
            name="experiments-bar",
        ),
        # One that runs out of sight can still be stopped.
        status(active) if active and active.is_running and active.name != name else None,
        body,
        name="experiments",
    )
