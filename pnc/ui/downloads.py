"""Download buttons. Each file is made only when it is asked for."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pnc.formats import writers
from pnc.formats.scenario_file import write_scenario
from pnc.scenario import OWN, Scenario
from pnc.strategies import STRATEGIES
from pnc.ui import solving, state, text
from pnc.ui.state import Visitor
from pnc.views.player import player_html

NETWORK_FILES = {
    "Links (CSV)": ("links.csv", writers.links_csv),
    "Consumers (CSV)": ("consumers.csv", writers.consumers_csv),
    "GraphML": ("network.graphml", writers.graphml),
    "GEXF": ("network.gexf", writers.gexf),
}


def download(label: str, name: str, make: Callable[[], bytes]) -> None:
    st.download_button(label, make, name, on_click="ignore", icon=":material/download:")


def scenario_download(visitor: Visitor) -> None:
    download("Scenario file", "scenario.json", lambda: write_scenario(visitor.scenario))


def player_download(scenario: Scenario) -> None:
    solutions = solving.solutions(scenario, (*STRATEGIES, *([OWN] if scenario.prices else [])))
    download("Offline player", "player.html", partial(player_html, scenario, solutions))


def network_downloads() -> None:
    visitor = state.visitor()
    market = visitor.scenario.market
    with st.container(horizontal=True, gap="xsmall"):
        scenario_download(visitor)
        for label, (name, write) in () if market.is_grouped else NETWORK_FILES.items():
            download(label, name, partial(write, market))
    if market.is_grouped:
        text.say(
            "Only the scenario file can hold groups; the other formats list everybody.", "note"
        )
