"""Being the seller: answering the stage's requests to try, post and take back prices."""

from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import to_amount
from pnc.model.errors import PncError
from pnc.model.sale import remaining
from pnc.scenario import BEATS, OWN, Scenario
from pnc.strategies import LEADING
from pnc.ui import solving
from pnc.ui.bridge import Message
from pnc.ui.cache import cached
from pnc.ui.state import Visitor
from pnc.views import comparison, seller
from pnc.views.graph import Data


@dataclass
class Offer:
    """What the seller is in the middle of. It lapses when the scene changes."""

    scene: int = -1
    trying: Fraction | None = None
    revealed: bool = False
    error: str = ""
    refused: str = ""


def _offer(visitor: Visitor) -> Offer:
    if visitor.slot("offer", Offer).scene != visitor.scene:
        visitor.slots["offer"] = Offer(visitor.scene)
    return visitor.slot("offer", Offer)


def handle(visitor: Visitor, message: Message) -> None:
    offer, prices = _offer(visitor), visitor.scenario.prices
    offer.trying, offer.error = None, ""
    try:
        match message["do"]:
            case "try":
                offer.trying = to_amount(message["price"])
            case "reveal":
                offer.revealed = True
            case "post":
                _post(visitor, (*prices, to_amount(message["price"], "The price")))
            case "take back":
                _post(visitor, prices[:-1])
            case "start over":
                _post(visitor, ())
    except PncError as error:
        if message["do"] == "post":  # a price that is still being typed is no mistake
            offer.error, offer.refused = str(error), message["price"]


def _post(visitor: Visitor, prices: tuple[Fraction, ...]) -> None:
    visitor.play(prices=prices, step=BEATS * len(prices))


def wants_review(visitor: Visitor) -> bool:
    """Once asked for, or once nobody is left who would pay anything."""
    market, prices = visitor.scenario.market, visitor.scenario.prices
    sold_out = cached(market, ("sold out", prices), lambda: not remaining(market, prices).top_value)
    return _offer(visitor).revealed or (bool(prices) and sold_out)


def seller_data(visitor: Visitor) -> Data:
    offer, scenario = _offer(visitor), visitor.scenario
    data: Data = {"error": offer.error, "refused": offer.refused}
    if offer.trying is not None:
        data["preview"] = seller.preview_data(scenario.market, scenario.prices, offer.trying)
    if wants_review(visitor):
        data["review"] = _review(scenario)
    return data


def _review(scenario: Scenario) -> Data:
    solutions = solving.solutions(scenario, (OWN, *LEADING))
    run, best = solutions[OWN].run, solutions["optimal"]
    key = ("review", run.prices, best.revenue, best.upper_bound)
    says = cached(run.market, key, lambda: seller.review(run, best, solving.quick))
    return {"scores": comparison.scores(solutions), "says": says}
