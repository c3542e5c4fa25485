"""The seller's game, as the browser plays it: by looking each price up, never by the buying rule.

assets/stage/game.js reads it. A small sale map is sent whole, and a large one as play reaches it.
"""

import hashlib
import json
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, NotRequired, TypedDict

import numpy as np

from pnc.layout.part import drawn_part
from pnc.model.amounts import format_amount
from pnc.model.limits import MAP_BYTES, PRICE_BUTTONS
from pnc.model.market import Market
from pnc.model.sale import Sale
from pnc.scenario import OWN, Scenario
from pnc.story import NO_STORY, Story
from pnc.strategies import solve
from pnc.views import narration
from pnc.views.graph import StoryView, market_id, places, story_data, text
from pnc.views.review import Rival, rivals
from pnc.views.runs import seen
from pnc.views.styles import colour, title
from pnc.views.why import small_map

NOBODY = "nobody"  # the state after a price of 0


class GameBranch(TypedDict):
    """What any price does that is at most `price`, and more than `above`."""

    price: str  # 0 on the branch that also takes those who would pay nothing
    above: NotRequired[str]  # the highest value that it leaves out, if it leaves anybody
    sold: str
    buyers: list[int]  # places in the graph's nodes
    falls: list[tuple[int, str, float]]  # as in a round
    who: str  # the buyers, in a few words
    falling: str  # the third beat's sentence
    next: str


class GameState(TypedDict):
    highest: str | None  # of the values of those waiting, if anybody is
    keenest: str  # whose value that is
    branches: list[GameBranch]
    prices: NotRequired[list[str]]  # the sensible ones, highest first
    unlisted: NotRequired[int]  # how many lower ones there are
    best: NotRequired[str]  # the most that can still be earned


class GameView(TypedDict):
    id: str  # from `market_id`
    story: StoryView
    title: str
    colour: str
    opening: str
    top: str  # the amount whose height is 1
    start: str
    states: dict[str, GameState]
    whole: bool  # otherwise the server adds states and branches as they are asked for
    rivals: NotRequired[list[Rival]]  # with every state's `best`, or not at all


def game_id(scenario: Scenario) -> str:
    return market_id(scenario.market, scenario.story)


def whole_game(market: Market, story: Story, with_best: bool = True) -> GameView | None:
    """None if it is longer than MAP_BYTES. Without `best` it states no optimum and no review.

    It is measured in the usual words, so that no story makes a network too large to play.
    """
    whole = small_map(market)
    if whole is None or (story != NO_STORY and not whole_game(market, NO_STORY)):
        return None
    teller = _Teller(market, story)
    positions = {0: teller.start()}
    states: dict[str, GameState] = {NOBODY: _empty() | {"prices": []}}
    room = MAP_BYTES
    for number in range(len(whole.states)):
        here = positions.pop(number)
        states[str(number)] = state = teller.state(here)
        state["prices"] = [format_amount(each.price) for each in whole.branches(number)]
        for each in whole.branches(number):
            branch, positions[each.next] = teller.post(here, each.price)
            state["branches"].append(branch | {"next": str(each.next)})
        if here.left and (not state["branches"] or "above" in state["branches"][-1]):
            state["branches"].append(teller.post(here, Fraction(0))[0] | {"next": NOBODY})
        state["best"] = format_amount(whole.best(number))
        room -= len(json.dumps(state, separators=(",", ":")))
        if room < 0 and story == NO_STORY:
            return None
    states[NOBODY]["best"] = "0"
    game = _game(market, story, "0", states, whole=True)
    if with_best:
        greedy, single = (solve(market, name).revenue for name in ("greedy", "single"))
        game["rivals"] = rivals(greedy, single, whole.best(), proved=True)
    else:
        for state in states.values():
            del state["best"]
    return game


def game_so_far(
    market: Market, story: Story, prices: Sequence[Fraction], trying: Fraction | None
) -> GameView:
    """The branches that were taken, then the one being tried and as many others as are cheap."""
    teller = _Teller(market, story)
    here = teller.start()
    start, states = here.name, {here.name: (state := teller.state(here))}
    for price in prices:
        if here.sells_at(price):
            branch, here = teller.post(here, price)
            state["branches"].append(branch)
            states[here.name] = state = teller.state(here)
    values = np.unique(here.sale.values[here.sale.waiting])[::-1]
    sensible = values[values > 0]
    listed = market.amounts(sensible[:PRICE_BUTTONS])
    state["prices"] = list(map(format_amount, listed))
    state["unlisted"] = len(sensible) - len(listed)
    offers = [trying] if trying is not None and here.sells_at(trying) else []
    cheap = MAP_BYTES // (20 * len(market.names) + 2 * len(market.ends) + 1)
    branches = (teller.post(here, price)[0] for price in [*offers, *listed[:cheap]])
    state["branches"] = list({each["price"]: each for each in branches}.values())
    return _game(market, story, start, states, whole=False)


class _Position(NamedTuple):
    sale: Sale
    left: int  # people

    @property
    def name(self) -> str:
        return hashlib.sha256(self.sale.waiting.tobytes()).hexdigest()[:16]

    def sells_at(self, price: Fraction) -> bool:
        highest = self.sale.highest()
        return highest is not None and price <= self.sale.market.amount(highest)


class _Teller:
    def __init__(self, market: Market, story: Story) -> None:
        self.market, self.story = market, story
        self.place = places(market, drawn_part(market)[0]).tolist()

    def start(self) -> _Position:
        return _Position(Sale(self.market), self.market.consumers)

    def state(self, here: _Position) -> GameState:
        sale, highest = here.sale, here.sale.highest()
        if highest is None:
            return _empty()
        keenest = np.flatnonzero(sale.waiting & (sale.values == highest)).tolist()
        named = self.story.who(self.market, keenest)[0]
        return {"highest": text(self.market, highest), "keenest": named, "branches": []}

    def post(self, here: _Position, price: Fraction) -> tuple[GameBranch, _Position]:
        """For a price at which somebody buys."""
        market, values, sale = self.market, here.sale.values, here.sale.copy()
        happening = narration.happen(sale, price, values.copy(), here.left)
        there = _Position(sale, happening.left)
        buyers, falls = seen(market, self.place, happening)
        branch: GameBranch = {
            "price": text(market, happening.paid_for.min()),
            "sold": format_amount(happening.round.sold),
            "buyers": buyers,
            "falls": falls,
            "who": self.story.who(market, happening.round.indices)[0],
            "falling": narration.falling(market, happening, self.story),
            "next": there.name,
        }
        if there.left:
            branch["above"] = text(market, values[sale.waiting].max())
        return branch, there


def _empty() -> GameState:
    return {"highest": None, "keenest": "", "branches": []}


def _game(
    market: Market, story: Story, start: str, states: dict[str, GameState], whole: bool
) -> GameView:
    return {
        "id": market_id(market, story),
        "story": story_data(story),
        "title": title(OWN),
        "colour": colour(OWN),
        "opening": f"Each circle shows what {story.a_buyer} would pay."
        f"{narration.intrinsic_values(market, story)} "
        "Earn as much as you can: pick a price, then press Post."
        if market.names
        else narration.opening(market, story),
        "top": text(market, market.top_value or market.scale),
        "start": start,
        "states": states,
        "whole": whole,
    }
