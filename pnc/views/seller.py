"""Being the seller: a preview before each price, and a review at the end."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from pnc.layout.part import drawn_part
from pnc.model.market import Market
from pnc.model.sale import Run, remaining, simulate
from pnc.strategies.strategy import Solution
from pnc.views import narration
from pnc.views.graph import Data, height, places
from pnc.views.narration import figure


def preview_data(market: Market, posted: Sequence[Fraction], price: Fraction) -> Data:
    offer = simulate(market, [*posted, price]).rounds[-1]
    place = places(market, drawn_part(market)[0])[list(offer.indices)]
    return {
        "buyers": place[place >= 0].tolist(),
        "height": height(market, price * market.scale),
        "says": narration.preview(market, offer),
    }


def review(run: Run, best: Solution, search: Callable[[Market], Solution]) -> str:
    """The first round after which the optimum was out of reach, as far as that can be proved."""
    if run.revenue >= best.upper_bound:
        return "You earned the optimum. No prices can do better."
    if run.revenue >= best.revenue:
        return "No search here has beaten you, though the optimum is not proved."

    def reach(rounds: int) -> tuple[Fraction, Fraction]:
        """The least and the most that perfect play could earn after that many rounds."""
        earned = Run(run.market, run.rounds[:rounds]).revenue
        rest = search(remaining(run.market, run.prices[:rounds])) if rounds else best
        return earned + rest.revenue, earned + rest.upper_bound

    within, lost = 0, len(run.rounds)
    if reach(lost)[1] < best.revenue:
        while lost - within > 1:  # what can still be earned only ever shrinks
            middle = (within + lost) // 2
            within, lost = (within, middle) if reach(middle)[1] < best.revenue else (middle, lost)
        certain = reach(within)[0] >= best.upper_bound
        return (
            f"The optimum was out of reach after round {lost}"
            f"{'' if certain else ' at the latest'}: once you had posted "
            f"{figure(run.prices[lost - 1])}, you could earn at most {figure(reach(lost)[1])}."
        )
    if reach(lost)[0] >= best.upper_bound:
        return "The optimum is still within reach: you have only stopped too soon."
    return "This network is too hard to tell quickly whether the optimum is still within reach."
