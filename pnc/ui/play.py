"""The Play page: choosing what to watch, and the visitor's own stage."""

from dataclasses import replace

import streamlit as st

from pnc.model.amounts import format_prices, to_prices
from pnc.model.errors import PncError
from pnc.networks import EXAMPLES
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.ui import selling, solving, state, text
from pnc.ui.bridge import Message
from pnc.ui.searching import search_panel
from pnc.ui.sources import example_named, example_picker, give_back_button
from pnc.ui.stage import show_stage
from pnc.ui.state import Visitor
from pnc.views.styles import title

FIRST_CHOICES = (*LEADING, OWN, SELLER)
RULES = {
    OWN: "Type the prices to post, in order, and press Enter.",
    SELLER: "Post one price at a time and earn as much as you can.",
}


def toolbar() -> None:
    scenario = state.visitor().scenario
    with st.container(key="toolbar", gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            example_picker(label_visibility="collapsed", width=250)
            shown = scenario.strategy if scenario.strategy in FIRST_CHOICES else None
            st.segmented_control(
                "Strategy",
                FIRST_CHOICES,
                format_func=title,
                key=state.bind("strategy", shown),
                on_change=_choose,
                args=("strategy", "strategy"),
                required=True,
                label_visibility="collapsed",
            )
            with st.popover("More"):
                _more(scenario)
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            if OWN in (scenario.strategy, scenario.versus):
                own_prices(scenario)
            give_back_button()
            _caption(scenario)


def _choose(field: str, key: str) -> None:
    chosen = state.widget(key)
    if chosen or field == "versus":
        state.visitor().play(**{field: chosen or None})


def _more(scenario: Scenario) -> None:
    usable = [name for name in STRATEGIES if solving.obstacle(scenario.market, name) is None]
    st.selectbox(
        "Side by side with",
        list(dict.fromkeys(["", *usable, OWN, scenario.versus or ""])),
        format_func=lambda name: title(name) if name else "Nothing",
        key=state.bind("versus", scenario.versus or ""),
        on_change=_choose,
        args=("versus", "versus"),
        filter_mode=None,
    )
    for name, strategy in STRATEGIES.items():
        if name not in LEADING:
            obstacle = solving.obstacle(scenario.market, name)
            with st.container(gap="xxsmall"):
                st.button(
                    strategy.title,
                    disabled=obstacle is not None,
                    on_click=state.visitor().play,
                    kwargs={"strategy": name},
                )
                text.say(obstacle or strategy.rule, "note")


def own_prices(scenario: Scenario) -> None:
    def commit() -> None:
        visitor = state.visitor()
        try:
            visitor.play(prices=to_prices(state.widget("prices")))
        except PncError as error:
            visitor.notice = f"Your prices: {error}"

    st.text_input(
        "Your prices",
        key=state.bind("prices", format_prices(scenario.prices)),
        on_change=commit,
        placeholder="Your prices, such as 3, 1",
        label_visibility="collapsed",
        width=250,
    )


def _caption(scenario: Scenario) -> None:
    name = example_named(scenario)
    rule = RULES.get(scenario.strategy)
    if rule is None:
        rule = STRATEGIES[scenario.strategy].rule
        rule = f"{title(scenario.strategy)}: {rule[0].lower()}{rule[1:]}"
    blurb = EXAMPLES[name].blurb if name and scenario.strategy not in RULES else ""
    text.say(f"{blurb} {rule}".strip(), "note")


def stage() -> None:
    visitor = state.visitor()
    selling_now = visitor.scenario.strategy == SELLER
    with st.container():
        solutions = [
            _playable(visitor, name)
            for name in dict.fromkeys((visitor.scenario.strategy, visitor.scenario.versus))
            if name
        ]
        market = visitor.scenario.market
        if selling_now and selling.wants_review(visitor):
            solving.ensure_search(market)
            search_panel(market, solving.best(visitor.scenario))
        elif any(each.strategy == "optimal" for each in solutions):
            search_panel(market, solving.best(visitor.scenario))
    extras = {"seller": selling.seller_data(visitor)} if selling_now else {}
    show_stage(
        "play", visitor.scenario, solutions, _scene(visitor), _handle, addressed=True, **extras
    )


def _playable(visitor: Visitor, strategy: str) -> Solution:
    scenario = visitor.scenario
    if obstacle := solving.obstacle(scenario.market, strategy):
        text.message(f"{title(strategy)} does not apply, so this is greedy. {obstacle}")
        strategy = "greedy"
    if strategy != "optimal":
        return solving.solution(scenario, strategy)
    if not scenario.found:
        solving.ensure_search(scenario.market)
    best, search = solving.best(scenario), solving.search_of(scenario.market)
    if search and search.job.active():
        return best
    if scenario.found and not search:  # a shared scene plays just what its sender saw
        return replace(best, run=solving.run_of(scenario.market, scenario.found))
    visitor.scenario = replace(scenario, found=best.prices)
    return best


def _scene(visitor: Visitor) -> str:
    return f"{visitor.session} {visitor.scene}"


def _handle(visitor: Visitor, message: Message) -> None:
    if message["do"] != "step":
        selling.handle(visitor, message)
    elif message["scene"] == _scene(visitor):
        visitor.scenario = replace(visitor.scenario, step=int(message["step"]))
