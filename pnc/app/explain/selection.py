"""What the visitor has chosen. It is in the address, so a reload and a shared link keep it.

`part` is the topic, `vary` the subject by its places, and `from` its amount before any was tried.
`path`, the prices chosen in the map, is the browser's to read and write.
assumptions.py reads the prices and amounts of the last four questions.
"""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, get_args

import msgspec

from pnc.app.explain.questions import changed, present_amount
from pnc.app.shared.context import Context
from pnc.app.shared.messages import Network
from pnc.model.amounts import to_amount, to_prices
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.views.explain.influence import Subject
from pnc.views.explain.page import Topic

TOPICS: tuple[Topic, ...] = get_args(Topic)
Prices = Annotated[list[str], msgspec.Meta(max_length=1000)]


class Selection(msgspec.Struct):
    market: str = ""  # the fingerprint of the one that the choices are about
    level: Prices = []  # that lead to the piece of the map which the browser last lacked
    untried: Network | None = None  # as it was before an amount was tried


def follow_network(context: Context) -> Selection:
    """Forget what was chosen in another network. Taking a tried amount back keeps the subject."""
    selection, market = context.state(Selection), context.scenario.market
    if selection.market not in ("", market.fingerprint):
        before = find(context, selection.untried)
        choose(context, subject(context) if before and before.market == market else ())
        move_to(context, market)
        context.set_params(prices=None, cost=None, stock=None)
    selection.market = market.fingerprint
    return selection


def move_to(context: Context, market: Market) -> None:
    selection = context.state(Selection)
    selection.market, selection.level = market.fingerprint, []
    context.set_params(path=None)


def topic(context: Context) -> Topic:
    return next((each for each in TOPICS if each == context.params.get("part")), TOPICS[0])


def level(context: Context) -> tuple[Fraction, ...]:
    with suppress(PncError):
        return to_prices(context.state(Selection).level)
    return ()


def subject(context: Context) -> Subject:
    """A person, two people or a group's own links. Anything else in the address is nobody."""
    market, given = context.scenario.market, context.params.get("vary", "").split("-")
    places = [int(each) - 1 for each in given if each.isdecimal() and len(each) < 10]
    if not (len(places) == len(given) <= 2 and all(0 <= at < len(market.names) for at in places)):
        return ()
    is_loop = len(set(places)) < len(places) and market.sizes[places[0]] == 1
    return () if is_loop else tuple(market.names[place] for place in places)


def choose(context: Context, chosen: Subject) -> None:
    places = (str(context.scenario.market.names.index(name) + 1) for name in chosen)
    context.set_params(**{"vary": "-".join(places) or None, "from": None})
    context.state(Selection).untried = None


def untried(context: Context) -> Scenario:
    """The scenario before the subject's amount changed. Its curve is the one in view."""
    scenario, chosen = context.scenario, subject(context)

    def at(market: Market, amount: Fraction) -> Market:
        key = "changed", chosen, amount
        return context.results.cache.get(market, key, lambda: changed(market, chosen, amount))

    if "from" not in context.params:
        return scenario
    try:
        amount, present = to_amount(context.params["from"]), present_amount(scenario.market, chosen)
        # The network itself is better than the address: a weight of 0 loses how groups were linked.
        held = find(context, context.state(Selection).untried)
        is_alike = held and held.market.names == scenario.market.names
        if held and is_alike and at(held.market, present) == scenario.market:
            scenario = held
        if present_amount(scenario.market, chosen) == amount:
            return scenario
        return replace(scenario, market=at(scenario.market, amount), found=())
    except PncError:
        context.set_params(**{"from": None})
        return context.scenario


def find(context: Context, network: Network | None) -> Scenario | None:
    """None if it has gone, or cannot be read."""
    with suppress(PncError):
        if network and (found := context.network.find(network)):
            return found[0]
    return None
