"""A sweep of the visitor's own design."""

from collections.abc import Mapping, Sequence
from functools import partial

import streamlit as st

from pnc.experiments import sweep
from pnc.model.amounts import brief_amount, format_amount
from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.networks import FAMILIES, Family, Parameter
from pnc.strategies import STRATEGIES
from pnc.ui import state, text
from pnc.ui.experiments import running
from pnc.ui.experiments.results import Sweep, parameter_label, show_results
from pnc.ui.sources import seed_box
from pnc.views.styles import title
from pnc.views.sweep_chart import Axes, promised_line, symbol

TESTED = [name for name in STRATEGIES if name != "optimal"]  # its ratio is 1 by definition
FIRST_FAMILY = "erdos-renyi"
MOST_CHARACTERS = 400  # of the list of values, which bounds the chart's size too
RESULTS_PER_NETWORK = 3  # at the limit on networks; more strategies mean fewer networks
SUGGESTED_VALUES = 6


def sweep_panel() -> None:
    kept: list[Sweep] = state.visitor().slot("sweep", list)
    with st.container(border=True, gap="xsmall", key="design"):
        with _row():
            family, varied, values, fixed = _networks()
        with _row():
            strategies = st.multiselect(
                "Strategies",
                TESTED,
                ["greedy", "single"],
                format_func=title,
                key="sweep-strategies",
                persist_state="session",
                filter_mode=None,
                select_all=False,
            )
            trials, seed, seconds = _effort(family)
            wanted = st.button("Run the sweep", type="primary", icon=":material/play_arrow:")
        with st.container(), text.showing_errors():
            if wanted:
                kept[:] = [_start(family, varied, values, fixed, strategies, trials, seed, seconds)]
            text.say(family.about, "note")
    running.show(kept[0] if kept else None, _results)


def suggested_values(parameter: Parameter) -> str:
    """A ladder around the default, in equal steps for a chance and equal factors for a count."""
    if not parameter.is_whole:
        return "0.1, 0.3, 0.5, 0.7, 0.9"
    first = max(parameter.lowest, parameter.default // 2, 1)
    factor = float(min(parameter.slider_highest, 4 * parameter.default) / first)
    ladder = (first * factor ** (step / (SUGGESTED_VALUES - 1)) for step in range(SUGGESTED_VALUES))
    rounded = (round(each) if each < 10 else 5 * round(each / 5) for each in ladder)
    return ", ".join(map(str, dict.fromkeys(rounded)))


def _row() -> "st.delta_generator.DeltaGenerator":
    return st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall")


def _networks() -> tuple[Family, Parameter, str, dict[str, str]]:
    family = FAMILIES[
        st.selectbox(
            "Family",
            list(FAMILIES),
            list(FAMILIES).index(FIRST_FAMILY),
            format_func=lambda name: FAMILIES[name].title,
            key="sweep-family",
            persist_state="session",
            filter_mode=None,
        )
    ]
    parameters = {each.name: each for each in family.parameters}
    varied = parameters[
        st.selectbox(
            "What to vary",
            list(parameters),
            format_func=lambda name: parameter_label(parameters[name]),
            key=f"sweep-vary-{family.name}",
            persist_state="session",
            filter_mode=None,
        )
    ]
    values = st.text_input(
        f"Values of {symbol(varied.name)}",
        suggested_values(varied),
        key=f"sweep-values-{family.name}-{varied.name}",
        persist_state="session",
    )
    fixed = {
        name: st.text_input(
            parameter_label(each),
            format_amount(each.default),
            key=f"sweep-fixed-{family.name}-{name}",
            persist_state="session",
        )
        for name, each in parameters.items()
        if each is not varied
    }
    return family, varied, values, fixed


def _effort(family: Family) -> tuple[int, int, float]:
    trials, seed = 1, 0
    if family.is_random:
        trials = st.number_input(
            "Trials",
            min_value=1,
            value=5,
            key="sweep-trials",
            help="How many random networks to draw for each value.",
            persist_state="session",
        )
        seed = seed_box("sweep-seed")
    seconds = st.number_input(
        "Seconds each",
        0.0,
        float(limits().search_seconds),
        0.5,
        0.5,
        format="%g",
        key="sweep-seconds",
        help="How long to search for each network's optimum before settling for an interval.",
        persist_state="session",
    )
    return trials, seed, seconds


def _start(
    family: Family,
    varied: Parameter,
    typed: str,
    fixed: Mapping[str, str],
    strategies: Sequence[str],
    trials: int,
    seed: int,
    seconds: float,
) -> Sweep:
    """Everything is checked first, so a mistake leaves the last results as they were."""
    if not strategies:
        raise PncError("Choose at least one strategy.")
    if len(typed) > MOST_CHARACTERS:
        raise PncError(f"The list of values is too long; {MOST_CHARACTERS} characters is the most.")
    values = tuple(sorted({varied.read(each) for each in typed.replace(",", " ").split()}))
    _check_size(len(values) * trials, len(strategies))
    rows = partial(
        sweep,
        family.name,
        {varied.name: values},
        fixed,
        trials=trials,
        seed=seed,
        seconds=seconds,
        strategies=[*strategies, "optimal"],  # which always applies, so every network is counted
    )
    rows().close()  # the call alone refuses bad settings
    settings = [f"{symbol(name)} = {brief_amount(family.read(fixed)[name])}" for name in fixed]
    heading = ", ".join([family.title, *settings, *([f"seed {seed}"] if family.is_random else [])])
    axes = Axes(varied.name, parameter_label(varied), values, tuple(strategies), trials)
    return Sweep("sweep", heading, axes, rows)


def _check_size(networks: int, strategies: int) -> None:
    most = limits().sweep_networks * RESULTS_PER_NETWORK // max(strategies, RESULTS_PER_NETWORK)
    if networks > most:
        crowded = f" with {strategies} strategies" if strategies > RESULTS_PER_NETWORK else ""
        raise PncError(
            f"This sweep has {networks:,} networks; the limit here is {most:,}{crowded} "
            "(PNC_SWEEP_NETWORKS changes it). Use fewer values or trials."
        )


def _results(done: Sweep) -> None:
    points = done.points[:]
    lines = {name: line for name in done.axes.strategies if (line := promised_line(points, name))}
    lines = dict(sorted(lines.items(), key=lambda item: max(item[1].heights.values())))
    chosen = next(iter(lines), "")  # the strongest promise
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        text.say(done.heading, "lead")
        if len(lines) > 1 and not done.job.active():
            # One at a time: 1 + ln n stands so high that it would flatten everything else.
            chosen = st.selectbox(
                "Theorem's line",
                list(lines),
                format_func=lambda name: f"Theorem for {title(name)}",
                key=f"line-{done.number}",
                persist_state="session",
                label_visibility="collapsed",
                filter_mode=None,
                width=290,
            )
    show_results(done, lines.get(chosen))
