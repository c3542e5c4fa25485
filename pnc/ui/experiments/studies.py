"""The one-click studies."""

from functools import cache, partial

import streamlit as st

from pnc.experiments import STUDIES, Study
from pnc.networks import FAMILIES, generate
from pnc.networks.family import Number
from pnc.ui import state, text
from pnc.ui.experiments import running
from pnc.ui.experiments.results import Sweep, parameter_label, show_results
from pnc.views.styles import colour
from pnc.views.sweep_chart import Axes, Line
from pnc.views.thumbnail import thumbnail


def studies_panel() -> None:
    name = _chosen()["name"]
    if not name:
        _cards()
        running.show_other(None)
        return
    st.pills(
        "Study",
        list(STUDIES),
        format_func=lambda name: STUDIES[name].topic,
        key=state.bind("study", name),
        on_change=lambda: _choose(state.widget("study")),
        required=True,
        label_visibility="collapsed",
        wrap=True,
    )
    study, sweep = STUDIES[name], _kept()[name]
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        with st.container(gap="xxsmall", key="verdict"):
            text.say(study.title, "lead")
            text.say(study.look_for)
        if sweep.job.status not in ("done", "running", "waiting"):
            st.button("Run again", on_click=_start, args=(study, 0))
        elif FAMILIES[study.family].is_random:
            st.button("New networks", on_click=_start, args=(study, sweep.number))
    running.show(sweep, partial(_results, study))


def _cards() -> None:
    with st.container(gap="xxsmall"):
        text.say("How much revenue do simple prices give up?", "lead")
        text.say(
            "Pick a study. It prices many networks, divides the best possible revenue by what a "
            "strategy earns, and sets that ratio against the paper."
        )
    with st.container(key="studies"):
        for name, study in STUDIES.items():
            with st.container(border=True, gap="xxsmall", height="stretch", key=f"study-{name}"):
                st.html(f'<img class="pnc-sample" alt="" src="{_sample(name)}">')
                # The style sheet stretches this button over the card.
                st.button(study.title, on_click=_choose, args=(name,), type="tertiary", wrap=True)
                text.say(f"{study.look_for} ({study.source})", "note")


@cache
def _sample(name: str) -> str:
    study = STUDIES[name]
    scenario = generate(study.family, {**study.settings, **study.sample}, 1)
    return thumbnail(scenario, colour(study.strategies[0]))


def _choose(name: str) -> None:
    if name not in _kept():
        _start(STUDIES[name], 0)
    _chosen()["name"] = name


def _start(study: Study, seed: int) -> None:
    parameters = {each.name: each for each in FAMILIES[study.family].parameters}
    label = parameter_label(parameters[study.parameter])
    axes = Axes(study.parameter, label, study.values, study.strategies, study.trials)
    _kept()[study.name] = Sweep("study", study.title, axes, partial(study.run, seed))


def _results(study: Study, sweep: Sweep) -> None:
    strategy = study.strategies[0]
    asymptotic = any(
        each.promise.asymptotic
        for each in sweep.points
        if each.promise and each.promise.source == study.source
    )
    heights: dict[Number, float] = {value: study.line(value) for value in study.values}
    show_results(
        sweep, Line(strategy, study.source, study.line_label, asymptotic, heights), study.detail
    )


def _chosen() -> dict[str, str]:
    return state.visitor().slot("study", lambda: {"name": ""})


def _kept() -> dict[str, Sweep]:
    return state.visitor().slot("studies", dict)
