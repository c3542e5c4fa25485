"""What Play says at the start of a sale, and where it leads at the end.

Greedy's sale leads to a game in which to beat it, and any other sale to Compare.
"""

from fractions import Fraction
from typing import Any

import msgspec

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named
from pnc.app.shared.messages import PageName
from pnc.app.shared.playing import IN_BRIEF
from pnc.app.shared.selling import start_game
from pnc.model.amounts import format_amount
from pnc.model.bounds import paper_bound
from pnc.playing import played
from pnc.scenario import BEATS, OWN, SELLER
from pnc.strategies import geometric
from pnc.views.why import small_map

COAT = (
    "A designer coat is for sale, and nobody wants to match their friends: "
    "each person would pay 1 for every friend who doesn’t have it yet."
)


class Dare(msgspec.Struct):
    market: str = ""  # its fingerprint, if the address had `beat=greedy` at the last request


@action("beat greedy")
def beat_greedy(context: Context) -> None:
    context.reply.is_new_place = "beat" not in context.params
    context.set_params(beat="greedy")
    context.state(Dare).market = context.scenario.market.fingerprint
    start_game(context)


def follow_address(context: Context) -> None:
    """`beat=greedy` is the game, so the browser's Back returns from it to greedy's sale."""
    dare, scenario = context.state(Dare), context.scenario
    is_named, is_selling = "beat" in context.params, scenario.strategy == SELLER
    market = scenario.market.fingerprint
    if is_named and dare.market and (dare.market != market or not is_selling):
        context.set_params(beat=None)  # another network or strategy has been chosen since
    elif is_named and not is_selling:
        context.network.play(strategy=SELLER, versus=None)
    elif dare.market == market and is_selling and not is_named:
        rounds = context.results.play(scenario, "greedy").rounds
        context.network.play(strategy="greedy", versus=None, step=BEATS * len(rounds))
    dare.market = market if "beat" in context.params else ""


@action("go to page")
def go_to_page(context: Context, page: PageName) -> None:
    context.reply.go = page


def extras(context: Context) -> dict[str, Any]:
    """The stage's `about`, `opening`, `target` and `onward`."""
    scenario = context.scenario
    greedy = context.results.play(scenario, "greedy").revenue
    money = scenario.story.money(greedy)
    added: dict[str, Any] = {
        "onward": {"label": "Compare the strategies", "action": go_to_page("compare")}
    }
    if not scenario.versus:
        added["about"] = _about(context, greedy)
    if played(scenario) == ["greedy"] and _may_be_beaten(context, greedy):
        added["onward"] = {"label": f"Can you beat {money}?", "action": beat_greedy()}
    if scenario.strategy == SELLER:
        if context.state(Dare).market:
            added["target"] = format_amount(greedy)
            added["opening"] = (
                f"Now you are the seller. Can you earn more than greedy’s {money}? "
                "Pick a price to see who would buy, then press Post."
            )
    elif OWN in played(scenario) and not scenario.prices:
        added["opening"] = "Type your prices in the box above, such as 3, 1, and press Enter."
    elif example_named(scenario) == DEFAULT_EXAMPLE:
        added["opening"] = COAT
    return added


def _about(context: Context, greedy: Fraction) -> str:
    """The strategy's rule in brief. Geometric may play greedy's prices, and must then say so."""
    strategy, market = context.scenario.strategy, context.scenario.market
    if strategy != geometric.STRATEGY.name:
        return IN_BRIEF.get(strategy, "")
    own = context.results.cache.get(market, "ladder", lambda: geometric.ladder_run(market).revenue)
    if greedy > own:
        return "Divides prices by about 3, but here plays greedy’s, which earn more"
    return "Divides the price by about 3 from round to round"


def _may_be_beaten(context: Context, revenue: Fraction) -> bool:
    """False where that is known to be impossible. A large network is not searched to find out."""
    market = context.scenario.market

    def most() -> Fraction:
        return whole.best() if (whole := small_map(market)) else paper_bound(market)

    return revenue < context.results.cache.get(market, "most without a search", most)
