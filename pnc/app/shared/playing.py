"""What can be played, for the pages that offer a choice of it."""

from markupsafe import Markup

from pnc.app.shared.context import Action, Context
from pnc.app.shared.controls import refusal, text_field
from pnc.app.shared.html import row
from pnc.model.amounts import format_prices, typed_amounts
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Solution

RULES = {
    **{name: strategy.rule for name, strategy in STRATEGIES.items()},
    OWN: "Type a whole list of prices, and watch it played like any other strategy.",
    SELLER: "Post one price at a time and earn as much as you can.",
}


def played(scenario: Scenario) -> list[str]:
    """The strategies on its stage."""
    return [name for name in dict.fromkeys((scenario.strategy, scenario.versus)) if name]


def compared(context: Context) -> dict[str, Solution]:
    """The strategies that Compare and Explain show. The address says if that is all of them."""
    work = context.work
    context.set_params(all="1" if work.compares_all else None)
    return context.results.compare(context.scenario, STRATEGIES if work.compares_all else LEADING)


def is_same_sale(one: str, other: str) -> bool:
    """Whether two strategies are one. The seller's game and the typed list share their prices."""
    return one == other or {one, other} == {OWN, SELLER}


class SetPrices(Action, tag="prices"):
    value: str = ""

    def apply(self, context: Context) -> None:
        if (prices := typed_amounts(self.value, "Price")) != context.scenario.prices:
            context.network.play(prices=prices)


def prices_field(context: Context) -> Markup:
    prices, hint = format_prices(context.scenario.prices), "Your prices, such as 3, 1"
    field = text_field("Your prices", prices, SetPrices(), show_label=False, placeholder=hint)
    return row(field, refusal(SetPrices), name="own-prices")
