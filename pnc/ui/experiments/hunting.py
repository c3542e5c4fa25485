"""The hunt for the network on which a strategy does worst."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import partial

import streamlit as st

from pnc.experiments import KINDS, Find, HuntReport, hunt
from pnc.experiments.hunting import ATLAS_CONSUMERS
from pnc.experiments.sketch import MOST_CONSUMERS
from pnc.model.limits import limits
from pnc.scenario import Scenario
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.ui import frame, solving, state, text
from pnc.ui.experiments import running, work
from pnc.ui.experiments.custom import TESTED
from pnc.ui.sources import seed_box
from pnc.ui.stage import show_stage
from pnc.views.narration import counted, figure
from pnc.views.styles import title
from pnc.views.sweep_chart import ratio_text

FIRST_SECONDS = 10


class Hunt(running.Experiment):
    def __init__(self, strategy: str, kind: str, consumers: int, seconds: int, seed: int) -> None:
        self.strategy, self.kind, self.consumers = strategy, kind, consumers
        self.latest: work.Hunted = HuntReport(None, False, "exhaustive", 0, 0), ()
        reports = partial(hunt, strategy, kind, consumers, seconds=seconds, seed=seed)
        reports().close()  # the call alone refuses bad settings
        super().__init__("hunt", work.hunting, reports)

    def receive(self, update: work.Hunted) -> None:
        self.latest = update

    def progress(self) -> tuple[float, str]:
        report = self.latest[0]
        # Where a local search follows, it takes nearly all of the time.
        waiting = report.stage == "exhaustive" and _searches_locally(self.kind, self.consumers)
        return 0.0 if waiting else report.progress, counted(report.tried, "network", "networks")


def hunt_panel() -> None:
    """The last hunt of each strategy in each class is kept."""
    kept: dict[tuple[str, str], Hunt] = state.visitor().slot("hunts", dict)
    with (
        st.container(border=True, gap="xsmall", key="design"),
        st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"),
    ):
        strategy = st.selectbox(
            "Strategy",
            TESTED,
            format_func=title,
            key="hunt-strategy",
            persist_state="session",
            filter_mode=None,
        )
        kind = st.selectbox(
            "Networks",
            list(KINDS),
            format_func=lambda name: KINDS[name].title,
            key="hunt-kind",
            persist_state="session",
            filter_mode=None,
        )
        consumers, seconds, seed = _effort(kind)
        if st.button("Start the hunt", type="primary", icon=":material/search:"):
            kept[strategy, kind] = Hunt(strategy, kind, consumers, seconds, seed)
    with st.container():
        if (strategy, kind) not in kept:
            text.say("On which network does a strategy do worst?", "lead")
            text.say(
                f"The hunt first tries every unweighted network of up to {ATLAS_CONSUMERS} people. "
                "If you allow more people, weights or values, it then keeps changing the worst "
                "networks to make them worse. What it finds is cut down as far as it will go."
            )
    running.show(kept.get((strategy, kind)), _results)
    if kept.keys() - {(strategy, kind)}:
        text.table(
            ("Your hunts", "Networks", "Worst ratio"),
            [
                (title(each.strategy), KINDS[each.kind].title, _ratio(find))
                for each in kept.values()
                if (find := each.latest[0].worst)
            ],
        )


def _searches_locally(kind: str, consumers: int) -> bool:
    return KINDS[kind].has_weights or consumers > ATLAS_CONSUMERS


def _effort(kind: str) -> tuple[int, int, int]:
    consumers = st.number_input(
        "Most people",
        2,
        min(MOST_CONSUMERS, max(ATLAS_CONSUMERS, limits().consumers)),
        ATLAS_CONSUMERS,
        key="hunt-consumers",
        persist_state="session",
    )
    most = limits().search_seconds
    if not _searches_locally(kind, consumers):
        return consumers, most, 0
    seconds = st.number_input(
        "Seconds", 1, most, min(FIRST_SECONDS, most), key="hunt-seconds", persist_state="session"
    )
    return consumers, seconds, seed_box("hunt-seed")


def _results(done: Hunt) -> None:
    report, prices = done.latest
    find, name = report.worst, title(done.strategy)
    if find is None:
        if done.job.status == "done":
            text.message(f"{name} applies to none of the networks that were tried.")
        return
    if find.ratio == 1:
        text.say(f"No bad case: {name} earned the optimum wherever it was tried.", "lead")
        if report.complete:
            text.say(
                f"That is every such network of up to {done.consumers} people to which it applies. "
                "Allow more people, weights or values.",
                "note",
            )
        return
    market = find.market
    scenario = Scenario(market, f"A bad case for {name}", strategy=done.strategy, found=prices)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        with st.container(gap="xxsmall", key="verdict"):
            text.say(
                f"{name} earns {figure(find.revenue)} where {figure(find.optimum)} is possible: "
                f"ratio {_ratio(find)}.",
                "lead",
            )
            text.say(_standing(done, report, find), "note")
        for page, icon in (("Play", "play_arrow"), ("Build", "edit")):
            if st.button(f"Open in {page}", icon=f":material/{icon}:"):
                state.visitor().borrow(replace(scenario, versus="optimal"))
                frame.go_to(page)
    solutions = [
        solving.quick(market, done.strategy),
        Solution("optimal", solving.run_of(market, prices), find.optimum, 0),
    ]
    scene = f"{done.number} {market.fingerprint}"
    with st.container(key="worst"):
        show_stage("find", scenario, solutions, scene, lambda *_: None)


def _standing(done: Hunt, report: HuntReport, find: Find) -> str:
    if report.complete:
        told = f"Every such network of up to {done.consumers} people was tried; none is worse."
    else:
        told = f"The worst of {report.tried:,} networks tried; a worse one may exist."
    promise = STRATEGIES[done.strategy].promise(find.market)
    if promise and not promise.asymptotic:
        told += f" {promise.source} rules out a ratio above {promise.formula}."
    return told


def _ratio(find: Find) -> str:
    """Such as 9/5 = 1.8, or 10/7 ≈ 1.429."""
    ratio = find.ratio
    decimal = ratio_text(ratio, ratio, proved=True)
    if ratio == math.inf or Fraction(ratio).denominator == 1:
        return decimal
    return f"{ratio} ≈ {decimal[1:]}" if decimal.startswith("≈") else f"{ratio} = {decimal}"
