"""Choosing what is played, selling, and adding the scene to a talk."""

import msgspec

from pnc.app.shared import talks
from pnc.app.shared.context import Action, Context
from pnc.app.shared.playing import SetPrices, is_same_sale
from pnc.app.shared.selling import Sale
from pnc.deck import Scene
from pnc.scenario import OWN, SELLER
from pnc.strategies import STRATEGIES


class AskedWhy(msgspec.Struct):
    market: str = ""  # the fingerprint of the last one about which Why? was pressed


def _beside(strategy: str, versus: str | None) -> str | None:
    is_other = versus in (*STRATEGIES, OWN) and not is_same_sale(strategy, versus or "")
    return versus if is_other else None


class ChooseStrategy(Action, tag="strategy"):
    name: str

    def apply(self, context: Context) -> None:
        was = context.scenario
        if self.name != was.strategy and self.name in (*STRATEGIES, OWN, SELLER):
            # Choosing what is on the right swaps the two sides.
            versus = was.strategy if self.name == was.versus else was.versus
            context.network.play(strategy=self.name, versus=_beside(self.name, versus))


class ChooseVersus(Action, tag="versus"):
    """The sale stays in the round that it has reached."""

    name: str | None

    def apply(self, context: Context) -> None:
        context.network.note(versus=_beside(context.scenario.strategy, self.name))


class Sell(Sale, tag="sell"):
    def apply(self, context: Context) -> None:
        if (prices := self.prices_for(context, context.scenario)) is not None:
            context.network.note(prices=prices)
            context.work.revealed = self.revealed


class AskWhy(Action, tag="why"):
    """Why? was pressed on a run that came without its alternatives."""

    def apply(self, context: Context) -> None:
        context.state(AskedWhy).market = context.scenario.market.fingerprint


class AddToTalk(Action, tag="add to talk"):
    def apply(self, context: Context) -> None:
        scenario = talks.as_scene(context, context.scenario)
        talks.add_scene(context, Scene(scenario.title, "", scenario))


ACTIONS = (ChooseStrategy, ChooseVersus, SetPrices, Sell, AskWhy, AddToTalk)
