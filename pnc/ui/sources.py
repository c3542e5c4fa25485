"""Where networks come from, other than files: examples, generators, and amounts set at once."""

from dataclasses import replace
from typing import Any

import streamlit as st

from pnc.editing import with_market
from pnc.model.amounts import format_amount
from pnc.networks import EXAMPLES, FAMILIES, Family, generate, with_amounts
from pnc.scenario import SELLER, Scenario
from pnc.strategies import LEADING
from pnc.ui import state, text
from pnc.ui.state import Visitor

LARGEST_SEED = 2**31


def example_named(scenario: Scenario) -> str | None:
    """The example that the scenario still is, if any."""
    for name, example in EXAMPLES.items():
        if example.title == scenario.title and state.placed_example(name).market == scenario.market:
            return name
    return None


def load_network(visitor: Visitor, scenario: Scenario) -> None:
    """Another network, played in the same way as the last where that makes sense."""
    was = visitor.scenario
    strategy = was.strategy if was.strategy in (*LEADING, SELLER) else "greedy"
    versus = was.versus if was.versus in LEADING else None
    visitor.load(replace(scenario, strategy=strategy, versus=versus))


def example_picker(**looks: Any) -> None:
    def load() -> None:
        if name := state.widget("example"):
            load_network(state.visitor(), state.placed_example(name))

    scenario = state.visitor().scenario
    st.selectbox(
        "Example",
        list(EXAMPLES),
        format_func=lambda name: EXAMPLES[name].title,
        key=state.bind("example", example_named(scenario)),
        on_change=load,
        placeholder=scenario.title or "Your network",
        filter_mode=None,
        **looks,
    )


def give_back_button() -> None:
    visitor = state.visitor()
    if visitor.own is not None and visitor.own.market == visitor.scenario.market:
        visitor.own = None  # Undo has brought it back
    if visitor.own is not None:
        st.button("Back to my network", on_click=visitor.give_back, icon=":material/undo:")


def generator() -> None:
    name = st.selectbox(
        "Family",
        list(FAMILIES),
        format_func=lambda name: FAMILIES[name].title,
        key="family",
        persist_state="session",
    )
    family = FAMILIES[name]
    text.say(family.about, "note")
    settings = family_settings(family, st.toggle("Type larger numbers", key="typed-settings"))
    seed = seed_box("family-seed") if family.is_random else 0
    if st.button("Generate", type="primary"):
        with text.showing_errors():
            load_network(state.visitor(), generate(name, settings, seed))


def family_settings(family: Family, typed: bool) -> dict[str, Any]:
    settings = {}
    for each in family.parameters:
        shared: dict[str, Any] = {
            "label": f"{each.label} ({each.name})",
            "key": f"{family.name}-{each.name}-{typed}",
            "persist_state": "session",
        }
        if typed:
            settings[each.name] = st.text_input(value=format_amount(each.default), **shared)
        else:
            number = int if each.is_whole else float
            low, high, default, step = map(
                number, (each.lowest, each.slider_highest, each.default, each.step)
            )
            settings[each.name] = round(
                st.slider(min_value=low, max_value=high, value=default, step=step, **shared), 6
            )
    return settings


def seed_box(key: str) -> int:
    help_ = "The same seed always gives the same result."
    return st.number_input("Seed", 0, LARGEST_SEED, 1, key=key, help=help_, persist_state="session")


def amounts_at_once() -> None:
    what = st.radio("Set all", ["Intrinsic values", "Weights"], horizontal=True)
    if st.toggle("Random in a range"):
        with st.container(horizontal=True, wrap=False):
            span = st.text_input("From", "1"), st.text_input("To", "5")
        seed = seed_box("amounts-seed")
    else:
        amount = st.text_input("Amount", "1", help="Such as 3, 0.5 or 2/3.")
        span, seed = (amount, amount), 0
    if st.button(f"Set all {what.lower()}", type="primary"):
        visitor = state.visitor()
        values, weights = (None, span) if what == "Weights" else (span, None)
        with text.showing_errors():
            market = with_amounts(visitor.scenario.market, values, weights, seed)
            visitor.edit(with_market(visitor.scenario, market))
