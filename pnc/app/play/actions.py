"""Choosing what is played, selling, and adding the scene to a talk."""

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.new_scenes import add_to_latest_talk, new_scene
from pnc.app.shared.playing import beside
from pnc.app.shared.selling import Sale
from pnc.scenario import OWN, SELLER
from pnc.strategies import STRATEGIES


class AskedWhy(msgspec.Struct):
    market: str = ""  # the fingerprint of the last one about which Why? was pressed


@action("strategy")
def choose_strategy(context: Context, name: str) -> None:
    was = context.scenario
    if (name != was.strategy or was.proof) and name in (*STRATEGIES, OWN, SELLER):
        # Choosing what is on the right swaps the two sides.
        versus = was.strategy if name == was.versus else was.versus
        context.network.play(strategy=name, versus=beside(name, versus))


@action("versus")
def choose_versus(context: Context, name: str | None) -> None:
    """The sale stays in the round that it has reached."""
    was = context.scenario
    if was.proof:
        context.network.play(proof=None)
    context.network.note(versus=beside(was.strategy, name))


@action("sell")
def sell(context: Context, sale: Sale) -> None:
    if (prices := sale.prices_for(context, context.scenario)) is not None:
        context.network.note(prices=prices)
        context.work.revealed = sale.revealed


@action("why")
def ask_why(context: Context) -> None:
    """Why? was pressed on a run that came without its alternatives."""
    context.state(AskedWhy).market = context.scenario.market.fingerprint


@action("add to talk")
def add_to_talk(context: Context) -> None:
    add_to_latest_talk(context, [new_scene(context, context.scenario)])
