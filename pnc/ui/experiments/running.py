"""A visitor's experiments: one runs at a time, and each keeps what it has found."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from pnc.jobs import Job
from pnc.model.limits import limits
from pnc.ui import state, text
from pnc.views.narration import counted

SEARCHES_LONG = 3  # an experiment may take as long as this many of the longest search
REFRESH_SECONDS = 1.0


def most_seconds() -> int:
    return SEARCHES_LONG * limits().search_seconds


class Experiment(ABC):
    """Making one starts it, and stops the visitor's last."""

    def __init__(self, noun: str, work: Callable[..., None], source: Callable[[], Any]) -> None:
        self.noun = noun  # "study", "sweep" or "hunt"
        self.why_stopped = "Stopped because you were away from this page"
        with state.visitor().lock:
            if other := active():
                other.stop("Stopped to make way for your next experiment")
            self.number: int = 1 + sum(each.number for each in _latest())  # for widgets' keys
            self.job = Job(work, (source,), self.receive, most_seconds())
            _latest()[:] = [self]

    @abstractmethod
    def receive(self, update: Any) -> None:
        """Called on the job's thread."""

    @abstractmethod
    def progress(self) -> tuple[float, str]:
        """From 0 to 1, and how much is done, as in "3 of 20 networks"."""

    def stop(self, why: str = "Stopped") -> None:
        self.why_stopped = why
        self.job.stop()


E = TypeVar("E", bound=Experiment)


def active() -> Experiment | None:
    return next((each for each in _latest() if each.job.active()), None)


def show_other(shown: Experiment | None) -> None:
    """An experiment that is running out of sight stays watched, and can be stopped."""
    with st.container():
        if (other := active()) and other is not shown:
            _watch(other, None)


def show(experiment: E | None, results: Callable[[E], None]) -> None:
    """The experiment's progress or ending, then its results."""
    show_other(experiment)
    if experiment is None:
        return
    with st.container():
        if experiment.job.active():
            _watch(experiment, results)
        else:
            # Shaped like the fragment. If the results moved, Streamlit would briefly mount their
            # old components again, and those would take the clicks meant for the new ones.
            with st.container():
                with st.container():
                    _ending(experiment)
                results(experiment)


@st.fragment(run_every=REFRESH_SECONDS)
def _watch(experiment: E, results: Callable[[E], None] | None) -> None:
    if not experiment.job.active():
        st.rerun()
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if ahead := experiment.job.ahead():
            others = counted(ahead, "other search", "other searches")
            text.message(f"The server is busy. Your {experiment.noun} starts after {others}.")
        else:
            fraction, done = experiment.progress()
            st.progress(fraction, f"Your {experiment.noun} is running: {done}.")
        st.button("Stop", on_click=experiment.stop)
    if results:
        with text.showing_errors():
            results(experiment)


def _ending(experiment: Experiment) -> None:
    job = experiment.job
    kept = f"after {experiment.progress()[1]}. The results so far are kept."
    if job.status == "failed":
        text.message(f"{job.error} It ended {kept}", "error")
    elif job.status == "timed out":
        text.message(f"The {most_seconds():,} s allowed here ran out {kept}")
    elif job.status == "stopped":
        text.message(f"{experiment.why_stopped} {kept}")


def _latest() -> list[Experiment]:
    return state.visitor().slot("latest experiment", list)
