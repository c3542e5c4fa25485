"""Being the seller. The browser plays the game, and says where it stands."""

from fractions import Fraction
from functools import partial
from typing import NotRequired, TypedDict

import msgspec

from pnc.analysis import review
from pnc.app.shared.context import Context
from pnc.app.shared.messages import Part
from pnc.app.shared.results import QUICK_SECONDS, Results
from pnc.model.amounts import format_amount, to_amount, to_prices
from pnc.model.sale import remaining
from pnc.scenario import SELLER, Scenario
from pnc.strategies import LEADING
from pnc.views.graph import pack
from pnc.views.review import ReviewView, review_data
from pnc.views.seller import game_so_far, whole_game
from pnc.views.why import most_moves


class SellerView(TypedDict):
    """Where the game stands. The stage takes it up only with a new `viewVersion`."""

    prices: list[str]
    revealed: NotRequired[bool]  # the review was asked for before the end
    discarded: NotRequired[list[str]]  # the game before this one, for Undo
    review: NotRequired[ReviewView]  # where the game is not whole; it is taken at any time


class Trying(msgspec.Struct):
    price: str | None = None  # whose branch the browser lacks


class Sale(msgspec.Struct):
    """Every price so far, as the stage sends it with the action "sell"."""

    game: str  # its id, which starts with the market's fingerprint
    prices: list[str]
    revealed: bool = False
    trying: str | None = None

    def prices_for(self, context: Context, scenario: Scenario) -> tuple[Fraction, ...] | None:
        """None if the game is no longer this scenario's."""
        if scenario.strategy != SELLER or not self.game.startswith(scenario.market.fingerprint):
            return None
        context.state(Trying).price = self.trying and format_amount(to_amount(self.trying))
        return to_prices(self.prices)


def start_game(context: Context) -> None:
    """Make the visitor the seller, from no prices. The game's Undo brings back any there were."""
    was = context.scenario
    if (was.strategy, was.versus, was.prices, was.proof) != (SELLER, None, (), None):
        context.network.play(strategy=SELLER, versus=None, prices=())
        context.work.discarded = list(map(format_amount, was.prices))


def with_game(context: Context, stage: Part, scenario: Scenario, revealed: bool) -> Part:
    """The stage, with the viewer as its seller."""
    market, story, prices = scenario.market, scenario.story, scenario.prices
    results = context.results
    trying = to_amount(price) if (price := context.state(Trying).price) else None
    stage.packed["game"] = packed_game(results, scenario) or results.cache.get(
        market,
        ("game", story, prices, trying),
        lambda: pack(game_so_far(market, story, prices, trying)),
    )
    seller: SellerView = {"prices": list(map(format_amount, prices)), "revealed": revealed}
    if wants_review(results, scenario, revealed):
        seller["review"] = _review(results, scenario)
    stage.content["seller"] = seller
    return stage


def wants_review(results: Results, scenario: Scenario, revealed: bool) -> bool:
    """Whether the server is to judge the game: once asked, or once nobody would pay anything."""
    market, prices = scenario.market, scenario.prices
    if scenario.strategy != SELLER or packed_game(results, scenario):
        return False
    sold_out = results.cache.get(
        market, ("sold out", prices), lambda: not remaining(market, prices).top_value
    )
    return revealed or (bool(prices) and sold_out)


def packed_game(results: Results, scenario: Scenario) -> str | None:
    """The whole game, if it fits in the browser."""
    market, story = scenario.market, scenario.story
    return results.cache.get(
        market, ("game", story), lambda: pack(game) if (game := whole_game(market, story)) else None
    )


def _review(results: Results, scenario: Scenario) -> ReviewView:
    market, prices = scenario.market, scenario.prices
    moves = most_moves(market, asked=True)
    reviewed = partial(results.worker(market), review, market, prices, QUICK_SECONDS, moves)
    judged = results.cache.get(market, ("review", prices), reviewed)
    return review_data(judged, results.compare(scenario, LEADING, own=False))
