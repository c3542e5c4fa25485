"""The one experiment that a tab runs at a time."""

from pnc.app.experiments.experiment import release
from pnc.app.experiments.hunts import HUNTS, Hunt
from pnc.app.experiments.state import Experiments
from pnc.app.experiments.sweeps import Sweep
from pnc.app.shared.context import Context


def follow(context: Context) -> Sweep | Hunt | None:
    """The experiment that was running, with its latest results. It may have just ended."""
    if running := _running(context):
        running.follow()
    return running


def stop(context: Context, why: str = "Stopped to make way for your next experiment") -> None:
    if running := _running(context):
        running.stop(why)


def sweep_named(context: Context, name: str, running: Sweep | Hunt | None) -> Sweep | None:
    """`running` is what `follow` gave, which has results that are not yet stored."""
    if isinstance(running, Sweep) and running.name == name:
        return running
    return Sweep.stored(context, name)


def hunt_named(context: Context, name: str, running: Sweep | Hunt | None) -> Hunt:
    return running if isinstance(running, Hunt) and running.name == name else Hunt(context, name)


def _running(context: Context) -> Sweep | Hunt | None:
    state = context.state(Experiments)
    if state.running in HUNTS and state.running in state.hunts:
        return Hunt(context, state.running)
    if state.running:
        if (sweep := Sweep.stored(context, state.running)) and sweep.is_attempted:
            return sweep
        release(context)  # another tab has put a new sweep in its place
    return None
