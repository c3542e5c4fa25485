"""A search's progress, with Stop, and the offer to search for longer."""

from fractions import Fraction

import streamlit as st

from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.strategies.strategy import Solution
from pnc.ui import solving, text
from pnc.ui.figures import chart
from pnc.views import charts
from pnc.views.narration import counted, figure

LONGER_BY = 4


def search_panel(market: Market, known: Solution, with_chart: bool = False) -> None:
    search = solving.search_of(market)
    if search and search.job.active():
        _watch(search, with_chart)
        return
    if search and search.job.error:
        text.message(search.job.error, "error")
    if not known.proved_optimal:
        seconds = search.seconds * LONGER_BY if search else solving.FIRST_SEARCH_SECONDS
        seconds = min(seconds, limits().search_seconds)
        with st.container(horizontal=True, vertical_alignment="center"):
            ended = "Search stopped. " if search and search.job.status == "stopped" else ""
            text.say(f"{ended}{_standing(known.revenue, known.upper_bound)}: not proved optimal.")
            st.button(
                f"Search for {seconds:g} s", on_click=solving.start_search, args=(market, seconds)
            )
    if with_chart and search:
        with st.expander("How the search closed in"):
            chart(charts.closing_in(search.trace), "closing-in")


@st.fragment(run_every=0.5)
def _watch(search: solving.Search, with_chart: bool) -> None:
    if not search.job.active():
        st.rerun()
    best = search.best
    with st.container(horizontal=True, vertical_alignment="center"):
        if ahead := search.job.ahead():
            waiting = counted(ahead, "other search", "other searches")
            text.message(f"The server is busy. Your search starts after {waiting}.")
        else:
            standing = _standing(best.revenue, best.upper_bound)
            st.progress(search.elapsed() / search.seconds, f"Searching. {standing}.")
        st.button("Stop", on_click=search.job.stop)
    if with_chart:
        chart(charts.closing_in(search.trace), "closing-in")


def _standing(revenue: Fraction, bound: Fraction) -> str:
    return f"Best found {figure(revenue)}, upper bound {figure(bound)}"
