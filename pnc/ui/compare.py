"""The Compare page."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from html import escape

import streamlit as st

from pnc.formats import writers
from pnc.model.amounts import brief_amount, format_amount
from pnc.model.market import Market
from pnc.scenario import OWN
from pnc.strategies import LEADING, STRATEGIES
from pnc.ui import frame, solving, state, text
from pnc.ui.downloads import download
from pnc.ui.figures import chart
from pnc.ui.play import own_prices
from pnc.ui.searching import search_panel
from pnc.views import charts, comparison
from pnc.views.comparison import Solutions
from pnc.views.narration import counted
from pnc.views.styles import colour, result_title, title


def compare_page() -> None:
    scenario = state.visitor().scenario
    market = scenario.market
    if not market.names:
        text.message("There is nobody to sell to yet. Add some people on the Build page.")
        return
    solving.ensure_search(market)
    names = tuple(STRATEGIES) if state.widget("every-strategy") else LEADING
    solutions = solving.solutions(scenario, (*names, *([OWN] if scenario.prices else [])))
    with st.container(gap="xxsmall"):
        text.say(comparison.verdict(solutions), "lead")
        size = f"{counted(market.consumers)}, {counted(market.links, 'link', 'links')}"
        text.say(
            f"{scenario.title or 'Your network'}: {size}. {comparison.certainty(solutions)}", "note"
        )
    with st.container():
        search_panel(market, solutions["optimal"], with_chart=True)
    _cards(solutions)
    with st.container(horizontal=True, vertical_alignment="center"):
        own_prices(scenario)
        st.toggle("Show every strategy", key="every-strategy", persist_state="session")
    _charts(market, solutions)
    _promises(market, solutions, names)
    _downloads(solutions)


def _cards(solutions: Solutions) -> None:
    with st.container(horizontal=True, gap="xsmall", key="cards"):
        for name, each in solutions.items():
            with st.container(border=True, gap="xxsmall", key=f"card-{name}"):
                exact = format_amount(each.revenue)
                share = comparison.share_of_optimum(each, solutions)
                st.html(
                    f'<div class="pnc-card" style="--colour: {colour(name)}">'
                    f"<b>{escape(result_title(each))}</b>"
                    f'<strong title="{exact}">{brief_amount(each.revenue, 40)}</strong>'
                    f"<span>{share} of the optimum</span></div>"
                )
                if st.button("Play", key=f"play-{name}", icon=":material/play_arrow:"):
                    found = (
                        solutions["optimal"].prices
                        if name == "optimal"
                        else state.visitor().scenario.found
                    )
                    state.visitor().play(strategy=name, versus=None, found=found)
                    frame.go_to("Play")


def _charts(market: Market, solutions: Solutions) -> None:
    panels: list[tuple[str, str, Callable[[], charts.Figure]]] = [
        (
            "Revenue",
            "Each strategy's total, and its share of the optimum.",
            partial(charts.revenues, solutions),
        ),
        (
            "Revenue round by round",
            "N is the sum of intrinsic values and W of weights. Greedy always reaches N + W; "
            "nothing passes N + 2W.",
            partial(charts.cumulative, solutions),
        ),
        (
            "If only one price is allowed",
            "Revenue drops each time the price passes somebody's value.",
            partial(charts.single_price, market),
        ),
        (
            "Price ladders",
            "The price that each strategy posts in each round.",
            partial(charts.ladders, solutions),
        ),
    ]
    for first in (0, 2):
        for column, (heading, note, make) in zip(
            st.columns(2, gap="medium"), panels[first:], strict=False
        ):
            with column, st.container(gap="xxsmall"):
                st.subheader(heading, anchor=False)
                chart(make(), heading, alt=heading)
                text.say(note, "note")


def _promises(market: Market, solutions: Solutions, names: tuple[str, ...]) -> None:
    st.subheader("What the paper promises for this network", anchor=False)
    best = max(each.revenue for each in solutions.values())
    bound = solutions["optimal"].upper_bound
    rows = []
    for name in names:
        if obstacle := solving.obstacle(market, name):
            rows.append((title(name), f"Does not apply. {obstacle}", "", ""))
        elif promise := STRATEGIES[name].promise(market):
            promised = f"{promise.ratio:.3g}"
            if promised != promise.formula:
                promised = f"{promise.formula} ≈ {promised}"
            if promise.asymptotic:
                promised += " (asymptotic: only as networks grow)"
            actual = _ratio(solutions[name].revenue, best, bound)
            rows.append((title(name), f"{promise.source}: {promise.hypotheses}", promised, actual))
    text.table(
        ("Strategy", "Result, and its hypotheses as checked", "Promised ratio", "Actual ratio"),
        rows,
    )
    text.say("A ratio is the optimum divided by the strategy's revenue, so 1 is perfect.", "note")


def _ratio(revenue: Fraction, best: Fraction, bound: Fraction) -> str:
    if not revenue:
        return "earns nothing" if best else "1"
    least, most = (brief_amount(amount / revenue, 7) for amount in (best, bound))
    return least if best == bound else f"{least} to {most}"


def _downloads(solutions: Solutions) -> None:
    st.subheader("Download as CSV", anchor=False)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="end"):
        download("Comparison", "comparison.csv", partial(writers.comparison_csv, dict(solutions)))
        name = st.selectbox(
            "Strategy to download",
            list(solutions),
            format_func=lambda name: result_title(solutions[name]),
            label_visibility="collapsed",
            filter_mode=None,
            width=180,
        )
        run = solutions[name].run
        download("Its rounds", f"{name}-rounds.csv", partial(writers.rounds_csv, run))
        download(
            "Each consumer's outcome", f"{name}-outcomes.csv", partial(writers.outcomes_csv, run)
        )
