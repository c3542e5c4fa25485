"""The fields for the experiments' settings, and an experiment's progress or ending."""

from collections.abc import Callable

from markupsafe import Markup

from pnc.app.experiments.actions import change_setting, finish_sweep, stop_experiment
from pnc.app.experiments.experiment import Experiment
from pnc.app.experiments.settings import CHOICES, Settings
from pnc.app.experiments.sweeps import Sweep
from pnc.app.shared.controls import button, select, text_field
from pnc.app.shared.html import column, el, message, progress, row
from pnc.words import counted


def box(settings: Settings, label: str, name: str, hint: str = "") -> Markup:
    described = f"{name}-hint" if hint else None
    field = text_field(
        label, settings[name], change_setting(name), live=True, aria_describedby=described
    )
    return column(field, el("small", hint, id=described), name="with-hint") if hint else field


def menu(settings: Settings, label: str, name: str, describe: Callable[[str], str]) -> Markup:
    options = {each: describe(each) for each in CHOICES[name]}
    return select(label, options, settings[name], change_setting(name))


def status(experiment: Experiment) -> Markup | None:
    """Its progress, with Stop, or why it is unfinished."""
    sweep = experiment if isinstance(experiment, Sweep) else None
    noun = "hunt" if experiment.sort == "hunt" else "study"
    attempt, (share, done) = experiment.attempt, experiment.progress()
    if experiment.is_running:
        if experiment.ahead:
            others = counted(experiment.ahead, "other search", "other searches")
            shown = message(f"The server is busy. Your {noun} starts after {others}.")
        elif sweep and sweep.attempt.is_replay:
            shown = progress(share, f"Checking your earlier {noun} again: {done}.")
        else:
            shown = progress(share, f"Your {noun} is running: {done}.")
        return row(shown, button("Stop", stop_experiment()))
    if sweep and sweep.awaits_replay and not attempt.has_failed:
        return row(message("Your earlier results will open once nothing else is running."))
    if share == 1 if sweep else not attempt.ending:
        return None
    # Without an ending, another tab may be running it still.
    reached = f"{attempt.ending} after" if attempt.ending else f"This {noun} has reached"
    told = f"{reached} {done}. The results so far are kept."
    return row(
        message(told, "error" if attempt.has_failed else "info"),
        button("Carry on", finish_sweep(sweep.name, sweep.fingerprint)) if sweep else None,
    )
