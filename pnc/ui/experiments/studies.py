"""The one-click studies."""

from functools import partial

import streamlit as st

from pnc.experiments import STUDIES, Study
from pnc.networks import FAMILIES
from pnc.ui import state, text
from pnc.ui.experiments import running
from pnc.ui.experiments.results import Sweep, parameter_label, show_results
from pnc.views.sweep_chart import Axes, Line


def studies_panel() -> None:
    name = _chosen()["name"]
    if not name:
        _cards()
        running.show_other(None)
        return
    st.pills(
        "Study",
        list(STUDIES),
        format_func=lambda name: STUDIES[name].title,
        key=state.bind("study", name),
        on_change=lambda: _choose(state.widget("study")),
        required=True,
        label_visibility="collapsed",
        wrap=True,
    )
    study, sweep = STUDIES[name], _kept()[name]
    with st.container(horizontal=True, vertical_alignment="center"):
        text.say(study.look_for, "lead")
        if not sweep.job.active() and sweep.job.status != "done":
            st.button("Run again", on_click=_start, args=(study,))
    running.show(sweep, partial(_results, study))


def _cards() -> None:
    with st.container(gap="xxsmall"):
        text.say("How much revenue do simple prices give up?", "lead")
        text.say(
            "Each study prices many networks, divides the best possible revenue by what a "
            "strategy earns, and sets that ratio against a result from the paper."
        )
    with st.container(key="studies"):
        for name, study in STUDIES.items():
            with st.container(border=True, gap="xsmall", height="stretch"):
                st.button(
                    study.title,
                    on_click=_choose,
                    args=(name,),
                    type="primary",
                    icon=":material/play_arrow:",
                    width="stretch",
                    wrap=True,
                )
                text.say(study.look_for)
                text.say(study.source, "note")


def _choose(name: str) -> None:
    if name not in _kept():
        _start(STUDIES[name])
    _chosen()["name"] = name


def _start(study: Study) -> None:
    parameters = {each.name: each for each in FAMILIES[study.family].parameters}
    label = parameter_label(parameters[study.parameter])
    axes = Axes(study.parameter, label, study.values, study.strategies, study.trials)
    _kept()[study.name] = Sweep("study", study.title, axes, study.run)


def _results(study: Study, sweep: Sweep) -> None:
    strategy = study.strategies[0]
    asymptotic = any(
        each.promise.asymptotic
        for each in sweep.points
        if each.promise and each.promise.source == study.source
    )
    heights = {value: study.line(value) for value in study.values}
    show_results(sweep, Line(strategy, study.source, study.line_label, asymptotic, heights))


def _chosen() -> dict[str, str]:
    return state.visitor().slot("study", lambda: {"name": ""})


def _kept() -> dict[str, Sweep]:
    return state.visitor().slot("studies", dict)
