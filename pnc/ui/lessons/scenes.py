"""A lesson's scene on the stage, and walking on from it."""

from dataclasses import asdict, replace
from html import escape

import streamlit as st

from pnc.lessons import LESSONS
from pnc.lessons.script import outcome
from pnc.scenario import Scenario
from pnc.ui import state
from pnc.ui.bridge import Message
from pnc.ui.cache import cached
from pnc.ui.lessons.place import Place
from pnc.ui.stage import show_stage

COURSE = [
    (slug, number)
    for slug, lesson in LESSONS.items()
    for number in range(1, len(lesson.scenes) + 1)
]


def heading(title: str, source: str) -> None:
    st.html(f'<div class="pnc-heading"><h2>{escape(title)}</h2><span>{escape(source)}</span></div>')


def show(place: Place) -> Scenario:
    """Returns the scene as it stands, for Play or Build."""
    lesson = LESSONS[place.part]
    scene = lesson.scene(place.number)
    scenario = state.placed(scene.scenario)
    with st.container(key="slide", gap=None):
        heading(scene.title, lesson.source)
        st.markdown(scene.text)
    key = ("lesson", scenario.strategy, scenario.prices)
    solution = cached(scenario.market, key, lambda: outcome(scenario))
    here = COURSE.index((place.part, place.number))
    with st.container(key="scene"):
        show_stage(
            "lesson",
            replace(scenario, step=place.cue),
            [solution],
            _name(place),
            lambda _, message: _handle(place, message),
            cues=[asdict(cue) for cue in scene.cues],
            board=scene.board and asdict(scene.board),
            payments=scene.payments,
            boxes=[box._asdict() for box in scene.boxes],
            canLeave={"back": here > 0, "next": here < len(COURSE) - 1},
        )
    found = solution.prices if scenario.strategy == "optimal" else ()
    return replace(scenario, step=scene.cues[place.cue].step, found=found)


def _name(place: Place) -> str:
    """The same on any server, so that a restart in mid-lecture does not move the stage."""
    return f"{place.part} {place.number}"


def _handle(place: Place, message: Message) -> None:
    if message["scene"] != _name(place):
        return  # pressed again before the next scene had arrived
    if message["do"] == "step":
        place.cue = int(message["step"])
        return
    forward = message["way"] == "next"
    slug, number = COURSE[COURSE.index((place.part, place.number)) + (1 if forward else -1)]
    place.go(slug, number, 0 if forward else len(LESSONS[slug].scene(number).cues) - 1)
