"""What Play says at the start of a sale, and where it leads at the end.

Greedy's sale leads to a game in which to beat it, and any other sale to Compare.
"""

from typing import Any

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named
from pnc.app.shared.messages import PageName
from pnc.app.shared.playing import played
from pnc.app.shared.selling import start_game
from pnc.model.amounts import format_amount
from pnc.scenario import OWN, SELLER
from pnc.views.narration import figure

COAT = (
    "A designer coat is for sale, and nobody wants to match their friends: "
    "each person would pay 1 for every friend who doesn’t have it yet."
)


class Dare(msgspec.Struct):
    """The game that began with "Can you beat…?"."""

    market: str = ""  # its fingerprint


@action("beat greedy")
def beat_greedy(context: Context) -> None:
    context.state(Dare).market = context.scenario.market.fingerprint
    start_game(context)


@action("go to page")
def go_to_page(context: Context, page: PageName) -> None:
    context.reply.go = page


def extras(context: Context) -> dict[str, Any]:
    """The stage's `opening`, `target` and `onward`."""
    scenario = context.scenario
    greedy = context.results.play(scenario, "greedy").revenue
    added: dict[str, Any] = {
        "onward": {"label": "Compare the strategies", "action": go_to_page("compare")}
    }
    if played(scenario) == ["greedy"] and greedy:
        added["onward"] = {"label": f"Can you beat {figure(greedy)}?", "action": beat_greedy()}
    if scenario.strategy == SELLER:
        if context.state(Dare).market == scenario.market.fingerprint:
            added["target"] = format_amount(greedy)
            added["opening"] = (
                f"Now you are the seller: earn more than greedy’s {figure(greedy)}. "
                "Pick a price to see who would buy, then press Post."
            )
    elif OWN in played(scenario) and not scenario.prices:
        added["opening"] = "Type your prices in the box above, such as 3, 1, and press Enter."
    elif example_named(scenario) == DEFAULT_EXAMPLE:
        added["opening"] = COAT
    return added
